use super::*;
use crate::run::{Limit, Outcome};

#[test]
fn programs_have_their_results() {
    let scoped = r"with y = 2 do with g = \k. k * y do with y = 7 do g 5";
    for (name, system, text, result) in [
        ("tally", "lexical", scoped, "10"),
        ("tally", "stepwise", scoped, "10"),
        ("tally", "fluid", scoped, "35"),
        (
            "tally",
            "lexical",
            r"with a = 1 do with b = 2 do with a = 3 do \y. y",
            "[a |-> 3, b |-> 2, y, y]",
        ),
        ("tally", "lexical", "left (1 == 1, 2)", "true"),
        ("tally", "lexical", "65536 * 32768", "-2147483648"),
        ("tally", "stepwise", r"(\y. \g. y g) \k. g", r"\g'. (\k. g) g'"),
        ("tally", "stepwise", "1 + true", "stuck"),
        ("tally", "plain", r"\g. \y. g (right y, left y)", "('a * 'b -> 'c) -> 'b * 'a -> 'c"),
        ("tally", "plain", r"\y. y y", "stuck"),
        ("tally", "hasty", "when 0 then 1 otherwise 2", "Num"),
        ("lists", "stepwise", "case 1 + 1 :: [] of [] -> 0 | y :: g -> y * 3", "6"),
        ("lists", "unfinished", "2 * 3", "stuck"),
        ("lists", "plain", "[] :: []", "[['a]]"),
        ("church", "leftmost", "(λm.λf.m (m f)) (λf.λx.f (f x))", "λf.λx.f (f (f (f x)))"),
        ("church", "leftmost", "(λx.y) ((λx.x x) λx.x x)", "y"),
        ("church", "innermost", "(λx.y) ((λx.x x) λx.x x)", "limit"),
        ("krivine", "machine", "(λ λ 1) top bottom", "top"),
        ("krivine", "machine", "top bottom", "stuck"),
        (
            "loops",
            "natural",
            r#"i := 0; s := ""; while i < 3 do s := s + "ab"; i := i + 1 od"#,
            r#"i = 3, s = "ababab""#,
        ),
        ("loops", "once", "i := 0; while i < 3 and not false do i := i + 1 od", "i = 1"),
        ("loops", "natural", "skip", "{}"),
        ("boxes", "heap", "name box(4) as b in 0 - (b <- 9), b^", "9"),
        ("boxes", "leaky", "name box(4) as b in 0 - (b <- 9), b^", "4"),
        ("boxes", "heap", "box(1), box(2), box(3)", "#2"),
        ("records", "algorithmic", "(fn r : {b : Top} => 1) {a = 1, b = 2}", "Int"),
        ("records", "steps", "(fn a : Int => {a = a + 1, b = 0}.a) 4", "5"),
        ("records", "algorithmic", "(fn f : ∀X. X -> X => f [Int] 1) (ΛY. fn y : Y => y)", "Int"),
        ("records", "steps", "(ΛX. fn x : X => x) [Int]", "fn x : Int => x"),
    ] {
        assert_eq!(outcome(&language(name), system, text), result, "{text} under {system}");
    }
}

#[test]
fn rules_that_share_premises_do_not_take_exponential_time() {
    let text = "when ".repeat(300) + "false" + &" then true otherwise false".repeat(300);
    let tally = language("tally");
    assert_eq!(
        program(&tally, &text).run(tally.system("lexical").unwrap(), 1_000).run.outcome.to_string(),
        "false"
    );
}

#[test]
fn a_premise_is_tried_again_for_another_answer() {
    let choice = define(
        "n in integer\ne ::= n | e or e @left 1 | large e\njudgment e => n @gives n\nsemantics any: e gives n if e => n\n\n\
         --- N\nn => n\n\ne1 => n\n--- L\ne1 or e2 => n\n\ne2 => n\n--- R\ne1 or e2 => n\n\ne => n\nwhere n > 5\n--- Large\nlarge e => n",
    );
    assert_eq!(outcome(&choice, "any", "1 or 7"), "1");
    assert_eq!(outcome(&choice, "any", "large (1 or 2 or 7 or 9)"), "7");
    assert_eq!(outcome(&choice, "any", "(large 1 or 2) or (large 1 or 2) or 3"), "3");
}

#[test]
fn every_limit_ends_the_run() {
    let limit = |name: &str, system: &str, text: &str, steps: u64| {
        let definition = language(name);
        program(&definition, text).run(definition.system(system).unwrap(), steps).run.outcome
    };
    let omega = r"(\y. y y) (\y. y y)";
    assert_eq!(limit("tally", "lexical", omega, 1_000), Outcome::Limit(Limit::Circular));
    assert_eq!(limit("tally", "stepwise", omega, 1_000), Outcome::Limit(Limit::Endless));
    let counting = "i := 0; while true do i := i + 1 od";
    assert_eq!(limit("loops", "natural", counting, 5_000), Outcome::Limit(Limit::Steps(5_000)));
    assert_eq!(
        limit("loops", "natural", counting, u64::MAX),
        Outcome::Limit(Limit::Depth(100_000))
    );
    let doubling = r#"s := "ab"; while true do s := s + s od"#;
    assert_eq!(limit("loops", "natural", doubling, 1_000_000), Outcome::Limit(Limit::Memory));
}

#[test]
fn terms_of_any_depth_or_sharing_are_run_and_printed() {
    let tally = language("tally");
    let doubled =
        r"\y. ".to_owned() + &"with y = (y, y) do ".repeat(200) + "when true then y otherwise y";
    assert!(outcome(&tally, "plain", &doubled).ends_with('…'));
    let deep = r"with g = \g. \k. when k == 0 then 0 otherwise (g g (k - 1), 0) do g g 20000";
    assert!(outcome(&tally, "lexical", deep).starts_with(&"(".repeat(20_000)));
}

