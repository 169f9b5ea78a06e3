//! The `desugar` view: an O-Blaise program with its classes written as what they stand for.

use super::{Faults, Mark, Request};
use crate::locale::{Prose, Role, message};
use crate::program::Body;
use crate::source::{Diagnostic, Source, Span};

/// The changes that are marked.
const MARKED_CHANGES: usize = 300;

pub(crate) struct Desugaring {
    /// The same program, with no classes.
    pub(crate) plain: Source,
    /// What is replaced in the original, and what is new in `plain`.
    pub(crate) replaced: Vec<Mark>,
    pub(crate) added: Vec<Mark>,
    pub(crate) explanation: Prose,
}

pub(crate) fn build(request: &Request) -> Result<Desugaring, Faults> {
    let Body::Blaise(program) = &request.program()?.body else {
        return Err(Diagnostic::option("show", message!(desugar_only_blaise)).into());
    };
    let desugared = program.desugar().map_err(Clone::clone)?;
    let changes = || desugared.changes.iter().take(MARKED_CHANGES);
    let mark = |span: Span, side| (!span.is_empty()).then(|| Mark::new(span, Role::Side(side)));
    let explanation = if desugared.changes.is_empty() {
        message!(desugar_unchanged).into()
    } else {
        message!(desugar_explanation, before = Role::Side(1), after = Role::Side(0)).into()
    };
    Ok(Desugaring {
        plain: Source::new(&desugared.text),
        replaced: changes().filter_map(|&(before, _)| mark(before, 1)).collect(),
        added: changes().filter_map(|&(_, after)| mark(after, 0)).collect(),
        explanation,
    })
}
