//! Frames and outcomes, as every view names them.

use crate::locale::{Message, message};
use crate::program::Execution;
use crate::run::{FrameId, Outcome};

/// `env0`, `env1`, …
pub(super) fn frame_name(frame: FrameId) -> String {
    format!("env{frame}")
}

/// `ℓ1`, `ℓ2`, …, as terms have them.
pub(super) fn cell_name(cell: u32) -> String {
    format!("ℓ{}", u64::from(cell) + 1)
}

/// A run's value, or else how it ended in a word or two.
pub(crate) fn outcome_words(outcome: &Outcome) -> Message {
    match outcome {
        Outcome::Value(value) => Message::verbatim(value),
        Outcome::Finished => message!(outcome_shown_finished),
        Outcome::Error(failure) => message!(outcome_shown_error, kind = failure.kind.name()),
        Outcome::Stuck(_) => message!(outcome_shown_stuck),
        Outcome::Limit(_) => message!(outcome_shown_limit),
        Outcome::Inapplicable(_) => message!(outcome_shown_inapplicable),
    }
}

/// What a run wrote, and then how it ended if it did not just finish.
pub(crate) fn transcript(execution: &Execution) -> String {
    let mut text = execution.output.clone().unwrap_or_default();
    if execution.run.outcome != Outcome::Finished {
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        text += &outcome_words(&execution.run.outcome).to_string();
    }
    text
}
