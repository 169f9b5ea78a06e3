//! calcf, calci, fun, aka and akat to CIL.
//!
//! Each expression leaves its value on the stack: an `int32` for an integer or a boolean, a
//! closure for a function, and a `Cell` for a reference. `Invoke` serves functions of every type, so
//! it takes and returns objects.

#![deny(clippy::wildcard_enum_match_arm)]

mod generator;

use self::generator::Generator;
use super::builder::Builder;
use super::runtime::{self, call};
use super::step::{Function, FunctionKind, Rule, Step, boolean, compare, label, negate, steps};
use crate::cil::assembly::{Assembly, Handler, Item, Line};
use crate::cil::instruction::{MethodRef, Op};
use crate::cil::library::exception_for;
use crate::cil::types::{Name, Type};
use crate::expr::types::Shape;
use crate::expr::{self, Binder, Construct, Expr, Operator, Program};
use crate::locale::message;
use crate::run::{ErrorKind, Given};
use crate::source::Diagnostic;

/// Fails if the program has no simple type. The given names become constants.
pub(in crate::cil) fn generate(program: &Program, given: &Given) -> Result<Assembly, Diagnostic> {
    let mut builder = Builder::new(&program.source);
    let generator = Generator::new(&mut builder, program, given)?;
    builder.perform(Node::Main(&program.main), |builder, node| generator.rule(builder, node))?;
    for function in &program.functions {
        builder
            .perform(Node::Definition(function), |builder, node| generator.rule(builder, node))?;
    }
    builder.finish()
}

/// Only the instructions that leave the value on the stack. The given names are the first locals.
pub(in crate::cil) fn bare_list(program: &Program, given: &Given) -> Result<Vec<Line>, Diagnostic> {
    let mut builder = Builder::new(&program.source);
    let mut generator = Generator::new(&mut builder, program, given)?;
    let roots = program.functions.iter().map(|function| &function.code).chain([&program.main]);
    let mut terms = roots.flat_map(Expr::preorder).map(|(term, _)| term);
    if let Some(function) = terms.find(|term| term.is_fun()) {
        let fault = Diagnostic::syntax(function.span, message!(cil_bare_function));
        return Err(fault.hint(message!(cil_bare_function_hint)));
    }
    let needs_runtime =
        |term: &&Expr| matches!(term.construct(), Construct::New { .. } | Construct::Print { .. });
    if let Some(effect) = program.main.preorder().map(|(term, _)| term).find(needs_runtime) {
        let fault = Diagnostic::syntax(effect.span, message!(cil_bare_effect));
        return Err(fault.hint(message!(cil_bare_function_hint)));
    }
    generator.preloaded =
        given.0.iter().map(|(name, _)| builder.declare(name, Type::INT32, false)).collect();
    builder.perform(Node::Bare(&program.main), |builder, node| generator.rule(builder, node))?;
    let mut lines = builder.finish()?.classes.swap_remove(0).methods.swap_remove(0).body;
    lines.pop_if(|last| last.op() == Some(&Op::Ret));
    Ok(lines)
}

