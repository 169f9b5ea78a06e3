//! The instructions that read and write a value where it is.

use super::Compiler;
use super::operand::{Array, Operand};
use crate::blaise::tree::{Role, RoutineId, Type, TypeId, VariableId};
use crate::blaise::vm::heap::GLOBALS;
use crate::blaise::vm::instruction::{FRAME, Instruction, Note, Register};
use crate::blaise::vm::layout::{Home, LINK};

impl Compiler<'_> {
    /// Where the variable that a name means is. `scratch` may hold the way there.
    pub(super) fn name(&mut self, id: VariableId, assigning: bool, scratch: Register) -> Operand {
        self.uses_result |= self.tree[id].role == Role::Result;
        if !self.mode.by_name {
            return self.home(id, scratch);
        }
        self.work += self.links_to(self.tree[id].owner);
        self.note(Note::Find { to: scratch, variable: id, assigning });
        Operand::Word { block: scratch, offset: 0 }
    }

    pub(super) fn home(&mut self, variable: VariableId, scratch: Register) -> Operand {
        let owner = self.tree[variable].owner;
        match self.layout.home(variable) {
            Home::Register => Operand::Register(self.registers[variable.0]),
            Home::Constant(value) => Operand::Constant(value),
            Home::Code(routine) => Operand::Code { routine, over: owner },
            Home::Slot(offset) => match self.frame(owner, scratch) {
                Some(block) => Operand::Word { block, offset },
                None => Operand::Global(GLOBALS.address() as u32 + offset),
            },
        }
    }

    fn links_to(&self, routine: RoutineId) -> u32 {
        self.layout.frame(self.routine).depth - self.layout.frame(routine).depth
    }

    /// The register with the frame in which an enclosing routine runs, unless that is the program's.
    pub(super) fn frame(&mut self, routine: RoutineId, scratch: Register) -> Option<Register> {
        if self.layout.frame(routine).depth == 0 {
            return None;
        }
        let links = self.links_to(routine);
        self.work += links;
        match links {
            0 => return Some(FRAME),
            1 => self.emit(Instruction::Load { to: scratch, block: FRAME, offset: LINK }),
            _ => self.emit(Instruction::Outer { to: scratch, links }),
        }
        Some(scratch)
    }

    /// The register that holds the value: its own if it has one, or else `scratch`.
    pub(super) fn fetch(&mut self, operand: Operand, scratch: Register) -> Register {
        match operand {
            Operand::Register(register) | Operand::Part { block: register, offset: 0 } => register,
            _ => {
                self.load(operand, scratch);
                scratch
            }
        }
    }

    pub(super) fn load(&mut self, operand: Operand, to: Register) {
        let instruction = match operand {
            Operand::Register(from) | Operand::Part { block: from, offset: 0 } if from == to => {
                return;
            }
            Operand::Register(from) => Instruction::Move(to, from),
            Operand::Constant(value) => Instruction::Constant(to, value),
            Operand::Global(address) => Instruction::LoadGlobal { to, address },
            Operand::Word { block, offset } => Instruction::Load { to, block, offset },
            Operand::Element { array, index, length, span } => {
                self.span = span;
                match array {
                    Array::Register(array) => Instruction::LoadElement { to, array, index, length },
                    Array::Global(address) => {
                        Instruction::LoadGlobalElement { to, address, index, length }
                    }
                }
            }
            Operand::Part { block, offset } => Instruction::Field { to, record: block, offset },
            Operand::Code { routine, over } => match (self.frame(over, to), routine.0 as u32) {
                (Some(frame), routine) => Instruction::Closure { to, frame, routine },
                (None, routine) => Instruction::Constant(to, GLOBALS.with_routine(routine)),
            },
        };
        self.emit(instruction);
    }

    /// Writes the value of type `ty` in a register to a place. `scratch` is the place's own.
    pub(super) fn store(&mut self, place: Operand, scratch: Register, from: Register, ty: TypeId) {
        if self.tree[ty].is_aggregate() {
            let to = self.fetch(place, scratch);
            return self.copy_words(to, from, ty);
        }
        match place {
            Operand::Register(to) => self.load(Operand::Register(from), to),
            Operand::Global(address) => self.emit(Instruction::StoreGlobal { address, from }),
            Operand::Word { block, offset } => {
                self.emit(Instruction::Store { block, offset, from })
            }
            Operand::Element { array, index, length, span } => {
                self.span = span;
                self.emit(match array {
                    Array::Register(array) => {
                        Instruction::StoreElement { array, index, length, from }
                    }
                    Array::Global(address) => {
                        Instruction::StoreGlobalElement { address, index, length, from }
                    }
                });
            }
            Operand::Constant(_) | Operand::Part { .. } | Operand::Code { .. } => {
                unreachable!("only a variable or its part is assigned")
            }
        }
    }

    pub(super) fn copy_words(&mut self, to: Register, from: Register, ty: TypeId) {
        let size = self.size(ty);
        self.emit(Instruction::CopyWords { to, from, size });
        self.count_words(size);
    }

    /// Checks an element's index now, and not when it is read or written.
    pub(super) fn checked(&mut self, place: Operand, scratch: Register) -> Operand {
        let Operand::Element { array, index, length, span } = place else { return place };
        let array = match array {
            Array::Register(array) => array,
            Array::Global(address) => self.fetch(Operand::Global(address), scratch),
        };
        self.span = span;
        self.emit(Instruction::Element { to: scratch, array, index, length, size: 1 });
        Operand::Word { block: scratch, offset: 0 }
    }

    /// The part of type `ty` that starts so far into an array or record.
    pub(super) fn part(
        &mut self,
        whole: Operand,
        at: u32,
        ty: TypeId,
        scratch: Register,
    ) -> Operand {
        let (block, offset) = match whole {
            Operand::Part { block, offset } => (block, offset.saturating_add(at)),
            _ => (self.fetch(whole, scratch), at),
        };
        if self.tree[ty].is_aggregate() {
            Operand::Part { block, offset }
        } else {
            Operand::Word { block, offset }
        }
    }

    /// Where an element or a field starts.
    pub(super) fn offset(&mut self, whole: TypeId, position: usize) -> u32 {
        if let Type::Array { element, .. } = self.tree[whole] {
            return self.size(element).saturating_mul(position as u32);
        }
        if !self.offsets.contains_key(&whole) {
            let sizes = self.tree[whole].members().iter().map(|field| self.size(field.ty));
            let starts = sizes
                .scan(0u32, |end, size| Some(std::mem::replace(end, end.saturating_add(size))));
            self.offsets.insert(whole, starts.collect());
        }
        self.offsets[&whole][position]
    }
}
