//! The pieces of a question as HTML that needs none of our styles, for other platforms and for
//! feedback sheets.

use super::{Key, facts, worded};
use crate::exam::record::{Question, Record};
use crate::exercise::paragraphs;
use crate::locale::{Inline, Prose, message};
use crate::render::html::escape;
use crate::source::{Diagnostic, Source};

pub(in crate::exam) fn instructions(record: &Record) -> String {
    authored(&record.heading.instructions)
}

/// What is asked, with all that a part needs of its question, but with no options or directions.
pub(in crate::exam) fn statement(
    _record: &Record,
    question: &Question,
) -> Result<String, Diagnostic> {
    let exercise = question.exercise()?;
    let stem = question.stem.clone().unwrap_or_default();
    let mut html = authored(stem.prompt.as_deref().unwrap_or(""));
    html.extend(exercise.prompt().iter().map(paragraph));
    if let Some(program) = question.spec.program.as_ref().or(stem.program.as_ref()) {
        html += &preformatted(program);
    }
    for (name, value) in facts(&exercise) {
        html += &preformatted(&format!("{name}: {value}"));
    }
    Ok(html)
}

pub(super) fn option(_question: &Question, text: &str) -> String {
    preformatted(text)
}

/// The right answer or the model answer, and the rubric.
pub(in crate::exam) fn answer(_record: &Record, question: &Question) -> Result<String, Diagnostic> {
    let mut html = match (worded(question, &question.answer), question.letter) {
        _ if question.is_open() => authored(question.spec.solution.as_deref().unwrap_or("")),
        ("", _) => String::new(),
        (answer, Some(letter)) => preformatted(&format!("{letter}  {answer}")),
        (answer, None) => preformatted(answer),
    };
    for criterion in &question.rubric {
        let line = message!(marks_criterion, points = criterion.points, text = &criterion.text);
        html += &paragraph(&line.into());
    }
    Ok(html)
}

pub(super) fn working(key: &Key) -> String {
    key.working.as_ref().map_or(String::new(), |block| preformatted(&block.text()))
}

fn authored(text: &str) -> String {
    paragraphs(text).iter().map(paragraph).collect()
}

fn preformatted(text: &str) -> String {
    format!("<pre>{}</pre>", escape(Source::new(text).text().trim_end()))
}

pub(super) fn paragraph(prose: &Prose) -> String {
    let each = prose.inlines().into_iter().map(|inline| match &inline {
        Inline::Text(text) | Inline::Keyed(_, text) => escape(text),
        Inline::Code(text) => format!("<code>{}</code>", escape(text)),
        Inline::Strong(text) => format!("<strong>{}</strong>", escape(text)),
    });
    format!("<p>{}</p>", each.collect::<String>())
}
