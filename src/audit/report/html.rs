//! Reports as one page that needs no other file.

use super::{
    account, advice, class_summary, class_table, exchange, figure, heading, listing, summary,
    tally, title,
};
use crate::audit::{Assignment, Submission, Verdict};
use crate::locale::message;
use crate::render::html::{self, escape};

const STYLE: &str = include_str!("audit.css");

pub(crate) fn verdict(verdict: &Verdict, assignment: &Assignment) -> String {
    page(assignment, &findings(verdict, assignment, "audit", "h2"))
}

pub(crate) fn class(class: &[Submission], assignment: &Assignment) -> String {
    let mut body = format!("<p>{}</p>", html::prose(&class_summary(class).into()));
    body += &chart(class, assignment);
    body += &table(class, assignment);
    for (index, submission) in class.iter().enumerate().filter(|(_, one)| !one.has_passed()) {
        let id = format!("submission-{index}");
        body += &format!("\n<h2 id=\"{id}\">{}</h2>", escape(&submission.name));
        body += &match &submission.verdict {
            Ok(verdict) => findings(verdict, assignment, &id, "h3"),
            Err(cause) => format!("<p>{}</p>", html::prose(&cause.into())),
        };
    }
    page(assignment, &body)
}

fn page(assignment: &Assignment, body: &str) -> String {
    let title = heading(assignment).to_string();
    html::page(
        &title,
        STYLE,
        &format!(r#"<article class="audit"><h1>{}</h1>{body}</article>"#, escape(&title)),
    )
}

/// `level` is the tag of each fault's heading.
fn findings(verdict: &Verdict, assignment: &Assignment, id: &str, level: &str) -> String {
    let mut out = format!("<p>{}</p>", html::prose(&summary(verdict)));
    if let Some(start) = &verdict.false_start {
        for (label, text) in exchange(start) {
            out += &format!("<p>{}</p><pre>{}</pre>", html::prose(&label.into()), escape(&text));
        }
        return out + &format!("<p>{}</p>", html::prose(&advice(start, assignment)));
    }
    for (number, fault) in (1..).zip(&verdict.faults) {
        let heading = message!(audit_fault_heading, number, title = title(fault, assignment));
        let figure = figure(fault, assignment);
        let program =
            listing(fault, figure.as_ref()).map(|text| format!("<pre>{}</pre>", escape(text)));
        out += &format!(
            "\n<section><{level}>{}</{level}>{}<p>{}</p>{}</section>",
            html::prose(&heading.into()),
            program.unwrap_or_default(),
            html::prose(&account(fault, assignment)),
            figure.map(|figure| figure.block.html(&format!("{id}-{number}"))).unwrap_or_default(),
        );
    }
    out
}

fn chart(class: &[Submission], assignment: &Assignment) -> String {
    let mut rows = String::new();
    for (title, count) in tally(class, assignment) {
        let bar = format!(
            r#"<svg viewBox="0 0 {} 1" preserveAspectRatio="none" aria-hidden="true"><rect width="100%" height="1"/><rect width="{count}" height="1"/></svg>"#,
            class.len()
        );
        rows += &format!(
            r#"<tr><th scope="row">{}</th><td>{count}</td><td>{bar}</td></tr>"#,
            escape(&title)
        );
    }
    if rows.is_empty() {
        return rows;
    }
    let caption = html::prose(&message!(audit_chart_caption).into());
    format!(r#"<table class="audit-chart"><caption>{caption}</caption>{rows}</table>"#)
}

fn table(class: &[Submission], assignment: &Assignment) -> String {
    let rows = class_table(class, assignment);
    let headings: String = rows[0]
        .iter()
        .map(|heading| format!(r#"<th scope="col">{}</th>"#, escape(heading)))
        .collect();
    let mut out = format!("<table><tr>{headings}</tr>");
    for (index, (submission, row)) in class.iter().zip(&rows[1..]).enumerate() {
        let mut name = escape(&row[0]);
        if !submission.has_passed() {
            name = format!(r##"<a href="#submission-{index}">{name}</a>"##);
        }
        let cells: String =
            row[1..].iter().map(|cell| format!("<td>{}</td>", escape(cell))).collect();
        out += &format!(r#"<tr><th scope="row">{name}</th>{cells}</tr>"#);
    }
    out + "</table>"
}
