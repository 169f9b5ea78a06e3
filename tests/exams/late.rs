//! Students who join after the papers have been set.

use super::*;

const RELEASED: &str = include_str!("released-midterm.toml");

#[test]
fn a_late_student_changes_no_paper_of_a_format_1_record() {
    let folder = Scratch::new();
    let stored = repository().join("tests/stored/format-1/midterm/exam.json");
    folder.write("out/exam.json", fs::read(stored).unwrap());
    folder.write("out/papers/1.html", "as it was handed out");
    folder.write("quiz.toml", RELEASED);
    let before = record(&folder, "out");

    let refused = exam(&folder, "out", &["--variants", "3"]);
    assert!(refused.err.contains("add 1 paper, change 0 and remove 0"), "{}", refused.err);
    for papers in ["3", "4"] {
        let ran = exam(&folder, "out", &["--variants", papers, "--force"]);
        assert!(ran.code == 0 && !ran.err.contains("has been corrected"), "{}", ran.err);
        let after = record(&folder, "out");
        assert_eq!(list(&after["variants"])[..2], *list(&before["variants"]));
        assert_eq!(
            (list(&after["variants"]).len().to_string(), &after["format"]),
            (papers.into(), &1.into())
        );
        assert_eq!(folder.read("out/papers/1.html"), "as it was handed out");
    }
    folder.cli(&["key", "out", "--check"]).ok();
}

#[test]
fn a_correction_to_the_record_outlives_a_late_student() {
    let folder = quiz(&["--variants", "2"]);
    let mut corrected = record(&folder, "out");
    corrected["variants"][0]["questions"][1]["program"] = "1 + 2".into();
    folder.write("out/exam.json", corrected.to_string());
    folder.cli(&["key", "out"]).ok();
    let before = record(&folder, "out");
    let ran = exam(&folder, "out", &["--variants", "3", "--force"]);
    let warning = "question 2 of paper 1 has been corrected in exam.json, but the new paper 3";
    assert!(ran.code == 0 && ran.err.contains(warning), "{}", ran.err);
    assert_eq!(ran.err.matches("has been corrected").count(), 1);
    assert_eq!(list(&record(&folder, "out")["variants"])[..2], *list(&before["variants"]));
}

#[test]
fn a_question_that_is_rewritten_is_set_again() {
    let folder = quiz(&["--variants", "2"]);
    let before = record(&folder, "out");
    folder.write("quiz.toml", QUIZ.replace("(3 + 4)", "(3 + 5)"));
    assert!(exam(&folder, "out", &["--variants", "2"]).err.contains("change 2 and remove 0"));
    exam(&folder, "out", &["--variants", "2", "--force"]).ok();
    let questions = &record(&folder, "out")["variants"][0]["questions"];
    assert_eq!(questions[0], before["variants"][0]["questions"][0]);
    assert_eq!(questions[1]["program"], "(1 + 2) * (3 + 5)");
}
