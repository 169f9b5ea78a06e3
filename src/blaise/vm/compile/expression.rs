//! Expressions.
//!
//! Each has a `scratch` register, the last one taken, for what it has computed so far. Only its
//! last instruction writes to `to`, which may be a variable that the expression also reads.

use super::Compiler;
use super::operand::{Array, Operand};
use crate::blaise::tree::{Action, Expr, ExprKind, Link, Operator, Type, TypeId};
use crate::blaise::vm::instruction::{Instruction, Register};
use crate::blaise::vm::value::Value;
use crate::run::{Arithmetic, Comparison};
use crate::source::Span;

/// An expression nested deeper than this is compiled later and elsewhere, so that the compiler's own
/// stack stays small. Unit tests take that way often.
const DEEPEST_IN_LINE: usize = if cfg!(test) { 3 } else { 32 };

impl<'a> Compiler<'a> {
    /// Takes a register, and returns the one that holds the value: that one, or a variable's.
    pub(super) fn value(&mut self, expr: &'a Expr) -> Register {
        let scratch = self.take();
        let operand = self.operand(expr, scratch, scratch);
        let register = self.fetch(operand, scratch);
        self.keep(scratch);
        register
    }

    /// Takes a register, and puts in it a value that nothing will change.
    pub(super) fn push(&mut self, expr: &'a Expr) -> Register {
        let to = self.take();
        let operand = self.operand(expr, to, to);
        self.own(operand, expr, to);
        self.keep(to);
        to
    }

    /// Copies an array or record only if it is a variable or a part of one: parameters and constants
    /// never change, and the result of a literal or a call is new.
    fn own(&mut self, operand: Operand, expr: &'a Expr, to: Register) {
        let (first, links) = expr.as_chain();
        let can_change = matches!(first.kind, ExprKind::Name(name)
            if self.mode.by_name || self.tree[name].role.is_assignable());
        let is_new = links.iter().any(|link| matches!(link.action, Action::Call(_)));
        if is_new || !can_change || !self.tree[expr.ty].is_aggregate() {
            return self.load(operand, to);
        }
        let from = self.fetch(operand, to);
        let copy = if from == to { self.take() } else { to };
        self.allocate(copy, self.size(expr.ty));
        self.copy_words(copy, from, expr.ty);
        self.load(Operand::Register(copy), to);
    }

    pub(super) fn operand(&mut self, expr: &'a Expr, scratch: Register, to: Register) -> Operand {
        if self.depth == DEEPEST_IN_LINE {
            let jump = self.jump();
            self.detours.push((jump, expr, scratch));
            return Operand::Register(scratch);
        }
        let (first, links) = expr.as_chain();
        self.depth += 1;
        let operand = self.chain(first, links, scratch, to);
        self.depth -= 1;
        operand
    }

    /// Compiles the expressions that were put off. Each jumps back with its value.
    pub(super) fn take_detours(&mut self) {
        while let Some((jump, expr, to)) = self.detours.pop() {
            self.land(jump);
            self.keep(to);
            let step = self.open_step();
            let value = self.operand(expr, to, to);
            self.load(value, to);
            self.close_step(step);
            self.emit(Instruction::Jump(jump as u32 + 1));
        }
    }

    pub(super) fn chain(
        &mut self,
        first: &'a Expr,
        links: &'a [Link],
        scratch: Register,
        to: Register,
    ) -> Operand {
        self.trace_calls(links);
        let left = self.first(first, scratch, if links.is_empty() { to } else { scratch });
        self.links(left, first, links, scratch, to)
    }

    pub(super) fn links(
        &mut self,
        mut left: Operand,
        first: &'a Expr,
        links: &'a [Link],
        scratch: Register,
        last_to: Register,
    ) -> Operand {
        let mut before = (first.ty, first.span);
        for (position, link) in links.iter().enumerate() {
            let to = if position + 1 == links.len() { last_to } else { scratch };
            self.work += 1;
            left = match &link.action {
                Action::Binary(operator, right) => {
                    let left = self.settle(left, scratch);
                    let inner = self.take();
                    let value = self.operand(right, inner, inner);
                    self.binary(*operator, (left, value, inner), right.ty, to, link.span);
                    self.keep(scratch);
                    Operand::Register(to)
                }
                Action::Call(arguments) => self.call(left, before.1, arguments, link, scratch),
                Action::Index(index) => self.index(left, before.0, index, scratch),
                Action::Field(position) => {
                    let offset = self.offset(before.0, *position);
                    self.part(left, offset, link.ty, scratch)
                }
                Action::Member(position) => self.member(left, before.1, *position, scratch, to),
            };
            before = (link.ty, link.span);
        }
        left
    }

    /// Reads a value now, before what follows can change it.
    pub(super) fn settle(&mut self, operand: Operand, scratch: Register) -> Register {
        let register = self.fetch(operand, scratch);
        self.keep(scratch);
        register
    }

