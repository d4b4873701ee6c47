//! One module for each feature: it asks the analysis, and puts the answer in the protocol's terms.

mod actions;
mod diagnostics;
mod hover;
mod inlay_hints;

pub use actions::{APPLY_EDIT, code_actions};
pub use diagnostics::{diagnostics, whole_file_error};
pub use hover::hover;
pub use inlay_hints::inlay_hints;
