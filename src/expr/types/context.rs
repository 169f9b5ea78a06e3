//! Typing contexts. They form a tree, and a lookup costs little when it is near the last one.

use std::collections::HashMap;

use super::store::TypeId;
use crate::expr::Name;

pub(crate) type ContextId = usize;

/// The context with nothing in it.
pub(crate) const EMPTY: ContextId = 0;

/// First-order functions have a namespace of their own.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Key {
    pub name: Name,
    pub is_function: bool,
}

impl Key {
    pub(crate) fn variable(name: &Name) -> Self {
        Key { name: name.clone(), is_function: false }
    }

    pub(crate) fn function(name: &Name) -> Self {
        Key { name: name.clone(), is_function: true }
    }
}

pub(crate) struct Context {
    pub outer: ContextId,
    pub entries: Vec<(Key, TypeId)>,
    is_open: bool,
}

pub(crate) struct Contexts {
    all: Vec<Context>,
    /// The context of the last lookup, and what each name means there.
    current: ContextId,
    meanings: HashMap<Key, Vec<TypeId>>,
}

impl Default for Contexts {
    fn default() -> Self {
        let empty = Context { outer: EMPTY, entries: Vec::new(), is_open: true };
        Self { all: vec![empty], current: EMPTY, meanings: HashMap::new() }
    }
}

impl Contexts {
    pub(crate) fn extend(&mut self, outer: ContextId, entries: Vec<(Key, TypeId)>) -> ContextId {
        if entries.is_empty() {
            return outer;
        }
        self.all.push(Context { outer, entries, is_open: false });
        self.all.len() - 1
    }

    pub(crate) fn get(&self, id: ContextId) -> &Context {
        &self.all[id]
    }

    pub(crate) fn lookup(&mut self, id: ContextId, key: &Key) -> Option<TypeId> {
        self.move_to(id);
        self.meanings.get(key)?.last().copied()
    }

    /// The entries that no later one hides, outermost first.
    pub(crate) fn visible(&self, mut id: ContextId) -> Vec<(Key, TypeId)> {
        let (mut visible, mut seen) = (Vec::new(), std::collections::HashSet::new());
        while id != EMPTY {
            let entries = self.all[id].entries.iter().rev();
            visible.extend(entries.filter(|(key, _)| seen.insert(key)).cloned());
            id = self.all[id].outer;
        }
        visible.reverse();
        visible
    }

    fn move_to(&mut self, target: ContextId) {
        let (mut shared, mut to_open) = (target, Vec::new());
        while !self.all[shared].is_open {
            to_open.push(shared);
            shared = self.all[shared].outer;
        }
        while self.current != shared {
            let context = &mut self.all[self.current];
            for (key, _) in &context.entries {
                self.meanings.get_mut(key).and_then(Vec::pop);
            }
            (context.is_open, self.current) = (false, context.outer);
        }
        for id in to_open.into_iter().rev() {
            self.all[id].is_open = true;
            for (key, ty) in &self.all[id].entries {
                self.meanings.entry(key.clone()).or_default().push(*ty);
            }
        }
        self.current = target;
    }
}
