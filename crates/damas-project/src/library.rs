//! The built-in libraries: SML signature text, embedded in the binary and cut into chunks.
//!
//! A chunk starts at a line that begins with `signature `, `structure ` or `functor `, together
//! with the comment directly above it, and declares exactly one name. So a checker can elaborate
//! only the chunks that a program mentions. The text is Standard ML, except that:
//!
//! - `structure S : SIG` and `functor F (...) : SIG` have no body, and ascribe opaquely;
//! - the members of the structure `TopLevel` are in scope everywhere;
//! - names that end in `_` are helpers that programs cannot see;
//! - the values of `SAdditions_` are those that SML/NJ adds to the Basis structure `S`.

use std::sync::LazyLock;

use crate::paths::ProjectKind;

/// Ends the name of a helper that adds values to the Basis structure that it is named after.
pub const ADDITIONS: &str = "Additions_";

/// The namespace that a chunk declares its name in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum ModuleKind {
    Structure,
    Signature,
    Functor,
}

impl ModuleKind {
    /// The reserved word that starts a declaration of this kind.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Structure => "structure",
            Self::Signature => "signature",
            Self::Functor => "functor",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Library {
    /// The Standard ML Basis Library.
    Basis,
    /// The Util library of SML/NJ: `$/smlnj-lib.cm`, which MLton ships too.
    SmlNjUtil,
    /// What the parsers that ML-Yacc generates need.
    MlYacc,
    /// The structure `MLton` and its signatures.
    MLton,
    /// `SMLofNJ`, and the rest that SML/NJ adds to the Basis or offers at its top level.
    SmlNj,
    /// The structure `Unsafe` and its signatures.
    Unsafe,
    /// The structure `PolyML`, and Poly/ML's other extensions.
    PolyMl,
    /// The prelude of Mini-ML, which no SML program sees.
    MiniMl,
}

impl Library {
    /// What a project file lists to get the library, if its compiler has it.
    pub fn path_in(self, project: ProjectKind) -> Option<&'static str> {
        let (ml_basis, cm): (&str, Option<&str>) = match self {
            Library::Basis => ("$(SML_LIB)/basis/basis.mlb", Some("$/basis.cm")),
            Library::SmlNj => ("$(SML_LIB)/basis/sml-nj.mlb", Some("$/basis.cm")),
            Library::Unsafe => ("$(SML_LIB)/basis/unsafe.mlb", Some("$/basis.cm")),
            Library::MLton => ("$(SML_LIB)/basis/mlton.mlb", None),
            Library::SmlNjUtil => {
                ("$(SML_LIB)/smlnj-lib/Util/smlnj-lib.mlb", Some("$/smlnj-lib.cm"))
            }
            Library::MlYacc => ("$(SML_LIB)/mlyacc-lib/mlyacc-lib.mlb", Some("$/ml-yacc-lib.cm")),
            Library::PolyMl | Library::MiniMl => return None,
        };
        if project == ProjectKind::Cm { cm } else { Some(ml_basis) }
    }
}

/// The declaration of one structure, signature or functor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Chunk {
    pub library: Library,
    pub kind: ModuleKind,
    pub name: &'static str,
    /// The declaration, with the comment above it and the blank lines below.
    pub text: &'static str,
}

/// The chunks of every library. Each mentions only chunks that come before it.
pub fn chunks() -> &'static [Chunk] {
    static CHUNKS: LazyLock<Vec<Chunk>> =
        LazyLock::new(|| files().flat_map(|(library, file)| cut(library, file)).collect());
    &CHUNKS
}

/// In dependency order.
fn files() -> impl Iterator<Item = (Library, &'static str)> {
    [
        (Library::Basis, BASIS),
        (Library::SmlNj, SMLNJ),
        (Library::Unsafe, UNSAFE),
        (Library::SmlNjUtil, SMLNJ_UTIL),
        (Library::MlYacc, ML_YACC),
        (Library::MLton, MLTON),
        (Library::PolyMl, POLYML),
        (Library::MiniMl, MINI_ML),
    ]
    .into_iter()
    .flat_map(|(library, files)| files.iter().map(move |&file| (library, file)))
}

macro_rules! embed {
    ($folder:literal: $($file:literal),* $(,)?) => {
        &[$(include_str!(concat!("../library/", $folder, "/", $file, ".sml"))),*]
    };
}

const BASIS: &[&str] = embed!("basis":
    "top_level",
    "core_types",
    "general",
    "list",
    "integer",
    "word",
    "real",
    "vector",
    "array",
    "mono_signatures",
    "text",
    "mono_text",
    "mono_bool",
    "mono_integer",
    "mono_word",
    "mono_real",
    "bytes",
    "time",
    "os",
    "prim_io",
    "stream_io",
    "imperative_io",
    "posix_process",
    "posix_files",
    "posix_tty",
    "posix",
    "net_db",
    "socket",
    "windows",
    "sml90",
    "odd_sizes",
);
const SMLNJ: &[&str] = embed!("smlnj": "smlnj", "interactive", "proposals", "additions");
const UNSAFE: &[&str] = embed!("unsafe": "unsafe");
const SMLNJ_UTIL: &[&str] = embed!("smlnj_util":
    "keys",
    "atom",
    "maps",
    "sets",
    "hashing",
    "hash_tables",
    "arrays",
    "sorting",
    "queues",
    "containers",
    "formatting",
    "parsing",
    "numbers",
    "encodings",
    "system",
);
const ML_YACC: &[&str] = embed!("ml_yacc": "tables", "parsers");
const MLTON: &[&str] = embed!("mlton": "values", "memory", "control", "system", "mlton");
const POLYML: &[&str] = embed!("polyml": "threads", "containers", "polyml");
const MINI_ML: &[&str] = embed!("mini_ml": "prelude");

