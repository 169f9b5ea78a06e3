//! The words of a line of a definition, before any grammar is known.

use winnow::combinator::{alt, not, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::LocatingSlice;
use winnow::token::{any, one_of, take_till, take_while};

use crate::defined::syntax::{is_word_part, is_word_start};
use crate::source::Span;
use crate::source::lex::is_space;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Word<'a> {
    pub class: WordClass,
    /// Without its quotes.
    pub text: &'a str,
    pub span: Span,
    pub spaced: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum WordClass {
    Name,
    Number,
    Quoted,
    /// `@left`.
    Annotation,
    /// A bracket, a comma, or a run of other symbols.
    Symbol,
}

type Input<'a> = LocatingSlice<&'a str>;

const BRACKETS: [char; 7] = ['(', ')', '[', ']', '{', '}', ','];

/// The words of a stretch of `text`.
pub(super) fn words(text: &str, within: Span) -> Vec<Word<'_>> {
    let mut input = Input::new(&text[within.range()]);
    let mut spaced_word = (take_while(0.., is_space), word.with_taken().with_span());
    let mut words = Vec::new();
    while let Ok((space, ((class, text), range))) = spaced_word.parse_next(&mut input) {
        let offset = within.start as usize;
        let span = Span::from(offset + range.start..offset + range.end);
        let text = if class == WordClass::Quoted { &text[1..text.len() - 1] } else { text };
        words.push(Word { class, text, span, spaced: !space.is_empty() });
    }
    words
}

fn word(input: &mut Input) -> Result<WordClass, EmptyError> {
    let symbol = one_of(|c: char| {
        !(is_space(c) || c.is_alphanumeric() || c == '_' || c == '"' || BRACKETS.contains(&c))
    });
    alt((
        ('"', take_till(1.., ['"', '\n']), '"').value(WordClass::Quoted),
        annotation.value(WordClass::Annotation),
        (one_of(is_word_start), take_while(0.., is_word_part)).value(WordClass::Name),
        take_while(1.., '0'..='9').value(WordClass::Number),
        repeat(1.., preceded(not(annotation), symbol)).map(|()| WordClass::Symbol),
        any.value(WordClass::Symbol),
    ))
    .parse_next(input)
}

/// `e@e` has the terminal `@`: an annotation has three letters or more.
fn annotation(input: &mut Input) -> Result<(), EmptyError> {
    ('@', take_while(3.., char::is_alphabetic)).void().parse_next(input)
}

impl Word<'_> {
    /// Whether it is this word, and not in quotes.
    pub(crate) fn is(&self, text: &str) -> bool {
        self.text == text && self.class != WordClass::Quoted
    }
}

/// The span from the first word to the last.
pub(super) fn extent(words: &[Word]) -> Span {
    words.iter().map(|word| word.span).reduce(Span::to).unwrap_or_default()
}

/// The text with each comment blanked out, and the span of each `///` description.
pub(super) fn without_comments(text: &str) -> (String, Vec<Span>) {
    let (mut clean, mut descriptions) = (String::with_capacity(text.len()), Vec::new());
    for line in text.split_inclusive('\n') {
        let body = line.trim_end_matches('\n');
        let start = comment_start(body).unwrap_or(body.len());
        let comment = &body[start..];
        if body[..start].trim().is_empty()
            && comment.starts_with("///")
            && !comment.starts_with("////")
        {
            descriptions.push(Span::from(clean.len() + start + 3..clean.len() + body.len()));
        }
        clean += &body[..start];
        clean.extend(std::iter::repeat_n(' ', comment.len()));
        clean += &line[body.len()..];
    }
    (clean, descriptions)
}

fn comment_start(line: &str) -> Option<usize> {
    let mut quoted = false;
    for (at, c) in line.char_indices() {
        match c {
            '"' => quoted = !quoted && line[at + 1..].contains('"'),
            '/' if !quoted && line[at..].starts_with("//") => return Some(at),
            _ => {}
        }
    }
    None
}
