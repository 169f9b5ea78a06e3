//! What depends on the bytes that `ilasm` makes of a method: how far a short form reaches, and how
//! much room the stack has.

use super::blocks::{Blocks, fault_at};
use crate::cil::assembly::{Encoding, Item, Line, Method, Role};
use crate::cil::effect::Numbers;
use crate::cil::instruction::{Op, Operand};
use crate::locale::message;
use crate::source::Diagnostic;

/// The `.maxstack` of a method that declares none.
const DEFAULT_MAX_STACK: u32 = 8;

/// Below this many bytes, a method with no locals and no handlers gets a header that has no
/// `.maxstack`, and so has the default even if it declares less.
const TINY_BYTES: i64 = 64;

/// How high a method's stack may grow.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) height: u32,
    pub(super) is_declared: bool,
}

/// Checks the short forms. A bare list has all the room that it needs, unless it declares some.
pub(super) fn check(method: &Method, blocks: &Blocks) -> Result<Option<Room>, Diagnostic> {
    let mut offsets = vec![0];
    for line in &method.body {
        offsets.push(offsets[offsets.len() - 1] + bytes(line));
    }
    let numbers = Numbers::of(method);
    for (at, line) in method.body.iter().enumerate() {
        let Some(op) = line.op().filter(|_| line.encoding == Encoding::Short) else { continue };
        let mnemonic = op.mnemonic();
        let message = match numbers.substitute(op).operand() {
            Operand::Label(label) => {
                let distance: i64 = offsets[blocks.line(label)] - offsets[at + 1];
                i8::try_from(distance).is_err().then(|| {
                    message!(cil_short_jump, mnemonic, label = &**label, distance = distance.abs())
                })
            }
            Operand::Local(slot) | Operand::Argument(slot) => slot
                .number()
                .filter(|&number| number > 255)
                .map(|number| message!(cil_short_variable, mnemonic, number)),
            _ => None,
        };
        if let Some(message) = message {
            return Err(fault_at(method, at, message)
                .hint(message!(cil_write_hint, spelling = op.to_string())));
        }
    }
    let declared = method.max_stack.map(|height| Room { height, is_declared: true });
    if method.role == Role::BareList {
        return Ok(declared);
    }
    let is_tiny = offsets[method.body.len()] < TINY_BYTES
        && method.locals.is_empty()
        && !method.body.iter().any(|line| line.item == Item::Try);
    let default = Room { height: DEFAULT_MAX_STACK, is_declared: false };
    Ok(Some(
        declared.filter(|room| !is_tiny || room.height >= DEFAULT_MAX_STACK).unwrap_or(default),
    ))
}

fn bytes(line: &Line) -> i64 {
    let Some(op) = line.op() else { return 0 };
    match (line.encoding, op.operand()) {
        (Encoding::Implied, _) => 1,
        (Encoding::Short, _) => 2,
        (Encoding::Long, Operand::None) => {
            1 + i64::from(matches!(op, Op::Compare(_) | Op::Rethrow))
        }
        (Encoding::Long, Operand::Local(_) | Operand::Argument(_)) => 4,
        (Encoding::Long, Operand::Labels(labels)) => 5 + 4 * labels.len() as i64,
        (Encoding::Long, Operand::Method(_)) => 5 + i64::from(matches!(op, Op::Ldftn(_))),
        (
            Encoding::Long,
            Operand::Number(_)
            | Operand::Text(_)
            | Operand::Label(_)
            | Operand::Field(_)
            | Operand::Type(_),
        ) => 5,
    }
}
