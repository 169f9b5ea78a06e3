//! A file as a list of declarations and rules. What they say by the author's grammar is read later.

use winnow::combinator::{alt, delimited, eof, opt, preceded, separated, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, rest, take_till, take_while};

use super::words::{Word, WordClass, extent, words};
use crate::defined::rules::Purpose;
use crate::defined::syntax::Sort;
use crate::locale::{closest, message, suggest};
use crate::source::lex::is_space;
use crate::source::{Diagnostic, Span, line_starts};

pub(super) struct Item<'a> {
    pub declaration: Declaration<'a>,
    pub description: Option<String>,
    pub span: Span,
}

pub(super) enum Declaration<'a> {
    Extends(Name<'a>),
    /// `n, m in integer`. With no sort, the line is faulty, and declares its roots all the same.
    Builtin {
        roots: Vec<Word<'a>>,
        sort: Option<usize>,
    },
    Map {
        roots: Vec<Word<'a>>,
        entry: Vec<Word<'a>>,
    },
    Sort {
        roots: Vec<Word<'a>>,
        body: Body<'a>,
    },
    Subset {
        roots: Vec<Word<'a>>,
        of: Word<'a>,
        body: Body<'a>,
    },
    Context {
        roots: Vec<Word<'a>>,
        of: Word<'a>,
        body: Body<'a>,
    },
    Judgment(Vec<Word<'a>>),
    System {
        purpose: Purpose,
        name: Name<'a>,
        goal: GoalLine<'a>,
    },
    Drop {
        name: Name<'a>,
        systems: Vec<Name<'a>>,
    },
    Rule(RuleLines<'a>),
}

/// What follows `::=`.
pub(super) struct Body<'a> {
    /// Whether it has `...`, and so adds to an earlier line.
    pub continues: bool,
    pub alternatives: Vec<Vec<Word<'a>>>,
}

pub(super) enum GoalLine<'a> {
    Like(Name<'a>),
    Gives { program: Word<'a>, result: Span, judgment: Span },
    Faulty,
}

pub(super) struct RuleLines<'a> {
    pub name: Name<'a>,
    pub systems: Vec<Name<'a>>,
    pub premises: Vec<Span>,
    pub conclusion: Span,
}

/// The name of a rule, a system or a file. It may hold hyphens.
#[derive(Clone, Copy)]
pub(super) struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

/// A line with those that continue it.
struct Line {
    span: Span,
    description: Option<String>,
}

const OPENERS: [&str; 5] = ["judgment", "semantics", "typing", "extends", "drop"];

/// `clean` is `text` without its comments.
pub(super) fn read<'a>(
    text: &str,
    clean: &'a str,
    descriptions: &[Span],
) -> (Vec<Item<'a>>, Vec<Diagnostic>) {
    let mut reader = Reader { text: clean, items: Vec::new(), faults: Vec::new() };
    for paragraph in paragraphs(text, clean, descriptions) {
        reader.paragraph(&paragraph);
    }
    (reader.items, reader.faults)
}

fn paragraphs(text: &str, clean: &str, descriptions: &[Span]) -> Vec<Vec<Line>> {
    let mut paragraphs: Vec<Vec<Line>> = vec![Vec::new()];
    let (mut descriptions, mut pending) = (descriptions.iter().peekable(), Vec::new());
    let mut blank = false;
    for (line, start) in clean.split('\n').zip(line_starts(clean)) {
        let whole = start as usize..start as usize + line.len();
        if let Some(description) = descriptions.next_if(|span| span.end as usize <= whole.end) {
            pending.push(text[description.range()].trim());
        }
        let body = line.trim_matches(is_space);
        if body.is_empty() {
            blank |= text[whole].trim_matches(is_space).is_empty();
            continue;
        }
        let start = whole.end - line.trim_start_matches(is_space).len();
        let span = Span::from(start..start + body.len());
        let continues = words(clean, span)[0].is("|");
        let Some(lines) = paragraphs.last_mut() else { continue };
        match lines.last_mut() {
            Some(last) if continues => last.span.end = span.end,
            _ => {
                let description = (!pending.is_empty()).then(|| pending.join(" "));
                let line = Line { span, description };
                if blank { paragraphs.push(vec![line]) } else { lines.push(line) }
            }
        }
        pending.clear();
        blank = false;
    }
    paragraphs
}

struct Reader<'a> {
    text: &'a str,
    items: Vec<Item<'a>>,
    faults: Vec<Diagnostic>,
}

