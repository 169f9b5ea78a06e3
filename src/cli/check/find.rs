//! Which exercises a path stands for, and answers exported from a page.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::book::config::Config;
use crate::book::{self, exercises};
use crate::cli::build::read_config;
use crate::cli::output::Exit;
use crate::exercise::FORMAT;
use crate::files;
use crate::locale::{Message, message};

/// An exercise on disk.
pub(super) struct Located {
    /// As a chapter names it.
    pub name: String,
    pub path: PathBuf,
}

/// The exercises under a path, in the order of their book, and whether it names just one.
pub(super) fn exercises(path: Option<&Path>) -> Result<(Vec<Located>, bool), Exit> {
    let given = path.unwrap_or(Path::new(""));
    let absolute =
        |path: &Path| std::path::absolute(Path::new(".").join(path)).map_err(Exit::usage);
    let whole = absolute(given)?;
    let root = whole.ancestors().find(|folder| folder.join("book.toml").is_file());
    let (folder, order) = match root {
        Some(root) => {
            let book = read_config(root)?;
            let config = Config::new(root, &book)?;
            (config.exercises, book::exercise_order(root, book))
        }
        None => (
            whole
                .ancestors()
                .find(|folder| folder.ends_with("exercises"))
                .map_or(whole.join("exercises"), Path::to_owned),
            Vec::new(),
        ),
    };
    let here = absolute(Path::new(""))?;
    let nearby = folder.strip_prefix(&here).unwrap_or(&folder);
    // One exercise may be named by its file, by its answer file, or as a chapter names it.
    let as_exercise = |path: &Path| {
        if path.extension().is_some_and(|e| e == "toml") {
            path.to_owned()
        } else {
            path.with_extension("toml")
        }
    };
    let target = match given {
        _ if root == Some(&*whole)
            || (path.is_none() && folder.is_dir()) && !whole.starts_with(&folder) =>
        {
            nearby.to_owned()
        }
        _ if whole.is_dir() => Path::new(if path.is_none() { "." } else { "" }).join(given),
        _ => [as_exercise(given), as_exercise(&nearby.join(given)), nearby.join(given)]
            .into_iter()
            .find(|path| path.exists())
            .ok_or_else(|| Exit::usage(message!(check_no_such_exercise, path = given)))?,
    };
    let paths: Vec<PathBuf> =
        if target.is_file() { vec![target.clone()] } else { exercises::find_all(&target) };
    if paths.is_empty() {
        return Err(Exit::usage(message!(check_no_exercises, path = &*target)));
    }
    let outermost =
        absolute(if target.is_file() { target.parent().unwrap_or(&target) } else { &target })?;
    let base = if outermost.starts_with(&folder) { &folder } else { &outermost };
    let locate =
        |path: PathBuf| Ok(Located { name: exercises::name_of(base, &absolute(&path)?), path });
    let mut located = paths.into_iter().map(locate).collect::<Result<Vec<_>, Exit>>()?;
    located
        .sort_by_key(|one| order.iter().position(|name| *name == one.name).unwrap_or(usize::MAX));
    Ok((located, target.is_file()))
}

/// The answers in `{"format": 1, "answers": {"scope/shadowing": "38"}}`.
pub(super) fn exported(path: &Path) -> Result<BTreeMap<String, String>, Message> {
    let text = files::read(path, files::DATA_BYTES)?;
    let malformed =
        |error: serde_json::Error| message!(check_not_answers, path, cause = error.to_string());
    let mut file: serde_json::Value = serde_json::from_str(&text).map_err(malformed)?;
    match file.get("format").and_then(serde_json::Value::as_u64) {
        Some(format) if format == u64::from(FORMAT) => {
            serde_json::from_value(file["answers"].take()).map_err(malformed)
        }
        Some(format) => Err(message!(check_answers_later_format, path, format, known = FORMAT)),
        None => Err(message!(check_answers_no_format, path)),
    }
}
