//! Marks a written derivation, one step at a time.

use super::read::{self, Line};
use crate::expr::types::context::{ContextId, EMPTY, Key};
use crate::expr::types::instance::{Instance, World};
use crate::expr::types::print::Printer;
use crate::expr::types::problem::{MESSAGE_CHARS, Problem};
use crate::expr::types::rules::Rule;
use crate::expr::types::{Rules, Subject, System, TypeId, check};
use crate::expr::{Program, Type};
use crate::run::Given;
use crate::source::{Language, limits, words};

/// Lines count from 1. A reason has no full stop, and has its code between backticks.
#[derive(Clone, Debug, PartialEq)]
pub enum Marked {
    Correct,
    /// The first bad step. `score` is the share of the derivation that is right, below 1.
    Wrong {
        line: usize,
        reason: String,
        score: f64,
    },
    /// Show [`FORM`](super::FORM) with it.
    Unreadable {
        line: usize,
        reason: String,
    },
}

/// Any derivation that the rules allow is correct, even if its type is not the most general.
/// Each step is judged on what is written, so one slip costs the steps that it touches and no more.
pub fn mark_derivation(program: &Program, rules: Rules, given: &Given, text: &str) -> Marked {
    let (language, system) = (program.language, System::of(program.language, rules));
    let lines = match read::lines(text, language, system) {
        Ok(lines) => lines,
        Err((line, reason)) => return Marked::Unreadable { line, reason },
    };
    let (world, outermost) = World::new(system, given);
    let mut paper = Paper { language, world, lines: &lines, claims: Vec::new() };
    lines.iter().for_each(|line| paper.enter(line, outermost));
    let wanted = Subject::of(program).print(language, limits::PROGRAM_BYTES);
    let (mut first, mut good) = (None, 0);
    // A step earns credit only as a part of the tree about this program.
    let mut belongs = vec![false; lines.len()];
    belongs[0] = paper.claims[0].subject == wanted;
    for (index, line) in lines.iter().enumerate() {
        let step = match index {
            0 if !belongs[0] => {
                Err(format!("the conclusion must be about the whole program, {}", quoted(&wanted)))
            }
            0 => paper.step(0).and(
                paper.same_context(outermost, 0).map_err(|fault| format!("the context {fault}")),
            ),
            _ => paper.step(index),
        };
        if belongs[index] {
            paper.parts(index).into_iter().for_each(|premise| belongs[premise] = true);
            good += usize::from(step.is_ok());
        }
        first = first.or(step.err().map(|reason| (line.number, reason)));
    }
    let Some((line, reason)) = first else { return Marked::Correct };
    let needed = check(program, system, given).sizes().pop().unwrap_or(1);
    Marked::Wrong { line, reason, score: good as f64 / needed.max(lines.len()) as f64 }
}

struct Paper<'l> {
    language: Language,
    world: World,
    lines: &'l [Line],
    claims: Vec<Claim>,
}

/// What a line says, in the checker's terms.
struct Claim {
    context: ContextId,
    subject: String,
    ty: TypeId,
}

