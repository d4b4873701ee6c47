//! What a unit sees from outside itself.

use crate::fixity::Fixities;
use crate::{Db, Key, Lookup, Unit};

pub(crate) fn lookup(db: &dyn Db, unit: Unit, key: Key) -> Lookup {
    // Names that end in `_` only untie the libraries' own cycles.
    if key.1.as_str().ends_with('_') && !unit.is_library(db) {
        return Lookup::Unbound;
    }
    db.library().lookup(db, key).cloned().map_or(Lookup::Unbound, Lookup::Found)
}

pub(crate) fn fixities(_db: &dyn Db, _unit: Unit) -> &Fixities {
    Fixities::basis()
}

/// Every key that [`lookup`] finds, nearest first. A key may come more than once.
pub(crate) fn keys(db: &dyn Db, _unit: Unit) -> Vec<Key> {
    db.library().public_keys(db)
}
