//! `init --course`.

mod common;

use std::fs;

use common::{Scratch, files_under, repository};

#[test]
fn the_copy_has_every_file_and_builds_on_its_own() {
    let folder = Scratch::new();
    assert!(folder.cli(&["init", "mine", "--course"]).ok().contains("Wrote the course"));
    let copy = folder.path().join("mine");
    for extension in ["md", "toml", "sem", "css", "csv", "blaise", "png", "svg"] {
        for top in ["book", "exercises"] {
            for path in files_under(&repository().join(top), extension) {
                let name = path.strip_prefix(repository()).unwrap();
                let is_same = fs::read(copy.join(name)).ok() == fs::read(&path).ok();
                assert!(is_same, "{} differs; `touch build.rs` lists it again", name.display());
            }
        }
    }
    assert!(!folder.read("mine/.gitignore").lines().any(|line| line == "/book"));

    // It fails if any source that a chapter quotes is missing.
    let built = folder.cli(&["build", "mine"]);
    assert_eq!(built.code, 0, "{}", built.err);
    assert!(folder.read("mine/target/book/print.html").contains("language-rust"));
}

#[test]
fn it_overwrites_nothing() {
    let folder = Scratch::new();
    folder.write("book/preface.md", "Mine");
    let ran = folder.cli(&["init", ".", "--course"]);
    assert!(ran.code == 2 && ran.err.contains("preface.md already exists"), "{}", ran.err);
    assert_eq!(folder.read("book/preface.md"), "Mine");
    assert!(!folder.path().join("book.toml").exists());
}
