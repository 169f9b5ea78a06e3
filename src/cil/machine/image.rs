//! A listing made ready to run: one array of instructions, with numbers in place of names.

use std::rc::Rc;

use super::classes::{ClassId, Classes, MethodId};
use super::heap::{Primitive, Value};
use super::library::Builtin;
use crate::cil::assembly::{Assembly, Line, Method};
use crate::cil::instruction::{Bitwise, Name, Test};
use crate::run::Arithmetic;

pub struct Image<'a> {
    pub assembly: &'a Assembly,
    pub classes: Classes,
    pub routines: Vec<Routine<'a>>,
    pub entry: MethodId,
    pub code: Vec<Code>,
    /// Where each of `code` comes from.
    pub sites: Vec<Site>,
    pub regions: Vec<Region>,
    /// The operands of `ldstr`, each once.
    pub strings: Vec<Rc<str>>,
}

pub struct Routine<'a> {
    pub method: &'a Method,
    /// Whether the method has a span, and whether it is abstract: a call need not read `method`.
    pub is_own: bool,
    pub is_abstract: bool,
    pub class: ClassId,
    pub start: u32,
    /// Counts `this`. A call's part of the stack holds its arguments, its locals, then its operands.
    pub arguments: u32,
    /// What the locals start as. Those of a bare list include its given names, twice: as arguments too.
    pub locals: Vec<Value>,
    /// The name of each argument and local.
    pub names: Vec<Name>,
}

#[derive(Clone, Copy)]
pub struct Site {
    pub routine: MethodId,
    /// In the method's body. A bare list's final `ret` is past the last.
    pub line: u32,
    /// The innermost `.try` whose handlers protect it.
    pub region: Option<u32>,
}

pub struct Region {
    /// Each handler's class and address.
    pub handlers: Vec<(ClassId, u32)>,
    pub outer: Option<u32>,
}

#[derive(Clone, Copy)]
pub enum Code {
    Nop,
    Dup,
    Pop,
    Push(Value),
    /// Arguments and locals are numbered together.
    Load(u32),
    Store(u32),
    Arithmetic(Arithmetic),
    Bitwise(Bitwise),
    Neg,
    Not,
    Compare(Test),
    Jump(u32),
    JumpIf(bool, u32),
    Branch(Test, u32),
    Leave(u32),
    Throw,
    Return {
        with_value: bool,
    },
    /// The end of a bare list.
    Finish,
    Call(Callee),
    /// Fails on `null`, and on a virtual method lets the object choose.
    CallOn {
        method: MethodId,
        root: Option<MethodId>,
    },
    New(ClassId, Callee),
    LoadField(ClassId, u32),
    StoreField(ClassId, u32),
    LoadStatic(u32),
    StoreStatic(u32),
    NewArray {
        of_integers: bool,
    },
    Length,
    LoadElement {
        of_integers: bool,
    },
    StoreElement {
        of_integers: bool,
    },
    Box(Primitive),
    Unbox {
        primitive: Primitive,
        to_address: bool,
    },
    LoadIndirect,
    Cast(Cast),
    IsInstance(Cast),
}

#[derive(Clone, Copy)]
pub enum Callee {
    Method(MethodId),
    /// With the number of its arguments, `this` included.
    Library(Builtin, u8),
}

#[derive(Clone, Copy)]
pub enum Cast {
    Class(ClassId),
    Array { of_integers: bool },
}

impl Image<'_> {
    pub fn routine_at(&self, address: usize) -> &Routine<'_> {
        &self.routines[self.sites[address].routine as usize]
    }

    pub fn line_at(&self, address: usize) -> Option<&Line> {
        self.routine_at(address).method.body.get(self.sites[address].line as usize)
    }
}

impl Routine<'_> {
    /// Where its operands start, from the start of its part of the stack.
    pub fn variables(&self) -> usize {
        self.arguments as usize + self.locals.len()
    }
}
