//! The `cil` and `peephole` views.

use mdbook_semantics::{Format, render};
use serde_json::{Value, json};

use crate::common::Scratch;

#[test]
fn each_run_stands_beside_its_source() {
    let program = "decl k = 3 in (fun x -> x * k)(2)";
    insta::assert_snapshot!(render("calcf show=cil", program, Format::Text).unwrap(), @r#"
    1 | decl k = 3 in (fun x -> x * k)(2)

    source                  │ stack │ instruction
    ────────────────────────┼───────┼─────────────────────────────────────────
                            │       │ .class Program
                            │       │   .method public static void Main()
                            │       │     .maxstack 2
                            │       │     .locals init (class Frame1 frame1)
    decl k = 3 in … * k)(2) │     1 │     newobj instance void Frame1::.ctor()
                            │     0 │     stloc 0        // frame1
    k = 3                   │     1 │     ldloc 0        // frame1
    3                       │     2 │     ldc.i4 3
    k = 3                   │     0 │     stfld int32 Frame1::k
    fun x -> x * k          │     1 │     ldloc 0        // frame1
                            │     1 │     newobj instance void Lambda1::.ctor(class Frame1)
    2                       │     2 │     ldc.i4 2
                            │     2 │     box int32
    (fun x -> x * k)(2)     │     1 │     callvirt instance object Closure1::Invoke(object)
                            │     1 │     unbox.any int32
    decl k = 3 in … * k)(2) │     0 │     call void [mscorlib]System.Console::WriteLine(int32)
                            │     0 │     ret
    ────────────────────────┼───────┼─────────────────────────────────────────
                            │       │ // The frame of `decl k = 3 in (fun x -> x * k)(2)`
                            │       │ .class Frame1
                            │       │   .field public int32 k
    ────────────────────────┼───────┼─────────────────────────────────────────
                            │       │ // The code of `fun x -> x * k`
                            │       │ .class Lambda1 extends Closure1
                            │       │   .field public class Frame1 link
                            │       │   .method public virtual instance object Invoke(object x)
                            │       │     .maxstack 2
    x                       │     1 │     ldarg 1        // x
                            │     1 │     unbox.any int32
    k                       │     2 │     ldarg 0        // this closure
                            │     2 │     ldfld class Frame1 Lambda1::link
                            │     2 │     ldfld int32 Frame1::k
    x * k                   │     1 │     mul
    fun x -> x * k          │     1 │     box int32
                            │     0 │     ret

    The runtime and the constructors take 74 lines more.
    It prints `6`.
    "#);
}

#[test]
fn a_listing_keeps_its_spelling_and_shows_its_result() {
    let listing = "ldloc y; ldc.i4.2 // two\nmul";
    insta::assert_snapshot!(render("cil given=y=4", listing, Format::Text).unwrap(), @r#"
    given: y=4

    line │ stack │ instruction
    ─────┼───────┼─────────────────────────────────────────
    1    │     1 │   ldloc y
         │     2 │   ldc.i4.2       // two
    2    │     1 │   mul

    It leaves `8` on the stack.
    "#);
}

#[test]
fn the_peephole_view_marks_what_goes() {
    let program = "fun f -> f(f(1)) + 1";
    insta::assert_snapshot!(render("calcf show=peephole", program, Format::Text).unwrap(), @r#"
    1 | fun f -> f(f(1)) + 1

    The pass removes 1 pair of `box` and `unbox`: 20 instructions become 18. 2 boxes stay.

    source               │   │ instruction
    ─────────────────────┼───┼─────────────────────────────────────────
                         │   │ .class Program
                         │   │   .method public static void Main()
                         │   │     .maxstack 1
    fun f -> f(f(1)) + 1 │   │     newobj instance void Lambda1::.ctor()
                         │   │     pop
                         │   │     ldstr "<fun>"
                         │   │     call void [mscorlib]System.Console::WriteLine(string)
                         │   │     ret
    ─────────────────────┼───┼─────────────────────────────────────────
                         │   │ // The code of `fun f -> f(f(1)) + 1`
                         │   │ .class Lambda1 extends Closure1
                         │   │   .method public virtual instance object Invoke(object f)
                         │   │     .maxstack 3
    f                    │   │     ldarg 1        // f
                         │   │     castclass Closure1
    f                    │   │     ldarg 1        // f
                         │   │     castclass Closure1
    1                    │   │     ldc.i4 1
                         │   │     box int32
    f(1)                 │   │     callvirt instance object Closure1::Invoke(object)
                         │ - │     unbox.any int32
                         │ - │     box int32
    f(f(1))              │   │     callvirt instance object Closure1::Invoke(object)
                         │   │     unbox.any int32
    1                    │   │     ldc.i4 1
    f(f(1)) + 1          │   │     add
    fun f -> f(f(1)) + 1 │   │     box int32
                         │   │     ret
    "#);
}

fn moments(info: &str, program: &str) -> Option<Value> {
    let html = render(info, program, Format::Html).unwrap();
    let attribute = html.split_once("data-moments='")?.1.split('\'').next()?;
    serde_json::from_str(&attribute.replace("&#123;", "{")).ok()
}

#[test]
fn a_short_run_is_recorded_for_the_stepper() {
    let recorded = moments("cil", "ldc.i4.2; stloc a; ldloc a; call Console::Write(int32)");
    let expected = json!([
        {"row": "0.0", "stack": [], "variables": [["a", "unset"]]},
        {"row": "0.1", "stack": ["2"]},
        {"row": "0.2", "stack": [], "variables": [["a", "2"]]},
        {"row": "0.3", "stack": ["2"], "prints": "2"},
        {"row": "0.4", "stack": []},
    ]);
    assert_eq!(recorded, Some(expected));
    assert_eq!(moments("cil steps=1000", "L: br L"), None);
}

const MARKUP: &str = r#"program p; var é': String; begin é' := "<img src='x'> & {{#a}} \\end{longtable} %$#_"; write(é', 1 + 2) end."#;

#[test]
fn a_program_s_text_stays_text() {
    let html = render("blaise show=cil,peephole", MARKUP, Format::Html).unwrap();
    assert!(!html.contains("<img") && !html.contains("{{#") && !html.contains('\n'));
    assert!(moments("blaise show=cil", MARKUP).is_some());
}

#[test]
#[ignore = "needs pdflatex"]
fn the_latex_forms_compile() {
    let folder = Scratch::new();
    let long = vec!["1"; 400].join("+");
    for (info, program) in [
        ("blaise show=cil,peephole", MARKUP),
        ("cil", include_str!("tour.il")),
        ("fun show=cil", &long),
    ] {
        folder.write("view.tex", render(info, program, Format::Latex).unwrap());
        folder.pdflatex("view.tex");
    }
}
