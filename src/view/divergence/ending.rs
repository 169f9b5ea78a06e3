//! Divergences that show only in how the runs end.

use super::names;
use super::pair::{Divergence, Pair, QUOTED_CHARS, Side};
use crate::expr::{Expr, alpha};
use crate::locale::{Argument, Prose, Role, message};
use crate::run::{Limit, Outcome};
use crate::source::words;
use crate::view::Mark;

/// Both give a function, and the two are not the same one.
pub(super) fn functions(pair: &Pair) -> Option<Divergence> {
    let [ours, theirs] = &pair.sides;
    let clash =
        alpha::compare(ours.execution.function.as_ref()?, theirs.execution.function.as_ref()?)
            .err()?;
    let is_name = |term: &&Expr| term.as_name().is_some();
    let open = clash.terms.into_iter().find(|term| !term.is_leaf());
    let at = clash.terms.into_iter().find(is_name).or(open).unwrap_or(clash.terms[0]).span;
    let mut marks = vec![Mark::new(at, Role::Focus)];
    let [(first_state, first_detail), (second_state, second_detail)] = [0, 1].map(|index| {
        let (side, term) = (&pair.sides[index], clash.terms[index]);
        let code = Prose::code_of(term.print(pair.program.language, QUOTED_CHARS));
        let (state, detail) = match clash.binders.and_then(|binders| binders[index]) {
            Some(binder) => {
                marks.push(side.mark(binder));
                let state = if names::captures(pair, side, at) { "captured" } else { "bound" };
                (state, pair.quote(binder, side.role).into())
            }
            None if term.span != at => ("changed", code),
            None if is_name(&term) => ("free", code),
            None => ("same", code),
        };
        (Argument::Variant(state), detail)
    });
    let [first_semantics, second_semantics] = pair.phrases();
    let what = message!(
        divergence_functions,
        at = pair.quote(at, Role::Focus),
        first_state,
        first_detail,
        first_semantics,
        second_state,
        second_detail,
        second_semantics,
    );
    let bare = pair.sides.iter().find(|side| side.semantics().scope.has_bare_functions());
    let why = if ours.semantics().scope == theirs.semantics().scope {
        message!(divergence_functions_passed_why).into()
    } else if let Some(side) = bare {
        message!(divergence_functions_bare_why, semantics = &side.phrase).into()
    } else {
        names::rules(pair, pair.sides.iter().any(|side| names::captures(pair, side, at)))
    };
    Some(Divergence::new(what, why, marks))
}

/// What is left to say when no one step is to blame, as when one run needs more steps.
pub(super) fn outcomes(pair: &Pair) -> Divergence {
    let [(first_fate, first_result), (second_fate, second_result)] =
        pair.sides.each_ref().map(fate);
    let [first_semantics, second_semantics] = pair.phrases();
    let what = message!(
        divergence_outcomes,
        first_fate,
        first_result,
        first_semantics,
        second_fate,
        second_result,
        second_semantics,
    );
    let why = if pair.sides.iter().any(|side| side.is_cut) {
        message!(divergence_too_long_why)
    } else {
        message!(divergence_blameless_why)
    };
    Divergence::new(what, why, Vec::new())
}

/// How a run ends, for a message to choose its wording by, with its value or its kind of error.
pub(super) fn fate(side: &Side) -> (Argument, String) {
    let (fate, result) = match &side.execution.run.outcome {
        Outcome::Value(value) => ("value", value.as_str()),
        Outcome::Finished => ("finished", ""),
        Outcome::Error(failure) => ("error", failure.kind.name()),
        Outcome::Stuck(_) => ("stuck", ""),
        Outcome::Limit(Limit::Steps(_)) => ("steps", ""),
        Outcome::Limit(Limit::CallDepth | Limit::Depth(_)) => ("depth", ""),
        Outcome::Limit(Limit::Endless | Limit::Circular) => ("endless", ""),
        Outcome::Limit(Limit::Memory | Limit::Output | Limit::ClosedOutput | Limit::Recording) => {
            ("memory", "")
        }
        Outcome::Inapplicable(_) => ("inapplicable", ""),
    };
    (Argument::Variant(fate), words::shorten(result, QUOTED_CHARS))
}
