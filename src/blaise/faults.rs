//! The type errors of one program.

use crate::locale::{Argument, Message, Prose, message};
use std::cmp::Reverse;
use std::collections::HashMap;

use super::syntax::Name;
use crate::derivation::Mismatch;
use crate::source::{Diagnostic, Fault, Span};

/// The type errors that are reported of one program.
const REPORTED_FAULTS: usize = 200;

#[derive(Default)]
pub(crate) struct Faults(Vec<(Diagnostic, Mismatch)>);

/// What a list declares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Declared {
    Parameter,
    Name,
    Type,
    Field,
    Member,
}

impl From<Declared> for Argument {
    fn from(declared: Declared) -> Self {
        Argument::Variant(match declared {
            Declared::Parameter => "parameter",
            Declared::Name => "name",
            Declared::Type => "type",
            Declared::Field => "field",
            Declared::Member => "member",
        })
    }
}

/// For a derivation: what the rule needs, and what is there in its place.
pub(crate) fn mismatch(expected: impl Into<Prose>, found: impl Into<Prose>) -> Mismatch {
    Mismatch { expected: expected.into(), found: found.into() }
}

impl Faults {
    pub(crate) fn report(
        &mut self,
        span: Span,
        message: Message,
        hint: Message,
        mismatch: Mismatch,
    ) {
        self.push(Diagnostic::new(Fault::Type, span, message).hint(hint), mismatch);
    }

    pub(crate) fn push(&mut self, fault: Diagnostic, mismatch: Mismatch) {
        if !self.is_full() {
            self.0.push((fault, mismatch));
        }
    }

    /// Whether further faults are dropped, so that explaining them is wasted work.
    pub(crate) fn is_full(&self) -> bool {
        self.0.len() >= REPORTED_FAULTS
    }

    /// Reports each name that repeats an earlier one.
    pub(crate) fn distinct<'a>(&mut self, names: impl Iterator<Item = &'a Name>, kind: Declared) {
        let mut firsts = HashMap::new();
        for name in names {
            let first = *firsts.entry(&name.text).or_insert(name.span);
            if first != name.span {
                let message = message!(blaise_declared_twice, kind, name = &*name.text);
                let fault = Diagnostic::new(Fault::Type, name.span, message)
                    .related(first, message!(blaise_first_declared))
                    .hint(message!(blaise_declared_twice_hint));
                let found = message!(blaise_twice_found, name = &*name.text);
                self.push(fault, mismatch(message!(blaise_once_wanted, kind), found));
            }
        }
    }

    /// The fault at which a derivation stops: the first to end, and so the innermost.
    pub(crate) fn first_failure(&self) -> Option<(Span, Mismatch)> {
        let first =
            self.0.iter().min_by_key(|(fault, _)| (fault.span.end, Reverse(fault.span.start)));
        first.map(|(fault, mismatch)| (fault.span, mismatch.clone()))
    }

    pub(crate) fn in_source_order(self) -> Vec<Diagnostic> {
        let is_cut = self.is_full();
        let mut faults: Vec<_> = self.0.into_iter().map(|(fault, _)| fault).collect();
        faults.sort_by_key(|fault| fault.span.start);
        if let Some(last) = faults.last_mut().filter(|_| is_cut) {
            last.message =
                message!(blaise_last_reported, fault = &last.message, limit = REPORTED_FAULTS);
        }
        faults
    }
}
