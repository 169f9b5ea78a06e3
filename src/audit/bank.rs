//! The programs of an assignment. They depend on no interpreter, so one bank serves a whole class.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::rc::Rc;

use super::Assignment;
use super::models::{Model, models};
use super::trial::Trial;
use crate::run::Semantics;

/// Besides three for each run of the budget, so many random programs are drawn to find witnesses among.
const DRAWN: usize = 400;
/// The programs that are drawn besides, once, if those hold too few witnesses.
const RESERVE: u64 = 5_000;
/// How many of the programs on which a semantics goes wrong are shrunk to witnesses.
const SHRUNK: usize = 16;

pub(crate) struct Bank<'a> {
    pub(super) assignment: &'a Assignment,
    /// A small program for each construct and usual slip, simplest first.
    pub(super) probes: Vec<Rc<Trial>>,
    /// In the order drawn.
    pub(super) random: Vec<Rc<Trial>>,
    pub(super) models: Vec<Model>,
    reserve: OnceCell<Vec<Rc<Trial>>>,
    witnesses: RefCell<HashMap<String, Vec<Rc<Trial>>>>,
}

impl<'a> Bank<'a> {
    pub(crate) fn new(assignment: &'a Assignment) -> Self {
        let dialect = &assignment.dialect;
        let mut seen = HashSet::new();
        let mut is_new = |trial: &Rc<Trial>| seen.insert(dialect.text(trial, true));
        let mut probes: Vec<_> = dialect.probes().into_iter().filter(&mut is_new).collect();
        let mut random = dialect.random(assignment.seed, (DRAWN + 3 * assignment.budget) as u64);
        random.retain(is_new);

        // A construct that has no written probe gets the smallest program that has it.
        let mut by_weight: Vec<_> = random.iter().collect();
        by_weight.sort_by_key(|trial| trial.weight);
        for trial in by_weight {
            if trial.features.adds_construct(probes.iter().map(|probe| &probe.features)) {
                probes.push(trial.clone());
            }
        }
        probes.sort_by_key(|probe| probe.weight.0);
        let models = models(dialect.semantics, dialect.language);
        Self {
            assignment,
            probes,
            random,
            models,
            reserve: OnceCell::new(),
            witnesses: RefCell::default(),
        }
    }

    /// Whether the assignment leaves any program to try.
    pub(crate) fn is_empty(&self) -> bool {
        self.probes.is_empty() && self.random.is_empty()
    }

    /// The probes, and then a witness for each known misconception.
    pub(super) fn opening(&self) -> Vec<Rc<Trial>> {
        let mut trials = self.probes.clone();
        for model in self.models.iter().filter(|model| model.mistakes == 1) {
            let goes_wrong = |trial: &Rc<Trial>| self.goes_wrong(model.semantics, trial);
            if !trials.iter().any(goes_wrong) {
                let first = self.random.iter().find(|trial| goes_wrong(trial));
                // The built-in languages have written probes to fall back on, and an author's has none.
                let is_defined = self.assignment.dialect.language.authored().is_some();
                let first = first.or_else(|| {
                    is_defined.then(|| self.reserve().iter().find(|trial| goes_wrong(trial)))?
                });
                trials.extend(first.map(|trial| self.shrink(trial, goes_wrong)));
            }
        }
        trials
    }

    /// Whether an interpreter that follows this semantics would be seen to fail the trial.
    pub(super) fn goes_wrong(&self, semantics: Semantics, trial: &Trial) -> bool {
        let prediction = self.assignment.dialect.predict(&trial.program, semantics);
        prediction.is_some_and(|prediction| prediction != trial.expected)
    }

    fn reserve(&self) -> &[Rc<Trial>] {
        self.reserve.get_or_init(|| self.assignment.dialect.random(!self.assignment.seed, RESERVE))
    }

    /// Some random programs on which a semantics goes wrong.
    pub(super) fn failed_under(&self, semantics: Semantics) -> Vec<Rc<Trial>> {
        let goes_wrong = |trial: &&Rc<Trial>| self.goes_wrong(semantics, trial);
        let mut found: Vec<_> =
            self.random.iter().filter(goes_wrong).take(SHRUNK).cloned().collect();
        if found.len() < SHRUNK / 3 {
            found.extend(
                self.reserve().iter().filter(goes_wrong).take(SHRUNK - found.len()).cloned(),
            );
        }
        found
    }

    /// Small programs, no two made alike, on which a semantics goes wrong; simplest first.
    pub(super) fn witnesses(&self, semantics: Semantics) -> Vec<Rc<Trial>> {
        let mut known = self.witnesses.borrow_mut();
        let witnesses = known.entry(semantics.to_string()).or_insert_with(|| {
            let goes_wrong = |trial: &Rc<Trial>| self.goes_wrong(semantics, trial);
            let drawn = self.failed_under(semantics);
            let mut witnesses: Vec<_> =
                self.probes.iter().filter(|trial| goes_wrong(trial)).cloned().collect();
            witnesses.extend(drawn.iter().map(|trial| self.shrink(trial, goes_wrong)));
            witnesses.sort_by_key(|trial| trial.weight);
            let mut seen = BTreeSet::new();
            witnesses.retain(|trial| seen.insert(trial.features.clone()));
            witnesses
        });
        witnesses.clone()
    }

    /// Shrinks by a test that needs no interpreter.
    fn shrink(&self, trial: &Rc<Trial>, keeps: impl Fn(&Rc<Trial>) -> bool) -> Rc<Trial> {
        let mut trial = trial.clone();
        loop {
            let simpler = self.assignment.dialect.simplifications(&trial).find(&keeps);
            match simpler {
                Some(simpler) => trial = simpler,
                None => return trial,
            }
        }
    }
}
