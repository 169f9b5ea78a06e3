//! What follows from the declarations of a grammar: which sorts hold which, and the parser's tables.

use rustc_hash::FxHashSet;

use super::grammar::{Action, Grammar, Literal, Symbol};
use super::sorts::{Sort, SortId, SortKind, Sorts};

impl Grammar {
    /// Works out all that is derived. It is called again when `<:` lines have added to the sorts.
    pub(crate) fn settle(&mut self) {
        let count = self.sorts.len();
        let terms: Sorts =
            (0..count).filter(|&s| self.sorts[s].kind != SortKind::Notation).collect();

        let mut syntax = closure(count, |sort| {
            self.sorts[sort].includes.iter().copied().chain(self.sorts[sort].parent()).collect()
        });
        syntax[Sort::ANY] |= terms;
        let mut holes = vec![Sorts::default(); count];
        for form in self.forms.iter().filter(|form| !is_notation(form.action)) {
            holes[form.sort] |= form.holes().collect();
        }
        let reaches = closure(count, |sort| syntax[sort] | holes[sort]);
        for (id, sort) in self.sorts.iter_mut().enumerate() {
            (sort.syntax, sort.reaches) = (syntax[id], reaches[id]);
        }

        // The sorts whose own alternatives make up each sort.
        let below = closure(count, |sort| {
            let subsets = (0..count).filter(|&other| self.sorts[other].parent() == Some(sort));
            subsets.chain(self.sorts[sort].includes.iter().copied()).collect()
        });
        let above = self.containment(&below, terms);
        for (id, sort) in self.sorts.iter_mut().enumerate() {
            sort.above = above[id] | Sorts::of(id) | Sorts::of(Sort::ANY);
        }
        self.find_overlaps();
        self.find_openings();
    }

    /// For each sort, those that hold all its terms. It starts from all, and strikes out a sort
    /// that has no alternative to match one of ours.
    fn containment(&self, below: &[Sorts], terms: Sorts) -> Vec<Sorts> {
        let count = self.sorts.len();
        let holders = |sort: SortId| (0..count).filter(|&other| below[other].has(sort)).collect();
        let holders: Vec<Sorts> = (0..count).map(holders).collect();
        let mut above = vec![terms; count];
        loop {
            let mut own = vec![terms; count];
            for constructor in &self.constructors {
                for ours in &constructor.transitions {
                    let mut matched = Sorts::default();
                    for theirs in &constructor.transitions {
                        if ours.parts.iter().zip(&theirs.parts).all(|(&a, &b)| above[a].has(b)) {
                            matched |= holders[theirs.sort];
                        }
                    }
                    own[ours.sort] = own[ours.sort] & matched;
                }
            }
            for (_, sort) in &self.literals {
                own[*sort] = own[*sort] & holders[*sort];
            }
            for (id, sort) in self.sorts.iter().enumerate() {
                // A subset whose patterns are yet to be read is known only by its declaration.
                let unread = sort.parent().is_some() && sort.written.is_empty();
                if unread || matches!(sort.kind, SortKind::Builtin | SortKind::Map { .. }) {
                    own[id] = holders[id];
                }
            }
            let narrowed = |sort: SortId| match terms.has(sort) {
                true => below[sort].iter().fold(terms, |all, part| all & own[part]) | holders[sort],
                false => Sorts::of(sort),
            };
            let next: Vec<Sorts> = (0..count).map(narrowed).collect();
            if next == above {
                return above;
            }
            above = next;
        }
    }

    fn find_overlaps(&mut self) {
        let above = |sort: SortId| self.sorts[sort].above;
        let union = |all: Sorts, sort: SortId| all | above(sort);
        let mut groups: Vec<Sorts> = self.sorts.iter().map(|sort| sort.above).collect();
        for constructor in &self.constructors {
            groups
                .push(constructor.transitions.iter().map(|t| t.sort).fold(Sorts::default(), union));
        }
        for (literal, sort) in &self.literals {
            let builtin = match literal {
                Literal::Integer(_) => Sort::INTEGER,
                Literal::Text(_) => Sort::STRING,
            };
            groups[builtin] |= above(*sort);
        }
        let maps = (0..self.sorts.len()).filter(|&sort| self.sorts[sort].as_map().is_some());
        groups.push(maps.fold(Sorts::default(), union));
        for group in groups {
            for sort in group.iter() {
                self.sorts[sort].overlaps |= group;
            }
        }
    }

    fn find_openings(&mut self) {
        let count = self.sorts.len();
        self.openings = vec![Vec::new(); count];
        for (id, form) in self.forms.iter().enumerate() {
            if form.parts.last().is_some_and(|part| part.symbol == Symbol::End) {
                continue;
            }
            for due in 0..count {
                let opens = match form.action {
                    Action::Group | Action::Substitute => due == form.sort,
                    Action::Plug => self.fits(form.sort, due),
                    _ => self.sorts[due].syntax.has(form.sort),
                };
                if opens {
                    self.openings[due].push(id);
                }
            }
        }
        let forms = |sort: SortId| self.openings[sort].iter().map(|&id| &self.forms[id]);
        let leftmost = closure(count, |sort| forms(sort).filter_map(|form| form.left()).collect());
        let first = |sort: SortId| forms(sort).filter_map(|form| form.parts[0].terminal());
        let firsts = leftmost.iter().map(|sorts| sorts.iter().flat_map(first).collect());
        self.firsts = firsts.collect::<Vec<FxHashSet<_>>>();
    }
}

fn is_notation(action: Action) -> bool {
    matches!(action, Action::Substitute | Action::Plug)
}

/// For each sort, itself and all that `next` leads to.
fn closure(count: usize, next: impl Fn(SortId) -> Sorts) -> Vec<Sorts> {
    let mut reached: Vec<Sorts> = (0..count).map(|sort| next(sort) | Sorts::of(sort)).collect();
    for through in 0..count {
        for sort in 0..count {
            if reached[sort].has(through) {
                reached[sort] = reached[sort] | reached[through];
            }
        }
    }
    reached
}
