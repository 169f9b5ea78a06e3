//! Values, and a heap that marks and sweeps, so that cycles are reclaimed too.

use std::rc::Rc;

use super::classes::{ClassId, MethodId};
use crate::cil::instruction::Type;
use crate::run::Limit;
use crate::source::limits::RUN_BYTES;

/// No garbage is collected below this many bytes.
const FIRST_COLLECTION: usize = 1 << 20;

/// What an object takes beyond its contents, with the allocator's share. The same on every host.
pub const OBJECT_BYTES: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Int(i32),
    Null,
    Reference(u32),
    /// A box never changes, so it needs no place on the heap. It has no identity either.
    Boxed(Primitive, i32),
    /// The address of this integer, which is in a box.
    Address(i32),
    Method(MethodId),
    /// In an undeclared local that nothing was stored in.
    Unset,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Primitive {
    Int,
    Bool,
}

impl Value {
    /// What a variable of this type starts as.
    pub fn zero(ty: &Type) -> Self {
        if ty.is_integer() { Value::Int(0) } else { Value::Null }
    }
}

#[derive(Clone)]
pub enum Object {
    Instance(ClassId, Box<[Value]>),
    References(Box<[Value]>),
    Integers(Box<[Value]>),
    Text(Rc<str>),
    Free,
}

impl Object {
    pub fn values(&self) -> &[Value] {
        match self {
            Object::Instance(_, values) | Object::References(values) | Object::Integers(values) => {
                values
            }
            Object::Text(_) | Object::Free => &[],
        }
    }

    fn bytes(&self) -> usize {
        let text = if let Object::Text(text) = self { text.len() } else { 0 };
        OBJECT_BYTES + size_of_val(self.values()) + text
    }
}

#[derive(Default)]
pub struct Heap {
    objects: Vec<Object>,
    free: Vec<u32>,
    bytes: usize,
    /// The bytes that the last collection left.
    survived: usize,
}

impl Heap {
    /// Never collects: the machine does that between instructions, when every value is a root.
    pub fn add(&mut self, object: Object) -> Value {
        self.bytes += object.bytes();
        let at = self.free.pop().unwrap_or_else(|| {
            self.objects.push(Object::Free);
            self.objects.len() as u32 - 1
        });
        self.objects[at as usize] = object;
        Value::Reference(at)
    }

    #[inline(always)]
    pub fn get(&self, value: Value) -> Option<&Object> {
        if let Value::Reference(at) = value { Some(&self.objects[at as usize]) } else { None }
    }

    #[inline(always)]
    pub fn get_mut(&mut self, value: Value) -> Option<&mut Object> {
        if let Value::Reference(at) = value { Some(&mut self.objects[at as usize]) } else { None }
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Whether enough was allocated to pay for marking the heap and `root_bytes` of roots.
    pub fn wants_collection(&self, root_bytes: usize) -> bool {
        let gap = (self.survived + root_bytes).clamp(FIRST_COLLECTION, RUN_BYTES / 2);
        self.bytes > self.survived + gap
    }

    pub fn collect(&mut self, roots: [&[Value]; 3]) -> Result<(), Limit> {
        let mut marked = vec![false; self.objects.len()];
        let mut pending: Vec<&[Value]> = roots.into();
        while let Some(values) = pending.pop() {
            for value in values {
                if let &Value::Reference(at) = value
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

pub fn fits(bytes: usize) -> Result<(), Limit> {
    if bytes <= RUN_BYTES { Ok(()) } else { Err(Limit::Memory) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cycle_is_kept_while_a_root_reaches_it_and_no_longer() {
        let mut heap = Heap::default();
        let first = heap.add(Object::References([Value::Reference(1)].into()));
        heap.add(Object::References([first].into()));
        let bytes = heap.bytes();
        heap.collect([&[first], &[], &[]]).unwrap();
        assert_eq!(heap.bytes(), bytes);
        heap.collect([&[], &[], &[]]).unwrap();
        assert_eq!(heap.bytes(), 0);
    }
}
