//! Recognising the functions and declarations of Python, JavaScript, ML, Haskell, Rust and the
//! lambda calculus. Positions here count tokens.

use std::ops::{Range, RangeInclusive};

use super::Text;
use crate::source::Language;

/// The most tokens in a list of parameters.
const HEAD: usize = 40;

/// A construct of another language.
pub(super) struct Habit {
    pub(super) construct: Construct,
    /// What is quoted as being wrong.
    pub(super) head: Range<usize>,
    /// Where the parser stops if this is the cause.
    pub(super) blamed: RangeInclusive<usize>,
    /// The function's body, or the declared value.
    pub(super) body: Range<usize>,
}

pub(super) enum Construct {
    Function {
        parameters: Vec<Parameter>,
        /// Whether it takes them one at a time.
        is_curried: bool,
    },
    Definition {
        name: String,
        parameters: Vec<Parameter>,
        is_recursive: bool,
    },
    /// `let rec f = …`
    Recursion {
        name: String,
    },
    /// `let x = 5; …`
    Statement {
        name: String,
    },
}

pub(super) struct Parameter {
    pub(super) name: String,
    pub(super) annotation: Option<Range<usize>>,
}

/// The habit that starts with a telling word or symbol at `start`.
pub(super) fn keyworded(text: &Text, start: usize) -> Option<Habit> {
    match text.at(start) {
        word if word == "\\" || word.starts_with('λ') => lambda(text, start),
        "|" => {
            let (parameters, end) = parameters(text, start + 1, true)?;
            let is_whole = text.at(end) == "|" && begins_operand(text, start);
            is_whole.then(|| function(text, start..end + 1, parameters))
        }
        "lambda" => {
            let (parameters, end) = either_parameters(text, start + 1, false)?;
            let is_lisp = text.at(start + 1) == "(" && text.at(start.wrapping_sub(1)) == "(";
            match text.at(end) {
                ":" | "." | "->" => Some(function(text, start..end + 1, parameters)),
                _ => is_lisp.then(|| function(text, start..end, parameters)),
            }
        }
        "fun" | "function" | "func" | "fn" => {
            definition(text, start).or_else(|| anonymous(text, start))
        }
        "def" | "let" | "decl" | "letrec" | "declrec" | "const" | "var" | "val" => {
            let recursion = || recursion(text, start);
            recursion().or_else(|| definition(text, start)).or_else(|| statement(text, start))
        }
        _ => None,
    }
}

/// `x => …`, `(x, y) => …`
pub(super) fn arrow(text: &Text, start: usize) -> Option<Habit> {
    let (parameters, end) = match text.at(start) {
        "(" => either_parameters(text, start, true)?,
        name if text.is_name(start) => {
            (vec![Parameter { name: name.into(), annotation: None }], start + 1)
        }
        _ => return None,
    };
    let is_arrow = text.at(end) == "->" && begins_operand(text, start);
    let habit = is_arrow.then(|| function(text, start..end + 1, parameters))?;
    Some(Habit { blamed: start + 1..=end, ..habit })
}

fn begins_operand(text: &Text, start: usize) -> bool {
    const BEFORE: [&str; 14] =
        ["", "(", ",", "=", ":=", "->", ";", ".", "in", "then", "else", "try", "catch", "new"];
    BEFORE.contains(&text.at(start.wrapping_sub(1)))
}

/// `λx.…`, `\x y -> …`. The lexer takes `λx` for one name.
fn lambda(text: &Text, start: usize) -> Option<Habit> {
    let (mut parameters, mut end) = (Vec::new(), start + 1);
    if let Some(name) = text.at(start).strip_prefix('λ').filter(|name| !name.is_empty()) {
        parameters.push(annotated(text, name, &mut end, true));
        end += usize::from(text.at(end) == ",");
    }
    let (more, end) = either_parameters(text, end, true)?;
    parameters.extend(more);
    if parameters.is_empty() || !matches!(text.at(end), "." | "->") {
        return None;
    }
    let is_curried = (start..end).all(|index| text.at(index) != ",");
    let construct = Construct::Function { parameters, is_curried };
    // In obj, `λx.x` reads as the start of a message.
    let (head, body) = (start..end + 1, body(text, start, end + 1));
    Some(Habit { construct, head, blamed: start..=end + 2, body })
}

