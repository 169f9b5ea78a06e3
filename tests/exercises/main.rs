//! Marking: each kind takes right answers however they are typed, and rejects near misses.

mod advice;
mod cheats;
#[path = "../common/mod.rs"]
mod common;
mod keys;
mod kinds;
mod marks;
mod mistakes;
mod reading;
mod slips;

use common::Scratch;
use marks::toml as exercise;
use serde_json::{Value, json};

const SHADOWING: &str = "decl k = 3 in decl f = fun n -> n - k in decl k = 50 in f(-7000)";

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
fn gradescope_gets_its_report_whatever_is_submitted() {
    let book = Scratch::book("");
    book.write("exercises/one.toml", exercise("predict", "calcf", "1", "points = 3"));
    book.write("cut.json", "{\"format\": 1, \"answers\": {");
    book.write("list.json", "[1]");
    book.write("zipped.json", b"PK\x03\x04\0\0");
    for name in ["missing.json", "cut.json", "list.json", "zipped.json"] {
        let ran = book.cli(&["check", name, "--gradescope", "results.json"]);
        assert!(ran.code == 0 && ran.err.contains(name), "{}", ran.err);
        let results: Value = serde_json::from_str(&book.read("results.json")).unwrap();
        assert!(results["output"].as_str().unwrap().contains(name));
        assert_eq!([&results["tests"][0]["score"], &results["tests"][0]["max_score"]], [0.0, 3.0]);
        assert_eq!(book.cli(&["check", name]).code, 2);
    }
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
