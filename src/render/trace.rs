//! The `trace` view, written out.

use std::fmt::Write;

use super::drawing::prose::LINE_HEIGHT;
use super::drawing::{Drawing, Face, Group, Shape, Stroke, Tone, WIDE, svg, text_width};
use super::html::{self, escape};
use super::{Figure, View, boxed, latex, listing, measure, steps};
use crate::locale::{Message, Prose, message};
use crate::run::{Scope, Semantics};
use crate::source::Language;
use crate::view::trace::{Entry, Line, Trace};
use crate::view::{Elided, Faults, Request, elide, outcome_words};

pub(crate) const VIEW: View = View {
    name: "trace",
    summary: || message!(view_about_trace),
    options: &[],
    applies_to: |language| language != Language::Cil,
    build,
};

const MOST_LINES: usize = 120;

/// Deeper lines stand at this indent, with their depth as a number.
pub(super) const MOST_INDENT: usize = 14;

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    if let Some(program) = request.defined()? {
        return steps::by_rules(request, program, false);
    }
    let program = request.program()?;
    let list = request.with.clone().unwrap_or(vec![Semantics::new(Scope::Static)]);
    let each = list.into_iter().map(|semantics| {
        let trace = Trace::new(program, semantics, &request.setup);
        let (title, ending) =
            (message!(trace_title, semantics = semantics.phrase()), ending(&trace));
        Excerpt { language: trace.language, title, ending, lines: elide(trace.lines, MOST_LINES) }
    });
    Ok(boxed(each.collect::<Vec<_>>()))
}

/// A trace, cut to size.
struct Excerpt {
    language: Language,
    title: Message,
    lines: Vec<Elided<Line>>,
    ending: Option<Prose>,
}

fn ending(trace: &Trace) -> Option<Prose> {
    let outcome = outcome_words(&trace.execution.run.outcome);
    if trace.cut {
        Some(message!(trace_cut, outcome).into())
    } else if let Some(cause) = trace.execution.run.outcome.message() {
        Some(message!(trace_ending, outcome, cause).into())
    } else {
        trace.execution.semantics.scope.is_compiled().then(|| message!(trace_compiled).into())
    }
}

/// The depth in words, for a line too deep to show it by its indent.
pub(super) fn depth_note(depth: usize) -> String {
    if depth > MOST_INDENT { format!("[{depth}] ") } else { String::new() }
}

impl Figure for Vec<Excerpt> {
    fn html(&self, _: &str) -> String {
        let mut out = String::new();
        for trace in self {
            let lines: String =
                trace.lines.iter().map(|line| line_html(line, trace.language)).collect();
            let _ = write!(
                out,
                r#"<div>{}<div class="sem-trace sem-mono">{lines}</div>"#,
                html::caption(&trace.title)
            );
            out.extend(trace.ending.as_ref().map(html::note));
            out.push_str("</div>");
        }
        out
    }

    fn text(&self) -> String {
        let each = self.iter().map(|trace| {
            let lines = trace.lines.iter().map(|line| match line {
                Elided::Gap(count) => message!(gap_lines, count = *count).to_string() + "\n",
                Elided::Item(Line { depth, entry, .. }) => {
                    let result =
                        entry.result().map_or(String::new(), |result| format!(" = {result}"));
                    format!(
                        "{}{}{}{result}\n",
                        "│ ".repeat(MOST_INDENT.min(*depth)),
                        depth_note(*depth),
                        entry.head()
                    )
                }
            });
            let ending = trace.ending.iter().map(|ending| format!("{ending}\n"));
            format!("{}\n{}", trace.title, lines.chain(ending).collect::<String>())
        });
        each.collect::<Vec<_>>().join("\n")
    }

