//! `by-hand.csv`, and what else a teacher may have typed.

use std::fs;

use super::*;

const HEADER: &str = "id,question,answer,points,comment\n";
/// The first and the third student give the same unreadable answer to question 2.
const SHEET: &str = "id,q1,q2\n1,<1>,y?!\n2,<2>,2 + 2\n3,0,y?!\n";

fn bytes(folder: &Scratch) -> Vec<u8> {
    fs::read(folder.path().join("out/by-hand.csv")).unwrap()
}

#[test]
fn unreadable_answers_wait_together_until_they_have_points() {
    let folder = set(SUMS, CLASS);
    let ran = grade(&folder, SHEET, &[]);
    assert!(ran.code == 0 && ran.err.contains("3 totals are incomplete"), "{}", ran.err);
    assert_eq!(totals(&folder), ["1 incomplete 2", "2 incomplete 2", "3 incomplete 0"]);
    let rows = folder.read("out/by-hand.csv");
    assert_eq!(
        rows,
        "id,question,answer,points,comment,out of,rubric
2,q2,2 + 2,,,1,Answer: y
1,q2,y?!,,,1,Answer: y
3,q2,y?!,,,1,Answer: y
"
    );
    let entered = rows.replace("y?!,,", "y?!,0.5,Almost");
    folder.write("out/by-hand.csv", &entered);
    grade(&folder, SHEET, &[]);
    assert_eq!(totals(&folder), ["1 marked 2.5", "2 incomplete 2", "3 marked 0.5"]);
    assert_eq!(folder.read("out/by-hand.csv"), entered);

    grade(&folder, &SHEET.replace("2 + 2", "y"), &[]).ok();
    assert_eq!(totals(&folder), ["1 marked 2.5", "2 marked 3", "3 marked 0.5"]);
    assert_eq!(folder.read("out/by-hand.csv"), entered);
}

#[test]
fn rows_are_added_just_as_the_spreadsheet_saved_the_others() {
    let folder = set(SUMS, &CLASS.replace("\n1,", "\n001,"));
    let saved = "Pontos;Mine;id;question;answer;comment\r\n0,5;keep;1;Q2;y?!;Está quase";
    let added = "\r\n;;2;q2;2 + 2;\r\n;;3;q2;y?!;\r\n";
    let latin = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    let wide = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let tabbed = |text: &str| text.replace(';', "\t");
    for (before, more) in [
        (latin(saved), latin(added)),
        (wide(&format!("\u{feff}{}", tabbed(saved))), wide(&tabbed(added))),
    ] {
        folder.write("out/by-hand.csv", &before);
        for _ in 0..2 {
            grade(&folder, SHEET, &[]);
            assert_eq!(bytes(&folder), [&before[..], &more].concat());
        }
        assert_eq!(totals(&folder)[0], "001 marked 2.5");
        assert!(folder.read("out/feedback/001.html").contains("Está quase"));
    }
}

#[test]
fn points_override_any_mark_and_a_star_credits_everyone() {
    let folder = set(SUMS, CLASS);
    folder.write("out/by-hand.csv", format!("{HEADER}*,2,,1,Faulty\n1,q1,,1.5,\n"));
    grade(&folder, "id,q1,q2\n1,<1>,y?!\n2,0,", &[]);
    assert_eq!(totals(&folder), ["1 marked 2.5", "2 marked 1", "3 missing "]);

    folder.write("out/by-hand.csv", format!("{HEADER}*,2,,1,\n2,2,,0,\n3,1,,2,\n"));
    let ran = grade(&folder, "id,q1,q2\n1,<1>,y?!\n2,0,", &[]);
    assert!(ran.err.contains("line 3: these points count, though they are fewer"), "{}", ran.err);
    assert_eq!(totals(&folder), ["1 marked 3", "2 marked 0", "3 marked 3"]);
}

#[test]
fn points_for_an_answer_that_has_changed_draw_a_warning() {
    let folder = set(SUMS, CLASS);
    folder.write("out/by-hand.csv", format!("{HEADER}1,2,x?!,0,\n"));
    let ran = grade(&folder, SHEET, &[]);
    assert!(ran.err.contains("were given for `x?!`, and the sheet has `y?!`"), "{}", ran.err);
}

#[test]
fn points_that_cannot_be_trusted_stop_the_marking_at_their_line() {
    let folder = set(SUMS, CLASS);
    for (rows, cause) in [
        ("1,q2,,15,", "line 2: question 2 cannot earn `15`"),
        ("1,q2,,-1,", "from 0 to 1"),
        ("1,q2,,01-May,", "cannot earn `01-May`"),
        ("1,q2,,0,5", "`0,5` could be one number"),
        ("9,q2,,1,", "no paper has just the id `9`"),
        ("1,q3,,1,", "there is no question `q3`"),
        ("1,q2,,1,\n1,2,,0,", "line 3: line 2 of"),
        ("1,q2,\"y,1,", "a quote opens"),
    ] {
        let file = format!("{HEADER}{rows}\n");
        folder.write("out/by-hand.csv", &file);
        let ran = grade(&folder, SHEET, &[]);
        assert!(ran.code == 2 && ran.err.contains(cause), "{rows}: {}", ran.err);
        assert_eq!(folder.read("out/by-hand.csv"), file);
        assert!(!folder.path().join("out/marks.csv").exists());
    }
}

#[test]
fn every_edit_of_the_marks_is_kept_and_nothing_else_is_copied() {
    let folder = set(SUMS, CLASS);
    let sheet = |answer| format!("id,q1,q2\n1,<1>,{answer}\n2,,\n3,,");
    // As a release that kept no hashes left it.
    folder.write("out/marks.csv", "id,total\n1,20\n");
    assert!(grade(&folder, &sheet("y"), &[]).err.contains("may have been edited"));
    grade(&folder, &sheet("x"), &[]).ok();

    let edited = folder.read("out/marks.csv") + "4,Late,marked,2,1,3,3,,\n";
    folder.write("out/marks.csv", &edited);
    let ran = grade(&folder, &sheet("x"), &[]);
    assert!(ran.err.contains("had been edited") && ran.err.contains("marks.edited-2.csv"));
    grade(&folder, &sheet("y"), &[]).ok();
    assert_eq!(folder.read("out/marks.edited-1.csv"), "id,total\n1,20\n");
    assert_eq!(folder.read("out/marks.edited-2.csv"), edited);
    assert!(!folder.path().join("out/marks.edited-3.csv").exists());
}
