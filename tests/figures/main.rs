//! The drawn views: `env`, `ast` and `bindings`.

mod blocks;
#[path = "../common/mod.rs"]
mod common;
mod forms;
mod geometry;
mod programs;

use geometry::{Picture, pictures};
use mdbook_semantics::{Format, render};

const SCOPE: &str = "decl x = 1 in\ndecl f = fun y -> x + y end in\ndecl x = 2 in f(3)";
const ESCAPE: &str = "decl f = (decl k = 2 in fun x -> x * k) in f(4)";
const BUMP: &str = "decl c = [ bump(d) = d := d + 5 ] in decl v = 10 in c.bump(v); v";
const COUNTER: &str = r#"program counters;
var total: Integer;
class Counter
  var n: Integer;
  procedure add(d: Integer) begin n := n + d; total := total + d end;
begin n := 1 end;
procedure run(total: Integer)
var c: Object(add(Integer));
begin c := new Counter; c.add(total) end;
begin run(4); writeln("<", total, ">") end."#;

fn html(info: &str, program: &str) -> String {
    render(info, program, Format::Html).unwrap()
}

fn text(info: &str, program: &str) -> String {
    render(info, program, Format::Text).unwrap()
}

fn picture(info: &str, program: &str) -> Picture {
    pictures(&html(info, program)).remove(0)
}

fn sum_to(n: usize) -> String {
    format!("declrec sum = fun n -> if n = 0 then 0 else n + sum(n - 1) in sum({n})")
}

/// The text form has each phrase, however its lines are broken.
#[track_caller]
fn says(info: &str, program: &str, phrases: &[&str]) {
    let text = text(info, program);
    let flowing = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for phrase in phrases {
        assert!(flowing.contains(phrase), "no `{phrase}` in\n{text}");
    }
}

#[track_caller]
fn is_tidy(info: &str, program: &str) {
    let pictures = pictures(&html(info, program));
    assert!(!pictures.is_empty());
    for picture in pictures {
        let arrows = || if picture.frames.is_empty() { Ok(()) } else { picture.check_arrows() };
        if let Err(fault) = picture.check().and_then(|()| arrows()) {
            panic!("{fault}\n{info}\n{program}");
        }
    }
}

#[test]
fn no_boxes_overlap_and_no_arrow_meets_a_text() {
    let calcf = ["static", "dynamic", "stack", "flat", "isolated", "static:need", "dynamic:name"];
    for seed in 0..42 {
        let with = calcf[seed as usize % calcf.len()];
        is_tidy(
            &format!("calcf show=env,ast,bindings given=x=0 with={with}"),
            &programs::calcf(seed),
        );
    }
    for seed in 0..20 {
        let with = ["static:ref", "dynamic", "snapshot", "dynamic:ref"][seed as usize % 4];
        is_tidy(&format!("obj show=env,ast,bindings with={with}"), &programs::obj(seed));
    }
    for with in ["static", "dynamic", "static:name"] {
        is_tidy(&format!("calcf show=env with={with}"), &sum_to(23));
    }
    is_tidy("blaise show=env,ast,bindings with=static,dynamic", COUNTER);
}

#[test]
fn arrows_join_the_frames_that_the_semantics_says() {
    let (fixed, dynamic) =
        (picture("calcf show=env", SCOPE), picture("calcf show=env with=dynamic", SCOPE));
    assert_eq!(fixed.arrows("", 13), [(1, 0), (2, 1), (3, 2), (4, 1)]);
    assert_eq!(dynamic.arrows("", 13), [(1, 0), (2, 1), (3, 2), (4, 3)]);
    assert_eq!(fixed.arrows("", 1), [(1, 0)]);
    // Closures, and the paths along which `f` and then `x` are sought.
    assert_eq!(
        (fixed.arrows("in-purple", 13), dynamic.arrows("in-purple", 13)),
        (vec![(2, 1)], vec![])
    );
    assert_eq!(fixed.arrows("in-amber", 5), [(3, 2)]);
    assert_eq!(
        (fixed.arrows("in-amber", 7), dynamic.arrows("in-amber", 7)),
        (vec![(4, 1)], vec![(4, 3)])
    );
    assert_eq!(picture("obj show=env with=static:ref", BUMP).arrows("in-teal", 9), [(4, 3)]);
}

