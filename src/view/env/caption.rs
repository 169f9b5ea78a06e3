//! One sentence for each step of a diagram.

use super::{Holding, Timeline};
use crate::locale::Prose;
use crate::program::Execution;
use crate::run::{Found, FrameKind, Outcome, Scope, Shown, Slot};
use crate::source::{Source, Span, words};
use crate::view::frame_name;

/// The characters of a term that a caption quotes.
const QUOTED: usize = 32;

/// A caption names this many bindings or frames, and counts the rest.
const LISTED: usize = 3;

/// What a caption can refer to: the program, and the run up to this step.
pub struct Captions<'a> {
    pub source: &'a Source,
    pub timeline: &'a Timeline,
}

impl Captions<'_> {
    /// A frame is made with `slots`, of which those in `shown` are drawn.
    pub fn open(&self, number: usize, slots: &[&Slot], shown: &[usize]) -> Prose {
        let frame = &self.timeline.frames[number];
        let opening = match frame.kind {
            Some(FrameKind::Global) => {
                let start =
                    Prose::from(format!("The run starts in the global frame {}", frame.name));
                let names = self.bindings(", which has ", number, slots, shown);
                return start.then(names).text(".");
            }
            Some(FrameKind::Call) => self.quote("The call ", frame.span).text(" opens"),
            Some(FrameKind::Object) if self.borrows(number) => {
                "The method reaches its object's cells through".into()
            }
            Some(FrameKind::Object) => "A new object gets".into(),
            Some(FrameKind::Copy) if self.timeline.semantics.scope == Scope::Snapshot => {
                "The object copies the outer variables that it uses into".into()
            }
            Some(FrameKind::Copy) => "The group's functions will see nothing but".into(),
            _ => "The declaration opens".into(),
        };
        let names = self.bindings(" with ", number, slots, shown);
        opening.text(format!(" {}", frame.name)).then(names).text(self.link(number)).text(".")
    }

    /// Why a frame has the parent that it has.
    fn link(&self, number: usize) -> String {
        let frame = &self.timeline.frames[number];
        let is_call = frame.kind == Some(FrameKind::Call);
        let Some(parent) = frame.parent else {
            return if is_call { ", linked to no other frame" } else { "" }.into();
        };
        let why = match (self.timeline.frames[parent].kind, self.timeline.semantics.scope) {
            _ if !is_call && !self.borrows(number) => "",
            (Some(FrameKind::Object), Scope::Dynamic) if self.borrows(parent) => {
                ", which has the object's fields"
            }
            (_, Scope::Dynamic) => ", the caller's frame",
            (Some(FrameKind::Object), _) => ", the object's frame",
            (Some(FrameKind::Copy), _) => ", which has the function's own group",
            _ => ", where the function was made",
        };
        format!(", linked to {}{why}", env(parent))
    }

    /// Whether it is the frame that lends an object's cells to a method, under dynamic scope.
    fn borrows(&self, number: usize) -> bool {
        let frame = &self.timeline.frames[number];
        let first = frame.slots.first().and_then(|slot| slot.at(frame.born));
        frame.kind == Some(FrameKind::Object) && first.is_some_and(|c| c.holding == Holding::Shared)
    }

    /// Names join a frame that exists already.
    pub fn extend(&self, frame: usize, slots: &[&Slot], overwrites: bool) -> Prose {
        let ending = if overwrites { ", and what it overwrites is lost." } else { "." };
        self.bindings(&format!("{} gets ", env(frame)), frame, slots, &[]).text(ending)
    }

    fn bindings(&self, lead: &str, frame: usize, slots: &[&Slot], shown: &[usize]) -> Prose {
        let listed = if slots.len() > LISTED { LISTED - 1 } else { slots.len() };
        let mut out = Prose::default();
        for (index, slot) in slots[..listed].iter().enumerate() {
            let name = words::shorten(&slot.name, QUOTED);
            let drawn = shown.get(index).map(|&at| &self.timeline.frames[frame].slots[at]);
            let content = drawn.and_then(|slot| slot.at(usize::MAX));
            out = out.text(match index {
                0 => lead,
                _ if index + 1 == slots.len() => " and ",
                _ => ", ",
            });
            out = match (&slot.value, content.filter(|c| c.holding == Holding::Shared)) {
                _ if self.borrows(frame) => out.code(name),
                (_, Some(owner)) => out
                    .code(name)
                    .text(" sharing the cell of ")
                    .code(words::shorten(&owner.text, QUOTED)),
                (Shown::Function { frame: Some(_), .. }, _) => out.text("the closure ").code(name),
                (Shown::Function { .. }, _) => out.text("the function ").code(name),
                (Shown::Delayed { .. }, _) => out.code(name).text(" unevaluated"),
                (Shown::Object { .. }, _) => out.code(name),
                (value, _) => out.code(format!("{name} = {}", brief(value))),
            };
        }
        match slots.len() - listed {
            0 => out,
            more => out.text(format!(" and {}", words::count(more, "more name"))),
        }
    }

    pub fn close(&self, function: &Shown) -> Prose {
        let Shown::Function { frame, text, .. } = function else { return self.value(function) };
        Prose::default().code(words::shorten(text, QUOTED)).text(match frame {
            Some(frame) => format!(" becomes a closure, which remembers {}.", frame_name(*frame)),
            None => " is bare code, which remembers no frame.".into(),
        })
    }

    pub fn search(&self, name: Span, search: &[usize], found: &Found, assigns: bool) -> Prose {
        let (passed, last) = (&search[..search.len() - 1], search[search.len() - 1]);
        let past = match passed {
            [] => String::new(),
            _ => format!(", past {}", frames(passed, "and")),
        };
        match found {
            Found::Slot { slot, frame } => {
                let name = Prose::default().code(words::shorten(&slot.name, QUOTED));
                let verb = if assigns { "now holds" } else { "is" };
                let place = format!(" is found in {}{past}, and {verb} ", frame_name(*frame));
                name.text(place).then(self.value(&slot.value)).text(".")
            }
            Found::Dead { .. } => self
                .quote("The search for ", name)
                .text(format!(" reaches {}{past}, but that frame has been popped.", env(last))),
            Found::Nothing => self
                .quote("", name)
                .text(format!(" is not in {}, and no link leads further.", frames(search, "or"))),
        }
    }

    pub fn leave(&self, left: usize, back: usize, value: Option<&Shown>, raised: bool) -> Prose {
        let frame = &self.timeline.frames[left];
        let (subject, ends, gives) = match frame.kind {
            Some(FrameKind::Call) => (self.quote("The call ", frame.span), " returns", " returns "),
            Some(FrameKind::Declaration) => {
                (format!("The scope of {}", frame.name).into(), " ends", " ends with ")
            }
            Some(FrameKind::Object) if self.borrows(left) => {
                ("The method".into(), " lets go of its object", " is done, with ")
            }
            Some(FrameKind::Object) => ("The body of the class".into(), " ends", " ends, giving "),
            _ => ("The program".into(), " ends", " ends with "),
        };
        let ending = match value {
            _ if raised => subject.text(" is cut short by the exception"),
            Some(value) => subject.text(gives).then(self.value(value)),
            None => subject.text(ends),
        };
        ending.text(match frame.died {
            Some(_) => format!(", and {} is popped off the stack.", frame.name),
            None if left == back => ".".into(),
            None => format!(", and {} is current again.", env(back)),
        })
    }

    pub fn force(&self, argument: Span, frame: usize) -> Prose {
        self.quote("The delayed ", argument)
            .text(format!(" is evaluated now, in {}, where it came from.", env(frame)))
    }

    pub fn forced(&self, argument: Span, value: Option<&Shown>, kept: bool) -> Prose {
        let subject = self.quote("The delayed ", argument);
        let Some(value) = value else { return subject.text(" raises an exception.") };
        let fate = if kept { ", which its cell keeps." } else { ", which is not kept." };
        subject.text(" gives ").then(self.value(value)).text(fate)
    }

    pub fn raise(&self, division: Span) -> Prose {
        self.quote("", division).text(" divides by zero, which raises an exception.")
    }

    pub fn output(&self, text: &str) -> Prose {
        match text.trim_end_matches('\n') {
            "" if text.is_empty() => "The program writes nothing.".into(),
            "" => "The program ends a line of output.".into(),
            text => Prose::from("The program writes ").code(one_line(text)).text("."),
        }
    }

    pub fn end(&self, execution: &Execution, value: Option<&Shown>) -> Prose {
        match value {
            Some(value) => Prose::from("The run ends with ").then(self.value(value)).text("."),
            None => Prose::from("The run ").then(ending(execution)),
        }
    }

    /// The run has `more` steps than are drawn, or more still if the recording is `full`.
    pub fn cut(&self, execution: &Execution, more: usize, full: bool) -> Prose {
        let more =
            format!("{}{}", if full { "at least " } else { "" }, words::count(more, "more step"));
        Prose::from(format!("The diagram stops here; after {more} the run "))
            .then(ending(execution))
    }

    fn value(&self, value: &Shown) -> Prose {
        match value {
            Shown::Function { frame: Some(frame), .. } => {
                format!("a closure over {}", frame_name(*frame)).into()
            }
            Shown::Function { text, .. } => Prose::from("the bare code ").code(one_line(text)),
            Shown::Delayed { text, .. } => Prose::from("the unevaluated ").code(one_line(text)),
            Shown::Object { frame, .. } => format!("the object {}", frame_name(*frame)).into(),
            _ => Prose::default().code(brief(value)),
        }
    }

    fn quote(&self, lead: &str, span: Span) -> Prose {
        Prose::from(lead).code(self.source.excerpt(span, QUOTED))
    }
}

