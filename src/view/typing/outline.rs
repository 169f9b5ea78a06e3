//! A derivation as an indented list, conclusion first: for a screen too narrow for its tree.

use super::abbreviate::{Definition, abbreviate};
use super::failure::{failing_step, rule_label};
use super::line::{Kind, Line};
use super::room::WIDE;
use crate::derivation::Derivation;
use crate::locale::message;
use crate::source::Span;

pub(crate) struct Outline {
    pub(crate) entries: Vec<Entry>,
    pub(crate) legend: Vec<Definition>,
}

/// A judgment, under the one that it is a premise of.
pub(crate) struct Entry {
    pub(crate) depth: usize,
    pub(crate) line: Line,
    pub(crate) span: Span,
    pub(crate) rule: String,
    pub(crate) fails: bool,
    /// Its side conditions, and a count of what is left out.
    pub(crate) notes: Vec<Line>,
}

impl Outline {
    pub(crate) fn new(derivation: &Derivation) -> Self {
        let (shorts, legend) = abbreviate(derivation, &WIDE);
        let failing = failing_step(derivation);
        let mut entries = Vec::new();
        let mut pending = if shorts.is_empty() { Vec::new() } else { vec![(0, 0)] };
        while let Some((index, depth)) = pending.pop() {
            let (judgment, short) = (&derivation.judgments[index], &shorts[index]);
            let mut notes = short.conditions.clone();
            if judgment.omitted > 0 {
                let more = message!(proof_more, count = judgment.omitted);
                notes.push(Line::of(Kind::Plain, &more.to_string()));
            }
            let fails = failing == Some(index);
            let (line, rule) = (short.judgment.clone(), rule_label(&judgment.rule, fails));
            entries.push(Entry { depth, line, span: judgment.span, rule, fails, notes });
            pending.extend(judgment.premises.iter().rev().map(|&premise| (premise, depth + 1)));
        }
        Outline { entries, legend }
    }
}
