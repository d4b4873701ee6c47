//! The values that cross this crate's boundary. Offsets count UTF-8 bytes.

use std::path::PathBuf;

use text_size::{TextRange, TextSize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub(crate) u32);

/// Where a file's text belongs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum FileSource {
    Disk(PathBuf),
    /// Text with no path, such as an untitled buffer or standard input, under the caller's name.
    Buffer(String),
    /// A module of the built-in libraries, under a relative path such as `structure/List.sml`.
    Library(String),
}

impl FileSource {
    /// The notation that the ending of the name says.
    pub fn notation(&self) -> crate::Notation {
        crate::Notation::of_file(match self {
            FileSource::Disk(path) => path,
            FileSource::Buffer(name) | FileSource::Library(name) => name.as_ref(),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileRange {
    pub file: FileId,
    pub range: TextRange,
}

/// The answer was abandoned, because the text changed or the caller cancelled it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

pub type Cancellable<T> = Result<T, Cancelled>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Hint,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub range: TextRange,
    pub severity: Severity,
    /// A stable word, such as `type-mismatch`.
    pub code: &'static str,
    /// Plain text. The first line stands alone; further lines give detail and advice.
    pub message: String,
    pub related: Vec<Related>,
    /// Not yet checked: it becomes a code action only if the declaration checks after it.
    pub(crate) fix: Option<Fix>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fix {
    pub title: String,
    pub edits: Vec<crate::TextEdit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Related {
    pub place: FileRange,
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    /// Blocks of SML: the declaration's scheme, then the type at this use where it differs.
    pub code: Vec<String>,
    /// The comment above the declaration: the user's own plain text, not markup.
    pub comment: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InlayConfig {
    pub lambda_parameters: bool,
    pub function_parameters: bool,
    pub function_results: bool,
    pub value_bindings: bool,
    /// Types longer than this many characters are cut.
    pub max_length: usize,
}

impl Default for InlayConfig {
    fn default() -> InlayConfig {
        InlayConfig {
            lambda_parameters: true,
            function_parameters: true,
            function_results: true,
            value_bindings: true,
            max_length: 30,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InlayHint {
    pub offset: TextSize,
    /// The text to show, such as `: int list`.
    pub label: String,
    /// Whether to leave a gap between the code and the label.
    pub padded: bool,
    /// The whole type, where the label is cut.
    pub tooltip: Option<String>,
    /// What accepting the hint writes: nothing, if the type cannot be written there.
    pub edits: Vec<crate::TextEdit>,
}

/// A value that a file declares, as `damas types` prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding {
    /// Qualified by its structures, as in `Stack.push`.
    pub name: String,
    pub ty: String,
}
