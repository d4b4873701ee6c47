//! Small changes that would make a suspect fit its context, and how likely each suspect is.

use damas_hir::nodes::{Expr, ExprId, LiteralKind, Pat};
use damas_hir::{Def, Environment, Lookup, Meaning, Name, Namespace, Place, Reference, Status};

use super::LooseEnd;
use crate::infer::Checker;
use crate::scheme::Head;
use crate::solver::Types;
use crate::{Classes, TypeId};

/// Suspects whose costs differ by no more than this are about as likely.
pub(super) const DOUBT: u32 = 6;

/// Names that are easily taken for one another.
const CONFUSABLE: &[&[&str]] = &[
    &["::", "@", "^", "+"],
    &["/", "div"],
    &["=", ":="],
    &["!", "not"],
    &["length", "size"],
    &["hd", "tl"],
    &["map", "app"],
    &["explode", "implode"],
    &["ord", "chr"],
    &["real", "floor"],
    &["concat", "List.concat", "implode"],
    &["Int.toString", "Real.toString", "Bool.toString", "str"],
    &["Int.max", "Real.max"],
    &["Int.min", "Real.min"],
    &["Array.sub", "Vector.sub", "String.sub", "List.nth"],
];

/// Functions that turn one type into another with no choice to make.
const CONVERSIONS: &[&str] = &["real", "!", "Int.toString", "Real.toString", "str"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Repair {
    /// Another name, in this one's place.
    Replace(&'static str),
    /// The same constant, written for this class.
    Respell(LiteralKind),
    /// A constructor, applied to the phrase.
    Construct(Name),
    Convert(&'static str),
    /// Square brackets around the phrase.
    Enlist,
    /// The phrase is a function, and its result fits once it has this many more arguments.
    Supply(usize),
    /// Two arguments or components, in each other's places.
    Swap(Place, Place),
    /// The components of this tuple, one after the other.
    Curry {
        tuple: ExprId,
    },
    /// The arguments from `first` to `last`, as one tuple.
    Uncurry {
        first: ExprId,
        last: ExprId,
    },
    /// Parentheses around the arguments from `first` to `last`.
    Group {
        first: ExprId,
        last: ExprId,
    },
    /// Parentheses around an infix operation whose left operand was taken by a function before it.
    GroupOperation {
        call: ExprId,
        right: ExprId,
    },
    /// `list @ [element]` for `list :: element`.
    Append {
        element: ExprId,
    },
}

/// Lower is likelier. A small phrase is likelier than a large one, a phrase that a small change
/// mends likelier than one that needs rewriting, and what the programmer wrote a type on least likely.
pub(super) fn cost(checker: &Checker<'_>, place: Place, repair: Option<&Repair>) -> u32 {
    let of_phrase: u32 = match place {
        Place::Expr(id) => match &checker.body.exprs[id] {
            Expr::Literal(_) => 6,
            // Cutting a function excuses whatever is wrong with its arguments, which proves little.
            Expr::Var(_) | Expr::Selector(_)
                if checker.is_operator(id) || !checker.spine(id).0.is_empty() =>
            {
                18
            }
            Expr::Var(path)
                if matches!(
                    checker.resolution.meaning(*path),
                    Meaning::Local(_, Status::Constructor) | Meaning::Outer(_, Status::Constructor)
                ) =>
            {
                10
            }
            Expr::Tuple(parts) | Expr::List(parts) if parts.is_empty() => 10,
            Expr::Var(_) => 12,
            Expr::Apply { .. } if !checker.spine(id).0.is_empty() => 20,
            Expr::Apply { .. } | Expr::Infix { .. } | Expr::List(_) | Expr::Selector(_) => 14,
            Expr::Tuple(_) | Expr::Record(_) | Expr::Fn(_) => 16,
            Expr::Typed { .. } => 26,
            _ => 22,
        },
        Place::Pat(id) => match &checker.body.pats[id] {
            Pat::Literal(_) => 8,
            Pat::Name { .. } if checker.is_variable_pattern(id) => 20,
            Pat::Typed { .. } => 26,
            _ => 14,
        },
        _ => 26,
    };
    match repair {
        None => of_phrase,
        Some(Repair::Append { .. } | Repair::Respell(_)) => 2,
        Some(
            Repair::Swap(..)
            | Repair::Curry { .. }
            | Repair::Uncurry { .. }
            | Repair::Group { .. }
            | Repair::GroupOperation { .. },
        ) => 3,
        Some(Repair::Replace(_)) => 4,
        Some(Repair::Construct(_) | Repair::Supply(_)) => of_phrase / 2,
        Some(Repair::Convert("real" | "!") | Repair::Enlist) => of_phrase * 3 / 4,
        // Nearly anything can be made a string, so that says little about where the mistake is.
        Some(Repair::Convert(_)) => of_phrase,
    }
}

impl Checker<'_> {
    pub(super) fn find_repair(
        &mut self,
        LooseEnd { place, expected, found }: LooseEnd,
    ) -> Option<Repair> {
        let expected: TypeId = expected.ty;
        let specific: Option<Repair> = match place {
            Place::Expr(id) => self.expression_repair(id, expected, found),
            Place::Pat(id) => match &self.body.pats[id] {
                Pat::Tuple(parts) => self
                    .swap_of(found, expected)
                    .map(|(i, j)| Repair::Swap(Place::Pat(parts[i]), Place::Pat(parts[j]))),
                _ => None,
            },
            _ => None,
        };
        specific.or_else(|| self.wrapping(place, expected, found))
    }

    fn fits(&mut self, expected: TypeId, found: TypeId) -> bool {
        self.solver.compare(expected, found).is_ok()
    }

    /// A fresh instance of the value that this text names just before the item.
    fn named(&mut self, written: &str) -> Option<TypeId> {
        let mut names: Vec<Name> = written.split('.').map(Name::new).collect();
        let key = (Namespace::Value, names.pop()?);
        let Lookup::Found(entity) =
            Environment::before(self.db, self.item).lookup_path(&names, key)
        else {
            return None;
        };
        Some(self.value(&Meaning::Outer(entity.reference(), Status::Plain)))
    }

    fn expression_repair(&mut self, id: ExprId, expected: TypeId, found: TypeId) -> Option<Repair> {
        match &self.body.exprs[id] {
            Expr::Literal(literal) => {
                let is_one_character: bool = literal.characters().len() == 1;
                let kind: LiteralKind = match literal.kind {
                    LiteralKind::Int => [LiteralKind::Real, LiteralKind::Word]
                        .into_iter()
                        .find(|&kind| self.admits(expected, kind))?,
                    LiteralKind::Real if literal.text.ends_with(".0") => LiteralKind::Int,
                    LiteralKind::String if is_one_character => LiteralKind::Char,
                    LiteralKind::Char => LiteralKind::String,
                    _ => return None,
                };
                self.admits(expected, kind).then_some(Repair::Respell(kind))
            }
            Expr::Tuple(parts) => {
                let swap = self
                    .swap_of(found, expected)
                    .map(|(i, j)| Repair::Swap(Place::Expr(parts[i]), Place::Expr(parts[j])));
                swap.or_else(|| self.currying(id))
            }
            Expr::Var(path) => {
                let written: String = self.body.paths[*path].to_string();
                let siblings = CONFUSABLE
                    .iter()
                    .filter(|group| group.contains(&written.as_str()))
                    .flat_map(|group| group.iter());
                self.append(id, &written, expected)
                    .or_else(|| self.call_repair(id, expected, found))
                    .or_else(|| self.operation_repair(id, expected, found))
                    .or_else(|| {
                        // With nothing known of its result, `::` fits most operands, which proves little.
                        let is_open: bool =
                            self.solver.as_arrow(expected).is_some_and(|(operands, result)| {
                                let unknown = |parts: &[TypeId]| {
                                    parts.iter().any(|&part| self.solver.is_undecided(part))
                                };
                                self.solver.is_undecided(result)
                                    && self
                                        .solver
                                        .head(operands)
                                        .is_some_and(|(_, parts)| unknown(parts))
                            });
                        let siblings = siblings.filter(|_| !is_open);
                        let mut fitting = siblings.filter(|&&name| {
                            self.named(name).is_some_and(|ty| self.fits(expected, ty))
                        });
                        fitting.next().map(|name| Repair::Replace(name))
                    })
            }
            Expr::Selector(_) | Expr::Fn(_) => self.call_repair(id, expected, found),
            _ => None,
        }
    }

    fn admits(&self, expected: TypeId, kind: LiteralKind) -> bool {
        self.solver.classes(expected).overlaps(Classes::of_literal(kind))
    }

    /// Two components of the tuple `given` that fit `wanted` once they change places.
    fn swap_of(&mut self, given: TypeId, wanted: TypeId) -> Option<(usize, usize)> {
        let (Head::Tuple, parts) = self.solver.head(given)? else { return None };
        let parts: Types = parts.into();
        self.find_swap(&parts, |checker, swapped| {
            let tuple: TypeId = checker.solver.tuple(swapped);
            checker.fits(wanted, tuple)
        })
    }

    fn find_swap(
        &mut self,
        parts: &[TypeId],
        mut mends: impl FnMut(&mut Self, &[TypeId]) -> bool,
    ) -> Option<(usize, usize)> {
        let count: usize = parts.len().min(8);
        (1..count).flat_map(|gap| (0..count - gap).map(move |i| (i, i + gap))).find(|&(i, j)| {
            let mut swapped: Types = parts.into();
            swapped.swap(i, j);
            mends(self, &swapped)
        })
    }

    fn curried(&mut self, parameters: &[TypeId], result: TypeId) -> TypeId {
        parameters.iter().rfold(result, |to, &from| self.solver.arrow(from, to))
    }

    /// The first `count` parameters of a function type, and what it then gives.
    fn uncurried(&self, mut ty: TypeId, count: usize) -> Option<(Types, TypeId)> {
        let mut parameters: Types = Types::new();
        for _ in 0..count {
            let (parameter, result) = self.solver.as_arrow(ty)?;
            parameters.push(parameter);
            ty = result;
        }
        Some((parameters, ty))
    }

    /// A tuple that stands where its first component would fit, in a call that then needs the others.
    fn currying(&mut self, tuple: ExprId) -> Option<Repair> {
        let is_call = |expr: &Expr| match *expr {
            Expr::Apply { function, argument } if argument == tuple => Some(function),
            _ => None,
        };
        let function: TypeId = self.expr_type(self.body.exprs.values().find_map(is_call)?)?;
        let (Head::Tuple, parts) = self.solver.head(self.expr_type(tuple)?)? else { return None };
        let (parts, result): (Types, TypeId) = (parts.into(), self.solver.fresh());
        let wanted: TypeId = self.curried(&parts, result);
        (parts.len() > 1 && self.fits(function, wanted)).then_some(Repair::Curry { tuple })
    }

    /// Rearranges the arguments of `function`, which has type `declared` and is used as `used`.
    fn call_repair(&mut self, function: ExprId, used: TypeId, declared: TypeId) -> Option<Repair> {
        let arguments: Vec<ExprId> = self.spine(function).0;
        let (given, result) =
            self.uncurried(used, arguments.len()).filter(|_| (1..=8).contains(&arguments.len()))?;
        let mends = |checker: &mut Self, parameters: &[TypeId]| {
            let call: TypeId = checker.curried(parameters, result);
            checker.fits(declared, call)
        };
        if let Some((i, j)) = self.find_swap(&given, mends) {
            return Some(Repair::Swap(Place::Expr(arguments[i]), Place::Expr(arguments[j])));
        }
        let with = |range: std::ops::RangeInclusive<usize>, part: &[TypeId]| {
            [&given[..*range.start()], part, &given[range.end() + 1..]].concat()
        };
        for (start, &first) in arguments.iter().enumerate() {
            if let (Expr::Tuple(parts), Some((Head::Tuple, types))) =
                (&self.body.exprs[first], self.solver.head(given[start]))
                && parts.len() > 1
                && let spread = with(start..=start, types)
                && mends(self, &spread)
            {
                return Some(Repair::Curry { tuple: first });
            }
            for (end, &last) in arguments.iter().enumerate().skip(start + 1) {
                // Both the inner call and the outer one must fit, with the same types.
                let inner_result: TypeId = self.solver.fresh();
                let inner: TypeId = self.curried(&given[start + 1..=end], inner_result);
                let outer: TypeId = self.curried(&with(start..=end, &[inner_result]), result);
                let (wanted, calls) = (
                    self.solver.tuple(&[given[start], declared]),
                    self.solver.tuple(&[inner, outer]),
                );
                if self.fits(wanted, calls) {
                    return Some(Repair::Group { first, last });
                }
                let tuple: TypeId = self.solver.tuple(&given[start..=end]);
                let takes_tuple = self
                    .uncurried(declared, start + 1)
                    .is_some_and(|(all, _)| self.solver.head(all[start]).is_some());
                if takes_tuple && mends(self, &with(start..=end, &[tuple])) {
                    return Some(Repair::Uncurry { first, last });
                }
            }
        }
        None
    }

    /// `f x + 1` for `f (x + 1)`: the operator suits the argument, and the call suits the context.
    fn operation_repair(
        &mut self,
        operator: ExprId,
        used: TypeId,
        declared: TypeId,
    ) -> Option<Repair> {
        let (call, right): (ExprId, ExprId) = self.operands(operator)?;
        let Expr::Apply { argument, .. } = self.body.exprs[call] else { return None };
        let (inner, result): (TypeId, TypeId) =
            (self.expr_type(argument)?, self.solver.as_arrow(used)?.1);
        let operands: TypeId = self.solver.tuple(&[inner, self.expr_type(right)?]);
        let operation: TypeId = self.solver.arrow(operands, inner);
        let wanted: TypeId = self.solver.tuple(&[declared, result]);
        let regrouped: TypeId = self.solver.tuple(&[operation, self.expr_type(call)?]);
        self.fits(wanted, regrouped).then_some(Repair::GroupOperation { call, right })
    }

    fn append(&mut self, operator: ExprId, written: &str, used: TypeId) -> Option<Repair> {
        let element: ExprId = self.operands(operator).filter(|_| written == "::")?.1;
        let (item, name) = (self.solver.fresh(), &self.primitives().list);
        let list: TypeId = self.solver.apply(name, &[item]);
        let operands: TypeId = self.solver.tuple(&[list, item]);
        let append: TypeId = self.solver.arrow(operands, list);
        let is_list: bool = self.solver.name_of(self.expr_type(element)?) == Some(name);
        (!is_list && self.fits(used, append)).then_some(Repair::Append { element })
    }

    /// Something around the phrase, or after it.
    fn wrapping(&mut self, place: Place, expected: TypeId, found: TypeId) -> Option<Repair> {
        // Anything would fit a variable, so that a change does is no evidence for it.
        if self.solver.is_undecided(expected) {
            return None;
        }
        let conversion: TypeId = self.solver.arrow(found, expected);
        if let Some(constructor) = self.fitting_constructor(expected, conversion) {
            return Some(Repair::Construct(constructor));
        }
        let name = &self.primitives().list;
        let list: TypeId = self.solver.apply(name, &[found]);
        if self.fits(expected, list) {
            return Some(Repair::Enlist);
        }
        if !matches!(place, Place::Expr(id) if self.spine(id).0.is_empty() && !self.is_operator(id))
        {
            return None;
        }
        let supplied = (1..=4).find(|&count| {
            self.uncurried(found, count).is_some_and(|(_, result)| {
                !self.solver.is_undecided(result) && self.fits(expected, result)
            })
        });
        supplied.map(Repair::Supply).or_else(|| {
            let mut fitting = CONVERSIONS
                .iter()
                .filter(|name| self.named(name).is_some_and(|ty| self.fits(conversion, ty)));
            fitting.next().map(|name| Repair::Convert(name))
        })
    }

    /// A constructor of the datatype `expected` that has the type `conversion`.
    fn fitting_constructor(&mut self, expected: TypeId, conversion: TypeId) -> Option<Name> {
        let name =
            self.solver.name_of(expected).filter(|name| name.attributes().is_datatype)?.clone();
        let Def { item, binder } = name.def();
        let declaring = self.version_of(item).0;
        let binding = declaring.datatype_bindings().find(|binding| binding.binder == binder)?;
        let carrying =
            binding.constructors.iter().filter(|constructor| constructor.1.is_some()).take(64);
        carrying.map(|constructor| (constructor.0, declaring.binders[constructor.0].name)).find_map(
            |(binder, spelling)| {
                let ty: TypeId = match item == self.item {
                    true => self.value(&Meaning::Local(binder, Status::Constructor)),
                    false if name.site().is_some() => self.named(spelling.as_str())?,
                    false => self.value(&Meaning::Outer(
                        Reference { def: Def { item, binder }, views: Default::default() },
                        Status::Constructor,
                    )),
                };
                (spelling.as_str() != "::"
                    && !self.solver.is_error(ty)
                    && self.fits(conversion, ty))
                .then_some(spelling)
            },
        )
    }
}
