//! Papers and keys, written out.

mod content;
mod document;
mod export;
mod html;
mod latex;
pub(super) mod portable;
mod tables;

use std::sync::Arc;

use super::ExamError;
use super::bank::Item;
use super::record::{Question, Record};
use crate::source::Diagnostic;
use content::{Forms, Key, Printed, Statement};

pub(crate) use content::Side;
pub(super) use content::{IMAGES, worded};
pub(super) use document::{Document, Format, signature};
pub(super) use html::{STYLE, anchor};
pub(super) use tables::summary;

/// One student's paper and key, in every form.
pub(super) struct Pages {
    paper: Forms,
    key: Forms,
    /// By question.
    pub(super) items: Vec<Arc<Item>>,
}

impl Pages {
    /// What stands between the two ends of a document.
    pub(super) fn body(&self, document: &Document) -> &str {
        let forms = match document.side {
            Side::Paper => &self.paper,
            Side::Key => &self.key,
        };
        match document.format {
            Format::Html => &forms.html,
            Format::Latex => &forms.latex,
        }
    }
}

pub(super) struct Printer<'a> {
    record: &'a Record,
    instructions: Forms,
    /// The first paper's questions, which serve every paper that has the same.
    first: Vec<Result<Arc<Printed>, Diagnostic>>,
}

impl<'a> Printer<'a> {
    pub(super) fn new(record: &'a Record) -> Self {
        let text = record.materials.markdown(&record.heading.instructions);
        let instructions = Forms {
            html: html::markdown(record, &text, "i"),
            latex: latex::markdown(record, &text),
        };
        let first = record.questions().iter().map(|it| print(record, it)).collect();
        Printer { record, instructions, first }
    }

    pub(super) fn pages(&self, paper: usize) -> Result<Pages, ExamError> {
        let (heading, variant) = (&self.record.heading, &self.record.variants[paper]);
        let mut parts = Vec::new();
        for (index, question) in variant.questions.iter().enumerate() {
            let is_shared = *question == self.record.questions()[index];
            let printed =
                if is_shared { self.first[index].clone() } else { print(self.record, question) };
            parts.push(printed.map_err(|fault| variant.fault(index, &fault))?);
        }
        let whole = |side| Forms {
            html: html::paper(heading, &self.instructions.html, variant, side, &parts),
            latex: latex::paper(heading, &self.instructions.latex, variant, side, &parts),
        };
        let items = parts.iter().map(|part| part.item.clone()).collect();
        Ok(Pages { paper: whole(Side::Paper), key: whole(Side::Key), items })
    }
}

fn print(record: &Record, question: &Question) -> Result<Arc<Printed>, Diagnostic> {
    let exercise = question.exercise()?;
    let statement = Statement::new(record, question, &exercise)?;
    let key = Key::new(record, question, &exercise)?;
    let (html, latex) = (html::statement(&statement), latex::statement(&statement));
    Ok(Arc::new(Printed {
        stem: Forms { html: html::stem(&statement), latex: latex::stem(&statement) },
        asked: Forms {
            html: html::asked(&statement, &html),
            latex: latex::asked(&statement, &latex),
        },
        answered: Forms {
            html: html::answered(&statement, &html, &key),
            latex: latex::answered(&statement, &latex, &key),
        },
        item: Arc::new(export::item(&statement, &exercise, &key)),
    }))
}
