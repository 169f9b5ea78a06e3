//! One run's frames, with the whole history of each, so that any step can be drawn.

use std::ops::Range;

use crate::locale::{Message, Prose, message};
use crate::run::{FrameKind, Semantics};
use crate::source::{Span, words};

/// The frames and steps of one run.
pub(crate) struct Timeline {
    pub(crate) semantics: Semantics,
    /// In the order they are made, so a parent comes before its children.
    pub(crate) frames: Vec<Frame>,
    /// Never empty: the last one tells how the run ends.
    pub(crate) steps: Vec<Step>,
    /// Whether the run goes on beyond its steps.
    pub(crate) cut: bool,
}

/// What is said and marked at one step.
#[derive(Clone)]
pub(crate) struct Step {
    pub(crate) caption: Prose,
    /// The current expression.
    pub(crate) span: Option<Span>,
    /// The current frame.
    pub(crate) frame: usize,
    /// The frames in which it seeks a name, from the current one outward.
    pub(crate) search: Vec<usize>,
    /// The slots that it reads or writes.
    pub touched: Vec<Target>,
    pub failed: bool,
    pub phase: Phase,
    /// The index of its event in the recording, if it uses a name or a cell.
    pub event: Option<usize>,
}

/// Of runs that step together, those whose next step has the earliest phase go first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Forced,
    LeaveScope,
    LeaveCall,
    Force,
    Close,
    Build,
    Output,
    Raise,
    Use,
    End,
}

/// A box of the diagram: a frame, a cell of calci, or the result.
pub(crate) struct Frame {
    /// `env3`.
    pub(crate) name: Message,
    /// `call f`.
    pub title: Prose,
    /// `None` for a box that is no frame.
    pub kind: Option<FrameKind>,
    pub parent: Option<usize>,
    /// For a cell: the frame that was current when it was made. It is drawn near that, with no link.
    pub made_in: Option<usize>,
    pub span: Span,
    /// The step that makes it.
    pub(crate) born: usize,
    /// The step that pops it off the stack.
    pub(crate) died: Option<usize>,
    /// The step at which its call returns, and the value in a word.
    pub(crate) returned: Option<(usize, Message)>,
    pub(crate) slots: Vec<Slot>,
}

/// A name in a frame, with its cell.
pub(crate) struct Slot {
    pub(crate) name: String,
    /// What it holds from each of these steps on. Never empty.
    pub(crate) history: Vec<(usize, Content)>,
}

/// What a cell holds for a while.
#[derive(Clone, PartialEq)]
pub(crate) struct Content {
    pub(crate) holding: Holding,
    pub(crate) text: Message,
    /// Where its code is written.
    pub(crate) span: Option<Span>,
    pub(crate) target: Option<Target>,
}

/// The kind of thing in a cell, which decides how it is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holding {
    Data,
    Function,
    Delayed,
    Object,
    /// A reference to a cell of calci.
    Reference,
    /// It has no cell of its own, and points at another slot's.
    Shared,
}

/// A frame, or a slot in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Target {
    pub(crate) frame: usize,
    pub(crate) slot: Option<usize>,
}

impl Timeline {
    /// The frames that exist at a step.
    pub(crate) fn frames_at(&self, step: usize) -> &[Frame] {
        &self.frames[..self.frames.partition_point(|frame| frame.born <= step)]
    }

    /// A slot's content in words, as in `fun y -> x (closure over env1)`.
    pub(crate) fn describe(&self, content: &Content, width: usize) -> Message {
        let code = words::shorten(&content.text.to_string(), width);
        let Some(target) = content.target else { return Message::verbatim(code) };
        let frame = &self.frames[target.frame].name;
        match content.holding {
            Holding::Data | Holding::Reference => Message::verbatim(code),
            Holding::Function => message!(env_holds_closure, code, frame),
            Holding::Delayed => message!(env_holds_delayed, code, frame),
            Holding::Object => message!(env_value_object, frame),
            Holding::Shared => message!(env_holds_shared, name = code, frame),
        }
    }
}

impl Slot {
    /// What it holds at a step, if it exists by then.
    pub(crate) fn at(&self, step: usize) -> Option<&Content> {
        self.history.iter().rev().find(|(from, _)| *from <= step).map(|(_, content)| content)
    }

    /// Each content with the steps that it lasts, in a run of `count` steps.
    pub(crate) fn periods(&self, count: usize) -> impl Iterator<Item = (Range<usize>, &Content)> {
        let ends = self.history.iter().skip(1).map(|(from, _)| *from).chain([count]);
        self.history.iter().zip(ends).map(|((from, content), end)| (*from..end, content))
    }

    pub(super) fn set(&mut self, step: usize, content: Content) {
        self.history.pop_if(|(from, _)| *from == step);
        if self.history.last().is_none_or(|(_, old)| *old != content) {
            self.history.push((step, content));
        }
    }
}
