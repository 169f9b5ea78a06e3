//! The shipped rules agree with the built-in machine and checker, on seeded random programs.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::SHIPPED;
use crate::expr::types::Rules;
use crate::program::{Program, Setup};
use crate::run::{Outcome, Semantics};
use crate::source::{Language, Source};

/// A form has a `#` for each part. One that is listed twice is drawn twice as often.
const COMMON: &[&str] =
    &["# + #", "# - #", "# * #", "# / #", "decl x = # in #", "decl y = # in #", "(#)(#)", "f(#)"];
const CALCF: &[&str] = &[
    "# % #",
    "if # < # then # else #",
    "if # <= # || # > # then # else #",
    "if # >= # && !(# == #) then # else #",
    "(# != #) == (# < #)",
    "(# < #) != true",
    "if # then # else #",
    "# && #",
    "# || #",
    "fun x -> #",
    "(fun x -> #)(#)",
    "decl f = fun y -> # in #",
    "decl x = # in f(#)",
];
const TRY: &[&str] = &["try # catch #", "try # catch #", "try # / 0 catch #", "# % 0"];
const AKAT: &[&str] = &[
    "try # catch #",
    "fun x : NEG -> #",
    "(fun x : ANY -> #)(#)",
    "(fun y : POS -> #)(#)",
    "(fun f : (POS -> ANY) -> #)(fun x : ANY -> #)",
    "(fun f : (ANY -> ANY) -> #)(fun x : POS -> #)",
];
const LEAVES: &[&str] = &["0", "1", "2", "7", "-3", "x", "x", "y", "y"];

/// The same programs on every run. Each starts with `opening`, so that most are closed.
fn programs(opening: &str, forms: &[&[&'static str]], leaves: &[&'static str]) -> Vec<String> {
    let forms = forms.concat();
    let leaf = select([LEAVES, leaves].concat()).prop_map(str::to_owned);
    let terms = leaf.prop_recursive(3, 200, 2, move |part| {
        (select(forms.clone()), prop::collection::vec(part, 6)).prop_map(|(form, parts)| {
            let filled =
                parts.iter().fold(form.to_owned(), |text, part| text.replacen('#', part, 1));
            format!("({filled})")
        })
    });
    let mut runner = TestRunner::deterministic();
    (0..600)
        .map(|_| format!("{opening} {}", terms.new_tree(&mut runner).unwrap().current()))
        .collect()
}

fn extending(name: &str) -> Language {
    let language = Language::define("mine", &format!("extends {name}\n"), &|_| None);
    language.unwrap_or_else(|_| panic!("{name} has mistakes"))
}

fn parse(language: Language, text: &str) -> Program {
    Program::parse(language, &Source::new(text)).unwrap_or_else(|_| panic!("unreadable: {text}"))
}

/// The result, as far as both kinds of language can tell it: rules have no errors, and print
/// functions in their own way.
fn result(program: &Program, semantics: &str) -> String {
    let semantics = Semantics::named(program.language, semantics).ok().unwrap();
    let setup = Setup { steps: 20_000, ..Setup::default() };
    match program.execute(semantics, &setup).run.outcome {
        Outcome::Value(value) if value.contains("fun") => "a function".to_owned(),
        Outcome::Value(value) => value,
        Outcome::Error(_) | Outcome::Stuck(_) => "no value".to_owned(),
        Outcome::Limit(_) => "a limit".to_owned(),
        Outcome::Finished | Outcome::Inapplicable(_) => panic!("{semantics} does not apply"),
    }
}

/// Each pair names a semantics of the rules, and then the built-in one that it stands for.
fn assert_runs_agree(name: &str, built_in: Language, pairs: &[(&str, &str)], texts: &[String]) {
    let defined = extending(name);
    let (mut results, mut telling) = (BTreeSet::new(), 0);
    for text in texts {
        let (by_rules, by_machine) = (parse(defined, text), parse(built_in, text));
        let mut seen = BTreeSet::new();
        for (ours, theirs) in pairs {
            let expected = result(&by_machine, theirs);
            assert_eq!(result(&by_rules, ours), expected, "under {ours}: {text}");
            seen.insert(expected);
        }
        telling += usize::from(seen.len() > 1);
        results.extend(seen);
    }
    assert!(results.len() > 15, "the programs are too much alike");
    assert!(pairs.len() == 1 || telling > 0, "no program tells the semantics apart");
}

const OPENING: &str = "decl x = 5 in decl y = -1 in decl f = fun y -> x - y in";
const SIGNED_OPENING: &str = "decl x = 5 in decl y = -1 in decl f = fun y : ANY -> x * y in";
const SCOPES: [(&str, &str); 4] =
    [("subst", "subst"), ("small", "subst"), ("static", "static"), ("dynamic", "dynamic")];

#[test]
fn none_has_a_warning() {
    for (name, _) in SHIPPED {
        assert!(extending(name).definition().unwrap().warnings().is_empty(), "{name}");
    }
}

#[test]
fn calcf_runs_as_its_rules_say() {
    let texts = programs(OPENING, &[COMMON, CALCF], &["true"]);
    assert_runs_agree("calcf-core", Language::Calcf, &SCOPES, &texts);
}

#[test]
fn aka_runs_as_its_rules_say() {
    let mut texts = programs(OPENING, &[COMMON, CALCF, TRY], &["false", "(1 / 0)"]);
    texts.push("try 1 / 0 + (1 + true) catch 9".to_owned());
    texts.push("try -2147483648 / -1 catch 9".to_owned());
    let pairs = [&SCOPES[..], &[("propagate", "subst:propagate")]].concat();
    assert_runs_agree("aka-core", Language::Aka, &pairs, &texts);
}

#[test]
fn akat_runs_as_its_rules_say() {
    let texts = programs(SIGNED_OPENING, &[COMMON, AKAT], &[]);
    assert_runs_agree("akat-core", Language::Akat, &[("small", "subst")], &texts);
}

#[test]
fn akat_is_typed_as_its_rules_say() {
    let defined = extending("akat-core");
    let mut texts = programs(SIGNED_OPENING, &[COMMON, AKAT], &[]);
    // Every cell of every table.
    let signs = ["0", "1", "-1", "(1 + -1)"];
    for operator in ["+", "-", "*", "/"] {
        for left in signs {
            texts.extend(signs.map(|right| format!("{left} {operator} {right}")));
        }
    }
    for (name, rules) in [("sound", Rules::Sound), ("exam", Rules::Exam)] {
        let typing = defined.authored().unwrap().typing(name).ok();
        let setup = Setup { rules, typing, ..Setup::default() };
        let mut typed = 0;
        for text in &texts {
            let expected = parse(Language::Akat, text).type_of(&setup).ok();
            assert_eq!(parse(defined, text).type_of(&setup).ok(), expected, "by {name}: {text}");
            typed += usize::from(expected.is_some());
        }
        assert!(typed > 100 && typed < texts.len() - 20, "{typed} are well typed by {name}");
    }
}
