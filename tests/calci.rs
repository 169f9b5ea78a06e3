//! calci's output and views, and the divergences of `seq`, `eager` and `right`.

mod common;

use common::{Scratch, cli};
use mdbook_semantics::{Format, render};
use serde_json::{Value, json};

const ALIASES: &str = "def a = new 1 b = a in b := 7; !a end";

/// Checks that the text form of a block has each phrase, wherever its lines break.
#[track_caller]
fn shows(info: &str, program: &str, phrases: &[&str]) {
    let text = render(info, program, Format::Text).unwrap();
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for phrase in phrases {
        assert!(words.contains(phrase), "no {phrase:?} in:\n{text}");
    }
}

fn results(program: &str, with: &str) -> Vec<Value> {
    let run = cli(&["run", "--lang", "calci", "-e", program, "--with", with, "--json"]);
    serde_json::from_str::<Value>(&run.out).unwrap()["results"].as_array().unwrap().clone()
}

#[test]
fn a_run_has_an_output_beside_its_value() {
    let program = "println true; print new 1; println fun -> 1 end; (print 2) * 3";
    for result in results(program, "subst,static,cil") {
        assert_eq!(result["output"], json!("true\n<ref>\n<fun>\n2\n"), "{result}");
        assert_eq!(result["value"], json!("6"), "{result}");
    }
}

#[test]
fn a_terminal_tells_the_value_from_the_output() {
    shows("calci with=static", "println 1; 2", &["│ 1 │ │ ⇒ 2 │"]);
}

#[test]
fn a_run_that_fails_keeps_what_it_printed() {
    for result in results("println 1; 1 / 0; println 2", "subst,static,cil") {
        assert_eq!(result["output"], json!("1\n"), "{result}");
        assert_eq!(result["error"], json!("division-by-zero"), "{result}");
    }
}

#[test]
fn cells_that_only_a_term_reaches_survive_collection() {
    let program = "def keep = (def c = new 41 in fun -> c := !c + 1 end end) i = new 0 in
        while !i < 40000 do new !i; i := !i + 1 end; keep()";
    for result in results(program, "subst,static") {
        assert_eq!(result["value"], json!("42"), "{result}");
    }
}

#[test]
fn the_diagram_has_one_cell_for_two_names() {
    let phrases = [
        "`new 1` makes the cell ℓ1, which holds `1`.",
        "`b := 7` writes to the cell ℓ1, which now holds `7`.",
        "ℓ1 cell │ │ 7",
        "env1 decl │ env0 │ a = ℓ1",
        "env2 decl │ env1 │ b = ℓ1",
    ];
    shows("calci show=env", ALIASES, &phrases);
}

#[test]
fn steps_and_traces_show_the_store() {
    shows("calci show=steps", ALIASES, &["ℓ1 := 7; !ℓ1", "ℓ1 = 1", "ℓ1 = 7"]);
    shows("calci show=steps", "println 1 + 1", &["Output: `2`."]);
    shows("calci show=trace", ALIASES, &["a new cell ℓ1 holds 1", "ℓ1 now holds 7"]);
}

#[test]
fn a_derivation_names_what_each_bang_does() {
    shows("calci show=type", "fun r -> !!r && true", &["ref ref bool -> bool", "Deref"]);
    shows("calci show=type", "fun b -> !b; b && true", &["bool -> bool", "Not"]);
    shows("calci show=type", "!3", &["expected a reference or a boolean, found `int`"]);
}

#[test]
fn a_divergence_can_be_in_a_cell() {
    shows(
        "calci with=static,dynamic",
        "def c = new 1 f = fun -> c := 5 end in (def c = new 2 in f() end); !c",
        &[
            "`c := 5` at 1:26 writes to the cell made at 1:9 under static scope but to the one made at 1:49",
        ],
    );
    shows(
        "calci with=static,static:name",
        ALIASES,
        &["`!a` at 1:32 reads 7 under static scope by value (put there by `b := 7` at 1:24) but 1"],
    );
    shows(
        "calci with=static,static:rtl",
        "def c = new 1 in (c := 10) + !c",
        &["reads 10 under static scope (put there by `c := 10` at 1:19) but 1"],
    );
    shows(
        "calci with=static,static:need",
        "(fun x -> 0)(println 1)",
        &["`println 1` at 1:14 runs once under static scope by value but 0 times"],
    );
    shows(
        "calci with=static,static:rtl",
        "(println 1) + (println 2)",
        &["`println 1` at 1:2 comes first under static scope but `println 2` at 1:16 does"],
    );
}

