//! Stepping through tokens, and saying what was expected of them.

use std::collections::{HashMap, HashSet};

use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::any;

use super::dialect::{self, Feature};
use crate::expr::{Binder, Binders, Label};
use crate::locale::{Argument, Message, message};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Fault, Language, Source, Span, limits, words};

pub(crate) type Parsed<T> = Result<T, Box<Rejection>>;

/// Why the parser stopped.
pub(crate) struct Rejection {
    pub diagnostic: Diagnostic,
    /// Whether it met a token that does not fit, for which an earlier word may be to blame.
    is_unexpected: bool,
}

impl From<Diagnostic> for Box<Rejection> {
    fn from(diagnostic: Diagnostic) -> Self {
        Box::new(Rejection { diagnostic, is_unexpected: false })
    }
}

/// What had to come next.
#[derive(Clone, Copy)]
pub(crate) enum Wanted<'a> {
    Token(&'a str),
    Expression,
    OperatorOrEnd,
    FunctionName,
    NameToDeclare,
    Parameter,
    Method,
    Member,
    Type,
    TypeVariable,
}

impl Wanted<'_> {
    /// Its variant in the catalogues.
    fn key(self) -> &'static str {
        match self {
            Wanted::Token(_) => "token",
            Wanted::Expression => "expression",
            Wanted::OperatorOrEnd => "operator",
            Wanted::FunctionName => "function",
            Wanted::NameToDeclare => "name",
            Wanted::Parameter => "parameter",
            Wanted::Method => "method",
            Wanted::Member => "member",
            Wanted::Type => "type",
            Wanted::TypeVariable => "variable",
        }
    }
}

