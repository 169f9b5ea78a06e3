//! The `rules` view, written out.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::html::{self, escape};
use super::typing::html::subscripted;
use super::typing::latex::{fitted, label, math, prooftree};
use super::{Figure, View, boxed, latex, listing, text};
use crate::derivation::{Formula, Piece, Schema};
use crate::locale::{Inline, Message, Prose, message};
use crate::source::Language;
use crate::view::rules::{NO_RULE, RuleBook};
use crate::view::settings::Spec;

pub const VIEW: View = View {
    name: "rules",
    summary: "The inference rules of a type system; needs no program",
    options: &[Spec {
        name: "only", value: Some("RULE,…"), help: "Print just these typing rules"
    }],
    applies_to: Language::is_expression,
    build: |request| Ok(boxed(RuleBook::new(request)?)),
};

/// In the text form, premises wider than this together stand one over another.
const TEXT_WIDTH: usize = 76;

impl Figure for RuleBook {
    fn html(&self, _: &str) -> String {
        let mut out = html::caption(&self.title) + r#"<div class="sem-rules" role="list">"#;
        for rule in &self.rules {
            let premises = rule
                .premises
                .iter()
                .map(|premise| format!("<span>{}</span> ", self.formula_html(premise)));
            let remark = rule.remark.iter().flat_map(Message::inlines).map(|inline| match inline {
                Inline::Code(code) => {
                    format!(
                        r#"<span class="sem-formula">{}</span>"#,
                        self.formula_html(&Formula::notation(&code))
                    )
                }
                other => html::prose(&other.into()),
            });
            let _ = write!(
                out,
                r#"<div class="sem-schema" role="listitem"><div class="sem-rule-name">{}</div><div class="sem-formula sem-premises">{}</div><div class="sem-formula sem-conclusion">{}</div><div class="sem-remark">{}</div></div>"#,
                escape(&rule.name),
                premises.collect::<String>(),
                self.formula_html(&rule.conclusion),
                remark.collect::<String>()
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

    fn latex(&self) -> Option<String> {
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
            let remark = rule.remark.iter().flat_map(Message::inlines).map(|inline| match inline {
                Inline::Code(code) => formula_latex(&Formula::notation(&code)),
                other => latex::prose(&other.into()),
            });
            let remark: String = remark.collect();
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
        Some(out)
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}

impl RuleBook {
    fn formula_html(&self, formula: &Formula) -> String {
        let language = if self.language == Language::Fun { Language::Calcf } else { self.language };
        let each = formula.pieces().iter().map(|piece| match piece {
            Piece::Code(code) if code.is_ascii() => listing::inline(code, language, &[]),
            Piece::Code(code) => escape(code),
            Piece::Variable(name) => format!("<var>{}</var>", subscripted(name)),
            Piece::Words(words) => html::plain(words.clone()),
            Piece::Range(range) => {
                format!(r#"<span class="sem-remark"> {}</span>"#, html::plain(range.clone()))
            }
        });
        each.collect()
    }
}

fn formula_latex(formula: &Formula) -> String {
    let each = formula.pieces().iter().map(|piece| match piece {
        Piece::Code(code) => latex::code(code),
        Piece::Variable(name) => format!("${}$", math(name)),
        Piece::Words(words) => latex::code(&words.to_string()),
        Piece::Range(range) => format!("{{\\footnotesize\\  {}}}", latex::prose(&range.into())),
    });
    each.collect()
}

fn rule_text(rule: &Schema) -> String {
    let premises: Vec<_> = rule.premises.iter().map(Formula::to_string).collect();
    let conclusion = rule.conclusion.to_string();
    let row = premises.join("    ");
    let mut above = if row.width() > TEXT_WIDTH { premises } else { vec![row] };
    above.retain(|line| !line.is_empty());
    let width = above.iter().chain([&conclusion]).map(|line| line.width()).max().unwrap_or(0);
    let centred = |line: &String| format!("{}{line}\n", " ".repeat((width - line.width()) / 2));
    let remark = rule.remark.as_ref().map_or(String::new(), |remark| format!("({remark})\n"));
    let above: String = above.iter().map(centred).collect();
    format!("{above}{} {}\n{}{remark}", "─".repeat(width), rule.name, centred(&conclusion))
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
