//! Answer sheets, as people and platforms write them.

use super::*;

const BOTH_RIGHT: [&str; 3] = ["1 marked 3", "2 marked 3", "3 missing "];

#[test]
fn every_export_marks_each_student_on_their_own_paper() {
    let folder = set(SUMS, CLASS);
    for (column, sheet) in [
        (
            "Student number",
            "ID,Start time,Name,Student number,Q1,Q2\n1,9:00,,2,<2>,y\n2,9:01,,1,<1>,y",
        ),
        (
            "Qual é o seu número de aluno?",
            "ID;Hora de início;E-mail;Qual é o seu número de aluno?;1. Quanto dá?;Pontos – 1. Quanto dá?;2. Nomes\n\
             1;9:00;b@x;2;<2>;0;y\n2;9:01;a@x;1;<1>;0;y",
        ),
        (
            "Student number",
            "Timestamp,Email Address,Score,Student number,1. What is it?,1. What is it? [Score],2. Which?\n\
             9:00,b@x,1,2,<2>,0,y\n9:01,a@x,2,1,<1>,0,y",
        ),
        ("id", "No.,id,P1,P2\n1,2,<2>,y\n2,1,<1>,y"),
        ("Username", ",N.º,Username,Pergunta 1,Pergunta 2\n0,1,2,<2>,y\n1,2,1,<1>,y"),
        ("Código", "ID,Nome,Código,q1,q2\n1,Student Two,2,<2>,y\n2,\"ONE, Student\",1,<1>,y"),
        (
            "ID number",
            "Last name,First name,ID number,Grade/3.00,Question 1,Response 1,Right answer 1,Question 2,Response 2\n\
             Two,Student,2,1,Text,<2>,0,Text,y\nOne,Student,1,2,Text,<1>,0,Text,y\nOverall average,,,1.5,,,,,",
        ),
        (
            "Número de identificação (ID)",
            "Apelido,Nome,Número de identificação (ID),Resposta 1,Resposta 2\nTwo,Student,2,<2>,y\nOne,Student,1,<1>,y",
        ),
        (
            "sis_id",
            "name,id,sis_id,section_id,attempt,801: What is it?,2.0,802: Which?,1.0,n correct,score\n\
             Student Two,502,2,1,1,<2>.0000,0,y,0,1,1\nStudent One,501,1,1,1,<1>,0,y,0,2,2",
        ),
        ("Aluno", "Aluno;Pergunta;Resposta\n2;P1;<2>\n1;1;<1>\n2;q2;y\n1;Pergunta 2;y"),
    ] {
        let ran = grade(&folder, sheet, &[]);
        assert!(ran.out.contains(&format!("from the column `{column}`")), "{sheet}\n{}", ran.err);
        assert_eq!(totals(&folder), BOTH_RIGHT, "{sheet}");
    }
}

#[test]
fn a_doubtful_column_of_ids_is_refused_until_it_is_named() {
    let folder = set(SUMS, CLASS);
    for (sheet, cause, column) in [
        ("ID,Student number,q1,q2\n1,2,<2>,y\n2,1,<1>,y", "two columns", "Student number"),
        ("ID,Code,q1,q2\n1,2,<2>,y\n2,1,<1>,y", "two columns", "Code"),
        ("ID,Start time,Email,q1,q2\n1,9:00,a@x,<1>,y\n2,9:01,b@x,<2>,y", "number the rows", "ID"),
        ("No.,Name,q1,q2\n1,Uno,<1>,y\n2,Due,<2>,y", "number the rows", "No."),
        ("ID,Name,q1,q2\n1,Uno,<1>,y\n2,Due,<2>,y", "number the rows", "ID"),
        ("Code,q1,q2\n2,<2>,y\n1,<1>,y", "no column that is headed", "Code"),
        ("id,name,q1,q2\n1,Student Two,<1>,y\n2,Student One,<2>,y", "has another paper", "id"),
    ] {
        let _ = std::fs::remove_file(folder.path().join("out/marks.csv"));
        let ran = grade(&folder, sheet, &[]);
        let flag = format!("--id-column \"{column}\"");
        assert!(ran.code == 2 && ran.err.contains(cause) && ran.err.contains(&flag), "{}", ran.err);
        assert!(!folder.path().join("out/marks.csv").exists());
        assert_eq!(grade(&folder, sheet, &["--id-column", column]).code, 0);
        assert_eq!(totals(&folder), BOTH_RIGHT, "{sheet}");
    }
}

#[test]
fn a_student_who_types_another_ones_id_is_not_marked_in_their_place() {
    let folder = set(SUMS, CLASS);
    let sheet = "id,name,q1,q2\n1,Student One,<1>,y\n2,Student Two,<2>,y\n1,Student Three,<3>,y";
    let ran = grade(&folder, sheet, &[]);
    assert!(ran.err.contains("line 4 has this id, but the name of another student"), "{}", ran.err);
    assert_eq!(totals(&folder), ["1 marked 3", "2 marked 3", "3 missing ", "1 unknown "]);
}

