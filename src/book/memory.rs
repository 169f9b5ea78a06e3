//! Rendered chapters, kept from one build to the next while a book is being served.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::chapter::{Page, Rendered};
use super::includes::Expansion;
use super::progress;

/// Each chapter by its place in the book.
#[derive(Default)]
pub(super) struct Memory(Mutex<HashMap<usize, Remembered>>);

struct Remembered {
    /// Of all the text that it was made from.
    digest: u64,
    content: String,
    exercises: Vec<progress::Entry>,
    shows_progress: bool,
}

impl Memory {
    /// Renders a chapter, unless it is as it was. Its warnings are then not repeated.
    pub(super) fn render(&self, page: &Page) -> Rendered {
        let chapter = page.chapter;
        // The text that we receive does not show which directives were escaped. The files do.
        let written = Expansion::of_chapter(page.book.root, page.book.toml, chapter).files;
        let written = Vec::from_iter(written.iter().map(|(_, source)| source.text()));
        let section = chapter.number.as_ref().map(ToString::to_string);
        let digest = digest((&chapter.content, written, &chapter.name, &chapter.path, section));
        if let Some(known) = self.lock().get(&page.number).filter(|known| known.digest == digest) {
            let mut rendered = Rendered::default();
            rendered.content.clone_from(&known.content);
            rendered.exercises.clone_from(&known.exercises);
            rendered.shows_progress = known.shows_progress;
            return rendered;
        }
        let rendered = page.render();
        if rendered.faults.len() == 0 {
            let remembered = Remembered {
                digest,
                content: rendered.content.clone(),
                exercises: rendered.exercises.clone(),
                shows_progress: rendered.shows_progress,
            };
            self.lock().insert(page.number, remembered);
        }
        rendered
    }

    /// Forgets the chapters that may depend on files which have changed. A file of an unknown kind,
    /// such as a language or a catalogue, may bear on them all.
    pub(super) fn forget(&self, changed: &[PathBuf], exercises: &Path) {
        let mut chapters = self.lock();
        for path in changed {
            let extension = path.extension().and_then(|extension| extension.to_str());
            match extension {
                Some("md") => {}
                Some("toml" | "answer")
                    if path.starts_with(exercises) && !path.ends_with("book.toml") =>
                {
                    let name = path.file_stem();
                    let is_it =
                        |entry: &progress::Entry| Path::new(&entry.name).file_name() == name;
                    chapters.retain(|_, chapter| !chapter.exercises.iter().any(is_it));
                }
                _ => chapters.clear(),
            }
        }
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<usize, Remembered>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A number by which to tell whether a value has changed.
pub(super) fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
