//! Hindley-Milner inference for one item. The submodules follow the rules of the Definition,
//! section 4.10, and cite them by number.
//!
//! Every phrase is checked against the type that its context expects, which may be a fresh
//! variable. So a mismatch shows at the smallest phrase that has it. After one, inference goes on.

mod conclusion;
mod datatypes;
mod declarations;
mod expressions;
mod finish;
mod patterns;
mod probe;
mod types;

use std::borrow::Cow;
use std::sync::OnceLock;

use damas_hir::nodes::{BinderId, ExprId, Literal, PatId, PathId, Root, TyId};
use damas_hir::{
    Body, Db, Def, Item, Meaning, Name, Place, Reference, Resolution, Unit, body, resolution,
};
use la_arena::ArenaMap;

pub(crate) use self::finish::Summary;
pub use self::probe::{missing_rows, required_type};
use crate::declared::{drafted, through};
use crate::inference::Local;
use crate::matches::PendingMatch;
use crate::primitives::{Primitives, primitives};
use crate::settle::Decisions;
use crate::solver::{Generation, Solver};
use crate::{Declared, Inference, Problem, ProblemKind, Reason, TypeId};

/// Infers an item: on its own, or in the light of what earlier items decided.
pub(crate) fn item(db: &dyn Db, item: Item, decisions: Option<&Decisions>) -> Inference {
    let mut checker: Checker<'_> = Checker::new(db, item, decisions);
    match checker.body.root {
        Root::Core(dec) => checker.dec(dec),
        _ => checker.module_sites(),
    }
    checker.finish()
}

pub(crate) struct Checker<'a> {
    pub db: &'a dyn Db,
    pub item: Item,
    pub unit: Unit,
    pub body: &'a Body,
    pub resolution: &'a Resolution,
    decisions: Option<&'a Decisions>,
    primitives: Option<&'a Primitives>,
    pub solver: Solver,
    exprs: ArenaMap<ExprId, TypeId>,
    pub pats: ArenaMap<PatId, TypeId>,
    types: ArenaMap<TyId, TypeId>,
    constructors: ArenaMap<PathId, TypeId>,
    pub binders: ArenaMap<BinderId, Local>,
    pub problems: Vec<Problem>,
    /// The explicit type variables in scope, innermost last.
    type_variables: Vec<(Name, TypeId)>,
    /// Set in a value specification, which quantifies whatever type variables it mentions.
    quantifying: Option<Generation>,
    /// Checked once the types are known.
    literals: Vec<(Place, &'a Literal, TypeId)>,
    matches: Vec<PendingMatch>,
    probe: Option<probe::Probe<'a>>,
}

/// The type that a phrase must have, and why.
#[derive(Clone, Copy)]
struct Expected {
    ty: TypeId,
    reason: Reason,
}

impl Expected {
    fn new(ty: TypeId, reason: Reason) -> Expected {
        Expected { ty, reason }
    }

    /// What is expected of a part of the phrase.
    fn part(self, ty: TypeId) -> Expected {
        Expected { ty, ..self }
    }
}

impl<'a> Checker<'a> {
    pub fn new(db: &'a dyn Db, item: Item, decisions: Option<&'a Decisions>) -> Checker<'a> {
        let body: &'a Body = body(db, item);
        Checker {
            db,
            item,
            unit: item.home(db).unit,
            body,
            resolution: resolution(db, item),
            decisions,
            primitives: None,
            solver: Solver::new(3 * body.exprs.len() + 2 * body.pats.len() + 2 * body.types.len()),
            exprs: ArenaMap::with_capacity(body.exprs.len()),
            pats: ArenaMap::with_capacity(body.pats.len()),
            types: ArenaMap::with_capacity(body.types.len()),
            constructors: ArenaMap::default(),
            binders: ArenaMap::with_capacity(body.binders.len()),
            problems: Vec::new(),
            type_variables: Vec::new(),
            quantifying: None,
            literals: Vec::new(),
            matches: Vec::new(),
            probe: None,
        }
    }

    /// Asked for late, because the items that declare the primitives are checked here too.
    pub fn primitives(&mut self) -> &'a Primitives {
        self.primitives.get_or_insert_with(|| primitives(self.db))
    }

    pub fn report(&mut self, place: Place, kind: ProblemKind) {
        self.problems.push(Problem { place, kind });
    }

    /// Requires the phrase at `place`, of type `found`, to fit its context.
    fn require(&mut self, place: Place, expected: Expected, found: TypeId) {
        if let Err(clash) = self.solver.unify(expected.ty, found) {
            let Expected { ty: expected, reason } = expected;
            self.report(place, ProblemKind::Mismatch { expected, found, clash, reason });
        }
    }

    /// The scheme of a value that another item declares.
    pub fn outer_value(&self, reference: &Reference) -> Cow<'a, Declared> {
        self.revised_value(reference)
            .unwrap_or_else(|| drafted(self.db, reference, Some(self.unit)))
    }

    pub fn revised_value(&self, reference: &Reference) -> Option<Cow<'a, Declared>> {
        let declared: Declared = self.decisions?.declared(reference.def)?;
        Some(through(self.db, Cow::Owned(declared), &reference.views))
    }

    pub fn instance(&mut self, declared: &Declared) -> TypeId {
        let ty: TypeId = self.solver.import(&declared.scheme, &[]);
        if let Some(decisions) = self.decisions.filter(|_| !self.solver.open_spines.is_empty()) {
            for clash in conclusion::adopt_spines(&mut self.solver, decisions) {
                self.report(Place::Item, ProblemKind::RecordConflict(clash));
            }
        }
        ty
    }

    /// Rule 2: a name has any instance of its scheme.
    fn value(&mut self, meaning: &Meaning) -> TypeId {
        match meaning {
            Meaning::Local(binder, _) => match self.binders.get(*binder) {
                Some(&Local::Value { ty, generation: Some(_), .. }) => self.solver.instantiate(ty),
                Some(&Local::Value { ty, .. }) => ty,
                _ => Solver::ERROR,
            },
            Meaning::Outer(reference, _) => {
                let declared: Cow<'a, Declared> = self.outer_value(reference);
                self.instance(&declared)
            }
            Meaning::Binds | Meaning::Unknown => Solver::ERROR,
        }
    }

    fn def(&self, binder: BinderId) -> Def {
        Def { item: self.item, binder }
    }

    fn into_inference(self) -> Inference {
        Inference {
            item: self.item,
            solver: self.solver,
            exprs: self.exprs,
            pats: self.pats,
            types: self.types,
            constructors: self.constructors,
            binders: self.binders,
            problems: self.problems,
            exports: Default::default(),
            summary: Summary::default(),
            decided_types: Vec::new(),
            decided_spines: Vec::new(),
            left_open: Vec::new(),
            variable_names: OnceLock::new(),
        }
    }
}
