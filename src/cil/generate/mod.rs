//! The code generators.
//!
//! A generator says, for each kind of node, which [`Step`]s compile it. A step may be a child node,
//! so the rules read as a recursion, yet [`Builder::perform`] works through them with a loop.

pub mod blaise;
mod builder;
pub mod expr;
mod method;
mod runtime;
mod scopes;

use std::collections::HashMap;
use std::rc::Rc;

use self::builder::Builder;
use super::assembly::Item;
use super::instruction::{Name, Op, Type};
use crate::run::Comparison;
use crate::source::{Span, words};

/// The characters of a source name that a listing keeps.
const NAME_CHARS: usize = 48;

/// A position in the table of a program's [`Variable`]s.
type VariableId = usize;

/// A name of the source program, or a temporary.
struct Variable {
    name: Name,
    ty: Type,
    /// Whether an inner function names it, so that it must live in a heap frame.
    captured: bool,
}

enum Step<Node> {
    /// Compile this node.
    Node(Node),
    Line(Item),
    /// An instruction with a comment.
    Noted(Op, Rc<str>),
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
}

struct Function {
    name: Name,
    parameters: Vec<VariableId>,
    kind: FunctionKind,
}

enum FunctionKind {
    /// A method of the class with this name, which returns this type.
    Static(&'static str, Type),
    /// A class whose `Invoke` takes objects, and returns an object or nothing.
    Closure(Type),
}

/// What a generator makes of a node: the source that the steps belong to, and the steps.
type Rule<Node> = (Option<Span>, Vec<Step<Node>>);

impl<Node> From<Op> for Step<Node> {
    fn from(op: Op) -> Self {
        Step::Line(Item::Op(op))
    }
}

/// A list of steps, in which an instruction stands for itself.
macro_rules! steps {
    ($($step:expr),* $(,)?) => { vec![$($crate::cil::generate::Step::from($step)),*] };
}
use steps;

/// CIL can test for `=`, `<` and `>`. The other three negate the opposite test.
fn compare<Node>(comparison: Comparison) -> Vec<Step<Node>> {
    let (test, negated) = match comparison {
        Comparison::NotEqual => (Comparison::Equal, true),
        Comparison::LessOrEqual => (Comparison::Greater, true),
        Comparison::GreaterOrEqual => (Comparison::Less, true),
        direct => (direct, false),
    };
    let mut steps = steps![Op::Compare(test.into())];
    steps.extend(negate().into_iter().filter(|_| negated));
    steps
}

fn negate<Node>() -> Vec<Step<Node>> {
    steps![Op::LdcI4(0), Op::Compare(Comparison::Equal.into())]
}

fn boolean<Node>(truth: bool) -> Step<Node> {
    Step::Noted(Op::LdcI4(truth.into()), truth.to_string().into())
}

fn label<Node>(name: &Name) -> Step<Node> {
    Step::Line(Item::Label(name.clone()))
}

fn short_name(name: &str) -> Name {
    words::shorten(name, NAME_CHARS).into()
}

/// Hands out names that differ from each other.
#[derive(Default)]
struct Names(HashMap<Name, usize>);

impl Names {
    /// `f`, then `f_2`, `f_3`, …
    fn fresh(&mut self, wanted: &str) -> Name {
        let wanted = short_name(wanted);
        loop {
            let uses = self.0.entry(wanted.clone()).or_default();
            *uses += 1;
            if *uses == 1 {
                return wanted;
            }
            let name: Name = format!("{wanted}_{uses}").into();
            if !self.0.contains_key(&name) {
                self.0.insert(name.clone(), 1);
                return name;
            }
        }
    }

    /// `Frame1`, `Frame2`, …
    fn numbered(&mut self, stem: &str) -> Name {
        let name = self.propose(stem);
        self.fresh(&name)
    }

    /// The next numbered name, which is not yet made fresh.
    fn propose(&mut self, stem: &str) -> Name {
        let uses = self.0.entry(format!("{stem}#").into()).or_default();
        *uses += 1;
        format!("{stem}{uses}").into()
    }
}
