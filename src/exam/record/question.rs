//! One question, or one part of one, as it was handed out.

use std::fmt;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use crate::exercise::{Exercise, Kind, Spec, ending};
use crate::locale::Argument;
use crate::source::Diagnostic;

/// The most lines of room to write: about eight pages.
pub(crate) const MOST_LINES: usize = 250;

/// Always present, so that a script can pass them straight to `run`.
const RUN_FIELDS: [&str; 3] = ["program", "with", "given"];

/// The fields that a question of format 1 may have.
const FORMAT_1_FIELDS: &str = "kind language title prompt program with given input rules steps \
    replace by avoid find type values using without cases solution points lines options letter \
    answer distractors";

/// Stored as one object: the fields of the exercise, then the others.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Map<String, Value>", into = "Map<String, Value>")]
pub(crate) struct Question {
    pub(crate) label: Label,
    /// What a part shares with the other parts of its question.
    pub(crate) stem: Option<Stem>,
    pub(crate) spec: Spec,
    /// As printed, in order. A question with none takes a written answer.
    pub(crate) options: Vec<String>,
    /// The room to write.
    pub(crate) lines: usize,
    /// Whether that room has no lines ruled in it.
    pub(crate) is_blank: bool,
    /// The options of each figure of its key, if the teacher has chosen them.
    pub(crate) show: Option<Vec<String>>,
    /// For the person who marks it.
    pub(crate) rubric: Vec<Criterion>,
    pub(crate) answer: String,
    /// Of the right option.
    pub(crate) letter: Option<char>,
    pub(crate) distractors: Vec<Distractor>,
}

/// Where a question stands on its paper. It prints as `3` or `3b`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Label {
    /// From 1.
    pub(crate) number: usize,
    /// From `a`.
    pub(crate) part: Option<char>,
}

/// What stands above the parts of a question.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Stem {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) title: Option<String>,
    /// Markdown.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) prompt: Option<String>,
    /// Printed once. A part that has another prints its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) program: Option<String>,
}

/// A line of a rubric.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Criterion {
    pub(crate) points: f64,
    /// A phrase of Markdown.
    #[serde(rename = "for")]
    pub(crate) text: String,
}

/// What a misconception answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Distractor {
    pub(crate) answer: String,
    pub(crate) semantics: String,
}

impl Label {
    /// Its column in a sheet: `q3b`.
    pub(crate) fn column(self) -> String {
        format!("q{self}")
    }

    /// The letter of the part that may follow it.
    pub(super) fn next_part(self) -> Option<char> {
        (self.part?..='z').nth(1)
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.number)?;
        self.part.map_or(Ok(()), |part| write!(f, "{part}"))
    }
}

impl From<Label> for Argument {
    fn from(label: Label) -> Self {
        label.to_string().into()
    }
}

/// What the records of release 0.1 have for `loops`.
const EARLIER_LOOPS: &str = "limit";

impl Question {
    /// What solves it and marks it. An answer that is for a person to mark is `Unreadable`.
    pub(crate) fn exercise(&self) -> Result<Exercise, Diagnostic> {
        Exercise::on_paper(self.spec.clone())
    }

    /// Exact: only totals are rounded.
    pub(crate) fn points(&self) -> f64 {
        self.spec.weight()
    }

    /// Whether a person marks every answer to it. Its `solution` is then a model answer in Markdown.
    pub(crate) fn is_open(&self) -> bool {
        self.spec.kind == Kind::Open
    }

    pub(crate) fn lettered(&self) -> impl Iterator<Item = (char, &str)> {
        ('A'..='Z').zip(self.options.iter().map(String::as_str))
    }

    /// Whether this answer to it says that the program never ends.
    pub(crate) fn means_endless(&self, answer: &str) -> bool {
        self.spec.kind == Kind::Predict && [ending::LOOPS, EARLIER_LOOPS].contains(&answer)
    }

    /// An answer in the words that this question has for it, so that it still matches its option.
    pub(crate) fn as_recorded(&self, answer: String) -> String {
        let mut recorded = self.distractors.iter().map(|it| &it.answer).chain([&self.answer]);
        if self.means_endless(&answer) && recorded.any(|it| it == EARLIER_LOOPS) {
            return EARLIER_LOOPS.into();
        }
        answer
    }

    /// Whether it was printed with options, of which none is right.
    pub(crate) fn is_void(&self) -> bool {
        !self.options.is_empty() && self.letter.is_none()
    }

    pub(super) fn fits_format_1(&self) -> bool {
        let is_old = |name: &String| FORMAT_1_FIELDS.split(' ').any(|old| old == name);
        !self.is_open() && Map::from(self.clone()).keys().all(is_old)
    }
}

/// The fields of an exercise, by name.
pub(crate) fn fields(spec: &Spec) -> Map<String, Value> {
    if let Value::Object(fields) = json!(spec) { fields } else { Map::new() }
}

impl From<Question> for Map<String, Value> {
    fn from(question: Question) -> Self {
        let mut map = Map::new();
        if let Some(part) = question.label.part {
            map.insert("part".into(), json!(part));
        }
        if let Some(stem) = question.stem.filter(|_| question.label.part == Some('a')) {
            map.insert("stem".into(), json!(stem));
        }
        for name in ["kind", "language"].into_iter().chain(RUN_FIELDS) {
            map.insert(name.into(), "".into());
        }
        map.extend(fields(&question.spec));
        map.insert("lines".into(), question.lines.into());
        if question.is_blank {
            map.insert("ruled".into(), false.into());
        }
        if let Some(show) = question.show {
            map.insert("show".into(), show.into());
        }
        if !question.rubric.is_empty() {
            map.insert("rubric".into(), json!(question.rubric));
        }
        if !question.options.is_empty() {
            map.insert("options".into(), question.options.into());
            map.insert("letter".into(), json!(question.letter));
        }
        map.insert("answer".into(), question.answer.into());
        map.insert("distractors".into(), json!(question.distractors));
        map
    }
}

/// Its number comes from its place, and so is left for the paper to fill in.
impl TryFrom<Map<String, Value>> for Question {
    type Error = serde_json::Error;

    fn try_from(mut map: Map<String, Value>) -> Result<Self, Self::Error> {
        fn take<T: Default + DeserializeOwned>(
            map: &mut Map<String, Value>,
            name: &str,
        ) -> serde_json::Result<T> {
            map.remove(name).map_or_else(|| Ok(T::default()), serde_json::from_value)
        }
        map.retain(|name, value| !(RUN_FIELDS.contains(&&**name) && *value == ""));
        Ok(Question {
            label: Label { number: 0, part: take(&mut map, "part")? },
            stem: take(&mut map, "stem")?,
            options: take(&mut map, "options")?,
            lines: take::<usize>(&mut map, "lines")?.min(MOST_LINES),
            is_blank: take::<Option<bool>>(&mut map, "ruled")? == Some(false),
            show: take(&mut map, "show")?,
            rubric: take(&mut map, "rubric")?,
            answer: take(&mut map, "answer")?,
            letter: take(&mut map, "letter")?,
            distractors: take(&mut map, "distractors")?,
            spec: serde_json::from_value(map.into())?,
        })
    }
}
