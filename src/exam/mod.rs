//! Exams: a paper for each student, the keys, and the marks.
//!
//! A [`Plan`] and a seed make a [`Record`]. Everything else is made from the record alone, and every
//! answer and mark in it comes from [`crate::exercise`].

mod bank;
mod error;
pub(crate) mod folder;
mod generate;
pub(crate) mod marks;
mod parallel;
pub(crate) mod pdf;
mod plan;
mod print;
mod record;
pub(crate) mod refresh;
mod set;
pub(crate) mod sheet;
mod solve;
mod template;
mod texts;

pub(crate) use error::ExamError;
pub(crate) use plan::{ExamFile, Plan};
pub(crate) use print::Side;
pub(crate) use record::{Record, Student};
pub(crate) use set::{Difference, set};

/// The most papers in one exam.
pub(crate) const MOST_PAPERS: usize = 5_000;
