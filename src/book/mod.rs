//! The mdBook preprocessor.

mod assets;
mod chapter;
pub mod config;
pub mod exercises;
mod markdown;
mod origin;
mod playground;
mod progress;
pub mod setup;

use std::path::Path;

use mdbook_preprocessor::book::{Book, BookItem};
use mdbook_preprocessor::errors::{Error, Result};
use mdbook_preprocessor::{Preprocessor, PreprocessorContext};

use crate::source::words;
use chapter::Page;
use config::Config;

pub use assets::{SCRIPT, STYLESHEET};

/// Our table in book.toml is `[preprocessor.semantics]`.
pub const NAME: &str = "semantics";

pub struct Semantics;

/// Every fault of one build, as a terminal shows them.
#[derive(Debug)]
pub struct Report(pub Vec<String>);

impl Preprocessor for Semantics {
    fn name(&self) -> &str {
        NAME
    }

    fn run(&self, context: &PreprocessorContext, book: Book) -> Result<Book> {
        process(context, book).map_err(Error::new)
    }
}

/// Replaces every block in the book by its figures.
pub fn process(context: &PreprocessorContext, mut book: Book) -> Result<Book, Report> {
    let config = Config::read(&context.root, &context.config).map_err(Report)?;
    let mut faults = Vec::from_iter(
        (context.renderer == "html")
            .then(|| assets::refresh(context, config.editable).err())
            .flatten()
            .map(|message| format!("error: {message}")),
    );
    let chapters: Vec<_> = book.chapters().collect();
    let render = |number: usize, progress: &[progress::Entry]| {
        Page { context, config: &config, chapter: chapters[number], number, progress }.render()
    };
    let mut pages: Vec<_> = (0..chapters.len()).map(|number| render(number, &[])).collect();
    let progress: Vec<_> =
        pages.iter_mut().flat_map(|page| std::mem::take(&mut page.exercises)).collect();
    let mut contents = Vec::new();
    for (number, page) in pages.into_iter().enumerate() {
        let page = if page.shows_progress { render(number, &progress) } else { page };
        faults.extend(page.faults);
        contents.push(page.content);
    }
    fill(&mut book.items, &mut contents.into_iter());
    // A file that two chapters include has its faults once.
    let mut seen = std::collections::HashSet::new();
    faults.retain(|fault| seen.insert(fault.clone()));
    if faults.is_empty() { Ok(book) } else { Err(Report(faults)) }
}

/// Gives each chapter its new content, in the order of [`Book::chapters`].
fn fill(items: &mut [BookItem], contents: &mut impl Iterator<Item = String>) {
    for item in items {
        if let BookItem::Chapter(chapter) = item {
            if !chapter.is_draft_chapter() {
                chapter.content = contents.next().unwrap_or_default();
            }
            fill(&mut chapter.sub_items, contents);
        }
    }
}

/// The names of a book's exercises as its chapters place them; none if the book cannot be read.
pub fn exercise_order(root: &Path, mut config: mdbook_driver::config::Config) -> Vec<String> {
    config.build.create_missing = false;
    let Ok(loaded) = mdbook_driver::MDBook::load_with_config(root, config) else {
        return Vec::new();
    };
    let found =
        loaded.book.chapters().flat_map(|chapter| markdown::find(&chapter.content, &loaded.config));
    let names = found.filter_map(|found| match found.what {
        markdown::What::Directive { name: "exercise", argument } => Some(argument.to_owned()),
        _ => None,
    });
    names.collect()
}

impl std::fmt::Display for Report {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(
            f,
            "{}\n\nerror: the book has {}",
            self.0.join("\n\n"),
            words::count(self.0.len(), "fault")
        )
    }
}

impl std::error::Error for Report {}
