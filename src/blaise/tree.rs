//! The typed tree: a program with every name resolved and every expression typed.
//!
//! Chains, statement lists and `else if`s are flat, so a walk recurses only where the source nests.
//!
//! Every back end keeps to this order of evaluation:
//!
//! - A name followed by indices and fields is a *place*. Its indices are evaluated and checked from
//!   left to right, and only then is the place read or written. Assigning an array or record
//!   overwrites it where it stands, so in `a[0] := f()` the element is stored even if `f` assigns `a`.
//! - An operand, argument or element is read (an array or record: copied) before the next starts.
//! - A call evaluates its callee, then its arguments, and then fails if the callee is unset.
//!   Selecting a member of an unset object fails at once. Copying an unset value is no error.
//! - `write` and `read` deal with one item completely before they start on the next.

use std::ops::Index;
use std::rc::Rc;

pub(crate) use super::syntax::{Name, Operator, RoutineKind};
pub(crate) use super::types::{Member, Type, TypeId, Types};
use crate::source::Span;

/// A checked program. Index it with a [`RoutineId`], a [`VariableId`] or a [`TypeId`].
pub(crate) struct Tree {
    /// The program's own block first, then every routine in source order.
    pub routines: Vec<Routine>,
    pub variables: Vec<Variable>,
    pub types: Types,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct RoutineId(pub usize);

impl RoutineId {
    pub(crate) const PROGRAM: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct VariableId(pub usize);

/// A function, procedure or class, or the program's own block.
///
/// Running it binds `parameters`, evaluates `constants` in order, gives `variables` and `result`
/// their default values, binds `routines` and `this`, and then runs `body`.
pub(crate) struct Routine {
    pub name: Name,
    pub kind: RoutineKind,
    /// The whole declaration.
    pub span: Span,
    /// A [`Type::Routine`], or a [`Type::Class`].
    pub ty: TypeId,
    /// The routine that declares it, and the name that it has there. The program has neither.
    pub parent: Option<RoutineId>,
    pub binding: Option<VariableId>,
    pub parameters: Vec<VariableId>,
    pub constants: Vec<(VariableId, Expr)>,
    pub variables: Vec<VariableId>,
    /// What a function returns.
    pub result: Option<VariableId>,
    /// The routines that it declares. Those of a class are its object's members, in this order.
    pub routines: Vec<RoutineId>,
    /// A class's `self`, unless the class declares that name itself.
    pub this: Option<VariableId>,
    pub body: Vec<Statement>,
}

/// Anything that a name in an expression can stand for.
pub(crate) struct Variable {
    /// Where it is declared; for `result` and `self`, the name of their routine.
    pub name: Name,
    pub ty: TypeId,
    pub role: Role,
    pub owner: RoutineId,
    /// Whether a routine nested in `owner` names it. `result` never is.
    pub captured: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Parameter,
    Constant,
    Variable,
    Result,
    This,
    /// The name of this routine: its code, closed over the frame of `owner`.
    Routine(RoutineId),
}

impl Role {
    pub(crate) fn is_assignable(self) -> bool {
        matches!(self, Role::Variable | Role::Result)
    }
}

pub(crate) struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

/// An inner `begin … end` leaves no trace: its statements join the list around it.
pub(crate) enum StatementKind {
    /// The target is a place: an assignable name, then `Index` and `Field` links alone.
    Assign {
        target: Expr,
        value: Expr,
    },
    /// A chain whose last link calls a procedure.
    Call(Expr),
    While {
        condition: Expr,
        body: Vec<Statement>,
    },
    /// `if … else if … else …`: each condition with its statements.
    If {
        arms: Vec<(Expr, Vec<Statement>)>,
        otherwise: Vec<Statement>,
    },
    /// Each item is an `Integer`, a `String` or a `Bool`. `line` is for `writeln`.
    Write {
        items: Vec<Expr>,
        line: bool,
    },
    /// Each target is a place of one of those types. `line` is for `readln`.
    Read {
        targets: Vec<Expr>,
        line: bool,
    },
}

pub(crate) struct Expr {
    pub kind: ExprKind,
    pub ty: TypeId,
    pub span: Span,
}

pub(crate) enum ExprKind {
    Int(i32),
    Bool(bool),
    Text(Rc<str>),
    Name(VariableId),
    /// The operand is a `Name` whose type is a class.
    New(Box<Expr>),
    /// `0 - e`.
    Negate(Box<Expr>),
    Not(Box<Expr>),
    /// At least one element.
    Array(Vec<Expr>),
    /// The fields' values, in the order of the type.
    Record(Vec<Expr>),
    /// A first operand, which is no chain, and one or more links that apply to it in turn:
    /// `a[i].f(x) * 2 + b` is `a` with five links.
    Chain(Box<Expr>, Vec<Link>),
    /// Only in a program with faults: a name that is not declared.
    Unbound,
}

/// One step of a chain. `ty` and `span` are those of the chain up to and including it.
pub(crate) struct Link {
    pub action: Action,
    pub ty: TypeId,
    pub span: Span,
}

pub(crate) enum Action {
    /// The operands have one type. `+`, `=` and `<>` may be on strings; `and` and `or` are strict.
    Binary(Operator, Expr),
    /// A call of a procedure has the type [`TypeId::NOTHING`].
    Call(Vec<Expr>),
    Index(Expr),
    /// A record's field, by its position.
    Field(usize),
    /// An object's member, by its position.
    Member(usize),
}

impl Expr {
    /// The first operand and the links; an expression that is no chain has none.
    pub(crate) fn as_chain(&self) -> (&Expr, &[Link]) {
        match &self.kind {
            ExprKind::Chain(first, links) => (first, links),
            _ => (self, &[]),
        }
    }
}

impl Index<RoutineId> for Tree {
    type Output = Routine;

    fn index(&self, id: RoutineId) -> &Routine {
        &self.routines[id.0]
    }
}

impl Index<VariableId> for Tree {
    type Output = Variable;

    fn index(&self, id: VariableId) -> &Variable {
        &self.variables[id.0]
    }
}

impl Index<TypeId> for Tree {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.types[id]
    }
}
