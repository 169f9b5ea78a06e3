//! Free names and alpha-equivalence, as `@bind` defines them.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::store::{Store, Term};
use crate::defined::rules::Head;
use crate::defined::syntax::Constructor;

/// The nodes visited in one binding pattern or one comparison, where sharing hides a huge term.
const MOST_VISITS: usize = 2_000_000;

/// Where two terms that are not alpha-equivalent first differ.
pub(crate) struct Clash {
    pub terms: [Term; 2],
    /// If both are names, the binder of each, unless it is free.
    pub binders: Option<[Option<Term>; 2]>,
}

/// A pair of binders, and the scope around it.
struct Scope {
    binders: [Term; 2],
    outer: Option<usize>,
}

impl<'d> Store<'d> {
    pub(crate) fn constructor_of(&self, term: Term) -> Option<&'d Constructor> {
        Some(&self.definition.grammar.constructors[self.head(term).constructor()?])
    }

    pub(crate) fn as_name(&self, term: Term) -> Option<u32> {
        if let Head::Name(name) = self.head(term) { Some(name) } else { None }
    }

    /// Whether a name in this part of a term is a label or a key, and no occurrence.
    pub(crate) fn is_label(&self, term: Term, part: usize) -> bool {
        match self.constructor_of(term) {
            Some(constructor) => constructor.labels[part],
            None => part == 0 && self.head(term) == Head::Entry,
        }
    }

    /// The names that a part binds if it stands as a binder, from left to right.
    pub(crate) fn binders_in(&self, pattern: Term) -> Vec<Term> {
        let (mut names, mut pending) = (Vec::new(), vec![pattern]);
        for _ in 0..MOST_VISITS {
            let Some(term) = pending.pop() else { break };
            if self.as_name(term).is_some() {
                names.push(term);
            }
            let parts = self.parts(term).iter().enumerate().rev();
            pending
                .extend(parts.filter(|&(at, _)| !self.is_label(term, at)).map(|(_, &part)| part));
        }
        names
    }

    /// The binders of a term that hold in one of its parts. A binder holds in itself.
    pub(crate) fn binders_over(&self, term: Term, part: usize) -> Vec<Term> {
        let Some(constructor) = self.constructor_of(term) else { return Vec::new() };
        let own = constructor.is_binder(part).then_some(&part);
        let patterns = constructor.bound_by[part].iter().chain(own);
        patterns.flat_map(|&pattern| self.binders_in(self.parts(term)[pattern])).collect()
    }

    /// The numbers of the names that are free in a term, in order.
    pub(crate) fn free_names(&mut self, root: Term) -> Rc<[u32]> {
        let root = self.node(root).canonical;
        if let Some(known) = self.free.get(&root) {
            return known.clone();
        }
        let mut pending = vec![root];
        while let Some(&term) = pending.last() {
            self.work += 1;
            let parts = || self.parts(term).iter().map(|&part| self.node(part).canonical);
            let waiting = pending.len();
            pending.extend(parts().filter(|part| !self.free.contains_key(part)));
            if pending.len() > waiting {
                continue;
            }
            let mut names = Vec::from_iter(self.as_name(term));
            for (at, part) in parts().enumerate().filter(|&(at, _)| !self.is_label(term, at)) {
                let bound = self.binders_over(term, at);
                let is_free =
                    |name: &u32| bound.iter().all(|&binder| self.as_name(binder) != Some(*name));
                names.extend(self.free[&part].iter().copied().filter(is_free));
            }
            names.sort_unstable();
            names.dedup();
            let shared =
                parts().map(|part| &self.free[&part]).find(|known| known[..] == names[..]).cloned();
            self.other_bytes += 32 + if shared.is_some() { 0 } else { size_of_val(&names[..]) };
            self.work += names.len() as u64 / 8;
            self.free.insert(term, shared.unwrap_or_else(|| names.into()));
            pending.pop();
        }
        self.free[&root].clone()
    }

    /// Whether two terms differ only in the names of their binders.
    pub(crate) fn equivalent(&mut self, one: Term, other: Term) -> bool {
        let has_binders = self.node(one).has_binders && self.node(other).has_binders;
        self.same(one, other) || (has_binders && self.compare([one, other]).is_ok())
    }

    /// Gives the pairs of binders that correspond, but for those in parts that are the same.
    pub(crate) fn compare(&mut self, terms: [Term; 2]) -> Result<Vec<[Term; 2]>, Clash> {
        let (mut scopes, mut pairs) = (Vec::<Scope>::new(), Vec::new());
        let mut closed_pairs = FxHashSet::default();
        let mut pending = vec![(terms, None)];
        for _ in 0..MOST_VISITS {
            let Some((terms @ [one, other], scope)) = pending.pop() else { return Ok(pairs) };
            self.work += 1;
            let clash = Clash { terms, binders: None };
            if let [Some(ours), Some(theirs)] = terms.map(|term| self.as_name(term)) {
                let binding = |side: usize, name: u32| {
                    let mut outward = std::iter::successors(scope, |&at: &usize| scopes[at].outer);
                    outward.find(|&at| self.as_name(scopes[at].binders[side]) == Some(name))
                };
                let found = [binding(0, ours), binding(1, theirs)];
                if found[0] != found[1] || (found[0].is_none() && ours != theirs) {
                    let binders = [0, 1].map(|side| found[side].map(|at| scopes[at].binders[side]));
                    return Err(Clash { binders: Some(binders), ..clash });
                }
                continue;
            }
            if self.head(one) != self.head(other) {
                return Err(clash);
            }
            let is_closed = self.free_names(one).is_empty() && self.free_names(other).is_empty();
            if (is_closed || scope.is_none())
                && (self.same(one, other) || !closed_pairs.insert(terms))
            {
                continue;
            }
            for at in (0..self.parts(one).len()).rev() {
                let parts = terms.map(|term| self.parts(term)[at]);
                if self.is_label(one, at) && !self.same(parts[0], parts[1]) {
                    return Err(Clash { terms: parts, binders: None });
                } else if self.is_label(one, at) {
                    continue;
                }
                let is_binder =
                    self.constructor_of(one).is_some_and(|constructor| constructor.is_binder(at));
                let mut inner = scope;
                for (ours, theirs) in
                    self.binders_over(one, at).into_iter().zip(self.binders_over(other, at))
                {
                    scopes.push(Scope { binders: [ours, theirs], outer: inner });
                    inner = Some(scopes.len() - 1);
                    if is_binder {
                        pairs.push([ours, theirs]);
                    }
                }
                pending.push((parts, inner));
            }
        }
        Err(Clash { terms, binders: None })
    }
}
