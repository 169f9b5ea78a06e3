//! The `equations` view, written out.

use std::fmt::Write;

use super::{Figure, View, boxed, html, latex, text};
use crate::locale::{Prose, Role, message};
use crate::view::Mark;
use crate::view::equations::{EquationsView, Line, Row, Table, applies_to};

pub(crate) const VIEW: View = View {
    name: "equations",
    summary: || message!(view_about_equations),
    options: &[],
    applies_to,
    build: |request| Ok(boxed(EquationsView::new(request)?)),
};

/// The columns of a paragraph, and of a cell, in a terminal.
const PAGE_COLUMNS: usize = 96;
const CELL_COLUMNS: usize = 44;

impl Figure for EquationsView {
    fn html(&self, _: &str) -> String {
        let notes = |lines: &[Prose]| lines.iter().map(html::note).collect::<String>();
        let tables: String = self.tables.iter().map(table_html).collect();
        let tone = if self.fault.is_some() { "sem-fault" } else { "sem-good" };
        format!(
            r#"<div class="sem-inference">{}{tables}<div class="sem-callout {tone}">{}</div></div>"#,
            notes(&self.opening),
            notes(&self.verdict)
        )
    }

    fn text(&self) -> String {
        let paragraph = |prose: &Prose| text::wrap(&prose.to_string(), PAGE_COLUMNS) + "\n";
        let mut parts: Vec<_> = self.opening.iter().map(paragraph).collect();
        parts.extend(self.tables.iter().map(table_text));
        parts.push(self.verdict.iter().map(paragraph).collect());
        parts.join("\n")
    }

    fn latex(&self) -> String {
        let mut out: String = self.opening.iter().map(latex::paragraph).collect();
        out.extend(self.tables.iter().map(table_latex));
        out.extend(self.verdict.iter().map(latex::paragraph));
        out
    }

    fn summary(&self) -> Option<Prose> {
        self.verdict.first().cloned()
    }

    fn marks(&self) -> Vec<Mark> {
        Vec::from_iter(self.fault.map(|span| Mark::new(span, Role::Fault)))
    }
}

/// What stands in the first column.
fn label(row: &Row) -> String {
    let number = row.number.map(|number| number.to_string());
    let cross = row.fails.then(|| "✗".to_owned());
    number.into_iter().chain(cross).collect::<Vec<_>>().join(" ")
}

fn table_html(table: &Table) -> String {
    let [formulas, remarks] = table.headings.each_ref().map(html::plain);
    let mut out = format!(
        r#"<div>{}<table class="sem-table sem-equations"><thead><tr><td></td><th scope="col">{formulas}</th><th scope="col">{remarks}</th></tr></thead><tbody>"#,
        html::caption(&table.title)
    );
    for line in &table.lines {
        let row = match line {
            Line::Row(row) => row,
            Line::Gap(gap) => {
                let _ = write!(out, r#"<tr><td colspan="3">{}</td></tr>"#, html::gap(gap));
                continue;
            }
        };
        let part = if row.is_part { " sem-equation-part" } else { "" };
        let fault = if row.fails { " sem-fault" } else { "" };
        let [left, sign, right] = row.formula.each_ref().map(|piece| html::escape(piece));
        let _ = write!(
            out,
            r#"<tr class="sem-equation{part}{fault}"{}><td>{}</td><td><div class="sem-mono"><span>{left}</span> <span>{sign} {right}</span></div></td><td>{}</td></tr>"#,
            row.span.map(html::points_at).unwrap_or_default(),
            label(row),
            html::prose(&row.remark)
        );
    }
    out + "</tbody></table></div>"
}

fn table_text(table: &Table) -> String {
    let [formulas, remarks] = table.headings.each_ref().map(ToString::to_string);
    let mut rows = vec![vec![String::new(), formulas, remarks]];
    for line in &table.lines {
        rows.push(match line {
            Line::Gap(gap) => vec![String::new(), gap.to_string(), String::new()],
            Line::Row(row) => {
                let indent = if row.is_part { "  " } else { "" };
                let formula = text::wrap(&row.formula.join(" "), CELL_COLUMNS);
                let remark = text::wrap(&row.remark.to_string(), CELL_COLUMNS);
                vec![label(row), textwrap::indent(&formula, indent), remark]
            }
        });
    }
    format!("{}\n{}", table.title, text::table(rows))
}

fn table_latex(table: &Table) -> String {
    let [formulas, remarks] = table.headings.each_ref().map(|it| latex::escape(&it.to_string()));
    let rows = table.lines.iter().map(|line| match line {
        Line::Gap(gap) => {
            let gap = format!("\\emph{{{}}}", latex::escape(&gap.to_string()));
            vec![String::new(), gap, String::new()]
        }
        Line::Row(row) => {
            let indent = if row.is_part { r"\quad" } else { "" };
            let formula = format!("{indent}{}", latex::code(&row.formula.join(" ")));
            vec![latex::escape(&label(row)), formula, latex::prose(&row.remark)]
        }
    });
    let body = latex::table(&[0.08, 0.46, 0.46], &[String::new(), formulas, remarks], rows);
    latex::titled(table.title.clone(), &body)
}
