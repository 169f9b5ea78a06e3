//! Generated programs in a defined language. A population is bred until enough of it tells the
//! question's semantics apart at the wanted size; each paper takes one, with digits of its own.

use std::collections::HashSet;

use super::Wanted;
use crate::defined::search::{Breeder, Goal, Query};
use crate::defined::{self, Definition, System};
use crate::exam::record::Question;
use crate::exam::solve::Runner;
use crate::exercise::Kind;
use crate::locale::message;
use crate::program::{Body, Execution, Program};
use crate::search::Dice;
use crate::source::{Diagnostic, Source};

/// The programs that breeding starts from, the mutants that are tried, and those that are wanted.
const STOCK: usize = 600;
const MUTANTS: usize = 30_000;
const ENOUGH: usize = 60;
/// After this many mutants, so few programs will do.
const PATIENCE: usize = 6_000;
const FEW: usize = 8;
/// The fittest programs, which are bred from.
const PARENTS: usize = 80;
/// The programs that are tried in the search for one that tells two semantics apart.
const SEARCH_BUDGET: usize = 8_000;
/// Nobody works through a longer run by hand.
const STEPS: u64 = 2_000;
/// How far the size may be from the one wanted, in percent.
const SIZE_SPREAD: usize = 20;
/// The choices of digits that are tried for a paper.
const FILLINGS: usize = 30;

pub(super) struct Herd {
    blank: Question,
    wanted: Wanted,
    definition: &'static Definition,
    programs: Vec<String>,
}

/// What keeps a program off a paper, the gravest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Faults {
    /// The semantics that end as an earlier one does.
    clashes: usize,
    /// Results that are missing, or are functions or large numbers.
    endings: usize,
    /// Free names, names that are never used, and nodes too many or too few.
    form: usize,
    /// Such a program reads as nonsense, and is taken only for want of others.
    is_ill_typed: bool,
}

impl Faults {
    fn is_fit(self) -> bool {
        self.clashes + self.endings + self.form == 0
    }
}

struct Judge<'a> {
    blank: &'a Question,
    wanted: Wanted,
    runner: Runner,
}

impl<'a> Judge<'a> {
    fn new(blank: &'a Question, wanted: Wanted) -> Result<Self, Diagnostic> {
        let mut runner = Runner::new(blank)?;
        runner.setup.steps = runner.setup.steps.min(STEPS);
        Ok(Judge { blank, wanted, runner })
    }

    fn faults(&self, term: &defined::Program<'static>) -> Faults {
        let (language, source) = (self.runner.language, term.source.clone());
        let runs = self.runner.run(Program { language, source, body: Body::Defined(term.clone()) });
        let (spec, mut faults) = (&self.blank.spec, Faults::default());
        let is_about_types =
            spec.kind == Kind::Type || (spec.kind == Kind::Derive && spec.with.is_none());
        if is_about_types && term.definition.typings().next().is_some() {
            faults.endings = usize::from(runs.program.type_of(&runs.setup).is_err());
        } else if spec.kind != Kind::Substitute {
            for (at, run) in runs.all.iter().enumerate() {
                faults.clashes += usize::from(runs.all[..at].iter().any(|it| it.agrees_with(run)));
                let is_fine = self.is_plain(run) || (at > 0 && run.run.outcome.failure().is_some());
                faults.endings += usize::from(!is_fine);
            }
        }
        let (names, text) = (term.names(), |span| term.source.slice(span));
        let is_used = |binder| names.uses.iter().any(|&(_, bound)| bound == Some(binder));
        // A binder that only a misconception sees is the point of the question.
        let idle = names.binders.iter().filter(|&&binder| !is_used(binder)).count();
        faults.form = idle.saturating_sub(self.blank.distractors.len());
        let free = names.uses.iter().filter(|(_, binder)| binder.is_none());
        let free: Vec<&str> = free.map(|&(at, _)| text(at)).collect();
        faults.form += match spec.replace.as_deref() {
            Some(name) => usize::from(!free.contains(&name.trim())),
            // A language without binders has its variables in a store.
            None if names.binders.is_empty() => 0,
            None => free.len(),
        };
        let slack = self.wanted.nodes * SIZE_SPREAD / 100;
        faults.form += term.size().abs_diff(self.wanted.nodes).saturating_sub(slack);
        let has_types = term.definition.typings().next().is_some();
        faults.is_ill_typed = has_types && runs.program.type_of(&runs.setup).is_err();
        faults
    }

