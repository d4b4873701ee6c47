//! Runs another program under a time limit.

use std::io::{Read, Seek, Write};
use std::process::{Command, ExitStatus};
use std::time::Duration;

use anyhow::{Context, Result};
use wait_timeout::ChildExt;

pub struct Finished {
    pub status: ExitStatus,
    /// Standard output and standard error, interleaved.
    pub output: String,
}

/// Runs `command` on `input`. Gives `None` if it had to be killed at the limit.
pub fn run(command: &mut Command, input: &[u8], limit: Duration) -> Result<Option<Finished>> {
    // Files rather than pipes: a full pipe would block the child while we wait for it.
    let mut input_file = tempfile::tempfile()?;
    input_file.write_all(input)?;
    input_file.rewind()?;
    let mut output_file = tempfile::tempfile()?;
    command.stdin(input_file).stdout(output_file.try_clone()?).stderr(output_file.try_clone()?);

    let mut child = command
        .spawn()
        .with_context(|| format!("cannot start `{}`", command.get_program().display()))?;
    let Some(status) = child.wait_timeout(limit)? else {
        child.kill()?;
        child.wait()?;
        return Ok(None);
    };
    let mut output = Vec::new();
    output_file.rewind()?;
    output_file.read_to_end(&mut output)?;
    Ok(Some(Finished { status, output: String::from_utf8_lossy(&output).into_owned() }))
}
