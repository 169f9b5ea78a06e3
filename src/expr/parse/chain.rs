//! Operands, and the operators between them that precedence has not yet grouped.

use crate::expr::syntax::Precedence;
use crate::expr::{Expr, Form};
use crate::source::Span;

pub(crate) struct Operand {
    pub expr: Expr,
    /// With any parentheses around it.
    pub extent: Span,
    /// If it is a bare chain: the precedence of its operators, and their number.
    pub chain: Option<(Precedence, usize)>,
}

/// The operators that still lack their right operand, loosest first.
#[derive(Default)]
pub(crate) struct Chain {
    pub waiting: Vec<Waiting>,
}

pub(crate) struct Waiting {
    pub form: Form,
    pub precedence: Precedence,
    pub left: Option<Expr>,
    pub start: Span,
    /// Its place in its chain, from 1.
    pub number: usize,
}

impl Waiting {
    /// An operator, written at `start`, that has no left operand.
    pub(crate) fn prefix(form: Form, start: Span) -> Self {
        Self { precedence: form.precedence(), form, left: None, start, number: 1 }
    }
}

impl Chain {
    /// Gives `right` to every waiting operator that binds at least as tightly as `precedence`.
    pub(crate) fn reduce(&mut self, mut right: Operand, precedence: Precedence) -> Operand {
        while let Some(waiting) = self.waiting.pop_if(|last| last.precedence >= precedence) {
            let children = waiting.left.into_iter().chain([right.expr]).collect();
            let joined = node(waiting.form, children, waiting.start.to(right.extent));
            right = Operand { chain: Some((waiting.precedence, waiting.number)), ..joined };
        }
        right
    }
}

pub(crate) fn node(form: Form, children: Vec<Expr>, span: Span) -> Operand {
    Operand { expr: Expr::new(form, children, span), extent: span, chain: None }
}
