//! The kinds of exercise, a file to each.

mod compile;
mod derive;
mod free;
mod predict;
mod program;
mod reduce;
mod rename;
mod substitute;
mod typing;
mod witness;

use super::{Context, Question};
use crate::source::Diagnostic;

pub(super) struct Kind {
    pub name: &'static str,
    /// The fields that it reads, of those that not all kinds do.
    pub fields: &'static [&'static str],
    pub load: fn(&Context) -> Loaded,
}

type Loaded = Result<Box<dyn Question>, Diagnostic>;

pub(super) const KINDS: &[Kind] = &[
    Kind { name: "predict", fields: &["program", "with"], load: predict::load },
    Kind { name: "free", fields: &["program"], load: free::load },
    Kind { name: "substitute", fields: &["program", "replace", "by"], load: substitute::load },
    Kind { name: "rename", fields: &["program", "avoid"], load: rename::load },
    Kind { name: "reduce", fields: &["program", "with"], load: reduce::load },
    Kind { name: "type", fields: &["program", "rules"], load: typing::load },
    Kind { name: "derive", fields: &["program", "rules"], load: derive::load },
    Kind {
        name: "witness",
        fields: &["find", "with", "type", "values", "using", "without", "solution"],
        load: witness::load,
    },
    Kind {
        name: "program",
        fields: &["cases", "with", "using", "without", "solution"],
        load: program::load,
    },
    Kind { name: "compile", fields: &["program", "cases"], load: compile::load },
];
