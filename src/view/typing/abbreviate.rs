//! Gives long contexts, terms, types and side conditions a name, and a line in the legend.

use super::line::{Kind, Line};
use super::room::Room;
use crate::derivation::{Derivation, Judgment, Notation, Phrase};
use crate::source::Span;

/// The characters of a definition in the legend.
const DEFINITION_CHARS: usize = 400;
/// The side conditions shown of one step.
const MOST_CONDITIONS: usize = 2;

/// A line of the legend.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Definition {
    pub(crate) name: Line,
    pub(crate) meaning: Line,
    /// Where a term is in the program.
    pub(crate) span: Option<Span>,
}

/// A judgment and its side conditions, each short enough to lay out.
pub(crate) struct Short {
    pub(crate) judgment: Line,
    pub(crate) conditions: Vec<Line>,
}

/// Each judgment as it is shown, and the legend.
pub(super) fn abbreviate(derivation: &Derivation, room: &Room) -> (Vec<Short>, Vec<Definition>) {
    let order = preorder(derivation);
    let (mut contexts, mut types, mut conditions) =
        (Glossary::new('Γ'), Glossary::new('τ'), Glossary::new('C'));
    let mut shown: Vec<Option<Line>> = vec![None; derivation.contexts.len()];
    let (terms, term_legend) = terms(derivation, &order, room.term);
    let mut authored =
        Authored { glossaries: Vec::new(), maps: Vec::new(), subjects: &term_legend, room };
    let mut shorts: Vec<_> =
        terms.into_iter().map(|judgment| Short { judgment, conditions: Vec::new() }).collect();
    for &index in &order {
        let judgment = &derivation.judgments[index];
        if let Some(notation) = &judgment.notation {
            shorts[index] = authored.short(notation, &shorts[index].judgment, &mut conditions);
            continue;
        }
        let outward = std::iter::successors(judgment.context, |&id| derivation.contexts[id].outer);
        let unseen: Vec<_> = outward.take_while(|&id| shown[id].is_none()).collect();
        for id in unseen.into_iter().rev() {
            let context = &derivation.contexts[id];
            let mut line = context.outer.and_then(|outer| shown[outer].clone()).unwrap_or_default();
            for (name, ty) in &context.entries {
                let comma = if line.0.is_empty() { "" } else { ", " };
                line = line
                    .and(Kind::Plain, &format!("{comma}{name} : "))
                    .then(&types.fit(Line::of(Kind::Type, ty), room.ty));
            }
            // `Γ₁, x : T` gets a name of its own, for side conditions to use.
            let width =
                if matches!(line.0.first(), Some((Kind::Name, _))) { 0 } else { room.context };
            shown[id] = Some(contexts.fit(line, width));
        }
        let context = judgment.context.and_then(|id| shown[id].clone()).unwrap_or_default();
        let ty = types.fit(Line::of(Kind::Type, judgment.ty.as_deref().unwrap_or("?")), room.ty);
        let short = &mut shorts[index];
        for text in judgment.conditions.iter().take(MOST_CONDITIONS) {
            let line = condition(text, &context, |ty| types.fit(Line::of(Kind::Type, ty), room.ty));
            short.conditions.push(conditions.fit(line, room.condition));
        }
        if judgment.conditions.len() > MOST_CONDITIONS {
            short.conditions.push(Line::of(Kind::Plain, "…"));
        }
        let turnstile = if context.0.is_empty() { "⊢ " } else { " ⊢ " };
        short.judgment = context
            .and(Kind::Plain, turnstile)
            .then(&short.judgment)
            .and(Kind::Plain, " : ")
            .then(&ty);
    }
    let authored = authored.glossaries.into_iter().flat_map(|glossary| glossary.legend).collect();
    (shorts, [contexts.legend, term_legend, authored, types.legend, conditions.legend].concat())
}

/// The names that a derivation in a defined language needs, each after its sort's metavariable.
struct Authored<'a> {
    glossaries: Vec<Glossary>,
    /// The maps that have a name, for later ones to extend.
    maps: Vec<(&'a [(String, Phrase)], Line)>,
    subjects: &'a [Definition],
    room: &'a Room,
}

