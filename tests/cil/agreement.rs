//! `cil` gives what `static` gives: the value or output, the error with its words and place, and
//! the note that an integer wrapped.

use crate::common::cli;
use crate::programs::{self, Program};

/// The number of programs that `static` finishes.
fn check(programs: &[Program], steps: u64) -> usize {
    let finishes = |program: &&Program| {
        let results = program.results("static,cil", steps);
        let finishes = results[0]["outcome"] != "limit";
        assert!(
            !results.is_null() && (!finishes || results[0] == results[1]),
            "{program:?}\n{results:#}"
        );
        finishes
    };
    programs.iter().filter(finishes).count()
}

#[test]
fn on_generated_expressions() {
    for language in ["calcf", "calci", "fun", "aka", "akat"] {
        assert!(check(&programs::generated(language, 60), 5_000) > 45, "{language}");
    }
}

#[test]
fn on_the_blaise_test_programs() {
    let programs = programs::accepted_blaise();
    assert_eq!(check(&programs, 10_000_000), programs.len());
}

#[test]
fn on_awkward_programs() {
    let programs = programs::awkward();
    assert_eq!(check(&programs, 2_000_000), programs.len());
}

#[test]
fn within_the_fewest_steps_that_static_needs() {
    let links: String =
        (0..40).map(|i| format!("decl x{i} = {i} in decl f = fun -> x{i} in ")).collect();
    let programs = [
        Program::new(
            "aka",
            format!(
                "{links} declrec g = fun n -> if n == 0 then 0 else x0 + try g(n - 1) catch 0 in g(300)"
            ),
        ),
        Program::new(
            "blaise",
            "program p; var i: Integer; class C begin end; procedure q() begin end; \
            function f(o: Object()): Integer begin end; \
            begin while i < 500 do i := i + f(new C) + f(new C) + f(new C) + 1 end.",
        ),
    ];
    for program in programs {
        let all: Vec<u64> = (0..1 << 15).collect();
        let fewest = all.partition_point(|&steps| {
            program.results("static", steps.max(1))[0]["outcome"] == "limit"
        });
        assert_eq!(check(&[program], fewest as u64), 1);
    }
}

#[test]
fn an_endless_or_huge_run_meets_a_limit() {
    let cases = [
        ("calcf", "declrec f = fun n -> 1 + f(n) in f(0)", 1_000_000, "calls in progress"),
        (
            "fun",
            "fun f(n) if n == 0 then 0 else f(n-1) + f(n-1) end end f(99)",
            1_000,
            "1,000 steps",
        ),
        ("blaise", "program p; begin while true do begin end end.", 1_000, "1,000 steps"),
        ("blaise", "program p; var a: Array(2000000000, Bool); begin end.", 1_000, "MiB of data"),
    ];
    for (language, text, steps, words) in cases {
        let result = &Program::new(language, text).results("cil", steps)[0];
        assert!(
            result["outcome"] == "limit" && result["message"].as_str().unwrap().contains(words),
            "{result}"
        );
    }
}

#[test]
fn garbage_is_reclaimed_though_it_has_cycles() {
    // Each object refers to itself and holds 0.8 MB, so keeping them would pass the limit.
    let text = "program p; var i: Integer; o: Object(me(): Integer);
        class C var a: Array(100000, Integer); function me(): Integer begin result := a[0] + self.me() end; begin end;
        begin while i < 400 do begin o := new C; i := i + 1 end; write(i) end.";
    assert_eq!(Program::new("blaise", text).results("cil", 10_000_000)[0]["output"], "400");
}

#[test]
fn an_error_lists_the_same_calls() {
    let text =
        "program p; function down(n: Integer): Integer begin result := 6 / n + down(n - 1) end;
        begin write(down(3)) end.";
    let [interpreted, compiled] = ["static", "cil"]
        .map(|with| cli(&["run", "--lang", "blaise", "-e", text, "--with", with]).err);
    assert!(compiled.contains("in `down`"));
    assert_eq!(interpreted, compiled);
}

#[test]
fn a_program_with_no_simple_type_is_inapplicable() {
    let result = &Program::new("calcf", "if true then 1 else false").results("cil", 100)[0];
    assert_eq!(result["outcome"], "inapplicable");
    assert!(result["message"].as_str().unwrap().contains("`bool`"), "{result}");
}
