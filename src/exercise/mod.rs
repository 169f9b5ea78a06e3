//! Exercises: a question whose answer is computed, and a marker that says why an answer is wrong.

mod answer;
mod context;
mod kind;
mod kinds;
mod marking;
pub mod present;
mod rivals;
mod spec;

use crate::locale::Prose;
use crate::render::block::Block;
use crate::source::{Diagnostic, Language, Source, limits, spelling, words};
use crate::view::settings::Settings;
use context::Context;

pub(crate) use kind::{Kind, LanguageName};
pub use marking::{Marking, Verdict};
pub use rivals::{explain_rival, rivals};
pub use spec::{Case, FORMAT, Spec, toml_fault};

/// An exercise that is known to be well formed and solvable.
pub struct Exercise {
    pub spec: Spec,
    pub language: Language,
    question: Box<dyn Question>,
}

/// What each kind of exercise does.
trait Question {
    /// What to do, for an exercise with no prompt.
    fn task(&self) -> Prose;

    /// What an answer looks like.
    fn form(&self) -> Prose;

    /// Marks an answer that is not blank. Feedback must not give the right answer away.
    fn mark(&self, answer: &str) -> Marking;

    fn solution(&self) -> Solution;

    /// What the answer depends on besides the program, so that no prompt can leave it out.
    fn facts(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }
}

/// A right answer, and the figure that works it out.
pub struct Solution {
    /// As a student would write it. Empty if an open question has no sample.
    pub answer: String,
    /// The program and the options of that figure's block.
    working: Option<(Source, Settings)>,
    language: Language,
}

impl Exercise {
    /// A fault names the field to edit; [`Spec::locate`] finds it in the file.
    pub fn new(spec: Spec) -> Result<Self, Diagnostic> {
        let kind = spec.kind;
        if let Some(field) = spec.optional_fields().find(|field| !kind.fields().contains(field)) {
            let fields = words::list(kind.fields().iter().map(|field| format!("`{field}`")), "and");
            let fault =
                Diagnostic::option(field, format!("a `{}` exercise has no `{field}`", kind));
            return Err(fault.hint(format!("remove it; this kind reads {fields}")));
        }
        let context = Context::new(&spec)?;
        let exercise =
            Exercise { language: context.language, question: kinds::load(&context)?, spec };
        let sample = exercise.spec.solution.as_ref().map(|sample| exercise.mark(sample));
        if let Some(marking) = sample.filter(|marking| marking.verdict != Verdict::Correct) {
            let fault =
                Diagnostic::option("solution", "the sample solution does not solve the exercise");
            return Err(fault.hint(marking.feedback.to_string()));
        }
        if exercise.spec.points.is_some_and(|points| !(0.0..=1e6).contains(&points)) {
            return Err(Diagnostic::option("points", "these points are out of range")
                .hint("use 0 to 1,000,000"));
        }
        Ok(exercise)
    }

    pub fn prompt(&self) -> Vec<Prose> {
        match &self.spec.prompt {
            Some(prompt) => paragraphs(prompt),
            None => vec![self.question.task()],
        }
    }

    pub fn form(&self) -> Prose {
        self.question.form()
    }

    /// Labelled values to show beside the program.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let [using, without] =
            [&self.spec.using, &self.spec.without].map(|words| Some(words.join("  ")));
        let shared = [
            ("given", &self.spec.given),
            ("input", &self.spec.input),
            ("using", &using),
            ("without", &without),
        ];
        let shared = shared
            .into_iter()
            .filter_map(|(name, value)| Some((name, value.as_ref()?.trim_end().to_owned())));
        self.question
            .facts()
            .into_iter()
            .chain(shared.filter(|(_, value)| !value.is_empty()))
            .collect()
    }

    pub fn mark(&self, answer: &str) -> Marking {
        let answer = Source::new(answer);
        let text = answer::unfenced(answer.text());
        if text.trim().is_empty() {
            return Marking::unanswered();
        }
        let marking = match text.len() > limits::PROGRAM_BYTES {
            true => Marking::unreadable(format!(
                "it is larger than {} MiB",
                limits::PROGRAM_BYTES >> 20
            )),
            false => self.question.mark(text),
        };
        match self.broken_constraint(text).filter(|_| marking.verdict != Verdict::Unreadable) {
            Some(broken) => Marking::wrong(broken),
            None => self.with_form(marking),
        }
    }

    fn broken_constraint(&self, answer: &str) -> Option<String> {
        let outline = || Some(answer::program(answer, self.language).ok()?.outline());
        let has = |word: &&String| spelling::has(answer, word, outline);
        let lacking = self
            .spec
            .using
            .iter()
            .find(|word| !has(word))
            .map(|word| format!("The answer must use `{word}`."));
        lacking.or_else(|| {
            self.spec
                .without
                .iter()
                .find(has)
                .map(|word| format!("The answer must do without `{word}`."))
        })
    }

    /// The marking of an answer file that is not text.
    pub fn mark_unreadable(&self, cause: &str) -> Marking {
        self.with_form(Marking::unreadable(cause))
    }

    fn with_form(&self, mut marking: Marking) -> Marking {
        if marking.verdict == Verdict::Unreadable {
            marking.feedback = marking.feedback.text(" ").then(self.form());
        }
        marking
    }

    pub fn solution(&self) -> Solution {
        self.question.solution()
    }
}

impl Solution {
    /// The trace, diagram, derivation or listing that leads to the answer.
    pub fn working(&self) -> Option<Block> {
        let (source, settings) = self.working.clone()?;
        Block::new(self.language, source, settings).ok()
    }
}

/// Text with blank lines between its paragraphs and backticks, or a fence, around its code.
pub fn paragraphs(text: &str) -> Vec<Prose> {
    let text = Source::new(text);
    let each = text.text().split("\n\n").map(str::trim).filter(|paragraph| !paragraph.is_empty());
    let prose = |paragraph: &str| match paragraph.starts_with("```") {
        true => Prose::default().code(answer::unfenced(paragraph).trim_end()),
        false => words::squeeze(paragraph).into(),
    };
    each.map(prose).collect()
}
