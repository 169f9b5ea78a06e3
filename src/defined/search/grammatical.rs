//! Random terms of a sort, whose names are mostly bound.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::vocabulary::{POOL, Pool, Vocabulary};
use crate::defined::engine::{Term, Unifier};
use crate::defined::rules::{Head, Op};
use crate::defined::syntax::{Literal, Sort, SortId, Transition};

const INTEGERS: [i32; 12] = [0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 5, -1];
const TEXTS: [&str; 3] = ["a", "b", ""];

pub(super) struct Dice(ChaCha8Rng);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound.max(1) as u32) as usize
    }

    /// An index, each as likely as its weight. There is none if all are 0.
    pub(crate) fn weighted(&mut self, weights: &[usize]) -> Option<usize> {
        let mut left = self.below(weights.iter().sum());
        for (index, &weight) in weights.iter().enumerate() {
            if left < weight {
                return Some(index);
            }
            left -= weight;
        }
        None
    }

    /// Shares `total` among `parts`.
    pub(crate) fn split(&mut self, total: usize, parts: usize) -> Vec<usize> {
        let mut cuts: Vec<_> =
            (1..parts).map(|_| self.below(total + 1)).chain([0, total]).collect();
        cuts.sort_unstable();
        cuts.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }
}

/// A term that is yet to be made.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub sort: SortId,
    pub size: usize,
    pub pool: Pool,
    /// A bit for each name of each pool that is in scope.
    pub scope: u16,
    /// Set in a binder: the name that it is to bind.
    pub binder: Option<usize>,
}

impl Wanted {
    pub(crate) fn new(sort: SortId, size: usize, pool: Pool) -> Self {
        Self { sort, size, pool, scope: 0, binder: None }
    }
}

pub(super) fn scope_bit(pool: Pool, index: usize) -> u16 {
    1 << (pool as usize * POOL + index)
}

#[derive(Clone, Copy)]
enum Pick<'d> {
    Integer,
    Name,
    Text,
    Map(SortId, SortId),
    Construct(u32, &'d Transition),
}

