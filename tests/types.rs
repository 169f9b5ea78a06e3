//! The type systems, their views and the search, as a user meets them.

mod common;

use common::{Scratch, cli, cli_in, repository};
use mdbook_semantics::{Format, render};

/// The type, or the kind and place of the error.
fn type_of(options: &str, program: &str) -> String {
    let arguments: Vec<_> =
        ["type", "-", "--json", "--lang"].into_iter().chain(options.split(' ')).collect();
    let ran = cli_in(repository(), &arguments, program);
    let (answer, error) = (ran.json(), &ran.json()["error"]);
    assert_eq!(ran.code, i32::from(!error.is_null()));
    match answer["type"].as_str() {
        Some(ty) => ty.into(),
        None => format!("{} error at {}", error["kind"].as_str().unwrap(), error["column"]),
    }
}

#[track_caller]
fn check(options: &str, cases: &[(&str, &str)]) {
    for (program, expected) in cases {
        assert_eq!(type_of(options, program), *expected, "{program}");
    }
}

fn text(info: &str, program: &str) -> String {
    render(info, program, Format::Text).unwrap()
}

#[test]
fn simple_types() {
    check(
        "calcf",
        &[
            ("fun f, g -> fun x -> f(g(x))", "('a -> 'b, 'c -> 'a) -> 'c -> 'b"),
            ("fun -> fun f -> f()", "() -> (() -> 'a) -> 'a"),
            ("declrec loop = fun x -> loop(x) in loop", "'a -> 'b"),
            ("decl x = true in decl x = 1, y = x in y", "bool"),
            ("fun x, y -> x == y", "(int, int) -> bool"),
            ("fun x, y -> x == y && x", "(bool, bool) -> bool"),
            ("fun f -> f == f && f(1)", "type error at 10"),
            ("(fun a, b -> a != b)(fun -> 1, fun -> 1)", "type error at 14"),
            ("fun x -> x(x)", "type error at 12"),
            ("decl b : bool = 1 in b", "type error at 17"),
            ("(fun x -> x)(1, 2)", "type error at 2"),
            ("true < false", "type error at 1"),
        ],
    );
    check("calcf --given y=1,ok=true", &[("if ok then y else 0", "int")]);
    check(
        "aka",
        &[("fun x -> try x catch true", "bool -> bool"), ("try 1 catch true", "type error at 13")],
    );
    check(
        "fun",
        &[
            ("fun a(n) b(n) end fun b(n) n == 0 || a(n - 1) end a(3)", "bool"),
            ("fun f(f) f + 1 end f(1)", "int"),
            ("fun f(x) x end f", "type error at 16"),
            ("fun id(x) x end if id(true) then id(1) else 0 end", "type error at 37"),
            ("fun unused() 1 + true end 0", "type error at 18"),
        ],
    );
}

#[test]
fn sign_types() {
    let cases = [
        ("4 / 2", "ANY", "POS"),
        ("0 / -2", "ZERO", "ZERO"),
        ("(1 - 2) - -3", "ANY", "type error at 1"),
        ("-(3)", "NEG", "type error at 1"),
        ("nobody * 0", "type error at 1", "ZERO"),
        ("0 * (fun x : POS -> x)", "type error at 1", "ZERO"),
        ("(1 / 0) * 2", "type error at 2", "type error at 2"),
        ("try 1 catch nobody", "POS", "POS"),
        ("(fun f : POS -> ANY -> f(1))(fun x : ANY -> 0)", "ANY", "type error at 30"),
        ("(fun f : ANY -> ANY -> f(1))(fun x : POS -> 0)", "type error at 30", "type error at 26"),
        ("decl x : ANY = 1 in x", "ANY", "type error at 16"),
    ];
    for (program, sound, exam) in cases {
        check("akat", &[(program, sound)]);
        check("akat --rules exam", &[(program, exam)]);
    }
    check("akat --given y=-4", &[("y * y", "POS")]);
}

