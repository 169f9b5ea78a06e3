//! Messages as values, and the Fluent catalogues that put them into words.
//!
//! Code says what happened with `message!(id, name = value, …)`. The id and the arguments are checked
//! against `en/*.ftl` when the crate is compiled. A [`Message`] becomes words only when it is written
//! out, by `Display` or [`Prose::inlines`], in the catalogue that the thread has
//! [entered](Catalogue::enter). A command, a page's request and each parallel job enter one; outside
//! them the words are English.
//!
//! | In a catalogue | Gives |
//! |---|---|
//! | `` `{ $name }` `` | Code |
//! | `**words**` | Strong words |
//! | `{ $side }[words]` | Words keyed to marks in the source, where `side` is a [`Role`] |
//! | `{ $count }`, `{ GROUPED($count) }` | A number: `1000`, or `1,000`. It can select a plural |
//! | `{ $kind -> … }` | A choice of wording, where `kind` is an [`Argument::Variant`] |
//!
//! Text that is passed as an argument is never read as markup.

mod catalogue;
#[cfg(feature = "cli")]
mod check;
mod markup;
#[cfg(feature = "cli")]
mod merged;
mod message;
mod prose;
#[cfg(feature = "cli")]
mod references;
#[cfg(all(test, feature = "cli"))]
mod tests;

pub(crate) use catalogue::{Catalogue, ENGLISH, Locale};
#[cfg(feature = "cli")]
pub(crate) use check::{Flaw, check};
#[cfg(feature = "cli")]
pub(crate) use merged::merged;
pub(crate) use message::{Argument, Message, closest, message, suggest};
pub(crate) use prose::{Inline, Prose, Role};

/// A struct for each English message, written by the build script for `message!` to name.
#[allow(non_camel_case_types)]
pub(crate) mod signatures {
    include!(concat!(env!("OUT_DIR"), "/signatures.rs"));
}
