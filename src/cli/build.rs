//! `build`: the whole book, with the mdBook that is built in.

use std::path::{Path, PathBuf};

use mdbook_driver::MDBook;
use mdbook_driver::config::Config;
use mdbook_driver::errors::Error;

use super::output::{Exit, print};
use crate::book::{self, Report, SCRIPT, STYLESHEET};
use crate::files;
use crate::locale::{Catalogue, Locale};

/// Build a book; nothing else need be installed
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics build
  mdbook-semantics build notes -d public
  mdbook-semantics build --solutions -d teachers-edition")]
pub struct Args {
    /// The folder of book.toml
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// Where to put the result, in place of the book's build-dir
    #[arg(short, long = "dest-dir", value_name = "OUT")]
    dest_dir: Option<PathBuf>,
    /// Build the teacher's edition, with every exercise's worked solution
    #[arg(long)]
    solutions: bool,
}

pub fn run(args: Args) -> Result<(), Exit> {
    let level = tracing_subscriber::filter::LevelFilter::WARN;
    let log = tracing_subscriber::fmt().with_writer(std::io::stderr).with_max_level(level);
    log.without_time().with_target(false).with_ansi(false).init();

    let mut config = read_config(&args.dir)?;
    if let Some(out) = &args.dest_dir {
        config.build.build_dir = std::path::absolute(out).map_err(Exit::usage)?;
        check_disposable(out)?;
    }
    if args.solutions {
        config.set(format!("preprocessor.{}.solutions", book::NAME), true).map_err(fault)?;
    }
    let outputs = config.outputs::<serde_json::Value>().map_err(fault)?;
    for asset in
        [STYLESHEET, SCRIPT].iter().filter(|_| outputs.is_empty() || outputs.contains_key("html"))
    {
        let mut listed = asset.neighbours(&config);
        if !listed.iter().any(|path| asset.is(path)) {
            listed.push(asset.path.into());
            config.set(format!("output.html.{}", asset.key), listed).map_err(fault)?;
        }
    }
    let mut book = MDBook::load_with_config(&args.dir, config).map_err(fault)?;
    book.with_preprocessor(book::Semantics).build().map_err(fault)?;
    let out = book.build_dir_for("html");
    print(&format!("Built {}\n", out.strip_prefix(".").unwrap_or(&out).display()))
}

/// The configuration of the book in a folder.
pub fn read_config(root: &Path) -> Result<Config, Exit> {
    let path = root.join("book.toml");
    if !path.exists() {
        return Err(Exit::usage(format!(
            "there is no {}; name the book's folder, or make one with `init`",
            path.display()
        )));
    }
    let text = files::read(&path, files::DATA_BYTES).map_err(Exit::usage)?;
    let mut config: Config =
        text.parse().map_err(|error: Error| fault(error.context(path.display().to_string())))?;
    config.update_from_env().map_err(fault)?;
    Ok(config)
}

/// The catalogue of the book that holds `path`, or else of the current folder.
pub fn catalogue_around(path: Option<&Path>, locale: Option<Locale>) -> Result<Catalogue, Exit> {
    let path = Path::new(".").join(path.unwrap_or(Path::new("")));
    let path = std::path::absolute(path).map_err(Exit::usage)?;
    let Some(root) = path.ancestors().find(|folder| folder.join("book.toml").is_file()) else {
        return Ok(files::catalogue(locale.unwrap_or_default(), Path::new(""))?);
    };
    let language = read_config(root)?.book.language.and_then(|tag| tag.parse().ok());
    Ok(files::catalogue(locale.or(language).unwrap_or_default(), root)?)
}

/// mdBook empties the folder that it builds into.
fn check_disposable(out: &Path) -> Result<(), Exit> {
    let names = out.read_dir().into_iter().flatten().flatten().map(|entry| entry.file_name());
    let names: Vec<_> = names.collect();
    let built =
        |folder: &Path| folder.join(".nojekyll").exists() && !folder.join("book.toml").exists();
    if names.is_empty() || built(out) || built(&out.join("html")) {
        return Ok(());
    }
    let out = out.display();
    Err(Exit::usage(format!(
        "building would erase the files in {out}, which is not a built book; choose an empty or new folder"
    )))
}

fn fault(error: Error) -> Exit {
    Exit::fault(
        error
            .downcast_ref::<Report>()
            .map_or_else(|| format!("error: {error:#}"), Report::to_string),
    )
}