#[test]
fn object_types() {
    check(
        "obj",
        &[
            (
                "[z(): Num = 1, a(x: Num, y: Bool): Bool = y]",
                "Obj(z: () -> Num, a: (Num, Bool) -> Bool)",
            ),
            (
                "decl o = [a(): Num = 1, b(): Num = 2] in (o := [b(): Num = 3, a(): Num = 4]).a()",
                "Num",
            ),
            ("decl o = [a(): Num = 1] in o := [a(): Num = 1, b(): Num = 2]", "type error at 33"),
            ("decl n = true in [n = 1, m = n, get(): Bool = m].get()", "Bool"),
            ("[get() = 1]", "type error at 2"),
            ("[put(x): Num = 1]", "type error at 6"),
            ("[] == []", "type error at 1"),
            ("self", "type error at 1"),
            ("[get(): Num = 1].get(2)", "type error at 1"),
        ],
    );
}

#[test]
fn large_programs_and_types_end_quickly() {
    let doubling = |name: &str| -> String {
        (1..=200)
            .map(|n| format!("decl {name}{n} = fun k -> k({name}{0}, {name}{0}) + 0 in ", n - 1))
            .collect()
    };
    let twins = format!(
        "decl a0 = 1, b0 = 1 in {}{}if true then a200 else b200",
        doubling("a"),
        doubling("b")
    );
    let calls = format!("fun f -> f{}", "(1)".repeat(9_000));
    let sum = vec!["1"; 10_000].join(" + ");
    assert!(type_of("calcf", &twins).ends_with('…'));
    assert!(type_of("calcf", &calls).starts_with("(int -> int -> "));
    assert_eq!(type_of("akat --rules exam", &sum.replace('+', "*")), "POS");
    assert!(text("calcf show=type", &sum).contains(" more"));
    assert!(text("calcf show=type", &format!("true + {sum}")).contains('✗'));
}

#[test]
fn a_derivation_is_a_tree() {
    let expected = "
    Γ(x) = int
───────────────── Var  ───────────────── Int
x : int ⊢ x : int      x : int ⊢ 1 : int
──────────────────────────────────────── Arith
         x : int ⊢ x + 1 : int
     ──────────────────────────── Fun
     ⊢ fun x -> x + 1 : int → int
";
    let shown = text("calcf show=type", "fun x -> x + 1");
    assert!(shown.ends_with(expected), "{shown}");
}

#[test]
fn an_ill_typed_tree_stops_at_the_failing_premise() {
    let shown = text("calcf show=type", "if 1 + 2 then 33 else 44");
    assert!(shown.contains("expected `bool`, found `int`") && shown.contains("If ✗"), "{shown}");
    assert!(shown.contains("else 44 : ?") && !shown.contains("⊢ 33"), "{shown}");
}

#[test]
fn the_verdict_stands_beside_what_happens() {
    let cases = [
        ("akat rules=exam", "3 / (2 / 5)", "Well typed, yet it fails", "unsound"),
        ("akat", "6 / (4 - 1)", "Rejected, yet it runs", "incomplete"),
        ("calcf", "1 / 0", "Well typed, yet it fails", "do not rule this error out"),
        (
            "calcf with=dynamic",
            "(decl x = 0 in fun -> x)()",
            "Well typed, yet it fails",
            "describe static scope",
        ),
        ("calcf", "1 + true", "Rejected, and it fails", "`error: type`"),
        ("calcf", "1 + 1", "Well typed, and it runs", "`2`"),
    ];
    for (info, program, heading, moral) in cases {
        let shown = text(&format!("{info} show=type,compare"), program).replace('\n', " ");
        assert!(shown.contains(heading) && shown.contains(moral), "{shown}");
        assert!(!text(&format!("{info} show=type"), program).contains(heading));
    }
}

#[test]
fn the_rules_follow_the_rule_set() {
    let (exam, sound) = (text("akat show=rules rules=exam", ""), text("akat show=rules", ""));
    assert!(exam.contains("ZeroLeft") && !exam.contains("<:"));
    assert!(sound.contains("S <: T₁") && !sound.contains("ZeroLeft"));
    assert_eq!((exam.matches('·').count(), sound.matches('·').count()), (18, 8));
    assert!(!text("calcf show=rules only=var", "").contains("Fun"));
    assert!(
        render("calcf show=rules only=Try", "", Format::Text)
            .unwrap_err()
            .contains("no rule `Try`")
    );
}

