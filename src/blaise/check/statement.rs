//! The rules for statements.

use super::{Checker, Position};
use crate::blaise::faults::mismatch;
use crate::blaise::syntax;
use crate::blaise::tree::{Action, Expr, ExprKind, Role, Statement, StatementKind, TypeId};
use crate::locale::{Argument, Prose, message};
use crate::source::{Diagnostic, Fault};

#[derive(Clone, Copy)]
enum Transfer {
    Write,
    Read,
}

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
                    StatementKind::Write { items: self.items(items, Transfer::Write), line }
                }
                &syntax::StatementKind::Read { ref targets, line } => {
                    StatementKind::Read { targets: self.items(targets, Transfer::Read), line }
                }
            };
            checked.push(Statement { kind, span: statement.span });
        }
        checked
    }

    #[inline(never)]
    fn condition(&mut self, condition: &syntax::Expr) -> Expr {
        let condition = self.value(condition);
        self.require(TypeId::BOOL, condition.ty, condition.span, Position::Condition);
        condition
    }

    #[inline(never)]
    fn assignment(&mut self, target: &syntax::Expr, value: &syntax::Expr) -> StatementKind {
        let (target, value) = (self.place(target), self.value(value));
        self.require(target.ty, value.ty, value.span, Position::ValueFor(target.span));
        StatementKind::Assign { target, value }
    }

    #[inline(never)]
    fn procedure_call(&mut self, call: &syntax::Expr) -> StatementKind {
        let call = self.expression(call);
        if !matches!(call.ty, TypeId::NOTHING | TypeId::UNKNOWN) {
            let message = message!(blaise_unused_result, call = self.quote(call.span));
            let premise = mismatch(
                message!(blaise_procedure_call_found),
                message!(blaise_function_call_found),
            );
            self.faults.report(call.span, message, message!(blaise_unused_result_hint), premise);
        }
        StatementKind::Call(call)
    }

    /// What is written or read.
    #[inline(never)]
    fn items(&mut self, items: &[syntax::Expr], transfer: Transfer) -> Vec<Expr> {
        let mut checked = Vec::new();
        for item in items {
            let item = match transfer {
                Transfer::Write => self.value(item),
                Transfer::Read => self.place(item),
            };
            if !matches!(item.ty, TypeId::INTEGER | TypeId::STRING | TypeId::BOOL | TypeId::UNKNOWN)
            {
                let ty = self.tree.types.show(item.ty);
                let message = match transfer {
                    Transfer::Write => message!(blaise_unwritable, ty = &ty),
                    Transfer::Read => message!(blaise_unreadable, ty = &ty),
                };
                let simple = Prose::any_of(["Integer", "String", "Bool"].map(Prose::code_of));
                let hint = message!(blaise_simple_types_hint, types = simple.clone());
                self.faults.report(item.span, message, hint, mismatch(simple, Prose::code_of(ty)));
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
        let written = self.quote(target.span);
        let fault = |message| Diagnostic::new(Fault::Type, target.span, message);
        let (fault, found) = match (&first.kind, obstacle) {
            (&ExprKind::Name(variable), None) => {
                let variable = &self.tree[variable];
                let (role, hint) = match variable.role {
                    Role::Variable | Role::Result => return target,
                    Role::Parameter => ("parameter", message!(blaise_fixed_parameter_hint)),
                    Role::Constant => ("constant", message!(blaise_fixed_constant_hint)),
                    Role::This => ("self", message!(blaise_fixed_self_hint)),
                    Role::Routine(_) => ("routine", message!(blaise_result_hint)),
                };
                let role = Argument::Variant(role);
                let found = message!(blaise_fixed_name_found, role = role.clone());
                let message = if links.is_empty() {
                    message!(blaise_fixed_name, role, target = written)
                } else {
                    message!(
                        blaise_fixed_part,
                        role,
                        target = written,
                        name = self.quote(first.span)
                    )
                };
                let fault =
                    fault(message).related(variable.name.span, message!(blaise_declared_here));
                (fault.hint(hint), found)
            }
            (_, Some(Action::Member(_))) => {
                let fault = fault(message!(blaise_fixed_member, target = written));
                (fault.hint(message!(blaise_fixed_member_hint)), message!(blaise_member_found))
            }
            _ => {
                let fault = fault(message!(blaise_fixed_value, target = written));
                (fault.hint(message!(blaise_fixed_value_hint)), message!(blaise_value_wanted))
            }
        };
        self.faults.push(fault, mismatch(message!(blaise_variable_wanted), found));
        target.ty = TypeId::UNKNOWN;
        target
    }
}