enum Node<'a> {
    Main(&'a Expr),
    Bare(&'a Expr),
    Definition(&'a expr::Function),
    Term(&'a Expr),
    /// One `x = e` of a declaration.
    Binding(&'a Binder, &'a Expr),
    /// A `fun`, and the name for its class.
    Closure(&'a Expr, Name),
    /// An argument of a closure.
    Argument(&'a Expr),
}

type Steps<'a> = Vec<Step<Node<'a>>>;

impl<'a> From<&'a Expr> for Step<Node<'a>> {
    fn from(term: &'a Expr) -> Self {
        Step::Node(Node::Term(term))
    }
}

impl<'a> Generator<'a> {
    fn term(&self, builder: &mut Builder, term: &'a Expr) -> Steps<'a> {
        match term.construct() {
            Construct::Int(number) => steps![Op::LdcI4(number)],
            Construct::Bool(truth) => vec![boolean(truth)],
            Construct::Name(name) => match self.variables.get(&term.span) {
                Some(&variable) => {
                    steps![Step::Load(variable), Step::Unbox(self.ty(builder, term))]
                }
                None => vec![self.given_name(name)],
            },
            Construct::Binary { operator, left, right } => match operator {
                Operator::Arithmetic(operator) => steps![left, right, Op::Arithmetic(operator)],
                Operator::Comparison(comparison) => {
                    steps![left, right].into_iter().chain(compare(comparison)).collect()
                }
                Operator::And => {
                    let [done] = builder.labels(["EndAnd"]);
                    steps![left, Op::Dup, Op::Brfalse(done.clone()), Op::Pop, right, label(&done)]
                }
                Operator::Or => {
                    let [done] = builder.labels(["EndOr"]);
                    steps![left, Op::Dup, Op::Brtrue(done.clone()), Op::Pop, right, label(&done)]
                }
            },
            Construct::Bang { operand: cell }
                if matches!(self.typing.shape(self.typing.of(cell)), Shape::Ref(_)) =>
            {
                self.read(builder, cell, term)
            }
            Construct::Not { operand } | Construct::Bang { operand } => {
                steps![operand].into_iter().chain(negate()).collect()
            }
            Construct::If { test, yes, no } => {
                let [other, done] = builder.labels(["Else", "EndIf"]);
                steps![
                    test,
                    Op::Brfalse(other.clone()),
                    yes,
                    Op::Br(done.clone()),
                    Step::OtherArm,
                    label(&other),
                    no,
                    label(&done),
                ]
            }
            Construct::Decl { binders, values, body } => {
                let mut steps = vec![Step::Open(self.declared(binders).collect())];
                steps.extend(bindings(binders, values));
                steps.extend(steps![Step::Enter, body, Step::Close]);
                steps
            }
            // The one difference: the values of a `declrec` are inside its scope.
            Construct::DeclRec { binders, functions, body } => {
                let mut steps = vec![Step::Open(self.declared(binders).collect()), Step::Enter];
                steps.extend(bindings(binders, functions));
                steps.extend(steps![body, Step::Close]);
                steps
            }
            Construct::Fun { .. } => {
                vec![Step::Node(Node::Closure(term, builder.class_names.propose("Lambda")))]
            }
            Construct::Call { callee, arguments } => {
                let mut steps = steps![callee];
                steps.extend(arguments.iter().map(|argument| Step::Node(Node::Argument(argument))));
                steps.push(builder.invoke(arguments.len(), Type::Object).into());
                steps.push(Step::Unbox(self.ty(builder, term)));
                steps
            }
            Construct::Invoke { function, arguments } => {
                let (name, parameters) =
                    (&self.methods[&*function.name], vec![Type::INT32; arguments.len()]);
                let method = MethodRef::new(Type::INT32, Type::class("Program"), name, parameters);
                arguments.iter().map(Step::from).chain([Op::Call(method.into()).into()]).collect()
            }
            Construct::Try { body, handler } => self.protected(builder, body, handler),
            Construct::Sequence { first, second } => steps![first, Op::Pop, second],
            Construct::New { contents } => {
                steps![contents, Step::Box(Type::INT32), builder.cells().make]
            }
            Construct::Read { cell } => self.read(builder, cell, term),
            Construct::Write { cell, value } => {
                let (write, ty) = (builder.cells().write, self.ty(builder, term));
                steps![cell, value, Step::Box(Type::INT32), write, Step::Unbox(ty)]
            }
            Construct::While { test, body } => {
                let [again, done] = builder.labels(["While", "EndWhile"]);
                steps![
                    label(&again),
                    test,
                    Op::Brfalse(done.clone()),
                    body,
                    Op::Pop,
                    Op::Br(again.clone()),
                    label(&done),
                    boolean(false)
                ]
            }
            Construct::When { test, body } => {
                let [done] = builder.labels(["EndIf"]);
                steps![test, Op::Brfalse(done.clone()), body, Op::Pop, label(&done), boolean(false)]
            }
            Construct::Print { operand } => {
                steps![operand, Op::Dup].into_iter().chain(self.print(operand)).collect()
            }
            // obj is not compiled, and only a run makes the last five.
            Construct::Assign { .. }
            | Construct::Object { .. }
            | Construct::Send { .. }
            | Construct::Cell(_)
            | Construct::Location(_)
            | Construct::Instance(_)
            | Construct::Raise
            | Construct::Replaced { .. } => vec![Step::Refuse],
        }
    }

    /// `reading` is the term that reads the cell.
    fn read(&self, builder: &mut Builder, cell: &'a Expr, reading: &Expr) -> Steps<'a> {
        steps![cell, builder.cells().read, Step::Unbox(self.ty(builder, reading))]
    }

    /// The stack must be empty on entering `.try` and on leaving it, so values wait in locals.
    fn protected(&self, builder: &mut Builder, body: &'a Expr, handler: &'a Expr) -> Steps<'a> {
        let ty = self.ty(builder, body);
        let (result, [done]) = (builder.declare("result", ty, false), builder.labels(["EndTry"]));
        steps![
            Step::Spill,
            Step::Open(vec![result]),
            Step::Line(Item::Try),
            body,
            Step::Store(result),
            Op::Leave(done.clone()),
            Step::Line(Item::Handler(Handler::Catch(exception_for(ErrorKind::DivisionByZero)))),
            Step::Noted(Op::Pop, message!(cil_note_exception).into()),
            handler,
            Step::Store(result),
            Op::Leave(done.clone()),
            Step::Line(Item::EndTry),
            label(&done),
            Step::Reload,
            Step::Load(result),
            Step::Close,
        ]
    }

    fn rule(&self, builder: &mut Builder, node: Node<'a>) -> Rule<Node<'a>> {
        let (span, steps) = match node {
            Node::Term(term) => (term.span, self.term(builder, term)),
            Node::Argument(term) => (term.span, steps![term, Step::Box(Type::INT32)]),
            Node::Binding(binder, value) => {
                let variable = self.variables[&binder.span];
                let node = if value.is_fun() {
                    Node::Closure(value, binder.name.clone())
                } else {
                    Node::Term(value)
                };
                let steps = vec![Step::Target(variable), Step::Node(node), Step::Store(variable)];
                (binder.span.to(value.span), steps)
            }
            Node::Closure(code, name) => {
                (code.span, self.function(code, name, FunctionKind::Closure(Type::Object)))
            }
            Node::Definition(expr::Function { label, code }) => {
                builder.needs.large_stack = true;
                let (name, kind) = (
                    self.methods[&*label.name].clone(),
                    FunctionKind::Static("Program", Type::INT32),
                );
                (code.span.to(label.span), self.function(code, name, kind))
            }
            Node::Main(main) => (main.span, self.main(main)),
            Node::Bare(main) => {
                let locals = self.preloaded.iter().copied().map(Step::Reserve);
                let steps = [begin_main()].into_iter().chain(locals).chain(steps![main, Step::End]);
                (main.span, steps.collect())
            }
        };
        (Some(span), steps)
    }

    fn function(&self, code: &'a Expr, name: Name, kind: FunctionKind) -> Steps<'a> {
        let Construct::Fun { parameters, body } = code.construct() else {
            return vec![Step::Refuse];
        };
        let parameters: Vec<_> = self.declared(parameters).collect();
        let result = matches!(kind, FunctionKind::Closure(_)).then_some(Step::Box(Type::INT32));
        let begin = Step::Begin(Function { name, parameters: parameters.clone(), kind });
        let steps = steps![begin, Step::Open(parameters), Step::Enter, body];
        steps.into_iter().chain(result).chain([Step::Close, Step::End]).collect()
    }

    fn main(&self, main: &'a Expr) -> Steps<'a> {
        steps![begin_main(), main].into_iter().chain(self.print(main)).chain([Step::End]).collect()
    }

    /// Takes the value of `term` from the stack, and writes it on a line.
    fn print(&self, term: &Expr) -> Steps<'a> {
        let opaque = |text: &str| {
            let print = call(Type::Void, "System.Console", "WriteLine", [Type::String]);
            vec![Op::Pop, Op::Ldstr(text.into()), print]
        };
        let printing = match self.typing.shape(self.typing.of(term)) {
            Shape::Bool => runtime::write(Type::BOOL, true),
            Shape::Function(..) => opaque("<fun>"),
            Shape::Ref(_) => opaque("<ref>"),
            Shape::Int | Shape::Sign(_) | Shape::Variable | Shape::Rigid(_) => {
                runtime::write(Type::INT32, true)
            }
            Shape::Object(..) => return vec![Step::Refuse],
        };
        printing.into_iter().map(Step::from).collect()
    }
}

fn bindings<'a>(binders: &'a [Binder], values: &'a [Expr]) -> impl Iterator<Item = Step<Node<'a>>> {
    binders.iter().zip(values).map(|(binder, value)| Step::Node(Node::Binding(binder, value)))
}

fn begin_main<Node>() -> Step<Node> {
    let kind = FunctionKind::Static("Program", Type::Void);
    Step::Begin(Function { name: "Main".into(), parameters: Vec::new(), kind })
}
