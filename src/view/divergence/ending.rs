//! Divergences that show only in how the runs end.

use super::{Divergence, Pair, QUOTED_CHARS, Side, names};
use crate::expr::{Expr, Form, alpha};
use crate::locale::{Prose, Role};
use crate::run::{Limit, Outcome, Scope};
use crate::source::words;
use crate::view::Mark;

/// Both give a function, and the two are not the same one.
pub fn functions(pair: &Pair) -> Option<Divergence> {
    let [ours, theirs] = &pair.sides;
    let clash =
        alpha::compare(ours.execution.function.as_ref()?, theirs.execution.function.as_ref()?)
            .err()?;
    let is_name = |term: &&Expr| matches!(term.form, Form::Name(_));
    let open = clash.terms.into_iter().find(|term| !term.children.is_empty());
    let at = clash.terms.into_iter().find(is_name).or(open).unwrap_or(clash.terms[0]).span;
    let mut marks = vec![Mark::new(at, Role::Focus)];
    let mut what =
        Prose::from("Both results are functions. In them, ").then(pair.quote(at, Role::Focus));
    for (index, side) in pair.sides.iter().enumerate() {
        let term = clash.terms[index];
        what = what.text(if index == 0 { " " } else { " but " });
        what = match clash.binders.and_then(|binders| binders[index]) {
            Some(binder) => {
                marks.push(side.mark(binder));
                let verb = if names::captures(pair, side, at) { "captured" } else { "bound" };
                what.text(format!("is {verb} by ")).then(pair.quote(binder, side.role))
            }
            None if is_name(&term) && term.span == at => what.text("stays free"),
            None if term.span == at => {
                what.text("stays ").code(term.print(pair.program.language, QUOTED_CHARS))
            }
            None => what.text("has become ").code(term.print(pair.program.language, QUOTED_CHARS)),
        };
        what = what.then(side.under());
    }
    let is_capture = pair.sides.iter().any(|side| names::captures(pair, side, at));
    let bare = |side: &&Side| {
        matches!(side.semantics().scope, Scope::Dynamic | Scope::Flat | Scope::Isolated)
    };
    let why = match pair.sides.iter().find(bare) {
        _ if ours.semantics().scope == theirs.semantics().scope => {
            "A function keeps its arguments as they were passed: evaluated by value, unevaluated otherwise.".into()
        }
        Some(side) => Prose::from("A function is bare code").then(side.under()).text(": it keeps no environment."),
        None => names::rules(pair, is_capture),
    };
    Some(Divergence { what: what.text("."), why, marks, second: None })
}

/// What is left to say when no one step is to blame, as when one run needs more steps.
pub fn outcomes(pair: &Pair) -> Divergence {
    let [ours, theirs] = &pair.sides;
    let what = Prose::from("The run ").then(fate(ours)).then(ours.under());
    let what = what.text(" but ").then(fate(theirs)).then(theirs.under()).text(".");
    let why = match pair.sides.iter().any(|side| side.is_cut) {
        true => {
            "The runs are too long to follow to the end, and no name differs in the part that was followed."
        }
        false => "No one use of a name is to blame.",
    };
    Divergence { what, why: why.into(), marks: Vec::new(), second: None }
}

/// Completes "the run …".
pub fn fate(side: &Side) -> Prose {
    match &side.execution.run.outcome {
        Outcome::Value(value) => Prose::from("gives ").code(words::shorten(value, QUOTED_CHARS)),
        Outcome::Finished => "finishes".into(),
        Outcome::Error(failure) => format!("fails with `{}`", failure.kind.name()).into(),
        Outcome::Stuck(_) => "gets stuck".into(),
        Outcome::Limit(Limit::Steps(_)) => "uses up its steps".into(),
        Outcome::Limit(Limit::CallDepth) => "recurses too deeply".into(),
        Outcome::Limit(_) => "outgrows its memory".into(),
        Outcome::Inapplicable(_) => "does not start".into(),
    }
}
