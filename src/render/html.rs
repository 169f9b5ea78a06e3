//! The pieces of HTML that all views share. Their styles are in `assets/base.css`.

use std::fmt::Display;

use super::assets;
use crate::locale::{Catalogue, Inline, Prose, Role, message};
use crate::source::{Diagnostic, Fault, Source, Span, words};

/// Text that stays text in an element, in an attribute, and in XML.
pub(crate) fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            // A later preprocessor would read `{{#…}}` as a directive.
            '{' => out.push_str("&#123;"),
            '\n' | '\t' => out.push(c),
            '\0'..' ' | '\u{7f}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => out.push('\u{fffd}'),
            _ => out.push(c),
        }
    }
    out
}

/// A message, or anything else that prints, as plain text in an element or an attribute.
pub(crate) fn plain(text: impl Display) -> String {
    escape(&text.to_string())
}

/// A blank line would end an HTML block in Markdown.
pub(crate) fn one_line(html: &str) -> String {
    html.replace('\n', "&#10;")
}

/// Inline code. mdBook would restyle a `<code>` element.
pub(crate) fn code(text: &str) -> String {
    let tall = if text.contains('\n') { " sem-tall" } else { "" };
    format!(r#"<span class="sem-code{tall}">{}</span>"#, escape(text))
}

/// Sentences, with their code and marked words.
pub(crate) fn prose(prose: &Prose) -> String {
    let inlines = prose.inlines();
    let each = inlines.iter().map(|inline| match inline {
        Inline::Text(text) => escape(text),
        Inline::Code(text) => code(text),
        Inline::Strong(text) => format!("<strong>{}</strong>", escape(text)),
        Inline::Keyed(role, text) => {
            format!(r#"<span class="sem-key {}">{}</span>"#, role_class(*role), escape(text))
        }
    });
    each.collect()
}

/// A paragraph.
pub(crate) fn note(text: &Prose) -> String {
    format!(r#"<p class="sem-note">{}</p>"#, prose(text))
}

/// The small heading of a figure or of a part of one.
pub(crate) fn caption(text: impl Display) -> String {
    format!(r#"<div class="sem-label">{}</div>"#, plain(text))
}

/// A labelled value under a listing, such as what the program is given.
pub(crate) fn premise(name: impl Display, value: &str) -> String {
    let name = plain(name);
    let value = escape(&words::shorten(value.trim_end(), 2_000));
    let class = if value.contains('\n') { "sem-premise sem-tall" } else { "sem-premise" };
    format!(
        r#"<div class="{class}"><span class="sem-label">{name}</span> <span class="sem-mono">{value}</span></div>"#
    )
}

/// A remark that stands out, in the colour of `class`.
pub(crate) fn callout(class: &str, heading: impl Display, html: &str) -> String {
    format!(r#"<div class="sem-callout {class}">{}{html}</div>"#, caption(heading))
}

/// A term under its title, for a `<dl class="sem-results">`.
pub(super) fn card(class: &str, title: impl Display, term: &str) -> String {
    format!(
        r#"<div class="sem-result {class}"><dt>{}</dt><dd class="sem-mono">{term}</dd></div>"#,
        plain(title)
    )
}

/// A box that scrolls sideways if it must, by keyboard too.
pub(crate) fn scroller(label: impl Display, html: &str) -> String {
    format!(
        r#"<div class="sem-scroll" tabindex="0" role="group" aria-label="{}">{html}</div>"#,
        plain(label)
    )
}

/// A line of its own for the count of what is left out.
pub(crate) fn gap(text: impl Display) -> String {
    format!(r#"<div class="sem-gap">{}</div>"#, plain(text))
}

/// Sets `--sem-tone`, `--sem-wash` and `--sem-line` for an element and its children.
pub(super) fn role_class(role: Role) -> &'static str {
    match role {
        Role::Focus => "sem-focus",
        Role::Fault => "sem-fault",
        Role::Side(side) => ["sem-side0", "sem-side1", "sem-side2", "sem-side3"][side % 4],
    }
}

/// An attribute: pointing at or focusing its element marks `span` in the block's listing.
pub(super) fn points_at(span: Span) -> String {
    format!(r#" data-span="{}-{}""#, span.start, span.end)
}

/// More diagnostics than this are not shown in a page.
pub(crate) const MOST_FAULTS: usize = 20;

/// Diagnostics, for a listing that has their places marked.
pub(crate) fn faults(faults: &[Diagnostic], source: &Source) -> String {
    let mut out = String::new();
    for fault in faults.iter().take(MOST_FAULTS) {
        let place = source.position(fault.span);
        let heading = match &fault.fault {
            Fault::Option(name) => message!(block_option_fault, name = &**name),
            Fault::Run => message!(block_run_fault, place),
            Fault::Limit => message!(block_limit_fault, place),
            Fault::Syntax => message!(block_syntax_fault, place),
            Fault::Type => message!(block_type_fault, place),
        };
        let mut notes = note(&Prose::from(&fault.message));
        if let Some(hint) = &fault.hint {
            notes += &note(&message!(block_hint, hint).into());
        }
        out += &callout("sem-fault", heading, &notes);
    }
    if faults.len() > MOST_FAULTS {
        out += &gap(message!(gap_errors, count = faults.len() - MOST_FAULTS));
    }
    out
}

/// A page that needs no other file.
pub(crate) fn page(title: &str, style: &str, body: &str) -> String {
    let head = r#"<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">"#;
    let (title, css) = (escape(title), assets::stylesheet());
    let locale = Catalogue::current().locale().to_string();
    format!(
        "<!DOCTYPE html>\n<html lang=\"{locale}\" class=\"sem-page\"><head>{head}<title>{title}</title>\n\
         <style>{css}{style}</style></head>\n<body><main>\n{body}\n</main></body></html>\n"
    )
}
