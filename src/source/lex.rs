//! The tokens that the built-in teaching languages share. Each parser knows its own keywords.

use winnow::ascii::digit1;
use winnow::combinator::{alt, opt, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::LocatingSlice;
use winnow::token::{any, none_of, one_of, rest, take_till, take_until, take_while};

use super::{Diagnostic, Fault, Source, Span, limits};
use crate::locale::message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token<'a> {
    pub kind: Kind,
    /// The text as written, but a symbol in its plain spelling: `→` is `->`, `<>` is `!=`.
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Word,
    Number,
    /// A string, with its quotes and its escapes.
    Text,
    Symbol,
    Comment,
    OpenComment,
    OpenText,
    Stray,
    /// Stands after the last token.
    End,
}

/// Each spelling with its plain form; longer ones first.
const SYMBOLS: &[(&str, &str)] = &[
    ("->", "->"),
    ("=>", "->"),
    ("−>", "->"),
    ("–>", "->"),
    ("→", "->"),
    ("⇒", "->"),
    (":=", ":="),
    ("==", "=="),
    ("!=", "!="),
    ("~=", "~="),
    ("<>", "!="),
    ("≠", "!="),
    ("<=", "<="),
    ("≤", "<="),
    (">=", ">="),
    ("≥", ">="),
    ("&&", "&&"),
    ("||", "||"),
    (";;", ";;"),
    ("−", "-"),
    ("–", "-"),
    ("×", "*"),
    ("∗", "*"),
];
const PLAIN_SYMBOLS: &str = "+-*/%!~=<>()[]{},;:.'";

type Input<'a> = LocatingSlice<&'a str>;

/// The tokens for a parser: no comments, no final `;;`, and an [`Kind::End`] last.
pub(crate) fn tokens(source: &Source) -> Result<Vec<Token<'_>>, Diagnostic> {
    check_size(source)?;
    let mut tokens = Vec::new();
    for token in scan(source.text()) {
        match token.kind {
            Kind::Comment => {}
            Kind::OpenComment => return Err(open_comment(token)),
            Kind::OpenText => {
                let fault = Diagnostic::syntax(token.span, message!(lex_open_string));
                return Err(fault.hint(message!(lex_open_string_hint)));
            }
            Kind::Stray => return Err(stray(token)),
            Kind::Word if token.text.chars().nth(limits::NAME_CHARS).is_some() => {
                let message = message!(lex_long_name, limit = limits::NAME_CHARS);
                let fault = Diagnostic::new(Fault::Limit, token.span, message);
                return Err(fault.hint(message!(lex_long_name_hint)));
            }
            Kind::Word | Kind::Number | Kind::Text | Kind::Symbol | Kind::End => tokens.push(token),
        }
    }
    check_accents(&tokens)?;
    tokens.pop_if(|last| last.text == ";;");
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token { kind: Kind::End, text: "", span: Span { start: end, end } });
    Ok(tokens)
}

/// `é` may be saved as one character or as two. Names spelt in both ways would look equal, and not be.
fn check_accents(tokens: &[Token]) -> Result<(), Diagnostic> {
    let name_with = |wanted: fn(char) -> bool| {
        tokens.iter().find(|t| t.kind == Kind::Word && t.text.contains(wanted))
    };
    match (name_with(is_accent), name_with(|c| matches!(c, 'À'..='ž'))) {
        (Some(split), Some(whole)) => {
            Err(Diagnostic::syntax(split.span, message!(lex_split_accent))
                .related(whole.span, message!(lex_split_accent_other))
                .hint(message!(lex_split_accent_hint)))
        }
        _ => Ok(()),
    }
}

fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}')
}

/// Refuses a program over [`limits::PROGRAM_BYTES`].
pub(crate) fn check_size(source: &Source) -> Result<(), Diagnostic> {
    if source.text().len() <= limits::PROGRAM_BYTES {
        return Ok(());
    }
    let message = message!(lex_large_program, limit = limits::PROGRAM_BYTES >> 20);
    Err(Diagnostic::new(Fault::Limit, Span::default(), message)
        .hint(message!(lex_large_program_hint)))
}

