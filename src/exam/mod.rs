//! Exams: a paper for each student, the keys, and the marks.
//!
//! A [`Plan`] and a seed make a [`Record`]. Everything else is made from the record alone, and every
//! answer and mark in it comes from [`crate::exercise`].

mod bank;
mod dice;
pub mod folder;
mod generate;
pub(crate) mod marks;
mod parallel;
mod place;
mod plan;
mod print;
mod record;
pub mod refresh;
mod set;
pub mod sheet;
mod solve;
mod template;

use crate::files::Report;
use crate::locale::Message;

pub use plan::Plan;
pub(crate) use record::{Record, Student};
pub use set::set;

/// The most papers in one exam.
pub const MOST_PAPERS: usize = 5_000;

/// Why a command cannot go on.
#[derive(Debug)]
pub(crate) enum ExamError {
    /// A fault in a question.
    Fault(Report),
    /// A file that cannot be read, understood or written.
    File(Message),
}

pub(crate) type Trouble = ExamError;

impl From<String> for ExamError {
    fn from(message: String) -> Self {
        ExamError::File(message.into())
    }
}

impl From<Message> for ExamError {
    fn from(message: Message) -> Self {
        ExamError::File(message)
    }
}
