//! The types that a listing names.

use std::rc::Rc;

pub(crate) type Name = Rc<str>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    Void,
    Integer(Integer),
    /// Only the constructor of a delegate declares one.
    NativeInt,
    String,
    Object,
    /// A class of the listing or, if its name starts with `System.`, of mscorlib.
    Class(Name),
    Array(Rc<Type>),
    /// A managed pointer, such as `int32&`.
    Address(Rc<Type>),
    /// Any type: that of an undeclared local, or of what `pop` takes.
    Any,
}

/// The types whose values are an `int32` while on the stack, and need a box to be an `object`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Integer {
    Int32,
    UInt32,
    Int16,
    UInt16,
    Int8,
    UInt8,
    Bool,
    Char,
}

impl Integer {
    pub(super) const ALL: [Self; 8] = [
        Self::Int32,
        Self::UInt32,
        Self::Int16,
        Self::UInt16,
        Self::Int8,
        Self::UInt8,
        Self::Bool,
        Self::Char,
    ];

    /// Its keyword, and its class in mscorlib.
    pub(super) const fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Int32 => ("int32", "System.Int32"),
            Self::UInt32 => ("uint32", "System.UInt32"),
            Self::Int16 => ("int16", "System.Int16"),
            Self::UInt16 => ("uint16", "System.UInt16"),
            Self::Int8 => ("int8", "System.SByte"),
            Self::UInt8 => ("uint8", "System.Byte"),
            Self::Bool => ("bool", "System.Boolean"),
            Self::Char => ("char", "System.Char"),
        }
    }

    pub(super) fn bytes(self) -> usize {
        match self {
            Self::Int32 | Self::UInt32 => 4,
            Self::Int16 | Self::UInt16 | Self::Char => 2,
            Self::Int8 | Self::UInt8 | Self::Bool => 1,
        }
    }

    /// What is read back after `number` is stored in a place of this type.
    pub(super) fn narrow(self, number: i32) -> i32 {
        match self {
            Self::Int32 | Self::UInt32 => number,
            Self::Int16 => (number as i16).into(),
            Self::UInt16 | Self::Char => (number as u16).into(),
            Self::Int8 => (number as i8).into(),
            Self::UInt8 | Self::Bool => (number as u8).into(),
        }
    }

    /// The number that these bits stand for in this type.
    pub(super) fn meaning(self, bits: i32) -> i64 {
        if self == Self::UInt32 { bits.cast_unsigned().into() } else { self.narrow(bits).into() }
    }
}

impl Type {
    pub(super) const INT32: Self = Type::Integer(Integer::Int32);
    pub(super) const BOOL: Self = Type::Integer(Integer::Bool);

    pub(super) fn class(name: &str) -> Self {
        Type::Class(name.into())
    }

    /// `object[]`
    pub(super) fn objects() -> Self {
        Type::Object.array()
    }

    pub(super) fn array(self) -> Self {
        Type::Array(self.into())
    }

    pub(super) fn address(self) -> Self {
        Type::Address(self.into())
    }

    pub(super) fn as_integer(&self) -> Option<Integer> {
        if let Type::Integer(integer) = self { Some(*integer) } else { None }
    }

    /// Its kind, if a store in it may lose bits.
    pub(super) fn as_narrow(&self) -> Option<Integer> {
        self.as_integer().filter(|integer| integer.bytes() < 4)
    }

    pub(super) fn is_integer(&self) -> bool {
        self.as_integer().is_some()
    }

    pub(super) fn is_reference(&self) -> bool {
        match self {
            Type::String | Type::Object | Type::Class(_) | Type::Array(_) => true,
            Type::Void | Type::Integer(_) | Type::NativeInt | Type::Address(_) | Type::Any => false,
        }
    }

    /// The full name of its class, such as `System.Int32` for `int32`.
    pub(super) fn class_name(&self) -> &str {
        match self {
            Type::Class(class) => class,
            Type::Integer(integer) => integer.names().1,
            Type::String => "System.String",
            Type::Array(_) => "System.Array",
            Type::Void => "System.Void",
            Type::NativeInt | Type::Address(_) => "System.IntPtr",
            Type::Object | Type::Any => "System.Object",
        }
    }

    /// The type of the class with this full name.
    pub(super) fn of_class(name: &str) -> Self {
        if let Some(integer) = Integer::ALL.into_iter().find(|integer| integer.names().1 == name) {
            return Type::Integer(integer);
        }
        match name {
            "System.String" => Type::String,
            "System.Object" => Type::Object,
            _ => Type::class(name),
        }
    }
}
