//! One machine for every scope rule and modifier. It keeps its own stack, so a deep recursion in
//! the program is no recursion in the host.

mod binding;
pub(super) mod checks;
mod effects;
mod heap;
mod machine;
mod readback;
mod record;
mod repetition;
mod rules;
mod scope;
mod survey;
pub(super) mod value;

use super::{Expr, Program};
use crate::run::{Captured, Console, Given, Limit, Outcome, Recording, Run, Semantics};
use crate::source::limits;
use machine::Machine;
use repetition::Lookout;
use value::{Stop, Value};

/// A run of an expression program.
pub(crate) struct Evaluation {
    pub run: Run,
    /// If the value is a function: its code, with its environment substituted in.
    pub function: Option<Expr>,
}

/// Runs a program under a semantics that applies to it, other than `cil`.
pub(crate) fn evaluate(
    program: &Program,
    semantics: Semantics,
    given: &Given,
    steps: u64,
    console: &mut dyn Console,
    recording: Option<&mut Recording>,
) -> Evaluation {
    let program = &program.as_read_under(semantics);
    let mut machine = Machine::new(program, semantics, given, steps, console, recording);
    let mut function = None;
    let outcome = match machine.run() {
        Ok(Value::Function(closure)) => match readback::close(&machine.heap, &closure) {
            Ok(term) => {
                Outcome::Value(function.insert(term).print(program.language, limits::PRINTED_CHARS))
            }
            Err(limit) => Outcome::Limit(limit),
        },
        Ok(value) => Outcome::Value(value.to_string()),
        Err(stop) => stop.outcome(semantics),
    };
    Evaluation {
        run: Run { outcome, wrapped: machine.wrapped, stopped: None, status: 0 },
        function,
    }
}

/// Whether a run is seen, within `steps`, to come back to a state that it has been in. Then it
/// never ends.
pub(crate) fn repeats(program: &Program, semantics: Semantics, given: &Given, steps: u64) -> bool {
    let (program, mut console) = (&program.as_read_under(semantics), Captured::new(""));
    let mut machine = Machine::new(program, semantics, given, steps, &mut console, None);
    machine.lookout = Some(Lookout::new(program));
    matches!(machine.run(), Err(Stop::Limit(Limit::Endless)))
}
