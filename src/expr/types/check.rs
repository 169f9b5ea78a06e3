//! The checker: it runs the rules over a program, on a stack of its own.

use super::context::ContextId;
use super::instance::{Goal, Instance, World};
use super::journal::{Journal, Reason};
use super::print::Printer;
use super::problem::{Fact, Problem};
use super::rule::Rule;
use super::rules::{BANG, System};
use super::store::TypeId;
use super::subject::Subject;
use crate::expr::{Form, Program};
use crate::locale::message;
use crate::run::Given;
use crate::source::{Diagnostic, Fault, Language, limits};

/// Every step that the checker took. The last one is about the whole program.
pub(crate) struct Checked<'p> {
    pub(super) language: Language,
    pub(super) world: World,
    /// Premises come before their conclusions.
    pub(super) steps: Vec<Step<'p>>,
}

/// What is kept of a finished [`Instance`]. It is small, for a program can have two million.
pub(super) struct Step<'p> {
    pub rule: &'static Rule,
    pub subject: Subject<'p>,
    pub context: ContextId,
    pub facts: Box<[Fact]>,
    pub each: Box<[Option<TypeId>]>,
    pub signatures: Box<[TypeId]>,
    pub premises: Box<[usize]>,
    pub result: Result<TypeId, Box<Failure>>,
}

#[derive(Clone)]
pub(super) struct Failure {
    pub problem: Problem,
    /// The step at fault: the one whose side condition fails, or whose type is not the one wanted.
    pub step: usize,
    pub rule: &'static str,
}

/// A step under way.
struct Open<'p> {
    instance: Instance<'p>,
    premises: Vec<usize>,
    /// How many rules have failed here, and the premises that they derived.
    attempts: usize,
    spare: Vec<usize>,
}

impl<'p> Open<'p> {
    fn close(self, result: Result<TypeId, Box<Failure>>) -> Step<'p> {
        let Instance { rule, subject, context, facts, each, signatures, .. } = self.instance;
        let (facts, each, signatures) = (facts.into(), each.into(), signatures.into());
        let premises = self.premises.into();
        Step { rule, subject, context, facts, each, signatures, premises, result }
    }
}

/// Types a program as far as it can be typed.
pub(crate) fn check<'p>(program: &'p Program, system: System, given: &Given) -> Checked<'p> {
    check_into(program, system, given, Journal::default())
}

/// As [`check`], with a journal to write its equations in.
pub(super) fn check_into<'p>(
    program: &'p Program,
    system: System,
    given: &Given,
    journal: Journal,
) -> Checked<'p> {
    let (mut world, outermost) = World::new(system, given);
    world.store.journal = journal;
    let mut checked = Checked { language: program.language, world, steps: Vec::new() };
    let mut stack = Vec::from_iter(checked.open(Subject::of(program), outermost, 0));
    let mut derived = None;
    while let Some(mut open) = stack.pop() {
        let result = match checked.advance(&mut open, derived.take()) {
            Ok(Some(goal)) => {
                derived = open.spare.iter().copied().find(|&step| checked.is_about(step, goal));
                stack.push(open);
                if derived.is_none() {
                    stack.extend(checked.open(Subject::Term(goal.term), goal.context, 0));
                }
                continue;
            }
            Ok(None) => Ok(open.instance.conclusion(&mut checked.world)),
            Err(failure) => {
                let Instance { subject, context, .. } = open.instance;
                let retry = checked.open(subject, context, open.attempts + 1);
                if let Some(retry) = retry.filter(|_| !failure.problem.is_limit()) {
                    stack.push(Open { spare: [open.spare, open.premises].concat(), ..retry });
                    continue;
                }
                Err(failure)
            }
        };
        derived = Some(checked.steps.len());
        checked.steps.push(open.close(result));
    }
    checked.settle_overloading();
    checked
}

impl<'p> Checked<'p> {
    /// The program's type as it prints, or why it has none.
    pub(crate) fn verdict(&self) -> Result<String, Diagnostic> {
        let printed = self.printer().print(self.result()?, limits::PRINTED_CHARS);
        if self.world.system.is_polymorphic() && printed.ends_with('…') {
            let span = self.steps.last().map(|root| root.subject.span()).unwrap_or_default();
            let message = message!(type_too_long, limit = limits::PRINTED_CHARS);
            return Err(Diagnostic::new(Fault::Limit, span, message)
                .hint(message!(type_too_much_work_hint)));
        }
        Ok(printed)
    }

    pub(crate) fn is_well_typed(&self) -> bool {
        self.steps.last().is_some_and(|root| root.result.is_ok())
    }

    pub(super) fn result(&self) -> Result<TypeId, Diagnostic> {
        let no_rule = || Diagnostic::new(Fault::Type, Default::default(), message!(type_no_rule));
        self.steps.last().ok_or_else(no_rule)?.result.clone().map_err(|failure| {
            let span = self.steps[failure.step].subject.span();
            failure.problem.diagnostic(&mut self.printer(), span, failure.rule)
        })
    }

    pub(super) fn failure(&self) -> Option<&Failure> {
        self.steps.last()?.result.as_ref().err().map(|failure| &**failure)
    }

    pub(super) fn printer(&self) -> Printer<'_> {
        Printer::new(&self.world.store, self.language)
    }

    fn open(&mut self, subject: Subject<'p>, at: ContextId, attempts: usize) -> Option<Open<'p>> {
        let rule = if matches!(subject, Subject::Term(term) if matches!(term.form, Form::Bang)) {
            (attempts == 0).then_some(&BANG)?
        } else {
            self.world.system.rules_for(subject).nth(attempts)?
        };
        let instance = Instance::new(rule, subject, at, &mut self.world);
        Some(Open { instance, premises: Vec::new(), attempts, spare: Vec::new() })
    }

    /// Hands over the premise just derived, if any, and asks for the next.
    fn advance(
        &mut self,
        open: &mut Open<'p>,
        derived: Option<usize>,
    ) -> Result<Option<Goal<'p>>, Box<Failure>> {
        let rule = open.instance.rule.name;
        if let Some(step) = derived {
            open.premises.push(step);
            let found = self.steps[step].result.clone()?;
            self.world.store.journal.because(self.steps[step].subject.span(), Reason::Rule(rule));
            let accepted = open.instance.accept(found, &mut self.world);
            accepted.map_err(|problem| Failure { problem, step, rule })?;
        }
        let step = self.steps.len();
        self.world.store.journal.because(open.instance.subject.span(), Reason::Rule(rule));
        Ok(open.instance.next(&mut self.world).map_err(|problem| Failure {
            problem,
            step,
            rule,
        })?)
    }

    fn is_about(&self, step: usize, goal: Goal) -> bool {
        matches!(self.steps[step].subject, Subject::Term(term) if term.identity() == goal.term.identity())
    }
}
