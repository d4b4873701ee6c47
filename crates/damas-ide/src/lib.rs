//! Editor features, with plain data in and out.

mod data;

pub use data::*;
pub use text_size::{TextRange, TextSize};
