//! What a node of the tree is, apart from its children.

use std::rc::Rc;

use crate::expr::Type;
use crate::run::{Arithmetic, CellId, Comparison};
use crate::source::{Span, listed};

/// What a node is, apart from its children. Each comment gives those, in order; a
/// [`Construct`](super::Construct) names them.
#[derive(Clone, Debug)]
pub(crate) enum Form {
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
    /// The first contents of a cell.
    New,
    /// `*e`. Operand.
    Read,
    /// `!e` in calci, which reads a cell and negates a boolean. Operand.
    Bang,
    /// The cell, then its new contents.
    Write,
    /// Condition, body.
    While,
    /// An `if` with no `else`. Condition, body.
    When,
    /// Operand.
    Print,
    /// A cell of calci, as a value. Only a run makes one.
    Cell(Reference),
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

/// Names a cell that `new` made.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reference {
    /// Where the run keeps its contents.
    pub address: CellId,
    /// How many the run had made before it, which is the same in runs that agree.
    pub number: u32,
}

/// A binary operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    And,
    Or,
}

pub(crate) type Name = Rc<str>;
pub(crate) type Binders = Rc<[Binder]>;

/// A binding occurrence of a name.
#[derive(Clone, Debug)]
pub(crate) struct Binder {
    pub name: Name,
    pub span: Span,
    pub annotation: Option<Type>,
}

/// The name of a method or a first-order function, which substitution never touches.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub name: Name,
    pub span: Span,
}

/// The members of an object literal.
#[derive(Clone, Debug)]
pub(crate) struct Members {
    /// What the methods see: the fields, then `self`, which is declared at the opening bracket.
    pub scope: Binders,
    /// Each method, annotated with its result type.
    pub methods: Binders,
}

impl Members {
    pub(crate) fn fields(&self) -> &[Binder] {
        &self.scope[..self.scope.len() - 1]
    }
}

/// The names that a node binds, and where they are seen.
pub(in crate::expr) struct Binding<'f> {
    pub binders: &'f [Binder],
    /// The first child in their scope. All later ones are, too.
    pub scope_start: usize,
}

impl Form {
    pub(in crate::expr) fn binding(&self) -> Binding<'_> {
        match self {
            Form::Decl(binders) => Binding { binders, scope_start: binders.len() },
            Form::DeclRec(binders) | Form::Fun(binders) => Binding { binders, scope_start: 0 },
            Form::Object(members) => {
                Binding { binders: &members.scope, scope_start: members.fields().len() }
            }
            Form::Int(_)
            | Form::Bool(_)
            | Form::Name(_)
            | Form::Binary(_)
            | Form::Not
            | Form::If
            | Form::Call
            | Form::Invoke(_)
            | Form::Try
            | Form::Assign
            | Form::Sequence
            | Form::Send(_)
            | Form::Location(_)
            | Form::Instance(_)
            | Form::New
            | Form::Read
            | Form::Bang
            | Form::Write
            | Form::While
            | Form::When
            | Form::Print
            | Form::Cell(_)
            | Form::Raise
            | Form::Replaced { .. } => Binding { binders: &[], scope_start: 0 },
        }
    }

    /// The names that it binds.
    pub(crate) fn binders(&self) -> &[Binder] {
        self.binding().binders
    }

    /// The first child in the scope of its binders. All later ones are, too.
    pub(crate) fn scope_start(&self) -> usize {
        self.binding().scope_start
    }

    /// The same form with other binders.
    pub(crate) fn rebind(&self, binders: Binders) -> Form {
        match self {
            Form::Decl(_) => Form::Decl(binders),
            Form::DeclRec(_) => Form::DeclRec(binders),
            Form::Fun(_) => Form::Fun(binders),
            Form::Object(members) => {
                Form::Object(Rc::new(Members { scope: binders, methods: members.methods.clone() }))
            }
            Form::Int(_)
            | Form::Bool(_)
            | Form::Name(_)
            | Form::Binary(_)
            | Form::Not
            | Form::If
            | Form::Call
            | Form::Invoke(_)
            | Form::Try
            | Form::Assign
            | Form::Sequence
            | Form::Send(_)
            | Form::Location(_)
            | Form::Instance(_)
            | Form::New
            | Form::Read
            | Form::Bang
            | Form::Write
            | Form::While
            | Form::When
            | Form::Print
            | Form::Cell(_)
            | Form::Raise
            | Form::Replaced { .. } => self.clone(),
        }
    }

    pub(in crate::expr) fn precedence(&self) -> Precedence {
        match self {
            Form::Decl(_)
            | Form::DeclRec(_)
            | Form::Fun(_)
            | Form::If
            | Form::When
            | Form::While
            | Form::Try => Precedence::Open,
            Form::Sequence => Precedence::Sequence,
            Form::Assign | Form::Write => Precedence::Assignment,
            Form::New | Form::Print => Precedence::Command,
            Form::Binary(operator) => operator.precedence(),
            Form::Not | Form::Read | Form::Bang | Form::Int(..0) => Precedence::Prefix,
            Form::Int(_)
            | Form::Bool(_)
            | Form::Name(_)
            | Form::Call
            | Form::Invoke(_)
            | Form::Object(_)
            | Form::Send(_)
            | Form::Location(_)
            | Form::Instance(_)
            | Form::Raise
            | Form::Cell(_)
            | Form::Replaced { .. } => Precedence::Atom,
        }
    }
}

listed! {
    /// How tightly a construct holds together, loosest first.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub(in crate::expr) enum Precedence {
        /// Its body reaches as far right as it can.
        Open,
        Sequence,
        Assignment,
        /// `new` and `print`, which take every tighter operator that follows.
        Command,
        Or,
        And,
        Comparison,
        Sum,
        Product,
        Prefix,
        Atom,
    }
}

impl Precedence {
    /// The next level.
    pub(in crate::expr) fn tighter(self) -> Self {
        Self::ALL.get(self as usize + 1).copied().unwrap_or(self)
    }
}

impl Operator {
    pub(crate) fn all() -> impl Iterator<Item = Operator> {
        let arithmetic = Arithmetic::ALL.into_iter().map(Self::Arithmetic);
        arithmetic.chain(Comparison::ALL.map(Self::Comparison)).chain([Self::And, Self::Or])
    }

    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Arithmetic(operator) => operator.symbol(),
            Self::Comparison(operator) => operator.symbol(),
            Self::And => "&&",
            Self::Or => "||",
        }
    }

    /// For `&&` and `||`: the value of the left operand that decides the result.
    pub(crate) fn short_circuit(self) -> Option<bool> {
        match self {
            Self::And => Some(false),
            Self::Or => Some(true),
            Self::Arithmetic(_) | Self::Comparison(_) => None,
        }
    }

    pub(in crate::expr) fn precedence(self) -> Precedence {
        use Arithmetic::{Add, Divide, Multiply, Remainder, Subtract};
        match self {
            Self::Or => Precedence::Or,
            Self::And => Precedence::And,
            Self::Comparison(_) => Precedence::Comparison,
            Self::Arithmetic(Add | Subtract) => Precedence::Sum,
            Self::Arithmetic(Multiply | Divide | Remainder) => Precedence::Product,
        }
    }
}
