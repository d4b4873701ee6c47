//! What the features that search need to know of all the files together.

use damas_hir::{Def, Unit};

use crate::rename::Refusal;
use crate::snapshot::Snapshot;
use crate::{FileEdits, FileId, FileRange, Host};

impl Snapshot {
    pub fn searched_files(&self) -> Vec<FileId> {
        (0..self.files.len() as u32).map(FileId).collect()
    }

    pub fn units(&self) -> Vec<Unit> {
        self.files.iter().map(|file| file.document.unit).collect()
    }

    pub fn twins(&self, def: Def) -> Vec<Def> {
        vec![def]
    }

    pub fn file_showing(&self, unit: Unit) -> FileId {
        self.file_of(unit).unwrap()
    }

    pub fn location(&self, def: Def) -> Option<FileRange> {
        self.declaration(def)
    }

    pub fn edited_copy(&self, edits: &[FileEdits]) -> Result<(Host, Vec<(Unit, Unit)>), Refusal> {
        let mut host = Host::new();
        for (id, file) in self.searched_files().into_iter().zip(self.files.iter()) {
            let text = edits
                .iter()
                .find(|it| it.file == id)
                .map_or(file.text.to_string(), |it| it.apply(&file.text));
            host.open(file.source.clone(), &text);
        }
        let units = self.units().into_iter().zip(host.snapshot().into_snapshot().units()).collect();
        Ok((host, units))
    }
}
