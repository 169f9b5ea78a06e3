//! What the rules for O-Blaise share: the kinds of node, and what is known of the program.

use std::collections::HashMap;

use super::representation::Representations;
use crate::blaise::failure::Unset;
use crate::blaise::tree::{self, Expr, Link, RoutineId, Statement, Tree, TypeId};
use crate::cil::generate::builder::Builder;
use crate::cil::generate::step::Step;
use crate::run::ErrorKind;
use crate::source::Span;

/// What the interpreter says of an error, by the span of the instruction that meets it.
pub(in crate::cil) type Blames = HashMap<(Span, ErrorKind), Blame>;

#[derive(Clone, Copy)]
pub(in crate::cil) enum Blame {
    /// The index expression.
    Index(Span),
    /// What is unset, and where.
    Nil(Unset, Span),
    /// The type that was to be read.
    Input(TypeId),
}

pub(super) struct Generator<'a> {
    pub(super) tree: &'a Tree,
    pub(super) types: Representations<'a>,
    pub(super) blames: Blames,
}

pub(super) enum Node<'a> {
    Routine(RoutineId),
    /// A routine's declaration in the block around it.
    Declaration(RoutineId),
    /// A constant with its value, or a variable.
    Initialise(tree::VariableId, Option<&'a Expr>),
    Statement(&'a Statement),
    /// Stores a value, or one that is read from the input, in a place.
    Store(&'a Expr, Option<&'a Expr>),
    /// Leaves an `object`. An array or a record that is a place is not copied.
    Expr(&'a Expr),
    /// A link, after a prefix of this type and span.
    Link(&'a Link, TypeId, Span),
    /// Steps that belong to this span.
    At(Span, Steps<'a>),
}

pub(super) type Steps<'a> = Vec<Step<Node<'a>>>;

impl<'a> From<Node<'a>> for Step<Node<'a>> {
    fn from(node: Node<'a>) -> Self {
        Step::Node(node)
    }
}

impl Generator<'_> {
    /// Notes what it means when the code of this span fails.
    pub(super) fn blame(&mut self, builder: &mut Builder, span: Span, blame: Blame) {
        let error = match blame {
            Blame::Index(_) => ErrorKind::Index,
            Blame::Nil(..) => ErrorKind::Nil,
            Blame::Input(_) => ErrorKind::Input,
        };
        builder.may_fail(error);
        self.blames.insert((span, error), blame);
    }
}
