//! The mutable side: files come in here, and snapshots go out.

use std::sync::Arc;

use damas_hir::{Document, ItemPool};
use damas_project::extension::Extensions;
use damas_syntax::{LexOptions, Parse};
use rustc_hash::FxHashMap;
use salsa::{Database as _, Durability};
use text_size::{TextRange, TextSize};

use crate::database::Database;
use crate::snapshot::{File, Snapshot};
use crate::{Analysis, FileId, FileSource};

/// Every change cancels the running snapshots, and waits until they are dropped.
#[derive(Default)]
pub struct Host {
    db: Database,
    pool: ItemPool,
    files: Arc<Vec<Arc<File>>>,
    ids: FxHashMap<FileSource, FileId>,
}

impl Host {
    pub fn new() -> Host {
        Host::default()
    }

    /// A host that calls `observe` with the name of each query that runs, for tests of reuse.
    pub fn observed(observe: impl Fn(&str) + Send + Sync + 'static) -> Host {
        Host { db: Database::observed(observe), ..Host::default() }
    }

    /// Adds a file, or replaces the text of one that is known.
    pub fn open(&mut self, source: FileSource, text: &str) -> FileId {
        let parse: Parse = Parse::new(text, LexOptions::default());
        if let Some(&id) = self.ids.get(&source) {
            self.update(id, text.into(), parse);
            return id;
        }
        let id = FileId(self.files.len() as u32);
        let document: Document = Document::of_file(&mut self.db, id.0, parse, Durability::LOW);
        let file = File {
            source: source.clone(),
            text: text.into(),
            document,
            extensions: Extensions::SML_NJ,
        };
        Arc::make_mut(&mut self.files).push(Arc::new(file));
        self.ids.insert(source, id);
        id
    }

    /// Replaces `range`, which must lie in the text and on character boundaries.
    pub fn edit(&mut self, id: FileId, range: TextRange, insert: &str) {
        let old: &File = &self.files[id.0 as usize];
        let text: String =
            [&old.text[..range.start().into()], insert, &old.text[range.end().into()..]].concat();
        let parse: Parse = old.document.parse.after_edit(&text, range, TextSize::of(insert));
        self.update(id, text.into(), parse);
    }

    pub fn close(&mut self, id: FileId) {
        self.update(id, "".into(), Parse::new("", LexOptions::default()));
    }

    fn update(&mut self, id: FileId, text: Arc<str>, parse: Parse) {
        self.db.trigger_cancellation();
        let file: &mut Arc<File> = &mut Arc::make_mut(&mut self.files)[id.0 as usize];
        let document: Document = file.document.updated(&mut self.db, &mut self.pool, parse);
        *file = Arc::new(File {
            source: file.source.clone(),
            text,
            document,
            extensions: file.extensions,
        });
    }

    pub fn snapshot(&self) -> Analysis {
        Analysis::new(Snapshot { db: self.db.clone(), files: self.files.clone() })
    }
}
