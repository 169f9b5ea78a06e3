//! Finds the vocabulary's phrases in an answer.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::tidy::{tidy, unwrapped};
use super::vocabulary::{Meaning, NAME_SLOT, Vocabulary, Word, words};
use crate::source::Language;
use crate::source::lex::{self, Kind};

/// No answer in words is longer.
pub(super) const MOST_WORDS: usize = 60;

/// Reads answers about one program, in the current language and in English.
pub(in crate::exercise) struct Reader {
    pub(super) vocabulary: Rc<Vocabulary>,
    pub(super) language: Language,
    /// Every word of the program.
    names: BTreeSet<String>,
}

/// A phrase at the start of some words.
#[derive(Clone, Copy)]
pub(super) struct Found<'r> {
    pub meaning: Meaning,
    /// In words.
    pub length: usize,
    /// What stands in its slot.
    pub name: Option<&'r str>,
}

/// Whether a term has a comment that negates or hedges, which its parser would pass over.
pub(in crate::exercise) fn has_hedging_comment(text: &str) -> bool {
    let mut comments = lex::scan(text).filter(|token| token.kind == Kind::Comment);
    comments.any(|comment| Reader::new(Language::Calcf, "").doubts(comment.text))
}

impl Reader {
    pub(in crate::exercise) fn new(language: Language, program: &str) -> Self {
        let names = lex::scan(program).filter(|token| token.kind == Kind::Word);
        let names = names.map(|token| token.text.to_owned()).collect();
        Reader { vocabulary: Vocabulary::current(), language, names }
    }

    /// Whether the program has this word.
    pub(in crate::exercise) fn mentions(&self, word: &str) -> bool {
        self.names.contains(word)
    }

    /// The name of the program that a word stands for, even if a keyboard has changed its case.
    pub(super) fn name(&self, word: &Word) -> Option<&str> {
        if self.language.keywords().contains(&word.written) || self.is(Meaning::Doubt, word) {
            return None;
        }
        let exact = self.names.get(word.written);
        exact.or_else(|| self.names.get(&word.written.to_lowercase())).map(String::as_str)
    }

    /// Whether one word is a whole phrase with this meaning.
    pub(super) fn is(&self, meaning: Meaning, word: &Word) -> bool {
        let phrases = self.vocabulary.phrases(meaning);
        phrases.iter().any(|phrase| matches!(&phrase.words[..], [only] if *only == word.folded))
    }

    /// The longest phrase that `words` start with. Of two as long, the earlier meaning wins.
    pub(super) fn longest(&self, meanings: &[Meaning], words: &[Word]) -> Option<Found<'_>> {
        let mut longest: Option<Found> = None;
        for &meaning in meanings {
            for phrase in self.vocabulary.phrases(meaning) {
                let length = phrase.words.len();
                if length > words.len() || longest.is_some_and(|found| found.length >= length) {
                    continue;
                }
                let pairs = || phrase.words.iter().zip(words);
                let slot = pairs().find(|(wanted, _)| *wanted == NAME_SLOT);
                if !pairs().all(|(wanted, word)| wanted == NAME_SLOT || *wanted == word.folded) {
                    continue;
                }
                let name = slot.and_then(|(_, word)| self.name(word));
                if slot.is_none() || name.is_some() {
                    longest = Some(Found { meaning, length, name });
                }
            }
        }
        longest
    }

    /// Whether the whole text is one phrase with this meaning.
    pub(in crate::exercise) fn says(&self, meaning: Meaning, text: &str) -> bool {
        let words: Vec<_> = words(unwrapped(text)).take(MOST_WORDS).collect();
        self.longest(&[meaning], &words).is_some_and(|found| found.length == words.len())
    }

    /// Whether it negates or hedges.
    pub(in crate::exercise) fn doubts(&self, text: &str) -> bool {
        let words: Vec<_> = words(text).collect();
        let doubts_from = |start| self.longest(&[Meaning::Doubt], &words[start..]).is_some();
        words.len() > MOST_WORDS || text.contains('?') || (0..words.len()).any(doubts_from)
    }

    /// Whether a remark on an answer negates it, hedges, or offers another value in words that we
    /// may not know.
    pub(in crate::exercise) fn takes_back(&self, answer: &str, remark: &str) -> bool {
        self.doubts(remark) || self.offers_another_value(answer, remark)
    }

    /// The remark ends in its only value, which is not the answer's, nor the number of a rule.
    fn offers_another_value(&self, answer: &str, remark: &str) -> bool {
        let Some(given) = self.value(self.bare(answer)) else { return false };
        let words: Vec<_> = words(unwrapped(remark)).collect();
        let [before @ .., last] = &words[..] else { return false };
        let is_value = |word: &Word| self.value(word.written).is_some();
        let is_numbered = |it: &Word| self.is(Meaning::Step, it) || self.is(Meaning::Rule, it);
        // As in `(if-true)` and `(if true)`, which name rules.
        let names_a_rule = |it: &Word| self.language.keywords().contains(&&*it.folded);
        self.value(last.written).is_some_and(|other| other != given.trim_start_matches('-'))
            && !before.iter().any(|it| is_value(it) || is_numbered(it) || names_a_rule(it))
            && before.iter().all(|word| word.written.starts_with(char::is_alphabetic))
    }

    /// The text after a phrase with this meaning, if it starts with one. A name of the program
    /// alone is no such phrase, unless a colon follows it.
    pub(in crate::exercise) fn after<'t>(
        &self,
        meaning: Meaning,
        text: &'t str,
    ) -> Option<&'t str> {
        let words: Vec<_> = words(text).take(MOST_WORDS).collect();
        let found = self.longest(&[meaning], &words)?;
        let rest = text[words[found.length - 1].end..].trim_start();
        let has_colon = rest.starts_with(':') && !rest.starts_with(":=");
        let is_name = found.length == 1 && self.mentions(words[0].written);
        (has_colon || !is_name).then(|| if has_colon { &rest[1..] } else { rest })
    }

    /// An answer without what introduces it, the quotes around it and its full stop.
    pub(in crate::exercise) fn bare<'t>(&self, text: &'t str) -> &'t str {
        const SIGNS: [&str; 7] = ["-->", "->", "=>", "=", "→", "⇒", "⇓"];
        // As in `Answer: the result is = 5`.
        const MOST_LEADS: usize = 4;
        let mut text = unwrapped(text);
        for _ in 0..MOST_LEADS {
            let after_sign = SIGNS.iter().find_map(|sign| text.strip_prefix(sign));
            let rest = after_sign.or_else(|| self.after(Meaning::Lead, text));
            match rest.map(unwrapped).filter(|rest| !rest.is_empty()) {
                Some(rest) => text = rest,
                None => break,
            }
        }
        text
    }

    /// A one-line answer without its comment, unless that takes something back.
    pub(in crate::exercise) fn uncommented<'t>(&self, text: &'t str) -> &'t str {
        match text.split_once("//") {
            Some((answer, comment))
                if !text.trim().contains('\n') && !self.takes_back(answer, comment) =>
            {
                answer
            }
            _ => text,
        }
    }

    /// The text before `ending`, if it ends with the same words.
    pub(super) fn before<'t>(text: &'t str, ending: &str) -> Option<&'t str> {
        let ending = tidy(ending);
        let ending: Vec<_> = words(&ending).map(|word| word.folded).collect();
        let words: Vec<_> = words(unwrapped(text)).collect();
        let (kept, rest) = words.split_at(words.len().checked_sub(ending.len())?);
        let end = kept.last()?.end;
        rest.iter().map(|word| &word.folded).eq(&ending).then(|| &unwrapped(text)[..end])
    }
}
