//! What can be done at the cursor. Editors ask at every move, so a provider gives up early.

mod arms;
mod layout;
mod modules;
mod qualify;
mod repair;
pub(crate) mod show_types;
mod specs;
mod split;
mod stubs;

use text_size::TextRange;

use crate::item_view::ItemView;
use crate::snapshot::Snapshot;
use crate::{Action, FileRange, Notation};

/// Takes the cursor or the selection.
type Provider = fn(&Snapshot, FileRange) -> Vec<Action>;

const PROVIDERS: &[Provider] = &[
    repair::actions,
    qualify::actions,
    |snapshot, place| arms::action(snapshot, place).into_iter().collect(),
    |snapshot, place| split::action(snapshot, place).into_iter().collect(),
    |snapshot, place| split::fill_case(snapshot, place).into_iter().collect(),
    |snapshot, place| stubs::action(snapshot, place).into_iter().collect(),
    |snapshot, place| modules::add_members(snapshot, place).into_iter().collect(),
    |snapshot, place| modules::write_signature(snapshot, place).into_iter().collect(),
    show_types::actions,
];

pub(crate) fn at(snapshot: &Snapshot, place: FileRange) -> Vec<Action> {
    let mut actions: Vec<Action> = Vec::new();
    if place.file.library_chunk().is_some() {
        return actions;
    }
    // The others write Standard ML.
    let providers: &[Provider] = match snapshot.file(place.file).document.parse.notation {
        Notation::Sml => PROVIDERS,
        Notation::Mini => &[show_types::actions],
    };
    for action in providers.iter().flat_map(|provider| provider(snapshot, place)) {
        // Two providers may arrive at one change.
        if actions.iter().all(|it| (&it.edits, &it.command) != (&action.edits, &action.command)) {
            actions.push(action);
        }
    }
    actions.sort_by_key(|action| action.kind);
    actions
}

/// The innermost item where the selection starts.
fn item_at(snapshot: &Snapshot, place: FileRange) -> Option<ItemView<'_>> {
    let touching =
        snapshot.file(place.file).document.items_touching(TextRange::empty(place.range.start()));
    Some(ItemView::new(snapshot, *touching.last()?))
}
