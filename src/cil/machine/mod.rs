//! A machine for the subset of CIL that the parser reads. It never recurses on the host's stack.

mod builtins;
mod classes;
mod control;
mod execute;
mod heap;
mod image;
mod inspect;
mod library;
mod load;
mod probe;
mod variables;

pub use control::{Exception, Trail};
pub use inspect::Snapshot;
pub use load::load;
pub(crate) use probe::{Probe, Probed};

use self::classes::ClassId;
use self::control::Call;
use self::heap::{Heap, Object, Value};
use self::image::Image;
use super::instruction::Type;
use crate::run::{Console, ErrorKind, Failure, Limit};

/// Making, copying or printing this many bytes counts as one instruction.
const BYTES_PER_INSTRUCTION: usize = 32;

pub struct Machine<'a> {
    image: &'a Image<'a>,
    console: &'a mut dyn Console,
    budget: Budget,
    heap: Heap,
    /// For each call in progress: its arguments, its locals, then its operands.
    stack: Vec<Value>,
    calls: Vec<Call>,
    statics: Vec<Value>,
    /// The operands of `ldstr`, which are never garbage.
    strings: Vec<Value>,
    /// How many objects are older than the program's own, whose numbers are shown from 1.
    unnumbered: usize,
    /// The address of the next instruction.
    next: usize,
    /// Where the current call's part of `stack` starts.
    base: usize,
    exception: Option<Exception>,
    pub wrapped: bool,
}

/// How long a run may go on. It ends with `limit` when either count runs out.
#[derive(Clone, Copy)]
pub struct Budget {
    pub instructions: u64,
    /// Calls and backward jumps, outside the runtime.
    pub turns: u64,
    pub limit: Limit,
}

/// How a run ends.
pub enum Ending {
    Finished,
    /// A bare list left this value.
    Value(String),
    /// Nothing caught it, or a handler ended the process with a status other than 0.
    Exception(Exception),
    Fault(Failure),
    Limit(Limit, Trail),
}

/// Why an instruction is not simply followed by the next.
enum Stop {
    Throw(Value, ClassId),
    Uncaught,
    /// The operands are not these.
    Needs(&'static str),
    /// The variable at this position has no value.
    Unset(usize),
    Finish,
    Exit(i32),
    Limit(Limit),
}

type Step<T = ()> = Result<T, Stop>;

impl From<Limit> for Stop {
    fn from(limit: Limit) -> Self {
        Stop::Limit(limit)
    }
}

impl<'a> Machine<'a> {
    pub fn new(image: &'a Image<'a>, budget: Budget, console: &'a mut dyn Console) -> Self {
        let mut heap = Heap::default();
        let strings =
            image.strings.iter().map(|text| heap.add(Object::Text(text.clone()))).collect();
        let entry = &image.routines[image.entry as usize];
        let command_line = (0..entry.arguments).map(|_| heap.add(Object::References([].into())));
        Machine {
            image,
            console,
            budget,
            stack: command_line.chain(entry.locals.iter().copied()).collect(),
            heap,
            calls: Vec::new(),
            statics: image.classes.statics.clone(),
            unnumbered: image.strings.len(),
            strings,
            next: entry.start as usize,
            base: 0,
            exception: None,
            wrapped: false,
        }
    }

    pub fn run(&mut self) -> Ending {
        loop {
            if let Err(stop) = self.advance()
                && let Some(ending) = self.recover(stop)
            {
                return ending;
            }
        }
    }

    /// Executes one instruction, and tells if that ends the run.
    pub fn step(&mut self) -> Option<Ending> {
        self.advance().err().and_then(|stop| self.recover(stop))
    }

    #[inline(always)]
    fn advance(&mut self) -> Step {
        let code = self.image.code[self.next];
        if self.budget.instructions == 0 && !matches!(code, image::Code::Finish) {
            return Err(self.budget.limit.into());
        }
        self.budget.instructions = self.budget.instructions.saturating_sub(1);
        self.next += 1;
        self.execute(code)
    }

    /// Catches an exception if a handler will. Anything else ends the run.
    fn recover(&mut self, stop: Stop) -> Option<Ending> {
        Some(match stop {
            Stop::Throw(exception, class) => {
                return self.unwind(exception, class).err().and_then(|stop| self.recover(stop));
            }
            Stop::Needs(wanted) => Ending::Fault(self.needs(wanted)),
            Stop::Unset(at) => Ending::Fault(self.unset(at)),
            Stop::Limit(limit) => Ending::Limit(limit, self.trail(limit)),
            Stop::Finish => match self.stack[self.operands_start()..] {
                [.., value] => Ending::Value(self.show(value, true)),
                [] => Ending::Finished,
            },
            Stop::Exit(0) => Ending::Finished,
            Stop::Exit(status) if self.exception.is_none() => {
                let message = format!("the listing exits with status {status}");
                let span = self.span().unwrap_or_default();
                Ending::Fault(Failure::new(ErrorKind::Type, span, message))
            }
            Stop::Exit(_) | Stop::Uncaught => {
                self.exception.take().map_or(Ending::Finished, Ending::Exception)
            }
        })
    }

    fn spend(&mut self, bytes: usize) {
        let instructions = (bytes / BYTES_PER_INSTRUCTION) as u64;
        self.budget.instructions = self.budget.instructions.saturating_sub(instructions);
    }

    fn allocate(&mut self, object: Object) -> Value {
        let before = self.heap.bytes();
        let reference = self.heap.add(object);
        self.spend((self.heap.bytes() - before).saturating_sub(heap::OBJECT_BYTES));
        reference
    }

    /// Call it only when every value in use is on the stack.
    fn collect_if_due(&mut self) -> Step {
        if self.heap.wants_collection(size_of_val(&*self.stack)) {
            self.heap.collect([&self.stack, &self.statics, &self.strings])?;
        }
        Ok(())
    }
}

/// The class of the exception that stands for a run-time error.
pub fn exception_for(kind: ErrorKind) -> Type {
    let known = library::ERRORS.iter().find(|(known, _)| *known == kind);
    Type::class(library::CLASSES[known.map_or(library::EXCEPTION, |&(_, class)| class) as usize].0)
}
