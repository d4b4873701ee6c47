//! The language server.
//!
//! A message passes through [`protocol`], which frames and repairs it, to a handler in
//! [`handlers`], which queues it for the [`engine`]. The engine keeps the documents and runs the
//! [`features`], which translate between the protocol's types and those of `damas-ide`.

mod capabilities;
mod configuration;
mod debug;
mod document;
mod engine;
mod features;
mod folders;
mod handlers;
mod library_files;
mod markdown;
mod panics;
mod parent;
mod progress;
mod protocol;
mod settings;

pub use protocol::serve_stdio;
