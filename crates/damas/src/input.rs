//! Loads what the user named into the analysis.

use std::io;
use std::mem::ManuallyDrop;
use std::path::{self, Path};

use damas_ide::{Cancellable, FileSource, Host};
use damas_project::source_text::{read_source, read_source_from};

pub const STANDARD_INPUT: &str = "-";

pub struct Input {
    /// What messages call it.
    pub name: String,
    pub source: FileSource,
    pub text: String,
}

impl Input {
    /// The error is a whole message.
    pub fn read(path: &Path) -> Result<Input, String> {
        if path == STANDARD_INPUT {
            let read = read_source_from(io::stdin().lock());
            let text = read.map_err(|error| format!("cannot read standard input: {error}"))?.text;
            return Ok(Input::buffer("<stdin>", text));
        }
        let name = path.display().to_string();
        let text = read_source(path).map_err(|error| format!("cannot read {name}: {error}"))?.text;
        let absolute = path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Ok(Input { name, source: FileSource::Disk(absolute), text })
    }

    pub fn buffer(name: &str, text: String) -> Input {
        Input { name: name.into(), source: FileSource::Buffer(name.into()), text }
    }
}

/// Never dropped: the process is about to end, and freeing the database piece by piece is slow.
pub fn new_host() -> ManuallyDrop<Host> {
    ManuallyDrop::new(Host::new())
}

pub fn uncancelled<T>(answer: Cancellable<T>) -> T {
    answer.expect("the command line edits nothing while it analyses")
}
