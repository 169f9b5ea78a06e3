//! What each instruction does. The checker has seen to it that its operands are there.

use super::heap::{self, Object, Primitive, Value};
use super::image::{Callee, Cast, Code};
use super::library::{self, DIVIDE_BY_ZERO, INVALID_CAST, OVERFLOW};
use super::{Machine, Step, Stop};
use crate::cil::instruction::{Bitwise, Test};
use crate::run::{Arithmetic, Comparison, ErrorKind, Limit};

impl Machine<'_> {
    /// Operands stay on the stack until the instruction is sure to succeed, for a fault to show them.
    #[inline(always)]
    pub(super) fn execute(&mut self, code: Code) -> Step {
        match code {
            Code::Nop => {}
            Code::Dup => self.stack.push(self.peek(0)),
            Code::Pop => self.discard(1),
            Code::Push(value) => self.stack.push(value),
            Code::Load(at) => match self.stack[self.base + at as usize] {
                Value::Unset => return Err(Stop::Unset(at as usize)),
                value => self.stack.push(value),
            },
            Code::Store(at) => {
                self.stack[self.base + at as usize] = self.peek(0);
                self.discard(1);
            }
            Code::Arithmetic(operator) => {
                let result = self.arithmetic(operator, self.integer(1)?, self.integer(0)?)?;
                self.replace(2, result);
            }
            Code::Bitwise(operator) => {
                self.replace(2, Value::Int(bitwise(operator, self.integer(1)?, self.integer(0)?)));
            }
            Code::Neg => {
                let result = self.arithmetic(Arithmetic::Subtract, 0, self.integer(0)?)?;
                self.replace(1, result);
            }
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
            Code::Leave(target) => {
                self.stack.truncate(self.operands_start());
                self.jump(target)?;
            }
            Code::Return { with_value } => self.return_to_caller(with_value)?,
            Code::Finish => return Err(Stop::Finish),
            Code::Call(Callee::Method(method)) => self.call(method)?,
            Code::CallOn { method, root } => self.call_on(method, root)?,
            Code::LoadField(class, at) => {
                let value = self.fields(0, class)?[at as usize];
                self.replace(1, value);
            }
            Code::StoreField(class, at) => {
                self.fields(1, class)?[at as usize] = self.peek(0);
                self.discard(2);
            }
            Code::Box(primitive) => self.replace(1, Value::Boxed(primitive, self.integer(0)?)),
            Code::Unbox { primitive, to_address } => match self.peek(0) {
                Value::Boxed(held, number) if held == primitive => {
                    self.replace(
                        1,
                        if to_address { Value::Address(number) } else { Value::Int(number) },
                    );
                }
                Value::Boxed(..) | Value::Reference(_) => return Err(self.raise(INVALID_CAST)),
                other => return Err(self.wrong(other, "a box")),
            },
            rarer => self.execute_rarer(rarer)?,
        }
        Ok(())
    }

    fn execute_rarer(&mut self, code: Code) -> Step {
        match code {
            Code::Throw => return Err(self.throw(self.peek(0))),
            Code::Call(Callee::Library(builtin, count)) => self.builtin(builtin, count.into())?,
            Code::New(class, constructor) => self.construct(class, constructor)?,
            Code::LoadStatic(at) => self.stack.push(self.statics[at as usize]),
            Code::StoreStatic(at) => {
                self.statics[at as usize] = self.peek(0);
                self.discard(1);
            }
            Code::NewArray { of_integers } => self.new_array(of_integers)?,
            Code::Length => match self.heap.get(self.peek(0)) {
                Some(Object::References(items) | Object::Integers(items)) => {
                    self.replace(1, Value::Int(items.len() as i32));
                }
                _ => return Err(self.wrong(self.peek(0), "an array")),
            },
            Code::LoadElement { of_integers } => {
                let value = *self.element(1, of_integers)?;
                self.replace(2, value);
            }
            Code::StoreElement { of_integers } => {
                *self.element(2, of_integers)? = self.peek(0);
                self.discard(3);
            }
            Code::LoadIndirect => match self.peek(0) {
                Value::Address(number) => self.replace(1, Value::Int(number)),
                other => return Err(self.wrong(other, "an address")),
            },
            Code::Cast(cast) if !self.passes(cast)? => return Err(self.raise(INVALID_CAST)),
            Code::IsInstance(cast) if !self.passes(cast)? => self.replace(1, Value::Null),
            _ => {}
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn peek(&self, depth: usize) -> Value {
        self.stack[self.stack.len() - 1 - depth]
    }

    #[inline(always)]
    pub(super) fn integer(&self, depth: usize) -> Step<i32> {
        match self.peek(depth) {
            Value::Int(number) => Ok(number),
            _ => Err(Stop::Needs("an `int32`")),
        }
    }

    #[inline(always)]
    fn discard(&mut self, count: usize) {
        self.stack.truncate(self.stack.len() - count);
    }

    #[inline(always)]
    fn replace(&mut self, count: usize, result: Value) {
        let at = self.stack.len() - count;
        self.stack[at] = result;
        self.stack.truncate(at + 1);
    }

    #[inline(always)]
    fn arithmetic(&mut self, operator: Arithmetic, left: i32, right: i32) -> Step<Value> {
        match operator.apply(left, right) {
            Ok((result, wrapped)) => {
                self.wrapped |= wrapped;
                Ok(Value::Int(result))
            }
            Err(ErrorKind::DivisionByZero) => Err(self.raise(DIVIDE_BY_ZERO)),
            Err(_) => Err(self.raise(OVERFLOW)),
        }
    }

    #[inline(always)]
    fn test(&self, Test { comparison, unsigned }: Test) -> Step<bool> {
        match (self.peek(1), self.peek(0)) {
            (Value::Int(left), Value::Int(right)) if unsigned => {
                Ok(comparison.apply(left.cast_unsigned(), right.cast_unsigned()))
            }
            (Value::Int(left), Value::Int(right)) => Ok(comparison.apply(left, right)),
            (Value::Int(_), _) | (_, Value::Int(_)) => {
                Err(Stop::Needs("two integers or two references"))
            }
            (left @ Value::Boxed(..), right) if left == right => Err(Stop::Needs(
                "integers out of their boxes, since this machine cannot tell equal boxes apart",
            )),
            (left, right) if comparison.is_equality() => {
                Ok((left == right) == (comparison == Comparison::Equal))
            }
            (left, Value::Null) if comparison == Comparison::Greater => Ok(left != Value::Null),
            _ => Err(Stop::Needs("two integers")),
        }
    }

    /// The fields of the object at this depth.
    #[inline(always)]
    fn fields(&mut self, depth: usize, wanted: u32) -> Step<&mut [Value]> {
        let value = self.peek(depth);
        let fits = matches!(self.heap.get(value), Some(Object::Instance(class, _)) if self.image.classes.extends(*class, wanted));
        if value == Value::Null {
            return Err(self.raise(library::NULL_REFERENCE));
        }
        match self.heap.get_mut(value) {
            Some(Object::Instance(_, fields)) if fits => Ok(fields),
            _ => Err(Stop::Needs("an object of the field's class")),
        }
    }

    /// An element of the array at this depth, whose index is just above it.
    fn element(&mut self, depth: usize, of_integers: bool) -> Step<&mut Value> {
        let (array, index) = (self.peek(depth), self.integer(depth - 1)?);
        let wanted = if of_integers { "an `int32[]`" } else { "an array of references" };
        let length = match (self.heap.get(array), of_integers) {
            (Some(Object::References(items)), false) | (Some(Object::Integers(items)), true) => {
                items.len()
            }
            _ => return Err(self.wrong(array, wanted)),
        };
        if !usize::try_from(index).is_ok_and(|index| index < length) {
            return Err(self.raise_index(index, length));
        }
        match self.heap.get_mut(array) {
            Some(Object::References(items) | Object::Integers(items)) => {
                Ok(&mut items[index as usize])
            }
            _ => Err(Stop::Needs(wanted)),
        }
    }

    fn new_array(&mut self, of_integers: bool) -> Step {
        let length = usize::try_from(self.integer(0)?).map_err(|_| self.raise(OVERFLOW))?;
        heap::fits(length.checked_mul(size_of::<Value>()).ok_or(Limit::Memory)?)?;
        let array = self.allocate(match of_integers {
            true => Object::Integers(vec![Value::Int(0); length].into()),
            false => Object::References(vec![Value::Null; length].into()),
        });
        self.replace(1, array);
        self.collect_if_due()
    }

    /// Whether the top of the stack is `null`, or of this type.
    fn passes(&self, cast: Cast) -> Step<bool> {
        let value = self.peek(0);
        Ok(match (cast, self.heap.get(value)) {
            _ if value == Value::Null => true,
            (Cast::Array { of_integers }, Some(Object::Integers(_))) => of_integers,
            (Cast::Array { of_integers }, Some(Object::References(_))) => !of_integers,
            (Cast::Array { .. }, _) => self.class_of(value).map(|_| false)?,
            (Cast::Class(wanted), _) => self.image.classes.extends(self.class_of(value)?, wanted),
        })
    }

    pub(super) fn class_of(&self, value: Value) -> Step<u32> {
        match (value, self.heap.get(value)) {
            (_, Some(Object::Instance(class, _))) => Ok(*class),
            (_, Some(Object::Text(_))) => Ok(library::STRING),
            (_, Some(_)) => Ok(library::ARRAY),
            (Value::Boxed(Primitive::Int, _), _) => Ok(library::INT32),
            (Value::Boxed(Primitive::Bool, _), _) => Ok(library::BOOLEAN),
            _ => Err(Stop::Needs("a reference")),
        }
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
