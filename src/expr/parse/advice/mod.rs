//! Better accounts of a syntax error, for those who write as they would in another language.
//!
//! Only a program that has been rejected is looked at, so nothing here changes what is accepted.

mod comment;
mod habit;
mod rewrite;
mod spelling;
#[cfg(test)]
mod tests;

pub(crate) use comment::floor_division;

use crate::source::lex::{self, Kind, Token};
use crate::source::{Diagnostic, Fault, Language, Source, Span};
use habit::Habit;

/// How many tokens before a fault its cause is looked for.
const REACH: usize = 400;

/// A program's tokens, with those that the lexer refuses, and without its comments.
struct Text<'a> {
    source: &'a Source,
    language: Language,
    tokens: Vec<Token<'a>>,
}

impl<'a> Text<'a> {
    fn new(source: &'a Source, language: Language) -> Self {
        let tokens = lex::scan(source.text()).filter(|token| token.kind != Kind::Comment).collect();
        Text { source, language, tokens }
    }

    /// Empty past the end.
    fn at(&self, index: usize) -> &'a str {
        self.tokens.get(index).map_or("", |token| token.text)
    }

    fn is_name(&self, index: usize) -> bool {
        self.tokens.get(index).is_some_and(|token| {
            token.kind == Kind::Word && !self.language.keywords().contains(&token.text)
        })
    }

    /// From the first of some tokens to the last. Nothing, if there are none.
    fn span(&self, range: std::ops::Range<usize>) -> Option<Span> {
        let tokens = self.tokens.get(range)?;
        Some(tokens.first()?.span.to(tokens.last()?.span))
    }

    /// The first token from `start` that `ends` accepts outside brackets, or that closes a bracket
    /// opened earlier. The end of the text, if there is none.
    fn find_outside_brackets(&self, start: usize, ends: impl Fn(usize) -> bool) -> usize {
        let mut depth = 0;
        for index in start..self.tokens.len() {
            match self.at(index) {
                _ if depth == 0 && ends(index) => return index,
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" if depth == 0 => return index,
                ")" | "]" | "}" => depth -= 1,
                _ => {}
            }
        }
        self.tokens.len()
    }
}

/// What is to blame for a fault, if that is a habit, a misspelling or a comment.
pub(super) fn explain(
    fault: &Diagnostic,
    source: &Source,
    language: Language,
) -> Option<Diagnostic> {
    if fault.fault != Fault::Syntax {
        return None;
    }
    let text = &Text::new(source, language);
    let stopped = text.tokens.partition_point(|token| token.span.end <= fault.span.start);
    let nearby = stopped.saturating_sub(REACH)..=stopped;
    let blamed = |read: fn(&Text, usize) -> Option<Habit>| {
        let mut habits = nearby.clone().filter_map(|start| read(text, start));
        habits
            .find(|habit| habit.blamed.contains(&stopped))
            .and_then(|it| rewrite::fault(text, &it))
    };
    // A misspelt `fun` leaves an arrow with nothing before it, so bare arrows come after spelling.
    blamed(habit::keyworded)
        .or_else(|| spelling::misspelt(text, stopped, fault))
        .or_else(|| blamed(habit::arrow))
        .or_else(|| comment::swallowed(fault, source))
}
