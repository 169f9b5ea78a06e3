//! What a construct evaluates before it acts, and in which order. Big steps and small steps share this.

use super::{Construct, Expr};
use crate::run::{Modifier, Semantics};

/// The subterms that a construct needs before it can act: `first`, then `rest`.
pub(super) struct Operands<'t> {
    first: Option<&'t Expr>,
    rest: &'t [Expr],
    /// Whether the rest are arguments or bindings, which a lazy semantics does not evaluate.
    are_passed: bool,
    /// From this operand on they go right to left.
    reversed_from: Option<usize>,
}

/// One of the [`Operands`].
pub(super) struct Operand<'t> {
    pub term: &'t Expr,
    /// Whether it is an argument or a binding.
    pub is_passed: bool,
}

impl<'t> Operands<'t> {
    const NONE: Self = Self { first: None, rest: &[], are_passed: false, reversed_from: None };

    #[inline]
    pub(crate) fn of(term: &'t Expr, semantics: Semantics) -> Self {
        let reversible = |from: usize| semantics.has(Modifier::Rtl).then_some(from);
        let just = |operand| Self { first: Some(operand), ..Self::NONE };
        match term.construct() {
            Construct::Binary { operator, left, right } if operator.short_circuit().is_some() => {
                let is_eager = semantics.has(Modifier::Eager);
                Self {
                    rest: if is_eager { std::slice::from_ref(right) } else { &[] },
                    ..just(left)
                }
            }
            Construct::Binary { left, right, .. }
            | Construct::Write { cell: left, value: right } => Self {
                rest: std::slice::from_ref(right),
                reversed_from: reversible(0),
                ..just(left)
            },
            Construct::Not { operand }
            | Construct::Bang { operand }
            | Construct::Print { operand }
            | Construct::Read { cell: operand }
            | Construct::New { contents: operand } => just(operand),
            Construct::If { test, .. }
            | Construct::When { test, .. }
            | Construct::While { test, .. } => just(test),
            Construct::Sequence { first, .. } => just(first),
            Construct::Assign { value, .. } => just(value),
            Construct::Decl { values, .. } => Self { rest: values, are_passed: true, ..Self::NONE },
            Construct::Object { values, .. } => Self { rest: values, ..Self::NONE },
            Construct::Call { callee: first, arguments }
            | Construct::Send { receiver: first, arguments, .. } => Self {
                rest: arguments,
                are_passed: true,
                reversed_from: reversible(1),
                ..just(first)
            },
            Construct::Invoke { arguments, .. } => Self {
                first: None,
                rest: arguments,
                are_passed: true,
                reversed_from: reversible(0),
            },
            Construct::Int(_)
            | Construct::Bool(_)
            | Construct::Name(_)
            | Construct::Fun { .. }
            | Construct::DeclRec { .. }
            | Construct::Try { .. }
            | Construct::Location(_)
            | Construct::Instance(_)
            | Construct::Cell(_)
            | Construct::Raise
            | Construct::Replaced { .. } => Self::NONE,
        }
    }

    /// The operand whose turn comes after `done` others.
    #[inline]
    pub(crate) fn after(&self, done: usize) -> Option<Operand<'t>> {
        let leading = usize::from(self.first.is_some());
        let remaining = (leading + self.rest.len()).checked_sub(done + 1)?;
        let index = match self.reversed_from {
            Some(from) if done >= from => from + remaining,
            Some(_) | None => done,
        };
        match index.checked_sub(leading) {
            Some(index) => Some(Operand { term: &self.rest[index], is_passed: self.are_passed }),
            None => self.first.map(|term| Operand { term, is_passed: false }),
        }
    }

    /// Puts something for each operand, in the order of their turns, back in written order.
    pub(crate) fn restore_order<T>(&self, results: &mut [T]) {
        if let Some(from) = self.reversed_from {
            results[from..].reverse();
        }
    }
}
