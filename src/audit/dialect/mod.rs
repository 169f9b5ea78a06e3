//! The part of a language that an assignment asks for: which programs are fair, and how they are
//! written.

mod drawing;
mod edits;
#[deny(clippy::wildcard_enum_match_arm)]
mod forms;
mod spelling;
mod vocabulary;

use std::rc::Rc;

pub(super) use forms::Declaring;
pub(super) use spelling::Spelling;
pub(super) use vocabulary::Vocabulary;

use super::reading::is_simple;
use super::trial::{Features, Prediction, Trial};
use crate::expr::types::infer;
use crate::program::{Program, Setup};
use crate::run::{ErrorKind, Limit, Modifier, Outcome, Semantics};
use crate::source::{Branch, Language, Names, Source};

/// A small program for each construct and each usual slip, one to a line. A dialect takes those that
/// it can say.
const PROBES: &str = include_str!("probes.txt");

/// A fair program ends this soon, and so needs little stack and no time.
const FAIR_STEPS: u64 = 1_500;
/// A wrong semantics that goes on for this long is taken to loop.
const PREDICTED_STEPS: u64 = 20_000;

/// In a defined language, each rule that is tried counts.
const RULES_PER_STEP: u64 = 4;

const LARGEST_LITERAL: u32 = 1_000_000;

pub(crate) struct Dialect {
    pub(super) language: Language,
    /// The right one.
    pub(super) semantics: Semantics,
    pub(super) vocabulary: Vocabulary,
    pub(super) spelling: Spelling,
    pub(super) declaring: Declaring,
    /// Whether programs must be well typed. If unset, one that is not must end in an error, so that
    /// an interpreter may check types or not.
    pub(super) typed: Option<bool>,
    pub(super) tests_errors: bool,
    /// Whether a result may depend on the order of operands.
    pub(super) tests_order: bool,
    pub(super) tests_overflow: bool,
    /// Whether a defined language's result may be any term with no name in it.
    pub(super) tests_terms: bool,
}

impl Dialect {
    /// The program as a trial, if it is fair.
    fn trial(&self, program: Program) -> Option<Rc<Trial>> {
        let program = match program.expression() {
            Some(tree) if self.language.has_cells() => {
                self.parse(&forms::regular(tree, self.declaring)?)?
            }
            _ => program,
        };
        let program = match program.expression() {
            Some(tree) => self.parse(&forms::bracketed(tree))?,
            None => program,
        };
        let outline = program.outline();
        let is_large = |branch: &Branch| {
            branch.label.parse::<i32>().is_ok_and(|number| number.unsigned_abs() > LARGEST_LITERAL)
        };
        if !self.tests_overflow && outline.iter().any(is_large) {
            return None;
        }
        if !self.vocabulary.allows(&program, &outline) {
            return None;
        }
        let expected = self.run(&program, self.semantics, FAIR_STEPS)?;
        let is_fair = match expected {
            Prediction::Value { .. } => self.typed == Some(false) || self.is_typed(&program),
            Prediction::Error => {
                self.tests_errors && (self.typed != Some(true) || self.is_typed(&program))
            }
            Prediction::Endless => false,
        };
        if !is_fair || !self.is_fixed(&program, &expected) {
            return None;
        }
        let features = Features::of(&program, &outline, &expected);
        let weight = (outline.len(), program.source.text().len());
        Some(Rc::new(Trial { program, expected, features, weight }))
    }

    fn is_typed(&self, program: &Program) -> bool {
        if self.language.authored().is_some_and(|authored| authored.typings.is_empty()) {
            return true;
        }
        match program.expression() {
            // Signs are stricter than any interpreter that was not asked to check them.
            Some(program) if self.language == Language::Akat && self.typed.is_none() => {
                infer(program, &Setup::default().given).is_ok()
            }
            _ => program.type_of(&Setup::default()).is_ok(),
        }
    }

    /// Whether the assignment leaves no doubt about what the program gives.
    fn is_fixed(&self, program: &Program, expected: &Prediction) -> bool {
        let agrees = |program: &Program, semantics| {
            self.run(program, semantics, FAIR_STEPS).as_ref() == Some(expected)
        };
        if !self.tests_order && !agrees(program, self.semantics.with(Modifier::Rtl)) {
            return false;
        }
        if self.spelling.words.is_empty() {
            return true;
        }
        // `decl` spelt `def` may mean either, and they bind differently.
        let spelt = self.parse(&self.spelling.write(program, true));
        spelt.is_none_or(|spelt| agrees(&spelt, self.semantics))
    }

    /// What an interpreter that follows a semantics does with a program. None, if that is nothing
    /// which could be seen or which the assignment fixes.
    pub(super) fn predict(&self, program: &Program, semantics: Semantics) -> Option<Prediction> {
        self.run(program, semantics, PREDICTED_STEPS)
    }

