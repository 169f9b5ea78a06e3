//! Moving a finished book into its folder. Only what a build wrote there is replaced or removed.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use mdbook_driver::MDBook;

use super::earlier::EarlierBuild;
use super::manifest::{Edition, MANIFEST, Manifest};
use super::paths::files_under;
use crate::files;
use crate::locale::{Message, Prose, message};

/// Only its presence means anything, so the author's own serves as well as mdBook's.
const NO_JEKYLL: &str = ".nojekyll";

/// The most files that a refusal names.
const NAMED: usize = 5;

/// A folder that a book is built into.
pub(super) struct Destination {
    folder: PathBuf,
    /// What earlier builds wrote there.
    written: Manifest,
}

impl Destination {
    pub(super) fn open(folder: &Path, book: &MDBook) -> Self {
        let written = Manifest::read(folder).unwrap_or_else(|| recognise(folder, book));
        Destination { folder: folder.to_owned(), written }
    }

    pub(super) fn edition(&self) -> Option<Edition> {
        self.written.edition
    }

    /// Makes the folder hold the book in `staged`, and gives what the author should know. If
    /// something of the author's is in the way, and is not to be overwritten, nothing changes.
    pub(super) fn publish(
        &self,
        staged: &Path,
        edition: Edition,
        overwrite: bool,
    ) -> Result<Vec<Message>, Message> {
        let listed = files_under(staged);
        let listed = listed.map_err(|cause| message!(file_cannot_read, path = staged, cause))?;
        let wanted: BTreeSet<_> = listed.into_iter().filter(|file| file != MANIFEST).collect();
        let (outdated, notes) = self.outdated(&wanted);

        let lowercase = |file: &PathBuf| file.to_string_lossy().to_lowercase();
        let leaving: BTreeSet<_> = outdated.iter().map(lowercase).collect();

        let mut manifest = Manifest::new(Some(edition));
        let (mut changed, mut obstacles) = (Vec::new(), BTreeSet::new());
        for file in &wanted {
            manifest.add(staged, file);
            // Where case is ignored, the file that is there may be an outdated one, and about to go.
            if leaving.contains(&lowercase(file)) || !self.already_has(file, staged) {
                obstacles.extend(self.obstacle(file, &outdated));
                changed.push(file);
            }
        }
        if self.folder.join(MANIFEST).is_symlink() {
            obstacles.insert(MANIFEST.into());
        }
        self.check(&obstacles, overwrite)?;

        for file in &obstacles {
            self.remove(file)?;
        }
        self.written.clone().merged(&manifest).write(&self.folder)?;
        for file in &outdated {
            self.remove(file)?;
        }
        for file in changed {
            copy(&staged.join(file), &self.folder.join(file))?;
        }
        manifest.write(&self.folder)?;
        Ok(notes)
    }

    /// Removes what a build wrote, from a folder that the book has moved out of.
    pub(super) fn vacate(&self) -> Result<Vec<Message>, Message> {
        let (outdated, notes) = self.outdated(&BTreeSet::new());
        for file in &outdated {
            self.remove(file)?;
        }
        if Manifest::read(&self.folder).is_some() {
            self.remove(Path::new(MANIFEST))?;
        }
        Ok(notes)
    }

    /// What an earlier build wrote and this one does not. Of those, an edited file stays, with a note.
    fn outdated(&self, wanted: &BTreeSet<PathBuf>) -> (BTreeSet<PathBuf>, Vec<Message>) {
        let (mut outdated, mut notes) = (BTreeSet::new(), Vec::new());
        for file in self.written.files().filter(|file| !wanted.contains(file)) {
            let path = self.folder.join(&file);
            let mut parts = file.ancestors().filter(|part| part.file_name().is_some());
            if !path.is_file() || parts.any(|part| self.folder.join(part).is_symlink()) {
                continue;
            }
            if self.written.vouches_for(&path) {
                outdated.insert(file);
            } else {
                notes.push(message!(build_kept_edited, path = &*path));
            }
        }
        (outdated, notes)
    }

