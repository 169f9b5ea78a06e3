//! Text, places in it, what can be wrong with it, and the limits that every phase keeps.

mod authored;
mod decode;
mod diagnostic;
mod language;
pub(crate) mod lex;
pub(crate) mod limits;
mod listed;
mod outline;
mod refusal;
pub(crate) mod spelling;
mod text;
pub(crate) mod words;

pub(crate) use authored::{Authored, Declared};
pub(crate) use decode::{decode, decode_as, encoding_of};
pub(crate) use diagnostic::{Diagnostic, Fault};
pub(crate) use language::Language;
pub(crate) use listed::listed;
pub(crate) use outline::{Branch, Names};
pub(crate) use refusal::Refusal;
pub(crate) use text::{Source, Span, line_starts};