impl<'a> Authored<'a> {
    fn short(
        &mut self,
        notation: &'a Notation,
        subject: &Line,
        conditions: &mut Glossary,
    ) -> Short {
        // The commas of a map would be lost among those of a judgment with two.
        let is_map = |phrase: &&Phrase| matches!(phrase, Phrase::Map { .. });
        let is_crowded = notation.line.iter().filter(is_map).count() > 1;
        let judgment = self.line(&notation.line, subject, is_crowded);
        let mut shown = Vec::new();
        for condition in notation.conditions.iter().take(MOST_CONDITIONS) {
            shown.push(conditions.fit(self.line(condition, subject, false), self.room.condition));
        }
        if notation.conditions.len() > MOST_CONDITIONS {
            shown.push(Line::of(Kind::Plain, "…"));
        }
        Short { judgment, conditions: shown }
    }

    fn line(&mut self, phrases: &'a [Phrase], subject: &Line, names_maps: bool) -> Line {
        let mut line = Line::default();
        for phrase in phrases {
            line = line.then(&match phrase {
                Phrase::Text(text) => Line::of(Kind::Term, text),
                Phrase::Subject { .. } => subject.clone(),
                Phrase::Term { letter, text } => {
                    self.fit(*letter, Line::of(Kind::Term, text), self.room.ty)
                }
                Phrase::Map { letter, entries } => self.map(*letter, entries, names_maps),
                Phrase::MapName(name, entries) => {
                    match self.maps.iter().find(|(known, _)| known == entries) {
                        Some((_, known)) => known.clone(),
                        None if entries.is_empty() => Line::of(Kind::Term, "{}"),
                        None => Line::of(
                            Kind::Name,
                            name.trim_end_matches(|c: char| !c.is_alphabetic()),
                        ),
                    }
                }
            });
        }
        line
    }

    fn map(&mut self, letter: char, entries: &'a [(String, Phrase)], is_named: bool) -> Line {
        let extended = self
            .maps
            .iter()
            .filter(|(known, _)| entries.starts_with(known))
            .max_by_key(|(known, _)| known.len());
        let (known, mut line) =
            extended.map_or((0, Line::default()), |(known, name)| (known.len(), name.clone()));
        if known == entries.len() {
            return if entries.is_empty() { Line::of(Kind::Term, "{}") } else { line };
        }
        for (key, value) in &entries[known..] {
            let comma = if line.0.is_empty() { "" } else { ", " };
            let value = self.line(std::slice::from_ref(value), &Line::default(), false);
            line = line.and(Kind::Term, &format!("{comma}{key}")).then(&value);
        }
        if known == 0 && !is_named && line.width() <= self.room.context {
            return line;
        }
        // `s₁ = #0 = 5` would read badly.
        let braced = || Line::of(Kind::Term, "{").then(&line).and(Kind::Term, "}");
        let line = self.fit(letter, if known == 0 { braced() } else { line.clone() }, 0);
        self.maps.push((entries, line.clone()));
        line
    }

    fn fit(&mut self, letter: char, line: Line, width: usize) -> Line {
        let at =
            self.glossaries.iter().position(|known| known.letter == letter).unwrap_or_else(|| {
                let is_alike = |subject: &Definition| subject.name.to_string().starts_with(letter);
                let taken =
                    if self.subjects.iter().any(is_alike) { self.subjects.len() } else { 0 };
                self.glossaries.push(Glossary { taken, ..Glossary::new(letter) });
                self.glossaries.len() - 1
            });
        self.glossaries[at].fit(line, width)
    }
}

/// A lookup names the judgment's own context, if that has a name, and shortens its type.
fn condition(text: &str, context: &Line, fit: impl FnOnce(&str) -> Line) -> Line {
    let Some((name, ty)) = text.strip_prefix("Γ(").and_then(|rest| rest.split_once(") = ")) else {
        return Line::of(Kind::Plain, text);
    };
    let head = if let [(Kind::Name, _)] = context.0[..] {
        context.clone()
    } else {
        Line::of(Kind::Name, "Γ")
    };
    head.and(Kind::Plain, &format!("({name}) = ")).then(&fit(ty))
}

