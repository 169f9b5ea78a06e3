//! The type errors of one program.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::syntax::Name;
use crate::derivation::Mismatch;
use crate::source::{Diagnostic, Fault, Span};

/// The type errors that are reported of one program.
const REPORTED_FAULTS: usize = 200;

#[derive(Default)]
pub struct Faults(Vec<(Diagnostic, Mismatch)>);

/// For a derivation: what the rule needs, and what is there in its place.
pub type Premise<'a> = [&'a str; 2];

impl Faults {
    pub fn report(&mut self, span: Span, message: impl Into<String>, hint: &str, premise: Premise) {
        self.push(Diagnostic::new(Fault::Type, span, message.into()).hint(hint), premise);
    }

    pub fn push(&mut self, fault: Diagnostic, [expected, found]: Premise) {
        if !self.is_full() {
            self.0.push((fault, Mismatch { expected: expected.into(), found: found.into() }));
        }
    }

    /// Whether further faults are dropped, so that explaining them is wasted work.
    pub fn is_full(&self) -> bool {
        self.0.len() >= REPORTED_FAULTS
    }

    /// Reports each name that repeats an earlier one.
    pub fn distinct<'a>(&mut self, names: impl Iterator<Item = &'a Name>, noun: &str) {
        let mut firsts = HashMap::new();
        for name in names {
            let first = *firsts.entry(&name.text).or_insert(name.span);
            if first != name.span {
                let message = format!("the {noun} `{}` is declared twice", name.text);
                let fault = Diagnostic::new(Fault::Type, name.span, message)
                    .related(first, "first declared here")
                    .hint("rename one of them");
                self.push(fault, [&format!("each {noun} once"), &format!("`{}` twice", name.text)]);
            }
        }
    }

    /// The fault at which a derivation stops: the first to end, and so the innermost.
    pub fn first_failure(&self) -> Option<(Span, Mismatch)> {
        let first =
            self.0.iter().min_by_key(|(fault, _)| (fault.span.end, Reverse(fault.span.start)));
        first.map(|(fault, mismatch)| (fault.span, mismatch.clone()))
    }

    pub fn in_source_order(self) -> Vec<Diagnostic> {
        let is_cut = self.is_full();
        let mut faults: Vec<_> = self.0.into_iter().map(|(fault, _)| fault).collect();
        faults.sort_by_key(|fault| fault.span.start);
        if let Some(last) = faults.last_mut().filter(|_| is_cut) {
            last.message =
                format!("{} (no more than {REPORTED_FAULTS} errors are reported)", last.message)
                    .into();
        }
        faults
    }
}
