//! The promises of let-polymorphism and of the `equations` view, over random programs.

use super::answer::{Marked, mark_derivation, write_derivation};
use super::{Rules, System, equations, type_of};
use crate::expr::{Program, parse};
use crate::program::{self, Setup};
use crate::run::{ErrorKind, Given};
use crate::search::{Dice, Recipe, Style, generate};
use crate::source::{Language, Source};

const LANGUAGES: [Language; 3] = [Language::Calcf, Language::Aka, Language::Calci];

/// What a name may be declared as. Each `#` is an earlier name.
const PURE: &[&str] = &[
    "fun x -> x",
    "fun x -> x",
    "fun x -> 1",
    "fun x -> fun y -> x",
    "fun x -> #(x)",
    "fun x -> #(#(x))",
    "fun x -> x == x",
    "fun x -> (decl y = x in y)",
    "fun x -> (decl g = fun y -> if true then x else y in g)",
    "fun x -> (declrec g = fun y -> x(y) in g)",
    "#",
    "#(#)",
];
const IMPURE: &[&str] = &[
    "new (fun x -> x)",
    "new #",
    "fun x -> new x",
    "fun x -> !x",
    "fun x -> *x",
    "fun x -> (*#)(x)",
    "fun x -> (# := (fun y -> x); x)",
    "(decl c = new (fun x -> x) in fun x -> (decl old = *c in (c := (fun y -> x); old(x))))",
];
/// Uses of the names, most of which fail if they are handed the wrong type.
const PURE_USES: &[&str] =
    &["#(1) + 1", "#(true) && true", "#(1)", "#(true)", "#(#)", "#(1)(true)", "#(fun n -> n + 1)"];
const IMPURE_USES: &[&str] = &[
    "# := (fun n -> n + 1)",
    "(!#)(true)",
    "(!#)(1) + 1",
    "#(new 1) + 1",
    "#(new true) && true",
    "# := (fun n -> n + 1); (*#)(true)",
    "#(true); #(1) + 1",
];

/// A few declarations, and then uses of them at several types.
fn reusing(language: Language, seed: u64) -> String {
    let (mut dice, mut text) = (Dice::new(seed), String::from("decl v0 = fun x -> x in "));
    let has_cells = language.has_cells();
    let values = [PURE, if has_cells { IMPURE } else { &[] }].concat();
    let uses = [PURE_USES, if has_cells { IMPURE_USES } else { &[] }].concat();
    let declared = 1 + dice.below(2);
    for index in 1..=declared + 2 {
        let choices = if index <= declared { &values } else { &uses };
        let mut term = choices[dice.below(choices.len())].to_owned();
        while term.contains('#') {
            let latest = declared.min(index - 1);
            let name = if dice.chance(70) { latest } else { dice.below(latest + 1) };
            term = term.replacen('#', &format!("v{name}"), 1);
        }
        text += &format!("decl v{index} = ({term}) in ");
    }
    text + "0"
}

fn samples(language: Language, count: u64) -> Vec<Program> {
    let mut all = Vec::new();
    for seed in 0..count {
        all.push(parse(&Source::new(&reusing(language, seed)), language).unwrap());
        if seed % 4 == 0 {
            let style = if seed % 8 == 0 { Style::Typed } else { Style::Arbitrary };
            all.push(generate(&Recipe::new(language, style, 3 + seed as usize % 37), seed));
        }
    }
    all
}

fn is_typed(program: &Program, rules: Rules) -> bool {
    type_of(program, rules, &Given::default()).is_ok()
}

#[test]
fn poly_accepts_all_that_simple_does_and_nothing_that_goes_wrong() {
    let setup = Setup { steps: 2_000, ..Setup::default() };
    for language in LANGUAGES {
        let (mut gained, mut caught) = (0, 0);
        for program in samples(language, if language.has_cells() { 3_000 } else { 500 }) {
            let [simple, poly] = [Rules::Simple, Rules::Poly].map(|it| is_typed(&program, it));
            let runnable = program::Program::from(program.clone());
            let outcome = runnable.execute("static".parse().unwrap(), &setup).run.outcome;
            let goes_wrong = outcome.failure().is_some_and(|failure| {
                [ErrorKind::Type, ErrorKind::Arity, ErrorKind::Unbound].contains(&failure.kind)
            });
            assert!(poly || !simple, "only simple accepts {}", program.print());
            assert!(!(poly && goes_wrong), "{} goes wrong", program.print());
            gained += usize::from(poly && !simple);
            caught += usize::from(goes_wrong);
        }
        assert!(gained > 50 && caught > 50, "{language}: {gained} gained, {caught} caught");
    }
}

#[test]
fn the_written_derivation_of_a_polymorphic_program_is_marked_correct() {
    let (given, mut with_schemes) = (Given::default(), 0);
    for program in LANGUAGES.into_iter().flat_map(|language| samples(language, 60)) {
        let Ok(text) = write_derivation(&program, Rules::Poly, &given) else { continue };
        assert_eq!(
            mark_derivation(&program, Rules::Poly, &given, &text),
            Marked::Correct,
            "{text}"
        );
        with_schemes += usize::from(text.contains('∀'));
    }
    assert!(with_schemes > 30);
}

/// A type with its variables numbered in order.
fn canonical(ty: &str) -> String {
    let (mut seen, mut text) = (Vec::new(), String::new());
    for word in ty.split([' ', ',', '(', ')']) {
        if word.starts_with('\'') && !seen.contains(&word) {
            seen.push(word);
        }
        text += &seen.iter().position(|&it| it == word).map_or(word.into(), |at| at.to_string());
        text.push(' ');
    }
    text
}

#[test]
fn solving_the_equations_gives_the_verdict_of_the_checker() {
    let (given, mut failures) = (Given::default(), 0);
    for language in LANGUAGES {
        for program in samples(language, 200) {
            for rules in [Rules::Simple, Rules::Poly] {
                let text = program.print();
                let shown =
                    equations::infer(&program, System::of(language, rules), &given).unwrap();
                let solved = shown.ty.map(|[_, solved]| canonical(&solved));
                let checked = type_of(&program, rules, &given).ok().map(|ty| canonical(&ty));
                assert_eq!(solved, checked, "{text}");
                if let Some(at) = shown.steps.iter().position(|step| step.action.fails()) {
                    assert!(checked.is_none() && at + 1 == shown.steps.len(), "{text}");
                    failures += 1;
                }
            }
        }
    }
    assert!(failures > 100);
}
