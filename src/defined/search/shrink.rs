//! Making a program smaller while it stays in its grammar and keeps some property.

use rustc_hash::FxHashSet;

use super::enumerate::Enumeration;
use super::vocabulary::Vocabulary;
use crate::defined::engine::{Machine, Store, Term};
use crate::defined::rules::Head;
use crate::defined::syntax::SortId;

/// The smaller programs that are tried, in all.
const MOST_TRIES: usize = 3_000;
/// The small terms that are tried in each place.
const MOST_FILLERS: usize = 40;
/// The places of a program that are looked at.
const MOST_PLACES: usize = 1_000;

/// A subterm, and the place and part that it stands in.
type Place = (Term, Option<(usize, usize)>);

pub(super) fn shrink<'d>(
    machine: &mut Machine<'d>,
    vocabulary: &Vocabulary,
    sort: SortId,
    mut program: Term,
    keeps: &mut dyn FnMut(&mut Machine<'d>, Term) -> bool,
) -> Term {
    let store = &mut machine.terms.store;
    let mut small = Enumeration::new(vocabulary, sort, 2_000);
    while small.size < 3 && small.grow(vocabulary, store) {}
    let mut fillers = small.all(vocabulary, store, 3);
    fillers.truncate(MOST_FILLERS);
    let mut tried = FxHashSet::default();
    'smaller: loop {
        let (places, heavy) =
            (places(&machine.terms.store, program), weight(&machine.terms.store, program));
        for at in 0..places.len() {
            for replacement in replacements(&mut machine.terms.store, places[at].0, &fillers) {
                let store = &mut machine.terms.store;
                let candidate = replace(store, &places, at, replacement);
                if !store.node(candidate).sorts.has(sort)
                    || weight(store, candidate) >= heavy
                    || !tried.insert(candidate)
                {
                    continue;
                }
                if keeps(machine, candidate) {
                    program = candidate;
                    continue 'smaller;
                } else if tried.len() > MOST_TRIES {
                    return program;
                }
            }
        }
        return program;
    }
}

/// Fewer nodes come first, then smaller numbers.
pub(super) fn weight(store: &Store, program: Term) -> (usize, u64) {
    let places = places(store, program);
    let magnitude = |&(term, _): &Place| match store.head(term) {
        Head::Integer(number) => 2 * u64::from(number.unsigned_abs()) + 3 * u64::from(number < 0),
        _ => 0,
    };
    (places.len().max(store.node(program).size as usize), places.iter().map(magnitude).sum())
}

/// The subterms, outermost first.
fn places(store: &Store, root: Term) -> Vec<Place> {
    let (mut places, mut next) = (vec![(root, None)], 0);
    while let Some(&(term, _)) = places.get(next).filter(|_| places.len() < MOST_PLACES) {
        places.extend(
            store.parts(term).iter().enumerate().map(|(part, &inner)| (inner, Some((next, part)))),
        );
        next += 1;
    }
    places
}

fn replace(store: &mut Store, places: &[Place], mut at: usize, mut term: Term) -> Term {
    while let Some((parent, part)) = places[at].1 {
        let whole = places[parent].0;
        let mut parts = store.parts(whole).to_vec();
        parts[part] = term;
        // The shape of a map follows from its keys, so it is made again from its entries.
        term = match store.head(whole) {
            Head::Fork(_) => {
                let entries: Vec<_> = parts.iter().flat_map(|&side| store.entries(side)).collect();
                let empty = store.leaf(Head::EmptyMap);
                entries.into_iter().fold(empty, |map, [key, value]| store.extend(map, key, value))
            }
            _ => store.remake(whole, &parts),
        };
        at = parent;
    }
    term
}

/// What might stand in place of a term: its own parts, small terms, or a scope without its binder.
fn replacements(store: &mut Store, term: Term, fillers: &[Term]) -> Vec<Term> {
    let mut found: Vec<Term> =
        places(store, term).into_iter().skip(1).map(|(inner, _)| inner).collect();
    if let Head::Integer(number) = store.head(term) {
        found.extend(
            [number / 2, number.saturating_abs(), number - number.signum()]
                .map(|n| store.leaf(Head::Integer(n))),
        );
    }
    let size = store.node(term).size;
    found.extend(fillers.iter().filter(|&&filler| store.node(filler).size <= size));
    // The binder may be the term's own, as in `let`, or a part's, as in the call of a `fun`.
    let parts = store.parts(term).to_vec();
    for binding in [term].into_iter().chain(parts.clone()) {
        for at in 0..store.parts(binding).len() {
            let names: Vec<u32> = store
                .binders_over(binding, at)
                .iter()
                .filter_map(|&name| store.as_name(name))
                .collect();
            for name in names {
                for &by in parts.iter().chain(fillers.iter().take(4)) {
                    found.push(store.substitute(store.parts(binding)[at], name, by));
                }
            }
        }
    }
    found.sort_by_key(|&one| store.node(one).size);
    found
}
