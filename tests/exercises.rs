//! Marking: each kind takes right answers however they are typed, and rejects near misses.

mod common;

use common::Scratch;
use serde_json::{Value, json};

/// Marks answers to an exercise, each with its verdict and a piece of its feedback.
#[track_caller]
fn marks(exercise: &str, answers: &[(&str, &str, &str)]) -> Vec<Value> {
    let scratch = Scratch::new();
    scratch.write("one.toml", exercise);
    let mark = |&(answer, verdict, says): &(&str, &str, &str)| {
        let ran = scratch.cli(&["check", "one.toml", "--json", "--answer", answer]);
        let marked = ran.json();
        assert!(
            marked["verdict"] == verdict && marked["feedback"].as_str().unwrap().contains(says),
            "{answer:?}: {marked}"
        );
        assert_eq!(ran.code, i32::from(verdict != "correct"));
        marked
    };
    answers.iter().map(mark).collect()
}

fn exercise(kind: &str, language: &str, program: &str, more: &str) -> String {
    format!("kind = '{kind}'\nlanguage = '{language}'\nprogram = '''{program}'''\n{more}")
}

const SHADOWING: &str = "decl k = 3 in decl f = fun n -> n - k in decl k = 50 in f(-7000)";

#[test]
fn predict_names_the_misconception() {
    let marked = marks(
        &exercise("predict", "calcf", SHADOWING, ""),
        &[
            (
                "-7050",
                "wrong",
                "-7050 is what dynamic scope gives: it takes `k` at 1:37 from a caller",
            ),
            ("unbound", "wrong", "isolated"),
            ("7003", "wrong", "not the result"),
            ("\u{feff} − 7003.\r\n", "correct", ""),
            ("= `-07003`", "correct", ""),
            ("-7003 // by hand", "correct", ""),
            ("-7003 or -7050", "unreadable", "Write an integer"),
            ("-7000 - 3", "unreadable", ""),
            (" \n", "unanswered", ""),
        ],
    );
    assert_eq!(marked[0]["matches"], json!(["dynamic", "flat"]));
    assert!(marked[..3].iter().all(|wrong| !wrong.to_string().contains("-7003")));
    marks(
        &exercise("predict", "calcf", "lost", ""),
        &[
            ("Unbound variable", "correct", ""),
            ("ERROR", "correct", ""),
            ("error: unbound", "correct", ""),
            ("type error", "wrong", "another kind"),
            ("no error", "unreadable", ""),
            ("stuck", "wrong", ""),
        ],
    );
    marks(
        &exercise("predict", "calcf", "1 < 2", ""),
        &[("True", "correct", ""), ("1", "wrong", ""), ("!true", "unreadable", "")],
    );
    marks(
        &exercise("predict", "calcf", "(fun a -> fun b -> a)(2)", ""),
        &[("fun z → 2", "correct", ""), ("fun b -> a", "wrong", "dynamic")],
    );
    let printing =
        "program p; var a: Array(1, Integer); begin writeln(1); writeln(2); a[1] := 0 end.";
    marks(
        &exercise("predict", "blaise", printing, ""),
        &[
            ("1\r\n2\r\nerror: index", "correct", ""),
            ("1 2 error", "correct", ""),
            ("1\n2", "wrong", "does not end well"),
            ("12\nindex", "wrong", ""),
        ],
    );
}

#[test]
fn free_takes_any_order() {
    marks(
        &exercise("free", "calcf", "decl a = b in fun c -> a + c + d'", ""),
        &[
            ("{d’, b}", "correct", ""),
            ("b and d'", "correct", ""),
            ("FV(e) = {b, d'}", "correct", ""),
            ("b", "wrong", "lacks 1 name"),
            ("a b d'", "wrong", "`a` is not free"),
            ("none", "wrong", "lacks 2"),
            ("b + 1", "unreadable", ""),
        ],
    );
    marks(
        &exercise("free", "calcf", "fun a -> a", ""),
        &[("None", "correct", ""), ("∅", "correct", ""), ("a", "wrong", "")],
    );
}

