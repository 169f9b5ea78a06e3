//! The `diff` view: two traces or two outputs, aligned, with the changed words marked.

use similar::algorithms::{Capture, Replace, myers};
use similar::{DiffOp, DiffTag};

use super::trace::{Entry, Trace};
use super::{Elided, elide, outcome_words};
use crate::defined::{self, System};
use crate::locale::{Message, Role};
use crate::run::Semantics;
use crate::source::{Span, lex, words};

/// The lines of each side that are aligned, counted from the first that differs.
const ALIGNED_LINES: usize = 2_000;
const MOST_ROWS: usize = 90;
/// The unchanged rows kept on each side of a change, in a long diff.
const CONTEXT: usize = 3;
const LINE_CHARS: usize = 300;
const SUBJECT_CHARS: usize = 44;

/// Two texts, line beside line.
pub(crate) struct Diff {
    pub(crate) titles: [Message; 2],
    pub(crate) roles: [Role; 2],
    pub(crate) rows: Vec<Elided<Row>>,
    pub(crate) differs: bool,
}

#[derive(Clone)]
pub(crate) struct Row {
    pub(crate) sides: [Option<Cell>; 2],
    pub(crate) changed: bool,
}

#[derive(Clone)]
pub(crate) struct Cell {
    pub(crate) depth: usize,
    pub(crate) text: String,
    /// The words that the other side lacks.
    pub(crate) changes: Vec<Span>,
}

/// A line to align. Lines with the same key stand side by side even if they read differently.
#[derive(Clone, Copy, PartialEq)]
struct Line<'a> {
    key: Key<'a>,
    depth: usize,
    text: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Text(&'a str),
    Source(Span),
}

impl Diff {
    /// Aligns equal lines.
    pub(crate) fn of_texts(titles: [Message; 2], texts: [&str; 2]) -> Self {
        Self::new(
            titles,
            texts
                .map(|text| text.lines().map(|text| Line { key: Key::Text(text), depth: 0, text })),
        )
    }

    /// Frames are left out, since each side numbers its own; so are literals, which never differ.
    pub(crate) fn of_traces(traces: [&Trace; 2]) -> Self {
        let texts = traces.map(|trace| {
            let mut texts = Vec::new();
            for line in &trace.lines {
                if let Entry::Eval { term, result, is_literal, .. } = &line.entry
                    && (!is_literal || line.depth == 0)
                {
                    let text = match result {
                        Some(result) => format!("{term} ⇒ {}", result.text),
                        None => term.clone(),
                    };
                    texts.push((line, text));
                }
            }
            texts
        });
        let lines = [&texts[0], &texts[1]].map(|texts| {
            texts.iter().map(|(line, text)| Line {
                key: Key::Source(line.span),
                depth: line.depth,
                text,
            })
        });
        Self::new(traces.map(|trace| Message::verbatim(trace.execution.semantics)), lines)
    }

    /// Two runs of a defined language: the judgments of each derivation, or the terms of its steps.
    pub(crate) fn of_rules(
        program: &defined::Program<'static>,
        pair: [Semantics; 2],
        steps: u64,
    ) -> Self {
        let systems = pair.map(|semantics| program.definition.system_of(semantics));
        let texts = systems
            .map(|system| system.map_or(Vec::new(), |system| lines_of(program, system, steps)));
        let lines = texts.each_ref().map(|texts| {
            texts.iter().map(|(span, depth, text)| Line {
                key: span.map_or(Key::Text(text), Key::Source),
                depth: *depth,
                text,
            })
        });
        Self::new(pair.map(Message::verbatim), lines)
    }

