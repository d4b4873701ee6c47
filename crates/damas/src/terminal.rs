//! Output that users' text cannot turn into escape sequences, and that a closed pipe cannot break.

use std::fmt::Display;
use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
pub use damas_explain::render::is_obeyed;

use crate::Status;

#[derive(Clone, Copy)]
pub enum Stream {
    Output,
    Error,
}

impl Stream {
    /// On a terminal, unless `NO_COLOR` or a like variable says otherwise.
    pub fn wants_colour(self) -> bool {
        let choice = match self {
            Stream::Output => AutoStream::choice(&io::stdout()),
            Stream::Error => AutoStream::choice(&io::stderr()),
        };
        choice != ColorChoice::Never
    }

    /// A reader that has seen enough is no error: the exit status still tells the whole truth.
    pub fn write(self, text: &str) -> io::Result<()> {
        let written = match self {
            Stream::Output => anstream::stdout().write_all(text.as_bytes()),
            Stream::Error => anstream::stderr().write_all(text.as_bytes()),
        };
        written.or_else(unless_closed)
    }
}

fn unless_closed(error: io::Error) -> io::Result<()> {
    if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) }
}

/// Prints text that holds the user's own.
pub fn print_lines(text: &str) -> io::Result<()> {
    Stream::Output.write(&text.lines().map(|line| printable(line) + "\n").collect::<String>())
}

/// Exactly these bytes, for standard output that is no terminal.
pub fn write_bytes(bytes: &[u8]) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(bytes).and_then(|()| output.flush()).or_else(unless_closed)
}

/// Says why the command could not do its work.
pub fn fail(reason: impl Display) -> Status {
    // There is nowhere left to report a failure of this write.
    let _ = Stream::Error.write(&format!("damas: {}\n", printable(&reason.to_string())));
    Status::Failed
}

/// One line with the same number of characters, none of which a terminal would obey.
pub fn printable(text: &str) -> String {
    let shown = |character| match character {
        '\x0C' => ' ',
        _ if is_obeyed(character) && character != '\t' => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    text.chars().map(shown).collect()
}
