//! Installs the npm packages of a folder under `editors/`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process;

pub fn editors() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("editors")
}

/// A command for `node` or `npm`.
pub fn tool(name: &str) -> Result<Command> {
    let missing = || format!("`{name}` is not on PATH: the extension needs Node.js 20 or newer");
    Ok(Command::new(process::find(name).with_context(missing)?))
}

/// Runs npm in `folder`, without the packages' install scripts: some of them download binaries.
pub fn run(folder: &Path, arguments: &[&str]) -> Result<()> {
    let quiet = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
    process::succeed(tool("npm")?.args(arguments).args(quiet).current_dir(folder))
}

/// Installs the locked packages and calls `finish`, unless both were done for this lock file.
pub fn install(folder: &Path, finish: impl FnOnce() -> Result<()>) -> Result<()> {
    let lock = fs::read(folder.join("package-lock.json"))?;
    let installed = folder.join("node_modules/.installed-lock.json");
    if fs::read(&installed).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    eprintln!("Installing the npm packages of {}", folder.display());
    run(folder, &["ci", "--include=dev"])?;
    finish()?;
    Ok(fs::write(installed, lock)?)
}
