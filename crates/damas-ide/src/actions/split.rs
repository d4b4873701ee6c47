//! Replaces an arm or clause by one for each constructor that a variable in it can match.

use damas_hir::nodes::{BinderId, Expr, Pat, PatId};
use damas_hir::{Entity, Environment, Key, Meaning, Name, Namespace, Place, Shape};
use damas_syntax::Node;
use damas_syntax::SyntaxKind::*;
use damas_types::Scheme;
use text_size::{TextRange, TextSize};

use super::arms::{open_ended_body, rows_of, separator};
use crate::item_view::ItemView;
use crate::snapshot::Snapshot;
use crate::{Action, ActionKind, FileEdits, FileRange, TextEdit};

pub(super) fn action(snapshot: &Snapshot, place: FileRange) -> Option<Action> {
    let view: ItemView<'_> = super::item_at(snapshot, place).filter(|view| !view.body.is_broken)?;
    let (id, variable) = variable_at(&view, place.range.start())?;
    let range: TextRange = view.range(Place::Pat(id));
    let path: Vec<Node<'_>> = view.node.descend_to(range.start()).0;
    let depth: usize =
        path.iter().rposition(|node| matches!(node.kind(), Arm | FunClause | ValBind))?;
    let (row, text): (Node<'_>, &str) = (path[depth], &snapshot.file(place.file).text);
    let holder = path[..path.len() - 1].last()?.kind();
    if row.kind() == ValBind
        || path[depth..].iter().any(|node| matches!(node.kind(), AsPat | OrPat))
    {
        return None;
    }
    let rows: Vec<Node<'_>> = rows_of(path[depth - 1]);
    let index: usize = rows.iter().position(|it| it.range() == row.range())?;
    let is_used = |binder: BinderId| {
        view.body.exprs.values().any(|expr| {
            matches!(*expr, Expr::Var(path) if matches!(*view.resolution().meaning(path), Meaning::Local(own, _) if own == binder))
        })
    };
    let is_pun: bool = path.last()?.kind() == PunnedPatRow;
    let kept: Option<Name> =
        variable.filter(|&binder| is_used(binder)).map(|binder| view.name(binder));
    let written = |pattern: &str| {
        let needs_brackets: bool =
            pattern.contains(' ') && !is_pun && matches!(holder, FunHead | FlatPat | TypedPat)
                || is_pun && path[path.len() - 1].token(Colon).is_some();
        let label: String = if is_pun { format!("{} = ", &text[range]) } else { String::new() };
        let new: String =
            if needs_brackets { format!("{label}({pattern})") } else { label + pattern };
        let mut edits: Vec<TextEdit> = vec![TextEdit::replace(range, new)];
        if let Some(body) = open_ended_body(row) {
            edits.extend([TextEdit::insert(body.start(), "("), TextEdit::insert(body.end(), ")")]);
        }
        edits.iter_mut().for_each(|edit| edit.range -= row.range().start());
        FileEdits { file: place.file, edits }.apply(&text[row.range()])
    };
    let covered: Vec<Name> = covered(&view, &rows[..index], row, range);
    let cases = constructors(&view, id)?.into_iter().filter(|(name, _)| !covered.contains(name));
    let cases: Vec<String> = cases
        .map(|(_, pattern)| {
            written(&kept.map_or(pattern.clone(), |name| format!("{name} as {pattern}")))
        })
        .collect();
    let edit = TextEdit::replace(row.range(), cases.join(&separator(text, &rows)));
    let title: String = format!("Split `{}` into its constructors", &text[range]);
    (!cases.is_empty()).then(|| Action::editing(ActionKind::Rewrite, title, place.file, vec![edit]))
}

/// The variable or wildcard of a pattern.
fn variable_at(view: &ItemView<'_>, offset: TextSize) -> Option<(PatId, Option<BinderId>)> {
    let mut near = view
        .body
        .pats
        .iter()
        .filter(|(id, _)| view.range(Place::Pat(*id)).contains_inclusive(offset));
    near.find_map(|(id, pat)| match *pat {
        Pat::Wildcard => Some((id, None)),
        Pat::Name { path, binder } if *view.resolution().meaning(path) == Meaning::Binds => {
            Some((id, Some(binder)))
        }
        _ => None,
    })
}

/// The constructors that earlier rows match in full, where a row is the variable and nothing else.
fn covered(
    view: &ItemView<'_>,
    earlier: &[Node<'_>],
    row: Node<'_>,
    variable: TextRange,
) -> Vec<Name> {
    let outermost = |row: Node<'_>| {
        let patterns: Vec<Node<'_>> = match row.node(FunHead) {
            Some(head) => head.nodes().skip(1).collect(),
            None => row.nodes_where(|kind| kind.is_pat()).collect(),
        };
        let [only] = patterns[..] else { return None };
        let inside = view
            .body
            .pats
            .iter()
            .map(|(id, _)| id)
            .filter(|&id| only.range().contains_range(view.range(Place::Pat(id))));
        inside.last()
    };
    if outermost(row).is_none_or(|id| view.range(Place::Pat(id)) != variable) {
        return Vec::new();
    }
    let always_matches = |pat: PatId| {
        let mut all: bool = true;
        view.body.walk_pat(pat, &mut |inner| {
            all &= match view.body.pats[inner] {
                Pat::Name { path, .. } => *view.resolution().meaning(path) == Meaning::Binds,
                Pat::Wildcard
                | Pat::Tuple(_)
                | Pat::Record { .. }
                | Pat::Typed { .. }
                | Pat::Layered { .. } => true,
                _ => false,
            }
        });
        all
    };
    Vec::from_iter(earlier.iter().filter_map(|&row| match view.body.pats[outermost(row)?] {
        Pat::Name { path, .. } => Some(view.body.paths[path].name),
        Pat::Constructor { path, argument } if argument.is_none_or(always_matches) => {
            Some(view.body.paths[path].name)
        }
        Pat::List(ref elements) if elements.is_empty() => Some(Name::new("nil")),
        _ => None,
    }))
}

