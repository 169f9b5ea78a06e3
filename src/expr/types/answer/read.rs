//! Reads a derivation as people type one.

use super::written_type::{Scheme, after_quantifier, read_scheme, read_type};
use crate::expr::types::System;
use crate::expr::{Name, Program, Type, parse};
use crate::locale::{Catalogue, Message, Prose, closest, message};
use crate::source::lex::{self, Kind};
use crate::source::{Language, Source, words};

/// The judgments of a written derivation, and the size of its text.
pub(super) const MOST_LINES: usize = 1_000;
pub(super) const MOST_BYTES: usize = 128 << 10;

const TURNSTILES: [&str; 5] = ["|-", "⊢", "├", "⊦", "\\vdash"];
const EMPTY: [&str; 8] = ["", "∅", "Ø", "ø", "·", ".", "()", "\\emptyset"];
const INHERITED: [&str; 7] = ["Γ", "G", "Gamma", "gamma", "\\Gamma", "...", "…"];

/// Other books' names for rules, each with ours.
const ALIASES: &str = "app=call apply=call abs=fun lam=fun lambda=fun let=decl letrec=declrec \
    num=int const=int lit=int true=bool false=bool id=var op=arith add=arith plus=arith sub=arith \
    minus=arith mul=arith times=arith div=arith mod=arith less=order lt=order eq=equal and=logic \
    or=logic cond=if obj=object";

/// A judgment.
pub(super) struct Line {
    pub number: usize,
    /// Whether its context starts with that of its conclusion.
    pub inherits: bool,
    pub entries: Vec<(Name, Scheme)>,
    pub subject: Program,
    pub ty: Type,
    pub rule: Option<&'static str>,
    pub conclusion: Option<usize>,
    pub premises: Vec<usize>,
    /// Whether a line under it could not be read.
    pub has_unread_premise: bool,
}

/// What could be read of a derivation.
#[derive(Default)]
pub(super) struct Written {
    pub lines: Vec<Line>,
    /// The number of the first line that could not be, and why. The lines under it are left out.
    pub garbled: Option<(usize, Message)>,
}

pub(super) fn derivation(text: &str, language: Language, system: System) -> Written {
    let mut read = Written::default();
    if text.len() > MOST_BYTES {
        read.garbled = Some((1, message!(derive_text_too_long, size = MOST_BYTES >> 10)));
        return read;
    }
    // The judgments that a line may be under, each with its indentation.
    let mut open: Vec<(usize, usize)> = Vec::new();
    let mut garbled_indent = None;
    for (number, written) in (1..).zip(Source::new(text).text().lines()) {
        let written = written.split("//").next().unwrap_or_default();
        let content = without_bullet(written);
        let sides = TURNSTILES.iter().filter_map(|turnstile| content.split_once(turnstile));
        let sides =
            sides.min_by_key(|(context, _)| context.len()).filter(|_| !content.starts_with('#'));
        let is_aside =
            is_decoration(content) || (!read.lines.is_empty() && is_side_condition(content));
        let lead = &written[..written.len() - content.len()];
        let indent = lead.chars().fold(0, |at, c| if c == '\t' { at / 4 * 4 + 4 } else { at + 1 });
        if (sides.is_none() && is_aside) || garbled_indent.is_some_and(|outer| outer < indent) {
            continue;
        }
        open.truncate(open.partition_point(|&(outer, _)| outer < indent));
        let conclusion = open.last().map(|&(_, index)| index);
        let line = match sides {
            None => Err(message!(derive_no_turnstile)),
            Some(_) if conclusion.is_none() && !read.lines.is_empty() => {
                Err(message!(derive_not_indented))
            }
            Some(_) if read.lines.len() == MOST_LINES => {
                Err(message!(derive_too_many, most = MOST_LINES))
            }
            Some((context, claim)) => judgment(context, claim, language, system),
        };
        garbled_indent = line.is_err().then_some(indent);
        let index = read.lines.len();
        if let Some(conclusion) = conclusion {
            match line {
                Ok(_) => read.lines[conclusion].premises.push(index),
                Err(_) => read.lines[conclusion].has_unread_premise = true,
            }
        }
        match line {
            Ok(line) => {
                open.push((indent, index));
                read.lines.push(Line { number, conclusion, ..line });
            }
            Err(reason) => _ = read.garbled.get_or_insert((number, reason)),
        }
    }
    read
}

/// A line without its indentation, and without a bullet or a number such as `2.`.
fn without_bullet(line: &str) -> &str {
    let is_lead = |c: char| c.is_whitespace() || "-*•".contains(c);
    let content = line.trim_start_matches(is_lead);
    let after_digits = content.trim_start_matches(|c: char| c.is_ascii_digit());
    let after_number = after_digits.strip_prefix(['.', ')']).filter(|_| after_digits != content);
    after_number.map_or(content, str::trim_start)
}

/// A blank line, a bar, a comment or a Markdown fence.
fn is_decoration(text: &str) -> bool {
    text.starts_with('#')
        || text.starts_with("```")
        || text.chars().all(|c| c.is_whitespace() || "-_=─".contains(c))
}

/// The marker checks side conditions itself, so it passes over written ones.
fn is_side_condition(text: &str) -> bool {
    let has = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
    has(&["∈", "↦", "≽", "<:", " in G", " in Γ", " in {"])
        || ["has ", "gen:", "inst:"].iter().any(|start| text.starts_with(start))
        || (has(&["=", "<", ">"]) && !has(&[":"]))
}

