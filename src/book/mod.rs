//! The mdBook preprocessor.

mod assets;
mod chapter;
pub mod config;
mod markdown;
mod origin;
pub mod setup;

use mdbook_preprocessor::book::Book;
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
    let is_html = context.renderer == "html";
    let mut faults = Vec::new();
    if is_html {
        faults.extend(assets::refresh(context).err());
    }
    let mut contents = Vec::new();
    for (number, chapter) in book.chapters().enumerate() {
        let page = Page { context, config: &config, chapter, number, is_html };
        contents.push((chapter.path.clone(), page.render(&mut faults)));
    }
    // Chapters are read parents first, but changed children first.
    book.for_each_chapter_mut(|chapter| {
        if let Some(index) = contents.iter().position(|(path, _)| *path == chapter.path) {
            chapter.content = contents.remove(index).1;
        }
    });
    // A file that two chapters include has its faults once.
    let mut seen = std::collections::HashSet::new();
    faults.retain(|fault| seen.insert(fault.clone()));
    if faults.is_empty() { Ok(book) } else { Err(Report(faults)) }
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
