//! The course of an audit: probes, then random programs; each failure is shrunk, named if it can be,
//! and from then on steered around.

use std::mem::discriminant;
use std::rc::Rc;

use super::bank::Bank;
use super::interpreter::Interpreter;
use super::launch::Launch;
use super::models::combine;
use super::naming::{Namer, Naming};
use super::process::Halt;
use super::reading::{Failure, Reading};
use super::trial::{Features, Prediction, Trial};
use super::verdict::{Fault, Verdict};
use crate::run::Semantics;

/// An audit stops at this many faults.
pub(super) const MOST_FAULTS: usize = 12;
/// The runs that shrinking one failure may spend.
const SHRINKING_RUNS: usize = 40;

/// `progress` is told how much of the assignment's budget is spent.
pub(crate) fn investigate(
    bank: &Bank,
    launch: &Launch,
    progress: &dyn Fn(usize),
) -> Result<Verdict, Halt> {
    let assignment = bank.assignment;
    let mut interpreter = Interpreter::new(assignment, launch, progress);
    let openers = assignment.dialect.openers(&bank.probes);
    if let Some(start) = interpreter.greet(&openers)? {
        let fault = Fault::new(&interpreter, &openers[0], start.reading.clone(), Naming::default());
        return Ok(Verdict {
            tried: 1,
            faults: vec![fault],
            behaves_as: None,
            false_start: Some(start),
        });
    }
    if let Some(trial) = assignment.dialect.two_bindings() {
        interpreter.settle_commas(&trial)?;
    }

    let mut investigation =
        Investigation { bank, interpreter, faults: Vec::new(), hazards: Vec::new() };
    investigation.examine(&bank.opening(), usize::MAX)?;
    // Half of the budget is for failures, so that a right interpreter is done sooner.
    let drawn = &bank.random[..bank.random.len().min(assignment.budget / 2)];
    investigation.examine(drawn, assignment.budget)?;
    if !investigation.faults.is_empty() {
        // Many of those met a known fault, and were not run.
        let until = investigation.interpreter.spent() + assignment.budget / 6;
        investigation.examine(&bank.random[drawn.len()..], until.min(assignment.budget))?;
    }
    let behaves_as = investigation.whole_behaviour()?;
    let Investigation { interpreter, mut faults, .. } = investigation;
    faults.sort_by_key(|fault| fault.trial.weight);
    Ok(Verdict { tried: interpreter.tried(), faults, behaves_as, false_start: None })
}

/// What makes a program likely to meet a fault that is known.
enum Hazard {
    Has(Features),
    GoesWrongUnder(Semantics),
}

struct Investigation<'a> {
    bank: &'a Bank<'a>,
    interpreter: Interpreter<'a>,
    faults: Vec<Fault>,
    hazards: Vec<Hazard>,
}

fn is_clear(bank: &Bank, hazards: &[Hazard], trial: &Trial) -> bool {
    hazards.iter().all(|hazard| match hazard {
        Hazard::Has(trigger) => !trial.features.meets(trigger),
        Hazard::GoesWrongUnder(semantics) => !bank.goes_wrong(*semantics, trial),
    })
}

