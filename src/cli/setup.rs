//! `init` and `install`.

use std::path::PathBuf;

use super::output::{Exit, say};
use crate::book::setup::{self, BookFiles, Changes};
use crate::locale::{Catalogue, message};

/// Make a new book that builds as it is
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics init notes && mdbook-semantics build notes
  mdbook-semantics init apontamentos --locale pt
  mdbook-semantics init my-course --course")]
pub(super) struct InitArgs {
    /// The folder to make it in
    dir: PathBuf,
    /// Start from the whole course, with its exercises and exams
    #[arg(long)]
    course: bool,
}

/// Set up an existing book; running it again changes nothing
#[derive(clap::Args)]
#[command(after_help = "Example:\n  mdbook-semantics install my-book && mdbook serve my-book")]
pub(super) struct InstallArgs {
    /// The folder of book.toml
    #[arg(default_value = ".")]
    dir: PathBuf,
}

pub(super) fn init(args: InitArgs, course: &BookFiles) -> Result<(), Exit> {
    if args.course {
        let mut changes = setup::init_course(&args.dir, course).map_err(Exit::usage)?;
        let count = std::mem::take(&mut changes.written).len();
        say(&message!(setup_course_written, count, folder = &*args.dir))?;
        if Catalogue::current().locale().language() != "en" {
            changes.notes.push(message!(setup_course_is_english));
        }
        tell(changes)?;
    } else {
        tell(setup::init(&args.dir).map_err(Exit::usage)?)?;
    }
    say(&message!(setup_next, folder = &*args.dir))
}

pub(super) fn install(args: InstallArgs) -> Result<(), Exit> {
    let changes = setup::install(&args.dir).map_err(Exit::usage)?;
    if changes.written.is_empty() { say(&message!(setup_nothing_to_do)) } else { tell(changes) }
}

fn tell(Changes { written, notes }: Changes) -> Result<(), Exit> {
    for path in written {
        say(&message!(setup_wrote, path = &*path))?;
    }
    notes.into_iter().try_for_each(|message| say(&message!(cli_note, message)))
}
