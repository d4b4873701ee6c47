//! Development tasks that need more than `cargo test` does: other compilers, or a release build.

mod basis;
mod conformance;
mod polyml;
mod process;
mod release;

use std::process::ExitCode;

use clap::Parser;

/// Development tasks. Exit status: 0 passed, 1 failed, 2 could not run.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check the built-in Basis Library against Poly/ML and SML/NJ.
    Basis,
    /// Compare the verdicts of `damas check` with Poly/ML's on a folder of programs.
    Conformance(conformance::Options),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Basis => basis::run(),
        Task::Conformance(options) => conformance::run(&options),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(2)
    })
}
