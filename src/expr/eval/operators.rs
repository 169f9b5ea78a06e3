//! The order of operands, and the checks on their values. Big steps and small steps share these.

use std::ops::Range;

use super::value::{Answer, Closure, Stop, Value};
use crate::expr::{Expr, Form, Label, Operator, Program};
use crate::run::{ErrorKind, Failure, Modifier, Semantics};
use crate::source::{Span, words};

/// The children that a node needs before it can act.
pub struct Operands {
    pub all: Range<usize>,
    /// From this child on they are arguments or bindings, which a lazy semantics does not evaluate.
    pub passed_from: usize,
    /// From this child on they go right to left.
    pub reversed_from: usize,
}

impl Operands {
    pub fn of(term: &Expr, semantics: Semantics) -> Self {
        const NONE: usize = usize::MAX;
        let count = term.children.len();
        let (all, passed_from, reversible_from) = match &term.form {
            Form::Binary(Operator::And | Operator::Or) => (0..1, NONE, NONE),
            Form::Binary(_) => (0..2, NONE, 0),
            Form::Not | Form::If | Form::Sequence => (0..1, NONE, NONE),
            Form::Assign => (1..2, NONE, NONE),
            Form::Decl(binders) => (0..binders.len(), 0, NONE),
            Form::Object(members) => (0..members.fields().len(), NONE, NONE),
            Form::Call | Form::Send(_) => (0..count, 1, 1),
            Form::Invoke(_) => (0..count, 0, 0),
            _ => (0..0, NONE, NONE),
        };
        let reversed_from = if semantics.has(Modifier::Rtl) { reversible_from } else { NONE };
        Self { all, passed_from, reversed_from }
    }

    /// The child whose turn comes after `done` others.
    pub fn next(&self, done: usize) -> Option<usize> {
        let index = self.all.clone().nth(done)?;
        Some(match index.checked_sub(self.reversed_from) {
            Some(beyond) => self.all.end - 1 - beyond,
            None => index,
        })
    }
}

/// Applies an operator other than `&&` and `||`, and notes if the result wrapped.
pub fn binary(
    operator: Operator,
    [left, right]: [&Value; 2],
    span: Span,
    wrapped: &mut bool,
) -> Result<Answer, Stop> {
    match (operator, left, right) {
        (Operator::Arithmetic(operator), &Value::Int(left), &Value::Int(right)) => {
            match operator.apply(left, right) {
                Ok((result, wraps)) => {
                    *wrapped |= wraps;
                    Ok(Ok(Value::Int(result)))
                }
                Err(ErrorKind::DivisionByZero) => Ok(Err(span)),
                Err(kind) => Err(Failure::arithmetic(kind, span).into()),
            }
        }
        (Operator::Comparison(operator), Value::Int(left), Value::Int(right)) => {
            Ok(Ok(Value::Bool(operator.apply(left, right))))
        }
        (Operator::Comparison(operator), Value::Bool(left), Value::Bool(right))
            if operator.is_equality() =>
        {
            Ok(Ok(Value::Bool(operator.apply(left, right))))
        }
        _ => {
            let equality = matches!(operator, Operator::Comparison(c) if c.is_equality());
            let wanted = if equality { "two integers or two booleans" } else { "two integers" };
            let (symbol, left, right) = (operator.symbol(), left.describe(), right.describe());
            let message = format!("`{symbol}` takes {wanted}, not {left} and {right}");
            Err(Stop::fail(ErrorKind::Type, span, message))
        }
    }
}

/// The boolean that `term`, an `if`, `!`, `&&` or `||`, needs.
pub fn truth(value: &Value, term: &Expr) -> Result<bool, Stop> {
    if let Value::Bool(truth) = value {
        return Ok(*truth);
    }
    let symbol = match term.form {
        Form::Binary(operator) => operator.symbol(),
        Form::If => "if",
        _ => "!",
    };
    let message = format!("`{symbol}` takes a boolean, not {}", value.describe());
    Err(Stop::fail(ErrorKind::Type, term.span, message))
}

pub fn callee(value: Value, call: Span) -> Result<Closure, Stop> {
    match value {
        Value::Function(closure) => Ok(closure),
        other => {
            let message = format!("only a function can be called, not {}", other.describe());
            Err(Stop::fail(ErrorKind::Type, call, message))
        }
    }
}

pub fn definition<'p>(program: &'p Program, label: &Label) -> Result<&'p Expr, Stop> {
    let function = program.functions.iter().find(|function| function.label.name == label.name);
    function.map(|function| &function.code).ok_or_else(|| {
        Stop::fail(ErrorKind::Unbound, label.span, format!("there is no function `{}`", label.name))
    })
}

/// The code of the method that `label` names.
pub fn method<'v>(receiver: &'v Value, label: &Label) -> Result<&'v Expr, Stop> {
    let (Value::Object(literal, _), name) = (receiver, &label.name) else {
        let message = format!("only an object has methods, not {}", receiver.describe());
        return Err(Stop::fail(ErrorKind::Type, label.span, message));
    };
    let methods = if let Form::Object(members) = &literal.form { &*members.methods } else { &[] };
    let index = methods.iter().position(|method| method.name == *name).ok_or_else(|| {
        Stop::fail(ErrorKind::Method, label.span, format!("the object has no method `{name}`"))
    })?;
    Ok(&literal.children[literal.form.scope_start() + index])
}

/// Makes the arguments as many as the parameters of `code`, if the semantics allows that.
pub fn fit_arguments<T: Clone>(
    arguments: &mut Vec<T>,
    code: &Expr,
    zero: impl FnOnce() -> T,
    semantics: Semantics,
    call: Span,
) -> Result<(), Stop> {
    let (wanted, passed) = (code.form.binders().len(), arguments.len());
    if wanted != passed {
        if !semantics.has(Modifier::Lenient) {
            let message =
                format!("this call needs {}, and has {passed}", words::count(wanted, "argument"));
            return Err(Stop::fail(ErrorKind::Arity, call, message));
        }
        arguments.resize(wanted, zero());
    }
    Ok(())
}

/// The failure of the name at `span`, spelt as in the source whatever renaming made of it.
pub fn unbound(program: &Program, span: Span) -> Stop {
    let name = program.source.slice(span);
    let slip = program.language.miscased_keyword(name);
    let hint = slip.map_or(String::new(), |keyword| format!("; did you mean `{keyword}`?"));
    Stop::fail(ErrorKind::Unbound, span, format!("`{name}` is not in scope{hint}"))
}
