//! The `rules` view, written out.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::drawing::prose::LINE_HEIGHT;
use super::drawing::{Drawing, Face, Group, Shape, Stroke, Tone, WIDE, svg, text_width};
use super::figure::is_of_terms;
use super::html::{self, escape};
use super::typing::html::subscripted;
use super::typing::latex::{fitted, label, math, prooftree};
use super::typing::svg::add_bar;
use super::{Figure, View, boxed, latex, listing, text};
use crate::derivation::{Formula, Piece, Schema};
use crate::locale::{Inline, Message, Prose, message};
use crate::source::Language;
use crate::view::rules::{NO_RULE, RuleBook};
use crate::view::settings::Spec;

pub(crate) const VIEW: View = View {
    name: "rules",
    summary: || message!(view_about_rules),
    options: &[
        Spec {
            name: "only",
            value: Some("RULE,…"),
            help: "Print just these rules, or these sorts of a grammar",
        },
        Spec {
            name: "changes",
            value: None,
            help: "For rules: just those in which the systems of a defined language differ",
        },
    ],
    applies_to: is_of_terms,
    build: |request| Ok(boxed(RuleBook::new(request)?)),
};

/// In text and SVG, premises wider than this together stand one over another.
const TEXT_WIDTH: usize = 76;
const PREMISE_GAP: &str = "    ";

impl Figure for RuleBook {
    fn html(&self, _: &str) -> String {
        let mut out = html::caption(&self.title) + r#"<div class="sem-rules" role="list">"#;
        for rule in &self.rules {
            let premises = rule
                .premises
                .iter()
                .map(|premise| format!("<span>{}</span> ", formula_html(premise, self.language)));
            let remark = remark(rule, html::prose, |formula| {
                format!(
                    r#"<span class="sem-formula">{}</span>"#,
                    formula_html(formula, self.language)
                )
            });
            let _ = write!(
                out,
                r#"<div class="sem-schema" role="listitem"><div class="sem-rule-name">{}</div><div class="sem-formula sem-premises">{}</div><div class="sem-formula sem-conclusion">{}</div><div class="sem-remark">{}</div></div>"#,
                escape(&rule.name),
                premises.collect::<String>(),
                formula_html(&rule.conclusion, self.language),
                remark
            );
        }
        out += "</div>";
        if !self.tables.is_empty() {
            let tables: String = self.tables.iter().map(|table| table_html(table)).collect();
            let _ = write!(
                out,
                r#"<div class="sem-signs">{tables}</div><div class="sem-remark">{}</div>"#,
                html::plain(message!(rules_table_note))
            );
        }
        out
    }

    fn text(&self) -> String {
        let tables = self.tables.iter().map(|table| {
            text::table(table.iter().map(|row| row.iter().map(|&cell| cell.into()).collect()))
        });
        let note = (!self.tables.is_empty())
            .then(|| text::wrap(&message!(rules_table_note).to_string(), TEXT_WIDTH) + "\n");
        let parts =
            [self.title.to_string() + "\n"].into_iter().chain(self.rules.iter().map(rule_text));
        parts.chain(tables).chain(note).collect::<Vec<_>>().join("\n")
    }

