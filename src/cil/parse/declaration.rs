//! Assemblies, classes, fields and the headers of methods.

use std::rc::Rc;

use super::body::Body;
use super::operand;
use super::tokens::{
    self, Input, Kind, Parsed, Token, Wanted, accept, accept_any, expect, expected, next,
    outside_the_subset, peek, previous, second,
};
use crate::cil::assembly::{Access, Assembly, Class, Dispatch, Field, Method, Remark, Role};
use crate::cil::instruction::MethodRef;
use crate::cil::types::Type;
use crate::locale::message;
use crate::source::{Diagnostic, Span};

const CLASS_ATTRIBUTES: &[&str] =
    &["public", "private", "auto", "ansi", "sealed", "abstract", "beforefieldinit", "serializable"];

const FIELD_ATTRIBUTES: &[&str] =
    &["public", "private", "family", "assembly", "static", "initonly"];

const METHOD_ATTRIBUTES: &[&str] = &[
    "public",
    "private",
    "family",
    "assembly",
    "static",
    "virtual",
    "newslot",
    "abstract",
    "final",
    "hidebysig",
    "specialname",
    "rtspecialname",
];

/// The words that start a kind of declaration that the machine lacks.
const OUTSIDE_THE_SUBSET: &[&str] = &[
    "interface",
    "implements",
    "nested",
    "value",
    "enum",
    "sequential",
    "explicit",
    "literal",
    "pinvokeimpl",
    "vararg",
    ".class",
    ".property",
    ".event",
    ".custom",
    ".pack",
    ".size",
];

/// The syntax alone: names are not resolved, and nothing is verified.
pub(in crate::cil) fn assembly(text: &str) -> Parsed<Assembly> {
    let tokens = tokens::tokens(text)?;
    let input = &mut Input::new(&tokens);
    let mut classes = Vec::new();
    let mut outside = Class::new("".into(), Type::Object);
    let mut bare = Body::new(Method::new("", Dispatch::Static, Type::Void, Vec::new()));
    let mut is_named = false;
    loop {
        match peek(input).text {
            "" => break,
            ".assembly" => {
                is_named |= second(input) != "extern";
                skip_block(input)?;
            }
            ".class" => classes.push(class(input)?),
            ".field" => outside.fields.push(field(input)?),
            ".method" => outside.methods.push(method(input)?),
            _ => bare.statement(input)?,
        }
    }
    if !is_named {
        input.liberty(tokens[0].span, || message!(cil_assembly_hint))?;
    }
    let bare = bare.finish(input)?;
    if let Some(span) = bare.body.iter().find(|line| line.op().is_some()).map(|line| line.span) {
        outside.methods.push(Method { role: Role::BareList, span, ..bare });
    }
    if !(outside.methods.is_empty() && outside.fields.is_empty()) {
        classes.insert(0, outside);
    }
    Ok(Assembly { classes, is_compiled: false, is_file: input.is_file })
}

/// A method as `call` names it.
pub(in crate::cil) fn signature(text: &str) -> Parsed<Rc<MethodRef>> {
    operand::method(&mut Input::new(&tokens::tokens(text)?), false)
}

fn skip_block(input: &mut Input) -> Parsed<()> {
    while !accept(input, "}") {
        if next(input).kind == Kind::End {
            return Err(expected(input, Wanted::Symbol("{ }")).hint(message!(cil_assembly_hint)));
        }
    }
    Ok(())
}

fn attributes<'a>(input: &mut Input<'a>, known: &[&str]) -> Parsed<Vec<&'a str>> {
    let attributes = std::iter::from_fn(|| accept_any(input, known)).collect();
    refuse_what_is_outside(input)?;
    Ok(attributes)
}

fn refuse_what_is_outside(input: &Input) -> Parsed<()> {
    let token = peek(input);
    if OUTSIDE_THE_SUBSET.contains(&token.text) {
        return Err(outside_the_subset(token.span, token.text));
    }
    Ok(())
}

/// A member with no such attribute can be named anywhere in its listing.
fn access(attributes: &[&str], span: Span) -> Parsed<Access> {
    let mut given = attributes.iter().filter_map(|&attribute| match attribute {
        "public" | "assembly" => Some((attribute, Access::Public)),
        "family" => Some((attribute, Access::Family)),
        "private" => Some((attribute, Access::Private)),
        _ => None,
    });
    let Some((first, access)) = given.next() else { return Ok(Access::Public) };
    match given.find(|(other, _)| *other != first) {
        Some((second, _)) => {
            Err(Diagnostic::syntax(span, message!(cil_attributes_clash, first, second)))
        }
        None => Ok(access),
    }
}

