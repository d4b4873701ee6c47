//! A small, printable copy of the lines around some labels, however large or odd the source is.

use std::ops::Range;

use damas_ide::{TextRange, TextSize};

use super::sources::Source;
use crate::terminal::printable;

const MAX_LINE_BYTES: usize = 400;
const BYTES_BEFORE_LABEL: usize = 100;
const MAX_LINES_APART: u32 = 20;
/// A label that is longer marks only its first lines.
const MAX_LINES_OF_LABEL: u32 = 40;

pub struct Excerpt {
    /// With LF line ends.
    pub text: String,
    pub first_line: u32,
    pub starts_mid_line: bool,
    /// Where each label lies in `text`.
    pub spans: Vec<Range<usize>>,
}

/// Whether two labels are close together, on lines that are shown whole.
pub fn can_share(source: &Source, one: TextRange, other: TextRange) -> bool {
    let lines = [one, other].map(|range| source.lines.line_of(range.start()));
    let length = |line| usize::from(source.lines.line_range(&source.text, line).len());
    lines[0].abs_diff(lines[1]) <= MAX_LINES_APART
        && lines.into_iter().all(|line| length(line) <= MAX_LINE_BYTES)
}

impl Excerpt {
    /// A long line is cut around the start of the first label.
    pub fn new(source: &Source, labels: &[TextRange]) -> Excerpt {
        let line_of = |offset| source.lines.line_of(offset);
        let last_line_of = |label: &TextRange| {
            line_of(label.end()).min(line_of(label.start()) + MAX_LINES_OF_LABEL)
        };
        let first_line = labels.iter().map(|label| line_of(label.start())).min().unwrap_or(0);
        let last_line = labels.iter().map(last_line_of).max().unwrap_or(0);
        let focus = labels.first().map_or(0, |label| label.start().into());

        let mut text = String::new();
        // For each line: the part of the source that is shown, and where that starts in `text`.
        let mut shown = Vec::new();
        for line in first_line..=last_line {
            let whole = Range::<usize>::from(source.lines.line_range(&source.text, line));
            let part = window(&source.text, whole.clone(), focus);
            text += if part.start > whole.start { "..." } else { "" };
            shown.push((part.clone(), text.len()));
            text += &printable(&source.text[part.clone()]);
            text += if part.end < whole.end { "...\n" } else { "\n" };
        }

        let locate = |offset: TextSize, line: u32| {
            let (part, start) = &shown[(line - first_line) as usize];
            let end =
                source.text.floor_char_boundary(usize::from(offset).clamp(part.start, part.end));
            start + printable(&source.text[part.start..end]).len()
        };
        let span = |label: &TextRange| {
            locate(label.start(), line_of(label.start()))..locate(label.end(), last_line_of(label))
        };
        let first_start = source.lines.line_range(&source.text, first_line).start();
        let starts_mid_line = shown[0].0.start > first_start.into();
        Excerpt { spans: labels.iter().map(span).collect(), text, first_line, starts_mid_line }
    }
}

fn window(text: &str, line: Range<usize>, focus: usize) -> Range<usize> {
    if line.len() <= MAX_LINE_BYTES {
        return line;
    }
    let focus = if (line.start..=line.end).contains(&focus) { focus } else { line.start };
    let start = text.floor_char_boundary(focus.saturating_sub(BYTES_BEFORE_LABEL).max(line.start));
    start..text.floor_char_boundary(line.end.min(start + MAX_LINE_BYTES))
}