#[test]
fn substitute_recognises_capture() {
    let marked = marks(
        &exercise(
            "substitute",
            "calcf",
            "fun b -> a * b + (fun a -> a)(1)",
            "replace = 'a'\nby = 'b + 1'",
        ),
        &[
            ("fun b -> (b + 1) * b + (fun a -> a)(1)", "wrong", "captured"),
            ("fun z -> (b + 1) * z + (fun w -> w)(1)", "correct", ""),
            ("fun z -> b + 1 * z + (fun a -> a)(1)", "wrong", ""),
            ("fun z -> (b + 1) * z + (fun a -> b + 1)(1)", "wrong", "Only free occurrences"),
            ("fun z -> (b + 1) * b + (fun a -> a)(1)", "wrong", "lost its binder"),
            ("fun z ->", "unreadable", ""),
        ],
    );
    assert_eq!(marked[0]["matches"], json!(["naive"]));
}

#[test]
fn rename_keeps_the_meaning() {
    marks(
        &exercise("rename", "calcf", "a + (fun a -> a + b)(1)", "avoid = 'a'"),
        &[
            ("a + (fun c -> c + b)(1)", "correct", ""),
            ("a + (fun a -> a + b)(1)", "wrong", "still called"),
            ("a + (fun b -> b + b)(1)", "wrong", "another term"),
            ("c + (fun c -> c + b)(1)", "wrong", "free name"),
        ],
    );
}

#[test]
fn reduce_names_the_first_wrong_step_and_gives_part_marks() {
    let marked = marks(
        &exercise("reduce", "calcf", "(fun a -> a * a)(1 + 2) + 2 * 2", ""),
        &[
            (
                "(fun a -> a * a)(3) + 2 * 2\n3 * 3 + 2 * 2\n9 + 4\n13",
                "wrong",
                "Step 3 is wrong: it does more than one step",
            ),
            ("(fun a -> a * a)(1 + 2) + 4", "wrong", "right to left"),
            ("(fun a -> a * a)(3) + 2 * 2", "wrong", "not finished"),
            (
                "(fun a -> a*a)(1+2) + 2*2\n→ (fun b → b*b)(3) + 2*2 [Arith]\n\n-> 3*3 + 2*2 → 9 + 2*2\n9 + 4 -> 13",
                "correct",
                "",
            ),
            ("13", "wrong", "Step 1"),
            ("9 +", "unreadable", "line 1"),
        ],
    );
    assert_eq!([&marked[0]["score"], &marked[2]["score"], &marked[4]["score"]], [0.4, 0.2, 0.0]);
    marks(
        &exercise("reduce", "calcf", "(1 + 1) + true", ""),
        &[
            ("1. 2 + true\n2) error: type", "correct", ""),
            ("2 + true\nstuck", "wrong", "Step 2"),
            ("2 + true", "wrong", ""),
        ],
    );
    marks(
        &exercise("reduce", "aka", "try 1 + 1 / 0 catch 5", ""),
        &[("try 1 + raise catch 5\n5", "correct", ""), ("5", "wrong", "")],
    );
    marks(
        &exercise("reduce", "calcf", "1 / (1 - 1)", ""),
        &[
            ("1 / 0\ndivision by zero", "correct", ""),
            ("1 / 0\nraise\nerror", "correct", ""),
            ("error", "wrong", ""),
        ],
    );
}

#[test]
fn type_wants_the_most_general_one() {
    marks(
        &exercise("type", "calcf", "fun f -> f(1)", ""),
        &[
            ("(Int → 'z) → 'z", "correct", ""),
            ("(int -> α) -> α", "correct", ""),
            ("(int -> int) -> int", "wrong", "more general"),
            ("int -> 'a -> 'a", "wrong", ""),
            ("none", "wrong", ""),
            ("function", "unreadable", "Write a type"),
        ],
    );
    marks(
        &exercise("type", "akat", "1 / (1 / 2)", ""),
        &[("Ill-typed", "correct", ""), ("POS", "wrong", "`exam` rules")],
    );
}

#[test]
fn derive_is_checked_rule_by_rule() {
    let marked = marks(
        &exercise("derive", "calcf", "1 < 2", ""),
        &[
            ("|- 1 < 2 : bool\n  |- 1 : int\n  |- 2 : bool", "wrong", "line"),
            ("⊢ 1 < 2 : bool\r\n\t⊢ 1 : int\r\n\t⊢ 2 : int", "correct", ""),
            ("|- 1 < 2 : bool", "wrong", "line 1"),
            ("bool", "unreadable", "one judgment to a line"),
        ],
    );
    assert!(marked[0]["score"].as_f64().is_some_and(|score| 0.0 < score && score < 1.0));
}

