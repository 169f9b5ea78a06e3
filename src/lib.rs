//! Runs small programs under several semantics and shows where they part.

pub mod source;

pub mod run;

pub mod blaise;
pub mod cil;
pub mod expr;
