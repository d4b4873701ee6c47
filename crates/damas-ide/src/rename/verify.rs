//! Compares a program with its renamed copy. Items and binders correspond by their order.

use damas_hir::nodes::PathId;
use damas_hir::{
    Body, Db, Def, Item, Key, Meaning, Name, Place, SiteInfo, Unit, body, resolution,
    segment_entity, sequence, source_map,
};
use rustc_hash::FxHashMap;

use super::{Refusal, position};
use crate::occurrences::segments;
use crate::snapshot::Snapshot;
use crate::{FileEdits, Host, links};

/// One version of the program.
struct Version<'a> {
    db: &'a dyn Db,
    units: Vec<Unit>,
    items: Vec<Item>,
    indices: FxHashMap<Item, usize>,
}

/// A declaration, in terms that both versions share.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Identity {
    Own(usize, u32),
    BuiltIn(&'static str),
}

impl<'a> Version<'a> {
    fn new(snapshot: &'a Snapshot, units: Vec<Unit>) -> Version<'a> {
        let db: &dyn Db = &snapshot.db;
        let items: Vec<Item> =
            units.iter().flat_map(|&unit| sequence(db, unit)).map(|step| step.item).collect();
        Version { db, units, indices: items.iter().copied().zip(0..).collect(), items }
    }

    fn identity(&self, def: Def) -> Identity {
        match self.indices.get(&def.item) {
            Some(&index) => Identity::Own(index, def.binder.into_raw().into()),
            None => Identity::BuiltIn(
                def.item.home(self.db).unit.library_name(self.db).unwrap_or_default(),
            ),
        }
    }

    fn meaning(&self, item: Item, path: PathId, segment: usize) -> Option<Identity> {
        if segment < body(self.db, item).paths[path].qualifiers.len() {
            return Some(self.identity(segment_entity(self.db, item, path, segment)?.def));
        }
        match resolution(self.db, item).meaning(path) {
            &Meaning::Local(binder, _) => Some(self.identity(Def { item, binder })),
            Meaning::Outer(reference, _) => Some(self.identity(reference.def)),
            Meaning::Binds | Meaning::Unknown => None,
        }
    }

    /// What is matched with what, among the members that have one of these keys.
    fn matched(&self, keys: [Key; 2]) -> Vec<(Identity, Identity)> {
        let links = keys.into_iter().flat_map(|key| links::of_key(self.db, &self.units, key));
        let mut pairs: Vec<_> =
            links.map(|it| (self.identity(it.spec.def), self.identity(it.actual.def))).collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs
    }

    fn equations(&self, item: Item) -> usize {
        let sites = resolution(self.db, item).sites.values();
        sites
            .map(|site| {
                if let SiteInfo::Constraints { equations, .. } = site { equations.len() } else { 0 }
            })
            .sum()
    }
}

pub(super) fn same_meaning(
    snapshot: &Snapshot,
    edits: &[FileEdits],
    old: Key,
    new: Name,
) -> Result<(), Refusal> {
    let (copy, units): (Host, Vec<(Unit, Unit)>) = snapshot.edited_copy(edits)?;
    let copied: Snapshot = copy.snapshot().into_snapshot();
    let (before, after): (Vec<Unit>, Vec<Unit>) = units.into_iter().unzip();
    let (before, after): (Version<'_>, Version<'_>) =
        (Version::new(snapshot, before), Version::new(&copied, after));
    let keys: [Key; 2] = [old, (old.0, new)];
    if before.items.len() != after.items.len() {
        return Err(Refusal(format!("With `{new}`, the program would be read differently.")));
    }
    let mut clash: Option<Refusal> = None;
    for (&item, &twin) in before.items.iter().zip(&after.items) {
        let (own, other): (&Body, &Body) = (body(before.db, item), body(after.db, twin));
        let at = |place: Place| {
            let offset =
                snapshot.view(item).map(|view| view.range(place).start()).unwrap_or_default();
            position(snapshot, snapshot.file_showing(item.home(before.db).unit), offset)
        };
        let shape = |body: &Body| (body.is_broken, body.paths.len(), body.binders.len());
        if shape(own) != shape(other) || own.exprs != other.exprs || own.pats != other.pats {
            let place: String = at(Place::Item);
            return Err(Refusal(format!(
                "`{}` and `{new}` differ in fixity, so the declaration on {place} would be read differently.",
                old.1
            )));
        }
        for (id, path) in own.paths.iter() {
            let parts = segments(path).zip(segments(&other.paths[id])).enumerate();
            for (segment, (was, is)) in parts.filter(|(_, (was, _))| keys.contains(was)) {
                if before.meaning(item, id, segment) != after.meaning(twin, id, segment) {
                    let (name, place) = (was.1, at(Place::Path(id)));
                    return Err(Refusal(match (was == is, was == old) {
                        (false, _) => {
                            format!("The `{name}` on {place} would be captured by another `{new}`.")
                        }
                        (true, false) => format!("This would capture the `{new}` on {place}."),
                        (true, true) => {
                            format!("The `{name}` on {place} would then mean something else.")
                        }
                    }));
                }
            }
        }
        let faults = |db: &dyn Db, item: Item| match body(db, item).has_faults {
            true => source_map(db, item).faults.len(),
            false => 0,
        };
        let has_new_problem: bool =
            resolution(after.db, twin).problems.len() > resolution(before.db, item).problems.len();
        if clash.is_none() && (has_new_problem || faults(after.db, twin) > faults(before.db, item))
        {
            clash = Some(Refusal(format!(
                "`{new}` would be declared twice, or where it is not allowed, on {}.",
                at(Place::Item)
            )));
        } else if clash.is_none() && before.equations(item) != after.equations(twin) {
            clash = Some(Refusal(format!(
                "The constraint on {} would then share other types.",
                at(Place::Item)
            )));
        }
    }
    clash.map_or(Ok(()), Err)?;
    match before.matched(keys) == after.matched(keys) {
        true => Ok(()),
        false => Err(Refusal(format!("A signature would then be matched by another `{new}`."))),
    }
}
