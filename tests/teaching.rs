//! Exercises and exams in defined languages.

mod common;

use std::fs;

use common::{Scratch, repository};
use mdbook_semantics::respond;
use serde_json::{Value, json};

const SCOPED: &str = r"with y = 2 do with g = \k. k * y do with y = 7 do g 5";

fn definition(name: &str) -> String {
    fs::read_to_string(repository().join(format!("tests/languages/{name}.sem"))).unwrap()
}

/// The verdict on an answer, and its feedback.
fn mark_in(name: &str, text: &str, mut spec: Value, answer: &str) -> (String, String) {
    spec["language"] = json!(name);
    spec["definition"] = json!([{"name": name, "text": text}]);
    let request = json!({"action": "mark", "spec": spec, "text": answer});
    let response: Value = serde_json::from_str(&respond(&request.to_string())).unwrap();
    let field = |name: &str| response[name].as_str().unwrap_or_else(|| panic!("{response}"));
    (field("verdict").into(), field("feedback").into())
}

/// Each answer has its verdict, and its feedback has these words.
#[track_caller]
fn assert_marks(name: &str, spec: Value, answers: &[(&str, &str, &str)]) {
    let (text, mut faults) = (definition(name), Vec::new());
    for &(answer, verdict, words) in answers {
        let marked = mark_in(name, &text, spec.clone(), answer);
        if marked.0 != verdict || !marked.1.contains(words) {
            faults.push(format!("{answer}\n=> {marked:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn a_prediction_is_diagnosed_by_the_description_of_a_variant() {
    let answers = [
        ("10", "correct", ""),
        ("The answer is 10.", "correct", ""),
        ("35", "wrong", "A function takes the names of whoever calls it."),
        ("stuck", "wrong", ""),
        ("10 or 35", "unreadable", ""),
        ("not 10", "unreadable", ""),
        ("5 + 5", "unreadable", ""),
        ("10 // or 35?", "unreadable", ""),
        ("'a", "wrong", ""),
    ];
    assert_marks("tally", json!({"kind": "predict", "program": SCOPED}), &answers);
    let stepwise = |program| json!({"kind": "predict", "with": "stepwise", "program": program});
    let answers =
        [("stuck", "correct", ""), ("1 + true", "unreadable", ""), ("loops", "wrong", "")];
    assert_marks("tally", stepwise("1 + true"), &answers);
    let answers = [(r"\a. 1", "correct", ""), (r"\a. a", "wrong", ""), ("stuck", "wrong", "")];
    assert_marks("tally", stepwise(r"(\y. \g. y) 1"), &answers);
    let both = json!({"kind": "predict", "with": "lexical,fluid", "program": SCOPED});
    let answers = [("lexical: 10\nfluid: 35", "correct", ""), ("35, 10", "wrong", "")];
    assert_marks("tally", both, &answers);
}

#[test]
fn a_type_must_be_the_most_general() {
    let answers = [
        ("'x * 'y -> 'x", "correct", ""),
        ("'a * 'a -> 'a", "wrong", "allow that type"),
        ("'a * 'b -> 'b", "wrong", ""),
        ("'a", "wrong", ""),
        ("none", "wrong", ""),
        ("a function", "unreadable", ""),
    ];
    assert_marks("tally", json!({"kind": "type", "program": r"\y. left y"}), &answers);
    let spec = json!({"kind": "type", "program": "when 0 then 1 otherwise 2"});
    assert_marks(
        "tally",
        spec,
        &[("no type", "correct", ""), ("Num", "wrong", "Nothing looks at")],
    );
}

#[test]
fn names_follow_the_binders_of_the_definition() {
    let program = r"(\y. y + g) k";
    let answers = [("k, g", "correct", ""), ("g, k, y", "wrong", ""), ("g", "wrong", "")];
    assert_marks("tally", json!({"kind": "free", "program": program}), &answers);
    let spec = json!({"kind": "substitute", "program": program, "replace": "g", "by": "y"});
    let answers = [(r"(\a. a + y) k", "correct", ""), (r"(\y. y + y) k", "wrong", "captur")];
    assert_marks("tally", spec, &answers);
    let answers = [
        (r"(\a. a + g) k", "correct", ""),
        (r"(\g. g + g) k", "wrong", ""),
        (program, "wrong", ""),
    ];
    assert_marks("tally", json!({"kind": "rename", "program": program, "avoid": "y"}), &answers);
}

#[test]
fn a_reduction_is_marked_step_by_step() {
    let spec = json!({"kind": "reduce", "program": r"(\y. y * 2) (1 + 2)"});
    let answers = [
        ("(\\k. k * 2) 3\n3 * 2  [Step-Apply]\n6", "correct", ""),
        (r"--> (\y. y * 2) 3 ⟶ 3 * 2 --> 6", "correct", ""),
        ("(\\y. y * 2) 3 [Step-Apply]\n3 * 2\n6", "wrong", "Step 1"),
        ("3 * 2\n6", "wrong", "more than one step"),
        ("(\\y. y * 2) 3\n3 * 2", "wrong", "not finished"),
        ("(\\y. y * 2) 3\n3 * 2\n6\n7", "wrong", "Step 4"),
        ("(\\y. y * 2) 3\n3 * 2\n6\nstuck", "wrong", "Step 4"),
        ("(\\y. y * 2) 3\n3 *", "unreadable", ""),
    ];
    assert_marks("tally", spec, &answers);
    let answers =
        [("3 + true\nstuck", "correct", ""), ("3 + true", "wrong", ""), ("stuck", "wrong", "")];
    assert_marks("tally", json!({"kind": "reduce", "program": "1 + 2 + true"}), &answers);
}

#[test]
fn a_state_may_have_several_parts() {
    let text = "n in integer\nx in name\nS in map x = n\nc ::= skip | x := n | c ; c @right 1\n\
        judgment <c, S> --> <c', S'> @gives c', S'\n\
        semantics small: c gives S if <c, {}> -->* <skip, S>\n\n\
        --- Set\n<x := n, S> --> <skip, S, x = n>\n\n--- Next\n<skip ; c, S> --> <c, S>\n\n\
        <c1, S> --> <c2, S'>\n--- First\n<c1 ; c, S> --> <c2 ; c, S'>\n";
    let spec = json!({"kind": "reduce", "program": "a := 1; skip"});
    let verdict = |answer| mark_in("store", text, spec.clone(), answer).0;
    assert_eq!(verdict("<skip; skip, a = 1>\nskip, {a = 1}"), "correct");
    assert_eq!(verdict("<skip; skip, a = 1>\nskip, a = 2"), "wrong");
}

#[test]
fn every_line_of_a_derivation_must_follow_by_a_rule() {
    let right = "{} |- with y = 2 do y + 1 => 3 [With]\n  {} |- 2 => 2\n  y |-> 2 |- y + 1 => 3\n    \
        y |-> 2 |- 1 => 1\n    y |-> 2 |- y => 2 (Name)";
    let answers = [
        (right, "correct", ""),
        (&right.replace("{} ", "").replace("|- ", "⊢ "), "correct", ""),
        (&right.replace("=> 3", "=> 4"), "wrong", "line 3"),
        (&right.replace("[With]", "[Sum]"), "wrong", "line 1"),
        (&right.replace("y |-> 2 |- 1", "{} |- 1"), "wrong", "line 3"),
        (&right.replace("  {} |- 2 => 2\n", ""), "wrong", "needs 2 premises"),
        (&format!("{right}\n      {{}} |- 1 => 1"), "wrong", "line 5"),
        (&right.replace("=> 3", "=> 'a"), "wrong", ""),
        ("{} |- 3 => 3", "wrong", "whole program"),
        (&format!("{right}\n    where 3 = 2 + 1"), "unreadable", "side condition"),
        (&format!("{right}\n{{}} |- 1 => 1"), "unreadable", ""),
    ];
    let spec = json!({"kind": "derive", "with": "lexical", "program": "with y = 2 do y + 1"});
    assert_marks("tally", spec, &answers);
    let answers = [
        ("|- \\y. y : 'b -> 'b\n  y : 'b |- y : 'b", "correct", ""),
        ("|- \\y. y : Num -> Num\n  y : Num |- y : Num", "correct", ""),
        ("|- \\y. y : 'a -> 'b\n  y : 'a |- y : 'a", "wrong", ""),
        ("|- \\y. y : 'a -> 'a\n  y : 'b |- y : 'b", "wrong", ""),
    ];
    assert_marks("tally", json!({"kind": "derive", "program": r"\y. y"}), &answers);
    let spec = json!({"kind": "derive", "with": "stepwise", "program": "1 + 2 + 4"});
    let answers =
        [("1 + 2 + 4 --> 3 + 4\n  1 + 2 --> 3", "correct", ""), ("1 + 2 + 4 --> 7", "wrong", "")];
    assert_marks("tally", spec, &answers);
}

#[test]
fn witnesses_and_programs_are_run_by_the_rules() {
    let differ = |with| json!({"kind": "witness", "with": with});
    assert_marks(
        "tally",
        differ("lexical,fluid"),
        &[(SCOPED, "correct", ""), ("1", "wrong", "agree")],
    );
    // A closure and a term may be one function.
    assert_marks(
        "tally",
        differ("lexical,stepwise"),
        &[(r"\y. y", "wrong", ""), ("y", "wrong", "")],
    );
    let hasty = "when 0 then 1 otherwise 2";
    let unsound = |rules| json!({"kind": "witness", "find": "unsound", "rules": rules});
    assert_marks("tally", unsound("hasty"), &[(hasty, "correct", ""), ("1", "wrong", "")]);
    assert_marks("tally", unsound("plain"), &[(hasty, "wrong", "rejects")]);
    let spec = json!({"kind": "witness", "type": "'a * 'b -> 'b", "without": ["with"]});
    let answers = [
        (r"\y. right y", "correct", ""),
        (r"\y. left y", "wrong", ""),
        (r"\y. with g = y do right g", "wrong", "with"),
    ];
    assert_marks("tally", spec, &answers);
    let cases = json!([{"input": "3", "output": 6}, {"input": "ANSWER (ANSWER 1)", "output": 4}]);
    let spec = json!({"kind": "program", "cases": cases, "solution": r"\y. 2 * y"});
    let table = r"\y. when y == 3 then 6 otherwise when y == 1 then 2 otherwise 4";
    let answers = [
        (r"\k. k + k", "correct", ""),
        (r"\k. k + 3", "wrong", ""),
        (table, "wrong", ""),
        ("6", "wrong", ""),
    ];
    assert_marks("tally", spec, &answers);
}

#[test]
fn missing_rules_must_give_neither_too_little_nor_too_much() {
    let define = |rule| json!({"kind": "define", "missing": [rule]});
    let right = "--- First\nleft (z, z') --> z";
    let answers = [
        (right, "correct", ""),
        ("--- L\nleft (z1, z2) --> z2", "wrong", "`left ("),
        ("--- L\nleft (i, z) --> i", "wrong", "must give"),
        ("--- L\nleft (z, t) --> z", "wrong", ""),
        (&format!("{right}\n\n--- More\nleft (z1, z2) --> z2"), "wrong", "they allow"),
        (&format!("{right}\n\n--- More\nleft i --> i"), "wrong", "must be stuck"),
        (&format!("{right}\n\n--- More\nleft z --> left z"), "wrong", ""),
        (&format!("{right}\n\ndrop Step-Sum"), "unreadable", "only rules"),
        ("--- Step-Sum\nleft (z, z') --> z", "unreadable", "already has"),
        ("left is the first", "unreadable", ""),
    ];
    assert_marks("tally", define("Step-Left"), &answers);
    let right = "R |- t1 => u1\nR, y |-> u1 |- t2 => u2\n--- W\nR |- with y = t1 do t2 => u2";
    let answers = [
        (right, "correct", ""),
        (&right.replace("R, y", "{}, y"), "wrong", ""),
        (&right.replace("R |- t1", "{} |- t1"), "wrong", ""),
        (&right.replace("u1", "i"), "wrong", ""),
    ];
    assert_marks("tally", define("With"), &answers);
    let right =
        "D |- t1 : Truth\nD |- t2 : A\nD |- t3 : A\n--- T\nD |- when t1 then t2 otherwise t3 : A";
    let answers = [
        (right, "correct", ""),
        (&right.replace("t1 : Truth", "t1 : A1"), "wrong", "must have none"),
        (&right.replace("t3 : A\n", "t3 : A3\n"), "wrong", ""),
        (&right.replace("D |- t3", "{} |- t3"), "wrong", ""),
        (&right.replace(": A", ": Num"), "wrong", ""),
    ];
    assert_marks("tally", define("Type-When"), &answers);
}

#[test]
fn a_page_holds_the_definition_without_the_rules_that_it_asks_for() {
    let book = Scratch::book("{{#exercise cut}}\n\n{{#exercise dropped}}\n");
    book.write("src/languages/tally.sem", definition("tally"));
    book.write("exercises/less.sem", "extends base\ndrop Step-Left\n");
    book.write("exercises/base.sem", definition("tally"));
    let prompt = "prompt = \"```tally show=rules with=stepwise\\n```\"";
    let cut = format!("kind = 'define'\nlanguage = 'tally'\nmissing = ['Step-Left']\n{prompt}");
    book.write("exercises/cut.toml", cut);
    let sample = "--- Step-Left\nleft (z7, z8) --> z7";
    let dropped = format!("kind = 'define'\nlanguage = 'less.sem'\nsolution = '''{sample}'''");
    book.write("exercises/dropped.toml", dropped);
    let built = book.cli(&["build"]);
    assert_eq!(built.code, 0, "{}", built.err);
    let page = book.read("book/page.html");
    assert!(page.contains("right (z1, z2)"));
    assert!(!page.contains("left (z1, z2)") && !page.contains("z7"));
    let specs: Vec<_> = page.split("data-spec=\"").skip(1).collect();
    assert_eq!(specs.len(), 2);
    for rest in specs {
        let mut text = rest.split('"').next().unwrap().to_owned();
        for (entity, plain) in [
            ("&quot;", "\""),
            ("&lt;", "<"),
            ("&gt;", ">"),
            ("&#39;", "'"),
            ("&#92;", "\\"),
            ("&#123;", "{"),
            ("&amp;", "&"),
        ] {
            text = text.replace(entity, plain);
        }
        let spec: Value = serde_json::from_str(&text).unwrap();
        for (answer, verdict) in [(sample, "correct"), ("--- L\nleft (z, t) --> z", "wrong")] {
            let request = json!({"action": "mark", "spec": spec, "text": answer}).to_string();
            let response: Value = serde_json::from_str(&respond(&request)).unwrap();
            assert_eq!(response["verdict"], verdict, "{response}");
        }
    }
    assert!(!built.err.contains("Step-Left"), "{}", built.err);
    book.write("src/page.md", "```tally\n1 + 2\n```\n\n{{#exercise cut}}\n");
    assert!(book.cli(&["build"]).err.contains("holds the rule `Step-Left`"));
}

const EXAM: &str = r#"
instructions = """
```tally show=grammar
```
"""

[[question]]
kind = "predict"
language = "rules/tally.sem"
program = 'with y = {{a}} do with g = \k. k * y do with y = {{b}} do g 5'
vary = { a = "2..4", b = "6..9" }
distractors = ["fluid"]
options = false

[[question]]
kind = "predict"
language = "rules/tally.sem"
generate = { nodes = 12 }
distractors = ["fluid"]

[[question]]
kind = "define"
language = "rules/tally.sem"
missing = ["Step-Left"]
prompt = """
```tally show=rules with=stepwise
```
"""

[[question]]
language = "rules/tally.sem"
generate = { nodes = 6 }
part = [{ kind = "type" }, { kind = "derive" }]
"#;

#[test]
fn an_exam_needs_only_its_record_and_follows_a_corrected_definition() {
    let folder = Scratch::new();
    folder.write("rules/tally.sem", definition("tally"));
    folder.write("exam.toml", EXAM);
    folder.write("class.csv", "id,name\ns1,\ns2,\n");
    let set = folder.cli(&["exam", "exam.toml", "--roster", "class.csv", "--out", "out"]);
    assert_eq!(set.code, 0, "{}", set.err);
    fs::remove_dir_all(folder.path().join("rules")).unwrap();
    let paper = folder.read("out/papers/s1.html");
    assert!(paper.contains("Step-Right") && !paper.contains("```"));
    let record = || serde_json::from_str::<Value>(&folder.read("out/exam.json")).unwrap();
    let first = record();
    let key = |record: &Value, paper: usize, index: usize| {
        record["variants"][paper]["questions"][index]["answer"].as_str().unwrap().to_owned()
    };
    let mut sheet = String::from("id,q1,q2,q3,q4a,q4b\ns1");
    for index in 0..5 {
        sheet += &format!(",\"{}\"", key(&first, 0, index));
    }
    let fluid = first["variants"][1]["questions"][0]["distractors"][0]["answer"].as_str().unwrap();
    sheet += &format!("\ns2,{fluid},,\"--- L\nleft (z, t) --> z\",,\n");
    folder.write("answers.csv", sheet);
    let graded = folder.cli(&["grade", "out", "answers.csv"]);
    assert_eq!(graded.code, 0, "{}", graded.err);
    let marks = folder.read("out/marks.csv");
    let mut rows = marks.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let total = rows.next().unwrap().iter().position(|name| *name == "total").unwrap();
    let totals: Vec<f64> = rows.take(2).map(|row| row[total].parse().unwrap()).collect();
    assert_eq!(totals, [5.0, 0.0], "{marks}");
    assert_eq!(folder.cli(&["key", "out", "--check"]).code, 0);

    let (product, sum) = ("where k = i1 * i2", "where k = i1 + i2");
    folder.write("out/exam.json", folder.read("out/exam.json").replace(product, sum));
    assert_eq!(folder.cli(&["key", "out", "--check"]).code, 1);
    assert_eq!(folder.cli(&["key", "out"]).code, 0);
    let number = |record: &Value| key(record, 0, 0).parse::<i32>().unwrap();
    assert_eq!(number(&record()), number(&first) / 5 + 5);
    folder.write("tally.sem", definition("tally"));
    assert_eq!(folder.cli(&["key", "out", "--definition", "tally.sem"]).code, 0);
    assert_eq!(record(), first);
}
