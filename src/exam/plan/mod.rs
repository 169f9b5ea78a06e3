//! An exam file: a heading, and how each question is to be made.

mod fields;
mod item;
mod part;

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::{Map, Value};

use super::ExamError;
use super::record::{Heading, Label, Materials};
use crate::book::exercises::languages;
use crate::exercise::{FORMAT, FieldFault, toml_fault};
use crate::files::{self, Report};
use crate::locale::{Locale, Message, message};
use crate::source::{Diagnostic, Source, Span};

pub(super) use item::{Item, Origin};
pub(super) use part::Offer;

pub(crate) struct Plan {
    pub(super) file: ExamFile,
    pub(super) heading: Heading,
    /// Its images are not yet among them.
    pub(super) materials: Materials,
    pub(super) items: Vec<Item>,
}

/// An exam file, as errors quote it.
pub(crate) struct ExamFile {
    path: PathBuf,
    text: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    format: Option<toml::Spanned<i64>>,
    #[serde(rename = "locale")]
    _locale: Option<String>,
    title: Option<String>,
    #[serde(default)]
    subtitle: String,
    #[serde(default)]
    instructions: String,
    #[serde(default, alias = "questions")]
    question: Vec<Map<String, Value>>,
}

const MOST_QUESTIONS: usize = 100;

impl ExamFile {
    pub(crate) fn read(path: &Path) -> Result<Self, Message> {
        let text = Source::new(&files::read(path, files::DATA_BYTES)?).text().to_owned();
        Ok(ExamFile { path: path.to_owned(), text })
    }

    /// The locale, which `chosen` overrides, and the teacher's messages for it. They are read
    /// first, so that the faults of the rest can be told in those words.
    pub(crate) fn materials(&self, chosen: Option<Locale>) -> Result<Materials, ExamError> {
        let table = self.text.parse::<toml::Table>().unwrap_or_default();
        let written = table.get("locale").and_then(toml::Value::as_str).map(str::parse::<Locale>);
        let written = written.transpose().map_err(|why| {
            self.fault_in_heading(FieldFault::new(Diagnostic::option("locale", why), None))
        })?;
        let locale = chosen.or(written).unwrap_or_default();
        let catalogue =
            files::catalogue(locale.clone(), self.folder()).map_err(ExamError::Fault)?;
        let messages = catalogue.sources()[locale.shipped().len()..].to_vec();
        Ok(Materials { locale, messages, ..Materials::default() })
    }

    pub(super) fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    fn fault(&self, fault: &Diagnostic) -> ExamError {
        ExamError::Fault(Report::of(fault, &Source::new(&self.text), &self.path))
    }

    pub(super) fn fault_in_heading(&self, fault: FieldFault) -> ExamError {
        self.fault(&fault.locate(&Source::new(&self.text), &[]))
    }

    /// A part's field is sought in the part, and then in its question.
    pub(super) fn fault_in(&self, question: Label, fault: FieldFault) -> ExamError {
        let mut tables = vec![("question", question.number - 1)];
        if let Some(part) = question.part {
            tables.push(("part", ('a'..part).count()));
        }
        let mut fault = fault.locate(&Source::new(&self.text), &tables);
        fault.message = message!(exam_in_question, question, message = fault.message);
        self.fault(&fault)
    }
}

impl Plan {
    pub(crate) fn new(file: ExamFile, mut materials: Materials) -> Result<Self, ExamError> {
        let written: Written =
            toml::from_str(&file.text).map_err(|error| file.fault(&toml_fault(&error)))?;
        if let Some(format) = written.format.filter(|f| *f.get_ref() != i64::from(FORMAT)) {
            let message = message!(exam_format, format = FORMAT);
            let fault = Diagnostic::syntax(format.span().into(), message);
            return Err(file.fault(&fault.hint(message!(exam_upgrade_hint))));
        }
        if !(1..=MOST_QUESTIONS).contains(&written.question.len()) {
            let message = message!(exam_question_count, most = MOST_QUESTIONS);
            let fault = Diagnostic::syntax(Span::default(), message);
            return Err(file.fault(&fault.hint(message!(exam_question_count_hint))));
        }
        for language in languages::of_fences(&file.text, file.folder()).map_err(ExamError::Fault)?.0
        {
            materials.add_language(language).map_err(|fault| file.fault(&fault))?;
        }
        let mut items = Vec::new();
        for (index, fields) in written.question.into_iter().enumerate() {
            items.push(Item::read(&file, index + 1, fields, &mut materials)?);
        }
        // A fence may be in the language of a later question.
        let defined = materials.defined()?;
        for part in items.iter_mut().flat_map(|item| &mut item.parts) {
            part.spec.languages = defined.clone();
        }
        let title = written.title.unwrap_or_else(|| message!(paper_default_title).to_string());
        let heading =
            Heading { title, subtitle: written.subtitle, instructions: written.instructions };
        Ok(Plan { file, heading, materials, items })
    }
}
