//! Proof trees in HTML. Each judgment and bar is placed by column and row; see `typing.css`.

use std::fmt::Write;

use super::subscript::subscript;
use crate::locale::message;
use crate::render::html::{caption, escape, plain, points_at, scroller};
use crate::render::{listing, measure};
use crate::source::Language;
use crate::view::typing::{Content, Definition, Kind, Line, Outline, Part, Sheet};

/// Deeper judgments of an outline are indented no further.
const MOST_INDENT: usize = 16;

/// The parts of a derivation, and its legend. Every id starts with `id`.
pub(crate) fn sheet(sheet: &Sheet, language: Language, id: &str, class: &str) -> String {
    let columns = measure::width(sheet.parts.iter().map(|part| part.root.width).max().unwrap_or(1));
    let mut out = format!(r#"<div class="sem-sheet{class} {columns}"><div class="sem-parts">"#);
    for (index, part) in sheet.parts.iter().enumerate() {
        let (label, heading) = match index {
            0 if language.authored().is_some() => {
                (message!(defined_derivation_label), String::new())
            }
            0 => (message!(proof_label), String::new()),
            _ => (
                message!(proof_part_label, number = index),
                format!(
                    r#"<div class="sem-part-name">{}</div>"#,
                    line(&Part::name(index), language)
                ),
            ),
        };
        let tree = scroller(&label, &tree(part, language, id));
        let _ = write!(out, r#"<div class="sem-part" id="{id}-d{index}">{heading}{tree}</div>"#);
    }
    out += "</div>";
    out + &legend(&sheet.legend, language) + "</div>"
}

/// A derivation as an indented list, for a narrow screen.
pub(crate) fn outline(outline: &Outline, language: Language) -> String {
    let label = plain(message!(proof_label));
    let mut out = format!(
        r#"<div class="sem-sheet sem-sheet-narrow"><div class="sem-outline sem-mono" role="list" aria-label="{label}">"#
    );
    for entry in &outline.entries {
        let indent = measure::indent(entry.depth.min(MOST_INDENT));
        let (class, order) =
            (if entry.fails { " sem-fault" } else { "" }, if entry.depth == 0 { 0 } else { -1 });
        let _ = write!(
            out,
            r#"<div class="sem-nested {indent}{class}" role="listitem" aria-level="{}"><span class="sem-rule-name">{}</span><span class="sem-entry"{} tabindex="{order}">{}</span>"#,
            entry.depth + 1,
            escape(&entry.rule),
            points_at(entry.span),
            line(&entry.line, language)
        );
        for note in &entry.notes {
            let _ = write!(out, r#"<div class="sem-faint">{}</div>"#, line(note, language));
        }
        out += "</div>";
    }
    out + "</div>" + &legend(&outline.legend, language) + "</div>"
}

fn legend(definitions: &[Definition], language: Language) -> String {
    if definitions.is_empty() {
        return String::new();
    }
    let heading = caption(message!(proof_where));
    let mut out =
        format!(r#"<div class="sem-where">{heading}<div class="sem-definitions" role="list">"#);
    for definition in definitions {
        let place = definition.span.map(points_at).unwrap_or_default();
        let (name, meaning) =
            (line(&definition.name, language), line(&definition.meaning, language));
        let _ = write!(
            out,
            r#"<div role="listitem" data-defines="{}"{place}>{name} = {meaning}</div>"#,
            definition.name
        );
    }
    out + "</div></div>"
}

fn tree(part: &Part, language: Language, id: &str) -> String {
    let size = measure::size(part.root.width, part.root.rows);
    let mut out = format!(r#"<div class="sem-tree {size}" role="list">"#);
    for (cell, left, row) in part.cells() {
        let place = measure::place(left + cell.text.start, cell.text.len(), row);
        let text = line(&cell.line(), language);
        let item = format!(r#"role="listitem" aria-level="{}""#, row + 1);
        // A side condition has no bar to be grouped with.
        let is_wrapped = !matches!(cell.content, Content::Note(_));
        if is_wrapped {
            let _ = write!(out, "<div {item}>");
        }
        let _ = match &cell.content {
            Content::Judgment { span, fails, .. } => {
                let class = if *fails { " sem-fault" } else { "" };
                let (span, order) = (points_at(*span), if row == 0 { 0 } else { -1 });
                write!(
                    out,
                    r#"<span class="sem-judgment{class} {place}"{span} tabindex="{order}"><span>{text}</span></span>"#
                )
            }
            Content::Note(_) => {
                write!(
                    out,
                    r#"<span class="sem-condition {place}" {item}><span>{text}</span></span>"#
                )
            }
            Content::Part(index) => {
                write!(out, r##"<a class="sem-cited {place}" href="#{id}-d{index}">{text}</a>"##)
            }
        };
        if let Content::Judgment { rule: Some(rule), derived, fails, .. } = &cell.content {
            let class = match (fails, derived) {
                (true, _) => " sem-underived sem-fault",
                (false, false) => " sem-underived",
                (false, true) => "",
            };
            let place = measure::place(left + cell.bar.start, cell.bar.len(), row);
            let title = plain(message!(proof_by_rule, rule, count = cell.above.len()));
            let _ = write!(
                out,
                r#"<span class="sem-bar{class} {place}"><span class="sem-rule-name" title="{title}">{}</span></span>"#,
                escape(rule)
            );
        }
        if is_wrapped {
            out += "</div>";
        }
    }
    out + "</div>"
}

fn line(line: &Line, language: Language) -> String {
    let each = line.0.iter().map(|(kind, text)| match kind {
        Kind::Plain => escape(text),
        Kind::Term => listing::inline(text, language, &[]),
        Kind::Type => format!(r#"<span class="sem-t">{}</span>"#, escape(text)),
        Kind::Name => format!(r#"<var data-name="{text}">{}</var>"#, subscripted(text)),
    });
    each.collect()
}

/// HTML in which each subscript character is a `<sub>`, since few fonts have them all.
pub(crate) fn subscripted(html: &str) -> String {
    let each =
        html.chars().map(|c| subscript(c).map_or(c.into(), |plain| format!("<sub>{plain}</sub>")));
    each.collect::<String>().replace("</sub><sub>", "")
}
