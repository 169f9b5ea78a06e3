//! Parts, open questions and the author's own options, from the sheet to the platforms.

use super::banks::{moodle, qti, types};
use super::*;

const EXAM: &str = r#"
title = "Exam"

[[question]]
title = "Sums"
language = "calcf"
program = "{{a}} + 1"
vary = { a = "100..999" }
prompt = "Consider **this** program."

[[question.part]]
kind = "predict"

[[question.part]]
kind = "open"
prompt = "Justify."
solution = "By the rule for *addition*."
rubric = [{ points = 2, for = "Names the rule" }, { points = 1, for = "Gives an example" }]

[[question]]
kind = "choice"
prompt = "What does a closure keep?"
options = ["A copy of the stack", "Its `environment`", "Nothing", "Its caller"]
right = "Its `environment`"

[[question]]
kind = "predict"
language = "calcf"
with = "static,dynamic"
program = "decl x = 1 in decl f = fun y -> x in decl x = 2 in f(0)"
points = 2
"#;

#[test]
fn parts_have_columns_and_open_answers_wait_beside_their_rubric() {
    let folder = set(EXAM, CLASS);
    let sheet = "id,q1a,1 b),q2,q3
1,<1>,By the rule,its environment,\"static: 1\ndynamic: 2\"
2,<2>,,Nothing,\"static: 1\ndynamic: 1\"
3,0,by the  rule.,,";
    grade(&folder, sheet, &[]);
    let marks = || columns(&folder, "marks.csv", &["status", "q1a", "q1b", "q2", "q3", "total"]);
    assert_eq!(marks(), ["incomplete 1  1 2 4", "marked 1 0 0 1 2", "incomplete 0  0 0 0"]);
    let rubric = "3 2 points: Names the rule / 1 point: Gives an example";
    let rows = columns(&folder, "by-hand.csv", &["id", "question", "out of", "rubric"]);
    assert_eq!(rows, [format!("1 q1b {rubric}"), format!("3 q1b {rubric}")]);

    folder
        .write("out/by-hand.csv", folder.read("out/by-hand.csv") + "1,1b,,2,Example?\n3,P1b,,0,\n");
    grade(&folder, sheet, &[]).ok();
    assert_eq!(marks(), ["marked 1 2 1 2 6", "marked 1 0 0 1 2", "marked 0 0 0 0 0"]);
    let feedback = folder.read("out/feedback/1.html");
    for told in ["Question 1b", "2 of 3 points", "Example?", "<em>addition</em>", "Names the rule"]
    {
        assert!(feedback.contains(told), "{told}");
    }
    assert_eq!(feedback.matches("<strong>this</strong>").count(), 1);
    let refused = grade(&folder, "id,q1,q2\n1,5,A", &[]);
    assert!(refused.code == 2 && refused.err.contains("`q1a`, `q1b`, `q2` and `q3`"));
}

#[test]
fn an_open_question_that_nobody_typed_in_is_marked_from_the_papers() {
    let folder = set(EXAM, CLASS);
    for sheet in ["id,q1a,q2,q3\n1,<1>,,\n2,0,,", "id,q1a,q1b,q2,q3\n1,<1>,,,\n2,0,,,"] {
        grade(&folder, sheet, &[]);
        assert_eq!(totals(&folder), ["1 incomplete 1", "2 incomplete 0", "3 missing "]);
        assert_eq!(columns(&folder, "by-hand.csv", &["id", "question"]), ["1 q1b", "2 q1b"]);
    }
}

#[test]
fn a_letter_is_the_one_on_the_students_own_paper() {
    let roster: String = (1..=12).map(|id| format!("{id}\n")).collect();
    let folder = set(EXAM, &format!("id\n{roster}"));
    let record = record(&folder, "out");
    let letters = list(&record["variants"]).iter().map(|it| text(&it["questions"][2]["letter"]));
    let letters: Vec<_> = letters.collect();
    assert!(letters.iter().any(|&letter| letter != "B"));
    let marks = |answer: &dyn Fn(&str) -> String| {
        let rows = letters.iter().zip(1..).map(|(it, id)| format!("{id},\"{}\"\n", answer(it)));
        grade(&folder, &format!("id,q2\n{}", rows.collect::<String>()), &[]);
        columns(&folder, "marks.csv", &["q2"])
    };
    assert_eq!(marks(&|letter| format!("{letter}) Its environment")), ["1"; 12]);
    // The author wrote the right option second.
    let if_b: Vec<_> = letters.iter().map(|&it| if it == "B" { "1" } else { "0" }).collect();
    assert_eq!(marks(&|_| "b".into()), if_b);
    assert_eq!(marks(&|letter| format!("{letter}, B")), ["0"; 12]);
    assert_eq!(marks(&|_| "\u{2060}B".into()), if_b);
}

#[test]
fn every_part_reaches_the_platforms_with_what_its_question_says() {
    let folder = set(EXAM, CLASS);
    let bank = moodle(&folder);
    assert_eq!(types(&bank), ["numerical", "essay", "multichoice", "essay"]);
    let essay = &bank[1][0];
    let asked = &essay.first("questiontext").first("text").text;
    assert!(asked.contains("<strong>this</strong>") && asked.contains(" + 1</pre>"), "{asked}");
    assert!(!asked.contains("addition") && !asked.contains("Names the rule"));
    assert!(essay.first("graderinfo").first("text").text.contains("Names the rule"));
    let answers = bank[2][0].all("answer");
    let right = answers.iter().find(|it| it.attribute("fraction") == "100").unwrap();
    assert!(right.first("text").text.contains("<code>environment</code>"));

    let (quiz, settings) = qti(&folder);
    let groups = quiz.first("section").all("section");
    let titles: Vec<_> = groups.iter().map(|group| group.attribute("title")).collect();
    assert_eq!(titles, ["Question 1a", "Question 1b", "Question 2", "Question 3"]);
    assert_eq!(settings.first("points_possible").text, "7");

    let responses =
        "ID number,Response 1,Response 2,Response 3,Response 4\n1,<1>,-,Its environment,-";
    grade(&folder, responses, &[]);
    assert_eq!(columns(&folder, "marks.csv", &["q1a", "q2"])[0], "1 1");
}

#[test]
fn an_exam_is_marked_in_its_own_locale() {
    let folder = set(&format!("locale = 'pt'\n{EXAM}"), CLASS);
    let ran = grade(&folder, "Número;P1a;P1b;P2;P3\n1;<1>;Pela regra;;", &[]);
    assert!(ran.err.contains("há 1 total incompleto"), "{}", ran.err);
    assert!(folder.read("out/by-hand.csv").contains("1;q1b;Pela regra;;;3;2 valores: Names the"));
    assert!(folder.read("out/feedback/1.html").contains("A sua resposta"));
    assert!(folder.read("out/keys/moodle.xml").contains("/Exam/Pergunta 1b<"));
}
