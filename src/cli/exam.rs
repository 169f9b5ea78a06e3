//! `exam`.

use std::path::{Path, PathBuf};

use super::grade::TableArgs;
use super::output::{self, Exit};
use crate::exam::pdf::{self, Typesetter};
use crate::exam::{
    self, Difference, ExamError, ExamFile, MOST_PAPERS, Plan, Record, Side, Student, folder, sheet,
};
use crate::locale::{Locale, Message, message};

/// Write a different paper for each student, with its key
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("class").required(true),
    mut_group("TableArgs", |group| group.conflicts_with("variants")),
    after_help = "Examples:
  mdbook-semantics exam midterm.toml --out midterm --seed 7 --roster class.csv
  mdbook-semantics exam midterm.toml --out trial --variants 3 --pdf --two-sided"
)]
pub(crate) struct Args {
    /// The exam, in TOML
    file: PathBuf,
    /// The folder for the papers, the keys and the record
    #[arg(long, short, value_name = "DIR")]
    out: PathBuf,
    /// With a student's id, this decides the paper; keep it secret
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Write this many papers, numbered from 1
    #[arg(long, value_name = "N", group = "class")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=MOST_PAPERS as u64))]
    variants: Option<u64>,
    /// Write a paper for each student in this table: CSV, .xlsx or .ods
    #[arg(long, value_name = "FILE", group = "class")]
    roster: Option<PathBuf>,
    #[command(flatten)]
    table: TableArgs,
    /// Replace a different exam in the folder
    #[arg(long)]
    force: bool,
    /// Start each paper of papers/all.tex and all.pdf on a fresh sheet, for printing on both sides
    #[arg(long)]
    two_sided: bool,
    #[command(flatten)]
    pdf: PdfArgs,
    #[arg(from_global)]
    locale: Option<Locale>,
}

/// Whether to make PDFs, and with what.
#[derive(clap::Args)]
pub(super) struct PdfArgs {
    /// Also write all.pdf, with a pdflatex or a Chromium that is installed
    #[arg(long, value_name = "PROGRAM", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "auto")]
    pdf: Option<Typesetter>,
}

impl PdfArgs {
    /// Prints a side if that is asked for, or else warns if the `changed` files outdate its PDF.
    pub(super) fn print(
        &self,
        folder: &Path,
        record: &Record,
        side: Side,
        two_sided: bool,
        changed: &[String],
    ) -> Result<(), Exit> {
        let Some(chosen) = self.pdf else {
            if let Some(warning) = pdf::stale(folder, side, changed) {
                output::warning(warning);
            }
            return Ok(());
        };
        let printed = pdf::print(folder, record, side, chosen, two_sided, &output::warning);
        output::print(&format!("{}\n", printed.map_err(Exit::usage)?))
    }
}

pub(crate) fn run(args: Args) -> Result<(), Exit> {
    let file = ExamFile::read(&args.file).map_err(Exit::usage)?;
    let materials = file.materials(args.locale.clone())?;
    materials.catalogue().enter(|| set(&args, &Plan::new(file, materials)?))
}

fn set(args: &Args, plan: &Plan) -> Result<(), Exit> {
    let (students, mut notes) = class(args)?;
    let (out, old) = (&*args.out, Record::read(&args.out).ok());
    let (record, warnings) = exam::set(plan, args.seed, &students, old.as_ref())?;
    if !args.force {
        protect(out, old.as_ref(), &record)?;
    }
    sheet::set_hand_marks_aside(out, old.as_ref(), &record, &output::warning)
        .map_err(Exit::usage)?;
    // The record goes first, so that running the command again finishes an interrupted run.
    let is_new = record.write(out).map_err(Exit::usage)?;
    let written = folder::write_all(out, &record, args.two_sided)?;
    for warning in warnings {
        output::warning(warning);
    }
    let papers = students.len();
    if is_new || !written.changed.is_empty() {
        let [print, keys] =
            [Side::Paper, Side::Key].map(|it| out.join(it.folder()).join("all.html"));
        let questions = record.questions().last().map_or(0, |last| last.label.number);
        let (print, keys, file) = (&*print, &*keys, &*out.join(Record::FILE));
        output::say(&message!(exam_wrote, papers, questions, print, keys, record = file))?;
        notes.extend(written.notes);
        for message in notes {
            output::say(&message!(cli_note, message))?;
        }
    } else {
        output::say(&message!(exam_unchanged, folder = out, papers))?;
    }
    args.pdf.print(out, &record, Side::Paper, args.two_sided, &written.changed)?;
    args.pdf.print(out, &record, Side::Key, false, &written.changed)
}

/// The students, and notes on how the roster was read.
fn class(args: &Args) -> Result<(Vec<Student>, Vec<Message>), Exit> {
    let Some(path) = &args.roster else {
        let numbered = |number: u64| Student { id: number.to_string(), ..Student::default() };
        return Ok(((1..=args.variants.unwrap_or(1)).map(numbered).collect(), Vec::new()));
    };
    let roster = sheet::read_roster(path, &args.table.settings()?).map_err(Exit::usage)?;
    for warning in roster.warnings {
        output::warning(warning);
    }
    Ok((roster.contents, roster.notes))
}

/// Refuses to replace the record of papers that may have been handed out.
fn protect(folder: &Path, old: Option<&Record>, new: &Record) -> Result<(), Exit> {
    let path = &*folder.join(Record::FILE);
    let message = match old {
        Some(old) => match Difference::between(old, new) {
            difference if difference == Difference::default() && old.has_the_answers_of(new) => {
                return Ok(());
            }
            Difference { added, changed, removed } => {
                message!(exam_would_replace, path, added, changed, removed)
            }
        },
        None if path.exists() => message!(exam_would_replace_unreadable, path),
        None => return Ok(()),
    };
    Err(Exit::usage(message!(exam_with_hint, message, hint = message!(exam_would_replace_hint))))
}

impl From<ExamError> for Exit {
    fn from(error: ExamError) -> Self {
        match error {
            ExamError::Fault(report) => report.into(),
            ExamError::File(message) => Exit::usage(message),
        }
    }
}
