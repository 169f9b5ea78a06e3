//! Whether a generated program is fit for a paper.

use std::collections::HashMap;

use super::{Wanted, formula, tree};
use crate::exam::record::Question;
use crate::exam::solve::{Clash, Runner};
use crate::expr::{self, Construct, Expr, Operator, alpha};
use crate::locale::Message;
use crate::program::Program;
use crate::run::{Arithmetic, Detail, Event, Found, Shown};
use crate::source::{Diagnostic, Fault, Source, Span};

/// Why a program will not do.
#[derive(Debug)]
pub(super) enum Miss {
    Size,
    Untidy,
    Invalid { field: String, message: Message },
    Clash(Clash),
    Numbers,
}

/// What makes two programs equally hard.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Profile {
    /// Whether each semantics gives a number. The others give errors.
    pub(super) numeric: Vec<bool>,
    /// The calls of `eval` on the way to the right answer.
    pub(super) work: usize,
}

pub(super) struct Judge<'a> {
    blank: &'a Question,
    pub(super) wanted: Wanted,
    pub(super) runner: Runner,
}

/// How far the size may be from the one wanted, in percent.
const SIZE_SPREAD: usize = 20;

impl Miss {
    /// How many checks the program passed before it failed one.
    pub(super) fn nearness(&self) -> (usize, usize) {
        match self {
            Miss::Size => (0, 0),
            Miss::Untidy => (1, 0),
            Miss::Clash(clash) => (2, clash.after),
            Miss::Numbers => (3, 0),
            Miss::Invalid { .. } => (4, 0),
        }
    }
}

impl<'a> Judge<'a> {
    pub(super) fn new(blank: &'a Question, wanted: Wanted) -> Result<Self, Diagnostic> {
        Ok(Judge { blank, wanted, runner: Runner::new(blank)? })
    }

    pub(super) fn parse(&self, text: &str) -> Result<expr::Program, Miss> {
        expr::parse(&Source::new(text), self.runner.language).map_err(|_| Miss::Untidy)
    }

    /// The checks that need no run, and that no choice of digits or operators changes.
    pub(super) fn read(&self, text: &str) -> Result<expr::Program, Miss> {
        let program = self.parse(text)?;
        self.glance_at(&program)?;
        if self.uses_every_name(&program) { Ok(program) } else { Err(Miss::Untidy) }
    }

    /// Those of the checks that need only the tree, and not its source.
    pub(super) fn glance_at(&self, program: &expr::Program) -> Result<(), Miss> {
        let (nodes, wanted) = (tree::nodes(program), self.wanted.nodes);
        if nodes.len().abs_diff(wanted) * 100 > wanted * SIZE_SPREAD {
            return Err(Miss::Size);
        }
        if nodes.into_iter().any(is_idle) { Err(Miss::Untidy) } else { Ok(()) }
    }

    /// Runs a program as it stands, and gives the number that each semantics ends in.
    pub(super) fn examine(&self, text: &str) -> Result<(Profile, Vec<Option<i32>>), Miss> {
        let tree = self.read(text)?;
        let runs = self.runner.run(Program::from(tree.clone()));
        if let Some(clash) = runs.clash() {
            return Err(Miss::Clash(clash));
        }
        let is_small = |n: i32| u32::try_from(n).is_ok_and(|n| n <= self.wanted.largest);
        let (mut work, mut read, mut results) = (None, Vec::new(), Vec::new());
        for run in &runs.all {
            let result = formula::number(&run.run.outcome);
            let ends_well = match result {
                Some(number) => number > 0 && is_small(number),
                None => run.run.outcome.failure().is_some(),
            };
            if run.run.wrapped || !ends_well {
                return Err(Miss::Numbers);
            }
            let events =
                runs.program.record(run.semantics, &runs.setup, Detail::Everything).1.events;
            let strays = |event: &Event| matches!(event, Event::Return { value: Some(Shown::Int(n)) } if !is_small(*n));
            // A handler that never runs is dead code.
            let raises = events.iter().any(|event| matches!(event, Event::Raise { .. }));
            if events.iter().any(strays) || (work.is_none() && has_handler(&tree) && !raises) {
                return Err(Miss::Numbers);
            }
            read.extend(assignments_read(&events));
            read.extend(writes_read(&events));
            work = work.or(Some(evaluations(&events)));
            results.push(result);
        }
        if has_dead_assignment(&tree, &read) || !writes_tell(&tree, &read) {
            return Err(Miss::Untidy);
        }
        let numeric = results.iter().map(Option::is_some).collect();
        Ok((Profile { numeric, work: work.unwrap_or(0) }, results))
    }

