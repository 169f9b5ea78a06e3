//! `grade`, the sheets that it reads, and the files for Moodle and Canvas.

#[path = "../common/mod.rs"]
mod common;

use common::{Ran, Scratch, repository};
use serde_json::Value;

/// Static scope gives a + c, dynamic scope b + c, and isolated bodies an error.
const QUIZ: &str = r#"
title = "Quiz <1> & 100% $x_1$ ]]>"

[[question]]
kind = "predict"
language = "calcf"
program = "decl {{x}} = {{a}} in decl f = fun y -> {{x}} + y in decl {{x}} = {{b}} in f({{c}})"
distractors = ["dynamic", "isolated"]
vary = { x = ["x", "k"], a = "100..199", b = "200..299", c = "1000..1999" }
points = 2

[[question]]
kind = "reduce"
language = "calcf"
program = "(1 + 2) * (3 + 4)"
points = 3
"#;

const AWKWARD_ROSTER: &str = "id,name\n../up,<script>alert(1)</script>\nab,=1+1\nAB,\\input{x} 100% & Zoë 李\n\
    a/b,]]>\na?b,@x\nall,\"a;=b\"\nCON,~^#_\n";

fn quiz(class: &[&str]) -> Scratch {
    let folder = Scratch::new();
    folder.write("quiz.toml", QUIZ);
    folder.write("class.csv", "id,name\n007,One\n008,Two\n009,Three\n010,Four\n");
    folder.write("awkward.csv", AWKWARD_ROSTER);
    exam(&folder, "out", class).ok();
    folder
}

fn exam(folder: &Scratch, out: &str, more: &[&str]) -> Ran {
    folder.cli(&[&["exam", "quiz.toml", "--out", out], more].concat())
}

fn shipped(folder: &Scratch, name: &str, more: &[&str]) -> Value {
    let file = repository().join(format!("exercises/exams/{name}.toml"));
    folder.cli(&[&["exam", file.to_str().unwrap(), "--out", name], more].concat()).ok();
    record(folder, name)
}

