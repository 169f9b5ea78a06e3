//! The words of keys, answers and reports in an exam in Portuguese.

use super::*;

fn predict(language: &str, program: &str, more: &str) -> Scratch {
    let question = format!("kind = 'predict'\nlanguage = '{language}'\nprogram = '{program}'");
    set(&format!("locale = 'pt'\n[[question]]\n{question}\n{more}"), CLASS)
}

#[test]
fn each_semantics_may_be_labelled_in_portuguese() {
    let program = "decl x = 1 in decl f = fun y -> x + y in decl x = 2 in f(10)";
    let folder = predict("calcf", program, "with = ['static', 'dynamic', 'isolated']");
    let sheet = "id,q1\n1,\"estático: 11\ndinâmico: 12\nisolado: erro: nome não ligado\"\n\
                 2,\"Âmbito dinamico = 12; escopo estático: 11; isolated: unbound\"\n\
                 3,\"ESTATICO: 12\ndinâmico: 11\nâmbito isolado: 3\"";
    grade(&folder, sheet, &[]);
    let marks = folder.read("out/marks.csv");
    for row in ["One;marked;1;", "Two;marked;1;", "Three;marked;0;"] {
        assert!(marks.contains(row), "{marks}");
    }
}

#[test]
fn a_key_names_an_error_in_words_that_earn_its_points() {
    for (program, error) in [
        ("1 / 0", "erro: divisão por zero"),
        ("y + 1", "erro: nome não ligado"),
        ("1 + true", "erro: tipos incompatíveis"),
        ("(fun x -> x)(1, 2)", "erro: aridade errada"),
    ] {
        let folder = predict("calcf", program, "");
        assert!(folder.read("out/keys/1.html").contains(error), "{error}");
        grade(&folder, &format!("id,q1\n1,{error}\n2,?!\n3,7"), &[]);
        assert!(folder.read("out/marks.csv").contains("One;marked;1;"), "{error}");
        assert!(folder.read("out/by-hand.csv").contains(&format!("Resposta: {error}")));
        let report = folder.read("out/report.html");
        assert!(report.contains("previsão") && report.contains(">Errada<"), "{error}");
    }
}
