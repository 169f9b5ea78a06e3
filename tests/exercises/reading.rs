//! Answers in words are read whole: no right one is lost for its form, and no denial is correct.

use crate::marks::Exercise;

fn predict(program: &str) -> Exercise {
    Exercise::new("predict", "calcf", program)
}

const ENDLESS: &str = "declrec f = fun n -> f(n) in f(1)";

#[test]
fn a_value_is_read_in_its_usual_forms() {
    predict("0 - 7003")
        .correct(&["\u{feff} − 7003.\r\n", "= `-07003`", "-7003 // by hand", "(–7003)", "-7,003"])
        .correct(&["-7003\u{202c}", "\u{200e}-70\u{ad}03", "－７００３", "-7003.0", "**-7003**"])
        .correct(&["The result is -7003.", "Answer: it gives -7003", "'-7003'", "→ -7 003"])
        .wrong(&["7003", "error", "loops", "true"])
        .unreadable(&["-7003 or -7050", "-7000 - 3", "not -7003", "-7003?", "-7003, -7050"])
        .unreadable(&["-7003 // or maybe 5", "-7003 (error)", "–", "the result is"]);
    predict("1 < 2").correct(&["True", "TRUE."]).wrong(&["1"]).unreadable(&["!true", "not true"]);
    predict("(fun a -> fun b -> a)(2)").correct(&[
        "fun z → 2",
        "Fun z’ -> 2.",
        "Result: fun z -> 2",
    ]);
    assert_eq!(predict("1").mark(" \u{200b}\n").json["verdict"], "unanswered");
}

#[test]
fn naming_an_error_is_not_giving_it() {
    predict("1 / 0")
        .correct(&["division by zero", "error: division-by-zero", "Error (division by zero)"])
        .correct(&["ERROR", "It fails with a division by zero error.", "DivideByZeroException"])
        .correct(&["runtime error - divide by 0", "error: division-by-zero: division by zero"])
        .wrong(&["0", "type error", "stuck"])
        .unreadable(&["0, no division by zero", "it does not divide by zero", "0 or error"])
        .unreadable(&["not an error", "no error", "error: division by zero, or 0", "error: 0"])
        .unreadable(&["division by zero, type error", "error, loops", "division by zero is caught"])
        .unreadable(&["no division by zero", "error: none", "division by zero?", "without error"]);
    predict("1 + true").correct(&["type error"]).unreadable(&["no type error", "2 (type int)"]);
    predict(ENDLESS)
        .correct(&["loops", "never terminates", "infinite loop", "It doesn’t terminate.", "limit"])
        .wrong(&["error"])
        .unreadable(&["does not loop", "never loops", "no infinite loop", "terminates"]);
    Exercise::new("predict", "obj", "[m() = 1].n()")
        .correct(&["error: method", "no such method", "no method n"])
        .unreadable(&["no method error"]);
}

#[test]
fn an_error_that_names_a_variable_must_name_the_right_one() {
    let unbound = predict("decl a = 5 in y");
    unbound
        .correct(&["y is not bound", "unbound variable y", "Unbound variable", "unbound: `y`"])
        .correct(&["error: unbound: `y` is not in scope", "Y is undefined", "error, 'y' is free"])
        .wrong(&["unbound variable a", "unbound (a)"])
        .unreadable(&["5 (no unbound variable)", "not unbound", "y is not unbound", "y is bound"])
        .unreadable(&["z is unbound", "nothing is unbound", "y"]);
    unbound.mark("a is unbound").marked_wrong("another name");
}

#[test]
fn an_exercise_can_demand_the_kind_of_the_error() {
    let asking = predict("1 / 0").with("name_error = true");
    asking.correct(&["error: division by zero"]).mark("error").marked_wrong("say with which error");
    predict("1").with("name_error = true").mark("error").marked_wrong("say with which error");
    let reduction = Exercise::new("reduce", "calcf", "(1 + 1) + true").with("name_error = true");
    reduction
        .correct(&["2 + true\nerror: type"])
        .mark("2 + true\nerror")
        .marked_wrong("which")
        .scores(0.5);
    for name in ["steps/first-failure", "boxing/wrong-box", "first-order/callers-parameter"] {
        Exercise::of_the_course(name).wrong(&["error"]);
    }
}

#[test]
fn an_output_is_read_with_any_separators() {
    let blaise = |body: &str| {
        Exercise::new(
            "predict",
            "blaise",
            &format!("program p; var a: Array(1, Integer); begin {body} end."),
        )
    };
    blaise("writeln(26); writeln(27)")
        .correct(&["26, 27", "26,27", "26; 27.", "It prints 26 and then 27", "[26, 27]", "26\\n27"])
        .wrong(&["27, 26", "26", "2627", "26 27 28", "26 27 error", "nothing"])
        .unreadable(&["first 26, second 27", "26 or 27", "not 26 27", "26 - 27", "–"]);
    blaise("writeln(\"it’s a, b\"); writeln(1 < 2)")
        .correct(&["it's a, b\nTrue", "it’s a, b, true"])
        .wrong(&["it's a b true", "it's b, a true"]);
    blaise("a[0] := 1").correct(&["nothing", "No output."]).wrong(&["1"]).unreadable(&[","]);
    blaise("write(1); writeln(234)").correct(&["1234", "1,234"]).wrong(&["1 234", "1\n234"]);
    let failing = blaise("writeln(1); writeln(2); a[1] := 0");
    failing
        .correct(&["1\r\n2\r\nerror: index", "1 2 error", "1, 2, then index out of bounds"])
        .wrong(&["index", "12\nindex", "1 2 overflow"])
        .unreadable(&["1 2 no error", "no index error"]);
    failing.mark("1\n2").marked_wrong("does not end well");
}

