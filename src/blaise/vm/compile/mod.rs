//! From the typed tree to instructions. This file compiles routines, and keeps the books.
//!
//! A routine's registers are its frame, its arguments, its variables and then a stack of
//! intermediate values, in that order. A call's registers start where its caller's free ones do.

mod access;
mod call;
mod expression;
mod operand;
mod statement;

use crate::locale::{Message, message};
use std::collections::HashMap;

use self::operand::Operand;
use super::instruction::{Code, Entry, FRAME, Instruction, Note, Origin, Register};
use super::layout::{Home, LINK, Layout};
use super::mode::Mode;
use super::value::Value;
use crate::blaise::tree::{Expr, RoutineId, RoutineKind, Tree, TypeId, VariableId};
use crate::source::{Source, Span};

/// The operations in a statement that count as one more step.
const WORK_PER_STEP: u32 = 32;

/// The words that count as one operation to clear or copy.
const WORDS_PER_WORK: u32 = 8;

/// The error is why the program does not fit the machine.
pub(crate) fn compile(
    source: &Source,
    tree: &Tree,
    layout: &Layout,
    mode: Mode,
) -> Result<Code, Message> {
    let globals = layout.frame(RoutineId::PROGRAM).slots;
    let mut compiler = Compiler {
        source,
        tree,
        layout,
        mode,
        code: Code { literals: vec!["".into(), "\n".into()], globals, ..Code::default() },
        routine: RoutineId::PROGRAM,
        registers: vec![0; tree.variables.len()],
        free: 0,
        span: Span::default(),
        work: 0,
        uses_result: false,
        depth: 0,
        detours: Vec::new(),
        calls: Vec::new(),
        offsets: HashMap::new(),
    };
    for id in (0..tree.routines.len()).map(RoutineId) {
        compiler.routine(id);
        if compiler.code.registers > Register::MAX.into() {
            let name = &*tree[id].name.text;
            return Err(message!(blaise_too_many_registers, name, most = Register::MAX));
        }
    }
    let Compiler { mut code, calls, .. } = compiler;
    for (at, routine) in calls {
        code.instructions[at].aim(code.entries[routine.0].start);
    }
    Ok(code)
}

/// The index of `"\n"` among the literals.
const NEWLINE: usize = 1;

struct Compiler<'a> {
    source: &'a Source,
    tree: &'a Tree,
    layout: &'a Layout,
    mode: Mode,
    code: Code,
    routine: RoutineId,
    /// The register of each variable that has one.
    registers: Vec<Register>,
    /// The first register not in use.
    free: Register,
    /// What the next instruction comes from.
    span: Span,
    /// The operations since the last step was opened.
    work: u32,
    /// Whether the routine so far may read `result` before setting it.
    uses_result: bool,
    /// The expressions being compiled, and those put off: each with its jump and its register.
    depth: usize,
    detours: Vec<(usize, &'a Expr, Register)>,
    /// The calls that wait for their routine's start.
    calls: Vec<(usize, RoutineId)>,
    /// Where each field starts, for the record types met so far.
    offsets: HashMap<TypeId, Vec<u32>>,
}

