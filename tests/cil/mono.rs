//! Mono as the outside judge: `ilasm` assembles a listing, `peverify` accepts it, and `mono` prints
//! what the interpreter and the embedded machine print.

use std::path::Path;

use crate::common::{Ran, Scratch, cli_in, repository};
use crate::listings::{self, Expected, HEADER};
use crate::programs::{self, Program};

const STEPS: u64 = 3_000_000;

/// A compiled listing must not depend on the locale.
pub fn tool(folder: &Path, program: &str, arguments: &[&str], input: &str) -> Ran {
    in_locale("C", folder, program, arguments, input)
}

/// Runs a listing written by hand, which leaves the encoding of its output to the locale.
pub fn mono_in_utf8(folder: &Scratch, arguments: &[&str], input: &str) -> Ran {
    in_locale("C.UTF-8", folder.path(), "mono", arguments, input)
}

fn in_locale(locale: &str, folder: &Path, program: &str, arguments: &[&str], input: &str) -> Ran {
    let mut command = assert_cmd::Command::new(program);
    command.current_dir(folder).args(arguments).env("LC_ALL", locale).write_stdin(input);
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
    let (printed, error) = (text("output", "") + &text("value", "\n"), text("error", "\n"));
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
    for (language, count) in [("calcf", 25), ("calci", 40), ("fun", 15), ("aka", 40), ("akat", 15)]
    {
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
    assert!(listings.len() >= 7);
    for listing in &listings {
        let answer = {
            let call =
                ["run", "--lang", "cil", "-e", &listing.text, "--given", &listing.given, "--json"];
            cli_in(repository(), &call, &listing.input).json()
        };
        let ours = &answer["results"][0];
        let folder = Scratch::new();
        folder.write("p.il", as_a_file(listing, ours));
        assert_eq!(is_accepted(&folder), answer["error"].is_null(), "{}", folder.read("p.il"));
        if answer["error"].is_null() {
            let mut printed = ours["output"].as_str().unwrap().to_owned();
            if let Some(value) = ours["value"].as_str() {
                printed += &format!("{}\n", value.trim_start_matches("box "));
            }
            let mono = mono_in_utf8(&folder, &["p.exe"], &listing.input);
            let status = i32::from(ours["outcome"] == "error");
            assert_eq!((mono.out, mono.code), (printed, status), "{}", listing.text);
        }
    }
}

/// A bare list as the body of a `Main` that declares its locals, and prints the value that it leaves.
fn as_a_file(listing: &Program, ours: &serde_json::Value) -> String {
    if listing.text.contains(".assembly") {
        return listing.text.clone();
    }
    let body = listing.text.replace(';', "\n");
    let (mut locals, mut preloading) = (Vec::new(), String::new());
    for (name, value) in listing.given.split(',').filter_map(|given| given.split_once('=')) {
        locals.push(name.trim());
        preloading += &format!("ldc.i4 {value} stloc {name}\n");
    }
    for name in body.lines().filter_map(|line| line.trim().strip_prefix("stloc ")) {
        if !locals.contains(&name) {
            locals.push(name);
        }
    }
    let locals: Vec<_> = locals.iter().map(|name| format!("int32 '{name}'")).collect();
    let ending = match ours["value"].as_str() {
        Some(value) if value.parse::<i32>().is_ok() => {
            "call void [mscorlib]System.Console::WriteLine(int32)"
        }
        Some(_) => "call void [mscorlib]System.Console::WriteLine(object)",
        None if ours["outcome"] == "value" => "nop",
        None => "pop",
    };
    format!(
        "{HEADER}.method static void Main() {{ .entrypoint .maxstack 64 .locals init ({})
        {preloading}{body}\n{ending} ret }}",
        locals.join(", ")
    )
}

fn is_accepted(folder: &Scratch) -> bool {
    tool(folder.path(), "ilasm", &["-quiet", "p.il"], "").code == 0
        && tool(folder.path(), "peverify", &["p.exe"], "").code == 0
}

#[test]
#[ignore = "needs Mono"]
fn what_is_expected_of_the_students_listings() {
    for listing in listings::all() {
        let folder = Scratch::new();
        folder.write("p.il", listing.text());
        match listing.expected() {
            Expected::Runs { output, status } => {
                assert!(is_accepted(&folder), "{}", listing.name);
                let mono = mono_in_utf8(&folder, &["p.exe"], "");
                assert_eq!((mono.out, mono.code), (output, status), "{}", listing.name);
            }
            Expected::Refused { .. } => assert!(!is_accepted(&folder), "{}", listing.name),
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
