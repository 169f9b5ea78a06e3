//! calcf, fun, aka and akat to CIL.
//!
//! Each expression leaves its value on the stack: an `int32` for an integer or a boolean, and a
//! closure for a function. `Invoke` serves functions of every type, so it takes and returns objects.

mod variables;

use std::collections::HashMap;

use super::runtime::{self, call};
use super::{
    Builder, Function, FunctionKind, Rule, Step, VariableId, boolean, compare, label, negate, steps,
};
use crate::cil::assembly::{Assembly, Item, Line};
use crate::cil::instruction::{MethodRef, Name, Op, Type};
use crate::cil::machine::exception_for;
use crate::expr::types::{Shape, Typing};
use crate::expr::{self, Binder, Expr, Form, Operator, Program};
use crate::run::{ErrorKind, Given};
use crate::source::{Diagnostic, Span};

pub fn generate(program: &Program, given: &Given) -> Result<Assembly, Diagnostic> {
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
pub fn bare_list(program: &Program, given: &Given) -> Result<Vec<Line>, Diagnostic> {
    let mut builder = Builder::new(&program.source);
    let mut generator = Generator::new(&mut builder, program, given)?;
    let roots = program.functions.iter().map(|function| &function.code).chain([&program.main]);
    let mut terms = roots.flat_map(Expr::preorder).map(|(term, _)| term);
    if let Some(function) = terms.find(|term| matches!(term.form, Form::Fun(_))) {
        let fault = Diagnostic::syntax(function.span, "a bare list has no room for a function");
        return Err(fault.hint("compile the program to a whole file"));
    }
    generator.preloaded =
        given.0.iter().map(|(name, _)| builder.declare(name, Type::Int, false)).collect();
    builder.perform(Node::Bare(&program.main), |builder, node| generator.rule(builder, node))?;
    let mut lines = builder.finish()?.classes.swap_remove(0).methods.swap_remove(0).body;
    lines.pop_if(|last| last.op() == Some(&Op::Ret));
    Ok(lines)
}

struct Generator<'a> {
    given: &'a Given,
    typing: Typing,
    /// The method of each first-order function.
    methods: HashMap<&'a str, Name>,
    /// The variable of each binder and of each bound occurrence, by its span.
    variables: HashMap<Span, VariableId>,
    /// In a bare list, the variable of each given name. Otherwise those names are constants.
    preloaded: Vec<VariableId>,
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
        match (&term.form, &term.children[..]) {
            (Form::Int(number), _) => steps![Op::LdcI4(*number)],
            (Form::Bool(truth), _) => vec![boolean(*truth)],
            (Form::Name(name), _) => match self.variables.get(&term.span) {
                Some(&variable) => {
                    steps![Step::Load(variable), Step::Unbox(self.ty(builder, term))]
                }
                None => vec![self.given_name(name)],
            },
            (Form::Binary(Operator::Arithmetic(operator)), [left, right]) => {
                steps![left, right, Op::Arithmetic(*operator)]
            }
            (Form::Binary(Operator::Comparison(comparison)), [left, right]) => {
                steps![left, right].into_iter().chain(compare(*comparison)).collect()
            }
            (Form::Binary(Operator::And), [left, right]) => {
                let [done] = builder.labels(["EndAnd"]);
                steps![left, Op::Dup, Op::Brfalse(done.clone()), Op::Pop, right, label(&done)]
            }
            (Form::Binary(Operator::Or), [left, right]) => {
                let [done] = builder.labels(["EndOr"]);
                steps![left, Op::Dup, Op::Brtrue(done.clone()), Op::Pop, right, label(&done)]
            }
            (Form::Not, [operand]) => steps![operand].into_iter().chain(negate()).collect(),
            (Form::If, [condition, then, otherwise]) => {
                let [other, done] = builder.labels(["Else", "EndIf"]);
                steps![
                    condition,
                    Op::Brfalse(other.clone()),
                    then,
                    Op::Br(done.clone()),
                    Step::OtherArm,
                    label(&other),
                    otherwise,
                    label(&done),
                ]
            }
            (Form::Decl(binders) | Form::DeclRec(binders), [values @ .., body]) => {
                let bindings = binders
                    .iter()
                    .zip(values)
                    .map(|(b, value)| Step::Node(Node::Binding(b, value)));
                let mut steps = vec![Step::Open(self.declared(binders).collect())];
                steps.extend(bindings);
                // The one difference: the values of a `declrec` are inside its scope.
                steps.insert(
                    if matches!(term.form, Form::DeclRec(_)) { 1 } else { steps.len() },
                    Step::Enter,
                );
                steps.extend(steps![body, Step::Close]);
                steps
            }
            (Form::Fun(_), _) => {
                vec![Step::Node(Node::Closure(term, builder.class_names.propose("Lambda")))]
            }
            (Form::Call, [callee, arguments @ ..]) => {
                let mut steps = steps![callee];
                steps.extend(arguments.iter().map(|argument| Step::Node(Node::Argument(argument))));
                steps.push(builder.invoke(arguments.len(), Type::Object).into());
                steps.push(Step::Unbox(self.ty(builder, term)));
                steps
            }
            (Form::Invoke(function), arguments) => {
                let (name, parameters) =
                    (&self.methods[&*function.name], vec![Type::Int; arguments.len()]);
                let method = MethodRef::new(Type::Int, Type::class("Program"), name, parameters);
                arguments.iter().map(Step::from).chain([Op::Call(method.into()).into()]).collect()
            }
            (Form::Try, [body, handler]) => self.protected(builder, body, handler),
            _ => unreachable!("objects, and the terms that only a run makes, have no simple type"),
        }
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
            Step::Line(Item::Catch(exception_for(ErrorKind::DivisionByZero))),
            Step::Noted(Op::Pop, "the exception".into()),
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
            Node::Argument(term) => (term.span, steps![term, Step::Box(Type::Int)]),
            Node::Binding(binder, value) => {
                let variable = self.variables[&binder.span];
                let node = match value.form {
                    Form::Fun(_) => Node::Closure(value, binder.name.clone()),
                    _ => Node::Term(value),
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
                    FunctionKind::Static("Program", Type::Int),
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
        let parameters: Vec<_> = self.declared(code.form.binders()).collect();
        let result = matches!(kind, FunctionKind::Closure(_)).then_some(Step::Box(Type::Int));
        let begin = Step::Begin(Function { name, parameters: parameters.clone(), kind });
        let steps = steps![begin, Step::Open(parameters), Step::Enter, code.body()];
        steps.into_iter().chain(result).chain([Step::Close, Step::End]).collect()
    }

    fn main(&self, main: &'a Expr) -> Steps<'a> {
        let printing = match self.typing.shape(self.typing.of(main)) {
            Shape::Bool => runtime::write(Type::Bool, true),
            Shape::Function(..) => {
                let print = call(Type::Void, "System.Console", "WriteLine", [Type::String]);
                vec![Op::Pop, Op::Ldstr("<fun>".into()), print]
            }
            _ => runtime::write(Type::Int, true),
        };
        steps![begin_main(), main]
            .into_iter()
            .chain(printing.into_iter().map(Step::from))
            .chain([Step::End])
            .collect()
    }
}

fn begin_main<Node>() -> Step<Node> {
    let kind = FunctionKind::Static("Program", Type::Void);
    Step::Begin(Function { name: "Main".into(), parameters: Vec::new(), kind })
}
