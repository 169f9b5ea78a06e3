//! Computes a record's answers again, and says which have changed.

use std::fmt::Write;

use super::record::{Question, Record, Variant};
use super::solve::solve;
use super::{Trouble, parallel};
use crate::source::words;

/// The record with today's answers. What was handed out stays as it is.
pub fn refresh(record: &Record) -> Result<Record, Trouble> {
    // A fixed question is the same on every paper, and may be slow to solve.
    let first: Vec<_> = record.questions().iter().map(solve).collect();
    let variants = parallel::map("Solving", &record.variants, |_, variant| {
        let each = variant.questions.iter().enumerate().map(|(index, question)| {
            let solved = if *question == record.questions()[index] {
                first[index].clone()
            } else {
                let _turn = parallel::turn(&question.spec, "");
                solve(question)
            };
            solved.map_err(|fault| variant.trouble(index, &fault))
        });
        let questions = each.collect::<Result<_, _>>()?;
        Ok(Variant { student: variant.student.clone(), questions })
    })?;
    Ok(Record { variants, ..record.clone() })
}

/// A diff for each question whose key differs.
pub fn changes(old: &Record, new: &Record) -> Vec<String> {
    let mut diffs = Vec::new();
    for (before, after) in old.variants.iter().zip(&new.variants) {
        let pairs = before.questions.iter().zip(&after.questions).enumerate();
        for (index, (old, new)) in pairs.filter(|(_, (old, new))| old != new) {
            let mut diff = format!("paper {}, question {}\n", after.student.id, index + 1);
            for (old, new) in entries(old).zip(entries(new)).filter(|(old, new)| old != new) {
                for (sign, (label, text)) in [('-', old), ('+', new)] {
                    let text = text.trim_end().replace('\n', &format!("\n{sign}   "));
                    let _ = writeln!(diff, "{sign} {label}: {text}");
                }
            }
            diffs.push(diff);
        }
    }
    diffs
}

fn entries(question: &Question) -> impl Iterator<Item = (String, String)> {
    let letter = question.letter.map_or("none".into(), String::from);
    let distractors = question.distractors.iter();
    [("answer".into(), question.answer.clone()), ("option".into(), letter)]
        .into_iter()
        .chain(distractors.map(|it| (format!("distractor {}", it.semantics), it.answer.clone())))
}

/// A sentence for each question that was printed without its right answer.
pub fn void_questions(record: &Record) -> Vec<String> {
    let each = record.variants.iter().flat_map(|variant| {
        let void = variant.questions.iter().enumerate().filter(|(_, question)| question.is_void());
        void.map(|(index, question)| {
            format!(
                "paper {}, question {}: the right answer, `{}`, is not among the options that were handed out; mark it by hand",
                variant.student.id,
                index + 1,
                words::shorten(question.answer.trim_end(), 60)
            )
        })
    });
    each.collect()
}
