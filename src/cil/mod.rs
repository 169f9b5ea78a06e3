//! CIL: instructions, code generators, the text form and a machine.

mod assembly;
mod check;
mod effect;
mod execution;
mod generate;
mod instruction;
mod limits;
mod machine;
mod parse;
pub mod peephole;
mod print;
mod spelling;

pub use assembly::{Assembly, Class, Item, Line, Method, Role};
pub use check::check;
pub use execution::{Trace, run_blaise, run_expr, run_listing, trace};
pub use instruction::Op;
pub(crate) use machine::{Probe, Probed};

use crate::run::Given;
use crate::source::{Diagnostic, Fault, Source, Span};
use crate::{blaise, expr};

/// Whether to apply the [`peephole`] pass.
#[derive(Clone, Copy, PartialEq)]
pub enum Optimize {
    Yes,
    No,
}

/// Reads a whole `.il` file, or a bare list of instructions, and checks that it can run.
pub fn parse(source: &Source) -> Result<Assembly, Diagnostic> {
    if source.text().len() > limits::LISTING_BYTES {
        let message = format!("the listing is larger than {} MiB", limits::LISTING_BYTES >> 20);
        return Err(Diagnostic::new(Fault::Limit, Span::default(), message).hint("make it shorter"));
    }
    let assembly = parse::assembly(source.text())?;
    assembly.methods().try_for_each(|(_, method)| check(method).map(drop))?;
    machine::load(&assembly, &Given::default())?;
    Ok(assembly)
}

/// Fails if the program has no simple type. The given names become constants.
pub fn compile_expr(
    program: &expr::Program,
    given: &Given,
    optimize: Optimize,
) -> Result<Assembly, Diagnostic> {
    finish(generate::expr::generate(program, given)?, optimize)
}

/// An expression without functions as a bare list, which reads the given names when it runs.
pub fn compile_bare(program: &expr::Program, given: &Given) -> Result<String, Diagnostic> {
    Ok(generate::expr::bare_list(program, given)?.iter().map(|line| format!("{line}\n")).collect())
}

pub fn compile_blaise(
    program: &blaise::Program,
    optimize: Optimize,
) -> Result<Assembly, Diagnostic> {
    let tree = program.tree().map_err(Clone::clone)?;
    finish(generate::blaise::generate(tree, program.source())?.0, optimize)
}

fn finish(mut assembly: Assembly, optimize: Optimize) -> Result<Assembly, Diagnostic> {
    if optimize == Optimize::Yes {
        peephole::optimize(&mut assembly);
    }
    for method in assembly.methods_mut() {
        method.max_stack = Some(check(method)?.max);
    }
    Ok(assembly)
}
