//! `keys/moodle.xml` and `keys/qti.zip`, and the responses that come back.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::Read;

use quick_xml::events::Event;

use super::*;

#[derive(Default)]
pub struct Element {
    name: String,
    attributes: BTreeMap<String, String>,
    pub text: String,
    children: Vec<Element>,
}

impl Element {
    /// Panics unless the document is well formed.
    fn parse(xml: &str) -> Self {
        let mut reader = quick_xml::Reader::from_str(xml);
        reader.config_mut().expand_empty_elements = true;
        let mut open = vec![Element::default()];
        let unescaped = |text: &str| quick_xml::escape::unescape(text).unwrap().into_owned();
        loop {
            match reader.read_event().unwrap() {
                Event::Start(tag) => {
                    let each = tag.attributes().map(Result::unwrap);
                    let attributes =
                        each.map(|it| (it.key.0.into(), unescaped(&it.value))).collect();
                    open.push(Element { name: tag.name().0.into(), attributes, ..Self::default() });
                }
                Event::End(_) => {
                    let closed = open.pop().unwrap();
                    open.last_mut().unwrap().children.push(closed);
                }
                Event::Text(text) => open.last_mut().unwrap().text += &text,
                Event::GeneralRef(it) => {
                    open.last_mut().unwrap().text += &unescaped(&format!("&{};", &*it));
                }
                Event::Eof => break,
                _ => {}
            }
        }
        assert_eq!(open.len(), 1);
        open.remove(0)
    }

    /// The elements with this name, at any depth.
    pub fn all(&self, name: &str) -> Vec<&Element> {
        let mut found = Vec::new();
        for child in &self.children {
            found.extend((child.name == name).then_some(child));
            found.extend(child.all(name));
        }
        found
    }

    pub fn first(&self, name: &str) -> &Element {
        self.all(name)[0]
    }

    pub fn attribute(&self, name: &str) -> &str {
        &self.attributes[name]
    }
}

/// The questions of each category.
pub fn moodle(folder: &Scratch) -> Vec<Vec<Element>> {
    let mut categories = Vec::<Vec<_>>::new();
    for question in Element::parse(&folder.read("out/keys/moodle.xml")).children.remove(0).children
    {
        match question.attribute("type") {
            "category" => categories.push(Vec::new()),
            _ => categories.last_mut().unwrap().push(question),
        }
    }
    categories
}

/// The quiz and its settings, found by way of the manifest.
pub fn qti(folder: &Scratch) -> (Element, Element) {
    let file = File::open(folder.path().join("out/keys/qti.zip")).unwrap();
    let mut zip = zip::ZipArchive::new(file).unwrap();
    let mut read = |name: &str| {
        let mut text = String::new();
        zip.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        Element::parse(&text)
    };
    let manifest = read("imsmanifest.xml");
    let resource = manifest.first("resource");
    let id = resource.attribute("identifier");
    assert_eq!(resource.attribute("type"), "imsqti_xmlv1p2");
    assert_eq!(resource.first("file").attribute("href"), format!("{id}/{id}.xml"));
    (read(&format!("{id}/{id}.xml")), read(&format!("{id}/assessment_meta.xml")))
}

/// The types that the questions of each category have.
pub fn types(categories: &[Vec<Element>]) -> Vec<String> {
    let of = |all: &Vec<Element>| {
        Vec::from_iter(BTreeSet::from_iter(all.iter().map(|it| it.attribute("type")))).join(" ")
    };
    categories.iter().map(of).collect()
}

#[test]
fn the_whole_exam_reaches_moodle_and_names_stay_text() {
    let folder = set(QUIZ, "id,name\n]]>,<script>\n\"a&\"\"b\",=1\nc,C\n");
    let bank = moodle(&folder);
    assert_eq!(types(&bank), ["multichoice", "essay"]);
    assert_eq!([bank[0].len(), bank[1].len()], [3, 1]);
    assert_eq!(bank[0][1].first("name").first("text").text, "Question 1, paper a&\"b");
    for question in &bank[0] {
        let feedback = question.all("feedback");
        assert!(feedback.iter().any(|it| it.first("text").text.contains("dynamic scope gives")));
    }
    assert!(bank[1][0].first("graderinfo").first("text").text.contains("3 * 7"));
    let said = succeeds(exam(&folder, "again", &["--variants", "1"]));
    assert!(said.contains("cannot mark question 2, and get it as an essay"), "{said}");
}

