//! Editor features, with plain data in and out. Each feature is one module.

mod actions;
mod analysis;
mod annotate;
mod binders;
mod bindings;
mod calls;
mod comments;
mod completion;
mod cursor;
mod data;
mod database;
mod diagnostics;
mod edits;
mod explain;
mod highlighting;
mod host;
mod hover;
mod inlay_hints;
mod item_view;
mod library_files;
pub mod lines;
mod links;
mod matching;
mod navigation;
mod occurrences;
mod phrases;
mod projects;
mod references;
mod rename;
mod second_core;
mod slots;
mod snapshot;
mod structure;
mod symbols;
mod unused;
mod workspace;

pub use actions::show_types::{ANNOTATE_FILE, EXPLAIN};
pub use analysis::{Analysis, Canceller};
pub use binders::NameKind;
pub use calls::SignatureHelp;
pub use completion::{Completion, CompletionKind, Completions};
pub use damas_explain::Algorithm;
pub use damas_explain::render::Format as ExplainFormat;
pub use damas_syntax::Notation;
pub use data::*;
pub use edits::*;
pub use explain::{Explained, Unexplained};
pub use highlighting::SemanticToken;
pub use host::Host;
pub use navigation::{Destination, Navigation};
pub use references::Mention;
pub use rename::Refusal;
pub use structure::Fold;
pub use symbols::{FoundSymbol, Symbol};
pub use text_size::{TextRange, TextSize};
pub use unused::UNUSED_BINDING;

/// The stack that a thread needs to use a [`Host`] or an [`Analysis`]. rowan drops trees, and salsa
/// validates chains of queries, by recursion. Only the part that is used takes memory.
pub const STACK_SIZE: usize = 256 * 1024 * 1024;