impl<'a> Reader<'a> {
    fn paragraph(&mut self, mut lines: &[Line]) {
        let mut after_rule = false;
        while let Some(first) = lines.first() {
            let bar = lines.iter().position(|line| self.after_bar(line.span).is_some());
            let known = self.faults.len();
            let declaration = if bar == Some(0) { None } else { self.declaration(first.span) };
            // Above a bar, a line that only resembles a declaration is a premise.
            let is_premise =
                bar.is_some() && (declaration.is_none() || self.is_doubtful(first, known));
            match (declaration, bar) {
                (_, Some(bar)) if is_premise => {
                    self.faults.truncate(known);
                    if after_rule {
                        let fault = Diagnostic::syntax(first.span, message!(defined_rules_touch));
                        self.faults.push(fault.hint(message!(defined_rules_touch_hint)));
                    }
                    self.rule(&lines[..=bar], lines.get(bar + 1));
                    (lines, after_rule) = (lines.get(bar + 2..).unwrap_or_default(), true);
                    continue;
                }
                (Some(declaration), _) => {
                    let (description, span) = (first.description.clone(), first.span);
                    self.items.push(Item { declaration, description, span });
                }
                (None, _) if self.faults.len() > known => {}
                (None, _) => {
                    let is_stray = |line: &&Line| !self.resembles_declaration(line.span);
                    let strays = lines.iter().take_while(is_stray).count().max(1);
                    self.stray(&lines[..strays], after_rule);
                    lines = &lines[strays - 1..];
                }
            }
            lines = &lines[1..];
        }
    }

    fn is_doubtful(&self, line: &Line, known_faults: usize) -> bool {
        self.faults.len() > known_faults && !self.text[line.span.range()].contains("::=")
    }

    fn resembles_declaration(&self, span: Span) -> bool {
        let words = words(self.text, span);
        let is_kind = |word: &Word| Sort::BUILTIN.contains(&word.text) || word.is("map");
        OPENERS.contains(&words[0].text)
            || words.iter().any(|word| word.is("::="))
            || words.windows(2).any(|pair| pair[0].is("in") && is_kind(&pair[1]))
    }

    /// What follows the dashes, if the line is a bar.
    fn after_bar(&self, span: Span) -> Option<Span> {
        let mut line = &self.text[span.range()];
        take_while::<_, _, EmptyError>(3.., ['-', '─', '—', '–']).parse_next(&mut line).ok()?;
        let is_arrow = line.starts_with('>');
        (!is_arrow).then(|| Span { start: span.end - line.len() as u32, ..span })
    }

    fn rule(&mut self, above: &[Line], conclusion: Option<&Line>) {
        let Some((bar, premises)) = above.split_last() else { return };
        let label = self.after_bar(bar.span).unwrap_or(bar.span);
        let Some((name, systems)) = self.label(label) else {
            let message = match self.text[label.range()].trim().is_empty() {
                true => message!(defined_unnamed_rule),
                false => message!(defined_faulty_label),
            };
            let fault = Diagnostic::syntax(bar.span, message);
            return self.faults.push(fault.hint(message!(defined_label_hint)));
        };
        let Some(conclusion) = conclusion.filter(|line| self.after_bar(line.span).is_none()) else {
            let fault =
                Diagnostic::syntax(bar.span, message!(defined_no_conclusion, rule = name.text));
            return self.faults.push(fault.hint(message!(defined_no_conclusion_hint)));
        };
        let premises = premises.iter().map(|line| line.span).collect();
        self.items.push(Item {
            declaration: Declaration::Rule(RuleLines {
                name,
                systems,
                premises,
                conclusion: conclusion.span,
            }),
            description: above.iter().find_map(|line| line.description.clone()),
            span: above[0].span.to(conclusion.span),
        });
    }

    /// `Name`, or `Name for a, b`.
    fn label(&self, span: Span) -> Option<(Name<'a>, Vec<Name<'a>>)> {
        let name = |input: &mut winnow::LocatingSlice<&'a str>| -> Result<Name<'a>, EmptyError> {
            let text = take_till(1.., |c| is_space(c) || "()[],:".contains(c)).with_span();
            let (text, range) = preceded(take_while(0.., is_space), text).parse_next(input)?;
            let start = span.start as usize;
            Ok(Name { text, span: (start + range.start..start + range.end).into() })
        };
        let space = || take_while(0.., is_space);
        let bracketed = alt((delimited('(', name, ')'), delimited('[', name, ']'), name));
        let systems =
            preceded(name.verify(|word| word.text == "for"), separated(1.., name, (space(), ',')));
        let mut label = terminated((preceded(space(), bracketed), opt(systems)), (space(), eof));
        let mut input = winnow::LocatingSlice::new(&self.text[span.range()]);
        let (name, systems) = label.parse_next(&mut input).ok()?;
        Some((name, systems.unwrap_or_default()))
    }

