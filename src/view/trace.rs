//! The `trace` view: the calls of `eval`, each under the one that made it.

use std::fmt;

use super::{cell_name, frame_name, outcome_words};
use crate::locale::{Message, message};
use crate::program::{Execution, Program, Setup};
use crate::run::{Detail, Event, FrameId, FrameKind, Limit, Outcome, Semantics, Shown};
use crate::source::{Language, Source, Span, words};

/// The characters of a term, and of the code inside a value.
const TERM_CHARS: usize = 56;
const VALUE_CHARS: usize = 28;

/// One run, a line for each call and for each frame that it makes.
pub(crate) struct Trace {
    pub(crate) language: Language,
    pub(crate) execution: Execution,
    pub(crate) lines: Vec<Line>,
    /// Whether the run goes on beyond its last line.
    pub(crate) cut: bool,
}

pub(crate) struct Line {
    pub(crate) depth: usize,
    pub(crate) span: Span,
    pub(crate) entry: Entry,
}

/// What a line says.
pub(crate) enum Entry {
    /// `eval(term, frame) = result`. Substitution has no frame, and a statement no result.
    Eval { term: String, frame: Option<String>, result: Option<Value>, is_literal: bool },
    /// `env2 = env1 + {k = 3}`.
    NewFrame { frame: FrameId, parent: Option<FrameId>, bindings: Bindings },
    /// `env0 gets {k = 3}`.
    MoreNames { frame: FrameId, bindings: Bindings },
    /// `ℓ1 now holds 3`.
    Store { cell: u32, value: Value, is_new: bool },
}

type Bindings = Vec<(String, Value)>;

/// What a call gives or a name stands for. With a frame, it prints as `⟨text, frame⟩`.
#[derive(Clone)]
pub(crate) struct Value {
    pub(crate) text: Message,
    frame: Option<FrameId>,
}

impl Trace {
    pub(crate) fn new(program: &Program, semantics: Semantics, setup: &Setup) -> Self {
        let (mut execution, recording) = program.record(semantics, setup, Detail::Everything);
        let cut = execution.run.outcome == Outcome::Limit(Limit::Recording);
        if cut {
            execution = program.execute(semantics, setup);
        }
        let mut tracer = Tracer {
            source: &program.source,
            has_frames: !semantics.scope.substitutes(),
            lines: Vec::new(),
            open: Vec::new(),
            filling: None,
        };
        for event in &recording.events {
            tracer.follow(event);
        }
        let text =
            if cut { Message::verbatim("…") } else { outcome_words(&execution.run.outcome) };
        while !tracer.open.is_empty() {
            tracer.close(Some(Value { text: text.clone(), frame: None }));
        }
        Trace { language: program.language, execution, lines: tracer.lines, cut }
    }
}

/// Turns events into lines.
struct Tracer<'a> {
    source: &'a Source,
    has_frames: bool,
    lines: Vec<Line>,
    /// The lines of the calls in progress.
    open: Vec<usize>,
    /// The frame of the last line, while its names are still arriving.
    filling: Option<FrameId>,
}

