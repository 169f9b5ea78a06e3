//! The tokens of a listing, and the ways to take them.

use std::borrow::Cow;

use winnow::combinator::{alt, opt, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::{LocatingSlice, Location};
use winnow::token::{any, none_of, one_of, take_till, take_until, take_while};

use crate::cil::limits;
use crate::locale::{Argument, Message, message};
use crate::source::lex::is_space;
use crate::source::words::shorten;
use crate::source::{Diagnostic, Fault, Span};

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    /// As written, with any quotes.
    pub(super) text: &'a str,
    pub(super) span: Span,
    /// The spaces and comments before it.
    pub(super) gap: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// A name, an instruction or a directive, dots included.
    Word,
    QuotedName,
    Number,
    Text,
    Symbol,
    End,
}

/// A place among the tokens.
#[derive(Clone, Copy)]
pub(super) struct Input<'a> {
    /// The last is always [`Kind::End`], and is never taken.
    tokens: &'a [Token<'a>],
    at: usize,
    /// Whether the text is a file for `ilasm`: it has `.assembly`, `.method` and `.entrypoint`.
    pub(super) is_file: bool,
}

impl<'a> Input<'a> {
    pub(super) fn new(tokens: &'a [Token<'a>]) -> Self {
        let has = |directive| tokens.iter().any(|token| token.text == directive);
        Input { tokens, at: 0, is_file: has(".assembly") && has(".method") && has(".entrypoint") }
    }

    /// Refuses, in a file, a spelling that is common on slides and that `ilasm` does not take.
    pub(super) fn liberty(&self, span: Span, remedy: impl FnOnce() -> Message) -> Parsed<()> {
        if !self.is_file {
            return Ok(());
        }
        Err(Diagnostic::syntax(span, message!(cil_not_for_ilasm)).hint(remedy()))
    }
}

/// What the parser looked for.
#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    Symbol(&'a str),
    CommaOrBracket,
    Handler,
    Number,
    Byte,
    Text,
    Label,
    Variable,
    Type,
    Assembly,
    Class,
    Field,
    Method,
    Member,
}

pub(super) type Parsed<T> = Result<T, Diagnostic>;
type Characters<'a> = LocatingSlice<&'a str>;

pub(super) fn tokens(text: &str) -> Parsed<Vec<Token<'_>>> {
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
            let fault = Diagnostic::new(
                Fault::Limit,
                span,
                message!(cil_too_many_tokens, limit = limits::TOKENS),
            );
            return Err(fault.hint(message!(cil_shorten_hint)));
        }
        let message = match text {
            "/*" => message!(cil_open_comment),
            "\"" | "“" => message!(cil_open_string),
            "'" => message!(cil_open_name),
            _ => {
                tokens.push(Token { kind, text, span, gap });
                continue;
            }
        };
        return Err(Diagnostic::syntax(span, message).hint(message!(cil_close_hint)));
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
    pub(super) fn unquoted(self) -> Cow<'a, str> {
        if !matches!(self.kind, Kind::Text | Kind::QuotedName) {
            return self.text.into();
        }
        let mut inside = self.text.chars();
        inside.next();
        inside.next_back();
        let octal = take_while(1..=3, '0'..='7')
            .verify_map(|digits| u32::from_str_radix(digits, 8).ok().and_then(char::from_u32));
        // Before any other character, `ilasm` keeps the backslash.
        let letter = any.verify_map(|c| match "abfnrtv".find(c) {
            Some(at) => Some(char::from(b"\x07\x08\x0c\n\r\t\x0b"[at])),
            None => "\\\"'”".contains(c).then_some(c),
        });
        let character = alt((preceded('\\', alt((octal, letter))), any));
        let text: Result<String, EmptyError> =
            repeat(0.., character).parse_next(&mut inside.as_str());
        text.unwrap_or_default().into()
    }

    /// The comment that ends the previous token's line, and the comments on lines of their own.
    pub(super) fn comments(self) -> (Option<&'a str>, impl Iterator<Item = &'a str>) {
        let comment = |line: &'a str| line.trim().strip_prefix("//").map(str::trim);
        let starts_text = self.span.start as usize == self.gap.len();
        let mut lines = self.gap.lines();
        let trailing = if starts_text { None } else { lines.next().and_then(comment) };
        (trailing, lines.filter_map(comment))
    }

    pub(super) fn starts_line(self) -> bool {
        self.kind == Kind::End || self.gap.contains('\n')
    }
}

pub(super) fn peek<'a>(input: &Input<'a>) -> Token<'a> {
    input.tokens[input.at]
}

/// The text of the token after the next.
pub(super) fn second<'a>(input: &Input<'a>) -> &'a str {
    input.tokens.get(input.at + 1).map_or("", |token| token.text)
}

pub(super) fn next<'a>(input: &mut Input<'a>) -> Token<'a> {
    let token = peek(input);
    if token.kind != Kind::End {
        input.at += 1;
    }
    token
}

/// The span of the last token taken.
pub(super) fn previous(input: &Input) -> Span {
    input.tokens[..input.at].last().map(|token| token.span).unwrap_or_default()
}

/// Takes the next token if it is one of `texts`.
pub(super) fn accept_any<'a>(input: &mut Input<'a>, texts: &[&str]) -> Option<&'a str> {
    if texts.contains(&peek(input).text) { Some(next(input).text) } else { None }
}

pub(super) fn accept(input: &mut Input, text: &str) -> bool {
    accept_any(input, &[text]).is_some()
}

pub(super) fn expect(input: &mut Input, text: &str) -> Parsed<()> {
    if accept(input, text) { Ok(()) } else { Err(expected(input, Wanted::Symbol(text))) }
}

/// An error at the next token or, if that is on a later line, where the last one ended.
pub(super) fn expected(input: &Input, wanted: Wanted) -> Diagnostic {
    let (variant, symbol) = match wanted {
        Wanted::Symbol(symbol) => ("symbol", symbol),
        Wanted::CommaOrBracket => ("comma", ""),
        Wanted::Handler => ("handler", ""),
        Wanted::Number => ("number", ""),
        Wanted::Byte => ("byte", ""),
        Wanted::Text => ("text", ""),
        Wanted::Label => ("label", ""),
        Wanted::Variable => ("variable", ""),
        Wanted::Type => ("type", ""),
        Wanted::Assembly => ("assembly", ""),
        Wanted::Class => ("class", ""),
        Wanted::Field => ("field", ""),
        Wanted::Method => ("method", ""),
        Wanted::Member => ("member", ""),
    };
    let (wanted, token) = (Argument::Variant(variant), peek(input));
    if token.starts_line() {
        return Diagnostic::syntax(previous(input), message!(cil_expected_after, wanted, symbol));
    }
    let found = shorten(token.text, 40).escape_debug().to_string().replace("\\\"", "\"");
    Diagnostic::syntax(token.span, message!(cil_expected, wanted, symbol, found))
}

/// The fault of something that is CIL, and that the machine lacks.
pub(super) fn outside_the_subset(span: Span, feature: &str) -> Diagnostic {
    Diagnostic::syntax(span, message!(cil_outside_subset, feature))
        .hint(message!(cil_outside_subset_hint))
}
