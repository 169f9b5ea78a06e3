//! What somebody says that a run ends in.
//!
//! ```text
//! answer    ::= lead* (integer | boolean | object | reference | function | ending)
//! ending    ::= statement (link statement)*        all of them about the same ending
//! statement ::= (lead | filler)* (error | kind | error kind | kind error | stuck | loops) name?
//! ```
//!
//! No part of it negates or offers a choice, so an answer that does is not read.

use super::integer;
use super::reader::{Found, MOST_WORDS, Reader, has_hedging_comment};
use super::tidy::unwrapped;
use super::vocabulary::{Meaning, words};
use crate::expr::{self, alpha};
use crate::program::Execution;
use crate::run::{ErrorKind, Outcome};
use crate::source::Source;

pub(in crate::exercise) enum Claim {
    /// An integer, a boolean, `<object>` or `<ref>`, as `run` prints it.
    Value(String),
    Function(expr::Expr),
    Ending(Ending),
}

/// A claim that the run gives no value.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::exercise) enum Ending {
    /// An error of any kind.
    Fails,
    /// With the name that is at fault, if the answer says which.
    Error {
        kind: ErrorKind,
        name: Option<String>,
    },
    Stuck,
    Loops,
}

/// The signs that may stand between two statements.
const LINKS: [&str; 7] = [":", ",", ";", ".", "-", "(", ")"];

/// The errors that are about a name, which may then follow the statement.
const ABOUT_A_NAME: [ErrorKind; 4] =
    [ErrorKind::Unbound, ErrorKind::Dangling, ErrorKind::Method, ErrorKind::Nil];

impl Reader {
    /// `outcome` is that of the run in question. Its own message may follow an error's kind.
    pub(in crate::exercise) fn claim(&self, text: &str, outcome: &Outcome) -> Option<Claim> {
        let text = self.uncommented(text);
        if let Some(value) = self.value(self.bare(text)) {
            return Some(Claim::Value(value));
        }
        if self.language.is_expression()
            && let Ok(term) = self.term(text)
            && term.main.is_fun()
            && !has_hedging_comment(text)
        {
            return Some(Claim::Function(term.main));
        }
        self.ending_of(text, outcome).map(Claim::Ending)
    }

    /// An integer, a boolean, `<object>` or `<ref>`, as `run` prints it.
    pub(in crate::exercise) fn value(&self, text: &str) -> Option<String> {
        let named = [
            (Meaning::True, "true"),
            (Meaning::False, "false"),
            (Meaning::Object, "<object>"),
            (Meaning::Reference, "<ref>"),
        ];
        let word = || named.into_iter().find(|&(meaning, _)| self.says(meaning, text));
        integer::read(text).or_else(|| word().map(|(_, value)| value.to_owned()))
    }

    /// As [`Self::claim`], for a claim that there is no value.
    pub(in crate::exercise) fn ending_of(&self, text: &str, outcome: &Outcome) -> Option<Ending> {
        self.ending(text).or_else(|| {
            let message = outcome.failure()?.message.to_string();
            self.ending(Self::before(text, &message)?)
        })
    }

    fn ending(&self, text: &str) -> Option<Ending> {
        let mut meanings = ErrorKind::ALL.map(Meaning::ErrorOf).to_vec();
        meanings.extend([Meaning::Error, Meaning::Stuck, Meaning::Loops]);
        let mut ending = None;
        for Found { meaning, name, .. } in self.statements(text, &meanings)? {
            let said = if let Meaning::ErrorOf(kind) = meaning {
                Ending::Error { kind, name: name.map(str::to_owned) }
            } else if meaning == Meaning::Error {
                Ending::Fails
            } else if meaning == Meaning::Stuck {
                Ending::Stuck
            } else {
                Ending::Loops
            };
            ending = Some(match ending {
                Some(earlier) => said.together_with(earlier)?,
                None => said,
            });
        }
        ending
    }

    /// Whether it says that the program has no type.
    pub(in crate::exercise) fn says_untyped(&self, text: &str) -> bool {
        let meanings = [Meaning::NoType, Meaning::ErrorOf(ErrorKind::Type), Meaning::Error];
        // `type` alone names a kind of error, and `error: none` denies that there is one.
        let is_clear = |statements: &[Found]| match statements {
            [] => false,
            [only] => only.length > 1 || only.meaning != Meaning::ErrorOf(ErrorKind::Type),
            [_, rest @ ..] => {
                !rest.iter().any(|it| it.meaning == Meaning::NoType && it.length == 1)
            }
        };
        self.statements(text, &meanings).is_some_and(|statements| is_clear(&statements))
    }

