//! Reads a type or a type scheme as people type one.

use std::collections::HashSet;

use crate::expr::types::store::{Date, Store, TypeId};
use crate::expr::{Name, Type, parse_type};
use crate::locale::message;
use crate::source::lex::{self, Kind};
use crate::source::{Diagnostic, Language, Source, Span};

const QUANTIFIERS: [&str; 6] = ["∀", "forall", "Forall", "FORALL", "\\forall", "for all"];

/// `∀ bound. ty`, as written. A plain type binds nothing.
pub(crate) struct Scheme {
    pub(crate) bound: Vec<Name>,
    pub(crate) ty: Type,
}

impl Scheme {
    /// The quantifier keeps just the variables that the type has.
    pub(super) fn enter(&self, store: &mut Store) -> TypeId {
        let ty = store.written(&self.ty, true);
        if self.bound.is_empty() {
            return ty;
        }
        let bound =
            self.bound.iter().map(|name| store.written(&Type::Variable(name.clone()), true));
        let bound: HashSet<_> = bound.collect();
        let mut variables = store.variables(ty, Date::GROUND).unwrap_or_default();
        variables.retain(|variable| bound.contains(variable));
        store.scheme(variables, ty)
    }

    /// Whether it has a variable that it does not bind.
    pub(crate) fn is_open(&self) -> bool {
        let mut store = Store::default();
        let scheme = self.enter(&mut store);
        let all = store.variables(scheme, Date::GROUND).unwrap_or_default();
        all.len() > store.quantified(scheme).len()
    }
}

/// What follows `∀` or `forall`, if the text starts with one.
pub(super) fn after_quantifier(text: &str) -> Option<&str> {
    QUANTIFIERS.iter().find_map(|word| text.trim_start().strip_prefix(word))
}

/// A type after any number of `∀'a 'b.` or `forall a, b.`
pub(crate) fn read_scheme(text: &str, language: Language) -> Result<Scheme, Diagnostic> {
    let inner = text.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let mut rest = inner.filter(|inner| after_quantifier(inner).is_some()).unwrap_or(text);
    let mut bound = Vec::new();
    while let Some(quantified) = after_quantifier(rest) {
        let malformed = || Diagnostic::syntax(Span::default(), message!(scheme_malformed));
        let (names, body) = quantified.split_once('.').ok_or_else(malformed)?;
        let before = bound.len();
        for name in names.split([' ', '\t', ',', '∀']).filter(|name| !name.is_empty()) {
            let Ok(Type::Variable(name)) = read_type(name, language) else {
                return Err(malformed());
            };
            bound.push(name);
        }
        if bound.len() == before {
            return Err(malformed());
        }
        rest = body;
    }
    Ok(Scheme { bound, ty: read_type(rest, language)? })
}

/// As [`parse_type`], but a type's name may be in any case, `int` and `Num` stand for each other,
/// and a variable's prime may be missing.
pub(crate) fn read_type(text: &str, language: Language) -> Result<Type, Diagnostic> {
    parse_type(&Source::new(text), language).or_else(|fault| {
        let names = if language == Language::Fun { Language::Calcf } else { language }.type_names();
        let is_number = |word: &str| {
            ["int", "num", "integer"].iter().any(|name| name.eq_ignore_ascii_case(word))
        };
        let respelt = lex::scan(text).map(|token| {
            let same = |name: &&&str| {
                name.eq_ignore_ascii_case(token.text) || (is_number(name) && is_number(token.text))
            };
            let is_letter = token.kind == Kind::Word && token.text.chars().count() == 1;
            let is_unprimed = is_letter
                && language != Language::Obj
                && !text[..token.span.start as usize].ends_with('\'');
            format!(
                "{}{}",
                if is_unprimed { "'" } else { "" },
                names.iter().find(same).unwrap_or(&token.text)
            )
        });
        parse_type(&Source::new(&respelt.collect::<Vec<_>>().join(" ")), language)
            .map_err(|_| fault)
    })
}
