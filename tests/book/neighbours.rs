//! Living with mdBook's includes and directives, and with other plugins.

use std::fs;

use serde_json::json;

use crate::common::{self, Ran, Scratch};
use crate::{EXERCISE, Route, by_both_routes, content, preprocess};

by_both_routes!(
    a_program_included_in_a_quote_or_a_list_runs_whole,
    a_block_that_is_cut_short_is_a_fault,
    a_missing_include_is_a_fault,
    an_escaped_directive_is_text,
    a_playground_with_a_file_is_mdbooks,
    a_directive_works_in_html_and_warns_where_it_cannot,
    a_renamed_table_has_its_settings_read,
    assets_that_cannot_be_written_do_not_stop_a_build,
);

fn a_program_included_in_a_quote_or_a_list_runs_whole(route: Route) {
    let margins = [("> ", "> "), ("- ", "  "), ("1. > - ", "   >   "), (">", ">"), ("  ", "  ")];
    let blocks = margins.map(|(first, later)| {
        format!(
            "{first}```calcf expect=60\n{later}{{{{#include p.calcf}}}}\n{later}```\n\ntext\n\n"
        )
    });
    for ending in ["\n", "\r\n"] {
        let book = Scratch::book(&blocks.concat().replace('\n', ending));
        book.write(
            "src/p.calcf",
            "10\n\n* 2 *\n{{#include q.calcf:three}}\n".replace('\n', ending),
        );
        book.write(
            "src/q.calcf",
            "// ANCHOR: three\n(if 2\n> 1 then 3 else 4)\n// ANCHOR_END: three\n",
        );
        route.build(&book).ok();
        assert_eq!(book.read("book/page.html").matches("data-program=").count(), margins.len());
    }
    let book = Scratch::book(&blocks[0]);
    book.write("src/p.calcf", "10\n* * 2\n");
    let ran = route.build(&book);
    assert!(ran.code != 0 && ran.err.contains("src/p.calcf:2:"), "{}", ran.err);
}

fn a_block_that_is_cut_short_is_a_fault(route: Route) {
    for chapter in ["> ```calcf\n> 10\n* 2\n> ```\n", "> {{#include part.md}}\n"] {
        let book = Scratch::book(chapter);
        book.write("src/part.md", "```calcf\n10\n* 2\n```\n");
        let ran = route.build(&book);
        assert!(ran.code != 0 && ran.err.contains("cut short"), "{}", ran.err);
    }
    route.build(&Scratch::book("> ```calcf expect=2\n> 1 + 1\n\ntext\n")).ok();
}

fn a_missing_include_is_a_fault(route: Route) {
    for target in [
        "gone.calcf",
        "p.calcf:absent",
        "p.calcf:9:",
        "legacy.calcf",
        "nested.calcf",
        "cycle.calcf",
    ] {
        for opening in ["```calcf fails", "```calcf ignore", "```text"] {
            let book = Scratch::book(&format!("{opening}\n{{{{#include {target}}}}}\n```\n"));
            book.write("src/p.calcf", "1 +\n");
            book.write("src/legacy.calcf", b"1 // ol\xe1\n");
            book.write("src/nested.calcf", "1 +\n{{#include gone.calcf}}\n");
            book.write("src/cycle.calcf", "{{#include cycle.calcf}}\n");
            let ran = route.build(&book);
            let is_fault = route == Route::BuiltIn || opening != "```text";
            assert_eq!(ran.code != 0, is_fault, "{opening} {target}: {}", ran.err);
            assert_eq!(ran.err.contains("put a backslash"), is_fault, "{target}: {}", ran.err);
        }
    }
    let book = Scratch::book("```calcf fails\n{{#include p.calcf}}\n```\n");
    book.write("src/p.calcf", "1 +\n");
    book.write("book.toml", book.read("book.toml").replace("after =", "before ="));
    assert!(route.build(&book).err.contains("has not expanded"));
}

fn an_escaped_directive_is_text(route: Route) {
    let book = Scratch::book(
        "\\{{#exercise NAME}}\n\n- \\{{#progress}}\n\n{{#include part.md}}\n\n{{#exercise one}}\n\n\
         ```calcf\n1 // \\{{#include gone.calcf}}\n```\n",
    );
    book.write("src/part.md", "\\{{#playground}}\n\n\\{{#include gone.md}}\n");
    book.write("exercises/one.toml", EXERCISE);
    route.build(&book).ok();
    let page = book.read("book/page.html");
    for text in ["exercise NAME", "progress", "playground", "include gone.md"] {
        assert!(page.contains(&format!("{{{{#{text}}}}}")), "{text}");
    }
    assert_eq!(page.matches("data-spec=").count(), 1);
}

fn a_playground_with_a_file_is_mdbooks(route: Route) {
    let book = Scratch::book("\\{{#playground demo.rs}}\n\n{{#playground gone.rs}}\n");
    assert_eq!(route.build(&book).code, 0);
    assert!(!book.read("book/page.html").contains("sem-playground"));
}

