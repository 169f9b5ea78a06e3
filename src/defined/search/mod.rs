//! Small programs of a defined language: random ones, and the smallest with some property.

mod backwards;
mod breed;
mod enumerate;
mod grammatical;
mod judge;
mod shrink;
mod vocabulary;

use rustc_hash::FxHashSet;

use self::backwards::Backwards;
pub(crate) use self::breed::Breeder;
use self::enumerate::Enumeration;
use self::grammatical::{Dice, Wanted};
use self::judge::Merit;
use self::vocabulary::Vocabulary;
use super::definition::Definition;
use super::engine::{Machine, Naming, Term};
use super::program::Program;
use super::rules::System;
use super::syntax::SortId;
use crate::source::Source;

/// The programs that a search tries, unless told otherwise.
pub(crate) const DEFAULT_BUDGET: usize = 30_000;

/// The largest program that is generated.
const MOST_NODES: usize = 200;
/// The sizes that a search goes round.
const SIZES: std::ops::RangeInclusive<usize> = 3..=18;
/// The counterexamples that are shrunk before the smallest is taken.
const SHRUNK: usize = 6;
/// The programs that are tried after a good counterexample, in the hope of a smaller one.
const AFTERWARDS: usize = 1_500;
/// The nodes that may pile up before a generator starts afresh.
const MOST_STORED: usize = 100_000;

/// A sample is the nearest in size of a few programs, out of many tries, each run for some steps.
const SAMPLE_CHOICES: usize = 4;
const SAMPLE_TRIES: usize = 2_000;
const SAMPLE_STEPS: u64 = 10_000;

/// What a counterexample refutes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// The semantics do not all agree on it.
    Differ,
    /// It is well typed, and fails; in a defined language, it is stuck or takes a step that loses its type.
    Unsound,
    /// It is rejected, and runs.
    Incomplete,
}

#[derive(Clone, Debug)]
pub(crate) struct Query<'d> {
    pub definition: &'d Definition,
    pub goal: Goal,
    /// At least one.
    pub semantics: Vec<&'d System>,
    pub typing: Option<&'d System>,
    /// Every run must end in a value.
    pub values: bool,
    /// Terminals and numerals that the program must have, and must not have.
    pub using: Vec<String>,
    pub without: Vec<String>,
    pub budget: usize,
}

#[derive(Default)]
pub(crate) struct Report<'d> {
    pub witness: Option<Program<'d>>,
    /// Set if the witness is not stuck, and is one because a step loses its type.
    pub loss: Option<LostType<'d>>,
    pub tried: usize,
    /// Every program of the vocabulary with at most this many nodes was tried, and is no witness.
    pub exhausted: usize,
}

pub(crate) struct LostType<'d> {
    pub semantics: &'d System,
    /// The terms before and after the step.
    pub terms: [String; 2],
}

/// A source of programs. The same seed gives the same ones, on every platform.
pub(crate) struct Generator<'d> {
    vocabulary: Vocabulary<'d>,
    machine: Machine<'d>,
    system: &'d System,
    dice: Dice,
    uses: Vec<usize>,
}

impl<'d> Generator<'d> {
    /// Its programs are of the sort that `system` takes.
    pub(crate) fn new(definition: &'d Definition, system: &'d System, seed: u64) -> Self {
        let (vocabulary, machine) = (Vocabulary::new(definition), Machine::new(definition, system));
        Self {
            vocabulary,
            machine,
            system,
            dice: Dice::new(seed),
            uses: vec![0; definition.rules.len()],
        }
    }

    fn sort(&self) -> SortId {
        self.system.program_sort()
    }

