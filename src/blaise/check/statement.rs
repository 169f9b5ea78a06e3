//! The rules for statements.

use super::Checker;
use crate::blaise::syntax;
use crate::blaise::tree::{Action, Expr, ExprKind, Role, Statement, StatementKind, TypeId};
use crate::source::{Diagnostic, Fault};

impl Checker<'_> {
    pub(super) fn statements(&mut self, statements: &[syntax::Statement]) -> Vec<Statement> {
        let mut checked = Vec::new();
        for statement in statements {
            let kind = match &statement.kind {
                syntax::StatementKind::Block(inner) => {
                    checked.append(&mut self.statements(inner));
                    continue;
                }
                syntax::StatementKind::While { condition, body } => StatementKind::While {
                    condition: self.condition(condition),
                    body: self.statements(body),
                },
                syntax::StatementKind::If { arms, otherwise } => {
                    let mut checked = Vec::new();
                    for (condition, body) in arms {
                        checked.push((self.condition(condition), self.statements(body)));
                    }
                    StatementKind::If { arms: checked, otherwise: self.statements(otherwise) }
                }
                syntax::StatementKind::Assign { target, value } => self.assignment(target, value),
                syntax::StatementKind::Call(call) => self.procedure_call(call),
                &syntax::StatementKind::Write { ref items, line } => {
                    StatementKind::Write { items: self.items(items, Self::value, "written"), line }
                }
                &syntax::StatementKind::Read { ref targets, line } => {
                    StatementKind::Read { targets: self.items(targets, Self::place, "read"), line }
                }
            };
            checked.push(Statement { kind, span: statement.span });
        }
        checked
    }

    #[inline(never)]
    fn condition(&mut self, condition: &syntax::Expr) -> Expr {
        let condition = self.value(condition);
        self.require(TypeId::BOOL, condition.ty, condition.span, &|| "the condition".into());
        condition
    }

    #[inline(never)]
    fn assignment(&mut self, target: &syntax::Expr, value: &syntax::Expr) -> StatementKind {
        let (target, value) = (self.place(target), self.value(value));
        let source = self.source;
        let what = || format!("the value for `{}`", source.excerpt(target.span, 40));
        self.require(target.ty, value.ty, value.span, &what);
        StatementKind::Assign { target, value }
    }

    #[inline(never)]
    fn procedure_call(&mut self, call: &syntax::Expr) -> StatementKind {
        let call = self.expression(call);
        if !matches!(call.ty, TypeId::NOTHING | TypeId::UNKNOWN) {
            let message =
                format!("{} calls a function, so it is no statement", self.quote(call.span));
            let premise = ["a call of a procedure", "a call of a function"];
            self.faults.report(call.span, message, "assign its result to a variable", premise);
        }
        StatementKind::Call(call)
    }

    /// What is written or read.
    #[inline(never)]
    fn items(
        &mut self,
        items: &[syntax::Expr],
        check: fn(&mut Self, &syntax::Expr) -> Expr,
        verb: &str,
    ) -> Vec<Expr> {
        let mut checked = Vec::new();
        for item in items {
            let item = check(self, item);
            if !matches!(item.ty, TypeId::INTEGER | TypeId::STRING | TypeId::BOOL | TypeId::UNKNOWN)
            {
                const SIMPLE: &str = "`Integer`, `String` or `Bool`";
                let found = format!("`{}`", self.tree.types.show(item.ty));
                let (message, hint) =
                    (format!("{found} cannot be {verb}"), format!("only {SIMPLE} can"));
                self.faults.report(item.span, message, &hint, [SIMPLE, &found]);
            }
            checked.push(item);
        }
        checked
    }

    /// An expression that is assigned to.
    fn place(&mut self, target: &syntax::Expr) -> Expr {
        let mut target = self.value(target);
        if target.ty == TypeId::UNKNOWN {
            return target;
        }
        let (first, links) = target.as_chain();
        let mut steps = links.iter().map(|link| &link.action);
        let obstacle = steps.rfind(|action| !matches!(action, Action::Index(_) | Action::Field(_)));
        let fault = |why: &str| {
            let message = format!("{} cannot be assigned: {why}", self.quote(target.span));
            Diagnostic::new(Fault::Type, target.span, message)
        };
        let (fault, found) = match (&first.kind, obstacle) {
            (&ExprKind::Name(variable), None) => {
                let variable = &self.tree[variable];
                let (noun, hint) = match variable.role {
                    Role::Variable | Role::Result => return target,
                    Role::Parameter => ("a parameter", "copy it to a variable, and change that"),
                    Role::Constant => ("a constant", "declare it with `var`"),
                    Role::This => ("the object itself", "assign to the class's variables"),
                    Role::Routine(_) => {
                        ("a routine", "a function sets its result with `result := …`")
                    }
                };
                let subject = if links.is_empty() { "it".into() } else { self.quote(first.span) };
                let fault = fault(&format!("{subject} is {noun}"));
                (fault.related(variable.name.span, "declared here").hint(hint), noun)
            }
            (_, Some(Action::Member(_))) => {
                let hint = "call a method that changes the object's variables";
                (fault("an object's members are fixed").hint(hint), "a member of an object")
            }
            _ => {
                let hint = "assign to a variable, or to an element or field of one";
                (fault("it is a value, not a variable").hint(hint), "a value")
            }
        };
        self.faults.push(fault, ["a variable, or a part of one", found]);
        target.ty = TypeId::UNKNOWN;
        target
    }
}