#[test]
fn a_witness_is_run() {
    let witness =
        |language: &str, more: &str| format!("kind = 'witness'\nlanguage = '{language}'\n{more}");
    marks(
        &witness("calcf", "with = ['static', 'dynamic']\nvalues = true"),
        &[
            (SHADOWING, "correct", ""),
            ("1", "wrong", "agree"),
            ("(fun a -> fun -> a)(1)()", "wrong", "must give a value"),
            ("(fun w -> w(w))(fun w -> w(w))", "wrong", "limit"),
        ],
    );
    marks(
        &witness("calcf", "type = 'int'\nusing = ['*']\nwithout = ['decl']"),
        &[
            ("2 × 3", "correct", ""),
            ("6 // *", "wrong", "must use `*`"),
            ("let a = 2 in a * a", "wrong", "without `decl`"),
        ],
    );
    for equality in ["=", "=="] {
        marks(
            &witness("calcf", &format!("type = 'bool'\nwithout = ['{equality}']")),
            &[
                ("decl a = 1 in a < 2", "correct", ""),
                ("1 = 2", "wrong", "without"),
                ("1 == 2", "wrong", "without"),
            ],
        );
    }
    let sum = "declrec s = fun n -> if n = 0 then 0 else n + s(n - 1) in s(100)";
    marks(&witness("calcf", "with = 'static,subst'\nsteps = 1200"), &[(sum, "wrong", "agree")]);
    marks(
        &witness("akat", "find = 'incomplete'"),
        &[
            ("1 / (3 - 1)", "correct", ""),
            ("1 / 0", "wrong", "right to reject"),
            ("1", "wrong", "accepts"),
        ],
    );
    marks(
        &witness("akat", "find = 'unsound'\nrules = 'exam'"),
        &[("3 / (3 / 4)", "correct", ""), ("1 / 0", "wrong", "rejects"), ("1", "wrong", "")],
    );
    marks(
        &witness("calcf", "type = 'int -> bool'"),
        &[("fun n -> n < 0", "correct", ""), ("fun n -> n", "wrong", "'a -> 'a")],
    );
}

#[test]
fn a_failing_case_is_shown_as_a_diff() {
    let cases = "kind = 'program'\nlanguage = 'blaise'\ncases = [{ input = '2', output = '4' }, { input = '3', output = '9' }]";
    let program =
        |value: &str| format!("program p; var n: Integer; begin read(n); writeln({value}) end.");
    let marked = marks(
        cases,
        &[
            (&program("n + n"), "wrong", "«6»"),
            (&program("n * n"), "correct", ""),
            (&program("m"), "wrong", "type error"),
            ("begin", "unreadable", ""),
        ],
    );
    assert_eq!(marked[0]["score"], 0.5);
    let cases = "kind = 'program'\nlanguage = 'calcf'\ncases = [{ input = '1, 2', output = 2 }, { input = '5, -1', output = 5 }]";
    marks(
        cases,
        &[
            ("fun a, b -> if a < b then b else a", "correct", ""),
            ("fun a, b -> b", "wrong", "1 of 2"),
        ],
    );
}

#[test]
fn a_constant_does_not_compile_an_open_expression() {
    marks(
        &exercise("compile", "calcf", "a - b * 2", ""),
        &[
            ("ldloc a\nldloc.1\nldc.i4.2\nmul\nsub", "correct", ""),
            ("ldc.i4 1", "wrong", "With `a="),
            ("ldloc b\nldc.i4.2\nmul\nldloc a\nsub", "wrong", ""),
            ("ldloc a\nsubtract", "unreadable", ""),
        ],
    );
    marks(
        &exercise("compile", "calcf", "a < 40", ""),
        &[("ldloc a\nldc.i4 40\nclt", "correct", ""), ("ldloc a\nldc.i4 41\nclt", "wrong", "a=40")],
    );
}

