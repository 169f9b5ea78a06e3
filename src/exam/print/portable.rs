//! The pieces of a question as HTML that needs none of our styles or files, for other platforms and
//! for feedback sheets.

use super::content::{self, Key, Prompt, Statement, is_prose, worded};
use crate::exam::record::{Question, Record};
use crate::locale::{Inline, Prose, message};
use crate::render::html::{escape, plain};
use crate::render::markdown::{Image, Markdown, Styling};
use crate::source::{Diagnostic, Source};

pub(in crate::exam) fn instructions(record: &Record) -> String {
    markdown(record, &record.materials.markdown(&record.heading.instructions))
}

/// What a part shares with the others of its question, and what it asks by itself.
pub(in crate::exam) fn statement(
    record: &Record,
    question: &Question,
) -> Result<(String, String), Diagnostic> {
    let exercise = question.exercise()?;
    let statement = Statement::new(record, question, &exercise)?;
    Ok((shared(&statement), own(&statement)))
}

/// What is asked, with all that a part needs of its question, but with no options or directions.
pub(super) fn stated(statement: &Statement) -> String {
    shared(statement) + &own(statement)
}

fn shared(statement: &Statement) -> String {
    let stem = statement.stem.as_ref().map(|stem| markdown(statement.record, stem));
    stem.into_iter().chain(statement.shared_program().map(preformatted)).collect()
}

fn own(statement: &Statement) -> String {
    let record = statement.record;
    let mut html = match &statement.prompt {
        Prompt::Authored(prompt) => markdown(record, prompt),
        Prompt::Usual(task) => paragraph(task),
    };
    html.extend(statement.own_program().map(preformatted));
    for (name, value) in &statement.facts {
        html += &preformatted(&format!("{name}: {value}"));
    }
    html
}

pub(super) fn option(record: &Record, question: &Question, text: &str) -> String {
    if is_prose(question) { markdown(record, &Markdown::phrase(text)) } else { preformatted(text) }
}

/// The right answer or the model answer, the teacher's explanation, and the rubric.
pub(in crate::exam) fn answer(record: &Record, question: &Question) -> Result<String, Diagnostic> {
    let model = content::markdown(record, question.model())?;
    let explanation = content::markdown(record, question.explanation())?;
    Ok(answered(record, question, model.as_ref(), explanation.as_ref()))
}

pub(super) fn answered(
    record: &Record,
    question: &Question,
    model: Option<&Markdown>,
    explanation: Option<&Markdown>,
) -> String {
    let mut html = match (&*worded(question, &question.answer), question.letter) {
        ("", _) => String::new(),
        (answer, Some(letter)) if is_prose(question) => {
            format!("<p><strong>{letter}</strong> {}</p>", option(record, question, answer))
        }
        (answer, Some(letter)) => preformatted(&format!("{letter}  {answer}")),
        (answer, None) => preformatted(answer),
    };
    for text in model.into_iter().chain(explanation) {
        html += &markdown(record, text);
    }
    for criterion in &question.rubric {
        let points = plain(message!(paper_points, points = content::rounded(criterion.points)));
        let text = markdown(record, &Markdown::phrase(&criterion.text));
        html += &format!("<p><strong>{points}</strong> {text}</p>");
    }
    html
}

pub(super) fn working(key: &Key) -> String {
    key.figures.iter().map(|figure| preformatted(&figure.text())).collect()
}

fn markdown(record: &Record, text: &Markdown) -> String {
    text.html(Styling::Bare, &|path| record.materials.images.get(path).map(Image::data_url))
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
