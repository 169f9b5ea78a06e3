//! A finished run, and when two of them agree.

use crate::defined::{Definition, Value};
use crate::expr::{Expr, alpha};
use crate::run::{Limit, Outcome, Run, Semantics};

/// One run of a program, with all that a comparison needs.
#[derive(Clone, Debug)]
pub(crate) struct Execution {
    pub semantics: Semantics,
    pub run: Run,
    /// What it wrote, in the languages that can write.
    pub output: Option<String>,
    /// A function result, with its environment substituted in.
    pub function: Option<Expr>,
    /// The value of a run in a defined language.
    pub term: Option<(&'static Definition, Value)>,
}

impl Execution {
    /// Whether the semantics applies to the program.
    pub(crate) fn applies(&self) -> bool {
        !matches!(self.run.outcome, Outcome::Inapplicable(_))
    }

    /// Whether it ended well.
    pub(crate) fn succeeded(&self) -> bool {
        matches!(self.run.outcome, Outcome::Value(_) | Outcome::Finished)
    }

    /// Whether it is known never to end.
    pub(crate) fn loops(&self) -> bool {
        matches!(self.run.outcome, Outcome::Limit(Limit::Endless | Limit::Circular))
    }

    /// The limit that stopped it, if it might have ended without that.
    pub(crate) fn undecided(&self) -> Option<Limit> {
        if let Outcome::Limit(limit) = self.run.outcome
            && !self.loops()
        {
            Some(limit)
        } else {
            None
        }
    }

    /// Compiled code has no text, and its value is `<fun>`.
    pub(crate) fn is_function(&self) -> bool {
        self.function.is_some()
            || matches!(&self.run.outcome, Outcome::Value(text) if text == "<fun>")
    }

    /// The same value, up to renaming; or the same kind of error; after the same output.
    pub(crate) fn agrees_with(&self, other: &Execution) -> bool {
        if let (Some((definition, ours)), Some((_, theirs))) = (&self.term, &other.term) {
            return definition.equivalent(ours, theirs);
        }
        let (ours, theirs) =
            (self.output.as_deref().unwrap_or(""), other.output.as_deref().unwrap_or(""));
        match (&self.run.outcome, &other.run.outcome) {
            // Each was cut off at a point of its own.
            (Outcome::Limit(_), Outcome::Limit(_)) => {
                ours.starts_with(theirs) || theirs.starts_with(ours)
            }
            _ if ours != theirs => false,
            _ if self.is_function() && other.is_function() => {
                match (&self.function, &other.function) {
                    (Some(ours), Some(theirs)) => alpha::equivalent(ours, theirs),
                    _ => true,
                }
            }
            (ours, theirs) => {
                ours.name() == theirs.name() && ours.to_string() == theirs.to_string()
            }
        }
    }

    /// What it wrote, and then how it ended if it did not just finish.
    pub(crate) fn transcript(&self) -> String {
        let (output, outcome) = (self.output.as_deref().unwrap_or(""), &self.run.outcome);
        let line_break = if output.is_empty() || output.ends_with('\n') { "" } else { "\n" };
        if *outcome == Outcome::Finished {
            output.into()
        } else {
            format!("{output}{line_break}{outcome}")
        }
    }

    /// The result in one string: the output of a program that finished, or else its outcome.
    pub(crate) fn result(&self) -> String {
        match (&self.run.outcome, &self.output) {
            (Outcome::Finished, Some(output)) => output.clone(),
            (outcome, _) => outcome.to_string(),
        }
    }
}

/// Whether all the runs that apply agree.
pub(crate) fn all_agree(executions: &[Execution]) -> bool {
    let applying: Vec<_> = executions.iter().filter(|execution| execution.applies()).collect();
    applying.iter().enumerate().all(|(i, a)| applying[..i].iter().all(|b| a.agrees_with(b)))
}