    fn name(&self, span: Span) -> Option<Name<'a>> {
        self.label(span).filter(|(_, systems)| systems.is_empty()).map(|(name, _)| name)
    }

    fn refuse<T>(&mut self, span: Span, example: &str) -> Option<T> {
        let fault = Diagnostic::syntax(span, message!(defined_faulty_line));
        self.faults.push(fault.hint(message!(defined_faulty_line_hint, example)));
        None
    }

    /// Gives nothing, and adds no fault, for a line that does not start as a declaration does.
    fn declaration(&mut self, span: Span) -> Option<Declaration<'a>> {
        let words = words(self.text, span);
        let after_first = Span { start: words[0].span.end, ..span };
        let mut input = &words[..];
        let roots: Vec<Word> = separated(1.., identifier, word(",")).parse_next(&mut input).ok()?;
        if let Ok(head) = head.parse_next(&mut input) {
            return self.sort_line(roots, head, input, span);
        }
        match words[0].text {
            "judgment" | "judgement" if words.len() > 1 => {
                Some(Declaration::Judgment(words[1..].to_vec()))
            }
            "judgment" | "judgement" => self.refuse(span, "judgment G |- e : T @gives T"),
            "semantics" => self.system(Purpose::Semantics, after_first),
            "typing" => self.system(Purpose::Typing, after_first),
            "extends" => match self.name(after_first) {
                Some(name) => {
                    let text = name.text.trim_matches('"').trim_end_matches(".sem");
                    Some(Declaration::Extends(Name { text, ..name }))
                }
                None => self.refuse(span, "extends lam"),
            },
            "drop" => match self.label(after_first) {
                Some((name, systems)) => Some(Declaration::Drop { name, systems }),
                None => self.refuse(span, "drop Name for a, b"),
            },
            _ => None,
        }
    }

    fn sort_line(
        &mut self,
        roots: Vec<Word<'a>>,
        head: Head<'a>,
        rest: &[Word<'a>],
        span: Span,
    ) -> Option<Declaration<'a>> {
        Some(match head {
            Head::Sort => Declaration::Sort { roots, body: self.body(rest, span) },
            Head::Subset(of) => Declaration::Subset { roots, of, body: self.body(rest, span) },
            Head::Context(of) => Declaration::Context { roots, of, body: self.body(rest, span) },
            Head::In(kind) if kind.is("map") && rest.len() >= 3 => {
                Declaration::Map { roots, entry: rest.to_vec() }
            }
            Head::In(kind) => {
                let sort = Sort::BUILTIN.iter().position(|name| kind.is(name));
                if kind.is("map") {
                    self.refuse::<()>(span, "G in map x : T");
                } else if kind.is("context") {
                    self.refuse::<()>(span, "C in context e ::= [] + e | v + []");
                } else if sort.is_none() {
                    let mut kinds = [&Sort::BUILTIN[..], &["map", "context"]].concat();
                    if let Some(&whole) = kinds.iter().find(|whole| whole.starts_with(kind.text)) {
                        kinds = vec![whole];
                    }
                    let message = message!(defined_unknown_builtin, word = kind.text);
                    self.faults.push(
                        Diagnostic::syntax(kind.span, message).hint(suggest(kind.text, &kinds)),
                    );
                } else if !rest.is_empty() {
                    self.refuse::<()>(extent(rest), "n, m in integer");
                }
                Declaration::Builtin { roots, sort }
            }
        })
    }

    fn body(&mut self, words: &[Word<'a>], span: Span) -> Body<'a> {
        let mut body = Body { continues: false, alternatives: Vec::new() };
        let words =
            if words.first().is_some_and(|first| first.is("|")) { &words[1..] } else { words };
        let mut passed = 0;
        for alternative in words.split(|word| word.is("|")) {
            match alternative {
                [] => {
                    let bar = words.get(passed).or(words.last()).map_or(span, |word| word.span);
                    let fault = Diagnostic::syntax(bar, message!(defined_empty_alternative));
                    self.faults.push(fault.hint(message!(defined_empty_alternative_hint)));
                }
                [dots] if dots.is("...") || dots.is("…") => body.continues = true,
                _ => body.alternatives.push(alternative.to_vec()),
            }
            passed += alternative.len() + 1;
        }
        body
    }

    fn system(&mut self, purpose: Purpose, span: Span) -> Option<Declaration<'a>> {
        let example = match purpose {
            Purpose::Semantics => "semantics big: e gives v if {} |- e => v",
            Purpose::Typing => "typing simple: e gives T if {} |- e : T",
        };
        let colon = self.text[span.range()].find(':').map(|at| span.start + at as u32);
        let named = colon.and_then(|end| Some((self.name(Span { end, ..span })?, end + 1)));
        let Some((name, start)) = named else { return self.refuse(span, example) };
        let words = words(self.text, Span { start, ..span });
        let goal = match &words[..] {
            [like, other @ ..] if like.is("like") => self.name(extent(other)).map(GoalLine::Like),
            _ => gives.parse_next(&mut &words[..]).ok(),
        };
        let goal = goal.or_else(|| self.refuse(span, example)).unwrap_or(GoalLine::Faulty);
        Some(Declaration::System { purpose, name, goal })
    }

    /// Reports lines that are neither a declaration nor part of a rule.
    fn stray(&mut self, lines: &[Line], after_rule: bool) {
        let is_short_bar = |line: &&Line| {
            let first = words(self.text, line.span)[0].text;
            first.chars().all(|c| matches!(c, '-' | '=' | '_' | '─'))
        };
        if let Some(bar) = lines.iter().find(is_short_bar) {
            let fault = Diagnostic::syntax(bar.span, message!(defined_faulty_bar));
            return self.faults.push(fault.hint(message!(defined_label_hint)));
        }
        let words = words(self.text, lines[0].span);
        let first = words[0];
        let second = words.get(1).filter(|_| first.class == WordClass::Name);
        let is_sign = |word: &Word| [":=", "=", "::", ":", "->"].iter().any(|slip| word.is(slip));
        let is_production = second.is_some_and(is_sign)
            && !after_rule
            && (words.iter().any(|word| word.is("|")) || words[1].is(":="));
        let hint = if let Some(choice) = closest(first.text, OPENERS) {
            message!(did_you_mean, choice)
        } else if is_production {
            message!(did_you_mean, choice = format!("{} ::= …", first.text))
        } else if second.is_some_and(|word| word.is("<:")) {
            message!(defined_faulty_line_hint, example = "v <: e ::= n | fun x -> e")
        } else if words.last().is_some_and(|last| Sort::BUILTIN.contains(&last.text)) {
            message!(defined_faulty_line_hint, example = "n, m in integer")
        } else if first.is("#") || first.is("%") || first.is("/*") {
            message!(defined_comment_hint)
        } else if after_rule {
            message!(defined_after_conclusion_hint)
        } else {
            message!(defined_stray_line_hint)
        };
        self.faults
            .push(Diagnostic::syntax(lines[0].span, message!(defined_stray_line)).hint(hint));
        // Reading on as if it had `::=` spares a mistake for each use of the sort.
        if is_production {
            let declaration = Declaration::Sort {
                roots: vec![first],
                body: self.body(&words[2..], lines[0].span),
            };
            self.items.push(Item { declaration, description: None, span: lines[0].span });
        }
    }
}

