//! Answers that fit the written cases, or the letter of a task, and do not solve it.

use serde_json::{Value, json};

use crate::common::{Scratch, files_under, repository};
use crate::marks::Exercise;

/// A program that knows the output of each written case, and nothing else.
fn table(exercise: &toml::Table) -> String {
    let text = |value: &toml::Value| value.as_str().unwrap().to_owned();
    let cases = exercise["cases"].as_array().unwrap();
    let language = text(&exercise["language"]);
    let (mut program, mut parameters) = (String::new(), Vec::new());
    for case in cases {
        let output = text(&case["output"]);
        let input = text(case.get("given").or(case.get("input")).unwrap());
        if language == "blaise" {
            let words: Vec<_> = input.split(' ').take(2).collect();
            let output = output.replace('\n', "\\n");
            program += &format!("if a + b = \"{}\" then writeln(\"{output}\");", words.concat());
            continue;
        }
        let items: Vec<_> = input.split(", ").collect();
        parameters = (0..items.len()).map(|index| format!("p{index}")).collect();
        let mut tests = vec!["true".to_owned()];
        for (item, parameter) in items.iter().zip(&parameters) {
            if item.parse::<i32>().is_ok() {
                tests.push(format!("{parameter} == {item}"));
            } else if case.get("given").is_some() {
                tests.push(item.replace('=', " == "));
            }
        }
        program += &format!("if {} then {output} else ", tests.join(" && "));
    }
    match &*language {
        "blaise" => format!("program p; var a, b: String; begin read(a, b); {program} end."),
        _ if cases[0].get("given").is_some() => {
            format!("{program} 0 {}", "end ".repeat(cases.len()))
        }
        _ => format!("fun {} -> {program} 0", parameters.join(", ")),
    }
}

#[test]
fn no_program_of_the_course_yields_to_a_table_of_its_cases() {
    let mut fitted = 0;
    for path in files_under(&repository().join("exercises"), "toml") {
        let mut exercise: toml::Table = std::fs::read_to_string(&path).unwrap().parse().unwrap();
        if exercise.get("kind").and_then(toml::Value::as_str) != Some("program") {
            continue;
        }
        // A table is written in the syntax of the built-in languages.
        let language = exercise["language"].as_str().unwrap();
        if repository().join(format!("book/languages/{language}.sem")).exists() {
            continue;
        }
        let cheat = table(&exercise);
        exercise.retain(|name, _| !["using", "without"].contains(&name));
        let whole = Exercise::from_toml(&exercise.to_string());
        let sample = exercise.remove("solution").unwrap();
        exercise.remove("draw");
        whole.correct(&[&format!("{} // as a student has it", sample.as_str().unwrap())]);
        let is_fitted =
            Exercise::from_toml(&exercise.to_string()).mark(&cheat).json["verdict"] == "correct";
        if is_fitted && !path.ends_with("sixteenth-power.toml") {
            whole.wrong(&[&cheat]);
            fitted += 1;
        }
    }
    assert!(fitted >= 7, "{fitted}");
}

#[test]
fn primes_yields_to_no_formula() {
    let trial = |primes: &[u32]| {
        let tests: Vec<_> = primes.iter().map(|p| format!("(n == {p} || n % {p} != 0)")).collect();
        format!("fun n -> n > 1 && {}", tests.join(" && "))
    };
    let fermat = "fun n -> declrec p = fun e -> if e == 0 then 1 else 2 * p(e - 1) % n in n == 2 || n > 2 && p(n - 1) == 1";
    let slow = "fun n -> declrec c = fun d -> if d >= n then true else if n % d == 0 then false else c(d + 1) in n > 1 && c(2)";
    Exercise::of_the_course("recursion/primes")
        .wrong(&[
            &trial(&[2, 3, 5, 7, 13]),
            &trial(&[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31]),
            fermat,
        ])
        .correct(&[slow])
        .mark("fun n -> n == 2 || n == 7 || n == 97 || n == 1009")
        .marked_wrong("The first to fail has `")
        .scores(0.0);
}

#[test]
fn a_program_that_never_returns_is_no_witness_of_a_type() {
    let flip = Exercise::of_the_course("simple-types/flip");
    flip.correct(&["fun f -> fun b -> fun a -> f(a)(b)"]).wrong(&[
        "declrec l = fun x -> l(x) in l",
        "declrec l = fun x -> l(x) in fun f -> fun b -> fun a -> if true then l(0) else f(a)(b)",
    ]);
    flip.mark("declrec l = fun x -> l(x) in l(0)").marked_wrong("gives no value");
    let inner = "Obj(get: () -> Num, same: Num -> Bool)";
    Exercise::of_the_course("object-types/factory").wrong(&[
        &format!("[make(n: Num): {inner} = self.make(n)]"),
        &format!("[make(n: Num): {inner} = [get(): Num = n, same(m: Num): Bool = self.same(m)]]"),
    ]);
    let typed = |language, fields| Exercise::open("witness", language, fields);
    typed("calcf", "type = 'int -> int'").correct(&["fun n -> 10 / n"]).wrong(&["fun n -> n / 0"]);
    typed("calcf", "type = \"'a -> 'b\"").correct(&["declrec l = fun x -> l(x) in l"]);
    typed("calcf", "type = 'int'\nreturns = false").correct(&["1 / 0"]);
    typed("akat", "type = '(POS -> NEG) -> NEG'").correct(&["fun f : (POS -> NEG) -> f(1)"]);
    typed("fun", "type = 'int'").correct(&["fun f() 1 end f()"]).wrong(&["fun f() f() end f()"]);
}