    /// One try at a program of about `size` nodes. With a `guide`, it comes of running that type
    /// system or big-step semantics backwards, toward the rules that have been used least, and so
    /// is likely to be well typed or to have a value. With none, it only follows the grammar.
    pub(crate) fn generate(
        &mut self,
        guide: Option<&'d System>,
        size: usize,
    ) -> Option<Program<'d>> {
        self.make_room();
        let term = self.term(guide, size)?;
        self.program(term)
    }

    /// Every program of the vocabulary, smallest first, while there are at most `most`.
    pub(crate) fn enumerate(&mut self, most: usize) -> Vec<Program<'d>> {
        let terms = self.smallest(most).concat();
        terms.into_iter().filter_map(|term| self.program(term)).collect()
    }

    /// The smallest program that shrinking reaches, of those for which `keeps` holds.
    pub(crate) fn shrink(
        &mut self,
        program: &Program<'d>,
        mut keeps: impl FnMut(&Program<'d>) -> bool,
    ) -> Program<'d> {
        self.make_room();
        let (sort, term) = (program.sort, self.machine.terms.store.load(&program.tree, false));
        let smallest = shrink::shrink(
            &mut self.machine,
            &self.vocabulary,
            sort,
            term,
            &mut |machine, term| {
                written(machine, term, sort).is_some_and(|program| keeps(&program))
            },
        );
        written(&self.machine, smallest, sort).unwrap_or_else(|| program.clone())
    }

    fn make_room(&mut self) -> bool {
        let is_full = self.machine.terms.store.len() > MOST_STORED;
        if is_full {
            self.machine = Machine::new(self.vocabulary.definition, self.system);
        }
        is_full
    }

    fn term(&mut self, guide: Option<&'d System>, size: usize) -> Option<Term> {
        let (sort, size) = (self.sort(), size.min(MOST_NODES));
        let Self { vocabulary, machine: Machine { terms, .. }, dice, uses, .. } = self;
        let mark = terms.mark();
        let term = match guide.filter(|guide| !guide.steps()) {
            Some(system) => Backwards { vocabulary, system, terms, dice, uses }.program(size),
            None => {
                vocabulary.random(terms, dice, Wanted::new(sort, size, vocabulary.pool_in(sort)))
            }
        };
        terms.undo(mark);
        let is_program = |&term: &Term| {
            terms.store.node(term).sorts.has(sort)
                && terms.store.node(term).size as usize <= 4 * MOST_NODES
        };
        term.filter(is_program).filter(|&term| !judge::has_location(&self.machine, term))
    }

    /// The terms of each size from 1.
    fn smallest(&mut self, most: usize) -> Vec<Vec<Term>> {
        let (sort, store) = (self.system.program_sort(), &mut self.machine.terms.store);
        let (mut all, mut sizes) = (Enumeration::new(&self.vocabulary, sort, 4 * most), Vec::new());
        let mut count = 0;
        while all.size < *SIZES.end() && all.grow(&self.vocabulary, store) {
            let terms =
                all.terms(&self.vocabulary, store, sort, self.vocabulary.pool_in(sort), all.size);
            count += terms.len();
            if count > most {
                break;
            }
            sizes.push(terms);
        }
        sizes
    }

    fn program(&self, term: Term) -> Option<Program<'d>> {
        written(&self.machine, term, self.sort())
    }
}

/// A program of about this size for which `promise`, if given, has a type or a value.
pub(crate) fn sample<'d>(
    definition: &'d Definition,
    promise: Option<&'d System>,
    size: usize,
    seed: u64,
) -> Option<Program<'d>> {
    let mut generator =
        Generator::new(definition, promise.or(definition.semantics().next())?, seed);
    let guide =
        promise.filter(|system| !system.steps()).or(promise.and(definition.typings().next()));
    let keeps = |program: &Program<'d>| {
        promise.is_none_or(|system| program.run(system, SAMPLE_STEPS).value.is_some())
    };
    let programs = (0..SAMPLE_TRIES).filter_map(|_| generator.generate(guide, size)).filter(keeps);
    programs.take(SAMPLE_CHOICES).min_by_key(|program| program.size().abs_diff(size))
}

/// The program that a term prints as.
fn written<'d>(machine: &Machine<'d>, term: Term, sort: SortId) -> Option<Program<'d>> {
    let (printed, _) = machine.terms.print(term, sort, &mut Naming::default(), usize::MAX);
    machine.terms.store.definition.parse(&Source::new(&printed.text)).ok()
}

/// The best counterexample so far.
struct Best<'d> {
    merit: Merit,
    weight: (usize, u64),
    program: Program<'d>,
}

