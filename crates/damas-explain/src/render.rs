//! An explanation as text, JSON, LaTeX or a web page.

mod html;
mod json;
mod latex;
mod text;

use crate::{Algorithm, Explanation, Refusal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Html,
    Latex,
}

impl Format {
    pub const ALL: [Format; 4] = [Format::Text, Format::Json, Format::Html, Format::Latex];

    pub fn name(self) -> &'static str {
        ["text", "json", "html", "latex"][self as usize]
    }

    pub fn from_name(name: &str) -> Option<Format> {
        Format::ALL.into_iter().find(|format| format.name() == name)
    }
}

/// What another algorithm makes of the same source. A page lets its reader switch to it.
pub type Alternative = (Algorithm, Result<Explanation, Refusal>);

pub fn render(explanation: &Explanation, format: Format, others: &[Alternative]) -> String {
    match format {
        Format::Text => text::render(explanation),
        Format::Json => format!("{}\n", json::escaped(&json::value(explanation))),
        Format::Html => html::render(explanation, others),
        Format::Latex => latex::render(explanation),
    }
}

/// Control characters, and those that reorder the text around them.
pub fn is_obeyed(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// `{'t1, 't3} = int`, for each class of variables.
fn classes(explanation: &Explanation) -> Vec<String> {
    let class = |(variables, ty): &(Vec<crate::Variable>, crate::Type)| {
        let names: Vec<String> = variables.iter().map(ToString::to_string).collect();
        format!("{{{}}} = {ty}", names.join(", "))
    };
    explanation.classes.iter().map(class).collect()
}

/// The lines of the user's text, whichever way they end.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r'))
}
