//! The preprocessor, and the commands that set up and build a book.

mod common;
#[path = "book/folders.rs"]
mod folders;
#[path = "book/neighbours.rs"]
mod neighbours;
#[path = "book/translating.rs"]
mod translating;

use common::{Ran, Scratch, cli_in};
use serde_json::json;

/// An exercise whose answer is 12.
const EXERCISE: &str = r#"kind = "predict"
language = "calcf"
with = "static"
program = "decl k = 3 in decl f = fun n -> n * k in decl k = 5 in f(4)"
"#;

/// What builds a book.
#[derive(Clone, Copy, PartialEq)]
enum Route {
    BuiltIn,
    Mdbook,
}

impl Route {
    fn build(self, book: &Scratch) -> Ran {
        match self {
            Route::BuiltIn => book.cli(&["build"]),
            Route::Mdbook => {
                let mut mdbook = common::outside("mdbook");
                mdbook.arg("build").env("MDBOOK_LOG", "warn").current_dir(book.path());
                mdbook.output().expect("mdbook").into()
            }
        }
    }
}

/// Makes two tests of each function that takes a [`Route`].
macro_rules! by_both_routes {
    ($($test:ident),* $(,)?) => {
        mod built_in {
            $(#[test] fn $test() { super::$test(crate::Route::BuiltIn) })*
        }

        mod stock_mdbook {
            $(#[test] #[ignore = "needs mdbook"] fn $test() { super::$test(crate::Route::Mdbook) })*
        }
    };
}
use by_both_routes;

impl Scratch {
    /// Adds to the end of book.toml, or of the table whose header is given.
    fn configure(&self, header: Option<&str>, lines: &str) {
        let toml = self.read("book.toml");
        self.write(
            "book.toml",
            match header {
                Some(header) => toml.replace(header, &format!("{header}\n{lines}")),
                None => format!("{toml}\n{lines}\n"),
            },
        );
    }

    fn has(&self, name: &str) -> bool {
        self.path().join(name).exists()
    }
}

impl Ran {
    #[track_caller]
    fn fails(self, code: i32, words: &str) {
        assert!(self.code == code && self.err.contains(words), "{}: {}", self.code, self.err);
    }
}

/// Blocks in lists, quotes and footnotes. Those that run give 101 to 106.
const NESTED: &str = "# Places

- tight
  ```calcf
  decl a = 100 in

  a + 1
  ```
- list

> 1. ~~~ CalcF,with=static,dynamic
>    100 + 2 // <b> & *
>    ~~~
> after

```calcf
100 + 3
```
*Straight* after.[^n]

[^n]: Note.

    ```fun
    100 + 4
    ```

> [!TIP]
> ```aka show=steps
> 100 + 5
> ```

````text
```calcf
100 + 91
```
````

```calcf,ignore
100 + 92
```

`{{#exercise absent}}` and a\\_b.

```obj
100 + 6";

fn preprocess(book: &Scratch, renderer: &str, content: &str) -> Ran {
    let html = json!({"additional-css": ["semantics/semantics.css"], "additional-js": ["semantics/semantics.js"]});
    let context = json!({"root": book.path(), "config": {"output": {"html": html}}, "renderer": renderer, "mdbook_version": "0.5.4"});
    let chapter = json!({"name": "Page", "content": content, "number": [1], "sub_items": [], "path": "page.md", "source_path": "page.md", "parent_names": []});
    cli_in(book.path(), &[], &json!([context, {"items": [{"Chapter": chapter}]}]).to_string())
}

fn content(ran: &Ran) -> String {
    ran.json()["items"][0]["Chapter"]["content"].as_str().unwrap().to_owned()
}

#[track_caller]
fn assert_nested_renders(page: &str) {
    assert!((101..=106).all(|result| page.contains(&format!(">{result}<"))), "{page}");
    assert!(page.contains("<h1 id=\"places\""));
    assert!(!page.contains(">191<") && !page.contains(">192<"));
    assert!(
        page.contains("<li>list</li>")
            && page.contains("<em>Straight</em>")
            && page.contains("a_b")
    );
}

#[test]
fn blocks_render_where_authors_put_them() {
    for (chapter, included) in [
        (NESTED.to_owned(), String::new()),
        (format!("\u{feff}{}", NESTED.replace('\n', "\r\n")), String::new()),
        ("{{#include ../part.md}}".to_owned(), format!("\u{feff}{NESTED}")),
        ("{{#include ../part.md}}".to_owned(), format!("\u{feff}```calcf\r\n1\r\n```\r\n{NESTED}")),
    ] {
        let book = Scratch::book(&chapter);
        book.write("part.md", included);
        book.cli(&["build"]).ok();
        assert_nested_renders(&book.read("book/page.html"));
    }
}

#[test]
fn every_byte_outside_our_blocks_stays() {
    let (before, after) = (
        "Setext\r\n===\r\n\r\n*  a\\_b  &amp; __c__\r\n\r\n```rust\r\nlet\ta;\r\n```\r\n",
        "\r\n+ end  ",
    );
    let written = content(&preprocess(
        &Scratch::book(""),
        "html",
        &format!("{before}```calcf\r\n1\r\n```{after}"),
    ));
    let block = written.strip_prefix(before).and_then(|rest| rest.strip_suffix(after)).unwrap();
    assert!(block.ends_with("</div>") && !block.contains('\n'));
}

#[test]
fn other_renderers_get_text_inside_the_same_containers() {
    let written = content(&preprocess(&Scratch::book(""), "test", NESTED));
    assert!(
        written.contains("> 1. ```text\n>    1 | 100 + 2") && written.contains(">    ```\n> after"),
        "{written}"
    );
    assert!(!written.contains("<div"));
}

#[test]
fn one_build_reports_every_fault_where_it_must_be_edited() {
    let chapter = "{{#include ../part.md:kept}}\n\n> - ```calcf\n>   decl a = 1 in\n>   a + é +* 2\n>   ```\n\n\
        ```calcf wiht=static\n1\n```\n\n```calcf  expect=2\n1\n```\n\n```calcf\n{{#include ../long.calcf:2:}}\n```\n\n\
        ```calcf fails\n1\n```\n\n{{#exercise absent}}\n";
    for ending in ["\n", "\r\n"] {
        let book = Scratch::book(&chapter.replace('\n', ending));
        book.write(
            "part.md",
            "skipped\n<!-- ANCHOR: kept -->\n\n```calcf\n1 + )\n```\n<!-- ANCHOR_END: kept -->\n"
                .replace('\n', ending),
        );
        book.write("long.calcf", "skipped\n1 +\n  2 3\n");
        let ran = book.cli(&["build"]);
        assert_eq!(ran.code, 1);
        let places: Vec<_> =
            ran.err.lines().filter_map(|line| line.trim().strip_prefix("--> ")).collect();
        let page = |place: &str| format!("src/page.md:{place}");
        assert_eq!(
            places,
            [
                "part.md:5:5",
                &page("5:12"),
                &page("8:10"),
                &page("12:11"),
                "long.calcf:3:5",
                &page("20:10"),
                &page("24:1")
            ],
            "{}",
            ran.err
        );
        assert!(ran.err.contains("did you mean `with`?"));
    }
}

#[test]
fn book_wide_defaults_apply_and_blocks_override_them() {
    let book = Scratch::book("```calcf\nz\n```\n\n```calcf with=naive\nz\n```\n\n```fun\nz\n```\n");
    let set =
        |settings: &str| book.write("book.toml", format!("[preprocessor.semantics]\n{settings}"));
    set("with = [\"flat\", \"stack\"]\ngiven = \"z=4\"\nfun.given = { z = 5 }\n");
    book.cli(&["build"]).ok();
    let page = book.read("book/page.html");
    assert_eq!(
        [">flat<", ">stack<", ">naive<", ">4<", ">5<"].map(|text| page.matches(text).count()),
        [2, 1, 1, 3, 1]
    );
    set("\nshwo = \"env\"\nwith = \"lexical\"\n");
    let ran = book.cli(&["build"]);
    assert!(
        ran.code == 1 && ran.err.contains("book.toml:3:1") && ran.err.contains("book.toml:4:1"),
        "{}",
        ran.err
    );
}

#[test]
fn an_older_mdbook_is_told_the_version_needed() {
    let input = json!([{"root": ".", "config": {}, "renderer": "html", "mdbook_version": "0.4.52"}, {"sections": []}]);
    let ran = cli_in(common::repository(), &[], &input.to_string());
    assert!(ran.code == 2 && ran.err.contains("needs mdBook 0.5"), "{}", ran.err);
}

#[test]
fn install_keeps_comments_and_layout_and_is_idempotent() {
    let book = Scratch::new();
    let before = "# Top\n[output.html]   # aside\nadditional-css = [\n  \"mine.css\", # why\n]\n\n[book]\ntitle   =  'T'\n# Last\n";
    book.write("book.toml", before.replace('\n', "\r\n"));
    book.cli(&["install"]).ok();
    let after = book.read("book.toml");
    assert!(!after.replace("\r\n", "").contains('\n'));
    assert!(
        after.contains("\"mine.css\", # why\r\n  \"semantics/semantics.css\",\r\n]")
            && after.contains("'T'\r\n# Last"),
        "{after}"
    );
    let mut lines = after.lines();
    assert!(before.lines().all(|line| lines.any(|kept| kept == line)), "{after}");
    assert!(book.cli(&["install"]).ok().contains("already"));
    assert_eq!(book.read("book.toml"), after);
}

#[test]
fn a_build_refreshes_stale_assets_and_touches_no_others() {
    let book = Scratch::book("");
    let fresh = book.read("semantics/semantics.css");
    book.write("semantics/semantics.css", &fresh[..200]);
    book.cli(&["build"]).ok();
    assert_eq!(book.read("semantics/semantics.css"), fresh);
    let modified = || {
        ["semantics/semantics.css", "src/semantics-engine.js"]
            .map(|name| book.path().join(name).metadata().unwrap().modified().unwrap())
    };
    let before = modified();
    book.cli(&["build"]).ok();
    assert_eq!(modified(), before);
}

#[test]
fn init_makes_a_working_book_and_nothing_is_overwritten() {
    let scratch = Scratch::new();
    scratch.cli(&["init", "notes"]).ok();
    scratch.cli(&["build", "notes", "-d", "out"]).ok();
    let first = scratch.read("out/print.html");
    assert!(first.contains("First divergence"));
    scratch.cli(&["build", "notes", "-d", "out"]).ok();
    assert_eq!(scratch.read("out/print.html"), first);
    assert_eq!(scratch.cli(&["init", "notes"]).code, 2);
    assert_eq!(scratch.cli(&["build", "notes", "-d", "notes"]).code, 2);
    assert!(scratch.read("notes/src/scope.md").starts_with("# Scope"));
}

#[test]
#[ignore = "needs mdbook"]
fn stock_mdbook_builds_and_tests_a_book() {
    let book = Scratch::book(NESTED);
    let mdbook = |command: &str| {
        Ran::from(
            common::outside("mdbook")
                .arg(command)
                .current_dir(book.path())
                .output()
                .expect("mdbook"),
        )
    };
    for ran in [mdbook("build"), mdbook("test")] {
        assert!(ran.code == 0 && !ran.err.to_lowercase().contains("warn"), "{}", ran.err);
    }
    assert_nested_renders(&book.read("book/page.html"));
    book.write("src/page.md", "```calcf\n1 +\n```\n");
    let ran = mdbook("build");
    assert!(ran.code != 0 && ran.err.contains("src/page.md:2:4"), "{}", ran.err);
}

#[test]
#[ignore = "needs mdbook"]
fn stock_mdbook_serves_a_saved_answer_and_does_not_loop() {
    use std::time::Duration;

    struct Server(std::process::Child);

    impl Drop for Server {
        fn drop(&mut self) {
            let _ = self.0.kill().and_then(|()| self.0.wait());
        }
    }

    let book = Scratch::new();
    book.cli(&["init", "."]).ok();
    // As in a fresh clone, since git keeps no empty folder.
    std::fs::remove_dir(book.path().join("locale")).unwrap();
    let port = std::net::TcpListener::bind("127.0.0.1:0")
        .unwrap()
        .local_addr()
        .unwrap()
        .port()
        .to_string();
    let log = std::fs::File::create(book.path().join("serve.log")).unwrap();
    let mut serve = common::outside("mdbook");
    serve
        .args(["serve", "--hostname", "127.0.0.1", "--port", &port])
        .current_dir(book.path())
        .stderr(log);
    let _server = Server(serve.spawn().expect("mdbook"));
    let wait_for = |file: &str, text: &str| {
        let holds = |_| {
            std::thread::sleep(Duration::from_millis(100));
            std::fs::read_to_string(book.path().join(file)).is_ok_and(|found| found.contains(text))
        };
        assert!((0..600).any(holds), "{file} never says {text}");
    };
    wait_for("serve.log", "Watching");
    // The watcher looks once a second, and must first see the folder as it is.
    std::thread::sleep(Duration::from_secs(2));
    book.write("exercises/scope/shadowing.answer", "20");
    wait_for("book/scope.html", "20 is what dynamic scope gives");
    std::thread::sleep(Duration::from_secs(3));
    assert_eq!(book.read("serve.log").matches("Book building has started").count(), 2);
    book.write("locale/en.ftl", "progress_whole_book = Everything\n");
    wait_for("book/progress.html", "Everything");
}
