//! One sentence for each step of a diagram.

use super::timeline::{Holding, Timeline};
use crate::locale::{Argument, Message, Prose, message};
use crate::program::Execution;
use crate::run::{Found, FrameKind, Outcome, Shown, Slot};
use crate::source::{Source, Span, words};
use crate::view::{cell_name, frame_name};

/// The characters of a term that a caption quotes.
const QUOTED: usize = 32;

/// A caption names this many bindings or frames, and counts the rest.
const LISTED: usize = 3;

/// What a caption can refer to: the program, and the run up to this step.
pub(super) struct Captions<'a> {
    pub(super) source: &'a Source,
    pub(super) timeline: &'a Timeline,
}

impl Captions<'_> {
    /// A frame is made with `slots`, of which those in `shown` are drawn.
    pub(super) fn open(&self, number: usize, slots: &[&Slot], shown: &[usize]) -> Message {
        let opened = &self.timeline.frames[number];
        let (frame, count, names) = (&opened.name, slots.len(), self.names(number, slots, shown));
        let kind = match opened.kind {
            Some(FrameKind::Global) => return message!(env_starts, frame, count, names),
            Some(FrameKind::Call) => "call",
            Some(FrameKind::Object) if self.borrows(number) => "method",
            Some(FrameKind::Object) => "object",
            Some(FrameKind::Copy) if self.timeline.semantics.scope.copies_variables() => "snapshot",
            Some(FrameKind::Copy) => "group",
            Some(FrameKind::Declaration) | None => "declaration",
        };
        message!(
            env_opens,
            kind = Argument::Variant(kind),
            code = self.excerpt(opened.span),
            frame,
            count,
            names,
            link = Argument::Variant(self.link(number)),
            parent = opened.parent.map(|parent| self.env(parent)).unwrap_or_default(),
        )
    }

    /// Why a frame has the parent that it has.
    fn link(&self, number: usize) -> &'static str {
        let frame = &self.timeline.frames[number];
        let is_call = frame.kind == Some(FrameKind::Call);
        let Some(parent) = frame.parent else { return if is_call { "alone" } else { "none" } };
        if !is_call && !self.borrows(number) {
            return "plain";
        }
        if self.timeline.semantics.scope.extends_caller() {
            return if self.borrows(parent) { "fields" } else { "caller" };
        }
        match self.timeline.frames[parent].kind {
            Some(FrameKind::Object) => "object",
            Some(FrameKind::Copy) => "group",
            Some(FrameKind::Global | FrameKind::Declaration | FrameKind::Call) | None => "maker",
        }
    }

    /// Whether it is the frame that lends an object's cells to a method, under dynamic scope.
    fn borrows(&self, number: usize) -> bool {
        let frame = &self.timeline.frames[number];
        let first = frame.slots.first().and_then(|slot| slot.at(frame.born));
        frame.kind == Some(FrameKind::Object) && first.is_some_and(|c| c.holding == Holding::Shared)
    }

    /// Names join a frame that exists already.
    pub(super) fn extend(&self, number: usize, slots: &[&Slot], overwrites: bool) -> Message {
        let (frame, names) = (self.env(number), self.names(number, slots, &[]));
        if overwrites {
            message!(env_overwrites, frame, names)
        } else {
            message!(env_extends, frame, names)
        }
    }

    /// A list of the first few names that a frame gets, with what each stands for.
    fn names(&self, frame: usize, slots: &[&Slot], shown: &[usize]) -> Prose {
        let listed = if slots.len() > LISTED { LISTED - 1 } else { slots.len() };
        let mut items = Vec::new();
        for (index, slot) in slots[..listed].iter().enumerate() {
            items.push(self.name(frame, slot, shown.get(index).copied()));
        }
        if listed < slots.len() {
            items.push(message!(env_more_names, count = slots.len() - listed).into());
        }
        Prose::all_of(items)
    }

    /// `drawn` is the slot's place in the frame.
    fn name(&self, frame: usize, slot: &Slot, drawn: Option<usize>) -> Prose {
        let name = words::shorten(&slot.name, QUOTED);
        if self.borrows(frame) {
            return Prose::code_of(name);
        }
        let content = drawn.and_then(|at| self.timeline.frames[frame].slots[at].at(usize::MAX));
        if let Some(shared) = content.filter(|content| content.holding == Holding::Shared) {
            let owner = words::shorten(&shared.text.to_string(), QUOTED);
            return message!(env_name_shared, name, owner).into();
        }
        match &slot.value {
            Shown::Function { frame: Some(_), .. } => message!(env_name_closure, name).into(),
            Shown::Function { frame: None, .. } => message!(env_name_function, name).into(),
            Shown::Delayed { .. } => message!(env_name_delayed, name).into(),
            Shown::Object { .. } => Prose::code_of(name),
            Shown::Int(_) | Shown::Bool(_) | Shown::Data(_) | Shown::Cell(_) => {
                Prose::code_of(format!("{name} = {}", brief(&slot.value)))
            }
        }
    }

    /// A function's code is evaluated. It keeps `frame`, if it is a closure.
    pub(super) fn close(&self, code: &str, frame: Option<u32>) -> Message {
        let code = words::shorten(code, QUOTED);
        match frame {
            Some(frame) => message!(env_closes, code, frame = frame_name(frame)),
            None => message!(env_stays_bare, code),
        }
    }

    /// The name at `at` is sought in the frames of `search`, which is never empty.
    pub(super) fn search(
        &self,
        at: Span,
        search: &[usize],
        found: &Found,
        assigns: bool,
    ) -> Message {
        let (passed, last) = (&search[..search.len() - 1], search[search.len() - 1]);
        let (count, frames) = (passed.len(), self.passed_frames(passed));
        match found {
            Found::Slot { slot, frame } => {
                let (name, value) = (words::shorten(&slot.name, QUOTED), value(&slot.value));
                message!(env_found, name, frame = frame_name(*frame), count, frames, assigns, value)
            }
            Found::Dead { .. } => {
                message!(
                    env_dangling,
                    name = self.excerpt(at),
                    frame = self.env(last),
                    count,
                    frames
                )
            }
            Found::Nothing if search.len() > LISTED => {
                let (first, last) = (self.env(search[0]), self.env(last));
                message!(
                    env_unbound_in_many,
                    name = self.excerpt(at),
                    count = search.len(),
                    first,
                    last
                )
            }
            Found::Nothing => {
                let frames =
                    Prose::any_of(search.iter().map(|&frame| Prose::plain(self.env(frame))));
                message!(env_unbound, name = self.excerpt(at), frames)
            }
        }
    }

    /// The frame `left` is done with, and `back` is current.
    pub(super) fn leave(
        &self,
        left: usize,
        back: usize,
        result: Option<&Shown>,
        raised: bool,
    ) -> Message {
        let ended = &self.timeline.frames[left];
        let how = Argument::Variant(match result {
            _ if raised => "raised",
            Some(_) => "value",
            None => "plain",
        });
        let then = Argument::Variant(match ended.died {
            Some(_) => "popped",
            None if left == back => "stays",
            None => "back",
        });
        let (value, frame, back) =
            (result.map(value).unwrap_or_default(), &ended.name, self.env(back));
        match ended.kind {
            Some(FrameKind::Call) => {
                let code = self.excerpt(ended.span);
                message!(env_leaves_call, code, how, value, then, frame, back)
            }
            Some(FrameKind::Declaration) => {
                message!(env_leaves_declaration, how, value, then, frame, back)
            }
            Some(FrameKind::Object) if self.borrows(left) => {
                message!(env_leaves_method, how, value, then, frame, back)
            }
            Some(FrameKind::Object) => message!(env_leaves_class, how, value, then, frame, back),
            Some(FrameKind::Global | FrameKind::Copy) | None => {
                message!(env_leaves_program, how, value, then, frame, back)
            }
        }
    }

    /// A delayed argument is needed.
    pub(super) fn force(&self, argument: Span, frame: usize) -> Message {
        message!(env_forces, code = self.excerpt(argument), frame = self.env(frame))
    }

    /// A delayed argument has been evaluated. It has no result if it raised an exception.
    pub(super) fn forced(&self, argument: Span, result: Option<&Shown>, is_kept: bool) -> Message {
        let code = self.excerpt(argument);
        match result.map(value) {
            None => message!(env_forced_raises, code),
            Some(value) if is_kept => message!(env_forced_kept, code, value),
            Some(value) => message!(env_forced_dropped, code, value),
        }
    }

    /// The `new` at `at` makes a cell.
    pub(super) fn allocate(&self, at: Span, cell: u32, contents: &Shown) -> Message {
        message!(
            env_allocates,
            code = self.excerpt(at),
            cell = cell_name(cell),
            value = value(contents)
        )
    }

    /// The expression at `at` reads or writes a cell.
    pub(super) fn access(&self, at: Span, cell: u32, contents: &Shown, writes: bool) -> Message {
        let (code, cell, value) = (self.excerpt(at), cell_name(cell), value(contents));
        if writes {
            message!(env_writes_cell, code, cell, value)
        } else {
            message!(env_reads_cell, code, cell, value)
        }
    }

    pub(super) fn raise(&self, division: Span) -> Message {
        message!(env_raises, code = self.excerpt(division))
    }

    pub(super) fn output(&self, text: &str) -> Message {
        match text.trim_end_matches('\n') {
            "" if text.is_empty() => message!(env_writes_nothing),
            "" => message!(env_ends_line),
            text => message!(env_writes, text = one_line(text)),
        }
    }

    /// The run ends, with the value `result` if it has one.
    pub(super) fn end(&self, execution: &Execution, result: Option<&Shown>) -> Message {
        if let Some(value) = result.map(value) {
            return message!(env_ends_with, value);
        }
        let Ending { ending, result, cause } = Ending::of(execution);
        message!(env_ends, ending, result, cause)
    }

    /// The run has `count` more steps than are drawn, or more still if the recording is full.
    pub(super) fn cut(&self, execution: &Execution, count: usize, is_full: bool) -> Message {
        let Ending { ending, result, cause } = Ending::of(execution);
        message!(env_cut, is_exact = !is_full, count, ending, result, cause)
    }

    /// `env3 and env2`, or for many `the 9 frames from env9 to env1`.
    fn passed_frames(&self, numbers: &[usize]) -> Prose {
        if let [first, .., last] = *numbers
            && numbers.len() > LISTED
        {
            let (first, last) = (self.env(first), self.env(last));
            return message!(env_many_frames, count = numbers.len(), first, last).into();
        }
        Prose::all_of(numbers.iter().map(|&number| Prose::plain(self.env(number))))
    }

    /// The name of a box.
    fn env(&self, number: usize) -> String {
        self.timeline.frames[number].name.to_string()
    }

    fn excerpt(&self, span: Span) -> String {
        self.source.excerpt(span, QUOTED)
    }
}

