//! mdBook's own renderers empty the folder that they write to, so they are given a temporary one.

use std::cell::RefCell;
use std::fmt;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use mdbook_core::utils::fs::copy_files_except_ext;
use mdbook_driver::errors::{Error, Result};
use mdbook_renderer::{RenderContext, Renderer};

use super::manifest::Edition;
use super::publish::Destination;
use crate::book::assets::{self, SCRIPT, STYLESHEET};
use crate::locale::{Message, message};

/// A renderer whose output reaches its folder only once it is whole.
pub(super) struct Staged {
    pub(super) renderer: Box<dyn Renderer>,
    pub(super) destination: Destination,
    pub(super) edition: Edition,
    pub(super) is_editable: bool,
    pub(super) overwrite: bool,
    /// What the author should know of the build.
    pub(super) notes: Rc<RefCell<Vec<Message>>>,
}

/// Why a book that has no fault was not written.
#[derive(Debug)]
pub(super) struct Refusal(pub(super) Message);

impl Renderer for Staged {
    fn name(&self) -> &str {
        self.renderer.name()
    }

    fn render(&self, context: &RenderContext) -> Result<()> {
        let temporary = tempfile::tempdir().map_err(|cause| {
            Refusal(message!(file_cannot_write_temporary, path = &*std::env::temp_dir(), cause))
        })?;
        let mut context = context.clone();
        context.destination = temporary.path().join("book");
        if self.name() == "html" {
            let spare = &temporary.path().join("source");
            self.notes.borrow_mut().extend(provide_assets(&mut context, spare, self.is_editable)?);
        }
        self.renderer.render(&context)?;
        let notes = self.destination.publish(&context.destination, self.edition, self.overwrite);
        self.notes.borrow_mut().extend(notes.map_err(Refusal)?);
        Ok(())
    }
}

/// Writes our assets, and gives what the author should know. Where the book's folder cannot be
/// written to, a copy of it under `spare` stands in.
pub(in crate::book) fn provide_assets(
    context: &mut RenderContext,
    spare: &Path,
    is_editable: bool,
) -> Result<Vec<Message>> {
    let refresh = |root: &Path| assets::refresh(root, &context.config, is_editable);
    let mut refreshed = refresh(&context.root);
    if !refreshed.failures.is_empty() {
        let root = copy_source(context, spare)?;
        refreshed = refresh(&root);
        context.root = root;
    }
    match refreshed.failures.pop() {
        Some(failure) => Err(Error::new(Refusal(failure))),
        None => Ok(refreshed.notes),
    }
}

/// Copies all that the HTML renderer reads but for our assets, and gives the copy's root.
fn copy_source(context: &RenderContext, spare: &Path) -> Result<PathBuf> {
    // The whole path is kept, so that a `..` in book.toml stays under `spare`.
    let parts = context.root.components().filter(|part| matches!(part, Component::Normal(_)));
    let root = spare.join(PathBuf::from_iter(parts));
    let html = context.config.html_config().unwrap_or_default();
    let built = context.root.join(&context.config.build.build_dir);
    std::fs::create_dir_all(&root)?;
    for folder in [&*context.config.book.src, html.theme.as_deref().unwrap_or(Path::new("theme"))] {
        if folder.is_relative() && context.root.join(folder).is_dir() {
            let (from, to) = (context.root.join(folder), root.join(folder));
            std::fs::create_dir_all(&to)?;
            copy_files_except_ext(&from, &to, true, Some(&built), &[])?;
        }
    }
    for file in html.additional_css.iter().chain(&html.additional_js) {
        if file.is_relative() && !STYLESHEET.is(file) && !SCRIPT.is(file) {
            let contents = std::fs::read(context.root.join(file))
                .map_err(|cause| Refusal(message!(file_cannot_read, path = &**file, cause)))?;
            crate::files::write(&root.join(file), contents).map_err(Refusal)?;
        }
    }
    Ok(root)
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Refusal {}
