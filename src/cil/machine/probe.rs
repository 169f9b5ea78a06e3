//! Runs one listing on many settings of its given names, and reports what it compared.

use super::heap::Value;
use super::image::{Code, Image};
use super::load::load;
use super::state::{Budget, Ending, Machine};
use super::variables::Variables;
use crate::cil::assembly::Assembly;
use crate::run::{Arithmetic, Captured, ErrorKind, Given, Limit};
use crate::source::Diagnostic;

/// The comparisons that are kept of one run.
const MOST_COMPARED: usize = 256;

/// A listing that is loaded once.
pub(crate) struct Probe<'a>(Image<'a>);

/// Two integers on whose order the run depends. A condition or a divisor is compared with 0,
/// and the operand of a `switch` with its nearest case.
#[derive(Clone, Copy)]
pub(crate) struct Compared {
    /// Tells the instruction from the listing's others.
    pub(crate) address: usize,
    pub(crate) left: i32,
    pub(crate) right: i32,
}

/// What one run did.
pub(crate) struct Probed {
    /// The value that it left, or else what it printed. Nothing, if it did not end well.
    pub(crate) result: Option<String>,
    /// The run-time error that it threw.
    pub(crate) thrown: Option<ErrorKind>,
    pub(crate) compared: Vec<Compared>,
    /// The values that a bare list left on the stack.
    pub(crate) left_on_stack: usize,
    pub(crate) instructions: u64,
}

impl<'a> Probe<'a> {
    /// Each run must give the same names as `given`, in the same order.
    pub(crate) fn new(assembly: &'a Assembly, given: &Given) -> Result<Self, Diagnostic> {
        load(assembly, given).map(Probe)
    }

    pub(crate) fn run(&mut self, given: &Given, steps: u64) -> Probed {
        let entry = &mut self.0.routines[self.0.entry as usize];
        let values = Variables::of(entry.method, given).values;
        for (local, value) in entry.locals.iter_mut().zip(values) {
            *local = value;
        }
        let budget =
            Budget { instructions: steps, calls_and_loops: u64::MAX, limit: Limit::Steps(steps) };
        let mut console = Captured::new("");
        let mut machine = Machine::new(&self.0, budget, &mut console);
        let mut compared = Vec::new();
        let ending = loop {
            if compared.len() == MOST_COMPARED {
                break machine.run();
            }
            compared.extend(machine.about_to_compare());
            if let Some(ending) = machine.step() {
                break ending;
            }
        };
        let instructions = steps - machine.budget.instructions;
        let (result, thrown, left_on_stack) = match ending {
            Ending::Value(value) => {
                (Some(value), None, machine.stack.len().saturating_sub(machine.operands_start()))
            }
            Ending::Finished => (Some(console.output), None, 0),
            Ending::Exception(exception) => (None, exception.kind, 0),
            Ending::Exit(_) | Ending::Fault(_) | Ending::Limit(..) => (None, None, 0),
        };
        Probed { result, thrown, compared, left_on_stack, instructions }
    }
}

impl Machine<'_> {
    fn about_to_compare(&self) -> Option<Compared> {
        let (left, right) = match (self.image.code[self.next], &self.stack[..]) {
            (Code::Compare(_) | Code::Branch(..), &[.., Value::Int(left), Value::Int(right)]) => {
                (left, right)
            }
            (
                Code::JumpIf(..)
                | Code::Arithmetic(Arithmetic::Divide | Arithmetic::Remainder)
                | Code::Exact(Arithmetic::Divide | Arithmetic::Remainder, _),
                &[.., Value::Int(top)],
            ) => (top, 0),
            (Code::Switch(table), &[.., Value::Int(top)]) => {
                let last = self.image.switches[table as usize].len().saturating_sub(1);
                (top, top.clamp(0, last as i32))
            }
            _ => return None,
        };
        Some(Compared { address: self.next, left, right })
    }
}
