//! Tests a student's own interpreter against an assignment, and names its bugs.
//!
//! An [`Assignment`] fixes a dialect, whose programs fill a [`Bank`]. [`investigate`] puts those to
//! an [`Interpreter`], one process each, and gives a [`Verdict`].

mod assignment;
mod bank;
mod dialect;
mod emit;
mod interpreter;
mod investigation;
mod launch;
mod models;
mod naming;
mod process;
mod reading;
pub(crate) mod report;
mod trial;
mod verdict;

pub(crate) use assignment::Assignment;
pub(crate) use bank::Bank;
pub(crate) use emit::emit;
pub(crate) use investigation::investigate;
pub(crate) use launch::{Launch, submissions};
pub(crate) use process::{Halt, interrupt};
pub(crate) use verdict::{Submission, Verdict};