    /// Whether the question's kind can ask about this program.
    pub(super) fn can_ask(&self, text: &str) -> Result<(), Miss> {
        let mut question = self.blank.clone();
        question.spec.program = Some(text.to_owned());
        question.exercise().map(drop).map_err(|fault| {
            let field = if let Fault::Option(name) = &fault.fault { name } else { "generate" };
            Miss::Invalid { field: field.into(), message: fault.message }
        })
    }

    /// No binding is dead, and the free names are just those given.
    fn uses_every_name(&self, program: &expr::Program) -> bool {
        let (names, source, given) = (program.names(), &program.source, &self.runner.setup.given);
        let is_used = |binder| names.uses.iter().any(|&(_, bound)| bound == Some(binder));
        let free = || names.uses.iter().filter(|it| it.1.is_none()).map(|it| source.slice(it.0));
        // A name such as `v5` is what the generator falls back on when it has run out.
        let is_plain = |binder| !source.slice(binder).contains(|c: char| c.is_ascii_digit());
        // An object declares `self` at its bracket, and need not use it.
        let is_implicit = |binder| !source.slice(binder).starts_with(char::is_alphabetic);
        names.binders.iter().all(|&it| is_implicit(it) || (is_used(it) && is_plain(it)))
            && free().all(|name| given.get(name).is_some())
            && given.0.iter().all(|(name, _)| free().any(|free| free == &**name))
    }
}

pub(super) fn evaluations(events: &[Event]) -> usize {
    events.iter().filter(|event| matches!(event, Event::Eval { .. })).count()
}

pub(super) fn has_handler(program: &expr::Program) -> bool {
    tree::nodes(program).iter().any(|term| matches!(term.construct(), Construct::Try { .. }))
}

/// The targets of the assignments whose values a run goes on to read.
fn assignments_read(events: &[Event]) -> Vec<Span> {
    let (mut latest, mut read) = (HashMap::new(), Vec::new());
    for event in events {
        if let Event::Assign { at, found: Found::Slot { slot, .. }, .. } = event {
            latest.insert(slot.cell, *at);
        } else if let Event::Lookup { found: Found::Slot { slot, .. }, .. } = event {
            read.extend(latest.get(&slot.cell));
        }
    }
    read
}

/// The writes to cells whose values a run goes on to read.
fn writes_read(events: &[Event]) -> Vec<Span> {
    let (mut latest, mut read) = (HashMap::new(), Vec::new());
    for event in events {
        if let Event::Write { at, cell, .. } = event {
            latest.insert(*cell, *at);
        } else if let Event::Read { cell, .. } = event {
            read.extend(latest.get(cell));
        }
    }
    read
}

/// A question in a language with cells writes to one, and reads all that it writes.
fn writes_tell(program: &expr::Program, read: &[Span]) -> bool {
    let mut writes = tree::nodes(program);
    writes.retain(|term| matches!(term.construct(), Construct::Write { .. }));
    !program.language.has_cells()
        || (!writes.is_empty() && writes.iter().all(|write| read.contains(&write.span)))
}

/// A method that updates a field gives its new value, so that assignment is never dead.
fn has_dead_assignment(program: &expr::Program, read: &[Span]) -> bool {
    let (mut unread, mut fields) = (Vec::new(), Vec::new());
    for term in tree::nodes(program) {
        if let Construct::Assign { variable, .. } = term.construct()
            && !read.contains(&variable.span)
        {
            unread.push(variable.span);
        } else if let Construct::Object { fields: own, .. } = term.construct() {
            fields.extend(own.iter().map(|field| Some(field.span)));
        }
    }
    !unread.is_empty()
        && program
            .names()
            .uses
            .iter()
            .any(|(at, bound)| unread.contains(at) && !fields.contains(bound))
}

/// Such as `2 + 3`, `x - x` or `x + y - x`, which a teacher would have simplified.
fn is_idle(term: &Expr) -> bool {
    if !matches!(term.construct(), Construct::Binary { .. }) {
        return false;
    }
    let (mut operands, mut pending) = (Vec::new(), vec![term]);
    while let Some(part) = pending.pop() {
        // A quotient's two sides are separate sums.
        if let Construct::Binary { operator, left, right } = part.construct()
            && operator != Operator::Arithmetic(Arithmetic::Divide)
        {
            pending.extend([left, right]);
        } else {
            operands.push(part);
        }
    }
    let literals = operands.iter().filter_map(|operand| operand.as_int()).count();
    let repeats = |(i, a): (usize, &&Expr)| operands[..i].iter().any(|b| alpha::equivalent(a, b));
    literals > 1 || operands.len() > 3 || operands.iter().enumerate().any(repeats)
}
