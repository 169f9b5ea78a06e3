//! `key`.

use super::output::Exit;

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<(), Exit> {
    Err(Exit::usage("this command is not built yet"))
}
