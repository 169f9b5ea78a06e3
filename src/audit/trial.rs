//! A program that may be put to an interpreter, and what should come back.

use std::collections::BTreeSet;

use super::reading::{Reading, Value, is_same};
use crate::program::Program;
use crate::source::Branch;

pub(crate) struct Trial {
    /// In our own spelling.
    pub(super) program: Program,
    pub(super) expected: Prediction,
    pub(super) features: Features,
    /// Its nodes, and then its length: less is simpler.
    pub(super) weight: (usize, usize),
}

/// What a semantics says that an interpreter will do, as far as that can be seen from outside.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Prediction {
    Value {
        printed: Vec<String>,
        text: String,
    },
    /// Of any kind, since each interpreter has its own words for them.
    Error,
    Endless,
}

impl Prediction {
    pub(super) fn holds(&self, reading: &Reading) -> bool {
        match (self, reading) {
            (Prediction::Value { printed, text }, Reading::Value(value)) => {
                is_same(text, &value.text) && has_printed(value, printed)
            }
            (Prediction::Error, Reading::Value(value)) => !value.in_usual_place,
            (Prediction::Error | Prediction::Endless, Reading::Failure(..))
            | (Prediction::Endless, Reading::TimeOut) => true,
            (Prediction::Value { .. }, Reading::Failure(..) | Reading::TimeOut)
            | (Prediction::Error, Reading::TimeOut)
            | (Prediction::Endless, Reading::Value(_)) => false,
        }
    }

    /// How many values the program prints before its result.
    pub(super) fn prints(&self) -> usize {
        match self {
            Prediction::Value { printed, .. } => printed.len(),
            Prediction::Error | Prediction::Endless => 0,
        }
    }
}

fn has_printed(value: &Value, expected: &[String]) -> bool {
    if value.printed_alone {
        return value.printed == expected;
    }
    let mut found = value.printed.iter();
    expected.iter().all(|wanted| found.any(|printed| printed == wanted))
}

/// What a program is made of, by which one fault is told from another.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Features(BTreeSet<Feature>);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Feature {
    Construct(String),
    /// A construct directly inside another, and whether it comes first there.
    Nesting {
        outer: String,
        inner: String,
        is_first: bool,
    },
    NegativeNumber,
    /// A name is bound twice.
    Rebinding,
    Fails,
}

/// Operators that a parser treats alike.
const LEVELS: [&[&str]; 3] = [&["+", "-"], &["*", "/", "%"], &["==", "!=", "<", "<=", ">", ">="]];

impl Features {
    pub(super) fn of(program: &Program, outline: &[Branch], expected: &Prediction) -> Self {
        let mut features = BTreeSet::new();
        let mut outers: Vec<(usize, String)> = Vec::new();
        for (index, branch) in outline.iter().enumerate() {
            outers.truncate(branch.depth);
            if outline.get(index + 1).is_none_or(|next| next.depth <= branch.depth) {
                if branch.label.parse::<i32>().is_ok_and(i32::is_negative) {
                    features.insert(Feature::NegativeNumber);
                } else if branch.label.parse::<bool>().is_ok() {
                    features.insert(Feature::Construct(true.to_string()));
                }
                continue;
            }
            // A prefix `-` is read as a subtraction from zero.
            if branch.label == "-" && program.source.slice(branch.span).starts_with('-') {
                features.insert(Feature::NegativeNumber);
            }
            let construct = construct(&branch.label);
            if let Some((at, outer)) = outers.last() {
                let is_first = at + 1 == index && level(outer).is_none();
                let [outer, inner] =
                    [outer, &construct].map(|name| level(name).unwrap_or(name).to_owned());
                features.insert(Feature::Nesting { outer, inner, is_first });
            }
            features.insert(Feature::Construct(construct.clone()));
            outers.push((index, construct));
        }
        let binders = program.names().binders;
        let names: BTreeSet<_> = binders.iter().map(|&span| program.source.slice(span)).collect();
        if names.len() < binders.len() {
            features.insert(Feature::Rebinding);
        }
        if *expected == Prediction::Error {
            features.insert(Feature::Fails);
        }
        Self(features)
    }

    /// Of a program that cannot be shrunk: what another needs to meet the same fault. An operator
    /// that is only there beside another stands for its whole level.
    pub(super) fn trigger(&self) -> Self {
        let nests = |name: &str| {
            self.0.iter().any(|feature| {
                matches!(feature, Feature::Nesting { outer, inner, .. }
                    if level(outer).is_some() && level(inner).is_some()
                        && [outer, inner].iter().any(|nested| level(nested) == level(name)))
            })
        };
        let is_needed =
            |feature: &&Feature| !matches!(feature, Feature::Construct(name) if nests(name));
        Self(self.0.iter().filter(is_needed).cloned().collect())
    }

    /// Those that none of the others has.
    pub(super) fn unseen<'a>(&self, others: impl Iterator<Item = &'a Features>) -> Self {
        let mut unseen = self.0.clone();
        for other in others {
            unseen.retain(|feature| !other.0.contains(feature));
        }
        Self(unseen)
    }

    pub(super) fn shared_with(&self, other: &Features) -> Self {
        Self(self.0.intersection(&other.0).cloned().collect())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// An empty trigger, that of a bare number, would match every program, and so matches none.
    pub(super) fn meets(&self, trigger: &Features) -> bool {
        !trigger.0.is_empty() && trigger.0.is_subset(&self.0)
    }

    /// Whether it has a construct that none of the others has.
    pub(super) fn adds_construct<'a>(&self, others: impl Iterator<Item = &'a Features>) -> bool {
        self.unseen(others).0.iter().any(|feature| matches!(feature, Feature::Construct(_)))
    }
}

/// A node's label without its names: `decl` for `decl x`, and `decl,` for `decl x, y`.
fn construct(label: &str) -> String {
    let head = match label.chars().next() {
        Some(opener @ ('.' | '[')) => opener.to_string(),
        _ => label.split(' ').next().unwrap_or(label).to_owned(),
    };
    if label.contains(',') { head + "," } else { head }
}

fn level(operator: &str) -> Option<&'static str> {
    LEVELS.iter().find(|level| level.contains(&operator)).map(|level| level[0])
}