/// `function (x) { … }`, `fn x => …`, `fun(b) -> …`, `fun x y -> …`
fn anonymous(text: &Text, start: usize) -> Option<Habit> {
    let (parameters, end) = either_parameters(text, start + 1, true)?;
    let is_bracketed = text.at(start + 1) == "(";
    let is_juxtaposed = (start + 1..end).any(|at| text.is_name(at) && text.is_name(at + 1));
    if text.at(start) == "fun" && !is_bracketed {
        // Our own form, whose faults the parser knows best.
        let is_ours = !is_juxtaposed && !matches!(text.at(end), "." | "=" | "{");
        if is_ours || (text.language == Language::Fun && text.at(end) != "->") {
            return None;
        }
    }
    match text.at(end) {
        "->" | "." | "=" | ":" => Some(function(text, start..end + 1, parameters)),
        "{" => Some(function(text, start..end, parameters)),
        _ if is_bracketed && text.at(start) != "fn" => {
            let habit = function(text, start..end, parameters);
            // The function may be one of the program's own, in a call.
            let is_followed = text.is_name(end) || text.at(start) == "fun";
            is_followed.then_some(habit)
        }
        _ => None,
    }
}

fn function(text: &Text, head: Range<usize>, parameters: Vec<Parameter>) -> Habit {
    let construct = Construct::Function { parameters, is_curried: false };
    let body = body(text, head.start, head.end);
    Habit { construct, blamed: head.start..=head.end, head, body }
}

/// `let rec f = …`, `let rec f x = …`
fn recursion(text: &Text, start: usize) -> Option<Habit> {
    if text.at(start + 1) != "rec" || !text.is_name(start + 2) {
        return None;
    }
    let name = text.at(start + 2).into();
    let (parameters, end) = either_parameters(text, start + 3, true)?;
    let construct = if end == start + 3 {
        Construct::Recursion { name }
    } else {
        Construct::Definition { name, parameters, is_recursive: true }
    };
    let body = body(text, start, end + 1);
    Some(Habit { construct, head: start..start + 2, blamed: start..=start + 2, body })
}

/// `def f(x): …`, `function f(x) { … }`, `let f x = …`
fn definition(text: &Text, start: usize) -> Option<Habit> {
    let (keyword, name) = (text.at(start), text.at(start + 1));
    let (parameters, mut end) = either_parameters(text, start + 2, true)?;
    let is_bracketed = text.at(start + 2) == "(";
    if !text.is_name(start + 1) || end == start + 2 {
        return None;
    }
    if is_bracketed && text.at(end) == "->" && matches!(text.at(end + 2), ":" | "{") {
        // The type of the result.
        end += 2;
    }
    let head = match text.at(end) {
        "=" => start..end + 1,
        ":" | "->" if is_bracketed => start..end + 1,
        "{" if is_bracketed => start..end,
        _ if is_bracketed && keyword != "fun" => start..end,
        _ => return None,
    };
    let body = body(text, start, head.end);
    let calls_itself = body.clone().any(|index| text.at(index) == name);
    let is_recursive = calls_itself && !matches!(keyword, "let" | "decl" | "val");
    let construct = Construct::Definition { name: name.into(), parameters, is_recursive };
    // In fun, `fun f(x)` is right, and a fault just after a right head is the body's.
    let last = if keyword == "fun" && text.at(end) != "{" { end } else { head.end };
    Some(Habit { construct, blamed: start..=last, head, body })
}

