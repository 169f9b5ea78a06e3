//! The `peephole` view.

use super::cil::table::{Gauge, Table};
use super::{Figure, View, boxed, html, latex, text};
use crate::locale::message;
use crate::source::Language;
use crate::view::cil;
use crate::view::peephole::{self, Peephole};

pub(crate) const VIEW: View = View {
    name: "peephole",
    summary: || message!(view_about_peephole),
    options: &[],
    applies_to: cil::applies_to,
    build: |request| Ok(boxed(peephole::build(request)?)),
};

impl Peephole {
    fn table(&self) -> Table<'_> {
        Table { runs: &self.runs, language: self.language, gauge: Gauge::Removal, fault: None }
    }
}

impl Figure for Peephole {
    fn html(&self, _id: &str) -> String {
        html::note(&self.summary) + &self.table().html()
    }

    fn text(&self) -> String {
        format!("{}\n\n{}", text::wrap(&self.summary.to_string(), 100), self.table().text())
    }

    fn latex(&self) -> String {
        format!("{}\n\n{}", latex::prose(&self.summary), self.table().latex())
    }

    fn replaces_listing(&self) -> bool {
        self.language == Language::Cil
    }
}
