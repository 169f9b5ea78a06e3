//! Computes a record's answers again, and says which have changed.

use std::fmt::Write;

use super::record::{Question, Record, Variant};
use super::solve::solve;
use super::{ExamError, parallel};
use crate::locale::{Message, message};
use crate::source::words;

/// The record with today's answers. What was handed out stays as it is.
pub(crate) fn refresh(record: &Record) -> Result<Record, ExamError> {
    let catalogue = record.catalogue();
    // An answer is worded as the exam is, whatever language the terminal is in.
    let solve = |question: &Question| catalogue.enter(|| solve(question));
    // A fixed question is the same on every paper, and may be slow to solve.
    let first: Vec<_> = record.questions().iter().map(solve).collect();
    let variants = parallel::map(message!(exam_solving), &record.variants, |_, variant| {
        let mut questions = Vec::new();
        for (index, question) in variant.questions.iter().enumerate() {
            let is_shared = *question == record.questions()[index];
            let solved = if is_shared { first[index].clone() } else { solve(question) };
            questions.push(solved.map_err(|fault| variant.fault(index, &fault))?);
        }
        Ok(Variant { student: variant.student.clone(), questions })
    })?;
    Ok(Record { variants, ..record.clone() })
}

/// A diff for each question whose key differs.
pub(crate) fn changes(old: &Record, new: &Record) -> Vec<String> {
    let mut diffs = Vec::new();
    for (before, after) in old.variants.iter().zip(&new.variants) {
        for (old, new) in before.questions.iter().zip(&after.questions) {
            if entries(old) == entries(new) {
                continue;
            }
            let place = message!(key_diff_place, id = &after.student.id, question = new.label);
            let mut diff = format!("{place}\n");
            for (old, new) in entries(old).into_iter().zip(entries(new)) {
                if old != new {
                    for (sign, entry) in [('-', old), ('+', new)] {
                        let entry = entry.to_string().replace('\n', &format!("\n{sign}   "));
                        let _ = writeln!(diff, "{sign} {entry}");
                    }
                }
            }
            diffs.push(diff);
        }
    }
    diffs
}

fn entries(question: &Question) -> Vec<Message> {
    let option = match question.letter {
        Some(letter) => message!(key_diff_option, letter),
        None => message!(key_diff_no_option),
    };
    let mut entries = vec![message!(key_diff_answer, answer = question.answer.trim_end()), option];
    for distractor in &question.distractors {
        let (semantics, answer) = (&distractor.semantics, distractor.answer.trim_end());
        entries.push(message!(key_diff_distractor, semantics, answer));
    }
    entries
}

/// A sentence for each question that was printed without its right answer.
pub(crate) fn void_questions(record: &Record) -> Vec<Message> {
    let mut sentences = Vec::new();
    for variant in &record.variants {
        for question in variant.questions.iter().filter(|question| question.is_void()) {
            let message =
                message!(exam_void, answer = words::shorten(question.answer.trim_end(), 60));
            let (id, question) = (&variant.student.id, question.label);
            sentences.push(message!(exam_on_paper, id, question, message));
        }
    }
    sentences
}
