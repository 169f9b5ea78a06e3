//! Papers and keys as HTML that is ready to print.

use std::fmt::Write;

use sha2::{Digest, Sha256};

use super::{Key, NO_SAMPLE, Pages, Side, VOID, directions, facts, points, worded};
use crate::exam::record::{Heading, Question, Variant};

use crate::exercise::present::statement_html;
use crate::exercise::{Exercise, paragraphs};
use crate::render::html::{self, escape};
use crate::render::listing;
use crate::source::{Source, words};

pub const STYLE: &str = include_str!("exam.css");

/// Stands for what comes later, such as a figure's id. No escaped text holds this character.
const SLOT: &str = "\u{1}";

pub(super) fn ends(title: &str, side: Side, signature: &str) -> [String; 2] {
    let title = if side == Side::Key { format!("{title}: key") } else { title.into() };
    let frame =
        html::page(&title, STYLE, SLOT).replacen('\n', &format!("\n<!-- {signature}-->\n"), 1);
    let (head, tail) = frame.split_once(SLOT).unwrap_or_default();
    [head.into(), tail.into()]
}

pub(super) fn paper(heading: &Heading, variant: &Variant, side: Side, parts: &[Pages]) -> String {
    let (id, name) = (escape(&variant.student.id), escape(&variant.student.name));
    let stamp = if side == Side::Key { r#" <span class="exam-stamp">Key</span>"# } else { "" };
    let mut out = format!(
        r#"<article class="exam exam-{}"><header><h1>{}{stamp}</h1><p>{}</p><dl><div class="exam-name"><dt>Name</dt><dd>{name}</dd></div><div><dt>Paper</dt><dd>{id}</dd></div><div><dt>Mark</dt><dd class="exam-total">/ {}</dd></div></dl></header>"#,
        side.folder(),
        escape(&heading.title),
        escape(&heading.subtitle),
        super::number(variant.points())
    );
    if side == Side::Paper {
        out.extend(paragraphs(&heading.instructions).iter().map(html::note));
    }
    let hash = words::hex(&Sha256::digest(&variant.student.id)[..6]);
    for (number, (question, part)) in (1..).zip(variant.questions.iter().zip(parts)) {
        let title = question.spec.title.as_deref().map_or(String::new(), escape);
        let _ = write!(
            out,
            "\n<section><h2><span>Question {number}</span> <span class=\"exam-topic\">{title}</span> <small>{} · {} · paper {id}</small></h2>{}</section>",
            escape(question.spec.language.name()),
            points(question.points()),
            part.html[side as usize].replace(SLOT, &format!("p{hash}-{number}"))
        );
    }
    out + "</article>\n"
}

pub(super) fn asked(question: &Question, exercise: &Exercise) -> String {
    let mut out = format!(
        r#"<div class="sem">{}<div class="sem-view"><p class="sem-note sem-form">{}</p>"#,
        statement_html(exercise, &facts(exercise)),
        html::prose(&directions(question, exercise))
    );
    if !question.options.is_empty() {
        let options = question.lettered().map(|(letter, option)| {
            let option = escape(worded(question, option));
            format!(r#"<li><b>{letter}</b> <span class="sem-mono">{option}</span></li>"#)
        });
        let _ = write!(out, r#"<ul class="exam-options">{}</ul>"#, options.collect::<String>());
    }
    let lines = "<div></div>".repeat(question.lines);
    out + &format!(r#"<div class="exam-room">{lines}</div></div></div>"#)
}

pub(super) fn answered(question: &Question, exercise: &Exercise, key: &Key) -> String {
    let letter = question.letter.map_or(String::new(), |letter| format!("<b>{letter}</b>&emsp;"));
    let mut answer = match worded(question, &question.answer) {
        "" => html::note(&NO_SAMPLE.into()),
        answer => format!(r#"<div class="sem-mono">{letter}{}</div>"#, escape(answer)),
    };
    if question.is_void() {
        answer += &html::note(&VOID.into());
    }
    let class = if question.is_void() { "sem-fault" } else { "sem-good" };
    let label = if question.spec.solution.is_some() { "One answer" } else { "Answer" };
    let rows = key.remarks.iter().filter(|remark| !remark.is_right).map(|remark| {
        format!(
            r#"<tr><td><b>{}</b></td><td class="sem-mono">{}</td><td class="sem-mono">{}</td><td>{}</td></tr>"#,
            remark.letter.map_or(String::new(), String::from),
            escape(&remark.answer),
            escape(&remark.semantics),
            html::prose(&remark.reveals)
        )
    });
    let table = match rows.collect::<String>() {
        rows if rows.is_empty() => rows,
        rows => format!(
            r#"<table class="sem-table exam-remarks"><thead><tr><th colspan="2">Wrong</th><th>From</th><th>What it reveals</th></tr></thead><tbody>{rows}</tbody></table>"#
        ),
    };
    let mut working = key.working.as_ref().map_or(String::new(), |block| block.html(SLOT));
    // The statement has shown these already. A listing with marks is another, and stays.
    let program = question.spec.program.iter();
    let listing = program.map(|text| listing::html(&Source::new(text), exercise.language, &[]));
    let premises = exercise.facts().into_iter().map(|(name, value)| html::premise(name, &value));
    for shown in listing.chain(premises) {
        working = working.replacen(&html::one_line(&shown), "", 1);
    }
    format!(
        r#"<div class="sem exam-answer">{}<div class="sem-view">{}{table}</div></div>{working}"#,
        statement_html(exercise, &facts(exercise)),
        html::callout(class, label, &answer)
    )
}
