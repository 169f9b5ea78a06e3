//! A construct of another language, as the program's own language writes it.

use std::ops::Range;

use super::Text;
use super::habit::{self, Construct, Habit, Parameter};
use crate::expr::parse::dialect::Feature;
use crate::expr::parse::{parse_type, plain_parse};
use crate::locale::{Argument, message};
use crate::source::{Diagnostic, Language, Source, words};

/// Stands for code that is too long to quote, or that needs rewriting too.
const GAP: &str = "…";

/// The most characters of a body that are quoted.
const QUOTED: usize = 60;

/// Where a language keeps its functions.
#[derive(Clone, Copy)]
enum Functions {
    Values,
    /// At the top of the program.
    Definitions,
    Methods,
}

impl Functions {
    fn of(language: Language) -> Self {
        if language.has_function_values() {
            Functions::Values
        } else if language.has_objects() {
            Functions::Methods
        } else {
            Functions::Definitions
        }
    }
}

pub(super) fn fault(text: &Text, habit: &Habit) -> Option<Diagnostic> {
    let (language, span) = (text.language, text.span(habit.head.clone())?);
    let functions = Functions::of(language);
    let is_recursive = match habit.construct {
        Construct::Definition { is_recursive, .. } => is_recursive,
        Construct::Recursion { .. } => true,
        Construct::Function { .. } | Construct::Statement { .. } => false,
    };
    if is_recursive
        && matches!(functions, Functions::Values)
        && let Err(fault) = Feature::DeclRec.check(language, span)
    {
        return Some(fault);
    }
    let code = rewritten(text, habit);
    let (construct, hint) = match (&habit.construct, functions) {
        (Construct::Statement { .. }, Functions::Definitions) => {
            ("declaration", message!(parse_habit_pass_hint, language, code))
        }
        (Construct::Statement { .. }, Functions::Values | Functions::Methods) => {
            ("declaration", message!(parse_write, code))
        }
        (_, Functions::Values) if is_recursive => ("recursion", message!(parse_write, code)),
        (_, Functions::Values) => ("function", message!(parse_write, code)),
        (_, Functions::Definitions) => ("function", message!(parse_habit_define_hint, code)),
        (_, Functions::Methods) => ("function", message!(parse_habit_method_hint, language, code)),
    };
    let (typed, construct) = (text.source.excerpt(span, 40), Argument::Variant(construct));
    Some(Diagnostic::syntax(span, message!(parse_habit, typed, language, construct)).hint(hint))
}

fn rewritten(text: &Text, habit: &Habit) -> String {
    let body = &quote(text, habit.body.clone());
    match &habit.construct {
        Construct::Function { parameters, is_curried } => match Functions::of(text.language) {
            Functions::Values => value(text, parameters, *is_curried, body),
            Functions::Definitions | Functions::Methods => {
                let is_unused = |name: &&str| text.tokens.iter().all(|token| token.text != *name);
                let name = ["f", "g", "h"].into_iter().find(is_unused).unwrap_or("f");
                defined(text, name, parameters, false, body)
            }
        },
        Construct::Definition { name, parameters, is_recursive } => {
            defined(text, name, parameters, *is_recursive, body)
        }
        Construct::Recursion { name } => match Functions::of(text.language) {
            Functions::Values if body.starts_with("fun ") => {
                format!("declrec {name} = {body} in {GAP}")
            }
            Functions::Values | Functions::Definitions | Functions::Methods => {
                let parameter = Parameter { name: "x".into(), annotation: None };
                defined(text, name, &[parameter], true, GAP)
            }
        },
        Construct::Statement { name } => match Functions::of(text.language) {
            Functions::Values | Functions::Methods => declared(text.language, name, body),
            Functions::Definitions => format!("fun f({name}) {GAP} end f({body})"),
        },
    }
}

fn declared(language: Language, name: &str, value: &str) -> String {
    if language.has_cells() {
        format!("def {name} = {value} in {GAP} end")
    } else {
        format!("decl {name} = {value} in {GAP}")
    }
}

fn defined(
    text: &Text,
    name: &str,
    parameters: &[Parameter],
    is_recursive: bool,
    body: &str,
) -> String {
    let list = list(text, parameters);
    match Functions::of(text.language) {
        Functions::Values if is_recursive => {
            format!("declrec {name} = {} in {GAP}", value(text, parameters, false, body))
        }
        Functions::Values => declared(text.language, name, &value(text, parameters, false, body)),
        Functions::Definitions => format!("fun {name}({list}) {body} end"),
        Functions::Methods if is_recursive => {
            format!("[{name}({list}) = {GAP} self.{name}({GAP})]")
        }
        Functions::Methods => format!("[{name}({list}) = {body}]"),
    }
}

fn value(text: &Text, parameters: &[Parameter], is_curried: bool, body: &str) -> String {
    let takes_one = !Feature::OpenParameters.is_in(text.language);
    match parameters {
        [] if takes_one => format!("fun _ : ANY -> {body}"),
        [] => format!("fun -> {body}"),
        [_, ..] if is_curried || takes_one => {
            let heads = parameters.chunks(1).map(|one| format!("fun {} -> ", list(text, one)));
            heads.collect::<String>() + body
        }
        [_, ..] => format!("fun {} -> {body}", list(text, parameters)),
    }
}

/// Parameters, with those of their types that the language has.
fn list(text: &Text, parameters: &[Parameter]) -> String {
    let language = text.language;
    let needed = (language == Language::Akat).then_some("ANY");
    let mut written = Vec::new();
    for Parameter { name, annotation } in parameters {
        let annotation = annotation.clone().and_then(|tokens| text.span(tokens));
        let annotation = annotation.map(|span| text.source.slice(span)).filter(|written| {
            Feature::Annotations.is_in(language)
                && parse_type(&Source::new(written), language).is_ok()
        });
        written.push(match annotation.or(needed) {
            Some(annotation) => format!("{name} : {annotation}"),
            None => name.clone(),
        });
    }
    written.join(", ")
}

/// A body as it was typed, if it means the same here; or rewritten, if it is a function itself.
fn quote(text: &Text, mut body: Range<usize>) -> String {
    body.start += usize::from(text.at(body.start) == "return");
    if !body.is_empty() && text.at(body.end - 1) == ";" {
        body.end -= 1;
    }
    let Some(span) = text.span(body.clone()) else { return GAP.into() };
    let typed = text.source.slice(span);
    let rest = text.source.text()[span.end as usize..].trim_start_matches(' ');
    // A comment may be Python's division.
    if typed.chars().nth(QUOTED).is_some() || typed.contains("//") || rest.starts_with("//") {
        return GAP.into();
    }
    let inner = habit::keyworded(text, body.start).or_else(|| habit::arrow(text, body.start));
    if let Some(inner) = inner.filter(|it| matches!(it.construct, Construct::Function { .. })) {
        let is_whole = inner.body.end == body.end && text.language.has_function_values();
        return if is_whole { rewritten(text, &inner) } else { GAP.into() };
    }
    // Statements may read as one expression, since `=` also compares.
    let has_statements = body.into_iter().any(|index| matches!(text.at(index), "return" | ";"));
    if has_statements || plain_parse(&Source::new(typed), text.language).is_err() {
        return GAP.into();
    }
    words::squeeze(typed)
}
