//! Divergences in the effects of calci: a cell that holds something else when it is read, or an
//! effect that happens more often, or at another time.

use std::collections::{BTreeMap, HashMap};

use super::first::same_value;
use super::names;
use super::pair::{Divergence, Pair, Side};
use crate::locale::{Prose, Role, message};
use crate::run::{Event, Shown};
use crate::source::Span;
use crate::view::Mark;

/// Compares the first run of each expression on one side with its first on the other, and so on.
pub(super) fn in_turn(pair: &Pair) -> Option<Divergence> {
    let [ours, theirs] = pair.sides.each_ref().map(reads);
    let theirs: HashMap<_, _> = theirs.into_iter().collect();
    let differing = ours.iter().find_map(|(turn, index)| read(pair, [*index, *theirs.get(turn)?]));
    let [ours, theirs] = pair.sides.each_ref().map(|side| &side.execution.output);
    // What is printed tells more than what is stored, and that more than what is only made.
    let prints =
        |event: &Event| if let Event::Output { at, .. } = event { Some(*at) } else { None };
    let writes = |event: &Event| if let Event::Write { at, .. } = event { Some(*at) } else { None };
    let makes =
        |event: &Event| if let Event::Allocate { at, .. } = event { Some(*at) } else { None };
    differing
        .or_else(|| count(pair, prints))
        .or_else(|| order(pair, prints).filter(|_| ours != theirs))
        .or_else(|| count(pair, writes))
        .or_else(|| count(pair, makes))
        .or_else(|| order(pair, writes))
        .or_else(|| order(pair, makes))
}

/// The index of each read of a cell, by its place and how often that has read so far.
fn reads(side: &Side) -> Vec<((Span, usize), usize)> {
    let (mut reads, mut counts) = (Vec::new(), HashMap::new());
    for (index, event) in side.events.iter().enumerate() {
        if let Event::Read { at, .. } = *event {
            let count = counts.entry(at).or_insert(0);
            *count += 1;
            reads.push(((at, *count), index));
        }
    }
    reads
}

/// The events at these indices, if they are reads that give different values.
pub(super) fn read(pair: &Pair, indices: [usize; 2]) -> Option<Divergence> {
    let [Event::Read { at, cell, value }, Event::Read { cell: other_cell, value: other, .. }] =
        [0, 1].map(|side| &pair.sides[side].events[indices[side]])
    else {
        return None;
    };
    // Each side numbers its own cells.
    if matches!((value, other), (Shown::Cell(_), Shown::Cell(_))) || same_value(value, other) {
        return None;
    }
    let ([ours, theirs], [first_semantics, second_semantics]) = (&pair.sides, pair.phrases());
    let first = last_write(&ours.events[..indices[0]], *cell)?;
    let second = last_write(&theirs.events[..indices[1]], *other_cell)?;
    let what = message!(
        divergence_read,
        at = pair.quote(*at, Role::Focus),
        first_value = names::value(pair, ours, value),
        first_semantics,
        first_source = pair.quote(first, ours.role),
        second_value = names::value(pair, theirs, other),
        second_semantics,
        second_source = pair.quote(second, theirs.role),
    );
    let marks = vec![Mark::new(*at, Role::Focus), ours.mark(first), theirs.mark(second)];
    Some(Divergence::new(what, Prose::default(), marks))
}

/// The expression that gave a cell what it holds after these events.
fn last_write(events: &[Event], wanted: u32) -> Option<Span> {
    events.iter().rev().find_map(|event| {
        let (Event::Write { at, cell, .. } | Event::Allocate { at, cell, .. }) = *event else {
            return None;
        };
        (cell == wanted).then_some(at)
    })
}

/// The first effect in the text that happens more often on one side.
fn count(pair: &Pair, place: impl Fn(&Event) -> Option<Span>) -> Option<Divergence> {
    if pair.sides.iter().any(|side| side.is_cut) {
        return None;
    }
    let mut counts = BTreeMap::<Span, [usize; 2]>::new();
    for (index, side) in pair.sides.iter().enumerate() {
        for at in side.events.iter().filter_map(&place) {
            counts.entry(at).or_default()[index] += 1;
        }
    }
    let (at, [first_count, second_count]) =
        counts.into_iter().find(|(_, [ours, theirs])| ours != theirs)?;
    let [first_semantics, second_semantics] = pair.phrases();
    let what = message!(
        divergence_effect_count,
        at = pair.quote(at, Role::Focus),
        first_count,
        first_semantics,
        second_count,
        second_semantics,
    );
    Some(Divergence::new(what, Prose::default(), vec![Mark::new(at, Role::Focus)]))
}

/// The first two effects that change places.
fn order(pair: &Pair, place: impl Fn(&Event) -> Option<Span>) -> Option<Divergence> {
    let ([ours, theirs], [first_semantics, second_semantics]) = (&pair.sides, pair.phrases());
    let [our_places, their_places] =
        [ours, theirs].map(|side| side.events.iter().filter_map(&place));
    let (first, second) = our_places.zip(their_places).find(|(first, second)| first != second)?;
    let what = message!(
        divergence_effect_order,
        first = pair.quote(first, ours.role),
        first_semantics,
        second = pair.quote(second, theirs.role),
        second_semantics,
    );
    Some(Divergence::new(what, Prose::default(), vec![ours.mark(first), theirs.mark(second)]))
}
