//! The summary of the keys, as CSV.

use super::content::worded;
use crate::exam::record::Record;
use crate::exam::sheet::Dialect;

/// A row for each question of each paper.
pub(in crate::exam) fn summary(record: &Record) -> String {
    let dialect = Dialect::of_locale();
    let header =
        ["id", "name", "file", "question", "kind", "points", "option", "answer", "distractors"];
    let rows = record.variants.iter().zip(record.file_stems()).flat_map(|(variant, stem)| {
        variant.questions.iter().map(move |question| {
            let distractors = question.distractors.iter().map(|distractor| {
                let option = question.lettered().find(|&(_, it)| it == distractor.answer);
                let letter = option.map_or(String::new(), |(letter, _)| format!(" ({letter})"));
                format!(
                    "{}{letter}: {}",
                    distractor.semantics,
                    worded(question, &distractor.answer)
                )
            });
            vec![
                variant.student.id.clone(),
                variant.student.name.clone(),
                stem.clone(),
                question.label.to_string(),
                question.spec.kind.to_string(),
                dialect.number(question.points()),
                question.letter.map_or(String::new(), String::from),
                worded(question, &question.answer),
                distractors.collect::<Vec<_>>().join(" / "),
            ]
        })
    });
    dialect.table([header.map(String::from).to_vec()].into_iter().chain(rows))
}
