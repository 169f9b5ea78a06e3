//! What follows an instruction or a directive: numbers, strings, names, types and members.

use std::rc::Rc;

use super::tokens::{
    Input, Kind, Parsed, accept, accept_any, expect, expected, next, peek, previous, second,
};
use crate::cil::assembly::Variable;
use crate::cil::instruction::{FieldRef, MethodRef, Name, Slot, Type};
use crate::cil::limits;
use crate::source::words::{count, shorten, thousands};
use crate::source::{Diagnostic, Fault};

pub fn number(input: &mut Input) -> Parsed<i32> {
    if peek(input).kind != Kind::Number {
        return Err(expected(input, "a number").hint("write an integer, as in `ldc.i4 42`"));
    }
    let token = next(input);
    let text = token.text.replace(['−', '–'], "-");
    let number = match text.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16).map(u32::cast_signed),
        None => text.parse(),
    };
    number.map_err(|_| {
        Diagnostic::syntax(token.span, format!("`{}` is not a 32-bit integer", shorten(&text, 40)))
            .hint("integers run from -2147483648 to 2147483647")
    })
}

pub fn string(input: &mut Input) -> Parsed<Rc<str>> {
    if accept(input, "bytearray") {
        return bytes(input);
    }
    let mut text = String::new();
    loop {
        if peek(input).kind != Kind::Text {
            return Err(expected(input, "a string").hint("write it between double quotes"));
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
        bytes.push(byte.map_err(|_| expected(input, "two hexadecimal digits"))?);
        next(input);
    }
    let units: Vec<u16> =
        bytes.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair)).collect();
    Ok(String::from_utf16_lossy(&units).into())
}

pub fn name(input: &mut Input, what: &str) -> Parsed<Name> {
    match peek(input).kind {
        Kind::Word | Kind::QuotedName => Ok(next(input).unquoted().into()),
        _ => Err(expected(input, what)),
    }
}

/// A name on the instruction's own line, so that a missing one does not swallow the next line.
pub fn name_beside(input: &mut Input, what: &str) -> Parsed<Name> {
    if peek(input).starts_line() { Err(expected(input, what)) } else { name(input, what) }
}

pub fn slot(input: &mut Input) -> Parsed<Slot> {
    if peek(input).kind != Kind::Number {
        let name = name_beside(input, "the number or the name of a variable");
        return name.map(Slot::Named).map_err(|fault| fault.hint("write it as in `ldloc 0`"));
    }
    position(input).map(Slot::Number)
}

/// A number that CIL keeps in 16 bits.
pub fn position(input: &mut Input) -> Parsed<u32> {
    let number = u32::try_from(number(input)?).ok().filter(|&n| n as usize <= limits::SLOTS);
    number.ok_or_else(|| {
        Diagnostic::syntax(previous(input), "this number is out of range")
            .hint(format!("use one from 0 to {}", thousands(limits::SLOTS as u64)))
    })
}

pub fn ty(input: &mut Input) -> Parsed<Type> {
    let mut ty = element_type(input)?;
    for _ in 0..=limits::TYPE_DEPTH {
        if (peek(input).text, second(input)) != ("[", "]") {
            return Ok(ty);
        }
        next(input);
        next(input);
        ty = Type::Array(ty.into());
    }
    let message = format!("an array has at most {}", count(limits::TYPE_DEPTH, "dimension"));
    Err(Diagnostic::new(Fault::Limit, previous(input), message))
}

fn element_type(input: &mut Input) -> Parsed<Type> {
    accept_any(input, &["class", "valuetype"]);
    if accept(input, "[") {
        name(input, "the name of an assembly")?;
        expect(input, "]")?;
    }
    let token = peek(input);
    let name = name(input, "a type")?;
    Ok(match token.text {
        "void" => Type::Void,
        "int32" | "int" | "System.Int32" => Type::Int,
        "bool" | "System.Boolean" => Type::Bool,
        "char" | "System.Char" => Type::Char,
        "string" | "System.String" => Type::String,
        "object" | "System.Object" => Type::Object,
        "native" => expect(input, "int").map(|()| Type::NativeInt)?,
        "int8" | "int16" | "int64" | "uint8" | "uint16" | "uint32" | "uint64" | "unsigned"
        | "float32" | "float64" => {
            let fault = Diagnostic::syntax(token.span, format!("this machine has no `{name}`"));
            return Err(fault.hint("its only numbers are `int32`"));
        }
        _ => Type::Class(name),
    })
}

/// A type that values have.
pub fn value_type(input: &mut Input) -> Parsed<Type> {
    match ty(input)? {
        Type::Void => Err(Diagnostic::syntax(previous(input), "no value has the type `void`")
            .hint("use `int32`, or `object` for any reference")),
        ty => Ok(ty),
    }
}

/// `(int32 x, [1] object)`
pub fn variables(input: &mut Input) -> Parsed<Vec<Variable>> {
    expect(input, "(")?;
    let mut variables = Vec::new();
    while !accept(input, ")") {
        if !variables.is_empty() && !accept(input, ",") {
            return Err(expected(input, "`,` or `)`"));
        }
        if peek(input).text == "[" && second(input).starts_with(|c: char| c.is_ascii_digit()) {
            next(input);
            if position(input)? as usize != variables.len() {
                let fault = Diagnostic::syntax(previous(input), "this number is out of order");
                return Err(fault.hint("number the locals 0, 1, 2, …"));
            }
            expect(input, "]")?;
        }
        let ty = value_type(input)?;
        variables.push(Variable { ty, name: name(input, "").ok() });
        if variables.len() > limits::SLOTS {
            let message = format!("a list has at most {}", count(limits::SLOTS, "variable"));
            return Err(Diagnostic::new(Fault::Limit, previous(input), message));
        }
    }
    Ok(variables)
}

/// `instance void Owner::name(int32)`. Slides leave out `void`, and so may a listing.
pub fn method(input: &mut Input) -> Parsed<Rc<MethodRef>> {
    let instance = accept(input, "instance");
    accept(input, "default");
    let start = *input;
    let mut returns = ty(input)?;
    if matches!(peek(input).text, "::" | "(") {
        (*input, returns) = (start, Type::Void);
    }
    let (owner, name) = member(input, second(input) == "(")?;
    let parameters = variables(input)?.into_iter().map(|parameter| parameter.ty).collect();
    Ok(MethodRef { instance: instance || &*name == ".ctor", returns, owner, name, parameters }
        .into())
}

pub fn field(input: &mut Input) -> Parsed<Rc<FieldRef>> {
    let hint = |fault: Diagnostic| fault.hint("name a field as in `int32 Frame::x`");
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
    Ok((owner, name(input, "the name of a member")?))
}
