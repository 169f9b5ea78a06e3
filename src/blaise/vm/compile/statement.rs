//! Statements and conditions.

use super::operand::Operand;
use super::{Compiler, NEWLINE};
use crate::blaise::tree::{
    Action, Expr, ExprKind, Link, Operator, Role, Statement, StatementKind, TypeId,
};
use crate::blaise::vm::instruction::{Instruction, Note, Register};
use crate::blaise::vm::value::Value;
use crate::run::{Arithmetic, Comparison};
use crate::source::Span;

impl<'a> Compiler<'a> {
    /// With `returns`, the statements are the routine's last, and every way through them returns.
    pub(super) fn statements(&mut self, statements: &'a [Statement], returns: bool) {
        let mut has_returned = false;
        for (position, statement) in statements.iter().enumerate() {
            let is_last = returns && position + 1 == statements.len() && !self.mode.by_name;
            // A procedure call is traced as a call.
            let is_traced = !matches!(statement.kind, StatementKind::Call(_));
            if is_traced {
                self.trace_start(statement.span);
            }
            match &statement.kind {
                StatementKind::While { condition, body } => {
                    // The test stands last, so that a turn takes one jump.
                    let entry = self.jump();
                    self.statements(body, false);
                    self.land(entry);
                    let again = self.jump_if(condition, true);
                    self.code.instructions[again].aim(entry as u32 + 1);
                    self.fuse_count(again);
                }
                StatementKind::If { arms, otherwise } => {
                    self.conditional(arms, otherwise, is_last);
                    has_returned = is_last;
                }
                _ => has_returned = self.simple(statement, is_last),
            }
            if is_traced {
                self.trace_end(None);
            }
        }
        if returns && !has_returned {
            self.finish();
        }
    }

    /// Lets the addition that ends a loop's body make the test as well. The test itself stays, for
    /// the jumps that lead to it.
    #[inline(never)]
    fn fuse_count(&mut self, test: usize) {
        use Instruction::*;
        let [.., last, test] = &mut self.code.instructions[..=test] else { return };
        let AddInt(counter, from, by) = *last else { return };
        *last = match *test {
            _ if counter != from => return,
            IfLess(a, limit, target) if a == counter => CountTo { counter, by, limit, target },
            IfLessInt(a, limit, target) if a == counter => {
                CountToInt { counter, by, limit, target }
            }
            _ => return,
        };
    }

    fn conditional(
        &mut self,
        arms: &'a [(Expr, Vec<Statement>)],
        otherwise: &'a [Statement],
        returns: bool,
    ) {
        let mut exits = Vec::new();
        for (position, (condition, body)) in arms.iter().enumerate() {
            let next = self.jump_if(condition, false);
            self.statements(body, returns);
            if !returns && (position + 1 < arms.len() || !otherwise.is_empty()) {
                exits.push(self.jump());
            }
            self.land(next);
        }
        self.statements(otherwise, returns);
        for exit in exits {
            self.land(exit);
        }
    }

    /// A statement that holds no other. Says whether it returns, as it may if it is the last.
    #[inline(never)]
    fn simple(&mut self, statement: &'a Statement, is_last: bool) -> bool {
        let (step, free) = (self.open_step(), self.free);
        let mut returns = false;
        match &statement.kind {
            StatementKind::Assign { target, value } => {
                returns = is_last
                    && matches!(target.kind, ExprKind::Name(v) if self.tree[v].role == Role::Result);
                if returns {
                    let is_copied = self.tree[value.ty].is_aggregate();
                    let value = if is_copied { self.push(value) } else { self.value(value) };
                    self.emit(Instruction::Return(value));
                } else {
                    self.assign(target, Some(value));
                }
            }
            StatementKind::Call(call) => _ = self.value(call),
            StatementKind::Write { items, line } => self.write(items, *line, statement.span),
            StatementKind::Read { targets, line } => {
                for target in targets {
                    self.assign(target, None);
                }
                if *line {
                    self.emit(Instruction::DropLine);
                }
            }
            StatementKind::While { .. } | StatementKind::If { .. } => unreachable!("not simple"),
        }
        self.close_step(step);
        self.free = free;
        returns
    }

    fn write(&mut self, items: &'a [Expr], line: bool, span: Span) {
        let free = self.free;
        for item in items {
            let value = self.value(item);
            self.span = item.span;
            self.emit(Instruction::Write(value, item.ty));
            self.free = free;
        }
        if line {
            let newline = self.take();
            self.span = span;
            self.emit(Instruction::Constant(newline, Value::text(NEWLINE)));
            self.emit(Instruction::Write(newline, TypeId::STRING));
        }
    }

