//! The `env` view: the frames of one or more runs, step by step.

mod caption;
mod moves;
mod replay;
mod timeline;

use super::divergence::first_difference;
use super::{Faults, Request};
use crate::locale::{Prose, Role, message};
use crate::program::{Execution, Program, all_agree};
use crate::run::{Detail, Limit, Outcome, Recording, Scope, Semantics};
use crate::source::{Diagnostic, Refusal};

pub(crate) use timeline::{Content, Frame, Holding, Phase, Slot, Step, Target, Timeline};

/// More diagrams than this cannot be followed at once.
const MOST_RUNS: usize = 4;

/// The runs that a figure draws, and how they step together.
pub(crate) struct Diagram {
    pub(crate) runs: Vec<Timeline>,
    /// The colour of each run. One alone has none.
    pub(crate) roles: Vec<Role>,
    /// What the reader steps through: for each moment, the step that each run is at.
    pub(crate) moments: Vec<Vec<usize>>,
    /// The moment that a page opens at, and that paper shows.
    pub(crate) shown: usize,
    /// The first moment at which the runs disagree.
    pub(crate) divergence: Option<usize>,
    /// What is not drawn, and why.
    pub(crate) notes: Vec<Prose>,
}

pub(crate) fn build(request: &Request) -> Result<Diagram, Faults> {
    let program = request.program()?;
    let (drawn, mut notes) = drawable(request);
    let (executions, recordings): (Vec<_>, Vec<_>) =
        drawn.iter().map(|&semantics| record(program, semantics, request)).unzip();
    let runs: Vec<_> = executions
        .iter()
        .zip(&recordings)
        .map(|(execution, recording)| replay::replay(&program.source, execution, recording))
        .collect();
    let moments = align(&runs);
    let differences: Vec<_> = (1..runs.len())
        .filter_map(|other| {
            Some((other, first_difference([&recordings[0].events, &recordings[other].events])?))
        })
        .collect();
    let moment_of = |&(other, events): &(usize, [usize; 2])| {
        moments
            .iter()
            .position(|at| [0, other].map(|run| runs[run].steps[at[run]].event) == events.map(Some))
    };
    let mut divergence = differences.iter().filter_map(moment_of).min();
    if divergence.is_none() && !(differences.is_empty() && all_agree(&executions)) {
        if runs.iter().any(|run| run.cut) {
            notes.push(message!(env_parts_later).into());
        } else {
            divergence = Some(parting(&runs, &moments));
        }
    }
    let shown = match chosen(request, moments.len(), divergence) {
        Ok(shown) => shown,
        Err(fault) if !request.is_edited || !names_a_step(request) => return Err(fault.into()),
        // A reader's edit has taken away the step that the author chose.
        Err(_) => {
            if runs.len() > 1 && divergence.is_none() && all_agree(&executions) {
                notes.insert(0, message!(env_agree).into());
            }
            moments.len().saturating_sub(1)
        }
    };
    let roles = match drawn[..] {
        [_] => Vec::new(),
        _ => drawn.iter().map(|&semantics| request.role_of(semantics)).collect(),
    };
    Ok(Diagram { runs, roles, moments, shown, divergence, notes })
}

/// The semantics that have a diagram, and a sentence on the others.
fn drawable(request: &Request) -> (Vec<Semantics>, Vec<Prose>) {
    let (mut drawn, mut notes, mut surplus) = (Vec::new(), Vec::new(), Vec::new());
    for semantics in request.with.clone().unwrap_or_else(|| vec![Semantics::new(Scope::Static)]) {
        if let Err(reason) = semantics.applies_to(request.language) {
            notes.push(message!(env_inapplicable, semantics, reason).into());
        } else if semantics.scope.substitutes() {
            notes.push(message!(env_substitutes, semantics).into());
        } else if semantics.scope.is_compiled() {
            notes.push(message!(env_compiled, semantics).into());
        } else if drawn.contains(&semantics) {
            continue;
        } else if drawn.len() < MOST_RUNS {
            drawn.push(semantics);
        } else {
            surplus.push(Prose::code_of(semantics));
        }
    }
    if !surplus.is_empty() {
        notes.push(
            message!(env_surplus, limit = MOST_RUNS, semantics = Prose::any_of(surplus)).into(),
        );
    }
    (drawn, notes)
}

/// A run's real ending, and as much of its history as a recording holds.
fn record(program: &Program, semantics: Semantics, request: &Request) -> (Execution, Recording) {
    let (execution, recording) = program.record(semantics, &request.setup, Detail::Everything);
    if execution.run.outcome == Outcome::Limit(Limit::Recording) {
        return (program.execute(semantics, &request.setup), recording);
    }
    (execution, recording)
}

/// Keeps the runs in step: each waits for the others before it uses a name, and before it ends.
fn align(runs: &[Timeline]) -> Vec<Vec<usize>> {
    let next = |at: &Vec<usize>| {
        let ahead = |(run, &step): (&Timeline, &usize)| Some(run.steps.get(step + 1)?.phase);
        let earliest = runs.iter().zip(at).filter_map(ahead).min()?;
        let advanced = |run| usize::from(ahead(run) == Some(earliest)) + run.1;
        Some(runs.iter().zip(at).map(advanced).collect())
    };
    std::iter::successors((!runs.is_empty()).then(|| vec![0; runs.len()]), next).collect()
}

/// Where runs part that end differently though no lookup tells them apart: at the first use of a
/// name or exception that one has and another lacks, or else at their end.
fn parting(runs: &[Timeline], moments: &[Vec<usize>]) -> usize {
    let lone = moments.windows(2).position(|pair| {
        let moved = |run: &usize| pair[0][*run] != pair[1][*run];
        let notable = |run: usize| runs[run].steps[pair[1][run]].phase >= Phase::Raise;
        (0..runs.len()).any(|run| !moved(&run)) && (0..runs.len()).filter(moved).any(notable)
    });
    lone.map_or(moments.len() - 1, |before| before + 1)
}

/// Whether the option `step` is well formed, so that some program has such a step.
fn names_a_step(request: &Request) -> bool {
    let is_number = |step: &str| step.parse::<usize>().is_ok_and(|step| step > 0);
    request.settings.get("step").is_some_and(|step| step == "divergence" || is_number(step))
}

/// The moment that the option `step` asks for.
fn chosen(request: &Request, count: usize, divergence: Option<usize>) -> Result<usize, Diagnostic> {
    let last = count.saturating_sub(1);
    let read = |value: &str| match (value, value.parse::<usize>()) {
        ("divergence", _) => divergence.ok_or_else(|| {
            Refusal::new(message!(env_no_divergence), message!(env_no_divergence_hint))
        }),
        (_, Ok(step)) if count == 0 || (1..=count).contains(&step) => Ok(step.saturating_sub(1)),
        (_, Ok(step)) => Err(Refusal::new(
            message!(env_no_such_step, step),
            message!(env_no_such_step_hint, steps = count),
        )),
        _ => Err(Refusal::new(message!(env_not_a_step, value), message!(env_not_a_step_hint))),
    };
    Ok(request.settings.read("step", read)?.unwrap_or(last))
}
