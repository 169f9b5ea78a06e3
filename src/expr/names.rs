//! Free names, and the binder of each bound one.

use std::collections::{HashMap, HashSet};

use super::syntax::Binding;
use super::{Binder, Construct, Expr, Form, Name, Program};
use crate::source::Names;

impl Expr {
    /// The free names, in the order of their first occurrence.
    pub(crate) fn free(&self) -> &[Name] {
        if self.is_leaf() {
            return self.as_name().map_or(&[], std::slice::from_ref);
        }
        self.free.get_or_init(|| {
            let (mut free, mut seen) = (Vec::new(), HashSet::new());
            walk(self, |term, scope| {
                let Some(names) = term.known_free() else { return true };
                let unbound = names.iter().filter(|name| scope.get(name).is_none());
                free.extend(unbound.filter(|&name| seen.insert(name)).cloned());
                false
            });
            free.into()
        })
    }

    /// Whether it is a `fun` in which `name` is free.
    pub(super) fn is_fun_of(&self, name: &Name) -> bool {
        self.is_fun() && self.free().contains(name)
    }

    /// The free names, if they take no work to find.
    pub(super) fn known_free(&self) -> Option<&[Name]> {
        if self.is_leaf() { Some(self.free()) } else { self.free.get().map(|free| &**free) }
    }
}

impl Program {
    /// Every binder, and the binder of each use of a name under static scope.
    pub(crate) fn names(&self) -> Names {
        let mut names = Names::default();
        let functions: HashMap<_, _> =
            self.functions.iter().map(|f| (&f.label.name, f.label.span)).collect();
        names.binders.extend(functions.values());
        for root in self.roots() {
            walk(root, |term, scope| {
                names.binders.extend(term.form.binders().iter().map(|binder| binder.span));
                if let Some(name) = term.as_name() {
                    names.uses.push((term.span, scope.get(name).map(|binder| binder.span)));
                } else if let Construct::Invoke { function, .. } = term.construct() {
                    names.uses.push((function.span, functions.get(&function.name).copied()));
                }
                true
            });
        }
        names.binders.sort();
        names.uses.sort();
        names
    }
}

/// What each name stands for at some point of a walk. Inner entries hide outer ones.
pub(super) struct Meanings<'a, T>(HashMap<&'a str, Vec<T>>);

impl<'a, T> Meanings<'a, T> {
    pub(crate) fn new() -> Self {
        Meanings(HashMap::new())
    }

    pub(crate) fn get(&self, name: &str) -> Option<&T> {
        self.0.get(name)?.last()
    }

    pub(crate) fn enter(&mut self, binder: &'a Binder, meaning: T) {
        self.0.entry(&binder.name).or_default().push(meaning);
    }

    pub(crate) fn leave(&mut self, binders: &[Binder]) {
        for binder in binders {
            self.0.get_mut(&*binder.name).and_then(Vec::pop);
        }
    }
}

/// One move of a walk that keeps a [`Meanings`].
pub(super) enum Move<T> {
    Visit(T),
    /// The binders of this node come into scope.
    Enter(T),
    Leave(T),
}

impl<T: Copy> Move<T> {
    /// Queues the children of `node`, whose form is `form`, so that they are popped in order.
    pub(crate) fn descend(
        moves: &mut Vec<Self>,
        node: T,
        form: &Form,
        children: impl DoubleEndedIterator<Item = T> + ExactSizeIterator,
    ) {
        let Binding { binders, scope_start } = form.binding();
        let opens_scope = !binders.is_empty() && scope_start < children.len();
        if opens_scope {
            moves.push(Move::Leave(node));
        }
        for (index, child) in children.enumerate().rev() {
            moves.push(Move::Visit(child));
            if opens_scope && index == scope_start {
                moves.push(Move::Enter(node));
            }
        }
    }
}

/// Visits parents first, and goes on into a node's children if `visit` says so.
fn walk<'a>(root: &'a Expr, mut visit: impl FnMut(&'a Expr, &Meanings<&'a Binder>) -> bool) {
    let mut scope = Meanings::new();
    let mut moves = vec![Move::Visit(root)];
    while let Some(next) = moves.pop() {
        match next {
            Move::Enter(term) => {
                for binder in term.form.binders() {
                    scope.enter(binder, binder);
                }
            }
            Move::Leave(term) => scope.leave(term.form.binders()),
            Move::Visit(term) if visit(term, &scope) => {
                Move::descend(&mut moves, term, &term.form, term.subterms());
            }
            Move::Visit(_) => {}
        }
    }
}
