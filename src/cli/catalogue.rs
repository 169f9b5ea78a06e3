//! `catalogue`: the messages, for a teacher to change or translate.

use super::output::{Exit, print};
use crate::locale::{self, Catalogue};

/// Print every message in Fluent, as the start of a translation or a source of ids to override
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics catalogue > locale/fr.ftl
  mdbook-semantics catalogue --locale pt | grep -i verificar")]
pub(super) struct Args {}

pub(super) fn run(Args {}: Args) -> Result<(), Exit> {
    print(&locale::merged(&Catalogue::current().locale().shipped()))
}
