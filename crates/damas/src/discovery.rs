//! Finds the source files that the paths on the command line stand for.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use ignore::WalkBuilder;

use crate::input::STANDARD_INPUT;

const ENDINGS: [&str; 3] = ["sml", "sig", "fun"];

/// Each file once, in a stable order, among messages about what could not be searched.
pub fn source_files(paths: &[PathBuf]) -> Vec<Result<PathBuf, String>> {
    let mut found = Vec::new();
    for path in paths {
        if path != Path::new(STANDARD_INPUT) && path.is_dir() {
            found.extend(in_folder(path));
        } else {
            found.push(Ok(path.clone()));
        }
    }
    let mut seen = HashSet::new();
    found.retain(|file| match file {
        Ok(path) => seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())),
        Err(_) => true,
    });
    found
}

fn in_folder(folder: &Path) -> Vec<Result<PathBuf, String>> {
    let mut walk = WalkBuilder::new(folder);
    // Links to folders are not followed, so they can neither loop nor lead out of the tree.
    walk.require_git(false).sort_by_file_name(Ord::cmp);
    let mut found = Vec::new();
    for entry in walk.build() {
        match entry {
            Ok(entry) if is_source_file(entry.path()) => {
                found.push(Ok(entry.path().strip_prefix(".").unwrap_or(entry.path()).to_owned()));
            }
            Err(error) if error.is_io() => found.push(Err(format!("cannot search {error}"))),
            _ => {}
        }
    }
    if found.is_empty() {
        found.push(Err(format!("no .sml, .sig or .fun files in {}", folder.display())));
    }
    found
}

/// A dangling link counts, so that it is reported. A named pipe, which would block, does not.
fn is_source_file(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    ENDINGS.iter().any(|known| ending.eq_ignore_ascii_case(known))
        && path.metadata().map_or(true, |metadata| metadata.is_file())
}
