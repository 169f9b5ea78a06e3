//! Answers that are nearly right, or right only where nobody looks.

use crate::marks::Exercise;

#[test]
fn an_error_without_the_output_before_it_is_half_an_answer() {
    let program = "program p; var z: Integer; begin writeln(3); writeln(1/z) end.";
    let exercise = Exercise::new("predict", "blaise", program);
    exercise
        .correct(&["3\nerror"])
        .mark("error")
        .marked_wrong("prints something first")
        .scores(0.5);
    Exercise::new("predict", "blaise", &program.replace("writeln(3);", "")).correct(&["error"]);
}

#[test]
fn trials_satisfy_every_condition_on_a_path() {
    for test in [
        "x > 1000 && x < 2000 && x % 400 == 0",
        "x % 1000 == 777 && x / 1000 == 55",
        "x / 1000 == 55 && x % 1000 == 777",
        "x % 101 == 17 && x % 103 == 29 && x % 107 == 5",
        "x + y == 100 && x - y == 40",
        "3 * x + 5 * y == 7001 && 7 * x - 2 * y == 7466",
        "x + y + z == 6000 && x - y == 417 && y - z == 1203",
        "x + y == 5000 && x % 700 == 123 && y < 0",
    ] {
        let exercise = Exercise::new("compile", "calcf", &format!("if {test} then 0 else x"));
        exercise.wrong(&["ldloc x"]);
    }
}

#[test]
fn a_branch_that_no_trial_takes_is_reported() {
    let compile = |program| Exercise::new("compile", "calcf", program);
    compile("if x > 5 && x < 3 then 77 else x").warns("no trial takes the branch `77`");
    compile("if x > 5 then x < 9 else x == 2").draws_no_warning();
}

#[test]
fn a_listing_fails_as_the_expression_does_and_may_print_its_value() {
    let throws = "ldloc y\nbrtrue D\nldnull\nthrow\nD: ldloc x\nldloc y\ndiv";
    Exercise::new("compile", "calcf", "x / y").mark(throws).marked_wrong("fails in another way");
    let prints = "ldloc x\nldc.i4 1\nadd\ncall void [mscorlib]System.Console::WriteLine(int32)";
    Exercise::new("compile", "calcf", "x + 1").correct(&[prints]);
}

#[test]
fn the_course_yields_to_no_near_miss() {
    Exercise::of_the_course("recursion/primes").wrong(&[
        "fun n -> declrec c = fun d -> d*d > n || n % d != 0 && c(d+1) in n != 0 && n != 1 && c(2)",
    ]);
    Exercise::of_the_course("exceptions/is-zero")
        .wrong(&["fun a, b -> try 0 / ((a-b)*(a-b)) catch 1"]);
    Exercise::of_the_course("steps/order-of-arguments")
        .wrong(&["(fun -> 1/0 - !5)()", "(fun a, b -> 1/0 - !5)(1, 2)"])
        .correct(&["(fun a, b, c -> 0)(1/0, 2, (fun x -> x(x))(fun x -> x(x)))"]);
}

#[test]
fn a_remark_may_explain_but_not_hedge() {
    let ending = |last: &str| format!("3*(3+4)\n3*7\n{last}");
    let reduce = Exercise::new("reduce", "calcf", "(1+2)*(3+4)");
    for remark in ["(aliás 22)", "(alternatively 22)", "// or 22", "\n// oder 22", "/* or 22 */"] {
        reduce.unreadable(&[&ending(&format!("21 {remark}"))]);
    }
    for remark in ["(rule 2)", "(3*7)", "// done", "(multiplication)"] {
        reduce.correct(&[&ending(&format!("21 {remark}"))]);
    }
    reduce.correct(&[
        "3*(3+4) (1+2=3)\n3*7 (3+4=7)\n21",
        "3*(3+4) // not the right one yet\n3*7\n21",
    ]);
    Exercise::new("type", "calcf", "fun x -> x").unreadable(&["'a -> 'a // or int -> int"]);
    Exercise::new("predict", "calcf", "fun x -> x").unreadable(&["fun x -> x // or 5"]);
    Exercise::new("predict", "calcf", "21").unreadable(&["21 // aliás 22"]);
}

#[test]
fn a_word_is_read_as_it_is_meant() {
    Exercise::new("free", "calcf", "decl none = 1 in none").correct(&["none"]);
    Exercise::new("free", "calcf", "none + 1").correct(&["none"]).wrong(&["{}"]);
    Exercise::new("type", "calcf", "fun x -> x")
        .wrong(&["ℤ -> ℤ"])
        .unreadable(&["Z -> Z", "N -> N", "ℕ -> ℕ"])
        .correct(&["a -> a", "T -> T", "'N -> 'N"]);
    Exercise::new("type", "calcf", "fun x -> fun y -> x").correct(&["A -> B -> A"]);
}

#[test]
fn further_cases_follow_the_sample() {
    let program = |sample: &str, cases: &[(&str, &str)]| {
        let case = |(input, output): &(&str, &str)| {
            format!("[[cases]]\ninput = '{input}'\noutput = '{output}'\n")
        };
        let cases: String = cases.iter().map(case).collect();
        Exercise::open("program", "calcf", &format!("solution = '{sample}'\n{cases}"))
    };
    let years = [("2024", "true"), ("1900", "false"), ("2023", "false"), ("2000", "true")];
    program("fun n -> n % 4 == 0 && (n % 100 != 0 || n % 400 == 0)", &years)
        .wrong(&["fun n -> n % 4 == 0 && n != 1900"]);
    program("fun n -> n < 500", &[("3", "true"), ("900", "false")]).wrong(&["fun n -> n <= 500"]);
    let larger = "fun a, b -> if a < b then b else a";
    program(larger, &[("1, 2", "2"), ("7, 9", "9")]).warns("no case takes the sample’s branch `a`");
    program(larger, &[("1, 2", "2"), ("9, 7", "9")]).draws_no_warning();
}
