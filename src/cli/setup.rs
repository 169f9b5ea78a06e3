//! `init` and `install`.

use std::path::PathBuf;

use super::output::{Exit, say};
use crate::book::setup::{self, Changes};
use crate::locale::message;

/// Make a new book that builds as it is
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics init notes && mdbook-semantics build notes
  mdbook-semantics init apontamentos --locale pt")]
pub(super) struct InitArgs {
    /// The folder to make it in
    dir: PathBuf,
}

/// Set up an existing book; running it again changes nothing
#[derive(clap::Args)]
#[command(after_help = "Example:\n  mdbook-semantics install my-book && mdbook serve my-book")]
pub(super) struct InstallArgs {
    /// The folder of book.toml
    #[arg(default_value = ".")]
    dir: PathBuf,
}

pub(super) fn init(args: InitArgs) -> Result<(), Exit> {
    tell(setup::init(&args.dir).map_err(Exit::usage)?)?;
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
