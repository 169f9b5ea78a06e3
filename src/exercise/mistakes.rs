//! The wrong answers that an author expects, each with the author's own feedback.

use super::marking::{Marking, Verdict};
use super::{Exercise, answer};
use crate::locale::{Message, Prose, message};
use crate::source::{Diagnostic, lex, words};

impl Exercise {
    /// Fails unless each is marked wrong, since its feedback would otherwise never be shown.
    pub(super) fn check_mistakes(&self) -> Result<(), Diagnostic> {
        for mistake in &self.spec.mistakes {
            let marking = self.mark(&mistake.answer);
            let answer = words::shorten(&words::squeeze(&mistake.answer), 60);
            let (message, hint) = match marking.verdict {
                Verdict::Wrong if mistake.feedback.trim().is_empty() => {
                    (message!(mistake_no_feedback, answer), message!(mistake_no_feedback_hint))
                }
                Verdict::Wrong => continue,
                Verdict::Correct => {
                    (message!(mistake_is_right, answer), message!(mistake_is_right_hint))
                }
                Verdict::Unanswered | Verdict::Unreadable => (
                    message!(mistake_is_unread, answer),
                    message!(exercise_sample_fails_hint, feedback = marking.feedback),
                ),
            };
            return Err(Diagnostic::option("mistakes", message).hint(hint));
        }
        Ok(())
    }

    /// Puts the author's feedback on a wrong answer that was expected. What another semantics
    /// explains is kept after it.
    pub(super) fn diagnosed(&self, written: &str, marking: Marking) -> Marking {
        if marking.verdict != Verdict::Wrong {
            return marking;
        }
        for mistake in &self.spec.mistakes {
            let expected = self.tidied(&mistake.answer);
            let expected = answer::unfenced(&expected);
            if tokens(written) == tokens(expected) || self.question.is_alike(written, expected) {
                let own = Prose::authored(&words::squeeze(&mistake.feedback));
                let feedback =
                    if marking.matches.is_empty() { own } else { own.sentence(marking.feedback) };
                return Marking { feedback, ..marking };
            }
        }
        marking
    }

    /// Feedback that spells out the key, unless the student can read that in the question anyway.
    pub(super) fn telling_feedback(&self) -> Vec<Message> {
        if self.spec.mistakes.is_empty() || self.spec.kind.is_answered_by_a_program() {
            return Vec::new();
        }
        let key = self.solution().answer;
        let key = tokens(&key);
        let holds_key = |text: &str| {
            !key.is_empty() && tokens(text).windows(key.len()).any(|run| run == &key[..])
        };
        if self.spec.program.as_deref().is_some_and(holds_key) {
            return Vec::new();
        }
        let mut warnings = Vec::new();
        for mistake in &self.spec.mistakes {
            if holds_key(&mistake.feedback) {
                let answer = words::shorten(&words::squeeze(&mistake.answer), 60);
                warnings.push(message!(mistake_tells_the_key, answer));
            }
        }
        warnings
    }
}

fn tokens(text: &str) -> Vec<&str> {
    lex::scan(text).map(|token| token.text).collect()
}
