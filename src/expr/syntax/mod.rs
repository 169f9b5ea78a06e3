//! The tree that all the dialects share.

mod construct;
mod form;

use std::cell::{Cell, OnceCell};
use std::ops::Deref;
use std::rc::Rc;

pub(crate) use construct::Construct;
pub(crate) use form::{Binder, Binders, Form, Label, Members, Name, Operator, Reference};
pub(super) use form::{Binding, Precedence};

use crate::source::{Language, Source, Span};

/// A parsed program.
#[derive(Clone, Debug)]
pub(crate) struct Program {
    pub language: Language,
    pub source: Source,
    /// The definitions of the `fun` dialect.
    pub functions: Vec<Function>,
    pub main: Expr,
}

impl Program {
    /// The code of each definition, then the main expression.
    pub(crate) fn roots(&self) -> impl Iterator<Item = &Expr> {
        self.functions.iter().map(|function| &function.code).chain([&self.main])
    }

    /// The definitions and the main expression as one term, to compare programs by.
    pub(crate) fn as_term(&self) -> Expr {
        self.functions.iter().rfold(self.main.clone(), |rest, Function { label, code }| {
            Expr::new(Form::Invoke(label.clone()), vec![code.clone(), rest], code.span)
        })
    }
}

/// A first-order function. Its `code` is a [`Form::Fun`].
#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub label: Label,
    pub code: Expr,
}

/// A term: a [`Form`] over its children. Cheap to clone.
#[derive(Clone)]
pub(crate) struct Expr(Rc<Node>);

/// What an [`Expr`] points to.
pub(crate) struct Node {
    pub form: Form,
    /// Reached by name through [`Expr::construct`], or all alike through [`Expr::subterms`].
    children: Vec<Expr>,
    /// Where it was written. Substitution keeps spans, so a run can always point at the source.
    pub span: Span,
    /// Filled on demand. Every substituted term has it, which lets walks skip shared subterms.
    pub(super) free: OnceCell<Box<[Name]>>,
}

thread_local! {
    /// Terms are shared between values, so their memory is counted where they are made and dropped.
    static LIVE_BYTES: Cell<usize> = const { Cell::new(0) };
}

impl Expr {
    pub(crate) fn new(form: Form, children: Vec<Expr>, span: Span) -> Self {
        let node = Node { form, children, span, free: OnceCell::new() };
        LIVE_BYTES.set(LIVE_BYTES.get() + node.bytes());
        Expr(Rc::new(node))
    }

    pub(crate) fn leaf(form: Form, span: Span) -> Self {
        Self::new(form, Vec::new(), span)
    }

    /// The same node over other children.
    pub(crate) fn with_children(&self, children: Vec<Expr>) -> Self {
        Self::new(self.form.clone(), children, self.span)
    }

    /// The same node with `new` in the place of its child number `index`.
    pub(crate) fn with_child(&self, index: usize, new: Expr) -> Self {
        let mut children = self.children.clone();
        children[index] = new;
        self.with_children(children)
    }

    /// The children in the scope of its binders.
    pub(crate) fn in_scope(&self) -> &[Expr] {
        &self.children[self.form.scope_start()..]
    }

    /// The last child: the body of a `decl`, `declrec` or `fun`.
    pub(crate) fn body(&self) -> &Expr {
        &self.children[self.children.len() - 1]
    }

    /// The term under any [`Form::Replaced`] marks.
    pub(crate) fn unmarked(&self) -> &Expr {
        let mut term = self;
        while let Form::Replaced { .. } = term.form {
            term = term.body();
        }
        term
    }

    /// Tells one node from an equal one elsewhere.
    pub(crate) fn identity(&self) -> *const () {
        Rc::as_ptr(&self.0).cast()
    }

    /// Every node with its depth, parents first. A shared subterm comes once for each use.
    pub(crate) fn preorder(&self) -> impl Iterator<Item = (&Expr, usize)> {
        let mut pending = vec![(self, 0)];
        std::iter::from_fn(move || {
            let (term, depth) = pending.pop()?;
            pending.extend(term.children.iter().rev().map(|child| (child, depth + 1)));
            Some((term, depth))
        })
    }

    /// The memory of all the terms alive on this thread.
    pub(super) fn live_bytes() -> usize {
        LIVE_BYTES.get()
    }
}

impl Deref for Expr {
    type Target = Node;

    fn deref(&self) -> &Node {
        &self.0
    }
}

impl Node {
    fn bytes(&self) -> usize {
        const ALLOCATOR_OVERHEAD: usize = 64;
        size_of::<Node>() + ALLOCATOR_OVERHEAD + self.children.len() * size_of::<Expr>()
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        LIVE_BYTES.set(LIVE_BYTES.get() - self.bytes());
        let mut orphans = std::mem::take(&mut self.children);
        while let Some(child) = orphans.pop() {
            if let Some(mut node) = Rc::into_inner(child.0) {
                LIVE_BYTES.set(LIVE_BYTES.get() - node.children.len() * size_of::<Expr>());
                orphans.append(&mut node.children);
            }
        }
    }
}
