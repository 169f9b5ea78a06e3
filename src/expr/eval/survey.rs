//! All that the evaluation of a body can depend on, in a form that can be compared.

use std::collections::HashMap;

use super::heap::{GLOBAL, Stored};
use super::machine::Machine;
use super::scope::Place;
use super::value::{Closure, Value};
use crate::expr::{Expr, Form, Name, outline};
use crate::run::{CellId, FrameId};

/// A state with more items than this is not compared.
const MOST_ITEMS: usize = 4_000;

/// What one item of a state costs, in the units of `Machine::work`.
const WORK_PER_ITEM: u64 = 4;

/// Cells are numbered as they are met, so that it does not matter where the heap has them.
#[derive(Default)]
pub(super) struct State {
    pub items: Vec<Item>,
    /// What each [`Item::Int`] is.
    pub integers: Vec<i32>,
}

#[derive(PartialEq)]
pub(super) enum Item {
    Int,
    Bool(bool),
    Reference,
    Function,
    Object,
    Delayed,
    Raised,
    /// A term of the program itself.
    Code(*const ()),
    /// A node of a term that substitution made, and the number of its children.
    Node(String, usize),
    Cell(usize),
    /// Code that remembers no frame.
    Bare,
    Dead,
    Unbound,
}

/// A [`State`] in the making. Each method gives `None` once that is too large.
pub(super) struct Survey<'s, 'a> {
    machine: &'s mut Machine<'a>,
    /// Every name that the program uses.
    names: &'s [Name],
    state: State,
    /// The cells met so far, in order and by their numbers.
    cells: Vec<CellId>,
    numbers: HashMap<CellId, usize>,
}

impl<'s, 'a> Survey<'s, 'a> {
    pub(super) fn new(machine: &'s mut Machine<'a>, names: &'s [Name]) -> Self {
        Self { machine, names, state: State::default(), cells: Vec::new(), numbers: HashMap::new() }
    }

    pub(super) fn state(mut self, body: &Expr, frame: FrameId) -> Option<State> {
        self.slots(GLOBAL)?;
        self.code(body, Some(frame))?;
        let mut done = 0;
        while let Some(&cell) = self.cells.get(done) {
            self.contents(cell)?;
            done += 1;
        }
        Some(self.state)
    }

    fn add(&mut self, item: Item) -> Option<()> {
        self.machine.work += WORK_PER_ITEM;
        self.state.items.push(item);
        (self.state.items.len() <= MOST_ITEMS).then_some(())
    }

    fn integer(&mut self, number: i32) -> Option<()> {
        self.state.integers.push(number);
        self.add(Item::Int)
    }

    fn slots(&mut self, frame: FrameId) -> Option<()> {
        for index in 0..self.machine.heap.frames[frame].slots.len() {
            self.cell(self.machine.heap.frames[frame].slots[index].cell)?;
        }
        Some(())
    }

    /// A term, and what the names that it may look up from `frame` stand for.
    fn code(&mut self, term: &Expr, frame: Option<FrameId>) -> Option<()> {
        let scope = self.machine.semantics.scope;
        if scope.substitutes() {
            return self.substituted(term);
        }
        self.add(Item::Code(term.identity()))?;
        let Some(frame) = frame else { return self.add(Item::Bare) };
        // Without static scope, a function that it calls looks names up here too.
        let may_call = !term.is_leaf() || matches!(term.form, Form::Invoke(_));
        let sees_any_name = may_call && (scope.extends_caller() || scope.has_one_table());
        for name in if sees_any_name { self.names } else { term.free() } {
            match self.machine.place_of(name, frame) {
                Place::Slot(_, slot) => self.cell(slot.cell)?,
                Place::Dead(_) => self.add(Item::Dead)?,
                Place::Nowhere => self.add(Item::Unbound)?,
            }
        }
        Some(())
    }

    fn substituted(&mut self, term: &Expr) -> Option<()> {
        let language = self.machine.program.language;
        for (node, _) in term.preorder() {
            match node.form {
                Form::Replaced { .. } => self.machine.work += 1,
                Form::Int(number) => self.integer(number)?,
                Form::Location(cell) => self.cell(cell)?,
                Form::Cell(cell) => self.value(&Value::Cell(cell))?,
                Form::Bool(_)
                | Form::Name(_)
                | Form::Binary(_)
                | Form::Not
                | Form::If
                | Form::Decl(_)
                | Form::DeclRec(_)
                | Form::Fun(_)
                | Form::Call
                | Form::Invoke(_)
                | Form::Try
                | Form::Assign
                | Form::Sequence
                | Form::Object(_)
                | Form::Send(_)
                | Form::Instance(_)
                | Form::New
                | Form::Read
                | Form::Bang
                | Form::Write
                | Form::While
                | Form::When
                | Form::Print
                | Form::Raise => {
                    self.add(Item::Node(outline::label(node, language), node.subterms().len()))?;
                }
            }
        }
        Some(())
    }

    fn cell(&mut self, mut cell: CellId) -> Option<()> {
        // A name that is passed on unevaluated stands for whatever that name does.
        while let Stored::Delayed(Closure { code, frame: Some(frame) }, None) =
            self.machine.heap.cells[cell].clone()
            && let Some(name) = code.as_name()
            && let Place::Slot(_, slot) = self.machine.place_of(name, frame)
        {
            cell = slot.cell;
        }
        let number = *self.numbers.entry(cell).or_insert(self.cells.len());
        if number == self.cells.len() {
            self.cells.push(cell);
        }
        self.add(Item::Cell(number))
    }

    fn contents(&mut self, cell: CellId) -> Option<()> {
        match self.machine.heap.cells[cell].clone() {
            Stored::Value(value) | Stored::Delayed(_, Some(Ok(value))) => self.value(&value),
            Stored::Delayed(_, Some(Err(_))) => self.add(Item::Raised),
            Stored::Delayed(Closure { code, frame }, None) => {
                self.add(Item::Delayed)?;
                self.code(&code, frame)
            }
        }
    }

    fn value(&mut self, value: &Value) -> Option<()> {
        match value {
            Value::Int(number) => self.integer(*number),
            Value::Bool(truth) => self.add(Item::Bool(*truth)),
            Value::Cell(cell) => {
                self.add(Item::Reference)?;
                self.cell(cell.address)
            }
            Value::Function(Closure { code, frame }) => {
                self.add(Item::Function)?;
                self.code(code, *frame)
            }
            Value::Object(literal, home) => {
                self.add(Item::Object)?;
                self.slots(*home)?;
                self.code(literal, Some(*home))
            }
        }
    }
}
