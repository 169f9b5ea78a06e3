//! `key`.

use std::path::PathBuf;

use super::output::{self, Exit};
use crate::exam::{Record, folder, refresh};
use crate::source::words;

/// Regenerate an exam's keys from its record, and show the answers that changed
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics key midterm
  mdbook-semantics key midterm --check")]
pub struct Args {
    /// A folder that `exam` wrote
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Write nothing, and exit with 1 if any key is stale
    #[arg(long)]
    check: bool,
}

/// The files that are listed by name.
const LISTED_FILES: usize = 12;

pub fn run(Args { folder, check }: Args) -> Result<(), Exit> {
    let old = Record::read(&folder).map_err(Exit::usage)?;
    let new = refresh::refresh(&old)?;
    let changes = refresh::changes(&old, &new);
    let files =
        if check { folder::stale_keys(&folder, &new) } else { folder::write_keys(&folder, &new) }?;
    // The record goes last, so that an interrupted run still has its diff to print next time.
    if !check && !changes.is_empty() {
        new.write(&folder).map_err(Exit::usage)?;
    }
    for sentence in refresh::void_questions(&new) {
        output::warn(&format!("warning: {sentence}"));
    }
    if changes.is_empty() && files.is_empty() {
        let papers = words::count(new.variants.len(), "paper");
        return output::print(&format!("Every key is up to date: {papers}.\n"));
    }
    let mut report: String = changes.iter().map(|diff| format!("{diff}\n")).collect();
    let verb = if check { "stale" } else { "wrote" };
    report.extend(files.iter().take(LISTED_FILES).map(|name| format!("{verb} {name}\n")));
    if files.len() > LISTED_FILES {
        report += &format!("and {} more\n", files.len() - LISTED_FILES);
    }
    let counts = [words::count(changes.len(), "answer"), words::count(files.len(), "key file")];
    let counts = words::list(counts, "and");
    if !check {
        return output::print(&format!("{report}Updated {counts}.\n"));
    }
    // A closed pipe must not turn this failure into a success.
    let _ = output::print(&report);
    Err(Exit::fault(format!(
        "error: {counts} are stale\n  = help: run `mdbook-semantics key {}`",
        folder.display()
    )))
}
