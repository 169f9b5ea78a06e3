//! Markdown for a terminal.

use super::{Container, Markdown, Piece};

impl Markdown {
    /// Paragraphs with a blank line after each, and code between backticks.
    pub(crate) fn text(&self) -> String {
        let (mut out, mut lists) = (String::new(), Vec::new());
        for piece in &self.pieces {
            match piece {
                Piece::Open(container) => open(container, &mut lists, &mut out),
                Piece::Close(container) => close(container, &mut lists, &mut out),
                Piece::Text(text) => out += text,
                Piece::Code(code) => out += &format!("`{code}`"),
                Piece::LineBreak => out.push('\n'),
                Piece::Rule => out += "---\n\n",
                Piece::Preformatted(code) => apart(code, &mut out),
                Piece::Block(block) => apart(&block.text(), &mut out),
                Piece::Image { description, .. } => out += &format!("[{description}]"),
            }
        }
        out
    }
}

fn end_line(out: &mut String) {
    if !out.is_empty() && !out.ends_with('\n') {
        out.push('\n');
    }
}

fn end_paragraph(out: &mut String) {
    end_line(out);
    if !out.ends_with("\n\n") {
        out.push('\n');
    }
}

fn apart(lines: &str, out: &mut String) {
    end_line(out);
    *out += lines.trim_end();
    end_paragraph(out);
}

/// `lists` has the next number of each open list that is numbered.
fn open(container: &Container, lists: &mut Vec<Option<u64>>, out: &mut String) {
    match container {
        Container::List(first) => lists.push(*first),
        Container::Item => {
            end_line(out);
            *out += &"  ".repeat((lists.len() - 1).min(8));
            match lists.last_mut() {
                Some(Some(number)) => {
                    *out += &format!("{number}. ");
                    *number += 1;
                }
                _ => *out += "- ",
            }
        }
        Container::Cell { column: 1.., .. } => *out += " | ",
        Container::Paragraph
        | Container::Heading
        | Container::Quote
        | Container::Table(_)
        | Container::Row { .. }
        | Container::Cell { .. }
        | Container::Emphasis
        | Container::Strong
        | Container::Link(_) => {}
    }
}

fn close(container: &Container, lists: &mut Vec<Option<u64>>, out: &mut String) {
    match container {
        Container::Paragraph | Container::Heading | Container::Table(_) => end_paragraph(out),
        Container::List(_) => {
            lists.pop();
            if lists.is_empty() {
                end_paragraph(out);
            }
        }
        Container::Item | Container::Row { .. } => end_line(out),
        Container::Link(address) if !out.ends_with(address) => *out += &format!(" ({address})"),
        Container::Link(_)
        | Container::Quote
        | Container::Cell { .. }
        | Container::Emphasis
        | Container::Strong => {}
    }
}
