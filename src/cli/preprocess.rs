//! With no command: the preprocessor, as mdBook calls it.

use std::io::{IsTerminal, Read};

use clap::CommandFactory;

use super::output::{Exit, print};
use crate::book;

pub fn run() -> Result<(), Exit> {
    if std::io::stdin().is_terminal() {
        super::output::warn(&super::Cli::command().render_help().ansi().to_string());
        return Err(Exit::usage("name a command"));
    }
    let mut input = Vec::new();
    std::io::stdin()
        .read_to_end(&mut input)
        .map_err(|error| Exit::usage(format!("cannot read standard input: {error}")))?;
    let (context, book) =
        serde_json::from_slice(&input).map_err(|error| Exit::usage(misfit(&input, &error)))?;
    let book = book::process(&context, book).map_err(|report| Exit::fault(report.to_string()))?;
    print(&serde_json::to_string(&book).map_err(Exit::usage)?)
}

fn misfit(input: &[u8], error: &serde_json::Error) -> String {
    let value: serde_json::Value = serde_json::from_slice(input).unwrap_or_default();
    match value[0]["mdbook_version"].as_str().filter(|version| !version.starts_with("0.5.")) {
        Some(version) => format!(
            "mdbook-semantics needs mdBook 0.5, and this is mdBook {version}; \
             upgrade with `cargo install mdbook`, or use `mdbook-semantics build`"
        ),
        None => format!(
            "standard input is not a book from mdBook 0.5 ({error}); see `mdbook-semantics --help`"
        ),
    }
}
