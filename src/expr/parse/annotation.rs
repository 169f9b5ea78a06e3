//! Binders and their type annotations.

use super::cursor::{self, Cursor, Parsed, Rejection, Wanted};
use super::dialect::{self, Feature};
use crate::expr::{Binder, Binders, Sign, Type};
use crate::locale::{message, suggest};
use crate::source::lex::{Kind, Token};
use crate::source::{Diagnostic, Language, limits};

/// `x` or `x : T`.
pub(crate) fn binder(cursor: &mut Cursor, wanted: Wanted) -> Parsed<Binder> {
    let label = cursor.label(wanted)?;
    Ok(Binder { name: label.name, span: label.span, annotation: annotation(cursor)? })
}

/// Parameters up to `closer`, which is taken too.
pub(crate) fn parameters(cursor: &mut Cursor, closer: &str, opener: Token) -> Parsed<Binders> {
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
pub(crate) fn annotation(cursor: &mut Cursor) -> Parsed<Option<Type>> {
    let Some(colon) = cursor.eat(":") else { return Ok(None) };
    cursor.require(Feature::Annotations, colon.span)?;
    let mut reader = Reader { cursor, variables: false };
    reader.written(0, true).map(Some)
}

/// A type that is not in a program, and so may hold variables.
pub(crate) fn lone_type(cursor: &mut Cursor) -> Parsed<Type> {
    Reader { cursor, variables: true }.written(0, false)
}

struct Reader<'c, 'a> {
    cursor: &'c mut Cursor<'a>,
    variables: bool,
}

impl Reader<'_, '_> {
    /// Where a body may follow, an arrow continues the type only if a type comes after it.
    fn written(&mut self, depth: usize, before_body: bool) -> Parsed<Type> {
        let mut items = self.items(depth)?;
        if items.len() == 1 && !self.goes_on(before_body) {
            return Ok(items.remove(0));
        }
        self.arrow(items, depth, before_body)
    }

    fn goes_on(&self, before_body: bool) -> bool {
        self.cursor.at("->") && (!before_body || self.starts_type(&self.cursor.ahead()[1..]))
    }

    /// The rest of a function type, after its parameters.
    fn arrow(&mut self, items: Vec<Type>, depth: usize, before_body: bool) -> Parsed<Type> {
        if self.cursor.eat("->").is_none() {
            return Err(self
                .cursor
                .unexpected(Wanted::Token("->"), message!(parse_result_type_hint)));
        }
        Ok(Type::Function(items.into(), self.written(depth + 1, before_body)?.into()))
    }

    /// A type with no arrow outside parentheses, or a list of types in parentheses.
    fn items(&mut self, depth: usize) -> Parsed<Vec<Type>> {
        if depth > limits::NESTING {
            return Err(cursor::too_deep(self.cursor.peek().span));
        }
        if !self.cursor.at("(") {
            return self.named(depth);
        }
        let items = self.list(self.cursor.peek(), depth)?;
        self.juxtaposed(items, depth)
    }

    /// calci's `(T, …)T`, if a type follows the list.
    fn juxtaposed(&mut self, items: Vec<Type>, depth: usize) -> Parsed<Vec<Type>> {
        if !self.cursor.language.has_cells() || !self.starts_type(self.cursor.ahead()) {
            return Ok(items);
        }
        Ok(vec![Type::Function(items.into(), self.single(depth + 1)?.into())])
    }

    /// A type that starts with a word. It is apart from [`Self::items`] so that nested parentheses
    /// take little stack.
    fn named(&mut self, depth: usize) -> Parsed<Vec<Type>> {
        let (token, has_cells) = (self.cursor.peek(), self.cursor.language.has_cells());
        let single = match token.text {
            "ref" if has_cells => {
                self.cursor.advance();
                Type::Ref(self.single(depth + 1)?.into())
            }
            "funt" if has_cells => {
                self.cursor.advance();
                let mut parameters = self.list(token, depth)?;
                let Some(result) = parameters.pop() else {
                    let fault = Diagnostic::syntax(
                        token.span.to(self.cursor.previous()),
                        message!(parse_result_type_hint),
                    );
                    return Err(fault.hint(dialect::shape("funt", Language::Calci)).into());
                };
                Type::Function(parameters.into(), result.into())
            }
            "Obj" if self.cursor.language.has_objects() => self.object(depth)?,
            _ => self.simple()?,
        };
        Ok(vec![single])
    }

    /// A type with no arrow outside parentheses.
    fn single(&mut self, depth: usize) -> Parsed<Type> {
        match <[Type; 1]>::try_from(self.items(depth)?) {
            Ok([single]) => Ok(single),
            Err(_) => Err(self.cursor.unexpected(Wanted::Type, message!(parse_result_type_hint))),
        }
    }

    /// Types between parentheses, for the construct that `opener` begins.
    fn list(&mut self, opener: Token, depth: usize) -> Parsed<Vec<Type>> {
        self.cursor.expect("(", opener)?;
        let mut items = Vec::new();
        while !self.cursor.at(")") && (items.is_empty() || self.cursor.eat(",").is_some()) {
            items.push(self.written(depth + 1, false)?);
        }
        self.cursor.expect(")", opener)?;
        Ok(items)
    }

    fn starts_type(&self, tokens: &[Token]) -> bool {
        let opened = tokens.iter().take_while(|token| token.text == "(").count();
        tokens.get(opened).is_some_and(|token| match token.text {
            ")" => opened > 0,
            "'" => self.variables,
            word => self.names().contains(&word),
        })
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
            None if matches!(token.text, "bool" | "boolean" | "Bool") => Type::Bool,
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
