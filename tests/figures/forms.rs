//! LaTeX, standalone SVG and constructor notation.

use mdbook_semantics::{Format, render};

use super::geometry::pictures;
use super::{BUMP, COUNTER, ESCAPE, SCOPE, common, programs, sum_to, text};

#[track_caller]
fn constructors(language: &str, program: &str) -> String {
    let text = text(&format!("{language} show=ast notation=constructors"), program);
    text.split_once("\n\n").unwrap().1.trim_end().to_owned()
}

/// A program whose diagram does not fit a page.
fn crowded() -> String {
    let bindings: Vec<_> =
        (0..22).map(|n| format!("a_long_name{n} = fun x -> x + x + x + {n}")).collect();
    format!("decl {} in ", bindings.join(", ")).repeat(12) + "1"
}

#[test]
fn a_tree_can_be_written_with_constructors() {
    assert_eq!(constructors("calcf", "1 + x"), "add(num(1), id(x))");
    assert_eq!(constructors("calcf", "5 - 2 - 1"), "sub(sub(num(5), num(2)), num(1))");
    assert_eq!(
        constructors("aka", "decl x = 0 in try f(1 / x) catch !true"),
        "decl(x, num(0), try(call(id(f), div(num(1), id(x))), not(bool(true))))"
    );
    assert_eq!(
        constructors("calcf", "fun x, y -> fun -> x <= y"),
        "fun([x, y], fun([], le(id(x), id(y))))"
    );
    assert_eq!(constructors("akat", "fun x : POS -> x"), "fun(x : POS, id(x))");
    assert_eq!(
        constructors("fun", "fun f(x) x end f(1)"),
        "program(def(f, fun(x, id(x))), call(f, num(1)))"
    );
    assert_eq!(
        constructors("obj", "[ n = 0, m() = n := 1 ].m()"),
        "send(m, object([n, m], num(0), fun([], assign(id(n), num(1)))))"
    );
}

#[test]
fn a_long_term_has_an_argument_on_each_line() {
    let lines = [
        "decl(x,",
        "  num(1),",
        "  decl(f, fun(y, add(id(x), id(y))), decl(x, num(2), call(id(f), num(3)))))",
    ];
    assert_eq!(constructors("calcf", SCOPE), lines.join("\n"));
    let chain = vec!["x"; 10_000].join(" + ");
    assert!(constructors("calcf", &chain).ends_with("19,938 are left out."));
}

#[test]
fn a_notation_that_is_not_there_is_refused() {
    let refusal = |info, program| render(info, program, Format::Text).unwrap_err();
    assert!(
        refusal("calcf show=ast notation=constructor", "1")
            .contains("did you mean `constructors`?")
    );
    assert!(refusal("blaise show=ast notation=constructors", COUNTER).contains("not blaise"));
}

#[test]
fn a_standalone_picture_needs_nothing_else_and_is_tidy() {
    for (info, program, words) in [
        ("blaise show=env with=static,dynamic", COUNTER, "&lt;4&gt;"),
        ("blaise show=ast", COUNTER, "&lt;"),
        ("blaise show=type", COUNTER, "Well typed"),
        ("calcf show=ast notation=constructors", SCOPE, "num(1),"),
        ("calcf show=type", SCOPE, ">Decl<"),
        ("calcf show=type", "if 1 < 2 then 5 else true", "✗"),
        ("calcf show=trace with=dynamic,subst", SCOPE, "= 5"),
        ("calcf show=trace", &sum_to(30), "lines left out"),
        ("aka show=rules", "", ">Try<"),
        ("akat show=rules rules=exam", "", ">ZERO<"),
        ("obj show=rules", "", ">Send<"),
    ] {
        let svg = render(info, program, Format::Svg).unwrap();
        assert!(svg.contains("xmlns=") && svg.contains("stroke:") && svg.contains(words), "{info}");
        assert!(!svg.contains("var(--") && !svg.contains("data-at"));
        if let Err(fault) = pictures(&svg)[0].check() {
            panic!("{info}: {fault}");
        }
    }
}

#[test]
fn latex_draws_and_marks_in_its_own_way() {
    for (info, program, command) in [
        ("calcf show=env", SCOPE, r"\begin{picture}"),
        ("calcf show=env", &crowded(), r"\begin{longtable}"),
        ("calcf show=ast", SCOPE, r"\begin{picture}"),
        ("calcf show=bindings", SCOPE, r"\vector"),
        ("calcf show=diff", SCOPE, r"\underline"),
        ("calcf show=subst replace=x by=y", "fun y -> x", r"{captured}"),
        ("calcf show=alpha other=\"fun y -> x\"", "fun x -> x", r"{binder}"),
    ] {
        let latex = render(info, program, Format::Latex).unwrap();
        assert!(latex.contains(command) && !latex.contains(r"\ |\ "), "{info}:\n{latex}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn the_latex_forms_compile() {
    let scratch = common::Scratch::new();
    let long = "decl x_1 = 1 in // 100% {#$&~^\\}\n".repeat(200) + "x_1 + y";
    for (info, program) in [
        ("calcf show=env,ast,bindings,diff with=dynamic,stack,static:name,subst step=6", ESCAPE),
        ("blaise show=env,ast,bindings,diff,compare with=static,dynamic", COUNTER),
        ("obj show=compare,env,diff,ast with=static,static:ref count notation=constructors", BUMP),
        ("calcf show=env,diff with=dynamic,static", &sum_to(200)),
        ("calcf show=env,ast", &crowded()),
        ("calcf show=env,bindings given=x=0", &programs::calcf(1)),
        ("calcf show=bindings,ast,compare,subst,alpha replace=y by=x_1 other=y", &long),
    ] {
        scratch.write("figure.tex", render(info, program, Format::Latex).unwrap());
        scratch.pdflatex("figure.tex");
    }
}
