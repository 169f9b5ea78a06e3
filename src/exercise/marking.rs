//! The verdict on an answer.

use serde_json::{Value, json};

use crate::locale::{Message, Prose, message};
use crate::run::Semantics;
use crate::source::{Diagnostic, Source};
use crate::view::diff::Diff;

pub(crate) struct Marking {
    pub verdict: Verdict,
    /// From 0 to 1. A wrong answer may earn a part, and so may the lines before an unreadable one.
    pub score: f64,
    /// The other semantics that give this wrong answer.
    pub matches: Vec<Semantics>,
    /// Whole messages, which are put into words when they are shown.
    pub feedback: Prose,
    /// What a failing case should have printed, beside what it did.
    pub diff: Option<Diff>,
    /// Whether the verdict would depend on a run that neither ends nor is known to loop.
    pub is_undecided: bool,
    /// Whether the answer was understood, even if it is neither right nor wrong.
    pub was_read: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Correct,
    Wrong,
    Unanswered,
    /// Not in the form expected, and so neither right nor wrong.
    Unreadable,
}

impl Verdict {
    /// For programs: in JSON, in a style sheet and in a table.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Verdict::Correct => "correct",
            Verdict::Wrong => "wrong",
            Verdict::Unanswered => "unanswered",
            Verdict::Unreadable => "unreadable",
        }
    }

    /// For a person.
    pub(crate) fn message(self) -> Message {
        match self {
            Verdict::Correct => message!(marking_verdict_correct),
            Verdict::Wrong => message!(marking_verdict_wrong),
            Verdict::Unanswered => message!(marking_verdict_unanswered),
            Verdict::Unreadable => message!(marking_verdict_unreadable),
        }
    }
}

impl Marking {
    fn new(verdict: Verdict, feedback: impl Into<Prose>) -> Self {
        let score = if verdict == Verdict::Correct { 1.0 } else { 0.0 };
        let (feedback, was_read) = (feedback.into(), verdict != Verdict::Unreadable);
        let (matches, is_undecided) = (Vec::new(), false);
        Marking { verdict, score, matches, feedback, diff: None, is_undecided, was_read }
    }

    pub(super) fn correct(feedback: impl Into<Prose>) -> Self {
        Self::new(Verdict::Correct, feedback)
    }

    pub(super) fn wrong(feedback: impl Into<Prose>) -> Self {
        Self::new(Verdict::Wrong, feedback)
    }

    pub(super) fn unanswered() -> Self {
        Self::new(Verdict::Unanswered, message!(marking_unanswered))
    }

    pub(super) fn unreadable(cause: Message) -> Self {
        Self::new(Verdict::Unreadable, message!(marking_unreadable, cause))
    }

    /// An answer that is neither right nor wrong until a person has read it.
    pub(super) fn for_a_person(feedback: impl Into<Prose>) -> Self {
        Self::new(Verdict::Unreadable, feedback)
    }

    pub(super) fn undecided(feedback: Message) -> Self {
        Marking { is_undecided: true, ..Self::for_a_person(feedback).though_read() }
    }

    /// For an answer that was understood, and still cannot be called right or wrong.
    pub(super) fn though_read(self) -> Self {
        Marking { was_read: true, ..self }
    }

    pub(super) fn unreadable_line(line: usize, cause: Message) -> Self {
        Self::new(Verdict::Unreadable, message!(marking_unreadable_line, line, cause))
    }

    /// An answer that does not parse.
    pub(super) fn unparsed(fault: &Diagnostic, answer: &Source) -> Self {
        let (place, cause) = (answer.position(fault.span), with_hint(fault));
        Self::new(Verdict::Unreadable, message!(marking_unreadable_place, place, cause))
    }

    /// Gives credit for `part` of `whole`, and never for all of it.
    pub(super) fn partly(self, part: usize, whole: usize) -> Self {
        Marking { score: part as f64 / whole.max(part + 1) as f64, ..self }
    }

    pub(super) fn matching(self, matches: Vec<Semantics>) -> Self {
        Marking { matches, ..self }
    }

    /// The percentage that an answer earns, if it earns a part. It never rounds up to the whole.
    pub(crate) fn credit(&self) -> Option<f64> {
        let is_partial = self.verdict != Verdict::Correct && self.score > 0.0;
        is_partial.then(|| (self.score * 100.0).min(99.0).round_ties_even())
    }

    /// The feedback with its diff, for a terminal or a report.
    pub(crate) fn text(&self) -> String {
        let diff = self
            .diff
            .as_ref()
            .map_or(String::new(), |diff| format!("\n{}", crate::render::diff::text(diff)));
        format!("{}{}", self.feedback, diff.trim_end())
    }

    /// What `check --json` prints.
    pub(crate) fn json(&self) -> Value {
        let matches: Vec<_> = self.matches.iter().map(Semantics::to_string).collect();
        json!({"verdict": self.verdict.name(), "score": self.score, "matches": matches, "feedback": self.text()})
    }
}

/// A fault in an answer, and what to do about it.
pub(super) fn with_hint(fault: &Diagnostic) -> Message {
    match &fault.hint {
        Some(hint) => message!(answer_fault_with_hint, cause = &fault.message, hint),
        None => fault.message.clone(),
    }
}
