//! The parser's input, its smallest parsers, and its complaints.

use winnow::combinator::opt;
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::{Stateful, TokenSlice};
use winnow::token::any;

use super::expression::Waiting;
use crate::blaise::syntax::{Name, TypeExpr};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Fault, Language, Span, limits, words};

pub type Input<'a> = Stateful<TokenSlice<'a, Token<'a>>, State>;

/// The grammar needs no backtracking, so the first fault ends the parse.
pub type Parsed<T> = Result<T, Box<Diagnostic>>;

#[derive(Debug, Default)]
pub struct State {
    pub types: Vec<TypeExpr>,
    /// The open brackets and constructs.
    depth: usize,
    /// The operators that wait for their right operand.
    pub operators: Vec<Waiting>,
    /// The last token taken.
    last: Span,
}

/// The levels allowed beyond [`limits::NESTING`], for the program and statement around a nest.
const AROUND: usize = 10;

/// The next token. The last one, [`Kind::End`], is never taken.
pub fn peek<'a>(input: &Input<'a>) -> Token<'a> {
    input.input[0]
}

/// The text of the token so many after the next.
pub fn ahead<'a>(input: &Input<'a>, distance: usize) -> &'a str {
    input.input.get(distance).map_or("", |token| token.text)
}

/// Takes the next token if it is a wanted one.
pub fn take<'a>(input: &mut Input<'a>, wanted: impl Fn(&Token) -> bool) -> Option<Token<'a>> {
    let token = any::<_, EmptyError>.verify(|token: &&Token| wanted(token));
    let token = *opt(token).parse_next(input).ok()??;
    input.state.last = token.span;
    Some(token)
}

/// Takes a keyword or symbol if it is next. A doubled `;` does for one.
#[inline(never)]
pub fn eat(input: &mut Input, text: &str) -> bool {
    take(input, |token| token.text == text || (token.text, text) == (";;", ";")).is_some()
}

#[inline(never)]
pub fn expect(input: &mut Input, text: &str, hint: &str) -> Parsed<()> {
    if eat(input, text) {
        return Ok(());
    }
    Err(unexpected(input, &[text], &format!("`{text}`"), hint))
}

/// From `start` to the last token taken.
pub fn since(input: &Input, start: Span) -> Span {
    start.to(input.state.last)
}

/// A name that is being declared. A routine may be called `read` or `write` as a method can; only
/// a statement that starts with the word means the built-in one.
pub fn name(input: &mut Input) -> Parsed<Name> {
    let word = peek(input).text;
    if is_reserved(word) {
        return Err(unexpected(input, &[], "a name", &format!("`{word}` is a keyword")));
    }
    label(input)
}

pub fn is_reserved(word: &str) -> bool {
    Language::Blaise.keywords().contains(&word)
        && !matches!(word, "read" | "readln" | "write" | "writeln")
}

/// A field or member. Nothing else can stand there, so a keyword will do.
pub fn label(input: &mut Input) -> Parsed<Name> {
    match take(input, |token| token.kind == Kind::Word) {
        Some(word) => Ok(Name { text: word.text.into(), span: word.span }),
        None => Err(unexpected(input, &[], "a name", "a name starts with a letter or `_`")),
    }
}

/// After an item of a list: takes a comma and says that more follow, or takes the closing bracket.
#[inline(never)]
pub fn more(input: &mut Input, close: &str) -> Parsed<bool> {
    if eat(input, close) {
        return Ok(false);
    }
    if eat(input, ",") {
        return Ok(true);
    }
    let hint = format!("separate the items with `,`, and close the list with `{close}`");
    Err(unexpected(input, &[], &format!("`,` or `{close}`"), &hint))
}

/// Opens a level of nesting, which [`leave`] closes.
#[inline(never)]
pub fn enter(input: &mut Input) -> Parsed<()> {
    input.state.depth += 1;
    let (depth, operators) = (input.state.depth, input.state.operators.len());
    if depth <= limits::NESTING + AROUND && operators <= 2 * limits::NESTING + AROUND {
        return Ok(());
    }
    let levels = words::thousands(limits::NESTING as u64);
    let message = format!("the program nests more than {levels} levels deep");
    let fault = Diagnostic::new(Fault::Limit, peek(input).span, message);
    Err(Box::new(fault.hint("give some inner part a name of its own")))
}

pub fn leave(input: &mut Input) {
    input.state.depth -= 1;
}

/// The next token is not `what` was expected. `spellings` are the words that it may be a slip for.
#[cold]
#[inline(never)]
pub fn unexpected(input: &Input, spellings: &[&str], what: &str, hint: &str) -> Box<Diagnostic> {
    let token = peek(input);
    let found = match token.kind {
        Kind::End => "the end of the program".into(),
        _ => format!("`{}`", words::shorten(token.text, 30)),
    };
    let foreign = match token.text {
        "==" => Some("="),
        "&&" | "AND" | "And" => Some("and"),
        "||" | "OR" | "Or" => Some("or"),
        "!" => Some("not"),
        "mod" => Some("%"),
        "div" => Some("/"),
        _ => None,
    };
    let slip = words::closest(token.text, spellings.iter().copied());
    let hint = match foreign.or(slip.filter(|&slip| slip != token.text)) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None if token.text == "'" => "a string stands between double quotes".into(),
        None => hint.into(),
    };
    Box::new(Diagnostic::syntax(token.span, format!("expected {what}, found {found}")).hint(hint))
}
