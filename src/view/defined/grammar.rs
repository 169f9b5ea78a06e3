//! The `grammar` view: a defined language's sorts, contexts and judgments.

use unicode_width::UnicodeWidthStr;

use crate::defined::{Definition, Production};
use crate::derivation::{Formula, Piece};
use crate::locale::{Message, Prose, message, suggest};
use crate::source::{Diagnostic, Language, Refusal};
use crate::view::Request;

/// Alternatives with nothing to say of them share a row while it is no wider than this.
const ROW_WIDTH: usize = 44;

pub(crate) struct GrammarView {
    pub language: Language,
    pub title: Message,
    pub rows: Vec<Row>,
}

pub(crate) struct Row {
    /// Set on the first row of a production.
    pub head: Option<Formula>,
    /// `::=`, `∈` or `|`.
    pub sign: &'static str,
    pub alternatives: Formula,
    pub note: Prose,
}

impl GrammarView {
    pub(crate) fn new(request: &Request, definition: &Definition) -> Result<Self, Diagnostic> {
        let mut productions = definition.productions();
        if let Some(only) = request.settings.read("only", |list| chosen(list, &productions))? {
            productions
                .retain(|production| production.roots.iter().any(|root| only.contains(root)));
        }
        let mut rows: Vec<Row> = Vec::new();
        for Production { head, sign, alternatives, .. } in productions {
            let mut head = Some(head);
            for (formula, notes) in alternatives {
                let width = |formula: &Formula| formula.to_string().width();
                let has_room = |last: &&mut Row| {
                    last.note.is_empty() && width(&last.alternatives) + width(&formula) < ROW_WIDTH
                };
                if let Some(last) =
                    rows.last_mut().filter(|_| head.is_none() && notes.is_empty()).filter(has_room)
                {
                    last.alternatives = std::mem::take(&mut last.alternatives)
                        .then(Piece::Code(" | ".into()))
                        .then(formula);
                    continue;
                }
                let note = notes
                    .into_iter()
                    .reduce(|first, second| message!(semantics_summaries, first, second));
                let sign = if head.is_some() { sign } else { "|" };
                rows.push(Row {
                    head: head.take(),
                    sign,
                    alternatives: formula,
                    note: note.map(Prose::from).unwrap_or_default(),
                });
            }
        }
        Ok(Self {
            language: request.language,
            title: message!(defined_grammar_title, language = request.language),
            rows,
        })
    }
}

fn chosen(list: &str, productions: &[Production]) -> Result<Vec<String>, Refusal> {
    let roots: Vec<&str> =
        productions.iter().flat_map(|production| &production.roots).map(String::as_str).collect();
    let each = list.split(',').map(str::trim).map(|word| match roots.contains(&word) {
        true => Ok(word.to_owned()),
        false => Err(Refusal::new(message!(defined_unknown_sort, word), suggest(word, &roots))),
    });
    each.collect()
}
