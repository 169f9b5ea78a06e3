//! The `desugar` view.

use super::{Figure, View, boxed, html, latex, listing, text};
use crate::locale::message;
use crate::source::Language;
use crate::view::Mark;
use crate::view::desugar::{self, Desugaring};

pub(crate) const VIEW: View = View {
    name: "desugar",
    summary: || message!(view_about_desugar),
    options: &[],
    applies_to: |language| language == Language::Blaise,
    build: |request| Ok(boxed(desugar::build(request)?)),
};

impl Figure for Desugaring {
    fn html(&self, _id: &str) -> String {
        let mut out = html::caption(message!(desugar_title)) + &html::note(&self.explanation);
        if !self.added.is_empty() {
            out += &listing::html(&self.plain, Language::Blaise, &self.added);
        }
        out
    }

    /// The program is given whole and unnumbered, so that it can be pasted and run.
    fn text(&self) -> String {
        let explanation = text::wrap(&self.explanation.to_string(), 96).replace('\n', "\n// ");
        format!("// {explanation}\n{}\n", self.plain.text().trim_end())
    }

    fn latex(&self) -> String {
        format!("{}\n{}", latex::prose(&self.explanation), latex::verbatim(self.plain.text()))
    }

    fn marks(&self) -> Vec<Mark> {
        self.replaced.clone()
    }
}
