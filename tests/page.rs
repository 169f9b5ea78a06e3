//! What a page asks of the engine on a reader's behalf: guesses, edits, trees and solutions.

use mdbook_semantics::{Format, render, respond};
use serde_json::{Value, json};

const SCOPE: &str = "decl k = 3 in decl f = fun n -> n * k in decl k = 5 in f(4)";

/// The words of the HTML in the engine's response.
fn ask(request: Value) -> String {
    let response: Value = serde_json::from_str(&respond(&request.to_string())).unwrap();
    let html = response["html"].as_str().unwrap_or_else(|| panic!("{response}"));
    html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect()
}

#[track_caller]
fn check_guess(info: &str, program: &str, guess: &str, expected: &str) {
    let (language, options) = info.split_once(' ').unwrap_or((info, ""));
    let told = ask(
        json!({"action": "guess", "language": language, "options": options, "text": program, "guess": guess}),
    );
    assert!(told.contains(expected), "{told}");
}

#[test]
fn a_guess_is_told_whose_answer_it_is() {
    check_guess(
        "calcf with=static,dynamic",
        SCOPE,
        "= 20.",
        "under dynamic scope, and not under static",
    );
    check_guess("calcf with=static", SCOPE, "12", "Your guess is right");
    check_guess("calcf with=static", SCOPE, "20", "20 is what dynamic scope gives");
    check_guess("calcf", SCOPE, "7", "No semantics that is shown here");
    check_guess("calcf", SCOPE, "12 or 20", "cannot be read");
}

#[test]
fn a_guess_may_be_an_output_an_ending_or_a_type() {
    let square = "program p; var n: Integer; begin read(n); write(n, \" \", n * n) end.";
    check_guess("blaise input=4", square, "4, 16", "Your guess is right");
    check_guess("cil", "ldc.i4 6\nldc.i4 7\nmul", "42", "Your guess is right");
    check_guess("aka given=n=0", "1 / n", "division by zero", "Your guess is right");
    check_guess(
        "calcf steps=1000",
        "(fun f -> f(f))(fun f -> f(f))",
        "loops",
        "Your guess is right",
    );
    check_guess("calcf show=type", "fun n -> n + 1", "int -> int", "Your guess is right");
    check_guess("calcf show=type", "fun n -> n + 1", "bool", "not the answer");
    check_guess("calcf", "1 +", "1", "no result to check it against");
}

#[test]
fn a_guess_is_marked_in_a_defined_language() {
    let definition = json!([{"name": "tally", "text": include_str!("languages/tally.sem")}]);
    let text = r"with a = 1 do with f = \b. a do with a = 2 do f 0";
    let told = ask(
        json!({"action": "guess", "language": "tally", "definition": definition, "text": text, "guess": "2"}),
    );
    assert!(
        told.contains("result under") && told.contains("fluid") && told.contains("not under"),
        "{told}"
    );
}

#[test]
fn only_a_page_hides_results() {
    let html = render("calcf hide", SCOPE, Format::Html).unwrap();
    let (shown, hidden) = html.split_once("sem-once-shown").unwrap();
    assert!(shown.contains("sem-source") && !shown.contains("<mark"), "{shown}");
    assert!(hidden.split_once("<details").unwrap().1.contains("sem-results"), "{hidden}");
    assert_eq!(render("calcf hide", SCOPE, Format::Text), render("calcf", SCOPE, Format::Text));
    assert!(render("calcf hide=3", SCOPE, Format::Html).unwrap_err().contains("takes no value"));
}

#[test]
fn an_edit_may_take_away_the_step_that_a_diagram_opens_at() {
    let edited = |step: &str| {
        let options = format!("show=env with=static,dynamic step={step}");
        ask(
            json!({"action": "run", "language": "calcf", "options": options, "text": "decl k = 3 in k"}),
        )
    };
    for step in ["divergence", "99"] {
        let shown = edited(step);
        assert!(shown.contains("These semantics agree") && shown.contains("env1"), "{shown}");
    }
    assert!(edited("soon").contains("option step"));
    assert!(
        render("calcf show=env with=static,dynamic step=divergence", "1", Format::Text).is_err()
    );
}

#[test]
fn a_derivation_is_drawn_as_it_is_written_even_if_it_is_wrong() {
    let spec = json!({"kind": "derive", "language": "calcf", "program": "1 + 2"});
    let text = "|- 1 + 2 : bool [Arith]\n  |- 1 : int\n  |- 2";
    let drawn = ask(json!({"action": "sketch", "spec": spec, "text": text, "id": "a"}));
    for part in ["⊢ 1 + 2 : bool", "Arith", "⊢ 1 : int", "Line 3 is not drawn yet"] {
        assert!(drawn.contains(part), "{drawn}");
    }
}

#[test]
fn a_solution_is_worked_out_from_what_a_page_holds() {
    let spec = json!({"kind": "predict", "language": "calcf", "program": SCOPE});
    let solution = ask(json!({"action": "solve", "spec": spec, "id": "a"}));
    assert!(solution.starts_with("Solution12") && solution.contains("eval("), "{solution}");
}

#[test]
fn the_rule_that_fails_has_the_cross_and_a_true_premise_has_none() {
    for (info, program, rule, premise) in [
        ("calcf show=type", "5(1)", "Call ✗", "⊢ 5 : int\n"),
        ("calcf show=type", "1 + x", "Var ✗", "⊢ 1 : int "),
        (
            "blaise show=type",
            "program p; var n: Integer; begin n := true end.",
            "Assign ✗",
            "⊢ true : Bool\n",
        ),
    ] {
        let tree = render(info, program, Format::Text).unwrap();
        assert!(tree.contains(rule) && tree.contains(premise), "{tree}");
        // The other is in the sentence above the tree.
        assert_eq!(tree.matches('✗').count(), 2, "{tree}");
    }
}