/// Completes "the run …".
fn ending(execution: &Execution) -> Prose {
    match &execution.run.outcome {
        Outcome::Value(value) => Prose::from("ends with ").code(one_line(value)),
        Outcome::Finished => match execution.output.as_deref().unwrap_or("").trim_end() {
            "" => "ends".into(),
            output => Prose::from("ends, having written ").code(one_line(output)),
        },
        Outcome::Error(failure) => {
            let message = words::shorten(&failure.message.to_string(), 4 * QUOTED);
            format!("ends in the error `{}`: {message}", failure.kind.name()).into()
        }
        Outcome::Stuck(failure) => {
            format!("is stuck: {}", words::shorten(&failure.message.to_string(), 4 * QUOTED)).into()
        }
        other => {
            format!("is stopped: {}", other.message().map(String::from).unwrap_or_default()).into()
        }
    }
    .text(".")
}

/// A value in a word or two.
pub fn brief(value: &Shown) -> String {
    match value {
        Shown::Int(number) => number.to_string(),
        Shown::Bool(truth) => truth.to_string(),
        Shown::Data(text) | Shown::Delayed { text, .. } => one_line(text),
        Shown::Function { .. } => "fun".into(),
        Shown::Object { .. } => "object".into(),
    }
}

fn one_line(text: &str) -> String {
    words::shorten(text, QUOTED).replace('\n', " / ").replace(char::is_control, " ")
}

/// `env3 and env2`, or for many `the 9 frames from env9 to env1`.
fn frames(numbers: &[usize], conjunction: &str) -> String {
    match numbers {
        [first, .., last] if numbers.len() > LISTED => {
            format!("the {} frames from {} to {}", numbers.len(), env(*first), env(*last))
        }
        _ => words::list(numbers.iter().copied().map(env), conjunction),
    }
}

fn env(number: usize) -> String {
    frame_name(number as u32)
}