    /// The statements that make up the whole text, each with one of these meanings.
    fn statements(&self, text: &str, meanings: &[Meaning]) -> Option<Vec<Found<'_>>> {
        let text = unwrapped(text).trim_start_matches(['=', '→', '⇒']);
        let words: Vec<_> = words(text).take(MOST_WORDS + 1).collect();
        if words.len() > MOST_WORDS {
            return None;
        }
        let known = [meanings, &[Meaning::Link, Meaning::Lead, Meaning::Filler]].concat();
        let (mut statements, mut rest) = (Vec::<Found>::new(), &words[..]);
        // Whether a statement has come since the last link, and whether it holds a negation.
        let (mut is_open, mut is_negative) = (false, false);
        while let [first, after_first @ ..] = rest {
            let found = self.longest(&known, rest);
            let is_last = after_first.iter().all(|word| LINKS.contains(&word.written));
            let is_statement = found.is_some_and(|found| meanings.contains(&found.meaning));
            if let Some(last) = statements.last_mut().filter(|last| takes_a_name(last))
                && let Some(name) = self.name(first).filter(|_| is_last && !is_statement)
            {
                last.name = Some(name);
                break;
            }
            let Some(found) = found else {
                LINKS.contains(&first.written).then_some(())?;
                (is_open, is_negative, rest) = (false, false, after_first);
                continue;
            };
            let (phrase, after) = rest.split_at(found.length);
            if is_statement {
                // `overflow error` is one statement, and `no method error` is its denial.
                let is_compound = found.meaning == Meaning::Error
                    || statements.last().is_some_and(|last| last.meaning == Meaning::Error);
                if is_negative || (is_open && !is_compound) {
                    return None;
                }
                statements.push(found);
                is_open = true;
                is_negative = phrase.iter().any(|word| self.is(Meaning::Doubt, word));
            } else if found.meaning != Meaning::Filler {
                is_open = false;
            }
            rest = after;
        }
        Some(statements)
    }
}

fn takes_a_name(statement: &Found) -> bool {
    statement.name.is_none() && ABOUT_A_NAME.map(Meaning::ErrorOf).contains(&statement.meaning)
}

impl Ending {
    /// What two statements say, unless they disagree.
    fn together_with(self, other: Ending) -> Option<Ending> {
        match (self, other) {
            (Ending::Fails, error @ Ending::Error { .. })
            | (error @ Ending::Error { .. }, Ending::Fails) => Some(error),
            (
                Ending::Error { kind, name },
                Ending::Error { kind: other_kind, name: other_name },
            ) => {
                let agree = name.is_none() || other_name.is_none() || name == other_name;
                (kind == other_kind && agree)
                    .then(|| Ending::Error { kind, name: name.or(other_name) })
            }
            (one, other) => (one == other).then_some(one),
        }
    }

    /// Whether a run of `source` ends so.
    pub(in crate::exercise) fn fits(&self, outcome: &Outcome, source: &Source) -> bool {
        match outcome {
            Outcome::Error(failure) => match self {
                Ending::Fails => true,
                Ending::Error { kind, name } => {
                    let at_fault = source.slice(failure.span);
                    let is_at_fault = |name: &String| words(at_fault).any(|it| it.written == name);
                    *kind == failure.kind && name.as_ref().is_none_or(is_at_fault)
                }
                Ending::Stuck | Ending::Loops => false,
            },
            Outcome::Stuck(_) => *self == Ending::Stuck,
            Outcome::Limit(_) => *self == Ending::Loops,
            Outcome::Value(_) | Outcome::Finished | Outcome::Inapplicable(_) => false,
        }
    }
}

impl Claim {
    /// Whether a run of `source` ends so.
    pub(in crate::exercise) fn holds_of(&self, execution: &Execution, source: &Source) -> bool {
        let outcome = &execution.run.outcome;
        match self {
            Claim::Value(claimed) => matches!(outcome, Outcome::Value(value) if value == claimed),
            Claim::Function(claimed) => {
                execution.function.as_ref().is_some_and(|found| alpha::equivalent(claimed, found))
            }
            Claim::Ending(ending) => ending.fits(outcome, source),
        }
    }
}
