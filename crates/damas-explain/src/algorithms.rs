//! The four algorithms. No one of them calls another.

mod constraints;
mod m;
mod principal;
mod w;

use damas_hir::Name;

use crate::recorder::{Recorder, Stop};
use crate::term::{Identifier, Term};
use crate::{Algorithm, Type};

/// The types that a term needs its free variables to have, if the algorithm finds them.
type Needs = Option<Vec<(Name, Type)>>;

pub(crate) fn run(
    algorithm: Algorithm,
    term: &Term,
    recorder: &mut Recorder,
) -> Result<(Needs, Type), Stop> {
    let (needs, ty): (Needs, Type) = match algorithm {
        Algorithm::W => (None, w::run(term, recorder)?),
        Algorithm::M => (None, m::run(term, recorder)?),
        Algorithm::Constraints => (None, constraints::run(term, recorder)?),
        Algorithm::Principal => {
            let (needs, ty) = principal::run(term, recorder)?;
            (Some(needs), ty)
        }
    };
    recorder.weigh(&ty)?;
    Ok((needs, ty))
}

fn type_of(variables: &[(Identifier, Type)], wanted: Option<Identifier>) -> Option<Type> {
    variables.iter().find(|(name, _)| Some(*name) == wanted).map(|(_, ty)| ty.clone())
}

fn types_of(variables: &[(Identifier, Type)]) -> Vec<Type> {
    variables.iter().map(|(_, ty)| ty.clone()).collect()
}