fn search(options: &str) -> serde_json::Value {
    cli(&["search", "--json"].into_iter().chain(options.split(' ')).collect::<Vec<_>>()).json()
}

#[test]
fn the_search_finds_both_holes_in_the_exam_rules() {
    assert_eq!(search("--rules exam --without *")["program"], "0 / (1 / 2)");
    assert_eq!(search("--rules exam --using * --error division-by-zero")["program"], "0 * (0 / 0)");
    assert_eq!(search("--lang akat --find incomplete --using / --without try,*")["size"], 5);
}

#[test]
fn the_search_tells_semantics_apart() {
    assert_eq!(search("--with dynamic,static")["size"], 5);
    let capture = search("--with naive,subst --budget 1500");
    assert_eq!((&capture["size"], &capture["given"]), (&7.into(), &"y=10".into()));
    assert_eq!(capture["results"][1]["result"], "10");
}

#[test]
fn the_search_says_when_it_finds_nothing() {
    let shown = text("akat show=search rules=sound budget=600", "");
    assert!(shown.starts_with("No counterexample found.") && shown.contains("600"), "{shown}");
    for wrong in
        ["--with static", "--with static,snapshot", "--lang blaise", "--budget 0", "--using nobody"]
    {
        assert_eq!(
            cli(&["search"].into_iter().chain(wrong.split(' ')).collect::<Vec<_>>()).code,
            2,
            "{wrong}"
        );
    }
}

