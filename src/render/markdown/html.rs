//! Markdown as HTML.

use pulldown_cmark::Alignment;

use super::{Container, Markdown, Piece};
use crate::render::html::{self, escape};

/// Whether the page has our style sheet.
#[derive(Clone, Copy)]
pub(crate) enum Styling<'a> {
    /// Inside a `.sem`. Every id starts with this one.
    Ours { id: &'a str },
    /// Bare elements, and figures in their text form, for a platform such as Moodle.
    Bare,
}

impl Markdown {
    /// `address` says where the image with a path is. One that it does not know is described.
    pub(crate) fn html(
        &self,
        styling: Styling,
        address: &dyn Fn(&str) -> Option<String>,
    ) -> String {
        let mut out = String::new();
        for (index, piece) in self.pieces.iter().enumerate() {
            out += &match (piece, styling) {
                (Piece::Open(container), _) => opening(container, styling),
                (Piece::Close(container), _) => closing(container).to_owned(),
                (Piece::Text(text), _) => escape(text),
                (Piece::Code(code), Styling::Ours { .. }) => html::code(code),
                (Piece::Code(code), Styling::Bare) => format!("<code>{}</code>", escape(code)),
                (Piece::LineBreak, _) => "<br>".to_owned(),
                (Piece::Rule, _) => "<hr>".to_owned(),
                (Piece::Preformatted(code), Styling::Ours { .. }) => {
                    format!(r#"<p class="sem-note">{}</p>"#, html::code(code))
                }
                (Piece::Preformatted(code), Styling::Bare) => preformatted(code),
                (Piece::Block(block), Styling::Ours { id }) => block.html(&format!("{id}-{index}")),
                (Piece::Block(block), Styling::Bare) => preformatted(&block.text()),
                (Piece::Image { path, description }, _) => match address(path) {
                    Some(address) => {
                        format!(r#"<img src="{}" alt="{}">"#, escape(&address), escape(description))
                    }
                    None => format!("[{}]", escape(description)),
                },
            };
        }
        out
    }
}

fn preformatted(text: &str) -> String {
    format!("<pre>{}</pre>", escape(text.trim_end()))
}

fn opening(container: &Container, styling: Styling) -> String {
    let is_styled = matches!(styling, Styling::Ours { .. });
    let class = |name: &str| if is_styled { format!(r#" class="{name}""#) } else { String::new() };
    match container {
        Container::Paragraph => format!("<p{}>", class("sem-note")),
        // The headings of the page around it keep their order.
        Container::Heading => format!("<p{}><strong>", class("sem-note")),
        Container::Quote => format!("<blockquote{}>", class("sem-quote")),
        Container::List(None) => format!("<ul{}>", class("sem-list")),
        Container::List(Some(first)) => format!(r#"<ol{} start="{first}">"#, class("sem-list")),
        Container::Item => "<li>".to_owned(),
        Container::Table(_) if is_styled => r#"<table class="sem-table sem-ruled">"#.to_owned(),
        Container::Table(_) => r#"<table border="1" cellpadding="4">"#.to_owned(),
        Container::Row { is_header: true } => "<thead><tr>".to_owned(),
        Container::Row { is_header: false } => "<tr>".to_owned(),
        Container::Cell { is_header, alignment, .. } => {
            let aligned = match alignment {
                Alignment::None | Alignment::Left => String::new(),
                Alignment::Center => class("sem-centred"),
                Alignment::Right => class("sem-flush-end"),
            };
            format!("<{}{aligned}>", if *is_header { "th" } else { "td" })
        }
        Container::Emphasis => "<em>".to_owned(),
        Container::Strong => "<strong>".to_owned(),
        Container::Link(address) => format!(r#"<a href="{}">"#, escape(address)),
    }
}

fn closing(container: &Container) -> &'static str {
    match container {
        Container::Paragraph => "</p>",
        Container::Heading => "</strong></p>",
        Container::Quote => "</blockquote>",
        Container::List(None) => "</ul>",
        Container::List(Some(_)) => "</ol>",
        Container::Item => "</li>",
        Container::Table(_) => "</tbody></table>",
        Container::Row { is_header: true } => "</tr></thead><tbody>",
        Container::Row { is_header: false } => "</tr>",
        Container::Cell { is_header: true, .. } => "</th>",
        Container::Cell { is_header: false, .. } => "</td>",
        Container::Emphasis => "</em>",
        Container::Strong => "</strong>",
        Container::Link(_) => "</a>",
    }
}
