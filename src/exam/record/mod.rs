//! `exam.json`: every question as it was handed out, with its answer.

mod languages;
mod names;
mod question;

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::ExamError;
use crate::files;
use crate::locale::{Catalogue, Locale, Message, message};
use crate::render::markdown::Images;
use crate::source::Diagnostic;

pub(super) use names::ALL;
pub(crate) use question::{Criterion, Distractor, Label, MOST_LINES, Question, Stem, fields};

/// The latest format. A record that needs nothing of it is written in format 1.
const LATEST_FORMAT: u32 = 2;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub(crate) format: u32,
    #[serde(flatten)]
    pub(crate) heading: Heading,
    #[serde(default)]
    pub(crate) seed: u64,
    #[serde(flatten)]
    pub(crate) materials: Materials,
    /// A hash of each question of the exam file, by which a later run knows it to be the same.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) recipes: Vec<String>,
    /// The papers that a release without `recipes` printed. Their files are left as they are.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) printed_earlier: Vec<String>,
    pub(crate) variants: Vec<Variant>,
}

/// What stands at the top of every paper.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Heading {
    pub(crate) title: String,
    pub(crate) subtitle: String,
    /// Markdown.
    pub(crate) instructions: String,
}

/// What the exam took from the files beside it, so that keys and marks need the record alone.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Materials {
    #[serde(with = "tag", skip_serializing_if = "tag::is_default")]
    pub(crate) locale: Locale,
    /// The teacher's `.ftl` files, the most general first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) messages: Vec<String>,
    #[serde(skip_serializing_if = "Images::is_empty")]
    pub(crate) images: Images,
    /// The text of each defined language, by the name that questions give it.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) languages: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Student {
    pub(crate) id: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) name: String,
    /// The columns of the roster that a gradebook wants back. They are no part of the paper.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) roster: BTreeMap<String, String>,
}

/// One student's paper.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Variant {
    #[serde(flatten)]
    pub(crate) student: Student,
    /// All that takes an answer: each plain question, and each part of the others.
    pub(crate) questions: Vec<Question>,
}

/// A locale, stored as its tag.
mod tag {
    use serde::{Deserialize, Deserializer, Serializer, de};

    use crate::locale::Locale;

    pub(super) fn is_default(locale: &Locale) -> bool {
        *locale == Locale::default()
    }

    pub(super) fn serialize<S: Serializer>(locale: &Locale, to: S) -> Result<S::Ok, S::Error> {
        to.collect_str(locale)
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Locale, D::Error> {
        String::deserialize(from)?.parse().map_err(de::Error::custom)
    }
}

impl Record {
    pub(crate) const FILE: &str = "exam.json";

    pub(crate) fn read(folder: &Path) -> Result<Self, Message> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        let path = &*folder.join(Self::FILE);
        let text = files::read(path, files::TEXT_BYTES).map_err(|message| {
            message!(exam_with_hint, message, hint = message!(record_missing_hint))
        })?;
        let damaged = |cause: Message| message!(record_damaged, path, cause);
        let misread = |error: serde_json::Error| damaged(Message::verbatim(error));
        let Version { format } = serde_json::from_str(&text).map_err(misread)?;
        if !(1..=u64::from(LATEST_FORMAT)).contains(&format) {
            let message = message!(record_format, path, format, latest = LATEST_FORMAT);
            return Err(message!(exam_with_hint, message, hint = message!(exam_upgrade_hint)));
        }
        let mut record: Self = serde_json::from_str(&text).map_err(misread)?;
        for variant in &mut record.variants {
            variant.join_parts().map_err(damaged)?;
        }
        record.check_papers().map_err(damaged)?;
        record.share_languages().map_err(damaged)?;
        Ok(record)
    }

