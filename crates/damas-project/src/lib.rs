//! What a program is made of: source files and the built-in libraries.

pub mod extension;
pub mod library;
pub mod source_text;
