//! Diagnostics for other programs.

use damas_ide::{Diagnostic, FileRange};
use serde_json::{Value, json};

use super::severity_name;
use super::sources::Sources;
use crate::terminal;

pub fn object(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let place = FileRange { file: sources.checked, range: diagnostic.range };
    let related = diagnostic.related.iter().map(|it| placed(it.place, &it.message, sources));
    let mut object = placed(place, &diagnostic.message, sources);
    object["severity"] = severity_name(diagnostic.severity).into();
    object["code"] = diagnostic.code.into();
    object["related"] = related.collect();
    escape_for_terminal(&object.to_string())
}

fn placed(place: FileRange, message: &str, sources: &Sources) -> Value {
    let source = sources.get(place.file);
    let [start, end] = [place.range.start(), place.range.end()].map(|offset| {
        let (line, column) = source.position(offset);
        json!({ "line": line, "column": column })
    });
    json!({ "file": source.name, "range": { "start": start, "end": end }, "message": message })
}

/// JSON itself escapes only the control characters below the space.
fn escape_for_terminal(json: &str) -> String {
    let mut escaped = String::with_capacity(json.len());
    for character in json.chars() {
        if terminal::is_obeyed(character) {
            escaped += &format!("\\u{:04x}", character as u32);
        } else {
            escaped.push(character);
        }
    }
    escaped
}
