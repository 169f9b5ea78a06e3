//! `build` replaces and removes only what a build wrote.

use std::fs;

use crate::common::Scratch;
use crate::{EXERCISE, Route};

const MANIFEST: &str = ".semantics-build.json";
const BY_HAND: &str = "written by hand";

/// A book with an exercise, a second chapter in a folder, and a picture.
fn book() -> Scratch {
    let book = Scratch::book("# Page\n\n![](picture.svg)\n\n{{#exercise one}}\n");
    book.write("src/SUMMARY.md", "- [Page](page.md)\n- [Old](part/old.md)\n");
    book.write("src/part/old.md", "# Old\n");
    book.write("src/picture.svg", "first");
    book.write("exercises/one.toml", EXERCISE);
    book
}

fn indexes(book: &Scratch, folder: &str) -> usize {
    let names = book.path().join(folder).read_dir().unwrap().map(|one| one.unwrap().file_name());
    names.filter(|name| name.to_string_lossy().starts_with("searchindex")).count()
}

/// Adds the author's files to a built folder, changes the book, and builds it again.
#[track_caller]
fn assert_rebuilds_around_the_author(book: &Scratch, folder: &str, call: &[&str]) {
    let page = book.read(&format!("{folder}/page.html"));
    let own = [".git/HEAD", "CNAME", "css/own.css", "book-20240101.js", "part/notes/week.txt"];
    for name in own {
        book.write(&format!("{folder}/{name}"), BY_HAND);
    }
    book.write(&format!("{folder}/cv.html"), &page);
    book.write("src/SUMMARY.md", "- [Page](page.md)\n");
    book.write("src/page.md", "# Changed\n\n![](picture.svg)\n");
    book.write("src/picture.svg", "second");
    book.cli(call).ok();
    for name in own {
        assert_eq!(book.read(&format!("{folder}/{name}")), BY_HAND);
    }
    assert_eq!(book.read(&format!("{folder}/cv.html")), page);
    assert!(book.read(&format!("{folder}/page.html")).contains("Changed"));
    assert_eq!(book.read(&format!("{folder}/picture.svg")), "second");
    assert!(!book.has(&format!("{folder}/part/old.html")));
    assert_eq!(indexes(book, folder), 1);
}

#[test]
fn the_authors_files_stay_and_outdated_pages_go() {
    for (folder, call) in [("book", &["build"][..]), ("site", &["build", "-d", "site"])] {
        for has_manifest in [true, false] {
            let book = book();
            book.write("src/lost.md", "# Lost\n");
            book.configure(Some("[output.html]"), "input-404 = \"lost.md\"");
            book.cli(call).ok();
            if !has_manifest {
                fs::remove_file(book.path().join(folder).join(MANIFEST)).unwrap();
            }
            assert_rebuilds_around_the_author(&book, folder, call);
        }
    }
}

#[test]
#[ignore = "needs mdbook"]
fn a_folder_that_mdbook_built_is_taken_over() {
    let book = book();
    Route::Mdbook.build(&book).ok();
    assert_rebuilds_around_the_author(&book, "book", &["build"]);
}

#[test]
fn a_site_that_was_never_built_keeps_its_files() {
    let book = book();
    book.write("site/.nojekyll", BY_HAND);
    book.write("site/cv.html", BY_HAND);
    for _ in 0..2 {
        book.cli(&["build", "-d", "site"]).ok();
        assert_eq!([book.read("site/.nojekyll"), book.read("site/cv.html")], [BY_HAND; 2]);
    }
}

#[test]
fn a_file_in_the_way_stops_the_build_before_anything_changes() {
    for has_manifest in [true, false] {
        let book = book();
        book.cli(&["build"]).ok();
        if !has_manifest {
            fs::remove_file(book.path().join("book").join(MANIFEST)).unwrap();
        }
        let print = book.read("book/print.html");
        book.write("book/index.html", BY_HAND);
        book.write("book/notes.txt", BY_HAND);
        book.write("src/notes.txt", "from the source");
        book.write("src/page.md", "# Changed\n");
        book.cli(&["build"]).fails(2, "index.html and notes.txt");
        assert_eq!([book.read("book/index.html"), book.read("book/notes.txt")], [BY_HAND; 2]);
        assert_eq!(book.read("book/print.html"), print);
        book.cli(&["build", "--overwrite"]).ok();
        assert!(book.read("book/index.html").contains("Changed"));
    }
}

#[test]
fn an_edited_page_is_the_authors_but_one_with_other_line_endings_is_not() {
    let book = book();
    book.cli(&["build"]).ok();
    let edited = book.read("book/part/old.html") + BY_HAND;
    book.write("book/part/old.html", &edited);
    book.cli(&["build"]).fails(2, "old.html");
    book.write("book/page.html", book.read("book/page.html").replace('\n', "\r\n"));
    book.write("src/SUMMARY.md", "- [Page](page.md)\n");
    assert!(book.cli(&["build"]).ok().contains("old.html is not part of the book"));
    assert_eq!(book.read("book/part/old.html"), edited);
}

#[test]
fn a_failed_build_leaves_the_last_one_whole() {
    let book = book();
    book.cli(&["build"]).ok();
    let page = book.read("book/page.html");
    book.configure(Some("[output.html]"), "theme = \"absent\"");
    book.cli(&["build"]).fails(1, "theme dir");
    assert_eq!(book.read("book/page.html"), page);
}

#[test]
fn each_renderer_keeps_the_authors_files() {
    for has_manifests in [true, false] {
        let book = book();
        book.configure(None, "[output.markdown]");
        book.cli(&["build"]).ok();
        for folder in ["book/html", "book/markdown"].iter().filter(|_| !has_manifests) {
            fs::remove_file(book.path().join(folder).join(MANIFEST)).unwrap();
        }
        book.write("book/markdown/own.md", BY_HAND);
        assert_rebuilds_around_the_author(&book, "book/html", &["build"]);
        assert_eq!(book.read("book/markdown/own.md"), BY_HAND);
        assert!(!book.has("book/markdown/part"));
    }
}

