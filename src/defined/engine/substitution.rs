//! `e[x := v]`.

use rustc_hash::FxHashMap;

use super::store::{Store, Term};
use crate::defined::rules::Head;
use crate::defined::syntax::{Sort, Sorts};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Replacement {
    Term(Term),
    /// The name that a binder was given, so that it captures nothing.
    Renamed(u32),
}

/// Names and what replaces them, all at once.
type Mapping = Vec<(u32, Replacement)>;

enum Task {
    /// A term, its mapping, and the sorts that may stand in its place.
    Visit(Term, usize, Sorts),
    Rebuild(Term, usize),
}

impl Store<'_> {
    /// Puts `by` in place of each free `name`, renaming the binders that would capture.
    pub(crate) fn substitute(&mut self, term: Term, name: u32, by: Term) -> Term {
        self.replace(term, name, by, true)
    }

    /// The same, with no renaming.
    pub(crate) fn substitute_naively(&mut self, term: Term, name: u32, by: Term) -> Term {
        self.replace(term, name, by, false)
    }

    fn replace(&mut self, root: Term, name: u32, by: Term, renames: bool) -> Term {
        let anywhere = Sorts::of(Sort::ANY);
        let mut mappings: Vec<Mapping> = vec![Vec::new(), vec![(name, Replacement::Term(by))]];
        let mut done: FxHashMap<(Term, usize), Term> = FxHashMap::default();
        let (mut tasks, mut results) = (vec![Task::Visit(root, 1, anywhere)], Vec::new());
        while let Some(task) = tasks.pop() {
            self.work += 1;
            let (term, mapping, holds) = match task {
                Task::Visit(term, mapping, holds) => (term, mapping, holds),
                Task::Rebuild(term, mapping) => {
                    let first = results.len() - self.parts(term).len();
                    let rebuilt = self.remake(term, &results[first..]);
                    results.truncate(first);
                    results.push(rebuilt);
                    done.insert((term, mapping), rebuilt);
                    continue;
                }
            };
            if let Some(name) = self.as_name(term) {
                results.push(
                    match mappings[mapping].iter().find(|(replaced, _)| *replaced == name) {
                        // Only a name can stand where `x := e` has its `x`, and only a type in a type.
                        Some(&(_, Replacement::Term(by))) if self.node(by).sorts.meets(holds) => by,
                        Some(&(_, Replacement::Renamed(new))) => {
                            self.make(Head::Name(new), &[], self.node(term).origin)
                        }
                        Some((_, Replacement::Term(_))) | None => term,
                    },
                );
                continue;
            }
            let free = self.free_names(term);
            if !mappings[mapping].iter().any(|(name, _)| free.binary_search(name).is_ok()) {
                results.push(term);
                continue;
            }
            if let Some(&rebuilt) = done.get(&(term, mapping)) {
                results.push(rebuilt);
                continue;
            }
            tasks.push(Task::Rebuild(term, mapping));
            let constructor = self.constructor_of(term);
            let binds = constructor.is_some_and(|constructor| constructor.binds());
            let renamings = if binds && renames {
                self.renamings(term, &mappings[mapping])
            } else {
                Vec::new()
            };
            for at in (0..self.parts(term).len()).rev() {
                let mut inner = if self.is_label(term, at) { 0 } else { mapping };
                if binds && inner != 0 {
                    let bound = self.bound_names(term, at);
                    let unshadowed =
                        mappings[mapping].iter().filter(|(name, _)| !bound.contains(name));
                    let renamed = renamings.iter().filter(|(name, _)| bound.contains(name));
                    let changed: Mapping = unshadowed.chain(renamed).copied().collect();
                    if changed != mappings[mapping] {
                        inner = mappings.len();
                        mappings.push(changed);
                    }
                }
                let holds = constructor.map_or(anywhere, |constructor| constructor.holds[at]);
                tasks.push(Task::Visit(self.parts(term)[at], inner, holds));
            }
        }
        results[0]
    }

    fn bound_names(&self, term: Term, part: usize) -> Vec<u32> {
        self.binders_over(term, part)
            .into_iter()
            .filter_map(|binder| self.as_name(binder))
            .collect()
    }

    /// A new name for each binder of a term that would capture a name brought under it.
    fn renamings(&mut self, term: Term, mapping: &Mapping) -> Mapping {
        let (mut captured, mut taken) = (Vec::new(), Vec::new());
        for at in 0..self.parts(term).len() {
            let (bound, free) = (self.bound_names(term, at), self.free_names(self.parts(term)[at]));
            for &(name, replacement) in mapping {
                if bound.contains(&name) || free.binary_search(&name).is_err() {
                    continue;
                }
                let brought = match replacement {
                    Replacement::Term(by) => self.free_names(by),
                    Replacement::Renamed(new) => [new].into(),
                };
                captured.extend(bound.iter().filter(|binder| brought.contains(binder)));
                taken.extend_from_slice(&brought);
            }
            taken.extend(bound.iter().chain(&*free));
        }
        captured.sort_unstable();
        captured.dedup();
        let mut renamings = Vec::new();
        for old in captured {
            let mut new: u32 = old;
            while taken.contains(&new) {
                let primed = format!("{}'", self.names.text(new));
                self.work += primed.len() as u64;
                new = self.names.number(&primed);
            }
            taken.push(new);
            renamings.push((old, Replacement::Renamed(new)));
        }
        renamings
    }
}
