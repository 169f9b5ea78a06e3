//! A term with its parts named. The uniform tree serves the walks that treat all nodes alike; all
//! other code matches on this.

use super::{Binder, Expr, Form, Label, Name, Operator, Reference};
use crate::run::CellId;
use crate::source::Span;

/// What a term is, and what it is made of.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Construct<'t> {
    Int(i32),
    Bool(bool),
    /// A variable, or `self`.
    Name(&'t Name),
    Binary {
        operator: Operator,
        left: &'t Expr,
        right: &'t Expr,
    },
    Not {
        operand: &'t Expr,
    },
    If {
        test: &'t Expr,
        yes: &'t Expr,
        no: &'t Expr,
    },
    /// A value for each binder.
    Decl {
        binders: &'t [Binder],
        values: &'t [Expr],
        body: &'t Expr,
    },
    /// A `fun` for each binder.
    DeclRec {
        binders: &'t [Binder],
        functions: &'t [Expr],
        body: &'t Expr,
    },
    Fun {
        parameters: &'t [Binder],
        body: &'t Expr,
    },
    Call {
        callee: &'t Expr,
        arguments: &'t [Expr],
    },
    /// The call of a first-order function.
    Invoke {
        function: &'t Label,
        arguments: &'t [Expr],
    },
    Try {
        body: &'t Expr,
        handler: &'t Expr,
    },
    /// obj's `variable := value`.
    Assign {
        variable: &'t Expr,
        value: &'t Expr,
    },
    Sequence {
        first: &'t Expr,
        second: &'t Expr,
    },
    /// A value for each field, and a `fun` for each method.
    Object {
        fields: &'t [Binder],
        values: &'t [Expr],
        methods: &'t [Binder],
        codes: &'t [Expr],
    },
    Send {
        receiver: &'t Expr,
        method: &'t Label,
        arguments: &'t [Expr],
    },
    New {
        contents: &'t Expr,
    },
    /// `*cell`.
    Read {
        cell: &'t Expr,
    },
    /// calci's `!operand`, which reads a cell and negates a boolean.
    Bang {
        operand: &'t Expr,
    },
    /// calci's `cell := value`.
    Write {
        cell: &'t Expr,
        value: &'t Expr,
    },
    While {
        test: &'t Expr,
        body: &'t Expr,
    },
    /// An `if` with no `else`.
    When {
        test: &'t Expr,
        body: &'t Expr,
    },
    Print {
        operand: &'t Expr,
    },
    /// A cell of calci, as a value. Only a run makes one.
    Cell(Reference),
    /// Where a variable of obj is stored. Only a run makes one.
    Location(CellId),
    /// An object in the store of a small-step reduction.
    Instance(usize),
    /// An exception on its way, in a small-step reduction.
    Raise,
    /// The term that replaced a use of `binder`. It prints and compares as that term.
    Replaced {
        by: &'t Expr,
        binder: Span,
        /// Whether it was passed unevaluated.
        delayed: bool,
    },
}

impl Expr {
    /// The one place that knows which child is which.
    #[inline]
    pub(crate) fn construct(&self) -> Construct<'_> {
        let parts = &self.children[..];
        match &self.form {
            Form::Int(number) => Construct::Int(*number),
            Form::Bool(truth) => Construct::Bool(*truth),
            Form::Name(name) => Construct::Name(name),
            &Form::Binary(operator) => {
                Construct::Binary { operator, left: &parts[0], right: &parts[1] }
            }
            Form::Not => Construct::Not { operand: &parts[0] },
            Form::If => Construct::If { test: &parts[0], yes: &parts[1], no: &parts[2] },
            Form::Decl(binders) => {
                let (values, rest) = parts.split_at(binders.len());
                Construct::Decl { binders, values, body: &rest[0] }
            }
            Form::DeclRec(binders) => {
                let (functions, rest) = parts.split_at(binders.len());
                Construct::DeclRec { binders, functions, body: &rest[0] }
            }
            Form::Fun(parameters) => Construct::Fun { parameters, body: &parts[0] },
            Form::Call => Construct::Call { callee: &parts[0], arguments: &parts[1..] },
            Form::Invoke(function) => Construct::Invoke { function, arguments: parts },
            Form::Try => Construct::Try { body: &parts[0], handler: &parts[1] },
            Form::Assign => Construct::Assign { variable: &parts[0], value: &parts[1] },
            Form::Sequence => Construct::Sequence { first: &parts[0], second: &parts[1] },
            Form::Object(members) => {
                let fields = members.fields();
                let (values, codes) = parts.split_at(fields.len());
                Construct::Object { fields, values, methods: &members.methods, codes }
            }
            Form::Send(method) => {
                Construct::Send { receiver: &parts[0], method, arguments: &parts[1..] }
            }
            Form::New => Construct::New { contents: &parts[0] },
            Form::Read => Construct::Read { cell: &parts[0] },
            Form::Bang => Construct::Bang { operand: &parts[0] },
            Form::Write => Construct::Write { cell: &parts[0], value: &parts[1] },
            Form::While => Construct::While { test: &parts[0], body: &parts[1] },
            Form::When => Construct::When { test: &parts[0], body: &parts[1] },
            Form::Print => Construct::Print { operand: &parts[0] },
            Form::Cell(reference) => Construct::Cell(*reference),
            Form::Location(cell) => Construct::Location(*cell),
            Form::Instance(object) => Construct::Instance(*object),
            Form::Raise => Construct::Raise,
            &Form::Replaced { binder, delayed } => {
                Construct::Replaced { by: &parts[0], binder, delayed }
            }
        }
    }

    /// The name that it is, if it is one.
    pub(crate) fn as_name(&self) -> Option<&Name> {
        if let Form::Name(name) = &self.form { Some(name) } else { None }
    }

    /// The integer literal that it is, if it is one.
    pub(crate) fn as_int(&self) -> Option<i32> {
        if let Form::Int(number) = self.form { Some(number) } else { None }
    }

    /// Whether it is a `fun`.
    pub(crate) fn is_fun(&self) -> bool {
        matches!(self.form, Form::Fun(_))
    }

    /// The terms directly inside it, in written order, for a walk that treats them all alike.
    pub(crate) fn subterms(&self) -> impl DoubleEndedIterator<Item = &Expr> + ExactSizeIterator {
        self.children.iter()
    }

    /// Whether it has no subterms.
    pub(crate) fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }
}
