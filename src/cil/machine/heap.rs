//! Values, and a heap that marks and sweeps, so that cycles are reclaimed too.

use std::rc::Rc;

use crate::cil::classes::{MethodId, RuntimeType};
use crate::cil::library::ClassId;
use crate::cil::types::{Integer, Type};
use crate::run::Limit;
use crate::source::limits::RUN_BYTES;

/// No garbage is collected below this many bytes.
const FIRST_COLLECTION: usize = 1 << 20;

/// What an object takes beyond its contents, with the allocator's share. The same on every host.
pub(super) const OBJECT_BYTES: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Value {
    Int(i32),
    Null,
    Reference(u32),
    /// A box never changes, so it needs no place on the heap. A serial number is its identity.
    Boxed(Integer, u16, i32),
    /// The address of this integer, which is in a box.
    AddressInBox(i32),
    /// The address of a variable, with its type if that is a narrow one.
    Address(Space, Option<Integer>, u32),
    Method(MethodId),
    /// Where a `leave` goes on, once the `finally` block that holds this has run.
    Resume(u32),
    /// In an undeclared local that nothing was stored in.
    Unset,
}

// The memory limit counts values by their size.
const _: () = assert!(size_of::<Value>() == 8);

/// What an address is a position in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Space {
    Stack,
    Statics,
    /// The position of an [`Object::Part`].
    Heap,
}

impl Value {
    /// What a variable of this type starts as.
    pub(super) fn zero(ty: &Type) -> Self {
        if ty.is_integer() { Value::Int(0) } else { Value::Null }
    }
}

#[derive(Clone)]
pub(super) enum Object {
    Instance(ClassId, Box<[Value]>),
    /// With the type of its elements.
    Array(RuntimeType, Box<[Value]>),
    /// An object and the position of a field or an element, which do not fit in a [`Value`] together.
    Part(Value, u32),
    Text(Rc<str>),
    Free,
}

impl Object {
    pub(super) fn values(&self) -> &[Value] {
        match self {
            Object::Instance(_, values) | Object::Array(_, values) => values,
            Object::Part(whole, _) => std::slice::from_ref(whole),
            Object::Text(_) | Object::Free => &[],
        }
    }

    pub(super) fn values_mut(&mut self) -> &mut [Value] {
        match self {
            Object::Instance(_, values) | Object::Array(_, values) => values,
            Object::Part(..) | Object::Text(_) | Object::Free => &mut [],
        }
    }

    fn bytes(&self) -> usize {
        let text = if let Object::Text(text) = self { text.len() } else { 0 };
        OBJECT_BYTES + size_of_val(self.values()) + text
    }
}

#[derive(Default)]
pub(super) struct Heap {
    objects: Vec<Object>,
    free: Vec<u32>,
    bytes: usize,
    /// The bytes that the last collection left.
    survived: usize,
}

impl Heap {
    /// Never collects: the machine does that between instructions, when every value is a root.
    pub(super) fn add(&mut self, object: Object) -> Value {
        Value::Reference(self.insert(object))
    }

    /// The same, giving the object's position.
    pub(super) fn insert(&mut self, object: Object) -> u32 {
        self.bytes += object.bytes();
        let at = self.free.pop().unwrap_or_else(|| {
            self.objects.push(Object::Free);
            self.objects.len() as u32 - 1
        });
        self.objects[at as usize] = object;
        at
    }

    #[inline(always)]
    pub(super) fn get(&self, value: Value) -> Option<&Object> {
        if let Value::Reference(at) = value { Some(&self.objects[at as usize]) } else { None }
    }

    #[inline(always)]
    pub(super) fn get_mut(&mut self, value: Value) -> Option<&mut Object> {
        if let Value::Reference(at) = value { Some(&mut self.objects[at as usize]) } else { None }
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    /// Whether enough was allocated to pay for marking the heap and `root_bytes` of roots.
    pub(super) fn wants_collection(&self, root_bytes: usize) -> bool {
        let gap = (self.survived + root_bytes).clamp(FIRST_COLLECTION, RUN_BYTES / 2);
        self.bytes > self.survived + gap
    }

    pub(super) fn collect(&mut self, roots: [&[Value]; 3]) -> Result<(), Limit> {
        let mut marked = vec![false; self.objects.len()];
        let mut pending: Vec<&[Value]> = roots.into();
        while let Some(values) = pending.pop() {
            for value in values {
                if let Value::Reference(at) | Value::Address(Space::Heap, _, at) = *value
                    && !std::mem::replace(&mut marked[at as usize], true)
                {
                    pending.push(self.objects[at as usize].values());
                }
            }
        }
        for (at, object) in self.objects.iter_mut().enumerate() {
            if !marked[at] && !matches!(object, Object::Free) {
                self.bytes -= std::mem::replace(object, Object::Free).bytes();
                self.free.push(at as u32);
            }
        }
        self.survived = self.bytes;
        fits(self.bytes + size_of_val(roots[0]))
    }
}

pub(super) fn fits(bytes: usize) -> Result<(), Limit> {
    if bytes <= RUN_BYTES { Ok(()) } else { Err(Limit::Memory) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cycle_is_kept_while_a_root_reaches_it_and_freed_afterwards() {
        let mut heap = Heap::default();
        let first = heap.add(Object::Instance(0, [Value::Reference(1)].into()));
        heap.add(Object::Instance(0, [first].into()));
        let bytes = heap.bytes();
        heap.collect([&[first], &[], &[]]).unwrap();
        assert_eq!(heap.bytes(), bytes);
        heap.collect([&[], &[], &[]]).unwrap();
        assert_eq!(heap.bytes(), 0);
    }
}
