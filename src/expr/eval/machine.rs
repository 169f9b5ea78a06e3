//! The loop: what to evaluate next, and what to do with each answer.

use super::checks;
use super::heap::{GLOBAL, Heap, Roots, Slot, Stored};
use super::repetition::Lookout;
use super::value::{Answer, Closure, Stop, Value};
use crate::expr::operands::Operands;
use crate::expr::{Construct, Expr, Operator, Program};
use crate::run::{
    CellId, Console, Detail, ErrorKind, Event, Failure, FrameId, FrameKind, Given, Limit, Modifier,
    Recording, Semantics,
};
use crate::source::{Span, limits};

/// No garbage is collected below this many bytes.
const FIRST_COLLECTION: usize = 1 << 20;

/// The state of a run.
pub(super) struct Machine<'a> {
    pub program: &'a Program,
    pub semantics: Semantics,
    pub heap: Heap,
    pub tasks: Vec<Task>,
    operands: Vec<Passed>,
    pub calls: usize,
    pub work: u64,
    steps: u64,
    pub wrapped: bool,
    /// How many cells `new` has made.
    pub cells_made: u32,
    pub console: &'a mut dyn Console,
    pub recording: Option<&'a mut Recording>,
    /// Set if the run is watched for a state that it has been in.
    pub lookout: Option<Lookout>,
    next_collection: usize,
    term_bytes_before: usize,
}

/// What the machine does next.
pub(super) enum Control {
    Eval(Expr, FrameId),
    Answer(Answer),
}

/// What waits for an answer.
pub(super) enum Task {
    /// A node whose operands so far are on the stack from `base` up.
    Operands {
        term: Expr,
        frame: FrameId,
        base: usize,
        raised: Option<Span>,
    },
    Handler(Expr, FrameId),
    /// The check on the right operand of this `&&` or `||`.
    Truth(Operator, Span),
    /// The next turn of this `while`.
    Repeat(Expr, FrameId),
    /// An `if` with no `else` gives `false`, whatever its body does.
    Discard,
    Leave(FrameId),
    EndCall,
    /// An argument is being evaluated; by need, this cell keeps the answer.
    Forced(Option<CellId>),
    /// Closes an [`Event::Eval`].
    Recorded,
}

/// An operand as its construct receives it.
#[derive(Clone)]
pub(super) enum Passed {
    Fresh(Stored),
    /// A variable passed by reference.
    Shared(CellId),
}

impl From<Value> for Passed {
    fn from(value: Value) -> Self {
        Passed::Fresh(Stored::Value(value))
    }
}

impl<'a> Machine<'a> {
    pub(super) fn new(
        program: &'a Program,
        semantics: Semantics,
        given: &Given,
        steps: u64,
        console: &'a mut dyn Console,
        recording: Option<&'a mut Recording>,
    ) -> Self {
        let mut machine = Machine {
            program,
            semantics,
            heap: Heap::default(),
            tasks: Vec::new(),
            operands: Vec::new(),
            calls: 0,
            work: 0,
            steps,
            wrapped: false,
            cells_made: 0,
            console,
            recording,
            lookout: None,
            next_collection: FIRST_COLLECTION,
            term_bytes_before: Expr::live_bytes(),
        };
        machine.open_frame(None, FrameKind::Global, Span::default(), Span::default());
        for (name, constant) in &given.0 {
            let cell = machine.heap.add_cell(Stored::Value((*constant).into()));
            machine.bind(GLOBAL, Slot { name: name.clone(), binder: None, cell });
        }
        machine
    }

    pub(super) fn run(&mut self) -> Result<Value, Stop> {
        let mut control = Control::Eval(self.program.main.clone(), GLOBAL);
        loop {
            control = match control {
                Control::Eval(term, frame) => {
                    self.keep_limits(&term, frame)?;
                    self.eval(term, frame)?
                }
                Control::Answer(answer) => match self.tasks.pop() {
                    Some(task) => {
                        if let Some(lookout) = &mut self.lookout {
                            lookout.note_height(self.tasks.len());
                        }
                        self.resume(task, answer)?
                    }
                    None => {
                        let uncaught =
                            |at| Failure::arithmetic(ErrorKind::DivisionByZero, at).into();
                        return answer.map_err(uncaught);
                    }
                },
            };
        }
    }

    fn eval(&mut self, term: Expr, frame: FrameId) -> Result<Control, Stop> {
        if self.records(Detail::Everything) {
            self.record(|this| Event::Eval { span: term.span, frame, text: this.text(&term) });
            self.tasks.push(Task::Recorded);
        }
        if term.is_leaf() {
            return self.apply_rule(&term, frame, Vec::new());
        }
        self.next_operand(term, frame, self.operands.len(), None)
    }

