//! Languages that an author defines by a grammar and inference rules. See docs/definitions.md.
//!
//! | Part | Job |
//! |---|---|
//! | `syntax` | The author's grammar, and reading and printing by it |
//! | `rules`, `definition` | A definition as data |
//! | `read` | From the text of a file to a definition, or to its mistakes |
//! | `engine` | Shared terms, unification, and the search for a derivation |
//! | `program`, `show` | Programs, their runs, and what there is to show of both |
//! | `search` | Generating and shrinking programs |
//! | `answers` | Checking the derivations, steps and rules that students write |

mod answers;
mod definition;
mod engine;
mod language;
pub(crate) mod limits;
mod program;
mod read;
mod rules;
pub(crate) mod search;
mod shipped;
mod show;
mod syntax;
#[cfg(test)]
mod tests;

pub(crate) use answers::{Behaviour, Checked, Flaw, State};
pub(crate) use definition::{Definition, File, Mistake};
pub(crate) use language::Languages;
pub(crate) use program::{Program, Value};
pub(crate) use rules::{Purpose, System, Written};
pub(crate) use show::{Difference, Production, Side};
pub(crate) use syntax::{Highlight, typeset_all};
