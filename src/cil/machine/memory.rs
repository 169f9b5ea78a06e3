//! Objects, arrays and addresses.

use super::heap::{self, Object, Space, Value};
use super::state::{Machine, Step, Stop};
use crate::cil::classes::RuntimeType;
use crate::cil::library::{self, ARRAY_TYPE_MISMATCH, ClassId, OVERFLOW};
use crate::cil::needs::Needed;
use crate::cil::types::Integer;
use crate::run::Limit;

impl Machine<'_> {
    /// Puts a new object under a constructor's arguments twice: once for `this`, and once to stay.
    pub(super) fn make_object(&mut self, class: ClassId, arguments: usize) -> Step {
        self.collect_if_due()?;
        let object = self.allocate(Object::Instance(class, self.fresh_fields(class)));
        let first = self.stack.len() + 1 - arguments;
        self.stack.extend([object, object]);
        // Swaps beat `rotate_right` on the few arguments of a constructor.
        for at in (first + 2..self.stack.len()).rev() {
            self.stack.swap(at, at - 2);
        }
        Ok(())
    }

    pub(super) fn fresh_fields(&self, class: ClassId) -> Box<[Value]> {
        let classes = &self.image.classes;
        let (inherited, own) = classes.own_fields(class);
        let mut values = vec![Value::Null; inherited + own.len()];
        for ancestor in classes.lineage(class) {
            let (first, fields) = classes.own_fields(ancestor);
            for (value, field) in values[first..].iter_mut().zip(fields) {
                *value = Value::zero(&field.ty);
            }
            if first == 0 {
                break;
            }
        }
        values.into()
    }

    /// The fields of the object at this depth.
    #[inline(always)]
    pub(super) fn fields(&mut self, depth: usize, wanted: ClassId) -> Step<&mut [Value]> {
        let value = self.peek(depth);
        let classes = &self.image.classes;
        if !matches!(self.heap.get(value), Some(Object::Instance(class, _)) if classes.extends(*class, wanted))
        {
            return Err(self.wrong(value, Needed::FieldOwner));
        }
        Ok(self.parts_mut(value))
    }

    /// The fields or the elements of an object.
    #[inline(always)]
    pub(super) fn parts_mut(&mut self, object: Value) -> &mut [Value] {
        self.heap.get_mut(object).map_or(&mut [], Object::values_mut)
    }

    pub(super) fn parts(&self, object: Value) -> &[Value] {
        self.heap.get(object).map_or(&[], Object::values)
    }

    pub(super) fn new_array(&mut self, element: RuntimeType) -> Step {
        let length = usize::try_from(self.integer(0)?).map_err(|_| self.raise(OVERFLOW))?;
        heap::fits(length.checked_mul(size_of::<Value>()).ok_or(Limit::Memory)?)?;
        let zero = if element.as_integer().is_some() { Value::Int(0) } else { Value::Null };
        let array = self.allocate(Object::Array(element, vec![zero; length].into()));
        self.replace(1, array);
        self.collect_if_due()
    }

    pub(super) fn length(&mut self, array: Value) -> Step<Value> {
        let Some(Object::Array(_, items)) = self.heap.get(array) else {
            return Err(self.wrong(array, Needed::Array));
        };
        Ok(Value::Int(items.len() as i32))
    }

    /// The type of the elements of the array at this depth, and the index that is just above it.
    /// They must be integers of the size of `integer`, or else references.
    fn element(&mut self, depth: usize, integer: Option<Integer>) -> Step<(RuntimeType, usize)> {
        let (array, index) = (self.peek(depth), self.integer(depth - 1)?);
        let Some(&Object::Array(element, ref items)) = self.heap.get(array) else {
            return Err(self.wrong(array, Needed::Array));
        };
        if element.as_integer().map(Integer::bytes) != integer.map(Integer::bytes) {
            return Err(Stop::Needs(Needed::ArrayOfItsType));
        }
        let length = items.len();
        match usize::try_from(index) {
            Ok(at) if at < length => Ok((element, at)),
            Ok(_) | Err(_) => Err(self.raise_index(index, length)),
        }
    }

    pub(super) fn load_element(&mut self, integer: Option<Integer>) -> Step {
        let (_, at) = self.element(1, integer)?;
        self.replace(2, read_as(self.parts(self.peek(1))[at], integer));
        Ok(())
    }

    pub(super) fn store_element(&mut self, integer: Option<Integer>) -> Step {
        let (element, at) = self.element(2, integer)?;
        // An `object[]` may be an array of some narrower class.
        if integer.is_none() && !self.passes(self.peek(0), element)? {
            return Err(self.raise(ARRAY_TYPE_MISMATCH));
        }
        self.parts_mut(self.peek(2))[at] = self.stored(element.as_integer())?;
        self.discard(3);
        Ok(())
    }

    pub(super) fn element_address(&mut self, wanted: RuntimeType) -> Step {
        let integer = wanted.as_integer();
        if let Some(&Object::Array(element, _)) = self.heap.get(self.peek(1))
            && integer.is_none()
            && element != wanted
        {
            return Err(self.raise(ARRAY_TYPE_MISMATCH));
        }
        let (element, at) = self.element(1, integer)?;
        self.address_of_part(2, at as u32, element.as_integer())
    }

    /// Replaces `operands` values, of which the lowest is an object, by the address of a part of it.
    pub(super) fn address_of_part(
        &mut self,
        operands: usize,
        at: u32,
        narrow: Option<Integer>,
    ) -> Step {
        let part = self.heap.insert(Object::Part(self.peek(operands - 1), at));
        self.replace(operands, Value::Address(Space::Heap, narrow, part));
        self.collect_if_due()
    }

    pub(super) fn load_indirect(&mut self, integer: Option<Integer>) -> Step {
        let value = self.target_of(self.peek(0))?;
        self.replace(1, read_as(value, integer));
        Ok(())
    }

    /// The value at an address, which must have one.
    pub(super) fn target_of(&mut self, address: Value) -> Step<Value> {
        match (self.read_through(address), address) {
            (Some(Value::Unset), Value::Address(Space::Stack, _, at))
                if at as usize >= self.base =>
            {
                Err(Stop::Unset(at as usize - self.base))
            }
            (Some(Value::Unset) | None, _) => Err(self.wrong(address, Needed::Address)),
            (Some(value), _) => Ok(value),
        }
    }

    pub(super) fn read_through(&self, address: Value) -> Option<Value> {
        if let Value::AddressInBox(number) = address {
            return Some(Value::Int(number));
        }
        let Value::Address(space, _, at) = address else { return None };
        let (values, at) = match space {
            Space::Stack => (&self.stack[..], at as usize),
            Space::Statics => (&self.statics[..], at as usize),
            Space::Heap => self.part(at).map(|(whole, at)| (self.parts(whole), at))?,
        };
        values.get(at).copied()
    }

    pub(super) fn write_through(&mut self, address: Value, value: Value) -> Step {
        let Value::Address(space, narrow, at) = address else {
            return Err(self.wrong(address, Needed::WritableAddress));
        };
        let place = match space {
            Space::Stack => self.stack.get_mut(at as usize),
            Space::Statics => self.statics.get_mut(at as usize),
            Space::Heap => self.part(at).and_then(|(whole, at)| self.parts_mut(whole).get_mut(at)),
        };
        *place.ok_or(Stop::Needs(Needed::WritableAddress))? = read_as(value, narrow);
        Ok(())
    }

    fn part(&self, position: u32) -> Option<(Value, usize)> {
        let &Object::Part(whole, at) = self.heap.get(Value::Reference(position))? else {
            return None;
        };
        Some((whole, at as usize))
    }

    /// Whether a reference is `null`, or of this type.
    pub(super) fn passes(&self, value: Value, wanted: RuntimeType) -> Step<bool> {
        Ok(value == Value::Null || self.image.classes.is_instance(self.type_of(value)?, wanted))
    }

    pub(super) fn type_of(&self, value: Value) -> Step<RuntimeType> {
        if let Value::Boxed(integer, ..) = value {
            return Ok(RuntimeType::of(library::class_of_integer(integer)));
        }
        match self.heap.get(value) {
            Some(Object::Instance(class, _)) => Ok(RuntimeType::of(*class)),
            Some(Object::Text(_)) => Ok(RuntimeType::of(library::STRING)),
            Some(Object::Array(element, _)) => Ok(element.array()),
            Some(Object::Part(..) | Object::Free) | None => Err(Stop::Needs(Needed::Reference)),
        }
    }

    /// The class of a reference. That of an array is `System.Array`.
    pub(super) fn class_of(&self, value: Value) -> Step<ClassId> {
        let ty = self.type_of(value)?;
        Ok(if ty.dimensions == 0 { ty.class } else { library::ARRAY })
    }
}

fn read_as(value: Value, integer: Option<Integer>) -> Value {
    match (value, integer) {
        (Value::Int(bits), Some(integer)) => Value::Int(integer.narrow(bits)),
        _ => value,
    }
}