#[test]
fn a_stuck_run_says_why_each_rule_failed() {
    let reasons = |name: &str, system: &str, text: &str| {
        let definition = language(name);
        let explained =
            program(&definition, text).explain(definition.system(system).unwrap(), 10_000);
        let failure = explained.evaluation.run.outcome.failure().unwrap().clone();
        let failing =
            explained.derivation.judgments.iter().find(|judgment| judgment.fails()).unwrap();
        let reasons: String =
            explained.reasons.iter().map(|reason| format!("  - {reason}\n")).collect();
        format!(
            "{text}\n  at `{}`, in `{}`: {}\n{reasons}",
            &text[failure.span.range()],
            failing.subject,
            failure.message
        )
    };
    let all = [
        reasons("tally", "lexical", "1 + when 2 then 3 otherwise 4"),
        reasons("tally", "lexical", "when false then 1 otherwise 2 + true"),
        reasons("tally", "lexical", "with y = 1 do y + g"),
        reasons("tally", "lexical", "3 4"),
        reasons("tally", "stepwise", "1 + (2 * true)"),
        reasons("tally", "plain", r"\y. (y + 1, left y)"),
        reasons("lists", "lexical", "(1, [])"),
        reasons("records", "algorithmic", "(fn f : Top -> Int => 0) (fn x : Int => x)"),
    ];
    insta::assert_snapshot!(all.concat());
}

#[test]
fn a_kept_answer_is_shown_with_the_types_of_its_use() {
    let twice = define(
        &(text_of("tally").unwrap()
            + "\nD |- t : Num\n--- Type-Other for hasty\nD |- left t : Num\n")
            .replace("D |- t : A1 * A2\n--- Type-Left", "D |- t : Truth\n--- Type-Left"),
    );
    let explained =
        program(&twice, r"left ((\y. y) 1)").explain(twice.system("hasty").unwrap(), 1_000);
    let types: Vec<_> = explained
        .derivation
        .judgments
        .iter()
        .map(|judgment| judgment.ty.clone().unwrap())
        .collect();
    assert_eq!(types, ["Num", "Num", "Num → Num", "Num", "Num"]);
}

#[test]
fn each_step_has_its_redex_and_rule() {
    let tally = language("tally");
    let (moments, count, _) =
        program(&tally, "(1 + 1) * (1 + 1)")
            .reduce(tally.system("stepwise").unwrap(), 100, |_| true);
    let shown = moments
        .iter()
        .map(|moment| (&*moment.text, moment.redex.map(|at| at.range()), moment.rule));
    let expected = [
        ("(1 + 1) * (1 + 1)", Some(1..6), Some("Step-Sum")),
        ("2 * (1 + 1)", Some(5..10), Some("Step-Sum")),
        ("2 * 2", Some(0..5), Some("Step-Product")),
        ("4", None, None),
    ];
    assert_eq!((shown.collect::<Vec<_>>(), count), (expected.to_vec(), 4));
}

#[test]
fn derivations_part_where_a_different_rule_first_matters() {
    let parting = |name: &str, systems: [&str; 2], text: &str| {
        let definition = language(name);
        let parting = program(&definition, text)
            .parting(systems.map(|name| definition.system(name).unwrap()), 10_000)
            .unwrap();
        let sides = parting
            .sides
            .map(|side| format!("{:?} {:?}", side.rule.map(|rule| &rule.name), side.result));
        format!("{} {:?}: {}", &text[parting.span.range()], parting.step, sides.join(" / "))
    };
    let scoped = r"with y = 2 do with g = \k. y do with y = 7 do (\k. k) 0 + when g 5 == 2 then 1 otherwise 0";
    assert_eq!(
        parting("tally", ["lexical", "fluid"], scoped),
        r#"g 5 None: Some("Apply") Some("2") / Some("Apply") Some("7")"#
    );
    let expected = r#"2 * 3 Some(2): Some("Step-Product") Some("6") / Some("Step-Within") None"#;
    assert_eq!(parting("lists", ["stepwise", "unfinished"], "(0 + 1, 2 * 3)"), expected);
}

#[test]
fn a_fault_under_many_unknowns_is_found_in_linear_steps() {
    let (tally, text) = (language("tally"), r"\y. ".repeat(300) + "y + true");
    let fault = program(&tally, &text).type_of(tally.system("plain").unwrap(), 400).unwrap_err();
    assert_eq!(&text[fault.span.range()], "true");
}

#[test]
fn a_step_is_not_taken_for_the_evaluation_that_it_rests_on() {
    let commands = define(
        "n in integer\nb ::= yes | not b\nc ::= skip | if b then c\njudgment ⟨b, n⟩ ⇓ b' @gives b'\n\
         judgment ⟨c, n⟩ → ⟨c', n'⟩ @gives c', n'\nsemantics s: c gives n if ⟨c, 0⟩ →* ⟨skip, n⟩\n\n\
         --- Yes\n⟨yes, n⟩ ⇓ yes\n\n⟨b, n⟩ ⇓ yes\n--- If\n⟨if b then c, n⟩ → ⟨c, n⟩",
    );
    let (moments, ..) =
        program(&commands, "if yes then skip").reduce(&commands.systems()[0], 100, |_| true);
    assert_eq!((&*moments[0].text, moments[0].rule), ("⟨if yes then skip, 0⟩", Some("If")));
}
