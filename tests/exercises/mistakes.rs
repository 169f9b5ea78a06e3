//! Wrong answers that the author expects.

use crate::common::{Scratch, files_under, repository};
use crate::marks::{Exercise, toml};

fn expecting(answer: &str) -> String {
    format!("[[mistakes]]\nanswer = {answer:?}\nfeedback = 'As `foreseen`.'")
}

#[test]
fn an_expected_answer_gets_its_feedback_however_it_is_written() {
    let printing = "program p; begin writeln(1); writeln(2) end.";
    for (kind, language, program, expected, written, other) in [
        ("predict", "calcf", "1 + 2", "4", "The result is 04.", "5"),
        ("predict", "calcf", "1 + 2", "error", "division by zero", "loops"),
        ("predict", "calcf", "fun x -> x", "fun x -> 1", "fun y -> (1)", "fun x -> 2"),
        ("predict", "blaise", printing, "2 1", "2,\n1", "2 1 1"),
        ("free", "calcf", "decl x = y in x", "x, y", "{y, x}", "x"),
        ("type", "calcf", "fun x -> x", "int -> int", "(Integer) → int", "bool"),
        ("reduce", "calcf", "1 + 2 * 3", "3 * 3\n9", "3*3\n9", "9"),
    ] {
        let exercise = Exercise::new(kind, language, program).with(&expecting(expected));
        exercise.mark(written).marked_wrong("foreseen");
        assert!(!exercise.mark(other).json.to_string().contains("foreseen"), "{other}");
    }
}

#[test]
fn a_mistake_must_be_wrong_and_keep_the_key_to_itself() {
    let sum = |more: &str| Exercise::new("predict", "calcf", "1 + 2").with(more);
    assert!(sum(&expecting("03")).fault().contains("it is right"));
    assert!(sum(&expecting("3 or 4")).fault().contains("would not be marked wrong"));
    sum("mistakes = [{ answer = 4, feedback = 'It is 3.' }]").warns("holds the right answer");
}

#[test]
fn the_feedback_reaches_the_page_and_an_exam() {
    let (book, exercise) =
        (Scratch::book("{{#exercise one}}\n"), toml("predict", "calcf", "1 + 2", &expecting("4")));
    book.write("exercises/one.toml", exercise);
    book.cli(&["build"]).ok();
    assert!(book.read("book/page.html").contains("foreseen"));
    book.write("quiz.toml", "[[question]]\nexercise = 'one'");
    book.write("class.csv", "id,name\ns1,First\n");
    book.cli(&["exam", "quiz.toml", "--roster", "class.csv", "--out", "out"]).ok();
    book.write("answers.csv", "id,1\ns1,4\n");
    book.cli(&["grade", "out", "answers.csv"]).ok();
    let pages = files_under(&book.path().join("out"), "html");
    assert!(pages.iter().any(|it| std::fs::read_to_string(it).unwrap().contains("foreseen")));
}

/// The exercises whose mistake is a semantics, with the answer that it gives.
const MODELLED: [(&str, &str, &str); 10] = [
    ("passing/by-reference", "14", "static"),
    ("substitution/passed-in", "6", "naive"),
    ("objects/assign-or-declare", "14", "snapshot"),
    ("syntax/short-circuit", "error", "subst:eager"),
    ("syntax/grouping", "27", "subst:right"),
    ("names/simultaneous", "75", "subst:seq"),
    ("first-order/callers-parameter", "33", "dynamic"),
    ("closures/which-binder", "55", "dynamic"),
    ("dynamic-scope/two-calls", "4", "static"),
    ("recursion/own-frame", "0", "dynamic"),
];

#[test]
fn each_prediction_of_the_course_diagnoses_the_mistake_that_it_aims_at() {
    for (name, answer, semantics) in MODELLED {
        let marked = Exercise::of_the_course(name).mark(answer).marked_wrong("is what");
        assert_eq!(marked.json["matches"][0], semantics, "{name}");
    }
    for path in files_under(&repository().join("exercises"), "toml") {
        let text = std::fs::read_to_string(&path).unwrap();
        let fields: toml::Table = text.parse().unwrap();
        if fields.get("kind").and_then(toml::Value::as_str) != Some("predict") {
            continue;
        }
        let Some(mistakes) = fields.get("mistakes") else {
            let is_modelled = |(name, ..): &(&str, _, _)| path.ends_with(format!("{name}.toml"));
            assert!(MODELLED.iter().any(is_modelled), "{} aims at nothing", path.display());
            continue;
        };
        let exercise = Exercise::from_toml(&text).with_the_course_languages();
        for mistake in mistakes.as_array().unwrap() {
            let start = mistake["feedback"].as_str().unwrap().split('`').next().unwrap();
            exercise.mark(mistake["answer"].as_str().unwrap()).marked_wrong(start);
        }
    }
}

#[test]
fn the_course_draws_no_warning() {
    let ran = crate::common::cli_in(repository(), &["check", "exercises"], "");
    assert!(ran.out.contains("solved") && !ran.err.contains("warning"), "{}", ran.err);
}
