//! O-Blaise or CIL as a plain program, on standard input and output.

use super::output::Exit;
use crate::program::Program;
use crate::run::Semantics;
use crate::view::Request;

/// The options `steps` and `input`, if set, limit the run and stand for standard input.
pub fn run(
    _program: &Program,
    _semantics: Semantics,
    _request: &Request,
    _name: &str,
) -> Result<(), Exit> {
    Err(Exit::usage("this command is not built yet"))
}
