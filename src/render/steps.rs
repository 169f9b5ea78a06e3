//! The `steps` view, written out.

use std::fmt::Write;

use super::figure::{Stacked, is_of_terms};
use super::html::{self, escape};
use super::{Figure, View, boxed, latex, listing};
use crate::defined;
use crate::locale::{Message, Prose, Role, message};
use crate::run::{Modifier, Outcome, Scope, Semantics};
use crate::source::Language;
use crate::source::words;
use crate::view::steps::{Reduction, Term};
use crate::view::typing::TypeView;
use crate::view::{Elided, Faults, Mark, Request, outcome_words};

pub(crate) const VIEW: View = View {
    name: "steps",
    summary: || message!(view_about_steps),
    options: &[],
    applies_to: is_of_terms,
    build,
};

/// The characters of a reduction's output that are quoted.
const OUTPUT_CHARS: usize = 200;

struct Steps {
    reductions: Vec<Reduction>,
    notes: Vec<Prose>,
    /// Whether the first term is the whole program.
    is_whole: bool,
}

/// A defined language's runs: each by its steps if it has a star, and otherwise as a proof tree.
pub(super) fn by_rules(
    request: &Request,
    program: &defined::Program<'static>,
    prefers_steps: bool,
) -> Result<Box<dyn Figure>, Faults> {
    let (mut reductions, mut trees) = (Vec::new(), Vec::new());
    for (semantics, system) in request.systems(|system| system.steps() == prefers_steps)? {
        let reduction = system.steps().then(|| {
            Reduction::by_rules(request.language, program, semantics, system, &request.setup)
        });
        let is_explained = |reduction: &Reduction| {
            !matches!(reduction.run.outcome, Outcome::Stuck(_) | Outcome::Inapplicable(_))
        };
        if !reduction.as_ref().is_some_and(is_explained) {
            trees.push(boxed(TypeView::of_run(request, program, semantics, system)));
        }
        reductions.extend(reduction);
    }
    if let Some(first) = reductions.first() {
        let is_whole =
            terms(first).next().is_some_and(|term| term.text == request.source.text().trim());
        trees.insert(0, boxed(Steps { reductions, notes: Vec::new(), is_whole }));
    }
    Ok(boxed(Stacked(trees)))
}

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    if let Some(program) = request.defined()? {
        return by_rules(request, program, true);
    }
    let program = request.expression()?;
    let asked = request.semantics();
    let mut chosen: Vec<Semantics> =
        asked.iter().copied().filter(|s| s.scope.substitutes()).collect();
    let mut notes = Vec::new();
    if chosen.is_empty() {
        for semantics in asked {
            let rewriting =
                semantics.under(Scope::Subst).without(Modifier::Need).without(Modifier::Ref);
            if semantics != rewriting.under(Scope::Static) {
                notes
                    .push(message!(steps_in_place_of, shown = rewriting, asked = semantics).into());
            }
            if !chosen.contains(&rewriting) {
                chosen.push(rewriting);
            }
        }
    }
    let mut reductions = Vec::new();
    for semantics in chosen {
        match semantics.applies_to(request.language) {
            Ok(()) => reductions.push(Reduction::new(program, semantics, &request.setup)),
            Err(reason) => notes.push(message!(steps_inapplicable, reason).into()),
        }
    }
    if request.language != Language::Obj
        && reductions.iter().flat_map(terms).any(|term| term.text.contains('['))
    {
        notes.push(message!(steps_group).into());
    }
    let text = request.source.text().trim();
    let first = reductions.first().and_then(|reduction| terms(reduction).next());
    let is_whole = first.is_some_and(|term| term.text == text) && request.setup.given.is_empty();
    Ok(boxed(Steps { reductions, notes, is_whole }))
}

fn terms(reduction: &Reduction) -> impl Iterator<Item = &Term> {
    reduction.terms.iter().filter_map(Elided::item)
}

/// A line of a reduction. Every one but the first follows an arrow.
enum Row<'a> {
    Term(&'a Term, Option<Mark>),
    Gap(String),
    /// A checked error is one more step. A stuck term takes none.
    Error(String),
}

fn rows(reduction: &Reduction) -> impl Iterator<Item = Row<'_>> {
    let outcome = &reduction.run.outcome;
    let terms = reduction.terms.iter().enumerate().map(|(index, term)| match term {
        Elided::Gap(count) => Row::Gap(message!(gap_steps, count = *count).to_string()),
        Elided::Item(term) => {
            let fails = index + 1 == reduction.terms.len() && outcome.failure().is_some();
            let role = if fails { Role::Fault } else { Role::Focus };
            Row::Term(term, term.redex.map(|span| Mark::new(span, role)))
        }
    });
    terms.chain(
        matches!(outcome, Outcome::Error(_))
            .then(|| Row::Error(outcome_words(outcome).to_string())),
    )
}

/// What it printed, and how it ended unless the last term tells.
fn ending(reduction: &Reduction) -> Option<Prose> {
    let mut ending = Prose::default();
    if !reduction.output.is_empty() {
        let output = words::shorten(&words::squeeze(&reduction.output), OUTPUT_CHARS);
        ending = message!(steps_output, output).into();
    }
    let ending = ending.sentence(cause(reduction).unwrap_or_default());
    (!ending.is_empty()).then_some(ending)
}

