//! How a run ends.

use std::fmt;

use crate::locale::{Message, message};
use crate::source::{Diagnostic, Fault, Span, limits, listed};

/// A finished run.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Run {
    pub outcome: Outcome,
    /// Whether some integer operation wrapped around.
    pub wrapped: bool,
    /// Where a program of statements met a limit.
    pub stopped: Option<Whereabouts>,
    /// The status that a listing gave its own exit. It is 0 for every other run.
    pub status: i32,
}

/// How far a run has come.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Whereabouts {
    pub span: Span,
    pub calls: Calls,
}

/// The calls in progress, innermost first: the routine's name and where it was called.
pub(crate) type Calls = Vec<(String, Span)>;

impl From<Outcome> for Run {
    fn from(outcome: Outcome) -> Self {
        Run { outcome, wrapped: false, stopped: None, status: 0 }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Outcome {
    /// An expression's value, as it prints.
    Value(String),
    /// A program of statements reached its end; its result is its output.
    Finished,
    Error(Failure),
    /// A type error that the semantics leaves undefined.
    Stuck(Failure),
    Limit(Limit),
    /// The semantics does not apply to this program, for this reason.
    Inapplicable(Message),
}

impl Outcome {
    /// The `outcome` in JSON.
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Outcome::Value(_) | Outcome::Finished => "value",
            Outcome::Error(_) => "error",
            Outcome::Stuck(_) => "stuck",
            Outcome::Limit(_) => "limit",
            Outcome::Inapplicable(_) => "inapplicable",
        }
    }

    /// The error that ended the run, whether or not the semantics defines it.
    pub(crate) fn failure(&self) -> Option<&Failure> {
        match self {
            Outcome::Error(failure) | Outcome::Stuck(failure) => Some(failure),
            Outcome::Value(_)
            | Outcome::Finished
            | Outcome::Limit(_)
            | Outcome::Inapplicable(_) => None,
        }
    }

    /// Why there is no value.
    pub(crate) fn message(&self) -> Option<Message> {
        match self {
            Outcome::Value(_) | Outcome::Finished => None,
            Outcome::Error(failure) | Outcome::Stuck(failure) => Some(failure.message.clone()),
            Outcome::Limit(limit) => Some(limit.message()),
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
            Outcome::Stuck(_) | Outcome::Limit(_) | Outcome::Inapplicable(_) => {
                f.write_str(self.name())
            }
        }
    }
}

/// A run-time error.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Failure {
    pub kind: ErrorKind,
    pub message: Message,
    pub span: Span,
    pub calls: Calls,
}

impl Failure {
    pub(crate) fn new(kind: ErrorKind, span: Span, message: impl Into<Message>) -> Self {
        Self { kind, message: message.into(), span, calls: Vec::new() }
    }

    /// The failure of an [`Arithmetic`](super::Arithmetic) operation.
    pub(crate) fn arithmetic(kind: ErrorKind, span: Span) -> Self {
        if kind == ErrorKind::DivisionByZero {
            Self::new(kind, span, message!(run_division_by_zero))
        } else {
            Self::new(kind, span, message!(run_quotient_overflows))
        }
    }

    /// The failure, ready to be shown at its place in the program.
    pub(crate) fn diagnostic(&self) -> Diagnostic {
        let message = message!(run_failure, kind = self.kind.name(), cause = &self.message);
        Diagnostic::new(Fault::Run, self.span, message)
    }
}

listed! {
    /// The kinds of run-time error, which programs and answers name.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub(crate) enum ErrorKind {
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
}

impl ErrorKind {
    pub(crate) fn name(self) -> &'static str {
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
pub(crate) enum Limit {
    Steps(u64),
    CallDepth,
    Memory,
    Output,
    /// Nobody reads the output any more.
    ClosedOutput,
    /// The [`Recording`](super::Recording) is full, so the rest of the run is of no use.
    Recording,
    /// The run came back to a state that it had been in, so no limit would be enough.
    Endless,
    /// A derivation in a defined language has this many levels.
    Depth(u32),
    /// A goal of a defined language needs itself, so no limit would be enough.
    Circular,
}

impl Limit {
    /// Which limit it is, and how high.
    pub(crate) fn message(self) -> Message {
        match self {
            Limit::Steps(steps) => message!(limit_steps, steps),
            Limit::CallDepth => message!(limit_call_depth, limit = limits::CALL_DEPTH),
            Limit::Memory => message!(limit_memory, limit = limits::RUN_BYTES >> 20),
            Limit::Output => message!(limit_output, limit = limits::OUTPUT_BYTES >> 20),
            Limit::ClosedOutput => message!(limit_closed_output),
            Limit::Recording => message!(limit_recording),
            Limit::Endless => message!(limit_endless),
            Limit::Depth(limit) => message!(defined_limit_depth, limit),
            Limit::Circular => message!(defined_limit_circular),
        }
    }
}
