//! Prints diagnostics, file by file, in the format that was asked for.

mod excerpt;
mod json;
mod sources;
mod text;

use std::io;

use clap::ValueEnum;
use damas_ide::{Analysis, FileId, Severity};

use self::sources::Sources;
use crate::Status;
use crate::input::uncancelled;
use crate::terminal::Stream;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Source excerpts with labels
    Text,
    /// One line for each diagnostic
    Short,
    /// One array, for other programs
    Json,
}

pub struct Report {
    format: Format,
    stream: Stream,
    files: usize,
    severities: Vec<Severity>,
}

impl Report {
    pub fn new(format: Format, stream: Stream) -> Report {
        Report { format, stream, files: 0, severities: Vec::new() }
    }

    /// Checks `file` and prints its diagnostics under `name`.
    pub fn add(&mut self, analysis: &Analysis, file: FileId, name: &str) -> io::Result<Status> {
        let diagnostics = uncancelled(analysis.diagnostics(file));
        self.files += 1;
        if diagnostics.is_empty() {
            return Ok(Status::Clean);
        }
        let sources = Sources::new(analysis, file, name, &diagnostics);
        let colour = self.stream.wants_colour();
        let mut printed = String::new();
        for (index, diagnostic) in diagnostics.iter().enumerate() {
            let is_first = index == 0 && self.severities.is_empty();
            printed += &match self.format {
                Format::Text => text::long(diagnostic, &sources, colour),
                Format::Short => text::short(diagnostic, &sources),
                Format::Json if is_first => format!("[\n{}", json::object(diagnostic, &sources)),
                Format::Json => format!(",\n{}", json::object(diagnostic, &sources)),
            };
        }
        self.stream.write(&printed)?;
        self.severities.extend(diagnostics.iter().map(|diagnostic| diagnostic.severity));
        let has_errors = diagnostics.iter().any(|found| found.severity == Severity::Error);
        Ok(if has_errors { Status::ProgramErrors } else { Status::Clean })
    }

    pub fn finish(self) -> io::Result<()> {
        match self.format {
            Format::Text if self.files > 0 => Stream::Error.write(&self.summary()),
            Format::Text | Format::Short => Ok(()),
            Format::Json if self.severities.is_empty() => self.stream.write("[]\n"),
            Format::Json => self.stream.write("\n]\n"),
        }
    }

    fn summary(&self) -> String {
        let counted = |count: usize, noun: &str| match count {
            0 => format!("no {noun}s"),
            1 => format!("1 {noun}"),
            _ => format!("{count} {noun}s"),
        };
        let of = |severity| {
            let count = self.severities.iter().filter(|&&found| found == severity).count();
            counted(count, severity_name(severity))
        };
        let files = counted(self.files, "file");
        format!("Checked {files}: {}, {}.\n", of(Severity::Error), of(Severity::Warning))
    }
}

fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Hint => "hint",
    }
}