#[test]
fn a_cell_shows_the_value_that_it_has_at_each_step() {
    let picture = picture("obj show=env", "decl v = 10 in v := 11; v := 12");
    let value = |step| {
        let shown = picture.texts.iter().filter(|text| text.shows_at(step));
        shown.filter_map(|text| text.shape.0.parse().ok()).collect::<Vec<i32>>()
    };
    assert_eq!([0, 1, 2, 3, 5].map(value), [vec![], vec![10], vec![11], vec![12], vec![12]]);
}

#[test]
fn each_semantics_tells_its_own_story() {
    says(
        "calcf show=env with=stack",
        ESCAPE,
        &["env1 decl (popped)", "reaches env1, past env3", "`dangling`"],
    );
    says(
        "calcf show=env with=flat",
        SCOPE,
        &["gets `x = 2`, and what it overwrites is lost", "ends with `5`"],
    );
    says(
        "calcf show=env with=isolated",
        SCOPE,
        &["linked to no other frame", "`x` is not in env4"],
    );
    says("obj show=env with=static:ref", BUMP, &["d = the cell of v in env3", "v = 15"]);
    says(
        "obj show=env with=snapshot",
        "decl n = 1 in [ m() = n := 2 ].m(); n",
        &["env0 │ n = 1", "copy │ │ n = 2"],
    );
    let twice = "decl x = 1 + 2 in x * x";
    says(
        "calcf show=env with=static:name",
        twice,
        &["x = 1 + 2 (delayed, in env0)", "which is not kept"],
    );
    says("calcf show=env with=static:need", twice, &["which its cell keeps", "│ x = 3"]);
    says(
        "aka show=env",
        "try (fun x -> 1 / x)(0) catch 7",
        &["`1 / x` divides by zero", "is cut short"],
    );
    says(
        "blaise show=env with=static,dynamic",
        COUNTER,
        &["c = the object env2", "`<4>`", "`total`"],
    );
    says(
        "calcf show=env",
        "decl k = 1 in fun x -> k",
        &["result │ │ fun x -> k (closure over env1)"],
    );
}

#[test]
fn an_error_marks_the_frame_in_which_it_happens() {
    for body in ["1 / x", "true + x", "x(1)"] {
        says("calcf show=env", &format!("1 + (fun x -> {body})(0)"), &["▶ env1 call"]);
    }
}

#[test]
fn runs_step_together_up_to_their_divergence() {
    let parted = ["≠ 8. `x` is found in env3", "≠ 8. `x` is found in env1", "frames at step 8"];
    says("calcf show=env with=dynamic,static step=divergence", SCOPE, &parted);
    // `flat` has no step for the end of a scope, and waits.
    let shadow = "decl x = 1 in (decl x = 2 in x) + x";
    says(
        "calcf show=env with=flat,static",
        shadow,
        &["≠ 6. `x` is found in env0", "≠ 6. `x` is found in env1"],
    );
    says("calcf show=env with=static,static:name", "decl x = 1 / 0 in 2", &["First divergence"]);
    assert!(!text("calcf show=env with=dynamic,static", shadow).contains("divergence"));
}

#[test]
fn a_step_that_does_not_exist_is_refused() {
    let refusal =
        |step| render(&format!("calcf show=env step={step}"), SCOPE, Format::Text).unwrap_err();
    assert!(refusal("15").contains("from 1 to 14") && refusal("0").contains("no step 0"));
    assert!(
        refusal("divergence").contains("no divergence") && refusal("last").contains("not a step")
    );
}

#[test]
fn semantics_without_an_environment_get_a_sentence() {
    let info = "calcf show=env with=subst,cil,snapshot";
    says(
        info,
        SCOPE,
        &["`subst` has no diagram", "`cil` has no diagram", "`snapshot` applies to obj"],
    );
    assert!(pictures(&html(info, SCOPE)).is_empty());
}

#[test]
fn twenty_five_frames_fit_a_phone() {
    for with in ["static", "dynamic"] {
        let narrow =
            pictures(&html(&format!("calcf show=env with={with}"), &sum_to(22))).pop().unwrap();
        assert_eq!(narrow.frames.len(), 25);
        assert!(narrow.width <= 390.0, "{}", narrow.width);
    }
}

