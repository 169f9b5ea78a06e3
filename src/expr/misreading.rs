//! The modifiers that change how a program is read, and not how it runs: `seq` and `right`.

use std::borrow::Cow;

use super::{Construct, Expr, Form, Operator, Program};
use crate::run::{Modifier, Scope, Semantics};
use crate::source::{Source, Span, lex};

/// Operators of one level in a row, with no parentheses between them: `a - b + c`.
pub(crate) struct OperatorChain<'t> {
    pub operands: Vec<&'t Expr>,
    /// The operator after each operand but the last.
    pub operators: Vec<Operator>,
    /// Where the text from each operand but the last to the end of the chain starts.
    starts: Vec<u32>,
}

impl<'t> OperatorChain<'t> {
    /// The chain that ends at the top of `term`, if it has several operators.
    pub(crate) fn of(term: &'t Expr, source: &Source) -> Option<Self> {
        let mut chain = Self { operands: Vec::new(), operators: Vec::new(), starts: Vec::new() };
        let mut link = term;
        while let Construct::Binary { operator, left, right } = link.construct() {
            // Parentheses are in the span of the term around them, and not in that of the one inside.
            let goes_on = left.span.start == link.span.start
                && left.form.precedence() == operator.precedence()
                && !is_negation(left, source);
            if !goes_on && chain.operators.is_empty() {
                return None;
            }
            if !chain.operators.is_empty() {
                chain.starts.push(start_after(left, right, source));
            }
            chain.operands.push(right);
            chain.operators.push(operator);
            if !goes_on {
                chain.operands.push(left);
                chain.starts.push(link.span.start);
                chain.operands.reverse();
                chain.operators.reverse();
                chain.starts.reverse();
                return Some(chain);
            }
            link = left;
        }
        None
    }

    /// These operands in place of its own, grouped to the right, in a term that ends at `end`.
    fn regroup(&self, mut operands: Vec<Expr>, end: u32) -> Option<Expr> {
        let mut grouped = operands.pop()?;
        for (index, left) in operands.into_iter().enumerate().rev() {
            let span = Span { start: self.starts[index], end };
            grouped = Expr::new(Form::Binary(self.operators[index]), vec![left, grouped], span);
        }
        Some(grouped)
    }
}

/// Whether a subtraction was written `-e`. Then its zero has the span of the sign.
fn is_negation(term: &Expr, source: &Source) -> bool {
    matches!(term.construct(), Construct::Binary { left, .. }
        if left.as_int() == Some(0) && !source.slice(left.span).ends_with('0'))
}

/// Where a right operand starts, with any parentheses around it.
fn start_after(left: &Expr, right: &Expr, source: &Source) -> u32 {
    let between = source.slice(Span { start: left.span.end, end: right.span.start });
    let opening = lex::scan(between).find(|token| token.text == "(");
    opening.map_or(right.span.start, |token| left.span.end + token.span.start)
}

impl Program {
    /// The tree that an interpreter with this semantics makes of the program's text.
    pub(crate) fn as_read_under(&self, semantics: Semantics) -> Cow<'_, Program> {
        if !semantics.has(Modifier::Seq) && !semantics.has(Modifier::Right) {
            return Cow::Borrowed(self);
        }
        let mut program = self.clone();
        for function in &mut program.functions {
            function.code = reread(&function.code, semantics, &self.source);
        }
        program.main = reread(&self.main, semantics, &self.source);
        Cow::Owned(program)
    }
}

fn reread(root: &Expr, semantics: Semantics, source: &Source) -> Expr {
    enum Task<'t> {
        Visit(&'t Expr),
        Rebuild(&'t Expr),
        Regroup(&'t Expr, OperatorChain<'t>),
    }
    let (mut tasks, mut done) = (vec![Task::Visit(root)], Vec::new());
    while let Some(task) = tasks.pop() {
        match task {
            Task::Visit(term) => {
                if semantics.has(Modifier::Right)
                    && let Some(chain) = OperatorChain::of(term, source)
                {
                    let operands = chain.operands.clone();
                    tasks.push(Task::Regroup(term, chain));
                    tasks.extend(operands.into_iter().rev().map(Task::Visit));
                } else {
                    tasks.push(Task::Rebuild(term));
                    tasks.extend(term.subterms().rev().map(Task::Visit));
                }
            }
            Task::Rebuild(term) => {
                let term = term.with_children(done.split_off(done.len() - term.subterms().len()));
                let is_sequential = semantics.has(Modifier::Seq);
                done.push(if is_sequential { in_sequence(term, semantics.scope) } else { term });
            }
            Task::Regroup(term, chain) => {
                let operands = done.split_off(done.len() - chain.operands.len());
                done.extend(chain.regroup(operands, term.span.end));
            }
        }
    }
    done.swap_remove(0)
}

/// A `decl` as one declaration inside another, wherever that may tell.
fn in_sequence(term: Expr, scope: Scope) -> Expr {
    let Construct::Decl { binders, values, body } = term.construct() else { return term };
    let mut earlier = std::collections::HashSet::new();
    let names_an_earlier_one = binders.iter().zip(values).any(|(binder, value)| {
        let names_one = value.free().iter().any(|name| earlier.contains(name));
        earlier.insert(&binder.name);
        names_one
    });
    // Without closures, a function that a value calls may name one too.
    if !names_an_earlier_one && !scope.has_bare_functions() {
        return term;
    }
    let mut nested = body.clone();
    for (index, (binder, value)) in binders.iter().zip(values).enumerate().rev() {
        let span =
            if index == 0 { term.span } else { Span { start: binder.span.start, ..term.span } };
        nested = Expr::new(Form::Decl([binder.clone()].into()), vec![value.clone(), nested], span);
    }
    nested
}
