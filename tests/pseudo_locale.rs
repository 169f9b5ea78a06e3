//! Finds text that bypasses the catalogues. Every message, and all that an author wrote in words, is
//! disguised; an English word that is left in the output is then a leak.
#![cfg(feature = "cli")]

mod common;

use std::collections::BTreeMap;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use common::{Scratch, files_under};
use fluent_syntax::ast::{Entry, Expression, Pattern, PatternElement};
use regex::{Captures, Regex};

/// Words that programs depend on, and that no program of the course happens to have.
const UNTRANSLATED: &str = include_str!("pseudo_locale.txt");

/// The fields of an exercise or an exam that are an author's words.
const WORDED: [&str; 10] = [
    "title",
    "subtitle",
    "prompt",
    "hints",
    "instructions",
    "explanation",
    "for",
    "feedback",
    "name",
    "about",
];

const ACCENTED: &str = "àáâãäåæçèéêëìíîïñòóôõöøùúû";

/// Each Latin letter outside code becomes an accented one, which LaTeX can still set.
fn disguise(text: &str, in_code: &mut bool) -> String {
    let swap = |c: char| {
        *in_code ^= c == '`';
        match c.to_ascii_lowercase() {
            letter @ 'a'..='z' if !*in_code => {
                ACCENTED.chars().nth(letter as usize - 'a' as usize).unwrap()
            }
            _ => c,
        }
    };
    text.chars().map(swap).collect()
}

fn disguise_pattern(pattern: &mut Pattern<String>, in_code: &mut bool) {
    for element in &mut pattern.elements {
        match element {
            PatternElement::TextElement { value } => *value = disguise(value, in_code),
            PatternElement::Placeable { expression: Expression::Select { variants, .. } } => {
                for variant in variants {
                    disguise_pattern(&mut variant.value, &mut in_code.clone());
                }
            }
            PatternElement::Placeable { expression: Expression::Inline(_) } => {}
        }
    }
}

fn pseudo_catalogue(english: String) -> String {
    let mut resource = fluent_syntax::parser::parse(english).unwrap();
    for entry in &mut resource.body {
        match entry {
            Entry::Message(message) => {
                disguise_pattern(message.value.as_mut().unwrap(), &mut false)
            }
            Entry::Term(term) => disguise_pattern(&mut term.value, &mut false),
            _ => {}
        }
    }
    fluent_syntax::serializer::serialize(&resource)
}

fn disguise_toml(value: &mut toml::Value, is_worded: bool) {
    let holes = Regex::new(r"\{\{[^}]*\}\}|\]\([^)]*\)").unwrap();
    match value {
        toml::Value::String(text) if is_worded => {
            let (mut disguised, mut done, mut in_code) = (String::new(), 0, false);
            for hole in holes.find_iter(text) {
                disguised += &(disguise(&text[done..hole.start()], &mut in_code) + hole.as_str());
                done = hole.end();
            }
            *text = disguised + &disguise(&text[done..], &mut in_code);
        }
        toml::Value::Array(items) => {
            items.iter_mut().for_each(|item| disguise_toml(item, is_worded))
        }
        toml::Value::Table(table) => {
            table
                .iter_mut()
                .for_each(|(key, value)| disguise_toml(value, WORDED.contains(&&**key)));
        }
        _ => {}
    }
}

/// A chapter's blocks and directives, without its prose or its claims about English words.
fn without_prose(chapter: &str) -> String {
    let says = Regex::new(r#" says=("(\\.|[^"])*"|\S+)"#).unwrap();
    let (mut kept, mut fence) = (String::new(), None);
    for line in chapter.lines() {
        let tag = line.strip_prefix("```").map(|info| info.split([' ', ',']).next().unwrap());
        let is_ours = |tag: &str| !["text", "rust", "sh", "toml", "console"].contains(&tag);
        if tag.is_some() && fence.is_none() {
            fence = tag.map(is_ours);
        }
        if fence == Some(true) || line.starts_with("{{#") && fence.is_none() {
            kept +=
                &format!("{}\n{}", says.replace(line, ""), if fence.is_none() { "\n" } else { "" });
        }
        if tag == Some("") {
            fence = None;
        }
    }
    kept
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 2)
}

