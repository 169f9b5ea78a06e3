//! Nested scopes in which a lookup takes the same time however deep they are.

use std::collections::HashMap;
use std::rc::Rc;

pub(crate) struct Scopes<T> {
    visible: HashMap<Rc<str>, T>,
    /// Each binding in order, with the one that it hides.
    trail: Vec<(Rc<str>, Option<T>)>,
}

impl<T> Default for Scopes<T> {
    fn default() -> Self {
        Self { visible: HashMap::new(), trail: Vec::new() }
    }
}

impl<T: Copy> Scopes<T> {
    pub(crate) fn bind(&mut self, name: &Rc<str>, meaning: T) {
        self.trail.push((name.clone(), self.visible.insert(name.clone(), meaning)));
    }

    pub(crate) fn get(&self, name: &str) -> Option<T> {
        self.visible.get(name).copied()
    }

    /// The latest names, to suggest one of them. They are few, so that many faults stay cheap.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.trail.iter().rev().take(1_000).map(|(name, _)| &**name)
    }

    /// The point to which [`Self::restore`] goes back.
    pub(crate) fn mark(&self) -> usize {
        self.trail.len()
    }

    pub(crate) fn restore(&mut self, mark: usize) {
        for (name, hidden) in self.trail.drain(mark..).rev() {
            match hidden {
                Some(meaning) => self.visible.insert(name, meaning),
                None => self.visible.remove(&name),
            };
        }
    }
}
