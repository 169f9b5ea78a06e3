//! A program's tree and its names.

use crate::defined::engine::{Store, Term};
use crate::defined::program::Program;
use crate::defined::syntax::{Form, Kind};
use crate::source::{Branch, Names};

impl Program<'_> {
    pub(crate) fn outline(&self) -> Vec<Branch> {
        let branches = self.tree.nodes.iter().zip(self.tree.depths()).map(|(node, depth)| {
            let label = match &node.kind {
                Kind::Form(form) => label(&self.definition.grammar.forms[*form]),
                _ => self.source.excerpt(node.span, 40),
            };
            Branch { depth, label, span: node.span }
        });
        branches.collect()
    }

    /// Its binders, and the binder of each other occurrence of a name.
    pub(crate) fn names(&self) -> Names {
        let mut store = Store::new(self.definition);
        let root = store.load(&self.tree, true);
        let mut names = Names::default();
        // Each binder in scope, with the one before it.
        let mut scopes: Vec<(Term, Option<usize>)> = Vec::new();
        let mut pending = vec![(root, None)];
        while let Some((term, scope)) = pending.pop() {
            let place = |term: Term| store.span(term).unwrap_or_default();
            if store.as_name(term).is_some() {
                let outward = std::iter::successors(scope, |&at: &usize| scopes[at].1);
                let binder =
                    outward.map(|at| scopes[at].0).find(|&binder| store.same(binder, term));
                names.uses.push((place(term), binder.map(place)));
            }
            for (at, &part) in
                store.parts(term).iter().enumerate().filter(|&(at, _)| !store.is_label(term, at))
            {
                if store.constructor_of(term).is_some_and(|constructor| constructor.is_binder(at)) {
                    names.binders.extend(store.binders_in(part).into_iter().map(place));
                    continue;
                }
                let mut inner = scope;
                for binder in store.binders_over(term, at) {
                    scopes.push((binder, inner));
                    inner = Some(scopes.len() - 1);
                }
                pending.push((part, inner));
            }
        }
        names.binders.sort_unstable();
        names.uses.sort_unstable();
        names
    }
}

/// The terminals of an alternative; or all of it, if it has none.
fn label(form: &Form) -> String {
    let terminals = form.parts.iter().filter(|part| part.terminal().is_some());
    let terminals: Vec<&str> = terminals.map(|part| part.text.as_str()).collect();
    if terminals.is_empty() { form.written() } else { terminals.join(" ") }
}
