//! `choice`, `predict` under several semantics, and `compile` with no free names.

use super::*;

const CHOICE: &str = r#"
kind = "choice"
prompt = "What does a *closure* hold?"
options = ["Code alone", "Code and an **environment**", "`x`", "Não há opção"]
right = "B"
explanation = "It must find its free names."
"#;

const SEVERAL: &str = "kind = 'predict'\nlanguage = 'calcf'\nwith = 'static,dynamic,static:name'\n\
    program = 'decl k = 3 in decl f = fun a -> k in decl k = 5 in f(0)'";

/// The verdict and the score of an answer to an exercise.
fn check(exercise: &str, answer: &str) -> (String, f64) {
    let folder = Scratch::new();
    folder.write("one.toml", exercise);
    let marked = folder.cli(&["check", "one.toml", "--json", "--answer", answer]).json();
    (text(&marked["verdict"]).to_owned(), marked["score"].as_f64().unwrap())
}

/// The `q1` cell of marks.csv for each answer, or `by hand`. Each is given on a paper of its own.
fn grade(folder: &Scratch, answers: &[&str]) -> Vec<String> {
    let rows = (1..).zip(answers).map(|(id, answer): (usize, _)| format!("{id},\"{answer}\"\n"));
    folder.write("answers.csv", format!("id,q1\n{}", rows.collect::<String>()));
    assert_eq!(folder.cli(&["grade", "out", "answers.csv"]).code, 0);
    let marks = folder.read("out/marks.csv");
    let cells = marks.lines().skip(1).map(|row| row.split(',').collect::<Vec<_>>());
    cells.map(|row| if row[2] == "incomplete" { "by hand" } else { row[3] }.to_owned()).collect()
}

#[test]
fn a_choice_is_marked_by_its_letter_or_its_text() {
    for (answer, verdict) in [
        ("B", "correct"),
        ("(b).", "correct"),
        ("Code and an **environment**", "correct"),
        ("A", "wrong"),
        ("Não há opção", "wrong"),
        ("A or B", "unreadable"),
        ("E", "unreadable"),
    ] {
        assert_eq!(check(CHOICE, answer).0, verdict, "{answer}");
    }
}

#[test]
fn a_page_offers_a_choice_and_does_not_say_which_is_right() {
    let book = Scratch::book("{{#exercise one}}\n");
    book.write("exercises/one.toml", CHOICE);
    book.cli(&["build"]).ok();
    let page = book.read("book/page.html");
    assert!(page.contains("<li>Code and an <strong>environment</strong></li>"));
    assert!(!page.contains("free names") && !page.contains("right&quot;:&quot;B"));
}

#[test]
fn a_choice_is_shuffled_and_its_letter_follows() {
    let folder = Scratch::new();
    folder.write("quiz.toml", format!("[[question]]{CHOICE}"));
    exam(&folder, "out", &["--variants", "12"]).ok();
    let record = record(&folder, "out");
    let letters = list(&record["variants"]).iter().map(|it| text(&it["questions"][0]["letter"]));
    let letters: Vec<_> = letters.collect();
    assert!(BTreeSet::from_iter(&letters).len() > 2);
    assert_eq!(grade(&folder, &letters), ["1"; 12]);
    let right_if_a = letters.iter().map(|&letter| if letter == "A" { "1" } else { "0" });
    assert_eq!(grade(&folder, &["A"; 12]), right_if_a.collect::<Vec<_>>());

    let folder = set(&format!("[[question]]{CHOICE}shuffle = false"));
    assert_eq!(grade(&folder, &["B", "A"]), ["1", "0"]);
}

#[test]
fn a_choice_that_could_be_misread_is_refused() {
    for (old, new, message) in [
        ("\"`x`\"", "\"a\"", "would be taken for the letter"),
        ("\"`x`\"", "\"Code  alone.\"", "is given twice"),
        ("right = \"B\"", "right = \"E\"", "is none of the options"),
        ("right = \"B\"", "answer = \"B\"", "name the right option with `right`"),
    ] {
        let said = refusal(&format!("[[question]]{}", CHOICE.replace(old, new)));
        assert!(said.contains(message), "{said}");
    }
}

#[test]
fn each_of_several_semantics_earns_its_share() {
    for (answer, verdict, thirds) in [
        ("static: 3\ndynamic: 5\nstatic:name: 3", "correct", 3.0),
        ("static:name = 3; Dynamic = 5; static scope = 3", "correct", 3.0),
        ("3, 5, 3", "correct", 3.0),
        ("5\n3\n3", "wrong", 1.0),
        ("dynamic: 5", "wrong", 1.0),
        ("static: 3\ndynamic: 5 or 3\nstatic:name: 3", "unreadable", 2.0),
        ("static: 3\nstatic: 5\ndynamic: 5", "unreadable", 0.0),
        ("3", "unreadable", 0.0),
    ] {
        assert_eq!(check(SEVERAL, answer), (verdict.to_owned(), thirds / 3.0), "{answer}");
    }
}

#[test]
fn a_closed_expression_is_compiled_on_paper_and_its_constant_goes_to_a_person() {
    let exercise =
        "kind = 'compile'\nlanguage = 'calcf'\nprogram = 'decl t = 2 + 2 in t * (7 - t)'";
    let folder = Scratch::new();
    folder.write("quiz.toml", format!("[[question]]\n{exercise}"));
    exam(&folder, "out", &["--variants", "7"]).ok();
    let rest = "stloc 0\nldloc 0\nldc.i4.7\nldloc 0\nsub\nmul";
    let answers = [
        text(&record(&folder, "out")["variants"][0]["questions"][0]["answer"]).to_owned(),
        format!("ldc.i4.s 2\ndup\nadd\n{rest}"),
        "ldc.i4 12".to_owned(),
        format!("ldc.i4 4\n{rest}"),
        format!("ldc.i4 2\nldc.i4 2\nmul\n{rest}"),
        "ldc.i4 2\npop\nldc.i4 7\npop\nldc.i4 12".to_owned(),
        format!("ldc.i4 2\nldc.i4 2\nsub\n{rest}"),
    ];
    let marks = grade(&folder, &answers.each_ref().map(String::as_str));
    assert_eq!(marks, ["1", "1", "by hand", "by hand", "by hand", "by hand", "0"]);

    // In a book nobody stands by to read it.
    folder.write("one.toml", exercise);
    assert!(folder.cli(&["check", "one.toml"]).err.contains("a constant would pass"));
    folder.write("one.toml", "kind = 'open'\nprompt = 'Why?'");
    assert!(folder.cli(&["check", "one.toml"]).err.contains("needs a person"));
}
