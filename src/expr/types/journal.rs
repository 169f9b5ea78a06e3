//! What the checker asked of unification, kept for the `equations` view.

use super::store::TypeId;
use crate::expr::Name;
use crate::source::Span;

/// The term that an entry is about, and why the checker made it.
#[derive(Clone, Copy)]
pub(crate) struct Cause {
    pub span: Span,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reason {
    /// The rule of this name asks for it.
    Rule(&'static str),
    /// It follows from the type of the operand of a `!`.
    Bang,
    /// Nothing else decides the type of an operand of `==` or `!`.
    Default,
}

pub(crate) enum Entry {
    Equation { expected: TypeId, found: TypeId },
    Generalised(Name, TypeId),
    Instantiated(Name, TypeId),
}

/// It keeps nothing until it is opened.
#[derive(Default)]
pub(crate) struct Journal {
    entries: Option<Vec<(Cause, Entry)>>,
    cause: Option<Cause>,
}

impl Journal {
    pub(crate) fn open() -> Self {
        Self { entries: Some(Vec::new()), cause: None }
    }

    pub(crate) fn is_open(&self) -> bool {
        self.entries.is_some()
    }

    /// Gives the cause of the entries that follow.
    pub(crate) fn because(&mut self, span: Span, reason: Reason) {
        self.cause = Some(Cause { span, reason });
    }

    /// Whether an equation that holds already is worth an entry. An operator is looked at again and
    /// again until it is settled, and a rule's premise only once.
    pub(crate) fn keeps_repeats(&self) -> bool {
        self.cause.is_some_and(|cause| matches!(cause.reason, Reason::Rule(_)))
    }

    pub(crate) fn note(&mut self, entry: Entry) {
        if let (Some(entries), Some(cause)) = (&mut self.entries, self.cause) {
            entries.push((cause, entry));
        }
    }

    /// Closes it.
    pub(crate) fn take(&mut self) -> Vec<(Cause, Entry)> {
        self.entries.take().unwrap_or_default()
    }
}
