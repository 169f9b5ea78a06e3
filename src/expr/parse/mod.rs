//! The parser of all the dialects.

mod advice;
mod annotation;
mod chain;
mod cursor;
mod declaration;
mod dialect;
mod expression;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use super::{Expr, Form, Function, Program, Type};
use crate::source::{Diagnostic, Language, Source, lex};
pub(crate) use advice::floor_division;
use cursor::{Cursor, Parsed, Wanted};
use dialect::Feature;

/// Reads a program in one of the expression languages.
pub(crate) fn parse(source: &Source, language: Language) -> Result<Program, Diagnostic> {
    let tokens = lex::tokens(source);
    let advised = |fault: &Diagnostic| advice::explain(fault, source, language);
    let tokens = tokens.map_err(|fault| advised(&fault).unwrap_or(fault))?;
    let mut cursor = Cursor::new(source, &tokens, language);
    let (functions, main) = program(&mut cursor)
        .map_err(|fault| advised(&fault.diagnostic).unwrap_or_else(|| cursor.explain(*fault)))?;
    Ok(Program { language, source: source.clone(), functions, main })
}

/// Whether a text is a program. A fault is where the parser stopped, whatever its cause.
fn plain_parse(source: &Source, language: Language) -> Result<(), Diagnostic> {
    let tokens = lex::tokens(source)?;
    program(&mut Cursor::new(source, &tokens, language)).map(drop).map_err(|fault| fault.diagnostic)
}

/// Reads a type on its own, which may hold variables such as `'a`.
pub(crate) fn parse_type(source: &Source, language: Language) -> Result<Type, Diagnostic> {
    let tokens = lex::tokens(source)?;
    let mut cursor = Cursor::new(source, &tokens, language);
    let written = annotation::lone_type(&mut cursor).map_err(|fault| fault.diagnostic)?;
    cursor.finish().map_err(|fault| fault.diagnostic)?;
    Ok(written)
}

fn program(cursor: &mut Cursor) -> Parsed<(Vec<Function>, Expr)> {
    let mut functions = Vec::new();
    let mut defined = HashMap::new();
    while cursor.language == Language::Fun && cursor.at("fun") {
        let function = definition(cursor)?;
        let label = &function.label;
        if let Some(first) = defined.insert(label.name.clone(), label.span) {
            return Err(cursor::twice(&label.name, first, label.span));
        }
        functions.push(function);
    }
    let main = expression::expression(cursor)?;
    cursor.finish()?;
    Ok((functions, main))
}

fn definition(cursor: &mut Cursor) -> Parsed<Function> {
    let keyword = cursor.advance();
    if cursor.at("->") || matches!(cursor.peek_second().text, "->" | "," | ":") {
        cursor.require(Feature::FunctionValues, keyword.span)?;
    }
    let label = cursor.label(Wanted::FunctionName)?;
    let open = cursor.expect("(", keyword)?;
    let parameters = annotation::parameters(cursor, ")", open)?;
    let body = expression::expression(cursor)?;
    let end = cursor.expect("end", keyword)?;
    let code = Expr::new(Form::Fun(parameters), vec![body], keyword.span.to(end.span));
    Ok(Function { label, code })
}
