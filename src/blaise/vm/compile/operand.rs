//! Values that are known to be somewhere.

use crate::blaise::tree::RoutineId;
use crate::blaise::vm::instruction::Register;
use crate::blaise::vm::value::Value;
use crate::source::Span;

/// Where a value is. Putting off the read lets one instruction do the work of two, and lets the
/// same code find the target of an assignment. The value of an array or record is its address.
#[derive(Clone, Copy)]
pub(crate) enum Operand {
    Register(Register),
    Constant(Value),
    /// The word at this address of the program's frame.
    Global(u32),
    /// The word so far after the address in a register.
    Word {
        block: Register,
        offset: u32,
    },
    /// An element of one word, whose index at `span` is still to be checked.
    Element {
        array: Array,
        index: Register,
        length: u32,
        span: Span,
    },
    /// An array or record that starts so far after the address in a register.
    Part {
        block: Register,
        offset: u32,
    },
    /// A routine or an object, over the frame in which `over` runs.
    Code {
        routine: RoutineId,
        over: RoutineId,
    },
}

/// Where an array's address is. A variable's never changes, so it can be read late.
#[derive(Clone, Copy)]
pub(crate) enum Array {
    Register(Register),
    Global(u32),
}