#[test]
fn each_misreading_has_its_divergence() {
    shows(
        "calcf with=static,static:seq",
        "decl a = 1 in decl a = 20, b = a in b",
        &["`a` at 1:32 is 1 under static scope (declared at 1:6) but 20", "are simultaneous"],
    );
    shows(
        "calcf with=static,static:eager",
        "(true || false) && (false && 1 / 0 == 0)",
        &[
            "`false` at 1:21 is `false`, so `1 / 0 == 0` at 1:30 is skipped",
            "raises a division by zero",
        ],
    );
    shows(
        "calci with=static,static:eager",
        "true || println true",
        &["evaluated anyway, and prints"],
    );
    shows(
        "calcf with=subst,subst:right",
        "(1 + 2 + 3) * (9 - (2 * 2) - 1)",
        &["is read as `(9 - (2 * 2)) - 1` under substitution but as `9 - ((2 * 2) - 1)`"],
    );
}

#[test]
fn a_search_finds_a_witness_with_a_cell() {
    let found = cli(&[
        "search",
        "--lang",
        "calci",
        "--with",
        "static,static:name",
        "--values",
        "--using",
        ":=",
    ]);
    assert!(found.out.contains("new"), "{}{}", found.out, found.err);
}

/// The result of marking `answer` against a calci exercise with these fields.
fn marked(fields: &str, answer: &str) -> Value {
    let folder = Scratch::new();
    folder.write("e.toml", format!("language = \"calci\"\n{fields}"));
    folder.cli(&["check", "e.toml", &format!("--answer={answer}"), "--json"]).json()
}

#[track_caller]
fn marks(kind: &str, program: &str, verdicts: &[(&str, &str)]) {
    for (answer, verdict) in verdicts {
        let result = marked(&format!("kind = '{kind}'\nprogram = '{program}'"), answer);
        assert_eq!(result["verdict"], json!(verdict), "{answer}: {result}");
    }
}

#[test]
fn a_prediction_tells_the_value_after_any_output() {
    marks("predict", ALIASES, &[("7", "correct"), ("1", "wrong")]);
    marks("predict", "new 1", &[("<ref>", "correct"), ("a reference", "correct"), ("1", "wrong")]);
    let verdicts =
        [("1 2 3", "correct"), ("1, 2, 3", "correct"), ("3", "wrong"), ("2 1 3", "wrong")];
    marks("predict", "(println 1) + (println 2)", &verdicts);
    marks(
        "predict",
        "println 1; 1 / 0",
        &[("1\nerror: division-by-zero", "correct"), ("1", "wrong")],
    );
}

#[test]
fn a_wrong_prediction_is_told_its_misreading() {
    for (program, answer, feedback) in [
        ("8 - 2 - 1", "7", "it reads `8 - 2 - 1` at 1:1 as `8 - (2 - 1)`"),
        ("decl a = 1 in decl a = 2, b = a in b", "2", "with sequential declarations"),
        ("def c = new 1 in true || (c := 2) > 0; !c", "2", "with no short circuit"),
    ] {
        let result = marked(&format!("kind = 'predict'\nprogram = '{program}'"), answer);
        assert!(result["feedback"].as_str().unwrap().contains(feedback), "{result}");
    }
}

#[test]
fn types_reductions_and_derivations_are_marked() {
    marks(
        "type",
        "fun r -> r := 1",
        &[("ref int -> int", "correct"), ("(ref(int))int", "correct"), ("int -> int", "wrong")],
    );
    let steps = "def a = l1 in a := 2; !a end\nl1 := 2; !l1\n2; !ℓ1\n!l1\n";
    marks(
        "reduce",
        "def a = new 1 in a := 2; !a end",
        &[(&format!("{steps}2"), "correct"), (&format!("{steps}1"), "wrong")],
    );
    let tree =
        |rule: &str| format!("|- !(new 1) : int [{rule}]\n  |- new 1 : ref int\n    |- 1 : int");
    marks("derive", "!(new 1)", &[(&tree("Deref"), "correct"), (&tree("Not"), "wrong")]);
}

#[test]
fn a_generated_question_writes_to_a_cell() {
    let folder = Scratch::new();
    let question =
        "kind = 'predict'\nlanguage = 'calci'\ngenerate = {}\ndistractors = 'static:name'";
    folder.write("exam.toml", format!("title = 'State'\n[[question]]\n{question}"));
    folder.cli(&["exam", "exam.toml", "--variants", "2", "--out", "papers"]).ok();
    assert!(folder.read("papers/exam.json").contains(":="));
}

#[test]
fn the_cases_of_a_program_hold_its_output() {
    let fields = "kind = 'program'\ncases = [{ input = 'new 2', output = '2 3' }, { input = 'new 5', output = '5 6' }]";
    assert_eq!(marked(fields, "fun c -> println !c; !c + 1")["verdict"], json!("correct"));
    assert_eq!(marked(fields, "fun c -> !c + 1")["verdict"], json!("wrong"));
}
