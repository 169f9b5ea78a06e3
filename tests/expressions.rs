//! The expression languages, rule by rule. Each line of expressions.txt is a program and its results.

mod common;

use mdbook_semantics::{Format, render};

#[test]
fn programs_give_their_results() {
    let mut failures = Vec::new();
    for case in include_str!("expressions.txt").split("\n\n").filter(|case| !case.starts_with('#'))
    {
        let (info, program) = case.split_once('\n').unwrap();
        assert!(info.contains("expect="), "{case}");
        failures.extend(
            render(info, program, Format::Text).err().map(|fault| format!("{program}\n{fault}")),
        );
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn a_false_expectation_is_caught() {
    for expect in ["6", "static=6", "error", "fun", "\"static=5 dynamic=4\"", "type=bool"] {
        let fault = render(&format!("calcf expect={expect}"), "2 + 3", Format::Text).unwrap_err();
        assert!(fault.contains("but it gives"), "{fault}");
    }
}

#[test]
fn says_pins_any_words_of_a_block() {
    assert!(render("calcf fails says=\"expected `in`\"", "decl a = 1", Format::Text).is_ok());
    assert!(render("calcf fails says=\"expected `then`\"", "decl a = 1", Format::Text).is_err());
    assert!(render("calcf ignore expect=1", "1", Format::Text).is_err());
}

#[test]
fn a_substitution_that_gives_no_term_is_refused() {
    assert!(
        render("obj show=subst replace=a by=self", "[m() = a]", Format::Text)
            .unwrap_err()
            .contains("cannot be renamed")
    );
    assert!(
        render("obj show=subst replace=a by=1", "a := 2", Format::Text)
            .unwrap_err()
            .contains("is assigned")
    );
    assert!(render("obj show=subst replace=a by=1", "decl a = a in a := 2", Format::Text).is_ok());
}

#[test]
fn divergences_are_explained_by_their_cause() {
    for (info, program, sentence) in [
        (
            "calcf",
            "decl k = 3 in\ndecl f = fun a -> a + k in\ndecl k = 5 in f(1)",
            "`k` at 2:23 is 3 under static scope (declared at 1:6) but 5 under dynamic scope (declared at 3:6).",
        ),
        (
            // The first lookup of `k` meets another binder, but the same value.
            "calcf",
            "decl k = 1, j = 2 in decl f = fun -> k + j in decl k = 1, j = 3 in f()",
            "`j` at 1:42 is 2 under static scope",
        ),
        (
            "calcf with=subst,naive given=z=4",
            "decl f = fun -> z in (fun z -> f())(9)",
            "but 9 under naive substitution (captured by the `z` declared at 1:27).",
        ),
        (
            "calcf with=static,stack",
            "(decl a = 1 in fun -> a end end)()",
            "the frame made at 1:2, which has been popped",
        ),
        (
            "calcf with=static,isolated",
            "decl a = 1 in (fun -> a)()",
            "but unbound under isolated scope",
        ),
        (
            "calcf with=static,static:need",
            "decl r = (fun a -> 7)(8 / 0) in r",
            "`8 / 0` at 1:23 is evaluated before it is passed",
        ),
        (
            "aka with=static,static:name",
            "decl a = 1 / 0 in try a catch 2",
            "it waits until it is needed, by `a` at 1:23",
        ),
        (
            "calcf with=static,static:rtl",
            "lost + 1 / 0",
            "reaches `1 / 0` at 1:8 and fails with `division-by-zero`",
        ),
        (
            "aka with=static,static:propagate",
            "try 1 / 0 + lost catch 1",
            "`1 / 0` at 1:5 divides by zero",
        ),
        (
            "obj with=static,static:ref",
            "decl v = 1 in [set(p) = p := 5].set(v); v",
            "the assignment to `p` at 1:25 changed both",
        ),
        (
            "obj with=static,dynamic",
            "decl v = 1 in decl o = [set() = v := 5] in (decl v = 2 in o.set()); v",
            "The assignment to `v` at 1:33",
        ),
        (
            "obj with=static,static:rtl",
            "decl c = [n = 0, next() = n := n + 1] in c.next() - c.next()",
            "`n` at 1:32 is 0 under static scope but 1 under static scope from right to left",
        ),
        (
            "calcf with=naive,dynamic",
            "(fun a -> fun -> a)(1)()",
            "is 1 under naive substitution (declared at 1:6) but unbound under dynamic scope.\nSubstitution replaces",
        ),
        (
            "calcf with=cil,dynamic",
            "decl a = 1 in decl f = fun -> a in decl a = 2 in f()",
            "`a` at 1:31 is 1 under static scope",
        ),
        (
            "calcf with=flat,flat:rtl",
            "decl a = 1 in a + (decl a = 5 in a)",
            "`a` at 1:15 is 1 under one flat table",
        ),
        (
            "fun with=static,static:lenient",
            "fun f(a) a end f()",
            "is the error `arity` under static scope but goes ahead",
        ),
        ("calcf with=static,static:unchecked", "1 + true", "has no meaning at all"),
        (
            "calcf with=static,dynamic",
            "(fun a -> fun b -> a)(2)",
            "has become `2` under static scope but stays free",
        ),
        (
            "calcf with=static,dynamic:rtl",
            "decl a = 1 in decl f = fun -> a in decl a = 2 in f()",
            "differ in several ways",
        ),
    ] {
        let text = render(info, program, Format::Text).unwrap();
        assert!(text.contains(sentence), "{text}");
    }
}

#[test]
fn views_have_a_text_form() {
    let scope = "decl k = 3 in\ndecl f = fun a -> a + k in\ndecl k = 5 in f(1)";
    let each = [
        ("calcf", scope),
        ("calcf show=diff", scope),
        ("calcf show=trace with=static,flat,subst", scope),
        (
            "calcf with=static,static:name,static:need,snapshot count",
            "(fun a, b -> a * a)(1 + 2, 2147483647 + 1)",
        ),
        ("calcf show=steps", "declrec f = fun n -> if n < 1 then 1 else f(n - 1) in f(0)"),
        ("calcf show=steps with=subst,subst:unchecked", "(1 + 2) * true"),
        ("aka show=steps with=subst,subst:propagate", "try 1 / 0 + 2 * 3 catch 7"),
        ("obj show=steps", "[n = 0, up() = n := n + 1].up()"),
        ("calcf show=subst replace=a by=\"b + 1\"", "fun b -> fun b' -> a * b + (fun a -> a)(b')"),
        ("calcf show=alpha other=\"fun b, a -> b - a\"", "fun a, b -> a - b"),
        ("calcf show=alpha other=\"fun b -> b\"", "fun a -> b"),
        ("calcf fails", "decl a = 1 in"),
    ];
    let shown = each.map(|(info, program)| {
        format!("```{info}\n{}", render(info, program, Format::Text).unwrap())
    });
    insta::assert_snapshot!(shown.join("\n"));
}

#[test]
fn a_long_reduction_is_cut_in_the_middle_with_a_count() {
    let text =
        render("calcf show=steps", &format!("0{}", " + 1".repeat(500)), Format::Text).unwrap();
    assert!(
        text.contains("⋯ 441 steps left out ⋯") && text.trim_end().ends_with("→ 500"),
        "{text}"
    );
}

#[test]
fn a_users_text_stays_text() {
    let program = "// <script>alert(1)</script> & {{#title x}}\n\ndecl a = 1 in a";
    for view in ["compare", "diff", "bindings", "steps", "trace", "env", "ast", "type", "cil"] {
        let html = render(&format!("calcf show={view}"), program, Format::Html).unwrap();
        assert!(
            !html.contains("<script>alert") && !html.contains("{{#") && !html.contains('\n'),
            "{view}"
        );
    }
}

#[test]
#[ignore = "needs TeX"]
fn latex_compiles() {
    let scratch = common::Scratch::new();
    for (info, program) in [
        (
            "calcf show=compare,steps,trace,diff count",
            "// 100% {odd} & #1 \\x ~^ λ 漢\ndecl é_1' = 7 % 4 in decl f = fun -> é_1' in decl é_1' = 2 in f() < 3 && true",
        ),
        (
            "calcf show=steps,trace",
            "declrec f = fun n -> if n < 1 then 1 / 0 else n * f(n - 1) in f(30)",
        ),
        ("obj show=steps,trace", "[n = 0, up() = n := n + 1].up()"),
    ] {
        scratch.write("figure.tex", render(info, program, Format::Latex).unwrap());
        scratch.pdflatex("figure.tex");
    }
}
