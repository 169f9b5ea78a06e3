//! The report on a class: what needs attention, a chart for each question, and the marks.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::html::STYLE;
use super::{number, points};
use crate::exam::grade::{Entry, Mark};
use crate::exam::record::{Question, Record};
use crate::exercise::Verdict;
use crate::render::html::{self, escape};
use crate::run::Semantics;
use crate::source::words;

/// `remarks` are about the sheet or the record as a whole.
pub fn report(record: &Record, entries: &[Entry], remarks: &[String]) -> String {
    let counted: Vec<_> = entries.iter().filter(|entry| entry.counts).collect();
    let mut totals: Vec<_> = counted.iter().filter_map(|entry| entry.total()).collect();
    totals.sort_by(f64::total_cmp);
    let middle = |at: usize| totals.get(at / 2).copied().unwrap_or(0.0);
    let median = (middle(totals.len().saturating_sub(1)) + middle(totals.len())) / 2.0;
    let title = format!("{}: marks", record.heading.title);
    let mut out = format!(
        r#"<article class="exam"><header><h1>{}</h1><p>{}</p><dl><div class="exam-name"><dt>Papers marked</dt><dd>{} of {}</dd></div><div><dt>Mean</dt><dd>{}</dd></div><div><dt>Median</dt><dd>{}</dd></div><div><dt>Out of</dt><dd>{}</dd></div></dl></header>"#,
        escape(&title),
        escape(&record.heading.subtitle),
        counted.len(),
        record.variants.len(),
        number(mean(&totals)),
        number(median),
        number(record.variants.first().map_or(0.0, |variant| variant.points()))
    );
    out += &attention(entries, remarks);
    for (index, question) in record.questions().iter().enumerate() {
        let marks: Vec<_> = counted.iter().map(|entry| &entry.marks[index]).collect();
        out += &chart(index, question, &marks);
    }
    out += &unreadable(entries);
    out += &all_marks(entries, record.questions().len());
    html::page(&title, STYLE, &(out + "</article>"))
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len().max(1) as f64
}

