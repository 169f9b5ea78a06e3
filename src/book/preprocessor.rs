//! The whole book: every block is replaced by its figures, and every fault is gathered.

use std::io::Write;
use std::path::Path;
use std::sync::Arc;

use mdbook_preprocessor::book::{Book, BookItem, Chapter};
use mdbook_preprocessor::errors::{Error, Result};
use mdbook_preprocessor::{Preprocessor, PreprocessorContext};
use rayon::prelude::*;

use super::chapter::{Page, Rendered, Surroundings};
use super::config::Config;
use super::memory::Memory;
use super::{assets, config};
use crate::files::{self, Report};
use crate::locale::{Catalogue, Message, message};
use crate::source::limits::STACK_BYTES;

/// What runs the preprocessor.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Host {
    Mdbook,
    /// Our `build`, which sees to the assets itself, and fails on any missing include.
    BuiltIn,
}

/// The preprocessor for our `build`. It takes the place of the command of a table in book.toml.
pub(super) struct BuiltIn {
    pub(super) table: String,
    /// What earlier builds rendered, if the book is being served.
    pub(super) memory: Option<Arc<Memory>>,
}

impl Preprocessor for BuiltIn {
    fn name(&self) -> &str {
        &self.table
    }

    fn run(&self, context: &PreprocessorContext, book: Book) -> Result<Book> {
        process_remembering(context, book, Host::BuiltIn, self.memory.as_deref())
            .map_err(Error::new)
    }
}

/// `xgettext` gathers the author's text for translators, and so must see the source of a block.
pub(crate) fn supports(renderer: &str) -> bool {
    renderer != "xgettext"
}

/// Replaces every block in the book by its figures, in the book's language.
pub(crate) fn process(
    context: &PreprocessorContext,
    book: Book,
    host: Host,
) -> Result<Book, Report> {
    process_remembering(context, book, host, None)
}

fn process_remembering(
    context: &PreprocessorContext,
    book: Book,
    host: Host,
    memory: Option<&Memory>,
) -> Result<Book, Report> {
    if !supports(&context.renderer) {
        return Ok(book);
    }
    let catalogue = config::catalogue(&context.root, &context.config).map_err(concluded)?;
    catalogue.enter(|| replace_blocks(context, book, host, memory).map_err(concluded))
}

/// A report that ends in the number of its faults.
pub(super) fn concluded(mut report: Report) -> Report {
    report.add_message(&message!(book_faults, count = report.len()));
    report
}

fn replace_blocks(
    context: &PreprocessorContext,
    mut book: Book,
    host: Host,
    memory: Option<&Memory>,
) -> Result<Book, Report> {
    let mut config = Config::new(&context.root, &context.config)?;
    config.warnings().into_iter().for_each(warn);
    let mut report = check_translations(context);
    if host == Host::Mdbook {
        if config::is_table_unknown(&context.config) {
            warn(message!(book_table_unknown));
        }
        make_watched_folders(context, &config);
        if context.renderer == "html" {
            config.editable &= refresh_assets(context, config.editable);
        }
    }
    let surroundings = Surroundings {
        root: &context.root,
        toml: &context.config,
        config: &config,
        is_html: context.renderer == "html",
        is_strict: host == Host::BuiltIn,
    };
    let mut contents = Vec::new();
    for page in render_all(&surroundings, &Vec::from_iter(book.chapters()), memory) {
        for warning in page.warnings {
            warn(warning);
        }
        report.merge(page.faults);
        contents.push(page.content);
    }
    fill(&mut book.items, &mut contents.into_iter());
    report.or(book)
}

fn render_all(
    book: &Surroundings,
    chapters: &[&Chapter],
    memory: Option<&Memory>,
) -> Vec<Rendered> {
    let catalogue = Catalogue::current();
    let first = |number: usize| {
        let page = Page { book, chapter: chapters[number], number, progress: &[] };
        catalogue.enter(|| memory.map_or_else(|| page.render(), |memory| memory.render(&page)))
    };
    let mut pages: Vec<_> = match rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build() {
        // One chapter to a job, since a few take most of the time.
        Ok(pool) => pool
            .install(|| (0..chapters.len()).into_par_iter().with_max_len(1).map(first).collect()),
        Err(_) => (0..chapters.len()).map(first).collect(),
    };
    let progress: Vec<_> =
        pages.iter_mut().flat_map(|page| std::mem::take(&mut page.exercises)).collect();
    for (number, page) in pages.iter_mut().enumerate() {
        if page.shows_progress {
            *page = Page { book, chapter: chapters[number], number, progress: &progress }.render();
        }
    }
    pages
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

/// mdBook publishes all of the source folder, so a catalogue there is a mistake.
fn check_translations(context: &PreprocessorContext) -> Report {
    let (source, mut report) = (&context.config.book.src, Report::default());
    let is_read = context.root.join(source) == context.root;
    for name in files::translations(Catalogue::current().locale(), &context.root.join(source)) {
        let path = &*source.join(name);
        if is_read {
            report.add_message(&message!(book_catalogue_published, path));
        } else {
            warn(message!(book_catalogue_misplaced, path));
        }
    }
    report
}

/// `mdbook serve` stops if a folder that it is to watch is not there, and git keeps no empty one.
fn make_watched_folders(context: &PreprocessorContext, config: &Config) {
    for listed in &context.config.build.extra_watch_dirs {
        let folder = context.root.join(listed);
        if folder == config.exercises || folder == context.root.join(files::TRANSLATIONS) {
            // A source that cannot be written to still builds.
            let _ = std::fs::create_dir_all(folder);
        }
    }
}

/// Tells whether the assets are as new as the program. A stale engine could contradict the book.
fn refresh_assets(context: &PreprocessorContext, is_editable: bool) -> bool {
    for asset in [assets::STYLESHEET, assets::SCRIPT] {
        if !asset.neighbours(&context.config).iter().any(|path| asset.is(path)) {
            warn(message!(book_asset_not_listed, key = asset.key, path = Path::new(asset.path)));
        }
    }
    let refreshed = assets::refresh(&context.root, &context.config, is_editable);
    let is_fresh = refreshed.failures.is_empty();
    for warning in refreshed.notes.into_iter().chain(refreshed.failures) {
        warn(warning);
    }
    if !is_fresh {
        warn(message!(book_assets_stale));
    }
    is_fresh
}

fn warn(message: Message) {
    let _ = writeln!(std::io::stderr(), "{}", message!(cli_warning, message));
}
