//! The state of a run, and the ways in which it can end.

use std::rc::Rc;

use super::heap::{self, Heap, Object, Value};
use super::image::Image;
use crate::cil::classes::RuntimeType;
use crate::cil::library::{self, ClassId};
use crate::cil::needs::Needed;
use crate::run::{Console, ErrorKind, Failure, Limit};
use crate::source::Span;

/// Making, copying or printing this many bytes counts as one instruction.
const BYTES_PER_INSTRUCTION: usize = 32;

pub(in crate::cil) struct Machine<'a> {
    pub(super) image: &'a Image<'a>,
    pub(super) console: &'a mut dyn Console,
    pub(super) budget: Budget,
    pub(super) heap: Heap,
    /// For each call in progress: its arguments, its locals, then its operands.
    pub(super) stack: Vec<Value>,
    pub(super) calls: Vec<Call>,
    pub(super) statics: Vec<Value>,
    /// The operands of `ldstr`, which are never garbage.
    pub(super) strings: Vec<Value>,
    /// How many objects are older than the program's own, whose numbers are shown from 1.
    pub(super) unnumbered: usize,
    /// The address of the next instruction.
    pub(super) next: usize,
    /// Where the current call's part of `stack` starts.
    pub(super) base: usize,
    pub(super) exception: Option<Exception>,
    /// The exceptions whose handlers may throw them again, each after the place of its `reason`.
    pub(super) suspended: Vec<(usize, Exception)>,
    /// How many boxes were made.
    pub(super) boxes: u64,
    /// The last line written to `Console::Error`.
    pub(super) complaint: Option<Rc<str>>,
    pub(in crate::cil) wrapped: bool,
}

/// A call in progress.
#[derive(Clone, Copy)]
pub(super) struct Call {
    /// Where its caller goes on, and where the caller's part of the stack starts.
    pub(super) next: u32,
    pub(super) base: u32,
    /// For a `ToString` that mscorlib calls, the depth of the argument that the result replaces.
    pub(super) replaces: Option<u8>,
}

/// The last exception of a run.
#[derive(Clone, Debug)]
pub(in crate::cil) struct Exception {
    pub(in crate::cil) class: Rc<str>,
    /// The run-time error that it stands for.
    pub(in crate::cil) kind: Option<ErrorKind>,
    /// Whether `div` or `rem` threw it.
    pub(in crate::cil) by_division: bool,
    /// What its constructor was given.
    pub(in crate::cil) text: Option<Rc<str>>,
    /// The index that was out of range, and the length of the array.
    pub(in crate::cil) index: Option<(i32, usize)>,
    /// Where it was thrown, and the calls that it left.
    pub(in crate::cil) trail: Trail,
}

/// A place in a run. What happens in the runtime counts as happening in the runtime's caller.
#[derive(Clone, Debug)]
pub(in crate::cil) struct Trail {
    pub(in crate::cil) span: Option<Span>,
    /// The calls around it, innermost first: where each method is declared, and where it was called.
    pub(in crate::cil) calls: Vec<(Span, Span)>,
}

impl Trail {
    pub(super) fn extend(&mut self, callee: Option<Span>, site: Option<Span>) {
        self.span = self.span.or(site);
        self.calls.extend(callee.zip(site));
    }
}

/// How long a run may go on. It ends with `limit` when either count runs out.
#[derive(Clone, Copy)]
pub(in crate::cil) struct Budget {
    pub(in crate::cil) instructions: u64,
    /// Calls and backward jumps, outside the runtime.
    pub(in crate::cil) calls_and_loops: u64,
    pub(in crate::cil) limit: Limit,
}

/// How a run ends.
pub(in crate::cil) enum Ending {
    Finished,
    /// A bare list left this value.
    Value(String),
    /// The program ended itself with this status, which is not 0.
    Exit(i32),
    /// Nothing caught it, or the runtime of a compiled program reported it.
    Exception(Exception),
    Fault(Failure),
    Limit(Limit, Trail),
}

/// Why an instruction is not simply followed by the next.
pub(super) enum Stop {
    Throw(Value, ClassId),
    Uncaught,
    /// The operands are not these.
    Needs(Needed),
    /// The variable at this position has no value.
    Unset(usize),
    Finish,
    Exit(i32),
    Limit(Limit),
}

pub(super) type Step<T = ()> = Result<T, Stop>;

impl From<Limit> for Stop {
    fn from(limit: Limit) -> Self {
        Stop::Limit(limit)
    }
}

impl<'a> Machine<'a> {
    pub(in crate::cil) fn new(
        image: &'a Image<'a>,
        budget: Budget,
        console: &'a mut dyn Console,
    ) -> Self {
        let mut heap = Heap::default();
        let strings =
            image.strings.iter().map(|text| heap.add(Object::Text(text.clone()))).collect();
        let entry = &image.routines[image.entry as usize];
        let command_line = (0..entry.arguments)
            .map(|_| heap.add(Object::Array(RuntimeType::of(library::STRING), [].into())));
        Machine {
            image,
            console,
            budget,
            stack: command_line.chain(entry.locals.iter().copied()).collect(),
            heap,
            calls: Vec::new(),
            statics: image.classes.statics.iter().map(Value::zero).collect(),
            unnumbered: image.strings.len(),
            strings,
            next: entry.start as usize,
            base: 0,
            exception: None,
            suspended: Vec::new(),
            boxes: 0,
            complaint: None,
            wrapped: false,
        }
    }

    #[inline(always)]
    pub(super) fn peek(&self, depth: usize) -> Value {
        self.stack[self.stack.len() - 1 - depth]
    }

    #[inline(always)]
    pub(super) fn integer(&self, depth: usize) -> Step<i32> {
        if let Value::Int(number) = self.peek(depth) {
            Ok(number)
        } else {
            Err(Stop::Needs(Needed::Integer))
        }
    }

    #[inline(always)]
    pub(super) fn discard(&mut self, count: usize) {
        self.stack.truncate(self.stack.len() - count);
    }

    #[inline(always)]
    pub(super) fn replace(&mut self, count: usize, result: Value) {
        let at = self.stack.len() - count;
        self.stack[at] = result;
        self.stack.truncate(at + 1);
    }

    /// The span of the instruction that is being executed.
    pub(super) fn span(&self) -> Option<Span> {
        self.image.line_at(self.next - 1)?.span
    }

    /// Where the operands of the instruction that is being executed start.
    pub(super) fn operands_start(&self) -> usize {
        self.base + self.image.routine_at(self.next - 1).variables()
    }

    pub(super) fn spend(&mut self, bytes: usize) {
        let instructions = (bytes / BYTES_PER_INSTRUCTION) as u64;
        self.budget.instructions = self.budget.instructions.saturating_sub(instructions);
    }

    pub(super) fn allocate(&mut self, object: Object) -> Value {
        let before = self.heap.bytes();
        let reference = self.heap.add(object);
        self.spend((self.heap.bytes() - before).saturating_sub(heap::OBJECT_BYTES));
        reference
    }

    /// Call it only when every value in use is on the stack.
    pub(super) fn collect_if_due(&mut self) -> Step {
        if self.heap.wants_collection(size_of_val(&*self.stack)) {
            self.heap.collect([&self.stack, &self.statics, &self.strings])?;
        }
        Ok(())
    }
}
