use super::floor_division;
use crate::expr::parse;
use crate::source::{Diagnostic, Language, Source};

#[track_caller]
fn fault(language: &str, text: &str) -> Diagnostic {
    let parsed = parse(&Source::new(text), language.parse().unwrap());
    parsed.err().unwrap_or_else(|| panic!("{language} accepts {text}"))
}

fn hint(language: &str, text: &str) -> String {
    fault(language, text).hint.unwrap().to_string()
}

/// The code that a hint ends in.
fn rewriting(language: &str, text: &str) -> String {
    let hint = hint(language, text);
    hint.rsplit('`').nth(1).unwrap_or(&hint).to_owned()
}

const HABITS: &[(&str, &str)] = &[
    ("λx.x", "fun x -> x"),
    ("(λ x . x + 1)(2)", "fun x -> x + 1"),
    ("λf.λx.f(f(x))", "fun f -> fun x -> f(f(x))"),
    ("λf.λx.f x", "fun f -> fun x -> …"),
    ("λx y. 1", "fun x -> fun y -> 1"),
    ("λx:int. x", "fun x : int -> x"),
    ("\\x -> x * x", "fun x -> x * x"),
    ("(x => x + 1)", "fun x -> x + 1"),
    ("(x → x + y)", "fun x -> x + y"),
    ("decl add = (a, b) => a + b in add(1, 2)", "fun a, b -> a + b"),
    ("twice(n => n * 2, 3)", "fun n -> n * 2"),
    ("() => 1", "fun -> 1"),
    ("(n: number) => { return n; }", "fun n -> n"),
    ("x => y => x - y", "fun x -> fun y -> x - y"),
    ("|a, b| a + b", "fun a, b -> a + b"),
    ("lambda x: x + 1", "fun x -> x + 1"),
    ("decl f = lambda x, y: x in f(1, 2)", "fun x, y -> x"),
    ("lambda: 5", "fun -> 5"),
    ("lambda x: x // 2", "fun x -> …"),
    ("function (x) { return x + 1; }", "fun x -> x + 1"),
    ("function x -> x", "fun x -> x"),
    ("fn x => x", "fun x -> x"),
    ("fun(b) -> b + 1", "fun b -> b + 1"),
    ("fun a b -> a", "fun a, b -> a"),
    ("let x = 5; x + 1", "decl x = 5 in …"),
    ("let x = 5; let y = 6; x + y", "decl x = 5 in …"),
    ("const k = 2 * 3;\nk", "decl k = 2 * 3 in …"),
    ("var k = 2; k", "decl k = 2 in …"),
    ("let rec f = fun n -> f(n) in f(1)", "declrec f = fun n -> f(n) in …"),
    ("let rec f n = f(n - 1) in f(1)", "declrec f = fun n -> f(n - 1) in …"),
    ("let f x y = x in f(1, 2)", "decl f = fun x, y -> x in …"),
    ("def f(x):\n    return x + 1\nf(2)", "decl f = fun x -> x + 1 in …"),
    ("def f(x):\n    y = x\n    return y\nf(2)", "decl f = fun x -> … in …"),
    ("def f(n): return n * f(n - 1)\nf(2)", "declrec f = fun n -> n * f(n - 1) in …"),
    ("function f(a, b) { return a * b }\nf(1, 2)", "decl f = fun a, b -> a * b in …"),
];

#[test]
fn habits_of_other_languages_are_rewritten() {
    for language in ["calcf", "aka"] {
        for (typed, rewritten) in HABITS {
            assert_eq!(rewriting(language, typed), *rewritten, "{language}: {typed}");
        }
    }
}

#[test]
fn each_language_gets_its_own_rewriting() {
    for (language, typed, rewritten) in [
        ("calci", "let x = 5; x + 1", "def x = 5 in … end"),
        ("calci", "var x = 5; x + 1", "def x = 5 in … end"),
        ("calci", "def f(x): return x + 1", "def f = fun x -> x + 1 in … end"),
        ("akat", "(x, y) => x + y", "fun x : ANY -> fun y : ANY -> x + y"),
        ("akat", "fun(b : POS) -> b", "fun b : POS -> b"),
        ("fun", "λx.x", "fun f(x) x end"),
        ("fun", "def twice(n):\n  return 2 * n\ntwice(4)", "fun twice(n) 2 * n end"),
        ("fun", "fun twice(n) { return 2 * n; } twice(4)", "fun twice(n) 2 * n end"),
        ("fun", "let x = 5; x", "fun f(x) … end f(5)"),
        ("obj", "λx.x", "[f(x) = x]"),
        ("calcf", "def x = 1 in x", "decl x = … in …"),
        ("obj", "fun b -> b", "[field = …, method(x) = …]"),
        ("obj", "let x = 5; x", "decl x = 5 in …"),
        ("obj", "function inc(n) { return n + 1 }", "[inc(n) = n + 1]"),
    ] {
        assert_eq!(rewriting(language, typed), rewritten, "{language}: {typed}");
    }
}

