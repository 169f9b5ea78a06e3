use super::*;
use crate::audit::{Assignment, Bank};

fn assignment(toml: &str) -> Assignment {
    Assignment::read(&Source::new(toml), std::path::Path::new("task.toml")).unwrap()
}

fn spelt(settings: &str, program: &str) -> String {
    let dialect = assignment(settings).dialect;
    dialect.text(&dialect.written(program).unwrap(), false)
}

#[test]
fn every_probe_is_fair_in_some_language() {
    let languages = Language::ALL.into_iter().filter(|language| language.is_expression());
    let dialects: Vec<_> = languages
        .map(|language| assignment(&format!("language = '{language}'\noverflow = true")).dialect)
        .collect();
    let is_fair = |text: &&str| dialects.iter().any(|dialect| dialect.written(text).is_some());
    let unused: Vec<_> = probe_texts().filter(|text| !is_fair(text)).collect();
    assert!(unused.is_empty(), "{unused:#?}");
}

#[test]
fn a_program_is_spelt_as_the_assignment_says() {
    let program = "decl f = fun x : int -> x * -1, b = !true in if b then 1 else 2 * (f(3) + 1)";
    assert_eq!(
        spelt("language = 'calcf'\nend = true\nspell = { decl = 'def', '!' = 'not' }", program),
        "def f = fun x -> x * (-1) end b = not true in if b then 1 else 2 * (f(3) + 1) end end"
    );
    assert_eq!(
        spelt(
            "language = 'calcf'\nannotate = true\nfunction_type = '({{parameters}}){{result}}'",
            program
        ),
        "decl f : (int)int = fun x : int -> x * (-1) b : bool = !true in if b then 1 else 2 * (f(3) + 1)"
    );
}

#[test]
fn spelling_changes_no_meaning() {
    for language in Language::ALL.into_iter().filter(|language| language.is_expression()) {
        let dialect =
            assignment(&format!("language = '{language}'\nend = true\nannotate = true")).dialect;
        let trials: Vec<_> = dialect.random(1, 150).into_iter().chain(dialect.probes()).collect();
        assert!(trials.len() > 80, "{language}: {}", trials.len());
        for (index, trial) in trials.iter().enumerate() {
            let text = dialect.text(trial, index % 2 == 0);
            let spelt = dialect.parse(&text).unwrap_or_else(|| panic!("{text}"));
            assert_eq!(
                dialect.predict(&spelt, dialect.semantics).as_ref(),
                Some(&trial.expected),
                "{text}"
            );
            assert!(dialect.is_typed(&spelt), "{text}");
        }
    }
}

#[test]
fn a_small_dialect_still_has_many_programs_and_only_its_own_constructs() {
    let assignment = assignment(
        "language = 'calci'\nwithout = ['booleans', 'decl', 'fun', 'state', '%', 'negation']",
    );
    let bank = Bank::new(&assignment);
    assert!(bank.random.len() > 300, "{}", bank.random.len());
    for trial in bank.opening().iter().chain(&bank.random) {
        let text = assignment.dialect.text(trial, true);
        assert!(
            text.chars().all(|c| "0123456789+-*/() ".contains(c)) && !text.contains("(-"),
            "{text}"
        );
    }
}

#[test]
fn what_an_assignment_does_not_fix_is_not_tried() {
    let is_fair = |settings: &str, text| {
        assignment(&format!("language = 'calci'\n{settings}")).dialect.written(text).is_some()
    };
    let cases = [
        ("overflow = true", "", "2147483647 + 1"),
        ("", "errors = false", "1 / 0"),
        ("", "typed = true", "1 + true"),
        ("typed = false", "", "if true then 1 else false"),
        ("", "order = false", "decl c = new 1 in (c := 10) + !c"),
        (
            "spell = { decl = 'decl' }",
            "spell = { decl = 'def' }",
            "decl x = 1 in decl x = 20, y = x in y",
        ),
    ];
    for (fair_with, unfair_with, text) in cases {
        assert!(is_fair(fair_with, text) && !is_fair(unfair_with, text), "{text}");
    }
    assert!(!is_fair("", "fun x -> x"));
}