fn record(folder: &Scratch, out: &str) -> Value {
    serde_json::from_str(&folder.read(&format!("{out}/exam.json"))).unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
fn the_keys_of_the_shipped_exams_earn_full_marks() {
    for name in ["midterm", "final"] {
        let folder = Scratch::new();
        let mut sheet = String::from("id,question,answer\n");
        for variant in list(&shipped(&folder, name, &["--variants", "4"])["variants"]) {
            for (number, question) in (1..).zip(list(&variant["questions"])) {
                let answer = text(question.get("letter").unwrap_or(&question["answer"]));
                let (id, answer) = (text(&variant["id"]), answer.replace('"', "\"\""));
                sheet += &format!("{id},{number},\"{answer}\"\n");
            }
        }
        folder.write("answers.csv", sheet);
        folder.cli(&["grade", name, "answers.csv"]).ok();
        let marks = folder.read(&format!("{name}/marks.csv"));
        assert_eq!(marks.lines().filter(|row| row.ends_with(",20,20,,")).count(), 4, "{marks}");
        folder.cli(&["key", name, "--check"]).ok();
    }
}

#[test]
fn grade_accounts_for_every_student() {
    let folder = quiz(&["--roster", "class.csv"]);
    let record = record(&folder, "out");
    let first = |paper: usize| &record["variants"][paper]["questions"][0];
    let letter = text(&first(0)["letter"]).to_lowercase();
    let (dynamic, right) = (text(&first(1)["distractors"][0]["answer"]), text(&first(2)["answer"]));
    let sheet = format!(
        "Quiz\r\nID;Question 2;Q1\r\n7;\"3 * (3 + 4)\n3 * 7\n21\";({letter})\r\n008;\"3 * (3 + 4)\n22\";{dynamic}\r\n\
         009;;?\r\n009;;{right},00\r\n=cmd;;A\r\n"
    );
    folder
        .write("answers.csv", sheet.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let ran = folder.cli(&["grade", "out", "answers.csv"]);
    assert!(ran.out.contains("3 of 4 papers: 1 missing, 1 repeated, 1 unknown"), "{}", ran.err);
    assert_eq!(
        folder.read("out/marks.csv"),
        "id,name,status,q1,q2,total,out of,misconceptions,note
007,One,marked,2,3,5,5,,line 3 writes this id as 7
008,Two,marked,0,1,1,5,q1 dynamic,
009,Three,repeated,0,0,0,5,,line 8 is submission 1 of 2
009,Three,repeated,2,0,2,5,,line 9 is submission 2 of 2
010,Four,missing,,,,5,,the sheet has no row with this id
'=cmd,,unknown,,,,5,,line 10 has an id that is on no paper
"
    );
    let report = folder.read("out/report.html");
    let bar = report.split_once("<b>dynamic</b>").unwrap().1.split_once("</tr>").unwrap().0;
    assert!(bar.contains("<b>1</b>") && bar.contains(r#"width="33.3%""#));
}

#[test]
#[cfg(target_os = "linux")]
fn a_class_of_runaway_answers_is_marked_under_a_memory_cap() {
    let folder = Scratch::new();
    let question = "kind = 'program'\nlanguage = 'blaise'\nprompt = 'Write 1.'";
    folder.write("quiz.toml", format!("[[question]]\n{question}\ncases = [{{ output = '1' }}]"));
    exam(&folder, "out", &["--variants", "4"]).ok();
    let runaway =
        "program p; procedure q() var a: Array(100000, Integer); begin q() end; begin q() end.";
    let rows = [1, 2, 3, 4].map(|id| format!("{id},\"{runaway}\"\n"));
    folder.write("answers.csv", format!("id,q1\n{}", rows.concat()));
    // The bound is for each worker.
    let script = "ulimit -v 1048576; RAYON_NUM_THREADS=1 mdbook-semantics grade out answers.csv";
    let ran = common::outside("sh").args(["-c", script]).current_dir(folder.path()).output();
    let said = Ran::from(ran.unwrap()).ok();
    assert!(said.contains("Marked 4 of 4 papers"), "{said}");
}

#[test]
fn names_and_ids_stay_text_in_moodle() {
    let folder = quiz(&["--roster", "awkward.csv"]);
    let moodle = folder.read("out/keys/moodle.xml");
    assert_eq!(moodle.matches(r#"<question type="multichoice">"#).count(), 7);
    assert_eq!(moodle.matches("is what dynamic scope gives").count(), 7);
    let mut open = Vec::new();
    for (tag, content) in moodle.split('<').skip(2).map(|piece| piece.split_once('>').unwrap()) {
        let is_entity =
            |it: &str| ["amp;", "lt;", "gt;", "quot;", "#123;"].iter().any(|e| it.starts_with(e));
        assert!(!content.contains('>') && content.split('&').skip(1).all(is_entity));
        match tag.strip_prefix('/') {
            Some(name) => assert_eq!(open.pop(), Some(name)),
            None => open.extend(tag.split(' ').next()),
        }
    }
    assert!(open.is_empty());
}

#[test]
fn a_sheet_that_is_too_large_is_refused_with_its_limit() {
    let folder = quiz(&["--variants", "1"]);
    for (sheet, limit) in [
        (format!("id,q1\n{}", "1,1\n".repeat(15_001)), "more than 15,000 submissions"),
        (format!("id,question,answer\n{}", "1,1,1\n".repeat(15_001)), "more than 15,000"),
        (" ".repeat((8 << 20) + 1), "larger than 8 MiB"),
    ] {
        folder.write("answers.csv", sheet);
        let ran = folder.cli(&["grade", "out", "answers.csv"]);
        assert!(ran.code == 2 && ran.err.contains(limit), "{}", ran.err);
    }
}