/// What a reader sees or hears of a page: its text and its accessible names.
fn perceived(html: &str) -> String {
    let unseen = Regex::new(r"(?s)<style.*?</style>|<!--.*?-->|<script.*?</script>").unwrap();
    let tag = Regex::new(r#"<(?:[^>"']|"[^"]*"|'[^']*')*>"#).unwrap();
    let name =
        Regex::new(r#" (?:title|aria-label|aria-roledescription|alt|placeholder)="([^"]*)""#)
            .unwrap();
    let html = unseen.replace_all(html, " ");
    let names: Vec<_> = name.captures_iter(&html).map(|found| found[1].to_owned()).collect();
    let text = format!("{} {}", tag.replace_all(&html, " "), names.join(" "));
    Regex::new("&#?[a-z0-9]+;").unwrap().replace_all(&text, " ").into_owned()
}

fn typeset(latex: &str) -> String {
    let body = latex.split_once("\\begin{document}").map_or(latex, |(_, body)| body);
    let markup = Regex::new(r"(?m)^%.*$|\\(?:begin|end|color|textcolor|label|ref|pageref)\{[^}]*\}|\\[A-Za-z@]+|\[[^\]]*\]").unwrap();
    markup.replace_all(body, " ").into_owned()
}

#[test]
fn no_word_of_the_course_or_its_exams_bypasses_the_catalogues() {
    let course = Scratch::course();
    let catalogue = pseudo_catalogue(course.cli(&["catalogue"]).ok());
    for folder in ["locale", "exercises/exams/locale"] {
        course.write(&format!("{folder}/eo.ftl"), &catalogue);
    }
    let mut authored = UNTRANSLATED.to_owned();
    let mut rewrite = |path: &Path, text: String| {
        authored += &text;
        fs::write(path, text).unwrap();
    };
    let under = |folder: &str, extension| files_under(&course.path().join(folder), extension);
    for path in under("book", "md").into_iter().filter(|path| !path.ends_with("SUMMARY.md")) {
        rewrite(&path, without_prose(&fs::read_to_string(&path).unwrap()));
    }
    for path in under("exercises", "toml") {
        let mut file = toml::Value::Table(fs::read_to_string(&path).unwrap().parse().unwrap());
        disguise_toml(&mut file, false);
        rewrite(&path, toml::to_string(&file).unwrap());
    }
    let titles = Regex::new(r"\[[^\]]*\]").unwrap();
    let summary = course.read("book/SUMMARY.md");
    let summary = titles.replace_all(&summary, |title: &Captures| disguise(&title[0], &mut false));
    course.write("book/SUMMARY.md", &*summary);
    for path in [under("book", "blaise"), under("book", "sem")].concat() {
        rewrite(&path, fs::read_to_string(&path).unwrap());
    }

    // A definition's descriptions are its author's words, also in one that we ship.
    for path in files_under(&common::repository().join("src"), "sem") {
        authored += &fs::read_to_string(path).unwrap();
    }

    let mut outputs = Vec::new();
    course.cli(&["build", "--solutions", "--locale", "eo", "-d", "out"]).ok();
    let page = course.read("out/print.html");
    let main = &page[page.find("<main>").unwrap()..page.find("</main>").unwrap()];
    let headings = Regex::new(r"(?s)<h1.*?</h1>").unwrap();
    outputs.push(("the course".to_owned(), perceived(&headings.replace_all(main, ""))));
    for exam in ["midterm", "final"] {
        let file = format!("exercises/exams/{exam}.toml");
        let ran = course.cli(&["exam", &file, "--variants", "2", "--locale", "eo", "--out", exam]);
        assert_eq!(ran.code, 0, "{}", ran.err);
        for (extension, read) in [("html", perceived as fn(&str) -> String), ("tex", typeset)] {
            for path in under(exam, extension) {
                outputs
                    .push((path.display().to_string(), read(&fs::read_to_string(&path).unwrap())));
            }
        }
    }

    let allowed: BTreeSet<_> = words(&authored).collect();
    let mut leaks = BTreeMap::new();
    for (name, text) in &outputs {
        assert!(text.contains(|c| ACCENTED.contains(c)), "{name} is not disguised");
        for word in words(text).filter(|word| !allowed.contains(word)) {
            let at = word.as_ptr().addr() - text.as_ptr().addr();
            let is_cut_short = text[at + word.len()..].trim_start().starts_with('…')
                || text[..at].trim_end().ends_with('…');
            if is_cut_short {
                continue;
            }
            let around = &text[text.floor_char_boundary(at.saturating_sub(20))
                ..text.floor_char_boundary(at + 30)];
            leaks.entry(word).or_insert_with(|| format!("{name}: {}", around.replace('\n', " ")));
        }
    }
    assert!(leaks.is_empty(), "{leaks:#?}");
}
