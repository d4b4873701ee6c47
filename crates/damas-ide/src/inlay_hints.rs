//! Types shown beside parameters and bindings, where none is written.

use damas_hir::nodes::{Dec, Expr, Function, Pat, PatId};
use damas_hir::{Meaning, Place, with_stack};
use damas_types::TypeId;
use text_size::{TextRange, TextSize};

use crate::item_view::ItemView;
use crate::snapshot::Snapshot;
use crate::{FileId, InlayConfig, InlayHint};

pub(crate) fn in_range(
    snapshot: &Snapshot,
    file: FileId,
    range: TextRange,
    config: &InlayConfig,
) -> Vec<InlayHint> {
    let mut found: Vec<InlayHint> = Vec::new();
    for placed in snapshot.file(file).document.items_touching(range) {
        if !placed.node.kind().may_hold_items() {
            Hints { view: &ItemView::new(snapshot, placed), config, range, found: &mut found }
                .item();
        }
    }
    found.sort_by_key(|hint| hint.offset);
    found
}

struct Hints<'a> {
    view: &'a ItemView<'a>,
    config: &'a InlayConfig,
    range: TextRange,
    found: &'a mut Vec<InlayHint>,
}

impl Hints<'_> {
    fn item(&mut self) {
        let body = self.view.body;
        for expr in body.exprs.values().filter(|_| self.config.lambda_parameters) {
            if let Expr::Fn(arms) = expr {
                arms.iter().for_each(|arm| self.variables(arm.pat));
            }
        }
        for dec in body.decs.values() {
            match dec {
                Dec::Fun { functions, .. } => {
                    functions.iter().for_each(|function| self.function(function))
                }
                Dec::Val { bindings, .. } if self.config.value_bindings => {
                    let untyped = bindings
                        .iter()
                        .filter(|b| !matches!(body.exprs[b.expr], Expr::Typed { .. }));
                    untyped.for_each(|binding| self.variables(binding.pat));
                }
                _ => {}
            }
        }
    }

    fn function(&mut self, function: &Function) {
        let Some(first) = function.clauses.first() else { return };
        for &parameter in first.parameters.iter().filter(|_| self.config.function_parameters) {
            let earlier: usize = self.found.len();
            self.variables(parameter);
            if self.found.len() > earlier {
                self.bracket_bare_name(parameter);
            }
        }
        let end = self.view.map.parameter_ends.iter().find(|end| end.0 == function.binder);
        if let Some(&(_, end)) = end.filter(|_| {
            self.config.function_results && function.clauses.iter().all(|c| c.result.is_none())
        }) {
            let view = self.view;
            self.add(view.start() + end, || {
                let ty: Option<TypeId> = view.inference().binder(function.binder);
                first
                    .parameters
                    .iter()
                    .try_fold(ty?, |ty, _| Some(view.inference().as_function(ty)?.1))
            });
        }
    }

    /// Shows `fun f x` as `fun f (x : int)`, since without parentheses the type would be the result's.
    fn bracket_bare_name(&mut self, parameter: PatId) {
        let range: TextRange = self.view.range(Place::Pat(parameter));
        let ancestors = self.view.node.descend_to(range.start()).0;
        if ancestors
            .iter()
            .rev()
            .nth(1)
            .is_some_and(|parent| parent.kind() == damas_syntax::SyntaxKind::FunHead)
            && matches!(self.view.body.pats[parameter], Pat::Name { .. })
        {
            let bracket = |offset: TextSize, label: &str| InlayHint {
                offset,
                label: label.to_owned(),
                padded: false,
                tooltip: None,
            };
            self.found.extend([bracket(range.start(), "("), bracket(range.end(), ")")]);
        }
    }

    fn variables(&mut self, id: PatId) {
        let view = self.view;
        with_stack(|| match &view.body.pats[id] {
            &Pat::Name { path, binder } => {
                let range: TextRange = view.range(Place::Binder(binder));
                if *view.resolution().meaning(path) == Meaning::Binds && !range.is_empty() {
                    self.add(range.end(), || view.inference().binder(binder));
                }
            }
            Pat::Missing | Pat::Wildcard | Pat::Literal(_) | Pat::Typed { .. } => {}
            Pat::Constructor { argument, .. } => {
                argument.iter().for_each(|&pat| self.variables(pat))
            }
            Pat::Record { fields, .. } => fields.iter().for_each(|field| self.variables(field.1)),
            Pat::Tuple(pats) | Pat::List(pats) | Pat::Vector(pats) | Pat::Or(pats) => {
                pats.iter().for_each(|&pat| self.variables(pat));
            }
            &Pat::Layered { variable, pat } => {
                if ![variable, pat]
                    .iter()
                    .any(|&part| matches!(view.body.pats[part], Pat::Typed { .. }))
                {
                    self.variables(variable);
                    self.variables(pat);
                }
            }
        });
    }

    /// Types are asked for only where the hint is in range.
    fn add(&mut self, offset: TextSize, ty: impl FnOnce() -> Option<TypeId>) {
        let ty: Option<TypeId> = self.range.contains_inclusive(offset).then(ty).flatten();
        let Some(whole) =
            ty.filter(|&ty| !self.view.inference().is_error(ty)).map(|ty| self.view.show(ty))
        else {
            return;
        };
        let is_cut: bool = whole.chars().count() > self.config.max_length;
        let label: String = match is_cut {
            true => {
                let kept: String =
                    whole.chars().take(self.config.max_length.saturating_sub(1)).collect();
                format!(": {}…", kept.trim_end())
            }
            false => format!(": {whole}"),
        };
        self.found.push(InlayHint {
            offset,
            label,
            padded: true,
            tooltip: is_cut.then_some(whole),
        });
    }
}
