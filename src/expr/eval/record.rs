//! The machine's state as events. None of this runs unless there is a recording.

use std::rc::Rc;

use super::heap::{self, GLOBAL, Stored};
use super::machine::Machine;
use super::value::{Closure, Value};
use crate::expr::Expr;
use crate::run::{Detail, Event, Found, Shown, Slot};
use crate::source::Span;

/// The characters of a term that an event keeps.
const RECORDED_CHARS: usize = 160;

impl Machine<'_> {
    pub(super) fn records(&self, detail: Detail) -> bool {
        self.recording.as_ref().is_some_and(|recording| recording.wants(detail))
    }

    #[inline]
    pub(super) fn record(&mut self, event: impl FnOnce(&Self) -> Event) {
        if self.recording.is_some() {
            let event = event(self);
            if let Some(recording) = &mut self.recording {
                recording.push(event);
            }
        }
    }

    /// Reading what substitution left in a name's place counts as looking that name up.
    pub(super) fn record_replaced(&mut self, at: Span, binder: Span, stored: &Stored) {
        self.record(|this| {
            let (name, value) = (this.program.source.slice(at).into(), this.show_stored(stored));
            let slot = Slot { name, binder: Some(binder), cell: u32::MAX, value };
            Event::Lookup { at, from: GLOBAL, found: Found::Slot { frame: GLOBAL, slot } }
        });
    }

    /// Empty where only names are recorded.
    pub(super) fn text(&self, term: &Expr) -> Rc<str> {
        if !self.records(Detail::Everything) {
            return Rc::default();
        }
        term.print_marking(self.program.language, RECORDED_CHARS, |_| false).0.into()
    }

    pub(super) fn show(&self, value: &Value) -> Shown {
        match *value {
            Value::Int(number) => Shown::Int(number),
            Value::Bool(truth) => Shown::Bool(truth),
            Value::Function(Closure { ref code, frame }) => {
                Shown::Function { span: code.span, frame, text: self.text(code) }
            }
            Value::Cell(cell) => Shown::Cell(cell.number),
            Value::Object(ref literal, frame) => Shown::Object { span: literal.span, frame },
        }
    }

    pub(super) fn show_slot(&self, slot: &heap::Slot) -> Slot {
        let value = self.show_stored(&self.heap.cells[slot.cell]);
        Slot { name: slot.name.clone(), binder: slot.binder, cell: slot.cell, value }
    }

    fn show_stored(&self, stored: &Stored) -> Shown {
        match stored {
            Stored::Value(value) | Stored::Delayed(_, Some(Ok(value))) => self.show(value),
            Stored::Delayed(Closure { code, frame }, _) => {
                Shown::Delayed { span: code.span, frame: *frame, text: self.text(code) }
            }
        }
    }
}
