//! An exam's language, and its PDFs.

use std::process::Command;

use super::*;

#[test]
fn an_exam_keeps_its_locale_and_its_teachers_words() {
    let folder = Scratch::new();
    let untyped = "[[question]]\nkind = 'type'\nlanguage = 'calcf'\nprogram = '1 + true'";
    folder.write("quiz.toml", format!("locale = 'pt'\n{QUIZ}{untyped}"));
    folder.write("pt.ftl", "paper_question = Grupo { $number }\n");
    assert!(exam(&folder, "out", &["--variants", "1"]).ok().starts_with("Foi escrito 1 enunciado"));
    assert_eq!(record(&folder, "out")["locale"], "pt");
    let paper = folder.read("out/papers/1.html");
    assert!(
        [r#"lang="pt""#, "Grupo 2", "Assinale uma letra.", "3 valores"]
            .iter()
            .all(|it| paper.contains(it))
    );
    assert!(folder.read("out/papers/1.tex").contains(r"\IfFileExists{portuguese.ldf}"));

    fs::remove_file(folder.path().join("pt.ftl")).unwrap();
    fs::remove_dir_all(folder.path().join("out/keys")).unwrap();
    assert!(folder.cli(&["key", "out", "--locale", "en"]).ok().contains("Updated 0 answers"));
    let key = folder.read("out/keys/1.html");
    assert!(key.contains("Grupo 2") && key.contains(r#"<div class="sem-mono">não tem tipo</div>"#));

    exam(&folder, "english", &["--variants", "1", "--locale", "en"]).ok();
    assert!(folder.read("english/papers/1.html").contains("Circle one letter."));
    assert_eq!(record(&folder, "english")["format"], 1);
}

#[test]
fn a_faulty_locale_or_catalogue_is_named_at_its_line() {
    assert!(refusal(&format!("\nlocale = 'português'{QUIZ}")).contains("quiz.toml:2:"));
    let folder = Scratch::new();
    folder.write("quiz.toml", QUIZ);
    folder.write("en.ftl", "\npaper_question = Item { $count }\n");
    let ran = exam(&folder, "out", &["--variants", "1"]);
    assert!(ran.code == 1 && ran.err.contains("en.ftl:2:"), "{}", ran.err);
}

#[test]
fn the_portuguese_exam_is_out_of_twenty_and_draws_no_warning() {
    let folder = Scratch::new();
    let record = shipped(&folder, "recurso", &["--variants", "5"]);
    let parts = list(&record["variants"][0]["questions"]);
    assert_eq!(parts.iter().map(|it| it["points"].as_f64().unwrap()).sum::<f64>(), 20.0);
    folder.cli(&["key", "recurso", "--check"]).ok();
}

#[test]
fn pdf_says_when_it_has_no_program_and_when_it_is_stale() {
    let folder = quiz(&["--variants", "1"]);
    let mut command = Command::new(common::BINARY);
    command.args(["key", "out", "--pdf=pdflatex"]).env("PATH", "").current_dir(folder.path());
    let ran = Ran::from(command.output().unwrap());
    assert!(ran.code == 2 && ran.err.contains("pdflatex was not found"), "{}", ran.err);

    folder.write("out/papers/all.pdf", "older");
    let ran = exam(&folder, "out", &["--variants", "2", "--force"]);
    assert!(ran.err.contains("all.pdf is older"), "{}", ran.err);
    assert_eq!(folder.read("out/papers/all.pdf"), "older");
}

/// The last line of each page, with single spaces.
fn footers(folder: &Scratch, name: &str) -> Vec<String> {
    let mut command = Command::new("pdftotext");
    let output = command.args(["-layout", name, "-"]).current_dir(folder.path()).output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    let last = |page: &str| {
        Some(Vec::from_iter(page.trim_end().lines().last()?.split_whitespace()).join(" "))
    };
    text.split('\u{c}').filter_map(last).collect()
}

fn pages_are_numbered_and_each_paper_starts_a_sheet(program: &str) {
    let folder = Scratch::new();
    folder.write(
        "quiz.toml",
        "title = 'Quiz'\n[[question]]\nkind = 'open'\nprompt = 'Why?'\nlines = 70",
    );
    let pdf = format!("--pdf={program}");
    exam(&folder, "out", &["--variants", "2", &pdf]).ok();
    let page = |paper, number| format!("Quiz, paper {paper} {number}");
    let one_sided = [page(1, 1), page(1, 2), page(1, 3), page(2, 1), page(2, 2), page(2, 3)];
    assert_eq!(footers(&folder, "out/papers/all.pdf"), one_sided);
    exam(&folder, "out", &["--variants", "2", &pdf, "--two-sided"]).ok();
    let two_sided = [&one_sided[..3], &[page(1, 4)], &one_sided[3..]].concat();
    assert_eq!(footers(&folder, "out/papers/all.pdf"), two_sided);

    shipped(&folder, "recurso", &["--variants", "1", &pdf]);
    assert_eq!(
        footers(&folder, "recurso/keys/all.pdf")[1],
        "Exame de recurso: soluções, enunciado 1 2"
    );
}

#[test]
#[ignore = "needs TeX and pdftotext"]
fn pdflatex_numbers_pages_and_starts_each_paper_on_a_sheet() {
    pages_are_numbered_and_each_paper_starts_a_sheet("pdflatex");
}

#[test]
#[ignore = "needs Chromium and pdftotext"]
fn chromium_numbers_pages_and_starts_each_paper_on_a_sheet() {
    pages_are_numbered_and_each_paper_starts_a_sheet("chromium");
}

#[test]
#[ignore = "needs TeX and pdftotext"]
fn figures_in_a_long_prompt_all_reach_the_page() {
    let program = "decl k = 3 in decl f = fun a -> k + a in decl k = 5 in f(0)";
    let fence = |view| format!("```calcf show={view}\n{program}\n```\n\nAfter {view}.\n\n");
    let views = ["trace", "compare", "steps", "env", "cil"];
    let prompt = views.map(fence).concat();
    let folder = set(&format!("[[question]]\nkind = 'open'\nprompt = '''\n{prompt}'''"));
    folder.pdflatex("out/papers/1.tex");
    assert!(!folder.read("1.log").contains("Overfull \\vbox"));
    Command::new("pdftotext").arg("1.pdf").current_dir(folder.path()).status().unwrap();
    let text = folder.read("1.txt");
    assert!(views.iter().all(|view| text.contains(&format!("After {view}."))), "{text}");
}
