//! Each kind takes right answers however they are laid out, and says what is wrong with near misses.

use crate::SHADOWING;
use crate::marks::Exercise;

#[test]
fn predict_names_the_misconception() {
    let shadowing = Exercise::new("predict", "calcf", SHADOWING);
    let dynamic = "-7050 is what dynamic scope gives: it takes `k` at 1:37 from a caller";
    let wrong = [
        shadowing.mark("-7050").marked_wrong(dynamic).matches(&["dynamic", "flat"]),
        shadowing.mark("unbound").marked_wrong("isolated"),
        shadowing.mark("7003").marked_wrong("not the result"),
    ];
    assert!(wrong.iter().all(|marked| !marked.json.to_string().contains("-7003")));
    shadowing.correct(&["-7003"]).mark("-7003 or -7050").marked_unreadable("Write an integer");
    Exercise::new("predict", "calcf", "lost").mark("type error").marked_wrong("another kind");
    Exercise::new("predict", "calcf", "(fun a -> fun b -> a)(2)")
        .mark("fun b -> a")
        .marked_wrong("dynamic");
}

#[test]
fn substitute_recognises_capture() {
    let exercise = Exercise::new("substitute", "calcf", "fun b -> a * b + (fun a -> a)(1)")
        .with("replace = 'a'\nby = 'b + 1'");
    exercise
        .correct(&[
            "fun z -> (b + 1) * z + (fun w -> w)(1)",
            "fun b’ -> (b + 1) * b′ + (fun a -> a)(1)",
        ])
        .correct(&["Answer: Fun b″ ⟶ (b + 1) ⋅ b'' + (fun a -> a)(1)."])
        .wrong(&["fun z -> b + 1 * z + (fun a -> a)(1)"])
        .unreadable(&["fun z ->"]);
    exercise
        .mark("fun b -> (b + 1) * b + (fun a -> a)(1)")
        .marked_wrong("captured")
        .matches(&["naive"]);
    exercise
        .mark("fun z -> (b + 1) * z + (fun a -> b + 1)(1)")
        .marked_wrong("Only free occurrences");
    exercise.mark("fun z -> (b + 1) * b + (fun a -> a)(1)").marked_wrong("lost its binder");
}

#[test]
fn rename_keeps_the_meaning() {
    let exercise = Exercise::new("rename", "calcf", "a + (fun a -> a + b)(1)").with("avoid = 'a'");
    exercise.correct(&["a + (fun c -> c + b)(1)", "“a + (fun a’ -> a’ + b)(1)”"]);
    exercise.mark("a + (fun a -> a + b)(1)").marked_wrong("still called");
    exercise.mark("a + (fun b -> b + b)(1)").marked_wrong("another term");
    exercise.mark("c + (fun c -> c + b)(1)").marked_wrong("free name");
}

fn reduce(program: &str) -> Exercise {
    Exercise::new("reduce", "calcf", program)
}

#[test]
fn reduce_names_the_first_wrong_step_and_gives_part_marks() {
    let exercise = reduce("(fun a -> a * a)(1 + 2) + 2 * 2");
    exercise.correct(&[
        "(fun a -> a*a)(1+2) + 2*2\n→ (fun b → b*b)(3) + 2*2 [Arith]\n\n-> 3*3 + 2*2 → 9 + 2*2\n9 + 4 -> 13",
    ]);
    let skipping = "(fun a -> a * a)(3) + 2 * 2\n3 * 3 + 2 * 2\n9 + 4\n13";
    exercise.mark(skipping).marked_wrong("Step 3 is wrong: it does more than one step").scores(0.4);
    exercise.mark("(fun a -> a * a)(1 + 2) + 4").marked_wrong("right to left");
    exercise.mark("(fun a -> a * a)(3) + 2 * 2").marked_wrong("not finished").scores(0.2);
    exercise.mark("13").marked_wrong("Step 1").scores(0.0);

    let failing = reduce("(1 + 1) + true");
    failing.correct(&["1. 2 + true\n2) error: type", "2 + true (type error)"]).wrong(&["2 + true"]);
    failing.mark("2 + true\nstuck").marked_wrong("Step 2");
    failing.mark("2 + true\nerror\n3").marked_wrong("Nothing follows step 2");
    Exercise::new("reduce", "aka", "try 1 + 1 / 0 catch 5")
        .correct(&["try 1 + raise catch 5\n5"])
        .wrong(&["5"]);
    reduce("1 / (1 - 1)")
        .correct(&["1 / 0\ndivision by zero", "1 / 0\nraise\nerror"])
        .wrong(&["error"])
        .unreadable(&["1 / 0\nno division by zero"]);
}

