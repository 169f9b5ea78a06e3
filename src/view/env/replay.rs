//! Plays a recording's moves, and writes down what each does to the frames.

use std::collections::{HashMap, HashSet};

use super::caption::{Captions, brief};
use super::moves::{Action, Move, moves};
use super::timeline::{Content, Frame, Holding, Phase, Slot, Step, Target, Timeline};
use crate::locale::{Argument, Message, Prose, message};
use crate::program::Execution;
use crate::run::{self, CellId, ErrorKind, Event, Found, FrameId, FrameKind, Recording, Shown};
use crate::source::{Source, Span};
use crate::view::{cell_name, frame_name};

/// A diagram stops after this many steps, and counts the rest.
const MOST_STEPS: usize = 300;

/// A diagram stops before it has more frames and cells than this.
const MOST_FRAMES: usize = 100;

/// A diagram stops once its frames have this many names in all.
const MOST_NAMES: usize = 300;

/// A frame shows this many of its names, and counts the rest.
const MOST_SLOTS: usize = 24;

/// The timeline of a recorded run.
pub(super) fn replay(source: &Source, execution: &Execution, recording: &Recording) -> Timeline {
    let mut moves = moves(source, &recording.events);
    let total = moves.len();
    moves.truncate(drawable(&moves));
    let (mut frame_boxes, mut cell_boxes) = (Vec::new(), Vec::new());
    for (index, next) in moves.iter().filter(|next| next.makes_box()).enumerate() {
        let is_cell = matches!(next.action, Action::Allocate { .. });
        if is_cell { &mut cell_boxes } else { &mut frame_boxes }.push(index);
    }
    let mut replay = Replay {
        source,
        frame_boxes,
        cell_boxes,
        cells: HashMap::new(),
        unshown: HashMap::new(),
        timeline: Timeline {
            semantics: execution.semantics,
            frames: Vec::new(),
            steps: Vec::new(),
            cut: total > moves.len() || recording.is_full(),
        },
    };
    for next in &moves {
        let step = replay.play(next);
        replay.timeline.steps.push(step);
    }
    replay.finish(execution, recording, total - moves.len());
    replay.timeline
}

/// How many moves fit within the limits.
fn drawable(moves: &[Move]) -> usize {
    let (mut frames, mut names) = (0, 0);
    let fits = |next: &&Move| {
        frames += usize::from(next.makes_box());
        if let Action::Build { slots, .. } = &next.action {
            names += slots.len().min(MOST_SLOTS);
        }
        frames <= MOST_FRAMES && names <= MOST_NAMES
    };
    moves.iter().take(MOST_STEPS).take_while(fits).count()
}

struct Replay<'a> {
    source: &'a Source,
    timeline: Timeline,
    /// The box of each frame, and of each cell of calci, that is drawn. A recording numbers each
    /// kind from 0, as they are made.
    frame_boxes: Vec<usize>,
    cell_boxes: Vec<usize>,
    /// The slots that show each cell's value. Any other slot with that cell points at the first.
    cells: HashMap<CellId, Vec<(usize, usize)>>,
    /// The names that each frame has no room for.
    unshown: HashMap<usize, HashSet<String>>,
}

