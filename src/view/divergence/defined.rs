//! The first goal on which two semantics of a defined language part, in words.

use super::pair::Divergence;
use crate::defined::{Program, Side, System};
use crate::locale::{Argument, Message, Prose, Role, message};
use crate::program::Execution;
use crate::source::words::shorten;
use crate::view::Mark;

/// The characters of code that a sentence quotes.
const QUOTED_CHARS: usize = 60;

pub(crate) fn explain(
    program: &Program<'static>,
    steps: u64,
    executions: [&Execution; 2],
    roles: [Role; 2],
) -> Divergence {
    let [Some(ours), Some(theirs)] =
        executions.map(|one| program.definition.system_of(one.semantics))
    else {
        return Divergence::default();
    };
    let systems = [ours, theirs];
    let name = |side: usize| Prose::default().keyed(roles[side], &systems[side].name);
    let Some(parting) = program.parting(systems, steps) else {
        let [first, second] = [0, 1].map(name);
        let [one, other] = executions.map(|execution| shorten(&execution.result(), QUOTED_CHARS));
        let what = message!(defined_parting_results, first, second, one, other);
        let is_cut_off = executions.iter().any(|execution| execution.undecided().is_some());
        let why = if is_cut_off {
            message!(defined_parting_limit)
        } else {
            message!(defined_parting_no_goal)
        };
        let second = theirs.description.as_deref().map(Prose::authored);
        return Divergence { what: what.into(), why: why.into(), marks: Vec::new(), second };
    };
    let place = Prose::default().keyed(roles[1], program.source.position(parting.span));
    let term = shorten(&parting.term, QUOTED_CHARS);
    let mut what = Prose::from(match parting.step {
        Some(step) => message!(defined_parting_step, step, term, place),
        None => message!(defined_parting_goal, term, place),
    });
    let (mut why, mut accounts) = (Prose::default(), Vec::new());
    for (side, taken) in parting.sides.iter().enumerate() {
        what = what.sentence(outcome(name(side), taken, parting.step.is_some()));
        let account = account(systems[side], taken);
        if let Some(account) = &account {
            why = why.sentence(message!(
                defined_parting_account,
                semantics = name(side),
                account = account.clone()
            ));
        }
        accounts.push(account);
    }
    if why.is_empty() {
        why = message!(defined_parting_see_rules, first = &ours.name, second = &theirs.name).into();
    }
    let marks = vec![Mark::labelled(parting.span, roles[1], Message::verbatim(&theirs.name))];
    Divergence { what, why, marks, second: accounts.pop().flatten() }
}

/// What the author says of the rule, or else of its semantics.
fn account(system: &System, side: &Side) -> Option<Prose> {
    let of_rule = side.rule.and_then(|rule| rule.description.as_deref());
    of_rule.or(system.description.as_deref()).map(Prose::authored)
}

fn outcome(semantics: Prose, side: &Side, steps: bool) -> Message {
    let kind = match (side.rule, &side.result) {
        (Some(_), _) if side.meets_limit => "limit",
        (None, _) if side.meets_limit => "limit_alone",
        (Some(_), Some(_)) => "gives",
        (Some(_), None) if !steps => "fails",
        (Some(_) | None, _) => "none",
    };
    let rule = side.rule.map(|rule| rule.label()).unwrap_or_default();
    let result = shorten(side.result.as_deref().unwrap_or(""), QUOTED_CHARS);
    message!(defined_parting_side, kind = Argument::Variant(kind), semantics, rule, result)
}
