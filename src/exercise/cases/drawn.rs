//! The patterns of `draw`: `{1..9}` is a number, `{a|b}` a choice, and `{…}*2..5` repeats.

use std::ops::RangeInclusive;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use winnow::ascii::{dec_int, dec_uint};
use winnow::combinator::{alt, delimited, opt, preceded, repeat, separated, separated_pair};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::take_till;

use crate::locale::message;
use crate::source::Diagnostic;
use crate::source::words::shorten;

const MOST_NESTING: usize = 8;

/// Of one drawn text. A page holds a few hundred.
const MOST_BYTES: usize = 2_000;

pub(in crate::exercise) struct Pattern(Vec<Piece>);

enum Piece {
    Text(String),
    /// One is drawn so many times, with spaces between.
    Choice(Choice, RangeInclusive<u32>),
}

enum Choice {
    Number(RangeInclusive<i32>),
    OneOf(Vec<Pattern>),
}

/// Which numbers of a range are drawn.
#[derive(Clone, Copy)]
pub(super) enum Numbers {
    Lowest,
    Highest,
    EitherEnd,
    Any,
}

impl Numbers {
    /// The ends come first, since that is where answers go wrong.
    pub(super) fn in_round(round: usize) -> Self {
        match round {
            0 => Numbers::Lowest,
            1 => Numbers::Highest,
            2..8 => Numbers::EitherEnd,
            _ => Numbers::Any,
        }
    }
}

impl Pattern {
    pub(super) fn read(text: &str) -> Result<Self, Diagnostic> {
        let parsed = (|input: &mut &str| pattern(input, 0)).parse(text).ok();
        let shown = shorten(text, 60);
        match parsed {
            Some(pattern) if pattern.longest() <= MOST_BYTES => Ok(pattern),
            Some(_) => {
                let message = message!(draw_too_long, pattern = shown, most = MOST_BYTES);
                Err(Diagnostic::option("draw", message).hint(message!(draw_too_long_hint)))
            }
            None => Err(Diagnostic::option("draw", message!(draw_malformed, pattern = shown))
                .hint(message!(draw_malformed_hint))),
        }
    }

    fn longest(&self) -> usize {
        let length = |piece: &Piece| match piece {
            Piece::Text(text) => text.len(),
            Piece::Choice(choice, times) => {
                let once = match choice {
                    Choice::Number(range) => {
                        range.start().to_string().len().max(range.end().to_string().len())
                    }
                    Choice::OneOf(patterns) => {
                        patterns.iter().map(Self::longest).max().unwrap_or(0)
                    }
                };
                once.saturating_add(1).saturating_mul(*times.end() as usize)
            }
        };
        self.0.iter().map(length).fold(0, usize::saturating_add)
    }

    pub(super) fn draw(&self, numbers: Numbers, random: &mut ChaCha8Rng) -> String {
        let mut text = String::new();
        for piece in &self.0 {
            match piece {
                Piece::Text(own) => text += own,
                Piece::Choice(choice, times) => {
                    let times = random.random_range(times.clone());
                    text += &(0..times)
                        .map(|_| choice.draw(numbers, random))
                        .collect::<Vec<_>>()
                        .join(" ");
                }
            }
        }
        text
    }
}

impl Choice {
    fn draw(&self, numbers: Numbers, random: &mut ChaCha8Rng) -> String {
        match self {
            Choice::Number(range) => match numbers {
                Numbers::Lowest => *range.start(),
                Numbers::EitherEnd if random.random() => *range.start(),
                Numbers::Highest | Numbers::EitherEnd => *range.end(),
                Numbers::Any => random.random_range(range.clone()),
            }
            .to_string(),
            Choice::OneOf(patterns) => patterns
                [random.random_range(0..patterns.len() as u32) as usize]
                .draw(numbers, random),
        }
    }
}

fn pattern(input: &mut &str, depth: usize) -> Result<Pattern, EmptyError> {
    if depth > MOST_NESTING {
        return Err(EmptyError);
    }
    let ends_text = |c: char| matches!(c, '{' | '}') || (c == '|' && depth > 0);
    // A range here is one that is mistyped, or the wrong way round.
    let text = take_till(1.., ends_text).verify(|text: &str| !text.contains(".."));
    let piece = alt((text.map(|text: &str| Piece::Text(text.into())), |input: &mut &str| {
        repeated(input, depth)
    }));
    repeat(0.., piece).map(Pattern).parse_next(input)
}

fn repeated(input: &mut &str, depth: usize) -> Result<Piece, EmptyError> {
    let numbers = separated_pair(dec_int::<_, i32, _>, "..", dec_int::<_, i32, _>)
        .verify(|(low, high)| low <= high)
        .map(|(low, high)| Choice::Number(low..=high));
    let one_of = separated(1.., |input: &mut &str| pattern(input, depth + 1), '|');
    let choice =
        alt((delimited('{', numbers, '}'), delimited('{', one_of, '}').map(Choice::OneOf)))
            .parse_next(input)?;
    let times = separated_pair(dec_uint::<_, u32, _>, "..", dec_uint::<_, u32, _>)
        .verify(|(low, high)| low <= high);
    let (low, high) = opt(preceded('*', times)).parse_next(input)?.unwrap_or((1, 1));
    Ok(Piece::Choice(choice, low..=high))
}
