//! A reduction as it is laid out. `=`, `->` and a new line may part two steps or belong to a term,
//! so the text is cut at each of them, and the marker finds which pieces make up each term.

use std::ops::Range;

use crate::exercise::answer::{Ending, Meaning, Reader};
use crate::exercise::marking::with_hint;
use crate::expr::Expr;
use crate::locale::{Message, message};
use crate::run::Outcome;
use crate::source::lex::{self, Kind};
use crate::source::{Language, words};

/// Longer ones first.
const SEPARATORS: [&str; 14] =
    ["--->", "-->", "==>", "|->", "->", "=>", "~>", "→", "⇒", "≡", "=", ",", ";", ":"];

/// Operators that hold a separator.
const OPERATORS: [&str; 5] = ["==", "!=", "<=", ">=", ":="];

pub(super) struct Written<'r> {
    reader: &'r Reader,
    language: Language,
    outcome: &'r Outcome,
    /// Without comments, bullets and the numbers of steps.
    text: String,
    pub pieces: Vec<Piece>,
    /// The first line whose comment takes something back.
    pub hedged_line: Option<usize>,
}

pub(super) struct Piece {
    range: Range<usize>,
    /// From 1.
    pub line: usize,
}

/// What some pieces say: a term, how the reduction ends, or the one and then the other.
pub(super) struct Said {
    /// Each that it may be: a remark in brackets can also be read as the arguments of a call.
    pub terms: Vec<Expr>,
    pub ending: Option<Ending>,
}

impl<'r> Written<'r> {
    pub(super) fn new(
        answer: &str,
        reader: &'r Reader,
        language: Language,
        outcome: &'r Outcome,
    ) -> Self {
        let (text, pieces, hedged_line) = (String::new(), Vec::new(), hedged_line(answer, reader));
        let mut written = Written { reader, language, outcome, text, pieces, hedged_line };
        let answer = without_comments(answer);
        let filled = || answer.lines().map(str::trim).filter(|line| !line.is_empty());
        // One line that starts with a dash may be a negation.
        let has_dashes = filled().count() > 1 && filled().all(|line| line.starts_with("- "));
        for (line, text) in (1..).zip(answer.lines()) {
            let bullets = if has_dashes { "-*•" } else { "•" };
            let text = text.trim_start_matches(|c: char| c.is_whitespace());
            let text = text.strip_prefix(|c| bullets.contains(c)).unwrap_or(text);
            let text = without_number(text.trim(), reader);
            if !reader.says(Meaning::Lead, text.trim_end_matches(':')) || reader.mentions(text) {
                written.add_line(text, line);
            }
        }
        written
    }

    fn add_line(&mut self, text: &str, line: usize) {
        let offset = self.text.len();
        self.text += text;
        self.text.push('\n');
        let mut add = |range: Range<usize>| {
            if !text[range.clone()].trim().is_empty() {
                self.pieces.push(Piece { range: offset + range.start..offset + range.end, line });
            }
        };
        let (mut start, mut at, mut depth) = (0, 0, 0);
        while let Some(character) = text[at..].chars().next() {
            depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
            let starts = |sign: &&str| text[at..].starts_with(sign);
            let separator = SEPARATORS.into_iter().find(starts).filter(|_| depth <= 0);
            match (separator, OPERATORS.into_iter().find(starts)) {
                (Some(separator), operator)
                    if operator.is_none_or(|it| it.len() < separator.len()) =>
                {
                    add(start..at);
                    at += separator.len();
                    start = at;
                }
                (_, operator) => at += operator.map_or(character.len_utf8(), str::len),
            }
        }
        add(start..text.len());
    }

    fn text_of(&self, pieces: &Range<usize>) -> &str {
        &self.text[self.pieces[pieces.start].range.start..self.pieces[pieces.end - 1].range.end]
    }

    /// What a run of pieces says, or why it cannot be read.
    pub(super) fn read(&self, pieces: Range<usize>) -> Result<Said, Message> {
        let text = self.text_of(&pieces).trim();
        let fault = match self.term(text) {
            Ok(term) => {
                let terms = [term].into_iter().chain(self.before_calculation(text)).collect();
                return Ok(Said { terms, ending: None });
            }
            Err(fault) => fault,
        };
        if let Some(ending) = self.reader.ending_of(text, self.outcome) {
            return Ok(Said { terms: Vec::new(), ending: Some(ending) });
        }
        let Some((before, remark)) = split_remark(text) else { return Err(fault) };
        let ending = self.reader.ending_of(remark, self.outcome);
        if ending.is_none() && self.reader.takes_back(before, remark) {
            return Err(message!(marking_hedged));
        }
        match (self.term(before), self.reader.ending_of(before, self.outcome)) {
            (Ok(term), _) => Ok(Said { terms: vec![term], ending }),
            (_, Some(stated)) if ending.is_none() => {
                Ok(Said { terms: Vec::new(), ending: Some(stated) })
            }
            _ => Err(fault),
        }
    }

