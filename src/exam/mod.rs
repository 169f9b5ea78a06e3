//! Exams: a paper for each student, the keys, and the marks.
//!
//! A [`Plan`] and a seed make a [`Record`]. Everything else is made from the record alone, and every
//! answer and mark in it comes from [`crate::exercise`].

mod dice;
pub mod folder;
mod generate;
pub mod grade;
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

pub use plan::Plan;
pub use print::{marks, report};
pub use record::{Record, Student};
pub use set::set;

/// The most papers in one exam.
pub const MOST_PAPERS: usize = 5_000;

/// Why a command cannot go on.
#[derive(Clone, Debug)]
pub enum Trouble {
    /// A fault in a question, as a terminal shows it.
    Fault(String),
    /// A file that cannot be read, understood or written.
    File(String),
}

impl From<String> for Trouble {
    fn from(message: String) -> Self {
        Trouble::File(message)
    }
}

impl From<crate::locale::Message> for Trouble {
    fn from(message: crate::locale::Message) -> Self {
        message.to_string().into()
    }
}
