//! Moodle XML: a category for each question, holding its variants.

use std::collections::HashSet;
use std::fmt::Write;

use sha2::{Digest, Sha256};

use super::{Key, Pages, facts, number};
use crate::exam::record::{Question, Record};
use crate::exercise::{Exercise, Kind, Verdict};
use crate::locale::{Inline, Prose};
use crate::render::html::escape;

/// Stands for a question's name until its paper is known. No escaped text holds this character.
const NAME: &str = "\u{1}";

pub struct Bank {
    title: String,
    /// By question: the hashes of the variants so far, and their XML.
    categories: Vec<(HashSet<[u8; 32]>, Vec<String>)>,
}

impl Bank {
    pub fn new(record: &Record) -> Self {
        // A single slash would start a subcategory.
        let title = escape(&record.heading.title.replace('/', "//"));
        Bank { title, categories: vec![Default::default(); record.questions().len()] }
    }

    pub fn add(&mut self, id: &str, paper: &Pages) {
        let title = &self.title;
        for (((seen, out), question), number) in
            self.categories.iter_mut().zip(&paper.moodle).zip(1..)
        {
            let Some(question) =
                question.as_ref().filter(|it| seen.insert(Sha256::digest(it).into()))
            else {
                continue;
            };
            if seen.len() == 1 {
                out.push(format!(
                    r#"<question type="category"><category><text>$course$/top/{title}/Question {number}</text></category></question>"#
                ) + "\n");
            }
            out.push(question.replace(NAME, &format!("Question {number}, paper {}", escape(id))));
        }
    }

    /// The file, piece by piece.
    pub fn pieces(&self) -> impl Iterator<Item = &str> {
        let questions = self.categories.iter().flat_map(|(_, out)| out).map(String::as_str);
        let head = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
        [head].into_iter().chain(questions).chain(["</quiz>\n"])
    }
}

/// Moodle marks a choice, a number or a word. It cannot compare terms or run programs.
pub(super) fn question(question: &Question, exercise: &Exercise, key: &Key) -> Option<String> {
    let right = question.answer.trim();
    let is_word = |text: &str| text.chars().all(|c| c.is_alphabetic() || c == '-');
    let (kind, settings) = match question.spec.kind {
        _ if question.is_void() => return None,
        _ if !question.options.is_empty() => (
            "multichoice",
            "<single>true</single><shuffleanswers>false</shuffleanswers><answernumbering>ABCD</answernumbering>",
        ),
        Kind::Predict if right.parse::<i32>().is_ok() => ("numerical", ""),
        Kind::Predict | Kind::Type if is_word(right.trim_start_matches("error: ")) => {
            ("shortanswer", "<usecase>0</usecase>")
        }
        _ => return None,
    };
    let mut answers = String::new();
    let mut add = |is_right: bool, answer: &str, feedback: &Prose| {
        let (format, text, tolerance) = match kind {
            "multichoice" => ("html", preformatted(answer), ""),
            "numerical" if answer.parse::<i32>().is_err() => return,
            "numerical" => ("plain_text", answer.into(), "<tolerance>0</tolerance>"),
            _ => ("plain_text", answer.replace('*', r"\*"), ""),
        };
        let _ = writeln!(
            answers,
            r#"  <answer fraction="{}" format="{format}"><text>{}</text>{tolerance}{}</answer>"#,
            if is_right { 100 } else { 0 },
            escape(&text),
            rich("feedback", &paragraph(feedback))
        );
    };
    if question.options.is_empty() {
        let others = [right.trim_start_matches("error: "), "error", "loops", "no type"];
        let accepted = |it: &&str| *it != right && exercise.mark(it).verdict == Verdict::Correct;
        let others = others.into_iter().filter(|_| kind == "shortanswer").filter(accepted);
        [right].into_iter().chain(others).for_each(|it| add(true, it, &"The right answer.".into()));
    }
    key.remarks.iter().for_each(|it| add(it.is_right, &it.answer, &it.reveals));

    let mut text: String = exercise.prompt().iter().map(paragraph).collect();
    text.extend(question.spec.program.as_deref().map(preformatted));
    text.extend(facts(exercise).iter().map(|(name, it)| preformatted(&format!("{name}: {it}"))));
    text.extend(question.options.is_empty().then(|| paragraph(&exercise.form())));
    let working = key.working.as_ref().map_or(String::new(), |block| preformatted(&block.text()));
    Some(format!(
        "<question type=\"{kind}\">\n  <name><text>{NAME}</text></name>\n  {}\n  {}\n  <defaultgrade>{}</defaultgrade>{settings}\n{answers}</question>\n",
        rich("questiontext", &text),
        rich("generalfeedback", &working),
        number(question.points())
    ))
}

/// An element that holds HTML, which is escaped once more to be XML text.
fn rich(element: &str, html: &str) -> String {
    format!(r#"<{element} format="html"><text>{}</text></{element}>"#, escape(html))
}

fn preformatted(text: &str) -> String {
    format!("<pre>{}</pre>", escape(crate::source::Source::new(text).text().trim_end()))
}

/// Moodle has none of our styles.
fn paragraph(prose: &Prose) -> String {
    let inlines = prose.inlines();
    let each = inlines.iter().map(|inline| match inline {
        Inline::Text(text) | Inline::Keyed(_, text) => escape(text),
        Inline::Code(text) => format!("<code>{}</code>", escape(text)),
        Inline::Strong(text) => format!("<strong>{}</strong>", escape(text)),
    });
    format!("<p>{}</p>", each.collect::<String>())
}
