//! The salsa database.

use std::sync::Arc;

use damas_hir::{Db, LibraryUnits};

use crate::library_files::LibraryFiles;

#[salsa::db]
#[derive(Clone, Default)]
pub(crate) struct Database {
    storage: salsa::Storage<Database>,
    library: Arc<LibraryUnits>,
    pub library_files: Arc<LibraryFiles>,
}

impl Database {
    /// A database that calls `observe` with the name of each query that it is about to run.
    pub fn observed(observe: impl Fn(&str) + Send + Sync + 'static) -> Database {
        let on_event = move |event: salsa::Event| {
            if let salsa::EventKind::WillExecute { database_key } = event.kind {
                observe(format!("{database_key:?}").split('(').next().unwrap_or_default());
            }
        };
        Database {
            storage: salsa::Storage::new(Some(Box::new(on_event))),
            library: Arc::default(),
            library_files: Arc::default(),
        }
    }
}

#[salsa::db]
impl salsa::Database for Database {}

#[salsa::db]
impl Db for Database {
    fn library(&self) -> &LibraryUnits {
        &self.library
    }
}
