//! The parser's input, its smallest parsers, and its complaints.

use crate::locale::{Argument, Message, closest, message};
use winnow::combinator::opt;
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::{Stateful, TokenSlice};
use winnow::token::any;

use crate::blaise::syntax::{Expr, Name, Operator, TypeExpr};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Fault, Language, Span, limits, words};

pub(crate) type Input<'a> = Stateful<TokenSlice<'a, Token<'a>>, State>;

/// The grammar needs no backtracking, so the first fault ends the parse.
pub(crate) type Parsed<T> = Result<T, Box<Diagnostic>>;

#[derive(Debug, Default)]
pub(crate) struct State {
    pub types: Vec<TypeExpr>,
    /// The open brackets and constructs.
    depth: usize,
    /// The operators that wait for their right operand.
    pub operators: Vec<Waiting>,
    /// The last token taken.
    last: Span,
}

/// A binary operator that waits for its right operand.
#[derive(Debug)]
pub(crate) struct Waiting {
    pub left: Expr,
    pub start: Span,
    pub operator: Operator,
    pub level: u8,
}

/// A hint that is made only if it is needed, which keeps the frames of recursive parsers small.
pub(crate) type Hint = fn() -> Message;

/// What the grammar allows where a fault was found.
#[derive(Clone, Copy)]
pub(crate) enum Wanted<'a> {
    Symbol(&'a str),
    /// A comma, or this closing bracket.
    Separator(&'a str),
    StatementEnd,
    Nothing,
    ProcedureBlock,
    ClassBlock,
    Name,
    NewName,
    Type,
    Length,
    Expression,
}

/// The levels allowed beyond [`limits::NESTING`], for the program and statement around a nest.
const AROUND: usize = 10;

/// The next token. The last one, [`Kind::End`], is never taken.
pub(crate) fn peek<'a>(input: &Input<'a>) -> Token<'a> {
    input.input[0]
}

/// The text of the token so many after the next.
pub(crate) fn ahead<'a>(input: &Input<'a>, distance: usize) -> &'a str {
    input.input.get(distance).map_or("", |token| token.text)
}

/// Takes the next token if it is a wanted one.
pub(crate) fn take<'a>(
    input: &mut Input<'a>,
    wanted: impl Fn(&Token) -> bool,
) -> Option<Token<'a>> {
    let token = any::<_, EmptyError>.verify(|token: &&Token| wanted(token));
    let token = *opt(token).parse_next(input).ok()??;
    input.state.last = token.span;
    Some(token)
}

/// Takes a keyword or symbol if it is next. A doubled `;` does for one.
#[inline(never)]
pub(crate) fn eat(input: &mut Input, text: &str) -> bool {
    take(input, |token| token.text == text || (token.text, text) == (";;", ";")).is_some()
}

#[inline(never)]
pub(crate) fn expect(input: &mut Input, text: &str, hint: Hint) -> Parsed<()> {
    if eat(input, text) {
        return Ok(());
    }
    Err(unexpected(input, &[text], Wanted::Symbol(text), hint()))
}

/// From `start` to the last token taken.
pub(crate) fn since(input: &Input, start: Span) -> Span {
    start.to(input.state.last)
}

/// A name that is being declared. A routine may be called `read` or `write` as a method can; only
/// a statement that starts with the word means the built-in one.
pub(crate) fn name(input: &mut Input) -> Parsed<Name> {
    let word = peek(input).text;
    if is_reserved(word) {
        return Err(unexpected(input, &[], Wanted::Name, message!(blaise_is_keyword, word)));
    }
    label(input)
}

pub(crate) fn is_reserved(word: &str) -> bool {
    Language::Blaise.keywords().contains(&word)
        && !matches!(word, "read" | "readln" | "write" | "writeln")
}

/// A field or member. Nothing else can stand there, so a keyword will do.
pub(crate) fn label(input: &mut Input) -> Parsed<Name> {
    match take(input, |token| token.kind == Kind::Word) {
        Some(word) => Ok(Name { text: word.text.into(), span: word.span }),
        None => Err(unexpected(input, &[], Wanted::Name, message!(blaise_name_hint))),
    }
}

/// After an item of a list: takes a comma and says that more follow, or takes the closing bracket.
#[inline(never)]
pub(crate) fn more(input: &mut Input, close: &str) -> Parsed<bool> {
    if eat(input, close) {
        return Ok(false);
    }
    if eat(input, ",") {
        return Ok(true);
    }
    let hint = message!(blaise_list_hint, close);
    Err(unexpected(input, &[], Wanted::Separator(close), hint))
}

/// Opens a level of nesting, which [`leave`] closes.
#[inline(never)]
pub(crate) fn enter(input: &mut Input) -> Parsed<()> {
    input.state.depth += 1;
    let (depth, operators) = (input.state.depth, input.state.operators.len());
    if depth <= limits::NESTING + AROUND && operators <= 2 * limits::NESTING + AROUND {
        return Ok(());
    }
    let message = message!(blaise_too_deep, levels = limits::NESTING);
    let fault = Diagnostic::new(Fault::Limit, peek(input).span, message);
    Err(Box::new(fault.hint(message!(blaise_too_deep_hint))))
}

pub(crate) fn leave(input: &mut Input) {
    input.state.depth -= 1;
}

/// The next token is not the one wanted. `spellings` are the words that it may be a slip for.
#[cold]
#[inline(never)]
pub(crate) fn unexpected(
    input: &Input,
    spellings: &[&str],
    wanted: Wanted,
    hint: Message,
) -> Box<Diagnostic> {
    let token = peek(input);
    let foreign = match token.text {
        "==" => Some("="),
        "&&" | "AND" | "And" => Some("and"),
        "||" | "OR" | "Or" => Some("or"),
        "!" => Some("not"),
        "mod" => Some("%"),
        "div" => Some("/"),
        _ => None,
    };
    let slip = closest(token.text, spellings.iter().copied());
    let hint = match foreign.or(slip.filter(|&slip| slip != token.text)) {
        Some(choice) => message!(did_you_mean, choice),
        None if token.text == "'" => message!(blaise_string_hint),
        None => hint,
    };
    let (variant, symbol) = match wanted {
        Wanted::Symbol(symbol) => ("symbol", symbol),
        Wanted::Separator(close) => ("separator", close),
        Wanted::StatementEnd => ("statement-end", ""),
        Wanted::Nothing => ("nothing", ""),
        Wanted::ProcedureBlock => ("procedure-block", ""),
        Wanted::ClassBlock => ("class-block", ""),
        Wanted::Name => ("name", ""),
        Wanted::NewName => ("new-name", ""),
        Wanted::Type => ("type", ""),
        Wanted::Length => ("length", ""),
        Wanted::Expression => ("expression", ""),
    };
    let (wanted, at_end) = (Argument::Variant(variant), token.kind == Kind::End);
    let found = words::shorten(token.text, 30);
    let message = message!(blaise_expected, wanted, symbol, at_end, found);
    Box::new(Diagnostic::syntax(token.span, message).hint(hint))
}
