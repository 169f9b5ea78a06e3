//! Types, and names with their types.

use super::literal;
use super::tokens::{
    Input, Parsed, Wanted, ahead, eat, enter, expect, is_reserved, label, leave, more, name, peek,
    since, unexpected,
};
use crate::blaise::syntax::{Name, TypeExpr, TypeKind, TypeRef};
use crate::locale::{message, suggest};
use crate::source::lex::Kind;
use crate::source::{Language, Span};

pub(crate) fn ty(input: &mut Input) -> Parsed<TypeRef> {
    enter(input)?;
    let start = peek(input).span;
    let is_compound = ahead(input, 1) == "(";
    let kind = if is_compound && eat(input, "Array") {
        let length = array_length(input)?;
        let element = ty(input)?;
        expect(input, ")", || message!(blaise_array_type_hint))?;
        TypeKind::Array(length, element)
    } else if is_compound && eat(input, "Record") {
        eat(input, "(");
        TypeKind::Record(typed_names(input, label)?)
    } else if is_compound && eat(input, "Fun") {
        let parameters = parameters(input)?;
        expect(input, ":", || message!(blaise_fun_type_hint))?;
        TypeKind::Routine(parameters, Some(ty(input)?))
    } else if is_compound && eat(input, "Proc") {
        TypeKind::Routine(parameters(input)?, None)
    } else if is_compound && eat(input, "Object") {
        object(input)?
    } else if is_compound && eat(input, "Class") {
        let object = object(input)?;
        TypeKind::Class(add(input, object, since(input, start)))
    } else {
        named(input)?
    };
    leave(input);
    Ok(add(input, kind, since(input, start)))
}

#[inline(never)]
pub(crate) fn add(input: &mut Input, kind: TypeKind, span: Span) -> TypeRef {
    input.state.types.push(TypeExpr { kind, span });
    input.state.types.len() - 1
}

#[inline(never)]
fn named(input: &mut Input) -> Parsed<TypeKind> {
    let word = peek(input);
    let built_in = Language::Blaise.type_names();
    if word.kind != Kind::Word || is_reserved(word.text) || matches!(ahead(input, 1), "(" | "[") {
        let hint = match word.text {
            "array" | "Array" => message!(blaise_array_type_hint),
            _ => suggest(word.text, built_in),
        };
        return Err(unexpected(input, &[], Wanted::Type, hint));
    }
    let name = name(input)?.text;
    Ok(match &*name {
        "Integer" => TypeKind::Integer,
        "String" => TypeKind::String,
        "Bool" => TypeKind::Bool,
        _ => TypeKind::Name(name),
    })
}

/// The name of a type that is being declared.
pub(crate) fn new_name(input: &mut Input) -> Parsed<Name> {
    if matches!(peek(input).text, "Integer" | "String" | "Bool") {
        return Err(unexpected(input, &[], Wanted::NewName, message!(blaise_built_in_type_hint)));
    }
    name(input)
}

#[inline(never)]
fn array_length(input: &mut Input) -> Parsed<u32> {
    let hint = || message!(blaise_array_length_hint);
    eat(input, "(");
    if peek(input).kind != Kind::Number {
        return Err(unexpected(input, &[], Wanted::Length, hint()));
    }
    let length = literal::integer(input)?;
    expect(input, ",", hint)?;
    Ok(length.unsigned_abs())
}

/// `(T, …)`
fn parameters(input: &mut Input) -> Parsed<Vec<TypeRef>> {
    eat(input, "(");
    let mut types = Vec::new();
    let mut goes_on = !eat(input, ")");
    while goes_on {
        types.push(ty(input)?);
        goes_on = more(input, ")")?;
    }
    Ok(types)
}

/// `[(X)](M, …)`
fn object(input: &mut Input) -> Parsed<TypeKind> {
    let mut own = None;
    eat(input, "(");
    if (ahead(input, 1), ahead(input, 2)) == (")", "(") {
        own = Some(new_name(input)?);
        eat(input, ")");
        eat(input, "(");
    }
    let mut members = Vec::new();
    let mut goes_on = !eat(input, ")");
    while goes_on {
        let name = label(input)?;
        let start = peek(input).span;
        let member = if peek(input).text == "(" {
            let parameters = parameters(input)?;
            let result = if eat(input, ":") { Some(ty(input)?) } else { None };
            add(input, TypeKind::Routine(parameters, result), since(input, start))
        } else {
            expect(input, ":", || message!(blaise_member_hint))?;
            ty(input)?
        };
        members.push((name, member));
        goes_on = eat(input, ";") || more(input, ")")?;
    }
    Ok(TypeKind::Object(own, members))
}

/// A parser of one name.
type Word = fn(&mut Input) -> Parsed<Name>;

/// `a, b: T, c: U)`, where a `;` may part the groups as in Pascal.
pub(crate) fn typed_names(input: &mut Input, word: Word) -> Parsed<Vec<(Name, TypeRef)>> {
    let mut names = Vec::new();
    let mut goes_on = !eat(input, ")");
    while goes_on {
        group(input, word, &mut names)?;
        goes_on = eat(input, ";") || more(input, ")")?;
    }
    Ok(names)
}

/// `a, b: T`
pub(crate) fn group(input: &mut Input, word: Word, typed: &mut Vec<(Name, TypeRef)>) -> Parsed<()> {
    let names = names(input, word)?;
    let ty = ty(input)?;
    typed.extend(names.into_iter().map(|name| (name, ty)));
    Ok(())
}

/// `a, b:`
#[inline(never)]
fn names(input: &mut Input, word: Word) -> Parsed<Vec<Name>> {
    if peek(input).text == "var" && ahead(input, 1) != ":" {
        let hint = message!(blaise_var_parameter_hint);
        return Err(unexpected(input, &[], Wanted::Name, hint));
    }
    let mut names = vec![word(input)?];
    while eat(input, ",") {
        names.push(word(input)?);
    }
    expect(input, ":", || message!(blaise_untyped_name_hint))?;
    Ok(names)
}
