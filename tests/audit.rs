//! `audit`, on our own `run` under wrong semantics and on an interpreter with planted bugs.
#![cfg(feature = "cli")]

mod common;

use std::collections::BTreeSet;

use common::{BINARY, Ran, Scratch, repository};
use serde_json::{Value, json};

const OWN: &str = "language = 'calcf'\nbudget = 24\nresult = '\"value\":\"([^\"]+)\"'\n";

fn audit(assignment: &str, flags: &[&str], command: &[&str]) -> (Scratch, Ran) {
    let folder = Scratch::new();
    folder.write("task.toml", assignment);
    let ran = folder.cli(&[&["audit", "task.toml"], flags, &["--"], command].concat());
    (folder, ran)
}

fn own(semantics: &str) -> [&str; 6] {
    [BINARY, "run", "{}", "--json", "--with", semantics]
}

fn explanations(verdict: &Value) -> BTreeSet<&str> {
    let faults = verdict["faults"].as_array().unwrap();
    faults.iter().map(|fault| fault["explained_by"][0].as_str().unwrap_or("none")).collect()
}

#[test]
fn two_misconceptions_are_named_apart_and_together() {
    let flags = ["--json", "--html", "report.html", "--gradescope", "results.json"];
    let (folder, ran) = audit(OWN, &flags, &own("dynamic:right"));
    let verdict = ran.json();
    assert_eq!(explanations(&verdict), BTreeSet::from(["dynamic", "static:right"]), "{verdict:#}");
    assert_eq!(
        (&verdict["passed"], &verdict["behaves_as"]),
        (&json!(false), &json!("dynamic:right"))
    );
    assert_eq!(folder.read("report.html").matches("First divergence").count(), 2);
    let results: Value = serde_json::from_str(&folder.read("results.json")).unwrap();
    assert_eq!(
        (results["score"].as_f64(), results["tests"].as_array().unwrap().len()),
        (Some(0.0), 3)
    );
}

#[test]
fn a_right_interpreter_passes() {
    let (_, ran) =
        audit(&format!("{OWN}without = ['fun', 'booleans']"), &["--locale", "pt"], &own("subst"));
    assert!(ran.ok().starts_with("Não foi encontrada nenhuma falha."));
}

#[test]
fn a_defined_language_is_audited_against_its_own_variants() {
    let definition = repository().join("tests/languages/tally.sem");
    let definition = definition.to_str().unwrap();
    let assignment = OWN.replace("calcf", definition) + "without = ['*', 'when']";
    let (_, ran) =
        audit(&assignment, &["--json"], &[&own("fluid")[..], &["--lang", definition]].concat());
    let verdict = ran.json();
    assert_eq!((ran.code, explanations(&verdict)), (1, BTreeSet::from(["fluid"])), "{verdict:#}");
}

#[test]
fn a_false_start_shows_the_exchange_and_the_setting() {
    let (_, ran) = audit(&format!("{OWN}wrap = 'run {{{{program}}}}'"), &[], &own("static"));
    assert_eq!(ran.code, 1);
    for part in ["Sent in a file:\n    run 1 + 2", "\"kind\":\"syntax\"", "change `wrap`"] {
        assert!(ran.out.contains(part), "{}", ran.out);
    }
    let (_, ran) = audit(OWN, &[], &["no-such-interpreter"]);
    assert!(ran.code == 2 && ran.err.contains("cannot run `no-such-interpreter`"), "{}", ran.err);
}

#[test]
fn a_faulty_assignment_is_refused_at_its_place() {
    let faults = [
        ("without = ['funn']", "did you mean `fun`?"),
        ("spell = { while = 'enquanto' }", "calcf has no `while`"),
        ("with = 'snapshot'", "obj"),
        ("wrap = ';;'", "where the program goes"),
        ("result = '(x'", "not a regular expression"),
        ("error = 'x*'", "no text"),
        ("timeout = -1", "out of range"),
        ("ends = true", "did you mean `end`?"),
    ];
    for (line, words) in faults {
        let (_, ran) = audit(&format!("language = 'calcf'\n{line}\n"), &[], &["unused"]);
        assert!(
            ran.code == 2 && ran.err.contains("task.toml:2:") && ran.err.contains(words),
            "{}",
            ran.err
        );
    }
}

#[test]
fn emitted_tests_hold_and_overwrite_nothing() {
    let folder = Scratch::new();
    folder.write("task.toml", "language = 'calcf'\nwithout = ['fun', 'booleans']\nbudget = 10");
    folder.cli(&["audit", "task.toml", "--emit", "out"]).ok();
    let programs = common::files_under(&folder.path().join("out"), "calcf");
    assert!(programs.len() > 30);
    for path in programs.iter().step_by(4) {
        let ran = folder.cli(&["run", path.to_str().unwrap(), "--with", "subst", "--json"]).json();
        let result = &ran["results"][0];
        let result = result.get("value").unwrap_or(&result["outcome"]).as_str().unwrap();
        assert_eq!(
            std::fs::read_to_string(path.with_extension("expected")).unwrap().trim(),
            result
        );
    }
    folder.write("out/002.expected", "mine");
    assert_eq!(folder.cli(&["audit", "task.toml", "--emit", "out"]).code, 2);
    assert_eq!(folder.read("out/002.expected"), "mine");
}

