//! `audit`: tests a student's interpreter, or a class's.

use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::output::{self, Exit};
use crate::audit::{self, Assignment, Bank, Halt, Launch, Submission, Verdict, report};
use crate::files;
use crate::locale::{Catalogue, Locale, Message, message};
use crate::source::Source;

/// Test an interpreter against an assignment, and name its bugs
///
/// COMMAND is run once for each program, with no shell. It gets the program on standard input, or in
/// a file if it has {}. This is no sandbox: it can do all that you can.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics audit functions.toml -- java -jar interpreter.jar
  mdbook-semantics audit functions.toml --html report.html -- ./main.exe {}
  mdbook-semantics audit functions.toml --class submissions
  mdbook-semantics audit functions.toml --emit tests

Exit status: 0 if no fault is found, or a Gradescope report was written; otherwise 1.")]
pub(super) struct Args {
    /// The assignment's TOML file
    assignment: PathBuf,
    /// Audit each file or folder in FOLDER; COMMAND is then relative to it, and may have {submission}
    #[arg(long, value_name = "FOLDER")]
    class: Option<PathBuf>,
    /// Write the programs and their results to FOLDER, and run nothing
    #[arg(long, value_name = "FOLDER", conflicts_with_all = ["class", "command", "html", "gradescope", "json"])]
    emit: Option<PathBuf>,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    /// Also write a report with figures to FILE
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Also write Gradescope's results.json to FILE
    #[arg(long, value_name = "FILE", conflicts_with = "class")]
    gradescope: Option<PathBuf>,
    /// Draw other random programs [default: the assignment's]
    #[arg(long)]
    seed: Option<u64>,
    #[arg(from_global)]
    locale: Option<Locale>,
    /// The interpreter and its arguments [default: the assignment's `command`]
    #[arg(last = true)]
    command: Vec<String>,
}

pub(super) fn run(args: Args) -> Result<(), Exit> {
    let path = &args.assignment;
    let source = Source::new(&files::read(path, files::DATA_BYTES).map_err(Exit::usage)?);
    let mut assignment = Assignment::read(&source, path).map_err(Exit::misuse)?;
    assignment.seed = args.seed.unwrap_or(assignment.seed);
    if !args.command.is_empty() {
        assignment.command.clone_from(&args.command);
    }
    let locale = args.locale.clone().or(assignment.locale.clone()).unwrap_or_default();
    let catalogue: Catalogue = files::catalogue(locale, path.parent().unwrap_or(Path::new("")))?;
    catalogue.enter(|| {
        let bank = Bank::new(&assignment);
        if bank.is_empty() {
            return Err(Exit::usage(message!(audit_no_programs)));
        }
        // Without a handler the signal still ends this process, if not those that it started.
        let _ = ctrlc::set_handler(audit::interrupt);
        match (&args.emit, &args.class) {
            (Some(folder), _) => emit(&bank, folder),
            (None, Some(folder)) => audit_class(&args, &assignment, &bank, folder),
            (None, None) => audit_one(&args, &assignment, &bank),
        }
    })
}

fn audit_one(args: &Args, assignment: &Assignment, bank: &Bank) -> Result<(), Exit> {
    let launch = Launch::new(&assignment.command, Path::new("."), &assignment.extension)
        .ok_or_else(|| Exit::usage(message!(audit_no_command)))?;
    let verdict = investigate(assignment, bank, &launch, String::new())?;
    if let Some(path) = &args.gradescope {
        let results = report::json::gradescope(verdict.as_ref(), assignment);
        files::write(path, format!("{results:#}\n")).map_err(Exit::usage)?;
    }
    let verdict = verdict.map_err(Exit::usage)?;
    if let Some(path) = &args.html {
        files::write(path, report::html::verdict(&verdict, assignment)).map_err(Exit::usage)?;
    }
    if args.json {
        output::print_json(&report::json::verdict(&verdict, assignment))?;
    } else {
        output::print(&report::text::verdict(&verdict, assignment))?;
    }
    if verdict.has_passed() || args.gradescope.is_some() { Ok(()) } else { Err(Exit::fault("")) }
}

fn audit_class(
    args: &Args,
    assignment: &Assignment,
    bank: &Bank,
    folder: &Path,
) -> Result<(), Exit> {
    let entries = audit::submissions(folder)
        .map_err(|cause| Exit::usage(message!(file_cannot_read, path = folder, cause)))?;
    if entries.is_empty() {
        return Err(Exit::usage(message!(audit_no_submissions, path = folder)));
    }
    let mut class = Vec::new();
    for (number, (name, path)) in (1..).zip(&entries) {
        let verdict = match Launch::of_submission(path, &assignment.command, &assignment.extension)
        {
            Some(launch) => {
                investigate(assignment, bank, &launch, format!("{number}/{} ", entries.len()))?
            }
            None => Err(message!(audit_no_starter)),
        };
        class.push(Submission { name: name.clone(), verdict });
    }
    if let Some(path) = &args.html {
        files::write(path, report::html::class(&class, assignment)).map_err(Exit::usage)?;
    }
    if args.json {
        output::print_json(&report::json::class(&class, assignment))?;
    } else {
        output::print(&report::text::class(&class, assignment))?;
    }
    if class.iter().all(Submission::has_passed) { Ok(()) } else { Err(Exit::fault("")) }
}

/// The verdict, or why the command cannot be run. The outer error ends a whole class's audit.
fn investigate(
    assignment: &Assignment,
    bank: &Bank,
    launch: &Launch,
    prefix: String,
) -> Result<Result<Verdict, Message>, Exit> {
    let style = ProgressStyle::with_template("{prefix}{wide_bar} {pos}/{len} {elapsed}");
    let bar = ProgressBar::new(assignment.budget as u64)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_prefix(prefix)
        .with_finish(ProgressFinish::AndClear);
    match audit::investigate(bank, launch, &|spent| {
        bar.set_position(spent.min(assignment.budget) as u64)
    }) {
        Ok(verdict) => Ok(Ok(verdict)),
        Err(Halt::CannotRun(cause)) => {
            Ok(Err(message!(audit_cannot_run, program = launch.program(), cause)))
        }
        Err(Halt::Interrupted) => Err(Exit::usage(message!(audit_interrupted))),
    }
}

fn emit(bank: &Bank, folder: &Path) -> Result<(), Exit> {
    let tests = audit::emit(bank);
    for (name, text) in &tests {
        let path = folder.join(name);
        if path.exists() && !files::holds(&path, &mut std::io::Cursor::new(text)) {
            return Err(Exit::usage(message!(audit_would_overwrite, path = &*path)));
        }
    }
    for (name, text) in &tests {
        files::write(&folder.join(name), text).map_err(Exit::usage)?;
    }
    output::print(&format!("{}\n", message!(audit_emitted, count = tests.len() / 2, path = folder)))
}
