//! Totals, the report, feedback sheets and gradebooks.

use super::*;

#[test]
fn only_totals_are_rounded() {
    let third =
        "[[question]]\nkind = 'predict'\nlanguage = 'calcf'\nprogram = '2'\npoints = 1.3333333\n";
    let folder = set(&third.repeat(3), CLASS);
    folder.write("out/by-hand.csv", "id,question,points\n2,1,1.33\n2,2,1.33\n");
    grade(&folder, "id,q1,q2,q3\n1,2,2,2\n2,0,0,2\n3,2,2,0", &[]).ok();
    let marks = columns(&folder, "marks.csv", &["q1", "total", "out of"]);
    assert_eq!(marks, ["1.33 4 4", "1.33 4 4", "1.33 2.67 4"]);
    assert!(folder.read("out/keys/moodle.xml").contains("<defaultgrade>1.3333333<"));
}

#[test]
fn the_report_gives_each_questions_difficulty_and_discrimination() {
    let folder = set(SUMS, CLASS);
    grade(&folder, "id,q1,q2\n1,<1>,y\n2,<2>,x\n3,0,x", &[]).ok();
    let report = folder.read("out/report.html");
    let figures = |label: &str| {
        let row = report.split_once(&format!("<tr><td><b>{label}</b>")).unwrap().1;
        let cells = row.split_once("</tr>").unwrap().0.split("exam-number\">").skip(1);
        cells.map(|cell| cell.split('<').next().unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(figures("1"), ["2", "1.33", "0.67", "0.50"]);
    assert_eq!(figures("2"), ["1", "0.33", "0.33", "0.50"]);
}

#[test]
fn each_student_has_a_feedback_sheet_that_tells_of_nobody_else() {
    let folder = set(SUMS, CLASS);
    grade(&folder, "id,q1,q2\n1,7,<script>\n2,<2>,y\n3,<3>,y", &[]);
    let sheet = folder.read("out/feedback/1.html");
    for told in ["Student One", "0 of 2 points", "&lt;script&gt;", "This mark is incomplete"] {
        assert!(sheet.contains(told), "{told}");
    }
    assert!(sheet.contains(&filled(&folder, "><1><")) && !sheet.contains("Student Two"));
    assert_eq!(folder.read("out/feedback/all.html").matches("<article").count(), 3);

    folder.write("out/feedback/3.html", "Well done");
    grade(&folder, "id,q1,q2\n1,7,y", &[]);
    assert!(!folder.path().join("out/feedback/2.html").exists());
    assert_eq!(folder.read("out/feedback/3.html"), "Well done");
}

#[test]
fn canvas_gets_its_columns_back_and_no_gradebook_gets_an_incomplete_total() {
    let roster = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (77)\n    Points Possible,,,,,10.00\n\
        \"One, Student\",501,61001,s1,A,\n\"Two, Student\",502,61002,s2,B,\n\"Student, Test\",599,,abc,A,\n";
    let folder = set(SUMS, roster);
    grade(&folder, "Student number,q1,q2\n61001,<1>,y\n61002,<2>,y?!", &[]);
    assert_eq!(
        folder.read("out/gradebook/canvas.csv"),
        "Student,ID,SIS User ID,SIS Login ID,Section,Sums
Points Possible,,,,,3
\"One, Student\",501,61001,s1,A,3
\"Two, Student\",502,61002,s2,B,
"
    );
    assert_eq!(columns(&folder, "gradebook/moodle.csv", &["ID number", "Sums"]), ["501 3", "502 "]);
}

#[test]
fn portuguese_marks_open_in_a_portuguese_spreadsheet() {
    let folder = set(&SUMS.replace("points = 2", "points = 1.5"), CLASS);
    let ran = grade(&folder, "Número;P1;Pergunta 2\n1;<1>;y\n2;<2>;y?!", &["--locale", "pt"]);
    assert!(ran.out.contains("Provas corrigidas: 2 de 3"), "{}{}", ran.out, ran.err);
    assert_eq!(
        folder.read("out/marks.csv"),
        "\u{feff}id;name;status;q1;q2;total;out of;misconceptions;note
1;Student One;marked;1,5;1;2,5;2,5;;
2;Student Two;incomplete;1,5;0;1,5;2,5;;q2 está por corrigir em by-hand.csv
3;Student Three;missing;;;;2,5;;a folha não tem nenhuma linha com este identificador
"
    );
    assert!(folder.read("out/by-hand.csv").ends_with("\n2;q2;y?!;;;1;Resposta: y\n"));
    assert!(folder.read("out/report.html").contains("Discriminação"));
    assert_eq!(columns(&folder, "gradebook/moodle.csv", &["Sums"])[0], "2.5");
}