    fn latex(&self) -> String {
        let mut out = String::new();
        for trace in self {
            let _ = writeln!(
                out,
                "\\par\\textbf{{{}}}\\par{{\\small\\raggedright\\setlength{{\\parskip}}{{1pt}}",
                latex::escape(&trace.title.to_string())
            );
            for line in &trace.lines {
                let _ = match line {
                    Elided::Gap(count) => writeln!(
                        out,
                        "\\emph{{{}}}\\par",
                        latex::escape(&message!(gap_lines, count = *count).to_string())
                    ),
                    Elided::Item(Line { depth, entry, .. }) => {
                        let (indent, head) = (
                            MOST_INDENT.min(*depth),
                            latex::code(&(depth_note(*depth) + &entry.head())),
                        );
                        let result = entry.result().map_or(String::new(), |result| {
                            format!(" $=$ {}", latex::code(&result.to_string()))
                        });
                        writeln!(
                            out,
                            "\\hangindent={}em\\hspace*{{{indent}em}}{head}{result}\\par",
                            indent + 2
                        )
                    }
                };
            }
            out.push_str("}\n");
            out.extend(trace.ending.iter().map(|ending| latex::prose(ending) + "\\par\n"));
        }
        out
    }

    fn svg(&self) -> Option<String> {
        let mut page = Drawing::default();
        for trace in self {
            if page.height > 0 {
                page.height += LINE_HEIGHT;
            }
            page.add_paragraph(WIDE, &Prose::from(&trace.title), Face::Strong);
            for line in &trace.lines {
                draw_line(&mut page, line);
            }
            if let Some(ending) = &trace.ending {
                page.add_paragraph(WIDE, ending, Face::Plain);
            }
        }
        Some(svg::standalone(&page, &self.first()?.title.to_string()))
    }
}

/// Adds a line, with a guide for each call that it is inside.
fn draw_line(page: &mut Drawing, line: &Elided<Line>) {
    const LEVEL: i32 = 16;
    let Line { depth, entry, .. } = match line {
        Elided::Item(line) => line,
        Elided::Gap(count) => {
            return page.add_paragraph(
                WIDE,
                &message!(gap_lines, count = *count).into(),
                Face::Muted,
            );
        }
    };
    let (top, levels) = (page.height, MOST_INDENT.min(*depth) as i32);
    let guides = (0..levels).map(|level| {
        let x = level * LEVEL + 4;
        Shape::Wire(vec![(x, top), (x, top + LINE_HEIGHT)], Stroke::Thin)
    });
    page.groups.push(Group::new(Tone::Grey, guides.collect()));
    let face = match entry {
        Entry::Eval { .. } => Face::Plain,
        Entry::NewFrame { .. } | Entry::MoreNames { .. } | Entry::Store { .. } => Face::Muted,
    };
    let head = depth_note(*depth) + &entry.head();
    page.write((levels * LEVEL, top), &head, Tone::Grey, face);
    if let Some(result) = entry.result() {
        let left = levels * LEVEL + text_width(&head) + text_width(" ");
        page.write((left, top), &format!("= {result}"), Tone::Blue, Face::Strong);
    }
}

fn line_html(line: &Elided<Line>, language: Language) -> String {
    let Line { depth, span, entry } = match line {
        Elided::Item(line) => line,
        Elided::Gap(count) => {
            return html::gap(message!(gap_lines, count = *count));
        }
    };
    let faint = |text: &str| format!(r#"<span class="sem-faint">{}</span>"#, escape(text));
    let content = match entry {
        Entry::NewFrame { .. } | Entry::MoreNames { .. } | Entry::Store { .. } => {
            format!(r#"<span class="sem-frame">{}</span>"#, escape(&entry.head()))
        }
        Entry::Eval { term, frame, result, .. } => {
            let close = frame.as_ref().map_or(")".into(), |frame| format!(", {frame})"));
            let result = result.as_ref().map_or(String::new(), |r| {
                format!("{}<strong>{}</strong>", faint(" = "), html::plain(r))
            });
            format!(
                "{}{}{}{result}",
                faint("eval("),
                listing::inline(term, language, &[]),
                faint(&close)
            )
        }
    };
    let (indent, note) = (measure::indent(MOST_INDENT.min(*depth)), depth_note(*depth));
    format!(r#"<div class="sem-nested {indent}"{}>{note}{content}</div>"#, html::points_at(*span))
}