#[test]
fn what_is_advised_is_accepted() {
    for language in ["calcf", "calci", "aka", "akat", "fun", "obj"] {
        let parsed: Language = language.parse().unwrap();
        // These fail earlier in some languages, on a declaration or a call.
        let is_alone = |typed: &str| !typed.starts_with("decl") && !typed.starts_with("twice");
        for (typed, _) in HABITS.iter().filter(|(typed, _)| is_alone(typed)) {
            let Err(fault) = parse(&Source::new(typed), parsed) else {
                assert_eq!(language, "obj", "{typed}");
                continue;
            };
            if language == "akat" && fault.message.to_string().contains("no `declrec`") {
                continue;
            }
            let mut code = rewriting(language, typed).replace("… self", "self").replace('…', "1");
            if language == "fun" && code.ends_with("end") {
                code += " 1";
            }
            let read = parse(&Source::new(&code), parsed);
            assert!(code.len() > 6 && read.is_ok(), "{language}: {typed} gave {code}");
        }
    }
}

#[test]
fn what_was_typed_is_quoted() {
    for (language, typed, said) in [
        ("calcf", "(x ⇒ x)", "`x ⇒` is not how calcf writes a function"),
        ("calci", "let x = 5; x", "`let x = 5;` is not how calci declares a name"),
        ("aka", "let rec f x = 1 in f", "`let rec` is not how aka declares a recursive function"),
        ("calcf", "1 + => 2", "expected an expression, found `=>`"),
        ("calcf", "1 + ≠ 2", "expected an expression, found `≠`"),
        ("obj", "letrec f = 1 in f", "obj has no `letrec`; that belongs to calcf, calci or aka"),
    ] {
        assert_eq!(fault(language, typed).message.to_string(), said);
    }
}

#[test]
fn misspelt_keywords_are_named() {
    for (language, typed, word, keyword) in [
        ("calcf", "dcl x = 1 in x", "dcl", "decl"),
        ("calcf", "decl x = 1 ni x", "ni", "in"),
        ("calcf", "funtion x -> x", "funtion", "fun"),
        ("calcf", "fnu x -> x", "fnu", "fun"),
        ("calcf", "if 1 < 2 thn 1 esle 2", "thn", "then"),
        ("calcf", "iff (1 < 2) then 1 else 2", "iff", "if"),
        ("calcf", "if a then 1 elif b then 2 else 3", "elif", "else if"),
        ("calcf", "declrc f = fun n -> f(n) in 1", "declrc", "declrec"),
        ("calci", "whiel true do 1 end", "whiel", "while"),
        ("aka", "try 1 / 0 cacth 2", "cacth", "catch"),
        ("fun", "fun f(x) x edn f(1)", "edn", "end"),
    ] {
        let said = format!("`{word}` is not a keyword; did you mean `{keyword}`?");
        assert_eq!(fault(language, typed).message.to_string(), said);
    }
}

#[test]
fn what_is_right_is_not_blamed() {
    for (language, typed, said) in [
        ("calcf", "decl inn = 1\n inn + 1", "expected `in`, found `inn`"),
        ("calcf", "decl lambda = 1 in lambda +", "expected an expression, found the end"),
        ("calcf", "fun x, y -> )", "expected an expression, found `)`"),
        ("calci", "def x = print 1; 2 in x +", "expected an expression, found the end"),
        ("calci", "def x = 1; 2 + ) in x", "expected an expression, found `)`"),
        ("fun", "fun f(x) x + end f(1)", "expected an expression, found `end`"),
    ] {
        let message = fault(language, typed).message.to_string();
        assert!(message.starts_with(said), "{typed}: {message}");
    }
}

#[test]
fn a_comment_that_looks_like_a_divisor_is_noted() {
    let note =
        |text| floor_division(&Source::new(text), Language::Calcf).map(|note| note.to_string());
    assert_eq!(
        note("7 // 2").unwrap(),
        "`// 2` at 1:3 is a comment; to divide integers, write `/`"
    );
    assert!(note("decl n = 2 in f(7)//(n + 1)").is_some());
    for remark in ["7 // seven", "7 // 2 is the answer", "3 + 4   // 7", "// 2\n7", "7\n// 2"] {
        assert_eq!(note(remark), None, "{remark}");
    }
    for typed in ["(7 // 2) + 1", "decl half = 7 // 2 in\nhalf"] {
        assert!(hint("calcf", typed).contains("is a comment"), "{typed}");
    }
}
