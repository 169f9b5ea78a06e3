//! The files that papers and keys go in.

use super::content::Side;
use super::{html, latex};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::exam) enum Format {
    Html,
    Latex,
}

/// A file of papers or of keys, in one format.
pub(in crate::exam) struct Document {
    /// From the exam's folder.
    pub(in crate::exam) name: String,
    /// What stands before the first paper, and after the last.
    pub(in crate::exam) ends: [String; 2],
    pub(in crate::exam) side: Side,
    pub(super) format: Format,
}

impl Document {
    /// The HTML and the LaTeX file with this stem. In a `two_sided` one, each paper starts a sheet.
    pub(in crate::exam) fn both(title: &str, side: Side, stem: &str, two_sided: bool) -> [Self; 2] {
        [(Format::Html, "html"), (Format::Latex, "tex")].map(|(format, extension)| {
            let name = format!("{}/{stem}.{extension}", side.folder());
            let ends = match format {
                Format::Html => html::ends(title, side, &signature(&name), two_sided),
                Format::Latex => latex::ends(&signature(&name), two_sided),
            };
            Document { name, ends, side, format }
        })
    }
}

/// Stands in a comment at the top of a file. A copy under another name no longer matches it.
pub(in crate::exam) fn signature(name: &str) -> String {
    format!("mdbook-semantics wrote {name} ")
}