/// Each subject as it is shown. One that is too long even with its parts abbreviated gets a name.
fn terms(derivation: &Derivation, order: &[usize], width: usize) -> (Vec<Line>, Vec<Definition>) {
    let judgments = &derivation.judgments;
    // Which terms need a name is found from the leaves, and the names are numbered from the root.
    let mut numbers = vec![None; judgments.len()];
    let mut shown = vec![Line::default(); judgments.len()];
    for (index, judgment) in judgments.iter().enumerate().rev() {
        shown[index] = spell(judgment, judgments, &shown);
        if shown[index].width() > width {
            (numbers[index], shown[index]) = (Some(0), Line::name('e', 10));
        }
    }
    let named: Vec<_> = order.iter().copied().filter(|&index| numbers[index].is_some()).collect();
    for (number, &index) in (1..).zip(&named) {
        numbers[index] = Some(number);
    }
    for (index, judgment) in judgments.iter().enumerate().rev() {
        shown[index] = numbers[index].map_or_else(
            || spell(judgment, judgments, &shown),
            |n| Line::name(letter_of(judgment), n),
        );
    }
    let legend = named.into_iter().map(|index| Definition {
        name: shown[index].clone(),
        meaning: spell(&judgments[index], judgments, &shown).shorten(DEFINITION_CHARS),
        span: Some(judgments[index].span),
    });
    let legend = legend.collect();
    (shown, legend)
}

fn letter_of(judgment: &Judgment) -> char {
    let mut phrases = judgment.notation.iter().flat_map(|notation| &notation.line);
    phrases
        .find_map(
            |phrase| if let Phrase::Subject { letter } = phrase { Some(*letter) } else { None },
        )
        .unwrap_or('e')
}

/// A subject with its premises' subjects as they are shown.
fn spell(judgment: &Judgment, all: &[Judgment], shown: &[Line]) -> Line {
    let mut parts: Vec<_> =
        judgment.premises.iter().filter_map(|&p| Some((all[p].place?, p))).collect();
    parts.sort();
    let (mut line, mut done) = (Line::default(), 0);
    for (place, premise) in parts {
        let is_abbreviated = shown[premise].0.iter().any(|(kind, _)| *kind == Kind::Name);
        if let Some(before) =
            judgment.subject.get(done..place.start as usize).filter(|_| is_abbreviated)
        {
            (line, done) = (line.and(Kind::Term, before).then(&shown[premise]), place.end as usize);
        }
    }
    line.and(Kind::Term, judgment.subject.get(done..).unwrap_or(""))
}

fn preorder(derivation: &Derivation) -> Vec<usize> {
    let mut pending = Vec::from_iter((!derivation.judgments.is_empty()).then_some(0));
    let next = || {
        let index = pending.pop()?;
        pending.extend(derivation.judgments[index].premises.iter().rev());
        Some(index)
    };
    std::iter::from_fn(next).collect()
}

/// The names that start with one letter. Equal things share a name.
struct Glossary {
    letter: char,
    /// The numbers that other names with this letter have.
    taken: usize,
    meanings: Vec<Line>,
    legend: Vec<Definition>,
}

impl Glossary {
    fn new(letter: char) -> Self {
        Self { letter, taken: 0, meanings: Vec::new(), legend: Vec::new() }
    }

    /// The line itself if it is no wider than `width`, or else its name.
    fn fit(&mut self, line: Line, width: usize) -> Line {
        if line.width() <= width {
            return line;
        }
        if let Some(known) = self.meanings.iter().position(|meaning| *meaning == line) {
            return self.legend[known].name.clone();
        }
        let name = Line::name(self.letter, self.taken + self.legend.len() + 1);
        self.legend.push(Definition {
            name: name.clone(),
            meaning: line.shorten(DEFINITION_CHARS),
            span: None,
        });
        self.meanings.push(line);
        name
    }
}