/// How a run ends, for a message to tell.
struct Ending {
    ending: Argument,
    /// Its value, its output or its kind of error.
    result: String,
    cause: Prose,
}

impl Ending {
    fn of(execution: &Execution) -> Self {
        let outcome = &execution.run.outcome;
        let output = execution.output.as_deref().unwrap_or("").trim_end();
        let (ending, result) = match outcome {
            Outcome::Value(value) => ("value", value.as_str()),
            Outcome::Finished if output.is_empty() => ("silent", ""),
            Outcome::Finished => ("output", output),
            Outcome::Error(failure) => ("error", failure.kind.name()),
            Outcome::Stuck(_) => ("stuck", ""),
            Outcome::Limit(_) | Outcome::Inapplicable(_) => ("stopped", ""),
        };
        let cause = outcome.message().map(clipped).unwrap_or_default();
        Ending { ending: Argument::Variant(ending), result: one_line(result), cause }
    }
}

/// A failure may quote a value of any length, and all captions take the room of the longest.
fn clipped(cause: Message) -> Prose {
    let whole = cause.to_string();
    let short = words::shorten(&whole, 4 * QUOTED);
    if short == whole { cause.into() } else { Prose::authored(&short) }
}

/// A value, as a sentence names it.
fn value(value: &Shown) -> Prose {
    match value {
        Shown::Function { frame: Some(frame), .. } => {
            message!(env_value_closure, frame = frame_name(*frame)).into()
        }
        Shown::Function { text, .. } => message!(env_value_code, code = one_line(text)).into(),
        Shown::Delayed { text, .. } => message!(env_value_delayed, code = one_line(text)).into(),
        Shown::Object { frame, .. } => {
            message!(env_value_object, frame = frame_name(*frame)).into()
        }
        Shown::Cell(cell) => message!(env_value_reference, cell = cell_name(*cell)).into(),
        Shown::Int(_) | Shown::Bool(_) | Shown::Data(_) => Prose::code_of(brief(value)),
    }
}

/// A value in a word or two.
pub(super) fn brief(value: &Shown) -> Message {
    match value {
        Shown::Int(number) => Message::verbatim(number),
        Shown::Bool(truth) => Message::verbatim(truth),
        Shown::Data(text) | Shown::Delayed { text, .. } => Message::verbatim(one_line(text)),
        Shown::Cell(cell) => Message::verbatim(cell_name(*cell)),
        Shown::Function { .. } => Message::verbatim("fun"),
        Shown::Object { .. } => message!(env_cell_object),
    }
}

fn one_line(text: &str) -> String {
    words::shorten(text, QUOTED).replace('\n', " / ").replace(char::is_control, " ")
}
