//! A key says `loops` without a warning only where that is proved or declared.

use serde_json::Value;

use crate::common::Scratch;
use crate::marks::{Exercise, toml};

const SLOW: &str = "declrec f = fun n -> if n < 2 then n else f(n - 1) + f(n - 2) in f(15)";
const DEEP: &str = "declrec f = fun n -> if n == 0 then 0 else 1 + f(n - 1) in f(200000)";

fn predict(program: &str) -> Exercise {
    Exercise::new("predict", "calcf", program)
}

#[test]
fn a_slow_run_gets_its_value() {
    let slow = predict(SLOW).with("steps = 10");
    slow.draws_no_warning()
        .correct(&["610"])
        .mark("loops")
        .marked_wrong("not the result")
        .matches(&[]);
    assert!(slow.with("loops = false").key().0.contains("610"));
    assert!(predict("1").with("loops = true").fault().contains("it ends"));
}

#[test]
fn a_proved_loop_is_a_key() {
    let endless = predict("declrec f = fun n -> f(n) in f(1)");
    endless.draws_no_warning().correct(&["loops"]).wrong(&["1"]);
    assert!(endless.key().0.contains("Solution:\nloops\n"));
}

#[test]
fn an_unproved_loop_makes_no_answer_wrong_unless_it_is_declared() {
    let deep = predict(DEEP);
    deep.warns("not proved").mark("200000").marked_unreadable("left for a person");
    deep.with("loops = true").draws_no_warning().correct(&["loops"]).wrong(&["200000"]);
}

#[test]
fn a_build_warns_and_its_page_hides_the_declaration() {
    let book = Scratch::book("{{#exercise one}}\n");
    book.write("exercises/one.toml", toml("predict", "calcf", DEEP, ""));
    let ran = book.cli(&["build"]);
    assert!(ran.code == 0 && ran.err.contains("one.toml: the key says `loops`"), "{}", ran.err);
    book.write("exercises/one.toml", toml("predict", "calcf", DEEP, "loops = true"));
    assert!(!book.cli(&["build"]).err.contains("warning"));
    let page = book.read("book/page.html");
    assert!(page.contains("&quot;seal&quot;") && !page.contains("&quot;loops&quot;"));
}

#[test]
fn an_exam_warns_of_an_unproved_key_or_distractor() {
    let folder = Scratch::new();
    let set = |name: &str, program: &str, more: &str| {
        let question = toml("predict", "calcf", program, more);
        folder.write("quiz.toml", format!("[[question]]\n{question}"));
        let ran = folder.cli(&["exam", "quiz.toml", "--variants", "2", "--out", name]);
        (ran.code, ran.err)
    };
    let warnings = |(code, err): (i32, String)| (code, err.matches("not proved").count());
    assert_eq!(warnings(set("deep", DEEP, "")), (0, 1));
    assert_eq!(warnings(set("declared", DEEP, "loops = true")), (0, 0));
    let unused = format!("(fun a -> 1)({DEEP})");
    let by_name = "with = 'static:name'\ndistractors = ['static']";
    assert_eq!(warnings(set("rival", &unused, by_name)), (0, 1));
    let doubling = "declrec f = fun n, a -> if n == 0 then a else f(n - 1, a + a) in f(12, 1)";
    let (code, err) = set("slow", doubling, "steps = 200\ndistractors = ['static:name']");
    assert!(code == 1 && err.contains("static:name"), "{err}");
    let record = crate::common::files_under(&folder.path().join("deep"), "json").remove(0);
    let record: Value = serde_json::from_str(&std::fs::read_to_string(record).unwrap()).unwrap();
    assert_eq!(record["variants"][0]["questions"][0]["answer"], "loops");
}

#[test]
fn a_witness_does_not_count_a_slow_run_as_a_loop() {
    Exercise::open("witness", "calcf", "with = 'static,static:name'\nsteps = 200")
        .wrong(&["declrec f = fun n, a -> if n == 0 then a else f(n - 1, a + a) in f(14, 1)"])
        .unreadable(&[&format!("(fun a -> 1)({DEEP})")])
        .correct(&["(fun a -> 1)((fun x -> x(x))(fun x -> x(x)))"]);
}