fn leading_comment(token: Token) -> Option<Remark> {
    let text = token.comments().1.collect::<Vec<_>>().join("\n");
    (!text.is_empty()).then(|| text.as_str().into())
}

fn class(input: &mut Input) -> Parsed<Class> {
    let comment = leading_comment(next(input));
    let attributes = attributes(input, CLASS_ATTRIBUTES)?;
    let name = operand::name(input, Wanted::Class)?;
    let span = Some(previous(input));
    let parent = if accept(input, "extends") { operand::ty(input)? } else { Type::Object };
    let mut class = Class {
        is_abstract: attributes.contains(&"abstract"),
        is_sealed: attributes.contains(&"sealed"),
        comment,
        span,
        ..Class::new(name, parent)
    };
    refuse_what_is_outside(input)?;
    expect(input, "{")?;
    while !accept(input, "}") {
        match peek(input).text {
            ".field" => class.fields.push(field(input)?),
            ".method" => class.methods.push(method(input)?),
            "" => {
                return Err(
                    expected(input, Wanted::Symbol("}")).hint(message!(cil_close_class_hint))
                );
            }
            ".class" => {
                let fault = Diagnostic::syntax(peek(input).span, message!(cil_nested_class));
                return Err(fault.hint(message!(cil_close_class_hint)));
            }
            _ => {
                refuse_what_is_outside(input)?;
                let fault = Diagnostic::syntax(peek(input).span, message!(cil_expected_member));
                return Err(fault.hint(message!(cil_expected_member_hint)));
            }
        }
    }
    Ok(class)
}

fn field(input: &mut Input) -> Parsed<Field> {
    next(input);
    let attributes = attributes(input, FIELD_ATTRIBUTES)?;
    let ty = operand::value_type(input)?;
    let name = operand::name(input, Wanted::Field)?;
    Ok(Field {
        is_static: attributes.contains(&"static"),
        is_init_only: attributes.contains(&"initonly"),
        access: access(&attributes, previous(input))?,
        ..Field::new(name, ty)
    })
}

fn method(input: &mut Input) -> Parsed<Method> {
    let comment = leading_comment(next(input));
    let mut attributes = attributes(input, METHOD_ATTRIBUTES)?;
    while let Some(convention) = accept_any(input, &["instance", "default"]) {
        attributes.push(convention);
        while let Some(late) = accept_any(input, METHOD_ATTRIBUTES) {
            let spelling = format!("{late} {convention}");
            input.liberty(previous(input), || message!(cil_write_hint, spelling))?;
            attributes.push(late);
        }
    }
    let returns = operand::ty(input)?;
    let name = operand::name(input, Wanted::Method)?;
    let span = previous(input);
    let header =
        Method::new(&name, dispatch(&attributes, span)?, returns, operand::variables(input)?);
    while accept_any(input, &["cil", "il", "managed", "noinlining"]).is_some() {}
    expect(input, "{")?;
    let mut body = Body::new(Method {
        is_new_slot: attributes.contains(&"newslot"),
        is_final: attributes.contains(&"final"),
        access: access(&attributes, span)?,
        comment,
        span: Some(span),
        ..header
    });
    while body.is_in_block() || peek(input).text != "}" {
        if matches!(peek(input).text, "" | ".method" | ".class") {
            let hint = message!(cil_close_method_hint, name = &*name);
            return Err(expected(input, Wanted::Symbol("}")).hint(hint));
        }
        body.statement(input)?;
    }
    let method = body.finish(input);
    next(input);
    method
}

fn dispatch(attributes: &[&str], span: Span) -> Parsed<Dispatch> {
    let has = |attribute| attributes.contains(&attribute);
    for (first, second) in [("static", "virtual"), ("static", "instance"), ("abstract", "final")] {
        if has(first) && has(second) {
            return Err(Diagnostic::syntax(span, message!(cil_attributes_clash, first, second)));
        }
    }
    let needs = [
        ("abstract", "virtual"),
        ("newslot", "virtual"),
        ("final", "virtual"),
        ("rtspecialname", "specialname"),
    ];
    for (attribute, needed) in needs {
        if has(attribute) && !has(needed) {
            return Err(Diagnostic::syntax(span, message!(cil_attribute_needs, attribute, needed)));
        }
    }
    Ok(if has("static") {
        Dispatch::Static
    } else if has("abstract") {
        Dispatch::Abstract
    } else if has("virtual") {
        Dispatch::Virtual
    } else {
        Dispatch::Instance
    })
}
