//! What an audit found.

use std::rc::Rc;

use super::interpreter::{FalseStart, Interpreter};
use super::naming::Naming;
use super::reading::Reading;
use super::trial::Trial;
use crate::locale::Message;
use crate::run::Semantics;

pub(crate) struct Verdict {
    /// How many different programs were run.
    pub(super) tried: usize,
    /// Simplest first.
    pub(super) faults: Vec<Fault>,
    /// The semantics that accounts for them all.
    pub(super) behaves_as: Option<Semantics>,
    /// Set if even the first program failed, which is then the one fault.
    pub(super) false_start: Option<FalseStart>,
}

pub(super) struct Fault {
    pub(super) trial: Rc<Trial>,
    /// The program in the assignment's dialect.
    pub(super) text: String,
    pub(super) found: Reading,
    pub(super) explained_by: Vec<Semantics>,
    /// Empty if it is explained.
    pub(super) resembles: Vec<Semantics>,
}

/// One student's work in a class.
pub(crate) struct Submission {
    pub(crate) name: String,
    /// Or why it could not be run.
    pub(crate) verdict: Result<Verdict, Message>,
}

impl Verdict {
    pub(crate) fn has_passed(&self) -> bool {
        self.faults.is_empty()
    }
}

impl Fault {
    pub(super) fn new(
        interpreter: &Interpreter,
        trial: &Rc<Trial>,
        found: Reading,
        naming: Naming,
    ) -> Self {
        let Naming { explained_by, resembles, .. } = naming;
        let resembles = if explained_by.is_empty() { resembles } else { Vec::new() };
        Self { trial: trial.clone(), text: interpreter.text(trial), found, explained_by, resembles }
    }
}

impl Submission {
    pub(crate) fn has_passed(&self) -> bool {
        self.verdict.as_ref().is_ok_and(Verdict::has_passed)
    }
}