    /// Assigns a value, or with none the next token of the input.
    fn assign(&mut self, target: &'a Expr, value: Option<&'a Expr>) {
        let (root, links) = target.as_chain();
        let ExprKind::Name(variable) = root.kind else {
            unreachable!("a place starts with a name")
        };
        let scratch = self.take();
        self.span = root.span;
        self.work += 1;
        let place = self.name(variable, true, scratch);
        let mut place = self.links(place, root, links, scratch, scratch);
        if !value.is_some_and(|value| !self.mode.by_name && is_quiet(value)) {
            place = self.checked(place, scratch);
        }

        let inner = self.take();
        let to = match place {
            Operand::Register(variable) if !self.tree[target.ty].is_aggregate() => variable,
            _ => inner,
        };
        let from = if let Some(value) = value {
            let value = self.operand(value, inner, to);
            self.fetch(value, to)
        } else {
            self.span = target.span;
            self.emit(Instruction::Read(to, target.ty));
            to
        };
        self.store(place, scratch, from, target.ty);
        self.span = root.span;
        self.note(Note::Assigned(variable));
        self.free = scratch;
    }

    pub(super) fn jump(&mut self) -> usize {
        self.emit(Instruction::Jump(0));
        self.code.instructions.len() - 1
    }

    /// Points a jump at the next instruction.
    pub(super) fn land(&mut self, jump: usize) {
        let here = self.here();
        self.code.instructions[jump].aim(here);
    }

    /// A jump, still to be aimed, that is taken if the condition has the value `wanted`.
    #[inline(never)]
    fn jump_if(&mut self, mut condition: &'a Expr, mut wanted: bool) -> usize {
        let (step, scratch) = (self.open_step(), self.take());
        while let ExprKind::Not(operand) = &condition.kind {
            (condition, wanted) = (operand, !wanted);
        }
        let (first, links) = condition.as_chain();
        let (left, operator, right) = match links {
            [
                before @ ..,
                Link { action: Action::Binary(Operator::Comparison(operator), right), .. },
            ] if right.ty == TypeId::INTEGER => {
                let left = self.chain(first, before, scratch, scratch);
                let (left, inner) = (self.settle(left, scratch), self.take());
                let right = match self.operand(right, inner, inner) {
                    constant @ Operand::Constant(_) => constant,
                    other => Operand::Register(self.fetch(other, inner)),
                };
                (left, *operator, right)
            }
            _ => (self.value(condition), Comparison::NotEqual, Operand::Constant(false.into())),
        };
        self.emit(branch(left, if wanted { operator } else { opposite(operator) }, right));
        self.close_step(step);
        self.free = scratch;
        self.code.instructions.len() - 1
    }
}

/// Whether an expression plainly neither fails nor has an effect, so that a check may wait for it.
fn is_quiet(expr: &Expr) -> bool {
    let is_atom = |expr: &Expr| {
        matches!(
            expr.kind,
            ExprKind::Int(_) | ExprKind::Bool(_) | ExprKind::Text(_) | ExprKind::Name(_)
        )
    };
    let (first, links) = expr.as_chain();
    is_atom(first)
        && links.iter().all(|link| match &link.action {
            Action::Binary(
                Operator::Arithmetic(Arithmetic::Divide | Arithmetic::Remainder),
                by,
            ) => {
                matches!(by.kind, ExprKind::Int(1..))
            }
            Action::Binary(_, right) => is_atom(right),
            Action::Field(_) => true,
            Action::Call(_) | Action::Index(_) | Action::Member(_) => false,
        })
}

fn opposite(operator: Comparison) -> Comparison {
    match operator {
        Comparison::Equal => Comparison::NotEqual,
        Comparison::NotEqual => Comparison::Equal,
        Comparison::Less => Comparison::GreaterOrEqual,
        Comparison::LessOrEqual => Comparison::Greater,
        Comparison::Greater => Comparison::LessOrEqual,
        Comparison::GreaterOrEqual => Comparison::Less,
    }
}

/// The jump on a comparison, whose right operand is a register or a constant.
fn branch(a: Register, operator: Comparison, right: Operand) -> Instruction {
    use Instruction::*;
    match (operator, right) {
        (Comparison::Equal, Operand::Register(b)) => IfEqual(a, b, 0),
        (Comparison::NotEqual, Operand::Register(b)) => IfNotEqual(a, b, 0),
        (Comparison::Less, Operand::Register(b)) => IfLess(a, b, 0),
        (Comparison::LessOrEqual, Operand::Register(b)) => IfLessOrEqual(a, b, 0),
        (Comparison::Greater, Operand::Register(b)) => IfLess(b, a, 0),
        (Comparison::GreaterOrEqual, Operand::Register(b)) => IfLessOrEqual(b, a, 0),
        (Comparison::Equal, Operand::Constant(b)) => IfEqualInt(a, b.int(), 0),
        (Comparison::NotEqual, Operand::Constant(b)) => IfNotEqualInt(a, b.int(), 0),
        (Comparison::Less, Operand::Constant(b)) => IfLessInt(a, b.int(), 0),
        (Comparison::LessOrEqual, Operand::Constant(b)) => IfLessOrEqualInt(a, b.int(), 0),
        (Comparison::Greater, Operand::Constant(b)) => IfGreaterInt(a, b.int(), 0),
        (Comparison::GreaterOrEqual, Operand::Constant(b)) => IfGreaterOrEqualInt(a, b.int(), 0),
        _ => unreachable!("the operand has been fetched"),
    }
}
