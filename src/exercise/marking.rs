//! The verdict on an answer.

use serde_json::{Value, json};

use crate::locale::Prose;
use crate::run::Semantics;
use crate::source::{Diagnostic, Source};
use crate::view::diff::Diff;

pub struct Marking {
    pub verdict: Verdict,
    /// From 0 to 1. A wrong answer may earn a part.
    pub score: f64,
    /// The other semantics that give this wrong answer.
    pub matches: Vec<Semantics>,
    pub feedback: Prose,
    /// What a failing case should have printed, beside what it did.
    pub diff: Option<Diff>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Correct,
    Wrong,
    Unanswered,
    /// Not in the form expected, and so neither right nor wrong.
    Unreadable,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Correct => "correct",
            Verdict::Wrong => "wrong",
            Verdict::Unanswered => "unanswered",
            Verdict::Unreadable => "unreadable",
        }
    }
}

impl Marking {
    fn new(verdict: Verdict, feedback: impl Into<Prose>) -> Self {
        let score = if verdict == Verdict::Correct { 1.0 } else { 0.0 };
        Marking { verdict, score, matches: Vec::new(), feedback: feedback.into(), diff: None }
    }

    pub(super) fn correct(feedback: impl Into<Prose>) -> Self {
        Self::new(Verdict::Correct, feedback)
    }

    pub(super) fn wrong(feedback: impl Into<Prose>) -> Self {
        Self::new(Verdict::Wrong, feedback)
    }

    pub(super) fn unanswered() -> Self {
        Self::new(Verdict::Unanswered, "There is no answer yet.")
    }

    pub(super) fn unreadable(cause: impl AsRef<str>) -> Self {
        Self::new(
            Verdict::Unreadable,
            format!("This cannot be read: {}.", cause.as_ref().trim_end_matches(['.', '?'])),
        )
    }

    /// An answer that does not parse.
    pub(super) fn unparsed(fault: &Diagnostic, answer: &Source) -> Self {
        Self::unreadable(format!("at {}, {}", answer.position(fault.span), fault.message))
    }

    /// Gives a wrong answer credit for `part` of `whole`.
    pub(super) fn partly(self, part: usize, whole: usize) -> Self {
        Marking { score: part as f64 / whole.max(part + 1) as f64, ..self }
    }

    pub(super) fn matching(self, matches: Vec<Semantics>) -> Self {
        Marking { matches, ..self }
    }

    /// `40% credit`, if a wrong answer earns any. It never rounds up to the whole.
    pub fn credit(&self) -> Option<String> {
        let is_partial = self.verdict == Verdict::Wrong && self.score > 0.0;
        is_partial.then(|| format!("{:.0}% credit", (self.score * 100.0).min(99.0)))
    }

    /// The feedback with its diff, for a terminal or a report.
    pub fn text(&self) -> String {
        let diff = self
            .diff
            .as_ref()
            .map_or(String::new(), |diff| format!("\n{}", crate::render::diff::text(diff)));
        format!("{}{}", self.feedback, diff.trim_end())
    }

    pub fn json(&self) -> Value {
        let matches: Vec<_> = self.matches.iter().map(Semantics::to_string).collect();
        json!({"verdict": self.verdict.name(), "score": self.score, "matches": matches, "feedback": self.text()})
    }
}