fn attention(entries: &[Entry], remarks: &[String]) -> String {
    let general =
        remarks.iter().map(|it| format!(r#"<td colspan="4">{}</td>"#, html::prose(&it.into())));
    let noted = entries.iter().filter_map(|entry| {
        let (status, note) = (entry.status.name(), escape(entry.note.as_ref()?));
        Some(format!("{}<td><b>{status}</b></td><td>{note}</td>", who(entry)))
    });
    list("Needs attention", "<th>Status</th><th>Note</th>", general.chain(noted))
}

/// How many students gave each sort of answer. Every bar is measured against the whole class.
fn chart(index: usize, question: &Question, marks: &[&Mark]) -> String {
    let mut shown: BTreeMap<&str, usize> =
        question.distractors.iter().map(|distractor| (&*distractor.semantics, 0)).collect();
    for name in marks.iter().filter_map(|mark| mark.misconception.as_deref()) {
        *shown.entry(name).or_default() += 1;
    }
    let mut shown = Vec::from_iter(shown);
    shown.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let count = |verdict, earns: Option<bool>| {
        let plain = marks.iter().filter(|it| it.verdict == verdict && it.misconception.is_none());
        plain.filter(|it| earns.is_none_or(|earns| earns == (it.points > 0.0))).count()
    };
    let misconceptions = shown.into_iter().map(|(name, count)| {
        let summary = name.parse().map_or(String::new(), |it: Semantics| it.summary().to_string());
        ("sem-side1", format!("<b>{}</b>: {}", escape(name), escape(&summary)), count)
    });
    let others = [
        ("sem-side0", "Partly right", count(Verdict::Wrong, Some(true))),
        ("", "Wrong in another way", count(Verdict::Wrong, Some(false))),
        ("", "Unreadable", count(Verdict::Unreadable, None)),
        ("", "Unanswered", count(Verdict::Unanswered, None)),
    ];
    let others = others.into_iter().filter(|bar| bar.2 > 0).map(|(a, b, c)| (a, b.into(), c));
    let right = ("sem-good", "Right".to_owned(), count(Verdict::Correct, None));
    let mut bars = String::new();
    for (class, label, count) in [right].into_iter().chain(misconceptions).chain(others) {
        let share = 100.0 * count as f64 / marks.len().max(1) as f64;
        let _ = write!(
            bars,
            r#"<tr class="{class}"><th scope="row">{label}</th><td class="exam-number"><b>{count}</b></td><td class="exam-number">{share:.0}%</td><td><svg aria-hidden="true"><rect width="100%" height="100%"/><rect width="{share:.1}%" height="100%"/></svg></td></tr>"#
        );
    }
    format!(
        "\n<section class=\"exam-chart\"><h2><span>Question {}</span> <span class=\"exam-topic\">{}</span> <small>{} · mean {} of {}</small></h2><div class=\"sem\"><div class=\"sem-view\"><table class=\"sem-table exam-bars\">{bars}</table></div></div></section>",
        index + 1,
        escape(question.spec.title.as_deref().unwrap_or("")),
        escape(question.spec.kind.name()),
        number(mean(&marks.iter().map(|mark| mark.points).collect::<Vec<_>>())),
        points(question.points())
    )
}

fn unreadable(entries: &[Entry]) -> String {
    let rows = entries.iter().flat_map(|entry| {
        let marks = (1..).zip(&entry.marks).filter(|(_, it)| it.verdict == Verdict::Unreadable);
        marks.map(move |(count, mark): (usize, _)| {
            let cause = mark.feedback.split_inclusive(". ").next().unwrap_or("");
            format!(
                r#"{}<td>{count}</td><td class="sem-mono">{}</td><td>{}</td>"#,
                who(entry),
                escape(&words::shorten(mark.written.trim(), 400)),
                html::prose(&words::shorten(cause, 200).into())
            )
        })
    });
    let columns = "<th>Question</th><th>Answer</th><th>Why it earned nothing</th>";
    list("Answers to read by hand", columns, rows)
}

fn all_marks(entries: &[Entry], questions: usize) -> String {
    let titles = (1..=questions).map(|count| format!("Q{count}")).chain(["Total".into()]);
    let columns: String =
        titles.map(|it| format!(r#"<th class="exam-number">{it}</th>"#)).collect();
    let rows = entries.iter().map(|entry| {
        let Some(total) = entry.total() else {
            let (span, status) = (questions + 1, entry.status.name());
            return format!(
                r#"{}<td colspan="{span}" class="exam-number">{status}</td>"#,
                who(entry)
            );
        };
        let total = format!("<b>{}</b>", number(total));
        let cells = entry.marks.iter().map(|mark| number(mark.points)).chain([total]);
        who(entry)
            + &cells.map(|it| format!(r#"<td class="exam-number">{it}</td>"#)).collect::<String>()
    });
    list("Marks", &columns, rows)
}

fn who(entry: &Entry) -> String {
    let cell = |text: &str| format!("<td>{}</td>", escape(&words::shorten(text, 200)));
    cell(&entry.student.id) + &cell(&entry.student.name)
}

/// A table of students under a heading, unless it has no rows.
fn list(heading: &str, columns: &str, rows: impl Iterator<Item = String>) -> String {
    let rows: String = rows.map(|cells| format!("<tr>{cells}</tr>\n")).collect();
    if rows.is_empty() {
        return rows;
    }
    let table = format!(
        r#"<table class="sem-table exam-list"><thead><tr><th>Id</th><th>Name</th>{columns}</tr></thead><tbody>{rows}</tbody></table>"#
    );
    let table = html::scroller(heading, &table);
    format!(
        "\n<section><h2>{heading}</h2><div class=\"sem\"><div class=\"sem-view\">{table}</div></div></section>"
    )
}