    fn first(&mut self, expr: &'a Expr, scratch: Register, to: Register) -> Operand {
        self.span = expr.span;
        self.work += 1;
        match &expr.kind {
            ExprKind::Int(number) => Operand::Constant((*number).into()),
            ExprKind::Bool(truth) => Operand::Constant((*truth).into()),
            ExprKind::Text(text) => {
                self.code.literals.push((**text).into());
                Operand::Constant(Value::text(self.code.literals.len() - 1))
            }
            ExprKind::Name(variable) => self.name(*variable, false, scratch),
            ExprKind::New(class) => self.new_object(class, expr, scratch),
            ExprKind::Negate(operand) => {
                self.emit(Instruction::Constant(scratch, Value::ZERO));
                let operand = self.value(operand);
                self.emit(Instruction::Subtract(to, scratch, operand));
                self.keep(scratch);
                Operand::Register(to)
            }
            ExprKind::Not(operand) => {
                let operand = self.value(operand);
                self.emit(Instruction::Not(to, operand));
                self.keep(scratch);
                Operand::Register(to)
            }
            ExprKind::Array(parts) | ExprKind::Record(parts) => {
                self.literal(parts, expr.ty, scratch)
            }
            ExprKind::Chain(..) | ExprKind::Unbound => unreachable!("no chain starts so"),
        }
    }

    fn literal(&mut self, parts: &'a [Expr], ty: TypeId, block: Register) -> Operand {
        self.allocate(block, self.size(ty));
        for (position, part) in parts.iter().enumerate() {
            let (from, scratch) = (self.value(part), self.take());
            let offset = self.offset(ty, position);
            let place = self.part(Operand::Register(block), offset, part.ty, scratch);
            self.store(place, scratch, from, part.ty);
            self.keep(block);
        }
        Operand::Register(block)
    }

    fn index(&mut self, whole: Operand, ty: TypeId, at: &'a Expr, scratch: Register) -> Operand {
        let Type::Array { length, element } = self.tree[ty] else { unreachable!("it is indexed") };
        if let ExprKind::Int(position @ 0..) = at.kind
            && position.unsigned_abs() < length
        {
            let offset = self.offset(ty, position as usize);
            return self.part(whole, offset, element, scratch);
        }
        if !self.tree[element].is_aggregate() {
            let array = match whole {
                Operand::Global(address) => Array::Global(address),
                _ => Array::Register(self.settle(whole, scratch)),
            };
            return Operand::Element { array, index: self.value(at), length, span: at.span };
        }
        let (array, index) = (self.settle(whole, scratch), self.value(at));
        self.span = at.span;
        self.emit(Instruction::Element {
            to: scratch,
            array,
            index,
            length,
            size: self.size(element),
        });
        self.keep(scratch);
        Operand::Register(scratch)
    }

    /// The operands are the left one, the right one, and the right one's scratch register.
    fn binary(
        &mut self,
        operator: Operator,
        (a, right, scratch): (Register, Operand, Register),
        operands: TypeId,
        to: Register,
        span: Span,
    ) {
        use Instruction::*;
        if let (Operator::Arithmetic(operator), Operand::Constant(b), TypeId::INTEGER) =
            (operator, right, operands)
        {
            let instruction = match operator {
                Arithmetic::Add => AddInt,
                Arithmetic::Subtract => SubtractInt,
                Arithmetic::Multiply => MultiplyInt,
                Arithmetic::Divide => DivideInt,
                Arithmetic::Remainder => RemainderInt,
            };
            self.span = span;
            return self.emit(instruction(to, a, b.int()));
        }
        let b = self.fetch(right, scratch);
        self.span = span;
        self.emit(match (operator, operands) {
            (Operator::Arithmetic(_), TypeId::STRING) => Concatenate(to, a, b),
            (Operator::Comparison(_), TypeId::STRING) => TextEqual(to, a, b),
            (Operator::Arithmetic(Arithmetic::Add), _) => Add(to, a, b),
            (Operator::Arithmetic(Arithmetic::Subtract), _) => Subtract(to, a, b),
            (Operator::Arithmetic(Arithmetic::Multiply), _) => Multiply(to, a, b),
            (Operator::Arithmetic(Arithmetic::Divide), _) => Divide(to, a, b),
            (Operator::Arithmetic(Arithmetic::Remainder), _) => Remainder(to, a, b),
            (Operator::Comparison(operator), _) => Compare(to, a, operator, b),
            (Operator::And, _) => And(to, a, b),
            (Operator::Or, _) => Or(to, a, b),
        });
        if (operator, operands) == (Operator::Comparison(Comparison::NotEqual), TypeId::STRING) {
            self.emit(Not(to, to));
        }
    }
}
