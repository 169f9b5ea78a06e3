//! Instructions, and the types and members that they name.

use std::rc::Rc;

use crate::run::{Arithmetic, Comparison};

pub type Name = Rc<str>;

/// An instruction. Short forms such as `ldloc.0` and `br.s` are spellings of the long ones.
#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Nop,
    Dup,
    Pop,
    LdcI4(i32),
    Ldstr(Rc<str>),
    Ldnull,
    Ldloc(Slot),
    Stloc(Slot),
    Ldarg(Slot),
    Starg(Slot),
    Arithmetic(Arithmetic),
    Bitwise(Bitwise),
    Neg,
    Not,
    /// `ceq`, `clt`, `cgt`: pushes 1 or 0.
    Compare(Test),
    Br(Name),
    Brtrue(Name),
    Brfalse(Name),
    /// `beq`, `blt` and the like: compares two values and jumps.
    Branch(Test, Name),
    Leave(Name),
    Throw,
    Ret,
    Call(Rc<MethodRef>),
    Callvirt(Rc<MethodRef>),
    Newobj(Rc<MethodRef>),
    Ldftn(Rc<MethodRef>),
    Ldfld(Rc<FieldRef>),
    Stfld(Rc<FieldRef>),
    Ldsfld(Rc<FieldRef>),
    Stsfld(Rc<FieldRef>),
    Newarr(Type),
    Ldlen,
    ConvI4,
    LdelemRef,
    StelemRef,
    LdelemI4,
    StelemI4,
    Box(Type),
    UnboxAny(Type),
    /// Gives the address of the value in a box, for `ldobj` to read.
    Unbox(Type),
    Ldobj(Type),
    Castclass(Type),
    Isinst(Type),
}

/// A local or an argument.
#[derive(Clone, Debug, PartialEq)]
pub enum Slot {
    Number(u32),
    Named(Name),
}

impl Slot {
    pub fn number(&self) -> Option<usize> {
        if let Slot::Number(number) = self { Some(*number as usize) } else { None }
    }

    pub fn name(&self) -> Option<&Name> {
        if let Slot::Named(name) = self { Some(name) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bitwise {
    And,
    Or,
    Xor,
    Shl,
    Shr,
    ShrUn,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Test {
    pub comparison: Comparison,
    pub unsigned: bool,
}

impl From<Comparison> for Test {
    fn from(comparison: Comparison) -> Self {
        // CIL has `bne.un` and no `bne`.
        Test { comparison, unsigned: comparison == Comparison::NotEqual }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    Int,
    Bool,
    Char,
    NativeInt,
    String,
    Object,
    /// A class of the listing or, if its name starts with `System.`, of mscorlib.
    Class(Name),
    Array(Rc<Type>),
    /// What `unbox` gives.
    Address,
    /// Any type: that of an undeclared local, or of what `pop` takes.
    Any,
}

impl Type {
    pub fn class(name: &str) -> Self {
        Type::Class(name.into())
    }

    pub fn objects() -> Self {
        Type::Array(Type::Object.into())
    }

    /// Whether it is an `int32` while on the stack, and needs a box to be an `object`.
    pub fn is_integer(&self) -> bool {
        matches!(self, Type::Int | Type::Bool | Type::Char)
    }

    pub fn is_reference(&self) -> bool {
        matches!(self, Type::String | Type::Object | Type::Class(_) | Type::Array(_))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MethodRef {
    /// Whether it takes `this` before its parameters.
    pub instance: bool,
    pub returns: Type,
    /// A method outside every class belongs to the class with the empty name.
    pub owner: Type,
    pub name: Name,
    pub parameters: Vec<Type>,
}

impl MethodRef {
    pub fn new(returns: Type, owner: Type, name: &str, parameters: Vec<Type>) -> Self {
        MethodRef { instance: false, returns, owner, name: name.into(), parameters }
    }

    pub fn constructor(owner: Type, parameters: Vec<Type>) -> Self {
        MethodRef::new(Type::Void, owner, ".ctor", parameters).on_instance()
    }

    pub fn on_instance(self) -> Self {
        MethodRef { instance: true, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldRef {
    pub ty: Type,
    pub owner: Type,
    pub name: Name,
}

impl Op {
    /// The label that it may jump to.
    pub fn target(&self) -> Option<&Name> {
        match self {
            Op::Br(label)
            | Op::Brtrue(label)
            | Op::Brfalse(label)
            | Op::Branch(_, label)
            | Op::Leave(label) => Some(label),
            _ => None,
        }
    }

    /// Whether the next instruction may run after it.
    pub fn falls_through(&self) -> bool {
        !matches!(self, Op::Br(_) | Op::Leave(_) | Op::Throw | Op::Ret)
    }

    pub fn method(&self) -> Option<&MethodRef> {
        match self {
            Op::Call(method) | Op::Callvirt(method) | Op::Newobj(method) | Op::Ldftn(method) => {
                Some(method)
            }
            _ => None,
        }
    }

    pub fn field(&self) -> Option<&FieldRef> {
        match self {
            Op::Ldfld(field) | Op::Stfld(field) | Op::Ldsfld(field) | Op::Stsfld(field) => {
                Some(field)
            }
            _ => None,
        }
    }
}
