//! Questions about paths and folders.

use std::io;
use std::path::{Component, Path, PathBuf};

/// Whether a path leads to something inside the folder that it is joined to.
pub(super) fn stays_inside(path: &Path) -> bool {
    path.file_name().is_some() && path.components().all(|part| matches!(part, Component::Normal(_)))
}

/// All that is under a folder and is not one, in order. Links are listed, and not followed.
pub(in crate::book) fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let (mut files, mut waiting) = (Vec::new(), vec![PathBuf::new()]);
    while let Some(inner) = waiting.pop() {
        for entry in folder.join(&inner).read_dir()? {
            let entry = entry?;
            let list = if entry.file_type()?.is_dir() { &mut waiting } else { &mut files };
            list.push(inner.join(entry.file_name()));
        }
    }
    files.sort();
    Ok(files)
}

/// An absolute path with no link and no `..` in it, whether or not it exists yet.
pub(super) fn resolved(absolute: &Path) -> PathBuf {
    let mut resolved = PathBuf::new();
    for part in absolute.components() {
        if part == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(part);
            resolved = resolved.canonicalize().unwrap_or(resolved);
        }
    }
    resolved
}
