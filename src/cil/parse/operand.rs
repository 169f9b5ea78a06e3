//! What follows an instruction or a directive: numbers, strings, names, types and members.

use std::rc::Rc;

use super::tokens::{
    Input, Kind, Parsed, Wanted, accept, accept_any, expect, expected, next, outside_the_subset,
    peek, previous, second,
};
use crate::cil::assembly::Variable;
use crate::cil::instruction::{FieldRef, MethodRef, Slot};
use crate::cil::types::{Integer, Name, Type};
use crate::cil::{limits, spelling};
use crate::locale::message;
use crate::source::words::shorten;
use crate::source::{Diagnostic, Fault};

pub(super) fn number(input: &mut Input) -> Parsed<i32> {
    if peek(input).kind != Kind::Number {
        return Err(expected(input, Wanted::Number).hint(message!(cil_number_hint)));
    }
    let token = next(input);
    let text = token.text.replace(['−', '–'], "-");
    if text != token.text {
        input.liberty(token.span, || message!(cil_write_hint, spelling = &text))?;
    }
    let number = match text.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16).map(u32::cast_signed),
        None => text.parse(),
    };
    number.map_err(|_| {
        Diagnostic::syntax(token.span, message!(cil_not_int32, text = shorten(&text, 40)))
            .hint(message!(cil_not_int32_hint))
    })
}

pub(super) fn string(input: &mut Input) -> Parsed<Rc<str>> {
    if accept(input, "bytearray") {
        return bytes(input);
    }
    let mut text = String::new();
    loop {
        if peek(input).kind != Kind::Text {
            return Err(expected(input, Wanted::Text).hint(message!(cil_string_hint)));
        }
        if !peek(input).text.starts_with('"') {
            input.liberty(peek(input).span, || message!(cil_straight_quotes_hint))?;
        }
        text.push_str(&next(input).unquoted());
        if !accept(input, "+") {
            return Ok(text.into());
        }
    }
}

/// UTF-16, low byte first.
fn bytes(input: &mut Input) -> Parsed<Rc<str>> {
    expect(input, "(")?;
    let mut bytes = Vec::new();
    while !accept(input, ")") {
        let byte = u8::from_str_radix(peek(input).text, 16);
        bytes.push(byte.map_err(|_| expected(input, Wanted::Byte))?);
        next(input);
    }
    let units: Vec<u16> =
        bytes.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair)).collect();
    Ok(String::from_utf16_lossy(&units).into())
}

pub(super) fn name(input: &mut Input, what: Wanted) -> Parsed<Name> {
    let token = peek(input);
    if !matches!(token.kind, Kind::Word | Kind::QuotedName) {
        return Err(expected(input, what));
    }
    if input.is_file && token.kind == Kind::Word && needs_quotes(token.text) {
        input.liberty(token.span, || {
            message!(cil_write_hint, spelling = &*spelling::name(token.text))
        })?;
    }
    Ok(next(input).unquoted().into())
}

fn needs_quotes(word: &str) -> bool {
    spelling::is_keyword(word) || word.contains('\'') || word.starts_with(['?', '@'])
}

/// A name on the instruction's own line, so that a missing one does not swallow the next line.
pub(super) fn name_beside(input: &mut Input, what: Wanted) -> Parsed<Name> {
    if peek(input).starts_line() { Err(expected(input, what)) } else { name(input, what) }
}

pub(super) fn slot(input: &mut Input) -> Parsed<Slot> {
    if peek(input).kind != Kind::Number {
        let name = name_beside(input, Wanted::Variable);
        return name.map(Slot::Named).map_err(|fault| fault.hint(message!(cil_variable_hint)));
    }
    position(input).map(Slot::Number)
}

/// A number that CIL keeps in 16 bits.
pub(super) fn position(input: &mut Input) -> Parsed<u32> {
    let number = u32::try_from(number(input)?).ok().filter(|&n| n as usize <= limits::SLOTS);
    number.ok_or_else(|| {
        Diagnostic::syntax(previous(input), message!(cil_out_of_range))
            .hint(message!(cil_out_of_range_hint, limit = limits::SLOTS))
    })
}

pub(super) fn ty(input: &mut Input) -> Parsed<Type> {
    let mut ty = element_type(input)?;
    for _ in 0..=limits::TYPE_DEPTH {
        if (peek(input).text, second(input)) != ("[", "]") {
            return Ok(if accept(input, "&") { ty.address() } else { ty });
        }
        next(input);
        next(input);
        ty = ty.array();
    }
    let message = message!(cil_too_many_dimensions, limit = limits::TYPE_DEPTH);
    Err(Diagnostic::new(Fault::Limit, previous(input), message))
}

fn element_type(input: &mut Input) -> Parsed<Type> {
    let token = peek(input);
    let is_unsigned = accept(input, "unsigned");
    let keyword = if is_unsigned { &format!("u{}", peek(input).text) } else { token.text };
    let ty = match keyword {
        "void" => Type::Void,
        "string" => Type::String,
        "object" => Type::Object,
        "int" => {
            input.liberty(token.span, || message!(cil_write_hint, spelling = "int32"))?;
            Type::INT32
        }
        "native" => {
            next(input);
            return expect(input, "int").map(|()| Type::NativeInt);
        }
        "int64" | "uint64" | "float32" | "float64" | "typedref" => {
            return Err(outside_the_subset(token.span, keyword));
        }
        _ => match Integer::ALL.into_iter().find(|integer| integer.names().0 == keyword) {
            Some(integer) => Type::Integer(integer),
            None => return class_type(input),
        },
    };
    next(input);
    Ok(ty)
}

