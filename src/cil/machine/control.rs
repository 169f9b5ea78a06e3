//! Jumps, calls and returns.

use super::heap::{self, Value};
use super::image::Routine;
use super::state::{Call, Machine, Step, Stop, Trail};
use crate::cil::classes::{MethodId, Root};
use crate::cil::needs::Needed;
use crate::run::Limit;
use crate::source::limits;

/// The calls that may be in progress beyond the program's own: those of the runtime.
const RUNTIME_CALLS: usize = 16;

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn jump(&mut self, target: u32) -> Step {
        let goes_back = (target as usize) < self.next;
        self.next = target as usize;
        if goes_back { self.count_call_or_loop(self.image.routine_at(self.next)) } else { Ok(()) }
    }

    pub(super) fn switch(&mut self, table: u32) -> Step {
        let case = self.integer(0)?.cast_unsigned() as usize;
        self.discard(1);
        self.image.switches[table as usize].get(case).map_or(Ok(()), |&target| self.jump(target))
    }

    /// Only those in the program's own code count.
    fn count_call_or_loop(&mut self, routine: &Routine) -> Step {
        if routine.is_own {
            self.budget.calls_and_loops =
                self.budget.calls_and_loops.checked_sub(1).ok_or(self.budget.limit)?;
        }
        Ok(())
    }

    pub(super) fn call(&mut self, method: MethodId) -> Step {
        let routine = &self.image.routines[method as usize];
        if self.calls.len() >= limits::CALL_DEPTH + RUNTIME_CALLS {
            return Err(Limit::CallDepth.into());
        }
        heap::fits(size_of_val(&*self.stack) * 2)?;
        self.calls.push(Call { next: self.next as u32, base: self.base as u32, replaces: None });
        self.base = self.stack.len() - routine.arguments as usize;
        self.next = routine.start as usize;
        for &(at, narrow) in &routine.narrow_arguments {
            if let Value::Int(number) = &mut self.stack[self.base + at] {
                *number = narrow.narrow(*number);
            }
        }
        if !routine.locals.is_empty() {
            self.stack.extend_from_slice(&routine.locals);
            self.spend(size_of_val(&*routine.locals));
        }
        self.count_call_or_loop(routine)
    }

    pub(super) fn call_on(&mut self, method: MethodId, root: Option<Root>) -> Step {
        let routine = &self.image.routines[method as usize];
        let this = self.peek(routine.arguments as usize - 1);
        let class = self.class_of(this).ok();
        let Some(class) = class.filter(|&class| self.image.classes.extends(class, routine.class))
        else {
            return Err(self.wrong(this, Needed::Receiver));
        };
        self.call(root.and_then(|root| self.image.classes.dispatch(class, root)).unwrap_or(method))
    }

    pub(super) fn return_to_caller(&mut self, with_value: bool) -> Step {
        let Some(call) = self.calls.pop() else {
            return Err(Stop::Exit(if with_value { self.integer(0)? } else { 0 }));
        };
        if with_value {
            self.stack[self.base] = self.peek(0);
        }
        self.stack.truncate(self.base + usize::from(with_value));
        (self.next, self.base) = (call.next as usize, call.base as usize);
        if let Some(depth) = call.replaces {
            // The call of mscorlib starts again, with a string in place of the object.
            let argument = self.stack.len() - 2 - usize::from(depth);
            self.stack.swap_remove(argument);
            self.next -= 1;
        }
        Ok(())
    }

    /// Where the run met this limit.
    pub(super) fn trail(&self, limit: Limit) -> Trail {
        // The budget runs out between instructions, and any other limit is met within one.
        let mut at = self.next - usize::from(limit != self.budget.limit);
        let span_at = |address| self.image.line_at(address).and_then(|line| line.span);
        let mut trail = Trail { span: span_at(at), calls: Vec::new() };
        for call in self.calls.iter().rev() {
            let callee = self.image.routine_at(at).method.span;
            at = call.next as usize - 1;
            trail.extend(callee, span_at(at));
        }
        trail
    }
}
