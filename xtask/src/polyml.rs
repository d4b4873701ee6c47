//! Poly/ML as a judge of programs: it compiles them and never runs them.

mod one_unit;

use std::io::Write;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;
use tempfile::NamedTempFile;

use crate::process;

const UNBOUND_NAME: &str = "stopBeforeGeneratingCode";

/// What a checker says of a program.
#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    /// With the first error.
    Rejected(String),
    /// The checker crashed or ran out of time; with the reason.
    Undecided(String),
}

impl Verdict {
    pub fn timed_out(limit: Duration) -> Self {
        Self::Undecided(format!("no answer in {} s", limit.as_secs()))
    }
}

pub struct PolyMl {
    driver: NamedTempFile,
}

impl PolyMl {
    pub fn new() -> Result<Self> {
        let mut driver = NamedTempFile::with_suffix(".sml")?;
        driver.write_all(include_bytes!("polyml/driver.sml"))?;
        Ok(Self { driver })
    }

    /// Compiles `program` in a fresh `poly` process. Fails if there is no `poly`.
    pub fn check(&self, program: &[u8], limit: Duration) -> Result<Verdict> {
        let mut unit = one_unit::join(program);
        let verdict = self.compile(&unit, limit)?;
        if !matches!(verdict, Verdict::Undecided(_)) {
            return Ok(verdict);
        }
        // Its code generator crashes on some valid programs, and an error on the last line keeps
        // it from starting. This is only the second try, as a few errors are found that late.
        unit.extend(format!("\nval _ = {UNBOUND_NAME}\n").bytes());
        Ok(match self.compile(&unit, limit)? {
            Verdict::Rejected(error) if error.contains(UNBOUND_NAME) => Verdict::Accepted,
            verdict => verdict,
        })
    }

    fn compile(&self, unit: &[u8], limit: Duration) -> Result<Verdict> {
        let mut command = Command::new("poly");
        command.arg("--script").arg(self.driver.path());
        let Some(finished) = process::run(&mut command, unit, limit)? else {
            return Ok(Verdict::timed_out(limit));
        };
        let last_line = finished.output.lines().last().unwrap_or_default();
        Ok(match last_line.strip_prefix("rejected ") {
            Some(error) => Verdict::Rejected(error.to_owned()),
            None if last_line == "accepted" => Verdict::Accepted,
            None => Verdict::Undecided(format!("{last_line} ({})", finished.status)),
        })
    }
}