/// Every token, faulty ones and comments included, so that any text can be highlighted.
pub(crate) fn scan(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut input = Input::new(text);
    std::iter::from_fn(move || token(&mut input).ok())
}

fn token<'a>(input: &mut Input<'a>) -> Result<Token<'a>, EmptyError> {
    take_while(0.., is_space).parse_next(input)?;
    // Brackets are the commonest tokens, and start no longer one.
    if let Some((text, span)) = opt(one_of(['(', ')']).take().with_span()).parse_next(input)? {
        return Ok(Token { kind: Kind::Symbol, text, span: span.into() });
    }
    let word = (one_of(|c: char| c.is_alphabetic() || c == '_'), take_while(0.., continues_name));
    let written = alt((comment, text, word.value(Kind::Word), digit1.value(Kind::Number)));
    let ((kind, text), span) = alt((
        written.with_taken(),
        symbol.map(|plain| (Kind::Symbol, plain)),
        any.value(Kind::Stray).with_taken(),
    ))
    .with_span()
    .parse_next(input)?;
    Ok(Token { kind, text, span: span.into() })
}

pub(crate) fn is_space(c: char) -> bool {
    // Zero-width spaces, stray byte-order marks and the DOS end-of-file mark cannot be seen.
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}' | '\u{1a}')
}

fn continues_name(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'') || is_accent(c)
}

fn comment(input: &mut Input) -> Result<Kind, EmptyError> {
    alt((
        ("//", take_till(0.., '\n')).value(Kind::Comment),
        ("/*", take_until(0.., "*/"), "*/").value(Kind::Comment),
        ("/*", rest).value(Kind::OpenComment),
    ))
    .parse_next(input)
}

fn text(input: &mut Input) -> Result<Kind, EmptyError> {
    // Curly quotes are ordinary characters inside a string that a straight quote opened.
    let straight = one_of(['"', '“', '”']).parse_next(input)? == '"';
    let closes = move |c: char| c == '"' || (!straight && matches!(c, '“' | '”'));
    let character = alt((('\\', none_of('\n')).void(), none_of(|c| closes(c) || c == '\n').void()));
    repeat::<_, _, (), _, _>(0.., character).parse_next(input)?;
    Ok(opt(one_of(closes)).parse_next(input)?.map_or(Kind::OpenText, |_| Kind::Text))
}

fn symbol<'a>(input: &mut Input<'a>) -> Result<&'a str, EmptyError> {
    match SYMBOLS.iter().find(|(written, _)| input.starts_with(written)) {
        Some(&(written, plain)) => written.value(plain).parse_next(input),
        None => one_of(|c| PLAIN_SYMBOLS.contains(c)).take().parse_next(input),
    }
}

fn open_comment(token: Token) -> Diagnostic {
    let opening = Span { start: token.span.start, end: token.span.start + 2 };
    Diagnostic::syntax(opening, message!(lex_open_comment)).hint(message!(lex_open_comment_hint))
}

fn stray(token: Token) -> Diagnostic {
    let hint = match token.text {
        "&" => message!(did_you_mean, choice = "&&"),
        "|" => message!(did_you_mean, choice = "||"),
        "λ" | "\\" => message!(lex_stray_lambda),
        "#" => message!(lex_stray_hash),
        "’" | "′" => message!(lex_stray_prime),
        _ => message!(lex_stray_hint),
    };
    let character =
        if token.text == "\\" { token.text.into() } else { token.text.escape_debug().to_string() };
    Diagnostic::syntax(token.span, message!(lex_stray, character)).hint(hint)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pasted_text_gets_its_plain_spelling() {
        let source = Source::new("número'\u{a0}→ −1 ≠ “a\\\"b” /* c **/ ;; // d");
        let texts: Vec<_> = tokens(&source).unwrap().iter().map(|token| token.text).collect();
        assert_eq!(texts, ["número'", "->", "-", "1", "!=", "“a\\\"b”", ""]);
    }

    #[test]
    fn an_open_comment_is_reported_where_it_starts() {
        let fault = tokens(&Source::new("1 /* 2")).unwrap_err();
        assert_eq!((fault.span.start, &*fault.message.to_string()), (2, "this comment never ends"));
    }
}