    fn new<'a>(titles: [Message; 2], sides: [impl Iterator<Item = Line<'a>> + Clone; 2]) -> Self {
        let same = sides[0].clone().zip(sides[1].clone()).take_while(|(a, b)| a == b).count();
        let skipped = if same > MOST_ROWS { same - CONTEXT } else { 0 };
        let beyond =
            sides.iter().map(|side| side.clone().skip(skipped + ALIGNED_LINES).count()).max();
        let [ours, theirs]: [Vec<Line>; 2] =
            sides.map(|side| side.skip(skipped).take(ALIGNED_LINES).collect());
        let keys = |lines: &[Line<'a>]| lines.iter().map(|line| line.key).collect::<Vec<_>>();
        let mut pairs = Vec::new();
        for operation in align(&keys(&ours), &keys(&theirs)) {
            let (_, left, right) = operation.as_tag_tuple();
            let (left, right) = (&ours[left], &theirs[right]);
            pairs.extend((0..left.len().max(right.len())).map(|i| [left.get(i), right.get(i)]));
        }
        let changed: Vec<bool> =
            pairs.iter().map(|[a, b]| a.map(|l| l.text) != b.map(|l| l.text)).collect();
        let near_change = |i: usize| {
            changed[i.saturating_sub(CONTEXT)..changed.len().min(i + CONTEXT + 1)].contains(&true)
        };
        let shown = (0..pairs.len()).filter(|&i| pairs.len() <= MOST_ROWS / 2 || near_change(i));
        let mut rows = Vec::new();
        let mut hidden = skipped;
        let mut next = 0;
        for entry in elide(shown, MOST_ROWS) {
            if let Elided::Item(index) = entry {
                hidden += index - std::mem::replace(&mut next, index + 1);
                if hidden > 0 {
                    rows.push(Elided::Gap(std::mem::take(&mut hidden)));
                }
                rows.push(Elided::Item(row(pairs[index], changed[index])));
            }
        }
        hidden += pairs.len() - next + beyond.unwrap_or(0);
        if hidden > 0 {
            rows.push(Elided::Gap(hidden));
        }
        Diff {
            titles,
            roles: [Role::Side(0), Role::Side(1)],
            rows,
            differs: changed.contains(&true),
        }
    }
}

/// Each line with its place in the program, if it has one, and its depth.
fn lines_of(
    program: &defined::Program<'static>,
    system: &'static System,
    steps: u64,
) -> Vec<(Option<Span>, usize, String)> {
    let mut lines = Vec::new();
    let outcome = if system.steps() {
        let (moments, _, evaluation) = program.reduce(system, steps, |index| index < ALIGNED_LINES);
        lines.extend(moments.into_iter().map(|moment| (None, 0, moment.text)));
        evaluation.run.outcome
    } else {
        let explained = program.explain(system, steps);
        let judgments = &explained.derivation.judgments;
        let mut pending = Vec::from_iter(judgments.first().map(|root| (root, 0)));
        while let Some((judgment, depth)) = pending.pop() {
            // The result must stay in sight.
            let (subject, result) = (
                words::shorten(&judgment.subject, SUBJECT_CHARS),
                judgment.ty.as_deref().unwrap_or("?"),
            );
            if depth == 0 || subject != result {
                lines.push((Some(judgment.span), depth, format!("{subject} ⇒ {result}")));
            }
            pending.extend(
                judgment.premises.iter().rev().map(|&premise| (&judgments[premise], depth + 1)),
            );
        }
        explained.evaluation.run.outcome
    };
    lines.extend(
        outcome.message().map(|cause| (None, 0, format!("{}: {cause}", outcome_words(&outcome)))),
    );
    lines
}

/// Names its algorithm, so that the others stay out of the engine that readers download.
fn align<'a>(ours: &[Key<'a>], theirs: &[Key<'a>]) -> Vec<DiffOp> {
    let mut operations = Replace::new(Capture::new());
    let Ok(()) = myers::diff_deadline_raw(
        &mut operations,
        ours,
        0..ours.len(),
        theirs,
        0..theirs.len(),
        None,
    );
    operations.into_inner().into_ops()
}

fn row(lines: [Option<&Line>; 2], changed: bool) -> Row {
    let cell = |line: &Line| Cell {
        depth: line.depth,
        text: words::shorten(line.text, LINE_CHARS),
        changes: Vec::new(),
    };
    let mut sides = lines.map(|line| line.map(cell));
    if let [Some(left), Some(right)] = &mut sides {
        [left.changes, right.changes] = changed_words([&left.text, &right.text]);
    }
    Row { sides, changed }
}

fn changed_words(texts: [&str; 2]) -> [Vec<Span>; 2] {
    let tokens: [Vec<_>; 2] = texts.map(|text| lex::scan(text).collect());
    let [ours, theirs]: [Vec<_>; 2] =
        [0, 1].map(|side| tokens[side].iter().map(|token| Key::Text(token.text)).collect());
    let mut changes = [Vec::new(), Vec::new()];
    for operation in align(&ours, &theirs) {
        let (tag, left, right) = operation.as_tag_tuple();
        for (side, range) in [left, right].into_iter().enumerate().filter(|_| tag != DiffTag::Equal)
        {
            changes[side]
                .extend(tokens[side][range].iter().map(|token| token.span).reduce(Span::to));
        }
    }
    changes
}
