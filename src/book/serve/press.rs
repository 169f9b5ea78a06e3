//! From a book's sources to its files in memory.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use mdbook_driver::MDBook;
use mdbook_driver::errors::Error;
use mdbook_html::HtmlHandlebars;
use mdbook_preprocessor::book::Chapter;
use mdbook_renderer::{RenderContext, Renderer};

use super::site::{Edition, File, Files};
use crate::book::assets;
use crate::book::build::{self, Failure, Options};
use crate::book::config::{self, BookToml};
use crate::book::memory::{Memory, digest};
use crate::book::preprocessor::BuiltIn;
use crate::files::Report;
use crate::locale::{Message, message};

const INDEX: &str = "index.html";

/// A larger file of the source folder, such as a video, is served from there.
const HELD_BYTES: u64 = 8 << 20;

/// Builds one book again and again.
pub(super) struct Press<'a> {
    root: &'a Path,
    options: Options,
    memory: Arc<Memory>,
    /// The digest of each chapter in the last revision.
    published: BTreeMap<PathBuf, u64>,
}

/// A book whose blocks have run.
pub(super) struct Revised {
    pub(super) context: RenderContext,
    /// The files of the chapters that differ from the last revision's, from the book's folder.
    pub(super) chapters: Vec<PathBuf>,
    /// Their pages, unless the whole book would take hardly longer.
    pub(super) draft: Files,
    pub(super) notes: Vec<Message>,
}

impl<'a> Press<'a> {
    pub(super) fn new(root: &'a Path, solutions: bool) -> Self {
        let options = Options { destination: None, solutions, overwrite: false };
        Press { root, options, memory: Arc::default(), published: BTreeMap::new() }
    }

    /// Must hear of every change, whether or not the book can then be revised.
    pub(super) fn forget(&self, changed: &[PathBuf], exercises: &Path) {
        self.memory.forget(changed, exercises);
    }

    /// `changed` lists the files that have changed since the last call, if there was one.
    pub(super) fn revise(
        &mut self,
        toml: BookToml,
        changed: Option<&[PathBuf]>,
    ) -> Result<Revised, Report> {
        let context = guarded(|| self.preprocess(toml, changed))?;
        let mut published = BTreeMap::new();
        let (mut paths, mut chapters) = (BTreeSet::new(), Vec::new());
        for chapter in context.book.chapters() {
            let Some(path) = &chapter.path else { continue };
            let digest = digest((&chapter.content, context.chapter_titles.get(path)));
            if self.published.get(path) != Some(&digest) {
                let source = chapter.source_path.as_ref().unwrap_or(path);
                chapters.push(context.config.book.src.join(source));
                paths.insert(path.clone());
            }
            published.insert(path.clone(), digest);
        }
        let is_few = !paths.is_empty() && paths.len() * 2 <= published.len();
        self.published = published;

        // What cannot be written here is provided when the pages are made.
        let notes = assets::refresh(self.root, &context.config, is_editable(&context)).notes;
        // What stops a draft will stop the whole book too, and be reported then.
        let draft = if is_few { draft(&context, &paths).unwrap_or_default() } else { Files::new() };
        Ok(Revised { context, chapters, draft, notes })
    }

    fn preprocess(
        &self,
        mut toml: BookToml,
        changed: Option<&[PathBuf]>,
    ) -> Result<RenderContext, Failure> {
        // With names that do not depend on contents, a draft's pages fit the rest of the book.
        toml.set("output.html.hash-files", false)?;
        toml.set("output.html.site-url", "/")?;
        // A chapter may be missing for a moment while an editor saves it.
        toml.build.create_missing &=
            changed.is_none_or(|paths| paths.iter().any(|path| path.ends_with("SUMMARY.md")));
        build::configure(&mut toml, &self.options)?;

        let mut book = MDBook::load_with_config(self.root, toml)?;
        for table in config::tables(&book.config) {
            book.with_preprocessor(BuiltIn { table, memory: Some(Arc::clone(&self.memory)) });
        }
        let (chapters, preprocessed) = book.preprocess_book(&HtmlHandlebars::new())?;
        let mut context = RenderContext::new(self.root, chapters, book.config, PathBuf::new());
        context.chapter_titles = preprocessed.chapter_titles.into_inner();
        Ok(context)
    }
}

/// The pages of some chapters. The others are left empty, and only keep their places.
fn draft(context: &RenderContext, wanted: &BTreeSet<PathBuf>) -> Result<Files, Report> {
    let is_wanted = |chapter: &Chapter| chapter.path.as_ref().is_some_and(|it| wanted.contains(it));
    let mut pages = Vec::from_iter(wanted.iter().map(|path| path.with_extension("html")));
    // index.html is a copy of the first chapter, unless a chapter has that name.
    let is_index = |chapter: &&Chapter| chapter.path.as_deref() == Some(Path::new("index.md"));
    let index = context.book.chapters().find(is_index).or(context.book.chapters().next());
    if index.is_some_and(is_wanted) {
        pages.push(INDEX.into());
    }
    let mut context = context.clone();
    context.book.for_each_chapter_mut(|chapter| {
        if !is_wanted(chapter) {
            chapter.content.clear();
        }
    });
    render(context, |_| Ok(pages))
}

pub(super) fn whole(context: RenderContext) -> Result<Edition, Report> {
    let not_found = context.config.html_config().unwrap_or_default().get_404_output_file();
    Ok(Edition::new(render(context, build::files_under)?, not_found))
}

/// Has mdBook write into a temporary folder, and reads the files that `choose` names there.
fn render(
    mut context: RenderContext,
    choose: impl FnOnce(&Path) -> std::io::Result<Vec<PathBuf>>,
) -> Result<Files, Report> {
    guarded(|| {
        let temporary = tempfile::tempdir().map_err(|cause| {
            let path = &*std::env::temp_dir();
            Failure::Refused(message!(file_cannot_write_temporary, path, cause))
        })?;
        let (source, folder) = (context.source_dir(), temporary.path().join("book"));
        context.destination = folder.clone();
        let is_editable = is_editable(&context);
        build::provide_assets(&mut context, &temporary.path().join("source"), is_editable)?;
        HtmlHandlebars::new().render(&context)?;

        let mut files = Files::new();
        for name in choose(&folder).map_err(Error::new)? {
            let (path, original) = (folder.join(&name), source.join(&name));
            let length = fs::metadata(&path).map_err(Error::new)?.len();
            let file = match fs::metadata(&original) {
                Ok(found) if length > HELD_BYTES && found.len() == length => {
                    File::on_disk(original, &found)
                }
                Ok(_) | Err(_) => File::held(fs::read(&path).map_err(Error::new)?),
            };
            let parts = Vec::from_iter(name.iter().map(|part| part.to_string_lossy()));
            files.insert(parts.join("/"), file);
        }
        Ok(files)
    })
}

/// Only this setting is read, since a whole `Config` reads the book's languages too.
fn is_editable(context: &RenderContext) -> bool {
    let setting = |table| context.config.get(&format!("preprocessor.{table}.editable"));
    !config::tables(&context.config).into_iter().any(|it| matches!(setting(it), Ok(Some(false))))
}

/// Nothing that goes wrong in a build, in mdBook or in a theme, is to end the server.
fn guarded<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Report> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(done)) => Ok(done),
        Ok(Err(Failure::Faults(report))) => Err(report),
        Ok(Err(Failure::Refused(message))) => Err(message.into()),
        Err(_) => Err(message!(serve_build_crashed).into()),
    }
}
