//! Editor features, with plain data in and out.

mod data;
pub mod lines;

pub use data::*;
pub use text_size::{TextRange, TextSize};
