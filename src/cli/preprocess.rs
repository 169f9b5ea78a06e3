//! With no command: the preprocessor, as mdBook calls it.

use std::io::{IsTerminal, Read};

use mdbook_preprocessor::PreprocessorContext;

use super::build::choose_locale;
use super::output::{Exit, print, warn};
use crate::book::preprocessor::{self, Host};
use crate::locale::{Locale, Message, message};

/// `help` is for a person who has typed the program's name alone.
pub(super) fn run(locale: Option<Locale>, help: impl FnOnce() -> String) -> Result<(), Exit> {
    if std::io::stdin().is_terminal() {
        warn(&help());
        return Err(Exit::usage(message!(cli_name_a_command)));
    }
    let mut input = Vec::new();
    std::io::stdin()
        .read_to_end(&mut input)
        .map_err(|cause| Exit::usage(message!(file_cannot_read_standard_input, cause)))?;
    let (mut context, book): (PreprocessorContext, _) =
        serde_json::from_slice(&input).map_err(|error| Exit::usage(misfit(&input, &error)))?;
    choose_locale(&mut context.config, locale)?;
    let book = preprocessor::process(&context, book, Host::Mdbook)?;
    print(&serde_json::to_string(&book).map_err(Exit::usage)?)
}

/// mdBook passes over a preprocessor that fails here.
pub(super) fn supports(renderer: &str) -> Result<(), Exit> {
    if preprocessor::supports(renderer) { Ok(()) } else { Err(Exit::silent_fault()) }
}

fn misfit(input: &[u8], error: &serde_json::Error) -> Message {
    let value: serde_json::Value = serde_json::from_slice(input).unwrap_or_default();
    match value[0]["mdbook_version"].as_str().filter(|version| !version.starts_with("0.5.")) {
        Some(version) => message!(cli_old_mdbook, version),
        None => message!(cli_not_a_book, cause = error.to_string()),
    }
}