    /// The term in `3 * (3 + 4)  (1 + 2 = 3)`, or in `21  (3 * 7)`.
    fn before_calculation(&self, text: &str) -> Option<Expr> {
        let (before, remark) = split_remark(text)?;
        let is_equation = lex::scan(remark).any(|token| ["=", "=="].contains(&token.text));
        let explains_value = self.reader.value(before).is_some()
            && self.reader.value(remark).is_none()
            && !self.reader.takes_back(before, remark);
        if is_equation || explains_value { self.term(before).ok() } else { None }
    }

    /// Words such as `done` parse as a name, and `7 (sum)` as a call, and neither is meant so.
    fn term(&self, text: &str) -> Result<Expr, Message> {
        let value =
            self.reader.value(self.reader.bare(text)).filter(|_| !self.reader.mentions(text));
        let is_word = |value: &String| value.parse::<bool>().is_ok();
        let text = value.as_ref().filter(|value| is_word(value)).map_or(text, String::as_str);
        let term = self.reader.term(text).map_err(|unparsed| with_hint(unparsed.fault()))?.main;
        let is_foreign = |name: &&crate::expr::Name| {
            let stem = name.trim_end_matches(|c: char| c == '\'' || c.is_ascii_digit());
            stem.chars().count() > 1
                && stem != "raise"
                && ![stem, name].iter().any(|it| self.reader.mentions(it))
        };
        if let Some(name) = term.free().iter().find(is_foreign) {
            return Err(message!(reduce_foreign_word, word = words::shorten(name, 40)));
        }
        // As in `3 * 7  (3 + 4 = 7)`.
        let is_equation = |remark: &str| {
            let last: Vec<_> = lex::scan(remark).map(|token| (token.kind, token.text)).collect();
            matches!(last[..], [.., (_, "=" | "->"), (Kind::Number, _)])
                && !self
                    .language
                    .keywords()
                    .iter()
                    .any(|it| last.iter().any(|(_, word)| word == it))
        };
        match split_remark(text) {
            Some((before, remark))
                if before.ends_with(|c: char| c.is_ascii_digit()) && is_equation(remark) =>
            {
                self.term(before)
            }
            _ => Ok(term),
        }
    }
}

/// A comment on an earlier step may well say what does not happen there, so it counts only if it
/// has a number too.
fn hedged_line(answer: &str, reader: &Reader) -> Option<usize> {
    let code = lex::scan(answer).filter(|token| token.kind != Kind::Comment);
    let end = code.last().map_or(0, |token| token.span.range().end);
    for comment in lex::scan(answer).filter(|token| token.kind == Kind::Comment) {
        let before = &answer[..comment.span.range().start];
        let remark = comment.text.trim_matches(['/', '*']);
        let is_hedge = if before.len() >= end {
            let last = answer[..end].rsplit(['\n', '=', '>', '→']).next().unwrap_or("");
            reader.takes_back(without_number(last.trim(), reader), remark)
        } else {
            reader.doubts(remark) && remark.contains(|c: char| c.is_ascii_digit())
        };
        if is_hedge {
            return Some(answer[..before.len().min(end)].matches('\n').count() + 1);
        }
    }
    None
}

/// The text with its lines where they were.
fn without_comments(text: &str) -> String {
    let (mut plain, mut done) = (String::new(), 0);
    for comment in lex::scan(text).filter(|token| token.kind == Kind::Comment) {
        plain += &text[done..comment.span.range().start];
        plain.push(' ');
        plain.extend(comment.text.matches('\n'));
        done = comment.span.range().end;
    }
    plain + &text[done..]
}

/// Without `1.`, `2)`, `(3)` or `Step 4:`.
fn without_number<'t>(line: &'t str, reader: &Reader) -> &'t str {
    let after_step = reader.after(Meaning::Step, line);
    let numbered = after_step.unwrap_or(line);
    let digits = numbered.strip_prefix('(').unwrap_or(numbered);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() == digits.len() {
        return line;
    }
    let is_bracketed = digits.len() < numbered.len();
    let marks: &[&str] = if is_bracketed { &[") "] } else { &[". ", ") ", ": ", ".\t", ")\t"] };
    match marks.iter().find_map(|mark| rest.strip_prefix(mark)) {
        // `(1) + 2` is a term.
        Some(term)
            if is_bracketed && term.trim_start().starts_with(|c| "+-*/%<>=&|".contains(c)) =>
        {
            line
        }
        Some(term) => term,
        None if after_step.is_some() => rest.trim_start_matches(['.', ')', ':']),
        None => line,
    }
}

/// The text before a closing remark in brackets, such as a rule's name, and that remark.
fn split_remark(text: &str) -> Option<(&str, &str)> {
    let inside = text.trim_end_matches('.').strip_suffix([']', ')'])?;
    let mut depth = 0;
    let (open, bracket) = inside.char_indices().rev().find(|&(_, character)| {
        depth += i32::from(")]".contains(character)) - i32::from("([".contains(character));
        depth < 0
    })?;
    let (before, remark) = (&inside[..open], &inside[open + 1..]);
    // `f(x)` is a call, and `e[3/x]` a substitution that is still to be done.
    let is_apart =
        before.ends_with(char::is_whitespace) || (bracket == '[' && !remark.contains(['/', '=']));
    is_apart.then(|| (before.trim_end(), remark))
}
