//! The interpreter under audit: asks it about programs, several at once, and keeps the account.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::Assignment;
use super::launch::Launch;
use super::process::{self, Ending, Halt, Patience, Reply};
use super::reading::{Reader, Reading};
use super::trial::{Prediction, Trial};

/// For the first programs, when nothing is known of how long it takes to start.
const FIRST_PATIENCE: Patience =
    Patience { in_all: Duration::from_secs(10), after_answer: Duration::from_millis(700) };
const LEAST_TIMEOUT: Duration = Duration::from_secs(2);
/// After an answer, for an interpreter that never ends by itself.
const BRIEF_WAIT: Duration = Duration::from_millis(40);
/// How many runs of the budget a time-out costs.
const TIME_OUT_COST: usize = 10;

pub(super) struct Interpreter<'a> {
    assignment: &'a Assignment,
    launch: &'a Launch,
    reader: Reader,
    patience: Patience,
    commas: bool,
    /// By what was sent. Some were run ahead of need, and are not `asked` yet.
    readings: HashMap<String, Reading>,
    asked: HashSet<String>,
    /// The programs that it got right.
    pub(super) passed: Vec<Rc<Trial>>,
    spent: usize,
    /// Is told the share of the budget that is spent.
    progress: &'a dyn Fn(usize),
}

/// A first program that went wrong, so that no other is worth trying.
pub(crate) struct FalseStart {
    pub(super) sent: String,
    pub(super) reply: Reply,
    pub(super) reading: Reading,
    /// Whether it was sent in a file.
    pub(super) in_file: bool,
}

impl<'a> Interpreter<'a> {
    pub(super) fn new(
        assignment: &'a Assignment,
        launch: &'a Launch,
        progress: &'a dyn Fn(usize),
    ) -> Self {
        Self {
            assignment,
            launch,
            reader: Reader::new(assignment.result.clone(), assignment.error.clone()),
            patience: Patience {
                in_all: assignment.timeout.unwrap_or_default().max(FIRST_PATIENCE.in_all),
                ..FIRST_PATIENCE
            },
            commas: assignment.commas.unwrap_or(true),
            readings: HashMap::new(),
            asked: HashSet::new(),
            passed: Vec::new(),
            spent: 0,
            progress,
        }
    }

    /// Learns how it talks and how long it takes, from programs that have values. The first of them
    /// must be right.
    pub(super) fn greet(&mut self, openers: &[Rc<Trial>]) -> Result<Option<FalseStart>, Halt> {
        let mut exchanges = Vec::new();
        let mut slowest = Duration::ZERO;
        for opener in openers {
            let Prediction::Value { text: value, .. } = &opener.expected else { continue };
            let (sent, started) = (self.sent(opener), Instant::now());
            let has_value = |reply: &Reply| self.reader.mentions(reply, value);
            let reply = process::run(self.launch, &sent, self.patience, has_value)?;
            let (is_lost, waited) = (!has_value(&reply), started.elapsed());
            if !is_lost {
                let lingered = reply.ending == Ending::Stopped;
                let idle = if lingered { self.patience.after_answer } else { Duration::ZERO };
                slowest = slowest.max(waited.saturating_sub(idle));
            }
            exchanges.push((sent, reply, value.as_str()));
            if is_lost {
                break;
            }
        }
        let lessons: Vec<_> =
            exchanges.iter().map(|(sent, reply, value)| (sent.as_str(), reply, *value)).collect();
        self.reader.learn(&lessons);
        let Some((sent, reply, _)) = exchanges.into_iter().next() else { return Ok(None) };
        let reading = self.reader.read(&sent, &reply);
        if !openers[0].expected.holds(&reading) {
            return Ok(Some(FalseStart {
                sent,
                reply,
                reading,
                in_file: self.launch.takes_file(),
            }));
        }
        self.patience.in_all = self.assignment.timeout.unwrap_or(LEAST_TIMEOUT.max(8 * slowest));
        if reply.ending == Ending::Stopped {
            self.patience.after_answer = BRIEF_WAIT;
        }
        self.readings.insert(sent, reading);
        Ok(None)
    }

