//! The cells and the output of calci.

use super::heap::Stored;
use super::machine::Machine;
use super::value::Value;
use crate::expr::Reference;
use crate::run::{Event, Limit};
use crate::source::Span;

/// `at` is the expression that does each of these.
impl Machine<'_> {
    pub(super) fn allocate(&mut self, contents: Value, at: Span) -> Reference {
        let number = self.cells_made;
        self.cells_made = number.wrapping_add(1);
        self.record(|this| Event::Allocate { at, cell: number, value: this.show(&contents) });
        Reference { address: self.heap.add_cell(Stored::Value(contents)), number }
    }

    pub(super) fn read(&mut self, cell: Reference, at: Span) -> Value {
        let Stored::Value(contents) = self.heap.cells[cell.address].clone() else {
            unreachable!("`new` and `:=` evaluate what they store")
        };
        self.record(|this| Event::Read { at, cell: cell.number, value: this.show(&contents) });
        contents
    }

    pub(super) fn write(&mut self, cell: Reference, contents: Value, at: Span) {
        self.record(|this| Event::Write { at, cell: cell.number, value: this.show(&contents) });
        self.heap.cells[cell.address] = Stored::Value(contents);
    }

    pub(super) fn print(&mut self, value: &Value, at: Span) -> Result<(), Limit> {
        let line = format!("{value}\n");
        self.console.write(&line)?;
        self.record(|_| Event::Output { at, text: line.into() });
        Ok(())
    }
}