#[test]
fn free_names_are_read_in_any_order() {
    let open = Exercise::new("free", "calcf", "decl a = b in fun c -> a + c + d'");
    open.correct(&["{d’, b}", "b and d´", "FV(e) = {b, d'}", "b d'", "- b\n- d'", "b; d'."])
        .correct(&[
            "The free names are b and d'.",
            "b and d' are free",
            "free variables: d', b",
            "FV: b, d'",
        ])
        .wrong(&["b, d', w"])
        .unreadable(&["b + 1", "b or d'", "not b, d'", "B, d'", "b - d'", "I do not know", "–"]);
    open.mark("b").marked_wrong("lacks 1 name");
    open.mark("a b d'").marked_wrong("`a` is not free");
    open.mark("none").marked_wrong("lacks 2");
    Exercise::new("free", "calcf", "fun a -> a")
        .correct(&["None", "∅", "{}", "{ }", "no free variables", "FV = ∅", "Free names: none"])
        .wrong(&["a"])
        .unreadable(&["–", ",", "not none", "none or a"]);
    Exercise::new("free", "calcf", "none + número")
        .correct(&["none, nu\u{301}mero"])
        .wrong(&["none"]);
}

#[test]
fn a_type_or_its_absence_is_read_whole() {
    Exercise::new("type", "calcf", "fun n -> n < 1")
        .correct(&["The type is int → bool.", "Integer -> Boolean", ": int -> bool", "int –> bool"])
        .correct(&["|- fun n -> n < 1 : int -> bool", "type: int\u{a0}->\u{200b} bool"])
        .wrong(&["type error"])
        .unreadable(&["not int -> bool", "int -> bool or none"]);
    Exercise::new("type", "calcf", "1 + true")
        .correct(&[
            "none",
            "It has no type.",
            "ill-typed (type error)",
            "error: type",
            "type: none",
        ])
        .unreadable(&["no type error", "not ill-typed", "error: none", "type", "well typed"]);
}

#[test]
fn answers_are_read_in_the_language_of_the_book_and_in_english() {
    let portuguese = |kind, program| Exercise::new(kind, "calcf", program).in_locale("pt");
    portuguese("predict", "1 / 0")
        .correct(&["erro", "divisão por zero", "divisao por zero", "Dá erro de divisão por zero."])
        .correct(&["DIVISA\u{303}O POR ZERO", "erro: divisão por 0", "division by zero"])
        .wrong(&["erro de tipo", "não termina"])
        .unreadable(&["não dá erro", "sem erro", "0, não há divisão por zero", "erro ou 0"]);
    portuguese("predict", "1 < 2")
        .correct(&["verdadeiro", "O resultado é verdadeiro.", "true"])
        .wrong(&["falso"])
        .unreadable(&["não é verdadeiro"]);
    portuguese("predict", ENDLESS)
        .correct(&["não termina", "nao termina", "entra em ciclo infinito", "loops"])
        .unreadable(&["termina", "não entra em ciclo", "não diverge"]);
    portuguese("predict", "decl a = 1 in y")
        .correct(&[
            "y não está definida",
            "variável não ligada",
            "erro: a variável y não está ligada",
        ])
        .wrong(&["a não está definida"]);
    portuguese("type", "1 + true")
        .correct(&["não tem tipo", "nao tem tipo", "mal tipificado", "erro de tipos", "nenhum"])
        .wrong(&["inteiro"])
        .unreadable(&[
            "não tem erro de tipo",
            "sem erro de tipo",
            "não é mal tipificado",
            "nenhum tipo de erro",
        ]);
    portuguese("free", "fun x -> x").correct(&["nenhum", "não há nomes livres", "none"]);
    portuguese("free", "q + r + s").correct(&["q, r e s", "os nomes livres são q, r e s"]);
    portuguese("free", "fun e -> q + r + s").correct(&["q, r e s"]).wrong(&["q, r, e, s"]);
    portuguese("free", "q + e").correct(&["q, e", "e, q"]).unreadable(&["q e e"]);
    portuguese("reduce", "1 < 1 + 1").correct(&["Passo 1: 1 < 2\nPasso 2: verdadeiro"]);
    portuguese("derive", "1").correct(&["vazio |- 1 : int pela regra Int"]);
    predict("1 / 0").unreadable(&["divisão por zero"]);
}

#[test]
fn a_teacher_supplies_the_words_of_another_language() {
    let words =
        "answer_words_error = erreur\nanswer_words_division_by_zero = division par (zéro|0)\n";
    let french = predict("1 / 0").in_locale("fr").beside("fr.ftl", words);
    french
        .correct(&["Erreur : division par zero", "division by zero"])
        .unreadable(&["pas de division par zéro"]);
}
