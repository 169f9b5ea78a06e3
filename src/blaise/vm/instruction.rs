//! The compiled form of a program.

use std::collections::HashMap;
use std::rc::Rc;

use super::value::Value;
use crate::blaise::failure::Unset;
use crate::blaise::tree::{RoutineId, TypeId, VariableId};
use crate::run::Comparison;
use crate::source::Span;

#[derive(Default)]
pub(crate) struct Code {
    pub instructions: Vec<Instruction>,
    /// Beside each instruction, what only errors and the collector need.
    pub origins: Vec<Origin>,
    /// For each instruction that can meet an unset value, what that is and where it is written.
    pub unset: HashMap<usize, (Unset, Span)>,
    /// By [`RoutineId`].
    pub entries: Vec<Entry>,
    /// The routines of each class in a row.
    pub members: Vec<u32>,
    pub literals: Vec<Box<str>>,
    pub notes: Vec<Note>,
    /// The slots of the program's frame.
    pub globals: u32,
    /// The most registers that a routine uses.
    pub registers: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Origin {
    pub span: Span,
    pub routine: RoutineId,
    /// The registers in use.
    pub live: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    /// The first instruction.
    pub start: u32,
    /// Where a class's routines start in [`Code::members`].
    pub members: u32,
}

/// A word of the stack, counted from the running routine's base.
pub(crate) type Register = u16;

/// The register that holds the frame in which a routine runs. The arguments follow it, and the
/// result is returned in it.
pub(crate) const FRAME: Register = 0;

/// The destination comes first. A jump's target comes last.
#[derive(Clone, Copy, Debug)]
#[rustfmt::skip]
pub(crate) enum Instruction {
    Constant(Register, Value),
    Move(Register, Register),

    Add(Register, Register, Register),
    Subtract(Register, Register, Register),
    Multiply(Register, Register, Register),
    Divide(Register, Register, Register),
    Remainder(Register, Register, Register),
    AddInt(Register, Register, i32),
    SubtractInt(Register, Register, i32),
    MultiplyInt(Register, Register, i32),
    DivideInt(Register, Register, i32),
    RemainderInt(Register, Register, i32),
    Compare(Register, Register, Comparison, Register),
    And(Register, Register, Register),
    Or(Register, Register, Register),
    Not(Register, Register),

    Jump(u32),
    IfLess(Register, Register, u32),
    IfLessOrEqual(Register, Register, u32),
    IfEqual(Register, Register, u32),
    IfNotEqual(Register, Register, u32),
    IfLessInt(Register, i32, u32),
    IfLessOrEqualInt(Register, i32, u32),
    IfGreaterInt(Register, i32, u32),
    IfGreaterOrEqualInt(Register, i32, u32),
    IfEqualInt(Register, i32, u32),
    IfNotEqualInt(Register, i32, u32),
    /// The end of a counting loop: adds, and jumps while the counter is below the limit.
    CountTo { counter: Register, by: i32, limit: Register, target: u32 },
    CountToInt { counter: Register, by: i32, limit: i32, target: u32 },

    LoadGlobal { to: Register, address: u32 },
    StoreGlobal { address: u32, from: Register },
    Load { to: Register, block: Register, offset: u32 },
    Store { block: Register, offset: u32, from: Register },
    LoadElement { to: Register, array: Register, index: Register, length: u32 },
    StoreElement { array: Register, index: Register, length: u32, from: Register },
    /// The same, for the array whose address is at `address` in the program's frame.
    LoadGlobalElement { to: Register, address: u32, index: Register, length: u32 },
    StoreGlobalElement { address: u32, index: Register, length: u32, from: Register },
    /// The address of an element of `size` words.
    Element { to: Register, array: Register, index: Register, length: u32, size: u32 },
    /// The address of a field.
    Field { to: Register, record: Register, offset: u32 },
    /// A block of default values.
    Allocate { to: Register, size: u32 },
    /// Overwrites the words at one address with those at another.
    CopyWords { to: Register, from: Register, size: u32 },

    /// The frame so many links out from the running routine's.
    Outer { to: Register, links: u32 },
    Closure { to: Register, frame: Register, routine: u32 },
    Member { to: Register, object: Register, position: u32 },
    /// The callee's registers start at `base`.
    Call { base: Register, start: u32 },
    /// Calls the closure in `base`.
    CallClosure { base: Register },
    Return(Register),

    Concatenate(Register, Register, Register),
    TextEqual(Register, Register, Register),
    Write(Register, TypeId),
    Read(Register, TypeId),
    DropLine,

    /// Counts steps towards the limit.
    Step(u32),
    /// Acts on one of [`Code::notes`].
    Note(u32),
}

impl Instruction {
    /// Points a jump, or a call of a known routine, at another instruction.
    pub(crate) fn aim(&mut self, at: u32) {
        use Instruction::*;
        match self {
            Jump(target)
            | IfLess(.., target)
            | IfLessOrEqual(.., target)
            | IfEqual(.., target)
            | IfNotEqual(.., target)
            | IfLessInt(.., target)
            | IfLessOrEqualInt(.., target)
            | IfGreaterInt(.., target)
            | IfGreaterOrEqualInt(.., target)
            | IfEqualInt(.., target)
            | IfNotEqualInt(.., target)
            | Call { start: target, .. } => *target = at,
            other => unreachable!("{other:?} has no target"),
        }
    }
}

/// What a dynamic or recorded run does beside computing.
pub(crate) enum Note {
    /// The routine's frame has been made.
    Enter(RoutineId),
    /// The variable has its first value.
    Bind(VariableId),
    Leave,
    /// Puts the address of a name's slot in a register. `variable` is its meaning under static scope.
    Find {
        to: Register,
        variable: VariableId,
        assigning: bool,
    },
    /// The name, or a part of it, has been assigned.
    Assigned(VariableId),
    /// A statement or call starts; this is its text.
    Start(Rc<str>),
    /// It ends, with the value in this register if it has one.
    End(Option<(Register, TypeId)>),
}

/// The stack reaches this far past any base, so that no register needs a bounds check.
pub(crate) const WINDOW: usize = Register::MAX as usize + 1;
