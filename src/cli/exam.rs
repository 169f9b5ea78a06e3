//! `exam`.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::grade::TableArgs;
use super::output::{self, Exit};
use crate::exam::{self, MOST_PAPERS, Plan, Record, Student, Trouble, folder, sheet};
use crate::locale::message;
use crate::source::words;

/// Write a different paper for each student, with its key
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("class").required(true),
    mut_group("TableArgs", |group| group.conflicts_with("variants")),
    after_help = "Examples:
  mdbook-semantics exam midterm.toml --out midterm --seed 7 --roster class.csv
  mdbook-semantics exam midterm.toml --out trial --variants 3"
)]
pub struct Args {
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
}

pub fn run(args: Args) -> Result<(), Exit> {
    let plan = Plan::read(&args.file)?;
    let numbered = |number: u64| Student { id: number.to_string(), ..Student::default() };
    let mut notes = Vec::new();
    let students = match &args.roster {
        Some(path) => {
            let roster = sheet::read_roster(path, &args.table.settings()?).map_err(Exit::usage)?;
            for warning in roster.warnings {
                output::warning(warning);
            }
            notes = roster.notes;
            roster.contents
        }
        None => (1..=args.variants.unwrap_or(1)).map(numbered).collect(),
    };
    let record = exam::set(&plan, args.seed, &students)?;
    if !args.force {
        protect(&args.out, &record)?;
    }
    // The record goes first, so that running the command again finishes an interrupted run.
    let is_new = record.write(&args.out).map_err(Exit::usage)?;
    let printed = folder::write_all(&args.out, &record)?;
    notes.extend(printed.notes);
    warn_of_endless(&record);
    let (papers, out) = (words::count(students.len(), "paper"), &args.out);
    if !is_new && printed.changed.is_empty() {
        return output::print(&format!("{} already holds this exam: {papers}.\n", out.display()));
    }
    let [print, keys] = ["papers", "keys"].map(|it| out.join(it).join("all.html"));
    output::print(&format!(
        "Wrote {papers} of {}.\n  To print: {}\n  Keys:     {}\n  Record:   {}\n",
        words::count(record.questions().len(), "question"),
        print.display(),
        keys.display(),
        out.join(Record::FILE).display()
    ))?;
    for message in notes {
        output::print(&format!("{}\n", message!(cli_note, message)))?;
    }
    Ok(())
}

/// Once for each question, at the first paper whose key says `loops`.
fn warn_of_endless(record: &Record) {
    for index in 0..record.questions().len() {
        let mut each = record.variants.iter().map(|it| (&it.student.id, &it.questions[index]));
        if let Some((id, _)) = each.find(|(_, it)| it.means_endless(&it.answer)) {
            output::warn(&format!(
                "warning: paper {id}, question {}: the run meets a limit, so the key says `loops`; make sure that the program never ends",
                index + 1
            ));
        }
    }
}

/// Refuses to replace the record of papers that may have been handed out.
fn protect(folder: &Path, new: &Record) -> Result<(), Exit> {
    let path = folder.join(Record::FILE);
    let difference = match Record::read(folder) {
        Ok(old) if old == *new => return Ok(()),
        Ok(old) => difference(&old, new),
        Err(_) if path.exists() => "it cannot be read".into(),
        Err(_) => return Ok(()),
    };
    Err(Exit::usage(format!(
        "{} records a different exam: {difference}\n  = help: use another `--out`, or `--force` to replace it; `key` brings its keys up to date",
        path.display()
    )))
}

fn difference(old: &Record, new: &Record) -> String {
    let before: HashMap<_, _> = old.variants.iter().map(|it| (&it.student.id, it)).collect();
    let kept = new.variants.iter().filter_map(|it| Some((*before.get(&it.student.id)?, it)));
    let changed = kept.clone().filter(|(was, is)| was != is || old.heading != new.heading).count();
    let kept = kept.count();
    format!(
        "this run would add {}, change {changed} and remove {}",
        words::count(new.variants.len() - kept, "paper"),
        old.variants.len() - kept
    )
}

impl From<Trouble> for Exit {
    fn from(trouble: Trouble) -> Self {
        match trouble {
            Trouble::Fault(report) => report.into(),
            Trouble::File(message) => Exit::usage(message),
        }
    }
}
