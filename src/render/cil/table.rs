//! The table of a listing: source, instruction, and one more column. Two views share it.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use crate::locale::message;
use crate::render::html::{self, escape};
use crate::render::{latex, listing, measure};
use crate::source::{Language, Span};
use crate::view::Elided;
use crate::view::cil::{Kind, Part, Row, Run};

/// The height of the stack up to which each value is drawn.
const DRAWN_VALUES: u32 = 6;

/// The width to which an instruction is padded before its note, in the text and LaTeX forms.
const NOTE_COLUMN: usize = 14;

pub(crate) struct Table<'a> {
    pub(crate) runs: &'a [Elided<Run>],
    pub(crate) language: Language,
    pub(crate) gauge: Gauge,
    /// The place of the instruction that failed.
    pub(crate) fault: Option<Span>,
}

/// What the narrow column shows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Gauge {
    Height,
    Removal,
}

impl Table<'_> {
    fn titles(&self) -> [String; 3] {
        let origin = if self.language == Language::Cil {
            message!(listing_column_line)
        } else {
            message!(listing_column_source)
        };
        let gauge = match self.gauge {
            Gauge::Height => message!(listing_column_height),
            Gauge::Removal => message!(listing_column_change),
        };
        [origin, message!(listing_column_instruction), gauge].map(|title| title.to_string())
    }

    pub(crate) fn html(&self) -> String {
        let titles = self
            .titles()
            .map(|title| format!(r#"<th scope="col" class="sem-label">{}</th>"#, escape(&title)));
        let by_hand = if self.language == Language::Cil { " sem-cil-by-hand" } else { "" };
        let mut out = format!(
            r#"<table class="sem-table sem-cil{by_hand}"><thead><tr>{}</tr></thead>"#,
            titles.concat()
        );
        for run in self.runs {
            match run {
                Elided::Item(run) => self.write_run(&mut out, run),
                Elided::Gap(count) => {
                    let gap = html::plain(message!(gap_lines, count = *count));
                    let _ = write!(
                        out,
                        r#"<tbody><tr><td colspan="3" class="sem-gap">{gap}</td></tr></tbody>"#
                    );
                }
            }
        }
        html::scroller(message!(listing_label), &(out + "</table>"))
    }

    fn write_run(&self, out: &mut String, run: &Run) {
        let points =
            run.span.filter(|span| !span.is_empty()).map(html::points_at).unwrap_or_default();
        if run.part != Part::Code {
            let part = if run.part == Part::Heading { "heading" } else { "statement" };
            let line = |row: &Row| {
                format!(r#"<div class="{}">{}</div>"#, measure::indent(row.indent), code(row))
            };
            let rows: String = run.rows.iter().map(line).collect();
            let _ = write!(
                out,
                r#"<tbody class="sem-cil-{part}"{points}><tr><td colspan="3">{rows}</td></tr></tbody>"#
            );
            return;
        }
        let _ = write!(out, "<tbody{points}>");
        for (at, row) in run.rows.iter().enumerate() {
            let has_failed =
                row.kind == Kind::Instruction && row.span.is_some() && row.span == self.fault;
            let class = if row.is_removed {
                r#" class="sem-cil-removed""#
            } else if has_failed {
                r#" class="sem-cil-failed""#
            } else {
                ""
            };
            let _ = write!(out, r#"<tr data-row="{}"{class}>"#, row.id);
            if at == 0 {
                let origin = if self.language == Language::Cil {
                    escape(&run.origin)
                } else {
                    // A narrow column breaks after these, and so not inside a name.
                    let source = listing::inline(&run.origin, self.language, &[]);
                    source.replace('(', "(<wbr>").replace('[', "[<wbr>").replace('.', ".<wbr>")
                };
                let _ = write!(
                    out,
                    r#"<td class="sem-cil-origin" rowspan="{}">{origin}</td>"#,
                    run.rows.len()
                );
            }
            let blocks = match (self.gauge, row.height) {
                (Gauge::Height, Some(height @ 1..)) => {
                    format!(" {}", measure::width(height.min(DRAWN_VALUES) as usize))
                }
                (Gauge::Height | Gauge::Removal, _) => String::new(),
            };
            let (indent, code, gauge) =
                (measure::indent(row.indent), code(row), escape(&self.gauge(row)));
            let _ = write!(
                out,
                r#"<td class="{indent}">{code}</td><td class="sem-cil-gauge{blocks}">{gauge}</td></tr>"#
            );
        }
        out.push_str("</tbody>");
    }

    fn gauge(&self, row: &Row) -> String {
        match self.gauge {
            Gauge::Height => row.height.map(|height| height.to_string()).unwrap_or_default(),
            Gauge::Removal if row.is_removed => message!(listing_removed).to_string(),
            Gauge::Removal => String::new(),
        }
    }

    /// The narrow column comes before the instruction, whose length varies. A removal is a `-`.
    pub(crate) fn text(&self) -> String {
        let [origin, instruction, _] = self.titles();
        let gauge = match self.gauge {
            Gauge::Height => message!(listing_stack).to_string(),
            Gauge::Removal => " ".into(),
        };
        let origins = self.runs.iter().filter_map(Elided::item).map(|run| run.origin.width());
        let width = origins.max().unwrap_or(0).max(origin.width());
        let line = |origin: &str, middle: &str, code: &str| {
            let (padding, middle_width) = (width - origin.width(), gauge.width());
            let line = format!("{origin}{:padding$} │ {middle:>middle_width$} │ {code}", "");
            line.trim_end().replace(char::is_control, "\u{fffd}") + "\n"
        };
        let rule =
            format!("{}─┼─{}─┼─{}\n", "─".repeat(width), "─".repeat(gauge.width()), "─".repeat(40));
        let mut out = line(&origin, &gauge, &instruction) + &rule;
        for (number, run) in self.runs.iter().enumerate() {
            let run = match run {
                Elided::Item(run) => run,
                Elided::Gap(count) => {
                    out += &line("", "", &message!(gap_lines, count = *count).to_string());
                    continue;
                }
            };
            if run.part == Part::Heading && number > 0 {
                out += &rule;
            }
            for (at, row) in run.rows.iter().enumerate() {
                let origin = if at == 0 { &run.origin } else { "" };
                let middle = if row.is_removed { "-".into() } else { self.gauge(row) };
                let indent = row.indent
                    + usize::from(run.part != Part::Heading && self.language != Language::Cil);
                out +=
                    &line(origin, &middle, &format!("{}{}", "  ".repeat(indent), with_note(row)));
            }
        }
        out
    }

    pub(crate) fn latex(&self) -> String {
        let (origin, instruction) =
            if self.language == Language::Cil { (0.06, 0.76) } else { (0.27, 0.55) };
        let column = |width: f32| {
            format!(r">{{\ttfamily\raggedright\arraybackslash}}p{{{width}\linewidth}}")
        };
        let titles =
            self.titles().map(|title| format!(r"\textrm{{\textbf{{{}}}}}", latex::escape(&title)));
        let mut out = format!(
            "{{\\footnotesize\\frenchspacing\n\\begin{{longtable}}{{@{{}}{}{}>{{\\raggedleft\\arraybackslash}}p{{0.12\\linewidth}}@{{}}}}\n\\toprule\n{} \\\\\n\\midrule\n\\endhead\n",
            column(origin),
            column(instruction),
            titles.join(" & ")
        );
        for (number, run) in self.runs.iter().enumerate() {
            let run = match run {
                Elided::Item(run) => run,
                Elided::Gap(count) => {
                    let _ = writeln!(
                        out,
                        r"& {} & \\",
                        latex::escape(&message!(gap_lines, count = *count).to_string())
                    );
                    continue;
                }
            };
            if run.part == Part::Heading && number > 0 {
                out.push_str("\\midrule\n");
            }
            for (at, row) in run.rows.iter().enumerate() {
                let text = latex::escape(&with_note(row))
                    .replace("  ", r"\ \ ")
                    .replace("::", r"::\allowbreak{}");
                let code =
                    format!(r"\hangindent{}em\hspace*{{{}em}}{text}", row.indent + 2, row.indent);
                let origin = latex::escape(if at == 0 { &run.origin } else { "" });
                let gauge = latex::escape(&self.gauge(row));
                let _ = if run.part != Part::Code {
                    writeln!(out, r"\multicolumn{{3}}{{@{{}}{}}}{{{code}}} \\", column(0.82))
                } else if row.is_removed {
                    writeln!(
                        out,
                        r"{origin} & \leavevmode\color{{gray}}\itshape{code} & {gauge} \\"
                    )
                } else {
                    writeln!(out, r"{origin} & {code} & {gauge} \\")
                };
            }
        }
        out + "\\bottomrule\n\\end{longtable}}\n"
    }
}

fn with_note(row: &Row) -> String {
    match &row.note {
        Some(note) => format!("{:NOTE_COLUMN$} // {note}", row.text),
        None => row.text.clone(),
    }
}

/// A row's text, with its first word picked out.
fn code(row: &Row) -> String {
    let (first, rest) = row.text.split_at(row.text.find(' ').unwrap_or(row.text.len()));
    let operand = match rest.trim_start().chars().next() {
        Some('"') => format!(r#"<span class="sem-s">{}</span>"#, escape(rest)),
        Some('-' | '0'..='9') => format!(r#"<span class="sem-n">{}</span>"#, escape(rest)),
        _ => escape(rest).replace("::", "::<wbr>").replace("]System", "]<wbr>System"),
    };
    let mut text = match row.kind {
        Kind::Instruction => format!("<b>{}</b>{operand}", escape(first)),
        Kind::Directive => format!(r#"<span class="sem-k">{}</span>{operand}"#, escape(first)),
        Kind::Label => format!(r#"<span class="sem-t">{}</span>"#, escape(&row.text)),
        Kind::Comment => format!(r#"<span class="sem-c">{}</span>"#, escape(&row.text)),
    };
    if row.is_removed {
        text = format!("<del>{text}</del>");
    }
    let note =
        row.note.as_ref().map(|note| format!(r#" <span class="sem-c">// {}</span>"#, escape(note)));
    text + &note.unwrap_or_default()
}
