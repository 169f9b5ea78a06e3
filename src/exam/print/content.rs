//! What a paper and a key say about a question, before it takes the form of any format.

use std::sync::Arc;

use crate::exam::bank::Item;
use crate::exam::record::{Question, Record};
use crate::exam::solve::Runs;
use crate::exam::texts::{self, Text};
use crate::exercise::{Exercise, Kind, Label, Spec};
use crate::locale::{Argument, Message, Prose, message};
use crate::render::block::Block;
use crate::render::markdown::Markdown;
use crate::run::{ErrorKind, Semantics};
use crate::source::{Diagnostic, Language};

/// The folder of the pictures, inside that of each side.
pub(in crate::exam) const IMAGES: &str = "images";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Paper,
    Key,
}

impl Side {
    pub(crate) fn folder(self) -> &'static str {
        match self {
            Side::Paper => "papers",
            Side::Key => "keys",
        }
    }

    pub(super) fn title(self, exam: &str) -> String {
        match self {
            Side::Paper => exam.to_owned(),
            Side::Key => message!(key_title, title = exam).to_string(),
        }
    }
}

/// One text in both formats.
pub(super) struct Forms {
    pub(super) html: String,
    pub(super) latex: String,
}

/// A question in every form, with no heading.
pub(super) struct Printed {
    /// Empty, unless it is the first of several parts.
    pub(super) stem: Forms,
    pub(super) asked: Forms,
    pub(super) answered: Forms,
    pub(super) item: Arc<Item>,
}

impl Printed {
    pub(super) fn on(&self, side: Side) -> &Forms {
        match side {
            Side::Paper => &self.asked,
            Side::Key => &self.answered,
        }
    }
}

/// All that a paper may show of a question.
pub(super) struct Statement<'a> {
    pub(super) record: &'a Record,
    pub(super) question: &'a Question,
    pub(super) language: Language,
    pub(super) stem: Option<Markdown>,
    pub(super) prompt: Prompt,
    pub(super) facts: Vec<(Message, String)>,
    /// How to answer. An open question's prompt says so itself.
    pub(super) directions: Option<Prose>,
}

pub(super) enum Prompt {
    Authored(Markdown),
    /// The kind's own statement of the task.
    Usual(Prose),
}

/// What only a key says about a question.
pub(super) struct Key {
    pub(super) model: Option<Markdown>,
    pub(super) explanation: Option<Markdown>,
    pub(super) figures: Vec<Block>,
    /// Each option in order, or else each distractor.
    pub(super) remarks: Vec<Remark>,
}

pub(super) struct Remark {
    pub(super) letter: Option<char>,
    pub(super) answer: String,
    pub(super) is_right: bool,
    pub(super) semantics: String,
    /// Empty for a wrong option of the author's own.
    pub(super) reveals: Prose,
}

/// A record without recipes is from before fences ran, so one that does not run is just code there.
pub(super) fn markdown(
    record: &Record,
    text: Option<Text>,
) -> Result<Option<Markdown>, Diagnostic> {
    let Some(text) = text else { return Ok(None) };
    let markdown = text.markdown();
    match markdown.fault() {
        Some(fault) if !record.recipes.is_empty() => Err(fault.clone().in_option(text.field)),
        Some(_) | None => Ok(Some(markdown)),
    }
}

impl<'a> Statement<'a> {
    pub(super) fn new(
        record: &'a Record,
        question: &'a Question,
        exercise: &Exercise,
    ) -> Result<Self, Diagnostic> {
        let prompt = markdown(record, question.prompt())?;
        let directions = if !question.options.is_empty() {
            Some(message!(paper_circle).into())
        } else {
            (!question.is_open()).then(|| exercise.form())
        };
        Ok(Statement {
            record,
            question,
            language: exercise.language,
            stem: markdown(record, question.stem_prompt())?,
            prompt: prompt.map_or_else(|| Prompt::Usual(exercise.task()), Prompt::Authored),
            facts: facts(exercise),
            directions,
        })
    }

    /// The program that stands above all the parts.
    pub(super) fn shared_program(&self) -> Option<&str> {
        self.question.stem.as_ref()?.program.as_deref()
    }

    /// Its program, unless that is the one above all the parts.
    pub(super) fn own_program(&self) -> Option<&str> {
        self.question.spec.program.as_deref().filter(|&own| Some(own) != self.shared_program())
    }

    pub(super) fn is_first_part(&self) -> bool {
        self.question.label.part == Some('a')
    }
}

/// The exercise's facts, less those that its own statement of the task has just given.
fn facts(exercise: &Exercise) -> Vec<(Message, String)> {
    let Spec { kind, prompt, .. } = &exercise.spec;
    let says_them = [Kind::Predict, Kind::Reduce, Kind::Substitute, Kind::Rename].contains(kind);
    let mut facts = exercise.facts();
    if prompt.is_none() && says_them {
        facts.retain(|fact| [Label::Given, Label::Input].contains(&fact.label));
    }
    facts.into_iter().map(|fact| (fact.label.message(), fact.value.to_string())).collect()
}

impl Key {
    pub(super) fn new(
        record: &Record,
        question: &Question,
        exercise: &Exercise,
    ) -> Result<Self, Diagnostic> {
        let mut figures = Vec::new();
        for figure in texts::figures(question, exercise)? {
            let repeats = question.spec.program.is_some() && figure.language == exercise.language;
            figures.push(if repeats { figure.under_statement() } else { figure });
        }
        Ok(Key {
            model: markdown(record, question.model())?,
            explanation: markdown(record, question.explanation())?,
            figures,
            remarks: remarks(question)?,
        })
    }

