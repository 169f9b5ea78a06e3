//! `marks.csv`.

use super::grade::Entry;
use super::mark::Marker;
use crate::exam::record::{Record, Variant};
use crate::exam::sheet::Dialect;
use crate::locale::{Message, Prose, message};

/// A row for each entry. What has not been marked has an empty cell, not a zero.
pub(super) fn marks(record: &Record, entries: &[Entry]) -> String {
    let (dialect, questions) = (Dialect::of_locale(), record.questions());
    let number = |value: Option<f64>| value.map_or(String::new(), |it| dialect.number(it));
    let mut header = ["id", "name", "status"].map(String::from).to_vec();
    header.extend(questions.iter().map(|question| question.label.column()));
    header.extend(["total", "out of", "misconceptions", "note"].map(String::from));

    let mut rows = vec![header];
    for entry in entries {
        let student = &entry.student;
        let mut row = vec![student.id.clone(), student.name.clone(), entry.status.name().into()];
        let mut misconceptions = Vec::new();
        for (index, question) in questions.iter().enumerate() {
            let mark = entry.marks.get(index);
            let is_unmarked = question.is_open()
                && mark.is_some_and(|it| !entry.counts || it.marker == Marker::Awaited);
            row.push(number(mark.filter(|_| !is_unmarked).map(|mark| mark.points)));
            if let Some(semantics) = mark.and_then(|mark| mark.misconception.as_ref()) {
                misconceptions.push(format!("{} {semantics}", question.label.column()));
            }
        }
        row.push(number(entry.total()));
        row.push(number(record.variants.first().map(Variant::points)));
        row.push(misconceptions.join(" / "));
        let notes = [entry.note.clone(), awaiting(record, entry)].into_iter().flatten();
        row.push(notes.map(|note| note.to_string()).collect::<Vec<_>>().join(" / "));
        rows.push(row);
    }
    dialect.table(rows)
}

/// Which questions an incomplete total lacks.
pub(super) fn awaiting(record: &Record, entry: &Entry) -> Option<Message> {
    let columns = entry.awaited().map(|(index, _)| record.questions()[index].label.column());
    let columns: Vec<_> = columns.map(Prose::plain).collect();
    let count = columns.len();
    (count > 0).then(|| message!(marks_awaiting, count, questions = Prose::all_of(columns)))
}
