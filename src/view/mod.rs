//! What to show, as data. Nothing here knows HTML, LaTeX or a terminal.

#![deny(clippy::wildcard_enum_match_arm)]

pub(crate) mod alpha;
pub(crate) mod ast;
pub(crate) mod bindings;
pub(crate) mod cil;
pub(crate) mod compare;
mod constructors;
pub(crate) mod defined;
pub(crate) mod desugar;
pub(crate) mod diff;
pub(crate) mod divergence;
mod elide;
pub(crate) mod env;
pub(crate) mod equations;
pub(crate) mod expect;
mod mark;
pub(crate) mod peephole;
mod request;
pub(crate) mod rules;
pub(crate) mod search;
pub(crate) mod settings;
mod sides;
pub(crate) mod steps;
pub(crate) mod subst;
pub(crate) mod trace;
pub(crate) mod typing;
mod values;

pub(crate) use elide::{Elided, elide};
pub(crate) use mark::Mark;
pub(crate) use request::{Faults, Request};
use values::{cell_name, frame_name};
pub(crate) use values::{outcome_words, transcript};
