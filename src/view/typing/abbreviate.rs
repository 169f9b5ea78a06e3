//! Gives long contexts, terms, types and side conditions a name, and a line in the legend.

use super::line::{Kind, Line};
use super::room::Room;
use crate::derivation::{Derivation, Judgment};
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
    let mut shorts: Vec<_> =
        terms.into_iter().map(|judgment| Short { judgment, conditions: Vec::new() }).collect();
    for &index in &order {
        let judgment = &derivation.judgments[index];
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
    (shorts, [contexts.legend, term_legend, types.legend, conditions.legend].concat())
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
        shown[index] = numbers[index]
            .map_or_else(|| spell(judgment, judgments, &shown), |n| Line::name('e', n));
    }
    let legend = named.into_iter().map(|index| Definition {
        name: shown[index].clone(),
        meaning: spell(&judgments[index], judgments, &shown).shorten(DEFINITION_CHARS),
        span: Some(judgments[index].span),
    });
    let legend = legend.collect();
    (shown, legend)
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
    meanings: Vec<Line>,
    legend: Vec<Definition>,
}

impl Glossary {
    fn new(letter: char) -> Self {
        Self { letter, meanings: Vec::new(), legend: Vec::new() }
    }

    /// The line itself if it is no wider than `width`, or else its name.
    fn fit(&mut self, line: Line, width: usize) -> Line {
        if line.width() <= width {
            return line;
        }
        if let Some(known) = self.meanings.iter().position(|meaning| *meaning == line) {
            return self.legend[known].name.clone();
        }
        let name = Line::name(self.letter, self.legend.len() + 1);
        self.legend.push(Definition {
            name: name.clone(),
            meaning: line.shorten(DEFINITION_CHARS),
            span: None,
        });
        self.meanings.push(line);
        name
    }
}