    /// Where the assignment does not say, leaves the commas out if only that is understood.
    pub(super) fn settle_commas(&mut self, two_bindings: &Rc<Trial>) -> Result<(), Halt> {
        if self.assignment.commas.is_none()
            && !two_bindings.expected.holds(&self.ask(two_bindings)?)
        {
            self.commas = false;
            self.commas = !two_bindings.expected.holds(&self.ask(two_bindings)?);
        }
        Ok(())
    }

    /// A program as this interpreter is shown it.
    pub(super) fn text(&self, trial: &Trial) -> String {
        self.assignment.dialect.text(trial, self.commas)
    }

    fn sent(&self, trial: &Trial) -> String {
        self.assignment.wrapped(&self.text(trial))
    }

    pub(super) fn ask(&mut self, trial: &Rc<Trial>) -> Result<Reading, Halt> {
        self.run_ahead(std::slice::from_ref(trial))?;
        let sent = self.sent(trial);
        let reading = self.readings[&sent].clone();
        if self.asked.insert(sent) {
            self.spent += if reading == Reading::TimeOut { TIME_OUT_COST } else { 1 };
            (self.progress)(self.spent);
            if trial.expected.holds(&reading) {
                self.passed.push(trial.clone());
            }
        }
        Ok(reading)
    }

    /// Asks once more, alone and with more patience, so that a busy machine accuses nobody.
    pub(super) fn ask_again(&mut self, trial: &Rc<Trial>) -> Result<Reading, Halt> {
        let (sent, prints) = (self.sent(trial), trial.expected.prints());
        let patience = Patience { in_all: 2 * self.patience.in_all, ..FIRST_PATIENCE };
        let reading = read(self.launch, &self.reader, patience, &sent, prints)?;
        self.spent += if reading == Reading::TimeOut { 2 * TIME_OUT_COST } else { 1 };
        self.readings.insert(sent, reading.clone());
        Ok(reading)
    }

    /// The first of these whose reading is wanted, or none once `until` of the budget is spent.
    /// Those after it may have been run too, but are not counted: the number of cores changes nothing.
    pub(super) fn find(
        &mut self,
        trials: impl IntoIterator<Item = Rc<Trial>>,
        until: usize,
        is_wanted: impl Fn(&Trial, &Reading) -> bool,
    ) -> Result<Option<(Rc<Trial>, Reading)>, Halt> {
        let mut trials = trials.into_iter().peekable();
        while trials.peek().is_some() && self.spent < until {
            let (mut batch, mut unknown) = (Vec::new(), 0);
            while unknown < rayon::current_num_threads()
                && let Some(trial) = trials.next()
            {
                unknown += usize::from(!self.readings.contains_key(&self.sent(&trial)));
                batch.push(trial);
            }
            self.run_ahead(&batch)?;
            for trial in batch {
                if self.spent >= until {
                    break;
                }
                let reading = self.ask(&trial)?;
                if is_wanted(&trial, &reading) {
                    return Ok(Some((trial, reading)));
                }
            }
        }
        Ok(None)
    }

    fn run_ahead(&mut self, trials: &[Rc<Trial>]) -> Result<(), Halt> {
        let each = trials.iter().map(|trial| (self.sent(trial), trial.expected.prints()));
        let unknown: HashMap<_, _> =
            each.filter(|(sent, _)| !self.readings.contains_key(sent)).collect();
        let (launch, reader, patience) = (self.launch, &self.reader, self.patience);
        let run = |(sent, prints): (String, usize)| {
            read(launch, reader, patience, &sent, prints).map(|reading| (sent, reading))
        };
        let unknown: Vec<_> = unknown.into_iter().collect();
        let readings: Vec<_> = unknown.into_par_iter().map(run).collect::<Result<_, Halt>>()?;
        self.readings.extend(readings);
        Ok(())
    }

    /// The runs so far, with a time-out counted as several.
    pub(super) fn spent(&self) -> usize {
        self.spent
    }

    /// How many different programs it has been asked about.
    pub(super) fn tried(&self) -> usize {
        self.asked.len()
    }
}

fn read(
    launch: &Launch,
    reader: &Reader,
    patience: Patience,
    sent: &str,
    prints: usize,
) -> Result<Reading, Halt> {
    let reply =
        process::run(launch, sent, patience, |reply| reader.has_answered(sent, reply, prints))?;
    Ok(reader.read(sent, &reply))
}
