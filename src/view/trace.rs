//! The `trace` view: the calls of `eval`, each under the one that made it.

use super::{frame_name, value_text};
use crate::program::{Execution, Program, Setup};
use crate::run::{Detail, Event, FrameId, FrameKind, Limit, Outcome, Semantics};
use crate::source::{Language, Span, words};

/// The characters of a term, and of the code inside a value.
const TERM_CHARS: usize = 56;
const VALUE_CHARS: usize = 28;

pub struct Trace {
    pub language: Language,
    pub execution: Execution,
    pub lines: Vec<Line>,
    /// Whether the run goes on beyond its last line.
    pub cut: bool,
}

pub struct Line {
    pub depth: usize,
    pub span: Span,
    pub entry: Entry,
}

pub enum Entry {
    /// `eval(term, frame) = result`. Substitution has no frame, and a statement no result.
    Eval { term: String, frame: Option<String>, result: Option<String>, is_literal: bool },
    /// `env2 = env1 + {k = 3}`: everything before the braces, and what is inside them.
    Frame { head: String, bindings: Vec<String> },
}

impl Trace {
    pub fn new(program: &Program, semantics: Semantics, setup: &Setup) -> Self {
        let (mut execution, recording) = program.record(semantics, setup, Detail::Everything);
        let cut = execution.run.outcome == Outcome::Limit(Limit::Recording);
        if cut {
            execution = program.execute(semantics, setup);
        }
        let has_frames = !semantics.scope.substitutes();
        let mut lines: Vec<Line> = Vec::new();
        let mut open: Vec<usize> = Vec::new();
        // The frame of the last line, while its names are still arriving.
        let mut filling: Option<FrameId> = None;
        for event in &recording.events {
            let depth = open.len();
            match event {
                Event::Eval { span, frame, text } => {
                    let is_literal = text.parse::<i32>().is_ok() || text.parse::<bool>().is_ok();
                    let (term, frame) = (
                        if has_frames {
                            abridge(text)
                        } else {
                            words::shorten(text, 2 * TERM_CHARS)
                        },
                        has_frames.then(|| frame_name(*frame)),
                    );
                    open.push(lines.len());
                    lines.push(Line {
                        depth,
                        span: *span,
                        entry: Entry::Eval { term, frame, result: None, is_literal },
                    });
                    filling = None;
                }
                Event::Return { value } => {
                    let text =
                        value.as_ref().map(|value| value_text(value, &program.source, VALUE_CHARS));
                    close(&mut lines, open.pop(), text);
                }
                Event::Abort { error } => {
                    close(&mut lines, open.pop(), Some(format!("raises {}", error.name())))
                }
                Event::Frame { id, parent, kind, span, .. } if has_frames => {
                    let outer =
                        parent.map_or(String::new(), |parent| format!("{} + ", frame_name(parent)));
                    let head = format!("{} = {outer}", frame_name(*id));
                    let span = if *kind == FrameKind::Global { Span::default() } else { *span };
                    lines.push(Line {
                        depth,
                        span,
                        entry: Entry::Frame { head, bindings: Vec::new() },
                    });
                    filling = Some(*id);
                }
                Event::Bind { frame, slot } if has_frames => {
                    if filling.replace(*frame) != Some(*frame) {
                        let entry = Entry::Frame {
                            head: format!("{} gets ", frame_name(*frame)),
                            bindings: Vec::new(),
                        };
                        lines.push(Line { depth, span: slot.binder.unwrap_or_default(), entry });
                    }
                    if let Some(Line { entry: Entry::Frame { bindings, .. }, .. }) =
                        lines.last_mut()
                    {
                        bindings.push(format!(
                            "{} = {}",
                            slot.name,
                            value_text(&slot.value, &program.source, VALUE_CHARS)
                        ));
                    }
                }
                _ => {}
            }
        }
        let unfinished = if cut { "…".into() } else { execution.run.outcome.to_string() };
        open.into_iter().for_each(|index| close(&mut lines, Some(index), Some(unfinished.clone())));
        Trace { language: program.language, execution, lines, cut }
    }
}

/// A long declaration loses its body, which has a line of its own and which no environment changes.
fn abridge(term: &str) -> String {
    let is_long = term.starts_with("decl") && term.len() > TERM_CHARS * 2 / 3;
    let outermost = |&(at, _): &(usize, _)| {
        term[..at].matches("decl").count() == 1 + term[..at].matches(" in ").count()
    };
    match term.match_indices(" in ").find(outermost).filter(|_| is_long) {
        Some((at, _)) => words::shorten(&format!("{} in …", &term[..at]), TERM_CHARS),
        None => words::shorten(term, TERM_CHARS),
    }
}

fn close(lines: &mut [Line], index: Option<usize>, text: Option<String>) {
    if let Some(Entry::Eval { result, .. }) = index.map(|index| &mut lines[index].entry) {
        *result = text;
    }
}

impl Entry {
    /// What stands left of the result.
    pub fn head(&self) -> String {
        match self {
            Entry::Eval { term, frame: Some(frame), .. } => format!("eval({term}, {frame})"),
            Entry::Eval { term, .. } => format!("eval({term})"),
            Entry::Frame { head, bindings } => {
                format!("{head}{{{}}}", words::shorten(&bindings.join(", "), 4 * TERM_CHARS))
            }
        }
    }

    pub fn result(&self) -> Option<&str> {
        if let Entry::Eval { result, .. } = self { result.as_deref() } else { None }
    }
}
