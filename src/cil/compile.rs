//! From a program, or the text of a listing, to a listing that is verified.

use super::assembly::Assembly;
use super::verify::verify;
use super::{generate, limits, machine, peephole};
use crate::locale::message;
use crate::run::Given;
use crate::source::{Diagnostic, Fault, Source, Span};
use crate::{blaise, expr};

/// Whether to apply the [`peephole`] pass.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Optimize {
    Yes,
    No,
}

/// Reads a whole `.il` file, or a bare list of instructions, and checks that it can run.
pub(crate) fn parse(source: &Source) -> Result<Assembly, Diagnostic> {
    if source.text().len() > limits::LISTING_BYTES {
        let message = message!(cil_too_large, limit = limits::LISTING_BYTES >> 20);
        return Err(Diagnostic::new(Fault::Limit, Span::default(), message)
            .hint(message!(cil_shorten_hint)));
    }
    let mut assembly = super::parse::assembly(source.text())?;
    verify(&mut assembly)?;
    machine::load(&assembly, &Given::default())?;
    Ok(assembly)
}

/// Fails if the program has no simple type. The given names become constants.
pub(crate) fn compile_expr(
    program: &expr::Program,
    given: &Given,
    optimize: Optimize,
) -> Result<Assembly, Diagnostic> {
    finish(generate::expr::generate(program, given)?, optimize)
}

/// An expression without functions as a bare list, which reads the given names when it runs.
pub(crate) fn compile_bare(program: &expr::Program, given: &Given) -> Result<String, Diagnostic> {
    Ok(generate::expr::bare_list(program, given)?.iter().map(|line| format!("{line}\n")).collect())
}

/// Fails if the program is ill typed.
pub(crate) fn compile_blaise(
    program: &blaise::Program,
    optimize: Optimize,
) -> Result<Assembly, Diagnostic> {
    let tree = program.tree().map_err(Clone::clone)?;
    finish(generate::blaise::generate(tree, program.source())?.0, optimize)
}

/// Takes what a generator made.
pub(super) fn finish(mut assembly: Assembly, optimize: Optimize) -> Result<Assembly, Diagnostic> {
    if optimize == Optimize::Yes {
        peephole::optimize(&mut assembly);
    }
    verify(&mut assembly)?;
    Ok(assembly)
}