    fn check_papers(&self) -> Result<(), Message> {
        let labels = |questions: &[Question]| Vec::from_iter(questions.iter().map(|it| it.label));
        let (mut ids, first) = (HashSet::new(), labels(self.questions()));
        for Variant { student: Student { id, .. }, questions } in &self.variants {
            if !ids.insert(id) {
                return Err(message!(record_repeated_id, id));
            }
            if labels(questions) != first {
                return Err(message!(record_uneven, id));
            }
        }
        Ok(())
    }

    /// The earliest format that holds it.
    pub(super) fn needed_format(&self) -> u32 {
        let is_plain = self.materials == Materials::default()
            && self.questions().iter().all(Question::fits_format_1);
        if is_plain { 1 } else { LATEST_FORMAT }
    }

    /// Refuses a class whose record is sure to be too large, before it fills the memory.
    pub(super) fn check_room(sample: &Variant, papers: usize) -> Result<(), Message> {
        // A paper is indented further in the record, so this errs on the small side.
        check_size(format!("{:#}", json!(sample)).len().saturating_mul(papers))
    }

    /// Tells whether the file changed.
    pub(crate) fn write(&self, folder: &Path) -> Result<bool, Message> {
        let text = serde_json::to_string_pretty(self).map_err(Message::verbatim)? + "\n";
        check_size(text.len())?;
        files::write(&folder.join(Self::FILE), text)
    }

    /// The questions of the first paper. Those of the others have the same labels, kinds and points.
    pub(crate) fn questions(&self) -> &[Question] {
        self.variants.first().map_or(&[], |variant| &variant.questions)
    }

    /// Whether its papers are those of `other`, in order and with the same answers.
    pub(crate) fn has_the_answers_of(&self, other: &Record) -> bool {
        self.variants
            .iter()
            .map(|it| &it.questions)
            .eq(other.variants.iter().map(|it| &it.questions))
    }

    /// Each paper's file name without its extension. An id that is not safe as one on every system,
    /// or that differs from an earlier one only in case, is cleaned and gets a piece of its hash.
    pub(super) fn file_stems(&self) -> Vec<String> {
        names::stems(self.variants.iter().map(|variant| &*variant.student.id))
    }

    /// The words of its papers, keys and marks.
    pub(crate) fn catalogue(&self) -> Catalogue {
        self.materials.catalogue()
    }
}

impl Materials {
    pub(crate) fn catalogue(&self) -> Catalogue {
        Catalogue::shipped(self.locale.clone(), self.messages.clone())
    }
}

fn check_size(bytes: usize) -> Result<(), Message> {
    if bytes > files::TEXT_BYTES {
        return Err(message!(record_too_large, mebibytes = files::TEXT_BYTES >> 20));
    }
    Ok(())
}

impl Variant {
    pub(crate) fn points(&self) -> f64 {
        self.questions.iter().map(Question::points).sum()
    }

    /// The parts of each question in turn. A plain question is its own only part.
    pub(crate) fn by_number(&self) -> impl Iterator<Item = &[Question]> {
        self.questions.chunk_by(|a, b| a.label.number == b.label.number)
    }

    /// Numbers the questions, and gives each part the stem that is stored with the first.
    fn join_parts(&mut self) -> Result<(), Message> {
        let (mut last, mut stem) = (Label::default(), None);
        for question in &mut self.questions {
            match question.label.part {
                None | Some('a') => {
                    question.label.number = last.number + 1;
                    stem.clone_from(&question.stem);
                }
                Some(part) if last.next_part() == Some(part) => {
                    question.label.number = last.number;
                    question.stem.clone_from(&stem);
                }
                Some(part) => return Err(message!(record_stray_part, id = &self.student.id, part)),
            }
            last = question.label;
        }
        Ok(())
    }

    /// The recorded question at `index` is not a valid exercise.
    pub(crate) fn fault(&self, index: usize, fault: &Diagnostic) -> ExamError {
        let (id, question) = (&self.student.id, self.questions[index].label);
        let message = message!(exam_on_paper, id, question, message = &fault.message);
        let hint = message!(record_correct_hint, file = Record::FILE);
        ExamError::Fault(message!(exam_with_hint, message, hint).into())
    }
}
