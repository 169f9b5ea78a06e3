//! Divergences in how arguments are passed: never evaluated, evaluated again, or shared.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::first::{first_difference, slot};
use super::pair::{Divergence, Pair, Side};
use super::{effects, ending, names};
use crate::locale::{Argument, Prose, Role, message};
use crate::run::{Event, Found, Modifier, Outcome};
use crate::source::Span;
use crate::view::Mark;

/// What a run did with the argument or binding at one place.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Usage {
    pub(crate) evaluated: usize,
    /// The use that first needed it, if it was passed unevaluated.
    first_use: Option<Span>,
}

/// Every argument and binding that a run passed, in source order.
pub(crate) fn arguments(events: &[Event]) -> BTreeMap<Span, Usage> {
    let mut arguments = BTreeMap::<Span, Usage>::new();
    for event in events {
        if let Event::Delay { argument } = *event {
            arguments.entry(argument).or_default();
        } else if let Event::Force { argument, by } = *event {
            let usage = arguments.entry(argument).or_default();
            usage.evaluated += 1;
            usage.first_use = usage.first_use.or(by);
        }
    }
    arguments
}

/// An argument that one side passes unevaluated.
pub(super) fn laziness(pair: &Pair) -> Option<Divergence> {
    let lazy = pair.sides.iter().any(|side| side.semantics().has(Modifier::Name));
    let [lazy, other] = pair.having(if lazy { Modifier::Name } else { Modifier::Need });
    let found = captured(pair).or_else(|| failing(pair, lazy, other));
    found.or_else(|| repeated(pair, lazy, other)).or_else(|| {
        let divergence = effects::in_turn(pair)?;
        Some(Divergence { why: message!(divergence_effects_why).into(), ..divergence })
    })
}

/// An argument whose evaluation fails by value.
fn failing(pair: &Pair, lazy: &Side, eager: &Side) -> Option<Divergence> {
    if eager.semantics().is_lazy() {
        return None;
    }
    let (mut open, mut raised) = (Vec::new(), Vec::new());
    for event in &eager.events {
        if let Event::Force { argument, .. } = event {
            open.push(*argument);
        } else if let Event::Forced { value, .. } = event {
            raised.extend(open.pop().filter(|_| value.is_none()));
        }
    }
    // What is still open was being evaluated when the run ended.
    let failed: Vec<Span> = open.iter().chain(&raised).copied().collect();
    let passed = arguments(&lazy.events);
    let unused = failed.iter().find(|span| passed.get(span).is_some_and(|a| a.evaluated == 0));
    let argument =
        *unused.or(open.iter().rev().chain(&raised).find(|span| passed.contains_key(span)))?;
    let (fate, result) = if open.contains(&argument) {
        ending::fate(eager)
    } else {
        (Argument::Variant("raises"), String::new())
    };
    let first_use = passed[&argument].first_use;
    let mut marks = vec![Mark::new(argument, Role::Focus)];
    marks.extend(first_use.map(|used| lazy.mark(used)));
    let what = message!(
        divergence_eager,
        argument = pair.quote(argument, Role::Focus),
        eager = &eager.phrase,
        fate,
        result,
        lazy = &lazy.phrase,
        is_used = first_use.is_some(),
        user = first_use.map_or(Prose::default(), |used| pair.quote(used, lazy.role).into()),
    );
    Some(Divergence::new(what, message!(divergence_eager_why), marks))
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
    let what = message!(
        divergence_repeated,
        argument = pair.quote(argument, Role::Focus),
        seldom = there(&argument),
        other = &other.phrase,
        often,
        lazy = &lazy.phrase,
        fate = ending::fate(lazy).0,
    );
    Some(Divergence::new(
        what,
        message!(divergence_repeated_why),
        vec![Mark::new(argument, Role::Focus)],
    ))
}

/// An unevaluated argument may hold a free name, which naive substitution then carries under a binder.
fn captured(pair: &Pair) -> Option<Divergence> {
    let binder = |found: &Found| slot(found).map(|slot| slot.binder);
    let lookups = |side: usize| {
        pair.sides[side].events.iter().filter_map(|event| {
            if let Event::Lookup { at, found, .. } = event { Some((*at, found)) } else { None }
        })
    };
    if !pair.sides[0].semantics().scope.captures() {
        return None;
    }
    let seen: HashSet<_> = lookups(0).map(|(at, found)| (at, binder(found))).collect();
    let first: HashMap<_, _> = lookups(0).rev().collect();
    let mut novel = lookups(1).filter(|(at, found)| !seen.contains(&(*at, binder(found))));
    let (at, found) = novel.find_map(|(at, found)| Some((at, [*first.get(&at)?, found])))?;
    let why = message!(divergence_captured_why);
    Some(Divergence { why: why.into(), ..names::lookup(pair, at, found) })
}

/// A variable that changed, or did not, through a parameter that shares its cell.
pub(super) fn sharing(pair: &Pair) -> Option<Divergence> {
    let indices = first_difference([&pair.sides[0].events, &pair.sides[1].events])?;
    let [Event::Lookup { at, found, .. }, Event::Lookup { found: other, .. }] =
        [0, 1].map(|side| &pair.sides[side].events[indices[side]])
    else {
        return None;
    };
    let shares = usize::from(pair.sides[1].semantics().has(Modifier::Ref));
    let (side, cell) = (&pair.sides[shares], slot([found, other][shares])?.cell);
    let assigned = side.events[..indices[shares]].iter().rev().find_map(|event| {
        let Event::Assign { at, found, .. } = event else { return None };
        (slot(found)?.cell == cell).then_some(*at)
    })?;
    let mut divergence = names::lookup(pair, *at, [found, other]);
    divergence.marks.push(side.mark(assigned));
    divergence.why = message!(divergence_sharing_why, at = pair.quote(assigned, side.role)).into();
    Some(divergence)
}
