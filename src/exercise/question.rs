//! What each kind of exercise does.

use super::answer::Spellings;
use super::fact::Fact;
use super::marking::Marking;
use super::spec::Spec;
use crate::expr::types::answer::Sketch;
use crate::locale::{Message, Prose};
use crate::render::block::Block;
use crate::source::{Language, Source};
use crate::view::settings::Settings;

pub(super) trait Question {
    /// What to do, for an exercise with no prompt.
    fn task(&self) -> Prose;

    /// What an answer looks like.
    fn form(&self) -> Prose;

    /// Marks an answer that is tidied and not blank. Feedback must not give the right answer away.
    fn mark(&self, answer: &str) -> Marking;

    fn solution(&self) -> Solution;

    fn facts(&self) -> Vec<Fact> {
        Vec::new()
    }

    /// Texts that may be right, the key aside, if the right ones can be listed. The marker is asked
    /// about each.
    fn spellings(&self) -> Option<Spellings> {
        None
    }

    /// Whether a wrong answer says the same as an expected one, in other words.
    fn is_alike(&self, _answer: &str, _expected: &str) -> bool {
        false
    }

    /// For the author.
    fn warnings(&self) -> Vec<Message> {
        Vec::new()
    }

    /// How an answer starts, if it is a tree written as an outline.
    fn first_line(&self) -> Option<String> {
        None
    }

    /// Such an answer as far as it goes, unmarked.
    fn sketch(&self, _answer: &str) -> Option<Sketch> {
        None
    }

    /// Puts in `spec` what marking learns from the sample solution.
    fn publish(&self, _spec: &mut Spec) {}
}

/// A right answer, and the figure that works it out.
pub(crate) struct Solution {
    /// As a student would write it. Empty if an open question has no sample.
    pub answer: String,
    /// The program and the options of that figure's block.
    pub(super) working: Option<(Source, Settings)>,
    /// Of the answer and of that program.
    pub(super) language: Language,
}

impl Solution {
    /// The trace, diagram, derivation or listing that leads to the answer.
    pub(crate) fn working(&self) -> Option<Block> {
        let (source, settings) = self.working.clone()?;
        Block::new(self.language, source, settings).ok()
    }
}
