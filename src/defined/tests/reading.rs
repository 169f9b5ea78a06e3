use super::*;
use crate::defined::search::Generator;
use crate::source::Fault;

fn refusal(definition: &Definition, text: &str) -> String {
    let fault = definition.parse(&Source::new(text)).err().expect(text);
    format!("{}: {}; {}", fault.span.start, fault.message, fault.hint.unwrap())
}

#[test]
fn terms_print_with_the_fewest_parentheses() {
    for (name, written, printed) in [
        ("tally", "((1 + 2)) + (3 * 4)", "1 + 2 + 3 * 4"),
        ("tally", "1 - (2 - 3)", "1 - (2 - 3)"),
        ("tally", "1 + (when a then b otherwise (c + 2))", "1 + when a then b otherwise c + 2"),
        ("tally", "(1 + when a then b otherwise c) + 2", "1 + (when a then b otherwise c) + 2"),
        ("tally", "(f) (-1) - (-1)", "f (-1) - -1"),
        ("tally", "f -1", "f - 1"),
        ("tally", "(left (f x), (left f) x)", "(left (f x), left f x)"),
        ("lists", "1 :: (2 :: [ ])", "1 :: 2 :: []"),
        ("church", "(λx.λy.(x y))(λz.z)", "(λx.λy.x y) λz.z"),
        (
            "loops",
            "if true then (if false then skip else skip)",
            "if true then if false then skip else skip",
        ),
        (
            "loops",
            "if true then (if false then skip) else skip",
            "if true then (if false then skip) else skip",
        ),
        ("loops", "x := -(3); y := -3", "x := - 3; y := -3"),
        ("loops", r#"x := "a\n\"" /* b */ // c"#, r#"x := "a\n\"""#),
        (
            "records",
            "(fn f : (Int → Int) ⇒ f) ({a = 1, b = x}.a)",
            "(fn f : Int -> Int => f) {a = 1, b = x}.a",
        ),
    ] {
        assert_eq!(program(&language(name), written).print(), printed);
    }
}

#[test]
fn a_minus_between_operands_is_never_a_negation() {
    let both = define("x in name\ne ::= x | e - e @left 1 | -e @right 3 | e e @left 2");
    assert_eq!(program(&both, "f - x").outline()[0].label, "-");
    assert_eq!(program(&both, "f (-x)").print(), "f (-x)");
}

#[test]
fn holes_side_by_side_get_the_parentheses_that_they_need() {
    let cells = define("x in name\ne ::= x | cons e e | e e @left 2");
    assert_eq!(program(&cells, "cons (f x) (y)").print(), "cons (f x) y");
}

#[test]
fn every_generated_program_reads_back() {
    for (name, _) in LANGUAGES {
        let definition = language(name);
        let mut generator = Generator::new(&definition, &definition.systems()[0], 7);
        let read = (0..150).filter_map(|round| generator.generate(None, 1 + round % 25)).count();
        assert_eq!(read, 150, "{name}");
    }
}

#[test]
fn faulty_programs_say_what_is_wrong() {
    let (tally, boxes) = (language("tally"), language("boxes"));
    let each = [
        "1 == 2 == 3",
        "1 +",
        "(1 + 2",
        "1 + 2)",
        "when 1 then 2",
        "with do = 1 do 2",
        "wiht y = 1 do y",
        "when true thne 1 otherwise 2",
        "1 $ 2",
        "2147483648",
        "",
        "1 + * 2",
        "/* 1",
    ];
    let mut all: Vec<_> =
        each.iter().map(|text| format!("{text}\n  {}", refusal(&tally, text))).collect();
    all.push(refusal(&boxes, "#0^"));
    insta::assert_snapshot!(all.join("\n"));
}

#[test]
fn two_readings_are_shown_with_the_level_that_is_missing() {
    let flat = define("n in integer\ne ::= n | e - e | e * e @left 7");
    let expected = "0: this has two readings: `(1 - 2) - 3` and `1 - (2 - 3)`; `e - e` has no level; \
        write parentheses, or give one in the grammar, as in `e - e @left 6`";
    assert_eq!(refusal(&flat, "1 - 2 - 3"), expected);
    assert!(refusal(&flat, "1 * 2 - 3").contains("`(1 * 2) - 3` and `1 * (2 - 3)`"));
    assert!(refusal(&flat, &["1"; 3_000].join(" - ")).contains("two readings"));
}

#[test]
fn long_programs_are_read_and_deep_ones_refused() {
    let (tally, loops) = (language("tally"), language("loops"));
    assert_eq!(outcome(&tally, "lexical", &["1"; 16_000].join(" + ")), "16000");
    assert_eq!(outcome(&loops, "natural", &["x := 1"; 8_000].join("; ")), "x = 1");
    let nested = |depth: usize| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(outcome(&tally, "lexical", &nested(1_000)), "1");
    assert_eq!(outcome(&tally, "lexical", &("with y = 1 do ".repeat(1_000) + "y")), "1");
    for text in [nested(1_001), nested(30_000), "1 + ".repeat(17_000) + "1"] {
        assert_eq!(tally.parse(&Source::new(&text)).err().unwrap().fault, Fault::Limit);
    }
}

#[test]
fn binders_follow_from_the_grammar_and_labels_are_no_names() {
    let records = language("records");
    let program = program(&records, "fn x : Int => {x = x, y = y}.x");
    let names = program.names();
    assert_eq!(names.binders.iter().map(|span| span.start).collect::<Vec<_>>(), [3]);
    let uses: Vec<_> =
        names.uses.iter().map(|(at, by)| (at.start, by.map(|by| by.start))).collect();
    assert_eq!(uses, [(19, Some(3)), (26, None)]);
}
