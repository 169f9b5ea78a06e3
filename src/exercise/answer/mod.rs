//! Answers as people type them. Each is read whole, or not at all.

mod claim;
mod code;
mod integer;
mod labels;
mod names;
mod output;
mod pattern;
mod reader;
mod spellings;
mod tidy;
mod vocabulary;

pub(super) use claim::{Claim, Ending};
pub(super) use code::program;
pub(super) use labels::Labels;
pub(super) use output::{Printed, Told};
pub(super) use reader::{Reader, has_hedging_comment};
pub(crate) use spellings::Spellings;
pub(super) use tidy::{tidy, tidy_defined, tidy_program, unfenced, with_accents_as_in};
pub(super) use vocabulary::Meaning;
