//! The six expression languages: dialects of one tree, run by the same evaluators.
//!
//! Substitution makes terms of any depth, so nothing here recurses over an [`Expr`].

#![deny(clippy::wildcard_enum_match_arm)]

pub(crate) mod alpha;
mod annotation;
pub(crate) mod eval;
mod misreading;
mod names;
mod operands;
mod outline;
mod parse;
mod print;
pub(crate) mod reduce;
pub(crate) mod subst;
mod syntax;
pub(crate) mod types;

pub(crate) use annotation::{Sign, Type};
pub(crate) use misreading::OperatorChain;
pub(crate) use parse::floor_division;
pub(crate) use parse::{parse, parse_type};
pub(crate) use syntax::Construct;
pub(crate) use syntax::{
    Binder, Binders, Expr, Form, Function, Label, Members, Name, Operator, Program, Reference,
};
