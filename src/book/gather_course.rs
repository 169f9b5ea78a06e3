//! For the build script: lists the course's files, for the program to carry.
//!
//! The library is compiled again whenever the build script runs. So the script watches only what
//! can change the list, and only `main.rs` includes the files: editing a chapter compiles that alone.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Component, Path, PathBuf};

const CHAPTERS: &str = "book";
const SUMMARY: &str = "book/SUMMARY.md";
const FOLDERS: [&str; 4] = [CHAPTERS, "exercises", "languages", "locale"];

/// An expression for each file's path and contents.
pub(crate) fn code() -> String {
    let mut files = BTreeSet::from([PathBuf::from("book.toml")]);
    for folder in FOLDERS {
        add_folder(Path::new(folder), &mut files);
    }
    add_included(&mut files);

    let summary = fs::read_to_string(SUMMARY).expect("the course has a summary");
    let mut code = String::from("&[\n");
    for file in &files {
        let parts: Vec<_> = file.iter().map(|part| part.to_string_lossy()).collect();
        let name = parts.join("/");
        // A chapter cannot come or go without an edit of the summary.
        let chapter = name.strip_prefix("book/");
        if !chapter.is_some_and(|chapter| summary.contains(&format!("({chapter})"))) {
            watch(file);
        }
        let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {name:?})");
        code += &format!("({name:?}, include_bytes!({path})),\n");
    }
    code + "]\n"
}

fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", path.display());
}

fn add_folder(folder: &Path, files: &mut BTreeSet<PathBuf>) {
    let Ok(entries) = fs::read_dir(folder) else { return };
    // Cargo takes any edit inside a folder for a change to it.
    if folder != Path::new(CHAPTERS) {
        watch(folder);
    }
    // An exam that was set here holds its keys, and perhaps a class's marks.
    if folder.join("exam.json").exists() {
        return;
    }
    for entry in entries {
        let entry = entry.expect("a listed file");
        if is_local(&entry.file_name().to_string_lossy()) {
            continue;
        }
        if entry.path().is_dir() {
            add_folder(&entry.path(), files);
        } else {
            files.insert(entry.path());
        }
    }
}

/// Whether a file was left in a checkout by a build, a student or an editor.
fn is_local(name: &str) -> bool {
    let endings = ["semantics-engine.js", ".answer", ".answer.txt", ".orig", "~"];
    name.starts_with(['.', '#']) || endings.iter().any(|ending| name.ends_with(ending))
}

/// Adds what the chapters quote from elsewhere, such as our own source.
fn add_included(files: &mut BTreeSet<PathBuf>) {
    let mut waiting = Vec::from_iter(files.iter().cloned());
    while let Some(file) = waiting.pop() {
        if file.extension().is_none_or(|extension| extension != "md") {
            continue;
        }
        let text = fs::read_to_string(&file).expect("chapters are UTF-8");
        for directive in ["{{#include ", "{{#rustdoc_include "] {
            for rest in text.split(directive).skip(1) {
                let name = rest.trim_start().split([':', '}', ' ']).next().unwrap_or_default();
                if let Some(path) = within_package(&file.with_file_name("").join(name))
                    && path.is_file()
                    && files.insert(path.clone())
                {
                    waiting.push(path);
                }
            }
        }
    }
}

/// `book/../src/lib.rs` as `src/lib.rs`.
fn within_package(path: &Path) -> Option<PathBuf> {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match part {
            Component::Normal(name) => tidy.push(name),
            Component::CurDir => {}
            Component::ParentDir => tidy.pop().then_some(())?,
            Component::RootDir | Component::Prefix(_) => return None,
        }
    }
    Some(tidy)
}