#[test]
fn a_broken_exercise_fails_the_build_at_its_line_and_a_bad_answer_does_not() {
    let book = Scratch::book("{{#exercise one}}\n\n{{#progress}}\n");
    for (file, place, says) in [
        (exercise("predict", "calcf", "\n1 +\n  )", ""), "one.toml:5:3", "expected an expression"),
        (exercise("predict", "calcf", "1", "answer = '1'"), "one.toml:4:1", "computed"),
        (exercise("predict", "calcf", "1", "solution = '1'"), "one.toml:4:12", "has no `solution`"),
        (exercise("predcit", "calcf", "1", ""), "one.toml:1:8", "`predict`"),
        (exercise("predict", "calcf", "1", "format = 2\nnew = 1"), "one.toml:4:10", "upgrade"),
        (
            "kind = 'witness'\nlanguage = 'calcf'\nwith = 'static,dynamic'\nsolution = '1'".into(),
            "one.toml:4:12",
            "agree",
        ),
    ] {
        book.write("exercises/one.toml", file);
        let ran = book.cli(&["build"]);
        assert!(ran.code == 1 && ran.err.contains(place) && ran.err.contains(says), "{}", ran.err);
    }
    book.write("exercises/one.toml", exercise("predict", "calcf", SHADOWING, ""));
    let utf16: Vec<u8> = "\u{feff}−7003\r\n".encode_utf16().flat_map(u16::to_be_bytes).collect();
    for (answer, verdict, tally) in [
        (&b"-7050"[..], "wrong", "0 of 1"),
        (b"PK\x03\x04\0\0 zipped", "unreadable", "0 of 1"),
        (&utf16, "correct", "1 of 1"),
    ] {
        book.write("exercises/one.answer", answer);
        book.cli(&["build"]).ok();
        let page = book.read("book/page.html");
        assert!(
            page.contains(&format!("data-verdict=\"{verdict}\""))
                && page.contains(tally)
                && !page.contains("7003"),
            "{verdict}"
        );
    }
}

#[test]
fn exported_answers_are_marked_and_reported_to_gradescope() {
    let book = Scratch::book("");
    book.write("exercises/a/one.toml", exercise("predict", "calcf", "1", "points = 3"));
    book.write("exercises/b/two.toml", exercise("predict", "calcf", "2", ""));
    book.write(
        "answers.json",
        json!({"format": 1, "answers": {"a/one": "1", "gone": "1"}}).to_string(),
    );
    let ran = book.cli(&["check", "answers.json", "--gradescope", "results.json"]);
    assert!(
        ran.code == 0 && ran.out.contains("1 of 2 solved") && ran.err.contains("`gone`"),
        "{}",
        ran.err
    );
    let results: Value = serde_json::from_str(&book.read("results.json")).unwrap();
    assert_eq!(
        results["tests"][0],
        json!({"name": "a/one", "score": 3.0, "max_score": 3.0, "output": "correct: That is what static scope gives."})
    );
    assert_eq!(results["tests"][1]["score"], 0.0);
    assert_eq!(book.cli(&["check", "exercises/b", "--json"]).json()["total"], 1);
}

#[test]
fn watch_gives_hints_one_at_a_time_and_moves_on_in_the_order_of_the_book() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::{Command, Stdio};

    let book = Scratch::book("{{#exercise z}}\n{{#exercise a}}\n");
    book.write("exercises/z.toml", exercise("predict", "calcf", "1", "hints = ['One.', 'Two.']"));
    book.write("exercises/a.toml", exercise("predict", "calcf", "2", ""));
    let mut command = Command::new(common::BINARY);
    let mut child = command
        .args(["check", "--watch"])
        .current_dir(book.path())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut screen = || {
        lines
            .by_ref()
            .take_while(|line| !line.starts_with("Save the answer"))
            .collect::<Vec<_>>()
            .join("\n")
    };
    assert!(screen().contains("[1 of 2] z"));
    writeln!(child.stdin.as_ref().unwrap(), "h").unwrap();
    let hinted = screen();
    assert!(hinted.contains("One.") && !hinted.contains("Two."));
    // Renamed into place, so that no half-written answer is seen.
    let save = |name: &str, answer: &str| {
        book.write("draft", answer);
        std::fs::rename(book.path().join("draft"), book.path().join(name)).unwrap();
    };
    save("exercises/z.answer", "1");
    assert!(screen().contains("[2 of 2] a"));
    save("exercises/a.answer", "2");
    assert!(screen().contains("2 of 2 solved") && child.wait().unwrap().success());
}