impl Compiler<'_> {
    fn routine(&mut self, id: RoutineId) {
        let routine = &self.tree[id];
        (self.routine, self.span, self.free, self.uses_result) = (id, routine.name.span, 0, false);
        self.take();
        let arguments: Vec<Register> = routine.parameters.iter().map(|_| self.take()).collect();

        // A function that always ends by setting `result` is entered after this default value.
        let before_result = self.here();
        let result = routine.result.map(|result| (result, self.default(self.tree[result].ty)));
        let after_result = self.here();

        let step = self.open_step();
        self.make_frame();
        for (&parameter, argument) in routine.parameters.iter().zip(arguments) {
            self.bind(parameter, argument);
        }
        for (constant, value) in &routine.constants {
            if !matches!(self.layout.home(*constant), Home::Constant(_)) {
                let value = self.push(value);
                self.bind_last(*constant, value);
            }
        }
        for &variable in &routine.variables {
            let ty = self.tree[variable].ty;
            // A new frame holds default values already.
            if self.layout.home(variable) == Home::Register || self.tree[ty].is_aggregate() {
                let value = self.default(ty);
                self.bind_last(variable, value);
            } else {
                self.note(Note::Bind(variable));
            }
        }
        if self.mode.by_name {
            self.bind_routines();
        }
        if let Some((result, value)) = result {
            self.bind(result, value);
        }
        self.close_step(step);
        self.statements(&routine.body, true);
        self.take_detours();

        let start = if self.uses_result { before_result } else { after_result };
        self.code.entries.push(Entry { start, members: self.code.members.len() as u32 });
        if routine.kind == RoutineKind::Class {
            self.code.members.extend(routine.routines.iter().map(|member| member.0 as u32));
        }
    }

    fn make_frame(&mut self) {
        let frame = self.layout.frame(self.routine);
        if frame.slots > 0 && self.routine != RoutineId::PROGRAM {
            if frame.is_linked {
                let block = self.take();
                self.allocate(block, frame.slots);
                self.emit(Instruction::Store { block, offset: LINK, from: FRAME });
                self.emit(Instruction::Move(FRAME, block));
                self.free = block;
            } else {
                self.allocate(FRAME, frame.slots);
            }
        }
        self.note(Note::Enter(self.routine));
    }

    /// Gives slots to the routines and `self`, which otherwise need none.
    fn bind_routines(&mut self) {
        let (tree, routine) = (self.tree, &self.tree[self.routine]);
        let routines = routine.routines.iter().map(|&inner| (tree[inner].binding, inner));
        for (variable, code) in routines.chain([(routine.this, self.routine)]) {
            let Some(variable) = variable else { continue };
            let to = self.take();
            self.emit(Instruction::Closure { to, frame: FRAME, routine: code.0 as u32 });
            self.bind_last(variable, to);
        }
    }

    /// Gives a variable its first value. If it lives in a register, it is this one.
    fn bind(&mut self, variable: VariableId, from: Register) {
        match self.layout.home(variable) {
            Home::Slot(offset) => self.emit(Instruction::Store { block: FRAME, offset, from }),
            _ => self.registers[variable.0] = from,
        }
        self.note(Note::Bind(variable));
    }

    /// As [`Self::bind`], from the last register taken, which is given back unless it is needed.
    fn bind_last(&mut self, variable: VariableId, from: Register) {
        self.bind(variable, from);
        if self.layout.home(variable) != Home::Register {
            self.free = from;
        }
    }

    /// Takes a register, and puts a type's default value in it.
    fn default(&mut self, ty: TypeId) -> Register {
        let to = self.take();
        if self.tree[ty].is_aggregate() {
            self.allocate(to, self.size(ty));
        } else {
            self.emit(Instruction::Constant(to, Value::ZERO));
        }
        to
    }

    /// Returns from the routine, with what it yields.
    fn finish(&mut self) {
        let (routine, scratch) = (&self.tree[self.routine], self.take());
        self.uses_result = true;
        let result = match (routine.kind, routine.result) {
            (RoutineKind::Class, _) => Operand::Code { routine: self.routine, over: self.routine },
            (_, Some(result)) => self.home(result, scratch),
            _ => Operand::Register(FRAME),
        };
        let result = self.fetch(result, scratch);
        if routine.kind != RoutineKind::Program {
            self.note(Note::Leave);
        }
        self.emit(Instruction::Return(result));
        self.free = scratch;
    }

    fn take(&mut self) -> Register {
        self.code.registers = self.code.registers.max(usize::from(self.free) + 1);
        let register = self.free;
        self.free = register.saturating_add(1);
        register
    }

    /// Gives back the registers above this one.
    fn keep(&mut self, register: Register) {
        self.free = register.saturating_add(1);
    }

    fn here(&self) -> u32 {
        self.code.instructions.len() as u32
    }

    #[inline(never)]
    fn emit(&mut self, instruction: Instruction) {
        let origin = Origin { span: self.span, routine: self.routine, live: self.free.into() };
        self.code.instructions.push(instruction);
        self.code.origins.push(origin);
    }

    #[inline(never)]
    fn note(&mut self, note: Note) {
        self.work += u32::from(matches!(note, Note::Bind(_)));
        if self.mode.by_name {
            self.emit(Instruction::Note(self.code.notes.len() as u32));
            self.code.notes.push(note);
        }
    }

    /// Notes that a statement or call starts.
    #[inline(never)]
    fn trace_start(&mut self, span: Span) {
        const WIDTH: usize = 60;
        self.span = span;
        if self.mode.traces {
            let end = self.source.text().floor_char_boundary(span.start as usize + 16 * WIDTH);
            let start = Span { end: span.end.min(end as u32), ..span };
            self.note(Note::Start(self.source.excerpt(start, WIDTH).into()));
        }
    }

    #[inline(never)]
    fn trace_end(&mut self, value: Option<(Register, TypeId)>) {
        if self.mode.traces {
            self.note(Note::End(value));
        }
    }

    /// Counts a step. [`Self::close_step`] adds to it if the code in between is long.
    fn open_step(&mut self) -> u32 {
        let step = self.here();
        self.work = 0;
        if self.mode.counts_steps {
            self.emit(Instruction::Step(1));
        }
        step
    }

    fn close_step(&mut self, step: u32) {
        if self.mode.counts_steps {
            self.code.instructions[step as usize] =
                Instruction::Step(1 + self.work / WORK_PER_STEP);
        }
    }

    fn allocate(&mut self, to: Register, size: u32) {
        self.emit(Instruction::Allocate { to, size });
        self.count_words(size);
    }

    /// Counts the clearing or copying of words. A large block is counted after it is made, so that
    /// one that cannot be made ends in the limit on memory.
    fn count_words(&mut self, size: u32) {
        match size / WORDS_PER_WORK {
            work @ ..WORK_PER_STEP => self.work += work,
            work if self.mode.counts_steps => self.emit(Instruction::Step(work / WORK_PER_STEP)),
            _ => {}
        }
    }

    /// The words of a value. No block is large enough for one whose size saturates.
    fn size(&self, ty: TypeId) -> u32 {
        self.tree.types.size(ty).try_into().unwrap_or(u32::MAX)
    }
}
