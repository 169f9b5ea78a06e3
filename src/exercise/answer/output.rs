//! What somebody says that a program prints. It is compared word by word.

use super::claim::Ending;
use super::reader::{MOST_WORDS, Reader};
use super::tidy::tidy;
use super::vocabulary::{Meaning, words};
use crate::program::Execution;
use crate::run::Outcome;
use crate::source::Source;
use crate::source::lex::{self, Kind};

/// What may stand between two words, besides spaces.
const SEPARATORS: [&str; 12] = [",", ";", "⏎", "↵", "\\n", "/", "|", "\"", "“", "”", "`", "•"];

/// An answer: some output, and then perhaps how the run fails.
pub(in crate::exercise) struct Told<'t> {
    /// As it is written, and without what may be around it.
    readings: Vec<&'t str>,
    pub ending: Option<Ending>,
    /// What stands before the ending.
    output: &'t str,
}

/// How an answer stands to an output.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::exercise) enum Printed {
    Same,
    /// It is right for this many words, and not after them.
    Parts(usize),
}

impl Told<'_> {
    pub(in crate::exercise) fn is_ending_alone(&self) -> bool {
        self.ending.is_some() && skip_separators(self.output).is_empty()
    }
}

impl Reader {
    /// Whether two answers tell the same output.
    pub(in crate::exercise) fn print_alike(&self, one: &Told, other: &Told) -> bool {
        let is_nothing = |told: &Told| self.says(Meaning::NoOutput, told.output);
        (is_nothing(one) && is_nothing(other))
            || self.compare(one.output, &spaced(other.output)) == Printed::Same
    }