fn judgment(
    context: &str,
    claim: &str,
    language: Language,
    system: System,
) -> Result<Line, Message> {
    let (context, claim, rule) =
        match context.strip_prefix(['[', '(']).and_then(|rest| rest.split_once([']', ')'])) {
            Some((name, context)) if is_rule_name(name) && !INHERITED.contains(&name) => {
                (context, claim, Some(name))
            }
            _ => {
                let (claim, rule) =
                    trailing_rule(claim.trim_end().trim_end_matches(['.', ',', ';']), language);
                (context, claim, rule)
            }
        };
    let colon =
        outside_brackets(claim, ':').into_iter().rfind(|&at| !claim[at..].starts_with(":="));
    let colon = colon.ok_or(message!(derive_no_type))?;
    if system.is_polymorphic() && after_quantifier(&claim[colon + 1..]).is_some() {
        return Err(message!(derive_scheme_in_judgment));
    }
    let subject = Source::new(claim[..colon].trim_end_matches(':'));
    let mut line = Line {
        number: 0,
        inherits: false,
        entries: Vec::new(),
        subject: parse(&subject, language)
            .map_err(|fault| message!(derive_bad_expression, cause = fault.message))?,
        ty: read_type(&claim[colon + 1..], language)
            .map_err(|fault| message!(derive_bad_type, cause = fault.message))?,
        rule: rule.map(|name| rule_named(name, system)).transpose()?,
        conclusion: None,
        premises: Vec::new(),
        has_unread_premise: false,
    };
    let context = context.replace(['{', '}', '[', ']'], "") + ",";
    let mut start = 0;
    for end in outside_brackets(&context, ',') {
        let item = context[start..end].trim();
        // A comma may stand between the variables of a quantifier.
        let quantified = item.split_once(':').and_then(|(_, ty)| after_quantifier(ty));
        if quantified.is_some_and(|rest| !rest.contains('.')) && end + 1 < context.len() {
            continue;
        }
        match item.split_once(':') {
            None if EMPTY.contains(&item) => {}
            None if listed(message!(answer_words_empty_context)).contains(&item.to_lowercase()) => {
            }
            None if start == 0 && INHERITED.contains(&item) => line.inherits = true,
            Some((name, ty)) if lex::scan(name).map(|token| token.kind).eq([Kind::Word]) => {
                let read = if system.is_polymorphic() {
                    read_scheme(ty, language)
                } else {
                    read_type(ty, language).map(|ty| Scheme { bound: Vec::new(), ty })
                };
                let ty =
                    read.map_err(|fault| message!(derive_bad_context_type, cause = fault.message))?;
                line.entries.push((name.trim().into(), ty));
            }
            _ => {
                return Err(message!(derive_bad_entry, entry = words::shorten(item, 40)));
            }
        }
        start = end + 1;
    }
    if start < context.len() { Err(message!(derive_open_bracket)) } else { Ok(line) }
}

/// Splits off `[Var]`, `(Var)` or `by Var`.
fn trailing_rule(claim: &str, language: Language) -> (&str, Option<&str>) {
    let bracketed = claim.strip_suffix([']', ')']).and_then(|rest| rest.rsplit_once(['[', '(']));
    // After these, a word in brackets is a type or an argument.
    let ends_in_type = |rest: &str| {
        let ty = outside_brackets(rest, ':').pop().map(|colon| &rest[colon + 1..]);
        ty.is_some_and(|ty| claim.ends_with(']') || read_type(ty, language).is_ok())
    };
    let after_by = || {
        let words = listed(message!(answer_words_by_rule));
        words.iter().find_map(|by| claim.rsplit_once(&format!(" {by} ")))
    };
    match bracketed.or_else(after_by) {
        Some((rest, name)) if is_rule_name(name) && ends_in_type(rest) => (rest, Some(name)),
        _ => (claim, None),
    }
}

/// The phrases of a list in the current language, and then in English.
fn listed(list: Message) -> Vec<String> {
    let lists = [list.to_string(), Catalogue::english().enter(|| list.to_string())];
    let phrases = lists.iter().flat_map(|list| list.split([',', '\n'])).map(str::trim);
    phrases.filter(|phrase| !phrase.is_empty()).map(str::to_lowercase).collect()
}

fn is_rule_name(text: &str) -> bool {
    text.contains(char::is_alphabetic)
        && text.chars().all(|c| c.is_alphabetic() || "-_ ".contains(c))
}

fn rule_named(written: &str, system: System) -> Result<&'static str, Message> {
    let name = written.trim().to_lowercase();
    let name = name.trim_start_matches("t-").trim_start_matches("t_").replace(['-', '_', ' '], "");
    let alias = ALIASES.split(' ').find_map(|pair| pair.strip_prefix(&name)?.strip_prefix('='));
    let names: Vec<_> = system.rules().map(|rule| rule.name).collect();
    let known = names.iter().find(|known| known.eq_ignore_ascii_case(alias.unwrap_or(&name)));
    known.copied().ok_or_else(|| {
        let shown = words::shorten(written.trim(), 40);
        match closest(&name, names.iter().copied()) {
            Some(choice) => message!(derive_misspelt_rule, name = shown, choice),
            None => {
                let choices = Prose::any_of(names.iter().map(Prose::code_of));
                message!(derive_unknown_rule, name = shown, choices)
            }
        }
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
