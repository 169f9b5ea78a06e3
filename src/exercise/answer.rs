//! Answers as people type them.

use super::Marking;
use crate::expr::{self, Form, alpha};
use crate::program::{Execution, Program};
use crate::run::{ErrorKind, Outcome};
use crate::source::{Language, Source};

/// An answer without the Markdown fence that it may have been pasted with.
pub fn unfenced(text: &str) -> &str {
    let inside =
        text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    inside.map_or(text, |(_, inside)| inside)
}

/// A short answer without the quotes, the lead-in and the full stop around it.
pub fn bare(text: &str) -> &str {
    let is_padding =
        |c: char| c.is_whitespace() || matches!(c, '`' | '"' | '“' | '”' | '\u{200b}' | '\u{feff}');
    let mut text = text.trim_matches(is_padding);
    for lead in ["answer:", "result:", "value:", "=", "→", "⇒"] {
        if text.get(..lead.len()).is_some_and(|start| start.eq_ignore_ascii_case(lead)) {
            text = &text[lead.len()..];
        }
    }
    text.trim_end_matches(['.', ';']).trim_matches(is_padding)
}

/// Lower-case words, with hyphens and other marks as spaces.
pub fn plain_words(text: &str) -> String {
    let words =
        text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").to_lowercase()
}

/// An answer that is a program.
pub fn term(text: &str, language: Language) -> Result<expr::Program, Box<Marking>> {
    let source = Source::new(text.trim_end().trim_matches('`'));
    expr::parse(&source, language).map_err(|fault| Marking::unparsed(&fault, &source).into())
}

/// What somebody says that a run ends in.
pub enum Claim {
    /// An integer, a boolean or `<object>`, as `run` prints it.
    Value(String),
    Function(expr::Expr),
    /// An error, of this kind if one is named.
    Error(Option<ErrorKind>),
    Stuck,
    Limit,
}

/// The words that name each kind of error, most specific first.
const ERRORS: &[(ErrorKind, &[&str])] = &[
    (
        ErrorKind::DivisionByZero,
        &[
            "by zero",
            "by 0",
            "divisionbyzero",
            "division_by_zero",
            "div 0",
            "division",
            "zero division",
        ],
    ),
    (
        ErrorKind::Unbound,
        &[
            "unbound",
            "not in scope",
            "undeclared",
            "not declared",
            "not defined",
            "undefined variable",
            "free variable",
        ],
    ),
    (ErrorKind::Dangling, &["dangling", "dead frame"]),
    (ErrorKind::Arity, &["arity", "number of arguments"]),
    (ErrorKind::Overflow, &["overflow"]),
    (ErrorKind::Method, &["method"]),
    (ErrorKind::Index, &["index", "out of bounds", "out of range"]),
    (ErrorKind::Nil, &["nil", "null", "unset"]),
    (ErrorKind::Input, &["input"]),
    (ErrorKind::Type, &["type", "typeerror"]),
];

const ENDLESS: &[&str] = &[
    "limit",
    "loop",
    "loops",
    "diverges",
    "infinite",
    "forever",
    "never ends",
    "not terminate",
    "stack overflow",
];

impl Claim {
    pub fn read(text: &str, language: Language) -> Option<Claim> {
        let text = bare(if text.trim().contains('\n') {
            text
        } else {
            text.split("//").next().unwrap_or(text)
        });
        let number: String = text
            .replace(['−', '–', '—', '‐', '‑', '﹣', '－'], "-")
            .trim_matches(['(', ')'])
            .into();
        let (sign, digits) = number.split_at(usize::from(number.starts_with(['-', '+'])));
        let digits = digits.trim_start();
        if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
            let digits = digits.trim_start_matches('0');
            let sign = if sign == "-" { "-" } else { "" };
            return Some(Claim::Value(if digits.is_empty() {
                "0".into()
            } else {
                format!("{sign}{digits}")
            }));
        }
        if language.is_expression()
            && let Ok(expr::Program { main, .. }) = term(text, language)
            && matches!(main.form, Form::Fun(_))
        {
            return Some(Claim::Function(main));
        }
        match &*plain_words(text) {
            truth @ ("true" | "false") if text.len() == truth.len() => {
                Some(Claim::Value(truth.into()))
            }
            "object" | "an object" => Some(Claim::Value("<object>".into())),
            _ => Self::ending(text),
        }
    }

    /// A claim that the run gives no value.
    pub fn ending(text: &str) -> Option<Claim> {
        let words = format!(" {} ", plain_words(text));
        let says =
            |phrases: &[&str]| phrases.iter().any(|phrase| words.contains(&format!(" {phrase} ")));
        // "unbound or 5" commits to nothing, and "not an error" is no error.
        if says(&["or", "no error", "not an error", "maybe"]) || text.contains("->") {
            return None;
        }
        // What follows `error: unbound` is its message, which may hold any words.
        let named = words.strip_prefix(" error ").and_then(|rest| {
            ErrorKind::ALL
                .into_iter()
                .find(|kind| rest.starts_with(&format!("{} ", kind.name().replace('-', " "))))
        });
        let mut kinds = ERRORS.iter().filter(|(_, phrases)| says(phrases)).map(|&(kind, _)| kind);
        match (named, kinds.next(), kinds.next()) {
            (Some(kind), ..) => Some(Claim::Error(Some(kind))),
            _ if says(&["stuck"]) => Some(Claim::Stuck),
            _ if says(ENDLESS) => Some(Claim::Limit),
            (_, Some(kind), None) => Some(Claim::Error(Some(kind))),
            (_, None, _) => {
                let generic = [
                    "error",
                    "an error",
                    "runtime error",
                    "run time error",
                    "exception",
                    "fails",
                    "it fails",
                ];
                generic.contains(&words.trim()).then_some(Claim::Error(None))
            }
            _ => None,
        }
    }

    pub fn fits(&self, outcome: &Outcome, function: Option<&expr::Expr>) -> bool {
        match (self, outcome) {
            (Claim::Value(claimed), Outcome::Value(value)) => claimed == value,
            (Claim::Function(claimed), _) => {
                function.is_some_and(|function| alpha::equivalent(claimed, function))
            }
            (Claim::Error(kind), Outcome::Error(failure)) => {
                kind.is_none_or(|kind| kind == failure.kind)
            }
            (Claim::Stuck, Outcome::Stuck(_)) | (Claim::Limit, Outcome::Limit(_)) => true,
            _ => false,
        }
    }

    pub fn holds_of(&self, execution: &Execution) -> bool {
        self.fits(&execution.run.outcome, execution.function.as_ref())
    }
}

/// Whether two outputs have the same words in the same order, however they are spaced.
pub fn same_words(ours: &str, theirs: &str) -> bool {
    let plain = |word: &str| match word.replace(['−', '–'], "-") {
        truth if ["true", "false"].contains(&&*truth.to_lowercase()) => truth.to_lowercase(),
        other => other,
    };
    ours.split_whitespace().map(plain).eq(theirs.split_whitespace().map(plain))
}

/// An answer that is to be run. One that parses but is ill typed is wrong, not unreadable.
pub fn program(text: &str, language: Language) -> Result<Program, Box<Marking>> {
    let source = Source::new(text.trim_end().trim_matches('`'));
    let program =
        Program::parse(language, &source).map_err(|fault| Marking::unparsed(&fault, &source))?;
    match program.faults().first() {
        Some(fault) => Err(Marking::wrong(format!(
            "There is a type error at {}: {}.",
            source.position(fault.span),
            fault.message
        ))
        .into()),
        None => Ok(program),
    }
}
