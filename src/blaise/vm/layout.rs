//! Where each variable lives.

use super::mode::Mode;
use super::value::Value;
use crate::blaise::tree::{ExprKind, Role, RoutineId, Tree, VariableId};

/// The slot of a frame that holds the frame around it.
pub(crate) const LINK: u32 = 0;

/// The slots that hold a frame's id and its first variable's cell, when names are looked up.
pub(crate) const FRAME_ID: u32 = 1;
pub(crate) const FIRST_CELL: u32 = 2;
pub(crate) const FIRST_NAMED: u32 = 3;

/// The variables of one routine that get a register. Any more live in its frame.
const VARIABLE_REGISTERS: u32 = 1_000;

pub(crate) struct Layout {
    homes: Vec<Home>,
    frames: Vec<Frame>,
}

/// For an array or record, this is where its address is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Home {
    /// On the stack, since no other routine sees it.
    Register,
    /// In this slot of its owner's frame.
    Slot(u32),
    /// Nowhere: it is a literal.
    Constant(Value),
    /// Nowhere: it is this routine, or an object of this class, over its owner's frame.
    Code(RoutineId),
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    /// With no slots the routine makes no frame, and runs in the one that it closes over.
    pub slots: u32,
    /// The frames from the one it runs in up to the program's, which does not count.
    pub depth: u32,
    /// Whether the frame has a [`LINK`]. The program's frame is found without one.
    pub is_linked: bool,
}

impl Layout {
    pub(crate) fn new(tree: &Tree, mode: Mode) -> Self {
        let mut homes = vec![Home::Register; tree.variables.len()];
        let mut frames: Vec<Frame> = Vec::new();
        for (id, routine) in tree.routines.iter().enumerate() {
            let outer_depth = routine.parent.map_or(0, |parent| frames[parent.0].depth);
            let is_linked = mode.by_name || outer_depth > 0;
            let first = if mode.by_name { FIRST_NAMED } else { is_linked.into() };
            for (constant, value) in &routine.constants {
                homes[constant.0] = match value.kind {
                    ExprKind::Int(number) => Home::Constant(number.into()),
                    ExprKind::Bool(truth) => Home::Constant(truth.into()),
                    _ => Home::Register,
                };
            }
            let (mut next, mut registers) = (first, 0);
            for variable in variables(tree, RoutineId(id)) {
                let in_frame = tree[variable].captured || registers > VARIABLE_REGISTERS;
                homes[variable.0] = match (homes[variable.0], tree[variable].role, mode.by_name) {
                    (constant @ Home::Constant(_), _, false) => constant,
                    (_, Role::Routine(routine), false) => Home::Code(routine),
                    (_, Role::This, false) => Home::Code(RoutineId(id)),
                    (_, role, false) if !in_frame || role == Role::Result => {
                        registers += 1;
                        Home::Register
                    }
                    _ => {
                        next += 1;
                        Home::Slot(next - 1)
                    }
                };
            }
            let slots = if mode.by_name || next > first { next } else { 0 };
            let depth = outer_depth + u32::from(slots > 0 && routine.parent.is_some());
            frames.push(Frame { slots, depth, is_linked });
        }
        Self { homes, frames }
    }

    pub(crate) fn home(&self, variable: VariableId) -> Home {
        self.homes[variable.0]
    }

    pub(crate) fn frame(&self, routine: RoutineId) -> Frame {
        self.frames[routine.0]
    }
}

/// Everything that a routine names, in the order in which it is bound.
pub(crate) fn variables(tree: &Tree, routine: RoutineId) -> impl Iterator<Item = VariableId> {
    let routine = &tree[routine];
    (routine.parameters.iter().copied())
        .chain(routine.constants.iter().map(|&(constant, _)| constant))
        .chain(routine.variables.iter().copied())
        .chain(routine.routines.iter().filter_map(|&inner| tree[inner].binding))
        .chain(routine.this)
        .chain(routine.result)
}
