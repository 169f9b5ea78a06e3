//! O-Blaise as a plain program, through the binary.
#![cfg(feature = "cli")]

mod common;
#[path = "blaise/generate.rs"]
mod generate;

use std::fs;
use std::io::{Read, Write};
use std::process::{Child, Command, Output, Stdio};

fn start(arguments: &[&str]) -> Child {
    Command::new(common::BINARY)
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn start_text(program: &str) -> Child {
    start(&["run", "--lang", "blaise", "-e", program])
}

fn finish(mut child: Child, input: &[u8]) -> (Option<i32>, String, String) {
    child.stdin.take().unwrap().write_all(input).unwrap();
    let Output { status, stdout, stderr } = child.wait_with_output().unwrap();
    (status.code(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
}

#[test]
fn every_accepted_program_gives_its_output_and_status() {
    let programs =
        common::files_under(&common::repository().join("tests/blaise/accepted"), "blaise");
    assert!(programs.len() >= 50);
    for path in programs {
        let beside = |extension| fs::read_to_string(path.with_extension(extension)).ok();
        let input = beside("in").unwrap_or_default();
        let (status, output, _) = finish(start(&["run", path.to_str().unwrap()]), input.as_bytes());
        let expected = (Some(beside("error").is_some().into()), beside("out"));
        assert_eq!((status, Some(output)), expected, "{path:?}");
    }
}

/// A static run keeps variables in registers and shares what cannot change; a dynamic run does neither.
#[test]
fn generated_programs_agree_under_every_semantics() {
    let seeds = std::env::var("PROPTEST_CASES").map_or(25, |cases| cases.parse().unwrap());
    for seed in 0..seeds {
        let program = generate::program(seed);
        let arguments = ["run", "-", "--lang", "blaise", "--with", "static,dynamic,cil", "--json"];
        let answer = common::cli_in(common::repository(), &arguments, &program).json();
        assert_eq!(answer["agree"], true, "seed {seed}: {answer}\n{program}");
        assert_eq!(answer["results"][0]["outcome"], "value", "seed {seed}");
    }
}

#[test]
fn a_prompt_appears_before_the_read_waits() {
    let mut child = start_text(
        r#"program p; var n: Integer; begin write("n? "); readln(n); write(2 * n) end."#,
    );
    let mut prompt = [0; 3];
    child.stdout.as_mut().unwrap().read_exact(&mut prompt).unwrap();
    assert_eq!(&prompt, b"n? ");
    assert_eq!(finish(child, b"21\n").1, "42");
}

#[test]
fn an_error_shows_its_line_and_the_calls_that_led_there() {
    let program = "program p;
function down(n: Integer): Integer
begin result := 6 / n + down(n - 1) end;
begin write(\"so far\"); write(down(3)) end.";
    let (status, output, errors) = finish(start_text(program), b"");
    assert_eq!((status, &*output), (Some(1), "so far"));
    insta::assert_snapshot!(errors, @r"
    error: division-by-zero: division by zero
     --> <text>:3:17
      |
    3 | begin result := 6 / n + down(n - 1) end;
      |                 ^^^^^
      in `down`, called at <text>:3:25 (3 times)
      in `down`, called at <text>:4:30
    ");
}

#[test]
fn input_may_have_any_encoding_and_line_ending() {
    let program =
        "program p; var a, b: String; begin readln(a); readln(); readln(b); write(a, b) end.";
    let utf16: Vec<u8> = "\u{feff}é x\r\n\r\nb".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let saved: [&[u8]; 4] =
        ["é x\n\nb\n".as_bytes(), "\u{feff}é x\r\n\r\nb".as_bytes(), b"\xe9 x\r\rb\r", &utf16];
    for input in saved {
        assert_eq!(finish(start_text(program), input), (Some(0), "éb".into(), String::new()));
    }
}

#[test]
fn a_closed_pipe_ends_endless_output_quietly() {
    let mut child = start_text("program p; begin while true do writeln(1) end.");
    drop(child.stdout.take());
    assert_eq!(finish(child, b""), (Some(0), String::new(), String::new()));
}

#[test]
fn steps_limit_a_plain_run_only_when_asked() {
    let program = "program p; var i: Integer; begin while i < 1000000 do i := i + 1; write(i) end.";
    assert_eq!(finish(start_text(program), b"").1, "1000000");
    let limited = start(&["run", "--lang", "blaise", "-e", program, "--steps", "100"]);
    let (status, _, errors) = finish(limited, b"");
    assert_eq!(status, Some(1));
    assert!(errors.contains("no result after 100 steps"), "{errors}");
}

#[test]
fn a_plain_run_says_where_it_met_a_limit() {
    let program = "program p;\nprocedure down() begin\n  down()\nend;\nbegin down() end.";
    for with in ["static", "dynamic", "cil"] {
        let child = start(&["run", "--lang", "blaise", "-e", program, "--with", with]);
        let (status, _, errors) = finish(child, b"");
        assert_eq!(status, Some(1));
        for part in ["limit: more than 110,000 calls", "3 |   down()", "in `down`", ":5:7"] {
            assert!(errors.contains(part), "{with}: {errors}");
        }
    }
    let child = start(&["run", "--lang", "cil", "-e", "nop\nL: br L", "--steps", "9"]);
    let errors = finish(child, b"").2;
    assert!(errors.contains("after 9 steps") && errors.contains("2 | L: br L"), "{errors}");
}

#[test]
fn the_desugar_view_shows_the_class_as_a_function() {
    let program = "program p; class C procedure m() begin end; begin end; begin new C.m() end.";
    let text =
        mdbook_semantics::render("blaise show=desugar", program, mdbook_semantics::Format::Text);
    let plain = "function C(): CRecord var self: CRecord; procedure m() begin end; \
                 begin self := {m = m}; result := self end; begin C().m() end.";
    assert!(text.as_ref().unwrap().contains(plain), "{text:?}");
}
