//! The tables that teachers have: rosters, answer sheets and marks given by hand.

mod answers;
mod attempts;
mod cell;
mod class;
mod columns;
mod encoding;
mod error;
mod hand;
mod headers;
mod identity;
mod platform;
mod replaced;
mod roster;
mod table;
mod workbook;
mod write;

pub(crate) use answers::{Answer, Submission, read_answers};
pub(super) use attempts::counted;
pub(super) use cell::{integer, is_formula_error, is_uncalculated, plain};
pub(crate) use encoding::Encoding;
pub(crate) use hand::{HandMarks, OpenRow};
pub(super) use headers::CANVAS_COLUMNS;
pub(super) use platform::variant_tag;
pub(crate) use replaced::set_hand_marks_aside;
pub(crate) use roster::read_roster;
pub(crate) use table::Settings;
pub(super) use write::{Dialect, rounded};
