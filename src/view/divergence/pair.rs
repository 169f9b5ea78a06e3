//! Two runs that disagree, and the account of where they part.

use crate::locale::{Message, Prose, Role, message};
use crate::program::{Execution, Program};
use crate::run::{Event, Modifier, Semantics};
use crate::source::{Source, Span};
use crate::view::Mark;

/// The characters of code that a sentence quotes.
pub(super) const QUOTED_CHARS: usize = 40;

/// Where two runs part, and why.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Divergence {
    /// What happens on each side.
    pub(crate) what: Prose,
    /// The rule that makes it so.
    pub(crate) why: Prose,
    pub(crate) marks: Vec<Mark>,
    /// What the second run does, in words that tell nothing of the first's result.
    pub(crate) second: Option<Prose>,
}

impl Divergence {
    pub(super) fn new(what: impl Into<Prose>, why: impl Into<Prose>, marks: Vec<Mark>) -> Self {
        Self { what: what.into(), why: why.into(), marks, second: None }
    }

    /// Whether the two give one reason at the same places, so that one of them is enough.
    pub(crate) fn has_the_cause_of(&self, other: &Divergence) -> bool {
        let places = |divergence: &Divergence| {
            divergence.marks.iter().map(|mark| mark.span).collect::<Vec<_>>()
        };
        self.why == other.why && places(self) == places(other)
    }
}

/// One of the two runs.
pub(super) struct Side {
    pub(super) execution: Execution,
    pub(super) events: Vec<Event>,
    /// Whether the run went on beyond its events.
    pub(super) is_cut: bool,
    pub(super) role: Role,
    /// Its semantics, as a sentence names it.
    pub(super) phrase: Message,
}

/// Two runs that disagree, whose semantics differ in one respect.
pub(super) struct Pair<'a> {
    pub(super) program: &'a Program,
    pub(super) sides: [Side; 2],
}

impl Pair<'_> {
    pub(super) fn source(&self) -> &Source {
        &self.program.source
    }

    /// "2:21", in the colour of its mark.
    pub(super) fn place(&self, span: Span, role: Role) -> Prose {
        Prose::default().keyed(role, self.source().position(span))
    }

    /// "`k` at 2:21".
    pub(super) fn quote(&self, span: Span, role: Role) -> Message {
        let code = self.source().excerpt(span, QUOTED_CHARS);
        message!(divergence_quote, code, place = self.place(span, role))
    }

    /// The side that has a modifier, then the other.
    pub(super) fn having(&self, modifier: Modifier) -> [&Side; 2] {
        let [first, second] = &self.sides;
        if first.semantics().has(modifier) { [first, second] } else { [second, first] }
    }

    /// The two semantics, as a sentence names them.
    pub(super) fn phrases(&self) -> [&Message; 2] {
        self.sides.each_ref().map(|side| &side.phrase)
    }
}

impl Side {
    pub(super) fn semantics(&self) -> Semantics {
        self.execution.semantics
    }

    /// The `new` that made a cell of calci.
    pub(crate) fn origin(&self, wanted: u32) -> Span {
        let made = self.events.iter().find_map(|event| {
            let Event::Allocate { at, cell, .. } = *event else { return None };
            (cell == wanted).then_some(at)
        });
        made.unwrap_or_default()
    }

    /// A mark in its colour, with the name of its semantics.
    pub(super) fn mark(&self, span: Span) -> Mark {
        Mark::labelled(span, self.role, Message::verbatim(self.semantics()))
    }
}
