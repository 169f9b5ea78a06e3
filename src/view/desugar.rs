//! The `desugar` view: an O-Blaise program with its classes written as what they stand for.

use super::{Faults, Mark, Request};
use crate::locale::{Prose, Role};
use crate::program::Body;
use crate::source::{Diagnostic, Source, Span};

/// The changes that are marked.
const MARKED_CHANGES: usize = 300;

pub struct Desugaring {
    /// The same program, with no classes.
    pub plain: Source,
    /// What is replaced in the original, and what is new in `plain`.
    pub replaced: Vec<Mark>,
    pub added: Vec<Mark>,
    pub explanation: Prose,
}

pub fn build(request: &Request) -> Result<Desugaring, Faults> {
    let Body::Blaise(program) = &request.program()?.body else {
        return Err(Diagnostic::option("show", "only O-Blaise has classes to desugar").into());
    };
    let desugared = program.desugar().map_err(Clone::clone)?;
    let changes = || desugared.changes.iter().take(MARKED_CHANGES);
    let mark = |span: Span, side| (!span.is_empty()).then(|| Mark::new(span, Role::Side(side)));
    let explanation = if desugared.changes.is_empty() {
        Prose::from("The program has no classes and no objects, so it stays as it is.")
    } else {
        Prose::from("The ")
            .keyed(Role::Side(1), "sugar")
            .text(" gives way to ")
            .keyed(Role::Side(0), "plain code")
            .text(
                ": a class is a function, and `new` calls it. The function puts its routines in a \
                   record, names that `self`, runs the class's body and returns the record. \
                   The routines close over the call's variables, which are the object's state.",
            )
    };
    Ok(Desugaring {
        plain: Source::new(&desugared.text),
        replaced: changes().filter_map(|&(before, _)| mark(before, 1)).collect(),
        added: changes().filter_map(|&(_, after)| mark(after, 0)).collect(),
        explanation,
    })
}