pub(crate) struct Cursor<'a> {
    pub language: Language,
    source: &'a Source,
    all: &'a [Token<'a>],
    rest: TokenSlice<'a, Token<'a>>,
    /// The names declared so far, which are therefore not misspelt keywords.
    declared: HashSet<&'a str>,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(source: &'a Source, tokens: &'a [Token<'a>], language: Language) -> Self {
        Self {
            language,
            source,
            all: tokens,
            rest: TokenSlice::new(tokens),
            declared: HashSet::new(),
        }
    }

    /// The tokens from here on, the last of which is [`Kind::End`].
    pub(crate) fn ahead(&self) -> &'a [Token<'a>] {
        &self.all[self.all.len() - self.rest.len()..]
    }

    pub(crate) fn peek(&self) -> Token<'a> {
        self.ahead()[0]
    }

    pub(crate) fn peek_second(&self) -> Token<'a> {
        *self.ahead().get(1).unwrap_or(&self.ahead()[0])
    }

    /// The span of the token last taken.
    pub(crate) fn previous(&self) -> Span {
        self.all[(self.all.len() - self.rest.len()).saturating_sub(1)].span
    }

    pub(crate) fn at(&self, text: &str) -> bool {
        self.peek().text == text
    }

    /// Takes the next token if it is wanted. The end is never taken.
    pub(crate) fn take(&mut self, wanted: impl Fn(&Token) -> bool) -> Option<Token<'a>> {
        let token = any::<_, EmptyError>.verify(|t: &&Token| t.kind != Kind::End && wanted(t));
        winnow::combinator::opt(token).parse_next(&mut self.rest).ok().flatten().copied()
    }

    pub(crate) fn advance(&mut self) -> Token<'a> {
        self.take(|_| true).unwrap_or_else(|| self.peek())
    }

    pub(crate) fn eat(&mut self, text: &str) -> Option<Token<'a>> {
        self.take(|token| token.text == text)
    }

    /// Takes the token that must come next in the construct which `opener` began.
    pub(crate) fn expect(&mut self, text: &str, opener: Token) -> Parsed<Token<'a>> {
        self.eat(text).ok_or_else(|| {
            let mut fault =
                self.unexpected(Wanted::Token(text), dialect::shape(opener.text, self.language));
            fault
                .diagnostic
                .related
                .push((opener.span, message!(parse_opened_here, opener = opener.text)));
            fault
        })
    }

    pub(crate) fn is_name(&self, token: &Token) -> bool {
        token.kind == Kind::Word && !self.language.keywords().contains(&token.text)
    }

    /// Takes a name that is being declared.
    pub(crate) fn label(&mut self, wanted: Wanted) -> Parsed<Label> {
        let token = self.peek();
        if !self.is_name(&token) {
            let hint = if token.kind == Kind::Word {
                message!(parse_keyword_as_name_hint)
            } else {
                message!(parse_name_hint)
            };
            return Err(self.unexpected(wanted, hint));
        }
        self.declared.insert(token.text);
        Ok(Label { name: token.text.into(), span: self.advance().span })
    }

    /// Refuses whatever is left.
    pub(crate) fn finish(&mut self) -> Parsed<()> {
        let hint = match self.peek() {
            Token { kind: Kind::End, .. } => return Ok(()),
            Token { text: ")" | "]" | "end", .. } => message!(parse_unopened_hint),
            _ => message!(parse_juxtaposed_hint),
        };
        Err(self.unexpected(Wanted::OperatorOrEnd, hint))
    }

    /// The fault of the next token, which is not what is wanted.
    pub(crate) fn unexpected(&self, wanted: Wanted, hint: Message) -> Box<Rejection> {
        let next = self.peek();
        let message = message!(
            parse_unexpected,
            wanted = Argument::Variant(wanted.key()),
            token = if let Wanted::Token(token) = wanted { token } else { "" },
            ended = next.kind == Kind::End,
            found = words::shorten(self.source.slice(next.span), 40),
        );
        let diagnostic = Diagnostic::syntax(next.span, message).hint(hint);
        Box::new(Rejection { diagnostic, is_unexpected: true })
    }

    /// Refuses a construct that this dialect lacks.
    pub(crate) fn require(&self, feature: Feature, span: Span) -> Parsed<()> {
        Ok(feature.check_typed(self.language, span, self.source.slice(span))?)
    }

    /// A keyword in the wrong case, or from another dialect, reads as a name and fails later.
    /// Blames it, if there is one.
    pub(crate) fn explain(&self, fault: Rejection) -> Diagnostic {
        if !fault.is_unexpected {
            return fault.diagnostic;
        }
        let read = &self.all[..=self.all.len() - self.rest.len()];
        let mut strangers =
            read.iter().filter(|t| self.is_name(t) && !self.declared.contains(t.text));
        strangers
            .find_map(|token| dialect::misplaced_keyword(token, self.language))
            .unwrap_or(fault.diagnostic)
    }
}

/// The binders of one list, none of which may repeat.
pub(crate) fn distinct(binders: Vec<Binder>) -> Parsed<Binders> {
    if let Some(extra) = binders.get(limits::CHAIN + 1) {
        return Err(too_long(extra.span));
    }
    let mut seen = HashMap::new();
    for binder in &binders {
        if let Some(first) = seen.insert(&binder.name, binder.span) {
            return Err(twice(&binder.name, first, binder.span));
        }
    }
    Ok(binders.into())
}

pub(crate) fn twice(name: &str, first: Span, second: Span) -> Box<Rejection> {
    Diagnostic::syntax(second, message!(parse_twice, name))
        .related(first, message!(parse_twice_first))
        .hint(message!(parse_twice_hint))
        .into()
}

pub(crate) fn too_deep(span: Span) -> Box<Rejection> {
    let message = message!(parse_too_deep, limit = limits::NESTING);
    Diagnostic::new(Fault::Limit, span, message).hint(message!(parse_split_hint)).into()
}

pub(crate) fn too_long(span: Span) -> Box<Rejection> {
    let message = message!(parse_too_long, limit = limits::CHAIN);
    Diagnostic::new(Fault::Limit, span, message).hint(message!(parse_split_hint)).into()
}
