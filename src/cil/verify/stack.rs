//! What the verifier knows of a value, and of a stack of them.

use std::fmt;

use crate::cil::classes::Classes;
use crate::cil::needs::Listed;
use crate::cil::types::Type;

/// What is known of one value on the stack.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Known {
    Int32,
    /// What `ldlen` gives. It passes for an `int32`, but Mono computes with it in 64 bits.
    NativeInt,
    Null,
    Reference(Type),
    /// Argument 0 of an instance method, which alone may be used to call an overridden method.
    This(Type),
    /// The same in a constructor, before it calls its parent's.
    Unconstructed(Type),
    Boxed,
    Address(Type),
    /// What `unbox` gives, which can only be read.
    AddressInBox(Type),
    /// What `ldftn` gives.
    Method,
    /// The contents of an undeclared local of a bare list. The machine checks it where it is used.
    Nothing,
}

impl Known {
    /// A value that is declared to have this type.
    pub(super) fn of(ty: Type) -> Self {
        match ty {
            Type::Integer(_) => Known::Int32,
            Type::NativeInt => Known::Method,
            Type::String | Type::Object | Type::Class(_) | Type::Array(_) => Known::Reference(ty),
            Type::Address(target) => Known::Address((*target).clone()),
            Type::Void | Type::Any => Known::Nothing,
        }
    }

    pub(super) fn is_integer(&self) -> bool {
        matches!(self, Known::Int32 | Known::NativeInt)
    }

    /// Its class, if it is a reference that may be used and is not plainly `null`.
    pub(super) fn class(&self) -> Option<&Type> {
        match self {
            Known::Reference(ty) | Known::This(ty) => Some(ty),
            Known::Boxed => Some(&Type::Object),
            Known::Int32
            | Known::NativeInt
            | Known::Null
            | Known::Unconstructed(_)
            | Known::Address(_)
            | Known::AddressInBox(_)
            | Known::Method
            | Known::Nothing => None,
        }
    }

    pub(super) fn is_reference(&self) -> bool {
        *self == Known::Null || self.class().is_some()
    }

    /// Whether it may be stored where a `wanted` is declared.
    pub(super) fn fits(&self, wanted: &Type, classes: &Classes) -> bool {
        match self {
            _ if *wanted == Type::Any => true,
            Known::Nothing => true,
            Known::Int32 | Known::NativeInt => wanted.is_integer(),
            Known::Null => wanted.is_reference(),
            Known::Reference(ty) | Known::This(ty) => classes.is_subtype(ty, wanted),
            Known::Boxed => *wanted == Type::Object,
            Known::Address(ty) => matches!(wanted, Type::Address(target) if **target == *ty),
            Known::Method => *wanted == Type::NativeInt,
            Known::Unconstructed(_) | Known::AddressInBox(_) => false,
        }
    }

    /// What is known where a path with this value meets one with the other.
    pub(super) fn merge(&self, other: &Known, classes: &Classes) -> Option<Known> {
        Some(match (self, other) {
            _ if self == other => self.clone(),
            (Known::Nothing, _) | (_, Known::Nothing) => Known::Nothing,
            (Known::Int32, Known::NativeInt) | (Known::NativeInt, Known::Int32) => Known::NativeInt,
            _ if !self.is_reference() || !other.is_reference() => return None,
            (Known::Boxed, _) | (_, Known::Boxed) => Known::Boxed,
            _ => Known::Reference(match (self.class(), other.class()) {
                (Some(first), Some(second)) => classes.common_supertype(first, second),
                (first, second) => first.or(second)?.clone(),
            }),
        })
    }
}

impl fmt::Display for Known {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Known::Int32 => Type::INT32.fmt(f),
            Known::NativeInt | Known::Method => Type::NativeInt.fmt(f),
            Known::Null => f.write_str("null"),
            Known::Reference(ty) | Known::This(ty) | Known::Unconstructed(ty) => ty.fmt(f),
            Known::Boxed => Type::Object.fmt(f),
            Known::Address(ty) | Known::AddressInBox(ty) => write!(f, "{ty}&"),
            Known::Nothing => Type::Any.fmt(f),
        }
    }
}

/// A stack is the index of its top entry, so that paths share what lies below.
pub(super) type Stack = usize;
pub(super) const EMPTY: Stack = 0;

struct Entry {
    value: Known,
    below: Stack,
    height: u32,
}

pub(super) struct Stacks(Vec<Entry>);

impl Stacks {
    pub(super) fn new() -> Self {
        Stacks(vec![Entry { value: Known::Nothing, below: EMPTY, height: 0 }])
    }

    pub(super) fn height(&self, stack: Stack) -> u32 {
        self.0[stack].height
    }

    pub(super) fn push(&mut self, below: Stack, value: Known) -> Stack {
        self.0.push(Entry { value, below, height: self.height(below) + 1 });
        self.0.len() - 1
    }

    /// The top value of a stack that has one, and the stack below it.
    pub(super) fn pop(&self, stack: Stack) -> (&Known, Stack) {
        (&self.0[stack].value, self.0[stack].below)
    }

    pub(super) fn listed(&self, stack: Stack) -> Listed {
        let entries =
            std::iter::successors(Some(&self.0[stack]), |entry| Some(&self.0[entry.below]));
        Listed::new(entries.map(|entry| entry.value.to_string()), self.height(stack) as usize)
    }
}
