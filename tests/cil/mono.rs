//! Mono as the outside judge: `ilasm` assembles a listing, `peverify` accepts it, and `mono` prints
//! what the interpreter and the embedded machine print.

use std::path::Path;

use crate::common::{Ran, Scratch, cli_in};
use crate::programs::{self, Program};

const STEPS: u64 = 3_000_000;

fn tool(folder: &Path, program: &str, arguments: &[&str], input: &str) -> Ran {
    let mut command = assert_cmd::Command::new(program);
    // A listing must not depend on the locale.
    command.current_dir(folder).args(arguments).env("LC_ALL", "C").write_stdin(input);
    command.output().unwrap_or_else(|error| panic!("{program}: {error}")).into()
}

fn under_mono(folder: &Scratch, input: &str) -> Ran {
    for (program, arguments) in [("ilasm", ["-quiet", "p.il"].as_slice()), ("peverify", &["p.exe"])]
    {
        let ran = tool(folder.path(), program, arguments, "");
        assert_eq!(ran.code, 0, "{program}: {}{}\n{}", ran.out, ran.err, folder.read("p.il"));
    }
    tool(folder.path(), "mono", &["p.exe"], input)
}

/// Whether the program compiles and ends, so that there was something to compare.
fn check(program: &Program, optimize: bool) -> bool {
    let (folder, name) = program.save();
    let call = ["compile", &name, "-o", "p.il", "--given", &program.given, "--no-optimize"];
    if folder.cli(&call[..call.len() - usize::from(optimize)]).code != 0 {
        return false;
    }
    let result = &program.results("static", STEPS)[0];
    if result["outcome"] == "limit" {
        return false;
    }
    let text = |field: &str, end: &str| {
        result[field].as_str().map_or(String::new(), |text| format!("{text}{end}"))
    };
    let (printed, error) = (text("value", "\n") + &text("output", ""), text("error", "\n"));
    let status = i32::from(!error.is_empty());

    let mono = under_mono(&folder, &program.input);
    assert_eq!((mono.code, &mono.out, &mono.err), (status, &printed, &error), "Mono: {program:?}");
    let machine = cli_in(folder.path(), &["run", "p.il"], &program.input);
    assert_eq!((machine.code, &machine.out), (status, &printed), "the machine: {program:?}");
    assert!(machine.err.contains(error.trim()), "{}", machine.err);
    true
}

/// Every fourth program goes without the peephole pass.
fn check_all(programs: &[Program]) -> usize {
    programs.iter().enumerate().filter(|(at, program)| check(program, at % 4 != 3)).count()
}

#[test]
#[ignore = "needs Mono"]
fn the_blaise_test_programs() {
    let programs = programs::accepted_blaise();
    assert_eq!(check_all(&programs), programs.len());
}

#[test]
#[ignore = "needs Mono"]
fn awkward_programs() {
    let programs = programs::awkward();
    assert_eq!(check_all(&programs), programs.len());
}

#[test]
#[ignore = "needs Mono"]
fn generated_programs() {
    for (language, count) in [("calcf", 25), ("fun", 15), ("aka", 40), ("akat", 15)] {
        assert!(check_all(&programs::generated(language, count)) > count * 2 / 3, "{language}");
    }
    assert!(check_all(&programs::generated_blaise(25)) > 16);
}

#[test]
#[ignore = "needs Mono"]
fn the_blocks_of_the_book() {
    let (listings, programs): (Vec<_>, Vec<_>) =
        programs::in_the_book().into_iter().partition(|p| p.language == "cil");
    assert!(programs.iter().filter(|program| check(program, true)).count() >= 20);
    // A bare list is no file for `ilasm`.
    for listing in listings.iter().filter(|listing| listing.text.contains(".assembly")) {
        let folder = Scratch::new();
        folder.write("p.il", &listing.text);
        let machine =
            cli_in(folder.path(), &["run", "p.il", "--steps", &STEPS.to_string()], &listing.input);
        if machine.code == 0 {
            assert_eq!(under_mono(&folder, &listing.input).out, machine.out, "{}", listing.text);
        }
    }
}

#[test]
#[ignore = "needs Mono"]
fn a_listing_written_by_hand() {
    let folder = Scratch::new();
    folder.write("p.il", include_str!("tour.il"));
    assert_eq!(under_mono(&folder, "").ok(), include_str!("tour.out"));
}
