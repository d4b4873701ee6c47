use damas_ide::{Action, ActionKind, Cancellable, FileEdits, FileRange};
use serde_json::json;
use tower_lsp::lsp_types::*;

use super::explain;
use crate::engine::{Overview, View};

/// The server's own command, for clients that take only commands as actions. Its argument is the
/// edit.
pub const APPLY_EDIT: &str = "damas.applyEdit";

pub fn code_actions(
    view: &View,
    range: Range,
    context: &CodeActionContext,
) -> Cancellable<Option<CodeActionResponse>> {
    let found = view.analysis.actions(view.file, view.text.offsets(range))?;
    let is_wanted = |action: &Action| {
        let own = kind(action.kind);
        let covers = |wanted: &CodeActionKind| {
            own.as_str()
                .strip_prefix(wanted.as_str())
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        context.only.as_ref().is_none_or(|only| only.iter().any(covers))
    };
    Ok(Some(
        found.into_iter().filter(is_wanted).filter_map(|action| convert(view, action)).collect(),
    ))
}

fn kind(kind: ActionKind) -> CodeActionKind {
    match kind {
        ActionKind::QuickFix => CodeActionKind::QUICKFIX,
        ActionKind::Rewrite => CodeActionKind::REFACTOR_REWRITE,
        ActionKind::Inspect => CodeActionKind::EMPTY,
    }
}

fn convert(view: &View, action: Action) -> Option<CodeActionOrCommand> {
    let command = |name: &str, argument| {
        Command::new(action.title.clone(), name.into(), Some(vec![argument]))
    };
    let edit =
        if action.edits.is_empty() { None } else { Some(workspace_edit(view, &action.edits)?) };
    let client_command = match &action.command {
        Some(own) if view.capabilities.client_commands || explain::COMMANDS.contains(&own.name) => {
            let (uri, range) = view.locate(own.place)?;
            Some(command(own.name, json!({ "uri": uri, "range": range })))
        }
        _ if edit.is_none() => return None,
        _ => None,
    };
    if !view.capabilities.action_literals {
        return edit
            .map(|edit| command(APPLY_EDIT, json!(edit)))
            .or(client_command)
            .map(Into::into);
    }
    let (title, kind) = (action.title, Some(kind(action.kind)));
    Some(CodeAction { title, kind, edit, command: client_command, ..Default::default() }.into())
}

/// All of the edits, or nothing if the client cannot be told of one.
pub(super) fn workspace_edit(view: &View, files: &[FileEdits]) -> Option<WorkspaceEdit> {
    let mut changes = std::collections::HashMap::<Url, Vec<TextEdit>>::new();
    for FileEdits { file, edits } in files {
        for edit in edits {
            let Location { uri, range } =
                location(view, FileRange { file: *file, range: edit.range })?;
            changes.entry(uri).or_default().push(TextEdit::new(range, edit.text.clone()));
        }
    }
    Some(WorkspaceEdit::new(changes))
}

pub(super) fn location(view: &Overview, place: FileRange) -> Option<Location> {
    let (uri, range) = view.locate(place)?;
    Some(Location::new(uri.parse().ok()?, range))
}
