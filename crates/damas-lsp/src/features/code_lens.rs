use damas_ide::Cancellable;
use serde_json::json;
use tower_lsp::lsp_types::{CodeLens, Command, Position, Url};

use crate::engine::View;

/// The editor asks for the titles of the others as they come into view.
const TITLES_AT_ONCE: usize = 50;

pub fn code_lenses(view: &View, uri: &Url) -> Cancellable<Option<Vec<CodeLens>>> {
    let lens = |(index, name)| {
        let range = view.text.range(name);
        let command = if index < TITLES_AT_ONCE { lens_title(view, range.start)? } else { None };
        Ok(CodeLens { range, command, data: Some(json!({ "uri": uri })) })
    };
    view.analysis
        .function_names(view.file)?
        .into_iter()
        .enumerate()
        .map(lens)
        .collect::<Cancellable<_>>()
        .map(Some)
}

pub fn lens_title(view: &View, position: Position) -> Cancellable<Option<Command>> {
    let scheme = view.analysis.function_scheme(view.file, view.text.offset(position))?;
    Ok(scheme.map(|title| Command::new(title, String::new(), None)))
}