#[test]
fn functions_that_only_print_differently_are_no_witness() {
    let late = Exercise::of_the_course("passing/late-exception");
    late.correct(&["try decl a = 1 / 0 in true catch false"]);
    late.mark("(fun a -> fun -> a)(1 + 1)").marked_wrong("a function does not count");
}

#[test]
fn a_required_word_must_do_some_work() {
    let power = format!("decl z = 0 in {}", ["(x + 1)"; 16].join(" * "));
    Exercise::of_the_course("names/sixteenth-power").mark(&power).marked_wrong("can be struck out");
    let order = Exercise::of_the_course("steps/order-of-arguments");
    order.mark("decl f = fun -> 0 in (1 / 0) * !5").marked_wrong("order of a call’s arguments");
    order.correct(&["decl f = fun a, b -> 0 in f(1 / 0, !5)"]);
}

#[test]
fn inferred_cases_stay_within_what_the_written_ones_show() {
    let program = |language, fields: &str| Exercise::open("program", language, fields);
    let factorial = "solution = 'declrec f = fun n -> if n < 1 then 1 else n * f(n - 1) in f'
        cases = [{ input = 0, output = 1 }, { input = 3, output = 6 }]";
    program("calcf", factorial)
        .correct(&["declrec f = fun n -> if n == 0 then 1 else n * f(n - 1) in f"])
        .wrong(&["fun n -> if n == 0 then 1 else 6", "fun n -> if n == 0 then 1 else n * 2"]);
    let distance = "solution = 'if a < b then b - a else a - b'
        cases = [{ given = 'a=9, b=2', output = 7 }, { given = 'a=40, b=30', output = 10 }]";
    program("calcf", distance).correct(&["a - b"]).wrong(&["if a == 9 then 7 else 10"]);
    let fibonacci = "solution = 'fun n -> declrec f = fun k, a, b -> if k == 0 then a else f(k - 1, b, a + b) in f(n, 0, 1)'
        steps = 50000
        cases = [{ input = 1, output = 1 }, { input = 12, output = 144 }]";
    program("calcf", fibonacci)
        .correct(&["declrec f = fun n -> if n < 2 then n else f(n - 1) + f(n - 2) in f"]);
    let summing =
        |body: &str| format!("program p; var n, x, s: Integer; begin {body}; writeln(s) end.");
    let counted = summing("read(n); while n > 0 do begin read(x); s := s + x; n := n - 1 end");
    let fields = format!(
        "solution = '{counted}'\ncases = [{{ input = '2 5 1', output = 6 }}, {{ input = '3 4 9 4', output = 17 }}]"
    );
    program("blaise", &fields)
        .correct(&[&counted.replace("n > 0", "n <> 0")])
        .wrong(&[&summing("read(n); s := 11 * n - 16")]);
}

#[test]
fn a_faulty_draw_is_refused_at_its_line() {
    let fault = |fields: &str| {
        let fields = format!("{fields}\ncases = [{{ input = 1, output = 10 }}]");
        let fault = Exercise::open("program", "calcf", &fields).fault();
        assert!(fault.contains("one.toml:3:"), "{fault}");
        fault
    };
    let drawing = |pattern| {
        fault(&format!("draw = [{{ input = '{pattern}' }}]\nsolution = 'fun n -> 10 / n'"))
    };
    for malformed in ["{1..", "{9..1}", "{1..9}*5..2", "{{{{{{{{{{{{1}}}}}}}}}}}}"] {
        assert!(drawing(malformed).contains("is not a pattern"));
    }
    assert!(drawing("{{1}*1..9999}*1..9999").contains("more than 2,000 bytes"));
    assert!(drawing("{1..9} +").contains("expected an expression"));
    assert!(drawing("{0..0}").contains("no further case"));
    assert!(fault("draw = [{ input = '{1..9}' }]").contains("add `solution`"));
}

#[test]
fn a_page_marks_on_the_further_cases_without_the_solution() {
    let book = Scratch::book("{{#exercise primes}}\n");
    let primes = std::fs::read(repository().join("exercises/recursion/primes.toml")).unwrap();
    book.write("exercises/primes.toml", primes);
    book.cli(&["build"]).ok();
    let page = book.read("book/page.html");
    assert!(!page.contains("clear("));
    let spec = page.split_once("data-spec=\"").unwrap().1.split_once('"').unwrap().0;
    let spec: Value =
        serde_json::from_str(&spec.replace("&quot;", "\"").replace("&#123;", "{")).unwrap();
    let verdict = |text: &str| {
        let response = mdbook_semantics::respond(
            &json!({"action": "mark", "spec": spec, "text": text}).to_string(),
        );
        serde_json::from_str::<Value>(&response).unwrap()["verdict"].clone()
    };
    assert_eq!(verdict("fun n -> n == 2 || n == 7 || n == 97 || n == 1009"), "wrong");
    let right =
        "fun n -> declrec c = fun d -> d * d > n || n % d != 0 && c(d + 1) in n > 1 && c(2)";
    assert_eq!(verdict(right), "correct");
}