#[test]
#[ignore = "needs TeX"]
fn derivations_and_rules_compile_with_pdflatex() {
    let many = format!("fun f -> f({})", vec!["1"; 60].join(", "));
    let mut blocks = vec![
        (
            "calcf show=type,compare".to_owned(),
            "decl é_1' = 7 % 2 in if é_1' then 1 else 0".to_owned(),
        ),
        ("calcf show=type".into(), many),
        ("akat show=search rules=exam".into(), String::new()),
        ("akat show=rules rules=exam".into(), String::new()),
        ("blaise show=type".into(), r#"program p; begin writeln("{$#\\}", 1) end."#.into()),
    ];
    for language in ["calcf", "calci", "fun", "aka", "akat", "obj"] {
        let program = cli(&["search", "--lang", language, "--sample", "1", "--size", "40"]).ok();
        blocks.push((format!("{language} show=type,rules"), program));
    }
    let folder = Scratch::new();
    for (info, program) in blocks {
        folder.write("figure.tex", render(&info, &program, Format::Latex).unwrap());
        folder.pdflatex("figure.tex");
        assert!(!folder.read("figure.tex").contains("U+"), "{info}");
    }
}

#[test]
fn let_polymorphism() {
    check(
        "calcf --rules poly",
        &[
            ("decl id = fun x -> x in id(id)", "'a -> 'a"),
            ("fun x -> decl k = fun y -> x in k", "'a -> 'b -> 'a"),
            ("decl f = fun x -> x in decl g = f in if g(true) then g(1) else 0", "int"),
            ("declrec f = fun x -> g(x), g = fun y -> y in if f(true) then f(1) else g(2)", "int"),
            ("declrec f = fun x -> if f(true) then f(1) else x in f", "type error at 40"),
            ("decl f = fun x -> x, g = fun y -> f(y) in 1", "type error at 35"),
            ("decl f = (fun x -> x)(fun x -> x) in f(f)", "type error at 40"),
            ("decl eq = fun x -> x == x in eq(true)", "bool"),
            ("decl eq = fun x -> x == x in eq(eq(1))", "type error at 33"),
        ],
    );
    check(
        "calci --rules poly",
        &[
            ("def f = fun x -> x end, g = fun y -> f(y) end in g(1); g(true)", "bool"),
            ("def get = fun c -> *c end in get(new 1); get(new true)", "bool"),
            (
                "def renew = fun c -> def v = !c in c := v end end in renew(new 1); renew",
                "ref 'a -> 'a",
            ),
            ("def flip = fun b -> !b end in flip(true)", "bool"),
            ("def get = fun c -> !c end in get(new true) + 1", "type error at 20"),
            ("def c = new fun x -> x end in (!c)(1); c", "ref (int -> int)"),
        ],
    );
    let refused = render("akat rules=poly show=type", "1", Format::Text).unwrap_err();
    assert!(refused.contains("akat has no rules `poly`"), "{refused}");
}

#[test]
fn polymorphic_types_that_double_end_in_a_limit() {
    for count in [5, 40] {
        let doubling = "decl f = fun x -> f(f(x)) in ".repeat(count);
        let program = format!("decl f = fun x -> fun k -> k(x, x) in {doubling} f");
        assert!(type_of("calcf --rules poly", &program).starts_with("limit error"), "{count}");
    }
}

#[test]
fn the_compiler_says_that_it_keeps_to_simple_types() {
    let shown = text("calcf rules=poly with=static,cil", "decl id = fun x -> x in id(id)(1)");
    let shown = shown.replace('│', "").split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(shown.contains("the compiler uses simple types"), "{shown}");
}

#[test]
fn a_type_answer_may_be_a_scheme() {
    let verdict = |language: &str, program: &str, answer: &str| {
        let scratch = Scratch::new();
        let fields = format!("language = '{language}'\nprogram = '{program}'");
        scratch.write("one.toml", format!("kind = 'type'\nrules = 'poly'\n{fields}"));
        scratch.cli(&["check", "one.toml", "--json", "--answer", answer]).json()["verdict"].clone()
    };
    let first = |answer| verdict("calcf", "fun x, y -> x", answer);
    assert_eq!(first("('a, 'b) -> 'a"), "correct");
    assert_eq!(first("forall p q. (q, p) -> q"), "correct");
    assert_eq!(first("∀'a. ('a, 'b) -> 'a"), "wrong");
    assert_eq!(first("∀'a. ('a, 'a) -> 'a"), "wrong");
    let cell = |answer| verdict("calci", "new fun x -> x", answer);
    assert_eq!(cell("ref ('a -> 'a)"), "correct");
    assert_eq!(cell("∀'a. ref ('a -> 'a)"), "wrong");
    assert_eq!(verdict("calcf", "decl f = fun x -> x in f", "∀'a. 'a -> 'a"), "unreadable");
}

#[test]
fn equations_are_posed_and_then_solved() {
    let shows = |info: &str, program: &str, rows: &[&str]| {
        let shown = text(&format!("{info} show=equations"), program);
        let shown = shown.split_whitespace().collect::<Vec<_>>().join(" ");
        let mut rest = shown.as_str();
        for row in rows {
            rest = rest.split_once(row).unwrap_or_else(|| panic!("no {row} in {shown}")).1;
        }
    };
    let posed_and_solved = [
        "1 │ 'f = 'a -> 'b │ `f`, in the rule Call",
        "2 │ 'x = int │ `x`, in the rule Arith",
        "Replace `'b` by `bool`",
        "`('f, 'x) -> bool` into `(int -> bool, int) -> bool`",
    ];
    shows("calcf", "fun f, x -> f(x + 1) && true", &posed_and_solved);
    shows(
        "calcf",
        "fun f -> f(f)",
        &["2 ✗ │ 'f = 'a", "Occurs check: `'a` is a part of `'a -> 'b`"],
    );
    shows("calcf", "(fun f -> f(1))(fun b -> !b)", &["Equate the parts", "✗ │ bool = int │ Clash"]);
    shows("calcf", "fun x -> x == x", &["'x = int │ `x == x`, as nothing else decides"]);
    shows("calcf", "1 + y", &["no equation", "Ill typed, at 1:5"]);
    shows(
        "calcf rules=poly",
        "decl i = fun x -> x in i(1)",
        &["i : ∀'x. 'x -> 'x", "i : 'a -> 'a"],
    );
    shows("fun", "fun f(n) n + 1 end f(2)", &["`f : 'n -> 'a`", "`f : int -> int`"]);
    let long = format!("fun x -> {} + !x", ["x"; 300].join(" + "));
    shows("calcf", &long, &["301 ✗ │ 'x = bool", "301 ✗ │ int = bool │ Clash"]);
}
