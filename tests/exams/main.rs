//! `exam` and `key`, as a teacher runs them.

#[path = "../common/mod.rs"]
mod common;

mod kinds;
mod late;
mod markdown;
mod parts;
mod printing;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use common::{Ran, Scratch, cli, files_under, repository};
use serde_json::Value;

/// Static scope gives 2a + c, dynamic scope a + b + c, and one flat table 2b + c.
const QUIZ: &str = r#"
title = "Quiz <1> & 100% $x_1$ ]]>"

[[question]]
kind = "predict"
language = "calcf"
program = "decl {{x}} = {{a}} in decl f = fun y -> {{x}} + y in (decl {{x}} = {{b}} in f({{c}})) + {{x}}"
distractors = ["dynamic", "flat"]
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

/// A folder in which two papers of this exam have been set, into `out`.
fn set(toml: &str) -> Scratch {
    let folder = Scratch::new();
    folder.write("quiz.toml", toml);
    exam(&folder, "out", &["--variants", "2"]).ok();
    folder
}

/// What `exam` says of an exam that it refuses, having written nothing.
#[track_caller]
fn refusal(toml: &str) -> String {
    let folder = Scratch::new();
    folder.write("quiz.toml", toml);
    let ran = exam(&folder, "out", &["--variants", "2"]);
    assert_eq!(ran.code, 1, "{toml}: {}", ran.err);
    assert!(!folder.path().join("out").exists());
    ran.err
}

