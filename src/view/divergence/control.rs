//! Divergences in what runs next: the order of operands, how an exception travels, and checks.

use std::collections::{HashMap, HashSet};

use super::first::{same_finding, slot};
use super::pair::{Divergence, Pair, Side};
use super::{effects, ending, names};
use crate::locale::{Argument, Prose, Role, message};
use crate::run::{ErrorKind, Event, Modifier, Outcome, Shown};
use crate::source::Span;
use crate::view::Mark;

/// Operands that run in the opposite order.
pub(super) fn order(pair: &Pair) -> Option<Divergence> {
    let both_fail = pair.sides.iter().all(|side| side.execution.run.outcome.failure().is_some());
    let read = reordered_read(pair).filter(|_| !both_fail);
    let outcomes = pair.sides.each_ref().map(|side| &side.execution.run.outcome);
    let interruption = || first_interruption(pair).filter(|_| outcomes[0] != outcomes[1]);
    let divergence = read.or_else(interruption).or_else(|| effects::in_turn(pair))?;
    Some(Divergence { why: message!(divergence_order_why).into(), ..divergence })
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
        for (index, event) in pair.sides[side].events.iter().enumerate() {
            if let Event::Eval { span, .. } = event {
                open.push(path(open.last(), *span));
            } else if let Event::Return { .. } | Event::Abort { .. } = event {
                open.pop();
            } else if let Event::Lookup { at, .. } | Event::Read { at, .. } = event
                && !open.is_empty()
            {
                reads.push((path(open.last(), *at), index));
            }
        }
        reads
    });
    let theirs: HashMap<_, _> = theirs.into_iter().collect();
    ours.into_iter().find_map(|(path, index)| {
        let indices = [index, *theirs.get(&path)?];
        let events = [0, 1].map(|side| &pair.sides[side].events[indices[side]]);
        let [Event::Lookup { at, found, .. }, Event::Lookup { found: other, .. }] = events else {
            return effects::read(pair, indices);
        };
        // The two orders number their cells differently, and a name is never given another.
        let is_cell = slot(found).is_some_and(|slot| matches!(slot.value, Shown::Cell(_)));
        (!is_cell && !same_finding(found, other)).then(|| names::lookup(pair, *at, [found, other]))
    })
}

/// Each order meets something that cuts the other operands short.
fn first_interruption(pair: &Pair) -> Option<Divergence> {
    let anchor = pair.sides.iter().find_map(failure_place)?;
    let mut marks = Vec::new();
    let [first, second] = pair.sides.each_ref().map(|side| {
        let is_stopped = matches!(side.execution.run.outcome, Outcome::Limit(_));
        let nearest = raises(side).min_by_key(|at| at.start.abs_diff(anchor.start));
        let handled = nearest.filter(|_| !is_stopped);
        marks.extend(failure_place(side).or(handled).map(|at| side.mark(at)));
        Course::of(pair, side, handled)
    });
    let [first_semantics, second_semantics] = pair.phrases();
    let what = message!(
        divergence_order,
        first_fate = first.fate,
        first_at = first.at,
        first_result = first.result,
        first_semantics,
        second_fate = second.fate,
        second_at = second.at,
        second_result = second.result,
        second_semantics,
    );
    Some(Divergence::new(what, Prose::default(), marks))
}

/// What becomes of a run, and where, for a message to tell.
struct Course {
    fate: Argument,
    at: Prose,
    result: String,
}

impl Course {
    /// Its failure; or else the exception raised at `handled`; or else its end.
    fn of(pair: &Pair, side: &Side, handled: Option<Span>) -> Self {
        let (fate, result) = ending::fate(side);
        let (fate, at) = match (&side.execution.run.outcome, handled) {
            (Outcome::Error(failure), _) => ("fails", failure.span),
            (Outcome::Stuck(failure), _) => ("sticks", failure.span),
            (_, Some(raised)) => ("handled", raised),
            (_, None) => return Course { fate, at: Prose::default(), result },
        };
        Course { fate: Argument::Variant(fate), at: pair.quote(at, side.role).into(), result }
    }
}

fn failure_place(side: &Side) -> Option<Span> {
    side.execution.run.outcome.failure().map(|failure| failure.span)
}

fn raises(side: &Side) -> impl DoubleEndedIterator<Item = Span> {
    side.events
        .iter()
        .filter_map(|event| if let Event::Raise { at } = event { Some(*at) } else { None })
}

/// An exception that is a value on one side, and jumps on the other.
pub(super) fn propagation(pair: &Pair) -> Option<Divergence> {
    let [valued, jumping] = pair.having(Modifier::Propagate);
    let shared: HashSet<_> = raises(jumping).collect();
    let raised = raises(valued).rfind(|at| shared.contains(at))?;
    let mut marks = vec![Mark::new(raised, Role::Focus)];
    marks.extend(failure_place(valued).map(|at| valued.mark(at)));
    let Course { fate, at, result } = Course::of(pair, valued, None);
    let cause = message!(divergence_divides_by_zero, at = pair.quote(raised, Role::Focus));
    let (jumping, valued) = (&jumping.phrase, &valued.phrase);
    let effect = message!(divergence_propagation, jumping, valued, fate, at, result);
    Some(Divergence::new(
        Prose::from(cause).sentence(effect),
        message!(divergence_propagation_why),
        marks,
    ))
}

/// A check that `unchecked` or `lenient` does not make.
pub(super) fn check(pair: &Pair, modifier: Modifier) -> Option<Divergence> {
    let [lax, strict] = pair.having(modifier);
    let failure = strict.execution.run.outcome.failure()?;
    let (at, error) = (pair.quote(failure.span, Role::Focus), failure.kind.name());
    let (strict, lax) = (&strict.phrase, &lax.phrase);
    let (what, why) = if failure.kind == ErrorKind::Arity {
        (message!(divergence_lenient, at, error, strict, lax), message!(divergence_lenient_why))
    } else {
        (message!(divergence_unchecked, at, error, strict, lax), message!(divergence_unchecked_why))
    };
    Some(Divergence::new(what, why, vec![Mark::new(failure.span, Role::Focus)]))
}
