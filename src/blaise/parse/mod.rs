//! From tokens to syntax. This file reads programs, blocks and their declarations.
//!
//! The functions that recurse are few and small, and leave the building of messages to others, so
//! that the deepest nesting fits a browser's stack.

mod expression;
mod literal;
mod statement;
mod tokens;
mod types;

use winnow::stream::TokenSlice;

use self::tokens::{
    Input, Parsed, State, eat, enter, expect, leave, name, peek, since, unexpected,
};
use super::syntax::{Routine, RoutineKind, Syntax, TypeKind};
use crate::source::lex::{self, Kind};
use crate::source::{Diagnostic, Language, Source, Span};

pub fn parse(source: &Source) -> Result<Syntax, Diagnostic> {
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
        fault.hint("a comment is `// …` or `/* … */`")
    } else {
        fault
    }
}

fn program(input: &mut Input) -> Parsed<Routine> {
    if peek(input).text != "program" {
        return Err(unexpected(input, &["program"], "`program`", "start with `program name;`"));
    }
    let mut program = routine(input, RoutineKind::Program)?;
    expect(input, ".", "a program ends in `end.`")?;
    program.span = since(input, program.span);
    if peek(input).kind != Kind::End {
        return Err(unexpected(input, &[], "nothing more", "the program ended at `end.`"));
    }
    Ok(*program)
}

fn routine(input: &mut Input, kind: RoutineKind) -> Parsed<Box<Routine>> {
    enter(input)?;
    let mut outer = header(input, kind)?;
    declarations(input, &mut outer)?;
    while let Some(kind) = next_routine(input) {
        outer.routines.push(*routine(input, kind)?);
        expect(input, ";", "a routine ends in `end;`")?;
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
        _ => name(input)?,
    };
    let (mut parameters, mut result) = (Vec::new(), None);
    if matches!(kind, RoutineKind::Function | RoutineKind::Procedure) && eat(input, "(") {
        parameters = types::typed_names(input, tokens::name)?;
    }
    match kind {
        RoutineKind::Function => {
            expect(input, ":", "a function names its result's type; a `procedure` has none")?;
            result = Some(types::ty(input)?);
        }
        RoutineKind::Procedure if peek(input).text == ":" => {
            let hint = "a procedure has no result; did you mean `function`?";
            return Err(unexpected(input, &[], "the procedure's block", hint));
        }
        RoutineKind::Class if peek(input).text == "(" => {
            let hint = "a class takes no parameters; give it a method that sets its variables";
            return Err(unexpected(input, &[], "the class's block", hint));
        }
        _ => {}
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
        expect(input, "=", "declare a type as in `Age = Integer;`")?;
        routine.types.push((name, types::ty(input)?));
        Ok(())
    })?;
    section(input, "const", |input| {
        let name = name(input)?;
        expect(input, "=", "declare a constant as in `size = 10;`")?;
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
            expect(input, ";", "each declaration ends in `;`")?;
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
        let hint = "a block has `type`, `const`, `var`, routines and `begin … end`, in that order";
        let words = ["begin", "type", "const", "var", "function", "procedure", "class"];
        return Err(unexpected(input, &words, "`begin`", hint));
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
