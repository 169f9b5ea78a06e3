//! Runs listings, and reports how they end as the interpreters would.

use std::cell::RefCell;
use std::collections::HashMap;

use super::assembly::Assembly;
use super::compile::{Optimize, compile_expr, finish};
use super::generate;
use super::generate::blaise::{Blame, Blames};
use super::machine::{Budget, Ending, Exception, Machine, Snapshot, Trail, load};
use crate::blaise::{self, failure};
use crate::expr;
use crate::locale::message;
use crate::run::{
    Calls, Captured, Console, ErrorKind, Failure, Given, Limit, Outcome, Run, Whereabouts,
};
use crate::source::{Diagnostic, Fault, Span, words};

/// The instructions allowed for each step of an expression's evaluation, which is one node.
const INSTRUCTIONS_PER_NODE: u64 = 24;

/// The same for a step of O-Blaise, which is a statement of up to 32 operations.
const INSTRUCTIONS_PER_STATEMENT: u64 = 320;

/// What is added to those at most, for a program that follows long chains of static links.
const LONGEST_ALLOWANCE: usize = 100;

/// The instructions allowed for starting the program and reporting its end.
const RUNTIME_INSTRUCTIONS: u64 = 1_000;

/// Runs a listing written by hand, in which a step is an instruction. It ends in `Finished`, or in
/// the `Value` that a bare list leaves.
pub(crate) fn run_listing(
    assembly: &Assembly,
    given: &Given,
    steps: Option<u64>,
    console: &mut dyn Console,
) -> Run {
    let steps = steps.unwrap_or(u64::MAX);
    let budget =
        Budget { instructions: steps, calls_and_loops: u64::MAX, limit: Limit::Steps(steps) };
    run(assembly, given, budget, console, &Origins::default())
}

/// The `cil` semantics of an expression program. A function's value is `<fun>`.
pub(crate) fn run_expr(
    program: &expr::Program,
    given: &Given,
    steps: u64,
    console: &mut Captured,
) -> Run {
    let assembly = match compile_expr(program, given, Optimize::Yes) {
        Ok(assembly) => assembly,
        Err(fault) => return inapplicable(&fault),
    };
    let budget = scaled(&assembly, steps, INSTRUCTIONS_PER_NODE);
    let mut run = run(&assembly, &Given::default(), budget, console, &Origins::default());
    if run.outcome == Outcome::Finished {
        // The value is the last line, and the rest is the program's own output.
        let start = console.output.trim_end().rfind('\n').map_or(0, |at| at + 1);
        run.outcome = Outcome::Value(console.output.split_off(start).trim_end().to_owned());
    }
    run
}

/// The `cil` semantics of a well-typed O-Blaise program.
pub(crate) fn run_blaise(
    program: &blaise::Program,
    steps: Option<u64>,
    console: &mut dyn Console,
) -> Run {
    let compiled = program.tree().map_err(Clone::clone).and_then(|tree| {
        let (assembly, blames) = generate::blaise::generate(tree, program.source())?;
        Ok((tree, finish(assembly, Optimize::Yes)?, blames))
    });
    let (tree, assembly, blames) = match compiled {
        Ok(compiled) => compiled,
        Err(fault) => return inapplicable(&fault),
    };
    let budget = scaled(&assembly, steps.unwrap_or(u64::MAX), INSTRUCTIONS_PER_STATEMENT);
    let routines = tree.routines.iter().map(|r| (r.span, &*r.name.text)).collect();
    run(&assembly, &Given::default(), budget, console, &Origins { routines, blames })
}

/// What is known of the program that a listing was compiled from.
#[derive(Default)]
struct Origins<'a> {
    /// The name of each routine, by its span.
    routines: HashMap<Span, &'a str>,
    blames: Blames,
}

impl Origins<'_> {
    fn calls(&self, trail: &Trail) -> Calls {
        let name = |callee| Some(words::shorten(self.routines.get(callee)?, 60));
        trail.calls.iter().filter_map(|(callee, site)| Some((name(callee)?, *site))).collect()
    }

    fn explain(&self, exception: Exception) -> Failure {
        let calls = self.calls(&exception.trail);
        let failure = blamed(&exception, &self.blames).unwrap_or_else(|| plain_failure(exception));
        Failure { calls, ..failure }
    }
}

fn inapplicable(fault: &Diagnostic) -> Run {
    let cause = &fault.message;
    let reason = if fault.fault == Fault::Type {
        message!(cil_ill_typed, cause)
    } else {
        message!(cil_not_compiled, cause)
    };
    Outcome::Inapplicable(reason).into()
}

