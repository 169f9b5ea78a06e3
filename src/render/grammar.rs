//! The `grammar` view, written out.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::rules::{formula_html, formula_latex};
use super::{Figure, View, boxed, html, latex, text};
use crate::derivation::Formula;
use crate::locale::{Inline, Prose, message};
use crate::source::Diagnostic;
use crate::view::defined::grammar::{GrammarView, Row};

pub(crate) const VIEW: View = View {
    name: "grammar",
    summary: || message!(defined_grammar_summary),
    options: &[],
    applies_to: |language| language.definition().is_some(),
    build: |request| {
        let refusal = || {
            Diagnostic::option(
                "show",
                message!(block_view_not_in_language, language = request.language, name = "grammar"),
            )
        };
        Ok(boxed(GrammarView::new(request, request.language.definition().ok_or_else(refusal)?)?))
    },
};

/// A note, with its code set as the formulas are.
fn note(row: &Row, words: fn(&Prose) -> String, formula: impl Fn(&Formula) -> String) -> String {
    let each = row.note.inlines().into_iter().map(|inline| {
        if let Inline::Code(code) = &inline {
            formula(&Formula::notation(code))
        } else {
            words(&inline.into())
        }
    });
    each.collect()
}

impl Figure for GrammarView {
    fn html(&self, _: &str) -> String {
        let formula = |formula: &Formula| formula_html(formula, self.language);
        let mut rows = String::new();
        for row in &self.rows {
            let _ = write!(
                rows,
                r#"<div class="sem-production{}" role="listitem"><span class="sem-formula">{}</span> <span class="sem-formula">{}</span> <span><span class="sem-formula">{}</span> <span class="sem-remark">{}</span></span></div>"#,
                if row.head.is_some() { " sem-opens" } else { "" },
                row.head.as_ref().map(formula).unwrap_or_default(),
                row.sign,
                formula(&row.alternatives),
                note(row, html::prose, formula),
            );
        }
        format!(
            r#"{}<div class="sem-grammar" role="list">{rows}</div>"#,
            html::caption(&self.title)
        )
    }

    fn text(&self) -> String {
        let head = |row: &Row| row.head.as_ref().map(Formula::to_string).unwrap_or_default();
        let heads = self.rows.iter().map(|row| head(row).width()).max().unwrap_or(0);
        let noted = self.rows.iter().filter(|row| !row.note.is_empty());
        let bodies = noted.map(|row| row.alternatives.to_string().width()).max().unwrap_or(0);
        let mut out = format!("{}\n\n", self.title);
        for row in &self.rows {
            let (head, body) = (head(row), row.alternatives.to_string());
            let (indent, gap) =
                (" ".repeat(heads - head.width()), " ".repeat(bodies.saturating_sub(body.width())));
            let line = format!(
                "{indent}{head} {:>3} {body}{gap}   {}",
                row.sign,
                text::unmarked(&row.note)
            );
            let _ = writeln!(out, "{}", line.trim_end());
        }
        out
    }

    fn latex(&self) -> String {
        let title = latex::prose(&Prose::from(&self.title));
        let columns = r"r@{\ }r@{\ }>{\raggedright\arraybackslash}p{0.5\linewidth}>{\raggedright\arraybackslash\footnotesize}p{0.26\linewidth}";
        let mut out = format!(
            "\\par\\textbf{{{title}}}\\nopagebreak\n{{\\small\\begin{{longtable}}[l]{{{columns}}}\n"
        );
        for row in &self.rows {
            let head = row.head.as_ref().map(formula_latex).unwrap_or_default();
            let (sign, body) = (latex::code(row.sign), formula_latex(&row.alternatives));
            let _ = writeln!(
                out,
                "{{}}{head} & {sign} & {body} & {} \\\\",
                note(row, latex::prose, formula_latex)
            );
        }
        out + "\\end{longtable}}\n"
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}
