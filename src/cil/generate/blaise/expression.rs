//! Expressions. Each leaves one `object`; a call of a procedure leaves nothing.

use super::generator::{Blame, Generator, Node, Steps};
use super::representation::{aggregate, position, returned};
use crate::blaise::failure::Unset;
use crate::blaise::tree::{Action, Expr, ExprKind, Link, Operator, TypeId};
use crate::cil::generate::builder::Builder;
use crate::cil::generate::runtime::call;
use crate::cil::generate::step::{Step, boolean, compare, negate, steps};
use crate::cil::instruction::{Bitwise, Element, MethodRef, Op};
use crate::cil::types::Type;
use crate::run::{Arithmetic, Comparison};
use crate::source::Span;

impl<'a> Generator<'a> {
    pub(super) fn expression(&mut self, builder: &mut Builder, expr: &'a Expr) -> Steps<'a> {
        let ty = self.types.of(builder, expr.ty);
        let mut steps = match &expr.kind {
            ExprKind::Int(number) => steps![Op::LdcI4(*number)],
            ExprKind::Bool(truth) => vec![boolean(*truth)],
            ExprKind::Text(text) => steps![Op::Ldstr(text.clone())],
            ExprKind::Name(variable) => vec![Step::Load(variable.0)],
            ExprKind::New(class) => {
                self.blame(builder, expr.span, Blame::Nil(Unset::Class, class.span));
                let closure = self.types.of(builder, class.ty);
                steps![Node::Expr(class), Step::Unbox(closure), builder.invoke(0, Type::Object)]
            }
            ExprKind::Negate(operand) => {
                steps![Node::Expr(operand), Step::Unbox(Type::INT32), Op::Neg]
            }
            ExprKind::Not(operand) => steps![Node::Expr(operand), Step::Unbox(Type::BOOL)]
                .into_iter()
                .chain(negate())
                .collect(),
            ExprKind::Array(elements) => {
                aggregate(elements.iter().map(|e| (None, self.operand(e))))
            }
            ExprKind::Record(values) => {
                let fields = self.tree[expr.ty].members().iter().zip(values);
                aggregate(fields.map(|(field, value)| (Some(&*field.name), self.operand(value))))
            }
            ExprKind::Chain(first, links) => return chain(first, links),
            ExprKind::Unbound => steps![Op::Ldnull],
        };
        steps.push(Step::Box(ty));
        steps
    }

    /// An argument, an element or a constant. An array or a record that may yet change is copied.
    pub(super) fn operand(&self, expr: &'a Expr) -> Steps<'a> {
        let (first, links) = expr.as_chain();
        let is_variable =
            matches!(first.kind, ExprKind::Name(id) if self.tree[id].role.is_assignable());
        let selects = |link: &Link| matches!(link.action, Action::Index(_) | Action::Field(_));
        let mut steps = steps![Node::Expr(expr)];
        if self.tree[expr.ty].is_aggregate() && is_variable && links.iter().all(selects) {
            let clone = MethodRef::new(Type::Object, Type::class("System.Array"), "Clone", vec![]);
            let copy = if self.types.is_flat(expr.ty) {
                steps![Step::Unbox(Type::objects()), Op::Callvirt(clone.on_instance().into())]
            } else {
                steps![call(Type::Object, "Runtime", "Copy", [Type::Object])]
            };
            steps.push(Node::At(expr.span, copy).into());
        }
        steps
    }

    /// Applies a link to the prefix of its chain, which is on the stack.
    pub(super) fn link(
        &mut self,
        builder: &mut Builder,
        link: &'a Link,
        ty: TypeId,
        prefix: Span,
    ) -> Steps<'a> {
        let held = self.types.of(builder, ty);
        let mut steps = steps![Node::At(prefix, vec![Step::Unbox(held.clone())])];
        match &link.action {
            Action::Binary(operator, right) => {
                steps.extend(unboxed(right, held.clone()));
                steps.extend(operation(*operator, &held));
                steps.push(Step::Box(self.types.of(builder, link.ty)));
            }
            Action::Call(arguments) => {
                self.blame(builder, link.span, Blame::Nil(Unset::Routine, prefix));
                steps.extend(arguments.iter().flat_map(|argument| self.operand(argument)));
                steps.push(builder.invoke(arguments.len(), returned(link.ty)).into());
            }
            Action::Member(at) => {
                self.blame(builder, link.span, Blame::Nil(Unset::Object, prefix));
                steps.push(Op::Ldfld(self.types.member(builder, ty, *at)).into());
            }
            Action::Index(_) | Action::Field(_) => {
                steps.extend(self.subscript(builder, link, ty));
                steps.push(Op::Ldelem(Element::Reference).into());
            }
        }
        steps
    }

    /// Pushes the position that an `Index` or `Field` link selects in an aggregate of this type.
    pub(super) fn subscript(
        &mut self,
        builder: &mut Builder,
        link: &'a Link,
        ty: TypeId,
    ) -> Steps<'a> {
        match &link.action {
            Action::Index(index) => {
                self.blame(builder, link.span, Blame::Index(index.span));
                unboxed(index, Type::INT32)
            }
            Action::Field(at) => vec![position(*at, Some(&self.tree[ty].members()[*at].name))],
            Action::Binary(..) | Action::Call(_) | Action::Member(_) => Vec::new(),
        }
    }
}

/// Compiles an expression and the links that follow it.
pub(super) fn chain<'a>(first: &'a Expr, links: &'a [Link]) -> Steps<'a> {
    let prefixes = [(first.ty, first.span)].into_iter().chain(links.iter().map(|l| (l.ty, l.span)));
    let links = links.iter().zip(prefixes).map(|(link, (ty, span))| Node::Link(link, ty, span));
    [Node::Expr(first)].into_iter().chain(links).map(Step::Node).collect()
}

/// Pushes the value of an expression as a plain value of this type.
pub(super) fn unboxed(expr: &Expr, ty: Type) -> Steps<'_> {
    steps![Node::Expr(expr), Node::At(expr.span, vec![Step::Unbox(ty)])]
}

fn operation<'a>(operator: Operator, operands: &Type) -> Steps<'a> {
    let on_strings =
        |returns, name| steps![call(returns, "System.String", name, [Type::String, Type::String])];
    match (operator, operands) {
        (Operator::Arithmetic(Arithmetic::Add), Type::String) => on_strings(Type::String, "Concat"),
        (Operator::Comparison(Comparison::Equal), Type::String) => {
            on_strings(Type::BOOL, "op_Equality")
        }
        (Operator::Comparison(_), Type::String) => on_strings(Type::BOOL, "op_Inequality"),
        (Operator::Arithmetic(operator), _) => steps![Op::Arithmetic(operator)],
        (Operator::Comparison(comparison), _) => compare(comparison),
        (Operator::And, _) => steps![Op::Bitwise(Bitwise::And)],
        (Operator::Or, _) => steps![Op::Bitwise(Bitwise::Or)],
    }
}
