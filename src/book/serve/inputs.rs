//! The files that a book is made from.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use mdbook_driver::MDBook;

use crate::book::assets::{ENGINE_FILE, SCRIPT, STYLESHEET};
use crate::book::config::{self, BookToml};
use crate::book::includes::Expansion;
use crate::files::TRANSLATIONS;

const LANGUAGES: &str = "languages";

pub(super) struct Inputs {
    root: PathBuf,
    /// Files and folders, which need not exist yet.
    named: BTreeSet<PathBuf>,
    build_folder: PathBuf,
    pub(super) exercises: PathBuf,
}

impl Inputs {
    pub(super) fn of(root: &Path, toml: &BookToml) -> Self {
        let mut named: Vec<PathBuf> =
            ["book.toml", "theme", LANGUAGES, TRANSLATIONS].map(PathBuf::from).into();
        named.push(toml.book.src.clone());
        named.extend(toml.build.extra_watch_dirs.iter().cloned());
        let setting = |key: &str| toml.get::<PathBuf>(key).ok().flatten();
        named.extend(setting("output.html.theme"));
        for asset in [STYLESHEET, SCRIPT] {
            named.extend(asset.neighbours(toml).into_iter().map(PathBuf::from));
        }
        let mut exercises = PathBuf::from("exercises");
        for table in config::tables(toml) {
            exercises = setting(&format!("preprocessor.{table}.exercises")).unwrap_or(exercises);
            if let Some(folder) = setting(&format!("preprocessor.{table}.{LANGUAGES}")) {
                named.extend([toml.book.src.join(&folder), folder]);
            }
        }
        named.push(exercises.clone());
        named.extend(included(root, toml));
        Inputs {
            root: root.to_owned(),
            named: named.iter().map(|path| root.join(path)).collect(),
            build_folder: root.join(&toml.build.build_dir),
            exercises: root.join(exercises),
        }
    }

    /// The files as they stand, but for those that a build writes.
    pub(super) fn files(&self) -> BTreeSet<PathBuf> {
        let is_catalogue =
            |path: &PathBuf| path.extension().is_some_and(|it| it.eq_ignore_ascii_case("ftl"));
        let mut waiting = Vec::from_iter(self.named.iter().cloned());
        waiting.extend(entries(&self.root).filter(is_catalogue));
        let (mut files, mut folders) = (BTreeSet::new(), BTreeSet::new());
        while let Some(path) = waiting.pop() {
            if !path.is_dir() {
                if !path.ends_with(ENGINE_FILE) && !STYLESHEET.is(&path) && !SCRIPT.is(&path) {
                    files.insert(path);
                }
            // A link may lead back to a folder that holds it.
            } else if path != self.build_folder && folders.insert(path.canonicalize().ok()) {
                waiting.extend(entries(&path));
            }
        }
        files
    }
}

/// What a folder holds, but for hidden files and editors' backups.
fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let all = folder.read_dir().into_iter().flatten().flatten();
    let visible = all.filter(|entry| {
        let name = entry.file_name();
        let name = name.to_string_lossy();
        !name.starts_with(['.', '#']) && !name.ends_with('~')
    });
    visible.map(|entry| entry.path())
}

/// The files that the chapters include or try to, wherever they are.
fn included(root: &Path, toml: &BookToml) -> Vec<PathBuf> {
    let mut toml = toml.clone();
    toml.build.create_missing = false;
    let Ok(loaded) = MDBook::load_with_config(root, toml) else { return Vec::new() };
    let mut paths = Vec::new();
    for chapter in loaded.book.chapters() {
        paths.extend(Expansion::of_chapter(root, &loaded.config, chapter).sought);
    }
    paths
}
