//! Reads the text form: declarations, method bodies, and instructions outside every method.

mod body;
mod declaration;
mod instruction;
mod operand;
mod tokens;

pub(super) use declaration::{assembly, signature};
