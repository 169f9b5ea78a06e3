//! Calls, `new`, and the members of objects.

use super::Compiler;
use super::operand::Operand;
use crate::blaise::failure::Unset;
use crate::blaise::tree::{Action, Expr, Link, RoutineId, TypeId};
use crate::blaise::vm::instruction::{Instruction, Register};
use crate::source::Span;

impl<'a> Compiler<'a> {
    /// Notes the start of each call in a chain. They all start with the chain, the last outermost.
    pub(super) fn trace_calls(&mut self, links: &'a [Link]) {
        for link in links.iter().rev().filter(|link| matches!(link.action, Action::Call(_))) {
            self.trace_start(link.span);
        }
    }

    pub(super) fn call(
        &mut self,
        callee: Operand,
        callee_span: Span,
        arguments: &'a [Expr],
        link: &Link,
        base: Register,
    ) -> Operand {
        let known = self.callee(callee, base);
        for argument in arguments {
            self.push(argument);
        }
        self.span = link.span;
        self.invoke(known, (Unset::Routine, callee_span), link.ty, base)
    }

    pub(super) fn new_object(&mut self, class: &'a Expr, new: &'a Expr, base: Register) -> Operand {
        self.trace_start(new.span);
        let callee = self.operand(class, base, base);
        let known = self.callee(callee, base);
        self.span = new.span;
        self.invoke(known, (Unset::Class, class.span), new.ty, base)
    }

    /// Puts in `base` what the callee closes over, and returns its routine if that is known now.
    fn callee(&mut self, callee: Operand, base: Register) -> Option<RoutineId> {
        let known = if let Operand::Code { routine, over } = callee {
            if let Some(frame) = self.frame(over, base) {
                self.load(Operand::Register(frame), base);
            }
            Some(routine)
        } else {
            self.load(callee, base);
            None
        };
        self.keep(base);
        known
    }

    fn invoke(
        &mut self,
        known: Option<RoutineId>,
        unset: (Unset, Span),
        result: TypeId,
        base: Register,
    ) -> Operand {
        let at = self.code.instructions.len();
        if let Some(routine) = known {
            self.calls.push((at, routine));
            self.emit(Instruction::Call { base, start: 0 });
        } else {
            self.code.unset.insert(at, unset);
            self.emit(Instruction::CallClosure { base });
        }
        self.keep(base);
        self.trace_end((result != TypeId::NOTHING).then_some((base, result)));
        Operand::Register(base)
    }

    pub(super) fn member(
        &mut self,
        object: Operand,
        object_span: Span,
        position: usize,
        scratch: Register,
        to: Register,
    ) -> Operand {
        // The class of `self` is known, and so are its methods.
        if let Operand::Code { routine: class, over } = object {
            return Operand::Code { routine: self.tree[class].routines[position], over };
        }
        let object = self.settle(object, scratch);
        self.code.unset.insert(self.code.instructions.len(), (Unset::Object, object_span));
        self.emit(Instruction::Member { to, object, position: position as u32 });
        Operand::Register(to)
    }
}
