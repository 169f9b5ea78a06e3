//! Exercise files and the answers beside them.

use std::path::{Component, Path, PathBuf};

use crate::exercise::{Exercise, Marking, Spec};
use crate::files;
use crate::source::Source;

/// Reads an exercise. The error is a diagnostic for a terminal.
pub fn load(path: &Path, shown: &Path) -> Result<Exercise, String> {
    let file = Source::new(
        &files::read(path, files::DATA_BYTES).map_err(|message| format!("error: {message}"))?,
    );
    let loaded = Spec::from_toml(&file)
        .and_then(|spec| Exercise::new(spec).map_err(|fault| Spec::locate(fault, &file)));
    loaded.map_err(|fault| fault.render(&file, Some(&shown.display().to_string()), true))
}

/// The answer file of the exercise at `path`. Some editors add `.txt` to a name without saying so.
pub fn answer_path(path: &Path) -> PathBuf {
    let (plain, suffixed) = (path.with_extension("answer"), path.with_extension("answer.txt"));
    if !plain.exists() && suffixed.exists() { suffixed } else { plain }
}

/// Marks the answer beside an exercise, whatever state that file is in.
pub fn mark_saved(exercise: &Exercise, path: &Path) -> Marking {
    let answer = answer_path(path);
    if !answer.exists() {
        return exercise.mark("");
    }
    // The feedback is published, so it must not hold the author's path.
    match files::read_or_cause(&answer, files::DATA_BYTES) {
        Ok(text) => exercise.mark(&text),
        Err(cause) => exercise.mark_unreadable(&cause.to_string()),
    }
}

/// The file of the exercise that a chapter calls `name`, unless the name leads out of the folder.
pub fn path_of(folder: &Path, name: &str) -> Option<PathBuf> {
    let stays_inside = !name.is_empty()
        && Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
    stays_inside.then(|| folder.join(format!("{name}.toml")))
}

/// Every exercise under a folder, in order. A folder called `exams` holds exams, not exercises.
pub fn find_all(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> = folder.read_dir().into_iter().flatten().flatten().collect();
    entries.sort_by_key(std::fs::DirEntry::file_name);
    let each = entries.into_iter().flat_map(|entry| {
        let (path, name) = (entry.path(), entry.file_name());
        match entry.file_type() {
            _ if name == "exams"
                || name == "book.toml"
                || name.as_encoded_bytes().starts_with(b".") =>
            {
                Vec::new()
            }
            Ok(kind) if kind.is_dir() => find_all(&path),
            _ => Vec::from_iter((path.extension() == Some("toml".as_ref())).then_some(path)),
        }
    });
    each.collect()
}

/// The name of the exercise at `path`, such as `scope/shadowing`.
pub fn name_of(folder: &Path, path: &Path) -> String {
    let relative = path.strip_prefix(folder).unwrap_or(path).with_extension("");
    relative.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
}