/// A budget within which a compiled program ends if its source does within `steps`.
///
/// Each call and each repetition costs the source a step, so those alone stop most endless runs early.
fn scaled(assembly: &Assembly, steps: u64, instructions_per_step: u64) -> Budget {
    let own = assembly.methods().filter(|(_, method)| method.span.is_some());
    let runs = own.flat_map(|(_, method)| method.body.chunk_by(|a, b| a.span == b.span));
    let longest = runs.map(<[_]>::len).max().unwrap_or(0).min(LONGEST_ALLOWANCE) as u64;
    let instructions = steps.saturating_mul(instructions_per_step + longest);
    Budget {
        instructions: instructions.saturating_add(RUNTIME_INSTRUCTIONS),
        calls_and_loops: steps.saturating_add(1),
        limit: Limit::Steps(steps),
    }
}

fn run(
    assembly: &Assembly,
    given: &Given,
    budget: Budget,
    console: &mut dyn Console,
    origins: &Origins,
) -> Run {
    let image = match load(assembly, given) {
        Ok(image) => image,
        Err(fault) => return Outcome::Inapplicable(fault.message).into(),
    };
    let mut machine = Machine::new(&image, budget, console);
    let (mut stopped, mut status) = (None, 0);
    let outcome = match machine.run() {
        Ending::Finished => Outcome::Finished,
        Ending::Exit(given) => {
            status = given;
            Outcome::Finished
        }
        Ending::Value(value) => Outcome::Value(value),
        Ending::Exception(exception) => Outcome::Error(origins.explain(exception)),
        Ending::Fault(failure) => Outcome::Error(failure),
        Ending::Limit(limit, trail) => {
            stopped = trail.span.map(|span| Whereabouts { span, calls: origins.calls(&trail) });
            Outcome::Limit(limit)
        }
    };
    Run { outcome, wrapped: machine.wrapped, stopped, status }
}

fn plain_failure(exception: Exception) -> Failure {
    let span = exception.trail.span.unwrap_or_default();
    let class = &*exception.class;
    let message = match (exception.kind, exception.index, &exception.text) {
        (Some(kind), ..) if exception.by_division => return Failure::arithmetic(kind, span),
        (_, Some((index, length)), _) => return failure::index(index, length as u32, span),
        (.., Some(text)) => {
            message!(cil_thrown_with, class, text = format!("{:?}", words::shorten(text, 60)))
        }
        _ => message!(cil_thrown, class),
    };
    Failure::new(exception.kind.unwrap_or(ErrorKind::Type), span, message)
}

fn blamed(exception: &Exception, blames: &Blames) -> Option<Failure> {
    Some(match *blames.get(&(exception.trail.span?, exception.kind?))? {
        Blame::Index(span) => {
            exception.index.map(|(index, length)| failure::index(index, length as u32, span))?
        }
        Blame::Nil(unset, span) => failure::unset(unset, span),
        Blame::Input(ty) => failure::input(ty, exception.text.as_deref(), exception.trail.span?),
    })
}

/// A short run, instruction by instruction. The runtime's instructions are left out.
pub(crate) struct Trace {
    /// The state before each instruction, and how many bytes had been written by then.
    pub(crate) moments: Vec<(Snapshot, usize)>,
    pub(crate) output: String,
}

/// The trace of a run that ends within `most` moments.
pub(crate) fn trace(assembly: &Assembly, given: &Given, input: &str, most: usize) -> Option<Trace> {
    let image = load(assembly, given).ok()?;
    let instructions = most as u64 * INSTRUCTIONS_PER_STATEMENT;
    let budget = Budget { instructions, calls_and_loops: u64::MAX, limit: Limit::Recording };
    let captured = RefCell::new(Captured::new(input));
    let mut console = &captured;
    let mut machine = Machine::new(&image, budget, &mut console);
    let mut moments = Vec::new();
    while moments.len() <= most {
        moments.extend(machine.snapshot().map(|state| (state, captured.borrow().output.len())));
        match machine.step() {
            None => {}
            Some(Ending::Limit(..)) => break,
            Some(_) => return Some(Trace { moments, output: captured.borrow().output.clone() }),
        }
    }
    None
}

/// A console that can be looked at while a machine holds it.
impl Console for &RefCell<Captured<'_>> {
    fn write(&mut self, text: &str) -> Result<(), Limit> {
        self.borrow_mut().write(text)
    }

    fn read_line(&mut self) -> Option<String> {
        self.borrow_mut().read_line()
    }
}
