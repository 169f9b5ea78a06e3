//! The programs under tests/blaise, in every way that the engine can run them.

mod derivation;
mod limits;
mod recording;

use std::fs;
use std::path::{Path, PathBuf};

use super::{Program, parse};
use crate::run::{Captured, Detail, Limit, Outcome, Recording, Scope};
use crate::source::Source;

#[test]
fn accepted_programs_give_their_output_in_every_mode() {
    for path in programs("accepted") {
        let (program, input) = (accepted(&read(&path)), beside(&path, "in").unwrap_or_default());
        let expected = (beside(&path, "out").unwrap(), beside(&path, "error"));
        let modes = [(None, None), (Some(1_000_000), None), (None, Some(Detail::Names))];
        for (steps, detail) in modes.into_iter().chain([(None, Some(Detail::Everything))]) {
            let (mut console, mut recording) = (Captured::new(&input), detail.map(Recording::new));
            let run = program.run(Scope::Static, steps, &mut console, recording.as_mut());
            let error = match run.outcome {
                Outcome::Finished => None,
                Outcome::Error(failure) => {
                    let place = program.source().position(failure.span);
                    Some(format!("{} {place}\n", failure.kind.name()))
                }
                other => panic!("{path:?} ends in {other:?}"),
            };
            assert_eq!((console.output, error), expected, "{path:?} with {steps:?}, {detail:?}");
        }
    }
}

#[test]
fn dynamic_scope_gives_its_own_output() {
    for path in programs("accepted") {
        let input = beside(&path, "in").unwrap_or_default();
        let (output, outcome) = run(&accepted(&read(&path)), Scope::Dynamic, &input);
        assert_ne!(outcome, Outcome::Limit(Limit::Memory), "{path:?}");
        if let Some(expected) = beside(&path, "dynamic") {
            let end = outcome.failure().map_or(String::new(), |_| format!("{outcome}\n"));
            assert_eq!(output + &end, expected, "{path:?}");
        }
    }
}

#[test]
fn desugared_programs_have_no_classes_and_behave_the_same() {
    for path in programs("accepted") {
        let (program, input) = (accepted(&read(&path)), beside(&path, "in").unwrap_or_default());
        let plain = accepted(&program.desugar().unwrap().text);
        let tree = plain.tree().unwrap();
        let is_sugar =
            |ty| matches!(ty, &super::tree::Type::Object(_) | super::tree::Type::Class(_));
        assert!(!plain.checked.written.iter().any(|&ty| is_sugar(&tree[ty])), "{path:?}");
        let [before, after] = [&program, &plain].map(|p| run(p, Scope::Static, &input));
        assert_eq!((after.0, after.1.to_string()), (before.0, before.1.to_string()), "{path:?}");
    }
}

#[test]
fn desugaring_keeps_layout_and_comments() {
    let program = accepted(
        "program p;
class Counter
  var n: Integer; // so far
  procedure tick() begin n := n + 1 end;
begin
  n := 10
end;
begin new Counter.tick() end.",
    );
    let expected = "program p;
type CounterRecord = Record(tick: Proc());
function Counter(): CounterRecord
  var n: Integer; // so far
      self: CounterRecord;
  procedure tick() begin n := n + 1 end;
begin
  self := {tick = tick};
  n := 10;
  result := self
end;
begin Counter().tick() end.";
    assert_eq!(program.desugar().unwrap().text, expected);
}

#[test]
fn rejected_programs_get_their_diagnostics() {
    for path in programs("rejected") {
        let source = Source::new(&read(&path));
        let faults = parse(&source).map_or_else(|fault| vec![fault], |p| p.faults().to_vec());
        assert!(!faults.is_empty(), "{path:?} is accepted");
        let report: String = faults.iter().map(|f| f.render(&source, None, false) + "\n").collect();
        if std::env::var("INSTA_UPDATE").is_ok_and(|update| update == "always") {
            fs::write(path.with_extension("err"), &report).unwrap();
        }
        assert_eq!(Some(report), beside(&path, "err"), "{path:?}");
    }
}

#[test]
fn the_outline_groups_chains_to_the_left() {
    let program = accepted("program p; var a: Array(1, Integer); begin a[0] := 1 - 2 - 3 * 4 end.");
    let outline = program.outline();
    let lines: Vec<_> =
        outline.iter().map(|node| format!("{} {}", node.depth, node.label)).collect();
    assert_eq!(
        lines.join("|"),
        "0 program p|1 var a: Array(1, Integer)|1 begin|2 :=|3 index|4 a|4 0|3 -|4 -|5 1|5 2|4 *|5 3|5 4"
    );
}

#[test]
fn names_lead_to_their_binders() {
    let text =
        "program p; var x: Bool; procedure q(x: Bool) begin write(x, y) end; begin write(x) end.";
    let names = parse(&Source::new(text)).unwrap().names();
    let uses: Vec<_> =
        names.uses.iter().map(|(at, to)| (at.start, to.map(|to| to.start))).collect();
    assert_eq!(uses, [(57, Some(36)), (60, None), (80, Some(15))]);
}

fn programs(folder: &str) -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/blaise").join(folder);
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> = paths.filter(|path| path.extension().unwrap() == "blaise").collect();
    assert!(!paths.is_empty());
    paths.sort();
    paths
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap()
}

fn beside(path: &Path, extension: &str) -> Option<String> {
    fs::read_to_string(path.with_extension(extension)).ok()
}

fn accepted(text: &str) -> Program {
    let source = Source::new(text);
    let fault = match parse(&source) {
        Ok(program) if program.faults().is_empty() => return program,
        Ok(program) => program.faults()[0].clone(),
        Err(fault) => fault,
    };
    panic!("{}", fault.render(&source, None, false))
}

fn run(program: &Program, scope: Scope, input: &str) -> (String, Outcome) {
    let mut console = Captured::new(input);
    let run = program.run(scope, Some(crate::source::limits::DEFAULT_STEPS), &mut console, None);
    (console.output, run.outcome)
}