    fn resume(&mut self, task: Task, answer: Answer) -> Result<Control, Stop> {
        match (task, &answer) {
            (Task::Operands { term, frame, base, raised }, Ok(value)) => {
                self.operands.push(value.clone().into());
                return self.next_operand(term, frame, base, raised);
            }
            (Task::Operands { term, frame, base, raised }, &Err(at)) => {
                if self.semantics.has(Modifier::Propagate) {
                    self.operands.push(Passed::Fresh(Stored::default()));
                    return self.next_operand(term, frame, base, raised.or(Some(at)));
                }
                self.operands.truncate(base);
            }
            (Task::Handler(handler, frame), Err(_)) => return Ok(Control::Eval(handler, frame)),
            (Task::Truth(operator, span), Ok(value)) => {
                checks::truth(value, operator.symbol(), span)?;
            }
            (Task::Repeat(term, frame), Ok(_)) => {
                self.look_for_repetition(&term, frame)?;
                return self.next_operand(term, frame, self.operands.len(), None);
            }
            (Task::Discard, Ok(_)) => return Ok(Control::Answer(Ok(Value::Bool(false)))),
            (Task::Handler(..) | Task::Truth(..) | Task::Repeat(..) | Task::Discard, _) => {}
            (Task::Leave(frame), _) => self.leave(frame),
            (Task::EndCall, _) => self.calls -= 1,
            (Task::Forced(cell), _) => {
                if let Some(Stored::Delayed(_, kept)) = cell.map(|cell| &mut self.heap.cells[cell])
                {
                    *kept = Some(answer.clone());
                }
                let value = answer.as_ref().ok();
                self.record(|this| Event::Forced { value: value.map(|v| this.show(v)), cell });
            }
            (Task::Recorded, Ok(value)) => {
                self.record(|this| Event::Return { value: Some(this.show(value)) });
            }
            (Task::Recorded, Err(_)) => {
                self.record(|_| Event::Abort { error: ErrorKind::DivisionByZero });
            }
        }
        Ok(Control::Answer(answer))
    }

    /// Starts on the next operand of `term`, or acts on them all.
    fn next_operand(
        &mut self,
        term: Expr,
        frame: FrameId,
        base: usize,
        raised: Option<Span>,
    ) -> Result<Control, Stop> {
        let plan = Operands::of(&term, self.semantics);
        while let Some(next) = plan.after(self.operands.len() - base) {
            let (child, passed) = (next.term.clone(), next.is_passed);
            if passed && let Some(operand) = self.pass_unevaluated(&term, &child, frame)? {
                self.work += 1;
                self.operands.push(operand);
                continue;
            }
            self.tasks.push(Task::Operands { term, frame, base, raised });
            if passed && self.records(Detail::Names) {
                self.record(|_| Event::Force { argument: child.span, by: None });
                self.tasks.push(Task::Forced(None));
            }
            return Ok(Control::Eval(child, frame));
        }
        let mut operands = self.operands.split_off(base);
        plan.restore_order(&mut operands);
        match raised {
            Some(at) => Ok(Control::Answer(Err(at))),
            None => self.apply_rule(&term, frame, operands),
        }
    }

    /// An argument as `name`, `need` or `ref` passes it; `None` if it goes by value.
    fn pass_unevaluated(
        &mut self,
        parent: &Expr,
        argument: &Expr,
        frame: FrameId,
    ) -> Result<Option<Passed>, Stop> {
        if self.semantics.is_lazy() {
            self.record(|_| Event::Delay { argument: argument.span });
            let closure = Closure { code: argument.clone(), frame: Some(frame) };
            return Ok(Some(Passed::Fresh(Stored::Delayed(closure, None))));
        }
        let by_reference = self.semantics.has(Modifier::Ref)
            && matches!(parent.construct(), Construct::Send { .. });
        if by_reference && argument.as_name().is_some_and(|name| &**name != "self") {
            return Ok(Some(Passed::Shared(self.look_up(argument, frame)?)));
        }
        Ok(None)
    }

    fn keep_limits(&mut self, term: &Expr, frame: FrameId) -> Result<(), Limit> {
        self.work += limits::WORK_PER_STEP;
        if self.work / limits::WORK_PER_STEP > self.steps {
            return Err(Limit::Steps(self.steps));
        }
        if self.recording.as_ref().is_some_and(|recording| recording.is_full()) {
            return Err(Limit::Recording);
        }
        if self.bytes() > self.next_collection {
            // A recording names frames and cells by their index, so none may be reused.
            if self.recording.is_none() {
                self.heap.collect(self.roots(term, frame));
            }
            if self.bytes() > limits::RUN_BYTES {
                return Err(Limit::Memory);
            }
            self.next_collection =
                (self.bytes() * 2).clamp(FIRST_COLLECTION, limits::RUN_BYTES / 8 * 9);
        }
        Ok(())
    }

    fn bytes(&self) -> usize {
        let terms = Expr::live_bytes().saturating_sub(self.term_bytes_before);
        self.heap.bytes + terms + size_of_val(&*self.tasks) + size_of_val(&*self.operands)
    }

    fn roots(&self, term: &Expr, frame: FrameId) -> Roots {
        let in_terms = self.program.language.has_store() && self.semantics.scope.substitutes();
        let mut roots = Roots::new(vec![GLOBAL, frame], in_terms);
        roots.term(term);
        for task in &self.tasks {
            match task {
                Task::Operands { term, frame, .. }
                | Task::Handler(term, frame)
                | Task::Repeat(term, frame) => {
                    roots.frames.push(*frame);
                    roots.term(term);
                }
                Task::Leave(frame) => roots.frames.push(*frame),
                Task::Forced(cell) => roots.cells.extend(cell),
                Task::Truth(..) | Task::Discard | Task::EndCall | Task::Recorded => {}
            }
        }
        for operand in &self.operands {
            match operand {
                Passed::Fresh(stored) => roots.stored(stored),
                Passed::Shared(cell) => roots.cells.push(*cell),
            }
        }
        roots
    }
}
