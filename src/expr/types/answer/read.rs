//! Reads a derivation as people type one.

use super::{MOST_BYTES, MOST_LINES};
use crate::expr::types::System;
use crate::expr::{Name, Program, Type, parse, parse_type};
use crate::source::lex::{self, Kind};
use crate::source::{Diagnostic, Language, Source, words};

/// The form of a written derivation, for a student.
pub const FORM: &str = "Write one judgment to a line, the conclusion first and its premises \
indented under it. Rule names are optional, and `G` stands for the context of the line that a \
premise is under. A judgment reads `x : T |- e : T`.";

const TURNSTILES: [&str; 6] = ["|-", "⊢", "├", "|–", "|−", "\\vdash"];
const EMPTY: [&str; 9] = ["", "∅", "Ø", "ø", "·", ".", "empty", "()", "\\emptyset"];
const INHERITED: [&str; 7] = ["Γ", "G", "Gamma", "gamma", "\\Gamma", "...", "…"];

/// Other books' names for rules, each with ours.
const ALIASES: &str = "app=call apply=call abs=fun lam=fun lambda=fun let=decl letrec=declrec \
    num=int const=int lit=int true=bool false=bool id=var op=arith add=arith plus=arith sub=arith \
    minus=arith mul=arith times=arith div=arith mod=arith less=order lt=order eq=equal and=logic \
    or=logic cond=if obj=object";

/// A judgment.
pub struct Line {
    pub number: usize,
    /// Whether its context starts with that of its conclusion.
    pub inherits: bool,
    pub entries: Vec<(Name, Type)>,
    pub subject: Program,
    pub ty: Type,
    pub rule: Option<&'static str>,
    pub conclusion: Option<usize>,
    pub premises: Vec<usize>,
}

/// The judgments in order, or the number of a line that cannot be read and why.
pub fn lines(text: &str, language: Language, system: System) -> Result<Vec<Line>, (usize, String)> {
    let source = Source::new(text);
    if text.len() > MOST_BYTES {
        return Err((1, format!("the text is longer than {} KiB", MOST_BYTES >> 10)));
    }
    let (mut lines, mut open): (Vec<Line>, Vec<(usize, usize)>) = (Vec::new(), Vec::new());
    for (number, written) in (1..).zip(source.text().lines()) {
        let written = written.split("//").next().unwrap_or_default();
        let content = written.trim_start_matches(|c: char| c.is_whitespace() || "-*•".contains(c));
        let turnstile =
            TURNSTILES.iter().filter_map(|t| content.split_once(t)).min_by_key(|(c, _)| c.len());
        let Some((context, claim)) = turnstile.filter(|_| !content.starts_with('#')) else {
            if is_decoration(content) || (!lines.is_empty() && is_side_condition(content)) {
                continue;
            }
            return Err((number, "this line has no `|-`".into()));
        };
        let lead = &written[..written.len() - content.len()];
        let indent = lead.chars().fold(0, |at, c| if c == '\t' { at / 4 * 4 + 4 } else { at + 1 });
        open.truncate(open.partition_point(|&(outer, _)| outer < indent));
        let conclusion = open.last().map(|&(_, index)| index);
        if conclusion.is_none() && !lines.is_empty() {
            return Err((
                number,
                "this line is not indented under the conclusion, which comes first".into(),
            ));
        }
        if lines.len() == MOST_LINES {
            return Err((
                number,
                format!("there are more than {}", words::count(MOST_LINES, "judgment")),
            ));
        }
        let line = judgment(context, claim, language, system).map_err(|reason| (number, reason))?;
        let index = lines.len();
        conclusion.into_iter().for_each(|conclusion| lines[conclusion].premises.push(index));
        open.push((indent, index));
        lines.push(Line { number, conclusion, ..line });
    }
    if lines.is_empty() { Err((1, "there is no judgment".into())) } else { Ok(lines) }
}

/// A blank line, a bar, a comment or a Markdown fence.
fn is_decoration(text: &str) -> bool {
    text.starts_with('#')
        || text.starts_with("```")
        || text.chars().all(|c| c.is_whitespace() || "-_=─—\u{1a}".contains(c))
}

/// The marker checks side conditions itself, so it passes over written ones.
fn is_side_condition(text: &str) -> bool {
    let has = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
    has(&["∈", "<:", " in G", " in Γ", " in {"])
        || text.starts_with("has ")
        || (has(&["=", "<", ">"]) && !has(&[":"]))
}

