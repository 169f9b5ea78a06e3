//! Proof trees in LaTeX, for the ebproof package.

use std::fmt::Write;

use super::subscript::subscript;
use crate::locale::message;
use crate::render::latex::{escape, within_line};
use crate::view::typing::{Cell, Content, Kind, Line, Part, Sheet};

pub(crate) fn sheet(sheet: &Sheet) -> String {
    let mut out = String::new();
    for (index, part) in sheet.parts.iter().enumerate() {
        let name = if index == 0 {
            String::new()
        } else {
            format!("{}:\\quad ", line(&Part::name(index)))
        };
        let mut steps = String::new();
        write_steps(&part.root, &mut steps);
        let _ =
            writeln!(out, "\\par\\bigskip\\centerline{{{}}}", fitted(&(name + &prooftree(&steps))));
    }
    if !sheet.legend.is_empty() {
        let _ = writeln!(out, "\\par\\medskip {}", escape(&message!(proof_where).to_string()));
        out += "\\par{\\small\\frenchspacing\\raggedright\\setlength{\\parskip}{0.1em}\n";
        for definition in &sheet.legend {
            let _ = writeln!(
                out,
                "\\hangindent=4em\\quad {} $=$ {}\\par",
                line(&definition.name),
                line(&definition.meaning)
            );
        }
        out += "}\n";
    }
    out
}

/// A tree of ebproof's `\hypo` and `\infer` steps.
pub(crate) fn prooftree(steps: &str) -> String {
    format!("\\begin{{prooftree}}[template=\\inserttext]\n{steps}\\end{{prooftree}}")
}

/// A tree in small type, no wider than the text.
pub(crate) fn fitted(content: &str) -> String {
    within_line(&format!("\\small\\frenchspacing {content}"))
}

/// A rule's name, as the option of `\infer`.
pub(crate) fn label(rule: &str) -> String {
    format!("[\\footnotesize\\textsc{{{}}}]", escape(rule))
}

fn write_steps(cell: &Cell, out: &mut String) {
    for above in &cell.above {
        write_steps(above, out);
    }
    let (text, count) = (line(&cell.line()), cell.above.len());
    let _ = match &cell.content {
        Content::Judgment { rule, fails, derived, .. } => {
            let text = if *fails {
                format!("\\fcolorbox{{red!70!black}}{{red!6}}{{{text}}}")
            } else {
                text
            };
            match rule {
                Some(rule) if *derived => {
                    writeln!(out, "\\infer{{{count}}}{}{{{text}}}", label(rule))
                }
                Some(rule) => writeln!(out, "\\infer[dashed]{{{count}}}{}{{{text}}}", label(rule)),
                None => writeln!(out, "\\infer[no rule]{{{count}}}{{{text}}}"),
            }
        }
        Content::Note(_) | Content::Part(_) => writeln!(out, "\\hypo{{{text}}}"),
    };
}

fn line(line: &Line) -> String {
    let each = line.0.iter().map(|(kind, text)| match kind {
        Kind::Name => format!("${}$", math(text).replace('D', "\\mathcal{D}")),
        Kind::Plain | Kind::Term | Kind::Type => format!("\\texttt{{{}}}", escape(text)),
    });
    each.collect()
}

/// A letter with any subscripts and primes, in math mode.
pub(crate) fn math(name: &str) -> String {
    let lowered: String = name.chars().filter_map(subscript).collect();
    let letter = |c: char| match c {
        '′' => "'".into(),
        'Γ' => r"\Gamma ".into(),
        'τ' => r"\tau ".into(),
        'a'..='z' | 'A'..='Z' | '0'..='9' => c.to_string(),
        _ => format!("\\text{{{}}}", escape(&c.to_string())),
    };
    let letters: String = name.chars().filter(|&c| subscript(c).is_none()).map(letter).collect();
    if lowered.is_empty() { letters } else { format!("{letters}_{{{lowered}}}") }
}
