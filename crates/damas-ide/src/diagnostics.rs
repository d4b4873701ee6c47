//! Puts what each layer found into words and places.

mod mismatches;
mod modules;
mod names;
mod projects;
mod syntax;
mod types;

use damas_hir::{Def, Place};
use damas_types::troubled_items;
use text_size::{TextRange, TextSize};

use crate::item_view::ItemView;
use crate::projects::Role;
use crate::snapshot::{File, Snapshot};
use crate::{Diagnostic, FileId, FileRange, Related, Severity};

/// More than this many in one file help nobody, and slow the editor down.
const MAX_DIAGNOSTICS: usize = 1_000;

pub(crate) fn of_file(snapshot: &Snapshot, id: FileId) -> Vec<Diagnostic> {
    let file: &File = snapshot.file(id);
    let mut found: Vec<Diagnostic> =
        file.document.parse.errors.iter().map(|error| syntax::parse_error(file, error)).collect();
    let troubled =
        file.document.place_all(&snapshot.db, &troubled_items(&snapshot.db, file.document.unit));
    let mut errors: usize = 0;
    for placed in troubled {
        let view: ItemView<'_> = ItemView::new(snapshot, placed);
        let earlier: usize = found.len();
        found.extend(
            view.map.faults.iter().filter_map(|fault| syntax::fault(&view, fault, file.extensions)),
        );
        if !view.body.is_broken {
            found.extend(
                view.resolution()
                    .problems
                    .iter()
                    .take(MAX_DIAGNOSTICS + 1)
                    .map(|p| names::problem(&view, p)),
            );
            let problems = view.inference().problems.iter().take(MAX_DIAGNOSTICS + 1);
            found.extend(
                problems.filter_map(|problem| types::problem(&view, problem, file.extensions)),
            );
        }
        errors += found[earlier..]
            .iter()
            .filter(|diagnostic| diagnostic.severity == Severity::Error)
            .count();
        if errors > MAX_DIAGNOSTICS {
            break;
        }
    }
    let role: Option<&Role> = snapshot.layout.role(id);
    projects::advise_on_extensions(role, &mut found);
    if let Some(role) = role {
        found.extend(projects::problems(snapshot, file, role));
        projects::apply_levels(role, &mut found);
    }
    limit(&mut found);
    found.sort_by_key(|diagnostic| (diagnostic.range.start(), diagnostic.range.end()));
    found.dedup();
    found
}

/// Keeps the first errors, then the first warnings, and says that there are more.
fn limit(found: &mut Vec<Diagnostic>) {
    found.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.range.start()));
    if let Some(&Diagnostic { range, severity, .. }) = found.get(MAX_DIAGNOSTICS) {
        found.truncate(MAX_DIAGNOSTICS);
        let message: String = format!(
            "only {MAX_DIAGNOSTICS} diagnostics are shown for one file, and there are more"
        );
        found.push(Diagnostic {
            severity,
            ..Diagnostic::error("too-many-diagnostics", range, message)
        });
    }
}

impl Diagnostic {
    fn error(code: &'static str, range: TextRange, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            range,
            severity: Severity::Error,
            code,
            message: message.into(),
            related: Vec::new(),
        }
    }

    fn warning(code: &'static str, range: TextRange, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(code, range, message) }
    }

    fn note(mut self, sentence: impl AsRef<str>) -> Diagnostic {
        self.message = format!("{}\n{}", self.message, sentence.as_ref());
        self
    }

    /// Adds a related place, unless it is in a built-in library.
    fn link(mut self, place: Option<FileRange>, message: impl Into<String>) -> Diagnostic {
        self.related.extend(place.map(|place| Related { place, message: message.into() }));
        self
    }
}

impl ItemView<'_> {
    /// The place's range, cut to its first line so that a squiggle never covers a screenful.
    fn narrow(&self, place: Place) -> TextRange {
        let line: &str = self.text(place).split(['\n', '\r']).next().unwrap_or_default();
        TextRange::at(self.range(place).start(), TextSize::of(line.trim_end()))
    }

    fn spot(&self, place: Place) -> Option<FileRange> {
        Some(FileRange { range: self.narrow(place), ..self.file_range(place)? })
    }

    fn declaration(&self, def: Def) -> Option<FileRange> {
        self.snapshot.declaration(def)
    }

    /// The place's text in backquotes if it is short, or else `otherwise`.
    fn quoted(&self, place: Place, otherwise: &str) -> String {
        let text: &str = self.text(place);
        let is_short: bool = (1..=30).contains(&text.len()) && !text.contains(['\n', '\r']);
        if is_short { format!("`{text}`") } else { otherwise.to_owned() }
    }
}

/// "`a`", "`a` or `b`", "`a`, `b` or `c`".
fn listed<T: std::fmt::Display>(names: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    joined(names.into_iter().map(|name| format!("`{name}`")).collect(), conjunction)
}

fn joined(mut parts: Vec<String>, conjunction: &str) -> String {
    const MAX_LISTED: usize = 12;
    if parts.len() > MAX_LISTED {
        let more: usize = parts.drain(MAX_LISTED - 1..).count();
        parts.push(format!("{more} more"));
    }
    match parts.split_last() {
        Some((last, others)) if !others.is_empty() => {
            format!("{} {conjunction} {last}", others.join(", "))
        }
        _ => parts.concat(),
    }
}

/// "1 argument", "2 arguments".
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
