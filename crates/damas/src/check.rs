//! `damas check`.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use crate::input::{self, Input};
use crate::report::{Format, Report};
use crate::terminal::{self, Stream};
use crate::{Status, discovery};

pub fn run(paths: &[PathBuf], format: Format) -> io::Result<Status> {
    let mut host = input::new_host();
    let mut report = Report::new(format, Stream::Output);
    let mut status = Status::Clean;
    let mut last_file = None;
    for path in discovery::source_files(paths) {
        let input = match path.and_then(|path| Input::read(&path)) {
            Ok(input) => input,
            Err(message) => {
                status = terminal::fail(message);
                continue;
            }
        };
        // A fault that one file provokes must not hide the errors of the others.
        let checked = catch_unwind(AssertUnwindSafe(|| {
            if let Some(file) = last_file.take() {
                host.close(file);
            }
            let file = *last_file.insert(host.open(input.source, &input.text));
            report.add(&host.snapshot(), file, &input.name)
        }));
        status = status.max(checked.unwrap_or_else(|_| {
            Ok(terminal::fail(format!("internal error while checking {}", input.name)))
        })?);
    }
    report.finish()?;
    Ok(status)
}