impl Replay<'_> {
    fn play(&mut self, next: &Move) -> Step {
        let (frame, span) = (self.box_of(next.frame), next.span);
        let mut step = blank(frame, Some(span));
        let (phase, caption) = match next.action {
            Action::Build { made, ref slots } => {
                if let Some(event) = made {
                    self.open(event, span);
                }
                let known = self.timeline.frames.get(frame).map_or(0, |frame| frame.slots.len());
                let bound: Vec<_> = slots.iter().filter_map(|s| self.bind(frame, s)).collect();
                if made.is_none() {
                    step.touched = bound.iter().map(|&slot| target((frame, slot))).collect();
                    let overwrites = bound.iter().any(|&slot| slot < known);
                    (Phase::Build, self.captions().extend(frame, slots, overwrites))
                } else {
                    step.span = step.span.filter(|_| frame > 0);
                    (Phase::Build, self.captions().open(frame, slots, &bound))
                }
            }
            Action::Close { code, keeps } => (Phase::Close, self.captions().close(code, keeps)),
            Action::Use { event, found, assigns } => {
                let search = self.search(frame, found);
                if let Found::Slot { frame, slot } = found {
                    step.touched = self.store(slot.cell, &slot.value);
                    step.touched.extend(self.place(self.box_of(*frame), &slot.name).map(target));
                }
                let caption = self.captions().search(span, &search, found, assigns);
                step.failed = !matches!(found, Found::Slot { .. });
                (step.search, step.event) = (search, Some(event));
                (Phase::Use, caption)
            }
            Action::Allocate { cell, value } => {
                let name = Message::verbatim(cell_name(cell));
                self.add_frame(name, message!(env_cell_title).into(), span).made_in = Some(frame);
                step.touched = vec![self.fill(cell, value)];
                (Phase::Build, self.captions().allocate(span, cell, value))
            }
            Action::Access { event, cell, value, writes } => {
                (step.touched, step.event) = (vec![self.fill(cell, value)], Some(event));
                (Phase::Use, self.captions().access(span, cell, value, writes))
            }
            Action::Leave { frame: left, dead, value, raised } => {
                let (now, left) = (self.timeline.steps.len(), self.box_of(left));
                let ended = &mut self.timeline.frames[left];
                let is_call = ended.kind == Some(FrameKind::Call);
                ended.died = dead.then_some(now);
                ended.returned = value.filter(|_| is_call).map(|value| (now, brief(value)));
                step.span = Some(ended.span).filter(|_| left > 0);
                let phase = if is_call { Phase::LeaveCall } else { Phase::LeaveScope };
                (phase, self.captions().leave(left, frame, value, raised))
            }
            Action::Force => (Phase::Force, self.captions().force(span, frame)),
            Action::Forced { value, cell } => {
                step.touched = cell.zip(value).map_or(Vec::new(), |(c, v)| self.store(c, v));
                (Phase::Forced, self.captions().forced(span, value, cell.is_some()))
            }
            Action::Raise => {
                step.failed = true;
                (Phase::Raise, self.captions().raise(span))
            }
            Action::Output(text) => (Phase::Output, self.captions().output(text)),
        };
        Step { phase, caption: caption.into(), ..step }
    }

    /// Adds the step that tells how the run ends, `more` steps from here.
    fn finish(&mut self, execution: &Execution, recording: &Recording, more: usize) {
        let (before, failure) = (self.timeline.steps.last(), execution.run.outcome.failure());
        let mut step = blank(0, None);
        let value = match recording.events.last() {
            Some(Event::Return { value }) if execution.succeeded() => value.as_ref(),
            _ => None,
        };
        if self.timeline.cut {
            step.frame = before.map_or(0, |before| before.frame);
            step.caption = self.captions().cut(execution, more, recording.is_full()).into();
            return self.timeline.steps.push(step);
        }
        if let Some(failure) = failure {
            // A failed search stays in view.
            let searched = before.filter(|before| before.failed && before.event.is_some());
            // An exception has closed every expression on its way out.
            let raised =
                |step: &&Step| step.phase == Phase::Raise && step.span == Some(failure.span);
            let raise = self
                .timeline
                .steps
                .iter()
                .rfind(raised)
                .filter(|_| failure.kind == ErrorKind::DivisionByZero);
            let frame = raise.map_or_else(
                || self.box_of(failing_frame(&recording.events, failure.span)),
                |raise| raise.frame,
            );
            step = searched.cloned().unwrap_or(blank(frame, Some(failure.span)));
            (step.failed, step.phase, step.event) = (true, Phase::End, None);
        }
        step.caption = self.captions().end(execution, value).into();
        if let Some(content) = value.map(|v| self.content(v)).filter(|c| c.target.is_some()) {
            let history = vec![(self.timeline.steps.len(), content)];
            let result = self.add_frame(message!(env_result), Prose::default(), Span::default());
            result.slots.push(Slot { name: String::new(), history });
        }
        self.timeline.steps.push(step);
    }

    fn open(&mut self, event: &Event, span: Span) {
        let Event::Frame { id, parent, kind, label, .. } = event else { return };
        let is_name = |text: &str| text.chars().all(|c| c.is_alphanumeric() || "_'".contains(c));
        let variant = match kind {
            FrameKind::Global => "global",
            FrameKind::Declaration => "declaration",
            FrameKind::Call => "call",
            FrameKind::Object => "object",
            FrameKind::Copy => "copy",
        };
        let mut title = Prose::from(message!(env_frame_title, kind = Argument::Variant(variant)));
        if !label.is_empty() && is_name(label) && *kind != FrameKind::Global {
            title = title.sentence(Prose::plain(label));
        }
        let parent = parent.map(|parent| self.box_of(parent));
        let frame = self.add_frame(Message::verbatim(frame_name(*id)), title, span);
        (frame.kind, frame.parent) = (Some(*kind), parent);
    }

    fn add_frame(&mut self, name: Message, title: Prose, span: Span) -> &mut Frame {
        self.timeline.frames.push_mut(Frame {
            name,
            title,
            kind: None,
            parent: None,
            made_in: None,
            span,
            born: self.timeline.steps.len(),
            died: None,
            returned: None,
            slots: Vec::new(),
        })
    }

    /// Puts a name in a frame, and gives its place there if it is shown.
    fn bind(&mut self, frame: usize, slot: &run::Slot) -> Option<usize> {
        let count = self.timeline.frames[frame].slots.len();
        let index = self.place(frame, &slot.name).map_or(count.min(MOST_SLOTS), |(_, at)| at);
        if index == MOST_SLOTS {
            let unshown = self.unshown.entry(frame).or_default();
            unshown.insert(slot.name.to_string());
            let text = message!(env_cell_more, count = unshown.len());
            self.write((frame, index), "…", data(text));
            return None;
        }
        let mut content = self.content(&slot.value);
        let frames = &self.timeline.frames;
        let holders = self.cells.entry(slot.cell).or_default();
        match holders.first() {
            // What `isolated` lets a body see is never assigned, so it may as well be a copy.
            Some(&owner)
                if owner != (frame, index) && frames[frame].kind != Some(FrameKind::Copy) =>
            {
                let text = Message::verbatim(&frames[owner.0].slots[owner.1].name);
                content =
                    Content { holding: Holding::Shared, target: Some(target(owner)), ..data(text) };
            }
            _ => holders.push((frame, index)),
        }
        self.write((frame, index), &slot.name, content);
        Some(index)
    }

    fn write(&mut self, (frame, index): (usize, usize), name: &str, content: Content) {
        let slots = &mut self.timeline.frames[frame].slots;
        if index == slots.len() {
            slots.push(Slot { name: name.into(), history: Vec::new() });
        }
        slots[index].set(self.timeline.steps.len(), content);
    }

    /// Gives a cell its value, and returns the slots that show it.
    fn store(&mut self, cell: CellId, value: &Shown) -> Vec<Target> {
        let holders = self.cells.get(&cell).cloned().unwrap_or_default();
        for &holder in &holders {
            self.write(holder, "", self.content(value));
        }
        holders.into_iter().map(target).collect()
    }

    /// Shows what a cell of calci holds.
    fn fill(&mut self, cell: u32, value: &Shown) -> Target {
        let place = (self.cell_boxes[cell as usize], 0);
        self.write(place, "", self.content(value));
        target(place)
    }

    fn box_of(&self, frame: FrameId) -> usize {
        self.frame_boxes.get(frame as usize).copied().unwrap_or(0)
    }

    fn place(&self, frame: usize, name: &str) -> Option<(usize, usize)> {
        let slots = &self.timeline.frames.get(frame)?.slots;
        Some((frame, slots.iter().position(|slot| slot.name == name)?))
    }

    fn search(&self, from: usize, found: &Found) -> Vec<usize> {
        let end = match found {
            Found::Slot { frame, .. } | Found::Dead { frame, .. } => Some(self.box_of(*frame)),
            Found::Nothing => None,
        };
        let outward = |&at: &usize| self.timeline.frames[at].parent.filter(|_| Some(at) != end);
        std::iter::successors(Some(from), outward).collect()
    }

    fn content(&self, value: &Shown) -> Content {
        let (holding, text, span, frame) = match value {
            Shown::Function { span, frame, text } => {
                (Holding::Function, Message::verbatim(text), span, *frame)
            }
            Shown::Delayed { span, frame, text } => {
                (Holding::Delayed, Message::verbatim(text), span, *frame)
            }
            Shown::Object { span, frame } => {
                (Holding::Object, message!(env_cell_object), span, Some(*frame))
            }
            Shown::Cell(cell) => {
                let target =
                    self.cell_boxes.get(*cell as usize).map(|&frame| Target { frame, slot: None });
                return Content { holding: Holding::Reference, target, ..data(brief(value)) };
            }
            Shown::Data(text) => return data(Message::verbatim(text)),
            Shown::Int(_) | Shown::Bool(_) => return data(brief(value)),
        };
        let frame = frame.and_then(|frame| self.frame_boxes.get(frame as usize).copied());
        let target = frame.map(|frame| Target { frame, slot: None });
        Content { holding, text, span: Some(*span), target }
    }

    fn captions(&self) -> Captions<'_> {
        Captions { source: self.source, timeline: &self.timeline }
    }
}

/// The frame in which the expression that failed at `place` is being evaluated.
fn failing_frame(events: &[Event], place: Span) -> FrameId {
    let mut closed = 0_usize;
    for event in events.iter().rev() {
        if let Event::Return { .. } | Event::Abort { .. } = event {
            closed += 1;
        } else if let Event::Eval { span, frame, .. } = event {
            if closed == 0 && span.contains(place) {
                return *frame;
            }
            closed = closed.saturating_sub(1);
        }
    }
    0
}

fn blank(frame: usize, span: Option<Span>) -> Step {
    let (caption, touched) = (Prose::default(), Vec::new());
    Step {
        caption,
        span,
        frame,
        search: Vec::new(),
        touched,
        failed: false,
        phase: Phase::End,
        event: None,
    }
}

fn data(text: Message) -> Content {
    Content { holding: Holding::Data, text, span: None, target: None }
}

fn target((frame, slot): (usize, usize)) -> Target {
    Target { frame, slot: Some(slot) }
}