impl Tracer<'_> {
    fn follow(&mut self, event: &Event) {
        match event {
            Event::Eval { span, frame, text } => {
                let is_literal = text.parse::<i32>().is_ok() || text.parse::<bool>().is_ok();
                let (term, frame) = if self.has_frames {
                    (abridge(text), Some(frame_name(*frame)))
                } else {
                    (words::shorten(text, 2 * TERM_CHARS), None)
                };
                self.add(*span, Entry::Eval { term, frame, result: None, is_literal });
                self.open.push(self.lines.len() - 1);
                self.filling = None;
            }
            Event::Return { value } => self.close(value.as_ref().map(|value| self.value(value))),
            Event::Abort { error } => {
                let text = message!(trace_raises, error = error.name());
                self.close(Some(Value { text, frame: None }));
            }
            &Event::Frame { id, parent, kind, span, .. } if self.has_frames => {
                let span = if kind == FrameKind::Global { Span::default() } else { span };
                self.add(span, Entry::NewFrame { frame: id, parent, bindings: Vec::new() });
                self.filling = Some(id);
            }
            Event::Bind { frame, slot } if self.has_frames => {
                if self.filling.replace(*frame) != Some(*frame) {
                    let entry = Entry::MoreNames { frame: *frame, bindings: Vec::new() };
                    self.add(slot.binder.unwrap_or_default(), entry);
                }
                let binding = (slot.name.to_string(), self.value(&slot.value));
                if let Some(Entry::NewFrame { bindings, .. } | Entry::MoreNames { bindings, .. }) =
                    self.lines.last_mut().map(|line| &mut line.entry)
                {
                    bindings.push(binding);
                }
            }
            Event::Allocate { at, cell, value } | Event::Write { at, cell, value } => {
                let is_new = matches!(event, Event::Allocate { .. });
                self.add(*at, Entry::Store { cell: *cell, value: self.value(value), is_new });
            }
            Event::Frame { .. }
            | Event::Read { .. }
            | Event::Bind { .. }
            | Event::Leave { .. }
            | Event::Lookup { .. }
            | Event::Assign { .. }
            | Event::Delay { .. }
            | Event::Force { .. }
            | Event::Forced { .. }
            | Event::Raise { .. }
            | Event::Output { .. } => {}
        }
    }

    fn add(&mut self, span: Span, entry: Entry) {
        self.lines.push(Line { depth: self.open.len(), span, entry });
    }

    /// Ends the innermost call.
    fn close(&mut self, value: Option<Value>) {
        if let Some(index) = self.open.pop()
            && let Entry::Eval { result, .. } = &mut self.lines[index].entry
        {
            *result = value;
        }
    }

    fn value(&self, value: &Shown) -> Value {
        let (text, frame) = match value {
            Shown::Int(number) => (Message::verbatim(number), None),
            Shown::Bool(truth) => (Message::verbatim(truth), None),
            Shown::Cell(cell) => (Message::verbatim(cell_name(*cell)), None),
            Shown::Data(text) => (Message::verbatim(text), None),
            Shown::Object { frame, .. } => (message!(env_cell_object), Some(*frame)),
            Shown::Function { span, frame, text } | Shown::Delayed { span, frame, text } => {
                let code = if text.is_empty() {
                    self.source.excerpt(*span, VALUE_CHARS)
                } else {
                    words::shorten(text, VALUE_CHARS)
                };
                (Message::verbatim(code), *frame)
            }
        };
        Value { text, frame }
    }
}

/// A long declaration loses its body, which has a line of its own and which no environment changes.
fn abridge(term: &str) -> String {
    let declarations = |text: &str| text.matches("decl").count() + text.matches("def ").count();
    let declares = term.starts_with("decl") || term.starts_with("def ");
    let is_long = declares && term.len() > TERM_CHARS * 2 / 3;
    let outermost =
        |&(at, _): &(usize, _)| declarations(&term[..at]) == 1 + term[..at].matches(" in ").count();
    match term.match_indices(" in ").find(outermost).filter(|_| is_long) {
        Some((at, _)) => words::shorten(&format!("{} in …", &term[..at]), TERM_CHARS),
        None => words::shorten(term, TERM_CHARS),
    }
}

impl Entry {
    /// What stands left of the result.
    pub(crate) fn head(&self) -> String {
        match self {
            Entry::Eval { term, frame: Some(frame), .. } => format!("eval({term}, {frame})"),
            Entry::Eval { term, frame: None, .. } => format!("eval({term})"),
            Entry::NewFrame { frame, parent, bindings } => {
                let outer = parent.map_or(String::new(), |parent| frame_name(parent) + " + ");
                format!("{} = {outer}{}", frame_name(*frame), braced(bindings))
            }
            Entry::Store { cell, value, is_new } => message!(
                trace_store,
                cell = cell_name(*cell),
                value = value.to_string(),
                is_new = *is_new
            )
            .to_string(),
            Entry::MoreNames { frame, bindings } => {
                message!(trace_frame_gets, frame = frame_name(*frame), bindings = braced(bindings))
                    .to_string()
            }
        }
    }

    /// What a call gives, if this is a call that gives something.
    pub(crate) fn result(&self) -> Option<&Value> {
        match self {
            Entry::Eval { result, .. } => result.as_ref(),
            Entry::NewFrame { .. } | Entry::MoreNames { .. } | Entry::Store { .. } => None,
        }
    }
}

fn braced(bindings: &Bindings) -> String {
    let each: Vec<_> = bindings.iter().map(|(name, value)| format!("{name} = {value}")).collect();
    format!("{{{}}}", words::shorten(&each.join(", "), 4 * TERM_CHARS))
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.frame {
            Some(frame) => write!(f, "⟨{}, {}⟩", self.text, frame_name(frame)),
            None => self.text.fmt(f),
        }
    }
}
