//! Statements. Each leaves the stack empty.

use super::expression::{chain, unboxed};
use super::generator::{Blame, Generator, Node, Steps};
use crate::blaise::tree::{
    self, Action, Expr, ExprKind, Link, Operator, Statement, StatementKind, TypeId,
};
use crate::cil::assembly::Item;
use crate::cil::generate::builder::Builder;
use crate::cil::generate::runtime::{self, call};
use crate::cil::generate::step::{Step, label, steps};
use crate::cil::instruction::{Element, Op};
use crate::cil::types::{Name, Type};
use crate::locale::message;
use crate::run::Arithmetic;

/// The characters of a statement that the comment above its code quotes.
const QUOTED_CHARS: usize = 60;

pub(super) fn block(statements: &[Statement]) -> impl Iterator<Item = Step<Node<'_>>> {
    statements.iter().map(|statement| Node::Statement(statement).into())
}

impl<'a> Generator<'a> {
    pub(super) fn statement(
        &mut self,
        builder: &mut Builder,
        statement: &'a Statement,
    ) -> Steps<'a> {
        let quote = |span| builder.source.excerpt(span, QUOTED_CHARS);
        let quote = match &statement.kind {
            StatementKind::While { condition, .. } => format!("while {} do", quote(condition.span)),
            StatementKind::If { arms, .. } => format!("if {} then", quote(arms[0].0.span)),
            StatementKind::Assign { .. }
            | StatementKind::Call(_)
            | StatementKind::Write { .. }
            | StatementKind::Read { .. } => quote(statement.span),
        };
        let mut steps = vec![Step::Line(Item::Comment(quote.as_str().into()))];
        match &statement.kind {
            StatementKind::Assign { target, value } => {
                steps.push(Node::Store(target, Some(value)).into())
            }
            StatementKind::Call(call) => steps.push(Node::Expr(call).into()),
            StatementKind::While { condition, body } => {
                let [again, done] = builder.labels(["While", "EndWhile"]);
                steps.push(label(&again));
                steps.extend(unless(condition, &done));
                steps.extend(block(body));
                steps.extend(steps![Op::Br(again), label(&done)]);
            }
            StatementKind::If { arms, otherwise } => {
                let [mut next, done] = builder.labels(["Else", "EndIf"]);
                for (at, (condition, body)) in arms.iter().enumerate() {
                    let is_last = at + 1 == arms.len() && otherwise.is_empty();
                    if at > 0 && !is_last {
                        [next] = builder.labels(["Else"]);
                    }
                    steps.extend(unless(condition, if is_last { &done } else { &next }));
                    steps.extend(block(body));
                    if !is_last {
                        steps.extend(steps![Op::Br(done.clone()), label(&next)]);
                    }
                }
                steps.extend(block(otherwise).chain([label(&done)]));
            }
            StatementKind::Write { items, line } => {
                for (at, item) in items.iter().enumerate() {
                    let ty = self.types.of(builder, item.ty);
                    steps.extend(unboxed(item, ty.clone()));
                    let ends_line = *line && at + 1 == items.len();
                    steps.extend(runtime::write(ty, ends_line).into_iter().map(Step::from));
                }
                if *line && items.is_empty() {
                    steps.push(call(Type::Void, "System.Console", "WriteLine", []).into());
                }
            }
            StatementKind::Read { targets, line } => {
                builder.needs.utf8 = true;
                steps.extend(targets.iter().map(|target| Node::Store(target, None).into()));
                if *line {
                    steps.push(call(Type::Void, "Reader", "DropLine", []).into());
                }
            }
        }
        steps
    }

    /// Finds the place, computes the value (or reads one), and stores it there.
    pub(super) fn store(
        &mut self,
        builder: &mut Builder,
        target: &'a Expr,
        value: Option<&'a Expr>,
    ) -> Steps<'a> {
        let ty = self.types.of(builder, target.ty);
        let computed = match value {
            Some(value) => steps![Node::Expr(value)],
            None => {
                self.blame(builder, target.span, Blame::Input(target.ty));
                let reader = match target.ty {
                    TypeId::INTEGER => "ReadInteger",
                    TypeId::BOOL => "ReadBool",
                    _ => "ReadString",
                };
                steps![call(ty.clone(), "Reader", reader, []), Step::Box(ty.clone())]
            }
        };
        let (first, links) = target.as_chain();
        let (before, after) = match (&first.kind, links.split_last()) {
            _ if self.tree[target.ty].is_aggregate() => {
                let name = if self.types.is_flat(target.ty) { "AssignFlat" } else { "Assign" };
                let assign = call(Type::Void, "Runtime", name, [ty.clone(), ty.clone()]);
                (unboxed(target, ty.clone()), steps![Step::Unbox(ty), assign])
            }
            (_, Some((last, outer))) => {
                let container = outer.last().map_or(first.ty, |link| link.ty);
                let may_wait = self.is_in_range(last, container) || value.is_some_and(is_harmless);
                let mut place = chain(first, outer);
                place.push(
                    Node::At(last.span, self.element(builder, last, container, may_wait)).into(),
                );
                (place, steps![Node::At(last.span, steps![Op::Stelem(Element::Reference)])])
            }
            (ExprKind::Name(id), None) => {
                (vec![Step::Target(id.0)], vec![Step::Unbox(ty), Step::Store(id.0)])
            }
            _ => (Vec::new(), steps![Op::Pop]),
        };
        before.into_iter().chain(computed).chain(after).collect()
    }

    /// Leaves an aggregate and a position in it, for `stelem.ref`. That checks the position only
    /// after the value is computed, which is too late unless `may_wait`.
    fn element(
        &mut self,
        builder: &mut Builder,
        link: &'a Link,
        container: TypeId,
        may_wait: bool,
    ) -> Steps<'a> {
        let mut steps = vec![Step::Unbox(Type::objects())];
        if !may_wait {
            steps.push(Op::Dup.into());
        }
        steps.extend(self.subscript(builder, link, container));
        if !may_wait {
            let index = builder.declare("index", Type::INT32, false);
            let probe =
                Step::Noted(Op::Ldelem(Element::Reference), message!(cil_note_checks_index).into());
            steps.extend(steps![
                Step::Open(vec![index]),
                Op::Dup,
                Step::Store(index),
                probe,
                Op::Pop
            ]);
            steps.extend([Step::Load(index), Step::Close]);
        }
        steps
    }

    fn is_in_range(&self, link: &Link, container: TypeId) -> bool {
        match (&link.action, &self.tree[container]) {
            (Action::Index(index), &tree::Type::Array { length, .. }) => {
                matches!(index.kind, ExprKind::Int(at) if u32::try_from(at).is_ok_and(|at| at < length))
            }
            _ => true,
        }
    }
}

/// Jumps if the condition is false.
fn unless<'a>(condition: &'a Expr, target: &Name) -> Steps<'a> {
    let jump = steps![Step::Unbox(Type::BOOL), Op::Brfalse(target.clone())];
    steps![Node::Expr(condition), Node::At(condition.span, jump)]
}

/// Whether computing it is plainly without effects and errors.
fn is_harmless(value: &Expr) -> bool {
    let is_atom = |expr: &Expr| {
        matches!(
            expr.kind,
            ExprKind::Int(_) | ExprKind::Bool(_) | ExprKind::Text(_) | ExprKind::Name(_)
        )
    };
    let (first, links) = value.as_chain();
    is_atom(first)
        && links.iter().all(|link| match &link.action {
            Action::Binary(Operator::Arithmetic(Arithmetic::Divide | Arithmetic::Remainder), _) => {
                false
            }
            Action::Binary(_, right) => is_atom(right),
            Action::Field(_) => true,
            Action::Call(_) | Action::Member(_) | Action::Index(_) => false,
        })
}
