//! `damas types`. Types go to standard output and diagnostics to standard error.

use std::io;
use std::path::Path;

use damas_ide::{Analysis, FileId};

use crate::Status;
use crate::input::{self, Input, uncancelled};
use crate::report::{Format, Report};
use crate::terminal::{self, Stream};

pub fn of_file(path: &Path) -> io::Result<Status> {
    let (analysis, file, status) = match Input::read(path) {
        Ok(input) => check(input)?,
        Err(message) => return Ok(terminal::fail(message)),
    };
    let bindings = uncancelled(analysis.bindings(file));
    let lines = bindings.iter().map(|binding| format!("val {} : {}\n", binding.name, binding.ty));
    print(&lines.collect::<String>())?;
    Ok(status)
}

pub fn of_expression(expression: String) -> io::Result<Status> {
    let (analysis, file, status) = check(Input::buffer("<expression>", expression))?;
    if status != Status::Clean {
        return Ok(status);
    }
    match uncancelled(analysis.expression_type(file)) {
        Some(ty) => print(&ty).map(|()| status),
        None => Ok(terminal::fail("-e takes one expression; for declarations use `damas types -`")),
    }
}

fn check(input: Input) -> io::Result<(Analysis, FileId, Status)> {
    let mut host = input::new_host();
    let file = host.open(input.source, &input.text);
    let analysis = host.snapshot();
    let status = Report::new(Format::Text, Stream::Error).add(&analysis, file, &input.name)?;
    Ok((analysis, file, status))
}

fn print(text: &str) -> io::Result<()> {
    let lines = text.lines().map(|line| terminal::printable(line) + "\n");
    Stream::Output.write(&lines.collect::<String>())
}
