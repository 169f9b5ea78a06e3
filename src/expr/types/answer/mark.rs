//! Marks a written derivation, one step at a time.

use std::collections::HashSet;

use super::read::{self, Line, Written};
use crate::expr::types::context::{ContextId, EMPTY, Key};
use crate::expr::types::instance::{Instance, World};
use crate::expr::types::print::Printer;
use crate::expr::types::problem::{MESSAGE_CHARS, Problem};
use crate::expr::types::rules::Rule;
use crate::expr::types::store::Shape;
use crate::expr::types::{Rules, Subject, System, TypeId, check};
use crate::expr::{Name, Program, Type};
use crate::locale::{Message, Prose, message};
use crate::run::Given;
use crate::source::{Language, limits, words};

/// Lines count from 1. A reason has no full stop.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Marked {
    Correct,
    /// The first bad step. `score` is the share of the derivation that is right, below 1.
    Wrong {
        line: usize,
        reason: Message,
        score: f64,
    },
    /// The first line that cannot be read. `score` is what the others earn.
    Unreadable {
        line: usize,
        reason: Message,
        score: f64,
    },
}

/// Any derivation that the rules allow is correct, even if its type is not the most general.
/// Each step is judged on what is written, so one slip costs the steps that it touches and no more.
pub(crate) fn mark_derivation(
    program: &Program,
    rules: Rules,
    given: &Given,
    text: &str,
) -> Marked {
    let (language, system) = (program.language, System::of(program.language, rules));
    let Written { lines, garbled } = read::derivation(text, language, system);
    if lines.is_empty() {
        let (line, reason) = garbled.unwrap_or((1, message!(derive_no_judgment)));
        return Marked::Unreadable { line, reason, score: 0.0 };
    }
    let (world, outermost) = World::new(system, given);
    let mut marker = Marker { language, world, lines: &lines, claims: Vec::new() };
    for line in &lines {
        marker.enter(line, outermost);
    }
    let wanted = Subject::of(program).print(language, limits::PROGRAM_BYTES);
    let (mut first, mut good) = (None, 0);
    // A step earns credit only as a part of the tree about this program.
    let mut belongs = vec![false; lines.len()];
    belongs[0] = marker.claims[0].subject == wanted;
    for (index, line) in lines.iter().enumerate() {
        let step = match index {
            0 if !belongs[0] => {
                Err(message!(derive_wrong_conclusion, program = shortened(&wanted)))
            }
            0 => marker
                .step(0)
                .and(marker.same_context(outermost, 0, &[]).map_err(Misfit::in_conclusion)),
            _ => marker.step(index),
        };
        if belongs[index] {
            for premise in marker.parts(index) {
                belongs[premise] = true;
            }
            good += usize::from(step.is_ok());
        }
        first = first.or(step.err().map(|reason| (line.number, reason)));
    }
    let score = |written: usize| {
        let needed = check(program, system, given).sizes().pop().unwrap_or(1);
        good as f64 / needed.max(written) as f64
    };
    match (garbled, first) {
        (Some((line, reason)), _) => {
            Marked::Unreadable { line, reason, score: score(lines.len() + 1) }
        }
        (None, Some((line, reason))) => Marked::Wrong { line, reason, score: score(lines.len()) },
        (None, None) => Marked::Correct,
    }
}

/// The context and the type that each line states, as the marker takes them.
pub(super) fn contexts_and_types(
    lines: &[Line],
    language: Language,
    system: System,
    given: &Given,
) -> (World, Vec<(ContextId, TypeId)>) {
    let (world, outermost) = World::new(system, given);
    let mut marker = Marker { language, world, lines, claims: Vec::new() };
    for line in lines {
        marker.enter(line, outermost);
    }
    (marker.world, marker.claims.iter().map(|claim| (claim.context, claim.ty)).collect())
}

struct Marker<'l> {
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

