//! A listing made ready to run: one array of instructions, with numbers in place of names.

use std::ops::Range;
use std::rc::Rc;

use super::heap::Value;
use crate::cil::assembly::{Assembly, Line, Method};
use crate::cil::classes::{Classes, MethodId, Root, RuntimeType};
use crate::cil::instruction::{Bitwise, Conversion, Test};
use crate::cil::library::{Builtin, ClassId, Virtual};
use crate::cil::types::{Integer, Name};
use crate::run::Arithmetic;

/// The strings that mscorlib gives as the very objects that `ldstr` does.
pub(super) const SHARED_STRINGS: [&str; 3] = ["", "True", "False"];

pub(in crate::cil) struct Image<'a> {
    pub(super) assembly: &'a Assembly,
    pub(super) classes: Classes,
    pub(super) routines: Vec<Routine<'a>>,
    pub(super) entry: MethodId,
    pub(super) code: Vec<Code>,
    /// Where each of `code` comes from.
    pub(super) sites: Vec<Site>,
    pub(super) regions: Vec<Region>,
    /// The addresses that each `switch` chooses among.
    pub(super) switches: Vec<Box<[u32]>>,
    /// The [`SHARED_STRINGS`], then the operands of `ldstr`, each once.
    pub(super) strings: Vec<Rc<str>>,
}

pub(super) struct Routine<'a> {
    pub(super) method: &'a Method,
    /// Whether the method has a span: a call need not read `method`.
    pub(super) is_own: bool,
    pub(super) class: ClassId,
    pub(super) start: u32,
    /// Counts `this`. A call's part of the stack holds its arguments, its locals, then its operands.
    pub(super) arguments: u32,
    /// The arguments that lose their high bits.
    pub(super) narrow_arguments: Vec<(usize, Integer)>,
    /// What the locals start as. Those of a bare list include its given names, twice: as arguments too.
    /// The last have no names, and belong to [`Region`]s.
    pub(super) locals: Vec<Value>,
    /// The name of each argument and local.
    pub(super) names: Vec<Name>,
}

#[derive(Clone, Copy)]
pub(super) struct Site {
    pub(super) routine: MethodId,
    /// In the method's body. A bare list's final `ret` is past the last.
    pub(super) line: u32,
    /// The innermost `.try` whose handlers protect it.
    pub(super) region: Option<u32>,
}

/// A `.try` block and its handlers.
pub(super) struct Region {
    pub(super) protected: Range<u32>,
    /// Each handler's address, after the class that it catches. A `finally` or `fault` has none.
    pub(super) handlers: Vec<(Option<ClassId>, u32)>,
    /// The address of its `finally` block.
    pub(super) finally: Option<u32>,
    /// The variable that tells `rethrow` or `endfinally` why the handler runs, if the method has one.
    pub(super) reason: Option<u32>,
    pub(super) outer: Option<u32>,
}

/// An instruction. A store, or an address, has the type of its place if that is a narrow one.
#[derive(Clone, Copy)]
pub(super) enum Code {
    Nop,
    Dup,
    Pop,
    Push(Value),
    /// Arguments and locals are numbered together.
    Load(u32),
    Store(u32),
    StoreNarrow(u32, Integer),
    Arithmetic(Arithmetic),
    /// With a `native int`, which would not wrap at 32 bits.
    NativeArithmetic(Arithmetic),
    Exact(Arithmetic, Integer),
    Convert(Conversion),
    Bitwise(Bitwise),
    Neg,
    NativeNeg,
    Not,
    Compare(Test),
    Jump(u32),
    JumpIf(bool, u32),
    Branch(Test, u32),
    /// A position in [`Image::switches`].
    Switch(u32),
    Leave(u32),
    Throw,
    /// With the variable that is its region's `reason`.
    Rethrow(u32),
    EndFinally(u32),
    Return {
        with_value: bool,
    },
    /// The end of a bare list.
    Finish,
    Call(MethodId),
    /// Fails on `null`, and on a virtual method lets the object choose.
    CallOn {
        method: MethodId,
        root: Option<Root>,
    },
    CallLibrary(LibraryCall),
    New(ClassId, MethodId),
    NewOfLibrary(ClassId, LibraryCall),
    LoadField(ClassId, u32),
    StoreField(ClassId, u32, Option<Integer>),
    LoadStatic(u32),
    StoreStatic(u32, Option<Integer>),
    VariableAddress(u32, Option<Integer>),
    FieldAddress(ClassId, u32, Option<Integer>),
    ElementAddress(RuntimeType),
    NewArray(RuntimeType),
    Length,
    /// An integer of this type, or else a reference.
    LoadElement(Option<Integer>),
    StoreElement(Option<Integer>),
    LoadIndirect(Option<Integer>),
    StoreIndirect,
    Box(Integer),
    Unbox {
        integer: Integer,
        to_address: bool,
    },
    Cast(RuntimeType),
    IsInstance(RuntimeType),
}

#[derive(Clone, Copy)]
pub(super) struct LibraryCall {
    pub(super) builtin: Builtin,
    /// Counts `this`.
    pub(super) arguments: u8,
    pub(super) has_this: bool,
    /// For `callvirt`, what a method of the listing may override.
    pub(super) overridable: Option<Virtual>,
}

impl Image<'_> {
    pub(super) fn routine_at(&self, address: usize) -> &Routine<'_> {
        &self.routines[self.sites[address].routine as usize]
    }

    pub(super) fn line_at(&self, address: usize) -> Option<&Line> {
        self.routine_at(address).method.body.get(self.sites[address].line as usize)
    }
}

impl Routine<'_> {
    /// Where its operands start, from the start of its part of the stack.
    pub(super) fn variables(&self) -> usize {
        self.arguments as usize + self.locals.len()
    }
}
