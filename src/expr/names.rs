//! Free names, and the binder of each bound one.

use std::collections::{HashMap, HashSet};

use super::{Binder, Expr, Form, Name, Program};
use crate::source::Names;

impl Expr {
    /// The free names, in the order of their first occurrence.
    pub fn free(&self) -> &[Name] {
        if self.children.is_empty() {
            return if let Form::Name(name) = &self.form {
                std::slice::from_ref(name)
            } else {
                &[]
            };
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

    /// The free names, if they take no work to find.
    pub(super) fn known_free(&self) -> Option<&[Name]> {
        if self.children.is_empty() {
            Some(self.free())
        } else {
            self.free.get().map(|free| &**free)
        }
    }
}

impl Program {
    pub fn names(&self) -> Names {
        let mut names = Names::default();
        let functions: HashMap<_, _> =
            self.functions.iter().map(|f| (&f.label.name, f.label.span)).collect();
        names.binders.extend(functions.values());
        for root in self.functions.iter().map(|function| &function.code).chain([&self.main]) {
            walk(root, |term, scope| {
                names.binders.extend(term.form.binders().iter().map(|binder| binder.span));
                names.uses.extend(match &term.form {
                    Form::Name(name) => {
                        Some((term.span, scope.get(name).map(|binder| binder.span)))
                    }
                    Form::Invoke(label) => Some((label.span, functions.get(&label.name).copied())),
                    _ => None,
                });
                true
            });
        }
        names.binders.sort();
        names.uses.sort();
        names
    }
}

/// What each name stands for at some point of a walk. Inner entries hide outer ones.
pub(super) struct Scope<'a, T>(HashMap<&'a str, Vec<T>>);

impl<'a, T> Scope<'a, T> {
    pub fn new() -> Self {
        Scope(HashMap::new())
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        self.0.get(name)?.last()
    }

    pub fn enter(&mut self, binder: &'a Binder, meaning: T) {
        self.0.entry(&binder.name).or_default().push(meaning);
    }

    pub fn leave(&mut self, binders: &[Binder]) {
        for binder in binders {
            self.0.get_mut(&*binder.name).and_then(Vec::pop);
        }
    }
}

/// One move of a walk that keeps a [`Scope`].
pub(super) enum Move<T> {
    Visit(T),
    /// The binders of this node come into scope.
    Enter(T),
    Leave(T),
}

impl<T: Copy> Move<T> {
    /// Queues the children of `node`, whose form is `form`, so that they are popped in order.
    pub fn descend(
        moves: &mut Vec<Self>,
        node: T,
        form: &Form,
        children: impl DoubleEndedIterator<Item = T> + ExactSizeIterator,
    ) {
        let scope = (!form.binders().is_empty()).then(|| form.scope_start());
        let scope = scope.filter(|&start| start < children.len());
        moves.extend(scope.map(|_| Move::Leave(node)));
        for (index, child) in children.enumerate().rev() {
            moves.push(Move::Visit(child));
            moves.extend((scope == Some(index)).then_some(Move::Enter(node)));
        }
    }
}

/// Visits parents first, and goes on into a node's children if `visit` says so.
fn walk<'a>(root: &'a Expr, mut visit: impl FnMut(&'a Expr, &Scope<&'a Binder>) -> bool) {
    let mut scope = Scope::new();
    let mut moves = vec![Move::Visit(root)];
    while let Some(next) = moves.pop() {
        match next {
            Move::Enter(term) => term.form.binders().iter().for_each(|b| scope.enter(b, b)),
            Move::Leave(term) => scope.leave(term.form.binders()),
            Move::Visit(term) if visit(term, &scope) => {
                Move::descend(&mut moves, term, &term.form, term.children.iter());
            }
            Move::Visit(_) => {}
        }
    }
}
