//! What evaluation yields, and how it can stop.

use std::fmt;

use crate::expr::{Expr, Form, Reference};
use crate::locale::{Message, message};
use crate::run::{Constant, ErrorKind, Failure, FrameId, Limit, Modifier, Outcome, Semantics};
use crate::source::Span;

/// What an expression evaluates to.
#[derive(Clone)]
pub(in crate::expr) enum Value {
    Int(i32),
    Bool(bool),
    Function(Closure),
    Cell(Reference),
    /// The literal, and the frame of its fields and `self`.
    Object(Expr, FrameId),
}

/// Code, with the frame that its free names are looked up in. Bare code has none.
#[derive(Clone)]
pub(in crate::expr) struct Closure {
    pub code: Expr,
    pub frame: Option<FrameId>,
}

/// A value, or the place of a division by zero that a handler may yet catch.
pub(in crate::expr) type Answer = Result<Value, Span>;

/// Ends a run at once.
pub(in crate::expr) enum Stop {
    Failure(Box<Failure>),
    Limit(Limit),
}

impl Value {
    /// The value that a term is as it stands, if it needs no store to tell.
    pub(in crate::expr) fn of_term(term: &Expr) -> Option<Self> {
        match term.form {
            Form::Int(number) => Some(Value::Int(number)),
            Form::Bool(truth) => Some(Value::Bool(truth)),
            Form::Cell(reference) => Some(Value::Cell(reference)),
            Form::Fun(_) => Some(Value::Function(Closure { code: term.clone(), frame: None })),
            Form::Name(_)
            | Form::Binary(_)
            | Form::Not
            | Form::If
            | Form::Decl(_)
            | Form::DeclRec(_)
            | Form::Call
            | Form::Invoke(_)
            | Form::Try
            | Form::Assign
            | Form::Sequence
            | Form::Object(_)
            | Form::Send(_)
            | Form::Location(_)
            | Form::Instance(_)
            | Form::New
            | Form::Read
            | Form::Bang
            | Form::Write
            | Form::While
            | Form::When
            | Form::Print
            | Form::Raise
            | Form::Replaced { .. } => None,
        }
    }

    /// The value as a term. An object has none: substitution passes its location.
    pub(in crate::expr) fn term(&self, span: Span) -> Expr {
        match self {
            Value::Int(number) => Expr::leaf(Form::Int(*number), span),
            Value::Bool(truth) => Expr::leaf(Form::Bool(*truth), span),
            Value::Cell(reference) => Expr::leaf(Form::Cell(*reference), span),
            Value::Function(Closure { code, .. }) | Value::Object(code, _) => code.clone(),
        }
    }

    /// For a message: `the integer 3`, `a function`.
    pub(in crate::expr) fn describe(&self) -> Message {
        match self {
            Value::Int(number) => message!(value_integer, number = *number),
            Value::Bool(truth) => message!(value_boolean, truth = truth.to_string()),
            Value::Cell(_) => message!(value_cell),
            Value::Function(_) => message!(value_function),
            Value::Object(..) => message!(value_object),
        }
    }
}

impl From<Constant> for Value {
    fn from(constant: Constant) -> Self {
        match constant {
            Constant::Int(number) => Value::Int(number),
            Constant::Bool(truth) => Value::Bool(truth),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Int(number) => number.fmt(f),
            Value::Bool(truth) => truth.fmt(f),
            Value::Cell(_) => f.write_str("<ref>"),
            Value::Function(_) => f.write_str("<fun>"),
            Value::Object(..) => f.write_str("<object>"),
        }
    }
}

impl Stop {
    pub(in crate::expr) fn fail(kind: ErrorKind, span: Span, message: Message) -> Self {
        Failure::new(kind, span, message).into()
    }

    pub(in crate::expr) fn outcome(self, semantics: Semantics) -> Outcome {
        match self {
            Stop::Limit(limit) => Outcome::Limit(limit),
            Stop::Failure(failure)
                if failure.kind == ErrorKind::Type && semantics.has(Modifier::Unchecked) =>
            {
                Outcome::Stuck(*failure)
            }
            Stop::Failure(failure) => Outcome::Error(*failure),
        }
    }
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Stop::Failure(Box::new(failure))
    }
}

impl From<Limit> for Stop {
    fn from(limit: Limit) -> Self {
        Stop::Limit(limit)
    }
}
