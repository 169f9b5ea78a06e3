//! Numerals and strings.

use crate::locale::message;
use std::rc::Rc;

use winnow::combinator::{alt, dispatch, empty, fail, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, none_of, take_while};

use super::tokens::{Input, Parsed, eat, peek, since, take};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Span};

/// Whether a numeral is next, or a `-` directly before one.
pub(crate) fn starts_integer(input: &Input) -> bool {
    match &input.input[..] {
        [minus, next, ..] if minus.text == "-" => {
            next.kind == Kind::Number && next.span.start == minus.span.end
        }
        _ => peek(input).kind == Kind::Number,
    }
}

pub(crate) fn integer(input: &mut Input) -> Parsed<i32> {
    let start = peek(input).span;
    let sign = if eat(input, "-") { "-" } else { "" };
    let digits = take(input, |token| token.kind == Kind::Number).map_or("", |token| token.text);
    format!("{sign}{digits}").parse().map_err(|_| {
        let fault = Diagnostic::syntax(since(input, start), message!(blaise_number_too_large));
        Box::new(fault.hint(message!(blaise_number_hint)))
    })
}

/// The characters that a string token stands for.
pub(crate) fn text(token: Token) -> Parsed<Rc<str>> {
    let mut quoted = token.text.chars();
    let opening = quoted.next().map_or(0, char::len_utf8);
    quoted.next_back();
    let inside = quoted.as_str();
    let characters = repeat(0.., alt((none_of('\\'), preceded('\\', escape))));
    let parsed: Result<String, _> = Parser::<_, _, EmptyError>::parse(&mut { characters }, inside);
    parsed.map(Rc::from).map_err(|error| {
        let start = token.span.start as usize + opening + error.offset();
        let escape: String = inside[error.offset()..].chars().take(2).collect();
        let fault = |message| Diagnostic::syntax(Span::from(start..start + escape.len()), message);
        Box::new(match &*escape {
            "\\u" => fault(message!(blaise_bad_unicode)).hint(message!(blaise_bad_unicode_hint)),
            _ => fault(message!(blaise_unknown_escape, escape = &escape))
                .hint(message!(blaise_unknown_escape_hint)),
        })
    })
}

fn escape(input: &mut &str) -> Result<char, EmptyError> {
    let pair = (code_unit, preceded("\\u", code_unit))
        .verify_map(|(high, low)| char::decode_utf16([high, low]).next()?.ok());
    let mut unicode = alt((code_unit.verify_map(|unit| char::from_u32(unit.into())), pair));
    dispatch! { any;
        'n' => empty.value('\n'),
        't' => empty.value('\t'),
        'r' => empty.value('\r'),
        'b' => empty.value('\u{8}'),
        'f' => empty.value('\u{c}'),
        'u' => unicode,
        plain @ ('\\' | '"' | '\'') => empty.value(plain),
        _ => fail,
    }
    .parse_next(input)
}

fn code_unit(input: &mut &str) -> Result<u16, EmptyError> {
    take_while(4, |c: char| c.is_ascii_hexdigit())
        .verify_map(|digits| u16::from_str_radix(digits, 16).ok())
        .parse_next(input)
}
