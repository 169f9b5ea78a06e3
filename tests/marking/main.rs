//! `grade`, the sheets that it reads, and the files for Moodle and Canvas.

#[path = "../common/mod.rs"]
mod common;

mod attempts;
mod banks;
mod by_hand;
mod doubts;
mod outputs;
mod parts;
mod portuguese;
mod sheets;
mod workbooks;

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

/// A sum that differs on each paper, for 2 points, and the free name `y`, for 1.
const SUMS: &str = r#"
title = "Sums"

[[question]]
kind = "predict"
language = "calcf"
program = "{{a}} + {{b}}"
vary = { a = "100..499", b = "100..499" }
points = 2

[[question]]
kind = "free"
language = "calcf"
program = "fun x -> y"
"#;

const CLASS: &str = "id,name\n1,Student One\n2,Student Two\n3,Student Three\n";

/// Allows warnings, such as that `QUIZ` has an option which is never right.
#[track_caller]
fn succeeds(ran: Ran) -> String {
    assert_eq!(ran.code, 0, "{}", ran.err);
    ran.out
}

/// An exam in the folder `out`.
fn set(questions: &str, roster: &str) -> Scratch {
    let folder = Scratch::new();
    folder.write("quiz.toml", questions);
    folder.write("class.csv", roster);
    succeeds(exam(&folder, "out", &["--roster", "class.csv"]));
    folder
}

/// The text with `<1>`, `<2>`… replaced by the answer to the first question of that paper.
fn filled(folder: &Scratch, sheet: &str) -> String {
    let mut sheet = sheet.to_owned();
    for (variant, number) in list(&record(folder, "out")["variants"]).iter().zip(1..) {
        sheet = sheet.replace(&format!("<{number}>"), text(&variant["questions"][0]["answer"]));
    }
    sheet
}

fn grade(folder: &Scratch, sheet: &str, more: &[&str]) -> Ran {
    folder.write("answers.csv", filled(folder, sheet));
    folder.cli(&[&["grade", "out", "answers.csv"], more].concat())
}

/// These columns of each row of a file that `grade` wrote, joined by spaces.
fn columns(folder: &Scratch, file: &str, names: &[&str]) -> Vec<String> {
    let contents = folder.read(&format!("out/{file}"));
    let mut reader = csv::ReaderBuilder::new().flexible(true).from_reader(contents.as_bytes());
    let header = reader.headers().unwrap().clone();
    let at = |name: &&str| header.iter().position(|it| it == *name).unwrap();
    let rows = reader.records().map(Result::unwrap);
    rows.map(|row| names.iter().map(|name| &row[at(name)]).collect::<Vec<_>>().join(" ")).collect()
}

fn totals(folder: &Scratch) -> Vec<String> {
    columns(folder, "marks.csv", &["id", "status", "total"])
}

fn quiz(class: &[&str]) -> Scratch {
    let folder = Scratch::new();
    folder.write("quiz.toml", QUIZ);
    folder.write("class.csv", "id,name\n007,One\n008,Two\n009,Three\n010,Four\n");
    succeeds(exam(&folder, "out", class));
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
    exam(&folder, "out", &["--variants", "2"]).ok();
    let runaway =
        "program p; procedure q() var a: Array(100000, Integer); begin q() end; begin q() end.";
    let rows = [1, 2].map(|id| format!("{id},\"{runaway}\"\n"));
    folder.write("answers.csv", format!("id,q1\n{}", rows.concat()));
    // The bound is for each worker.
    let script = "ulimit -v 1048576; RAYON_NUM_THREADS=1 mdbook-semantics grade out answers.csv";
    let ran = common::outside("sh").args(["-c", script]).current_dir(folder.path()).output();
    let said = Ran::from(ran.unwrap()).ok();
    assert!(said.contains("Marked 2 of 2 papers"), "{said}");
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
