//! `damas types`. Types go to standard output and diagnostics to standard error.

use std::io;
use std::path::Path;

use damas_ide::{Analysis, FileId, Notation};

use crate::Status;
use crate::input::{Input, uncancelled};
use crate::report::{Format, Report};
use crate::terminal::{self, Stream};

pub fn of_file(path: &Path, notation: Option<Notation>) -> io::Result<Status> {
    let (analysis, file, status) = match Input::read(path) {
        Ok(input) => check(&input, notation)?,
        Err(message) => return Ok(terminal::fail(message)),
    };
    let bindings = uncancelled(analysis.bindings(file));
    let lines = bindings.iter().map(|binding| format!("val {} : {}\n", binding.name, binding.ty));
    terminal::print_lines(&lines.collect::<String>())?;
    Ok(status)
}

pub fn of_expression(expression: String, notation: Option<Notation>) -> io::Result<Status> {
    let (analysis, file, status) = check(&Input::buffer("<expression>", expression), notation)?;
    if status != Status::Clean {
        return Ok(status);
    }
    match uncancelled(analysis.expression_type(file)) {
        Some(ty) => terminal::print_lines(&ty).map(|()| status),
        None => Ok(terminal::fail("-e takes one expression; for declarations use `damas types -`")),
    }
}

fn check(input: &Input, notation: Option<Notation>) -> io::Result<(Analysis, FileId, Status)> {
    let (analysis, file) = input.analyse(notation);
    let status = Report::new(Format::Text, Stream::Error).add(&analysis, file, &input.name)?;
    Ok((analysis, file, status))
}
