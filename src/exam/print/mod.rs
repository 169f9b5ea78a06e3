//! Papers and keys, written out.

mod export;
mod html;
mod latex;
pub(super) mod portable;
mod tables;

use std::sync::Arc;

use super::bank::Item;
use super::record::{Question, Record};
use super::solve::Runs;
use super::{Trouble, parallel};
use crate::exercise::present::NO_SAMPLE;
use crate::exercise::{Exercise, Kind, Spec};
use crate::locale::Prose;
use crate::render::block::Block;
use crate::source::Diagnostic;

pub(super) use html::STYLE;
pub use tables::summary;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Paper,
    Key,
}

impl Side {
    pub fn folder(self) -> &'static str {
        match self {
            Side::Paper => "papers",
            Side::Key => "keys",
        }
    }
}

/// A question or a whole paper in every form. The pairs are indexed by [`Side`].
#[derive(Clone)]
pub struct Pages {
    html: [Box<str>; 2],
    latex: [Box<str>; 2],
    /// By question.
    pub(super) items: Vec<Arc<Item>>,
}

/// A file of papers or of keys, in one format.
pub struct Document {
    pub name: String,
    /// What stands before the first paper, and after the last.
    pub ends: [String; 2],
    side: Side,
    is_html: bool,
}

impl Document {
    /// The HTML and the LaTeX file with this stem.
    pub fn both(title: &str, side: Side, stem: &str) -> [Self; 2] {
        [true, false].map(|is_html| {
            let name = format!("{}/{stem}.{}", side.folder(), if is_html { "html" } else { "tex" });
            let signed = signature(&name);
            let ends =
                if is_html { html::ends(title, side, &signed) } else { latex::ends(&signed) };
            Document { name, ends, side, is_html }
        })
    }

    pub fn body<'a>(&self, paper: &'a Pages) -> &'a str {
        &(if self.is_html { &paper.html } else { &paper.latex })[self.side as usize]
    }
}

/// Stands in a comment at the top of a file. A copy under another name no longer matches it.
pub fn signature(name: &str) -> String {
    format!("mdbook-semantics wrote {name} ")
}

pub struct Printer<'a> {
    record: &'a Record,
    /// The first paper's questions, which serve every paper that has the same.
    first: Vec<Result<Pages, Diagnostic>>,
}

impl<'a> Printer<'a> {
    pub fn new(record: &'a Record) -> Self {
        Printer {
            record,
            first: record.questions().iter().map(|it| question(record, it)).collect(),
        }
    }

    pub fn pages(&self, paper: usize) -> Result<Pages, Trouble> {
        let (heading, variant) = (&self.record.heading, &self.record.variants[paper]);
        let each = variant.questions.iter().enumerate().map(|(index, it)| {
            let is_shared = *it == self.record.questions()[index];
            let pages =
                if is_shared { self.first[index].clone() } else { question(self.record, it) };
            pages.map_err(|fault| variant.trouble(index, &fault))
        });
        let parts = each.collect::<Result<Vec<_>, _>>()?;
        let sides = [Side::Paper, Side::Key];
        Ok(Pages {
            html: sides.map(|side| html::paper(heading, variant, side, &parts).into()),
            latex: sides.map(|side| latex::paper(heading, variant, side, &parts).into()),
            items: parts.into_iter().flat_map(|part| part.items).collect(),
        })
    }
}

/// What a key says about a question. No paper is ever shown one.
struct Key {
    working: Option<Block>,
    /// Each option in order, or else each distractor.
    remarks: Vec<Remark>,
}

struct Remark {
    letter: Option<char>,
    answer: String,
    is_right: bool,
    semantics: String,
    reveals: Prose,
}

fn question(record: &Record, question: &Question) -> Result<Pages, Diagnostic> {
    let _turn = parallel::turn(&question.spec, "");
    let exercise = Exercise::new(question.spec.clone())?;
    let key = Key { working: exercise.solution().working(), remarks: remarks(question)? };
    Ok(Pages {
        html: [html::asked(question, &exercise), html::answered(question, &exercise, &key)]
            .map(Box::from),
        latex: [latex::asked(question, &exercise), latex::answered(question, &exercise, &key)]
            .map(Box::from),
        items: vec![Arc::new(export::item(record, question, &exercise, &key)?)],
    })
}

fn remarks(question: &Question) -> Result<Vec<Remark>, Diagnostic> {
    let runs = (!question.distractors.is_empty()).then(|| Runs::new(question)).transpose()?;
    let remark = |letter: Option<char>, answer: &str| {
        let is_right = letter.is_some() && letter == question.letter;
        let index = question.distractors.iter().position(|it| it.answer == answer);
        let (semantics, reveals) = match index.zip(runs.as_ref()) {
            _ if is_right => (question.spec.with.clone(), "The right answer.".into()),
            Some((index, runs)) => {
                (Some(question.distractors[index].semantics.clone()), runs.reveals(index))
            }
            None => (None, "None of the semantics of this question gives this.".into()),
        };
        let semantics = semantics.unwrap_or_default();
        Remark { letter, answer: worded(question, answer).into(), is_right, semantics, reveals }
    };
    Ok(match question.options.is_empty() {
        true => question.distractors.iter().map(|it| remark(None, &it.answer)).collect(),
        false => question.lettered().map(|(letter, it)| remark(Some(letter), it)).collect(),
    })
}

/// An answer as a student would put it. `run` says `limit` of a program that does not end.
fn worded<'a>(question: &Question, answer: &'a str) -> &'a str {
    if question.means_endless(answer) { "loops" } else { answer.trim_end() }
}

/// The exercise's facts, less those that its own statement of the task has just given.
fn facts(exercise: &Exercise) -> Vec<(&'static str, String)> {
    let Spec { kind, prompt, .. } = &exercise.spec;
    let is_said = prompt.is_none()
        && [Kind::Predict, Kind::Reduce, Kind::Substitute, Kind::Rename].contains(kind);
    let mut facts = exercise.facts();
    facts.retain(|(name, _)| !is_said || ["given", "input"].contains(name));
    facts
}

/// How to answer.
fn directions(question: &Question, exercise: &Exercise) -> Prose {
    if question.options.is_empty() { exercise.form() } else { "Circle one letter.".into() }
}

const VOID: &str = "The right answer is not among the options that were handed out.";

/// To two decimal places at most.
fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}

fn points(value: f64) -> String {
    format!("{} point{}", number(value), if value == 1.0 { "" } else { "s" })
}