    fn latex(&self) -> String {
        let mut out = format!(
            "\\par\\textbf{{{}}}\n\\begin{{center}}\\lineskip=1.8em\n",
            latex::prose(&Prose::from(&self.title))
        );
        for rule in &self.rules {
            let premises: String =
                rule.premises.iter().map(|p| format!("\\hypo{{{}}}\n", formula_latex(p))).collect();
            let steps = format!(
                "{premises}\\infer{{{}}}{}{{{}}}\n",
                rule.premises.len(),
                label(&rule.name),
                formula_latex(&rule.conclusion)
            );
            let remark = remark(rule, latex::prose, formula_latex);
            let stack = format!(
                "\\begin{{tabular}}[t]{{c}}{}\\\\[1.1em]\\footnotesize {remark}\\end{{tabular}}",
                prooftree(&steps)
            );
            let _ = writeln!(out, "{}\\hskip 2em plus 1em", fitted(&stack));
        }
        for table in &self.tables {
            let mut rows = table.iter().map(|row| {
                row.iter().map(|cell| latex::code(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n"
            });
            let header = rows.next().unwrap_or_default();
            let _ = writeln!(
                out,
                "{{\\small\\begin{{tabular}}{{c|cccc}}\n{header}\\hline\n{}\\end{{tabular}}}}\\hskip 4em plus 1em",
                rows.collect::<String>()
            );
        }
        out += "\\end{center}\n";
        if !self.tables.is_empty() {
            out += &latex::prose(&message!(rules_table_note).into());
        }
        out
    }

    fn svg(&self) -> Option<String> {
        let mut page = Drawing::default();
        page.add_paragraph(WIDE, &Prose::from(&self.title), Face::Strong);
        page.add_rows(WIDE, self.rules.iter().map(rule_drawing).collect());
        if !self.tables.is_empty() {
            page.add_rows(WIDE, self.tables.iter().map(|table| table_drawing(table)).collect());
            page.height += LINE_HEIGHT;
            page.add_paragraph(WIDE, &message!(rules_table_note).into(), Face::Muted);
        }
        Some(svg::standalone(&page, &self.title.to_string()))
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}

pub(super) fn formula_html(formula: &Formula, language: Language) -> String {
    let language = if language == Language::Fun { Language::Calcf } else { language };
    let each = formula.pieces().iter().map(|piece| match piece {
        Piece::Code(code) if code.is_ascii() => listing::inline(code, language, &[]),
        Piece::Code(code) => escape(code),
        Piece::Variable(name) => format!("<var>{}</var>", subscripted(&escape(name))),
        Piece::Words(words) => html::plain(words),
        Piece::Range(range) => {
            format!(r#"<span class="sem-remark"> {}</span>"#, html::plain(range))
        }
    });
    each.collect()
}

pub(super) fn formula_latex(formula: &Formula) -> String {
    let each = formula.pieces().iter().map(|piece| match piece {
        Piece::Code(code) => latex::code(code),
        Piece::Variable(name) => format!("${}$", math(name)),
        Piece::Words(words) => latex::code(&words.to_string()),
        Piece::Range(range) => {
            format!("{{\\footnotesize\\  {}}}", latex::prose(&Prose::from(range)))
        }
    });
    each.collect()
}

/// A rule's remark, with its code set as the rule's formulas are.
fn remark(
    rule: &Schema,
    words: fn(&Prose) -> String,
    formula: impl Fn(&Formula) -> String,
) -> String {
    let mut out = String::new();
    for inline in rule.remark.iter().flat_map(Message::inlines) {
        if let Inline::Code(code) = &inline {
            out += &formula(&Formula::notation(code));
        } else {
            out += &words(&inline.into());
        }
    }
    out
}

/// The premises side by side if there is room, and otherwise one over another.
fn premise_rows(rule: &Schema) -> Vec<Vec<String>> {
    let premises: Vec<_> = rule.premises.iter().map(Formula::to_string).collect();
    if premises.is_empty() || premises.join(PREMISE_GAP).width() > TEXT_WIDTH {
        premises.into_iter().map(|premise| vec![premise]).collect()
    } else {
        vec![premises]
    }
}

fn rule_text(rule: &Schema) -> String {
    let above: Vec<_> = premise_rows(rule).iter().map(|row| row.join(PREMISE_GAP)).collect();
    let conclusion = rule.conclusion.to_string();
    let width = above.iter().chain([&conclusion]).map(|line| line.width()).max().unwrap_or(0);
    let centred = |line: &String| format!("{}{line}\n", " ".repeat((width - line.width()) / 2));
    let remark = rule.remark.as_ref().map(|remark| format!("({remark})\n")).unwrap_or_default();
    let above: String = above.iter().map(centred).collect();
    format!("{above}{} {}\n{}{remark}", "─".repeat(width), rule.name, centred(&conclusion))
}

fn rule_drawing(rule: &Schema) -> Drawing {
    let (rows, conclusion) = (premise_rows(rule), rule.conclusion.to_string());
    let row_width = |row: &Vec<String>| text_width(&row.join(PREMISE_GAP));
    let bar = rows.iter().map(row_width).fold(text_width(&conclusion), i32::max);
    let remark =
        rule.remark.as_ref().map(|remark| text::unmarked(&remark.into())).unwrap_or_default();
    let remark = text::wrap(&remark, (bar / 8).max(36) as usize);
    let width = remark.lines().map(text_width).fold(bar, i32::max);
    let mut drawing = Drawing::default();
    for row in &rows {
        let (mut left, top) = ((width - row_width(row)) / 2, drawing.height);
        for premise in row {
            drawing.write((left, top), premise, Tone::Grey, Face::Plain);
            left += text_width(premise) + text_width(PREMISE_GAP);
        }
    }
    let y = drawing.height.max(LINE_HEIGHT) + 4;
    add_bar(&mut drawing, ((width - bar) / 2, (width + bar) / 2), y, Stroke::Thin, &rule.name);
    drawing.write(
        ((width - text_width(&conclusion)) / 2, y + 4),
        &conclusion,
        Tone::Grey,
        Face::Plain,
    );
    for line in remark.lines() {
        drawing.write(
            ((width - text_width(line)) / 2, drawing.height),
            line,
            Tone::Grey,
            Face::Muted,
        );
    }
    drawing
}

fn table_drawing(table: &[Vec<&str>]) -> Drawing {
    const COLUMN: i32 = 52;
    const ROW: i32 = LINE_HEIGHT + 4;
    let mut drawing = Drawing::default();
    for (row, cells) in (0..).zip(table) {
        for (column, cell) in (0..).zip(cells) {
            let (tone, face) = if row == 0 || column == 0 {
                (Tone::Blue, Face::Strong)
            } else {
                (Tone::Grey, Face::Plain)
            };
            let corner = (column * COLUMN + (COLUMN - text_width(cell)) / 2, row * ROW + 2);
            drawing.write(corner, cell, tone, face);
        }
    }
    (drawing.width, drawing.height) = (COLUMN * table[0].len() as i32, ROW * table.len() as i32);
    let rules = [[(0, ROW), (drawing.width, ROW)], [(COLUMN, 0), (COLUMN, drawing.height)]];
    let rules = rules.map(|ends| Shape::Wire(ends.into(), Stroke::Thin));
    drawing.groups.push(Group::new(Tone::Grey, rules.into()));
    drawing
}

fn table_html(table: &[Vec<&str>]) -> String {
    let header: String =
        table[0].iter().map(|cell| format!(r#"<th scope="col">{cell}</th>"#)).collect();
    let row = |row: &Vec<&str>| {
        let cells = row[1..].iter().map(|&cell| match cell {
            NO_RULE => format!(
                r#"<td class="sem-no-rule" aria-label="{}">{cell}</td>"#,
                html::plain(message!(rules_no_rule))
            ),
            _ => format!("<td>{cell}</td>"),
        });
        format!(r#"<tr><th scope="row">{}</th>{}</tr>"#, row[0], cells.collect::<String>())
    };
    let label = html::plain(message!(rules_table_label, operator = table[0][0]));
    let body: String = table[1..].iter().map(row).collect();
    format!(
        r#"<table class="sem-table" aria-label="{label}"><thead><tr>{header}</tr></thead><tbody>{body}</tbody></table>"#
    )
}
