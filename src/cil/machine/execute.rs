//! What each instruction does. The verifier has seen to it that its operands are there. Only an
//! undeclared local of a bare list can give it one of the wrong kind.

use super::heap::{Space, Value};
use super::image::Code;
use super::state::{Ending, Machine, Step, Stop};
use crate::cil::instruction::{Bitwise, Conversion, Test};
use crate::cil::library::{DIVIDE_BY_ZERO, INVALID_CAST, OVERFLOW};
use crate::cil::needs::Needed;
use crate::cil::types::Integer;
use crate::run::{Arithmetic, Comparison, ErrorKind};

impl Machine<'_> {
    /// Runs to the end.
    pub(in crate::cil) fn run(&mut self) -> Ending {
        loop {
            if let Err(stop) = self.advance()
                && let Some(ending) = self.recover(stop)
            {
                return ending;
            }
        }
    }

    /// Executes one instruction, and tells if that ends the run.
    pub(in crate::cil) fn step(&mut self) -> Option<Ending> {
        self.advance().err().and_then(|stop| self.recover(stop))
    }

    #[inline(always)]
    fn advance(&mut self) -> Step {
        let code = self.image.code[self.next];
        if self.budget.instructions == 0 && !matches!(code, Code::Finish) {
            return Err(self.budget.limit.into());
        }
        self.budget.instructions = self.budget.instructions.saturating_sub(1);
        self.next += 1;
        self.execute(code)
    }

    /// Catches an exception if a handler will. Anything else ends the run.
    fn recover(&mut self, stop: Stop) -> Option<Ending> {
        Some(match stop {
            Stop::Throw(exception, class) => {
                return self.unwind(exception, class).err().and_then(|stop| self.recover(stop));
            }
            Stop::Needs(needed) => Ending::Fault(self.needs(needed)),
            Stop::Unset(at) => Ending::Fault(self.unset(at)),
            Stop::Limit(limit) => Ending::Limit(limit, self.trail(limit)),
            Stop::Finish => match self.stack[self.operands_start()..] {
                [.., value] => Ending::Value(self.show(value, true)),
                [] => Ending::Finished,
            },
            Stop::Exit(0) => Ending::Finished,
            Stop::Exit(status) => match self.exception.take() {
                // The runtime of a compiled program names the error, and exits with 1.
                Some(last)
                    if status == 1
                        && last
                            .kind
                            .is_some_and(|kind| self.complaint.as_deref() == Some(kind.name())) =>
                {
                    Ending::Exception(last)
                }
                Some(_) | None => Ending::Exit(status),
            },
            Stop::Uncaught => self.exception.take().map_or(Ending::Finished, Ending::Exception),
        })
    }

    /// Operands stay on the stack until the instruction is sure to succeed, for a fault to show them.
    #[inline(always)]
    fn execute(&mut self, code: Code) -> Step {
        match code {
            Code::Nop => {}
            Code::Dup => self.stack.push(self.peek(0)),
            Code::Pop => self.discard(1),
            Code::Push(value) => self.stack.push(value),
            Code::Load(at) => {
                let value = self.stack[self.base + at as usize];
                if let Value::Unset = value {
                    return Err(Stop::Unset(at as usize));
                }
                self.stack.push(value);
            }
            Code::Store(at) => {
                self.stack[self.base + at as usize] = self.peek(0);
                self.discard(1);
            }
            Code::StoreNarrow(at, narrow) => {
                self.stack[self.base + at as usize] = self.stored(Some(narrow))?;
                self.discard(1);
            }
            Code::Arithmetic(operator) => {
                let (result, wrapped) =
                    self.arithmetic(operator, self.integer(1)?, self.integer(0)?)?;
                self.wrapped |= wrapped;
                self.replace(2, Value::Int(result));
            }
            Code::NativeArithmetic(operator) => self.native(operator, self.integer(1)?, 2)?,
            Code::Exact(operator, operands) => self.exact(operator, operands)?,
            Code::Convert(conversion) => self.convert(conversion)?,
            Code::Bitwise(operator) => {
                self.replace(2, Value::Int(bitwise(operator, self.integer(1)?, self.integer(0)?)));
            }
            Code::Neg => {
                let (result, wrapped) = self.integer(0)?.overflowing_neg();
                self.wrapped |= wrapped;
                self.replace(1, Value::Int(result));
            }
            Code::NativeNeg => self.native(Arithmetic::Subtract, 0, 1)?,
            Code::Not => self.replace(1, Value::Int(!self.integer(0)?)),
            Code::Compare(test) => self.replace(2, Value::Int(self.test(test)?.into())),
            Code::Jump(target) => self.jump(target)?,
            Code::JumpIf(wanted, target) => {
                let truth = !matches!(self.peek(0), Value::Int(0) | Value::Null);
                self.discard(1);
                if truth == wanted {
                    self.jump(target)?;
                }
            }
            Code::Branch(test, target) => {
                let holds = self.test(test)?;
                self.discard(2);
                if holds {
                    self.jump(target)?;
                }
            }
            Code::Switch(table) => self.switch(table)?,
            Code::Leave(target) => self.leave(target)?,
            Code::Throw => return Err(self.throw(self.peek(0))),
            Code::Rethrow(reason) | Code::EndFinally(reason) => self.resume(reason)?,
            Code::Return { with_value } => self.return_to_caller(with_value)?,
            Code::Finish => return Err(Stop::Finish),
            Code::Call(method) => self.call(method)?,
            Code::CallOn { method, root } => self.call_on(method, root)?,
            Code::CallLibrary(call) => self.call_library(call)?,
            Code::New(class, constructor) => {
                self.make_object(
                    class,
                    self.image.routines[constructor as usize].arguments as usize,
                )?;
                self.call(constructor)?;
            }
            Code::NewOfLibrary(class, constructor) => {
                self.make_object(class, constructor.arguments.into())?;
                self.call_library(constructor)?;
            }
            Code::LoadField(class, at) => {
                let value = self.fields(0, class)?[at as usize];
                self.replace(1, value);
            }
            Code::StoreField(class, at, narrow) => {
                self.fields(1, class)?[at as usize] = self.stored(narrow)?;
                self.discard(2);
            }
            Code::LoadStatic(at) => self.stack.push(self.statics[at as usize]),
            Code::StoreStatic(at, narrow) => {
                self.statics[at as usize] = self.stored(narrow)?;
                self.discard(1);
            }
            Code::VariableAddress(at, narrow) => {
                self.stack.push(Value::Address(Space::Stack, narrow, self.base as u32 + at));
            }
            Code::FieldAddress(class, at, narrow) => {
                self.fields(0, class)?;
                self.address_of_part(1, at, narrow)?;
            }
            Code::ElementAddress(element) => self.element_address(element)?,
            Code::NewArray(element) => self.new_array(element)?,
            Code::Length => {
                let length = self.length(self.peek(0))?;
                self.replace(1, length);
            }
            Code::LoadElement(integer) => self.load_element(integer)?,
            Code::StoreElement(integer) => self.store_element(integer)?,
            Code::LoadIndirect(integer) => self.load_indirect(integer)?,
            Code::StoreIndirect => {
                self.write_through(self.peek(1), self.peek(0))?;
                self.discard(2);
            }
            Code::Box(integer) => {
                self.boxes += 1;
                let held = integer.narrow(self.integer(0)?);
                self.replace(1, Value::Boxed(integer, self.boxes as u16, held));
            }
            Code::Unbox { integer, to_address } => match self.peek(0) {
                Value::Boxed(held, _, number) if held == integer => {
                    self.replace(
                        1,
                        if to_address { Value::AddressInBox(number) } else { Value::Int(number) },
                    );
                }
                Value::Boxed(..) | Value::Reference(_) => return Err(self.raise(INVALID_CAST)),
                other => return Err(self.wrong(other, Needed::Box)),
            },
            Code::Cast(ty) => {
                if !self.passes(self.peek(0), ty)? {
                    return Err(self.raise(INVALID_CAST));
                }
            }
            Code::IsInstance(ty) => {
                if !self.passes(self.peek(0), ty)? {
                    self.replace(1, Value::Null);
                }
            }
        }
        Ok(())
    }

    /// The top of the stack, as a place of this type keeps it.
    #[inline(always)]
    pub(super) fn stored(&self, narrow: Option<Integer>) -> Step<Value> {
        match narrow {
            Some(narrow) => Ok(Value::Int(narrow.narrow(self.integer(0)?))),
            None => Ok(self.peek(0)),
        }
    }

    /// The result, and whether it wrapped.
    #[inline(always)]
    fn arithmetic(&mut self, operator: Arithmetic, left: i32, right: i32) -> Step<(i32, bool)> {
        operator.apply(left, right).map_err(|error| {
            self.raise(if error == ErrorKind::DivisionByZero { DIVIDE_BY_ZERO } else { OVERFLOW })
        })
    }

    /// Mono has 64 bits for a `native int`, and the machine only 32. The right operand is on top.
    fn native(&mut self, operator: Arithmetic, left: i32, operands: usize) -> Step {
        let result = self.unbounded(operator, left.into(), self.integer(0)?.into())?;
        let result = i32::try_from(result).or(Err(Stop::Needs(Needed::SmallNative)))?;
        self.replace(operands, Value::Int(result));
        Ok(())
    }

    fn exact(&mut self, operator: Arithmetic, ty: Integer) -> Step {
        let (left, right) = (ty.meaning(self.integer(1)?), ty.meaning(self.integer(0)?));
        let result = self.unbounded(operator, left.into(), right.into())?;
        let result = self.fitted(result, ty)?;
        self.replace(2, result);
        Ok(())
    }

    fn unbounded(&mut self, operator: Arithmetic, left: i128, right: i128) -> Step<i128> {
        Ok(match operator {
            Arithmetic::Add => left + right,
            Arithmetic::Subtract => left - right,
            Arithmetic::Multiply => left * right,
            Arithmetic::Divide | Arithmetic::Remainder if right == 0 => {
                return Err(self.raise(DIVIDE_BY_ZERO));
            }
            Arithmetic::Divide => left / right,
            Arithmetic::Remainder => left % right,
        })
    }

    /// A number as a value of this type, which must be able to hold it.
    fn fitted(&mut self, number: i128, ty: Integer) -> Step<Value> {
        let bits = number as i32;
        if i128::from(ty.meaning(bits)) == number {
            Ok(Value::Int(bits))
        } else {
            Err(self.raise(OVERFLOW))
        }
    }

    fn convert(&mut self, Conversion { to, checked_from }: Conversion) -> Step {
        let number = self.integer(0)?;
        let result = match checked_from {
            Some(from) => self.fitted(from.meaning(number).into(), to)?,
            None => Value::Int(to.narrow(number)),
        };
        self.replace(1, result);
        Ok(())
    }

    #[inline(always)]
    fn test(&self, Test { comparison, unsigned }: Test) -> Step<bool> {
        match (self.peek(1), self.peek(0)) {
            (Value::Int(left), Value::Int(right)) if unsigned => {
                Ok(comparison.apply(left.cast_unsigned(), right.cast_unsigned()))
            }
            (Value::Int(left), Value::Int(right)) => Ok(comparison.apply(left, right)),
            (left, right) => self.test_references(comparison, left, right),
        }
    }

    fn test_references(&self, comparison: Comparison, left: Value, right: Value) -> Step<bool> {
        let is_reference =
            |value| matches!(value, Value::Null | Value::Boxed(..) | Value::Reference(_));
        if !is_reference(left) || !is_reference(right) {
            return Err(Stop::Needs(Needed::Comparable));
        }
        // Serial numbers have come round, so equal boxes may be two.
        if matches!(left, Value::Boxed(..)) && left == right && self.boxes > u16::MAX.into() {
            return Err(Stop::Needs(Needed::Unboxed));
        }
        if comparison.is_equality() {
            return Ok((left == right) == (comparison == Comparison::Equal));
        }
        if comparison == Comparison::Greater && (left == Value::Null || right == Value::Null) {
            return Ok(left != Value::Null);
        }
        Err(Stop::Needs(Needed::Integers))
    }
}

fn bitwise(operator: Bitwise, left: i32, right: i32) -> i32 {
    match operator {
        Bitwise::And => left & right,
        Bitwise::Or => left | right,
        Bitwise::Xor => left ^ right,
        Bitwise::Shl => left.wrapping_shl(right.cast_unsigned()),
        Bitwise::Shr => left.wrapping_shr(right.cast_unsigned()),
        Bitwise::ShrUn => left.cast_unsigned().wrapping_shr(right.cast_unsigned()).cast_signed(),
    }
}
