//! What really happens when a program that the checker has judged is run.

use crate::locale::{Message, Prose, message};
use crate::program::{Execution, Program};
use crate::run::{ErrorKind, Outcome, Scope, Semantics};
use crate::search::promises_against;
use crate::source::words;
use crate::view::{Request, outcome_words};

/// The verdict beside the runs.
pub(crate) struct Reality {
    pub(crate) heading: Message,
    pub(crate) text: Prose,
    /// Whether the two point different ways.
    pub(crate) surprising: bool,
}

impl Reality {
    /// There is none if no run either fails or ends well.
    pub(super) fn new(program: &Program, request: &Request, well_typed: bool) -> Option<Self> {
        let runs = request.executions();
        let failed: Vec<_> =
            runs.iter().filter(|run| run.run.outcome.failure().is_some()).collect();
        let ran: Vec<_> = runs.iter().filter(|run| run.succeeded()).collect();
        let (heading, surprising, text) = match (well_typed, &failed[..], &ran[..]) {
            (true, [first, ..], _) => {
                let moral =
                    moral(program, request, first.run.outcome.failure()?.kind, first.run.wrapped);
                (message!(proof_typed_fails), true, outcome(&failed).sentence(moral))
            }
            (false, [], [_, ..]) => (
                message!(proof_rejected_runs),
                true,
                outcome(&ran).sentence(message!(proof_incomplete)),
            ),
            (false, [_, ..], [_, ..]) => {
                (message!(proof_rejected_runs), true, outcome(&ran).sentence(outcome(&failed)))
            }
            (true, [], [_, ..]) => (message!(proof_typed_runs), false, outcome(&ran)),
            (false, [_, ..], []) => (message!(proof_rejected_fails), false, outcome(&failed)),
            (_, [], []) => return None,
        };
        Some(Reality { heading, text, surprising })
    }
}

/// What to make of a well-typed program's error.
fn moral(program: &Program, request: &Request, error: ErrorKind, wrapped: bool) -> Message {
    if let Some(definition) = program.language.definition() {
        let fails = |run: &&Execution| run.run.outcome.failure().is_some();
        let mut failed = request
            .executions()
            .iter()
            .filter(fails)
            .filter_map(|run| definition.system_of(run.semantics));
        return if failed.any(|system| system.like.is_none()) {
            message!(proof_unsound)
        } else {
            message!(defined_variant_stuck)
        };
    }
    if !promises_against(program.language, error) {
        return message!(proof_no_promise);
    }
    if wrapped {
        return message!(proof_wrapped);
    }
    let standard = program.execute(Semantics::new(Scope::Static), &request.setup).run;
    if standard.outcome.failure().is_some_and(|failure| failure.kind == error) {
        message!(proof_unsound)
    } else {
        message!(proof_other_semantics)
    }
}

/// How the first of some runs ends, and those that end alike.
fn outcome(runs: &[&Execution]) -> Prose {
    let first = runs[0];
    let result = outcome_words(&first.run.outcome);
    let alike = runs.iter().filter(|run| outcome_words(&run.run.outcome) == result);
    let semantics = Prose::all_of(alike.map(|run| Prose::code_of(run.semantics)));
    let sentence = match &first.run.outcome {
        Outcome::Finished => message!(proof_run_finishes, semantics),
        Outcome::Value(value) => {
            message!(proof_run_gives, semantics, value = words::shorten(value, 80))
        }
        Outcome::Error(_) | Outcome::Stuck(_) | Outcome::Limit(_) | Outcome::Inapplicable(_) => {
            message!(proof_run_fails, semantics, outcome = result)
        }
    };
    sentence.into()
}
