//! The state of a run, and all that the inner loop leaves undone: strings, input and output, making
//! room, and errors.

use super::heap::{GLOBALS, Heap, Request};
use super::instruction::{Code, Instruction, Register, WINDOW};
use super::value::Value;
use super::watch::{Moment, Watcher};
use crate::blaise::failure;
use crate::blaise::input::Tokens;
use crate::blaise::tree::{Tree, TypeId};
use crate::run::{Arithmetic, Calls, Console, Failure, Limit, Outcome, Run, Whereabouts};
use crate::source::{Span, limits, words};

/// The bytes of strings that count as one step to join, compare, read or write.
const BYTES_PER_STEP: usize = 1_024;

/// The words by which the stack grows beyond need.
const STACK_SLACK: usize = 1_024;

pub(crate) struct Machine<'a> {
    pub code: &'a Code,
    /// The next instruction.
    pub pc: usize,
    /// The registers of the calls in progress. Those of the innermost start at `base`.
    pub stack: Vec<Value>,
    pub base: usize,
    pub callers: Vec<Caller>,
    pub heap: Heap,
    /// The steps that are left.
    pub fuel: u64,
    pub wrapped: bool,
    steps: u64,
    tree: &'a Tree,
    watcher: Watcher<'a>,
    tokens: Tokens,
    console: &'a mut dyn Console,
}

/// Where a call returns to.
#[derive(Clone, Copy)]
pub(crate) struct Caller {
    pub pc: u32,
    pub base: u32,
}

impl<'a> Machine<'a> {
    pub(crate) fn new(
        tree: &'a Tree,
        code: &'a Code,
        watcher: Watcher<'a>,
        steps: Option<u64>,
        console: &'a mut dyn Console,
    ) -> Self {
        let mut stack = vec![Value::ZERO; WINDOW + STACK_SLACK];
        stack[0] = GLOBALS;
        let steps = steps.unwrap_or(u64::MAX);
        Self {
            code,
            pc: code.entries[0].start as usize,
            stack,
            base: 0,
            callers: Vec::new(),
            heap: Heap::new(code.literals.clone(), code.globals),
            fuel: steps,
            wrapped: false,
            steps,
            tree,
            watcher,
            tokens: Tokens::default(),
            console,
        }
    }

    /// The run that ends here, with this outcome.
    pub(crate) fn finish(self, mut outcome: Outcome) -> Run {
        if let Outcome::Error(failure) = &mut outcome {
            failure.calls = self.calls();
        }
        let stopped = matches!(outcome, Outcome::Limit(_))
            .then(|| Whereabouts { span: self.code.origins[self.pc].span, calls: self.calls() });
        Run { outcome, wrapped: self.wrapped, stopped, status: 0 }
    }

    /// Deals with the instruction at which the inner loop stopped. An `Err` ends the run.
    pub(crate) fn resolve(&mut self) -> Result<(), Outcome> {
        use Instruction::*;
        let span = self.code.origins[self.pc].span;
        match self.code.instructions[self.pc] {
            Concatenate(to, a, b) => self.concatenate(to, a, b)?,
            TextEqual(to, a, b) => {
                let (a, b) = (self.heap.text(self.get(a)), self.heap.text(self.get(b)));
                let (equal, bytes) = (a == b, a.len().min(b.len()));
                self.set(to, equal.into());
                self.charge(bytes / BYTES_PER_STEP)?;
            }
            Write(from, ty) => self.write(self.get(from), ty, span)?,
            Read(to, ty) => self.read(to, ty, span)?,
            DropLine => self.tokens.drop_line(self.console),
            Note(note) => {
                let call = self.callers.last().map(|caller| caller.pc as usize - 1);
                let call = call.map(|call| self.code.origins[call].span);
                let (stack, heap, base) = (&mut self.stack[..], &mut self.heap, self.base);
                let moment = Moment { stack, base, heap, span, call };
                let work = self.watcher.note(&self.code.notes[note as usize], moment)?;
                self.charge(work)?;
            }

            // These are tried again once they have room.
            Allocate { to, size } => {
                self.set(to, Value::ZERO);
                return self.collect(Request::Block { words: size });
            }
            CallClosure { base } if self.get(base).routine().is_none() => return Err(self.unset()),
            Call { base, .. } | CallClosure { base } => return self.grow_stack(base),

            Return(_) => return Err(Outcome::Finished),
            Step(steps) => self.charge(steps as usize)?,
            Member { .. } => return Err(self.unset()),
            LoadElement { index, length, .. }
            | StoreElement { index, length, .. }
            | LoadGlobalElement { index, length, .. }
            | StoreGlobalElement { index, length, .. }
            | Element { index, length, .. } => {
                return Err(Outcome::Error(failure::index(self.get(index).int(), length, span)));
            }
            Divide(_, a, b) | Remainder(_, a, b) => self.divide(a, self.get(b).int(), span)?,
            DivideInt(_, a, b) | RemainderInt(_, a, b) => self.divide(a, b, span)?,
            other => unreachable!("{other:?} always succeeds"),
        }
        self.pc += 1;
        Ok(())
    }

