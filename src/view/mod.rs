//! What to show, as data. Nothing here knows HTML, LaTeX or a terminal.

pub mod alpha;
pub mod ast;
pub mod bindings;
pub mod cil;
pub mod compare;
mod constructors;
pub mod desugar;
pub mod diff;
pub mod divergence;
mod elide;
pub mod env;
pub mod expect;
mod mark;
pub mod peephole;
mod request;
pub mod rules;
pub mod search;
pub mod settings;
mod sides;
pub mod steps;
pub mod subst;
pub mod trace;
pub mod typing;
mod values;

pub use elide::{Elided, elide};
pub use mark::Mark;
pub use request::{Faults, Request};
pub use values::{frame_name, outcome_words, transcript};
