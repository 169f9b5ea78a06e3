//! The rule that concludes each construct, and its premises.

use super::contexts::Visible;
use crate::blaise::tree::{
    Action, Expr, ExprKind, Link, Operator, RoutineId, RoutineKind, Statement, StatementKind, Tree,
    TypeId,
};
use crate::source::Span;

pub(crate) const VAR: &str = "Var";

/// Something to be typed.
pub(crate) enum Goal<'a> {
    Routine(RoutineId),
    /// One or more statements.
    Statements(Visible, &'a [Statement]),
    Chain(Visible, &'a Expr, &'a [Link]),
}

pub(crate) struct Step<'a> {
    pub visible: Visible,
    pub span: Span,
    pub ty: TypeId,
    pub rule: &'static str,
    pub premises: Vec<Goal<'a>>,
}

impl<'a> Step<'a> {
    pub(crate) fn of(goal: Goal<'a>, tree: &'a Tree) -> Self {
        match goal {
            Goal::Routine(id) => routine(id, tree),
            Goal::Statements(visible, [only]) => statement(visible, only),
            Goal::Statements(visible, all) => Step {
                visible,
                span: all[0].span.to(all[all.len() - 1].span),
                ty: TypeId::NOTHING,
                rule: "Seq",
                premises: all.chunks(1).map(|one| Goal::Statements(visible, one)).collect(),
            },
            Goal::Chain(visible, first, links) => chain(visible, first, links),
        }
    }
}

fn expression(visible: Visible, expr: &Expr) -> Goal<'_> {
    let (first, links) = expr.as_chain();
    Goal::Chain(visible, first, links)
}

fn body(visible: Visible, statements: &[Statement]) -> Option<Goal<'_>> {
    (!statements.is_empty()).then_some(Goal::Statements(visible, statements))
}

fn routine(id: RoutineId, tree: &Tree) -> Step<'_> {
    let routine = &tree[id];
    let (rule, ty) = match routine.kind {
        RoutineKind::Program => ("Program", TypeId::NOTHING),
        RoutineKind::Function => ("Function", routine.ty),
        RoutineKind::Procedure => ("Procedure", routine.ty),
        RoutineKind::Class => ("Class", routine.ty),
    };
    let premises = (routine.constants.iter())
        .map(|(constant, value)| expression(Visible::before(*constant, tree), value))
        .chain(routine.routines.iter().map(|&inner| Goal::Routine(inner)))
        .chain(body(Visible::whole(id), &routine.body));
    Step {
        visible: Visible::around(id, tree),
        span: routine.span,
        ty,
        rule,
        premises: premises.collect(),
    }
}

fn statement(visible: Visible, statement: &Statement) -> Step<'_> {
    let each = |expr| expression(visible, expr);
    let (rule, premises) = match &statement.kind {
        StatementKind::Assign { target, value } => ("Assign", vec![each(target), each(value)]),
        StatementKind::Call(call) => {
            let (first, links) = call.as_chain();
            return chain(visible, first, links);
        }
        StatementKind::While { condition, body: turn } => {
            ("While", [each(condition)].into_iter().chain(body(visible, turn)).collect())
        }
        StatementKind::If { arms, otherwise } => {
            let arms = arms.iter().flat_map(|(test, arm)| [Some(each(test)), body(visible, arm)]);
            ("If", arms.flatten().chain(body(visible, otherwise)).collect())
        }
        StatementKind::Write { items, .. } => ("Write", items.iter().map(each).collect()),
        StatementKind::Read { targets, .. } => ("Read", targets.iter().map(each).collect()),
    };
    Step { visible, span: statement.span, ty: TypeId::NOTHING, rule, premises }
}

fn chain<'a>(visible: Visible, first: &'a Expr, links: &'a [Link]) -> Step<'a> {
    let (one, each) = (std::slice::from_ref::<Expr>, |expr| expression(visible, expr));
    let Some((last, before)) = links.split_last() else {
        let (rule, operands) = match &first.kind {
            ExprKind::Int(_) => ("Int", &[][..]),
            ExprKind::Bool(_) => ("Bool", &[][..]),
            ExprKind::Text(_) => ("String", &[][..]),
            ExprKind::Name(_) | ExprKind::Unbound => (VAR, &[][..]),
            ExprKind::New(class) => ("New", one(class)),
            ExprKind::Negate(operand) => ("Neg", one(operand)),
            ExprKind::Not(operand) => ("Not", one(operand)),
            ExprKind::Array(elements) => ("Array", &elements[..]),
            ExprKind::Record(fields) => ("Record", &fields[..]),
            ExprKind::Chain(first, links) => return chain(visible, first, links),
        };
        let premises = operands.iter().map(each).collect();
        return Step { visible, span: first.span, ty: first.ty, rule, premises };
    };
    let (rule, operands) = match &last.action {
        Action::Binary(operator, right) => {
            let rule = match operator {
                Operator::Arithmetic(_) if last.ty == TypeId::STRING => "Concat",
                Operator::Arithmetic(_) => "Arith",
                Operator::Comparison(comparison) if comparison.is_equality() => "Equal",
                Operator::Comparison(_) => "Order",
                Operator::And | Operator::Or => "Logic",
            };
            (rule, one(right))
        }
        Action::Call(arguments) => ("Call", &arguments[..]),
        Action::Index(index) => ("Index", one(index)),
        Action::Field(_) => ("Field", &[][..]),
        Action::Member(_) => ("Member", &[][..]),
    };
    let premises =
        [Goal::Chain(visible, first, before)].into_iter().chain(operands.iter().map(each));
    Step { visible, span: last.span, ty: last.ty, rule, premises: premises.collect() }
}
