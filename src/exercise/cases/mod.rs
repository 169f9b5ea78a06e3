//! Inputs for the further cases of a `program` exercise.

mod drawn;
mod inferred;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::spec::{Case, Spec};
use crate::source::{Diagnostic, Language, Span, lex};
use drawn::{Numbers, Pattern};
use inferred::Likeness;

/// Where inputs come from: the author's `draw`, or else the written cases.
pub(super) enum Inputs {
    Drawn(Vec<[Option<Pattern>; 2]>),
    Inferred(Likeness),
    /// In a defined language an input is code, of which only the numerals can be varied.
    Renumbered(Vec<String>),
}

impl Inputs {
    pub(super) fn new(spec: &Spec, language: Language) -> Result<Self, Diagnostic> {
        let Some(draw) = &spec.draw else {
            if language.authored().is_some() {
                let inputs = spec.cases.iter().filter_map(|case| case.input.clone());
                return Ok(Inputs::Renumbered(inputs.collect()));
            }
            let sample = spec.solution.as_deref().unwrap_or("");
            return Ok(Inputs::Inferred(Likeness::of(&spec.cases, sample, language)));
        };
        let read = |text: &Option<String>| text.as_deref().map(Pattern::read).transpose();
        let each = draw.iter().map(|case| Ok([read(&case.given)?, read(&case.input)?]));
        each.collect::<Result<_, _>>().map(Inputs::Drawn)
    }

    /// Cases with no output, the same on every machine. Some may be repeated.
    pub(super) fn cases(&self, attempts: usize) -> impl Iterator<Item = Case> {
        let mut random = ChaCha8Rng::seed_from_u64(0);
        (0..attempts).filter_map(move |attempt| match self {
            Inputs::Drawn(patterns) => {
                let [given, input] = patterns.get(attempt.checked_rem(patterns.len())?)?;
                let numbers = Numbers::in_round(attempt / patterns.len());
                let mut draw = |pattern: &Pattern| pattern.draw(numbers, &mut random);
                let given = given.as_ref().map(&mut draw);
                Some(Case { given, input: input.as_ref().map(draw), output: None })
            }
            Inputs::Inferred(likeness) => likeness.vary(attempt, &mut random),
            Inputs::Renumbered(inputs) => {
                let input = renumbered(inputs, attempt, &mut random)?;
                Some(Case { given: None, input: Some(input), output: None })
            }
        })
    }
}

/// One of the inputs, with each numeral from the least that they have to a little over the greatest.
fn renumbered(inputs: &[String], attempt: usize, random: &mut ChaCha8Rng) -> Option<String> {
    const BEYOND: u32 = 5;
    let all = || inputs.iter().flat_map(|input| numerals(input)).map(|(_, number)| number);
    let (least, most) = (all().min()?, all().max()?.saturating_add(BEYOND));
    let mut input = inputs[attempt % inputs.len()].clone();
    for (span, _) in numerals(&input).into_iter().rev() {
        input.replace_range(span.range(), &random.random_range(least..=most).to_string());
    }
    Some(input)
}

fn numerals(text: &str) -> Vec<(Span, u32)> {
    lex::scan(text).filter_map(|token| Some((token.span, token.text.parse().ok()?))).collect()
}

/// Roughly how large a case's input is, so that a small failure can be shown first.
pub(super) fn size(case: &Case) -> u64 {
    let tokens = [&case.given, &case.input].into_iter().flatten().flat_map(|text| lex::scan(text));
    tokens.map(|token| 1 + token.text.parse::<u32>().map_or(0, u64::from)).sum()
}
