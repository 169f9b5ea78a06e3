//! Substitution, with and without the renaming that avoids capture.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::{Binder, Construct, Expr, Form, Name};
use crate::run::{Limit, Scope};
use crate::source::{Span, limits};

/// Replaces several names at once.
#[derive(Clone)]
pub(crate) struct Substitution {
    replacements: Replacements,
    avoids_capture: bool,
}

/// What to put in a name's place.
#[derive(Clone)]
pub(crate) enum Replacement {
    Term(Expr),
    /// The term under a [`Form::Replaced`] mark, so that a run can tell where it came from.
    Marked {
        term: Expr,
        binder: Span,
        delayed: bool,
    },
    Rename(Name),
}

type Replacements = Rc<HashMap<Name, Replacement>>;

/// What substitution does at one node.
enum Rewrite {
    Done(Expr),
    /// Rebuild it with this form, using this substitution in the scope of its binders.
    Descend(Form, Substitution),
}

impl Substitution {
    /// Capture-avoiding, unless the scope rule is `naive`.
    pub(crate) fn new(scope: Scope, pairs: impl IntoIterator<Item = (Name, Replacement)>) -> Self {
        let replacements: HashMap<_, _> = pairs.into_iter().collect();
        // Knowing its free names is what lets later walks skip a term that is shared.
        for replacement in replacements.values() {
            replacement.free();
        }
        Self { replacements: Rc::new(replacements), avoids_capture: !scope.captures() }
    }

    // ANCHOR: subst
    fn rewrite(&self, term: &Expr) -> Rewrite {
        // A free occurrence is replaced.
        if let Form::Name(name) = &term.form
            && let Some(replacement) = self.replacements.get(name)
        {
            return Rewrite::Done(replacement.at(term.span));
        }
        // A binder hides its name from the substitution.
        let binders = term.form.binders();
        let mut inside = self.without(binders);
        // A binder that would capture a name is renamed first.
        if self.avoids_capture && inside.would_capture(binders, term) {
            let fresh = inside.rename(binders, term);
            return Rewrite::Descend(term.form.rebind(fresh), inside);
        }
        Rewrite::Descend(term.form.clone(), inside)
    }
    // ANCHOR_END: subst

    fn without(&self, binders: &[Binder]) -> Self {
        let mut inside = self.clone();
        for binder in binders.iter().filter(|b| self.replacements.contains_key(&b.name)) {
            Rc::make_mut(&mut inside.replacements).remove(&binder.name);
        }
        inside
    }

    fn would_capture(&self, binders: &[Binder], term: &Expr) -> bool {
        let threatens = |free: &Name| binders.iter().any(|binder| binder.name == *free);
        // The first test is cheap, and fails for every closed replacement.
        !binders.is_empty()
            && self.replacements.values().flat_map(Replacement::free).any(threatens)
            && self.arriving(term).any(threatens)
    }

    /// The free names that replacements bring into the scope of the term's binders.
    fn arriving<'a>(&'a self, term: &'a Expr) -> impl Iterator<Item = &'a Name> {
        free_in_scope(term)
            .filter_map(|name| self.replacements.get(name))
            .flat_map(Replacement::free)
    }

    /// Adds primes to each capturing binder until its name is unused, and to its occurrences.
    fn rename(&mut self, binders: &[Binder], term: &Expr) -> Rc<[Binder]> {
        let arriving: HashSet<Name> = self.arriving(term).cloned().collect();
        let mut taken = arriving.clone();
        taken.extend(free_in_scope(term).chain(binders.iter().map(|b| &b.name)).cloned());
        let renamed = binders.iter().map(|binder| {
            let mut name = binder.name.clone();
            // Only an object binds `self`, and there it cannot be spelt otherwise.
            let is_self = matches!(term.form, Form::Object(_)) && &*name == "self";
            if arriving.contains(&name) && !is_self {
                while !taken.insert(name.clone()) {
                    name = format!("{name}'").into();
                }
                let renaming = Replacement::Rename(name.clone());
                Rc::make_mut(&mut self.replacements).insert(binder.name.clone(), renaming);
            }
            Binder { name, ..binder.clone() }
        });
        renamed.collect()
    }

    fn cannot_change(&self, term: &Expr) -> bool {
        let unaffected =
            |free: &[Name]| !free.iter().any(|name| self.replacements.contains_key(name));
        self.replacements.is_empty() || term.known_free().is_some_and(unaffected)
    }

    /// Rewrites a whole term, and adds the nodes that it visited to `work`.
    pub(crate) fn apply(&self, root: &Expr, work: &mut u64) -> Result<Expr, Limit> {
        enum Task<'a> {
            Visit(&'a Expr, Substitution),
            Rebuild(&'a Expr, Form),
        }
        let ceiling = Expr::live_bytes() + limits::RUN_BYTES / 2;
        let mut tasks = vec![Task::Visit(root, self.clone())];
        let mut done: Vec<Expr> = Vec::new();
        while let Some(task) = tasks.pop() {
            *work += 1;
            match task {
                Task::Visit(term, here) if here.cannot_change(term) => done.push(term.clone()),
                Task::Visit(term, here) => match here.rewrite(term) {
                    Rewrite::Done(new) => done.push(new),
                    Rewrite::Descend(form, inside) => {
                        let scope_start = form.scope_start();
                        tasks.push(Task::Rebuild(term, form));
                        for (index, child) in term.subterms().enumerate().rev() {
                            let applying = if index < scope_start { &here } else { &inside };
                            tasks.push(Task::Visit(child, applying.clone()));
                        }
                    }
                },
                Task::Rebuild(..) if Expr::live_bytes() > ceiling => return Err(Limit::Memory),
                Task::Rebuild(old, form) => {
                    let children = done.split_off(done.len() - old.subterms().len());
                    let same =
                        children.iter().map(Expr::identity).eq(old.subterms().map(Expr::identity));
                    done.push(if same { old.clone() } else { Expr::new(form, children, old.span) });
                }
            }
        }
        Ok(done.swap_remove(0))
    }
}

fn free_in_scope(term: &Expr) -> impl Iterator<Item = &Name> {
    term.in_scope().iter().flat_map(Expr::free)
}

impl Replacement {
    fn free(&self) -> &[Name] {
        match self {
            Replacement::Term(term) | Replacement::Marked { term, .. } => term.free(),
            Replacement::Rename(name) => std::slice::from_ref(name),
        }
    }

    /// The term for the occurrence at `span`.
    fn at(&self, span: Span) -> Expr {
        match self {
            Replacement::Term(term) => term.clone(),
            &Replacement::Marked { ref term, binder, delayed } => {
                Expr::new(Form::Replaced { binder, delayed }, vec![term.clone()], span)
            }
            Replacement::Rename(name) => Expr::leaf(Form::Name(name.clone()), span),
        }
    }
}

/// `declrec … in f`: the term that stands for the function `f` of a recursive group.
pub(crate) fn group_member(group: &Expr, binder: &Binder) -> Expr {
    let functions = group.form.binders().len();
    // As in `Substitution::new`, this lets later walks skip them.
    for function in group.subterms().take(functions) {
        function.free();
    }
    group.with_child(functions, Expr::leaf(Form::Name(binder.name.clone()), binder.span))
}

/// The function that a [`group_member`] stands for, with its recursive names still free.
pub(crate) fn member_code(term: &Expr) -> Option<&Expr> {
    let Construct::DeclRec { binders, functions, body } = term.construct() else { return None };
    let name = body.as_name()?;
    functions.get(binders.iter().position(|binder| binder.name == *name)?)
}
