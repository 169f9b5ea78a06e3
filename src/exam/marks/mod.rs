//! Marking a class, and the files that tell of it.

mod choice;
mod feedback;
mod folder;
mod grade;
mod gradebook;
mod mark;
mod page;
mod report;
mod statistics;
mod table;

pub(crate) use folder::{Written, write_all};
pub(crate) use grade::{Entry, Status, grade, open_rows};