impl Vocabulary<'_> {
    pub(crate) fn random(
        &self,
        terms: &mut Unifier,
        dice: &mut Dice,
        root: Wanted,
    ) -> Option<Term> {
        let (mut ops, mut pending) = (Vec::new(), vec![root]);
        while let Some(wanted) = pending.pop() {
            let leaf = match self.pick(dice, &wanted)? {
                Pick::Integer => Head::Integer(self.integer(dice, wanted.sort)),
                Pick::Name => self.name(&mut terms.store, wanted.pool, name_index(dice, &wanted)),
                Pick::Text => {
                    let text = terms.store.text(TEXTS[dice.below(TEXTS.len())]);
                    terms.store.head(text)
                }
                Pick::Map(keys, values)
                    if wanted.size >= 3
                        && self.smallest[keys].and(self.smallest[values]).is_some() =>
                {
                    ops.push(Op::Extend);
                    let size = 1 + dice.below(wanted.size - 2);
                    pending.push(Wanted {
                        sort: values,
                        size,
                        pool: self.pool_in(values),
                        ..wanted
                    });
                    pending.push(Wanted::new(keys, 1, Pool::Labels));
                    pending.push(Wanted { size: wanted.size - size - 1, ..wanted });
                    continue;
                }
                Pick::Map(..) => Head::EmptyMap,
                Pick::Construct(constructor, transition) => {
                    ops.push(Op::Node(Head::Construct(constructor), transition.parts.len() as u32));
                    pending.extend(
                        self.parts(dice, &wanted, constructor, transition).into_iter().rev(),
                    );
                    continue;
                }
            };
            ops.push(Op::Node(leaf, 0));
        }
        terms.build(&ops, 0, None).filter(|&term| terms.store.node(term).sorts.has(root.sort))
    }

    fn pick(&self, dice: &mut Dice, wanted: &Wanted) -> Option<Pick<'_>> {
        let Wanted { sort, size, .. } = *wanted;
        let size = size.max(self.smallest[sort]?);
        let leaf = if size > 2 { 1 } else { 20 };
        let is_bound = (0..POOL).any(|index| wanted.scope & scope_bit(wanted.pool, index) != 0);
        let name = if is_bound || !self.binds || wanted.binder.is_some() { 30 * leaf } else { 1 };
        let leaves = [
            (Sort::INTEGER, Pick::Integer, 20 * leaf),
            (Sort::NAME, Pick::Name, name),
            (Sort::STRING, Pick::Text, 10 * leaf),
        ];
        let mut picks: Vec<(Pick, usize)> = Vec::new();
        for (builtin, pick, weight) in leaves {
            if self.definition.may_have(sort, builtin) {
                picks.push((pick, weight));
            }
        }
        picks.extend(self.map_in(sort).map(|(keys, values)| (Pick::Map(keys, values), 100)));
        for &(constructor, transition) in &self.alternatives[sort] {
            if self.cost(transition).is_some_and(|cost| cost <= size) {
                let weight = if transition.parts.is_empty() { 5 * leaf } else { 100 };
                picks.push((Pick::Construct(constructor, transition), weight));
            }
        }
        let weights: Vec<usize> = picks.iter().map(|&(_, weight)| weight).collect();
        Some(picks[dice.weighted(&weights)?].0)
    }

    fn integer(&self, dice: &mut Dice, sort: SortId) -> i32 {
        let grammar = &self.definition.grammar;
        if grammar.sorts[Sort::INTEGER].above.has(sort) {
            return INTEGERS[dice.below(INTEGERS.len())];
        }
        let listed = grammar.literals.iter().filter_map(|(literal, of)| match literal {
            Literal::Integer(number) => grammar.sorts[*of].above.has(sort).then_some(*number),
            Literal::Text(_) => None,
        });
        let listed: Vec<i32> = listed.collect();
        listed.get(dice.below(listed.len())).copied().unwrap_or(0)
    }

    fn parts(
        &self,
        dice: &mut Dice,
        whole: &Wanted,
        id: u32,
        transition: &Transition,
    ) -> Vec<Wanted> {
        let constructor = &self.definition.grammar.constructors[id as usize];
        let grows = |&sort: &SortId| {
            self.alternatives[sort].iter().any(|(_, t)| !t.parts.is_empty())
                || self.map_in(sort).is_some()
        };
        let spare = whole.size.saturating_sub(self.cost(transition).unwrap_or(0));
        let mut shares =
            dice.split(spare, transition.parts.iter().filter(|sort| grows(sort)).count());
        let mut parts = Vec::new();
        for (at, sort) in transition.parts.iter().enumerate() {
            let size = self.smallest[*sort].unwrap_or(1)
                + if grows(sort) { shares.pop().unwrap_or(0) } else { 0 };
            let is_binder = constructor.is_binder(at) || whole.binder.is_some();
            let binder = is_binder.then(|| dice.below(POOL).min(dice.below(POOL)));
            parts.push(Wanted {
                sort: *sort,
                size,
                pool: self.pool_at(id, at),
                scope: whole.scope,
                binder,
            });
        }
        for (at, binders) in constructor.bound_by.iter().enumerate() {
            for &binder in binders {
                parts[at].scope |= scope_bit(parts[binder].pool, parts[binder].binder.unwrap_or(0));
                // A pattern may bind any of the first names.
                if parts[binder].sort != Sort::NAME {
                    parts[at].scope |=
                        scope_bit(Pool::Variables, 0) | scope_bit(Pool::Variables, 1);
                }
            }
        }
        parts
    }
}

fn name_index(dice: &mut Dice, wanted: &Wanted) -> usize {
    let bound: Vec<usize> =
        (0..POOL).filter(|&index| wanted.scope & scope_bit(wanted.pool, index) != 0).collect();
    let in_scope = bound.get(dice.below(bound.len())).copied();
    wanted.binder.or(in_scope).unwrap_or_else(|| dice.below(POOL).min(dice.below(POOL)))
}