impl Investigation<'_> {
    /// Tries these in turn, until so much of the budget is spent.
    fn examine(&mut self, mut trials: &[Rc<Trial>], until: usize) -> Result<(), Halt> {
        while self.faults.len() < MOST_FAULTS {
            let clear = trials.iter().filter(|trial| is_clear(self.bank, &self.hazards, trial));
            let fails = |trial: &Trial, reading: &Reading| !trial.expected.holds(reading);
            let Some((failing, _)) = self.interpreter.find(clear.cloned(), until, fails)? else {
                break;
            };
            let position = trials.iter().position(|trial| Rc::ptr_eq(trial, &failing));
            trials = &trials[position.map_or(trials.len(), |position| position + 1)..];

            let reading = self.interpreter.ask_again(&failing)?;
            if !failing.expected.holds(&reading) {
                self.diagnose(failing, reading)?;
            }
        }
        Ok(())
    }

    fn diagnose(&mut self, mut trial: Rc<Trial>, mut reading: Reading) -> Result<(), Halt> {
        if let Some(shared) = self.known_crash(&trial, &reading) {
            self.hazards.push(Hazard::Has(shared));
            return Ok(());
        }
        let mut naming = self.name(&trial, &reading)?;
        if naming.explained_by.is_empty() {
            let original = trial.clone();
            (trial, reading) = self.shrink(trial, reading)?;
            if !is_clear(self.bank, &self.hazards, &trial) {
                // A known fault, in a guise that its hazard did not foresee.
                self.hazards.push(Hazard::Has(original.features.trigger()));
                return Ok(());
            }
            if !Rc::ptr_eq(&original, &trial) {
                naming = self.name(&trial, &reading)?;
            }
        }
        if let Some(&semantics) = naming.explained_by.first() {
            // One value in place of another shows more than an error does.
            let rank = |trial: &Trial, reading: &Reading| {
                let has_values =
                    trial.expected != Prediction::Error && matches!(reading, Reading::Value(_));
                (!has_values, trial.weight)
            };
            for (witness, found) in std::mem::take(&mut naming.evidence) {
                if !witness.expected.holds(&found)
                    && rank(&witness, &found) < rank(&trial, &reading)
                {
                    (trial, reading) = (witness, found);
                }
            }
            self.hazards.push(Hazard::GoesWrongUnder(semantics));
        } else {
            let (trigger, suspects) = (trial.features.trigger(), self.suspects(&trial));
            let suspects = suspects.shared_with(&trigger);
            self.hazards.push(Hazard::Has(if suspects.is_empty() { trigger } else { suspects }));
            self.hazards.extend(naming.resembles.first().copied().map(Hazard::GoesWrongUnder));
        }
        self.faults.push(Fault::new(&self.interpreter, &trial, reading, naming));
        Ok(())
    }

    /// What a program has that the interpreter has never been seen to get right.
    fn suspects(&self, trial: &Trial) -> Features {
        trial.features.unseen(self.interpreter.passed.iter().map(|passed| &passed.features))
    }

    /// If it crashes with the words of a known fault, the suspects that the two programs share.
    fn known_crash(&self, trial: &Trial, reading: &Reading) -> Option<Features> {
        let same = self.faults.iter().filter(|fault| {
            fault.found == *reading && matches!(reading, Reading::Failure(Failure::Crash, _))
        });
        let suspects = self.suspects(trial);
        same.map(|fault| suspects.shared_with(&fault.trial.features))
            .find(|shared| !shared.is_empty())
    }

    fn name(&mut self, trial: &Rc<Trial>, reading: &Reading) -> Result<Naming, Halt> {
        let (bank, hazards) = (self.bank, &self.hazards);
        let is_clear = &|trial: &Trial| is_clear(bank, hazards, trial);
        Namer { bank, interpreter: &mut self.interpreter, is_clear }.name(trial, reading)
    }

    /// The simplest program found that fails in the same way.
    fn shrink(&mut self, trial: Rc<Trial>, reading: Reading) -> Result<(Rc<Trial>, Reading), Halt> {
        let budget = self.bank.assignment.budget;
        let until = (self.interpreter.spent() + SHRINKING_RUNS).min(budget + SHRINKING_RUNS);
        let fails_alike = |trial: &Trial, found: &Reading| {
            !trial.expected.holds(found) && is_alike(found, &reading)
        };
        let mut smallest = trial.clone();
        loop {
            let suspects = self.suspects(&smallest);
            let mut candidates: Vec<_> =
                self.bank.assignment.dialect.simplifications(&smallest).collect();
            // Runs are dear, and one that keeps a suspect is the likelier to fail too.
            candidates
                .sort_by_key(|candidate| candidate.features.shared_with(&suspects).is_empty());
            match self.interpreter.find(candidates, until, fails_alike)? {
                Some((simpler, _)) => smallest = simpler,
                None => break,
            }
        }
        if !Rc::ptr_eq(&smallest, &trial) {
            let again = self.interpreter.ask_again(&smallest)?;
            if fails_alike(&smallest, &again) {
                return Ok((smallest, again));
            }
        }
        Ok((trial, reading))
    }

    /// The one semantics that accounts for every fault, if there is one.
    fn whole_behaviour(&mut self) -> Result<Option<Semantics>, Halt> {
        let dialect = &self.bank.assignment.dialect;
        let parts: Option<Vec<_>> =
            self.faults.iter().map(|fault| fault.explained_by.first().copied()).collect();
        let Some(parts) = parts.filter(|parts| !parts.is_empty()) else { return Ok(None) };
        let Some(whole) = combine(dialect.semantics, &parts, dialect.language) else {
            return Ok(None);
        };
        let mut namer =
            Namer { bank: self.bank, interpreter: &mut self.interpreter, is_clear: &|_| true };
        Ok((parts.len() == 1 || namer.confirm(whole, &parts)?).then_some(whole))
    }
}

fn is_alike(one: &Reading, other: &Reading) -> bool {
    match (one, other) {
        (Reading::Failure(one, _), Reading::Failure(other, _)) => one == other,
        _ => discriminant(one) == discriminant(other),
    }
}