    pub(in crate::exercise) fn told<'t>(&self, text: &'t str, outcome: &Outcome) -> Told<'t> {
        let bare = self.bare(text);
        let bracketed =
            bare.strip_prefix(['[', '(', '{']).and_then(|it| it.strip_suffix([']', ')', '}']));
        let readings = [text, bare].into_iter().chain(bracketed).collect();
        // The longest ending wins, so that `no type error` is not `no` and an error.
        let after_spaces = bare.match_indices([' ', '\n', '\t', ',', ';']).map(|(at, _)| at + 1);
        let mut starts: Vec<_> = after_spaces.rev().take(MOST_WORDS).collect();
        starts.push(0);
        let ending_at = |start: usize| Some((start, self.ending_of(&bare[start..], outcome)?));
        match starts.into_iter().rev().find_map(ending_at) {
            Some((start, ending)) => {
                Told { readings, ending: Some(ending), output: &bare[..start] }
            }
            None => Told { readings, ending: None, output: bracketed.unwrap_or(bare) },
        }
    }

    /// Whether an answer tells a run of `source`. Of one that fails it may tell just the error.
    pub(in crate::exercise) fn tells(&self, told: &Told, run: &Execution, source: &Source) -> bool {
        let output = tidy(run.output.as_deref().unwrap_or(""));
        if run.succeeded() {
            let tells = |text: &&str| {
                self.compare(text, &output) == Printed::Same
                    || (output.trim().is_empty() && self.says(Meaning::NoOutput, text))
                    || (!text.contains(' ') && self.value(text).as_deref() == Some(output.trim()))
            };
            return told.readings.iter().any(tells);
        }
        let ends_so = |ending: &Ending| ending.fits(&run.run.outcome, source);
        let before = skip_separators(told.output);
        if told.ending.as_ref().is_some_and(ends_so) {
            let says_nothing =
                self.says(Meaning::NoOutput, before.trim_end_matches([',', ';', ' ', '\n']));
            if before.is_empty() || (says_nothing && output.trim().is_empty()) {
                return true;
            }
        }
        // The output may itself end in words that read as part of an ending.
        told.readings.iter().any(|text| {
            let (matched, rest) = self.follow(text, &output);
            matched == output.split_whitespace().count()
                && self.ending_of(rest, &run.run.outcome).as_ref().is_some_and(ends_so)
        })
    }

    /// How the output that an answer tells stands to the run's.
    pub(in crate::exercise) fn printed(&self, told: &Told, run: &Execution) -> Printed {
        self.compare(told.output, &tidy(run.output.as_deref().unwrap_or("")))
    }

    fn compare(&self, text: &str, output: &str) -> Printed {
        let (matched, rest) = self.follow(text, output);
        let is_same = matched == output.split_whitespace().count() && rest.is_empty();
        if is_same && (matched > 0 || text.trim().is_empty()) {
            Printed::Same
        } else {
            Printed::Parts(matched)
        }
    }

    /// How many words of the output the text starts with, and the text after them.
    fn follow<'t>(&self, mut text: &'t str, output: &str) -> (usize, &'t str) {
        let mut matched = 0;
        for word in output.split_whitespace() {
            let plain = skip_separators(text);
            let after_and = || self.after(Meaning::And, plain).filter(|_| matched > 0);
            let rest =
                self.after_word(text.trim_start(), word).or_else(|| self.after_word(plain, word));
            match rest.or_else(|| self.after_word(skip_separators(after_and()?), word)) {
                Some(rest) => (matched, text) = (matched + 1, rest),
                None => break,
            }
        }
        (matched, skip_separators(text))
    }

    fn after_word<'t>(&self, text: &'t str, word: &str) -> Option<&'t str> {
        let is_whole = |rest: &&str| rest.is_empty() || skip_separators(rest).len() < rest.len();
        text.strip_prefix(word).filter(is_whole).or_else(|| {
            let truths = [("true", Meaning::True), ("false", Meaning::False)];
            let (_, meaning) = truths.into_iter().find(|(it, _)| it.eq_ignore_ascii_case(word))?;
            let first = words(text).next().filter(|first| self.is(meaning, first))?;
            Some(&text[first.end..]).filter(is_whole)
        })
    }

    /// Whether an answer that does not tell the run is surely about another output, and not this
    /// one in words that we do not know. `printable` is the program's text and its input.
    pub(in crate::exercise) fn is_an_output(
        &self,
        told: &Told,
        run: &Execution,
        printable: [&str; 2],
    ) -> bool {
        if self.says(Meaning::NoOutput, told.output) || self.value(told.output).is_some() {
            return true;
        }
        let [program, input] = printable;
        let strings = lex::scan(program).filter(|token| token.kind == Kind::Text);
        let mut text: String = strings.map(|token| tidy(token.text)).collect();
        text.extend(input.chars().filter(|c| !c.is_ascii_digit() && *c != '-'));
        let characters: std::collections::HashSet<_> = text.chars().collect();
        let spaced = spaced(told.output);
        let items: Vec<_> = spaced.split_whitespace().collect();
        let could_print = |item: &&str| {
            let unsigned = item.strip_prefix('-').filter(|it| !it.is_empty()).unwrap_or(item);
            unsigned.chars().all(|c| c.is_ascii_digit() || characters.contains(&c))
                || self.value(item).is_some()
                || self.says(Meaning::And, item)
        };
        if items.iter().all(could_print) {
            return !items.is_empty() || told.ending.is_some();
        }
        // Strange words are a wrong output only beside a program that prints words, and only if
        // the right output is not among them.
        let output = run.output.as_deref().unwrap_or("");
        let mut said = words(told.output).map(|word| word.folded);
        let holds_output = words(output).all(|word| said.any(|it| it == word.folded));
        text.contains(char::is_alphabetic) && !holds_output && !self.doubts(told.output)
    }
}

fn spaced(text: &str) -> String {
    SEPARATORS.iter().fold(text.to_owned(), |it, sign| it.replace(sign, " "))
}

fn skip_separators(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        match SEPARATORS.iter().find_map(|separator| text.strip_prefix(separator)) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}
