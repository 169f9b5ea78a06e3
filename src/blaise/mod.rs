//! O-Blaise, a Pascal with closures and classes.

mod check;
mod derivation;
mod desugar;
pub(crate) mod failure;
mod faults;
pub(crate) mod input;
mod outline;
mod parse;
mod scopes;
mod syntax;
#[cfg(test)]
mod tests;
pub(crate) mod tree;
mod types;
mod vm;

pub(crate) use self::desugar::Desugared;
use crate::derivation::Derivation;
use crate::run::{Console, Outcome, Recording, Run, Scope};
use crate::source::{Branch, Diagnostic, Names, Source};

/// A program that parses, with what the type checker made of it.
pub(crate) struct Program {
    source: Source,
    syntax: syntax::Syntax,
    checked: check::Checked,
}

/// Parses and checks. Only a syntax error or a limit is an `Err`; type errors are [`Program::faults`].
pub(crate) fn parse(source: &Source) -> Result<Program, Diagnostic> {
    let syntax = parse::parse(source)?;
    let checked = check::check(source, &syntax);
    Ok(Program { source: source.clone(), syntax, checked })
}

impl Program {
    /// Every independent type error, in source order. A program with any does not run.
    pub(crate) fn faults(&self) -> &[Diagnostic] {
        &self.checked.faults
    }

    /// The typed tree, or the first type error.
    pub(crate) fn tree(&self) -> Result<&tree::Tree, &Diagnostic> {
        self.faults().first().map_or(Ok(&self.checked.tree), Err)
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }

    /// Runs under `static` or `dynamic`; with no `steps` there is no step limit.
    pub(crate) fn run(
        &self,
        scope: Scope,
        steps: Option<u64>,
        console: &mut dyn Console,
        recording: Option<&mut Recording>,
    ) -> Run {
        match self.tree() {
            Ok(tree) => vm::run(&self.source, tree, scope, steps, console, recording),
            Err(fault) => Outcome::Inapplicable(fault.message.clone()).into(),
        }
    }

    /// Whether a static run is seen, within `steps`, to come back to a state. Then it never ends.
    pub(crate) fn repeats(&self, steps: u64, console: &mut dyn Console) -> bool {
        self.tree().is_ok_and(|tree| vm::repeats(&self.source, tree, steps, console))
    }

    /// The program with functions and records for its classes and objects, or the first type error.
    pub(crate) fn desugar(&self) -> Result<Desugared, &Diagnostic> {
        self.tree().map(|_| desugar::desugar(self))
    }

    /// The typing derivation; for a program with faults, up to the first failing premise.
    pub(crate) fn derivation(&self) -> Derivation {
        derivation::derivation(self)
    }

    pub(crate) fn outline(&self) -> Vec<Branch> {
        outline::outline(&self.source, &self.syntax, &self.checked.news)
    }

    /// The names of values and of types. `result` and `self` refer to the name of their routine.
    pub(crate) fn names(&self) -> Names {
        self.checked.names.clone()
    }
}