#[test]
fn a_form_that_numbers_its_question_for_the_id_is_refused() {
    let ran = grade(&set(SUMS, CLASS), "Email,1. Student number,2. What is it?\na@x,1,<1>", &[]);
    assert!(ran.code == 2 && ran.err.contains("numbers `1. Student number` as a"), "{}", ran.err);
}

#[test]
fn the_last_attempt_counts_however_canvas_lists_them() {
    let folder = set(SUMS, CLASS);
    grade(&folder, "id,attempt,801: 1. Sum,2.0,802: 2. Names,1.0\n1,2,<1>,0,y,0\n1,1,0,0,x,0", &[]);
    assert_eq!(columns(&folder, "gradebook/moodle.csv", &["Sums"]), ["3", "", ""]);
}

#[test]
fn a_dash_earns_nothing_unless_a_person_says_so() {
    let folder =
        set("[[question]]\nkind = 'free'\nlanguage = 'calcf'\nprogram = 'fun x -> x'", CLASS);
    grade(&folder, "ID number,Response 1\n1,-\n2,none", &[]);
    assert_eq!(totals(&folder), ["1 marked 0", "2 marked 1", "3 missing "]);
    assert!(folder.read("out/report.html").contains("Unanswered"));
    grade(&folder, "id,q1\n1,-", &[]);
    assert_eq!(totals(&folder)[0], "1 incomplete 0");
}

#[test]
fn what_a_spreadsheet_made_of_an_answer_is_read_back_or_goes_to_a_person() {
    let question =
        |it| format!("[[question]]\nkind = 'predict'\nlanguage = 'calcf'\nprogram = '{it}'\n");
    let folder = set(&(question("1500") + &question("1 / 0")), CLASS);
    grade(&folder, "id;q1;q2\n1;1.500,00;#DIV/0!\n2;1 500;12.0\n3;'1500;error", &[]);
    assert_eq!(totals(&folder), ["1 incomplete 1", "2 marked 1", "3 marked 2"]);
}

#[test]
fn an_option_is_read_in_any_usual_form_unless_it_contradicts_itself() {
    let folder = quiz(&["--variants", "1"]);
    let record = record(&folder, "out");
    let question = &record["variants"][0]["questions"][0];
    let (letter, wrong) = (text(&question["letter"]), text(&question["distractors"][0]["answer"]));
    let position = list(&question["options"]).iter().position(|it| it == wrong).unwrap();
    let other = ["A", "B", "C"][position];
    let error = list(&question["options"]).iter().position(|it| text(it).starts_with("error"));
    let error = ["A", "B", "C"][error.unwrap()];
    for (written, mark) in [
        (format!("{letter} (<1>)"), "marked 2 "),
        (format!("Answer: {letter}"), "marked 2 "),
        (format!("Resposta: {})", letter.to_lowercase()), "marked 2 "),
        (format!("<1> ({letter})"), "marked 2 "),
        (format!("{other} - {wrong}"), "marked 0 q1 dynamic"),
        (format!("{error} (unbound)"), "marked 0 q1 isolated"),
        (format!("{letter} ({wrong})"), "incomplete 0 "),
        (format!("{other} (<1>)"), "incomplete 0 "),
        (format!("{letter} or {other}"), "incomplete 0 "),
        (format!("not {letter}"), "incomplete 0 "),
        ("#NAME?".into(), "incomplete 0 "),
        ("D".into(), "incomplete 0 "),
    ] {
        grade(&folder, &format!("id,q1,q2\n1,{written},"), &[]);
        let marks = columns(&folder, "marks.csv", &["status", "q1", "misconceptions"]);
        assert_eq!(marks, [mark], "{written}");
    }
}

#[test]
fn a_garbled_name_draws_a_warning_until_its_encoding_is_named() {
    let folder = set(SUMS, CLASS);
    folder.write("dos.csv", b"id,name\n1,Jo\xc6o\n");
    let guessed = exam(&folder, "guessed", &["--roster", "dos.csv"]);
    assert!(guessed.code == 0 && guessed.err.contains("`JoÆo` looks garbled"), "{}", guessed.err);
    exam(&folder, "named", &["--roster", "dos.csv", "--encoding", "cp850"]).ok();
    assert_eq!(record(&folder, "named")["variants"][0]["name"], "João");
    let unknown = exam(&folder, "named", &["--roster", "dos.csv", "--encoding", "klingon"]);
    assert!(unknown.code == 2 && unknown.err.contains("there is no encoding `klingon`"));
}
