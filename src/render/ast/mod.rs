//! The `ast` view, written out.

mod tidy;
mod written;

use self::tidy::draw;
use self::written::Written;
use super::drawing::picture::picture;
use super::drawing::{NARROW, WIDE, svg};
use super::{Figure, View, boxed, html, latex};
use crate::locale::message;
use crate::source::Language;
use crate::view::ast::{NOTATION, Node, Tree, build};

pub(crate) const VIEW: View = View {
    name: "ast",
    summary: || message!(view_about_ast),
    options: &[NOTATION],
    applies_to: |language| language != Language::Cil,
    build: |request| {
        let tree = build(request)?;
        Ok(if tree.is_written { boxed(Written(tree)) } else { boxed(tree) })
    },
};

/// The width of a picture that need not fit a column.
const POSTER: i32 = 2_000;

impl Figure for Tree {
    fn html(&self, _: &str) -> String {
        let label = message!(ast_label, count = self.size).to_string();
        let picture = svg::responsive(&draw(self, WIDE + 80), &draw(self, NARROW), 0, &label);
        let note = self.omission().map(|note| html::note(&note)).unwrap_or_default();
        let described = html::escape(&bracketed(self, 0));
        format!(
            r#"{}<p class="sem-hidden">{described}</p>{note}"#,
            html::scroller(&label, &picture)
        )
    }

    fn text(&self) -> String {
        let mut out = String::new();
        outline(self, 0, "", &mut out);
        out.extend(self.omission().map(|note| format!("\n{note}\n")));
        out
    }

    /// A tree too large for a page is an outline.
    fn latex(&self) -> String {
        let figure = picture(&draw(self, WIDE)).unwrap_or_else(|| {
            let mut out = String::from("\\par{\\small\\raggedright\\setlength{\\parskip}{0pt}\n");
            latex_outline(self, 0, 0, &mut out);
            out + "}\n"
        });
        figure + &self.omission().as_ref().map(latex::paragraph).unwrap_or_default()
    }

    fn svg(&self) -> Option<String> {
        Some(svg::standalone(&draw(self, POSTER), &message!(ast_title).to_string()))
    }
}

// A pruned tree is shallow, so the functions below may recurse.

fn outline(tree: &Tree, at: usize, indent: &str, out: &mut String) {
    let Node { label, children, .. } = &tree.nodes[at];
    out.extend([&label.to_string().replace(char::is_control, " "), "\n"]);
    for (index, &child) in children.iter().enumerate() {
        let (branch, stem) =
            if index + 1 == children.len() { ("└─ ", "   ") } else { ("├─ ", "│  ") };
        out.extend([indent, branch]);
        outline(tree, child, &format!("{indent}{stem}"), out);
    }
}

fn latex_outline(tree: &Tree, at: usize, depth: usize, out: &mut String) {
    let Node { label, children, .. } = &tree.nodes[at];
    *out += &format!("\\hspace*{{{depth}em}}{}\\par\n", latex::code(&label.to_string()));
    for &child in children {
        latex_outline(tree, child, depth + 1, out);
    }
}

/// The tree on one line, for a screen reader.
fn bracketed(tree: &Tree, at: usize) -> String {
    let Node { label, children, .. } = &tree.nodes[at];
    let children: Vec<_> = children.iter().map(|&child| bracketed(tree, child)).collect();
    if children.is_empty() {
        label.to_string()
    } else {
        format!("{label} ({})", children.join("; "))
    }
}
