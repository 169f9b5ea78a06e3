//! `key`.

use std::path::PathBuf;

use super::exam::PdfArgs;
use super::output::{self, Exit};
use crate::exam::{Record, Side, folder, refresh};
use crate::files::{self, Report};
use crate::locale::{Catalogue, Locale, message};

/// Regenerate an exam's keys from its record, and show the answers that changed
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics key midterm
  mdbook-semantics key midterm --check")]
pub(crate) struct Args {
    /// A folder that `exam` wrote
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Write nothing, and exit with 1 if any key is stale
    #[arg(long, conflicts_with = "pdf")]
    check: bool,
    /// A corrected definition, to take the place of the record's of the same name
    #[arg(long, value_name = "FILE.sem")]
    definition: Vec<PathBuf>,
    #[command(flatten)]
    pdf: PdfArgs,
    #[arg(from_global)]
    locale: Option<Locale>,
}

/// The files that are listed by name.
const LISTED_FILES: usize = 12;

/// The keys are always in the exam's language. `--locale` chooses that of the terminal.
pub(crate) fn run(args: Args) -> Result<(), Exit> {
    let record = Record::read(&args.folder).map_err(Exit::usage)?;
    let catalogue = match &args.locale {
        Some(locale) if *locale != record.materials.locale => Catalogue::current(),
        Some(_) | None => record.catalogue(),
    };
    catalogue.enter(|| update(&args, &record))
}

fn update(Args { folder, check, pdf, definition, .. }: &Args, old: &Record) -> Result<(), Exit> {
    let mut corrected = old.clone();
    for path in definition {
        let language = files::language(path, path).map_err(Report::from)?;
        corrected.correct_language(language).map_err(Exit::usage)?;
    }
    let new = refresh::refresh(&corrected)?;
    let changes = refresh::changes(old, &new);
    let names =
        if *check { folder::stale_keys(folder, &new) } else { folder::write_keys(folder, &new) }?;
    // The record goes last, so that an interrupted run still has its diff to print next time.
    if !check && (!changes.is_empty() || new.materials != old.materials) {
        new.write(folder).map_err(Exit::usage)?;
    }
    for warning in refresh::void_questions(&new) {
        output::warning(warning);
    }
    let (answers, files) = (changes.len(), names.len());
    if answers == 0 && files == 0 {
        output::say(&message!(key_up_to_date, papers = new.variants.len()))?;
        return pdf.print(folder, &new, Side::Key, false, &names);
    }
    let mut report: String = changes.iter().map(|diff| format!("{diff}\n")).collect();
    for name in names.iter().take(LISTED_FILES) {
        let line =
            if *check { message!(key_file_stale, name) } else { message!(key_file_written, name) };
        report += &format!("{line}\n");
    }
    if files > LISTED_FILES {
        report += &format!("{}\n", message!(key_more_files, count = files - LISTED_FILES));
    }
    if !check {
        output::print(&format!("{report}{}\n", message!(key_updated, answers, files)))?;
        return pdf.print(folder, &new, Side::Key, false, &names);
    }
    // A closed pipe must not turn this failure into a success.
    let _ = output::print(&report);
    let (message, hint) =
        (message!(key_stale, answers, files), message!(key_stale_hint, folder = &**folder));
    Err(Report::from(message!(exam_with_hint, message, hint)).into())
}