#[test]
fn a_file_and_a_folder_may_take_each_others_place() {
    let book = book();
    book.write("src/data", "file");
    book.cli(&["build"]).ok();
    fs::remove_file(book.path().join("src/data")).unwrap();
    book.write("src/data/inner.txt", "inner");
    book.cli(&["build"]).ok();
    fs::remove_dir_all(book.path().join("src/data")).unwrap();
    book.write("src/data", "file again");
    book.write("book/data/own.txt", BY_HAND);
    book.cli(&["build", "--overwrite"]).fails(2, "is a folder");
    fs::remove_file(book.path().join("book/data/own.txt")).unwrap();
    book.cli(&["build"]).ok();
    assert_eq!(book.read("book/data"), "file again");
}

#[cfg(unix)]
#[test]
fn nothing_is_written_or_removed_through_a_link() {
    let book = book();
    let link = |target: &str, name: &str| {
        std::os::unix::fs::symlink(book.path().join(target), book.path().join(name)).unwrap();
    };
    book.cli(&["build"]).ok();
    fs::rename(book.path().join("book/part"), book.path().join("archive")).unwrap();
    link("archive", "book/part");
    let archived = book.read("archive/old.html");
    book.write("src/part/old.md", "# Changed\n");
    book.cli(&["build"]).fails(2, "part");

    book.write("src/SUMMARY.md", "- [Page](page.md)\n");
    book.write("own.html", BY_HAND);
    fs::remove_file(book.path().join("book/index.html")).unwrap();
    link("own.html", "book/index.html");
    book.cli(&["build", "--overwrite"]).ok();
    assert_eq!([book.read("archive/old.html"), book.read("own.html")], [archived, BY_HAND.into()]);

    link("book", "shortcut");
    book.cli(&["build", "-d", "shortcut"]).ok();
    link("src", "sources");
    book.cli(&["build", "-d", "sources"]).fails(2, "own sources");
}

#[test]
fn a_manifest_cannot_name_a_file_outside_its_folder() {
    let book = book();
    book.cli(&["build"]).ok();
    let name = format!("book/{MANIFEST}");
    book.write(&name, book.read(&name).replace("\"picture.svg\"", "\"../src/picture.svg\""));
    book.cli(&["build"]).ok();
    assert_eq!(book.read("src/picture.svg"), "first");
}

#[test]
fn the_sources_are_never_built_over() {
    for folder in [".", "src", "src/.."] {
        let book = book();
        book.configure(Some("[build]"), &format!("build-dir = \"{folder}\""));
        book.cli(&["build", "--overwrite"]).fails(2, "own sources");
        assert_eq!(book.read("src/picture.svg"), "first");
    }
}

#[test]
fn a_file_with_the_name_of_an_asset_is_set_aside() {
    let book = book();
    book.write("semantics/semantics.css", BY_HAND);
    assert!(book.cli(&["build"]).ok().contains("semantics.css.orig"));
    assert_eq!(book.read("semantics/semantics.css.orig"), BY_HAND);
}

#[test]
fn solutions_do_not_replace_the_student_edition() {
    let has_solution = |book: &Scratch| book.read("book/page.html").contains("sem-solution");
    for has_manifest in [true, false] {
        let book = book();
        book.cli(&["build"]).ok();
        if !has_manifest {
            fs::remove_file(book.path().join("book").join(MANIFEST)).unwrap();
        }
        book.cli(&["build", "--solutions"]).fails(2, "student edition");
        book.cli(&["build", "--solutions", "-d", "book"]).fails(2, "student edition");
        book.cli(&["build", "--solutions", "-d", "src/key"]).fails(2, "source folder");
        assert!(!has_solution(&book));
    }
    let book = book();
    for _ in 0..2 {
        assert!(book.cli(&["build", "--solutions"]).ok().contains("teacher's edition"));
        assert!(has_solution(&book));
    }
    book.cli(&["build"]).ok();
    assert!(!has_solution(&book) && indexes(&book, "book") == 1);
}

#[test]
fn an_edited_asset_is_set_aside() {
    let book = book();
    book.cli(&["build"]).ok();
    let written = book.read("semantics/semantics.css");
    book.write("semantics/semantics.css", written.replace('\n', "\r\n"));
    assert!(!book.cli(&["build"]).ok().contains(".orig"));
    book.write("semantics/semantics.css", format!("{written}\n.mine {{ color: red }}\n"));
    assert!(book.cli(&["build"]).ok().contains("semantics.css.orig"));
    assert!(book.read("semantics/semantics.css.orig").contains(".mine"));
}

#[test]
fn the_teachers_edition_neither_comes_nor_stays_unnoticed() {
    let book = book();
    book.cli(&["build"]).ok();
    let settings = book.read("book.toml");
    book.configure(Some("[preprocessor.semantics]"), "solutions = true");
    assert!(book.cli(&["build"]).ok().contains("has replaced the student edition"));
    book.write("book/CNAME", BY_HAND);
    book.write("book.toml", format!("{settings}\n[output.markdown]\n"));
    book.cli(&["build"]).ok();
    assert!(book.has("book/html/page.html") && book.has("book/CNAME"));
    assert!(!book.has("book/page.html") && !book.has("book/print.html"));
    book.cli(&["build", "--solutions", "--overwrite"]).ok();
    book.write("book.toml", settings);
    assert!(book.cli(&["build"]).ok().contains("still holds the teacher's edition"));
}
