//! Papers and keys as HTML that is ready to print.

use std::fmt::Write;
use std::slice;
use std::sync::Arc;

use sha2::{Digest, Sha256};

use super::content::{
    self, IMAGES, Key, Printed, Prompt, Side, Statement, is_prose, points, worded,
};
use crate::exam::record::{Heading, Question, Record, Variant};
use crate::locale::message;
use crate::render::html::{self, escape, plain};
use crate::render::listing;
use crate::render::markdown::{Markdown, Styling};
use crate::source::{Source, words};

pub(in crate::exam) const STYLE: &str = include_str!("exam.css");

/// Stands for what comes later, such as a figure's id. No escaped text holds this character.
const SLOT: &str = "\u{1}";

pub(super) fn ends(title: &str, side: Side, signature: &str, two_sided: bool) -> [String; 2] {
    let sheets = if two_sided { ".exam + .exam { break-before: right; }\n" } else { "" };
    let frame = html::page(&side.title(title), &format!("{STYLE}{sheets}"), SLOT);
    let frame = frame.replacen('\n', &format!("\n<!-- {signature}-->\n"), 1);
    let (head, tail) = frame.split_once(SLOT).unwrap_or_default();
    [head.into(), tail.into()]
}

/// The id of the element that holds the paper with this id.
pub(in crate::exam) fn anchor(id: &str) -> String {
    format!("p{}", words::hex(&Sha256::digest(id)[..6]))
}

