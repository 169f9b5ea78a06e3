//! `check`: marks answers in the terminal.

mod find;
mod report;
mod watch;

use std::path::{Path, PathBuf};

use super::output::{Exit, print, print_json, warning};
use crate::book::exercises;
use crate::exercise::{Exercise, Verdict};
use crate::files::{self, Report};
use crate::locale::{Locale, message};
use report::Checked;

/// Mark the answers to exercises
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics check
  mdbook-semantics check exercises/scope --watch
  mdbook-semantics check exercises/scope/shadowing.toml --answer 38 --json
  mdbook-semantics check exercises/scope/shadowing.toml --hint 1
  mdbook-semantics check answers.json --gradescope results.json

Exit status: 0 if every answer is correct, or a Gradescope report was written; otherwise 1.")]
pub(crate) struct Args {
    /// A book, a folder of exercises, one exercise, or answers exported from a page
    path: Option<PathBuf>,
    /// The answer to one exercise, in place of its answer file; `-` reads standard input
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, conflicts_with_all = ["answers", "watch"])]
    answer: Option<String>,
    /// Take the answers from a file that a book's page exported
    #[arg(long, value_name = "FILE", conflicts_with = "watch")]
    answers: Option<PathBuf>,
    /// Show the first N hints of one exercise
    #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "1", conflicts_with = "watch")]
    hint: Option<usize>,
    /// For teachers: print the worked solutions in place of marking
    #[arg(long, conflicts_with_all = ["answer", "answers", "watch", "gradescope", "hint"])]
    solutions: bool,
    /// Mark each answer as it is saved, and move on to the next unsolved exercise
    #[arg(long, conflicts_with_all = ["json", "gradescope"])]
    watch: bool,
    /// Print the verdicts as JSON
    #[arg(long)]
    json: bool,
    /// Write Gradescope's results.json to FILE
    #[arg(long, value_name = "FILE")]
    gradescope: Option<PathBuf>,
    #[arg(from_global)]
    locale: Option<Locale>,
}

pub(crate) fn run(mut args: Args) -> Result<(), Exit> {
    if args.answers.is_none() {
        args.answers =
            args.path.take_if(|path| path.extension().is_some_and(|extension| extension == "json"));
    }
    super::build::catalogue_around(args.path.as_deref(), args.locale.take())?.enter(|| check(args))
}

/// Reads an exercise, and says what is doubtful about it.
fn load(path: &Path) -> Result<Exercise, Report> {
    let exercise = exercises::load(path, path)?;
    for message in exercise.warnings() {
        warning(message!(exercise_warning, path, message));
    }
    Ok(exercise)
}

fn check(args: Args) -> Result<(), Exit> {
    let (located, is_single) = find::exercises(args.path.as_deref())?;
    if !is_single && (args.answer.is_some() || args.hint.is_some()) {
        return Err(Exit::usage(message!(check_one_exercise_only)));
    }
    if args.watch {
        return watch::run(located);
    }
    let typed = match args.answer.as_deref() {
        Some("-") => Some(files::read_standard_input(files::DATA_BYTES).map_err(Exit::usage)?),
        _ => args.answer.clone(),
    };
    let (mut exported, problem) = match args.answers.as_deref().map(find::exported).transpose() {
        Ok(exported) => (exported, None),
        // With no report, Gradescope tells the student only that its grader has failed.
        Err(problem) if args.gradescope.is_some() => {
            warning(problem.clone());
            (Some(Default::default()), Some(problem))
        }
        Err(problem) => return Err(Exit::usage(problem)),
    };
    let (mut checked, mut broken) = (Vec::new(), Vec::new());
    for at in located {
        let answer = exported
            .as_mut()
            .map(|answers| answers.remove(&at.name).unwrap_or_default())
            .or(typed.clone());
        match load(&at.path) {
            Ok(exercise) => {
                let marking = answer.map_or_else(
                    || exercises::mark_saved(&exercise, &at.path),
                    |text| exercise.mark(&text),
                );
                checked.push(Checked { at, exercise, marking });
            }
            Err(fault) => broken.push(fault.to_string()),
        }
    }
    for name in exported.iter().flat_map(|left| left.keys()).filter(|_| !is_single) {
        warning(message!(check_stray_answer, name = name.escape_debug().to_string()));
    }
    if let Some(path) = &args.gradescope {
        files::write(path, format!("{:#}\n", report::gradescope(&checked, problem.as_ref())))
            .map_err(Exit::usage)?;
    }
    match (&checked[..], args.json) {
        ([], true) => print_json(&report::broken(&broken))?,
        ([], false) => {}
        (_, true) if args.solutions => print_json(&report::solutions_json(&checked))?,
        (_, false) if args.solutions => print(&report::solutions(&checked))?,
        ([one], true) if is_single => print_json(&report::one_json(one, args.hint))?,
        ([one], false) if is_single => print(&report::one(one, args.hint))?,
        (_, true) => print_json(&report::all_json(&checked))?,
        (_, false) => print(&report::all(&checked))?,
    }
    let solved = checked.iter().all(|one| one.marking.verdict == Verdict::Correct);
    if broken.is_empty() && (solved || args.solutions || args.gradescope.is_some()) {
        Ok(())
    } else {
        Err(Exit::fault(broken.join("\n\n")))
    }
}
