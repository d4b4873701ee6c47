//! Editor features, with plain data in and out. Each feature is one module.

mod actions;
mod analysis;
mod bindings;
mod comments;
mod data;
mod database;
mod diagnostics;
mod edits;
mod host;
mod hover;
mod inlay_hints;
mod item_view;
pub mod lines;
mod occurrences;
mod projects;
mod snapshot;

pub use analysis::{Analysis, Canceller};
pub use data::*;
pub use edits::*;
pub use host::Host;
pub use text_size::{TextRange, TextSize};

/// The stack that a thread needs to use a [`Host`] or an [`Analysis`]. rowan drops trees, and salsa
/// validates chains of queries, by recursion. Only the part that is used takes memory.
pub const STACK_SIZE: usize = 256 * 1024 * 1024;
