//! What generated programs are made of: a few names and literals, and each sort's alternatives.

use crate::defined::definition::Definition;
use crate::defined::engine::Store;
use crate::defined::rules::Head;
use crate::defined::syntax::{Sort, SortId, Sorts, Transition};

/// The names in each pool.
pub(super) const POOL: usize = 3;

/// What a name is for. Each purpose has names of its own, so that none captures another's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Pool {
    Variables,
    /// For a metavariable or a sort that is written with a capital.
    Capitals,
    Labels,
}

pub(super) struct Vocabulary<'d> {
    pub definition: &'d Definition,
    /// For each sort, the constructors of its terms.
    pub alternatives: Vec<Vec<(u32, &'d Transition)>>,
    /// For each sort, the nodes of its smallest term, if a program can have one.
    pub smallest: Vec<Option<usize>>,
    /// Whether the language has binders, so that a free name is seldom of use.
    pub binds: bool,
    names: [Vec<String>; 3],
    label_roots: Vec<String>,
}

impl<'d> Vocabulary<'d> {
    pub(crate) fn new(definition: &'d Definition) -> Self {
        let grammar = &definition.grammar;
        let mut alternatives = vec![Vec::new(); grammar.sorts.len()];
        let mut label_roots = Vec::new();
        for (id, constructor) in (0..).zip(&grammar.constructors) {
            for transition in &constructor.transitions {
                for sort in grammar.sorts[transition.sort].above.iter() {
                    // A subset's pattern adds nothing to a sort that has the whole alternative.
                    let covers = |(known, wider): &(u32, &Transition)| {
                        *known == id
                            && transition
                                .parts
                                .iter()
                                .zip(&wider.parts)
                                .all(|(&a, &b)| grammar.sorts[a].above.has(b))
                    };
                    if !alternatives[sort].iter().any(covers) {
                        alternatives[sort].push((id, transition));
                    }
                }
            }
            let holes = grammar.forms[constructor.forms[0]]
                .parts
                .iter()
                .filter(|part| part.hole().is_some());
            let labels = holes.zip(&constructor.labels).filter(|(_, is_label)| **is_label);
            label_roots.extend(labels.map(|(part, _)| root(&part.text).to_owned()));
        }
        let free = |letters: &str| {
            let all = letters
                .chars()
                .map(String::from)
                .chain((1..).map(|n| format!("{}{n}", &letters[..1])));
            all.filter(|name| grammar.terminal(name).is_none()).take(POOL).collect()
        };
        let reached = definition
            .program_sorts()
            .into_iter()
            .fold(Sorts::default(), |all, sort| all | grammar.sorts[sort].reaches);
        let binds = reached
            .iter()
            .flat_map(|sort| &alternatives[sort])
            .any(|&(id, _)| grammar.constructors[id as usize].binds());
        let (names, smallest) =
            (["xyzuvw", "XYZUVW", "abcd"].map(free), vec![None; grammar.sorts.len()]);
        let mut vocabulary = Self { definition, alternatives, smallest, binds, names, label_roots };
        vocabulary.measure();
        vocabulary
    }

    fn measure(&mut self) {
        let sorts = 0..self.smallest.len();
        loop {
            let least = |sort: SortId| {
                let has_leaf = [Sort::INTEGER, Sort::NAME, Sort::STRING]
                    .into_iter()
                    .any(|leaf| self.definition.may_have(sort, leaf));
                let built = self.alternatives[sort]
                    .iter()
                    .filter_map(|(_, transition)| self.cost(transition));
                built.chain((has_leaf || self.map_in(sort).is_some()).then_some(1)).min()
            };
            let next: Vec<_> = sorts.clone().map(least).collect();
            if next == self.smallest {
                return;
            }
            self.smallest = next;
        }
    }

    /// The nodes of the smallest term of an alternative, if that is of a size to generate.
    pub(crate) fn cost(&self, transition: &Transition) -> Option<usize> {
        let parts: Option<usize> = transition.parts.iter().map(|&part| self.smallest[part]).sum();
        Some(parts? + 1).filter(|&cost| cost <= super::MOST_NODES)
    }

    /// The sorts of the keys and values of the maps that a sort has.
    pub(crate) fn map_in(&self, sort: SortId) -> Option<(SortId, SortId)> {
        self.definition
            .grammar
            .sorts
            .iter()
            .filter(|map| map.above.has(sort))
            .find_map(|map| map.as_map())
    }

    pub(crate) fn name(&self, store: &mut Store, pool: Pool, index: usize) -> Head {
        let name = store.name(&self.names[pool as usize][index]);
        store.head(name)
    }

    /// The pool for a metavariable.
    pub(crate) fn pool_of(&self, variable: &str) -> Pool {
        if self.label_roots.iter().any(|label| label == root(variable)) {
            Pool::Labels
        } else if variable.starts_with(char::is_uppercase) && self.binds {
            Pool::Capitals
        } else {
            Pool::Variables
        }
    }

    /// The pool for a name in a part of a constructor.
    pub(crate) fn pool_at(&self, constructor: u32, part: usize) -> Pool {
        let grammar = &self.definition.grammar;
        let form = &grammar.forms[grammar.constructors[constructor as usize].forms[0]];
        let Some(part) = form.parts.iter().filter(|part| part.hole().is_some()).nth(part) else {
            return Pool::Variables;
        };
        part.hole()
            .filter(|&sort| sort != Sort::NAME)
            .map_or_else(|| self.pool_of(&part.text), |sort| self.pool_in(sort))
    }

    /// The pool for a name that is a term of a sort by itself.
    pub(crate) fn pool_in(&self, sort: SortId) -> Pool {
        let grammar = &self.definition.grammar;
        let mut written =
            grammar.sorts[sort].syntax.iter().flat_map(|part| &grammar.sorts[part].written);
        let is_name =
            |text: &&String| grammar.sorts[Sort::NAME].roots.iter().any(|name| name == root(text));
        written.find(is_name).map_or(Pool::Variables, |name| self.pool_of(name))
    }

    /// The narrowest of some sorts.
    pub(crate) fn narrowest(&self, sorts: Sorts) -> SortId {
        let grammar = &self.definition.grammar;
        sorts
            .iter()
            .max_by_key(|&sort| grammar.sorts[sort].above.iter().count())
            .unwrap_or(Sort::ANY)
    }
}

fn root(variable: &str) -> &str {
    variable.trim_end_matches(|c: char| !c.is_alphabetic())
}
