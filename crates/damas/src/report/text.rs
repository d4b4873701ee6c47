//! Diagnostics for people.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use damas_ide::{Diagnostic, FileId, Severity, TextRange};

use super::excerpt::{self, Excerpt};
use super::severity_name;
use super::sources::Sources;
use crate::terminal::printable;

const MAX_MESSAGE_LINE_BYTES: usize = 1000;

pub fn short(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let source = sources.get(sources.checked);
    let (line, column) = source.position(diagnostic.range.start());
    let (name, severity) = (printable(&source.name), severity_name(diagnostic.severity));
    let headline = message_lines(&diagnostic.message).next().unwrap_or_default();
    format!("{name}:{line}:{column}: {severity}[{}]: {headline}\n", diagnostic.code)
}

pub fn long(diagnostic: &Diagnostic, sources: &Sources, colour: bool) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Hint => Level::HELP.with_name("hint"),
    };
    let mut lines = message_lines(&diagnostic.message);
    let title = level.primary_title(lines.next().unwrap_or_default()).id(diagnostic.code);
    let mut group = Group::with_title(title);

    for (file, labels) in clusters(diagnostic, sources) {
        let source = sources.get(file);
        let excerpt = Excerpt::new(source, &labels.iter().map(|it| it.range).collect::<Vec<_>>());
        let (line, column) = source.position(labels[0].range.start());
        let annotations = labels.into_iter().zip(excerpt.spans).map(|(label, span)| {
            let kind =
                label.note.as_ref().map_or(AnnotationKind::Primary, |_| AnnotationKind::Context);
            kind.span(span).label(label.note)
        });
        let name = printable(&source.name);
        let snippet = Snippet::source(excerpt.text).line_start(excerpt.first_line as usize + 1);
        let snippet = snippet.annotations(annotations);
        group = if excerpt.starts_mid_line {
            // The renderer would count the column from the cut.
            let origin = Origin::path(name).line(line as usize).char_column(column as usize);
            group.element(origin).element(snippet)
        } else {
            group.element(snippet.path(name))
        };
    }

    let detail = lines.collect::<Vec<_>>().join("\n");
    if !detail.is_empty() {
        group = group.element(Level::NOTE.no_name().message(detail));
    }
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group]) + "\n\n"
}

struct Label {
    range: TextRange,
    /// `None` at the diagnostic's own place.
    note: Option<String>,
}

/// The labels, gathered into those that can share an excerpt. The diagnostic's own is first.
fn clusters(diagnostic: &Diagnostic, sources: &Sources) -> Vec<(FileId, Vec<Label>)> {
    let mut clusters = vec![(sources.checked, vec![Label { range: diagnostic.range, note: None }])];
    for related in &diagnostic.related {
        let (file, range) = (related.place.file, related.place.range);
        let note = Some(message_lines(&related.message).collect::<Vec<_>>().join("\n"));
        let near = clusters.iter_mut().find(|(other, labels)| {
            *other == file && excerpt::can_share(sources.get(file), labels[0].range, range)
        });
        match near {
            Some((_, labels)) => labels.push(Label { range, note }),
            None => clusters.push((file, vec![Label { range, note }])),
        }
    }
    clusters
}

fn message_lines(message: &str) -> impl Iterator<Item = String> {
    message.lines().map(|line| {
        let (kept, cut) = line.split_at(line.floor_char_boundary(MAX_MESSAGE_LINE_BYTES));
        printable(kept) + if cut.is_empty() { "" } else { "..." }
    })
}