#[test]
fn two_hundred_steps_take_under_200_kb() {
    let declarations = "decl f = fun x -> x in ".repeat(66) + "f(1)";
    for program in [sum_to(33), declarations] {
        for with in ["static", "dynamic,static"] {
            let html = html(&format!("calcf show=env with={with}"), &program);
            assert!(html.contains("of 20") && !html.contains("stops here"));
            assert!(html.len() < 200_000, "{} bytes", html.len());
        }
    }
}

#[test]
fn long_things_are_cut_with_a_count() {
    says("calcf show=env", &sum_to(100), &["after 307 more steps the run ends with `5050`"]);
    says(
        "calcf show=env steps=90000",
        "declrec f = fun x -> f(x) in f(0)",
        &["after at least", "no result after 90,000 steps"],
    );
    let names: Vec<_> = (0..1000).map(|n| format!("x{n} = {n}")).collect();
    let wide = format!("decl {} in x999", names.join(", "));
    says("calcf show=env", &wide, &["… 976 more", "`x999` is found in env1, and is `999`"]);
    says("calcf show=bindings", &wide, &["850 names left out"]);
    let chain = vec!["x"; 10_000].join(" + ");
    says("calcf show=ast", &chain, &["Of the tree's 19,999 nodes, 19,938 are left out."]);
    assert!(html("calcf show=env,ast,bindings", &wide).len() < 300_000);
    assert!(html("calcf show=bindings", &chain).contains("characters left out"));
}

#[test]
fn the_tree_has_a_text_form() {
    assert!(
        text("calcf show=ast", "f(1 + x) * 2")
            .ends_with("*\n├─ call\n│  ├─ f\n│  └─ +\n│     ├─ 1\n│     └─ x\n└─ 2\n")
    );
}

#[test]
fn bindings_tell_bound_from_free_and_given() {
    let rows =
        ["x │ 1:6 │ 1:31", "x │ 1:20 │ none", "y │ free, given │ 1:35", "Free: `x` and `z`."];
    says("calcf show=bindings given=y=1", "decl x = x in (fun x -> z)(0)(x + y)", &rows);
    says("fun show=bindings given=f=1", "f(f)", &["Free: `f`. Free, with a given value: `f`."]);
    says("obj show=bindings", "[ m() = self ]", &["self │ 1:1 │ 1:9", "No name is free"]);
}

#[test]
fn each_connector_runs_from_a_use_to_its_binder() {
    let picture = picture("calcf show=bindings", SCOPE);
    let name = |(x, y): (f64, f64)| {
        let near = geometry::Area { from: (x - 2.0, y - 10.0), to: (x + 2.0, y + 10.0) };
        let (name, area) =
            &picture.texts.iter().find(|text| text.shape.1.meets(near)).unwrap().shape;
        let numbers = picture.texts.iter().filter(|text| text.shape.1.from == (0.0, area.from.1));
        numbers.map(|number| format!("{name}{}", number.shape.0)).collect::<String>()
    };
    let ends = picture
        .lines
        .iter()
        .map(|line| &line.shape.1)
        .map(|line| [line[0], line[line.len() - 1]].map(name));
    assert_eq!(ends.collect::<Vec<_>>(), [["x2", "x1"], ["f3", "f2"], ["y2", "y2"]]);
}

#[test]
fn the_longer_words_of_portuguese_fit_their_boxes() {
    for (language, with, program) in [
        ("calcf", "stack,static:name", ESCAPE),
        ("obj", "static:ref,dynamic,snapshot", BUMP),
        ("blaise", "static,dynamic", COUNTER),
    ] {
        let arguments = ["show", "env,ast", "--locale", "pt", "--format", "html", "--fragment"];
        let page = common::cli(
            &[&arguments[..], &["--lang", language, "--with", with, "-e", program]].concat(),
        )
        .ok();
        assert!(page.contains(">chamada"));
        for picture in pictures(&page) {
            picture.check().and_then(|()| picture.check_frames()).unwrap();
        }
    }
}