fn student(assignment: &str, flags: &str) -> Value {
    let script = repository().join("tests/audit/interpreter.mjs");
    let command: Vec<_> =
        ["node", script.to_str().unwrap()].into_iter().chain(flags.split_whitespace()).collect();
    audit(&format!("budget = 120\n{assignment}"), &["--json"], &command).1.json()
}

fn stage(name: &str) -> String {
    std::fs::read_to_string(repository().join(format!("book/project/{name}.toml"))).unwrap()
}

#[test]
#[ignore = "needs Node"]
fn a_right_interpreter_is_not_accused_however_it_talks() {
    let cases = [
        (stage("arithmetic"), "lingers typed-talk"),
        (stage("declarations") + "wrap = '{{program}};;'", "repl"),
        (
            stage("functions") + "wrap = '{{program}};;'\nresult = 'OK! (\\S+)'\nerror = 'Error'",
            "repl",
        ),
        (stage("state"), "{}"),
        ("language = 'calci'\nend = true".into(), "no-commas"),
    ];
    for (assignment, manners) in cases {
        let verdict = student(&assignment, manners);
        assert_eq!(verdict["faults"], json!([]), "{manners}");
        assert!(verdict["tried"].as_u64() > Some(70), "{verdict}");
    }
}

#[test]
#[ignore = "needs Node"]
fn each_planted_bug_is_one_fault_and_only_a_true_name_is_given() {
    struct Case {
        stage: &'static str,
        bugs: &'static str,
        /// For each fault, its kind and the semantics that explains it or `none`.
        faults: &'static [&'static str],
    }
    let case = |stage, bugs, faults| Case { stage, bugs, faults };
    let cases = [
        case("arithmetic", "right", &["value static:right"]),
        case("arithmetic", "right-division", &["value none"]),
        case("arithmetic", "flat-precedence zero-quotient", &["value none", "value none"]),
        case("arithmetic", "floor", &["value none"]),
        case("arithmetic", "no-negation right", &["syntax none", "value static:right"]),
        case("declarations", "eager seq", &["error static:eager", "value static:seq"]),
        case("declarations", "eager-and strict-less", &["error none", "value none"]),
        // An initialiser that sees its own frame also sees the bindings before it.
        case("declarations", "own-initialiser", &["value none", "value static:seq"]),
        case("declarations", "hang", &["timeout none"]),
        case("functions", "dynamic right", &["value dynamic", "value static:right"]),
        case("functions", "leak", &["value none"]),
        case("functions", "crash-on-curry dynamic", &["crash none", "value dynamic"]),
        case("state", "copied-cells do-while", &["value none", "value none"]),
    ];
    let mut wrong = Vec::new();
    for case in cases {
        let verdict = student(&stage(case.stage), case.bugs);
        let describe = |fault: &Value| {
            let name = fault["explained_by"][0].as_str().unwrap_or("none");
            format!("{} {name}", fault["kind"].as_str().unwrap())
        };
        let mut faults: Vec<_> =
            verdict["faults"].as_array().unwrap().iter().map(describe).collect();
        faults.sort();
        if faults != case.faults {
            wrong.push(format!("{}: {verdict:#}", case.bugs));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
#[cfg(unix)]
#[ignore = "needs Node"]
fn a_class_gets_a_table_and_leaves_nothing_running() {
    let folder = Scratch::new();
    folder.write("task.toml", stage("arithmetic") + "budget = 10\ncommand = ['sh', 'start']");
    let script = repository().join("tests/audit/interpreter.mjs");
    let late = folder.path().join("late");
    for (name, bugs) in [("a<b>", "right"), ("c", "right floor"), ("d", "")] {
        let start =
            format!("(sleep 2; touch '{}') &\nnode '{}' {bugs}", late.display(), script.display());
        folder.write(&format!("class/{name}/start"), start);
    }
    folder.write("class/e/readme", "");
    let ran = folder.cli(&["audit", "task.toml", "--class", "class", "--html", "class.html"]);
    assert_eq!(ran.code, 1);
    assert!(
        ran.out.contains("██████ 2")
            && ran.out.contains("does not run")
            && ran.out.ends_with("1 of 4 passes.\n"),
        "{}",
        ran.out
    );
    assert!(folder.read("class.html").contains("a&lt;b&gt;</h2>"));
    std::thread::sleep(std::time::Duration::from_millis(2_200));
    assert!(!late.exists());
}
