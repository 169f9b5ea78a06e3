//! A definition's own rules and grammar, as a textbook prints them.

use crate::defined::definition::Definition;
use crate::defined::rules::{Piece, Written};
use crate::defined::syntax::{
    Form, Grouping, Highlight, Sort, SortKind, highlights, is_word_part, typeset_all, variable_name,
};
use crate::derivation::{self, Formula, Schema};
use crate::locale::{Argument, Message, Prose, message};
use crate::source::Span;

/// What a grammar says of one sort or context, or of its judgments.
pub(crate) struct Production {
    /// The roots of its metavariables. Judgments have none.
    pub roots: Vec<String>,
    pub head: Formula,
    /// `::=` or `∈`.
    pub sign: &'static str,
    /// Each with what its annotations say.
    pub alternatives: Vec<(Formula, Vec<Message>)>,
}

impl Written {
    /// Its name, and the systems that it is marked for: `Call (dynamic)`.
    pub(crate) fn label(&self) -> String {
        match self.systems.is_empty() {
            true => self.name.clone(),
            false => format!("{} ({})", self.name, self.systems.join(", ")),
        }
    }

    /// With `marks_variant`, its name says which systems it is for.
    pub(crate) fn schema(&self, marks_variant: bool) -> Schema {
        let remark = self
            .description
            .as_ref()
            .map(|text| message!(defined_authored, text = Prose::authored(text)));
        let premises = self.premises.iter().map(|premise| formula(premise)).collect();
        let name = if marks_variant { self.label() } else { self.name.clone() };
        Schema { name, premises, conclusion: formula(&self.conclusion), remark }
    }
}

fn formula(pieces: &[Piece]) -> Formula {
    let mut formula = Formula::default();
    for piece in pieces {
        formula = formula.then(match piece {
            Piece::Text(text) => derivation::Piece::Code(text.clone()),
            Piece::Variable(name, root) => derivation::Piece::Variable(subscripted(name, *root)),
        });
    }
    formula
}

/// `e₁′`.
fn subscripted(name: &str, root: usize) -> String {
    let decorations = name[root..].chars().map(|c| match c.to_digit(10) {
        Some(digit) => char::from_u32('₀' as u32 + digit).unwrap_or(c),
        None => '′',
    });
    name[..root].chars().chain(decorations).collect()
}

impl Definition {
    /// The tokens of any text in the language.
    pub(crate) fn highlights(&self, text: &str) -> Vec<(Span, Highlight)> {
        highlights(&self.grammar, text)
    }

    /// Whether some term may have this keyword or symbol.
    pub(crate) fn has_terminal(&self, text: &str) -> bool {
        self.grammar.terminal(text).is_some()
    }

