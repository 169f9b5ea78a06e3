//! Jumps, calls, returns and exceptions.

use std::rc::Rc;

use super::classes::{ClassId, MethodId};
use super::heap::{self, Object, Value};
use super::image::{Callee, Code, Routine};
use super::library::{self, EXCEPTION, INDEX, NULL_REFERENCE};
use super::{Machine, Step, Stop};
use crate::run::{ErrorKind, Limit};
use crate::source::{Span, limits};

/// The calls that may be in progress beyond the program's own: those of the runtime.
const RUNTIME_CALLS: usize = 16;

/// A call in progress: where its caller goes on, and where the caller's part of the stack starts.
#[derive(Clone, Copy)]
pub struct Call {
    next: u32,
    base: u32,
}

/// The last exception of a run.
#[derive(Clone, Debug)]
pub struct Exception {
    pub class: Rc<str>,
    /// The run-time error that it stands for.
    pub kind: Option<ErrorKind>,
    /// Whether `div` or `rem` threw it.
    pub by_division: bool,
    /// What its constructor was given.
    pub text: Option<Rc<str>>,
    /// The index that was out of range, and the length of the array.
    pub index: Option<(i32, usize)>,
    /// Where it was thrown, and the calls that it left.
    pub trail: Trail,
}

/// A place in a run. What happens in the runtime counts as happening in the runtime's caller.
#[derive(Clone, Debug)]
pub struct Trail {
    pub span: Option<Span>,
    /// The calls around it, innermost first: where each method is declared, and where it was called.
    pub calls: Vec<(Span, Span)>,
}

impl Trail {
    fn extend(&mut self, callee: Option<Span>, site: Option<Span>) {
        self.span = self.span.or(site);
        self.calls.extend(callee.zip(site));
    }
}

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn jump(&mut self, target: u32) -> Step {
        let goes_back = (target as usize) < self.next;
        self.next = target as usize;
        if goes_back { self.take_turn(self.image.routine_at(self.next)) } else { Ok(()) }
    }

    /// Counts a call or a repetition in the program's own code.
    fn take_turn(&mut self, routine: &Routine) -> Step {
        if routine.is_own {
            self.budget.turns = self.budget.turns.checked_sub(1).ok_or(self.budget.limit)?;
        }
        Ok(())
    }

    pub(super) fn call(&mut self, method: MethodId) -> Step {
        let routine = &self.image.routines[method as usize];
        if routine.is_abstract {
            return Err(Stop::Needs("a method that is not abstract"));
        }
        if self.calls.len() >= limits::CALL_DEPTH + RUNTIME_CALLS {
            return Err(Limit::CallDepth.into());
        }
        heap::fits(size_of_val(&*self.stack) * 2)?;
        self.calls.push(Call { next: self.next as u32, base: self.base as u32 });
        self.base = self.stack.len() - routine.arguments as usize;
        self.next = routine.start as usize;
        if !routine.locals.is_empty() {
            self.stack.extend_from_slice(&routine.locals);
            self.spend(size_of_val(&*routine.locals));
        }
        self.take_turn(routine)
    }

    pub(super) fn call_on(&mut self, method: MethodId, root: Option<MethodId>) -> Step {
        let routine = &self.image.routines[method as usize];
        let this = self.peek(routine.arguments as usize - 1);
        let class = self.class_of(this).ok();
        let Some(class) = class.filter(|&class| self.image.classes.extends(class, routine.class))
        else {
            return Err(self.wrong(this, "an object of the method's class below its arguments"));
        };
        self.call(root.and_then(|root| self.image.classes.dispatch(class, root)).unwrap_or(method))
    }

    /// Puts a new object under the arguments twice: once for `this`, and once to stay.
    pub(super) fn construct(&mut self, class: ClassId, constructor: Callee) -> Step {
        self.collect_if_due()?;
        let object = self.allocate(Object::Instance(class, self.image.classes.fresh_fields(class)));
        let arguments = match constructor {
            Callee::Method(method) => self.image.routines[method as usize].arguments as usize,
            Callee::Library(_, count) => count.into(),
        };
        let first = self.stack.len() + 1 - arguments;
        self.stack.extend([object, object]);
        // Swaps beat `rotate_right` on the few arguments of a constructor.
        (first + 2..self.stack.len()).rev().for_each(|at| self.stack.swap(at, at - 2));
        match constructor {
            Callee::Method(method) => self.call(method),
            Callee::Library(builtin, _) => self.builtin(builtin, arguments),
        }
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
        Ok(())
    }

    /// What happens to an instruction that finds `found` where it needs something else.
    pub(super) fn wrong(&mut self, found: Value, wanted: &'static str) -> Stop {
        if found == Value::Null { self.raise(NULL_REFERENCE) } else { Stop::Needs(wanted) }
    }

    #[cold]
    pub(super) fn raise(&mut self, class: ClassId) -> Stop {
        let exception = self.allocate(Object::Instance(class, [Value::Null].into()));
        self.throw(exception)
    }

    pub(super) fn raise_index(&mut self, index: i32, length: usize) -> Stop {
        let stop = self.raise(INDEX);
        self.exception.iter_mut().for_each(|exception| exception.index = Some((index, length)));
        stop
    }

    pub(super) fn throw(&mut self, exception: Value) -> Stop {
        let classes = &self.image.classes;
        let (class, text) = match self.heap.get(exception) {
            Some(Object::Instance(class, fields)) if classes.extends(*class, EXCEPTION) => {
                (*class, fields[0])
            }
            _ => return self.wrong(exception, "an exception"),
        };
        let error = library::ERRORS.iter().find(|&&(_, known)| classes.extends(class, known));
        self.exception = Some(Exception {
            class: classes[class].name.clone(),
            kind: error.map(|&(kind, _)| kind),
            text: if let Some(Object::Text(text)) = self.heap.get(text) {
                Some(text.clone())
            } else {
                None
            },
            by_division: matches!(self.image.code[self.next - 1], Code::Arithmetic(_)),
            index: None,
            trail: Trail { span: self.span(), calls: Vec::new() },
        });
        Stop::Throw(exception, class)
    }

    /// Goes on in the nearest handler for this exception, or ends the run if there is none.
    pub(super) fn unwind(&mut self, exception: Value, class: ClassId) -> Step {
        let image = self.image;
        loop {
            let innermost = image.sites[self.next - 1].region;
            let regions = std::iter::successors(innermost, |&at| image.regions[at as usize].outer);
            for &(caught, handler) in regions.flat_map(|at| &image.regions[at as usize].handlers) {
                self.budget.instructions = self.budget.instructions.saturating_sub(1);
                if image.classes.extends(class, caught) {
                    self.stack.truncate(self.operands_start());
                    self.stack.push(exception);
                    self.next = handler as usize;
                    return self.collect_if_due();
                }
            }
            let callee = image.routine_at(self.next - 1).method.span;
            let call = self.calls.pop().ok_or(Stop::Uncaught)?;
            (self.next, self.base) = (call.next as usize, call.base as usize);
            if let (site, Some(record)) = (self.span(), &mut self.exception) {
                record.trail.extend(callee, site);
            }
        }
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

    /// The span of the instruction that is being executed.
    pub(super) fn span(&self) -> Option<Span> {
        self.image.line_at(self.next - 1)?.span
    }

    /// Where the operands of the instruction that is being executed start.
    pub(super) fn operands_start(&self) -> usize {
        self.base + self.image.routine_at(self.next - 1).variables()
    }
}
