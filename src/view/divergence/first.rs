//! The first event at which two recordings disagree.

use crate::run::{Event, Found, Shown, Slot};

/// The index in each recording of the first lookup that gives another value, the first assignment
/// that changes another variable, the first read or write of a cell that differs, or else the first
/// of these that the other run does not make.
pub(crate) fn first_difference(events: [&[Event]; 2]) -> Option<[usize; 2]> {
    let [ours, theirs] = events.map(|events| {
        let uses = |(_, event): &(_, &Event)| {
            matches!(
                event,
                Event::Lookup { .. }
                    | Event::Assign { .. }
                    | Event::Read { .. }
                    | Event::Write { .. }
            )
        };
        events.iter().enumerate().filter(uses)
    });
    ours.zip(theirs).find(|((_, a), (_, b))| !same_use(a, b)).map(|((i, _), (j, _))| [i, j])
}

fn same_use(ours: &Event, theirs: &Event) -> bool {
    match (ours, theirs) {
        (Event::Lookup { at, found, .. }, Event::Lookup { at: there, found: other, .. }) => {
            at == there && same_finding(found, other)
        }
        (Event::Assign { at, found, .. }, Event::Assign { at: there, found: other, .. }) => {
            let binder = |found| slot(found).map(|slot| slot.binder);
            at == there && binder(found) == binder(other)
        }
        (
            Event::Read { at, cell, value },
            Event::Read { at: there, cell: other, value: theirs },
        )
        | (
            Event::Write { at, cell, value },
            Event::Write { at: there, cell: other, value: theirs },
        ) => at == there && cell == other && same_value(value, theirs),
        _ => false,
    }
}

/// What a search found, if it found anything.
pub(super) fn slot(found: &Found) -> Option<&Slot> {
    match found {
        Found::Slot { slot, .. } => Some(slot),
        Found::Dead { .. } | Found::Nothing => None,
    }
}

/// Whether two searches give the same value, or fail alike.
pub(super) fn same_finding(ours: &Found, theirs: &Found) -> bool {
    match (ours, theirs) {
        (Found::Slot { slot, .. }, Found::Slot { slot: other, .. }) => {
            same_value(&slot.value, &other.value)
        }
        _ => std::mem::discriminant(ours) == std::mem::discriminant(theirs),
    }
}

/// Frames are numbered by each run for itself, so code is known by where it was written.
pub(super) fn same_value(ours: &Shown, theirs: &Shown) -> bool {
    match (ours, theirs) {
        (Shown::Function { span, .. }, Shown::Function { span: other, .. })
        | (Shown::Delayed { span, .. }, Shown::Delayed { span: other, .. })
        | (Shown::Object { span, .. }, Shown::Object { span: other, .. }) => span == other,
        _ => ours == theirs,
    }
}
