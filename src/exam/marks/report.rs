//! The report on a class: what needs attention, how each question fared, and the marks.

use std::collections::BTreeMap;

use super::grade::{Entry, Status};
use super::mark::{Mark, Marker};
use super::page::{self, number, words};
use super::statistics;
use crate::exam::record::{Question, Record, Variant};
use crate::exam::sheet::rounded;
use crate::exercise::Verdict;
use crate::locale::{Argument, Message, message};
use crate::render::html::{self, escape};
use crate::run::Semantics;
use crate::source::words::shorten;

/// `remarks` are about the sheet or the record as a whole.
pub(super) fn report(record: &Record, entries: &[Entry], remarks: &[Message]) -> String {
    let counted: Vec<_> = entries.iter().filter(|entry| entry.counts).collect();
    let totals: Vec<_> = counted.iter().filter_map(|entry| entry.total()).collect();
    let title = message!(report_title, title = &record.heading.title);
    let marked = message!(report_count_of, count = counted.len(), all = record.variants.len());
    let boxes = vec![
        (message!(report_papers_marked), words(marked)),
        (message!(report_mean), number(statistics::mean(&totals))),
        (message!(report_median), number(statistics::median(&totals))),
        (message!(report_out_of), number(record.variants.first().map(Variant::points))),
    ];
    let mut out = page::header(&title, &record.heading.subtitle, boxes);
    out += &attention(entries, remarks);
    out += &analysis(record.questions(), &counted);
    for (index, question) in record.questions().iter().enumerate() {
        out += &chart(question, index, &counted);
    }
    out += &unreadable(record.questions(), entries);
    out += &all_marks(record.questions(), entries);
    page::page(&title, &format!(r#"<article class="exam">{out}</article>"#))
}

fn attention(entries: &[Entry], remarks: &[Message]) -> String {
    let remarks = remarks.iter().chain(entries.iter().flat_map(|entry| &entry.warnings));
    let notes: String = remarks.map(note).collect();
    let mut rows = Vec::new();
    for entry in entries {
        if let Some(note) = entry.note.clone() {
            rows.push(format!(
                "{}<td><b>{}</b></td><td>{}</td>",
                who(entry),
                status(entry),
                words(note)
            ));
        }
    }
    let columns = student_columns([message!(report_status), message!(report_note)]);
    section(message!(report_attention), &columns, &rows, &notes)
}

fn analysis(questions: &[Question], counted: &[&Entry]) -> String {
    let mut rows = Vec::new();
    for (index, question) in questions.iter().enumerate() {
        let mean = statistics::mean_points(counted, index);
        let share = mean.filter(|_| question.points() > 0.0).map(|it| it / question.points());
        let mut cells = number_cell(&number(question.points()));
        for figure in [mean, share, statistics::discrimination(counted, index)] {
            let figure = figure.map(|it| words(message!(report_figure, number = rounded(it))));
            cells += &number_cell(figure.as_deref().unwrap_or("–"));
        }
        let title = escape(page::title(question));
        rows.push(format!("<td><b>{}</b> {title}</td>{cells}", question.label));
    }
    let figures = [
        message!(report_out_of),
        message!(report_mean),
        message!(report_difficulty),
        message!(report_discrimination),
    ];
    let columns = format!("<th>{}</th>", words(message!(report_question)))
        + &figures.map(number_column).concat();
    section(message!(report_questions), &columns, &rows, &note(&message!(report_analysis_key)))
}

/// The sorts of answer besides misconceptions, in the order of their bars.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Right,
    Partly,
    Wrong,
    Nothing,
    Awaited,
    Unreadable,
    Unanswered,
}

impl Sort {
    fn of(mark: &Mark, question: &Question) -> Self {
        match (mark.marker, mark.verdict) {
            (Marker::Person, _) if mark.points >= question.points() => Sort::Right,
            (Marker::Person, _) if mark.points > 0.0 => Sort::Partly,
            (Marker::Person, _) => Sort::Nothing,
            (Marker::Awaited, _) if question.is_open() || mark.written.is_empty() => Sort::Awaited,
            (_, Verdict::Correct) => Sort::Right,
            (_, Verdict::Wrong) if mark.points > 0.0 => Sort::Partly,
            (_, Verdict::Wrong) => Sort::Wrong,
            (_, Verdict::Unreadable) => Sort::Unreadable,
            (_, Verdict::Unanswered) => Sort::Unanswered,
        }
    }

    /// Its class and its label, in a chart that may have bars for particular mistakes.
    fn look(self, has_mistakes: bool) -> (&'static str, Message) {
        match self {
            Sort::Right => ("sem-good", message!(report_right)),
            Sort::Partly => ("sem-side0", message!(report_partly_right)),
            Sort::Wrong if has_mistakes => ("", message!(report_wrong_otherwise)),
            Sort::Wrong => ("", message!(report_wrong)),
            Sort::Nothing => ("", message!(report_no_points)),
            Sort::Awaited => ("", message!(report_awaited)),
            Sort::Unreadable => ("", message!(report_unreadable)),
            Sort::Unanswered => ("", message!(report_unanswered)),
        }
    }
}

/// How many students gave each sort of answer. Every bar is measured against the whole class.
fn chart(question: &Question, index: usize, counted: &[&Entry]) -> String {
    let mut misconceptions: BTreeMap<&str, usize> =
        question.distractors.iter().map(|distractor| (&*distractor.semantics, 0)).collect();
    let mut sorts = BTreeMap::<_, usize>::new();
    for mark in counted.iter().map(|entry| &entry.marks[index]) {
        match &mark.misconception {
            Some(name) => *misconceptions.entry(name).or_default() += 1,
            None => *sorts.entry(Sort::of(mark, question)).or_default() += 1,
        }
    }
    let mut misconceptions = Vec::from_iter(misconceptions);
    misconceptions.sort_by_key(|&(_, count)| std::cmp::Reverse(count));

    let has_mistakes = !misconceptions.is_empty();
    let sort_bar = |sort: Sort, count| {
        let (class, label) = sort.look(has_mistakes);
        bar(class, &words(label), count, counted.len())
    };
    let mut bars = sort_bar(Sort::Right, sorts.remove(&Sort::Right).unwrap_or(0));
    for (name, count) in misconceptions {
        let label = match name.parse().map(Semantics::summary) {
            Ok(summary) => format!("<b>{}</b>: {}", escape(name), words(summary)),
            Err(_) => format!("<b>{}</b>", escape(name)),
        };
        bars += &bar("sem-side1", &label, count, counted.len());
    }
    for (sort, count) in sorts {
        bars += &sort_bar(sort, count);
    }
    let kind = Argument::Variant(question.spec.kind.name());
    let mut aside = words(message!(report_kind, kind));
    if let Some(mean) = statistics::mean_points(counted, index) {
        let (mean, points) =
            (rounded(mean), message!(paper_points, points = rounded(question.points())));
        aside += &format!(" · {}", words(message!(report_mean_of, mean, points)));
    }
    let table = page::panel(&format!(r#"<table class="sem-table exam-bars">{bars}</table>"#));
    format!("\n<section class=\"exam-chart\">{}{table}</section>", page::heading(question, &aside))
}

fn bar(class: &str, label: &str, count: usize, all: usize) -> String {
    let share = 100.0 * count as f64 / all.max(1) as f64;
    format!(
        r#"<tr class="{class}"><th scope="row">{label}</th>{}{}<td><svg aria-hidden="true"><rect width="100%" height="100%"/><rect width="{share:.1}%" height="100%"/></svg></td></tr>"#,
        number_cell(&format!("<b>{count}</b>")),
        number_cell(&format!("{share:.0}%"))
    )
}

/// Open questions are left out: every answer to them is read by hand.
fn unreadable(questions: &[Question], entries: &[Entry]) -> String {
    let mut rows = Vec::new();
    for entry in entries {
        for (index, mark) in entry.awaited() {
            if !questions[index].is_open() && mark.verdict == Verdict::Unreadable {
                rows.push(format!(
                    r#"{}<td>{}</td><td class="sem-mono exam-written">{}</td><td class="exam-why">{}</td>"#,
                    who(entry),
                    questions[index].label,
                    escape(&shorten(mark.written.trim(), 400)),
                    html::prose(&mark.feedback)
                ));
            }
        }
    }
    let columns = [message!(report_question), message!(report_answer), message!(report_why)];
    section(message!(report_by_hand), &student_columns(columns), &rows, "")
}

fn all_marks(questions: &[Question], entries: &[Entry]) -> String {
    let mut columns = student_columns([]);
    for question in questions {
        columns += &number_column(message!(report_question_column, question = question.label));
    }
    columns += &number_column(message!(report_total));
    let mut rows = Vec::new();
    for entry in entries {
        let mut row = who(entry);
        for mark in &entry.marks {
            row += &number_cell(&match mark.marker {
                Marker::Program => number(mark.points),
                Marker::Person => format!("<i>{}</i>*", number(mark.points)),
                Marker::Awaited => "?".into(),
            });
        }
        row += &match entry.total() {
            Some(total) if entry.status == Status::Incomplete => {
                number_cell(&words(message!(marks_incomplete_total, total = rounded(total))))
            }
            Some(total) => number_cell(&format!("<b>{}</b>", number(total))),
            None => {
                let span = questions.len() + 1;
                format!(r#"<td colspan="{span}" class="exam-number">{}</td>"#, status(entry))
            }
        };
        rows.push(row);
    }
    let mut marks = entries.iter().flat_map(|entry| &entry.marks);
    let key =
        marks.any(|mark| mark.marker != Marker::Program).then(|| note(&message!(report_marks_key)));
    section(message!(report_marks), &columns, &rows, &key.unwrap_or_default())
}

fn status(entry: &Entry) -> String {
    words(message!(report_status_of, status = entry.status))
}

fn who(entry: &Entry) -> String {
    let cell = |text: &str| format!("<td>{}</td>", escape(&shorten(text, 200)));
    cell(&entry.student.id) + &cell(&entry.student.name)
}

fn student_columns(more: impl IntoIterator<Item = Message>) -> String {
    let columns = [message!(report_id), message!(report_name)].into_iter().chain(more);
    columns.map(|title| format!("<th>{}</th>", words(title))).collect()
}

fn number_column(title: Message) -> String {
    format!(r#"<th class="exam-number">{}</th>"#, words(title))
}

fn number_cell(html: &str) -> String {
    format!(r#"<td class="exam-number">{html}</td>"#)
}

fn note(text: &Message) -> String {
    html::note(&text.into())
}

/// A table and its notes under a heading, unless there is nothing to show.
fn section(heading: Message, columns: &str, rows: &[String], notes: &str) -> String {
    let mut body = notes.to_owned();
    if !rows.is_empty() {
        let rows: String = rows.iter().map(|cells| format!("<tr>{cells}</tr>\n")).collect();
        let table = format!(
            r#"<table class="sem-table exam-list"><thead><tr>{columns}</tr></thead><tbody>{rows}</tbody></table>"#
        );
        body = html::scroller(heading.to_string(), &table) + notes;
    }
    if body.is_empty() {
        return body;
    }
    format!("\n<section><h2>{}</h2>{}</section>", words(heading), page::panel(&body))
}