impl Marker<'_> {
    fn enter(&mut self, line: &Line, outermost: ContextId) {
        let inherited = line.conclusion.map_or(outermost, |index| self.claims[index].context);
        let entries = line.entries.iter().map(|(name, scheme)| {
            let is_function =
                self.language == Language::Fun && matches!(scheme.ty, Type::Function(..));
            (Key { name: name.clone(), is_function }, scheme.enter(&mut self.world.store))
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
    fn step(&mut self, index: usize) -> Result<(), Message> {
        let line = &self.lines[index];
        let fitting: Vec<_> = self.world.system.rules_for(Subject::of(&line.subject)).collect();
        let rules = Prose::any_of(fitting.iter().map(|rule| Prose::plain(rule.name)));
        let mut verdict = Err(message!(derive_wrong_rule, rules, named = line.rule.unwrap_or("")));
        for rule in
            fitting.into_iter().filter(|rule| line.rule.is_none_or(|name| name == rule.name))
        {
            verdict = verdict.or_else(|_| self.apply(rule, index));
        }
        verdict
    }

    fn apply(&mut self, rule: &'static Rule, index: usize) -> Result<(), Message> {
        let (line, name) = (&self.lines[index], rule.name);
        let Claim { context, ty: claimed, .. } = self.claims[index];
        let mut instance =
            Instance::new(rule, Subject::of(&line.subject), context, &mut self.world);
        let mut unused = line.premises.clone();
        while let Some(goal) =
            instance.next(&mut self.world).map_err(|p| self.explain(name, None, &p))?
        {
            let subject = goal.term.print(self.language, limits::PROGRAM_BYTES);
            let Some(premise) = self.take(&mut unused, &subject) else {
                // A premise that could not be read may have been this one, with any type.
                let unknown = self.world.store.add(Shape::Variable);
                if line.has_unread_premise && instance.accept(unknown, &mut self.world).is_ok() {
                    continue;
                }
                return Err(message!(
                    derive_missing_premise,
                    rule = name,
                    subject = shortened(&subject)
                ));
            };
            let number = self.lines[premise].number;
            self.same_context(goal.context, premise, &instance.schemes)
                .map_err(|fault| fault.in_premise(name, number))?;
            let accepted = instance.accept(self.claims[premise].ty, &mut self.world);
            accepted.map_err(|problem| self.explain(name, Some(number), &problem))?;
        }
        if let Some(&extra) = unused.first() {
            return Err(message!(
                derive_extra_premise,
                rule = name,
                line = self.lines[extra].number
            ));
        }
        let concluded = instance.conclusion(&mut self.world);
        self.world.store.unify(concluded, claimed).map_err(|_| {
            let [claimed, concluded] = self.print([claimed, concluded]);
            message!(derive_wrong_type, rule = name, concluded, claimed)
        })
    }

    /// Whether a line's context is the one due. Of the schemes that the rule has just `made`, it may
    /// bind fewer variables.
    fn same_context(
        &mut self,
        due: ContextId,
        index: usize,
        made: &[TypeId],
    ) -> Result<(), Misfit> {
        let written = self.claims[index].context;
        for (key, ty) in self.world.contexts.visible(due) {
            let name = &key.name;
            let found =
                self.world.contexts.lookup(written, &key).ok_or(Misfit::Lacks(name.clone()))?;
            match self.compare(found, ty) {
                Generality::Same => {}
                Generality::Less if made.contains(&ty) => {}
                Generality::More => return Err(Misfit::Overgeneralises(name.clone())),
                Generality::Less | Generality::Unrelated => {
                    let [found, due] = self.print([found, ty]);
                    return Err(Misfit::Mistypes { name: name.clone(), due, found });
                }
            }
        }
        let mut keys = self.world.contexts.visible(written).into_iter().map(|(key, _)| key);
        let extra = keys.find(|key| self.world.contexts.lookup(due, key).is_none());
        extra.map_or(Ok(()), |key| Err(Misfit::Has(key.name)))
    }

    fn compare(&mut self, written: TypeId, due: TypeId) -> Generality {
        if written == due {
            return Generality::Same;
        }
        let store = &mut self.world.store;
        let Ok((ty, fresh)) = store.instantiate(written) else { return Generality::Unrelated };
        if store.unify(due, ty).is_err() {
            return Generality::Unrelated;
        }
        // Each variable that is bound must stand for a different one of those that may be, and for
        // none that is also left free.
        let mut unmatched: HashSet<_> = store.quantified(due).iter().copied().collect();
        let images: Vec<_> = fresh.iter().map(|&variable| store.find(variable)).collect();
        if !images.is_empty() {
            let Ok(free) = self.world.free_variables(written) else { return Generality::Unrelated };
            if !images.iter().all(|image| unmatched.remove(image) && !free.contains(image)) {
                return Generality::More;
            }
        }
        if unmatched.is_empty() { Generality::Same } else { Generality::Less }
    }

    /// `premise` is the line that the problem is found on, if it is not the conclusion's.
    fn explain(&self, rule: &str, premise: Option<usize>, problem: &Problem) -> Message {
        let mismatch = problem.mismatch(&mut Printer::new(&self.world.store, self.language));
        let (expected, found) = (mismatch.expected, mismatch.found);
        match (problem, premise) {
            (Problem::Unbound(..), _) => message!(derive_unbound, name = found),
            (_, Some(line)) => message!(derive_premise_mismatch, rule, expected, line, found),
            (_, None) => message!(derive_mismatch, rule, expected, found),
        }
    }

    fn print(&self, types: [TypeId; 2]) -> [String; 2] {
        let mut printer = Printer::new(&self.world.store, self.language);
        types.map(|ty| printer.print(ty, MESSAGE_CHARS))
    }
}

/// How a written scheme stands to the one due, up to the names of the variables that they bind.
enum Generality {
    Same,
    /// It is the same type, with fewer variables bound.
    Less,
    More,
    Unrelated,
}

/// How a written context differs from the one due.
enum Misfit {
    Lacks(Name),
    Mistypes { name: Name, due: String, found: String },
    Has(Name),
    Overgeneralises(Name),
}

impl Misfit {
    fn in_conclusion(self) -> Message {
        match self {
            Misfit::Lacks(name) => message!(derive_context_lacks, name = &*name),
            Misfit::Mistypes { name, due, found } => {
                message!(derive_context_mistypes, name = &*name, due, found)
            }
            Misfit::Overgeneralises(name) => {
                message!(derive_context_overgeneralises, name = &*name)
            }
            Misfit::Has(name) => message!(derive_context_has, name = &*name),
        }
    }

    fn in_premise(self, rule: &str, line: usize) -> Message {
        match self {
            Misfit::Lacks(name) => message!(derive_premise_lacks, rule, line, name = &*name),
            Misfit::Mistypes { name, due, found } => {
                message!(derive_premise_mistypes, rule, line, name = &*name, due, found)
            }
            Misfit::Overgeneralises(name) => {
                message!(derive_premise_overgeneralises, rule, line, name = &*name)
            }
            Misfit::Has(name) => message!(derive_premise_has, rule, line, name = &*name),
        }
    }
}

fn shortened(subject: &str) -> String {
    words::shorten(subject, 80)
}
