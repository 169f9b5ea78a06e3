//! Listings written by hand, on the embedded machine.

use crate::common::cli;

/// What a listing leaves or prints, or else `kind line:column: message`. `y` is 10 and `ok` is true.
fn run(listing: &str) -> String {
    let call = [
        "run",
        "--lang",
        "cil",
        "-e",
        listing,
        "--given",
        "y=10, ok=true",
        "--steps",
        "500000",
        "--json",
    ];
    let answer = cli(&call).json();
    let result = if answer["error"].is_null() { &answer["results"][0] } else { &answer["error"] };
    let text = |field: &str| result[field].as_str().unwrap_or("");
    match (text("outcome"), text("message")) {
        ("value", _) => [text("output"), text("value")].concat(),
        ("limit", message) => message.into(),
        (_, message) => format!(
            "{}{} {}:{}: {message}",
            text("kind"),
            text("error"),
            result["line"],
            result["column"]
        ),
    }
}

fn check(cases: &[(&str, &str)]) {
    for (listing, expected) in cases {
        assert_eq!(run(listing), *expected, "{listing}");
    }
}

#[test]
fn a_bare_list_is_read_as_students_write_it() {
    check(&[
        ("ldc.i4 1; stloc 0; ldloc 0; ldc.i4 3; add", "4"),
        ("ldc.i4.2 // two\r\n/* and */ ldc.i4.s −3\nmul;\nret", "-6"),
        ("IL_00: ldc.i4.m1\nIL_01: brtrue.s L1\nldc.i4.1\nbr.s L2\nL1: ldc.i4.2\nL2:", "2"),
        ("ldc.i4.5; stloc 9; ldc.i4.6; stloc t; ldloc 9; ldloc t; sub", "-1"),
        ("ldc.i4.5; call void [mscorlib]System.Console::WriteLine(int32)", "5\n"),
        ("ldc.i4.5; call Console::WriteLine(int32); ldc.i4.6", "5\n6"),
        (
            ".method static int32 twice(int32 n) { ldarg n; dup; add; ret }\nldc.i4.4; call int32 twice(int32)",
            "8",
        ),
        ("ldc.i4.5; box int32", "box 5"),
        (
            ".class F { .field private int32 x .method void .ctor() { ret } }\nnewobj F::.ctor(); ldfld int32 F::x",
            "0",
        ),
    ]);
}

#[test]
fn given_names_are_locals_and_arguments() {
    check(&[
        ("ldloc y; ldloc ok; add", "11"),
        ("ldloc.0; ldloc.1; sub", "9"),
        ("ldarg y; ldarg.1; sub", "9"),
        ("ldc.i4.3; stloc.0; ldloc y; ldarg y; add", "13"),
        (".locals init (int32 t, int32 y)\nldloc.0; ldloc.1; ldloc.2; add; add", "11"),
        (
            "ldloc z",
            "unbound 1:1: `z` is not given, and nothing was stored in it; there is a value in `ok` and `y`",
        ),
    ]);
}

#[test]
fn a_whole_file_runs_as_under_mono() {
    assert_eq!(cli(&["run", "tests/cil/tour.il"]).ok(), include_str!("tour.out"));
}

#[test]
fn a_fault_of_the_stack_gets_its_line_and_the_stack() {
    check(&[
        ("ldc.i4.1\nadd", "type 2:1: `add` needs 2 values, but the stack holds 1 value: [int32]"),
        ("dup", "type 1:1: `dup` needs 1 value, but the stack is empty"),
        (
            "ldc.i4.1\nldc.i4.2",
            "type 2:1: a list of instructions must end with one value at most, but the stack holds 2 values: [int32, int32]",
        ),
        (
            "ldc.i4.1; box int32; ldc.i4.2\nadd",
            "type 2:1: `add` needs `int32` where it finds `object`, but the stack holds 2 values: [object, int32]",
        ),
        (
            "ldstr \"a\"; stloc s; ldloc s; ldc.i4.2\nadd",
            "type 2:1: `add` needs an `int32`, but the stack holds 2 values: [\"a\", 2]",
        ),
        (
            "L: ldc.i4.1\nbr L",
            "type 1:1: one path reaches this label with 0 values on the stack, and another with 1",
        ),
        (
            ".maxstack 1\nldc.i4.1; dup; add",
            "type 2:11: `.maxstack` is 1, but the stack holds 2 values: [int32, int32]",
        ),
        (
            "ldc.i4.1\n.try { leave L } catch System.Exception { pop; leave L } L:",
            "type 2:1: the stack must be empty on entering `.try`, but the stack holds 1 value: [int32]",
        ),
        (
            ".method static void Main() { .entrypoint\nnop }",
            "type 2:1: the method runs past its end, but the stack is empty",
        ),
    ]);
}

#[test]
fn a_slip_is_named_at_its_place() {
    check(&[
        ("", "syntax 1:1: there is nothing to run"),
        ("nop\nldc.i4.10", "syntax 2:1: this machine has no instruction `ldc.i4.10`"),
        ("ldloc\nadd", "syntax 1:1: expected the number or the name of a variable after this"),
        ("ldc.i4 2147483648", "syntax 1:8: `2147483648` is not a 32-bit integer"),
        ("br Nowhere", "syntax 1:1: there is no label `Nowhere`"),
        (".class A { .method void f() {\nbr L } }", "syntax 2:1: there is no label `L`"),
        ("ldstr \"open", "syntax 1:7: this string never ends"),
        (
            "call void Console::Beep()",
            "syntax 1:1: this machine knows no method `void Console::Beep()`",
        ),
        (
            ".class A extends A {}\nnop",
            "limit 1:8: `A` extends itself, or has more than 64 ancestors",
        ),
        (
            ".try { br L } catch System.Exception { pop; leave L } L:",
            "syntax 1:8: this jump crosses the edge of a `.try` or `catch`",
        ),
    ]);
}

#[test]
fn a_run_ends_in_an_error_or_at_a_limit() {
    check(&[
        ("ldc.i4.1; ldc.i4.0\nrem", "division-by-zero 2:1: division by zero"),
        (
            "ldc.i4.2; newarr int32; ldc.i4.2\nldelem.i4",
            "index 2:1: there is no element 2; the array goes from 0 to 1",
        ),
        ("ldnull\nunbox.any int32", "nil 2:1: `System.NullReferenceException` was thrown"),
        ("L: br L", "no result after 500,000 steps; the option `steps` raises this limit"),
        (
            ".method static void f() { call void f(); ret }\ncall void f()",
            "more than 110,000 calls in progress",
        ),
        ("ldc.i4 2147483647; newarr object", "more than 256 MiB of data"),
    ]);
}

#[test]
fn no_damage_to_a_listing_makes_it_panic() {
    let words: Vec<&str> =
        include_str!("tour.il").split_inclusive([' ', '\n']).filter(|w| *w != " ").collect();
    let mut still_read = 0;
    for at in (0..words.len()).step_by(2) {
        let mut damaged = words.clone();
        damaged[at] = if at % 4 == 0 { " " } else { words[at * 31 % words.len()] };
        let shown = mdbook_semantics::render(
            "cil steps=2000",
            &damaged.concat(),
            mdbook_semantics::Format::Text,
        );
        still_read += usize::from(shown.is_ok());
    }
    assert!((10..words.len() / 4).contains(&still_read), "{still_read}");
}