    fn run(&self, program: &Program, semantics: Semantics, steps: u64) -> Option<Prediction> {
        let steps = if program.defined().is_some() { steps * RULES_PER_STEP } else { steps };
        let execution = program.execute(semantics, &Setup { steps, ..Setup::default() });
        if execution.run.wrapped && !self.tests_overflow {
            return None;
        }
        let output = execution.output.as_deref().unwrap_or("");
        let printed: Vec<String> = output.lines().map(str::to_owned).collect();
        match execution.run.outcome {
            Outcome::Value(text) => {
                // Each interpreter prints functions, cells and objects in its own way.
                let is_data = self.tests_terms && self.is_data(&text);
                let is_readable =
                    (is_simple(&text) || is_data) && printed.iter().all(|line| is_simple(line));
                is_readable.then_some(Prediction::Value { printed, text })
            }
            Outcome::Error(failure) => {
                // What is printed before an error could be taken for a result.
                let is_fixed = failure.kind != ErrorKind::Overflow && printed.is_empty();
                is_fixed.then_some(Prediction::Error)
            }
            Outcome::Limit(Limit::Steps(_) | Limit::Endless | Limit::CallDepth) => {
                Some(Prediction::Endless)
            }
            // A definition has no other way to fail.
            Outcome::Stuck(_) if program.defined().is_some() => Some(Prediction::Error),
            Outcome::Limit(_)
            | Outcome::Stuck(_)
            | Outcome::Finished
            | Outcome::Inapplicable(_) => None,
        }
    }

    fn is_data(&self, value: &str) -> bool {
        let term = self.parse(value).filter(|term| term.defined().is_some());
        term.is_some_and(|term| term.names() == Names::default())
    }

    pub(super) fn parse(&self, text: &str) -> Option<Program> {
        Program::parse(self.language, &Source::new(text)).ok()
    }

    fn written(&self, text: &str) -> Option<Rc<Trial>> {
        self.trial(self.parse(text)?)
    }

    pub(super) fn probes(&self) -> Vec<Rc<Trial>> {
        probe_texts().filter_map(|text| self.written(text)).collect()
    }

    /// Two programs with different values, to learn how an interpreter talks.
    pub(super) fn openers(&self, probes: &[Rc<Trial>]) -> Vec<Rc<Trial>> {
        let sums =
            ["1 + 2", "40 + 17", "3", "57"].into_iter().filter_map(|text| self.written(text));
        let mut openers: Vec<Rc<Trial>> = Vec::new();
        for trial in sums.chain(probes.iter().cloned()) {
            let has_value = matches!(trial.expected, Prediction::Value { .. });
            if has_value && openers.iter().all(|opener| opener.expected != trial.expected) {
                openers.push(trial);
            }
        }
        openers.truncate(2);
        openers
    }

    /// A declaration of two names, if the dialect has one.
    pub(super) fn two_bindings(&self) -> Option<Rc<Trial>> {
        self.written("decl x = 5, y = 2 in x + y")
    }

    /// The fair programs that are one step simpler, the simplest first.
    pub(super) fn simplifications(
        &self,
        trial: &Trial,
    ) -> impl Iterator<Item = Rc<Trial>> + use<'_> {
        let mut programs = self.with_values_put_in(&trial.program);
        programs.extend(self.one_step_simpler(&trial.program));
        programs
            .sort_by_cached_key(|program| (program.outline().len(), program.source.text().len()));
        let weight = trial.weight;
        programs
            .into_iter()
            .filter_map(|program| self.trial(program))
            .filter(move |simpler| simpler.weight < weight)
    }

    /// The program with one closed part replaced by its value.
    fn with_values_put_in(&self, program: &Program) -> Vec<Program> {
        let text = program.source.text();
        let folded = |part: &Branch| {
            let alone = self.parse(program.source.slice(part.span))?;
            let Prediction::Value { text: value, .. } =
                self.run(&alone, self.semantics, FAIR_STEPS)?
            else {
                return None;
            };
            let (before, after) =
                (&text[..part.span.start as usize], &text[part.span.end as usize..]);
            let folded = self.parse(&format!("{before}{value}{after}"))?;
            match folded.expression() {
                Some(tree) => self.parse(&tree.print()),
                None => Some(folded),
            }
        };
        let outline = program.outline();
        let inner = outline.windows(2).skip(1).filter(|pair| pair[1].depth > pair[0].depth);
        inner.filter_map(|pair| folded(&pair[0])).collect()
    }

    /// A trial as the assignment writes it.
    pub(super) fn text(&self, trial: &Trial, commas: bool) -> String {
        self.spelling.write(&trial.program, commas)
    }
}

fn probe_texts() -> impl Iterator<Item = &'static str> {
    PROBES.lines().filter(|line| !line.is_empty() && !line.starts_with("//"))
}

#[cfg(test)]
mod tests;
