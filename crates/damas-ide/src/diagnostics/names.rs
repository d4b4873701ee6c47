//! Errors of name resolution.

use damas_hir::nodes::Path;
use damas_hir::{NameProblem, NameProblemKind, Namespace, Place};
use text_size::{TextRange, TextSize};

use crate::Diagnostic;
use crate::item_view::ItemView;

pub(super) fn problem(view: &ItemView<'_>, problem: &NameProblem) -> Diagnostic {
    let (range, written): (TextRange, &str) =
        (view.narrow(problem.place), view.text(problem.place));
    match (&problem.kind, problem.place) {
        (&NameProblemKind::Unbound { segment }, Place::Path(path)) => unbound(&view.body.paths[path], segment, range),
        (NameProblemKind::Unbound { .. } | NameProblemKind::NotInSignature, _) => {
            Diagnostic::error("unbound-name", range, format!("the signature does not specify `{written}`"))
        }
        (NameProblemKind::NotAConstructor, _) => {
            Diagnostic::error("not-a-constructor", range, format!("`{written}` is not a constructor"))
                .note("A pattern is made of constructors, constants and new variables. It cannot call a function.")
        }
        (NameProblemKind::NotAnException, _) => {
            Diagnostic::error("not-a-constructor", range, format!("`{written}` is not an exception"))
        }
        (NameProblemKind::LayeredConstructor, _) => {
            let message = format!("`{written}` is a constructor, and only a variable can stand before `as`");
            Diagnostic::error("restricted-syntax", range, message)
        }
        (&NameProblemKind::RepeatedVariable { first }, _) => {
            Diagnostic::error("duplicate-name", range, format!("the variable `{written}` is bound twice here"))
                .link(view.spot(Place::Binder(first)), format!("the first `{written}`"))
        }
        (&NameProblemKind::RepeatedSpec { name, first }, _) => {
            Diagnostic::error("duplicate-name", range, format!("this signature specifies `{name}` twice"))
                .link(view.declaration(first), format!("the first `{name}`"))
        }
        (NameProblemKind::UnevenAlternatives, _) => {
            let message = format!("`{written}` is not bound by every alternative of this pattern");
            Diagnostic::error("restricted-syntax", range, message)
        }
    }
}

pub(super) fn noun(namespace: Namespace) -> &'static str {
    match namespace {
        Namespace::Value => "value",
        Namespace::Type => "type",
        Namespace::Structure => "structure",
        Namespace::Signature => "signature",
        Namespace::Functor => "functor",
    }
}

fn unbound(path: &Path, segment: usize, whole: TextRange) -> Diagnostic {
    let (namespace, name) = path
        .qualifiers
        .get(segment)
        .map_or((path.namespace, path.name), |&q| (Namespace::Structure, q));
    let owner: String = path.qualifiers[..segment]
        .iter()
        .map(|name| name.as_str())
        .collect::<Vec<&str>>()
        .join(".");
    let start: TextSize =
        whole.start() + TextSize::of(&owner) + TextSize::new(u32::from(segment > 0));
    let message: String = match segment {
        0 => format!("the {} `{name}` is not defined", noun(namespace)),
        _ => format!("`{owner}` has no {} `{name}`", noun(namespace)),
    };
    Diagnostic::error("unbound-name", TextRange::at(start, TextSize::of(name.as_str())), message)
}