    fn is_plain(&self, run: &Execution) -> bool {
        let Some((definition, value)) = &run.term else { return false };
        let is_small = |digits: &str| digits.parse().is_ok_and(|n: u32| n <= self.wanted.largest);
        let mut numbers =
            value.text.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty());
        // A location is no answer that a student can be asked for.
        !run.run.wrapped
            && !value.text.contains('#')
            && numbers.all(is_small)
            && !definition.holds_code(value)
    }

    fn can_ask(&self, text: &str) -> Result<(), Diagnostic> {
        let mut question = self.blank.clone();
        question.spec.program = Some(text.to_owned());
        question.exercise().map(drop)
    }
}

impl Herd {
    pub(super) fn new(
        blank: &Question,
        definition: &'static Definition,
        wanted: Wanted,
        dice: &mut Dice,
    ) -> Result<Self, Diagnostic> {
        let judge = Judge::new(blank, wanted)?;
        let systems: Vec<&System> =
            judge.runner.semantics.iter().filter_map(|&it| definition.system_of(it)).collect();
        let first = match systems.first() {
            Some(&first) => first,
            None => definition.typing(judge.runner.setup.typing)?,
        };
        let mut breeder = Breeder::new(definition, first, dice.seed(), STOCK);
        let mut founders = breeder.stock().to_vec();
        for &rival in systems.iter().skip(1) {
            let query = Query {
                definition,
                goal: Goal::Differ,
                semantics: vec![first, rival],
                typing: None,
                values: false,
                using: Vec::new(),
                without: Vec::new(),
                budget: SEARCH_BUDGET,
            };
            founders.extend(query.search().witness);
        }
        let mut parents: Vec<(Faults, defined::Program<'static>)> = Vec::new();
        let (mut seen, mut programs, mut refusal) = (HashSet::new(), Vec::new(), None);
        let mut ill_typed = Vec::new();
        for round in 0..MUTANTS {
            let enough = if round < PATIENCE { ENOUGH } else { FEW };
            let next = match founders.pop() {
                Some(founder) => Some(founder),
                None if programs.len() >= enough || parents.is_empty() => break,
                None => {
                    // The lesser of two draws favours the fitter.
                    let at = dice.below(parents.len()).min(dice.below(parents.len()));
                    breeder.mutant(&parents[at].1)
                }
            };
            let Some(next) = next.filter(|it| it.size() <= 2 * wanted.nodes + 8) else { continue };
            if !seen.insert(next.renumbered(|| 0)) {
                continue;
            }
            let faults = judge.faults(&next);
            if faults.is_fit() && !(faults.is_ill_typed && ill_typed.len() == ENOUGH) {
                match judge.can_ask(&next.print()) {
                    Ok(()) if faults.is_ill_typed => ill_typed.push(next.print()),
                    Ok(()) => programs.push(next.print()),
                    Err(fault) => refusal = Some(fault),
                }
            }
            // A newcomer goes before its equals, so that the population drifts.
            parents.insert(parents.partition_point(|(known, _)| *known < faults), (faults, next));
            parents.truncate(PARENTS);
        }
        if programs.len() < FEW {
            programs.append(&mut ill_typed);
        }
        if programs.is_empty() {
            return Err(unmet(refusal, parents.first().map(|it| it.0), wanted));
        }
        Ok(Herd { blank: blank.clone(), wanted, definition, programs })
    }

    pub(super) fn draw(&self, dice: &mut Dice) -> String {
        let text = dice.choose(&self.programs);
        let parse = |text: &str| self.definition.parse(&Source::new(text));
        let (Ok(judge), Ok(shape)) = (Judge::new(&self.blank, self.wanted), parse(text)) else {
            return text.clone();
        };
        for _ in 0..FILLINGS {
            let filled = shape.renumbered(|| 1 + dice.below(9));
            if parse(&filled).is_ok_and(|program| judge.faults(&program).is_fit()) {
                return filled;
            }
        }
        text.clone()
    }
}

/// Names what stopped the programs that came nearest.
fn unmet(refusal: Option<Diagnostic>, nearest: Option<Faults>, wanted: Wanted) -> Diagnostic {
    let Wanted { nodes, largest } = wanted;
    let drafts = MUTANTS;
    match (refusal, nearest.unwrap_or_default()) {
        (Some(Diagnostic { message, .. }), _) => {
            Diagnostic::option("generate", message!(generate_invalid, drafts, nodes, message))
                .hint(message!(generate_invalid_hint))
        }
        (None, Faults { clashes: 1.., .. }) => {
            Diagnostic::option("distractors", message!(ruled_generate_clash, nodes))
                .hint(message!(generate_clash_hint))
        }
        (None, Faults { endings: 1.., .. }) => {
            Diagnostic::option("generate", message!(generate_numbers, drafts, nodes, largest))
                .hint(message!(generate_numbers_hint))
        }
        (None, Faults { .. }) => Diagnostic::option("generate", message!(generate_untidy, nodes))
            .hint(message!(generate_untidy_hint)),
    }
}
