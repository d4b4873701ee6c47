//! The part that each file on disk plays in its project.

use damas_hir::{Imports, Key};
use damas_project::plan::{Dialect, Problem, Reach};
use rustc_hash::FxHashMap;
use text_size::TextRange;

use crate::FileId;

#[derive(Default)]
pub(crate) struct Layout {
    order: Vec<FileId>,
    roles: FxHashMap<FileId, Role>,
}

pub(crate) struct Role {
    /// The project file that lists this one, or the source file that `use`s it.
    pub owner: Option<FileId>,
    pub dialect: Dialect,
    pub reach: Reach,
    pub is_source: bool,
    pub problems: Vec<Problem>,
    /// Where a project file exports a module, and from what.
    pub exports: Vec<(TextRange, Imports, Key)>,
}

impl Layout {
    pub fn add(&mut self, file: FileId, role: Role) {
        self.order.push(file);
        self.roles.insert(file, role);
    }

    pub fn has(&self, file: FileId) -> bool {
        self.roles.contains_key(&file)
    }

    pub fn role(&self, file: FileId) -> Option<&Role> {
        self.roles.get(&file)
    }

    /// Source and project files, mostly after those that they depend on.
    pub fn files(&self) -> impl Iterator<Item = FileId> {
        self.order.iter().copied()
    }
}