#[test]
fn a_reduction_may_be_laid_out_in_any_way() {
    reduce("(1 + 2) * (3 + 4)")
        .correct(&[
            "3 * (3 + 4) = 3 * 7 = 21",
            "3 * (3 + 4) →\n3 * 7 →\n21",
            "= 3*(3+4)\n= 3*7\n= 21.",
        ])
        .correct(&["3 * (3 + 4)\n3 * 7\n21\nResult: 21", "3*(3+4) --> 3*7\n3*7 --> 21 (value)"])
        .correct(&[
            "Step 1: 3*(3+4)\nStep 2: 3*7  (3 + 4 = 7)\nStep 3: 21 // done",
            "3*(3+4), 3*7; 21",
        ])
        .correct(&["- 3*(3+4)\n- 3*7\n- 21", "(1) 3*(3+4) (add)\n(2) 3*7 [3 + 4 = 7]\n(3) 21"])
        .wrong(&["3 * (3 + 4) = 21", "3*(3+4)\n3*7\n21\nResult: 22", "3*(3+4)\n3*7\n- 21"])
        .unreadable(&["3*(3+4)\n3*7\n21 (or 22)"]);
    reduce("decl x = 1 + 1 in\nif x = 2 then x else 0").correct(&[
        "decl x = 1 + 1 in\nif x = 2 then x else 0\nDecl x = 2 in\n  if x = 2 then x else 0 = if 2 = 2 then 2 else 0 = if true then 2 else 0 = 2",
    ]);
    reduce("false = (1 < 2)").correct(&["false = true\nfalse", "false = true = false"]);
}

#[test]
fn a_garbled_line_keeps_the_marks_before_it() {
    let exercise = reduce("(1 + 2) * (3 + 4) + 1");
    exercise.mark("3 * (3 + 4) + 1\n3 * 7 + 1\n21 +\n22").marked_unreadable("line 3").scores(0.5);
    exercise.mark("3 * (3 + 4) + 1\nmultiply").marked_unreadable("`multiply`").scores(0.25);
    exercise.mark("3 * (3 + 4) + 1\n22\n???").marked_wrong("Step 2").scores(0.25);
    Exercise::new("derive", "calcf", "fun x -> x + 1")
        .mark("|- fun x -> x + 1 : int -> int\n x : int |- x + 1 : int\n  G |- x : int\n  G |- 1 :")
        .marked_unreadable("line 4")
        .scores(0.75);
}

#[test]
fn type_wants_the_most_general_one() {
    let general = Exercise::new("type", "calcf", "fun f -> f(1)");
    general.correct(&["(Int → ’z) → ‘z", "(int -> α) -> α"]).wrong(&["int -> 'a -> 'a", "none"]);
    general.mark("(int -> int) -> int").marked_wrong("more general");
    general.mark("function").marked_unreadable("Write a type");
    let signs = Exercise::new("type", "akat", "1 / (1 / 2)");
    signs.correct(&["Ill-typed"]).mark("POS").marked_wrong("`exam` rules");
}

#[test]
fn derive_is_checked_rule_by_rule() {
    let exercise = Exercise::new("derive", "calcf", "1 < 2");
    exercise.correct(&[
        "⊢ 1 < 2 : bool\r\n\t⊢ 1 : int\r\n\t⊢ 2 : int",
        "1. |– 1 < 2 : bool\u{202c}\n\u{a0}\u{a0}2. |— 1 : int\n\u{a0}\u{a0}3. |- 2 : int.",
    ]);
    exercise
        .mark("|- 1 < 2 : bool\n  |- 1 : int\n  |- 2 : bool")
        .marked_wrong("line")
        .scores(1.0 / 3.0);
    exercise.mark("|- 1 < 2 : bool").marked_wrong("line 1");
    exercise.mark("bool").marked_unreadable("one judgment to a line");
}