impl<'d> Query<'d> {
    /// Tries all the smallest programs, and then generates larger ones and shrinks them.
    pub(crate) fn search(&self) -> Report<'d> {
        let mut report = Report::default();
        let Some(&first) = self.semantics.first() else { return report };
        let mut generator = Generator::new(self.definition, first, 0);
        let mut best = self.enumerated(&mut generator, &mut report);
        if best.as_ref().is_none_or(|best| best.merit == Merit::Poor) {
            self.generated(&mut generator, &mut report, &mut best);
        }
        report.witness = best.map(|best| best.program);
        if let Some(witness) = report.witness.as_ref().filter(|_| self.goal == Goal::Unsound) {
            let machine = &mut generator.machine;
            let program = machine.terms.store.load(&witness.tree, false);
            let loss = self.goes_wrong(machine, program).flatten();
            report.loss =
                loss.map(|loss| LostType { semantics: loss.semantics, terms: loss.texts(machine) });
        }
        report
    }

    fn enumerated(&self, generator: &mut Generator<'d>, report: &mut Report) -> Option<Best<'d>> {
        let mut best = None;
        for terms in generator.smallest(self.budget / 4) {
            for term in terms {
                report.tried += 1;
                let merit = self.judge(&mut generator.machine, term, generator.vocabulary.binds);
                if let Some(merit) = merit {
                    keep_better(&mut best, generator, merit, term);
                }
                if merit == Some(Merit::Good) && best.is_some() {
                    return best;
                }
            }
            report.exhausted += usize::from(best.is_none());
        }
        best
    }

    fn generated(
        &self,
        generator: &mut Generator<'d>,
        report: &mut Report,
        best: &mut Option<Best<'d>>,
    ) {
        let guides = self.guides();
        let (mut seen, mut shrunk, mut last) = (FxHashSet::default(), [0; 2], self.budget);
        let sizes = SIZES.cycle().flat_map(|size| guides.iter().map(move |&guide| (guide, size)));
        // A language may have too few programs, or rules that seldom run backwards.
        for (guide, size) in sizes.take(2 * self.budget) {
            if report.tried >= last || shrunk[Merit::Good as usize] == SHRUNK {
                return;
            }
            if generator.make_room() {
                seen.clear();
            }
            let Some(term) = generator.term(guide, size).filter(|&term| seen.insert(term)) else {
                continue;
            };
            report.tried += 1;
            let (sort, binds) = (generator.sort(), generator.vocabulary.binds);
            let Some(merit) = self.judge(&mut generator.machine, term, binds) else { continue };
            if shrunk[merit as usize] == SHRUNK
                || best.as_ref().is_some_and(|best| best.merit > merit)
            {
                continue;
            }
            shrunk[merit as usize] += 1;
            let keeps = &mut |machine: &mut Machine<'d>, term| {
                self.judge(machine, term, binds) >= Some(merit)
            };
            let smallest =
                shrink::shrink(&mut generator.machine, &generator.vocabulary, sort, term, keeps);
            keep_better(best, generator, merit, smallest);
            if merit == Merit::Good {
                last = last.min(report.tried + AFTERWARDS);
            }
        }
    }

    /// The systems that are run backwards, each in its turn. `None` is the grammar.
    fn guides(&self) -> Vec<Option<&'d System>> {
        let mut evaluating: Vec<&System> =
            self.semantics.iter().copied().filter(|system| !system.steps()).collect();
        if evaluating.is_empty() {
            evaluating.extend(self.definition.semantics().find(|system| !system.steps()));
        }
        let typing = self.typing.or(self.definition.typings().next());
        match self.goal {
            Goal::Unsound => vec![typing],
            Goal::Differ | Goal::Incomplete => {
                let typed = typing.filter(|_| self.goal == Goal::Differ);
                evaluating.into_iter().chain(typed).chain(typed).map(Some).chain([None]).collect()
            }
        }
    }
}

fn keep_better<'d>(
    best: &mut Option<Best<'d>>,
    generator: &Generator<'d>,
    merit: Merit,
    term: Term,
) {
    let weight = shrink::weight(&generator.machine.terms.store, term);
    let is_better =
        |best: &Best| merit > best.merit || (merit == best.merit && weight < best.weight);
    if best.as_ref().is_none_or(is_better)
        && let Some(program) = generator.program(term)
    {
        *best = Some(Best { merit, weight, program });
    }
}
