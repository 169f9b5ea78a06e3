//! The tokens of a listing, and the ways to take them.

use std::borrow::Cow;

use winnow::combinator::{alt, opt, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::{LocatingSlice, Location, Stream, TokenSlice};
use winnow::token::{any, none_of, one_of, take_till, take_until, take_while};

use crate::cil::limits;
use crate::source::lex::is_space;
use crate::source::words::{count, shorten};
use crate::source::{Diagnostic, Fault, Span};

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    /// As written, with any quotes.
    pub text: &'a str,
    pub span: Span,
    /// The spaces and comments before it.
    pub gap: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A name, an instruction or a directive, dots included.
    Word,
    QuotedName,
    Number,
    Text,
    Symbol,
    End,
}

/// The last token is always [`Kind::End`], and is never taken.
pub type Input<'a> = TokenSlice<'a, Token<'a>>;
pub type Parsed<T> = Result<T, Diagnostic>;
type Characters<'a> = LocatingSlice<&'a str>;

pub fn tokens(text: &str) -> Parsed<Vec<Token<'_>>> {
    let mut input = Characters::new(text);
    let mut tokens: Vec<Token> = Vec::new();
    loop {
        let gap = gap.parse_next(&mut input).unwrap_or_default();
        let start = input.current_token_start();
        if input.is_empty() {
            let end = tokens.last().map_or(0, |last| last.span.end);
            tokens.push(Token { kind: Kind::End, text: "", span: Span { start: end, end }, gap });
            return Ok(tokens);
        }
        let (kind, text) = kind.with_taken().parse_next(&mut input).unwrap_or((Kind::Symbol, ""));
        let span = Span::from(start..start + text.len());
        if tokens.len() == limits::TOKENS {
            let message = format!("the listing has more than {}", count(limits::TOKENS, "token"));
            return Err(Diagnostic::new(Fault::Limit, span, message).hint("make it shorter"));
        }
        let open = match text {
            "/*" => "comment",
            "\"" | "“" => "string",
            "'" => "quoted name",
            _ => {
                tokens.push(Token { kind, text, span, gap });
                continue;
            }
        };
        return Err(Diagnostic::syntax(span, format!("this {open} never ends")).hint("close it"));
    }
}

fn gap<'a>(input: &mut Characters<'a>) -> Result<&'a str, EmptyError> {
    let piece = alt((
        take_while(1.., is_space).void(),
        ("//", take_till(0.., '\n')).void(),
        ("/*", take_until(0.., "*/"), "*/").void(),
    ));
    repeat::<_, _, (), _, _>(0.., piece).take().parse_next(input)
}

fn kind(input: &mut Characters) -> Result<Kind, EmptyError> {
    let starts_word = |c: char| c.is_alphabetic() || "_.$@?".contains(c);
    let continues_word = |c: char| {
        c.is_alphanumeric() || "_.$@?`'".contains(c) || ('\u{300}'..='\u{36f}').contains(&c)
    };
    let digit = one_of(|c: char| c.is_ascii_digit());
    alt((
        (one_of(starts_word), take_while(0.., continues_word)).value(Kind::Word),
        (opt(one_of(['-', '−', '–'])), digit, take_while(0.., continues_word)).value(Kind::Number),
        quoted('"', '"').value(Kind::Text),
        quoted('“', '”').value(Kind::Text),
        quoted('\'', '\'').value(Kind::QuotedName),
        alt(("::".void(), "/*".void(), any.void())).value(Kind::Symbol),
    ))
    .parse_next(input)
}

fn quoted<'a>(open: char, close: char) -> impl Parser<Characters<'a>, (), EmptyError> {
    let character = alt((preceded('\\', none_of('\n')), none_of([close, '\n'])));
    (open, repeat::<_, _, (), _, _>(0.., character), close).void()
}

impl<'a> Token<'a> {
    /// A name or a string without its quotes and escapes.
    pub fn unquoted(self) -> Cow<'a, str> {
        if !matches!(self.kind, Kind::Text | Kind::QuotedName) {
            return self.text.into();
        }
        let mut inside = self.text.chars();
        inside.next();
        inside.next_back();
        let octal = take_while(3, '0'..='7')
            .verify_map(|digits| u32::from_str_radix(digits, 8).ok().and_then(char::from_u32));
        let letter = any.map(|c| match "abfnrtv".find(c) {
            Some(at) => char::from(b"\x07\x08\x0c\n\r\t\x0b"[at]),
            None => c,
        });
        let character = alt((preceded('\\', alt((octal, letter))), any));
        let text: Result<String, EmptyError> =
            repeat(0.., character).parse_next(&mut inside.as_str());
        text.unwrap_or_default().into()
    }

    /// The comment that ends the previous token's line, and the comments on lines of their own.
    pub fn comments(self) -> (Option<&'a str>, impl Iterator<Item = &'a str>) {
        let comment = |line: &'a str| line.trim().strip_prefix("//").map(str::trim);
        let starts_text = self.span.start as usize == self.gap.len();
        let mut lines = self.gap.lines();
        let trailing = if starts_text { None } else { lines.next().and_then(comment) };
        (trailing, lines.filter_map(comment))
    }

    pub fn starts_line(self) -> bool {
        self.kind == Kind::End || self.gap.contains('\n')
    }
}

pub fn peek<'a>(input: &Input<'a>) -> Token<'a> {
    input[0]
}

/// The text of the token after the next.
pub fn second<'a>(input: &Input<'a>) -> &'a str {
    input.get(1).map_or("", |token| token.text)
}

pub fn next<'a>(input: &mut Input<'a>) -> Token<'a> {
    let token = peek(input);
    if token.kind != Kind::End {
        input.next_token();
    }
    token
}

/// The span of the last token taken.
pub fn previous(input: &Input) -> Span {
    input.previous_tokens().next().map(|token| token.span).unwrap_or_default()
}

/// Takes the next token if it is one of `texts`.
pub fn accept_any<'a>(input: &mut Input<'a>, texts: &[&str]) -> Option<&'a str> {
    let wanted = one_of::<_, _, EmptyError>(|token: &Token| texts.contains(&token.text));
    opt(wanted).parse_next(input).ok().flatten().map(|token| token.text)
}

pub fn accept(input: &mut Input, text: &str) -> bool {
    accept_any(input, &[text]).is_some()
}

pub fn expect(input: &mut Input, text: &str) -> Parsed<()> {
    if accept(input, text) { Ok(()) } else { Err(expected(input, &format!("`{text}`"))) }
}

/// An error at the next token or, if that is on a later line, where the last one ended.
pub fn expected(input: &Input, what: &str) -> Diagnostic {
    match peek(input) {
        token if token.starts_line() => {
            Diagnostic::syntax(previous(input), format!("expected {what} after this"))
        }
        token => {
            let found = shorten(token.text, 40).escape_debug().to_string().replace("\\\"", "\"");
            Diagnostic::syntax(token.span, format!("expected {what}, found `{found}`"))
        }
    }
}
