//! CIL: instructions, code generators, the text form and a machine.

use crate::run::{Console, Given, Outcome, Run};
use crate::source::{Diagnostic, Source};
use crate::{blaise, expr};

/// A whole listing.
pub struct Assembly;

/// Reads a whole `.il` file, or a bare list of instructions.
pub fn parse(_source: &Source) -> Result<Assembly, Diagnostic> {
    Ok(Assembly)
}

/// Runs a listing written by hand. It ends in `Finished`, or in the `Value` that a bare list leaves.
pub fn run_listing(
    _assembly: &Assembly,
    _given: &Given,
    _steps: Option<u64>,
    _console: &mut dyn Console,
) -> Run {
    Outcome::Inapplicable("not built yet".into()).into()
}

/// The `cil` semantics of an expression program. A function's value is `<fun>`.
pub fn run_expr(_program: &expr::Program, _given: &Given, _steps: u64) -> Run {
    Outcome::Inapplicable("not built yet".into()).into()
}

/// The `cil` semantics of a well-typed O-Blaise program.
pub fn run_blaise(
    _program: &blaise::Program,
    _steps: Option<u64>,
    _console: &mut dyn Console,
) -> Run {
    Outcome::Inapplicable("not built yet".into()).into()
}
