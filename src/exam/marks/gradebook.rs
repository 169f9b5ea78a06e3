//! The totals, in the shapes that Moodle's and Canvas's gradebooks import. A total that is not final
//! is left empty, so that no student is shown it.

use super::grade::Entry;
use crate::exam::record::{Record, Student, Variant};
use crate::exam::sheet::{CANVAS_COLUMNS, Dialect};
use crate::locale::message;

pub(super) fn moodle(record: &Record, entries: &[Entry]) -> String {
    let has_addresses = record.variants.iter().all(|it| it.student.id.contains('@'));
    let key = if has_addresses { "Email address" } else { "ID number" };
    let mut rows = vec![vec![key.into(), "Full name".into(), title(record)]];
    for (student, total) in totals(record, entries) {
        rows.push(vec![student.id.clone(), student.name.clone(), total]);
    }
    Dialect::PLAIN.rows(rows)
}

/// Without a roster from Canvas, a student's id is taken to be the `SIS User ID`.
pub(super) fn canvas(record: &Record, entries: &[Entry]) -> String {
    let columns = CANVAS_COLUMNS.map(|(name, _)| name);
    let out_of = Dialect::PLAIN.number(record.variants.first().map_or(0.0, Variant::points));
    let row = |cells: [&str; 5], last: String| {
        cells.into_iter().map(String::from).chain([last]).collect::<Vec<_>>()
    };
    let mut rows =
        vec![row(columns, title(record)), row(["Points Possible", "", "", "", ""], out_of)];
    for (student, total) in totals(record, entries) {
        let cells = if student.roster.is_empty() {
            [&*student.name, "", &student.id, "", ""]
        } else {
            columns.map(|name| student.roster.get(name).map_or("", String::as_str))
        };
        rows.push(row(cells, total));
    }
    Dialect::PLAIN.rows(rows)
}

fn title(record: &Record) -> String {
    match record.heading.title.trim() {
        "" => message!(marks_untitled).to_string(),
        title => title.to_owned(),
    }
}

fn totals<'a>(record: &'a Record, entries: &[Entry]) -> Vec<(&'a Student, String)> {
    let mut totals: Vec<_> =
        record.variants.iter().map(|it| (&it.student, String::new())).collect();
    for entry in entries {
        if let Some((paper, total)) = entry.paper.zip(entry.final_total()) {
            totals[paper].1 = Dialect::PLAIN.number(total);
        }
    }
    totals
}
