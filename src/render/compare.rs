//! The `compare` view, written out.

use std::fmt::Write;

use super::html::{self, escape};
use super::{Figure, View, boxed, diff, latex, listing, text};
use crate::locale::{Message, Prose, message};
use crate::program::Execution;
use crate::run::Outcome;
use crate::source::{Span, words};
use crate::view::compare::{Column, Comparison};
use crate::view::defined::require_semantics;
use crate::view::divergence::Divergence;
use crate::view::settings::Spec;
use crate::view::{Elided, Faults, Mark, Request, elide, outcome_words, transcript};

pub(crate) const VIEW: View = View {
    name: "compare",
    summary: || message!(view_about_compare),
    options: &[Spec {
        name: "count",
        value: None,
        help: "Count how often each argument is evaluated",
    }],
    applies_to: |_| true,
    build,
};

/// How much of a result is shown.
const VALUE_CHARS: usize = 400;
const OUTPUT_LINES: usize = 60;

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    let program = request.program()?;
    request.language.definition().into_iter().try_for_each(require_semantics)?;
    let mut comparison =
        Comparison::of_runs(program, request.executions().to_vec(), &request.setup);
    if request.settings.flag("count")? {
        comparison.count_arguments(program, &request.setup);
    }
    Ok(boxed(comparison))
}

