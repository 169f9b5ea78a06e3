//! The contexts of a derivation. Each lists only what it adds to an earlier one.

use std::collections::BTreeMap;

use crate::blaise::tree::{RoutineId, Tree, VariableId};
use crate::derivation::Context;

/// What is visible at some point of a routine: all that is around it, and its own variables whose
/// ids are below `end`. Ids count up in the order of declaration.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Visible {
    routine: RoutineId,
    end: usize,
}

impl Visible {
    pub(crate) fn whole(routine: RoutineId) -> Self {
        Self { routine, end: usize::MAX }
    }

    pub(crate) fn before(variable: VariableId, tree: &Tree) -> Self {
        Self { routine: tree[variable].owner, end: variable.0 }
    }

    /// Where a routine is declared. It sees itself.
    pub(crate) fn around(routine: RoutineId, tree: &Tree) -> Self {
        match tree[routine].binding {
            Some(name) => Self { routine: tree[name].owner, end: name.0 + 1 },
            None => Self { routine, end: 0 },
        }
    }
}

pub(crate) struct Contexts<'a> {
    pub all: Vec<Context>,
    tree: &'a Tree,
    /// Each routine's variables.
    owned: Vec<Vec<usize>>,
    known: BTreeMap<Visible, Option<usize>>,
}

impl<'a> Contexts<'a> {
    pub(crate) fn new(tree: &'a Tree) -> Self {
        let mut owned = vec![Vec::new(); tree.routines.len()];
        for (id, variable) in tree.variables.iter().enumerate() {
            owned[variable.owner.0].push(id);
        }
        let known = BTreeMap::from([(Visible::around(RoutineId::PROGRAM, tree), None)]);
        Self { all: Vec::new(), tree, owned, known }
    }

    /// The index of the context of what is visible, unless that is empty.
    pub(crate) fn at(&mut self, visible: Visible) -> Option<usize> {
        let (start, outer) =
            match self.known.range(Visible { end: 0, ..visible }..=visible).next_back() {
                Some((earlier, &context)) if *earlier == visible => return context,
                Some((earlier, &context)) => (earlier.end, context),
                None => (0, self.at(Visible::around(visible.routine, self.tree))),
            };
        let added =
            self.owned[visible.routine.0].iter().filter(|id| (start..visible.end).contains(id));
        let entries: Vec<_> = added
            .map(|&id| &self.tree.variables[id])
            .map(|variable| (variable.name.text.to_string(), self.tree.types.show(variable.ty)))
            .collect();
        let mut context = outer;
        if !entries.is_empty() {
            context = Some(self.all.len());
            self.all.push(Context { outer, entries });
        }
        self.known.insert(visible, context);
        context
    }
}
