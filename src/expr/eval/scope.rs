//! The scope rules: which frame a body extends, and where a name is found.

use super::checks;
use super::heap::{GLOBAL, Heap, SLOT_BYTES, Slot, Stored};
use super::machine::{Machine, Passed, Task};
use super::value::{Closure, Stop, Value};
use crate::expr::{Binder, Expr, Form, Name};
use crate::locale::message;
use crate::run::{CellId, Detail, ErrorKind, Event, Found, FrameId, FrameKind};
use crate::source::Span;

/// Under dynamic scope a chain is as long as the recursion is deep, so every so many frames
/// remember where a lookup ended.
const SHORTCUT_SPACING: usize = 32;

impl Machine<'_> {
    // ANCHOR: scope
    /// The frame that a function's body extends: under dynamic scope, the caller's.
    pub(super) fn outer_frame(&self, function: &Closure, caller: FrameId) -> Option<FrameId> {
        if self.semantics.scope.extends_caller() { Some(caller) } else { function.frame }
    }
    // ANCHOR_END: scope

    /// The value of a `fun` written in `frame`.
    pub(super) fn function(&self, code: &Expr, frame: FrameId) -> Closure {
        let remembers = self.semantics.scope.makes_closures();
        Closure { code: code.clone(), frame: remembers.then_some(frame) }
    }

    /// The frame for the names of a declaration or call, which is left when its body ends.
    pub(super) fn open_scope(
        &mut self,
        outer: Option<FrameId>,
        kind: FrameKind,
        span: Span,
        name: Span,
    ) -> FrameId {
        if self.semantics.scope.has_one_table() {
            return GLOBAL;
        }
        let frame = self.open_frame(outer, kind, span, name);
        if self.semantics.scope.pops_frames() || self.records(Detail::Everything) {
            self.tasks.push(Task::Leave(frame));
        }
        frame
    }

    pub(super) fn open_frame(
        &mut self,
        parent: Option<FrameId>,
        kind: FrameKind,
        span: Span,
        name: Span,
    ) -> FrameId {
        let id = self.heap.add_frame(parent, span);
        if self.records(Detail::Everything) {
            let label = self.program.source.excerpt(name, 24).into();
            self.record(|_| Event::Frame { id, parent, kind, label, span });
        }
        id
    }

    pub(super) fn leave(&mut self, frame: FrameId) {
        let dead = self.semantics.scope.pops_frames();
        self.heap.frames[frame].dead = dead;
        self.record(|_| Event::Leave { frame, dead });
    }

    pub(super) fn cell_of(&mut self, passed: Passed) -> CellId {
        match passed {
            Passed::Fresh(stored) => self.heap.add_cell(stored),
            Passed::Shared(cell) => cell,
        }
    }

    pub(super) fn bind_passed(&mut self, frame: FrameId, binder: &Binder, passed: Passed) {
        let cell = self.cell_of(passed);
        self.bind(frame, Slot { name: binder.name.clone(), binder: Some(binder.span), cell });
    }

    pub(super) fn bind(&mut self, frame: FrameId, slot: Slot) {
        if self.records(Detail::Everything) {
            self.record(|this| Event::Bind { frame, slot: this.show_slot(&slot) });
        }
        let slots = &mut self.heap.frames[frame].slots;
        if self.semantics.scope.has_one_table() {
            self.work += slots.len() as u64 / 8;
            slots.retain(|old| old.name != slot.name);
        }
        slots.reserve_exact(usize::from(slots.is_empty()));
        slots.push(slot);
        self.heap.bytes += SLOT_BYTES;
    }

    /// A frame with a copy of each outer variable that the object's methods use.
    pub(super) fn snapshot(&mut self, literal: &Expr, frame: FrameId) -> FrameId {
        let copy = self.open_frame(None, FrameKind::Copy, literal.span, Span::default());
        let methods = literal.in_scope();
        for name in methods.iter().flat_map(Expr::free) {
            let own = literal.form.binders().iter().any(|binder| binder.name == *name);
            if !own
                && self.heap.slot(copy, name).is_none()
                && let Some(slot) = self.search(name, frame).and_then(|at| self.heap.slot(at, name))
            {
                let slot = slot.clone();
                let cell = self.heap.add_cell(self.heap.cells[slot.cell].clone());
                self.bind(copy, Slot { cell, ..slot });
            }
        }
        copy
    }

    /// The cell of a variable that is read.
    pub(super) fn look_up(&mut self, variable: &Expr, from: FrameId) -> Result<CellId, Stop> {
        let place = self.locate(variable, from);
        self.record(|this| Event::Lookup { at: variable.span, from, found: this.found(&place) });
        self.cell_at(place, variable.span)
    }

    pub(super) fn assign(
        &mut self,
        variable: &Expr,
        from: FrameId,
        value: Value,
    ) -> Result<(), Stop> {
        let place = self.locate(variable, from);
        if let Place::Slot(_, slot) = &place {
            self.heap.cells[slot.cell] = Stored::Value(value);
        }
        self.record(|this| Event::Assign { at: variable.span, from, found: this.found(&place) });
        self.cell_at(place, variable.span).map(drop)
    }

    fn locate(&mut self, variable: &Expr, from: FrameId) -> Place {
        match (&variable.form, &variable.unmarked().form) {
            (Form::Name(name), _) => self.place_of(name, from),
            (&Form::Replaced { binder, .. }, &Form::Location(cell)) => {
                let name = self.program.source.slice(variable.span).into();
                Place::Slot(GLOBAL, Slot { name, binder: Some(binder), cell })
            }
            _ => Place::Nowhere,
        }
    }

    /// Where the search for a name ends.
    pub(super) fn place_of(&mut self, name: &Name, from: FrameId) -> Place {
        let Some(frame) = self.search(name, from) else { return Place::Nowhere };
        if self.heap.frames[frame].dead {
            return Place::Dead(frame);
        }
        self.heap.slot(frame, name).map_or(Place::Nowhere, |slot| Place::Slot(frame, slot.clone()))
    }

    /// The first frame from `from` outward that has the name, or is dead.
    fn search(&mut self, name: &Name, from: FrameId) -> Option<FrameId> {
        let mut passed = Vec::new();
        let mut next = Some(from);
        while let Some(id) = next {
            let frame = &self.heap.frames[id];
            self.work += 1 + (frame.slots.len() + frame.shortcuts.len()) as u64 / 8;
            if frame.dead || self.heap.slot(id, name).is_some() {
                break;
            }
            if let Some((_, end)) = frame.shortcuts.iter().find(|(known, _)| known == name) {
                next = *end;
                break;
            }
            // Under `stack` a frame on the way may die later, and then the way is no longer open.
            if (frame.depth + 1).is_multiple_of(SHORTCUT_SPACING)
                && !self.semantics.scope.pops_frames()
            {
                passed.push(id);
            }
            next = frame.parent;
        }
        self.heap.bytes += passed.len() * SLOT_BYTES;
        for id in passed {
            self.heap.frames[id].shortcuts.push((name.clone(), next));
        }
        next
    }

    fn cell_at(&self, place: Place, span: Span) -> Result<CellId, Stop> {
        match place {
            Place::Slot(_, slot) => Ok(slot.cell),
            Place::Nowhere => Err(checks::unbound(self.program, span)),
            Place::Dead(_) => {
                let name = self.program.source.slice(span);
                let message = message!(run_dangling, name);
                Err(Stop::fail(ErrorKind::Dangling, span, message))
            }
        }
    }

    fn found(&self, place: &Place) -> Found {
        match *place {
            Place::Slot(frame, ref slot) => Found::Slot { frame, slot: self.show_slot(slot) },
            Place::Dead(frame) => Found::Dead { frame, span: self.heap.frames[frame].span },
            Place::Nowhere => Found::Nothing,
        }
    }
}

/// Where a variable is, if anywhere.
pub(super) enum Place {
    Slot(FrameId, Slot),
    Dead(FrameId),
    Nowhere,
}

impl Heap {
    pub(super) fn slot(&self, frame: FrameId, name: &Name) -> Option<&Slot> {
        self.frames[frame].slots.iter().find(|slot| slot.name == *name)
    }
}