    fn already_has(&self, file: &Path, staged: &Path) -> bool {
        let path = self.folder.join(file);
        let is_same = |mut new: fs::File| files::holds(&path, &mut new);
        path.is_file()
            && (file == NO_JEKYLL || fs::File::open(staged.join(file)).is_ok_and(is_same))
    }

    /// What is in the way of writing `file`, and was not written by a build.
    fn obstacle(&self, file: &Path, outdated: &BTreeSet<PathBuf>) -> Option<PathBuf> {
        let mut reached = PathBuf::new();
        for part in file {
            reached.push(part);
            let path = self.folder.join(&reached);
            let kind = path.symlink_metadata().ok()?.file_type();
            let is_free = if reached != file {
                if kind.is_dir() {
                    continue;
                }
                outdated.contains(&reached)
            } else if kind.is_dir() {
                files_under(&path).is_ok_and(|inside| {
                    !inside.is_empty()
                        && inside.iter().all(|one| outdated.contains(&file.join(one)))
                })
            } else {
                kind.is_file() && self.written.vouches_for(&path)
            };
            return (!is_free).then_some(reached);
        }
        None
    }

    fn check(&self, obstacles: &BTreeSet<PathBuf>, overwrite: bool) -> Result<(), Message> {
        for path in obstacles.iter().map(|file| self.folder.join(file)) {
            if path.is_dir() && !path.is_symlink() {
                return Err(message!(build_folder_in_the_way, path = &*path));
            }
        }
        if obstacles.is_empty() || overwrite {
            return Ok(());
        }
        let named = obstacles.iter().take(NAMED).map(|file| Prose::plain(file.display()));
        let (count, folder, files) = (obstacles.len(), &*self.folder, Prose::all_of(named));
        Err(message!(build_would_overwrite, count, folder, files, is_cut = count > NAMED))
    }

    /// Removes a file or a link, and the folders that this leaves empty.
    fn remove(&self, file: &Path) -> Result<(), Message> {
        let path = &*self.folder.join(file);
        fs::remove_file(path).map_err(|cause| message!(file_cannot_remove, path, cause))?;
        for inner in file.ancestors().skip(1).filter(|inner| inner.file_name().is_some()) {
            if fs::remove_dir(self.folder.join(inner)).is_err() {
                break;
            }
        }
        Ok(())
    }
}

/// The manifest that an earlier build would have left.
fn recognise(folder: &Path, book: &MDBook) -> Manifest {
    let source = &book.source_dir();
    let not_found = book.config.html_config().unwrap_or_default().get_404_output_file();
    let find = |folder: &Path| EarlierBuild::find(folder, Path::new(&not_found));
    let mut manifest = Manifest::new(None);
    let mut files = Vec::new();
    if let Some(earlier) = find(folder) {
        manifest.edition = earlier.edition();
        files = earlier.files();
        let sources = files_under(source).unwrap_or_default().into_iter();
        files.extend(sources.filter(|file| earlier.copied(file, &source.join(file))));
    } else if folder.ends_with("markdown")
        && let Some(earlier) = find(&folder.with_file_name("html"))
    {
        files = earlier.chapters_in(folder);
    }
    for file in files {
        manifest.add(folder, &file);
    }
    manifest
}

fn copy(from: &Path, to: &Path) -> Result<(), Message> {
    let unreadable = |cause| message!(file_cannot_read, path = from, cause);
    let mut file = fs::File::open(from).map_err(unreadable)?;
    files::write_from(to, &mut file)?;
    // A script in the source folder stays one. A read-only file would stop the next build on Windows.
    let permissions = file.metadata().map_err(unreadable)?.permissions();
    if !permissions.readonly() {
        let _ = fs::set_permissions(to, permissions);
    }
    Ok(())
}
