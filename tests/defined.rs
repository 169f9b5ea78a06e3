//! Defined languages, as their users meet them: in commands, in a book, and in its page.

mod common;

use std::fs;

use common::{Scratch, cli, repository};
use mdbook_semantics::respond;
use serde_json::{Value, json};

const SCOPED: &str = r"with y = 2 do with g = \k. k * y do with y = 7 do g 5";

fn path(language: &str) -> String {
    repository().join(format!("tests/languages/{language}.sem")).display().to_string()
}

fn text(language: &str) -> String {
    fs::read_to_string(path(language)).unwrap()
}

fn show(view: &str, language: &str, program: &str, options: &[&str]) -> String {
    cli(&[&["show", view, "--lang", &path(language), "-e", program], options].concat()).ok()
}

#[test]
fn commands_run_and_type_by_the_rules() {
    let tally = path("tally");
    let ran = cli(&["run", "--lang", &tally, "-e", SCOPED, "--json"]).json();
    let results = ran["results"].as_array().unwrap().iter();
    let values: Vec<_> = results
        .map(|one| (one["semantics"].as_str().unwrap(), one["value"].as_str().unwrap()))
        .collect();
    assert_eq!(values, [("lexical", "10"), ("fluid", "35"), ("stepwise", "10")]);
    let hasty = "when 0 then 1 otherwise 2";
    assert_eq!(cli(&["type", "--lang", &tally, "-e", hasty, "--rules", "hasty"]).ok(), "Num\n");
    let rejected = cli(&["type", "--lang", &tally, "-e", hasty, "--json"]).json();
    assert_eq!(
        (&rejected["error"]["kind"], &rejected["error"]["column"]),
        (&json!("type"), &json!(6))
    );
    let found =
        cli(&["search", "--lang", &tally, "--rules", "hasty", "--budget", "1500", "--json"]).json();
    assert_eq!(found["program"], "when 0 then 0 otherwise 0");
    for sample in cli(&["search", "--lang", &tally, "--sample", "3"]).ok().lines() {
        cli(&["type", "--lang", &tally, "-e", sample]).ok();
    }
}

#[test]
fn each_view_has_its_text() {
    let all = [
        show("compare,diff", "tally", SCOPED, &[]),
        show("trace", "boxes", "name box(4) as b in b <- 9, b^", &[]),
        show("trace", "tally", "1 + when 2 then 3 otherwise 4", &[]),
        show("type", "records", "(fn r : {b : Top} => 1) {a = 1, b = 2}", &[]),
        show("steps", "krivine", "(λ λ 1) top bottom", &[]),
        show("steps", "tally", "(1 + 1) * left 3", &[]),
        show("grammar", "records", "", &["--only", "e,v,T,C"]),
        show("rules", "tally", "", &["--rules", "hasty", "--changes"]),
        show(
            "subst,alpha,bindings,ast",
            "church",
            "λy.x y",
            &["--replace", "x", "--by", "y", "--other", "λx.x x"],
        ),
    ];
    insta::assert_snapshot!(all.join("\n════════\n"));
}

#[test]
fn an_authors_names_stay_text() {
    let folder = Scratch::new();
    let rules = "n in integer\ne ::= n | <b> e\njudgment e --> e' @gives e'\n/// <i>&\nsemantics <u>: e gives n if e -->* n\n\n--- <s>_&\n<b> e --> e\n";
    folder.write("odd.sem", rules);
    let shown = |format| {
        folder
            .cli(&[
                "show",
                "compare,steps,rules,grammar",
                "--lang",
                "odd.sem",
                "-e",
                "<b> 1",
                "--fragment",
                "--format",
                format,
            ])
            .ok()
    };
    let html = shown("html");
    assert!(
        html.contains("&lt;s&gt;_&amp;")
            && ["<b>", "<i>", "<u>", "<s>"].iter().all(|tag| !html.contains(tag)),
        "{html}"
    );
    assert!(shown("latex").contains(r"\_\&") && !shown("latex").contains(">_"));
}

