//! `serve`: what it shows after each kind of edit, and what it keeps to itself.

mod common;
#[path = "common/served.rs"]
mod served;

use common::Scratch;
use served::{Served, eventually};

const PANEL: &str = r#"<details class="sem-build-fault""#;

fn block(program: &str) -> String {
    format!("```calcf with=static\n{program}\n```\n")
}

fn exercise(title: &str) -> String {
    format!("kind = 'predict'\nlanguage = 'calcf'\ntitle = '{title}'\nprogram = '1 + 1'\n")
}

/// A book of three chapters, so that one is few enough for a draft.
fn book(chapter: &str) -> Scratch {
    let book = Scratch::book(chapter);
    book.write("src/SUMMARY.md", "- [Page](page.md)\n- [Other](more/índice.md)\n- [All](all.md)\n");
    book.write("src/more/índice.md", "# Other\n\nUntouched words\n");
    book.write("src/all.md", "{{#progress}}\n");
    book
}

#[test]
fn a_saved_chapter_reloads_its_page_and_then_reaches_the_whole_book() {
    let book = book(&block("1000 + 234"));
    let served = Served::start(book.path());
    let first = served.showing("/page.html", "1234");
    let other = served.showing("/more/%C3%ADndice.html", "Untouched words");

    book.write("src/page.md", block("4000 + 321") + "\nZebras\n");
    let second = served.reload("/page.html", &first);
    assert!(second.body.contains("4321") && served.get("/").body.contains("4321"));
    served.showing("/print.html", "4321");
    served.showing("/searchindex.js", "Zebras");
    // The draft was the page that the whole book has, so nothing is loaded twice or needlessly.
    assert_eq!(served.get("/page.html").version(), second.version());
    assert_eq!(served.get("/more/%C3%ADndice.html").version(), other.version());
    eventually("the update", || served.terminal().contains("Updated src").then_some(()));
}

#[test]
fn everything_that_the_book_is_made_from_is_watched() {
    let book = book("{{#include ../elsewhere/part.txt}}\n\n{{#exercise one}}\n");
    book.write("elsewhere/part.txt", "First part");
    book.write("exercises/one.toml", exercise("First title"));
    let served = Served::start(book.path());
    served.showing("/page.html", "First part");

    book.write("elsewhere/part.txt", "Later part");
    served.showing("/page.html", "Later part");
    book.write("exercises/one.toml", exercise("Later title"));
    served.showing("/page.html", "Later title");
    served.showing("/all.html", "Later title");
    book.write("exercises/one.answer", "2");
    served.showing("/all.html", "1 of 1");
    book.write("locale/en.ftl", "progress_whole_book = Everything at once\n");
    served.showing("/all.html", "Everything at once");
    book.write("book.toml", book.read("book.toml").replace("Test", "Renamed"));
    served.showing("/page.html", "Renamed");

    let before = served.get("/page.html");
    book.write("src/picture.svg", "<svg/>");
    served.reload("/page.html", &before);
    assert!(served.showing("/picture.svg", "<svg/>").head.contains("image/svg+xml"));
    book.write("src/SUMMARY.md", "- [Page](page.md)\n- [Brand new](new.md)\n");
    served.showing("/new.html", "<h1 id=\"brand-new\"");
    eventually("a page go", || (served.get("/all.html").status == 404).then_some(()));
}

#[test]
fn a_fault_is_shown_in_both_places_and_the_server_carries_on() {
    let book = book(&block("1 + <b>"));
    let served = Served::start(book.path());
    let broken = served.get("/page.html");
    assert!(broken.status == 500 && broken.body.contains("1 + &lt;b&gt;"), "{}", broken.body);
    assert!(served.terminal().contains("page.md:2:5") && !broken.body.contains('\x1b'));

    book.write("src/page.md", block("1000 + 234"));
    assert!(!served.showing("/page.html", "1234").body.contains(PANEL));

    let config = book.read("book.toml");
    for (file, faulty, said) in [
        ("src/page.md", "{{#include ../missing.txt}}".to_owned(), "missing.txt"),
        ("book.toml", "[book".to_owned(), "TOML parse error"),
        ("book.toml", config.clone() + "theme = 'nowhere'\n", "nowhere"),
    ] {
        let sound = book.read(file);
        book.write(file, faulty);
        let page = served.showing("/page.html", said).body;
        assert!(page.contains(PANEL) && page.contains("1234"), "{said}");
        eventually(said, || served.terminal().contains(said).then_some(()));
        book.write(file, sound);
        eventually("it mended", || (!served.get("/page.html").body.contains(PANEL)).then_some(()));
    }

    book.write("src/page.md", "{{#include ../late.txt}}");
    served.showing("/page.html", PANEL);
    book.write("late.txt", "Here at last");
    served.showing("/page.html", "Here at last");
}

