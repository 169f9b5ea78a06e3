//! A question as the banks for Moodle and Canvas take it.

use super::{Key, portable};
use crate::exam::bank::{Item, Reply, Spellings};
use crate::exam::record::{Question, Record};
use crate::exercise::{Exercise, Kind};
use crate::source::{Diagnostic, words};

pub(super) fn item(
    record: &Record,
    question: &Question,
    exercise: &Exercise,
    key: &Key,
) -> Result<Item, Diagnostic> {
    let (mut options, mut distractors) = (Vec::new(), Vec::new());
    for remark in &key.remarks {
        let (is_right, feedback) = (remark.is_right, portable::paragraph(&remark.reveals));
        if remark.letter.is_some() {
            let answer = portable::option(question, &remark.answer);
            options.push(Reply { answer, is_right, feedback });
        } else {
            distractors.push(Reply { answer: words::squeeze(&remark.answer), is_right, feedback });
        }
    }
    let is_predicted = question.spec.kind == Kind::Predict;
    let directions =
        if question.is_open() { String::new() } else { portable::paragraph(&exercise.form()) };
    let spellings = if options.is_empty() { exercise.spellings() } else { None };
    Ok(Item {
        statement: portable::statement(record, question)?,
        directions,
        options,
        number: question.answer.trim().parse().ok().filter(|_| is_predicted),
        spellings: spellings
            .map(|it| Spellings { accepted: it.texts, case_matters: it.case_matters }),
        distractors,
        answer: portable::answer(record, question)?,
        working: portable::working(key),
    })
}
