//! Keywords that are misspelt, or are another language's. They read as names, and fail later.

use std::ops::Range;

use super::{REACH, Text};
use crate::expr::parse::{dialect, plain_parse};
use crate::locale::message;
use crate::source::lex::Token;
use crate::source::{Diagnostic, Source, words};

/// Each costs a reading of the whole program.
const MOST_TRIES: usize = 12;

/// Words of other languages, with ours.
const SYNONYMS: [(&str, &str); 9] = [
    ("elif", "else if"),
    ("elsif", "else if"),
    ("elseif", "else if"),
    ("endif", "end"),
    ("done", "end"),
    ("except", "catch"),
    ("with", "catch"),
    ("do", "then"),
    ("declare", "decl"),
];

/// The name at or before the token `stopped` which, as a keyword, lets the parser go further.
pub(super) fn misspelt(text: &Text, stopped: usize, fault: &Diagnostic) -> Option<Diagnostic> {
    let nearby = stopped.saturating_sub(REACH)..stopped + 1;
    let mut tries = Vec::new();
    for index in nearby.clone().rev().filter(|&index| text.is_name(index)) {
        let keywords = meant(text, &text.tokens[index]);
        if !keywords.is_empty() && !is_declared(text, text.at(index), nearby.clone()) {
            tries.extend(keywords.into_iter().map(|keyword| (index, keyword)));
        }
    }
    // Any keyword lets the parser take a token more, so that is no sign.
    let further = text.tokens.get(stopped + 2).map_or(usize::MAX, |it| it.span.start as usize);
    let mut best: Option<(usize, Token, &str)> = None;
    for (index, keyword) in tries.into_iter().take(MOST_TRIES) {
        let token = text.tokens[index];
        let mut mended = text.source.text().to_owned();
        mended.replace_range(token.span.range(), keyword);
        let reached = match plain_parse(&Source::new(&mended), text.language) {
            Ok(_) => usize::MAX,
            Err(next) => {
                (next.span.start as usize + token.text.len()).saturating_sub(keyword.len())
            }
        };
        if reached >= further && best.is_none_or(|(most, ..)| reached > most) {
            best = Some((reached, token, keyword));
        }
    }
    let (_, token, keyword) = best?;
    let word = words::shorten(token.text, 40);
    let message = message!(parse_miscased, word, keyword);
    let mut blamed =
        Diagnostic::syntax(token.span, message).hint(message!(parse_write, code = keyword));
    if fault.span != token.span {
        blamed = blamed.related(fault.span, message!(parse_misspelt_noticed));
    }
    Some(blamed)
}

/// The keywords that a name may stand for. One in the wrong case, or of another dialect, is told of as such.
fn meant(text: &Text, token: &Token) -> Vec<&'static str> {
    let (keywords, length) = (text.language.keywords(), token.text.chars().count());
    if !(2..=10).contains(&length) || dialect::misplaced_keyword(token, text.language).is_some() {
        return Vec::new();
    }
    let word = token.text.to_lowercase();
    let slips = if length > 5 { 2 } else { 1 };
    let synonyms = SYNONYMS.iter().filter(|(foreign, _)| *foreign == word).map(|&(_, ours)| ours);
    let distance = |keyword: &str| strsim::osa_distance(&word, keyword);
    let mut near = Vec::from_iter(keywords.iter().copied().filter(|it| distance(it) <= slips));
    near.sort_by_key(|keyword| distance(keyword));
    if ["function", "lambda"].iter().any(|foreign| distance(foreign) <= slips) {
        near.push("fun");
    }
    synonyms.chain(near).collect()
}

/// Whether a word stands where a name is declared.
fn is_declared(text: &Text, word: &str, among: Range<usize>) -> bool {
    among.filter(|&index| text.at(index) == word).any(|index| {
        matches!(text.at(index + 1), "=" | ":" | "->" | ",")
            || text.at(index.wrapping_sub(1)) == "fun"
    })
}
