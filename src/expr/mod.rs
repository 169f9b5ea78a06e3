//! The six expression languages: dialects of one tree, run by the same evaluators.
//!
//! Substitution makes terms of any depth, so nothing here recurses over an [`Expr`].

#![deny(clippy::wildcard_enum_match_arm)]

pub mod alpha;
mod annotation;
pub mod eval;
mod misreading;
mod names;
mod operands;
mod outline;
mod parse;
mod print;
pub mod reduce;
pub mod subst;
mod syntax;
pub mod types;

pub use annotation::{Sign, Type};
pub(crate) use misreading::OperatorChain;
pub(crate) use parse::floor_division;
pub use parse::{parse, parse_type};
pub(crate) use syntax::Construct;
pub use syntax::{
    Binder, Binders, Expr, Form, Function, Label, Members, Name, Operator, Program, Reference,
};
