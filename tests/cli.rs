//! The contract of the command line: JSON fields, exit codes and files as people save them.

mod common;

use std::process::{Command, Stdio};

use common::{Scratch, cli, cli_in};
use serde_json::json;

#[test]
fn run_gives_a_result_for_each_semantics_in_the_order_asked() {
    let program = "decl f = fun -> fun -> 1 + z in\n(fun z -> f())(2)()";
    let ran = cli(&[
        "run",
        "--lang",
        "calcf",
        "-e",
        program,
        "--with",
        "static:lenient:rtl,naive,snapshot",
        "--json",
    ]);
    assert_eq!(ran.code, 0);
    let results = json!([
        {"semantics": "static:lenient:rtl", "outcome": "error", "error": "unbound", "message": "`z` is not in scope", "line": 1, "column": 28},
        {"semantics": "naive", "outcome": "value", "value": "3"},
        {"semantics": "snapshot", "outcome": "inapplicable", "message": "`snapshot` applies to obj, not to calcf"},
    ]);
    assert_eq!(ran.json(), json!({"agree": false, "results": results}));
}

#[test]
fn a_wrapped_result_says_so() {
    let run = |extra: &[&str]| {
        cli(&[&["run", "--lang", "calcf", "-e", "2147483647 + 1"], extra].concat())
    };
    assert_eq!(run(&["--json"]).json()["results"][0]["wrapped"], true);
    assert!(run(&[]).ok().contains("wrapped"));
}

#[test]
fn a_faulty_program_exits_1_and_a_wrong_call_2() {
    let ran = cli_in(common::repository(), &["run", "-", "--lang", "calcf", "--json"], "1 +\n  )");
    let error = &ran.json()["error"];
    assert_eq!(
        (ran.code, &error["kind"], &error["line"], &error["column"]),
        (1, &json!("syntax"), &json!(2), &json!(3))
    );
    for (call, says) in [
        ("run absent.calcf", "cannot read absent.calcf"),
        ("run -e 1", "--lang"),
        ("run --lang calcf -e 1 --with statik", "did you mean `static`?"),
        ("run --lang calcf -e 1 --given y", "y=10"),
        ("show stesp --lang calcf -e 1", "did you mean `steps`?"),
        ("show steps --lang calcf -e 1 --format svg", "no SVG form"),
        ("build absent", "init"),
        ("install absent", "init"),
    ] {
        let ran = cli(&call.split(' ').collect::<Vec<_>>());
        assert!(
            ran.code == 2 && ran.err.contains(says) && !ran.err.contains('\x1b'),
            "{call}: {}",
            ran.err
        );
    }
}

#[test]
fn a_program_reads_the_same_however_it_was_saved() {
    let text = "// olá\ndecl é = 6 in\né * 7";
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let scratch = Scratch::new();
    for bytes in [
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        utf16(&format!("\u{feff}{text}")),
        utf16(text),
        text.chars().map(|c| c as u8).collect(),
    ] {
        scratch.write("saved.CALCF", bytes);
        assert_eq!(
            scratch.cli(&["run", "saved.CALCF", "--json"]).json()["results"][0]["value"],
            "42"
        );
    }
}

#[test]
fn a_closed_pipe_is_no_panic() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(common::BINARY);
    let done = command
        .args(["run", "--lang", "calcf", "-e", "1"])
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert!(done.status.success() && done.stderr.is_empty());
}

#[test]
fn every_command_has_help_with_an_example() {
    for command in
        "init install build run type show search compile check exam key grade catalogue completions"
            .split(' ')
    {
        assert!(
            cli(&[command, "--help"]).ok().contains(&format!("  mdbook-semantics {command}")),
            "{command}"
        );
    }
    assert!(cli(&["completions", "bash"]).ok().contains("--gradescope"));
}

#[test]
fn habits_from_other_languages_get_a_hint() {
    for (command, language, program, hint) in [
        ("run", "blaise", "program p; { a note } begin end.", "a comment is"),
        ("run", "blaise", "program p; begin (* a note *) end.", "a comment is"),
        ("run", "calcf", "fun (a, b) -> a", "write `fun a, b -> a`"),
        ("type", "calcf", "True", "did you mean `true`?"),
    ] {
        let ran = cli(&[command, "--lang", language, "-e", program]);
        assert!(ran.code == 1 && ran.err.contains(hint), "{}", ran.err);
    }
}

#[test]
fn the_flag_chooses_the_language_and_the_machine_does_not() {
    for call in
        [&["run", "absent.calcf", "--locale", "pt"], &["--locale", "pt_BR", "type", "absent.calcf"]]
    {
        assert!(cli(call).err.starts_with("erro: não é possível ler absent.calcf"));
    }
    let mut command = Command::new(common::BINARY);
    command.args(["run", "absent.calcf"]).env("LANG", "pt_PT.UTF-8").env("LC_ALL", "pt_PT.UTF-8");
    assert!(common::Ran::from(command.output().unwrap()).err.starts_with("error: cannot read"));
    assert!(cli(&["run", "absent.calcf", "--locale", "eo"]).err.starts_with("error: cannot read"));
    let ran = cli(&["run", "absent.calcf", "--locale", "portuguese"]);
    assert!(ran.code == 2 && ran.err.contains("not a language tag"), "{}", ran.err);
}

#[test]
fn a_request_that_the_engine_does_not_know_is_an_error() {
    let error = |request: serde_json::Value| {
        let response = mdbook_semantics::respond(&request.to_string());
        serde_json::from_str::<serde_json::Value>(&response).unwrap()["error"].to_string()
    };
    assert!(error(json!({"action": "walk", "language": "calcf", "text": "1"})).contains("`walk`"));
    assert!(error(json!({"action": "mark", "text": "1"})).contains("`spec`"));
    assert!(error(json!({"action": "run", "language": "cobol", "text": "1"})).contains("`cobol`"));
    assert_eq!(error(json!({"action": "run", "language": "calcf", "text": "1"})), "null");
}
