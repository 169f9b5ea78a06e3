//! Where two runs first part, and why, in words that fit the cause.

mod control;
mod defined;
mod effects;
mod ending;
mod first;
mod names;
mod pair;
mod passing;
mod reading;

pub(crate) use first::first_difference;
pub(crate) use pair::Divergence;
pub(crate) use passing::arguments;

use self::pair::{Pair, Side};
use crate::locale::{Prose, Role, message};
use crate::program::{Execution, Program, Setup};
use crate::run::{Detail, Modifier, Scope, Semantics};

/// Explains why two executions disagree. `roles` gives each its colour.
pub(crate) fn explain(
    program: &Program,
    setup: &Setup,
    executions: [&Execution; 2],
    roles: [Role; 2],
) -> Divergence {
    if let Some(program) = program.defined() {
        return defined::explain(program, setup.steps, executions, roles);
    }
    // Compiled code records nothing, but static scope is what it implements.
    let stand_ins = executions.map(|execution| {
        let scoped = execution
            .semantics
            .scope
            .is_compiled()
            .then(|| program.execute(Semantics::new(Scope::Static), setup));
        scoped.filter(|scoped| scoped.agrees_with(execution))
    });
    let executions = [0, 1].map(|side| stand_ins[side].as_ref().unwrap_or(executions[side]));
    let asked = executions.map(|execution| execution.semantics);
    let chosen = isolate(program, setup, executions);
    let differs = |modifier| chosen[0].has(modifier) != chosen[1].has(modifier);
    let has_state = program.language.has_store() || chosen[0].scope.has_one_table();
    // These are told from the tree of evaluations, which only a full record has.
    let needs_tree = differs(Modifier::Right)
        || differs(Modifier::Eager)
        || (differs(Modifier::Rtl) && has_state);
    let detail = if needs_tree { Detail::Everything } else { Detail::Names };
    let side = |index: usize| {
        let (mut execution, recording) = program.record(chosen[index], setup, detail);
        // The recording may have filled up before the run ended.
        if recording.is_full() {
            execution = program.execute(chosen[index], setup);
        }
        let phrase = chosen[index].phrase_beside(chosen[1 - index]);
        Side {
            execution,
            is_cut: recording.is_full(),
            events: recording.events,
            role: roles[index],
            phrase,
        }
    };
    let pair = Pair { program, sides: [side(0), side(1)] };
    let cause = match Modifier::ALL.into_iter().find(|&modifier| differs(modifier)) {
        _ if chosen.iter().any(|semantics| semantics.scope.is_compiled()) => None,
        None => names::binder(&pair),
        Some(Modifier::Name | Modifier::Need) => passing::laziness(&pair),
        Some(Modifier::Ref) => passing::sharing(&pair),
        Some(Modifier::Rtl) => control::order(&pair),
        Some(Modifier::Seq) => reading::sequence(&pair),
        Some(Modifier::Eager) => reading::short_circuit(&pair),
        Some(Modifier::Right) => reading::grouping(&pair),
        Some(Modifier::Propagate) => control::propagation(&pair),
        Some(modifier @ (Modifier::Unchecked | Modifier::Lenient)) => {
            control::check(&pair, modifier)
        }
    };
    let mut divergence =
        cause.or_else(|| ending::functions(&pair)).unwrap_or_else(|| ending::outcomes(&pair));
    // Going from `subst` to `static` changes nothing that a reader needs to be told.
    let standard = |s: Semantics| if s.scope == Scope::Subst { s.under(Scope::Static) } else { s };
    if chosen.map(standard) != asked.map(standard) {
        let lead = message!(divergence_several_ways, first = asked[0], second = asked[1]);
        divergence.what = Prose::from(lead).sentence(divergence.what);
    }
    divergence
}

/// Changes the first semantics toward the second, one respect at a time, until the result changes.
fn isolate(program: &Program, setup: &Setup, [from, to]: [&Execution; 2]) -> [Semantics; 2] {
    let (goal, mut current) = (to.semantics, from.semantics);
    loop {
        let moves = neighbours(current, goal).into_iter();
        let moves: Vec<_> =
            moves.filter(|next| next.applies_to(program.language).is_ok()).collect();
        if moves.contains(&goal) || moves.is_empty() {
            return [current, goal];
        }
        let runs: Vec<_> = moves.into_iter().map(|next| program.execute(next, setup)).collect();
        let applying = || runs.iter().filter(|run| run.applies());
        let explains = applying().find(|run| run.agrees_with(to));
        match (explains, applying().find(|run| run.agrees_with(from))) {
            (Some(decisive), _) => return [current, decisive.semantics],
            (None, Some(harmless)) => current = harmless.semantics,
            (None, None) => return [current, applying().next().map_or(goal, |run| run.semantics)],
        }
    }
}

/// The semantics that are one respect nearer to `goal`.
fn neighbours(from: Semantics, goal: Semantics) -> Vec<Semantics> {
    let like_goal = |semantics: Semantics, modifier| {
        if goal.has(modifier) { semantics.with(modifier) } else { semantics.without(modifier) }
    };
    let modified = Modifier::ALL.into_iter().map(|modifier| match modifier {
        // Each excludes the other, so they change together.
        Modifier::Name | Modifier::Need => {
            like_goal(like_goal(from, Modifier::Name), Modifier::Need)
        }
        Modifier::Ref
        | Modifier::Rtl
        | Modifier::Propagate
        | Modifier::Unchecked
        | Modifier::Lenient
        | Modifier::Seq
        | Modifier::Eager
        | Modifier::Right => like_goal(from, modifier),
    });
    let mut all: Vec<_> =
        [from.under(goal.scope)].into_iter().chain(modified).filter(|&next| next != from).collect();
    all.dedup();
    all
}