#[test]
fn it_serves_the_book_alone_and_writes_over_nothing() {
    let book = book("{{#exercise one}}\n");
    book.write("exercises/one.toml", exercise("Title"));
    book.write("book/page.html", "The author's own");
    book.write("src/folder/index.html", "A page of the author's");
    let served = Served::start(book.path());
    for target in [
        "/../book.toml",
        "/%2e%2e/exercises/one.toml",
        "/..%5cbook.toml",
        "/exercises/one.toml",
        "/page.md",
        &format!("/{}", book.path().join("book.toml").display()),
    ] {
        assert_eq!(served.get(target).status, 404, "{target}");
    }
    assert!(served.get("/folder").head.contains("Location: /folder/"));
    assert_eq!(served.send("GET / HTTP/1.1\r\nHost: book.example\r\n\r\n").status, 403);
    assert_eq!(served.send("GET / HTTP/1.1\r\nHost: localhost:1\r\n\r\n").status, 200);
    assert_eq!(served.send("PUT /page.html HTTP/1.1\r\n\r\n").status, 405);
    assert_eq!(served.send("hello\r\n").status, 400);
    assert!(served.send("HEAD / HTTP/1.1\r\n\r\n").body.is_empty());
    assert_eq!(book.read("book/page.html"), "The author's own");

    let second = book.cli(&["serve", "-p", &served.port.to_string()]);
    assert!(second.code == 2 && second.err.contains("another port"), "{}", second.err);
    assert_eq!(Scratch::new().cli(&["serve", "-p", "0"]).code, 2);
}

#[test]
fn only_a_changed_chapter_is_rendered_again() {
    // Its warning is given each time that a chapter is rendered.
    let book = book("Text before {{#progress}}\n");
    std::fs::remove_file(book.path().join("src/semantics-engine.js")).unwrap();
    let served = Served::start(book.path());
    for words in ["Second draft", "Third draft"] {
        book.write("src/more/índice.md", words);
        served.showing("/print.html", words);
    }
    assert_eq!(served.terminal().matches("page.md:1:").count(), 1, "{}", served.terminal());
}

#[cfg(unix)]
#[test]
fn open_gives_the_browser_the_address() {
    use std::os::unix::fs::PermissionsExt;

    let book = book("Words");
    book.write("browser", "#!/bin/sh\necho \"$1\" > opened\n");
    let browser = book.path().join("browser");
    std::fs::set_permissions(&browser, std::fs::Permissions::from_mode(0o755)).unwrap();
    let served = Served::start_with(book.path(), |command| {
        command.args(["--open", "--locale", "pt"]).env("BROWSER", &browser);
    });
    let address = Some(format!("http://127.0.0.1:{}/\n", served.port));
    let opened = || std::fs::read_to_string(book.path().join("opened")).ok();
    eventually("the browser", || (opened() == address).then_some(()));
    assert!(served.terminal().contains("O livro está disponível"));
}

#[test]
fn a_saved_language_runs_the_blocks_of_every_chapter_again() {
    let book = book("```tally with=lexical\n1000 + 234\n```\n");
    let definition = include_str!("languages/tally.sem");
    book.write("src/languages/tally.sem", definition);
    let served = Served::start(book.path());
    assert!(served.get("/page.html").body.contains("1234"), "{}", served.terminal());
    book.write("src/languages/tally.sem", definition.replace("k = i1 + i2", "k = i1 * i2"));
    served.showing("/page.html", "234000");
}
