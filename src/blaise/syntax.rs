//! A program as it is written. Chains and lists are flat, so only nesting makes the tree deep.

use std::rc::Rc;

use crate::run::{Arithmetic, Comparison};
use crate::source::Span;

pub(crate) struct Syntax {
    pub program: Routine,
    /// Every type that is written, and the type that each routine's header spells out.
    pub types: Vec<TypeExpr>,
}

#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub text: Rc<str>,
    pub span: Span,
}

pub(crate) struct Routine {
    pub kind: RoutineKind,
    pub name: Name,
    pub span: Span,
    pub parameters: Vec<(Name, TypeRef)>,
    pub result: Option<TypeRef>,
    /// The routine's own type.
    pub signature: TypeRef,
    pub types: Vec<(Name, TypeRef)>,
    pub constants: Vec<(Name, Expr)>,
    pub variables: Vec<(Name, TypeRef)>,
    pub routines: Vec<Routine>,
    pub body: Vec<Statement>,
    /// From `begin` to `end`.
    pub body_span: Span,
}

impl Routine {
    /// The constants, variables and routines of its block.
    pub(crate) fn locals(&self) -> impl Iterator<Item = &Name> {
        let constants = self.constants.iter().map(|(name, _)| name);
        let variables = self.variables.iter().map(|(name, _)| name);
        constants.chain(variables).chain(self.routines.iter().map(|inner| &inner.name))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RoutineKind {
    Program,
    Function,
    Procedure,
    Class,
}

impl RoutineKind {
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Program => "program",
            Self::Function => "function",
            Self::Procedure => "procedure",
            Self::Class => "class",
        }
    }
}

/// An index into [`Syntax::types`]. The names of `a, b: T` share one.
pub(crate) type TypeRef = usize;

#[derive(Debug)]
pub(crate) struct TypeExpr {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum TypeKind {
    Integer,
    String,
    Bool,
    Name(Rc<str>),
    Array(u32, TypeRef),
    Record(Vec<(Name, TypeRef)>),
    Routine(Vec<TypeRef>, Option<TypeRef>),
    /// The name that the object has for its own type, and its members.
    Object(Option<Name>, Vec<(Name, TypeRef)>),
    /// A class of this `Object`.
    Class(TypeRef),
}

impl TypeKind {
    /// The types written inside it, in order.
    pub(crate) fn parts(&self) -> Vec<TypeRef> {
        match self {
            Self::Integer | Self::String | Self::Bool | Self::Name(_) => Vec::new(),
            Self::Array(_, part) | Self::Class(part) => vec![*part],
            Self::Record(members) | Self::Object(_, members) => {
                members.iter().map(|&(_, part)| part).collect()
            }
            Self::Routine(parameters, result) => parameters.iter().chain(result).copied().collect(),
        }
    }
}

pub(crate) struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

pub(crate) enum StatementKind {
    Assign { target: Expr, value: Expr },
    Call(Expr),
    While { condition: Expr, body: Vec<Statement> },
    If { arms: Vec<(Expr, Vec<Statement>)>, otherwise: Vec<Statement> },
    Block(Vec<Statement>),
    Write { items: Vec<Expr>, line: bool },
    Read { targets: Vec<Expr>, line: bool },
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    Int(i32),
    Bool(bool),
    Text(Rc<str>),
    /// A name, or `result`.
    Name(Rc<str>),
    New(Box<New>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Array(Vec<Expr>),
    Record(Vec<(Name, Expr)>),
    /// A first operand, and the operators and postfixes that apply to it in turn.
    Chain(Box<Expr>, Vec<Link>),
}

impl Expr {
    /// The expressions directly inside it, in order.
    pub(crate) fn operands(&self) -> Vec<&Expr> {
        match &self.kind {
            ExprKind::Int(_) | ExprKind::Bool(_) | ExprKind::Text(_) | ExprKind::Name(_) => {
                Vec::new()
            }
            ExprKind::New(new) => chain_operands(&new.first, &new.postfixes),
            ExprKind::Negate(only) | ExprKind::Not(only) => vec![only],
            ExprKind::Array(elements) => elements.iter().collect(),
            ExprKind::Record(fields) => fields.iter().map(|(_, value)| value).collect(),
            ExprKind::Chain(first, links) => chain_operands(first, links),
        }
    }
}

fn chain_operands<'a>(first: &'a Expr, links: &'a [Link]) -> Vec<&'a Expr> {
    let rest = links.iter().flat_map(|link| link.action.operands());
    std::iter::once(first).chain(rest).collect()
}

/// `new` and all that follows it. Only types tell `new cs[0]`, where the postfix finds the class,
/// from `new C.get()`, where the postfixes use the object. A class takes no postfix, so the first
/// class on the way is the one meant.
#[derive(Debug)]
pub(crate) struct New {
    pub first: Expr,
    /// From the keyword to the end of `first`, with any brackets around that.
    pub head: Span,
    /// Their spans start after the keyword.
    pub postfixes: Vec<Link>,
}

impl New {
    /// From the keyword to the end of so many postfixes.
    pub(crate) fn span_through(&self, postfixes: usize) -> Span {
        self.postfixes[..postfixes].last().map_or(self.head, |last| self.head.to(last.span))
    }
}

/// One step of a chain. The span reaches back to the chain's start.
#[derive(Debug)]
pub(crate) struct Link {
    pub action: Action,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum Action {
    Binary(Operator, Expr),
    Call(Vec<Expr>),
    Index(Expr),
    Select(Name),
}

impl Action {
    pub(crate) fn operands(&self) -> &[Expr] {
        match self {
            Action::Binary(_, only) | Action::Index(only) => std::slice::from_ref(only),
            Action::Call(arguments) => arguments,
            Action::Select(_) => &[],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    And,
    Or,
}

impl Operator {
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Arithmetic(operator) => operator.symbol(),
            Self::Comparison(Comparison::Equal) => "=",
            Self::Comparison(Comparison::NotEqual) => "<>",
            Self::Comparison(operator) => operator.symbol(),
            Self::And => "and",
            Self::Or => "or",
        }
    }
}
