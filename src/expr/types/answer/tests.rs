use super::*;
use crate::expr::parse;
use crate::source::Language::{self, Akat, Calcf, Fun, Obj};
use crate::source::Source;

fn mark(language: Language, rules: Rules, program: &str, text: &str) -> String {
    let program = parse(&Source::new(program), language).unwrap();
    match mark_derivation(&program, rules, &Given::default(), text) {
        Marked::Correct => "correct".into(),
        Marked::Wrong { line, reason, score } => format!("{score:.2} at {line}: {reason}"),
        Marked::Unreadable { line, reason, .. } => format!("unreadable at {line}: {reason}"),
    }
}

#[track_caller]
fn check_successor(text: &str, expected: &str) {
    assert_eq!(mark(Calcf, Rules::Sound, "fun x -> x + 1", text), expected);
}

const RIGHT: &str = "|- fun x -> x + 1 : int -> int
  x : int |- x + 1 : int
    x : int |- x : int
    x : int |- 1 : int";

#[test]
fn a_derivation_is_read_as_people_type_it() {
    check_successor(RIGHT, "correct");
    check_successor(
        "|- fun x -> x + 1 : int -> int   [Fun]
  x : int |- x + 1 : int         [Arith]
    G |- x : int                 [Var]
    G |- 1 : int                 [Int]",
        "correct",
    );
    check_successor(
        "# mine\r\n∅ ⊢ (fun x → x+1 end) : Int → Int  (T-Abs)\r\n-----\r\n\
         \tΓ, x:int ⊢ (x+1):(int) by add\r\n\r\n\t\t[Int] {x: int} ⊢ 1 : int // easy\r\n\
         \t\tΓ ⊢ x : int (var)\r\n\t\t\tΓ(x) = int\r\n",
        "correct",
    );
}

#[test]
fn the_first_bad_step_is_named() {
    let cases = [
        (
            "|- x : int",
            "|- x : bool",
            "0.50 at 2: the rule Arith expects `int` on line 3, and finds `bool`",
        ),
        (
            "int -> int",
            "bool -> int",
            "0.75 at 1: the rule Fun gives the type `int -> int` here, not `bool -> int`",
        ),
        (
            "x : int |- 1",
            "|- 1",
            "0.75 at 2: by the rule Arith, the context on line 4 must have `x`",
        ),
        (
            "\n    x : int |- 1 : int",
            "",
            "0.50 at 2: the rule Arith needs a premise about `1`, indented under this line",
        ),
        (
            "|- 1 : int",
            "|- 1 : int [Var]",
            "0.75 at 4: the rule for this expression is Int, not Var",
        ),
        (
            "|- 1 : int",
            "|- 1 : int\n    G |- 1 : int",
            "0.60 at 2: the rule Arith has no use for the premise on line 5",
        ),
        (
            "|- fun",
            "x : int |- fun",
            "0.75 at 1: the context must not have `x`, which is not in scope there",
        ),
    ];
    for (right, wrong, expected) in cases {
        check_successor(&RIGHT.replacen(right, wrong, 1), expected);
    }
    check_successor(
        "|- 1 : int",
        "0.00 at 1: the conclusion must be about the whole program, `fun x -> x + 1`",
    );
}

#[test]
fn what_cannot_be_read_is_not_wrong() {
    check_successor("int -> int", "unreadable at 1: this line has no `|-`");
    check_successor("", "unreadable at 1: there is no judgment");
    check_successor(
        "|- fun x -> x + 1",
        "unreadable at 1: this judgment has no `: type` at its end",
    );
    check_successor(
        "  |- 1 : int\n|- 1 + 1 : int",
        "unreadable at 2: this line is not indented under the conclusion, which comes first",
    );
    check_successor(
        "|- 1 : int [Innt]",
        "unreadable at 1: there is no rule `Innt`; did you mean `Int`",
    );
}

#[test]
fn any_derivation_that_the_rules_allow_is_correct() {
    let identity = |text| mark(Calcf, Rules::Sound, "fun x -> x", text);
    assert_eq!(identity("|- fun x -> x : bool -> bool\n x : bool |- x : bool"), "correct");
    assert_eq!(identity("|- fun x -> x : 't -> 't\n x : 't |- x : 't"), "correct");
    assert!(identity("|- fun x -> x : 'a -> 'b\n x : 'a |- x : 'a").starts_with("0.50 at 1"));
    let (short, long) =
        ("|- 0 * 5 : ZERO\n |- 0 : ZERO", "|- 0 * 5 : zero\n |- 0 : zero\n |- 5 : pos");
    assert_eq!(mark(Akat, Rules::Exam, "0 * 5", short), "correct");
    assert_eq!(mark(Akat, Rules::Exam, "0 * 5", long), "correct");
    assert!(mark(Akat, Rules::Sound, "0 * 5", short).contains("needs a premise about `5`"));
}