#[test]
fn canvas_gets_a_group_for_each_question_and_the_same_bytes_each_time() {
    let folder = quiz(&["--variants", "3"]);
    let ((quiz, settings), record) = (qti(&folder), record(&folder, "out"));
    assert_eq!(settings.first("title").text, "Quiz <1> & 100% $x_1$ ]]>");
    assert_eq!(settings.first("points_possible").text, "5");
    let groups = quiz.first("section").all("section");
    let shape = groups.iter().map(|group| {
        let [picks, points, kind] = ["selection_number", "points_per_item", "fieldentry"]
            .map(|name| &group.first(name).text);
        format!("{picks} of {} {kind} for {points}", group.all("item").len())
    });
    let expected = ["1 of 3 multiple_choice_question for 2", "1 of 1 essay_question for 3"];
    assert_eq!(shape.collect::<Vec<_>>(), expected);
    for (item, variant) in groups[0].all("item").into_iter().zip(list(&record["variants"])) {
        let scores = |it: &&Element| !it.all("setvar").is_empty();
        let right = item.all("respcondition").into_iter().find(scores).unwrap().first("varequal");
        let mut labels = item.all("response_label").into_iter();
        let option = labels.find(|it| it.attribute("ident") == right.text).unwrap();
        let answer = text(&variant["questions"][0]["answer"]);
        assert!(option.first("mattext").text.contains(&format!(">{answer}<")));
    }
    succeeds(exam(&folder, "again", &["--variants", "3"]));
    let bytes = |out: &str| std::fs::read(folder.path().join(out).join("keys/qti.zip")).unwrap();
    assert_eq!(bytes("out"), bytes("again"));
}

#[test]
fn a_question_is_exported_in_all_its_variants_and_in_one_form() {
    let folder = Scratch::new();
    let question = "[[question]]\nkind = 'type'\nlanguage = 'calcf'\nprogram = 'fun x -> {{b}}'";
    folder.write("quiz.toml", format!("{question}\nvary = {{ b = ['x', '1 + true'] }}"));
    exam(&folder, "out", &["--variants", "20"]).ok();
    let bank = moodle(&folder);
    assert_eq!((types(&bank), bank[0].len()), (vec!["essay".into()], 2));
}

#[test]
fn moodle_accepts_the_spellings_that_grade_does() {
    let questions = [
        "kind = 'predict'\nprogram = '{{a}}'\nvary = { a = ['2 - 9', '1 / 0'] }",
        "kind = 'free'\nprogram = 'fun x -> y + z'",
        "kind = 'predict'\nprogram = '2 - 9'",
    ];
    let folder = Scratch::new();
    let questions = questions.map(|it| format!("[[question]]\nlanguage = 'calcf'\n{it}\n"));
    folder.write("quiz.toml", questions.concat());
    let said = exam(&folder, "out", &["--variants", "12"]).ok();
    assert!(said.contains("Canvas ignores case, so it gets question 2 as an essay"), "{said}");
    let bank = moodle(&folder);
    assert_eq!(types(&bank), ["shortanswer", "shortanswer", "numerical"]);
    assert_eq!([&bank[0][0], &bank[1][0]].map(|it| &*it.first("usecase").text), ["0", "1"]);

    let (mut sheet, mut spellings) = (String::from("id,question,answer\n"), BTreeSet::new());
    for (variants, number) in bank.iter().zip(1..) {
        for variant in variants {
            let paper = variant.first("name").first("text").text.rsplit(' ').next().unwrap();
            for answer in variant.all("answer") {
                let spelling = &*answer.first("text").text;
                sheet += &format!("{paper},{number},\"{spelling}\"\n");
                spellings.insert(spelling);
            }
        }
    }
    for spelling in ["-7", "−7", "error", "division by zero", "y, z", "z, y", "z y"] {
        assert!(spellings.contains(spelling), "{spelling}: {spellings:?}");
    }
    grade(&folder, &sheet, &[]);
    let points = columns(&folder, "marks.csv", &["total"]);
    let earned: usize = points.iter().filter_map(|it| it.parse::<usize>().ok()).sum();
    assert_eq!(earned, sheet.lines().count() - 1);
}

#[test]
fn a_response_is_marked_against_the_variant_that_the_platform_drew() {
    let folder = set(SUMS, CLASS);
    let bank = moodle(&folder);
    let shown = |question: usize, variant: usize| {
        let html = &bank[question][variant].first("questiontext").first("text").text;
        let text: String = html.split(['<', '>']).step_by(2).collect();
        text.replace(['"', '\n'], " ")
    };
    let (second, third, names) = (shown(0, 1), shown(0, 2), shown(1, 0));
    let untagged = |text: &str| text.replace('#', " ");
    let moodle = "ID number,Question 1,Response 1,Question 2,Response 2";
    for sheet in [
        format!("{moodle}\n1,\"{second}\",<2>,\"{names}\",y\n2,\"{names}\",y,\"{third}\",<3>"),
        format!("{moodle}\n1,\"{}\",<2>,,y\n2,\"{}\",<3>,,y", untagged(&second), untagged(&third)),
        format!(
            "sis_id,\"81: {names}\",1.0,\"82: {second}\",2.0,\"83: {third}\",2.0\n1,y,1,<2>,2,,\n2,y,1,,,<3>,2"
        ),
    ] {
        let ran = grade(&folder, &sheet, &[]);
        assert_eq!(totals(&folder), ["1 marked 3", "2 marked 3", "3 missing "], "{}", ran.err);
    }
    let ran = grade(&folder, "ID number,Started on,Response 1,Response 2\n1,9:00,<2>,y", &[]);
    assert!(ran.err.contains("does not show which variant of question 1"), "{}", ran.err);
    let ran = grade(&folder, &format!("{moodle}\n1,#0123456789ab,5,,y"), &[]);
    assert!(ran.code == 2 && ran.err.contains("is on no paper of this exam"), "{}", ran.err);
}
