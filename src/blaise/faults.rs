//! The type errors of one program.

use std::collections::HashMap;

use super::syntax::Name;
use crate::source::{Diagnostic, Fault, Span};

/// The type errors that are reported of one program.
const REPORTED_FAULTS: usize = 200;

#[derive(Default)]
pub struct Faults(Vec<Diagnostic>);

impl Faults {
    pub fn report(&mut self, span: Span, message: impl Into<String>, hint: impl Into<String>) {
        self.push(Diagnostic::new(Fault::Type, span, message).hint(hint));
    }

    pub fn push(&mut self, fault: Diagnostic) {
        if !self.is_full() {
            self.0.push(fault);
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
                let fault = Diagnostic::new(Fault::Type, name.span, message);
                self.push(fault.related(first, "first declared here").hint("rename one of them"));
            }
        }
    }

    pub fn in_source_order(mut self) -> Vec<Diagnostic> {
        let is_cut = self.is_full();
        self.0.sort_by_key(|fault| fault.span.start);
        if let Some(last) = self.0.last_mut().filter(|_| is_cut) {
            last.message += &format!(" (no more than {REPORTED_FAULTS} errors are reported)");
        }
        self.0
    }
}
