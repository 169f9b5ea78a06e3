//! A student's feedback sheet: each answer, its points, and why.

use super::grade::{Entry, Status};
use super::mark::{Mark, Marker};
use super::page::{self, number, words};
use crate::exam::ExamError;
use crate::exam::print::portable;
use crate::exam::record::{Question, Record, Variant};
use crate::exam::sheet::rounded;
use crate::exercise::Verdict;
use crate::locale::{Message, message};
use crate::render::html::{self, escape};
use crate::source::Diagnostic;
use crate::source::words::shorten;

/// The most characters of an answer that are printed.
const MOST_CHARS: usize = 10_000;

/// A page of sheets.
pub(super) fn page(record: &Record, sheets: &str) -> String {
    page::page(&title(record), sheets)
}

fn title(record: &Record) -> Message {
    message!(feedback_title, title = &record.heading.title)
}

pub(super) fn sheet(record: &Record, entry: &Entry) -> Result<String, ExamError> {
    let out_of = record.variants.first().map(Variant::points);
    let boxes = vec![
        (message!(report_name), escape(&entry.student.name)),
        (message!(feedback_paper), escape(&entry.student.id)),
        (message!(feedback_mark), format!("{} / {}", number(entry.total()), number(out_of))),
    ];
    let mut out = page::header(&title(record), &record.heading.subtitle, boxes);
    if entry.status == Status::Incomplete {
        out += &html::note(&message!(feedback_incomplete).into());
    }
    let mut last_shared = String::new();
    for (index, mark) in entry.marks.iter().enumerate() {
        let variant = &record.variants[mark.paper];
        let (question, failed) = (&variant.questions[index], |it| variant.fault(index, &it));
        let (shared, mut asked) = portable::statement(record, question).map_err(failed)?;
        // Once for all the parts, unless a platform drew them from different papers.
        if shared != last_shared || question.label.part == Some('a') {
            asked.insert_str(0, &shared);
            last_shared = shared;
        }
        out += &section(record, question, &asked, mark).map_err(failed)?;
    }
    Ok(format!("<article class=\"exam exam-feedback\">{out}</article>\n"))
}

fn section(
    record: &Record,
    question: &Question,
    statement: &str,
    mark: &Mark,
) -> Result<String, Diagnostic> {
    let out_of = rounded(question.points());
    let has_all = mark.points >= question.points();
    let (class, points) = match mark.marker {
        Marker::Awaited => ("", message!(feedback_awaited, out_of)),
        Marker::Program | Marker::Person => {
            let class = match mark.points {
                _ if has_all => "sem-good",
                0.0 => "sem-fault",
                _ => "sem-side0",
            };
            let out_of = message!(paper_points, points = out_of);
            (class, message!(feedback_points, points = rounded(mark.points), out_of))
        }
    };
    let mut body = format!(r#"<div class="exam-statement">{statement}</div>"#);

    let mut answer = match mark.written.trim() {
        "" if mark.marker == Marker::Program => html::note(&message!(feedback_no_answer).into()),
        "" => html::note(&message!(feedback_on_paper).into()),
        written if question.is_open() => text("", written),
        written => text("sem-mono ", written),
    };
    if mark.marker == Marker::Program && mark.verdict == Verdict::Wrong {
        answer += &html::note(&mark.feedback);
    }
    body += &callout(class, message!(feedback_your_answer), &answer);
    if !mark.comment.is_empty() {
        body += &callout("sem-side1", message!(feedback_comment), &text("", &mark.comment));
    }
    if mark.marker != Marker::Awaited && !has_all {
        body += &right_answer(record, question)?;
    }
    Ok(format!(
        "\n<section>{}{}</section>",
        page::heading(question, &words(points)),
        page::panel(&body)
    ))
}

fn right_answer(record: &Record, question: &Question) -> Result<String, Diagnostic> {
    let solution = portable::answer(record, question)?;
    if solution.is_empty() {
        return Ok(solution);
    }
    let solution = format!(r#"<div class="exam-statement">{solution}</div>"#);
    Ok(callout("", message!(feedback_right_answer), &solution))
}

fn text(class: &str, written: &str) -> String {
    format!(r#"<div class="{class}exam-written">{}</div>"#, escape(&shorten(written, MOST_CHARS)))
}

fn callout(class: &str, heading: Message, html: &str) -> String {
    html::callout(class, heading.to_string(), html)
}
