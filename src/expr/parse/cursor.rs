//! Stepping through tokens, and saying what was expected of them.

use std::collections::{HashMap, HashSet};

use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::any;

use super::dialect::{self, Feature};
use crate::expr::{Binder, Binders, Label};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Fault, Language, Span, limits, words};

pub type Parsed<T> = Result<T, Box<Diagnostic>>;

pub struct Cursor<'a> {
    pub language: Language,
    all: &'a [Token<'a>],
    rest: TokenSlice<'a, Token<'a>>,
    /// The names declared so far, which are therefore not misspelt keywords.
    declared: HashSet<&'a str>,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [Token<'a>], language: Language) -> Self {
        Self { language, all: tokens, rest: TokenSlice::new(tokens), declared: HashSet::new() }
    }

    /// The tokens from here on, the last of which is [`Kind::End`].
    pub fn ahead(&self) -> &'a [Token<'a>] {
        &self.all[self.all.len() - self.rest.len()..]
    }

    pub fn peek(&self) -> Token<'a> {
        self.ahead()[0]
    }

    pub fn peek_second(&self) -> Token<'a> {
        *self.ahead().get(1).unwrap_or(&self.ahead()[0])
    }

    /// The span of the token last taken.
    pub fn previous(&self) -> Span {
        self.all[(self.all.len() - self.rest.len()).saturating_sub(1)].span
    }

    pub fn at(&self, text: &str) -> bool {
        self.peek().text == text
    }

    /// Takes the next token if it is wanted. The end is never taken.
    pub fn take(&mut self, wanted: impl Fn(&Token) -> bool) -> Option<Token<'a>> {
        let token = any::<_, EmptyError>.verify(|t: &&Token| t.kind != Kind::End && wanted(t));
        winnow::combinator::opt(token).parse_next(&mut self.rest).ok().flatten().copied()
    }

    pub fn advance(&mut self) -> Token<'a> {
        self.take(|_| true).unwrap_or_else(|| self.peek())
    }

    pub fn eat(&mut self, text: &str) -> Option<Token<'a>> {
        self.take(|token| token.text == text)
    }

    /// Takes the token that must come next in the construct which `opener` began.
    pub fn expect(&mut self, text: &str, opener: Token) -> Parsed<Token<'a>> {
        self.eat(text).ok_or_else(|| {
            let mut fault =
                self.unexpected(&format!("`{text}`"), dialect::shape(opener.text, self.language));
            fault.related.push((opener.span, format!("for this `{}`", opener.text).into()));
            fault
        })
    }

    pub fn is_name(&self, token: &Token) -> bool {
        token.kind == Kind::Word && !self.language.keywords().contains(&token.text)
    }

    pub fn label(&mut self, what: &str) -> Parsed<Label> {
        let token = self.peek();
        if !self.is_name(&token) {
            let hint = match token.kind {
                Kind::Word => "a keyword cannot be a name; choose another",
                _ => "a name starts with a letter or `_`",
            };
            return Err(self.unexpected(what, hint));
        }
        self.declared.insert(token.text);
        Ok(Label { name: token.text.into(), span: self.advance().span })
    }

    pub fn finish(&mut self) -> Parsed<()> {
        let hint = match self.peek() {
            Token { kind: Kind::End, .. } => return Ok(()),
            Token { text: ")" | "]" | "end", .. } => "nothing is open here; remove it",
            _ => "put an operator between two expressions, and a call's arguments in parentheses",
        };
        Err(self.unexpected("an operator or the end", hint))
    }

    pub fn unexpected(&self, expected: &str, hint: &str) -> Box<Diagnostic> {
        let token = self.peek();
        let found = match token.kind {
            Kind::End => "the end of the text".to_owned(),
            _ => format!("`{}`", words::shorten(token.text, 40)),
        };
        Diagnostic::syntax(token.span, format!("expected {expected}, found {found}"))
            .hint(hint)
            .into()
    }

    /// Refuses a construct that this dialect lacks.
    pub fn require(&self, feature: Feature, span: Span) -> Parsed<()> {
        feature.check(self.language, span).map_err(Box::new)
    }

    /// A keyword in the wrong case, or from another dialect, reads as a name and fails later.
    /// Blames it, if there is one.
    pub fn explain(&self, fault: Diagnostic) -> Diagnostic {
        if !fault.message.to_string().starts_with("expected") {
            return fault;
        }
        let read = &self.all[..=self.all.len() - self.rest.len()];
        let mut strangers =
            read.iter().filter(|t| self.is_name(t) && !self.declared.contains(t.text));
        strangers
            .find_map(|token| dialect::misplaced_keyword(token, self.language))
            .unwrap_or(fault)
    }
}

/// The binders of one list, none of which may repeat.
pub fn distinct(binders: Vec<Binder>) -> Parsed<Binders> {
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

pub fn twice(name: &str, first: Span, second: Span) -> Box<Diagnostic> {
    let fault = Diagnostic::syntax(second, format!("`{name}` is declared twice in one list"));
    fault.related(first, "first declared here").hint("rename one of them").into()
}

pub fn too_deep(span: Span) -> Box<Diagnostic> {
    let message = format!("this nests more than {} deep", words::thousands(limits::NESTING as u64));
    Diagnostic::new(Fault::Limit, span, message).hint("split it into smaller parts").into()
}

pub fn too_long(span: Span) -> Box<Diagnostic> {
    let message =
        format!("this chain or list has more than {}", words::count(limits::CHAIN, "item"));
    Diagnostic::new(Fault::Limit, span, message).hint("split it into smaller parts").into()
}
