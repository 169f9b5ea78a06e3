//! Binders and their type annotations.

use super::cursor::{self, Cursor, Parsed, Rejection, Wanted};
use super::dialect::{self, Feature};
use crate::expr::{Binder, Binders, Sign, Type};
use crate::locale::{message, suggest};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Language, limits};

/// `x` or `x : T`.
pub fn binder(cursor: &mut Cursor, wanted: Wanted) -> Parsed<Binder> {
    let label = cursor.label(wanted)?;
    Ok(Binder { name: label.name, span: label.span, annotation: annotation(cursor)? })
}

/// Parameters up to `closer`, which is taken too.
pub fn parameters(cursor: &mut Cursor, closer: &str, opener: Token) -> Parsed<Binders> {
    let mut binders = Vec::new();
    if !cursor.at(closer) {
        binders.push(binder(cursor, Wanted::Parameter)?);
        while cursor.eat(",").is_some() {
            binders.push(binder(cursor, Wanted::Parameter)?);
        }
    }
    cursor.expect(closer, opener)?;
    cursor::distinct(binders)
}

/// `: T`, if it is there.
pub fn annotation(cursor: &mut Cursor) -> Parsed<Option<Type>> {
    let Some(colon) = cursor.eat(":") else { return Ok(None) };
    cursor.require(Feature::Annotations, colon.span)?;
    let mut reader = Reader { cursor, variables: false };
    reader.written(0, true).map(Some)
}

/// A type that is not in a program, and so may hold variables.
pub fn lone_type(cursor: &mut Cursor) -> Parsed<Type> {
    Reader { cursor, variables: true }.written(0, false)
}

struct Reader<'c, 'a> {
    cursor: &'c mut Cursor<'a>,
    variables: bool,
}

impl Reader<'_, '_> {
    /// Where a body may follow, an arrow continues the type only if a type comes after it.
    fn written(&mut self, depth: usize, before_body: bool) -> Parsed<Type> {
        if depth > limits::NESTING {
            return Err(cursor::too_deep(self.cursor.peek().span));
        }
        let mut items = Vec::new();
        match self.cursor.eat("(") {
            Some(open) => {
                while !self.cursor.at(")") && (items.is_empty() || self.cursor.eat(",").is_some()) {
                    items.push(self.written(depth + 1, false)?);
                }
                self.cursor.expect(")", open)?;
            }
            None if self.cursor.language == Language::Obj && self.cursor.at("Obj") => {
                items.push(self.object(depth)?);
            }
            None => items.push(self.simple()?),
        }
        if items.len() == 1 && !(self.cursor.at("->") && (!before_body || self.type_follows())) {
            return Ok(items.remove(0));
        }
        if self.cursor.eat("->").is_none() {
            return Err(self
                .cursor
                .unexpected(Wanted::Token("->"), message!(parse_result_type_hint)));
        }
        Ok(Type::Function(items.into(), self.written(depth + 1, before_body)?.into()))
    }

    fn type_follows(&self) -> bool {
        let first = self.cursor.ahead()[1..].iter().find(|token| token.text != "(");
        first.is_some_and(|token| token.text == ")" || self.names().contains(&token.text))
    }

    fn names(&self) -> &'static [&'static str] {
        // fun has no annotations, but an answer may tell a program's type.
        let own = self.cursor.language;
        let language = if own == Language::Fun { Language::Calcf } else { own };
        language.type_names()
    }

    fn simple(&mut self) -> Parsed<Type> {
        if self.variables && self.cursor.eat("'").is_some() {
            return Ok(Type::Variable(self.cursor.label(Wanted::TypeVariable)?.name));
        }
        let (token, names) = (self.cursor.peek(), self.names());
        if !names.contains(&token.text) {
            return Err(self.unknown(token));
        }
        self.cursor.advance();
        Ok(match Sign::ALL.into_iter().find(|sign| sign.name() == token.text) {
            Some(sign) => Type::Sign(sign),
            None if token.text.eq_ignore_ascii_case("bool") => Type::Bool,
            None => Type::Int,
        })
    }

    fn unknown(&self, token: Token) -> Box<Rejection> {
        let hint = suggest(token.text, self.names());
        if token.kind != Kind::Word {
            return self.cursor.unexpected(Wanted::Type, hint);
        }
        let (language, name) = (self.cursor.language, token.text);
        let mut dialects = Language::ALL.into_iter().filter(|other| other.is_expression());
        let message = match dialects.find(|other| other.type_names().contains(&name)) {
            Some(other) => message!(parse_foreign_type, language, name, other),
            None => message!(parse_unknown_type, language, name),
        };
        Diagnostic::syntax(token.span, message).hint(hint).into()
    }

    fn object(&mut self, depth: usize) -> Parsed<Type> {
        let keyword = self.cursor.advance();
        self.cursor.expect("(", keyword)?;
        let mut methods = Vec::new();
        while !self.cursor.at(")") && (methods.is_empty() || self.cursor.eat(",").is_some()) {
            let label = self.cursor.label(Wanted::Method)?;
            // `m(x): T -> T` names the parameters, to no effect.
            if let Some(open) = self.cursor.eat("(") {
                while self.cursor.take(|t| t.kind == Kind::Word || t.text == ",").is_some() {}
                self.cursor.expect(")", open)?;
            }
            self.cursor.expect(":", keyword)?;
            let written = self.written(depth + 1, false)?;
            if !matches!(written, Type::Function(..)) {
                return Err(self
                    .cursor
                    .unexpected(Wanted::Token("->"), dialect::shape("Obj", Language::Obj)));
            }
            methods.push(Binder { name: label.name, span: label.span, annotation: Some(written) });
        }
        self.cursor.expect(")", keyword)?;
        let methods = cursor::distinct(methods)?;
        let typed = methods.iter().filter_map(|m| Some((m.name.clone(), m.annotation.clone()?)));
        Ok(Type::Object(typed.collect()))
    }
}
