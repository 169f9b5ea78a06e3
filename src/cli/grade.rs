//! `grade`.

use std::path::PathBuf;

use super::output::{self, Exit};
use crate::exam::grade::{Status, grade};
use crate::exam::{self, Record, refresh, sheet};
use crate::exercise::Verdict;
use crate::files;
use crate::source::words;

/// Mark a class, and chart its misconceptions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  mdbook-semantics grade midterm answers.csv")]
pub struct Args {
    /// A folder that `exam` wrote; marks.csv and report.html go there
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// A table with the columns id, q1, q2, …, or id, question, answer
    #[arg(value_name = "ANSWERS.csv")]
    answers: PathBuf,
    /// The header of the ids, if it is not a usual one
    #[arg(long, value_name = "HEADER")]
    id_column: Option<String>,
}

pub fn run(Args { folder, answers, id_column }: Args) -> Result<(), Exit> {
    let [marks, report] = ["marks.csv", "report.html"].map(|name| folder.join(name));
    let recorded = Record::read(&folder).map_err(Exit::usage)?;
    let (submissions, mut remarks) =
        sheet::read_answers(&answers, id_column.as_deref(), recorded.questions().len())
            .map_err(Exit::usage)?;
    if marks.canonicalize().is_ok_and(|it| answers.canonicalize().is_ok_and(|sheet| sheet == it)) {
        return Err(Exit::usage(
            "the marks would replace the answers; give that file another name",
        ));
    }
    let record = refresh::refresh(&recorded)?;
    if record != recorded {
        remarks
            .push("the keys are stale, and these marks follow today's answers; run `key`".into());
    }
    remarks.extend(refresh::void_questions(&record));
    let entries = grade(&record, &submissions)?;
    files::write(&marks, exam::marks(&record, &entries)).map_err(Exit::usage)?;
    files::write(&report, exam::report(&record, &entries, &remarks)).map_err(Exit::usage)?;

    let noted = entries.iter().filter_map(|entry| {
        let (status, id) = (entry.status.name(), words::shorten(&entry.student.id, 100));
        Some(format!("{status} student `{id}`: {}", entry.note.as_ref()?))
    });
    remarks.into_iter().chain(noted).for_each(|it| output::warn(&format!("warning: {it}")));
    for entry in &entries {
        let marks = (1..).zip(&entry.marks);
        for (number, mark) in marks.filter(|(_, mark)| mark.verdict == Verdict::Unreadable) {
            let written = mark.written.trim().replace(char::is_control, " ");
            let (id, written) = (&entry.student.id, words::shorten(&written, 40));
            output::warn(&format!(
                "warning: paper {id}, question {number}: cannot read `{written}`"
            ));
        }
    }
    let count = |status| {
        let is_one = |it: &&exam::grade::Entry| it.counts || it.marks.is_empty();
        entries.iter().filter(is_one).filter(|entry| entry.status == status).count()
    };
    let all_marks = entries.iter().flat_map(|entry| &entry.marks);
    output::print(&format!(
        "Marked {} of {}: {} missing, {} repeated, {} unknown; {} to read by hand.\n  Marks:  {}\n  Report: {}\n",
        count(Status::Marked) + count(Status::Repeated),
        words::count(record.variants.len(), "paper"),
        count(Status::Missing),
        count(Status::Repeated),
        count(Status::Unknown),
        words::count(all_marks.filter(|it| it.verdict == Verdict::Unreadable).count(), "answer"),
        marks.display(),
        report.display()
    ))
}