#[test]
fn a_function_and_a_variable_may_share_a_name() {
    let program = parse(&Source::new("fun f(f) f end f(1)"), Fun).unwrap();
    let text = write_derivation(&program, Rules::Sound, &Given::default()).unwrap();
    assert!(text.contains("f : int -> int, f : int |- f : int   [Var]"), "{text}");
    assert_eq!(mark_derivation(&program, Rules::Sound, &Given::default(), &text), Marked::Correct);
}

#[test]
fn types_are_compared_up_to_renaming_and_method_order() {
    let compare = |language, program, written| {
        let program = parse(&Source::new(program), language).unwrap();
        let written = read_type(written, language).unwrap();
        compare_type(&program, Rules::Sound, &Given::default(), &written).unwrap()
    };
    assert_eq!(compare(Calcf, "fun x, y -> x", "('q, 'p) → 'q"), Likeness::Same);
    assert_eq!(compare(Calcf, "fun x, y -> x", "('a, 'a) -> 'a"), Likeness::Instance);
    assert_eq!(compare(Calcf, "fun x, y -> x", "(Int, 'b) -> Int"), Likeness::Instance);
    assert_eq!(compare(Calcf, "fun x, y -> x", "('a, 'b) -> 'b"), Likeness::Different);
    assert_eq!(compare(Calcf, "fun x -> x + 1", "'a -> 'a"), Likeness::Different);
    let object = "[a(): Num = 1, b(): Bool = true]";
    assert_eq!(compare(Obj, object, "Obj(b: () -> Bool, a: () -> int)"), Likeness::Same);
    assert_eq!(compare(Obj, object, "Obj(a: () -> Num)"), Likeness::Different);
}

/// Marks by the poly rules the derivation of `decl f = VALUE in f`, with its first premise given.
fn mark_declared(language: Language, value: &str, premise: &str, scheme: &str, ty: &str) -> String {
    let program = format!("decl f = {value} in f");
    let text = format!("|- {program} : {ty}\n{premise}\n  f : {scheme} |- f : {ty}");
    mark(language, Rules::Poly, &program, &text)
}

#[test]
fn a_scheme_is_read_as_people_type_it_and_held_to_the_premise() {
    let premise = "  |- fun x, y -> x : ('a, 'b) -> 'a\n    x : 'a, y : 'b |- x : 'a";
    let marked = |scheme, ty| mark_declared(Calcf, "fun x, y -> x", premise, scheme, ty);
    for scheme in [
        "∀'a 'b. ('a, 'b) -> 'a",
        "forall q, p. (p, q) -> p",
        "∀α.∀β.(α, β) → α",
        "(forall 'b 'a 'unused . ('b, 'a) -> 'b)",
    ] {
        assert_eq!(marked(scheme, "(int, bool) -> int"), "correct", "{scheme}");
        assert!(marked(scheme, "(int, bool) -> bool").contains("at 4: the rule Var"), "{scheme}");
    }
    assert_eq!(marked("∀'c. ('c, 'b) -> 'c", "(int, 'b) -> int"), "correct");
    assert_eq!(marked("('a, 'b) -> 'a", "('a, 'b) -> 'a"), "correct");
    assert!(marked("('a, 'b) -> 'a", "(int, int) -> int").contains("at 4: the rule Var"));
    for scheme in ["∀'a. 'a", "∀'a 'b 'c. ('a, 'b) -> 'c", "∀'c. ('c, 'b) -> 'a"] {
        assert!(marked(scheme, "('a, 'b) -> 'a").contains("too general"), "{scheme}");
    }
    assert!(marked("∀'b. ('b, 'b) -> 'b", "(int, int) -> int").contains("must give `f` the type"));
    assert!(marked("∀'a ('a, 'b) -> 'a", "int").starts_with("unreadable at 4"));
}

#[test]
fn only_a_value_is_generalised_and_only_over_its_own_variables() {
    let cell = "  |- new fun x -> x : ref ('a -> 'a)\n    |- fun x -> x : 'a -> 'a\n      x : 'a |- x : 'a";
    let marked = |scheme, ty| mark_declared(Language::Calci, "new fun x -> x", cell, scheme, ty);
    assert_eq!(marked("ref ('a -> 'a)", "ref ('a -> 'a)"), "correct");
    assert!(marked("∀'a. ref ('a -> 'a)", "ref (int -> int)").contains("too general"));
    let cases = [
        (
            "fun x -> decl y = x in y",
            "|- fun x -> decl y = x in y : 'a -> int
               x : 'a |- decl y = x in y : int
                 G |- x : 'a
                 G, y : ∀'a. 'a |- y : int",
        ),
        ("fun x -> x", "|- fun x -> x : 'a -> int\n x : ∀'a. 'a |- x : int"),
        (
            "declrec f = fun x -> f in 1",
            "|- declrec f = fun x -> f in 1 : int
               f : ∀'a. 'a |- fun x -> f : int -> int
                 G, x : int |- f : int
               f : int -> int |- 1 : int",
        ),
    ];
    for (program, text) in cases {
        assert!(mark(Calcf, Rules::Poly, program, text).contains("too general"), "{program}");
    }
}
