//! From tokens to syntax. This file reads programs, blocks and their declarations.
//!
//! The functions that recurse are few and small, and leave the building of messages to others, so
//! that the deepest nesting fits a browser's stack.

mod expression;
mod literal;
mod statement;
mod tokens;
mod types;

use crate::locale::message;
use winnow::stream::TokenSlice;

use self::tokens::{
    Input, Parsed, State, Wanted, eat, enter, expect, leave, name, peek, since, unexpected,
};
use super::syntax::{Routine, RoutineKind, Syntax, TypeKind};
use crate::source::lex::{self, Kind};
use crate::source::{Diagnostic, Language, Source, Span};

pub(crate) fn parse(source: &Source) -> Result<Syntax, Diagnostic> {
    let tokens = lex::tokens(source)?;
    let mut input = Input { input: TokenSlice::new(&tokens), state: State::default() };
    let program = program(&mut input).map_err(|fault| blame_comment(*fault, &tokens))?;
    Ok(Syntax { program, types: input.state.types })
}

/// A comment in Pascal's style, `{ … }` or `(* … *)`, fails within its first three tokens.
fn blame_comment(fault: Diagnostic, tokens: &[lex::Token]) -> Diagnostic {
    let at = tokens.partition_point(|token| token.span.start < fault.span.start);
    let text = |index: usize| tokens.get(index).map_or("", |token| token.text);
    let opens = |index: usize| match text(index) {
        "{" => text(index + 1) != "}" && !matches!(text(index + 2), "=" | ":" | ":="),
        bracket => bracket == "(" && text(index + 1) == "*",
    };
    if (at.saturating_sub(2)..=at).any(opens) {
        fault.hint(message!(blaise_comment_hint))
    } else {
        fault
    }
}

fn program(input: &mut Input) -> Parsed<Routine> {
    if peek(input).text != "program" {
        return Err(unexpected(
            input,
            &["program"],
            Wanted::Symbol("program"),
            message!(blaise_program_hint),
        ));
    }
    let mut program = routine(input, RoutineKind::Program)?;
    expect(input, ".", || message!(blaise_final_dot_hint))?;
    program.span = since(input, program.span);
    if peek(input).kind != Kind::End {
        return Err(unexpected(input, &[], Wanted::Nothing, message!(blaise_after_end_hint)));
    }
    Ok(*program)
}

fn routine(input: &mut Input, kind: RoutineKind) -> Parsed<Box<Routine>> {
    enter(input)?;
    let mut outer = header(input, kind)?;
    declarations(input, &mut outer)?;
    while let Some(kind) = next_routine(input) {
        outer.routines.push(*routine(input, kind)?);
        expect(input, ";", || message!(blaise_routine_end_hint))?;
    }
    body(input, &mut outer)?;
    leave(input);
    Ok(outer)
}

fn next_routine(input: &Input) -> Option<RoutineKind> {
    [RoutineKind::Function, RoutineKind::Procedure, RoutineKind::Class]
        .into_iter()
        .find(|kind| kind.keyword() == peek(input).text)
}

#[inline(never)]
fn header(input: &mut Input, kind: RoutineKind) -> Parsed<Box<Routine>> {
    let start = peek(input).span;
    eat(input, kind.keyword());
    let name = match kind {
        // Nothing refers to a program's name, so any word will do.
        RoutineKind::Program => tokens::label(input)?,
        RoutineKind::Function | RoutineKind::Procedure | RoutineKind::Class => name(input)?,
    };
    let (mut parameters, mut result) = (Vec::new(), None);
    if matches!(kind, RoutineKind::Function | RoutineKind::Procedure) && eat(input, "(") {
        parameters = types::typed_names(input, tokens::name)?;
    }
    match kind {
        RoutineKind::Function => {
            expect(input, ":", || message!(blaise_function_result_hint))?;
            result = Some(types::ty(input)?);
        }
        RoutineKind::Procedure if peek(input).text == ":" => {
            let hint = message!(blaise_procedure_result_hint);
            return Err(unexpected(input, &[], Wanted::ProcedureBlock, hint));
        }
        RoutineKind::Class if peek(input).text == "(" => {
            let hint = message!(blaise_class_parameters_hint);
            return Err(unexpected(input, &[], Wanted::ClassBlock, hint));
        }
        RoutineKind::Program | RoutineKind::Procedure | RoutineKind::Class => {}
    }
    eat(input, ";");
    Ok(Box::new(Routine {
        kind,
        name,
        span: start,
        parameters,
        result,
        signature: 0,
        types: Vec::new(),
        constants: Vec::new(),
        variables: Vec::new(),
        routines: Vec::new(),
        body: Vec::new(),
        body_span: Span::default(),
    }))
}

#[inline(never)]
fn declarations(input: &mut Input, routine: &mut Routine) -> Parsed<()> {
    section(input, "type", |input| {
        let name = types::new_name(input)?;
        expect(input, "=", || message!(blaise_type_declaration_hint))?;
        routine.types.push((name, types::ty(input)?));
        Ok(())
    })?;
    section(input, "const", |input| {
        let name = name(input)?;
        expect(input, "=", || message!(blaise_constant_hint))?;
        routine.constants.push((name, expression::expression(input)?));
        Ok(())
    })?;
    section(input, "var", |input| types::group(input, name, &mut routine.variables))
}

/// `keyword (declaration ;)+`, any number of times.
fn section(
    input: &mut Input,
    keyword: &str,
    mut declaration: impl FnMut(&mut Input) -> Parsed<()>,
) -> Parsed<()> {
    while eat(input, keyword) {
        loop {
            declaration(input)?;
            expect(input, ";", || message!(blaise_declaration_end_hint))?;
            let word = peek(input);
            // `Begin` or `Var` is a slip for a keyword, unless it is being declared.
            let is_keyword = Language::Blaise.keywords().contains(&&*word.text.to_lowercase());
            let is_declared = matches!(tokens::ahead(input, 1), ":" | "," | "=");
            if word.kind != Kind::Word || (is_keyword && !is_declared) {
                break;
            }
        }
    }
    Ok(())
}

#[inline(never)]
fn body(input: &mut Input, routine: &mut Routine) -> Parsed<()> {
    let start = peek(input).span;
    if !eat(input, "begin") {
        let hint = message!(blaise_block_hint);
        let words = ["begin", "type", "const", "var", "function", "procedure", "class"];
        return Err(unexpected(input, &words, Wanted::Symbol("begin"), hint));
    }
    routine.body = statement::until_end(input, start)?;
    routine.body_span = since(input, start);
    routine.span = since(input, routine.span);
    let signature = if routine.kind == RoutineKind::Class {
        let methods = routine.routines.iter().map(|inner| (inner.name.clone(), inner.signature));
        let object = TypeKind::Object(None, methods.collect());
        TypeKind::Class(types::add(input, object, routine.name.span))
    } else {
        TypeKind::Routine(routine.parameters.iter().map(|&(_, ty)| ty).collect(), routine.result)
    };
    routine.signature = types::add(input, signature, routine.name.span);
    Ok(())
}
