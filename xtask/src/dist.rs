//! Packs the server and the VS Code extension for this platform.

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};

use crate::{npm, process, release};

pub fn run() -> Result<ExitCode> {
    let server = release::build_damas()?;
    let folder = release::output_folder("dist")?;
    let archive = archive(&server, &folder)?;
    let extension = extension(&server, &folder)?;
    println!("{}\n{}", archive.display(), extension.display());
    Ok(ExitCode::SUCCESS)
}

fn package_name() -> String {
    format!("damas-{}-{OS}-{ARCH}", env!("CARGO_PKG_VERSION"))
}

/// Writes a `.vsix` that holds `server` into `folder`, and returns its path.
pub fn extension(server: &Path, folder: &Path) -> Result<PathBuf> {
    let source = npm::editors().join("vscode");
    npm::install(&source, || Ok(()))?;
    let vsix = folder.join(format!("{}.vsix", package_name()));
    process::succeed(npm::tool("node")?.arg(source.join("package.mjs")).arg(server).arg(&vsix))?;
    Ok(vsix)
}

fn archive(server: &Path, folder: &Path) -> Result<PathBuf> {
    let name = package_name();
    let staging = tempfile::tempdir()?;
    let contents = staging.path().join(&name);
    fs::create_dir(&contents)?;
    fs::copy(server, contents.join(format!("damas{EXE_SUFFIX}")))?;
    let editors = npm::editors();
    fs::copy(editors.with_file_name("LICENSE"), contents.join("LICENSE"))?;
    for file in ["emacs/damas.el", "helix/languages.toml", "neovim/damas.lua"] {
        let copy = contents.join("editors").join(file);
        fs::create_dir_all(copy.parent().context("a configuration is in no folder")?)?;
        fs::copy(editors.join(file), copy)?;
    }
    let archive = folder.join(format!("{name}.tar.gz"));
    let mut tar = Command::new("tar");
    process::succeed(tar.arg("-czf").arg(&archive).arg(&name).current_dir(staging.path()))?;
    Ok(archive)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_extension_has_the_version_of_the_server() {
        let manifest = include_str!("../../editors/vscode/package.json");
        assert!(manifest.contains(&format!(r#""version": "{}""#, env!("CARGO_PKG_VERSION"))));
    }
}
