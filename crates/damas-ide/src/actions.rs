//! What can be done at the cursor. Editors ask at every move, so a provider gives up early.

mod qualify;

use crate::snapshot::Snapshot;
use crate::{Action, FileRange};

/// Takes the cursor or the selection.
type Provider = fn(&Snapshot, FileRange) -> Vec<Action>;

const PROVIDERS: &[Provider] = &[qualify::actions];

pub(crate) fn at(snapshot: &Snapshot, place: FileRange) -> Vec<Action> {
    let mut actions: Vec<Action> = Vec::new();
    for action in PROVIDERS.iter().flat_map(|provider| provider(snapshot, place)) {
        // Two providers may arrive at one change.
        if actions.iter().all(|it| (&it.edits, &it.command) != (&action.edits, &action.command)) {
            actions.push(action);
        }
    }
    actions.sort_by_key(|action| action.kind);
    actions
}
