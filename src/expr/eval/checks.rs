//! The operations on values, with the checks that they make. Big steps and small steps share these.

use super::value::{Answer, Closure, Stop, Value};
use crate::expr::{Construct, Expr, Label, Operator, Program, Reference};
use crate::locale::message;
use crate::run::{ErrorKind, Failure, Modifier, Semantics};
use crate::source::Span;

/// Applies an operator other than `&&` and `||`, and notes if the result wrapped.
pub(in crate::expr) fn binary(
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
            let (operator, left, right) = (operator.symbol(), left.describe(), right.describe());
            let message = message!(run_wrong_operands, operator, equality, left, right);
            Err(Stop::fail(ErrorKind::Type, span, message))
        }
    }
}

/// The boolean that the keyword or operator `needed_by` takes, in the term at `span`.
pub(in crate::expr) fn truth(value: &Value, needed_by: &str, span: Span) -> Result<bool, Stop> {
    if let Value::Bool(truth) = value {
        return Ok(*truth);
    }
    let message = message!(run_not_boolean, operator = needed_by, found = value.describe());
    Err(Stop::fail(ErrorKind::Type, span, message))
}

/// The cell that the operator `needed_by` takes, in the term at `span`.
pub(in crate::expr) fn cell(value: &Value, needed_by: &str, span: Span) -> Result<Reference, Stop> {
    if let Value::Cell(reference) = value {
        return Ok(*reference);
    }
    let found = value.describe();
    let message = match needed_by {
        "!" => message!(run_not_cell_or_boolean, found),
        operator => message!(run_not_cell, operator, found),
    };
    Err(Stop::fail(ErrorKind::Type, span, message))
}

/// The function that a call needs.
pub(in crate::expr) fn callee(value: Value, call: Span) -> Result<Closure, Stop> {
    if let Value::Function(closure) = value {
        return Ok(closure);
    }
    Err(Stop::fail(ErrorKind::Type, call, message!(run_not_function, found = value.describe())))
}

/// The code of the first-order function that `label` names.
pub(in crate::expr) fn definition<'p>(
    program: &'p Program,
    label: &Label,
) -> Result<&'p Expr, Stop> {
    let function = program.functions.iter().find(|function| function.label.name == label.name);
    function.map(|function| &function.code).ok_or_else(|| {
        Stop::fail(ErrorKind::Unbound, label.span, message!(no_such_function, name = &*label.name))
    })
}

/// The code of the method that `label` names.
pub(in crate::expr) fn method<'v>(receiver: &'v Value, label: &Label) -> Result<&'v Expr, Stop> {
    if let Value::Object(literal, _) = receiver
        && let Construct::Object { methods, codes, .. } = literal.construct()
    {
        let index = methods.iter().position(|method| method.name == label.name);
        return index.map(|index| &codes[index]).ok_or_else(|| {
            Stop::fail(ErrorKind::Method, label.span, message!(run_no_method, name = &*label.name))
        });
    }
    let message = message!(run_not_object, found = receiver.describe());
    Err(Stop::fail(ErrorKind::Type, label.span, message))
}

/// Makes the arguments as many as the parameters of `code`, if the semantics allows that.
pub(in crate::expr) fn fit_arguments<T: Clone>(
    arguments: &mut Vec<T>,
    code: &Expr,
    zero: impl FnOnce() -> T,
    semantics: Semantics,
    call: Span,
) -> Result<(), Stop> {
    let (wanted, passed) = (code.form.binders().len(), arguments.len());
    if wanted != passed {
        if !semantics.has(Modifier::Lenient) {
            return Err(Stop::fail(ErrorKind::Arity, call, message!(run_arity, wanted, passed)));
        }
        arguments.resize(wanted, zero());
    }
    Ok(())
}

/// The failure of the name at `span`, spelt as in the source whatever renaming made of it.
pub(in crate::expr) fn unbound(program: &Program, span: Span) -> Stop {
    let name = program.source.slice(span);
    let fault = message!(name_not_in_scope, name);
    let message = match program.language.miscased_keyword(name) {
        Some(choice) => message!(fault_with_hint, fault, hint = message!(did_you_mean, choice)),
        None => fault,
    };
    Stop::fail(ErrorKind::Unbound, span, message)
}
