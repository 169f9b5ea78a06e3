//! Divergences in how arguments are passed: never evaluated, evaluated again, or shared.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::first::first_difference;
use super::names::{self, slot};
use super::{Divergence, Pair, Side, ending};
use crate::locale::{Prose, Role};
use crate::run::{Event, Found, Modifier, Outcome};
use crate::source::{Span, words};
use crate::view::Mark;

/// What a run did with the argument or binding at one place.
#[derive(Clone, Copy, Debug, Default)]
pub struct Argument {
    pub evaluated: usize,
    /// The use that first needed it, if it was passed unevaluated.
    first_use: Option<Span>,
}

/// Every argument and binding that a run passed, in source order.
pub fn arguments(events: &[Event]) -> BTreeMap<Span, Argument> {
    let mut arguments = BTreeMap::<Span, Argument>::new();
    for event in events {
        match *event {
            Event::Delay { argument } => _ = arguments.entry(argument).or_default(),
            Event::Force { argument, by } => {
                let argument = arguments.entry(argument).or_default();
                argument.evaluated += 1;
                argument.first_use = argument.first_use.or(by);
            }
            _ => {}
        }
    }
    arguments
}

pub fn laziness(pair: &Pair) -> Option<Divergence> {
    let lazy = pair.sides.iter().any(|side| side.semantics().has(Modifier::Name));
    let [lazy, other] = pair.having(if lazy { Modifier::Name } else { Modifier::Need });
    let found = captured(pair).or_else(|| failing(pair, lazy, other));
    found.or_else(|| repeated(pair, lazy, other))
}

/// An argument whose evaluation fails by value.
fn failing(pair: &Pair, lazy: &Side, eager: &Side) -> Option<Divergence> {
    if eager.semantics().is_lazy() {
        return None;
    }
    let (mut open, mut raised) = (Vec::new(), Vec::new());
    for event in &eager.events {
        match event {
            Event::Force { argument, .. } => open.push(*argument),
            Event::Forced { value, .. } => raised.extend(open.pop().filter(|_| value.is_none())),
            _ => {}
        }
    }
    // What is still open was being evaluated when the run ended.
    let failed: Vec<Span> = open.iter().chain(&raised).copied().collect();
    let passed = arguments(&lazy.events);
    let unused = failed.iter().find(|span| passed.get(span).is_some_and(|a| a.evaluated == 0));
    let argument =
        *unused.or(open.iter().rev().chain(&raised).find(|span| passed.contains_key(span)))?;
    let fate = match open.contains(&argument) {
        true => Prose::from(", and there the run ").then(ending::fate(eager)),
        false => ", and raises a division by zero".into(),
    };
    let mut marks = vec![Mark::new(argument, Role::Focus)];
    let what = pair
        .quote(argument, Role::Focus)
        .text(" is evaluated before it is passed")
        .then(eager.under());
    let what = what.then(fate).text(";").then(lazy.under());
    let what = match passed[&argument].first_use {
        None => what.text(" it is never evaluated."),
        Some(used) => {
            marks.push(lazy.mark(used));
            what.text(" it waits until it is needed, by ")
                .then(pair.quote(used, lazy.role))
                .text(".")
        }
    };
    let why = "By value, every argument and binding is evaluated, needed or not. By name or by need, only a use evaluates it.";
    Some(Divergence { what, why: why.into(), marks, second: None })
}

/// An argument that is evaluated so often that the run meets a limit.
fn repeated(pair: &Pair, lazy: &Side, other: &Side) -> Option<Divergence> {
    let Outcome::Limit(_) = lazy.execution.run.outcome else { return None };
    let theirs = arguments(&other.events);
    let there = |span: &Span| theirs.get(span).map_or(0, |argument| argument.evaluated);
    let counts =
        arguments(&lazy.events).into_iter().map(|(span, argument)| (span, argument.evaluated));
    let (argument, often) =
        counts.filter(|(span, often)| *often > there(span)).max_by_key(|(_, often)| *often)?;
    let what = pair
        .quote(argument, Role::Focus)
        .text(format!(" is evaluated {}", words::count(there(&argument), "time")));
    let what = what
        .then(other.under())
        .text(format!(" but at least {}", words::count(often, "time")))
        .then(lazy.under());
    Some(Divergence {
        what: what.text(", where the run ").then(ending::fate(lazy)).text("."),
        why: "By name, an argument is evaluated again at each use.".into(),
        marks: vec![Mark::new(argument, Role::Focus)],
        second: None,
    })
}

/// An unevaluated argument may hold a free name, which naive substitution then carries under a binder.
fn captured(pair: &Pair) -> Option<Divergence> {
    let binder = |found: &Found| slot(found).map(|slot| slot.binder);
    let lookups = |side: usize| {
        pair.sides[side].events.iter().filter_map(|event| match event {
            Event::Lookup { at, found, .. } => Some((*at, found)),
            _ => None,
        })
    };
    if pair.sides[0].semantics().scope != crate::run::Scope::Naive {
        return None;
    }
    let seen: HashSet<_> = lookups(0).map(|(at, found)| (at, binder(found))).collect();
    let first: HashMap<_, _> = lookups(0).rev().collect();
    let mut novel = lookups(1).filter(|(at, found)| !seen.contains(&(*at, binder(found))));
    let (at, found) = novel.find_map(|(at, found)| Some((at, [*first.get(&at)?, found])))?;
    let why = "By name, an argument is substituted unevaluated, free names and all, and naive substitution lets a binder capture them.";
    Some(Divergence { why: why.into(), ..names::lookup(pair, at, found) })
}

/// A variable that changed, or did not, through a parameter that shares its cell.
pub fn sharing(pair: &Pair) -> Option<Divergence> {
    let indices = first_difference([&pair.sides[0].events, &pair.sides[1].events])?;
    let [Event::Lookup { at, found, .. }, Event::Lookup { found: other, .. }] =
        [0, 1].map(|side| &pair.sides[side].events[indices[side]])
    else {
        return None;
    };
    let shares = usize::from(pair.sides[1].semantics().has(Modifier::Ref));
    let (side, cell) = (&pair.sides[shares], slot([found, other][shares])?.cell);
    let assigned = side.events[..indices[shares]].iter().rev().find_map(|event| match event {
        Event::Assign { at, found, .. } if slot(found)?.cell == cell => Some(*at),
        _ => None,
    })?;
    let mut divergence = names::lookup(pair, *at, [found, other]);
    divergence.marks.push(side.mark(assigned));
    divergence.why = Prose::from(
        "By reference, a parameter and its argument share one cell, so the assignment to ",
    )
    .then(pair.quote(assigned, side.role))
    .text(" changed both. By value, the parameter is a copy.");
    Some(divergence)
}