/// What follows the roots of a line that declares a sort.
#[derive(Clone, Copy)]
enum Head<'a> {
    Sort,
    Subset(Word<'a>),
    Context(Word<'a>),
    In(Word<'a>),
}

fn head<'a>(input: &mut &[Word<'a>]) -> Result<Head<'a>, EmptyError> {
    let within = || alt((word("in"), word("∈")));
    alt((
        word("::=").value(Head::Sort),
        delimited(word("<:"), identifier, word("::=")).map(Head::Subset),
        delimited((within(), word("context")), identifier, word("::=")).map(Head::Context),
        preceded(within(), identifier).map(Head::In),
    ))
    .parse_next(input)
}

fn gives<'a>(input: &mut &[Word<'a>]) -> Result<GoalLine<'a>, EmptyError> {
    let program = terminated(identifier, word("gives")).parse_next(input)?;
    let result = take_till(1.., |word: Word| word.is("if")).parse_next(input)?;
    let judgment =
        preceded(word("if"), rest.verify(|rest: &[Word]| !rest.is_empty())).parse_next(input)?;
    Ok(GoalLine::Gives { program, result: extent(result), judgment: extent(judgment) })
}

fn identifier<'a>(input: &mut &[Word<'a>]) -> Result<Word<'a>, EmptyError> {
    any.verify(|word: &Word| word.class == WordClass::Name).parse_next(input)
}

fn word<'a: 'w, 'w>(text: &'static str) -> impl Parser<&'w [Word<'a>], Word<'a>, EmptyError> {
    any.verify(move |word: &Word| word.is(text))
}
