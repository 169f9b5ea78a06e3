//! Every term of a sort and a size, over two integers and two names of each kind.

use rustc_hash::{FxHashMap, FxHashSet};

use super::vocabulary::{Pool, Vocabulary};
use crate::defined::engine::{Store, Term};
use crate::defined::rules::Head;
use crate::defined::syntax::{Sort, SortId};

pub(super) struct Enumeration {
    /// The terms of each sort and size, but for those that are a name.
    known: FxHashMap<(SortId, usize), Vec<Term>>,
    sorts: Vec<SortId>,
    /// The size up to which all are known.
    pub size: usize,
    /// The terms that may yet be made.
    room: usize,
}

impl Enumeration {
    pub(crate) fn new(vocabulary: &Vocabulary, root: SortId, room: usize) -> Self {
        let mut sorts = vec![root];
        let mut next = 0;
        while let Some(&sort) = sorts.get(next) {
            for &part in
                vocabulary.alternatives[sort].iter().flat_map(|(_, transition)| &transition.parts)
            {
                if !sorts.contains(&part) {
                    sorts.push(part);
                }
            }
            next += 1;
        }
        Self { known: FxHashMap::default(), sorts, size: 0, room }
    }

    /// Makes the terms of the next size. Gives false if there are too many.
    pub(crate) fn grow(&mut self, vocabulary: &Vocabulary, store: &mut Store) -> bool {
        let size = self.size + 1;
        for sort in self.sorts.clone() {
            let Some(terms) = self.make(vocabulary, store, sort, size) else { return false };
            self.known.insert((sort, size), terms);
        }
        self.size = size;
        true
    }

    /// The terms of a size that is known.
    pub(crate) fn terms(
        &self,
        vocabulary: &Vocabulary,
        store: &mut Store,
        sort: SortId,
        pool: Pool,
        size: usize,
    ) -> Vec<Term> {
        let mut terms = self.known.get(&(sort, size)).cloned().unwrap_or_default();
        if size == 1 && vocabulary.definition.may_have(sort, Sort::NAME) {
            for index in 0..2 {
                let name = vocabulary.name(store, pool, index);
                terms.push(store.leaf(name));
            }
        }
        terms
    }

    /// The terms of every sort, up to a size that is known.
    pub(crate) fn all(&self, vocabulary: &Vocabulary, store: &mut Store, most: usize) -> Vec<Term> {
        let mut terms = Vec::new();
        for size in 1..=most.min(self.size) {
            for &sort in &self.sorts {
                terms.extend(self.terms(vocabulary, store, sort, vocabulary.pool_in(sort), size));
            }
        }
        without_repeats(terms)
    }

    fn make(
        &mut self,
        vocabulary: &Vocabulary,
        store: &mut Store,
        sort: SortId,
        size: usize,
    ) -> Option<Vec<Term>> {
        let mut terms = Vec::new();
        if size == 1 {
            terms.extend([
                store.leaf(Head::Integer(0)),
                store.leaf(Head::Integer(1)),
                store.text("a"),
                store.leaf(Head::EmptyMap),
            ]);
            terms.retain(|&term| store.node(term).sorts.has(sort));
        }
        for &(constructor, transition) in &vocabulary.alternatives[sort] {
            // The first parts, each choice with the nodes that it leaves.
            let mut partial: Vec<(Vec<Term>, usize)> = vec![(Vec::new(), size - 1)];
            for (at, &part) in transition.parts.iter().enumerate() {
                let (later, pool) =
                    (transition.parts.len() - at - 1, vocabulary.pool_at(constructor, at));
                let by_size: Vec<Vec<Term>> =
                    (0..size).map(|size| self.terms(vocabulary, store, part, pool, size)).collect();
                let mut longer = Vec::new();
                for (parts, left) in partial {
                    for taken in
                        (1..=left.saturating_sub(later)).filter(|&taken| later > 0 || taken == left)
                    {
                        self.room = self.room.checked_sub(by_size[taken].len())?;
                        longer.extend(
                            by_size[taken]
                                .iter()
                                .map(|&term| ([&parts[..], &[term]].concat(), left - taken)),
                        );
                    }
                }
                partial = longer;
            }
            let whole = partial.iter().filter(|(_, left)| *left == 0);
            terms.extend(
                whole.map(|(parts, _)| store.construct(Head::Construct(constructor), parts)),
            );
        }
        Some(without_repeats(terms))
    }
}

fn without_repeats(mut terms: Vec<Term>) -> Vec<Term> {
    let mut seen = FxHashSet::default();
    terms.retain(|&term| seen.insert(term));
    terms
}
