//! Builds the optimised `damas` binary.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Builds the binary and returns its path.
pub fn build_damas() -> Result<PathBuf> {
    let status = Command::new(env!("CARGO"))
        .args(["build", "--release", "--package", "damas"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .status()
        .context("cannot start cargo")?;
    ensure!(status.success(), "the release build of damas failed");

    // This program is TARGET/PROFILE/xtask, wherever cargo's settings put TARGET.
    let xtask = env::current_exe()?;
    let target = xtask.ancestors().nth(2).context("xtask is not in a target folder")?;
    Ok(target.join("release").join(format!("damas{}", env::consts::EXE_SUFFIX)))
}