fn a_directive_works_in_html_and_warns_where_it_cannot(route: Route) {
    let book = Scratch::book(
        "<details>\n<summary>Try it</summary>\n{{#exercise one}}\n</details>\n\n\
         <!--\n{{#exercise absent}}\n-->\n\n<div><pre>\n{{#exercise absent}}\n</pre></div>\n",
    );
    book.write("exercises/one.toml", EXERCISE);
    route.build(&book).ok();
    let page = book.read("book/page.html");
    assert!(
        page.split("Try it")
            .nth(1)
            .unwrap()
            .split("</details>")
            .next()
            .unwrap()
            .contains("data-spec=")
    );

    book.write("src/page.md", "Try {{#exercise one}} now.\n\n<div>\n```calcf\n1\n```\n</div>\n");
    let ran = route.build(&book);
    assert!(ran.err.contains("src/page.md:1:5: `{{#exercise one}}` is published as text"));
    ran.fails(0, "src/page.md:4:1: this block is inside HTML");
}

fn a_renamed_table_has_its_settings_read(route: Route) {
    let book = Scratch::book("{{#exercise one}}\n\n\\{{#progress}}\n");
    book.write("exercises/one.toml", EXERCISE);
    let table = "[preprocessor.sem]\ncommand = \"mdbook-semantics\"\nsolutions = true";
    book.write("book.toml", book.read("book.toml").replace("[preprocessor.semantics]", table));
    assert!(book.cli(&["install"]).ok().contains("already"));
    route.build(&book).ok();
    assert_eq!(book.read("book/page.html").matches("sem-solution").count(), 1);
    book.configure(Some("[preprocessor.sem]"), "shwo = 1");
    assert!(route.build(&book).err.contains("did you mean `show`?"));
}

/// A folder in a file's place cannot be written by anyone, whatever their privileges.
fn assets_that_cannot_be_written_do_not_stop_a_build(route: Route) {
    let book = Scratch::book("```calcf\n1 + 1\n```\n");
    assert!(book.read("src/semantics-engine.js").contains("semanticsEngine"));
    fs::remove_file(book.path().join("src/semantics-engine.js")).unwrap();
    if route == Route::Mdbook {
        fs::create_dir(book.path().join("src/semantics-engine.js")).unwrap();
        route.build(&book).fails(0, "will not run in the page");
        assert!(book.read("book/page.html").contains("sem-fixed"));
    } else {
        fs::remove_dir_all(book.path().join("semantics")).unwrap();
        book.write("semantics", "not a folder");
        route.build(&book).ok();
        assert!(book.has("book/semantics-engine.js") && book.has("book/semantics"));
    }
}

#[test]
fn xgettext_gets_the_source_of_a_block() {
    let chapter = "```calcf\n// the sum\n1 + 1\n```\n";
    assert_eq!(content(&preprocess(&Scratch::book(""), "xgettext", chapter)), chapter);
    assert_eq!(["xgettext", "epub"].map(|name| common::cli(&["supports", name]).code), [1, 0]);
}

#[test]
fn other_renderers_get_a_fence_that_html_does_not_swallow() {
    let written =
        content(&preprocess(&Scratch::book(""), "epub", "<div>\n{{#playground}}\n</div>\n"));
    assert!(written.starts_with("<div>\n\n```text\n") && written.ends_with("```\n\n</div>\n"));
}

#[test]
fn a_table_that_cannot_be_told_from_others_draws_a_warning() {
    let book = Scratch::new();
    let config = json!({"preprocessor": {"mine": {"command": "./wrapper.sh", "solutions": true}}});
    preprocess_nothing(&book, config).fails(0, "its settings are not read");
}

fn preprocess_nothing(book: &Scratch, config: serde_json::Value) -> Ran {
    let context = json!({"root": book.path(), "config": config, "renderer": "test", "mdbook_version": "0.5.4"});
    common::cli_in(book.path(), &[], &json!([context, {"items": []}]).to_string())
}

#[test]
fn a_missing_folder_is_made_for_serve_to_watch() {
    let book = Scratch::new();
    preprocess_nothing(&book, json!({"build": {"extra-watch-dirs": ["exercises", "other"]}})).ok();
    assert!(book.has("exercises") && !book.has("other"));
}

#[cfg(unix)]
#[test]
fn other_plugins_get_an_absolute_root() {
    let scratch = Scratch::new();
    scratch.cli(&["init", "notes"]).ok();
    scratch.write(
        "notes/spy.sh",
        "[ $# -gt 0 ] && exit 0\ncat > context.json\necho '{\"items\": []}'\n",
    );
    let toml = scratch.read("notes/book.toml") + "[preprocessor.spy]\ncommand = \"sh spy.sh\"\n";
    scratch.write("notes/book.toml", toml);
    assert_eq!(scratch.cli(&["build", "notes"]).ok(), "Built notes/book\n");
    let sent: serde_json::Value =
        serde_json::from_str(&scratch.read("notes/context.json")).unwrap();
    assert!(std::path::Path::new(sent[0]["root"].as_str().unwrap()).is_absolute());
}

#[test]
fn a_progress_list_links_to_its_own_chapter_without_naming_it() {
    let book = Scratch::book("");
    book.write("src/SUMMARY.md", "- [A](part/a.md)\n");
    book.write("src/part/a.md", "{{#progress}}\n\n{{#exercise one}}\n");
    book.write("exercises/one.toml", EXERCISE);
    book.cli(&["build"]).ok();
    for name in ["book/index.html", "book/print.html"] {
        assert!(book.read(name).contains("<a href=\"#sem-0-1\">"), "{name}");
    }
}
