//! The record of a run: one vocabulary of events for every language, from which the views draw
//! traces, diagrams and divergences.

use std::rc::Rc;

use super::ErrorKind;
use crate::source::{Span, limits};

/// The events of one run. An evaluator stops with [`Limit::Recording`](super::Limit) once it is full.
#[derive(Debug)]
pub(crate) struct Recording {
    detail: Detail,
    pub events: Vec<Event>,
}

/// Which events a recording keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// What a divergence needs: no `Eval`, `Return`, `Abort`, `Frame`, `Bind` or `Leave`.
    Names,
    Everything,
}

impl Recording {
    pub(crate) fn new(detail: Detail) -> Self {
        Self { detail, events: Vec::new() }
    }

    /// Whether it keeps the events of this detail, so that they are worth building.
    pub(crate) fn wants(&self, detail: Detail) -> bool {
        self.detail == Detail::Everything || detail == Detail::Names
    }

    pub(crate) fn push(&mut self, event: Event) {
        if self.wants(event.detail()) && !self.is_full() {
            self.events.push(event);
        }
    }

    pub(crate) fn is_full(&self) -> bool {
        let most = match self.detail {
            Detail::Names => limits::COMPARED_EVENTS,
            Detail::Everything => limits::TRACED_EVENTS,
        };
        self.events.len() >= most
    }
}

/// Names a frame within one recording. Frames are numbered from 0, in the order they are made.
pub(crate) type FrameId = u32;

/// Names a variable's storage within one recording. Two slots may share one.
pub(crate) type CellId = u32;

/// One thing that a run did.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Event {
    /// An expression or statement starts. `Return` or `Abort` closes it, unless the run ends first.
    /// `text` is the term on one line, after any substitutions.
    Eval {
        span: Span,
        frame: FrameId,
        text: Rc<str>,
    },
    /// The innermost open `Eval` ends; a statement has no value.
    Return {
        value: Option<Shown>,
    },
    /// The innermost open `Eval` ends in an exception.
    Abort {
        error: ErrorKind,
    },
    /// A frame is made, at `span`. Lookups go on in `parent`. `label` names the routine or class.
    Frame {
        id: FrameId,
        parent: Option<FrameId>,
        kind: FrameKind,
        label: Rc<str>,
        span: Span,
    },
    /// A name joins a frame. It replaces a slot of the same name there (`flat`).
    Bind {
        frame: FrameId,
        slot: Slot,
    },
    /// The declaration or call that made the frame ends. Under `stack` the frame is then `dead`.
    Leave {
        frame: FrameId,
        dead: bool,
    },
    /// The name at `at` is read, searching outward from the frame `from`.
    Lookup {
        at: Span,
        from: FrameId,
        found: Found,
    },
    /// The variable named at `at`, or a part of it, is assigned. The slot has its new value.
    Assign {
        at: Span,
        from: FrameId,
        found: Found,
    },
    /// The `new` at `at` makes a cell of calci. Those are numbered from 0, in the order they are made.
    Allocate {
        at: Span,
        cell: u32,
        value: Shown,
    },
    /// The expression at `at` reads such a cell.
    Read {
        at: Span,
        cell: u32,
        value: Shown,
    },
    /// The assignment at `at` gives it new contents.
    Write {
        at: Span,
        cell: u32,
        value: Shown,
    },
    /// An argument or binding is passed unevaluated.
    Delay {
        argument: Span,
    },
    /// The evaluation of an argument or binding starts: before it is passed, or for the use at `by`.
    Force {
        argument: Span,
        by: Option<Span>,
    },
    /// The innermost open `Force` ends, with no value if it raised. By need, `cell` keeps the value.
    Forced {
        value: Option<Shown>,
        cell: Option<CellId>,
    },
    /// An exception starts.
    Raise {
        at: Span,
    },
    Output {
        at: Span,
        text: Rc<str>,
    },
}

impl Event {
    fn detail(&self) -> Detail {
        match self {
            Event::Eval { .. }
            | Event::Return { .. }
            | Event::Abort { .. }
            | Event::Frame { .. }
            | Event::Bind { .. }
            | Event::Leave { .. } => Detail::Everything,
            Event::Lookup { .. }
            | Event::Assign { .. }
            | Event::Allocate { .. }
            | Event::Read { .. }
            | Event::Write { .. }
            | Event::Delay { .. }
            | Event::Force { .. }
            | Event::Forced { .. }
            | Event::Raise { .. }
            | Event::Output { .. } => Detail::Names,
        }
    }
}

/// What a frame was made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FrameKind {
    /// The outermost frame: the given names, `flat`'s table, or a program's variables.
    Global,
    Declaration,
    Call,
    /// An object's fields and `self`.
    Object,
    /// The variables that `snapshot` copied, or the group that `isolated` lets a body see.
    Copy,
}

/// Where the search for a name ended.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Found {
    /// Under substitution there are no frames, and `frame` is the global one.
    Slot {
        frame: FrameId,
        slot: Slot,
    },
    /// It met this dead frame, made at `span`.
    Dead {
        frame: FrameId,
        span: Span,
    },
    Nothing,
}

/// A name in a frame, with its value at the time.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slot {
    pub name: Rc<str>,
    /// Where the name is declared; `None` for a given name.
    pub binder: Option<Span>,
    pub cell: CellId,
    pub value: Shown,
}

/// A value, as much of it as a view needs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shown {
    Int(i32),
    Bool(bool),
    /// A string, array, record or unset variable, in short source form.
    Data(Rc<str>),
    /// A function, routine or class. With a frame it is a closure; without, bare code.
    Function {
        span: Span,
        frame: Option<FrameId>,
        text: Rc<str>,
    },
    /// An argument not yet evaluated.
    Delayed {
        span: Span,
        frame: Option<FrameId>,
        text: Rc<str>,
    },
    /// A reference to the cell of calci that has this number.
    Cell(u32),
    /// An object made at `span`, whose fields are in `frame`.
    Object {
        span: Span,
        frame: FrameId,
    },
}