impl Figure for Comparison {
    fn html(&self, _: &str) -> String {
        let parted = !self.divergences.is_empty();
        let cards: String = self.columns.iter().map(|column| self.card(column, parted)).collect();
        let wide = self
            .columns
            .iter()
            .any(|column| column.execution.result().lines().any(|line| line.len() > 24));
        let mut out = format!(
            r#"<dl class="sem-results{}">{cards}</dl>"#,
            if wide { " sem-wide" } else { "" }
        );
        for (heading, divergence) in self.headed_divergences() {
            let why =
                format!(r#"<p class="sem-note sem-why">{}</p>"#, html::prose(&divergence.why));
            out += &html::callout("sem-focus", &heading, &(html::note(&divergence.what) + &why));
        }
        out.extend(
            self.outputs
                .iter()
                .map(|outputs| html::caption(message!(compare_outputs)) + &diff::html(outputs)),
        );
        if !self.counts.is_empty() {
            let mut rows = self.count_rows().into_iter();
            let header: String = rows
                .next()
                .iter()
                .flatten()
                .map(|c| format!(r#"<th scope="col">{}</th>"#, escape(c)))
                .collect();
            let row = |cells: Vec<String>| {
                let cells: String = cells
                    .iter()
                    .map(|cell| format!(r#"<td class="sem-mono">{}</td>"#, escape(cell)))
                    .collect();
                format!("<tr>{cells}</tr>")
            };
            let body: String = rows.map(row).collect();
            let table = format!(
                r#"<table class="sem-table sem-counts"><thead><tr>{header}</tr></thead><tbody>{body}</tbody></table>"#
            );
            out += &html::scroller(message!(compare_counts), &table);
        }
        out.extend(self.note().map(|note| html::note(&note.into())));
        out
    }

    fn text(&self) -> String {
        let header =
            self.columns.iter().map(|column| column.execution.semantics.to_string()).collect();
        let width = (100 / self.columns.len().max(1)).max(24);
        let cells = self.columns.iter().map(|column| {
            let (output, result, remarks) = self.parts(&column.execution);
            let remarks = remarks.into_iter().map(|remark| text::wrap(&remark.to_string(), width));
            // Plain text has no other way to tell a value from the last line of the output.
            let arrow = if output.is_some() && column.execution.succeeded() { "⇒ " } else { "" };
            let result = result.map(|result| text::wrap(&format!("{arrow}{result}"), width));
            output.into_iter().chain(result).chain(remarks).collect::<Vec<_>>().join("\n")
        });
        let mut parts = vec![text::table([header, cells.collect()])];
        // Sentences stay on one line, for a terminal to wrap and for `grep` to find.
        parts.extend(
            self.headed_divergences()
                .map(|(heading, d)| format!("{heading}: {}\n{}\n", d.what, d.why)),
        );
        parts.extend(self.note().map(|note| format!("{note}\n")));
        parts.extend(self.outputs.as_ref().map(diff::text));
        if !self.counts.is_empty() {
            parts.push(text::table(self.count_rows()));
        }
        parts.join("\n")
    }

    fn latex(&self) -> String {
        let mut out = String::from(
            "\\begin{tabular}{@{}l>{\\raggedright\\arraybackslash}p{0.7\\linewidth}@{}}\\toprule\n",
        );
        for Column { execution, .. } in &self.columns {
            let (output, result, remarks) = self.parts(execution);
            let lines = output
                .iter()
                .chain(&result)
                .flat_map(|text| text.lines())
                .map(|l| format!("\\mbox{{}}{}", latex::code(l)));
            let cell: Vec<_> = lines.chain(remarks.iter().map(latex::prose)).collect();
            let _ = writeln!(
                out,
                "{} & {} \\\\",
                latex::code(&execution.semantics.to_string()),
                cell.join("\\newline\n")
            );
        }
        out.push_str("\\bottomrule\\end{tabular}\n");
        for (heading, divergence) in self.headed_divergences() {
            let (what, why) = (latex::prose(&divergence.what), latex::prose(&divergence.why));
            let heading = latex::escape(&heading.to_string());
            let _ = writeln!(out, "\n\\textbf{{{heading}.}} {what} {why}");
        }
        if !self.counts.is_empty() {
            let mut rows = self.count_rows().into_iter();
            let header: Vec<_> =
                rows.next().iter().flatten().map(|title| latex::escape(title)).collect();
            let mut shares = vec![0.6 / self.columns.len() as f32; header.len()];
            shares[0] = 0.4;
            out += &latex::table(
                &shares,
                &header,
                rows.map(|row| row.iter().map(|cell| latex::code(cell)).collect()),
            );
        }
        out
    }

    fn summary(&self) -> Option<Prose> {
        let mut summary = Prose::default();
        for Column { execution, .. } in &self.columns {
            let result = words::shorten(transcript(execution).trim(), 200);
            summary = summary.sentence(Prose::plain(format!("{}: {result}.", execution.semantics)));
        }
        if let Some((_, divergence)) = self.divergences.first() {
            summary = summary.sentence(divergence.what.clone());
        }
        Some(summary)
    }

    fn marks(&self) -> Vec<Mark> {
        Comparison::marks(self)
    }
}

impl Comparison {
    fn headed_divergences(&self) -> impl Iterator<Item = (Message, &Divergence)> {
        self.divergences.iter().map(|(semantics, divergence)| match self.divergences.len() {
            1 => (message!(compare_divergence), divergence),
            _ => (message!(compare_divergence_of, semantics = *semantics), divergence),
        })
    }

    /// What may explain a surprising result under every semantics.
    fn note(&self) -> Option<Message> {
        let note = crate::expr::floor_division(&self.source, self.language)?;
        Some(message!(parse_note, note))
    }

    /// What a run wrote, what it gave, and anything more to say of it.
    fn parts(&self, execution: &Execution) -> (Option<String>, Option<String>, Vec<Prose>) {
        let outcome = &execution.run.outcome;
        let output =
            execution.output.as_deref().filter(|output| !output.is_empty()).map(|output| {
                let lines =
                    elide(output.lines(), OUTPUT_LINES).into_iter().map(|line| match line {
                        Elided::Item(line) => words::shorten(line, VALUE_CHARS),
                        Elided::Gap(count) => message!(gap_lines, count).to_string(),
                    });
                lines.collect::<Vec<_>>().join("\n")
            });
        let mut remarks: Vec<Prose> = Vec::new();
        if let Some(failure) = outcome.failure() {
            let place = self.source.position(failure.span);
            remarks.push(message!(compare_failure, place, cause = &failure.message).into());
        } else if let Some(cause) = outcome.message() {
            remarks.push(cause.into());
        }
        if *outcome == Outcome::Finished && output.is_none() {
            remarks.push(message!(compare_no_output).into());
        }
        if execution.run.wrapped {
            remarks.push(message!(compare_wrapped).into());
        }
        let result = (*outcome != Outcome::Finished)
            .then(|| words::shorten(&outcome_words(outcome).to_string(), VALUE_CHARS));
        (output, result, remarks)
    }

    fn card(&self, column: &Column, parted: bool) -> String {
        let execution = &column.execution;
        let class = match column.side {
            Some(_) if parted => html::role_class(column.role()),
            Some(_) => "sem-agreed",
            None => "sem-absent",
        };
        let (name, summary) =
            (execution.semantics.to_string(), execution.semantics.summary().to_string());
        let mut out = format!(
            r#"<div class="sem-result {class}"><dt title="{}">{}</dt><dd>"#,
            escape(&summary),
            escape(&name)
        );
        let (output, result, remarks) = self.parts(execution);
        out.extend(output.map(|output| {
            format!(r#"<div class="sem-mono sem-output">{}</div>"#, escape(&output))
        }));
        if let Some(result) = result {
            let (class, result) = if !execution.succeeded() {
                ("sem-ending", escape(&result))
            } else if execution.function.is_some()
                || (execution.term.is_some() && result.contains(' '))
            {
                ("sem-mono", listing::inline(&result, self.language, &[]))
            } else {
                ("sem-mono sem-value", escape(&result))
            };
            let _ = write!(out, r#"<div class="{class}">{result}</div>"#);
        }
        out.extend(remarks.iter().map(html::note));
        out + "</dd></div>"
    }

    /// The table of counts, header first.
    fn count_rows(&self) -> Vec<Vec<String>> {
        let names = self.columns.iter().map(|column| column.execution.semantics.to_string());
        let quote = |span: Span| {
            let (code, place) = (self.source.excerpt(span, 28), self.source.position(span));
            message!(compare_argument, code, place).to_string()
        };
        let rows = self.counts.iter().map(|row| match row {
            Elided::Item((span, counts)) => {
                [quote(*span)].into_iter().chain(counts.clone()).collect()
            }
            Elided::Gap(count) => vec![message!(gap_arguments, count = *count).to_string()],
        });
        [[message!(compare_times_evaluated).to_string()].into_iter().chain(names).collect()]
            .into_iter()
            .chain(rows)
            .collect()
    }
}