    fn get(&self, register: Register) -> Value {
        self.stack[self.base + usize::from(register)]
    }

    fn set(&mut self, register: Register, value: Value) {
        self.stack[self.base + usize::from(register)] = value;
    }

    fn charge(&mut self, steps: usize) -> Result<(), Outcome> {
        let left = self.fuel.checked_sub(steps as u64);
        self.fuel = left.ok_or(Outcome::Limit(Limit::Steps(self.steps)))?;
        Ok(())
    }

    fn divide(&self, dividend: Register, divisor: i32, span: Span) -> Result<(), Outcome> {
        let quotient = Arithmetic::Divide.apply(self.get(dividend).int(), divisor);
        quotient.map(drop).map_err(|kind| Outcome::Error(Failure::arithmetic(kind, span)))
    }

    fn unset(&self) -> Outcome {
        let (unset, span) = self.code.unset[&self.pc];
        Outcome::Error(failure::unset(unset, span))
    }

    fn concatenate(&mut self, to: Register, a: Register, b: Register) -> Result<(), Outcome> {
        self.room_for_text(self.heap.text(self.get(a)).len() + self.heap.text(self.get(b)).len())?;
        let joined = [self.heap.text(self.get(a)), self.heap.text(self.get(b))].concat();
        let joined = self.heap.add_text(joined);
        self.set(to, joined);
        Ok(())
    }

    fn write(&mut self, value: Value, ty: TypeId, span: Span) -> Result<(), Outcome> {
        let text = match ty {
            TypeId::INTEGER => &value.int().to_string(),
            TypeId::BOOL if value == Value::ZERO => "false",
            TypeId::BOOL => "true",
            _ => self.heap.text(value),
        };
        self.console.write(text).map_err(Outcome::Limit)?;
        self.watcher.output(span, text)?;
        self.charge(text.len() / BYTES_PER_STEP)
    }

    fn read(&mut self, to: Register, ty: TypeId, span: Span) -> Result<(), Outcome> {
        let token = self.tokens.next(self.console).map(str::to_owned);
        let value = match (ty, &token) {
            (_, None) => None,
            (TypeId::INTEGER, Some(token)) => token.parse::<i32>().ok().map(Value::from),
            (TypeId::BOOL, Some(token)) => token.parse::<bool>().ok().map(Value::from),
            (_, Some(token)) => {
                self.room_for_text(token.len())?;
                Some(self.heap.add_text(token.clone()))
            }
        };
        let refused = || Outcome::Error(failure::input(ty, token.as_deref(), span));
        self.set(to, value.ok_or_else(refused)?);
        Ok(())
    }

    fn room_for_text(&mut self, bytes: usize) -> Result<(), Outcome> {
        if !self.heap.has_text_room(bytes) {
            self.collect(Request::Text { bytes })?;
        }
        self.charge(bytes / BYTES_PER_STEP)
    }

    fn collect(&mut self, request: Request) -> Result<(), Outcome> {
        // The registers above the live ones would keep addresses that no longer hold.
        let live = self.base + self.code.origins[self.pc].live;
        let touched = self.stack.len() - WINDOW + self.code.registers;
        self.stack[live..touched].fill(Value::ZERO);
        self.stack.truncate(self.base + WINDOW + STACK_SLACK);
        self.heap.collect(&mut self.stack[..live], request).map_err(Outcome::Limit)
    }

    fn grow_stack(&mut self, base: Register) -> Result<(), Outcome> {
        let needed = self.base + usize::from(base);
        if self.callers.len() >= limits::CALL_DEPTH {
            return Err(Outcome::Limit(Limit::CallDepth));
        }
        let length = needed + WINDOW + STACK_SLACK;
        if length > self.stack.capacity() {
            // The stack counts as data, so it is weighed with the heap each time that it moves.
            self.collect(Request::Block { words: 0 })?;
            self.stack.reserve_exact(length + length / 4 - self.stack.len());
        }
        self.stack.resize(length, Value::ZERO);
        Ok(())
    }

    fn calls(&self) -> Calls {
        let sites = self.callers.iter().rev().map(|caller| caller.pc as usize - 1);
        let insides = std::iter::once(self.pc).chain(sites.clone());
        let call = |(inside, site): (usize, usize)| {
            let name = &self.tree[self.code.origins[inside].routine].name.text;
            (words::shorten(name, 60), self.code.origins[site].span)
        };
        insides.zip(sites).map(call).collect()
    }
}