fn cause(reduction: &Reduction) -> Option<Prose> {
    let ending = match &reduction.run.outcome {
        Outcome::Stuck(_) => message!(steps_stuck),
        Outcome::Error(failure) => message!(steps_error, cause = &failure.message),
        Outcome::Limit(limit) => message!(steps_limit, cause = limit.message()),
        Outcome::Value(_) if reduction.run.wrapped => message!(steps_wrapped),
        Outcome::Value(_) | Outcome::Finished | Outcome::Inapplicable(_) => return None,
    };
    Some(ending.into())
}

fn title(reduction: &Reduction) -> String {
    message!(steps_title, semantics = reduction.semantics.phrase()).to_string()
}

impl Figure for Steps {
    fn html(&self, _: &str) -> String {
        let mut out = String::from(r#"<div class="sem-beside">"#);
        for reduction in &self.reductions {
            let _ = write!(
                out,
                r#"<div>{}<table class="sem-table sem-steps"><tbody>"#,
                html::caption(title(reduction))
            );
            for (index, row) in rows(reduction).enumerate() {
                let (cell, rule) = match row {
                    Row::Gap(gap) => (html::gap(&gap), ""),
                    Row::Error(error) => (format!("<strong>{}</strong>", escape(&error)), ""),
                    Row::Term(term, mark) => {
                        let text = listing::inline(&term.text, reduction.language, mark.as_slice());
                        let mut cell = format!(r#"<div class="sem-mono">{text}</div>"#);
                        if !term.store.is_empty() {
                            let _ = write!(
                                cell,
                                r#"<div class="sem-mono sem-store">{}</div>"#,
                                escape(&term.store)
                            );
                        }
                        (cell, term.rule.unwrap_or(""))
                    }
                };
                let arrow = if index > 0 { "→" } else { "" };
                let _ = write!(
                    out,
                    r#"<tr><td class="sem-arrow">{arrow}</td><td>{cell}</td><td class="sem-rule-name">{}</td></tr>"#,
                    escape(rule)
                );
            }
            out.push_str("</tbody></table>");
            out.extend(ending(reduction).as_ref().map(html::note));
            out.push_str("</div>");
        }
        out + "</div>" + &self.notes.iter().map(html::note).collect::<String>()
    }

    fn text(&self) -> String {
        let mut out = String::new();
        for reduction in &self.reductions {
            let _ = writeln!(out, "{}", title(reduction));
            for (index, row) in rows(reduction).enumerate() {
                out.push_str(if index > 0 { "→ " } else { "  " });
                match row {
                    Row::Gap(text) | Row::Error(text) => out.extend([&text, "\n"]),
                    Row::Term(term, mark) => {
                        out += &term.text;
                        if !term.store.is_empty() {
                            let _ =
                                write!(out, "   {}", message!(steps_store, store = &term.store));
                        }
                        out.push('\n');
                        let named = mark
                            .map(|mark| Mark { label: term.rule.map(Message::verbatim), ..mark });
                        let underline =
                            named.and_then(|mark| listing::underline(&term.text, &mark));
                        out.extend(underline.map(|line| format!("  {line}\n")));
                    }
                }
            }
            out.extend(ending(reduction).map(|ending| format!("{ending}\n")));
            out.push('\n');
        }
        out + &self.notes.iter().map(|note| format!("{note}\n")).collect::<String>()
    }

    fn latex(&self) -> String {
        let mut out = String::new();
        for reduction in &self.reductions {
            let columns =
                r"@{}r>{\raggedright\arraybackslash\small}p{0.78\linewidth}>{\scshape\small}l@{}";
            let _ = writeln!(
                out,
                "\\par\\textbf{{{}}}\\nopagebreak\n\\begin{{longtable}}[l]{{{columns}}}",
                latex::escape(&title(reduction))
            );
            for (index, row) in rows(reduction).enumerate() {
                let (cell, rule) = match row {
                    Row::Gap(text) | Row::Error(text) => {
                        (format!("\\emph{{{}}}", latex::escape(&text)), "")
                    }
                    Row::Term(term, _) => (term_latex(term), term.rule.unwrap_or("")),
                };
                let _ = writeln!(
                    out,
                    "{} & {cell} & {} \\\\",
                    if index > 0 { r"$\to$" } else { "" },
                    latex::escape(rule)
                );
            }
            out.push_str("\\end{longtable}\n");
            out.extend(ending(reduction).map(|ending| latex::prose(&ending) + "\\par\n"));
        }
        out + &self.notes.iter().map(|note| latex::prose(note) + "\\par\n").collect::<String>()
    }

    fn replaces_listing(&self) -> bool {
        self.is_whole
    }
}

/// The redex is underlined a word at a time, so that it can break across lines.
fn term_latex(term: &Term) -> String {
    let redex = term.redex.map_or(0..0, |span| span.range());
    let underline = |word: &str| {
        format!("\\underline{{\\vphantom{{(}}{}}}", latex::escape(word).replace(' ', r"\ "))
    };
    let words: Vec<_> = term.text[redex.clone()].split_inclusive(' ').map(underline).collect();
    let (before, after) =
        (latex::escape(&term.text[..redex.start]), latex::escape(&term.text[redex.end..]));
    let store = if term.store.is_empty() {
        String::new()
    } else {
        let store = message!(steps_store, store = Prose::code_of(&term.store));
        format!("\\newline {}", latex::prose(&store.into()))
    };
    format!("\\texttt{{{before}{}{after}}}{store}", words.join("\\allowbreak"))
}
