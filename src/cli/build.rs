//! `build`: the whole book, with the mdBook that is built in.

use std::path::{Path, PathBuf};

use mdbook_driver::errors::Error;

use super::output::{Exit, say};
use crate::book::build::{self, Built, Failure, Options};
use crate::book::config::{self, BookToml};
use crate::files::{self, Report};
use crate::locale::{Catalogue, Locale, Message, message};

/// Build a book; nothing else need be installed
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics build
  mdbook-semantics build notes -d public
  mdbook-semantics build --solutions -d teachers-edition

It replaces and removes only the files that a build wrote.")]
pub(super) struct Args {
    /// The folder of book.toml
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// Where to put the result, in place of the book's build-dir
    #[arg(short, long = "dest-dir", value_name = "OUT")]
    dest_dir: Option<PathBuf>,
    /// Build the teacher's edition, with every exercise's worked solution
    #[arg(long)]
    solutions: bool,
    /// Replace files of yours that have the names of the book's, or the student edition
    #[arg(long)]
    overwrite: bool,
    #[arg(from_global)]
    locale: Option<Locale>,
}

pub(super) fn run(args: Args) -> Result<(), Exit> {
    show_mdbook_warnings();
    let mut toml = read_config(&args.dir)?;
    choose_locale(&mut toml, args.locale)?;
    let root = absolute(&args.dir)?;
    let destination = args.dest_dir.as_deref().map(absolute).transpose()?;
    let options = Options { destination, solutions: args.solutions, overwrite: args.overwrite };
    config::catalogue(&root, &toml)?.enter(|| {
        let Built { folder, notes } =
            build::build(&root, toml, &options).map_err(|failure| match failure {
                Failure::Faults(report) => Exit::from(report),
                Failure::Refused(message) => Exit::usage(message),
            })?;
        let folder = args.dir.join(folder);
        say(&message!(build_done, folder = folder.strip_prefix(".").unwrap_or(&folder)))?;
        notes.into_iter().try_for_each(|message| say(&message!(cli_note, message)))
    })
}

pub(super) fn show_mdbook_warnings() {
    let level = tracing_subscriber::filter::LevelFilter::WARN;
    let log = tracing_subscriber::fmt().with_writer(std::io::stderr).with_max_level(level);
    log.without_time().with_target(false).with_ansi(false).init();
}

/// The configuration of the book in a folder.
pub(super) fn read_config(root: &Path) -> Result<BookToml, Exit> {
    let path = &*root.join("book.toml");
    if !path.exists() {
        return Err(Exit::usage(message!(build_no_book, path)));
    }
    let text = files::read(path, files::DATA_BYTES).map_err(Exit::usage)?;
    Ok(parse_config(&text, path)?)
}

/// The text of the book.toml at `path`, under what the environment overrides.
pub(super) fn parse_config(text: &str, path: &Path) -> Result<BookToml, Report> {
    let mut toml: BookToml =
        text.parse().map_err(|error: Error| fault(error.context(path.display().to_string())))?;
    toml.update_from_env().map_err(fault)?;
    Ok(toml)
}

/// Lets `--locale` override the book's own.
pub(super) fn choose_locale(toml: &mut BookToml, locale: Option<Locale>) -> Result<(), Exit> {
    match locale {
        Some(locale) => {
            config::set(toml, "locale", locale.to_string()).map_err(|error| fault(error).into())
        }
        None => Ok(()),
    }
}

/// The catalogue of the book that holds `path`, or else of the current folder.
pub(super) fn catalogue_around(
    path: Option<&Path>,
    locale: Option<Locale>,
) -> Result<Catalogue, Exit> {
    let path = absolute(path.unwrap_or(Path::new("")))?;
    let Some(root) = path.ancestors().find(|folder| folder.join("book.toml").is_file()) else {
        return Ok(files::catalogue(locale.unwrap_or_default(), Path::new(""))?);
    };
    let mut toml = read_config(root)?;
    choose_locale(&mut toml, locale)?;
    Ok(config::catalogue(root, &toml)?)
}

pub(super) fn absolute(path: &Path) -> Result<PathBuf, Exit> {
    std::path::absolute(Path::new(".").join(path)).map_err(Exit::usage)
}

fn fault(error: Error) -> Report {
    Message::verbatim(format!("{error:#}")).into()
}
