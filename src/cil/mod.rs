//! CIL: instructions, code generators, the text form, a verifier and a machine.

mod assembly;
mod classes;
mod compile;
mod effect;
mod execution;
mod generate;
mod instruction;
mod library;
mod limits;
mod machine;
mod needs;
mod parse;
pub(crate) mod peephole;
mod print;
mod spelling;
mod types;
mod verify;

pub(crate) use assembly::{Assembly, Class, Item, Line, Method, Remark, Role};
pub(crate) use compile::{Optimize, compile_bare, compile_blaise, compile_expr, parse};
pub(crate) use execution::{Trace, run_blaise, run_expr, run_listing, trace};
pub(crate) use instruction::Op;
pub(crate) use machine::{Probe, Probed};
