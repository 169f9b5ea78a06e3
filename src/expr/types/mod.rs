//! The type systems: simple types, let-polymorphism, sign types and object types. Each is a list of [`rules`], and
//! one checker runs them all.

pub(crate) mod answer;
mod check;
mod context;
mod derivation;
pub(crate) mod equations;
mod generalise;
mod instance;
mod journal;
mod overloading;
#[cfg(test)]
mod poly_tests;
mod print;
mod problem;
mod rule;
mod rules;
mod schema;
pub(crate) mod signs;
mod store;
mod subject;
mod typing;

pub(crate) use check::check;
pub(crate) use rules::{Rules, System};
pub(crate) use store::{Shape, TypeId};
use subject::Subject;
pub(crate) use typing::{Typing, infer};

use super::Program;
use crate::run::Given;
use crate::source::Diagnostic;

/// The program's type, as it prints.
pub(crate) fn type_of(
    program: &Program,
    rules: Rules,
    given: &Given,
) -> Result<String, Diagnostic> {
    check(program, System::of(program.language, rules), given).verdict()
}
