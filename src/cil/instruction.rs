//! Instructions, and the members that they name.

use std::rc::Rc;

use super::types::{Integer, Name, Type};
use crate::run::{Arithmetic, Comparison};

/// An instruction. Short forms such as `ldloc.0` and `br.s` are spellings of the long ones.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Op {
    Nop,
    Dup,
    Pop,
    LdcI4(i32),
    Ldstr(Rc<str>),
    Ldnull,
    Ldloc(Slot),
    Stloc(Slot),
    Ldloca(Slot),
    Ldarg(Slot),
    Starg(Slot),
    Ldarga(Slot),
    Arithmetic(Arithmetic),
    /// `add.ovf`, `div.un` and the like, which never wrap. They read their operands as this type.
    Exact(Arithmetic, Integer),
    Conv(Conversion),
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
    Switch(Rc<[Name]>),
    Leave(Name),
    Throw,
    Rethrow,
    Endfinally,
    Ret,
    Call(Rc<MethodRef>),
    Callvirt(Rc<MethodRef>),
    Newobj(Rc<MethodRef>),
    Ldftn(Rc<MethodRef>),
    Ldfld(Rc<FieldRef>),
    Stfld(Rc<FieldRef>),
    Ldflda(Rc<FieldRef>),
    Ldsfld(Rc<FieldRef>),
    Stsfld(Rc<FieldRef>),
    Ldsflda(Rc<FieldRef>),
    Newarr(Type),
    Ldlen,
    Ldelem(Element),
    Stelem(Element),
    Ldelema(Type),
    /// Reads through an address. With a named type it is spelt `ldobj`.
    Ldind(Element),
    /// Writes through an address. With a named type it is spelt `stobj`.
    Stind(Element),
    Box(Type),
    UnboxAny(Type),
    /// Gives the address of the value in a box, for `ldobj` to read.
    Unbox(Type),
    Castclass(Type),
    Isinst(Type),
}

/// How an instruction says what it reads or writes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Element {
    /// By a suffix such as `.i4`.
    Integer(Integer),
    /// By the suffix `.ref`.
    Reference,
    Named(Type),
}

impl Element {
    pub(crate) fn ty(&self) -> Type {
        match self {
            Element::Integer(integer) => Type::Integer(*integer),
            Element::Reference => Type::Object,
            Element::Named(ty) => ty.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Conversion {
    pub(crate) to: Integer,
    /// For `conv.ovf`, the type that the operand is read as. It must then fit.
    pub(crate) checked_from: Option<Integer>,
}

/// A local or an argument.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Slot {
    Number(u32),
    Named(Name),
}

impl Slot {
    pub(crate) fn number(&self) -> Option<usize> {
        if let Slot::Number(number) = self { Some(*number as usize) } else { None }
    }

    pub(crate) fn name(&self) -> Option<&Name> {
        if let Slot::Named(name) = self { Some(name) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bitwise {
    And,
    Or,
    Xor,
    Shl,
    Shr,
    ShrUn,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Test {
    pub(crate) comparison: Comparison,
    pub(crate) unsigned: bool,
}

impl From<Comparison> for Test {
    fn from(comparison: Comparison) -> Self {
        // CIL has `bne.un` and no `bne`.
        Test { comparison, unsigned: comparison == Comparison::NotEqual }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct MethodRef {
    /// Whether it takes `this` before its parameters.
    pub(crate) instance: bool,
    pub(crate) returns: Type,
    /// A method outside every class belongs to the class with the empty name.
    pub(crate) owner: Type,
    pub(crate) name: Name,
    pub(crate) parameters: Vec<Type>,
}

impl MethodRef {
    pub(crate) fn new(returns: Type, owner: Type, name: &str, parameters: Vec<Type>) -> Self {
        MethodRef { instance: false, returns, owner, name: name.into(), parameters }
    }

    pub(crate) fn constructor(owner: Type, parameters: Vec<Type>) -> Self {
        MethodRef::new(Type::Void, owner, ".ctor", parameters).on_instance()
    }

    pub(crate) fn is_constructor(&self) -> bool {
        &*self.name == ".ctor"
    }

    pub(crate) fn on_instance(self) -> Self {
        MethodRef { instance: true, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FieldRef {
    pub(crate) ty: Type,
    pub(crate) owner: Type,
    pub(crate) name: Name,
}

/// What follows the mnemonic of an instruction.
pub(crate) enum Operand<'a> {
    None,
    Number(i32),
    Text(&'a str),
    Local(&'a Slot),
    Argument(&'a Slot),
    Label(&'a Name),
    Labels(&'a [Name]),
    Method(&'a MethodRef),
    Field(&'a FieldRef),
    Type(&'a Type),
}

impl Op {
    pub(crate) fn operand(&self) -> Operand<'_> {
        match self {
            Op::LdcI4(number) => Operand::Number(*number),
            Op::Ldstr(text) => Operand::Text(text),
            Op::Ldloc(slot) | Op::Stloc(slot) | Op::Ldloca(slot) => Operand::Local(slot),
            Op::Ldarg(slot) | Op::Starg(slot) | Op::Ldarga(slot) => Operand::Argument(slot),
            Op::Br(label)
            | Op::Brtrue(label)
            | Op::Brfalse(label)
            | Op::Branch(_, label)
            | Op::Leave(label) => Operand::Label(label),
            Op::Switch(labels) => Operand::Labels(labels),
            Op::Call(method) | Op::Callvirt(method) | Op::Newobj(method) | Op::Ldftn(method) => {
                Operand::Method(method)
            }
            Op::Ldfld(field)
            | Op::Stfld(field)
            | Op::Ldflda(field)
            | Op::Ldsfld(field)
            | Op::Stsfld(field)
            | Op::Ldsflda(field) => Operand::Field(field),
            Op::Newarr(ty)
            | Op::Ldelema(ty)
            | Op::Box(ty)
            | Op::UnboxAny(ty)
            | Op::Unbox(ty)
            | Op::Castclass(ty)
            | Op::Isinst(ty) => Operand::Type(ty),
            Op::Ldelem(element) | Op::Stelem(element) | Op::Ldind(element) | Op::Stind(element) => {
                match element {
                    Element::Named(ty) => Operand::Type(ty),
                    Element::Integer(_) | Element::Reference => Operand::None,
                }
            }
            Op::Nop
            | Op::Dup
            | Op::Pop
            | Op::Ldnull
            | Op::Arithmetic(_)
            | Op::Exact(..)
            | Op::Conv(_)
            | Op::Bitwise(_)
            | Op::Neg
            | Op::Not
            | Op::Compare(_)
            | Op::Throw
            | Op::Rethrow
            | Op::Endfinally
            | Op::Ret
            | Op::Ldlen => Operand::None,
        }
    }

    /// The labels that it may jump to.
    pub(crate) fn targets(&self) -> &[Name] {
        match self.operand() {
            Operand::Label(label) => std::slice::from_ref(label),
            Operand::Labels(labels) => labels,
            _ => &[],
        }
    }

    /// Whether the next instruction may run after it.
    pub(crate) fn falls_through(&self) -> bool {
        !matches!(
            self,
            Op::Br(_) | Op::Leave(_) | Op::Throw | Op::Rethrow | Op::Endfinally | Op::Ret
        )
    }

    pub(crate) fn method(&self) -> Option<&MethodRef> {
        if let Operand::Method(method) = self.operand() { Some(method) } else { None }
    }
}
