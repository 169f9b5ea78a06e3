//! Frames and cells. They refer to each other by index, so that cycles are collected like anything
//! else and dropping them never recurses.

use std::collections::HashSet;
use std::ops::{Index, IndexMut};

use super::value::{Answer, Closure, Value};
use crate::expr::{Expr, Form, Name, Reference};
use crate::run::{CellId, FrameId};
use crate::source::Span;

/// The frame of the given names.
pub(super) const GLOBAL: FrameId = 0;

#[derive(Default)]
pub(super) struct Heap {
    pub frames: Arena<Frame>,
    pub cells: Arena<Stored>,
    /// An estimate, garbage included.
    pub bytes: usize,
}

#[derive(Default)]
pub(super) struct Frame {
    pub parent: Option<FrameId>,
    pub slots: Vec<Slot>,
    pub span: Span,
    pub depth: usize,
    pub dead: bool,
    /// The `declrec` that made it.
    pub group: Option<Expr>,
    /// Where earlier lookups through this frame ended.
    pub shortcuts: Vec<(Name, Option<FrameId>)>,
}

#[derive(Clone)]
pub(super) struct Slot {
    pub name: Name,
    pub binder: Option<Span>,
    pub cell: CellId,
}

/// What a cell holds.
#[derive(Clone)]
pub(super) enum Stored {
    Value(Value),
    /// An argument not evaluated when it was passed; by need, with its answer once it has one.
    Delayed(Closure, Option<Answer>),
}

impl Default for Stored {
    fn default() -> Self {
        Stored::Value(Value::Int(0))
    }
}

impl Heap {
    pub(super) fn add_cell(&mut self, stored: Stored) -> CellId {
        self.bytes += size_of::<Stored>();
        self.cells.add(stored)
    }

    pub(super) fn add_frame(&mut self, parent: Option<FrameId>, span: Span) -> FrameId {
        self.bytes += FRAME_BYTES;
        let depth = parent.map_or(0, |parent| self.frames[parent].depth + 1);
        self.frames.add(Frame { parent, span, depth, ..Frame::default() })
    }

    /// Frees all that the roots do not reach.
    pub(super) fn collect(&mut self, mut roots: Roots) {
        let mut frames = vec![false; self.frames.items.len()];
        let mut cells = vec![false; self.cells.items.len()];
        let first_visit =
            |marks: &mut [bool], id: u32| !std::mem::replace(&mut marks[id as usize], true);
        self.bytes = 0;
        loop {
            if let Some(id) = roots.cells.pop() {
                if first_visit(&mut cells, id) {
                    self.bytes += size_of::<Stored>();
                    roots.stored(&self.cells[id]);
                }
            } else if let Some(id) = roots.frames.pop() {
                if first_visit(&mut frames, id) {
                    let frame = &self.frames[id];
                    self.bytes +=
                        FRAME_BYTES + (frame.slots.len() + frame.shortcuts.len()) * SLOT_BYTES;
                    roots.frames.extend(frame.parent);
                    roots.cells.extend(frame.slots.iter().map(|slot| slot.cell));
                }
            } else {
                break;
            }
        }
        self.frames.keep(&frames);
        self.cells.keep(&cells);
    }
}

/// With room for the allocator's own bookkeeping.
const FRAME_BYTES: usize = size_of::<Frame>() + 32;
pub(super) const SLOT_BYTES: usize = size_of::<Slot>();

/// What is known to be in use.
pub(super) struct Roots {
    pub frames: Vec<FrameId>,
    pub cells: Vec<CellId>,
    /// Whether terms hold locations, as they do when a language with a store runs by substitution.
    in_terms: bool,
    /// The terms searched so far. Substitution shares them, perhaps exponentially often.
    searched: HashSet<*const ()>,
}

impl Roots {
    pub(super) fn new(frames: Vec<FrameId>, in_terms: bool) -> Self {
        Self { frames, cells: Vec::new(), in_terms, searched: HashSet::new() }
    }

    pub(super) fn term(&mut self, term: &Expr) {
        if !self.in_terms {
            return;
        }
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            if let Form::Location(address) | Form::Cell(Reference { address, .. }) = term.form {
                self.cells.push(address);
            } else if !term.is_leaf() && self.searched.insert(term.identity()) {
                pending.extend(term.subterms());
            }
        }
    }

    pub(super) fn value(&mut self, value: &Value) {
        match value {
            Value::Int(_) | Value::Bool(_) => {}
            Value::Cell(cell) => self.cells.push(cell.address),
            Value::Function(closure) => self.closure(closure),
            Value::Object(literal, frame) => {
                self.frames.push(*frame);
                self.term(literal);
            }
        }
    }

    fn closure(&mut self, closure: &Closure) {
        self.frames.extend(closure.frame);
        self.term(&closure.code);
    }

    pub(super) fn stored(&mut self, stored: &Stored) {
        match stored {
            Stored::Value(value) => self.value(value),
            Stored::Delayed(closure, answer) => {
                self.closure(closure);
                if let Some(Ok(value)) = answer {
                    self.value(value);
                }
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Arena<T> {
    items: Vec<T>,
    vacant: Vec<u32>,
}

impl<T: Default> Arena<T> {
    fn add(&mut self, item: T) -> u32 {
        let id = self.vacant.pop().unwrap_or_else(|| {
            self.items.push(T::default());
            self.items.len() as u32 - 1
        });
        self[id] = item;
        id
    }

    fn keep(&mut self, marks: &[bool]) {
        self.vacant.clear();
        for id in (0..marks.len()).rev().filter(|&id| !marks[id]) {
            self.items[id] = T::default();
            self.vacant.push(id as u32);
        }
    }
}

impl<T> Index<u32> for Arena<T> {
    type Output = T;

    fn index(&self, id: u32) -> &T {
        &self.items[id as usize]
    }
}

impl<T> IndexMut<u32> for Arena<T> {
    fn index_mut(&mut self, id: u32) -> &mut T {
        &mut self.items[id as usize]
    }
}
