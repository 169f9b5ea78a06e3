//! Exercises: a question whose answer is computed, and a marker that says why an answer is wrong.

mod answer;
mod cases;
mod constraints;
mod context;
pub(crate) mod ending;
mod fact;
mod guess;
mod kind;
mod kinds;
mod language;
mod marking;
mod mistakes;
mod place;
pub(crate) mod present;
mod question;
mod rivals;
mod spec;
mod variants;

use crate::locale::{Message, Prose, message};
use crate::render::markdown::Images;
use crate::source::{Diagnostic, Language, Source, limits, words};
use context::Context;
use question::Question;

pub(crate) use answer::Spellings;
pub(crate) use fact::{Fact, Label};
pub(crate) use guess::Guess;
pub(crate) use kind::{Kind, LanguageName};
pub(crate) use marking::{Marking, Verdict};
pub(crate) use place::FieldFault;
pub(crate) use question::Solution;
pub(crate) use rivals::{explain_rival, rivals};
pub(crate) use spec::{FORMAT, Spec, toml_fault};

const MOST_POINTS: f64 = 1e6;

/// An exercise that is known to be well formed and solvable.
pub(crate) struct Exercise {
    pub spec: Spec,
    pub language: Language,
    /// Those of its Markdown, if it was read from a file.
    pub images: Images,
    question: Box<dyn Question>,
}

impl Exercise {
    /// A fault names the field to edit; [`FieldFault`] finds it in the file.
    pub(crate) fn new(spec: Spec) -> Result<Self, Diagnostic> {
        Self::load(spec, false)
    }

    /// A question of an exam. It may leave answers to a person, and calls those unreadable.
    pub(crate) fn on_paper(spec: Spec) -> Result<Self, Diagnostic> {
        Self::load(spec, true)
    }

    fn load(spec: Spec, is_on_paper: bool) -> Result<Self, Diagnostic> {
        let kind = spec.kind;
        if let Some(field) = spec.optional_fields().find(|field| !kind.fields().contains(field)) {
            let fields = Prose::all_of(kind.fields().iter().map(Prose::code_of));
            let message = message!(exercise_foreign_field, kind = kind.name(), field);
            let hint = message!(exercise_foreign_field_hint, fields);
            return Err(Diagnostic::option(field, message).hint(hint));
        }
        let mut context = Context::new(&spec)?;
        context.is_on_paper = is_on_paper;
        let (language, question) = (context.language, kinds::load(&context)?);
        let exercise = Exercise { spec, language, images: Images::new(), question };
        let sample = exercise.spec.solution.as_ref().filter(|_| kind != Kind::Open);
        let sample = sample.map(|sample| exercise.mark(sample));
        let fails = |it: &Marking| it.verdict != Verdict::Correct && !it.is_undecided;
        if let Some(marking) = sample.filter(fails) {
            let fault = Diagnostic::option("solution", message!(exercise_sample_fails));
            return Err(
                fault.hint(message!(exercise_sample_fails_hint, feedback = marking.feedback))
            );
        }
        if exercise.spec.points.is_some_and(|points| !(0.0..=MOST_POINTS).contains(&points)) {
            let fault = Diagnostic::option("points", message!(exercise_bad_points));
            return Err(fault.hint(message!(exercise_bad_points_hint, most = MOST_POINTS)));
        }
        exercise.check_mistakes()?;
        Ok(exercise)
    }

    /// What its author should know of a key or of cases that may not be what they seem.
    pub(crate) fn warnings(&self) -> Vec<Message> {
        [self.question.warnings(), self.telling_feedback()].concat()
    }

    /// All that marking needs, with no sample solution and no hints: what a student's page holds.
    pub(crate) fn public_spec(&self) -> Spec {
        let mut spec =
            Spec { solution: None, explanation: None, hints: Vec::new(), ..self.spec.clone() };
        if let Some(definition) = self.language.definition() {
            spec.definition = definition.files().to_vec();
        }
        self.question.publish(&mut spec);
        spec
    }

    /// The kind's own statement of the task, for an exercise with no prompt.
    pub(crate) fn task(&self) -> Prose {
        self.question.task()
    }

    /// What an answer looks like.
    pub(crate) fn form(&self) -> Prose {
        self.question.form()
    }

    /// Labelled values to show beside the program.
    pub(crate) fn facts(&self) -> Vec<Fact> {
        let Spec { given, input, using, without, .. } = &self.spec;
        let shared = [
            (Label::Given, given.clone().unwrap_or_default()),
            (Label::Input, input.clone().unwrap_or_default()),
            (Label::Using, using.join("  ")),
            (Label::Without, without.join("  ")),
        ];
        let mut facts = self.question.facts();
        for (label, value) in shared {
            if !value.trim_end().is_empty() {
                facts.push(Fact::new(label, value.trim_end()));
            }
        }
        facts
    }

    /// Marks an answer as it was typed, in the current language or in English.
    pub(crate) fn mark(&self, answer: &str) -> Marking {
        let typed = Source::new(answer);
        if answer::unfenced(typed.text()).len() > limits::PROGRAM_BYTES {
            let most = limits::PROGRAM_BYTES >> 20;
            return self.mark_unreadable(message!(marking_too_large, most));
        }
        let tidied = self.tidied(typed.text());
        let text = answer::unfenced(&tidied);
        if text.trim().is_empty() {
            return Marking::unanswered();
        }
        if self.spec.kind.is_answered_by_a_term() && answer::has_hedging_comment(text) {
            return self.mark_unreadable(message!(marking_hedged));
        }
        let marking = self.question.mark(text);
        if marking.verdict == Verdict::Unreadable && !marking.is_undecided {
            return self.with_form(marking);
        }
        let solves = |simpler: &str| self.question.mark(simpler).verdict == Verdict::Correct;
        let idle = || match marking.verdict {
            Verdict::Correct => constraints::idle(&self.spec, self.language, text, solves),
            Verdict::Wrong | Verdict::Unanswered | Verdict::Unreadable => None,
        };
        let marking = match constraints::broken(&self.spec, self.language, text).or_else(idle) {
            Some(broken) => Marking::wrong(broken),
            None => marking,
        };
        self.diagnosed(text, marking)
    }

    fn tidied(&self, answer: &str) -> String {
        if let Some(definition) = self.language.definition() {
            return answer::tidy_defined(answer, definition);
        }
        if self.spec.kind.is_answered_by_a_program() {
            return answer::tidy_program(answer);
        }
        let Spec { program, by, input, .. } = &self.spec;
        let own: String = [program, by, input].into_iter().flatten().map(String::as_str).collect();
        answer::with_accents_as_in(&own, &answer::tidy(answer))
    }

    /// The marking of an answer file that is not text.
    pub(crate) fn mark_unreadable(&self, cause: impl Into<Message>) -> Marking {
        self.with_form(Marking::unreadable(cause.into()))
    }

    fn with_form(&self, marking: Marking) -> Marking {
        Marking { feedback: marking.feedback.sentence(self.form()), ..marking }
    }

    pub(crate) fn solution(&self) -> Solution {
        self.question.solution()
    }

    /// The usual ways to write the right answer, each of which [`Self::mark`] accepts. Nothing, if
    /// they cannot be listed: a term may be renamed, and a program must be run.
    pub(crate) fn spellings(&self) -> Option<Spellings> {
        let Spellings { texts, case_matters } = self.question.spellings()?;
        let key = words::squeeze(&self.solution().answer);
        let mut spellings = Spellings::new([vec![key], texts].concat(), case_matters);
        spellings.texts.retain(|text| self.mark(text).verdict == Verdict::Correct);
        Some(spellings)
    }
}
