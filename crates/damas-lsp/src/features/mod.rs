//! One module for each feature: it asks the analysis, and puts the answer in the protocol's terms.

mod actions;
mod code_lens;
mod completion;
mod diagnostics;
pub mod explain;
mod hover;
mod inlay_hints;
mod navigation;
mod project;
mod rename;
mod semantic_tokens;
mod structure;
mod symbols;

pub use actions::{APPLY_EDIT, code_actions};
pub use code_lens::{code_lenses, lens_title};
pub use completion::{completion_comment, completion_origin, completions, signature_help};
pub use diagnostics::{diagnostics, diagnostics_while_open, whole_file_error};
pub use hover::hover;
pub use inlay_hints::inlay_hints;
pub use navigation::{highlights, navigate, references};
pub use project::project;
pub use rename::{prepare_rename, rename};
pub use semantic_tokens::{semantic_tokens, token_legend};
pub use structure::{folding_ranges, selection_ranges};
pub use symbols::{document_symbols, workspace_symbols};
