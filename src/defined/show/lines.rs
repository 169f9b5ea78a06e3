//! The lines of a rule, with its metavariables filled in.

use crate::defined::engine::{Naming, Term, Unifier};
use crate::defined::rules::{Piece, Rule};
use crate::defined::syntax::{SortId, Symbol, is_word_part, typeset, typeset_all};
use crate::derivation::Phrase;
use crate::source::words::shorten;

/// The nodes and the characters shown of a term in a sentence.
const BRIEF_NODES: usize = 60;
const BRIEF_CHARS: usize = 80;

pub(super) fn brief(terms: &Unifier, term: Term, sort: SortId, naming: &mut Naming) -> String {
    shorten(&terms.print(term, sort, naming, BRIEF_NODES).0.text, BRIEF_CHARS)
}

/// The letter that abbreviations of a sort's terms have.
pub(super) fn letter(name: &str) -> char {
    name.chars().next().filter(|c| c.is_alphabetic()).unwrap_or('t')
}

/// A judgment with these terms in its holes, or `?` where there is none.
pub(super) fn judgment(
    terms: &Unifier,
    judgment: usize,
    holes: &[Term],
    naming: &mut Naming,
) -> String {
    let grammar = &terms.store.definition.grammar;
    let (mut text, mut holes) = (String::new(), holes.iter());
    for part in &grammar.forms[grammar.judgments[judgment].form].parts {
        if part.spaced && !text.is_empty() {
            text.push(' ');
        }
        match part.symbol {
            Symbol::Hole(sort) => match holes.next().filter(|&&term| term != Term::NONE) {
                Some(&term) => text += &brief(terms, term, sort, naming),
                None => text.push('?'),
            },
            Symbol::Terminal(_) | Symbol::Context(_) | Symbol::End => text += typeset(&part.text),
        }
    }
    text
}

/// The terms of a judgment's holes, in their order, from its inputs and then its outputs.
pub(super) fn in_order(terms: &Unifier, judgment: usize, given: &[Term]) -> Vec<Term> {
    let judgment = &terms.store.definition.grammar.judgments[judgment];
    let mut holes = vec![Term::NONE; judgment.inputs.len() + judgment.outputs.len()];
    for (&hole, &term) in judgment.inputs.iter().chain(&judgment.outputs).zip(given) {
        holes[hole] = term;
    }
    holes
}

/// A side condition. A map keeps the name of its metavariable, as in `E(x) = 5`.
pub(super) fn condition(
    terms: &Unifier,
    rule: &Rule,
    premise: usize,
    frame: &[Term],
    naming: &mut Naming,
) -> Vec<Phrase> {
    let definition = terms.store.definition;
    let pieces = &definition.written[rule.written].premises[premise];
    let mut phrases = Vec::new();
    for (at, piece) in pieces.iter().enumerate() {
        let name = match piece {
            Piece::Text(text) => {
                phrases.push(Phrase::Text(text.clone()));
                continue;
            }
            Piece::Variable(name, _) => name,
        };
        let slot = rule
            .slots
            .iter()
            .position(|(known, _)| known == name)
            .filter(|&slot| frame[slot] != Term::NONE);
        let Some(slot) = slot else {
            phrases.push(Phrase::Text(name.clone()));
            continue;
        };
        let (term, sort) = (terms.follow(frame[slot]), rule.slots[slot].1);
        if terms.store.head(term).is_map() {
            phrases.push(Phrase::MapName(name.clone(), entries(terms, term, sort, naming)));
            continue;
        }
        let text = brief(terms, term, sort, naming);
        let is_edge = |piece: Option<&Piece>, marks: &[&str], before: bool| match piece {
            Some(Piece::Text(text)) if before => {
                marks.iter().any(|mark| text.trim_end().ends_with(mark))
            }
            Some(Piece::Text(text)) => marks.iter().any(|mark| text.trim_start().starts_with(mark)),
            Some(Piece::Variable(..)) => false,
            None => true,
        };
        let stands_alone = is_edge(pieces[..at].last(), &["=", "(", ","], true)
            && is_edge(pieces.get(at + 1), &["=", "!=", ")", ","], false);
        let forms =
            terms.store.constructor_of(term).map_or(&[][..], |constructor| &constructor.forms);
        let is_open = forms
            .first()
            .map(|&form| &definition.grammar.forms[form])
            .is_some_and(|form| form.left().or(form.right()).is_some());
        let text = if is_open && !stands_alone { format!("({text})") } else { text };
        phrases.push(Phrase::Term { letter: letter(name), text: typeset_all(&text) });
    }
    phrases
}

/// The entries that are shown of one map.
const MOST_ENTRIES: usize = 40;

/// Each key with its separator, and its value.
pub(super) fn entries(
    terms: &Unifier,
    map: Term,
    due: SortId,
    naming: &mut Naming,
) -> Vec<(String, Phrase)> {
    let grammar = &terms.store.definition.grammar;
    let sort = terms.store.map_sort_for(map, due);
    let (Some((keys, values)), Some(entry)) =
        (grammar.sorts[sort].as_map(), grammar.sorts[sort].written.last())
    else {
        return Vec::new();
    };
    let separator = entry.trim_matches(is_word_part);
    let letter = letter(grammar.sorts[values].name());
    let mut shown = Vec::new();
    for [key, value] in terms.store.entries(map).take(MOST_ENTRIES) {
        let text = terms.print(value, values, naming, 4 * BRIEF_NODES).0.text;
        shown.push((
            brief(terms, key, keys, naming) + separator,
            Phrase::Term { letter, text: typeset_all(&text) },
        ));
    }
    if terms.store.node(map).size as usize > MOST_ENTRIES {
        shown.push((String::new(), Phrase::Text("…".into())));
    }
    shown
}