fn cut(library: Library, file: &'static str) -> Vec<Chunk> {
    let mut heads = Vec::new();
    let mut comment_start = None;
    let mut offset = 0;
    for line in file.split_inclusive('\n') {
        if let Some((kind, name)) = declared_by(line) {
            heads.push((comment_start.take().unwrap_or(offset), kind, name));
        } else if line.starts_with("(*") {
            comment_start.get_or_insert(offset);
        } else if line.trim_ascii_end().is_empty() {
            comment_start = None;
        }
        offset += line.len();
    }
    let ends = heads.iter().skip(1).map(|&(start, ..)| start).chain([file.len()]);
    heads
        .iter()
        .zip(ends)
        .map(|(&(start, kind, name), end)| Chunk { library, kind, name, text: &file[start..end] })
        .collect()
}

/// What a line declares, if it starts a chunk.
fn declared_by(line: &str) -> Option<(ModuleKind, &str)> {
    [ModuleKind::Structure, ModuleKind::Signature, ModuleKind::Functor].into_iter().find_map(
        |kind| {
            let rest = line.strip_prefix(kind.keyword())?.strip_prefix(' ')?;
            Some((kind, rest.split(|c| !is_name_char(c)).next()?))
        },
    )
}

fn is_name_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '\''
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn cuts_at_unindented_declarations_and_keeps_comments_with_them() {
        let signature = "signature A = sig\n  structure B : C\nend\n\n";
        let structure = "(* One\n   two. *)\n(* Three. *)\nstructure D : A\n";
        let functor = "functor F(X : A) : A";
        let file = [signature, structure, functor].concat().leak();
        let found: Vec<_> =
            cut(Library::Basis, file).iter().map(|c| (c.kind, c.name, c.text)).collect();
        assert_eq!(
            found,
            [
                (ModuleKind::Signature, "A", signature),
                (ModuleKind::Structure, "D", structure),
                (ModuleKind::Functor, "F", functor),
            ]
        );
    }

    #[test]
    fn chunks_cover_the_text() {
        let joined: String = chunks().iter().map(|chunk| chunk.text).collect();
        let whole: String = files().map(|(_, file)| file).collect();
        assert!(joined == whole, "some text belongs to no chunk");
    }

    #[test]
    fn every_file_is_embedded() {
        let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/library")).unwrap();
        let on_disk = folders.flat_map(|folder| folder.unwrap().path().read_dir().unwrap());
        assert_eq!(on_disk.count(), files().count());
    }

    #[test]
    fn names_are_unique_in_their_namespace() {
        let mut seen = HashSet::new();
        for chunk in chunks() {
            assert!(seen.insert((chunk.kind, chunk.name)), "{} is declared twice", chunk.name);
        }
    }

    /// This also rules out cycles, which lazy elaboration could not resolve.
    #[test]
    fn chunks_mention_only_earlier_chunks() {
        let mut earlier = HashSet::new();
        for chunk in chunks() {
            for (kind, name) in mentioned_by(chunk) {
                assert!(earlier.contains(&(kind, name)), "{} needs {name} first", chunk.name);
            }
            earlier.insert((chunk.kind, chunk.name));
        }
    }

    /// The signatures, and the structures other than its own parts, that a chunk names.
    fn mentioned_by(chunk: &Chunk) -> Vec<(ModuleKind, &'static str)> {
        let code =
            chunk.text.split("(*").map(|part| part.split_once("*)").map_or(part, |(_, code)| code));
        let words: Vec<_> = code
            .flat_map(|code| code.split(|c: char| c.is_whitespace() || "(){},".contains(c)))
            .filter(|word| !word.is_empty() && !word.starts_with('\''))
            .collect();
        // A substructure or a functor's parameter.
        let is_own = |name| words[2..].windows(2).any(|pair| pair == [name, ":"]);
        let is_module = |word: &str| word.starts_with(|c: char| c.is_ascii_uppercase());
        let mut mentioned = Vec::new();
        for pair in words.windows(2).filter(|pair| is_module(pair[1])) {
            match (pair[0], pair[1].split_once('.')) {
                // `where type A.t` names a substructure of the signature on its left.
                ("type", _) => {}
                (_, Some((root, _))) if !is_own(root) => {
                    mentioned.push((ModuleKind::Structure, root))
                }
                (":" | "include", None) => mentioned.push((ModuleKind::Signature, pair[1])),
                _ => {}
            }
        }
        if let ["structure", _, "=", original] = words[..] {
            mentioned.push((ModuleKind::Structure, original));
        }
        mentioned
    }
}