/// `class [mscorlib]System.Exception`
pub(super) fn class_type(input: &mut Input) -> Parsed<Type> {
    accept_any(input, &["class", "valuetype"]);
    let start = peek(input).span;
    let mut assembly = None;
    if accept(input, "[") {
        assembly = Some(name(input, Wanted::Assembly)?);
        expect(input, "]")?;
    }
    let keyword = match peek(input).text {
        "object" if !input.is_file => Some(Type::Object),
        "string" if !input.is_file => Some(Type::String),
        "int32" if !input.is_file => Some(Type::INT32),
        _ => None,
    };
    let class = name(input, Wanted::Type)?;
    let span = start.to(previous(input));
    if matches!(&*class, "System.Int64" | "System.UInt64" | "System.Single" | "System.Double") {
        return Err(outside_the_subset(span, &class));
    }
    if !is_found_in(assembly.as_deref(), &class) {
        let prefix = if class.starts_with("System.") { "[mscorlib]" } else { "" };
        input.liberty(span, || message!(cil_write_hint, spelling = format!("{prefix}{class}")))?;
    }
    Ok(keyword.unwrap_or_else(|| Type::of_class(&class)))
}

/// Whether Mono finds a class where a listing says that it is.
fn is_found_in(assembly: Option<&str>, class: &str) -> bool {
    let is_library = class.starts_with("System.");
    let is_basic = matches!(class, "System.Object" | "System.String");
    match assembly {
        None => !is_library || is_basic,
        Some("mscorlib") => is_library,
        Some("System.Console") => class == "System.Console",
        Some("System.Runtime") => {
            is_basic
                || (is_library && class.ends_with("Exception"))
                || Type::of_class(class).is_integer()
        }
        Some(_) => false,
    }
}

/// A type that values have.
pub(super) fn value_type(input: &mut Input) -> Parsed<Type> {
    match ty(input)? {
        Type::Void => Err(Diagnostic::syntax(previous(input), message!(cil_void_value))
            .hint(message!(cil_void_value_hint))),
        ty => Ok(ty),
    }
}

/// Mono cannot store an integer in a local that is declared as `valuetype [mscorlib]System.Int32`.
pub(super) fn locals(input: &mut Input) -> Parsed<Vec<Variable>> {
    let mut again = *input;
    let locals = variables(input)?;
    while previous(&again) != previous(input) {
        if peek(&again).text == "valuetype" {
            let keyword = value_type(&mut again)?.to_string();
            input.liberty(previous(&again), || message!(cil_write_hint, spelling = keyword))?;
        } else {
            next(&mut again);
        }
    }
    Ok(locals)
}

/// `(int32 x, [1] object)`
pub(super) fn variables(input: &mut Input) -> Parsed<Vec<Variable>> {
    expect(input, "(")?;
    let mut variables = Vec::new();
    while !accept(input, ")") {
        if !variables.is_empty() && !accept(input, ",") {
            return Err(expected(input, Wanted::CommaOrBracket));
        }
        if peek(input).text == "[" && second(input).starts_with(|c: char| c.is_ascii_digit()) {
            next(input);
            if position(input)? as usize != variables.len() {
                let fault = Diagnostic::syntax(previous(input), message!(cil_out_of_order));
                return Err(fault.hint(message!(cil_out_of_order_hint)));
            }
            expect(input, "]")?;
        }
        let ty = value_type(input)?;
        let is_named = matches!(peek(input).kind, Kind::Word | Kind::QuotedName);
        let name = if is_named { Some(name(input, Wanted::Variable)?) } else { None };
        variables.push(Variable { ty, name });
        if variables.len() > limits::SLOTS {
            let message = message!(cil_too_many_variables, limit = limits::SLOTS);
            return Err(Diagnostic::new(Fault::Limit, previous(input), message));
        }
    }
    Ok(variables)
}

/// `instance void Owner::name(int32)`. Slides leave out `void`, and so may a bare list.
/// After `callvirt` and `newobj`, `instance` goes without saying.
pub(super) fn method(input: &mut Input, implies_instance: bool) -> Parsed<Rc<MethodRef>> {
    let instance = accept(input, "instance") || implies_instance;
    accept(input, "default");
    let start = *input;
    let mut returns = ty(input)?;
    if matches!(peek(input).text, "::" | "(") {
        input.liberty(peek(&start).span, || message!(cil_result_type_hint))?;
        (*input, returns) = (start, Type::Void);
    }
    let (owner, name) = member(input, second(input) == "(")?;
    if &*name == ".ctor" && !instance {
        input.liberty(peek(&start).span, || message!(cil_instance_hint))?;
    }
    let parameters = variables(input)?.into_iter().map(|parameter| parameter.ty).collect();
    Ok(MethodRef { instance: instance || &*name == ".ctor", returns, owner, name, parameters }
        .into())
}

pub(super) fn field(input: &mut Input) -> Parsed<Rc<FieldRef>> {
    let hint = |fault: Diagnostic| {
        if fault.hint.is_some() { fault } else { fault.hint(message!(cil_field_hint)) }
    };
    let ty = value_type(input).map_err(hint)?;
    let is_global = !matches!(peek(input).text, "class" | "[") && second(input) != "::";
    let (owner, name) = member(input, is_global).map_err(hint)?;
    Ok(FieldRef { ty, owner, name }.into())
}

fn member(input: &mut Input, is_global: bool) -> Parsed<(Type, Name)> {
    let mut owner = Type::class("");
    if !is_global {
        owner = ty(input)?;
        expect(input, "::")?;
    }
    Ok((owner, name(input, Wanted::Member)?))
}
