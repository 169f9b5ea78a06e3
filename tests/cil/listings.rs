//! Whole listings as students write them, with what Mono makes of each.

use crate::common::{Ran, Scratch};

pub const HEADER: &str = ".assembly extern mscorlib {}\n.assembly p {}\n";

pub struct Listing {
    pub name: &'static str,
    /// Its classes, without the [`HEADER`].
    pub classes: &'static str,
}

pub enum Expected {
    Runs { output: String, status: i32 },
    Refused { line: usize, words: &'static str },
}

pub fn all() -> Vec<Listing> {
    let entries = include_str!("listings.txt").split("\n// == ").skip(1);
    let parts = entries.map(|entry| entry.split_once('\n').unwrap());
    parts.map(|(name, classes)| Listing { name, classes }).collect()
}

impl Listing {
    pub fn text(&self) -> String {
        format!("{HEADER}{}", self.classes)
    }

    pub fn expected(&self) -> Expected {
        let (mut output, mut status) = (String::new(), 0);
        for (line, text) in (HEADER.lines().count() + 1..).zip(self.classes.lines()) {
            if let Some((_, words)) = text.split_once("// refused: ") {
                return Expected::Refused { line, words };
            }
            if let Some(printed) = text.strip_prefix("// prints: ") {
                output += &format!("{printed}\n");
            }
            if let Some(number) = text.strip_prefix("// status: ") {
                status = number.parse().unwrap();
            }
        }
        Expected::Runs { output, status }
    }
}

fn run(text: &str, options: &[&str]) -> Ran {
    let folder = Scratch::new();
    folder.write("p.il", text);
    folder.cli(&[&["run", "p.il"], options].concat())
}

#[test]
fn each_does_what_it_does_under_mono() {
    assert!(all().len() >= 60);
    for listing in all() {
        let name = listing.name;
        match listing.expected() {
            Expected::Runs { output, status } => {
                let ran = run(&listing.text(), &[]);
                assert_eq!((ran.out, ran.code), (output, status), "{name}: {}", ran.err);
            }
            Expected::Refused { line, words } => {
                let error = run(&listing.text(), &["--json"]).json()["error"].take();
                assert_eq!(error["line"], line, "{name}: {error}");
                assert!(error["message"].as_str().unwrap().contains(words), "{name}: {error}");
            }
        }
    }
}

#[test]
fn a_status_is_no_error() {
    let text = format!("{HEADER}.method static int32 Main() {{ .entrypoint ldc.i4.3 ret }}");
    let ran = run(&text, &[]);
    assert!(ran.code == 3 && ran.err.is_empty(), "{}", ran.err);
    let result = run(&text, &["--json"]).json()["results"][0].take();
    assert!(result["outcome"] == "value" && result["status"] == 3, "{result}");
}

#[test]
fn a_real_instruction_outside_the_subset_is_not_taken_for_a_slip() {
    for instruction in
        ["ldc.i8 1", "ldc.r8 1.5", "conv.i8", "conv.r8", "ldelem.i8", "calli", "jmp", "tail."]
    {
        let said = run(instruction, &[]).err;
        assert!(said.contains("is part of CIL, but outside the subset"), "{said}");
        assert!(!said.contains("did you mean"), "{said}");
    }
}

#[test]
fn an_error_keeps_its_place_through_finally_and_rethrow() {
    let text = ".try { .try { ldc.i4.1; ldc.i4.0
        div; pop; leave Done } finally {
        .try { ldnull; throw } catch System.Exception { pop; leave Quiet } Quiet: endfinally }
        } catch System.Exception { pop; rethrow } Done:";
    let result = run(text, &["--json"]).json()["results"][0].take();
    assert!(result["error"] == "division-by-zero" && result["line"] == 2, "{result}");
}

#[test]
fn faults_and_comments_follow_the_locale() {
    let said = run("ldc.i4.1; add", &["--locale", "pt"]).err;
    assert!(
        said.contains("`add` precisa de 2 valores, mas a pilha tem 1 valor: [int32]"),
        "{said}"
    );
    let call = ["compile", "--lang", "calcf", "-e", "(fun x -> x)(1)", "--locale", "pt"];
    let listing = crate::common::cli(&call).ok();
    assert!(listing.contains("// O código de `fun x -> x`"), "{listing}");
    assert!(listing.contains("// Inicia o programa") && !listing.contains("// @"), "{listing}");
    assert_eq!(run(&listing, &[]).ok(), "1\n");
}