    /// Its grammar, in the order in which its sorts were declared, and then its judgments.
    pub(crate) fn productions(&self) -> Vec<Production> {
        let grammar = &self.grammar;
        let mut sorts: Vec<_> =
            grammar.sorts.iter().enumerate().filter(|(_, sort)| !sort.roots.is_empty()).collect();
        sorts.sort_by_key(|(_, sort)| sort.place);
        let mut productions = Vec::new();
        for (id, sort) in sorts {
            let mut head = self.formula_of(&sort.roots.join(", "));
            let written = |text: &String| {
                let form = grammar.forms.iter().find(|form| {
                    form.sort == id && form.constructor().is_some() && form.written() == *text
                });
                form.map_or_else(
                    || (self.formula_of(text), Vec::new()),
                    |form| (self.form_formula(form), self.annotations(form)),
                )
            };
            let (mut sign, mut alternatives) = ("::=", sort.written.iter().map(written).collect());
            match sort.kind {
                SortKind::Builtin | SortKind::Notation => {
                    let words =
                        message!(defined_builtin_sort, kind = Argument::Variant(Sort::BUILTIN[id]));
                    (sign, alternatives) =
                        ("∈", vec![(derivation::Piece::Words(words).into(), Vec::new())]);
                }
                SortKind::Subset { of } => {
                    head = head.then(self.formula_of(&format!(" ⊆ {}", grammar.sorts[of].name())))
                }
                SortKind::Map { .. } => {
                    let extended = format!("{}, {}", sort.name(), sort.written[1]);
                    alternatives = vec![
                        (self.formula_of("{}"), Vec::new()),
                        (self.formula_of(&extended), vec![message!(defined_map_note)]),
                    ];
                }
                SortKind::Plain => {}
            }
            productions.push(Production { roots: sort.roots.clone(), head, sign, alternatives });
        }
        for context in &grammar.contexts {
            let alternatives = context
                .frames
                .iter()
                .map(|(text, _)| (self.formula_of(text), Vec::new()))
                .collect();
            let head = self.formula_of(&context.roots.join(", "));
            productions.push(Production {
                roots: context.roots.clone(),
                head,
                sign: "::=",
                alternatives,
            });
        }
        for judgment in &grammar.judgments {
            let form = &grammar.forms[judgment.form];
            let given = self.parts_named(form, &judgment.outputs);
            let note = message!(defined_judgment_note, count = judgment.outputs.len(), given);
            let alternatives = vec![(self.form_formula(form), vec![note])];
            productions.push(Production {
                roots: Vec::new(),
                head: Formula::default(),
                sign: "",
                alternatives,
            });
        }
        productions
    }

    fn annotations(&self, form: &Form) -> Vec<Message> {
        let mut notes = Vec::new();
        if let Some(level) = form.level {
            let grouping = Argument::Variant(match level.grouping {
                _ if form.left().is_none() || form.right().is_none() => "unary",
                Grouping::Left => "left",
                Grouping::Right => "right",
                Grouping::None => "none",
            });
            notes.push(message!(defined_level_note, level = level.height, grouping));
        }
        let bound_by = form
            .constructor()
            .map_or(&[][..], |id| &self.grammar.constructors[id as usize].bound_by);
        for (at, binders) in bound_by.iter().enumerate() {
            if !binders.is_empty() && !bound_by[..at].contains(binders) {
                let scopes: Vec<usize> =
                    (at..bound_by.len()).filter(|&scope| bound_by[scope] == *binders).collect();
                notes.push(message!(
                    defined_bind_note,
                    binders = self.parts_named(form, binders),
                    scopes = self.parts_named(form, &scopes)
                ));
            }
        }
        notes
    }

    fn parts_named(&self, form: &Form, holes: &[usize]) -> Prose {
        let parts: Vec<_> = form.parts.iter().filter(|part| part.hole().is_some()).collect();
        Prose::all_of(holes.iter().map(|&hole| Prose::code_of(self.formula_of(&parts[hole].text))))
    }

    fn form_formula(&self, form: &Form) -> Formula {
        let mut formula = Formula::default();
        for (at, part) in form.parts.iter().enumerate() {
            if part.spaced && at > 0 {
                formula = formula.then(derivation::Piece::Code(" ".into()));
            }
            formula = match part.hole() {
                Some(_) => formula.then(self.formula_of(&part.text)),
                // Among alternatives, a bar of the language keeps its quotes.
                None if part.text == "|" => formula.then(derivation::Piece::Code("\"|\"".into())),
                None => formula.then(derivation::Piece::Code(typeset_all(&part.text))),
            };
        }
        formula
    }

    fn formula_of(&self, text: &str) -> Formula {
        let is_letter = |c: &char| {
            is_word_part(*c)
                && self.grammar.terminal(c.encode_utf8(&mut [0; 4])).is_none_or(|_| c.is_ascii())
        };
        let characters: Vec<char> = text.chars().collect();
        let runs = characters.chunk_by(|a, b| is_letter(a) == is_letter(b)).map(String::from_iter);
        let pieces = runs.map(|run| match self.grammar.metavariable(&run) {
            Some((_, root)) => Piece::Variable(variable_name(&run, root), root),
            None => Piece::Text(typeset_all(&run)),
        });
        formula(&pieces.collect::<Vec<_>>())
    }
}