fn judgment(
    context: &str,
    claim: &str,
    language: Language,
    system: System,
) -> Result<Line, String> {
    let (context, claim, rule) =
        match context.strip_prefix(['[', '(']).and_then(|rest| rest.split_once([']', ')'])) {
            Some((name, context)) if is_rule_name(name) && !INHERITED.contains(&name) => {
                (context, claim, Some(name))
            }
            _ => {
                let (claim, rule) = trailing_rule(claim.trim_end(), language);
                (context, claim, rule)
            }
        };
    let colon =
        outside_brackets(claim, ':').into_iter().rfind(|&at| !claim[at..].starts_with(":="));
    let colon = colon.ok_or("this judgment has no `: type` at its end")?;
    let unreadable =
        |what: &str, fault: Diagnostic| format!("{what} cannot be read: {}", fault.message);
    let subject = Source::new(claim[..colon].trim_end_matches(':'));
    let mut line = Line {
        number: 0,
        inherits: false,
        entries: Vec::new(),
        subject: parse(&subject, language).map_err(|fault| unreadable("the expression", fault))?,
        ty: read_type(&claim[colon + 1..], language)
            .map_err(|fault| unreadable("the type", fault))?,
        rule: rule.map(|name| rule_named(name, system)).transpose()?,
        conclusion: None,
        premises: Vec::new(),
    };
    let context = context.replace(['{', '}', '[', ']'], "") + ",";
    let mut start = 0;
    for end in outside_brackets(&context, ',') {
        let item = context[start..end].trim();
        match item.split_once(':') {
            None if EMPTY.contains(&item) => {}
            None if start == 0 && INHERITED.contains(&item) => line.inherits = true,
            Some((name, ty)) if lex::scan(name).map(|token| token.kind).eq([Kind::Word]) => {
                let ty = read_type(ty, language)
                    .map_err(|fault| unreadable("a type in the context", fault))?;
                line.entries.push((name.trim().into(), ty));
            }
            _ => {
                return Err(format!(
                    "`{}` in the context is not of the form `x : type`",
                    words::shorten(item, 40)
                ));
            }
        }
        start = end + 1;
    }
    if start < context.len() {
        Err("a bracket in the context is left open".into())
    } else {
        Ok(line)
    }
}

/// Splits off `[Var]`, `(Var)` or `by Var`.
fn trailing_rule(claim: &str, language: Language) -> (&str, Option<&str>) {
    let bracketed = claim.strip_suffix([']', ')']).and_then(|rest| rest.rsplit_once(['[', '(']));
    // After these, a word in brackets is a type or an argument.
    let ends_in_type = |rest: &str| {
        let ty = outside_brackets(rest, ':').pop().map(|colon| &rest[colon + 1..]);
        ty.is_some_and(|ty| claim.ends_with(']') || read_type(ty, language).is_ok())
    };
    match bracketed.or_else(|| claim.rsplit_once(" by ")) {
        Some((rest, name)) if is_rule_name(name) && ends_in_type(rest) => (rest, Some(name)),
        _ => (claim, None),
    }
}

fn is_rule_name(text: &str) -> bool {
    text.contains(char::is_alphabetic)
        && text.chars().all(|c| c.is_alphabetic() || "-_ ".contains(c))
}

fn rule_named(written: &str, system: System) -> Result<&'static str, String> {
    let name = written.trim().to_lowercase();
    let name = name.trim_start_matches("t-").trim_start_matches("t_").replace(['-', '_', ' '], "");
    let alias = ALIASES.split(' ').find_map(|pair| pair.strip_prefix(&name)?.strip_prefix('='));
    let names: Vec<_> = system.rules().map(|rule| rule.name).collect();
    let known = names.iter().find(|known| known.eq_ignore_ascii_case(alias.unwrap_or(&name)));
    known.copied().ok_or_else(|| {
        format!(
            "there is no rule `{}`; {}",
            words::shorten(written.trim(), 40),
            words::suggest(&name, &names)
        )
    })
}

/// Where `wanted` stands outside all brackets.
fn outside_brackets(text: &str, wanted: char) -> Vec<usize> {
    let mut depth = 0;
    let outside = text.char_indices().filter(|&(_, c)| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        c == wanted && depth <= 0
    });
    outside.map(|(at, _)| at).collect()
}

/// As [`parse_type`], but a type's name may be in any case, `int` and `Num` stand for each other,
/// and a variable's prime may be curly or missing.
pub fn read_type(text: &str, language: Language) -> Result<Type, Diagnostic> {
    let text = text.replace(['’', '‘', '′'], "'");
    parse_type(&Source::new(&text), language).or_else(|fault| {
        let names = if language == Language::Fun { Language::Calcf } else { language }.type_names();
        let is_number = |word: &str| {
            ["int", "num", "integer"].iter().any(|name| name.eq_ignore_ascii_case(word))
        };
        let respelt = lex::scan(&text).map(|token| {
            let same = |name: &&&str| {
                name.eq_ignore_ascii_case(token.text) || (is_number(name) && is_number(token.text))
            };
            let is_letter = token.kind == Kind::Word && token.text.chars().count() == 1;
            let is_unprimed = is_letter
                && language != Language::Obj
                && !text[..token.span.start as usize].ends_with('\'');
            format!(
                "{}{}",
                if is_unprimed { "'" } else { "" },
                names.iter().find(same).unwrap_or(&token.text)
            )
        });
        parse_type(&Source::new(&respelt.collect::<Vec<_>>().join(" ")), language)
            .map_err(|_| fault)
    })
}
