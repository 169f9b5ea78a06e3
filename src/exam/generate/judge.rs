//! Whether a generated program is fit for a paper.

use std::collections::HashMap;

use super::Wanted;
use crate::exam::record::Question;
use crate::exam::solve::Runs;
use crate::exercise::Exercise;
use crate::expr::{self, Expr, Form, alpha};
use crate::run::{Detail, Event, Found, Given, Outcome, Shown};
use crate::search;
use crate::source::{Diagnostic, Fault, Source, Span};

/// Why a program will not do. A later miss is a nearer one.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Miss {
    Size,
    Untidy,
    Invalid { field: String, message: String },
    Clash { after: usize, message: String },
    Numbers,
}

/// What makes two programs equally hard.
#[derive(Debug, PartialEq)]
pub struct Profile {
    /// Whether each semantics ends in a value or an error.
    pub endings: Vec<&'static str>,
    /// The calls of `eval` on the way to the right answer.
    pub work: usize,
}

/// How far the size may be from the one wanted, in percent.
const SIZE_SPREAD: usize = 20;

pub fn judge(question: &Question, wanted: Wanted) -> Result<Profile, Miss> {
    let spec = &question.spec;
    let language = spec.language.built_in().map_err(|_| Miss::Untidy)?;
    let source = Source::new(spec.program.as_deref().unwrap_or(""));
    let program = expr::parse(&source, language).map_err(|_| Miss::Untidy)?;
    if search::size(&program).abs_diff(wanted.nodes) * 100 > wanted.nodes * SIZE_SPREAD {
        return Err(Miss::Size);
    }
    let given = Given::parse(spec.given.as_deref().unwrap_or(""), language).unwrap_or_default();
    if !uses_every_name(&program, &given) || program.as_term().preorder().any(|(t, _)| is_idle(t)) {
        return Err(Miss::Untidy);
    }
    Exercise::new(spec.clone()).map_err(invalid)?;
    let runs = Runs::new(question).map_err(invalid)?;
    if let Some(clash) = runs.clash() {
        return Err(Miss::Clash { after: clash.after, message: clash.message });
    }
    let (mut work, mut read) = (Vec::new(), Vec::new());
    for run in &runs.all {
        let events = runs.program.record(run.semantics, &runs.setup, Detail::Everything).1.events;
        let is_small = |n: i32| u32::try_from(n).is_ok_and(|n| n <= wanted.largest);
        let strays = |event: &Event| matches!(event, Event::Return { value: Some(Shown::Int(n)) } if !is_small(*n));
        let ends_small = match &run.run.outcome {
            Outcome::Value(value) => value.parse().is_ok_and(|n| n > 0 && is_small(n)),
            outcome => outcome.failure().is_some(),
        };
        if run.run.wrapped || !ends_small || events.iter().any(strays) {
            return Err(Miss::Numbers);
        }
        // A handler that never runs is dead code.
        let raises = events.iter().any(|event| matches!(event, Event::Raise { .. }));
        if work.is_empty() && source.text().contains("try") && !raises {
            return Err(Miss::Numbers);
        }
        read.extend(assignments_read(&events));
        work.push(events.iter().filter(|event| matches!(event, Event::Eval { .. })).count());
    }
    // An object's `total` is what its method gives, so that assignment is never dead.
    let is_dead = |term: &Expr| {
        let target = term.children.first().filter(|_| matches!(term.form, Form::Assign));
        target.is_some_and(|it| source.slice(it.span) != "total" && !read.contains(&it.span))
    };
    if program.main.preorder().any(|(term, _)| is_dead(term)) {
        return Err(Miss::Untidy);
    }
    let endings = runs.all.iter().map(|run| run.run.outcome.name()).collect();
    Ok(Profile { endings, work: work[0] })
}

/// The targets of the assignments whose values a run goes on to read.
fn assignments_read(events: &[Event]) -> Vec<Span> {
    let (mut latest, mut read) = (HashMap::new(), Vec::new());
    for event in events {
        match event {
            Event::Assign { at, found: Found::Slot { slot, .. }, .. } => {
                latest.insert(slot.cell, *at);
            }
            Event::Lookup { found: Found::Slot { slot, .. }, .. } => {
                read.extend(latest.get(&slot.cell));
            }
            _ => {}
        }
    }
    read
}

fn invalid(fault: Diagnostic) -> Miss {
    let field = if let Fault::Option(name) = &fault.fault { name } else { "generate" };
    Miss::Invalid { field: field.into(), message: fault.message.to_string() }
}

/// No binding is dead, and the free names are just those given.
fn uses_every_name(program: &expr::Program, given: &Given) -> bool {
    let (names, source) = (program.names(), &program.source);
    let is_used = |binder| names.uses.iter().any(|&(_, bound)| bound == Some(binder));
    let free = || names.uses.iter().filter(|it| it.1.is_none()).map(|it| source.slice(it.0));
    // A name such as `v5` is what the generator falls back on when it has run out.
    let is_plain = |binder| !source.slice(binder).contains(|c: char| c.is_ascii_digit());
    names.binders.iter().all(|&it| source.slice(it) == "[" || (is_used(it) && is_plain(it)))
        && free().all(|name| given.get(name).is_some())
        && given.0.iter().all(|(name, _)| free().any(|free| free == &**name))
}

/// Such as `2 + 3`, `x - x` or `x + y - x`, which a teacher would have simplified.
fn is_idle(term: &Expr) -> bool {
    let mut operands = Vec::new();
    let mut pending = vec![term];
    while let Some(part) = pending.pop() {
        match &part.form {
            // A quotient's two sides are separate sums.
            Form::Binary(operator) if operator.symbol() != "/" => pending.extend(&part.children),
            _ => operands.push(part),
        }
    }
    let literals = operands.iter().filter(|operand| matches!(operand.form, Form::Int(_))).count();
    let repeats = |(i, a): (usize, &&Expr)| operands[..i].iter().any(|b| alpha::equivalent(a, b));
    literals > 1 || operands.len() > 3 || operands.iter().enumerate().any(repeats)
}