#[test]
#[ignore = "needs pdflatex"]
fn every_view_is_set_in_latex() {
    let folder = Scratch::new();
    for (language, views, program) in [
        ("records", "grammar,rules,type,steps,compare", "(ΛX. fn x : X => x) [Int] 1"),
        ("church", "grammar,rules,steps,bindings,ast", "(λx.x) y"),
        ("krivine", "grammar,rules,steps", "(λ 0) top"),
        ("tally", "trace,diff,compare", SCOPED),
    ] {
        let document = show(views, language, program, &["--format", "latex"]);
        assert!(!document.contains("U+"), "{document}");
        folder.write("views.tex", document);
        folder.pdflatex("views.tex");
    }
}

#[test]
fn what_needs_a_built_in_language_says_so() {
    let tally = path("tally");
    for command in [&["show", "env"][..], &["show", "cil"], &["show", "peephole"], &["compile"]] {
        let ran = cli(&[command, &["--lang", &tally, "-e", "1"]].concat());
        assert!(ran.code == 2 && ran.err.contains("needs a built-in language"), "{}", ran.err);
    }
}

#[test]
fn mistakes_are_told_in_the_file_that_has_them() {
    let folder = Scratch::new();
    folder.write("base.sem", text("tally").replace("R |- i => i", "R |- i => j"));
    folder.write("more.sem", "extends base\ndrop Nothing\n");
    let ran = folder.cli(&["run", "--lang", "more.sem", "-e", "1", "--json"]);
    let errors = ran.json()["errors"].as_array().unwrap().clone();
    let places: Vec<_> = errors
        .iter()
        .map(|error| format!("{}:{}", error["file"].as_str().unwrap(), error["line"]))
        .collect();
    assert_eq!((ran.code, places), (1, vec!["base.sem:42".to_owned(), "more.sem:2".to_owned()]));
    folder.write("calcf.sem", text("tally"));
    assert!(
        folder.cli(&["run", "--lang", "calcf.sem", "-e", "1"]).err.contains("cannot be redefined")
    );
}

#[test]
fn a_book_tags_fences_with_its_own_languages() {
    let book = Scratch::book(&format!(
        "```tally expect=\"lexical=10 fluid=35 type=Num\"\n{SCOPED}\n```\n\n```lists show=grammar\n```\n\n```tally\n1\n```\n"
    ));
    book.write("src/languages/tally.sem", text("tally"));
    book.write("src/languages/lists.sem", text("lists"));
    let built = book.cli(&["build"]);
    assert!(
        built.code == 0
            && built.err.contains("lists.sem:4:13: no rule of `lexical` or `fluid` covers `[]`"),
        "{}",
        built.err
    );
    let page = book.read("book/page.html");
    assert!(page.contains("The derivations part at") && page.contains("The grammar of lists"));
    assert_eq!(page.matches(r#"class="sem-definition""#).count(), 2);
    book.write("src/languages/tally.sem", text("tally").replace("k = i1 * i2", "k = i1 + i2"));
    assert_eq!(book.cli(&["build"]).code, 1);
}

#[test]
fn the_engine_runs_the_definition_that_a_page_sends() {
    let run = |rules: &str| -> Value {
        let definition = json!([{"name": "tally", "text": rules}]);
        let request = json!({"action": "run", "language": "tally", "options": "with=lexical", "text": "6 * 7", "definition": definition});
        serde_json::from_str(&respond(&request.to_string())).unwrap()
    };
    assert_eq!(run(&text("tally"))["summary"], "lexical: 42.");
    assert_eq!(
        run(&text("tally").replace("k = i1 * i2", "k = i1 - i2"))["summary"],
        "lexical: -1."
    );
    assert!(run("t ::= ")["error"].as_str().unwrap().starts_with("tally.sem:1:"));
}

#[test]
fn the_manuals_definition_runs() {
    let page = fs::read_to_string(repository().join("docs/definitions.md")).unwrap();
    let folder = Scratch::new();
    folder.write("first.sem", page.split("```text\n").nth(1).unwrap().split("```").next().unwrap());
    let ran = folder.cli(&["run", "--lang", "first.sem", "-e", "let a = 9 in a - 2 - 3", "--json"]);
    assert_eq!(ran.json()["results"][0]["value"], "4");
}
