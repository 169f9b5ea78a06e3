//! `init` and `install`.

use std::path::PathBuf;

use super::output::{Exit, print};
use crate::book::setup;

/// Make a new book that builds as it is
#[derive(clap::Args)]
#[command(after_help = "Example:\n  mdbook-semantics init notes && mdbook-semantics build notes")]
pub struct InitArgs {
    /// The folder to make it in
    dir: PathBuf,
}

/// Set up an existing book; running it again changes nothing
#[derive(clap::Args)]
#[command(after_help = "Example:\n  mdbook-semantics install my-book && mdbook serve my-book")]
pub struct InstallArgs {
    /// The folder of book.toml
    #[arg(default_value = ".")]
    dir: PathBuf,
}

pub fn init(args: InitArgs) -> Result<(), Exit> {
    let written = setup::init(&args.dir).map_err(Exit::usage)?;
    print(&format!("{}Next: mdbook-semantics build {}\n", listed(&written), args.dir.display()))
}

pub fn install(args: InstallArgs) -> Result<(), Exit> {
    let written = setup::install(&args.dir).map_err(Exit::usage)?;
    print(&if written.is_empty() {
        "The book is already set up.\n".into()
    } else {
        listed(&written)
    })
}

fn listed(paths: &[PathBuf]) -> String {
    paths.iter().map(|path| format!("Wrote {}\n", path.display())).collect()
}
