//! Students who submit more than once.

use super::*;

const DOUBT: &str = "does not show which is the latest";

fn first_total(folder: &Scratch) -> String {
    columns(folder, "gradebook/moodle.csv", &["Sums"]).remove(0)
}

#[test]
fn an_empty_or_unfinished_attempt_does_not_displace_a_finished_one() {
    let folder = set(SUMS, CLASS);
    for (later, note) in [
        ("Nunca submetida,-,-", "line 3 has no answers"),
        ("Terminada,-,-", "line 3 has no answers"),
        ("Nunca submetida,0,-", "line 3 was never submitted"),
    ] {
        let header = "Apelido,Número de identificação (ID),Estado,Resposta 1,Resposta 2";
        let sheet = format!("{header}\nOne,1,Terminada,<1>,y\nOne,1,{later}\nMédia global,,,,");
        let ran = grade(&folder, &sheet, &[]);
        assert!(ran.err.contains(note) && !ran.err.contains(DOUBT), "{}", ran.err);
        assert!(ran.out.contains("1 repeated, 0 unknown"), "{}", ran.out);
        assert_eq!(first_total(&folder), "3", "{later}");
    }
}

#[test]
fn the_latest_submission_counts_however_the_sheet_is_sorted() {
    let folder = set(SUMS, CLASS);
    for (earlier, later) in [
        ("05/01/2025 10:00:00", "05/01/2025 11:00:00"),
        ("31/01/2025 23:00", "01/02/2025 9:00"),
        ("1/31/2025 11:00 AM", "1/31/2025 1:00 PM"),
    ] {
        let (old, new) = (format!("{earlier},1,0,x"), format!("{later},1,<1>,y"));
        for rows in [format!("{old}\n{new}"), format!("{new}\n{old}")] {
            let ran = grade(&folder, &format!("Carimbo de data/hora,id,q1,q2\n{rows}"), &[]);
            assert!(ran.code == 0 && !ran.err.contains(DOUBT), "{}", ran.err);
            assert_eq!(first_total(&folder), "3", "{rows}");
        }
    }
}

#[test]
fn submissions_that_differ_in_an_unknown_order_draw_a_warning() {
    let folder = set(SUMS, CLASS);
    for sheet in [
        "id,q1,q2\n1,0,x\n1,<1>,y",
        "Timestamp,id,q1,q2\n05/01/2025 9:00,1,0,x\n04/02/2025 9:00,1,<1>,y",
        "Timestamp,id,q1,q2\n05/01/2025 9:00,1,0,x\n05/01/2025 9:00,1,<1>,y",
        "id,question,answer\n1,1,0\n1,1,<1>\n1,2,y",
    ] {
        let ran = grade(&folder, sheet, &[]);
        assert!(ran.err.contains(DOUBT), "{sheet}\n{}", ran.err);
        assert_eq!(first_total(&folder), "3", "{sheet}");
    }
    assert!(!grade(&folder, "id,q1,q2\n1,<1>,y\n1,<1>,y", &[]).err.contains(DOUBT));
}
