//! `exam.json`: every question as it was handed out, with its answer.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::Trouble;
use crate::exercise::{FORMAT, Spec};
use crate::files;
use crate::source::Diagnostic;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub format: u32,
    #[serde(flatten)]
    pub heading: Heading,
    #[serde(default)]
    pub seed: u64,
    pub variants: Vec<Variant>,
}

/// What stands at the top of every paper.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Heading {
    pub title: String,
    pub subtitle: String,
    pub instructions: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Student {
    pub id: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
}

/// One student's paper.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variant {
    #[serde(flatten)]
    pub student: Student,
    pub questions: Vec<Question>,
}

/// Stored as one object: the fields of the exercise, then the others.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Map<String, Value>", into = "Map<String, Value>")]
pub struct Question {
    pub spec: Spec,
    /// As printed, in order. A question with none takes a written answer.
    pub options: Vec<String>,
    /// The room to write.
    pub lines: usize,
    pub answer: String,
    /// Of the right option.
    pub letter: Option<char>,
    pub distractors: Vec<Distractor>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Distractor {
    pub answer: String,
    pub semantics: String,
}

/// The most lines of room to write: about a page.
pub const MOST_LINES: usize = 25;

/// Always present, so that a script can pass them straight to `run`.
const RUN_FIELDS: [&str; 3] = ["program", "with", "given"];

impl Record {
    pub const FILE: &str = "exam.json";

    pub fn read(folder: &Path) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        let path = folder.join(Self::FILE);
        let text = files::read(&path, files::TEXT_BYTES)
            .map_err(|message| format!("{message}\n  = help: name a folder that `exam` wrote"))?;
        let damaged =
            |cause: String| format!("{} is not an exam's record: {cause}", path.display());
        let Version { format } = serde_json::from_str(&text).map_err(|e| damaged(e.to_string()))?;
        if format != u64::from(FORMAT) {
            return Err(format!(
                "{} has format {format}, and this program reads format {FORMAT}\n  = help: upgrade mdbook-semantics",
                path.display()
            ));
        }
        let record: Self = serde_json::from_str(&text).map_err(|e| damaged(e.to_string()))?;
        let mut ids = std::collections::HashSet::new();
        for Variant { student: Student { id, .. }, questions } in &record.variants {
            if !ids.insert(id) {
                return Err(damaged(format!("two papers have the id `{id}`")));
            }
            if questions.len() != record.questions().len() {
                return Err(damaged(format!("paper {id} has another number of questions")));
            }
        }
        Ok(record)
    }

    /// Refuses a class whose record is sure to be too large, before it fills the memory.
    pub fn check_room(sample: &Variant, papers: usize) -> Result<(), String> {
        // A paper is indented further in the record, so this errs on the small side.
        check_size(format!("{:#}", json!(sample)).len().saturating_mul(papers))
    }

    pub fn write(&self, folder: &Path) -> Result<bool, String> {
        let text = serde_json::to_string_pretty(self).map_err(|error| error.to_string())? + "\n";
        check_size(text.len())?;
        Ok(files::write(&folder.join(Self::FILE), text)?)
    }

    /// The questions of the first paper. Those of the others have the same kinds and points.
    pub fn questions(&self) -> &[Question] {
        self.variants.first().map_or(&[], |variant| &variant.questions)
    }
}

fn check_size(bytes: usize) -> Result<(), String> {
    match bytes > files::TEXT_BYTES {
        true => Err(format!(
            "the record would be larger than {} MiB; split the class",
            files::TEXT_BYTES >> 20
        )),
        false => Ok(()),
    }
}

impl Variant {
    pub fn points(&self) -> f64 {
        self.questions.iter().map(Question::points).sum()
    }

    /// A recorded question that is no longer a valid exercise.
    pub fn trouble(&self, index: usize, fault: &Diagnostic) -> Trouble {
        Trouble::Fault(format!(
            "error: paper {}, question {}: {}\n  = help: correct that question in {}",
            self.student.id,
            index + 1,
            fault.message,
            Record::FILE
        ))
    }
}

impl Question {
    pub fn points(&self) -> f64 {
        self.spec.weight()
    }

    pub fn lettered(&self) -> impl Iterator<Item = (char, &str)> {
        ('A'..='Z').zip(self.options.iter().map(String::as_str))
    }

    /// Whether this answer to it says that the program never ends, which no run can prove.
    pub fn means_endless(&self, answer: &str) -> bool {
        self.spec.kind == "predict" && answer == "limit"
    }

    /// Whether it was printed with options, of which none is right.
    pub fn is_void(&self) -> bool {
        !self.options.is_empty() && self.letter.is_none()
    }
}

/// The fields of an exercise, by name.
pub fn fields(spec: &Spec) -> Map<String, Value> {
    if let Value::Object(fields) = json!(spec) { fields } else { Map::new() }
}

impl From<Question> for Map<String, Value> {
    fn from(question: Question) -> Self {
        let first = ["kind", "language"].into_iter().chain(RUN_FIELDS);
        let mut map: Self = first.map(|name| (name.into(), "".into())).collect();
        map.extend(fields(&question.spec));
        map.insert("lines".into(), question.lines.into());
        if !question.options.is_empty() {
            map.insert("options".into(), question.options.into());
            map.insert("letter".into(), json!(question.letter));
        }
        map.insert("answer".into(), question.answer.into());
        map.insert("distractors".into(), json!(question.distractors));
        map
    }
}

impl TryFrom<Map<String, Value>> for Question {
    type Error = serde_json::Error;

    fn try_from(mut map: Map<String, Value>) -> Result<Self, Self::Error> {
        fn take<T: Default + serde::de::DeserializeOwned>(
            map: &mut Map<String, Value>,
            name: &str,
        ) -> serde_json::Result<T> {
            map.remove(name).map_or_else(|| Ok(T::default()), serde_json::from_value)
        }
        map.retain(|name, value| !(RUN_FIELDS.contains(&&**name) && *value == ""));
        Ok(Question {
            options: take(&mut map, "options")?,
            lines: take::<usize>(&mut map, "lines")?.min(MOST_LINES),
            answer: take(&mut map, "answer")?,
            letter: take(&mut map, "letter")?,
            distractors: take(&mut map, "distractors")?,
            spec: serde_json::from_value(map.into())?,
        })
    }
}
