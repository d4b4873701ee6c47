//! What features work on: the database and the files, at one moment.

use std::sync::Arc;

use damas_hir::{Def, Document, Item, Origin, Place, Unit};
use damas_project::extension::Extensions;

use crate::database::Database;
use crate::item_view::ItemView;
use crate::{FileId, FileRange, FileSource};

pub(crate) struct File {
    pub source: FileSource,
    pub text: Arc<str>,
    pub document: Document,
    pub extensions: Extensions,
}

pub(crate) struct Snapshot {
    pub db: Database,
    pub files: Arc<Vec<Arc<File>>>,
}

impl Snapshot {
    pub fn file(&self, id: FileId) -> &File {
        &self.files[id.0 as usize]
    }

    /// The user's file that a unit is, unless it is built in.
    pub fn file_of(&self, unit: Unit) -> Option<FileId> {
        match unit.origin(&self.db) {
            Origin::File(index) => Some(FileId(index)),
            Origin::Library(_) => None,
        }
    }

    pub fn document(&self, unit: Unit) -> &Document {
        match unit.origin(&self.db) {
            Origin::File(index) => &self.file(FileId(index)).document,
            Origin::Library(chunk) => damas_hir::Db::library(&self.db).load(&self.db, chunk),
        }
    }

    pub fn view(&self, item: Item) -> Option<ItemView<'_>> {
        Some(ItemView::new(self, self.document(item.home(&self.db).unit).place(&self.db, item)?))
    }

    /// Where a name is declared, unless that is in a built-in library.
    pub fn declaration(&self, def: Def) -> Option<FileRange> {
        self.view(def.item)?.file_range(Place::Binder(def.binder))
    }
}