impl Paper<'_> {
    fn enter(&mut self, line: &Line, outermost: ContextId) {
        let inherited = line.conclusion.map_or(outermost, |index| self.claims[index].context);
        let entries = line.entries.iter().map(|(name, ty)| {
            let is_function = self.language == Language::Fun && matches!(ty, Type::Function(..));
            (Key { name: name.clone(), is_function }, self.world.store.written(ty, true))
        });
        let entries = entries.collect();
        self.claims.push(Claim {
            context: self
                .world
                .contexts
                .extend(if line.inherits { inherited } else { EMPTY }, entries),
            subject: Subject::of(&line.subject).print(self.language, limits::PROGRAM_BYTES),
            ty: self.world.store.written(&line.ty, true),
        });
    }

    /// The premises of a line that are about parts of its subject, each part counted once.
    fn parts(&self, index: usize) -> Vec<usize> {
        let line = &self.lines[index];
        let mut unused = line.premises.clone();
        let parts = Subject::of(&line.subject).parts().filter_map(|part| {
            self.take(&mut unused, &part.print(self.language, limits::PROGRAM_BYTES))
        });
        parts.collect()
    }

    fn take(&self, premises: &mut Vec<usize>, subject: &str) -> Option<usize> {
        let at = premises.iter().position(|&premise| self.claims[premise].subject == subject)?;
        Some(premises.remove(at))
    }

    /// Whether some rule concludes a line from its premises.
    fn step(&mut self, index: usize) -> Result<(), String> {
        let line = &self.lines[index];
        let fitting: Vec<_> = self.world.system.rules_for(Subject::of(&line.subject)).collect();
        let names = words::list(fitting.iter().map(|rule| rule.name), "or");
        let mut verdict = Err(format!(
            "the rule for this expression is {names}, not {}",
            line.rule.unwrap_or("")
        ));
        for rule in
            fitting.into_iter().filter(|rule| line.rule.is_none_or(|name| name == rule.name))
        {
            verdict = verdict.or_else(|_| self.apply(rule, index));
        }
        verdict
    }

    fn apply(&mut self, rule: &'static Rule, index: usize) -> Result<(), String> {
        let (line, name) = (&self.lines[index], rule.name);
        let Claim { context, ty: claimed, .. } = self.claims[index];
        let mut instance =
            Instance::new(rule, Subject::of(&line.subject), context, &mut self.world);
        let mut unused = line.premises.clone();
        while let Some(goal) =
            instance.next(&mut self.world).map_err(|p| self.explain(name, "", &p))?
        {
            let subject = goal.term.print(self.language, limits::PROGRAM_BYTES);
            let premise = self.take(&mut unused, &subject).ok_or_else(|| {
                format!(
                    "the rule {name} needs a premise about {}, indented under this line",
                    quoted(&subject)
                )
            })?;
            let number = self.lines[premise].number;
            self.same_context(goal.context, premise).map_err(|fault| {
                format!("by the rule {name}, the context on line {number} {fault}")
            })?;
            let accepted = instance.accept(self.claims[premise].ty, &mut self.world);
            accepted
                .map_err(|problem| self.explain(name, &format!(" on line {number}"), &problem))?;
        }
        if let Some(&extra) = unused.first() {
            return Err(format!(
                "the rule {name} has no use for the premise on line {}",
                self.lines[extra].number
            ));
        }
        let concluded = instance.conclusion(&mut self.world);
        self.world.store.unify(concluded, claimed).map_err(|_| {
            let [claimed, concluded] = self.print([claimed, concluded]);
            format!("the rule {name} gives the type `{concluded}` here, not `{claimed}`")
        })
    }

    /// Completes "the context …" if a line's differs from the one due.
    fn same_context(&mut self, due: ContextId, index: usize) -> Result<(), String> {
        let written = self.claims[index].context;
        for (key, ty) in self.world.contexts.visible(due) {
            let name = &key.name;
            let found =
                self.world.contexts.lookup(written, &key).ok_or(format!("must have `{name}`"))?;
            self.world.store.unify(ty, found).map_err(|_| {
                let [found, ty] = self.print([found, ty]);
                format!("must give `{name}` the type `{ty}`, not `{found}`")
            })?;
        }
        let mut keys = self.world.contexts.visible(written).into_iter().map(|(key, _)| key);
        let extra = keys.find(|key| self.world.contexts.lookup(due, key).is_none());
        extra.map_or(Ok(()), |key| {
            Err(format!("must not have `{}`, which is not in scope there", key.name))
        })
    }

    fn explain(&self, rule: &str, place: &str, problem: &Problem) -> String {
        let mismatch = problem.mismatch(&mut Printer::new(&self.world.store, self.language));
        match problem {
            Problem::Unbound(..) => format!("{} is not in this line’s context", mismatch.found),
            _ => format!(
                "the rule {rule} expects {}{place}, and finds {}",
                mismatch.expected, mismatch.found
            ),
        }
    }

    fn print(&self, types: [TypeId; 2]) -> [String; 2] {
        let mut printer = Printer::new(&self.world.store, self.language);
        types.map(|ty| printer.print(ty, MESSAGE_CHARS))
    }
}

fn quoted(subject: &str) -> String {
    format!("`{}`", words::shorten(subject, 80))
}
