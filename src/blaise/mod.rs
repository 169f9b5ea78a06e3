//! O-Blaise, a Pascal with closures and classes.

use crate::run::{Console, Outcome, Recording, Run, Scope};
use crate::source::{Branch, Diagnostic, Names, Source};

/// A program that parses, with what the type checker made of it.
pub struct Program;

/// Parses and checks. Only a syntax error or a limit is an `Err`; type errors are [`Program::faults`].
pub fn parse(_source: &Source) -> Result<Program, Diagnostic> {
    Ok(Program)
}

impl Program {
    /// Every independent type error. A program with any does not run.
    pub fn faults(&self) -> &[Diagnostic] {
        &[]
    }

    /// Runs under `static` or `dynamic`; with no `steps` there is no step limit.
    pub fn run(
        &self,
        _scope: Scope,
        _steps: Option<u64>,
        _console: &mut dyn Console,
        _recording: Option<&mut Recording>,
    ) -> Run {
        Outcome::Inapplicable("not built yet".into()).into()
    }

    pub fn outline(&self) -> Vec<Branch> {
        Vec::new()
    }

    pub fn names(&self) -> Names {
        Names::default()
    }
}
