//! The tree in constructor notation. A term too long for a line has an argument on each.

use unicode_width::UnicodeWidthStr;

use crate::locale::message;
use crate::render::drawing::{Drawing, Face, Tone, WIDE, svg, text_width};
use crate::render::{Figure, html, latex};
use crate::view::ast::{Node, Tree};

/// The columns of a line.
const WIDTH: usize = 76;

pub(super) struct Written(pub Tree);

impl Figure for Written {
    fn html(&self, _: &str) -> String {
        let term = format!(r#"<div class="sem-mono">{}</div>"#, html::escape(&self.term(0, 0)));
        term + &self.0.omission().as_ref().map(html::note).unwrap_or_default()
    }

    fn text(&self) -> String {
        let note = self.0.omission().map(|note| format!("\n{note}\n")).unwrap_or_default();
        format!("{}\n{note}", self.term(0, 0))
    }

    fn latex(&self) -> String {
        let note = self.0.omission().as_ref().map(latex::paragraph).unwrap_or_default();
        latex::verbatim(&self.term(0, 0)) + &note
    }

    fn svg(&self) -> Option<String> {
        let mut sheet = Drawing::default();
        for line in self.term(0, 0).lines() {
            let code = line.trim_start();
            let left = text_width(&line[..line.len() - code.len()]);
            sheet.write((left, sheet.height), code, Tone::Grey, Face::Plain);
        }
        if let Some(note) = self.0.omission() {
            sheet.add_paragraph(WIDE, &note, Face::Muted);
        }
        Some(svg::standalone(&sheet, &message!(ast_title).to_string()))
    }
}

// A pruned tree is shallow, so these may recurse.
impl Written {
    /// A subtree that starts at the column `indent`.
    fn term(&self, at: usize, indent: usize) -> String {
        let (flat, Node { label, atom, children, .. }) = (self.flat(at), &self.0.nodes[at]);
        if children.is_empty() || indent + flat.width() < WIDTH {
            return flat;
        }
        let margin = " ".repeat(indent + 2);
        let lines: Vec<_> = children
            .iter()
            .map(|&child| format!("{margin}{}", self.term(child, indent + 2)))
            .collect();
        let atom = atom.as_ref().map(|atom| format!("{atom},")).unwrap_or_default();
        format!("{label}({atom}\n{})", lines.join(",\n"))
    }

    fn flat(&self, at: usize) -> String {
        let Node { label, atom, children, .. } = &self.0.nodes[at];
        let subtrees = children.iter().map(|&child| self.flat(child));
        let arguments: Vec<_> = atom.iter().cloned().chain(subtrees).collect();
        if arguments.is_empty() {
            label.to_string()
        } else {
            format!("{label}({})", arguments.join(", "))
        }
    }
}
