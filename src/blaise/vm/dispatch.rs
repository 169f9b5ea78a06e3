//! The inner loop.

use std::hint::cold_path;

use super::heap::allocate;
use super::instruction::{FRAME, Instruction, WINDOW};
use super::layout::LINK;
use super::machine::{Caller, Machine};
use super::value::Value;
use crate::run::{Arithmetic, Comparison, Run};
use crate::source::limits;

fn window(stack: &mut [Value], base: usize) -> Option<&mut [Value; WINDOW]> {
    stack.get_mut(base..)?.first_chunk_mut()
}

impl Machine<'_> {
    pub(crate) fn run(mut self) -> Run {
        loop {
            self.dispatch();
            if let Err(outcome) = self.resolve() {
                return self.finish(outcome);
            }
        }
    }

    /// Runs up to the first instruction that fails, lacks room, or needs more than registers and
    /// blocks. That one is left undone, so this loop has no error paths and makes few calls.
    #[inline(never)]
    pub(crate) fn dispatch(&mut self) {
        use Instruction::*;
        let (instructions, words) = (&self.code.instructions[..], &mut self.heap.words[..]);
        let mut pc = self.pc;
        let Some(mut registers) = window(&mut self.stack, self.base) else { return };

        macro_rules! r {
            ($register:expr) => {
                registers[usize::from($register)]
            };
        }
        macro_rules! or_stop {
            ($option:expr) => {
                match $option {
                    Some(value) => value,
                    None => {
                        cold_path();
                        self.pc = pc - 1;
                        return;
                    }
                }
            };
        }
        macro_rules! arithmetic {
            ($operator:ident, $to:expr, $left:expr, $right:expr) => {{
                let (number, wrapped) =
                    or_stop!(Arithmetic::$operator.apply(r!($left).int(), $right).ok());
                if wrapped {
                    cold_path();
                    self.wrapped = true;
                }
                r!($to) = number.into();
            }};
        }
        // Unless one way is marked cold this becomes a conditional move, which stalls the next fetch.
        macro_rules! jump_if {
            ($operator:ident, $left:expr, $right:expr, $target:expr) => {
                if Comparison::$operator.apply(r!($left).int(), $right) {
                    pc = $target as usize;
                } else {
                    cold_path();
                }
            };
        }
        macro_rules! checked {
            ($index:expr, $length:expr) => {
                or_stop!(Some(r!($index).int() as u32).filter(|&index| index < $length))
            };
        }
        macro_rules! call {
            ($base:expr, $start:expr) => {{
                let base = self.base + usize::from($base);
                or_stop!((self.callers.len() < limits::CALL_DEPTH).then_some(()));
                registers = or_stop!(window(&mut self.stack, base));
                self.callers.push(Caller { pc: pc as u32, base: self.base as u32 });
                (self.base, pc) = (base, $start as usize);
            }};
        }

        loop {
            let instruction = &instructions[pc];
            pc += 1;
            match *instruction {
                Constant(to, value) => r!(to) = value,
                Move(to, from) => r!(to) = r!(from),

                Add(to, a, b) => arithmetic!(Add, to, a, r!(b).int()),
                Subtract(to, a, b) => arithmetic!(Subtract, to, a, r!(b).int()),
                Multiply(to, a, b) => arithmetic!(Multiply, to, a, r!(b).int()),
                Divide(to, a, b) => arithmetic!(Divide, to, a, r!(b).int()),
                Remainder(to, a, b) => arithmetic!(Remainder, to, a, r!(b).int()),
                AddInt(to, a, b) => arithmetic!(Add, to, a, b),
                SubtractInt(to, a, b) => arithmetic!(Subtract, to, a, b),
                MultiplyInt(to, a, b) => arithmetic!(Multiply, to, a, b),
                DivideInt(to, a, b) => arithmetic!(Divide, to, a, b),
                RemainderInt(to, a, b) => arithmetic!(Remainder, to, a, b),
                Compare(to, a, operator, b) => {
                    r!(to) = operator.apply(r!(a).int(), r!(b).int()).into();
                }
                And(to, a, b) => r!(to) = Value(r!(a).0 & r!(b).0),
                Or(to, a, b) => r!(to) = Value(r!(a).0 | r!(b).0),
                Not(to, a) => r!(to) = Value(r!(a).0 ^ 1),

                Jump(target) => pc = target as usize,
                IfLess(a, b, target) => jump_if!(Less, a, r!(b).int(), target),
                IfLessOrEqual(a, b, target) => jump_if!(LessOrEqual, a, r!(b).int(), target),
                IfEqual(a, b, target) => jump_if!(Equal, a, r!(b).int(), target),
                IfNotEqual(a, b, target) => jump_if!(NotEqual, a, r!(b).int(), target),
                IfLessInt(a, b, target) => jump_if!(Less, a, b, target),
                IfLessOrEqualInt(a, b, target) => jump_if!(LessOrEqual, a, b, target),
                IfGreaterInt(a, b, target) => jump_if!(Greater, a, b, target),
                IfGreaterOrEqualInt(a, b, target) => jump_if!(GreaterOrEqual, a, b, target),
                IfEqualInt(a, b, target) => jump_if!(Equal, a, b, target),
                IfNotEqualInt(a, b, target) => jump_if!(NotEqual, a, b, target),
                CountTo { counter, by, limit, target } => {
                    arithmetic!(Add, counter, counter, by);
                    jump_if!(Less, counter, r!(limit).int(), target);
                }
                CountToInt { counter, by, limit, target } => {
                    arithmetic!(Add, counter, counter, by);
                    jump_if!(Less, counter, limit, target);
                }

                LoadGlobal { to, address } => r!(to) = words[address as usize],
                StoreGlobal { address, from } => words[address as usize] = r!(from),
                Load { to, block, offset } => r!(to) = words[r!(block).address() + offset as usize],
                Store { block, offset, from } => {
                    words[r!(block).address() + offset as usize] = r!(from);
                }
                LoadElement { to, array, index, length } => {
                    r!(to) = words[r!(array).address() + checked!(index, length) as usize];
                }
                StoreElement { array, index, length, from } => {
                    words[r!(array).address() + checked!(index, length) as usize] = r!(from);
                }
                LoadGlobalElement { to, address, index, length } => {
                    let array = words[address as usize];
                    r!(to) = words[array.address() + checked!(index, length) as usize];
                }
                StoreGlobalElement { address, index, length, from } => {
                    let array = words[address as usize];
                    words[array.address() + checked!(index, length) as usize] = r!(from);
                }
                Element { to, array, index, length, size } => {
                    r!(to) = r!(array).advanced(checked!(index, length) * size);
                }
                Field { to, record, offset } => r!(to) = r!(record).advanced(offset),
                Allocate { to, size } => {
                    r!(to) = or_stop!(allocate(words, &mut self.heap.next, size));
                }
                CopyWords { to, from, size } => {
                    let from = r!(from).address();
                    words.copy_within(from..from + size as usize, r!(to).address());
                }

                Outer { to, links } => {
                    let outer = |frame: Value, _| words[frame.address() + LINK as usize];
                    r!(to) = (0..links).fold(r!(FRAME), outer);
                }
                Closure { to, frame, routine } => r!(to) = r!(frame).with_routine(routine),
                Member { to, object, position } => {
                    let class = self.code.entries[or_stop!(r!(object).routine()).0];
                    let routine = self.code.members[(class.members + position) as usize];
                    r!(to) = r!(object).with_routine(routine);
                }
                Call { base, start } => call!(base, start),
                CallClosure { base } => {
                    let start = self.code.entries[or_stop!(r!(base).routine()).0].start;
                    call!(base, start);
                }
                Return(from) => {
                    r!(FRAME) = r!(from);
                    let caller = or_stop!(self.callers.pop());
                    (self.base, pc) = (caller.base as usize, caller.pc as usize);
                    registers = window(&mut self.stack, self.base).expect("the caller had room");
                }

                Step(steps) => self.fuel = or_stop!(self.fuel.checked_sub(steps.into())),
                Concatenate(..) | TextEqual(..) | Write(..) | Read(..) | DropLine | Note(_) => {
                    or_stop!(None)
                }
            }
        }
    }
}
