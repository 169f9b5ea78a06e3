//! Divergences in what runs next: the order of operands, how an exception travels, and checks.

use std::collections::{HashMap, HashSet};

use super::first::same_finding;
use super::{Divergence, Pair, Side, ending, names};
use crate::locale::{Prose, Role};
use crate::run::{ErrorKind, Event, Modifier, Outcome};
use crate::source::Span;
use crate::view::Mark;

pub fn order(pair: &Pair) -> Option<Divergence> {
    let both_fail = pair.sides.iter().all(|side| side.execution.run.outcome.failure().is_some());
    let read = reordered_read(pair).filter(|_| !both_fail);
    let divergence = read.or_else(|| first_trouble(pair))?;
    let why =
        "Operands and arguments are evaluated in the opposite order, and here the order shows.";
    Some(Divergence { why: why.into(), ..divergence })
}

/// The first read that gives another value than the same read, in the same calls, of the other run.
fn reordered_read(pair: &Pair) -> Option<Divergence> {
    let mut paths = HashMap::new();
    let mut path = |outer: Option<&usize>, span: Span| {
        let next = paths.len();
        *paths.entry((outer.copied(), span)).or_insert(next)
    };
    let [ours, theirs] = [0, 1].map(|side| {
        let (mut open, mut reads) = (Vec::new(), Vec::new());
        for event in &pair.sides[side].events {
            match event {
                Event::Eval { span, .. } => open.push(path(open.last(), *span)),
                Event::Return { .. } | Event::Abort { .. } => _ = open.pop(),
                Event::Lookup { at, found, .. } if !open.is_empty() => {
                    reads.push((path(open.last(), *at), (*at, found)))
                }
                _ => {}
            }
        }
        reads
    });
    let theirs: HashMap<_, _> = theirs.into_iter().collect();
    ours.into_iter().find_map(|(path, (at, found))| {
        let (_, other) = theirs.get(&path)?;
        (!same_finding(found, other)).then(|| names::lookup(pair, at, [found, other]))
    })
}

/// Each order meets something that cuts the other operands short.
fn first_trouble(pair: &Pair) -> Option<Divergence> {
    let fatal = |side: &Side| side.execution.run.outcome.failure().map(|failure| failure.span);
    let anchor = pair.sides.iter().find_map(fatal)?;
    let mut marks = Vec::new();
    let mut what = Prose::from("The run ");
    for (index, side) in pair.sides.iter().enumerate() {
        let nearest = raises(side).min_by_key(|at| at.start.abs_diff(anchor.start));
        let looping = matches!(side.execution.run.outcome, Outcome::Limit(_));
        let fate = match (fatal(side), nearest) {
            (Some(at), _) => Prose::from("reaches ")
                .then(pair.quote(at, side.role))
                .text(" and ")
                .then(ending::fate(side)),
            (None, Some(at)) if !looping => Prose::from("reaches ")
                .then(pair.quote(at, side.role))
                .text(" and leaves for a handler"),
            _ => ending::fate(side),
        };
        marks.extend(fatal(side).or(nearest.filter(|_| !looping)).map(|at| side.mark(at)));
        what = what.text(if index == 0 { "" } else { ", but " }).then(fate).then(side.under());
    }
    Some(Divergence { what: what.text("."), marks, ..Divergence::default() })
}

fn raises(side: &Side) -> impl DoubleEndedIterator<Item = Span> {
    side.events
        .iter()
        .filter_map(|event| if let Event::Raise { at } = event { Some(*at) } else { None })
}

pub fn propagation(pair: &Pair) -> Option<Divergence> {
    let [valued, jumping] = pair.having(Modifier::Propagate);
    let shared: HashSet<_> = raises(jumping).collect();
    let raised = raises(valued).rfind(|at| shared.contains(at))?;
    let mut marks = vec![Mark::new(raised, Role::Focus)];
    let mut what =
        pair.quote(raised, Role::Focus).text(" divides by zero. What stands beside it is skipped");
    what = what
        .then(jumping.under())
        .text(" but still evaluated")
        .then(valued.under())
        .text(", where the run ");
    if let Some(failure) = valued.execution.run.outcome.failure() {
        marks.push(valued.mark(failure.span));
        what = what.text("reaches ").then(pair.quote(failure.span, valued.role)).text(" and ");
    }
    let why = "An exception that is control jumps to its handler. One that is a value is passed on only after the other operands have been evaluated.";
    Some(Divergence {
        what: what.then(ending::fate(valued)).text("."),
        why: why.into(),
        marks,
        second: None,
    })
}

/// A check that `unchecked` or `lenient` does not make.
pub fn check(pair: &Pair, modifier: Modifier) -> Option<Divergence> {
    let [lax, strict] = pair.having(modifier);
    let failure = strict.execution.run.outcome.failure()?;
    let (instead, why) = match failure.kind {
        ErrorKind::Arity => (
            " but goes ahead",
            "A lenient call drops extra arguments and takes 0 for missing ones.",
        ),
        _ => (
            " but has no meaning at all",
            "No rule applies to it. A checked semantics adds a rule that reports this; without one the run is stuck.",
        ),
    };
    let what = pair
        .quote(failure.span, Role::Focus)
        .text(format!(" is the error `{}`", failure.kind.name()));
    Some(Divergence {
        what: what.then(strict.under()).text(instead).then(lax.under()).text("."),
        why: why.into(),
        marks: vec![Mark::new(failure.span, Role::Focus)],
        second: None,
    })
}
