//! Building a book with the mdBook that is built in, and losing nothing of the author's.

mod earlier;
mod manifest;
mod paths;
mod publish;
mod renderer;

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use mdbook_driver::MDBook;
use mdbook_driver::builtin_renderers::MarkdownRenderer;
use mdbook_driver::errors::Error;
use mdbook_html::HtmlHandlebars;
use mdbook_renderer::Renderer;

use super::assets::{SCRIPT, STYLESHEET};
use super::config::{self, BookToml, Config};
use super::preprocessor::{BuiltIn, concluded};
use crate::files::Report;
use crate::locale::{Message, message};
use manifest::Edition;
pub(super) use paths::files_under;
use paths::resolved;
use publish::Destination;
pub(super) use renderer::provide_assets;
use renderer::{Refusal, Staged};

/// What the command asks for besides book.toml.
pub(crate) struct Options {
    /// An absolute path, in place of the book's `build-dir`.
    pub(crate) destination: Option<PathBuf>,
    pub(crate) solutions: bool,
    /// Whether to replace the author's files, or the student edition, where they are in the way.
    pub(crate) overwrite: bool,
}

pub(crate) struct Built {
    /// The folder of the HTML edition, from the book's own unless it is absolute.
    pub(crate) folder: PathBuf,
    pub(crate) notes: Vec<Message>,
}

pub(crate) enum Failure {
    Faults(Report),
    /// The book may be sound, but cannot go where it was asked to.
    Refused(Message),
}

/// Builds the book in the folder `root`, which is absolute since other plugins run elsewhere.
pub(crate) fn build(root: &Path, mut toml: BookToml, options: &Options) -> Result<Built, Failure> {
    let usual = resolved(&root.join(&toml.build.build_dir));
    configure(&mut toml, options)?;
    let config = Config::new(root, &toml).map_err(|report| Failure::Faults(concluded(report)))?;
    let renderers = own_renderers(&toml)?;
    let mut book = MDBook::load_with_config(root, toml)?;
    for table in config::tables(&book.config) {
        book.with_preprocessor(BuiltIn { table, memory: None });
    }

    let notes = Rc::new(RefCell::new(Vec::new()));
    let source = resolved(&book.source_dir());
    // With several outputs each has a folder of its own, inside the one that a single output has.
    let top = resolved(&root.join(&book.config.build.build_dir));
    let is_divided = resolved(&book.build_dir_for("html")) != top;
    let undivided = is_divided.then(|| Destination::open(&top, &book));
    let (mut afterwards, mut is_replacing_students) = (Vec::new(), false);
    for folder in ["html", "markdown"].map(|name| top.join(name)) {
        if !is_divided
            && !config.solutions
            && Destination::open(&folder, &book).edition() == Some(Edition::Teacher)
        {
            afterwards.push(message!(build_solutions_left, folder = &*folder));
        }
    }
    for renderer in renderers {
        let folder = resolved(&book.build_dir_for(renderer.name()));
        if source.starts_with(&folder) || resolved(root).starts_with(&folder) {
            return Err(Failure::Refused(message!(build_over_source, folder = &*folder)));
        }
        let destination = Destination::open(&folder, &book);
        let holds_students = [Some(&destination), undivided.as_ref()]
            .into_iter()
            .flatten()
            .any(|earlier| earlier.edition() == Some(Edition::Student));
        is_replacing_students |= holds_students && config.solutions;
        if options.solutions && !options.overwrite {
            if holds_students {
                return Err(Failure::Refused(message!(build_over_students, folder = &*folder)));
            }
            if folder.starts_with(&source) && !folder.starts_with(&usual) {
                return Err(Failure::Refused(message!(
                    build_solutions_in_source,
                    folder = &*folder
                )));
            }
        }
        book.with_renderer(Staged {
            renderer,
            destination,
            edition: if config.solutions { Edition::Teacher } else { Edition::Student },
            is_editable: config.editable,
            overwrite: options.overwrite,
            notes: Rc::clone(&notes),
        });
    }
    book.build()?;

    let mut notes = notes.take();
    notes.extend(afterwards);
    if let Some(undivided) = undivided {
        notes.extend(undivided.vacate().map_err(Failure::Refused)?);
    }
    if is_replacing_students && !options.solutions {
        notes.push(message!(build_replaced_students, folder = &*top));
    }
    let folder = book.build_dir_for("html");
    if options.solutions && resolved(&folder).starts_with(&usual) {
        notes.push(message!(build_solutions_in_usual_folder));
    }
    let inside =
        folder.strip_prefix(root).ok().filter(|_| book.config.build.build_dir.is_relative());
    Ok(Built { folder: inside.unwrap_or(&folder).to_owned(), notes })
}

/// Applies the options, and lists our assets in a book that was never set up.
pub(super) fn configure(toml: &mut BookToml, options: &Options) -> Result<(), Error> {
    if let Some(destination) = &options.destination {
        toml.build.build_dir = destination.clone();
    }
    if options.solutions {
        config::set(toml, "solutions", true)?;
    }
    if own_renderers(toml)?.iter().any(|renderer| renderer.name() == "html") {
        for asset in [STYLESHEET, SCRIPT] {
            let mut listed = asset.neighbours(toml);
            if !listed.iter().any(|path| asset.is(path)) {
                listed.push(asset.path.into());
                toml.set(format!("output.html.{}", asset.key), listed)?;
            }
        }
    }
    Ok(())
}

/// The book's renderers that are part of mdBook. Any other is a program that keeps its own folder.
fn own_renderers(toml: &BookToml) -> Result<Vec<Box<dyn Renderer>>, Error> {
    let outputs = toml.outputs::<serde_json::Value>()?;
    let mut renderers: Vec<Box<dyn Renderer>> = Vec::new();
    if outputs.is_empty() || outputs.contains_key("html") {
        renderers.push(Box::new(HtmlHandlebars::new()));
    }
    if outputs.contains_key("markdown") {
        renderers.push(Box::new(MarkdownRenderer::new()));
    }
    Ok(renderers)
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error.downcast::<Report>().map_err(Error::downcast::<Refusal>) {
            Ok(report) => Failure::Faults(report),
            Err(Ok(Refusal(message))) => Failure::Refused(message),
            Err(Err(other)) => Failure::Faults(Message::verbatim(format!("{other:#}")).into()),
        }
    }
}
