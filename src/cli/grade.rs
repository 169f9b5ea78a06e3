//! `grade`.

use std::collections::HashSet;
use std::path::PathBuf;

use super::output::{self, Exit};
use crate::exam::marks::{self, Entry, Status, Written};
use crate::exam::sheet::{self, Encoding, HandMarks, Settings};
use crate::exam::{Record, refresh};
use crate::exercise::Verdict;
use crate::locale::{Catalogue, Locale, Message, message};
use crate::source::words;

/// Mark a class, and chart its misconceptions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  mdbook-semantics grade midterm answers.csv")]
pub(crate) struct Args {
    /// A folder that `exam` wrote; marks.csv, by-hand.csv and report.html go there
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// A table (CSV, .xlsx or .ods) with the columns id, q1, q2, …, or id, question, answer
    #[arg(value_name = "ANSWERS")]
    answers: PathBuf,
    #[command(flatten)]
    table: TableArgs,
    /// More points given by hand, besides those in DIR/by-hand.csv
    #[arg(long, value_name = "FILE")]
    by_hand: Vec<PathBuf>,
    #[arg(from_global)]
    locale: Option<Locale>,
}

/// What settles how a roster or an answer sheet is read.
#[derive(clap::Args)]
pub(super) struct TableArgs {
    /// The header of the ids, if it is not a usual one or if two columns could hold them
    #[arg(long, value_name = "HEADER")]
    id_column: Option<String>,
    /// The table's encoding, such as cp850 or macintosh, if it is not Unicode or Windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The worksheet to read, if a workbook has several
    #[arg(long, value_name = "NAME")]
    worksheet: Option<String>,
}

impl TableArgs {
    pub(super) fn settings(&self) -> Result<Settings, Exit> {
        let encoding = self.encoding.as_deref().map(str::parse::<Encoding>).transpose();
        let (id_column, worksheet) = (self.id_column.clone(), self.worksheet.clone());
        Ok(Settings { id_column, encoding: encoding.map_err(Exit::usage)?, worksheet })
    }
}

pub(crate) fn run(args: Args) -> Result<(), Exit> {
    let record = Record::read(&args.folder).map_err(Exit::usage)?;
    let catalogue = match &args.locale {
        Some(locale) if *locale != record.materials.locale => Catalogue::current(),
        Some(_) | None => record.catalogue(),
    };
    catalogue.enter(|| grade(&args, &record))
}

fn grade(args: &Args, recorded: &Record) -> Result<(), Exit> {
    let (settings, written) = (args.table.settings()?, Written::in_folder(&args.folder));
    let hand = HandMarks::read(&args.folder, &args.by_hand, &settings, recorded);
    let hand = hand.map_err(Exit::usage)?;
    let sheet = sheet::read_answers(&args.answers, &settings, recorded).map_err(Exit::usage)?;
    if let Ok(answers) = args.answers.canonicalize() {
        if written.marks.canonicalize().is_ok_and(|it| it == answers) {
            return Err(Exit::usage(message!(grade_would_replace_answers)));
        }
        if hand.path().canonicalize().is_ok_and(|it| it == answers) {
            return Err(Exit::usage(message!(grade_hand_is_no_sheet)));
        }
    }

    // Answers are read in the exam's language, whichever the marks are written in.
    let (record, entries) = recorded.catalogue().enter(|| {
        let record = refresh::refresh(recorded)?;
        marks::grade(&record, &sheet.contents, &hand).map(|entries| (record, entries))
    })?;
    let mut remarks = sheet.warnings;
    if record != *recorded {
        remarks.push(message!(grade_stale_keys));
    }
    remarks.extend(refresh::void_questions(&record));
    let count = entries.iter().filter(|entry| entry.status == Status::Incomplete).count();
    if count > 0 {
        remarks.push(message!(grade_incomplete, count));
    }

    hand.add(marks::open_rows(&record, &entries)).map_err(Exit::usage)?;
    marks::write_all(&args.folder, &record, &entries, &remarks, &output::warning)?;

    for warning in remarks.into_iter().chain(warnings(&record, &entries)) {
        output::warning(warning);
    }
    let files = message!(
        grade_files,
        marks = &*written.marks,
        report = &*written.report,
        by_hand = hand.path(),
        feedback = &*written.feedback,
        gradebook = &*written.gradebook,
    );
    let mut said = format!("{}\n", summary(&record, &entries));
    for line in files.to_string().lines() {
        said += &format!("  {line}\n");
    }
    for note in sheet.notes {
        said += &format!("{}\n", message!(cli_note, message = note));
    }
    output::print(&said)
}

/// About single students.
fn warnings(record: &Record, entries: &[Entry]) -> Vec<Message> {
    let mut warnings = Vec::new();
    for entry in entries {
        if let Some(note) = &entry.note {
            let id = words::shorten(&entry.student.id, 100);
            warnings.push(message!(grade_student_note, status = entry.status, id, note));
        }
    }
    for entry in entries {
        warnings.extend(entry.warnings.iter().cloned());
        for (index, mark) in entry.awaited() {
            let (question, written) = (&record.questions()[index], mark.written.trim());
            if mark.verdict == Verdict::Unreadable && !question.is_open() && !written.is_empty() {
                let written = words::shorten(&written.replace(char::is_control, " "), 40);
                let (id, question) = (&entry.student.id, question.label);
                warnings.push(if mark.was_read {
                    message!(
                        grade_needs_a_person,
                        id,
                        question,
                        written,
                        why = mark.feedback.clone()
                    )
                } else {
                    message!(grade_cannot_read, id, question, written)
                });
            }
        }
    }
    warnings
}

fn summary(record: &Record, entries: &[Entry]) -> Message {
    let with = |status| entries.iter().filter(move |entry| entry.status == status);
    let repeated: HashSet<_> = with(Status::Repeated).map(|entry| entry.paper).collect();
    message!(
        grade_summary,
        marked = entries.iter().filter(|entry| entry.counts).count(),
        papers = record.variants.len(),
        missing = with(Status::Missing).count(),
        repeated = repeated.len(),
        unknown = with(Status::Unknown).count(),
        by_hand = entries.iter().flat_map(Entry::awaited).count(),
    )
}
