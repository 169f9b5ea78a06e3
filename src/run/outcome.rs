//! How a run ends.

use std::fmt;

use crate::source::words::thousands;
use crate::source::{Diagnostic, Fault, Span, limits};

/// A finished run.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub outcome: Outcome,
    /// Whether some integer operation wrapped around.
    pub wrapped: bool,
    /// Where a program of statements met a limit.
    pub stopped: Option<Whereabouts>,
}

/// How far a run has come.
#[derive(Clone, Debug, PartialEq)]
pub struct Whereabouts {
    pub span: Span,
    pub calls: Calls,
}

/// The calls in progress, innermost first: the routine's name and where it was called.
pub type Calls = Vec<(String, Span)>;

impl From<Outcome> for Run {
    fn from(outcome: Outcome) -> Self {
        Run { outcome, wrapped: false, stopped: None }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    /// An expression's value, as it prints.
    Value(String),
    /// A program of statements reached its end; its result is its output.
    Finished,
    Error(Failure),
    /// A type error that the semantics leaves undefined.
    Stuck(Failure),
    Limit(Limit),
    /// The semantics does not apply to this program, for this reason.
    Inapplicable(String),
}

impl Outcome {
    /// The `outcome` in JSON.
    pub fn name(&self) -> &'static str {
        match self {
            Outcome::Value(_) | Outcome::Finished => "value",
            Outcome::Error(_) => "error",
            Outcome::Stuck(_) => "stuck",
            Outcome::Limit(_) => "limit",
            Outcome::Inapplicable(_) => "inapplicable",
        }
    }

    pub fn failure(&self) -> Option<&Failure> {
        match self {
            Outcome::Error(failure) | Outcome::Stuck(failure) => Some(failure),
            _ => None,
        }
    }

    /// Why there is no value.
    pub fn message(&self) -> Option<String> {
        match self {
            Outcome::Value(_) | Outcome::Finished => None,
            Outcome::Error(failure) | Outcome::Stuck(failure) => Some(failure.message.clone()),
            Outcome::Limit(limit) => Some(limit.to_string()),
            Outcome::Inapplicable(reason) => Some(reason.clone()),
        }
    }
}

/// The short form that `run` prints: `5`, `error: unbound`, `stuck`, `limit`.
impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Outcome::Value(value) => f.write_str(value),
            Outcome::Finished => f.write_str("finished"),
            Outcome::Error(failure) => write!(f, "error: {}", failure.kind.name()),
            _ => f.write_str(self.name()),
        }
    }
}

/// A run-time error.
#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    pub kind: ErrorKind,
    pub message: String,
    pub span: Span,
    pub calls: Calls,
}

impl Failure {
    pub fn new(kind: ErrorKind, span: Span, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), span, calls: Vec::new() }
    }

    /// The failure of an [`Arithmetic`](super::Arithmetic) operation.
    pub fn arithmetic(kind: ErrorKind, span: Span) -> Self {
        match kind {
            ErrorKind::DivisionByZero => Self::new(kind, span, "division by zero"),
            _ => Self::new(kind, span, "the quotient does not fit in 32 bits"),
        }
    }

    pub fn diagnostic(&self) -> Diagnostic {
        Diagnostic::new(Fault::Run, self.span, format!("{}: {}", self.kind.name(), self.message))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ErrorKind {
    Unbound,
    Type,
    Arity,
    DivisionByZero,
    Overflow,
    Dangling,
    Method,
    Index,
    Nil,
    Input,
}

impl ErrorKind {
    pub const ALL: [Self; 10] = [
        Self::Unbound,
        Self::Type,
        Self::Arity,
        Self::DivisionByZero,
        Self::Overflow,
        Self::Dangling,
        Self::Method,
        Self::Index,
        Self::Nil,
        Self::Input,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Unbound => "unbound",
            Self::Type => "type",
            Self::Arity => "arity",
            Self::DivisionByZero => "division-by-zero",
            Self::Overflow => "overflow",
            Self::Dangling => "dangling",
            Self::Method => "method",
            Self::Index => "index",
            Self::Nil => "nil",
            Self::Input => "input",
        }
    }
}

/// The limit that stopped a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Steps(u64),
    CallDepth,
    Memory,
    Output,
    /// Nobody reads the output any more.
    ClosedOutput,
    /// The [`Recording`](super::Recording) is full, so the rest of the run is of no use.
    Recording,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Limit::Steps(steps) => {
                write!(
                    f,
                    "no result after {} steps; the option `steps` raises this limit",
                    thousands(steps)
                )
            }
            Limit::CallDepth => {
                write!(f, "more than {} calls in progress", thousands(limits::CALL_DEPTH as u64))
            }
            Limit::Memory => write!(f, "more than {} MiB of data", limits::RUN_BYTES >> 20),
            Limit::Output => write!(f, "more than {} MiB of output", limits::OUTPUT_BYTES >> 20),
            Limit::ClosedOutput => f.write_str("the output was closed"),
            Limit::Recording => f.write_str("the run is too long to record"),
        }
    }
}