#[test]
fn a_witness_is_run() {
    let witness = |language, fields| Exercise::open("witness", language, fields);
    let differing = witness("calcf", "with = ['static', 'dynamic']\nvalues = true");
    differing.correct(&[SHADOWING]).mark("1").marked_wrong("agree");
    differing.mark("(fun a -> fun -> a)(1)()").marked_wrong("must give a value");
    differing.mark("(fun w -> w(w))(fun w -> w(w))").marked_wrong("agree");

    let restricted = witness("calcf", "type = 'int'\nusing = ['*']\nwithout = ['decl']");
    restricted.correct(&["2 × 3"]).mark("6 // *").marked_wrong("must use `*`");
    restricted.mark("let a = 2 in a * a").marked_wrong("without `decl`");
    for fields in ["type = 'bool'\nwithout = ['=']", "type = 'bool'\nwithout = ['==']"] {
        let exercise = witness("calcf", fields);
        exercise.correct(&["decl a = 1 in a < 2"]).mark("1 = 2").marked_wrong("without");
        exercise.mark("1 == 2").marked_wrong("without");
    }
    let sum = "declrec s = fun n -> if n = 0 then 0 else n + s(n - 1) in s(100)";
    witness("calcf", "with = 'static,subst'\nsteps = 1200").mark(sum).marked_wrong("agree");

    let incomplete = witness("akat", "find = 'incomplete'");
    incomplete.correct(&["1 / (3 - 1)"]).mark("1 / 0").marked_wrong("right to reject");
    incomplete.mark("1").marked_wrong("accepts");
    let unsound = witness("akat", "find = 'unsound'\nrules = 'exam'");
    unsound.correct(&["3 / (3 / 4)"]).wrong(&["1"]).mark("1 / 0").marked_wrong("rejects");
    let typed = witness("calcf", "type = 'int -> bool'");
    typed.correct(&["fun n -> n < 0"]).mark("fun n -> n").marked_wrong("'a -> 'a");
}

#[test]
fn a_failing_case_is_shown_as_a_diff() {
    let cases = "cases = [{ input = '2', output = '4' }, { input = '3', output = '9' }]";
    let square = Exercise::open("program", "blaise", cases);
    let program =
        |value| format!("program p; var n: Integer; begin read(n); writeln({value}) end.");
    square.correct(&[&program("n * n")]).unreadable(&["begin"]);
    square.mark(&program("n + n")).marked_wrong("«6»").scores(0.5);
    square.mark(&program("m")).marked_wrong("type error");
    let cases = "cases = [{ input = '1, 2', output = 2 }, { input = '5, -1', output = 5 }]";
    let larger = Exercise::open("program", "calcf", cases);
    larger
        .correct(&["fun a, b -> if a < b then b else a"])
        .mark("fun a, b -> b")
        .marked_wrong("1 of 2");
    Exercise::open("program", "blaise", "cases = [{ output = 'it’s – so' }]")
        .correct(&["program p;\u{202a} begin writeln(\"it’s – so\") end."]);
}

#[test]
fn a_listing_is_compared_with_its_expression() {
    let compile = |program| Exercise::new("compile", "calcf", program);
    let plain = compile("a - b * 2");
    plain
        .correct(&["ldloc a\nldloc.1\nldc.i4.2\nmul\nsub", "ldloc a\nldloc b\ndup\nadd\nsub"])
        .wrong(&["ldloc b\nldc.i4.2\nmul\nldloc a\nsub"])
        .unreadable(&["ldloc a\nsubtract"]);
    plain.mark("ldc.i4 1").marked_wrong("With `a=");
    plain.mark("ldloc a\nldloc a\nldloc b\nldc.i4.2\nmul\nsub").marked_wrong("2 values");
    let less = compile("a < 40");
    less.correct(&["ldloc a\nldc.i4 40\nclt"]).mark("ldloc a\nldc.i4 41\nclt").marked_wrong("a=40");
    compile("if x == 5 then y else x").mark("ldloc x").marked_wrong("x=5");
    compile("if x * y == 391 then 1 else 0").wrong(&["ldc.i4 0"]);
    compile("if p then x else 0")
        .with("cases = [{ given = 'p=true, x=1' }, { given = 'p=false, x=1' }]")
        .correct(&["ldloc p\nldloc x\nmul"])
        .wrong(&["ldloc p"]);
    assert!(compile("x * 0").fault().contains("a constant would pass"));
}
