//! Programs at the limits, and beyond them.

use super::{accepted, parse, run};
use crate::run::{Captured, Limit, Outcome, Scope};
use crate::source::limits::{CHAIN, NESTING};
use crate::source::{Fault, Source};

/// Each way to nest, `depth` deep, in a program that writes 1.
fn nests(depth: usize) -> Vec<String> {
    let nest =
        |open: &str, core: &str, close: &str| open.repeat(depth) + core + &close.repeat(depth);
    let body = |body: String| {
        format!(
            "program p; var a: Array(2, Integer);
             function f(n: Integer): Integer begin result := n end; begin a[1] := 1; {body} end."
        )
    };
    let written = |expr: String| body(format!("write({expr})"));
    vec![
        written(nest("(", "1", ")")),
        written(nest("0 + 1 * (", "1", ")")),
        written(nest("f(", "1", ")")),
        written(nest("a[", "1", "]")),
        written(nest("[", "1", "][0]")),
        written(nest("{x = ", "1", "}.x")),
        written(nest("- ", "1", "")),
        body(nest("begin ", "write(1)", " end")),
        body(nest("if true then begin ", "write(1)", " end")),
        body(nest("while a[0] = 0 do ", "begin write(1); a[0] := 1 end", "")),
        format!("program p; {} begin q() end.", nest("procedure q() ", "", "begin write(1) end; ")),
        format!("program p; {} begin write(1) end.", nest("class C ", "", "begin end; ")),
        format!("program p; var v: {}; begin write(1) end.", nest("Record(x: ", "Bool", ")")),
        format!("program p; var v: {}; begin write(1) end.", nest("Object(m(): ", "Bool", ")")),
    ]
}

/// Unoptimised frames are large, and a test's thread is smaller than a program's main one.
fn on_a_main_stack(test: fn()) {
    std::thread::Builder::new().stack_size(8 << 20).spawn(test).unwrap().join().unwrap();
}

fn writes_one(text: &str) {
    let program = accepted(text);
    for scope in [Scope::Static, Scope::Dynamic] {
        assert_eq!(run(&program, scope, ""), ("1".into(), Outcome::Finished), "{text:.200}");
    }
    assert!(!program.outline().is_empty() && program.desugar().is_ok());
    assert!(program.derivation().judgments.len() <= crate::derivation::MOST_JUDGMENTS);
}

#[test]
fn the_deepest_nesting_runs() {
    on_a_main_stack(|| nests(NESTING).iter().for_each(|text| writes_one(text)));
}

#[test]
fn deeper_nesting_is_a_limit() {
    on_a_main_stack(|| {
        for text in nests(2 * NESTING) {
            assert_eq!(parse(&Source::new(&text)).err().unwrap().fault, Fault::Limit);
        }
    });
}

#[test]
fn the_longest_chains_run() {
    let numbered = |item: fn(usize) -> String| (0..CHAIN).map(item).collect::<String>();
    let chains = [
        format!("begin write(1{}) end.", " + 0".repeat(CHAIN)),
        format!("var n: Integer; begin {} write(n) end.", "n := 1;".repeat(CHAIN)),
        format!("begin {} write(1) end.", "if false then write(0) else ".repeat(CHAIN)),
        format!("begin write([{}1][{CHAIN}]) end.", "0, ".repeat(CHAIN)),
        format!(
            "var {} begin v9999 := 1; write(v9999) end.",
            numbered(|n| format!("v{n}: Integer;"))
        ),
        format!(
            "type F = Fun(): F; var g: F; function f(): F begin result := f end;
             begin g := f{}; write(1) end.",
            "()".repeat(CHAIN)
        ),
        format!(
            "type {} T{CHAIN} = Bool; var t: T0; begin write(1) end.",
            numbered(|n| format!("T{n} = Array(1, T{});", n + 1))
        ),
    ];
    chains.iter().for_each(|chain| writes_one(&format!("program p; {chain}")));
}

#[test]
fn recursion_goes_100_000_deep_and_no_further() {
    let sum = |depth: i32| {
        accepted(&format!(
            "program p; const one = 1; function f(n: Integer): Integer
             begin if n <> 0 then result := one + f(n - 1) end; begin write(f({depth})) end."
        ))
    };
    for scope in [Scope::Static, Scope::Dynamic] {
        assert_eq!(run(&sum(100_000), scope, ""), ("100000".into(), Outcome::Finished));
        assert_eq!(run(&sum(-1), scope, "").1, Outcome::Limit(Limit::CallDepth));
    }
}

/// `name0` to `name100`, each a record of two of the one before.
fn doubling(name: &str, leaf: &str) -> String {
    let level = |n| format!("{name}{} = Record(a: {name}{n}, b: {name}{n});", n + 1);
    format!("{name}0 = {leaf}; {}", (0..100).map(level).collect::<String>())
}

#[test]
fn types_that_double_are_compared_and_reported_in_short() {
    let program = |leaf| {
        let types = doubling("T", "Integer") + &doubling("U", leaf);
        format!("program p; type {types} var t: T100; u: U100; begin t := u end.")
    };
    assert_eq!(
        run(&accepted(&program("Integer")), Scope::Static, "").1,
        Outcome::Limit(Limit::Memory)
    );
    let faulty = parse(&Source::new(&program("Bool"))).unwrap();
    assert!(
        faulty.faults()[0].message.to_string().ends_with("there is `Bool` in place of `Integer`")
    );
    assert!(faulty.faults()[0].message.to_string().len() < 300);
}

#[test]
fn huge_data_is_a_limit() {
    for block in [
        "var a: Array(2147483647, Array(2147483647, Bool)); begin end.",
        "var s: String; begin s := \"ab\"; while true do s := s + s end.",
    ] {
        let outcome = run(&accepted(&format!("program p; {block}")), Scope::Static, "").1;
        assert_eq!(outcome, Outcome::Limit(Limit::Memory));
    }
}

#[test]
fn large_copies_count_as_steps() {
    let program = accepted(
        "program p; var a, b: Array(100000, Integer); begin while true do begin a := b; write(1) end end.",
    );
    let mut console = Captured::new("");
    let run = program.run(Scope::Static, Some(10_000), &mut console, None);
    assert_eq!(run.outcome, Outcome::Limit(Limit::Steps(10_000)));
    assert!(console.output.len() < 30);
}

#[test]
fn cycles_are_reclaimed() {
    // 800 kB an object, and 320 MB in all.
    let program = accepted(
        "program p; var o: Object(touch()); n: Integer;
         class Knot var me: Object(touch()); load: Array(100000, Integer);
           procedure touch() begin me := self; load[0] := 1 end; begin touch() end;
         begin while n < 400 do begin o := new Knot; n := n + 1 end end.",
    );
    let run = program.run(Scope::Static, None, &mut Captured::new(""), None);
    assert_eq!(run.outcome, Outcome::Finished);
}

#[test]
fn a_run_says_whether_it_wrapped() {
    for (sum, wrapped) in
        [("2147483646 + 1", false), ("2147483647 + 1", true), ("-(-2147483648)", true)]
    {
        let program = accepted(&format!("program p; begin write({sum}) end."));
        assert_eq!(program.run(Scope::Static, None, &mut Captured::new(""), None).wrapped, wrapped);
    }
}
