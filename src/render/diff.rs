//! The `diff` view, written out.

use std::fmt::Write;

use super::html;
use super::trace::{MOST_INDENT, depth_note};
use super::{Figure, View, boxed, latex, listing, measure, text};
use crate::locale::{Message, Role, message};
use crate::program::Program;
use crate::run::{Scope, Semantics};
use crate::source::{Diagnostic, Language};

use crate::view::diff::{Cell, Diff, Row};
use crate::view::trace::Trace;
use crate::view::{Elided, Faults, Mark, Request, transcript};

pub(crate) const VIEW: View = View {
    name: "diff",
    summary: || message!(view_about_diff),
    options: &[],
    applies_to: |language| language != Language::Cil,
    build,
};

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    let program = request.program()?;
    let asked =
        if program.defined().is_some() { Some(request.semantics()) } else { request.with.clone() };
    let pair = match asked.as_deref() {
        None => [Scope::Static, Scope::Dynamic].map(Semantics::new),
        // Of a longer list, as `compare` may have beside it, take two that differ.
        Some(&[first, second, ref rest @ ..]) => {
            let reference = program.execute(first, &request.setup);
            let differs = |&other: &Semantics| {
                let other = program.execute(other, &request.setup);
                other.applies() && !other.agrees_with(&reference)
            };
            [
                first,
                [second].into_iter().chain(rest.iter().copied()).find(differs).unwrap_or(second),
            ]
        }
        Some(_) => {
            let fault = Diagnostic::option("with", message!(diff_needs_two));
            return Err(fault
                .hint(message!(option_write_hint, name = "with", example = "static,dynamic"))
                .into());
        }
    };
    let mut diff = align(program, pair, request);
    diff.roles = pair.map(|semantics| request.role_of(semantics));
    Ok(boxed(diff))
}

/// The traces of expressions; the outputs of anything else.
fn align(program: &Program, pair: [Semantics; 2], request: &Request) -> Diff {
    if let Some(program) = program.defined() {
        return Diff::of_rules(program, pair, request.setup.steps);
    }
    let untraced = |s: &Semantics| s.scope.is_compiled() || s.applies_to(request.language).is_err();
    if request.language.is_expression() && !pair.iter().any(untraced) {
        let [ours, theirs] = pair.map(|semantics| Trace::new(program, semantics, &request.setup));
        return Diff::of_traces([&ours, &theirs]);
    }
    let [ours, theirs] = pair.map(|semantics| {
        let execution = program.execute(semantics, &request.setup);
        transcript(&execution)
            + &execution.run.outcome.message().map_or(String::new(), |why| format!(": {why}"))
    });
    Diff::of_texts(pair.map(Message::verbatim), [&ours, &theirs])
}

impl Figure for Diff {
    fn html(&self, _: &str) -> String {
        html(self)
    }

    fn text(&self) -> String {
        text(self)
    }

    fn latex(&self) -> String {
        let title = |side: usize| {
            latex::coloured(self.roles[side], &latex::escape(&self.titles[side].to_string()))
        };
        let cell = |row: &Row, side: usize| {
            let Some(cell) = &row.sides[side] else { return String::new() };
            let marks: Vec<_> =
                cell.changes.iter().map(|&span| Mark::new(span, self.roles[side])).collect();
            let (indent, note) =
                (4 * MOST_INDENT.min(cell.depth), latex::escape(&depth_note(cell.depth)));
            let content = listing::latex_inline(&cell.text, &marks);
            format!(
                r"\footnotesize\hangindent{}pt\hspace*{{{indent}pt}}{note}{content}",
                indent + 12
            )
        };
        let rows = self.rows.iter().map(|row| match row {
            Elided::Gap(count) => {
                vec![String::new(), latex::prose(&message!(gap_lines, count = *count).into())]
            }
            Elided::Item(row) => {
                vec![if row.changed { r"$\ne$" } else { "" }.into(), cell(row, 0), cell(row, 1)]
            }
        });
        let table = latex::table(&[0.04, 0.48, 0.48], &[String::new(), title(0), title(1)], rows);
        if self.differs { table } else { table + &latex::paragraph(&message!(diff_same).into()) }
    }
}

/// A table of the two sides.
pub(crate) fn html(diff: &Diff) -> String {
    let title = |side: usize| {
        format!(
            r#"<th scope="col" class="{}">{}</th>"#,
            html::role_class(diff.roles[side]),
            html::plain(&diff.titles[side])
        )
    };
    let mut out = format!(
        r#"<table class="sem-table sem-diff"><thead><tr>{}{}</tr></thead><tbody>"#,
        title(0),
        title(1)
    );
    for row in &diff.rows {
        let _ = match row {
            Elided::Gap(count) => write!(
                out,
                r#"<tr><td colspan="2" class="sem-gap">{}</td></tr>"#,
                html::plain(message!(gap_lines, count = *count))
            ),
            Elided::Item(row) => {
                let class = if row.changed { "sem-changed" } else { "sem-same" };
                write!(
                    out,
                    r#"<tr class="{class}">{}{}</tr>"#,
                    cell_html(row, 0, diff.roles[0]),
                    cell_html(row, 1, diff.roles[1])
                )
            }
        };
    }
    out.push_str("</tbody></table>");
    if !diff.differs {
        out += &html::note(&message!(diff_same).into());
    }
    out
}

fn cell_html(row: &Row, side: usize, role: Role) -> String {
    let Some(cell) = &row.sides[side] else { return "<td></td>".into() };
    let marks: Vec<_> = cell.changes.iter().map(|&span| Mark::new(span, role)).collect();
    let (class, indent, note) = (
        html::role_class(role),
        measure::indent(MOST_INDENT.min(cell.depth)),
        depth_note(cell.depth),
    );
    let content = listing::plain(&cell.text, &marks);
    format!(
        r#"<td class="{class}"><div class="sem-mono sem-nested {indent}">{note}{content}</div></td>"#
    )
}

/// Changed words stand between `«` and `»`.
pub(crate) fn text(diff: &Diff) -> String {
    let cell = |cell: &Option<Cell>| {
        let Some(Cell { depth, text, changes }) = cell else { return String::new() };
        let mut marked = text.clone();
        for span in changes.iter().rev() {
            marked.insert(span.end as usize, '»');
            marked.insert(span.start as usize, '«');
        }
        let indent = " ".repeat(MOST_INDENT.min(*depth));
        let wrapped = if marked.len() > 60 { text::wrap(&marked, 52) } else { marked };
        format!(
            "{indent}{}{}",
            depth_note(*depth),
            wrapped.replace('\n', &format!("\n{indent}    "))
        )
    };
    let rows = diff.rows.iter().map(|row| match row {
        Elided::Gap(count) => {
            vec![String::new(), message!(gap_lines, count = *count).to_string(), String::new()]
        }
        Elided::Item(Row { sides, changed }) => {
            vec![if *changed { "≠" } else { "" }.into(), cell(&sides[0]), cell(&sides[1])]
        }
    });
    let header =
        [String::new()].into_iter().chain(diff.titles.iter().map(Message::to_string)).collect();
    let table = text::table([header].into_iter().chain(rows));
    if diff.differs { table } else { format!("{table}{}", message!(diff_same)) }
}
