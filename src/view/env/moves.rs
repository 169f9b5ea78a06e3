//! The events of a recording that deserve a step in a diagram.

use crate::run::{CellId, Event, Found, FrameId, Shown, Slot};
use crate::source::{Source, Span};

/// What one step of a diagram shows.
pub(super) struct Move<'a> {
    pub(super) action: Action<'a>,
    /// The expression at work.
    pub(super) span: Span,
    /// The current frame once the move is made.
    pub(super) frame: FrameId,
}

pub(super) enum Action<'a> {
    /// The current frame gains these names. If it is new, `made` is its [`Event::Frame`].
    Build {
        made: Option<&'a Event>,
        slots: Vec<&'a Slot>,
    },
    /// A `fun` is evaluated.
    Close {
        code: &'a str,
        keeps: Option<FrameId>,
    },
    Use {
        event: usize,
        found: &'a Found,
        assigns: bool,
    },
    /// `new` makes a cell.
    Allocate {
        cell: u32,
        value: &'a Shown,
    },
    /// A cell is read or written.
    Access {
        event: usize,
        cell: u32,
        value: &'a Shown,
        writes: bool,
    },
    Leave {
        frame: FrameId,
        dead: bool,
        value: Option<&'a Shown>,
        raised: bool,
    },
    /// A delayed argument is needed.
    Force,
    Forced {
        value: Option<&'a Shown>,
        cell: Option<CellId>,
    },
    Raise,
    Output(&'a str),
}

impl Move<'_> {
    /// Whether it makes a frame or a cell.
    pub(super) fn makes_box(&self) -> bool {
        matches!(self.action, Action::Build { made: Some(_), .. } | Action::Allocate { .. })
    }
}

/// The moves of a recording, in order.
pub(super) fn moves<'a>(source: &Source, events: &'a [Event]) -> Vec<Move<'a>> {
    let builds = |event: &Event| matches!(event, Event::Frame { .. } | Event::Bind { .. });
    let mut moves = Vec::new();
    let mut open: Vec<(Span, FrameId)> = Vec::new();
    // For each argument under evaluation, its place if it had been delayed.
    let mut forcing: Vec<Option<Span>> = Vec::new();
    let mut end = 0;
    for batch in events.chunk_by(|a, b| builds(a) && builds(b)) {
        let event = end;
        end += batch.len();
        let rest = &events[end..];
        let (span, frame) = open.last().copied().unwrap_or_default();
        let mut add = |action, span, frame| moves.push(Move { action, span, frame });
        match &batch[0] {
            Event::Frame { .. } | Event::Bind { .. } => {
                for (frame, made, slots) in by_frame(batch) {
                    let whole =
                        if let Some(Event::Frame { span, .. }) = made { *span } else { span };
                    add(Action::Build { made, slots }, heading(source, whole, rest), frame);
                }
            }
            Event::Eval { span, frame, .. } => {
                open.push((*span, *frame));
                if let Some(Event::Return {
                    value: Some(Shown::Function { text, frame: keeps, .. }),
                }) = rest.first()
                {
                    add(Action::Close { code: text, keeps: *keeps }, *span, *frame);
                }
            }
            Event::Return { .. } | Event::Abort { .. } => _ = open.pop(),
            &Event::Leave { frame: left, dead } => {
                // A method call under dynamic scope leaves two frames before it returns.
                let after = rest.iter().take(2).find(|e| !matches!(e, Event::Leave { .. }));
                let value = if let Some(Event::Return { value }) = after { value } else { &None };
                let raised = matches!(after, Some(Event::Abort { .. }));
                add(
                    Action::Leave { frame: left, dead, value: value.as_ref(), raised },
                    span,
                    frame,
                );
            }
            Event::Lookup { at, from, found } => {
                add(Action::Use { event, found, assigns: false }, *at, *from);
            }
            Event::Assign { at, from, found } => {
                add(Action::Use { event, found, assigns: true }, *at, *from);
            }
            Event::Force { argument, by } => {
                forcing.push(by.map(|_| *argument));
                if let (Some(_), Some(Event::Eval { frame, .. })) = (by, rest.first()) {
                    add(Action::Force, *argument, *frame);
                }
            }
            Event::Forced { value, cell } => {
                if let Some(argument) = forcing.pop().flatten() {
                    add(Action::Forced { value: value.as_ref(), cell: *cell }, argument, frame);
                }
            }
            &Event::Allocate { at, cell, ref value } => {
                add(Action::Allocate { cell, value }, at, frame)
            }
            &Event::Read { at, cell, ref value } => {
                add(Action::Access { event, cell, value, writes: false }, at, frame)
            }
            &Event::Write { at, cell, ref value } => {
                add(Action::Access { event, cell, value, writes: true }, at, frame)
            }
            Event::Raise { at } => add(Action::Raise, *at, frame),
            Event::Output { at, text } => add(Action::Output(text), *at, frame),
            Event::Delay { .. } => {}
        }
    }
    moves
}

/// The frames that a stretch of `Frame` and `Bind` events makes or extends, in order.
fn by_frame(batch: &[Event]) -> Vec<(FrameId, Option<&Event>, Vec<&Slot>)> {
    let mut frames = Vec::new();
    for event in batch {
        if let Event::Frame { id, .. } = event {
            frames.push((*id, Some(event), Vec::new()));
        } else if let Event::Bind { frame, slot } = event {
            match frames.iter_mut().rfind(|(id, ..)| id == frame) {
                Some((_, _, slots)) => slots.push(slot),
                None => frames.push((*frame, None, vec![slot])),
            }
        }
    }
    frames
}

/// A declaration without its body, which is evaluated next. Anything else is kept whole.
fn heading(source: &Source, whole: Span, rest: &[Event]) -> Span {
    let Some(Event::Eval { span: body, .. }) = rest.first() else { return whole };
    let before = source.slice(Span { start: whole.start, end: body.start });
    let before = before.trim_end_matches(|c: char| c.is_whitespace() || "(,".contains(c));
    // The body of one binding of a `def` is the next binding.
    let is_binding = body.end == whole.end && before.contains('=');
    if whole.contains(*body) && (before.ends_with("in") || is_binding) {
        Span { start: whole.start, end: whole.start + before.len() as u32 }
    } else {
        whole
    }
}
