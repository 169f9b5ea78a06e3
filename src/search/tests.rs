//! The generator's promises, and those of the type systems over what it generates.

use std::collections::{BTreeSet, HashSet};

use super::*;
use crate::expr::Sign;
use crate::expr::types::answer::{self, Marked};
use crate::expr::types::{System, check, signs};
use crate::program::{self, Setup};
use crate::run::{ErrorKind, Outcome, Run};
use crate::source::Language::{Aka, Akat, Calcf, Calci, Fun, Obj};

const SYSTEMS: [(Language, Rules); 7] = [
    (Calcf, Rules::Sound),
    (Calci, Rules::Sound),
    (Fun, Rules::Sound),
    (Aka, Rules::Sound),
    (Akat, Rules::Sound),
    (Akat, Rules::Exam),
    (Obj, Rules::Sound),
];

/// Programs of many sizes, every other one open.
fn samples(language: Language, rules: Rules, style: Style, count: u64) -> Vec<(Program, Setup)> {
    let sample = |seed: u64| {
        let given = Given::parse(["", "y=10, w=-3"][seed as usize % 2], language).unwrap();
        let size = 3 + seed as usize % 37;
        let program = generate(
            &Recipe { given: given.clone(), rules, ..Recipe::new(language, style, size) },
            seed,
        );
        (program, Setup { given, rules, steps: 2_000, ..Setup::default() })
    };
    (0..count).map(sample).collect()
}

fn type_of(program: &Program, setup: &Setup) -> Option<String> {
    expr::types::type_of(program, setup.rules, &setup.given).ok()
}

fn run(program: &Program, setup: &Setup) -> Run {
    program::Program::from(program.clone()).execute("static".parse().unwrap(), setup).run
}

#[test]
fn typed_programs_are_well_typed_and_use_every_rule() {
    for (language, rules) in SYSTEMS {
        let system = System::of(language, rules);
        let mut used = BTreeSet::new();
        for (program, setup) in samples(language, rules, Style::Typed, 300) {
            let checked = check(&program, system, &setup.given);
            assert!(checked.is_well_typed(), "{}: {:?}", program.print(), checked.verdict());
            used.extend(checked.derivation().judgments.into_iter().map(|judgment| judgment.rule));
        }
        assert_eq!(used, system.rules().map(|rule| rule.name.to_owned()).collect());
    }
}

#[test]
fn well_typed_programs_do_not_go_wrong() {
    let wrong = [ErrorKind::Type, ErrorKind::Unbound, ErrorKind::Arity, ErrorKind::Method];
    for (language, rules) in SYSTEMS.into_iter().filter(|&(_, rules)| rules == Rules::Sound) {
        let mut caught = HashSet::new();
        for style in [Style::Typed, Style::Arbitrary] {
            for (program, setup) in samples(language, rules, style, 300) {
                let outcome = run(&program, &setup).outcome;
                if let Some(failure) = outcome.failure().filter(|f| wrong.contains(&f.kind)) {
                    assert_eq!(type_of(&program, &setup), None, "{}", program.print());
                    caught.insert(failure.kind);
                }
            }
        }
        assert_eq!(caught.len(), 3 + usize::from(language == Obj), "{language}: {caught:?}");
    }
}

#[test]
fn a_sound_sign_is_the_sign_of_the_value() {
    let mut confirmed = 0;
    for style in [Style::Typed, Style::Arbitrary] {
        for (program, setup) in samples(Akat, Rules::Sound, style, 500) {
            let (Some(ty), run) = (type_of(&program, &setup), run(&program, &setup)) else {
                continue;
            };
            match run.outcome {
                _ if run.wrapped => {}
                Outcome::Value(value) if ty.contains("->") => assert!(value.starts_with("fun")),
                Outcome::Value(value) => {
                    let sign = signs::sign_of(value.parse().unwrap());
                    assert!(ty == sign.name() || ty == Sign::Any.name(), "{}", program.print());
                    confirmed += 1;
                }
                other => panic!("{}: {other}", program.print()),
            }
        }
    }
    assert!(confirmed > 400);
}

#[test]
fn the_written_derivation_of_any_program_is_marked_correct() {
    for (language, rules) in SYSTEMS {
        for (program, Setup { given, .. }) in samples(language, rules, Style::Typed, 40) {
            let text = answer::write_derivation(&program, rules, &given).unwrap();
            let mark = |text: &str| answer::mark_derivation(&program, rules, &given, text);
            assert_eq!(mark(&text), Marked::Correct, "{text}");
            if let Some((shorter, _)) = text.trim_end().rsplit_once('\n') {
                assert!(
                    matches!(mark(shorter), Marked::Wrong { score, .. } if score < 1.0),
                    "{shorter}"
                );
            }
        }
    }
}

#[test]
fn a_lesson_uses_every_binding_and_has_a_number_as_its_value() {
    for (language, rules) in SYSTEMS.into_iter().filter(|&(_, rules)| rules == Rules::Sound) {
        for (program, setup) in samples(language, rules, Style::Lesson, 100) {
            let (names, text) = (program.names(), program.print());
            let is_used = |binder| names.uses.iter().any(|&(_, bound)| bound == Some(binder));
            let is_self = |binder| program.source.slice(binder) == "[";
            assert!(names.binders.iter().all(|&b| is_used(b) || is_self(b)), "{text}");
            assert!(type_of(&program, &setup).is_some(), "{text}");
            assert!(run(&program, &setup).outcome.to_string().parse::<i32>().is_ok(), "{text}");
        }
    }
}

#[test]
fn a_lesson_is_about_as_large_as_asked() {
    for seed in 0..50 {
        let program = generate(&Recipe::new(Calcf, Style::Lesson, 15), seed);
        assert!(size(&program).abs_diff(15) <= 3, "{}", program.print());
    }
}

#[test]
fn shrinking_keeps_just_what_the_property_needs() {
    let program = read("decl x : int = 7, y = 3 in (fun z -> z + y / (x - 7))(5)", Calcf).unwrap();
    let divides = |program: &Program| {
        run(program, &Setup::default()).outcome.to_string() == "error: division-by-zero"
    };
    assert_eq!(shrink(program, divides).print(), "0 / 0");
}