/// `let x = 5; …`, `const x = 5`
fn statement(text: &Text, start: usize) -> Option<Habit> {
    let keyword = text.at(start);
    let name = start + 1 + usize::from(text.at(start + 1) == "mut" && text.is_name(start + 2));
    if !text.is_name(name) || text.at(name + 1) != "=" || keyword.ends_with("rec") {
        return None;
    }
    let is_declaring = |word| matches!(word, "let" | "decl" | "def" | "letrec" | "declrec");
    let is_ours = is_declaring(keyword) && text.language.keywords().contains(&keyword);
    // Where its own `in` is, or is missed; and the first `;` that is in none of its inner ones.
    let (mut inner, mut semicolon, mut end) = (0, None, name + 2);
    loop {
        let is_telling = |at| matches!(text.at(at), "in" | ";") || is_declaring(text.at(at));
        end = text.find_outside_brackets(end, is_telling);
        match text.at(end) {
            ";" if inner == 0 => semicolon = semicolon.or(Some(end)),
            ";" => {}
            "in" if inner > 0 => inner -= 1,
            word if is_declaring(word) => inner += 1,
            _ => break,
        }
        end += 1;
    }
    let construct = Construct::Statement { name: text.at(name).into() };
    let Some(semicolon) = semicolon else {
        let body = name + 2..if text.at(end) == "in" { end } else { name + 2 };
        let habit = Habit { construct, head: start..name + 2, blamed: start..=name, body };
        return (!is_declaring(keyword)).then_some(habit);
    };
    let blamed = if !is_ours || name > start + 1 {
        start..=name
    } else if !text.language.has_store() {
        semicolon..=semicolon
    } else if (end..text.tokens.len()).all(|index| text.at(index) != "in") {
        // Here `;` joins two expressions, so the parser goes on until it misses the `in`.
        end..=end
    } else {
        return None;
    };
    Some(Habit { construct, head: start..semicolon + 1, blamed, body: name + 2..semicolon })
}

/// Parameters in parentheses or without them, and what comes after.
fn either_parameters(text: &Text, start: usize, typed: bool) -> Option<(Vec<Parameter>, usize)> {
    if text.at(start) != "(" {
        return parameters(text, start, typed);
    }
    let (parameters, end) = parameters(text, start + 1, true)?;
    (text.at(end) == ")").then_some((parameters, end + 1))
}

/// Names, with commas between them or not.
fn parameters(text: &Text, start: usize, typed: bool) -> Option<(Vec<Parameter>, usize)> {
    let (mut parameters, mut end) = (Vec::new(), start);
    while text.is_name(end) {
        if end > start + HEAD {
            return None;
        }
        end += 1;
        parameters.push(annotated(text, text.at(end - 1), &mut end, typed));
        end += usize::from(text.at(end) == "," && text.is_name(end + 1));
    }
    Some((parameters, end))
}

/// A parameter, with the one-word type that may stand at `next`.
fn annotated(text: &Text, name: &str, next: &mut usize, typed: bool) -> Parameter {
    let mut annotation = None;
    if typed && text.at(*next) == ":" && text.is_name(*next + 1) {
        annotation = Some(*next + 1..*next + 2);
        *next += 2;
    }
    Parameter { name: name.into(), annotation }
}

/// The body that starts at `from`, in the construct that starts at `start`.
fn body(text: &Text, start: usize, from: usize) -> Range<usize> {
    if text.at(from) == "{" {
        return from + 1..text.find_outside_brackets(from + 1, |_| false);
    }
    if text.at(start) == "def" && text.at(from - 1) == ":" {
        // Python's ends at the first line that is not indented further.
        let column = |index: usize| {
            let before = &text.source.text()[..text.tokens[index].span.start as usize];
            before.bytes().rev().take(200).take_while(|&byte| byte != b'\n').count()
        };
        return from..text.find_outside_brackets(from, |index| column(index) <= column(start));
    }
    from..text.find_outside_brackets(from, |index| matches!(text.at(index), "," | ";" | "in"))
}
