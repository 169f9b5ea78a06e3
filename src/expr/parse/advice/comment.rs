//! `7 // 2` divides in Python. Here it is 7 and a comment.

use std::collections::HashSet;

use crate::locale::{Message, message};
use crate::source::lex::{self, Kind, Token};
use crate::source::{Diagnostic, Language, Source, Span, words};

/// A note on the first comment that looks like a divisor.
pub(crate) fn floor_division(source: &Source, language: Language) -> Option<Message> {
    if !language.is_expression() {
        return None;
    }
    Some(note(source, divisor(source)?))
}

/// A fault that follows such a comment, which may have taken a bracket or an `in` with it.
pub(super) fn swallowed(fault: &Diagnostic, source: &Source) -> Option<Diagnostic> {
    let comment = divisor(source)?;
    let between = source.text().get(fault.span.end as usize..comment.start as usize);
    between
        .is_none_or(|text| text.trim().is_empty())
        .then(|| fault.clone().hint(note(source, comment)))
}

fn note(source: &Source, comment: Span) -> Message {
    let (place, comment) = (source.position(comment), words::shorten(source.slice(comment), 24));
    message!(parse_floor_division, place, comment = comment.trim_end())
}

/// A comment that stands just after an operand, starts with one, and has no word of its own.
fn divisor(source: &Source) -> Option<Span> {
    let text = source.text();
    if !text.contains("//") {
        return None;
    }
    let tokens: Vec<Token> = lex::scan(text).collect();
    let words: HashSet<_> = tokens.iter().map(|token| token.text).collect();
    let is_known = |token: &Token| match token.kind {
        Kind::Word => {
            words.contains(token.text) || ["in", "then", "else", "end"].contains(&token.text)
        }
        Kind::Number | Kind::Symbol | Kind::Comment => true,
        Kind::Text | Kind::OpenComment | Kind::OpenText | Kind::Stray | Kind::End => false,
    };
    let is_operand = |token: &Token, bracket: &str| {
        let is_name = token.kind == Kind::Word
            && !["in", "then", "else", "end", "do", "if", "true", "false"].contains(&token.text);
        is_name || token.kind == Kind::Number || token.text == bracket
    };
    for pair in tokens.windows(2) {
        let (before, comment) = (pair[0], pair[1]);
        let Some(rest) = comment.text.strip_prefix("//") else { continue };
        // A remark is more often set off by several spaces.
        let gap = &text[before.span.end as usize..comment.span.start as usize];
        let mut inside = lex::scan(rest).skip_while(|token| token.text == "-").peekable();
        if matches!(gap, "" | " ")
            && is_operand(&before, ")")
            && inside.peek().is_some_and(|first| is_operand(first, "("))
            && inside.all(|token| is_known(&token))
        {
            return Some(comment.span);
        }
    }
    None
}
