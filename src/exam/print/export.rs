//! A question as the banks for Moodle and Canvas take it.

use super::content::{Key, Statement};
use super::portable;
use crate::exam::bank::{Item, Reply, Spellings};
use crate::exercise::{Exercise, Kind};
use crate::source::words;

pub(super) fn item(statement: &Statement, exercise: &Exercise, key: &Key) -> Item {
    let (record, question) = (statement.record, statement.question);
    let (mut options, mut distractors) = (Vec::new(), Vec::new());
    for remark in &key.remarks {
        let (is_right, feedback) = (remark.is_right, portable::paragraph(&remark.reveals));
        if remark.letter.is_some() {
            let answer = portable::option(record, question, &remark.answer);
            options.push(Reply { answer, is_right, feedback });
        } else {
            distractors.push(Reply { answer: words::squeeze(&remark.answer), is_right, feedback });
        }
    }
    let is_predicted = question.spec.kind == Kind::Predict;
    let directions =
        if question.is_open() { String::new() } else { portable::paragraph(&exercise.form()) };
    let spellings = if options.is_empty() { exercise.spellings() } else { None };
    Item {
        statement: portable::stated(statement),
        directions,
        options,
        number: question.answer.trim().parse().ok().filter(|_| is_predicted),
        spellings: spellings
            .map(|it| Spellings { accepted: it.texts, case_matters: it.case_matters }),
        distractors,
        answer: portable::answered(record, question, key.model.as_ref(), key.explanation.as_ref()),
        working: portable::working(key),
    }
}
