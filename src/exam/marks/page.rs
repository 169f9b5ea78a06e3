//! The pieces of HTML that the report and the feedback sheets share.

use crate::exam::print::STYLE;
use crate::exam::record::Question;
use crate::exam::sheet::rounded;
use crate::locale::{Message, message};
use crate::render::html::{self, escape};

pub(super) fn page(title: &Message, body: &str) -> String {
    html::page(&title.to_string(), &format!("{STYLE}{}", include_str!("marks.css")), body)
}

pub(super) fn words(message: Message) -> String {
    html::prose(&message.into())
}

/// To two decimal places at most, as the locale writes it. A dash stands for none.
pub(super) fn number(value: impl Into<Option<f64>>) -> String {
    value.into().map_or("–".into(), |it| words(message!(marks_number, number = rounded(it))))
}

/// A title over a row of labelled boxes, of which the first is the widest. The values are HTML.
pub(super) fn header(title: &Message, subtitle: &str, boxes: Vec<(Message, String)>) -> String {
    let mut out =
        format!("<header><h1>{}</h1><p>{}</p><dl>", words(title.clone()), escape(subtitle));
    for (index, (label, value)) in boxes.into_iter().enumerate() {
        let class = if index == 0 { r#" class="exam-name""# } else { "" };
        out += &format!("<div{class}><dt>{}</dt><dd>{value}</dd></div>", words(label));
    }
    out + "</dl></header>"
}

/// A question's number and title, with some HTML at the end of the line.
pub(super) fn heading(question: &Question, aside: &str) -> String {
    format!(
        r#"<h2><span>{}</span> <span class="exam-topic">{}</span> <small>{aside}</small></h2>"#,
        words(message!(marks_question, question = question.label)),
        escape(title(question))
    )
}

pub(super) fn title(question: &Question) -> &str {
    let of_stem = question.stem.as_ref().and_then(|stem| stem.title.as_deref());
    question.spec.title.as_deref().or(of_stem).unwrap_or("")
}

/// The frame of a figure.
pub(super) fn panel(html: &str) -> String {
    format!(r#"<div class="sem"><div class="sem-view">{html}</div></div>"#)
}