    /// What to say of a question that has neither an answer nor a model of one.
    pub(super) fn in_place_of_answer(&self, question: &Question) -> Message {
        match (question.is_open(), self.figures.is_empty()) {
            (true, true) => message!(key_no_model),
            (true, false) => message!(key_see_figure),
            (false, _) => message!(exercise_no_sample),
        }
    }

    /// Those of the wrong answers about which there is something to say.
    pub(super) fn wrong_answers(&self) -> impl Iterator<Item = &Remark> {
        self.remarks.iter().filter(|remark| !remark.is_right && !remark.reveals.is_empty())
    }
}

fn remarks(question: &Question) -> Result<Vec<Remark>, Diagnostic> {
    let runs = (!question.distractors.is_empty()).then(|| Runs::new(question)).transpose()?;
    let remark = |letter: Option<char>, answer: &str| {
        let is_right = letter.is_some() && letter == question.letter;
        let index = question.distractors.iter().position(|it| it.answer == answer);
        let (semantics, reveals) = match (index, &runs) {
            _ if is_right => (question.spec.with.clone(), message!(key_right).into()),
            (Some(index), Some(runs)) => {
                (Some(question.distractors[index].semantics.clone()), runs.reveals(index))
            }
            (None, Some(_)) => (None, message!(key_unexplained).into()),
            (_, None) => (None, Prose::default()),
        };
        let semantics = semantics.unwrap_or_default();
        Remark { letter, answer: worded(question, answer), is_right, semantics, reveals }
    };
    Ok(if question.options.is_empty() {
        question.distractors.iter().map(|it| remark(None, &it.answer)).collect()
    } else {
        question.lettered().map(|(letter, it)| remark(Some(letter), it)).collect()
    })
}

/// A recorded answer as a student would put it, in the exam's language.
pub(in crate::exam) fn worded(question: &Question, answer: &str) -> String {
    if question.means_endless(answer) {
        return message!(paper_loops).to_string();
    }
    let (kind, answer) = (question.spec.kind, answer.trim_end());
    // What a program prints may look like any of these words.
    let gives_values = question.spec.whole_language().is_ok_and(Language::is_expression);
    // A defined language may have a result or a type called `nothing` or `none`.
    let is_defined = question.spec.whole_language().is_ok_and(|it| it.authored().is_some());
    match (kind, answer) {
        (Kind::Predict | Kind::Type, _) if is_defined => answer.to_owned(),
        (Kind::Predict, "nothing") if !gives_values => message!(paper_no_output).to_string(),
        (Kind::Predict, _) if gives_values => {
            answer.lines().map(worded_result).collect::<Vec<_>>().join("\n")
        }
        (Kind::Type, "none") => message!(paper_no_type).to_string(),
        (Kind::Free, "none") => message!(paper_no_names).to_string(),
        (_, _) => answer.to_owned(),
    }
}

/// A result as the record has it, after the name of its semantics if several are asked about.
fn worded_result(line: &str) -> String {
    let is_named = |(name, _): &(&str, &str)| name.parse::<Semantics>().is_ok();
    let (name, result) = line.split_once(": ").filter(is_named).unzip();
    let result = result.unwrap_or(line);
    let result = match (result.strip_prefix("error: "), result) {
        (Some(kind), _) => worded_error(kind).to_string(),
        (None, "stuck") => message!(outcome_shown_stuck).to_string(),
        (None, "loops") => message!(paper_loops).to_string(),
        (None, value) => value.to_owned(),
    };
    name.map_or(String::new(), |name| format!("{name}: ")) + &result
}

fn worded_error(name: &str) -> Message {
    let Some(kind) = ErrorKind::ALL.into_iter().find(|kind| kind.name() == name) else {
        return message!(outcome_shown_error, kind = name);
    };
    let kind = message!(paper_error_kind, kind = Argument::Variant(kind.name()));
    message!(outcome_shown_error, kind)
}

/// Whether its options and its answer are Markdown, and not code.
pub(super) fn is_prose(question: &Question) -> bool {
    question.spec.kind == Kind::Choice
}

/// What stands over the answer in a key.
pub(super) fn answer_label(question: &Question) -> Message {
    match (question.is_open(), &question.spec.solution) {
        (true, _) => message!(key_model),
        (false, Some(_)) => message!(key_sample),
        (false, None) => message!(key_answer),
    }
}

/// The title of a whole question, given its parts.
pub(super) fn title(parts: &[Question]) -> &str {
    let title = parts[0].stem.as_ref().map_or(&parts[0].spec.title, |stem| &stem.title);
    title.as_deref().unwrap_or("")
}

/// The language of a whole question, unless nothing in it needs one.
pub(super) fn language(parts: &[Question]) -> Option<&str> {
    let has_one = |part: &&Question| part.spec.kind.needs_language() || part.spec.program.is_some();
    parts.iter().find(has_one).map(|part| part.spec.language.name())
}

/// To two decimal places at most.
pub(super) fn rounded(points: f64) -> f64 {
    (points * 100.0).round() / 100.0 + 0.0
}

/// What these are worth together.
pub(super) fn points(parts: &[Question]) -> Message {
    message!(paper_points, points = rounded(parts.iter().map(Question::points).sum()))
}