/// `printed` has an entry for each of the variant's questions.
pub(super) fn paper(
    heading: &Heading,
    instructions: &str,
    variant: &Variant,
    side: Side,
    printed: &[Arc<Printed>],
) -> String {
    let (id, anchor) = (&variant.student.id, anchor(&variant.student.id));
    let footer = message!(paper_footer, title = side.title(&heading.title), id);
    let mut out = format!(
        r#"<article class="exam exam-{}" id="{anchor}">{}{}"#,
        side.folder(),
        margins(&anchor, &footer.to_string()),
        header(heading, variant, side)
    );
    if side == Side::Paper && !instructions.is_empty() {
        let instructions = instructions.replace(SLOT, &anchor);
        let _ = write!(out, r#"<div class="sem exam-instructions">{instructions}</div>"#);
    }
    let mut printed = printed.iter();
    for parts in variant.by_number() {
        let language = content::language(parts).map_or(String::new(), |it| escape(it) + " · ");
        let _ = write!(
            out,
            "\n<section{}><h2><span>{}</span> <span class=\"exam-topic\">{}</span> <small>{language}{} · {}</small></h2>",
            if parts[0].stem.is_some() { r#" class="exam-parts""# } else { "" },
            plain(message!(paper_question, number = parts[0].label.number)),
            escape(content::title(parts)),
            plain(points(parts)),
            plain(message!(paper_number, id))
        );
        for (question, printed) in parts.iter().zip(printed.by_ref()) {
            let body = printed.stem.html.clone() + &part(question, &printed.on(side).html);
            out += &body.replace(SLOT, &format!("{anchor}-{}", question.label));
        }
        out += "</section>";
    }
    out + "</article>\n"
}

/// Puts a paper's id and a page number of its own at the foot of each of its printed pages.
fn margins(anchor: &str, footer: &str) -> String {
    let mut text = String::new();
    for c in words::shorten(footer, 100).chars() {
        if c.is_alphanumeric() || " ,.-".contains(c) {
            text.push(c);
        } else {
            let _ = write!(text, "\\{:06x} ", u32::from(c));
        }
    }
    format!(
        "<style>#{anchor}{{page:{anchor}}}@page {anchor}{{counter-increment:{anchor};\
         @bottom-left{{content:\"{text}\"}}@bottom-right{{content:counter({anchor})}}}}</style>"
    )
}

fn header(heading: &Heading, variant: &Variant, side: Side) -> String {
    let stamp = match side {
        Side::Paper => String::new(),
        Side::Key => format!(r#" <span class="exam-stamp">{}</span>"#, plain(message!(key_stamp))),
    };
    format!(
        r#"<header><h1>{}{stamp}</h1><p>{}</p><dl><div class="exam-name"><dt>{}</dt><dd>{}</dd></div><div><dt>{}</dt><dd>{}</dd></div><div><dt>{}</dt><dd class="exam-total">{}</dd></div></dl></header>"#,
        escape(&heading.title),
        escape(&heading.subtitle),
        plain(message!(paper_name)),
        escape(&variant.student.name),
        plain(message!(paper_id)),
        escape(&variant.student.id),
        plain(message!(paper_mark)),
        plain(message!(paper_out_of, points = content::rounded(variant.points())))
    )
}

/// Under a heading of its own, if it is one of several parts.
fn part(question: &Question, body: &str) -> String {
    let Some(part) = question.label.part else { return body.to_owned() };
    format!(
        "\n<section><h3><span>{}</span> <span class=\"exam-topic\">{}</span> <small>{}</small></h3>{body}</section>",
        plain(message!(paper_part, number = question.label.number, part)),
        escape(question.spec.title.as_deref().unwrap_or("")),
        plain(points(slice::from_ref(question)))
    )
}

/// `place` tells this text's figures from the others of its question.
pub(super) fn markdown(record: &Record, text: &Markdown, place: &str) -> String {
    let address =
        |path: &str| Some(format!("{IMAGES}/{}", record.materials.images.get(path)?.file_name()));
    text.html(Styling::Ours { id: &format!("{SLOT}-{place}") }, &address)
}

fn view(html: &str) -> String {
    format!(r#"<div class="sem-view">{html}</div>"#)
}

pub(super) fn stem(statement: &Statement) -> String {
    if !statement.is_first_part() {
        return String::new();
    }
    let mut out = String::new();
    if let Some(prompt) = &statement.stem {
        out += &view(&markdown(statement.record, prompt, "s"));
    }
    if let Some(program) = statement.shared_program() {
        out += &listing::html(&Source::new(program), statement.language, &[]);
    }
    if out.is_empty() { out } else { format!(r#"<div class="sem exam-stem">{out}</div>"#) }
}

/// The prompt, the program and the facts, as children of a `.sem`.
pub(super) fn statement(statement: &Statement) -> String {
    let mut out = view(&match &statement.prompt {
        Prompt::Authored(prompt) => markdown(statement.record, prompt, "p"),
        Prompt::Usual(task) => html::note(task),
    });
    if let Some(program) = statement.own_program() {
        out += &listing::html(&Source::new(program), statement.language, &[]);
    }
    for (name, value) in &statement.facts {
        out += &html::premise(name, value);
    }
    out
}

fn option(statement: &Statement, text: &str) -> String {
    if is_prose(statement.question) {
        return format!(
            "<span>{}</span>",
            markdown(statement.record, &Markdown::phrase(text), "o")
        );
    }
    format!(r#"<span class="sem-mono">{}</span>"#, escape(&worded(statement.question, text)))
}

fn options(statement: &Statement) -> String {
    let mut items = String::new();
    for (letter, text) in statement.question.lettered() {
        let _ = write!(items, "<li><b>{letter}</b> {}</li>", option(statement, text));
    }
    let stacked = if is_prose(statement.question) { " exam-stacked" } else { "" };
    if items.is_empty() {
        items
    } else {
        format!(r#"<ul class="exam-options{stacked}">{items}</ul>"#)
    }
}

/// `stated` is what [`statement`] gives.
pub(super) fn asked(statement: &Statement, stated: &str) -> String {
    let (question, mut out) = (statement.question, String::new());
    if let Some(directions) = &statement.directions {
        let _ = write!(out, r#"<p class="sem-note sem-form">{}</p>"#, html::prose(directions));
    }
    out += &options(statement);
    if question.lines > 0 {
        let class = if question.is_blank { "exam-room exam-blank" } else { "exam-room" };
        let _ =
            write!(out, r#"<div class="{class}">{}</div>"#, "<div></div>".repeat(question.lines));
    }
    let room = if out.is_empty() { out } else { view(&out) };
    format!(r#"<div class="sem">{stated}{room}</div>"#)
}

pub(super) fn answered(statement: &Statement, stated: &str, key: &Key) -> String {
    let (record, question) = (statement.record, statement.question);
    let class = if question.is_void() { "sem-fault" } else { "sem-good" };
    let mut out = if is_prose(question) { options(statement) } else { String::new() };
    out += &html::callout(class, content::answer_label(question), &answer(statement, key));
    out += &wrong_answers(key);
    if let Some(explanation) = &key.explanation {
        out += &html::callout(
            "sem-side0",
            message!(key_explanation),
            &markdown(record, explanation, "e"),
        );
    }
    out += &rubric(record, question);
    let mut out = format!(r#"<div class="sem exam-answer">{stated}{}</div>"#, view(&out));
    for (index, figure) in key.figures.iter().enumerate() {
        out += &figure.html(&format!("{SLOT}-{index}"));
    }
    out
}

fn answer(statement: &Statement, key: &Key) -> String {
    let question = statement.question;
    let letter = question.letter.map_or(String::new(), |letter| format!("<b>{letter}</b>&emsp;"));
    let mut answer = match (&key.model, &*question.answer) {
        (Some(model), _) => markdown(statement.record, model, "m"),
        (None, "") => html::note(&key.in_place_of_answer(question).into()),
        (None, text) if is_prose(question) => {
            format!("<div>{letter}{}</div>", option(statement, text))
        }
        (None, text) => {
            format!(r#"<div class="sem-mono">{letter}{}</div>"#, escape(&worded(question, text)))
        }
    };
    if question.is_void() {
        answer += &html::note(&message!(key_void).into());
    }
    answer
}

fn wrong_answers(key: &Key) -> String {
    let mut rows = String::new();
    for remark in key.wrong_answers() {
        let _ = write!(
            rows,
            r#"<tr><td><b>{}</b></td><td class="sem-mono">{}</td><td class="sem-mono">{}</td><td>{}</td></tr>"#,
            remark.letter.map_or(String::new(), String::from),
            escape(&remark.answer),
            escape(&remark.semantics),
            html::prose(&remark.reveals)
        );
    }
    if rows.is_empty() {
        return rows;
    }
    let [wrong, from, reveals] =
        [message!(key_wrong), message!(key_from), message!(key_reveals)].map(plain);
    format!(
        r#"<table class="sem-table exam-remarks"><thead><tr><th colspan="2">{wrong}</th><th>{from}</th><th>{reveals}</th></tr></thead><tbody>{rows}</tbody></table>"#
    )
}

fn rubric(record: &Record, question: &Question) -> String {
    let mut rows = String::new();
    for criterion in &question.rubric {
        let points = plain(message!(paper_points, points = content::rounded(criterion.points)));
        let text = markdown(record, &Markdown::phrase(&criterion.text), "r");
        let _ = write!(rows, r#"<tr><th scope="row">{points}</th><td>{text}</td></tr>"#);
    }
    if rows.is_empty() {
        return rows;
    }
    let caption = html::caption(message!(key_rubric));
    format!(
        r#"<div class="exam-rubric">{caption}<table class="sem-table"><tbody>{rows}</tbody></table></div>"#
    )
}
