//! The tree that all five dialects share.

use std::cell::{Cell, OnceCell};
use std::ops::Deref;
use std::rc::Rc;

use super::Type;
use crate::run::{Arithmetic, CellId, Comparison};
use crate::source::{Language, Source, Span};

/// A parsed program.
#[derive(Clone, Debug)]
pub struct Program {
    pub language: Language,
    pub source: Source,
    /// The definitions of the `fun` dialect.
    pub functions: Vec<Function>,
    pub main: Expr,
}

impl Program {
    /// The definitions and the main expression as one term, to compare programs by.
    pub fn as_term(&self) -> Expr {
        self.functions.iter().rfold(self.main.clone(), |rest, Function { label, code }| {
            Expr::new(Form::Invoke(label.clone()), vec![code.clone(), rest], code.span)
        })
    }
}

/// A first-order function. Its `code` is a [`Form::Fun`].
#[derive(Clone, Debug)]
pub struct Function {
    pub label: Label,
    pub code: Expr,
}

/// A term: a [`Form`] over its children. Cheap to clone.
#[derive(Clone)]
pub struct Expr(Rc<Node>);

pub struct Node {
    pub form: Form,
    pub children: Vec<Expr>,
    /// Where it was written. Substitution keeps spans, so a run can always point at the source.
    pub span: Span,
    /// Filled on demand. Every substituted term has it, which lets walks skip shared subterms.
    pub(super) free: OnceCell<Box<[Name]>>,
}

/// What a node is. Each comment gives the children.
#[derive(Clone, Debug)]
pub enum Form {
    Int(i32),
    Bool(bool),
    /// A variable, or `self`.
    Name(Name),
    /// Left, right.
    Binary(Operator),
    /// Operand.
    Not,
    /// Condition, then, else.
    If,
    /// A value for each binder, then the body.
    Decl(Binders),
    /// A `Fun` for each binder, then the body.
    DeclRec(Binders),
    /// Body.
    Fun(Binders),
    /// Callee, then the arguments.
    Call,
    /// The arguments of a first-order function.
    Invoke(Label),
    /// Body, handler.
    Try,
    /// The variable, then its new value.
    Assign,
    /// First, second.
    Sequence,
    /// A value for each field, then a `Fun` for each method.
    Object(Rc<Members>),
    /// Receiver, then the arguments.
    Send(Label),
    /// A store location. Only a run makes one.
    Location(CellId),
    /// An object in the store of a small-step reduction.
    Instance(usize),
    /// An exception on its way, in a small-step reduction.
    Raise,
    /// The term that replaced the name at this node's span. It prints and compares as that term.
    Replaced {
        binder: Span,
        delayed: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    And,
    Or,
}

pub type Name = Rc<str>;
pub type Binders = Rc<[Binder]>;

/// A binding occurrence of a name.
#[derive(Clone, Debug)]
pub struct Binder {
    pub name: Name,
    pub span: Span,
    pub annotation: Option<Type>,
}

/// The name of a method or a first-order function, which substitution never touches.
#[derive(Clone, Debug)]
pub struct Label {
    pub name: Name,
    pub span: Span,
}

/// The members of an object literal.
#[derive(Clone, Debug)]
pub struct Members {
    /// What the methods see: the fields, then `self`, which is declared at the opening bracket.
    pub scope: Binders,
    /// Each method, annotated with its result type.
    pub methods: Binders,
}

impl Members {
    pub fn fields(&self) -> &[Binder] {
        &self.scope[..self.scope.len() - 1]
    }
}

impl Form {
    /// The names that it binds.
    pub fn binders(&self) -> &[Binder] {
        match self {
            Form::Decl(binders) | Form::DeclRec(binders) | Form::Fun(binders) => binders,
            Form::Object(members) => &members.scope,
            _ => &[],
        }
    }

    /// The first child in the scope of its binders. All later ones are, too.
    pub fn scope_start(&self) -> usize {
        match self {
            Form::Decl(binders) => binders.len(),
            Form::Object(members) => members.fields().len(),
            _ => 0,
        }
    }

    /// The same form with other binders.
    pub fn rebind(&self, binders: Binders) -> Form {
        match self {
            Form::Decl(_) => Form::Decl(binders),
            Form::DeclRec(_) => Form::DeclRec(binders),
            Form::Fun(_) => Form::Fun(binders),
            Form::Object(members) => {
                Form::Object(Rc::new(Members { scope: binders, methods: members.methods.clone() }))
            }
            _ => self.clone(),
        }
    }

    /// How tightly it holds together: 0 for a construct whose body reaches right, [`ATOM`] at most.
    pub(super) fn precedence(&self) -> u8 {
        match self {
            Form::Decl(_) | Form::DeclRec(_) | Form::Fun(_) | Form::If | Form::Try => 0,
            Form::Sequence => 1,
            Form::Assign => 2,
            Form::Binary(Operator::Or) => 3,
            Form::Binary(Operator::And) => 4,
            Form::Binary(Operator::Comparison(_)) => 5,
            Form::Binary(Operator::Arithmetic(Arithmetic::Add | Arithmetic::Subtract)) => 6,
            Form::Binary(Operator::Arithmetic(_)) => 7,
            Form::Not | Form::Int(..0) => PREFIX,
            _ => ATOM,
        }
    }
}

pub(super) const PREFIX: u8 = 8;
pub(super) const ATOM: u8 = 9;

impl Operator {
    pub fn all() -> impl Iterator<Item = Operator> {
        let arithmetic = Arithmetic::ALL.into_iter().map(Self::Arithmetic);
        arithmetic.chain(Comparison::ALL.map(Self::Comparison)).chain([Self::And, Self::Or])
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Arithmetic(operator) => operator.symbol(),
            Self::Comparison(operator) => operator.symbol(),
            Self::And => "&&",
            Self::Or => "||",
        }
    }
}

thread_local! {
    /// Terms are shared between values, so their memory is counted where they are made and dropped.
    static LIVE_BYTES: Cell<usize> = const { Cell::new(0) };
}

impl Expr {
    pub fn new(form: Form, children: Vec<Expr>, span: Span) -> Self {
        let node = Node { form, children, span, free: OnceCell::new() };
        LIVE_BYTES.set(LIVE_BYTES.get() + node.bytes());
        Expr(Rc::new(node))
    }

    pub fn leaf(form: Form, span: Span) -> Self {
        Self::new(form, Vec::new(), span)
    }

    /// The same node over other children.
    pub fn with_children(&self, children: Vec<Expr>) -> Self {
        Self::new(self.form.clone(), children, self.span)
    }

    /// The last child: the body of a `decl`, `declrec` or `fun`.
    pub fn body(&self) -> &Expr {
        &self.children[self.children.len() - 1]
    }

    /// The term under any [`Form::Replaced`] marks.
    pub fn unmarked(&self) -> &Expr {
        let mut term = self;
        while let Form::Replaced { .. } = term.form {
            term = term.body();
        }
        term
    }

    /// Tells one node from an equal one elsewhere.
    pub fn identity(&self) -> *const () {
        Rc::as_ptr(&self.0).cast()
    }

    /// Every node with its depth, parents first. A shared subterm comes once for each use.
    pub fn preorder(&self) -> impl Iterator<Item = (&Expr, usize)> {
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
