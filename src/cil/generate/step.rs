//! The steps in which a generator states its rules.

use crate::cil::assembly::{Item, Remark};
use crate::cil::instruction::Op;
use crate::cil::types::{Name, Type};
use crate::run::Comparison;
use crate::source::Span;

/// A position in the table of a program's [`Variable`]s.
pub(super) type VariableId = usize;

/// A name of the source program, or a temporary.
pub(super) struct Variable {
    pub(super) name: Name,
    pub(super) ty: Type,
    /// Whether an inner function names it, so that it must live in a heap frame.
    pub(super) captured: bool,
}

/// What a builder does next.
pub(super) enum Step<Node> {
    /// Compile this node.
    Node(Node),
    Line(Item),
    /// An instruction with a comment.
    Noted(Op, Remark),
    /// Makes the top of the stack an `object`, if it is an integer of this type.
    Box(Type),
    /// Makes the top of the stack a value of this type, if it is a mere `object`.
    Unbox(Type),
    /// Starts a scope. Its captured variables get a frame.
    Open(Vec<VariableId>),
    /// From here on, closures and frames link to the frame of the scope last opened.
    Enter,
    /// Ends a scope, and frees its locals for other variables.
    Close,
    /// Gives a variable its local now, and not when it is first stored.
    Reserve(VariableId),
    Load(VariableId),
    /// Comes before the value that [`Step::Store`] takes: pushes the frame, if there is one.
    Target(VariableId),
    Store(VariableId),
    /// Starts the code of a function, whose parameters are a scope of their own.
    Begin(Function),
    /// Ends that code. For a closure, the code around it then makes an instance.
    End,
    /// Empties the stack into locals, as `.try` demands.
    Spill,
    /// Puts back what was last spilled.
    Reload,
    /// The other arm of a conditional starts: the first arm's value is not on the stack.
    OtherArm,
    /// The node is of a kind that has no code.
    Refuse,
}

/// A function whose code is about to be written.
pub(super) struct Function {
    pub(super) name: Name,
    pub(super) parameters: Vec<VariableId>,
    pub(super) kind: FunctionKind,
}

pub(super) enum FunctionKind {
    /// A method of the class with this name, which returns this type.
    Static(&'static str, Type),
    /// A class whose `Invoke` takes objects, and returns an object or nothing.
    Closure(Type),
}

/// What a generator makes of a node: the source that the steps belong to, and the steps.
pub(super) type Rule<Node> = (Option<Span>, Vec<Step<Node>>);

impl<Node> From<Op> for Step<Node> {
    fn from(op: Op) -> Self {
        Step::Line(Item::Op(op))
    }
}

/// A list of steps, in which an instruction stands for itself.
macro_rules! steps {
    ($($step:expr),* $(,)?) => { vec![$($crate::cil::generate::step::Step::from($step)),*] };
}
pub(super) use steps;

/// CIL can test for `=`, `<` and `>`. The other three negate the opposite test.
pub(super) fn compare<Node>(comparison: Comparison) -> Vec<Step<Node>> {
    let (test, negated) = match comparison {
        Comparison::NotEqual => (Comparison::Equal, true),
        Comparison::LessOrEqual => (Comparison::Greater, true),
        Comparison::GreaterOrEqual => (Comparison::Less, true),
        Comparison::Equal | Comparison::Less | Comparison::Greater => (comparison, false),
    };
    let mut steps = steps![Op::Compare(test.into())];
    if negated {
        steps.extend(negate());
    }
    steps
}

/// Turns 1 into 0, and 0 into 1.
pub(super) fn negate<Node>() -> Vec<Step<Node>> {
    steps![Op::LdcI4(0), Op::Compare(Comparison::Equal.into())]
}

/// Pushes a boolean.
pub(super) fn boolean<Node>(truth: bool) -> Step<Node> {
    Step::Noted(Op::LdcI4(truth.into()), truth.to_string().as_str().into())
}

pub(super) fn label<Node>(name: &Name) -> Step<Node> {
    Step::Line(Item::Label(name.clone()))
}
