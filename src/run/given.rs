//! The outermost scope of constants: `y=10, ok=true`.

use std::fmt;
use std::rc::Rc;

use crate::locale::{Message, message};
use crate::source::lex::{self, Kind};
use crate::source::{Language, Refusal, Source, limits};

/// Each name with its value, in the order given.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Given(pub Vec<(Rc<str>, Constant)>);

/// The value of a given name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Constant {
    Int(i32),
    Bool(bool),
}

impl Given {
    pub(crate) fn parse(text: &str, language: Language) -> Result<Self, Refusal> {
        let with_form = |fault: Message| Refusal::new(fault, message!(given_form));
        let source = Source::new(text);
        let tokens = lex::tokens(&source).map_err(|fault| with_form(fault.message))?;
        let mut tokens = tokens.iter().filter(|token| !matches!(token.text, "," | ";" | ""));
        let mut given = Given::default();
        while let Some(name) = tokens.next() {
            let mut next = || tokens.next().map_or("", |token| token.text);
            if name.kind != Kind::Word || language.keywords().contains(&name.text) {
                return Err(with_form(message!(given_not_a_name, word = name.text)));
            }
            let value = match (next(), next()) {
                ("=", "true") => Some(Constant::Bool(true)),
                ("=", "false") => Some(Constant::Bool(false)),
                ("=", "-") => format!("-{}", next()).parse().ok().map(Constant::Int),
                ("=", digits) => digits.parse().ok().map(Constant::Int),
                _ => None,
            };
            let value =
                value.ok_or_else(|| with_form(message!(given_no_value, name = name.text)))?;
            if given.get(name.text).is_some() {
                return Err(Refusal::new(
                    message!(given_twice, name = name.text),
                    message!(given_twice_hint),
                ));
            }
            if given.0.len() == limits::CHAIN {
                return Err(Refusal::new(
                    message!(given_too_many, limit = limits::CHAIN),
                    message!(given_too_many_hint),
                ));
            }
            given.0.push((name.text.into(), value));
        }
        Ok(given)
    }

    pub(crate) fn get(&self, name: &str) -> Option<Constant> {
        self.0.iter().find(|(given, _)| **given == *name).map(|&(_, value)| value)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl fmt::Display for Given {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let pairs: Vec<_> = self.0.iter().map(|(name, value)| format!("{name}={value}")).collect();
        f.write_str(&pairs.join(", "))
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Constant::Int(number) => number.fmt(f),
            Constant::Bool(truth) => truth.fmt(f),
        }
    }
}
