//! Questions in parts, and their points.

use super::*;

const PARTS: &str = r#"
[[question]]
title = "Shared"
language = "calcf"
prompt = "About {{a}}."
program = "decl unique = {{a}} in unique * unique"
vary = { a = "100..199" }
points = 6

[[question.part]]
kind = "predict"
points = 1

[[question.part]]
kind = "type"

[[question.part]]
kind = "open"
program = "{{a}} + other"
prompt = "Why?"
solution = "Because of **{{a}}**."
explanation = "Secret remark."
rubric = [{ points = 2, for = "Names {{a}}" }, { points = 1, for = "Gives an example" }]
lines = 60
ruled = false
"#;

#[test]
fn parts_share_one_filling_and_are_labelled() {
    let folder = set(PARTS);
    let record = record(&folder, "out");
    let parts = list(&record["variants"][0]["questions"]);
    let a: i32 = text(&parts[2]["program"])[..3].parse().unwrap();
    assert_eq!((&record["format"], text(&parts[0]["answer"])), (&2.into(), &*(a * a).to_string()));
    assert_eq!(parts[0]["stem"]["prompt"], format!("About {a}."));
    assert_eq!(parts[2]["rubric"][0]["for"], format!("Names {a}"));
    let points: Vec<_> = parts.iter().map(|part| part["points"].as_f64().unwrap()).collect();
    assert_eq!(points, [1.0, 2.0, 3.0]);
    assert!(folder.read("out/keys/summary.csv").contains(",1b,type,2,"));

    for form in ["html", "tex"] {
        let [paper, key] =
            ["papers", "keys"].map(|it| body(&folder, &format!("out/{it}/1.{form}")));
        assert!(["1 a)", "1 b)", "1 c)", "6 points", "other"].iter().all(|it| paper.contains(it)));
        assert_eq!(paper.matches("unique").count(), 3, "the program is printed once");
        for secret in ["Because of", "Secret remark", "Gives an example", &(a * a).to_string()] {
            assert!(key.contains(secret) && !paper.contains(secret), "{secret} in {form}");
        }
    }
    assert_eq!(body(&folder, "out/papers/1.tex").matches(r"\blankline").count(), 60);
    folder.cli(&["key", "out", "--check"]).ok();
}

#[test]
fn parts_share_a_generated_program() {
    let folder = set("[[question]]\nlanguage = 'calcf'\ngenerate = {}\n\
        [[question.part]]\nkind = 'type'\n\
        [[question.part]]\nkind = 'predict'\nwith = 'static,dynamic'");
    let record = record(&folder, "out");
    let parts = list(&record["variants"][0]["questions"]);
    assert!(parts.iter().all(|part| part["program"] == parts[0]["stem"]["program"]));
    let results = text(&parts[1]["answer"]).lines().map(|line| line.split_once(": ").unwrap().1);
    assert_eq!(results.collect::<BTreeSet<_>>().len(), 2);
}

#[test]
fn only_totals_are_rounded() {
    let third =
        "[[question]]\nkind = 'predict'\nlanguage = 'calcf'\nprogram = '1'\npoints = 1.3333333\n";
    let folder = set(&third.repeat(3));
    for file in ["papers/1.html", "papers/1.tex", "keys/1.html", "keys/1.tex"] {
        let text = body(&folder, &format!("out/{file}"));
        assert!(text.contains("/ 4") && text.contains("1.33 points"), "{file}");
    }
}

#[test]
fn a_fault_in_a_part_is_named_at_its_line() {
    for (old, new, line, message) in [
        ("kind = \"type\"", "kind = \"typ\"", 15, "question 1b: there is no kind `typ`"),
        ("kind = \"type\"", "kind = \"type\"\nvary = {}", 16, "a part has no `vary` of its own"),
        ("kind = \"type\"", "kind = \"type\"\npoints = 1", 8, "add up to 5, and not to 6"),
        ("points = 6", "rubric = []", 8, "a question with parts has no `rubric`"),
        ("* unique\"", "* \"", 6, "question 1a: expected"),
        ("prompt = \"Why?\"", "promt = \"Why?\"", 20, "did you mean `prompt`?"),
        ("ruled = false", "show = \"evn\"", 25, "did you mean `env`?"),
        ("lines = 60", "lines = 251", 24, "use 250 at most"),
    ] {
        let said = refusal(&PARTS.replace(old, new));
        assert!(said.contains(message) && said.contains(&format!("quiz.toml:{line}:")), "{said}");
    }
}
