//! A judgment in the form that the author of its language gave it.

use std::fmt;

/// What stands in place of `context ⊢ subject : ty` and its side conditions.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Notation {
    pub line: Vec<Phrase>,
    pub conditions: Vec<Vec<Phrase>>,
    /// Set on the last goal of an attempt.
    pub fails: bool,
}

/// A stretch of a line. One that is too long is given a name that starts with its `letter`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Phrase {
    Text(String),
    /// The judgment's `subject`.
    Subject {
        letter: char,
    },
    Term {
        letter: char,
        text: String,
    },
    /// Each key with its separator, and its value.
    Map {
        letter: char,
        entries: Vec<(String, Phrase)>,
    },
    /// A map in a side condition, which goes by this name unless it has been given another.
    MapName(String, Vec<(String, Phrase)>),
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Phrase::Text(text) | Phrase::Term { text, .. } | Phrase::MapName(text, _) => {
                f.write_str(text)
            }
            Phrase::Subject { letter } => letter.fmt(f),
            Phrase::Map { entries, .. } if entries.is_empty() => f.write_str("{}"),
            Phrase::Map { entries, .. } => {
                let each: Vec<_> =
                    entries.iter().map(|(key, value)| format!("{key}{value}")).collect();
                f.write_str(&each.join(", "))
            }
        }
    }
}
