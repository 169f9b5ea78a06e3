//! Names the semantics that an interpreter follows, but only one that survives attempts to refute it.

use std::rc::Rc;

use super::bank::Bank;
use super::interpreter::Interpreter;
use super::models::Model;
use super::process::Halt;
use super::reading::{Failure, Reading};
use super::trial::Trial;
use crate::run::Semantics;

/// How many further programs a semantics must predict, at least and at most.
const LEAST_TESTS: usize = 4;
const MOST_TESTS: usize = 12;
/// How many semantics are put to the test for one fault.
const MOST_ATTEMPTS: usize = 3;

/// Programs, each with what was read.
type Evidence = Vec<(Rc<Trial>, Reading)>;

/// What the semantics that we know make of a wrong reading.
#[derive(Default)]
pub(super) struct Naming {
    /// These predicted every further program. No program tells them apart.
    pub(super) explained_by: Vec<Semantics>,
    /// These predict this program, with the fewest mistakes.
    pub(super) resembles: Vec<Semantics>,
    /// The further programs, simplest first, with what was read.
    pub(super) evidence: Evidence,
}

pub(super) struct Namer<'a, 'i> {
    pub(super) bank: &'a Bank<'a>,
    pub(super) interpreter: &'a mut Interpreter<'i>,
    /// Whether a program is clear of the faults that are known already.
    pub(super) is_clear: &'a dyn Fn(&Trial) -> bool,
}

impl Namer<'_, '_> {
    pub(super) fn name(&mut self, trial: &Rc<Trial>, reading: &Reading) -> Result<Naming, Halt> {
        let mut standing: Vec<Model> = self.bank.models.clone();
        standing.retain(|model| self.predicts(model.semantics, trial, reading) == Some(true));
        let resembles = simplest(&standing).filter(|model| model.mistakes == 1);
        let resembles = resembles.map(|model| model.semantics).collect();

        for _ in 0..MOST_ATTEMPTS {
            standing.retain(|model| !self.is_refuted_by_passes(model.semantics));
            let Some(leader) = standing.first().cloned() else { break };
            let mut tests = self.tests(leader.semantics, trial);
            if tests.len() < LEAST_TESTS {
                standing.remove(0);
                continue;
            }
            for peer in simplest(&standing).skip(1) {
                tests.extend(self.separating(leader.semantics, peer.semantics));
            }
            let (evidence, has_held) = self.put_to_test(leader.semantics, tests)?;
            standing.retain(|model| {
                let fits = |(trial, reading): &(Rc<Trial>, Reading)| {
                    self.predicts(model.semantics, trial, reading) != Some(false)
                };
                evidence.iter().all(fits)
            });
            if has_held {
                let explained_by = simplest(&standing).map(|model| model.semantics).collect();
                return Ok(Naming { explained_by, resembles, evidence });
            }
        }
        Ok(Naming { resembles, ..Naming::default() })
    }

    /// Whether a semantics, which is made of these parts, also predicts programs that need them all.
    pub(super) fn confirm(&mut self, whole: Semantics, parts: &[Semantics]) -> Result<bool, Halt> {
        let predict = |trial: &Trial, semantics| {
            self.bank.assignment.dialect.predict(&trial.program, semantics)
        };
        let mut tests: Vec<_> = self
            .bank
            .random
            .iter()
            .filter(|trial| self.bank.goes_wrong(whole, trial))
            .cloned()
            .collect();
        // First those that no single part would predict.
        tests.sort_by_cached_key(|trial| {
            parts.iter().any(|&part| predict(trial, part) == predict(trial, whole))
        });
        tests.truncate(MOST_TESTS / 2);
        Ok(tests.len() >= LEAST_TESTS && self.put_to_test(whole, tests)?.1)
    }

    /// Programs on which it goes wrong, as unlike each other as can be found.
    fn tests(&self, semantics: Semantics, known: &Trial) -> Vec<Rc<Trial>> {
        let is_further = |trial: &Rc<Trial>| {
            trial.program.source.text() != known.program.source.text() && (self.is_clear)(trial)
        };
        let mut tests: Vec<Rc<Trial>> = Vec::new();
        let mut spare = Vec::new();
        for trial in self.bank.witnesses(semantics).into_iter().filter(is_further) {
            let others = tests.iter().map(|test| &test.features).chain([&known.features]);
            if trial.features.adds_construct(others) {
                tests.push(trial)
            } else {
                spare.push(trial)
            }
        }
        tests.extend(spare);
        tests.truncate(MOST_TESTS);
        // Where the smallest witnesses are all alike, larger programs make up the number.
        let larger = self.bank.failed_under(semantics).into_iter();
        let lacking = (LEAST_TESTS + 2).saturating_sub(tests.len());
        tests.extend(larger.filter(is_further).take(lacking));
        tests
    }

    /// The simplest program on which two semantics are seen to part.
    fn separating(&self, one: Semantics, other: Semantics) -> Option<Rc<Trial>> {
        let dialect = &self.bank.assignment.dialect;
        let parts = |trial: &&Rc<Trial>| {
            let [one, other] =
                [one, other].map(|semantics| dialect.predict(&trial.program, semantics));
            one.is_some() && other.is_some() && one != other && (self.is_clear)(trial)
        };
        self.bank.probes.iter().chain(&self.bank.random).find(parts).cloned()
    }

    /// What was read, up to the first reading that the semantics does not predict, and whether
    /// there was no such reading.
    fn put_to_test(
        &mut self,
        semantics: Semantics,
        tests: Vec<Rc<Trial>>,
    ) -> Result<(Evidence, bool), Halt> {
        let bank = self.bank;
        let refutes = |trial: &Trial, reading: &Reading| {
            predicts(bank, semantics, trial, reading) == Some(false)
        };
        let refutation = self.interpreter.find(tests.iter().cloned(), usize::MAX, refutes)?;
        let mut evidence = Vec::new();
        for trial in tests {
            let is_last = refutation.as_ref().is_some_and(|(last, _)| Rc::ptr_eq(last, &trial));
            let reading = self.interpreter.ask(&trial)?;
            evidence.push((trial, reading));
            if is_last {
                break;
            }
        }
        evidence.sort_by_key(|(trial, _)| trial.weight);
        Ok((evidence, refutation.is_none()))
    }

    fn is_refuted_by_passes(&self, semantics: Semantics) -> bool {
        self.interpreter.passed.iter().any(|trial| self.bank.goes_wrong(semantics, trial))
    }

    fn predicts(&self, semantics: Semantics, trial: &Trial, reading: &Reading) -> Option<bool> {
        predicts(self.bank, semantics, trial, reading)
    }
}

/// None, if the semantics says nothing of the program that could be seen.
fn predicts(bank: &Bank, semantics: Semantics, trial: &Trial, reading: &Reading) -> Option<bool> {
    let prediction = bank.assignment.dialect.predict(&trial.program, semantics)?;
    let is_unparsed = matches!(reading, Reading::Failure(Failure::Syntax, _));
    Some(prediction.holds(reading) && !is_unparsed)
}

/// Those with the fewest mistakes, of models that are in that order.
fn simplest(models: &[Model]) -> impl Iterator<Item = &Model> {
    models.iter().take_while(|model| model.mistakes == models[0].mistakes)
}
