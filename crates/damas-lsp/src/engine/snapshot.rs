//! What a feature works on. No document changes while a snapshot exists.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use damas_ide::{Analysis, Cancellable, Cancelled, FileId, FileRange, FileSource};
use tower_lsp::lsp_types::{Range, Url};

use super::interrupt::Interrupt;
use super::workspace::Documents;
use crate::capabilities::Capabilities;
use crate::document::{Document, Text};
use crate::library_files;
use crate::panics::{self, Panic};

pub struct Snapshot {
    pub(super) analysis: Analysis,
    documents: Arc<Documents>,
    folders: Arc<[PathBuf]>,
    pub(super) capabilities: Capabilities,
    interrupt: Arc<Interrupt>,
}

pub enum Failure {
    Cancelled,
    Panicked(Panic),
}

impl Snapshot {
    pub fn new(
        analysis: Analysis,
        documents: Arc<Documents>,
        folders: Arc<[PathBuf]>,
        capabilities: Capabilities,
        interrupt: Arc<Interrupt>,
    ) -> Snapshot {
        interrupt.attach(&analysis);
        Snapshot { analysis, documents, folders, capabilities, interrupt }
    }

    pub fn document(&self, uri: &Url) -> Option<Arc<Document>> {
        self.documents.get(uri).map(|entry| entry.clone())
    }

    pub fn documents(&self) -> Vec<Arc<Document>> {
        self.documents.iter().map(|entry| entry.clone()).collect()
    }

    pub fn pause(&self, duration: Duration) -> Cancellable<()> {
        self.interrupt.sleep(duration);
        if self.interrupt.is_raised() { Err(Cancelled) } else { Ok(()) }
    }

    pub fn run<T>(
        &self,
        file: FileId,
        text: &Text,
        feature: impl Fn(&View) -> Cancellable<T>,
    ) -> Result<T, Failure> {
        self.survey(|overview| feature(&View { file, text, overview }))
    }

    pub fn survey<T>(&self, feature: impl Fn(&Overview) -> Cancellable<T>) -> Result<T, Failure> {
        let (analysis, capabilities) = (&self.analysis, self.capabilities);
        let view =
            Overview { analysis, capabilities, snapshot: self, unopened: RefCell::default() };
        // salsa also cancels a thread that waits for a query which fails on another thread.
        // Trying again runs that query here.
        const ATTEMPTS: usize = 3;
        for _ in 0..ATTEMPTS {
            view.stop_if_cancelled().map_err(|Cancelled| Failure::Cancelled)?;
            if let Ok(answer) = panics::catch(|| feature(&view)).map_err(Failure::Panicked)? {
                return Ok(answer);
            }
        }
        Err(Failure::Cancelled)
    }
}

impl Drop for Snapshot {
    fn drop(&mut self) {
        self.interrupt.detach();
    }
}

/// A snapshot, seen from one open document.
pub struct View<'a> {
    pub file: FileId,
    pub text: &'a Text,
    overview: &'a Overview<'a>,
}

impl<'a> Deref for View<'a> {
    type Target = Overview<'a>;

    fn deref(&self) -> &Overview<'a> {
        self.overview
    }
}

/// A snapshot, seen from no document in particular.
pub struct Overview<'a> {
    pub analysis: &'a Analysis,
    pub capabilities: Capabilities,
    snapshot: &'a Snapshot,
    unopened: RefCell<HashMap<FileId, Text>>,
}

impl Overview<'_> {
    /// For long loops outside the analysis, which notices cancellation by itself.
    pub fn stop_if_cancelled(&self) -> Cancellable<()> {
        if self.snapshot.interrupt.is_raised() { Err(Cancelled) } else { Ok(()) }
    }

    /// The workspace folders.
    pub fn folders(&self) -> &[PathBuf] {
        &self.snapshot.folders
    }

    /// The URI and range of a place in any file, unless it is neither open nor on disk.
    pub fn locate(&self, place: FileRange) -> Option<(String, Range)> {
        let mut documents = self.snapshot.documents.iter();
        if let Some(open) = documents.find(|open| open.file.as_ref().ok() == Some(&place.file)) {
            return Some((open.uri.clone(), open.text.range(place.range)));
        }
        let path = match self.analysis.source(place.file) {
            FileSource::Disk(path) => path,
            FileSource::Library(name) => {
                library_files::write(&name, &self.analysis.text(place.file))
                    .inspect_err(|error| {
                        tracing::warn!("cannot write the library's {name}: {error}")
                    })
                    .ok()?
            }
            FileSource::Buffer(_) => return None,
        };
        let mut unopened = self.unopened.borrow_mut();
        let text = unopened.entry(place.file).or_insert_with(|| {
            Text::new(self.analysis.text(place.file).to_string(), self.capabilities.columns)
        });
        Some((Url::from_file_path(path).ok()?.into(), text.range(place.range)))
    }
}
