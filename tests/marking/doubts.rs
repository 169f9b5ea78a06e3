//! What could give a wrong key or a wrong mark in silence.

use super::*;

#[test]
fn a_right_that_is_one_options_letter_and_anothers_text_is_refused() {
    let folder = Scratch::new();
    let question =
        "[[question]]\nkind = 'choice'\nprompt = 'Which?'\noptions = ['`b`', '`a`', '`c`']";
    folder.write("quiz.toml", format!("{question}\nright = 'b'"));
    let ran = exam(&folder, "out", &["--variants", "1"]);
    assert!(ran.code != 0 && ran.err.contains("and the letter of another"), "{}", ran.err);
    for (right, answer) in [("`b`", "`b`"), ("B", "`a`"), ("c", "`c`")] {
        folder.write("quiz.toml", format!("{question}\nright = '{right}'"));
        succeeds(exam(&folder, "out", &["--variants", "1", "--force"]));
        assert_eq!(record(&folder, "out")["variants"][0]["questions"][0]["answer"], answer);
    }
}

#[test]
fn an_export_without_question_text_draws_a_warning_where_variants_differ() {
    let ran = grade(&set(SUMS, CLASS), "ID number,Resposta 1,Resposta 2\n1,<2>,y", &[]);
    assert!(ran.err.contains("which variant of question 1"), "{}", ran.err);
    assert!(!ran.err.contains("which variant of question 2"), "{}", ran.err);
}

#[test]
fn hand_marks_outlive_a_late_student_and_are_set_aside_with_their_questions() {
    let folder = set(SUMS, CLASS);
    let (by_hand, sheet) = ("id,question,points\n1,q1,2\n", "id,q1,q2\n1,0,y");
    folder.write("out/by-hand.csv", by_hand);
    folder.write("class.csv", format!("{CLASS}4,Student Four\n"));
    exam(&folder, "out", &["--roster", "class.csv", "--force"]).ok();
    grade(&folder, sheet, &[]);
    assert_eq!(totals(&folder)[0], "1 marked 3");

    let ran = exam(&folder, "out", &["--roster", "class.csv", "--force", "--seed", "5"]);
    assert!(ran.code == 0 && ran.err.contains("by-hand.replaced-1.csv"), "{}", ran.err);
    assert_eq!(folder.read("out/by-hand.replaced-1.csv"), by_hand);
    grade(&folder, sheet, &[]);
    assert_eq!(totals(&folder)[0], "1 marked 1");
    grade(&folder, sheet, &["--by-hand", "out/by-hand.replaced-1.csv"]);
    assert_eq!(totals(&folder)[0], "1 marked 3");
}

#[test]
fn a_closed_listing_may_be_on_one_line() {
    let folder =
        set("[[question]]\nkind = 'compile'\nlanguage = 'calcf'\nprogram = '(6 + 3) * 4'", CLASS);
    let sheet = "id,q1\n1,ldc.i4.6; ldc.i4.3; add; ldc.i4.4; mul\n\
                 2,ldc.i4.s 6;ldc.i4 3;add;ldc.i4.s 4;mul;\n3,ldc.i4 9; ldc.i4 4; mul";
    let ran = grade(&folder, sheet, &[]);
    assert_eq!(totals(&folder), ["1 marked 1", "2 marked 1", "3 incomplete 0"]);
    assert!(ran.err.contains("for a person to mark") && !ran.err.contains("cannot read"));
}
