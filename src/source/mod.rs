//! Text, places in it, what can be wrong with it, and the limits that every phase keeps.

mod authored;
mod decode;
mod diagnostic;
mod language;
pub mod lex;
pub mod limits;
mod listed;
mod outline;
mod refusal;
pub mod spelling;
mod text;
pub mod words;

pub use authored::{Authored, Declared};
pub(crate) use decode::{decode, decode_as, encoding_of};
pub use diagnostic::{Diagnostic, Fault};
pub use language::Language;
pub(crate) use listed::listed;
pub use outline::{Branch, Names};
pub use refusal::Refusal;
pub use text::{Source, Span, line_starts};
