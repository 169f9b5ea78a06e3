//! Matching and building patterns, and unification. What they fix can be undone.
//!
//! One row of *cells* holds both the metavariables of the rules in progress, a *frame* for each,
//! and the solutions of unknowns. An unknown is made only when a term is built from a metavariable
//! that nothing has fixed, so most evaluation makes none.

use rustc_hash::{FxHashMap, FxHashSet};

use super::store::{Origin, Rewritten, Store, Term};
use crate::defined::definition::Definition;
use crate::defined::rules::{Head, Op, pattern_length};
use crate::defined::syntax::{SortId, Sorts};

/// The pairs that are unified before it pays to remember them.
const SMALL: usize = 64;

pub(crate) struct Unifier<'d> {
    pub store: Store<'d>,
    pub cells: Vec<Term>,
    /// The cells that have been fixed, in order.
    trail: Vec<u32>,
    /// Grows whenever an unknown is made or solved.
    pub(super) guesses: u64,
    /// Whether some arithmetic wrapped around.
    pub wrapped: bool,
    stack: Vec<Term>,
}

/// A moment to go back to.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    cells: u32,
    trail: u32,
}

impl<'d> Unifier<'d> {
    pub(crate) fn new(definition: &'d Definition) -> Self {
        let store = Store::new(definition);
        Self {
            store,
            cells: Vec::new(),
            trail: Vec::new(),
            guesses: 0,
            wrapped: false,
            stack: Vec::new(),
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.store.bytes() + size_of::<u32>() * (self.cells.len() + self.trail.len())
    }

    #[inline]
    pub(crate) fn mark(&self) -> Mark {
        Mark { cells: self.cells.len() as u32, trail: self.trail.len() as u32 }
    }

    #[inline]
    pub(crate) fn undo(&mut self, mark: Mark) {
        for &cell in &self.trail[mark.trail as usize..] {
            self.cells[cell as usize] = Term::NONE;
        }
        self.release(mark);
    }

    /// Frees the cells made since, when no older cell has been fixed.
    #[inline]
    pub(super) fn release(&mut self, mark: Mark) {
        self.trail.truncate(mark.trail as usize);
        self.cells.truncate(mark.cells as usize);
    }

    /// Makes room for the metavariables of a rule.
    #[inline]
    pub(crate) fn frame(&mut self, slots: usize) -> usize {
        let start = self.cells.len();
        self.cells.resize(start + slots, Term::NONE);
        start
    }

    #[inline]
    pub(crate) fn set(&mut self, cell: usize, term: Term) {
        self.cells[cell] = term;
        self.trail.push(cell as u32);
    }

    pub(crate) fn unknown(&mut self, sort: SortId) -> Term {
        self.unknown_in(self.store.definition.grammar.sorts[sort].above)
    }

    fn unknown_in(&mut self, sorts: Sorts) -> Term {
        self.guesses += 1;
        let cell = self.frame(1);
        self.store.unknown(cell as u32, sorts)
    }

    /// The solution of an unknown that has one; or else the term itself.
    #[inline]
    pub(crate) fn follow(&self, mut term: Term) -> Term {
        while let Head::Unknown(cell) = self.store.head(term)
            && self.cells[cell as usize] != Term::NONE
        {
            term = self.cells[cell as usize];
        }
        term
    }

    /// The term with every solved unknown replaced.
    #[inline]
    pub(crate) fn resolve(&mut self, term: Term) -> Term {
        if !self.store.node(term).has_unknowns {
            return term;
        }
        let cells = &self.cells;
        self.store.rewrite(
            term,
            |node| node.has_unknowns,
            |store, leaf| match store.head(leaf) {
                Head::Unknown(cell) if cells[cell as usize] != Term::NONE => {
                    Rewritten::Further(cells[cell as usize])
                }
                _ => Rewritten::Finally(leaf),
            },
        )
    }

    /// Numbers the unknowns of resolved terms, so that they outlive their cells.
    pub(crate) fn generalise(&mut self, terms: &mut [Term]) {
        let mut numbers: FxHashMap<Term, u32> = FxHashMap::default();
        for term in terms {
            *term = self.store.rewrite(
                *term,
                |node| node.has_unknowns,
                |store, unknown| {
                    let (next, sorts) = (numbers.len() as u32, store.node(unknown).sorts);
                    let demand =
                        store.demands.iter().position(|&known| known == sorts).unwrap_or_else(
                            || {
                                store.demands.push(sorts);
                                store.demands.len() - 1
                            },
                        );
                    let number = *numbers.entry(unknown).or_insert(next);
                    Rewritten::Finally(store.leaf(Head::Generic(number, demand as u32)))
                },
            );
        }
    }

    /// Gives the terms new unknowns for their generic ones.
    pub(super) fn instantiate(&mut self, terms: &mut [Term]) {
        let mut unknowns: FxHashMap<Term, Term> = FxHashMap::default();
        let Self { store, cells, guesses, .. } = self;
        for term in terms {
            *term = store.rewrite(
                *term,
                |node| node.has_generics,
                |store, generic| {
                    Rewritten::Finally(*unknowns.entry(generic).or_insert_with(|| {
                        *guesses += 1;
                        cells.push(Term::NONE);
                        store.unknown(cells.len() as u32 - 1, store.node(generic).sorts)
                    }))
                },
            );
        }
    }

    /// A quick test that fixes nothing: false only if the pattern cannot match.
    pub(crate) fn may_match(&mut self, pattern: &[Op], term: Term) -> bool {
        self.stack.clear();
        let (mut at, mut term) = (0, term);
        loop {
            let node = self.store.node(term);
            match pattern[at] {
                _ if node.has_unknowns && matches!(node.head, Head::Unknown(_)) => {
                    at += pattern_length(&pattern[at..]) - 1
                }
                Op::Slot(_, sort) if !node.sorts.has(sort) && !node.has_unknowns => return false,
                Op::Node(head, _) if head != node.head => return false,
                Op::Node(..) => self.stack.extend(self.store.parts(term).iter().rev()),
                Op::Slot(..) => {}
                Op::Substitute | Op::Extend => return true,
            }
            let Some(next) = self.stack.pop() else { return true };
            (at, term) = (at + 1, next);
        }
    }

    /// Matches a pattern whose metavariables are in `frame`.
    #[inline]
    pub(crate) fn matches(&mut self, pattern: &[Op], frame: usize, term: Term) -> bool {
        if let [Op::Slot(slot, sort)] = *pattern {
            return self.match_slot(frame + slot as usize, sort, term);
        }
        let mut pending = std::mem::take(&mut self.stack);
        pending.clear();
        pending.push(term);
        let (mut at, mut holds) = (0, true);
        while holds && let Some(term) = pending.pop() {
            let term = self.follow(term);
            let (op, found) = (pattern[at], self.store.head(term));
            at += 1;
            match op {
                Op::Slot(slot, sort) => holds = self.match_slot(frame + slot as usize, sort, term),
                Op::Node(head, _) if head == found => {
                    pending.extend(self.store.parts(term).iter().rev())
                }
                Op::Node(..) if !matches!(found, Head::Unknown(_)) => holds = false,
                Op::Node(..) | Op::Substitute | Op::Extend => {
                    let part = &pattern[at - 1..];
                    let part = &part[..pattern_length(part)];
                    at += part.len() - 1;
                    holds =
                        self.build(part, frame, None).is_some_and(|built| self.unify(built, term));
                }
            }
        }
        self.stack = pending;
        holds
    }

    #[inline]
    fn match_slot(&mut self, cell: usize, sort: SortId, term: Term) -> bool {
        if self.cells[cell] != Term::NONE {
            return self.unify(self.cells[cell], term);
        }
        self.set(cell, term);
        self.store.node(term).sorts.has(sort) || self.constrain(term, Sorts::of(sort))
    }

    /// The term that a pattern stands for. If it has the head of `like`, it takes its place in the
    /// program too. There is none if a map, a key or a name that it computes with is unknown.
    #[inline]
    pub(crate) fn build(
        &mut self,
        pattern: &[Op],
        frame: usize,
        like: Option<Term>,
    ) -> Option<Term> {
        if let [Op::Slot(slot, sort)] = *pattern {
            return Some(self.slot(frame + slot as usize, sort));
        }
        let mut built = std::mem::take(&mut self.stack);
        built.clear();
        for (at, &op) in pattern.iter().enumerate().rev() {
            let first = built.len() - op.arity();
            built[first..].reverse();
            let term = match (op, &built[first..]) {
                (Op::Slot(slot, sort), _) => self.slot(frame + slot as usize, sort),
                (Op::Node(head, _), parts) => {
                    let like = like
                        .map(|like| self.store.node(like))
                        .filter(|like| at == 0 && like.head == head);
                    self.store.make(head, parts, like.map_or(Origin::default(), |like| like.origin))
                }
                (Op::Substitute, parts) => {
                    let [body, name, by] = [0, 1, 2].map(|part| self.resolve(parts[part]));
                    self.store.substitute(body, self.store.as_name(name)?, by)
                }
                (Op::Extend, parts) => {
                    let (map, key) = (self.follow(parts[0]), self.resolve(parts[1]));
                    if !self.store.head(map).is_map() || self.store.node(key).has_unknowns {
                        return None;
                    }
                    self.store.extend(map, key, self.follow(parts[2]))
                }
            };
            built.truncate(first);
            built.push(term);
        }
        let term = built.pop();
        self.stack = built;
        term
    }

    #[inline]
    fn slot(&mut self, cell: usize, sort: SortId) -> Term {
        if self.cells[cell] == Term::NONE {
            let unknown = self.unknown(sort);
            self.set(cell, unknown);
        }
        self.follow(self.cells[cell])
    }

    /// Terms with no unknowns unify if they are alpha-equivalent.
    pub(crate) fn unify(&mut self, one: Term, other: Term) -> bool {
        let (mut pending, mut seen, mut count) = (Vec::new(), FxHashSet::default(), 0);
        let mut next = Some((one, other));
        while let Some((one, other)) = next {
            self.store.work += 1;
            count += 1;
            let (one, other) = (self.follow(one), self.follow(other));
            let [ours, theirs] = [one, other].map(|term| *self.store.node(term));
            let holds = match (ours.head, theirs.head) {
                _ if one == other => true,
                _ if !ours.has_unknowns && !theirs.has_unknowns => {
                    self.store.equivalent(one, other)
                }
                (Head::Unknown(_), Head::Unknown(cell)) if ours.sorts.has_all(theirs.sorts) => {
                    self.solve(cell, other, one)
                }
                (Head::Unknown(cell), _) => self.solve(cell, one, other),
                (_, Head::Unknown(cell)) => self.solve(cell, other, one),
                _ if ours.head != theirs.head => false,
                _ if count > SMALL && !seen.insert((one, other)) => true,
                _ if ours.has_binders && self.are_settled_alike(one, other) => true,
                _ => {
                    let [ours, theirs] =
                        [one, other].map(|term| self.store.parts(term).iter().copied());
                    pending.extend(ours.zip(theirs).rev());
                    true
                }
            };
            if !holds {
                return false;
            }
            next = pending.pop();
        }
        true
    }

    fn are_settled_alike(&mut self, one: Term, other: Term) -> bool {
        let [one, other] = [one, other].map(|term| self.resolve(term));
        !self.store.node(one).has_unknowns
            && !self.store.node(other).has_unknowns
            && self.store.equivalent(one, other)
    }

    fn solve(&mut self, cell: u32, unknown: Term, solution: Term) -> bool {
        if self.occurs(unknown, solution) {
            return false;
        }
        self.guesses += 1;
        self.set(cell as usize, solution);
        let lacking = self.store.node(unknown).sorts.without(self.store.node(solution).sorts);
        lacking == Sorts::default() || self.constrain(solution, lacking)
    }

    fn occurs(&mut self, unknown: Term, term: Term) -> bool {
        if !self.store.node(term).has_unknowns || self.store.parts(term).is_empty() {
            return false;
        }
        let (mut pending, mut seen, mut count) = (vec![term], FxHashSet::default(), 0);
        while let Some(term) = pending.pop() {
            self.store.work += 1;
            count += 1;
            let term = self.follow(term);
            if term == unknown {
                return true;
            }
            if self.store.node(term).has_unknowns && (count < SMALL || seen.insert(term)) {
                pending.extend_from_slice(self.store.parts(term));
            }
        }
        false
    }

    /// Narrows the unknowns of a term so that it is in these sorts. Where several alternatives
    /// would do, it leaves them as they are.
    fn constrain(&mut self, term: Term, sorts: Sorts) -> bool {
        if !self.store.node(term).has_unknowns {
            return false;
        }
        let grammar = &self.store.definition.grammar;
        let mut pending: Vec<(Term, SortId)> = sorts.iter().map(|sort| (term, sort)).collect();
        let mut seen = FxHashSet::default();
        while let Some((term, sort)) = pending.pop() {
            self.store.work += 1;
            let term = self.follow(term);
            let node = *self.store.node(term);
            if node.sorts.has(sort) || !seen.insert((term, sort)) {
                continue;
            }
            if !node.has_unknowns {
                return false;
            }
            if let Head::Unknown(cell) = node.head {
                if !grammar.sorts[sort].overlaps.has_all(node.sorts) {
                    return false;
                }
                let narrower = self.unknown_in(node.sorts | grammar.sorts[sort].above);
                self.set(cell as usize, narrower);
            } else if let Some(constructor) = self.store.constructor_of(term) {
                let parts = self.store.parts(term);
                let may_be = |(&part, &sort): (&Term, &SortId)| {
                    let part = self.store.node(self.follow(part));
                    part.has_unknowns || part.sorts.has(sort)
                };
                let mut viable = constructor.transitions.iter().filter(|transition| {
                    grammar.sorts[transition.sort].above.has(sort)
                        && parts.iter().zip(&transition.parts).all(may_be)
                });
                match (viable.next(), viable.next()) {
                    (None, _) => return false,
                    (Some(only), None) => {
                        pending.extend(parts.iter().copied().zip(only.parts.iter().copied()))
                    }
                    (Some(_), Some(_)) => {}
                }
            } else if !node
                .head
                .shape()
                .is_some_and(|shape| self.store.definition.may_have(sort, shape))
            {
                return false;
            }
        }
        true
    }
}
