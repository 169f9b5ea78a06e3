//! The run that a key rests on, and the word for one that does not end.

use crate::locale::{Message, message};
use crate::program::{Execution, Program, Setup};
use crate::run::{Limit, Outcome, Semantics};

/// What a key says of a run that does not end.
pub(crate) const LOOPS: &str = "loops";

/// How many times its steps a run gets before the author is believed that it never ends.
const PATIENCE: u64 = 10;

/// A run that meets a limit is proved to loop, or is declared to, or is given far longer.
pub(crate) fn settled(
    program: &Program,
    semantics: Semantics,
    setup: &Setup,
    is_declared_endless: bool,
) -> Execution {
    if !is_declared_endless {
        return program.settle(semantics, setup);
    }
    let mut run = program.execute_proving(semantics, setup);
    if let Some(Limit::Steps(steps)) = run.undecided() {
        let patient = Setup { steps: steps.saturating_mul(PATIENCE), ..setup.clone() };
        run = program.execute(semantics, &patient);
    }
    if run.undecided().is_some() {
        run.run.outcome = Outcome::Limit(Limit::Endless);
    }
    run
}

/// For the author, if a key would say `loops` of this run on a guess.
pub(crate) fn unproved(run: &Execution) -> Option<Message> {
    let (cause, semantics) = (run.undecided()?.message(), run.semantics.to_string());
    Some(message!(exercise_loop_unproved, semantics, cause))
}

/// Its result, as a student would put it if it is known to loop.
pub(super) fn result(run: &Execution) -> String {
    if run.loops() { LOOPS.into() } else { run.result() }
}

/// Why a student's run has no value. Unlike a block's author, they cannot raise its limit.
pub(super) fn cause(outcome: &Outcome) -> Option<Message> {
    if let &Outcome::Limit(Limit::Steps(steps)) = outcome {
        return Some(message!(answer_out_of_steps, steps));
    }
    outcome.message()
}
