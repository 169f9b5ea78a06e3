//! Reads a type as people type one.

use crate::expr::{Type, parse_type};
use crate::source::lex::{self, Kind};
use crate::source::{Diagnostic, Language, Source};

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
