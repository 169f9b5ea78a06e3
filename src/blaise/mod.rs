//! O-Blaise, a Pascal with closures and classes.

mod check;
pub mod failure;
mod faults;
pub mod input;
mod outline;
mod parse;
mod scopes;
mod syntax;
pub mod tree;
mod types;

use crate::run::{Console, Outcome, Recording, Run, Scope};
use crate::source::{Branch, Diagnostic, Names, Source};

/// A program that parses, with what the type checker made of it.
pub struct Program {
    source: Source,
    syntax: syntax::Syntax,
    checked: check::Checked,
}

/// Parses and checks. Only a syntax error or a limit is an `Err`; type errors are [`Program::faults`].
pub fn parse(source: &Source) -> Result<Program, Diagnostic> {
    let syntax = parse::parse(source)?;
    let checked = check::check(source, &syntax);
    Ok(Program { source: source.clone(), syntax, checked })
}

impl Program {
    /// Every independent type error, in source order. A program with any does not run.
    pub fn faults(&self) -> &[Diagnostic] {
        &self.checked.faults
    }

    /// The typed tree, or the first type error.
    pub fn tree(&self) -> Result<&tree::Tree, &Diagnostic> {
        self.faults().first().map_or(Ok(&self.checked.tree), Err)
    }

    pub fn source(&self) -> &Source {
        &self.source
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
        outline::outline(&self.source, &self.syntax)
    }

    /// The names of values and of types. `result` and `self` refer to the name of their routine.
    pub fn names(&self) -> Names {
        self.checked.names.clone()
    }
}
