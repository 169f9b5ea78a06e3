//! The course: it builds, its exercises can be solved, and its student edition leaks nothing.

mod common;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use common::{Scratch, files_under, repository};
use serde_json::{Value, json};

fn unescape(html: &str) -> String {
    let entities = [
        ("&quot;", "\""),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&#10;", "\n"),
        ("&#123;", "{"),
        ("&#39;", "'"),
        ("&#92;", "\\"),
        ("&nbsp;", "\u{a0}"),
        ("&amp;", "&"),
    ];
    entities.iter().fold(html.to_owned(), |text, (entity, plain)| text.replace(entity, plain))
}

/// The value of an attribute in the tag that `html` starts inside.
fn attribute(html: &str, name: &str) -> Option<String> {
    let tag = &html[..html.find("\">")? + 1];
    Some(unescape(tag.split_once(&format!(" {name}=\""))?.1.split_once('"')?.0))
}

#[test]
fn every_exercise_starts_unsolved_and_can_be_solved() {
    let course = Scratch::course();
    let verdicts = |args: &[&str]| {
        let checked = course.cli(&[&["check", "--json"], args].concat()).json();
        checked["exercises"]
            .as_array()
            .unwrap()
            .iter()
            .map(|one| one["verdict"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    let fresh = verdicts(&[]);
    assert!(fresh.len() >= 120 && fresh.iter().all(|verdict| verdict == "unanswered"));
    course.write("right.json", course.cli(&["check", "--solutions", "--json"]).ok());
    assert_eq!(verdicts(&["right.json"]), vec!["correct"; fresh.len()]);
}

#[test]
fn the_student_edition_leaks_no_solution() {
    let course = Scratch::course();
    course.cli(&["build", "-d", "student"]).ok();
    course.cli(&["build", "--solutions", "-d", "teacher"]).ok();
    let (student, teacher) = (course.read("student/print.html"), course.read("teacher/print.html"));
    let placed = student.matches("data-spec=").count();
    assert_eq!(placed, course.cli(&["check", "--json"]).json()["total"]);
    assert_eq!(
        [&student, &teacher].map(|page| page.matches("sem-view sem-solution").count()),
        [0, placed]
    );
    let out = course.path().join("student");
    assert!(files_under(&out, "answer").is_empty());
    // The project's assignments are there to be downloaded.
    assert_eq!(files_under(&out, "toml"), files_under(&out.join("project"), "toml"));

    let squeeze = |text: &str| text.replace("\\n", "").split_whitespace().collect::<String>();
    let published = ["html", "js"].iter().flat_map(|extension| files_under(&out, extension));
    let published: String =
        published.map(|path| squeeze(&unescape(&fs::read_to_string(path).unwrap()))).collect();
    let mut kinds = BTreeSet::new();
    for path in files_under(&course.path().join("exercises"), "toml") {
        let exercise: toml::Table = fs::read_to_string(&path).unwrap().parse().unwrap();
        kinds.extend(exercise.get("kind").map(ToString::to_string));
        // A very short one may turn up by chance.
        let sample = exercise
            .get("solution")
            .and_then(toml::Value::as_str)
            .map(squeeze)
            .filter(|sample| sample.len() > 12);
        assert!(sample.is_none_or(|sample| !published.contains(&sample)), "{}", path.display());
    }
    assert_eq!(kinds.len(), 11);

    let ids: Vec<_> =
        teacher.split(" id=\"sem-").skip(1).map(|rest| rest.split('"').next()).collect();
    assert_eq!(ids.iter().collect::<BTreeSet<_>>().len(), ids.len());
}

/// Every block and exercise of the course as a page would send it, with the HTML of the build for
/// the blocks.
fn requests() -> Vec<(Value, Option<String>)> {
    let course = Scratch::course();
    let solutions = course.cli(&["check", "--solutions", "--json"]).json();
    course.cli(&["build", "-d", "out"]).ok();
    let page = course.read("out/print.html");
    let mut requests = Vec::new();
    let mut in_exercise = false;
    for rest in page.split("<div class=\"sem").skip(1) {
        let get = |name| attribute(rest, name);
        in_exercise =
            rest.starts_with(" sem-exercise") || in_exercise && !rest.starts_with("-marking");
        // A figure in a prompt cannot be edited.
        if in_exercise && get("data-spec").is_none() {
            continue;
        }
        if let (Some(text), Some(options), Some(language)) =
            (get("data-program"), get("data-options"), get("data-language"))
        {
            let built = mdbook_semantics::render(
                &format!("{language} {options}"),
                &text,
                mdbook_semantics::Format::Html,
            );
            requests.push((json!({"action": "run", "id": "sem", "language": language, "options": options, "text": text}), built.ok()));
            requests.push((
                json!({"action": "choices", "language": language, "options": options}),
                None,
            ));
        } else if let (Some(name), Some(spec)) = (get("data-exercise"), get("data-spec")) {
            let spec: Value = serde_json::from_str(&spec).unwrap();
            let right = solutions["answers"][&name].as_str().unwrap();
            let cut = right.rsplit_once('\n').map_or("", |(start, _)| start);
            for text in [right, cut, "1", "unbound", "?", spec["program"].as_str().unwrap_or("")] {
                requests.push((json!({"action": "mark", "spec": spec, "text": text}), None));
            }
        }
    }
    let mut definitions = BTreeMap::new();
    for rest in page.split(" class=\"sem-definition\"").skip(1) {
        let [language, files] =
            ["data-language", "data-files"].map(|name| attribute(rest, name).unwrap());
        definitions.insert(language, serde_json::from_str::<Value>(&files).unwrap());
    }
    for (request, _) in &mut requests {
        let language = request["language"].as_str().or(request["spec"]["language"].as_str());
        if let Some(files) = language.and_then(|language| definitions.get(language)) {
            request["definition"] = files.clone();
        }
    }
    requests
}

#[test]
#[ignore = "needs Node"]
fn the_built_engine_agrees_with_this_one() {
    let requests = requests();
    assert!(requests.len() > 600);
    let scratch = Scratch::new();
    scratch.write(
        "requests",
        requests.iter().map(|(request, _)| format!("{request}\n")).collect::<String>(),
    );
    let mut node = common::outside("node");
    node.arg(repository().join("tests/browser/engine.mjs")).arg(scratch.path().join("requests"));
    let responses = common::Ran::from(node.output().expect("node")).ok();
    assert_eq!(responses.lines().count(), requests.len());
    for ((request, built), response) in requests.iter().zip(responses.lines()) {
        let native = mdbook_semantics::respond(&request.to_string());
        assert!(
            response == native,
            "run scripts/build-engine, as the built engine differs on {request}"
        );
        let native: Value = serde_json::from_str(&native).unwrap();
        assert!(
            native["error"].is_null()
                && built.as_ref().is_none_or(|built| native["html"] == *built),
            "{request}"
        );
    }
}