/// What a file shows, without the styles or macros before it.
fn body(folder: &Scratch, name: &str) -> String {
    let text = folder.read(name);
    text[text.find("<body>").or(text.find(r"\begin{document}")).unwrap()..].to_owned()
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

fn contents(folder: &Scratch, out: &str) -> BTreeMap<String, String> {
    let root = folder.path().join(out);
    let paths = ["json", "html", "tex", "csv", "xml"].map(|it| files_under(&root, it)).concat();
    let name = |path: &std::path::Path| path.strip_prefix(&root).unwrap().display().to_string();
    paths.iter().map(|path| (name(path), fs::read_to_string(path).unwrap())).collect()
}

#[test]
fn generated_questions_discriminate_and_agree_with_run() {
    let record = shipped(&Scratch::new(), "midterm", &["--variants", "12", "--seed", "3"]);
    let mut programs = BTreeSet::new();
    for question in list(&record["variants"]).iter().flat_map(|it| &list(&it["questions"])[..3]) {
        let (program, distractors) = (text(&question["program"]), list(&question["distractors"]));
        let with = distractors.iter().map(|it| text(&it["semantics"]));
        let with = [text(&question["with"])].into_iter().chain(with).collect::<Vec<_>>().join(",");
        let given = text(&question["given"]);
        let ran = cli(&[
            "run",
            "--json",
            "--lang=calcf",
            "-e",
            program,
            "--with",
            &with,
            "--given",
            given,
        ]);
        let results = ran.json();
        let results = list(&results["results"]).iter().map(|it| match it["value"].as_str() {
            Some(value) => value.to_owned(),
            None => format!("error: {}", text(&it["error"])),
        });
        let answers = [question].into_iter().chain(distractors).map(|it| text(&it["answer"]));
        let answers: Vec<_> = answers.collect();
        assert_eq!(results.collect::<Vec<_>>(), answers, "{program}");
        assert_eq!(BTreeSet::from_iter(&answers).len(), answers.len(), "{program}");
        assert!((1..100).contains(&answers[0].parse::<i32>().unwrap()), "{program}");
        programs.insert(program);
    }
    assert_eq!(programs.len(), 36);
}

#[test]
fn a_paper_depends_on_the_seed_and_the_id_alone() {
    let folder = quiz(&["--roster", "class.csv"]);
    exam(&folder, "again", &["--roster", "class.csv"]).ok();
    assert_eq!(contents(&folder, "out"), contents(&folder, "again"));

    folder.write("late.csv", "id,name\n001,Late\n009,Three\n007,One\n");
    exam(&folder, "late", &["--roster", "late.csv"]).ok();
    exam(&folder, "other", &["--roster", "late.csv", "--seed", "1"]).ok();
    for file in ["papers/007.html", "keys/009.tex"] {
        let [first, late, other] =
            ["out", "late", "other"].map(|it| folder.read(&format!("{it}/{file}")));
        assert!(first == late && first != other);
    }
}

#[test]
fn the_right_option_is_anywhere_and_no_paper_shows_it() {
    let folder = quiz(&["--variants", "150"]);
    let (record, mut letters) = (record(&folder, "out"), BTreeMap::new());
    for variant in list(&record["variants"]) {
        let question = &variant["questions"][0];
        *letters.entry(text(&question["letter"])).or_insert(0) += 1;
        let paper = folder.read(&format!("out/papers/{}.html", text(&variant["id"])));
        let body = paper.split_once("<body>").unwrap().1;
        let shown = |option: &Value| body.matches(&format!(">{}<", text(option))).count();
        assert_eq!(shown(&question["answer"]), shown(&question["distractors"][1]["answer"]));
        assert!(["dynamic", "data-", "3 * 7"].iter().all(|secret| !body.contains(secret)));
    }
    assert!(letters.len() == 3 && letters.values().all(|n| (33..68).contains(n)), "{letters:?}");
}

#[test]
fn a_different_record_is_replaced_only_by_force() {
    let folder = quiz(&["--variants", "3"]);
    let before = contents(&folder, "out");
    assert!(exam(&folder, "out", &["--variants", "3"]).ok().contains("already holds"));
    let refused = exam(&folder, "out", &["--variants", "2"]);
    assert!(refused.code == 2 && refused.err.contains("add 0 papers, change 0 and remove 1"));
    assert_eq!(contents(&folder, "out"), before);

    folder.write("out/papers/copy.html", folder.read("out/papers/3.html"));
    exam(&folder, "out", &["--variants", "2", "--force"]).ok();
    let after = contents(&folder, "out");
    assert_eq!(before.keys().filter(|name| !after.contains_key(*name)).count(), 4);
    assert!(folder.path().join("out/papers/copy.html").exists());
}

#[test]
fn key_repairs_stale_answers_and_files_from_the_record_alone() {
    let folder = quiz(&["--variants", "2"]);
    fs::remove_file(folder.path().join("quiz.toml")).unwrap();
    let (fresh, mut stale) = (contents(&folder, "out"), record(&folder, "out"));
    let question = &mut stale["variants"][1]["questions"][0];
    let right = text(&question["answer"]).to_owned();
    question["answer"] = "41".into();
    question["distractors"][0]["answer"] = "42".into();
    let damages = [
        (
            "out/exam.json",
            stale.to_string(),
            format!(
                "paper 2, question 1\n- answer: 41\n+ answer: {right}\n- distractor dynamic: 42\n"
            ),
        ),
        ("out/keys/summary.csv", "edited".into(), "summary.csv".into()),
    ];
    for (file, damaged, told) in damages {
        folder.write(file, damaged);
        let before = contents(&folder, "out");
        let checked = folder.cli(&["key", "out", "--check"]);
        assert!(checked.code == 1 && checked.out.contains(&told), "{}", checked.out);
        assert_eq!(contents(&folder, "out"), before);
        assert!(folder.cli(&["key", "out"]).ok().contains(&told));
        assert_eq!(contents(&folder, "out"), fresh);
    }
    fs::remove_file(folder.path().join("out/keys/1.tex")).unwrap();
    assert_eq!(folder.cli(&["key", "out", "--check"]).code, 1);
}

#[test]
fn key_says_when_no_option_is_right_any_more() {
    let folder = quiz(&["--variants", "1"]);
    let (papers, mut edited) = (contents(&folder, "out/papers"), record(&folder, "out"));
    edited["variants"][0]["questions"][0]["program"] = "2 + 3".into();
    folder.write("out/exam.json", edited.to_string());
    let ran = folder.cli(&["key", "out"]);
    assert!(ran.out.contains("+ answer: 5\n") && ran.out.contains("+ option: none"));
    assert!(ran.err.contains("`5`, is not among the options"));
    assert!(folder.read("out/keys/1.html").contains("not among the options"));
    let options = |record: &Value| record["variants"][0]["questions"][0]["options"].clone();
    assert_eq!(options(&record(&folder, "out")), options(&edited));
    assert_eq!(contents(&folder, "out/papers"), papers);
}

#[test]
fn names_and_ids_stay_text() {
    let folder = quiz(&["--roster", "awkward.csv"]);
    let papers = contents(&folder, "out/papers");
    assert_eq!(BTreeSet::from_iter(papers.keys().map(|name| name.to_lowercase())).len(), 2 * 8);
    assert!(papers.keys().all(|name| name.matches(['/', '.', '?']).count() == 1));
    assert!(!papers["all.html"].contains("<script") && !papers["all.tex"].contains(r"\input"));
    let summary = folder.read("out/keys/summary.csv");
    assert!(summary.contains("ab,'=1+1,") && summary.contains(",a;'=b,"));
}

#[test]
fn a_faulty_question_is_named_at_its_line() {
    for (fields, line, message) in [
        ("program = \"1 +\"", 4, "expected"),
        ("program = \"1\"\ndistractor = 1", 5, "did you mean `distractors`?"),
        (
            "program = \"1\"\ndistractors = [\"flat\"]",
            5,
            "`flat` gives the same answer as `static`",
        ),
        ("program = \"{{a}}\"\nvary = { b = [1] }", 5, "the hole `a` has no values"),
        ("program = \"{{a}}\"\nvary = { a = [1] }\ndistractors = \"flat\"", 6, "none of 400"),
        ("generate = {}", 4, "must tell semantics apart"),
        ("generate = { nodes = 2 }\ndistractors = \"flat\"", 4, "raise `nodes`"),
        ("generate = {}\ndistractors = \"subst\"", 5, "`subst` gives the same answer as `static`"),
        ("generate = {}\ndistractors = \"snapshot\"", 5, "applies to obj"),
        ("exercise = \"nowhere\"", 4, "there is no exercise `nowhere`"),
    ] {
        let folder = Scratch::new();
        folder.write(
            "quiz.toml",
            format!("[[question]]\nkind = \"predict\"\nlanguage = \"calcf\"\n{fields}\n"),
        );
        let ran = exam(&folder, "out", &["--variants", "2"]);
        let is_told = ran.err.contains(message) && ran.err.contains(&format!("quiz.toml:{line}:"));
        assert!(ran.code == 1 && is_told, "{fields}: {}", ran.err);
        assert!(!folder.path().join("out").exists());
    }
}

#[test]
fn an_exam_in_a_new_book_borrows_its_exercises() {
    let book = Scratch::new();
    book.cli(&["init", "."]).ok();
    book.write(
        "exercises/exams/quiz.toml",
        "[[question]]\nexercise = \"scope/shadowing\"\ndistractors = \"dynamic\"\n",
    );
    book.cli(&["exam", "exercises/exams/quiz.toml", "--out", "quiz", "--variants", "1"]).ok();
    let question = &record(&book, "quiz")["variants"][0]["questions"][0];
    assert_eq!(
        [text(&question["answer"]), text(&question["distractors"][0]["answer"])],
        ["12", "20"]
    );
}

#[test]
#[ignore = "needs TeX"]
fn papers_and_keys_compile() {
    let folder = quiz(&["--roster", "awkward.csv"]);
    for name in ["midterm", "final"] {
        shipped(&folder, name, &["--variants", "3"]);
    }
    for out in ["out", "midterm", "final"] {
        for file in ["papers/all.tex", "keys/all.tex"] {
            folder.pdflatex(&format!("{out}/{file}"));
            assert!(!folder.read("all.log").contains("Overfull \\vbox"), "{out}/{file}");
        }
    }
}

#[test]
fn the_file_of_all_keys_holds_each_key_in_order_and_is_checked_to_its_end() {
    let folder = quiz(&["--variants", "150"]);
    let article = |text: &str| {
        text[text.find("<article").unwrap()..text.rfind("</article>").unwrap()].to_owned()
    };
    let all = folder.read("out/keys/all.html");
    let each: Vec<_> =
        (1..=150).map(|n| article(&folder.read(&format!("out/keys/{n}.html")))).collect();
    let whole = article(&all);
    assert!(whole.split("</article>").map(str::trim).eq(each.iter().map(|it| it.trim())));
    for edited in [&all[..all.len() - 1], &format!("{all} "), &all.replace("</html>", "</HTML>")] {
        folder.write("out/keys/all.html", edited);
        assert_eq!(folder.cli(&["key", "out", "--check"]).out, "stale keys/all.html\n");
    }
}

#[test]
fn what_is_too_large_is_refused_with_its_limit() {
    let folder = quiz(&["--variants", "1"]);
    let (holes, value) = ("{{a}}".repeat(2_000), "a".repeat(2_000));
    folder.write("quiz.toml", format!("{QUIZ}prompt = '{holes}'\nvary = {{ a = ['{value}'] }}"));
    let ran = exam(&folder, "large", &["--variants", "1"]);
    assert!(ran.code == 1 && ran.err.contains("more than 1 MiB of text"), "{}", ran.err);
    folder.write("quiz.toml", format!("{QUIZ}prompt = '{}'", "word ".repeat(100_000)));
    let ran = exam(&folder, "large", &["--variants", "5000"]);
    assert!(ran.code == 2 && ran.err.contains("larger than 64 MiB"), "{}", ran.err);
}

#[test]
fn a_slow_program_never_gets_the_key_of_an_endless_one() {
    let folder = Scratch::new();
    let program = "declrec f = fun n -> if n = 0 then 7 else f(n - 1) in f(50)";
    let fields =
        format!("kind = 'predict'\nlanguage = 'calcf'\nsteps = 100\nprogram = '{program}'");
    folder.write("quiz.toml", format!("[[question]]\n{fields}"));
    let slow = exam(&folder, "out", &["--variants", "2"]);
    assert!(slow.code == 0 && !slow.err.contains("loops"), "{}", slow.err);
    assert_eq!(record(&folder, "out")["variants"][0]["questions"][0]["answer"], "7");
}

#[test]
fn a_searched_key_keeps_the_constraints_in_any_spelling() {
    let folder = Scratch::new();
    for constraint in ["using = ['=']", "using = ['let']", "without = ['=']", "without = ['let']"] {
        let fields = "kind = 'witness'\nlanguage = 'calcf'\nwith = 'dynamic,static'";
        folder.write("one.toml", format!("{fields}\n{constraint}"));
        folder.write("quiz.toml", format!("[[question]]\n{fields}\n{constraint}"));
        exam(&folder, "out", &["--variants", "1", "--force"]).ok();
        let key = record(&folder, "out")["variants"][0]["questions"][0]["answer"].take();
        let marked = folder.cli(&["check", "one.toml", "--answer", key.as_str().unwrap()]);
        assert_eq!(marked.code, 0, "{constraint}: {key}: {}", marked.out);
    }
}

#[test]
fn an_option_that_is_on_every_paper_and_never_right_draws_a_warning() {
    let folder = Scratch::new();
    folder.write("quiz.toml", QUIZ.replace("flat", "isolated"));
    // One paper cannot show which of its options are on all.
    let ran = exam(&folder, "out", &["--variants", "1"]);
    let warning = "warning: question 1: the option `error: unbound`, from `isolated`, is on every";
    assert!(ran.code == 0 && ran.err.starts_with(warning), "{}", ran.err);
    assert_eq!(ran.err.lines().count(), 1);
}

#[test]
fn every_language_that_is_generated_has_many_shapes() {
    for (language, more) in [
        ("calcf", "distractors = 'dynamic,stack'"),
        ("aka", "distractors = 'dynamic'"),
        ("akat", "distractors = 'dynamic'"),
        ("fun", "distractors = 'dynamic'\ngiven = 'y=4'"),
    ] {
        let folder = Scratch::new();
        let fields = format!("kind = 'predict'\nlanguage = '{language}'\noptions = false\n{more}");
        folder.write("quiz.toml", format!("[[question]]\n{fields}\ngenerate = {{ nodes = 18 }}"));
        exam(&folder, "out", &["--variants", "20"]).ok();
        let record = record(&folder, "out");
        let programs = list(&record["variants"]).iter().map(|it| &it["questions"][0]["program"]);
        let shape =
            |it: &Value| text(it).replace(|c: char| c.is_alphanumeric() || "+-*".contains(c), "_");
        let shapes: BTreeSet<_> = programs.map(shape).collect();
        assert!(shapes.len() >= 12, "{language}: {shapes:?}");
    }
}