/// Each constructor of a pattern's type, with a pattern for it that is valid there.
fn constructors(view: &ItemView<'_>, pat: PatId) -> Option<Vec<(Name, String)>> {
    let ty: Scheme = view.inference().show(view.inference().pat(pat)?);
    let written: String = view.printer().type_name(ty.head_name()?);
    let mut qualifiers: Vec<Name> = written.split('.').map(Name::new).collect();
    let last: Name = qualifiers.pop()?;
    let environment: Environment<'_> = Environment::at(view.db, view.item, Place::Pat(pat));
    let datatype: Entity = environment.lookup_path(&qualifiers, (Namespace::Type, last)).found()?;
    let members: Shape = datatype.shape().filter(|_| {
        view.scheme(&datatype.reference()).is_some_and(|it| it.as_name() == ty.head_name())
    })?;
    let pattern = |(key, constructor): (Key, Entity)| {
        let leads_there = |path: &&[Name]| {
            environment
                .lookup_path(path, key)
                .found()
                .is_some_and(|it| it.reference() == constructor.reference())
        };
        let prefix: String = [&[][..], &qualifiers]
            .into_iter()
            .find(leads_there)?
            .iter()
            .map(|name| format!("{name}."))
            .collect();
        let carries: bool = view.scheme(&constructor.reference())?.as_function().is_some();
        let is_symbolic: bool =
            prefix.is_empty() && !key.1.as_str().starts_with(char::is_alphabetic);
        Some((
            key.1,
            match key.1.as_str() {
                "nil" => "[]".to_owned(),
                "::" => "_ :: _".to_owned(),
                name => format!(
                    "{}{name}{}",
                    if is_symbolic { "op " } else { &prefix },
                    if carries { " _" } else { "" }
                ),
            },
        ))
    };
    members.iter().map(pattern).collect()
}
