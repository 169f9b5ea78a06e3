//! Files written with each released format still open, and mean the same.

mod common;

use common::{Scratch, files_under, repository};

fn copy(format: &str) -> Scratch {
    let (folder, copy) = (repository().join("tests/stored").join(format), Scratch::new());
    for path in ["toml", "json"].into_iter().flat_map(|extension| files_under(&folder, extension)) {
        copy.write(
            path.strip_prefix(&folder).unwrap().to_str().unwrap(),
            std::fs::read(&path).unwrap(),
        );
    }
    copy
}

#[test]
fn exercises_and_exported_answers_of_format_1_open() {
    assert!(copy("format-1").cli(&["check", "answers.json"]).ok().contains("10 of 10 solved"));
}

#[test]
fn exam_records_of_format_1_give_the_same_keys() {
    let stored = copy("format-1");
    for exam in ["midterm", "final"] {
        let record = || {
            serde_json::from_str::<serde_json::Value>(&stored.read(&format!("{exam}/exam.json")))
                .unwrap()
        };
        let before = record();
        stored.cli(&["key", exam]).ok();
        stored.cli(&["key", exam, "--check"]).ok();
        assert_eq!(record(), before);
    }
}

#[test]
fn an_exam_record_of_format_2_gives_the_same_keys_and_marks() {
    let stored = copy("format-2");
    let before = stored.read("recurso/exam.json");
    stored.cli(&["key", "recurso"]).ok();
    stored.cli(&["key", "recurso", "--check"]).ok();
    assert_eq!(stored.read("recurso/exam.json"), before);
    // The teacher's own word, a model answer and a picture all come from the record.
    let key = stored.read("recurso/keys/1.html");
    for expected in ["Grupo 3", "Um construtor para cada forma", r#"<img src="images/"#] {
        assert!(key.contains(expected), "{expected}");
    }
    stored.write("answers.csv", "id,q1a,q2b,q2c\n1,,POS,POS\n");
    assert_eq!(stored.cli(&["grade", "recurso", "answers.csv"]).code, 0);
    assert!(stored.read("recurso/marks.csv").contains("q2b"));
}
