//! `choice`: one of the author's own options.

use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

use super::Loaded;
use crate::exercise::answer::tidy;
use crate::exercise::context::Context;
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::exercise::spec::Spec;
use crate::locale::{Prose, message};
use crate::source::{Diagnostic, Language, words};

const MOST_OPTIONS: usize = 26;

struct Choice {
    language: Language,
    options: Vec<String>,
    right: usize,
}

pub(super) fn load(context: &Context) -> Loaded {
    let options = context.spec.choices.clone();
    let refusal = |message| Diagnostic::option("options", message);
    if !(2..=MOST_OPTIONS).contains(&options.len()) {
        let fault = refusal(message!(choice_count, most = MOST_OPTIONS));
        return Err(fault.hint(message!(choice_count_hint)));
    }
    for (index, option) in options.iter().enumerate() {
        if essence(option).is_empty() {
            return Err(refusal(message!(choice_empty)));
        }
        if options[..index].iter().any(|earlier| essence(earlier) == essence(option)) {
            return Err(refusal(message!(choice_repeated, option)));
        }
        if by_letter(option, options.len()).is_some() {
            let hint = message!(choice_like_a_letter_hint);
            return Err(refusal(message!(choice_like_a_letter, option)).hint(hint));
        }
    }
    context.need("prompt", &context.spec.prompt)?;
    let written = context.need("right", &context.spec.right)?;
    let Some(right) = find(written, &options) else {
        let fault = Diagnostic::option("right", message!(choice_no_such_option, right = written));
        return Err(fault.hint(message!(choice_no_such_option_hint)));
    };
    if by_text(written, &options).is_some_and(|other| other != right) {
        let lettered = essence(&options[right]);
        let fault =
            Diagnostic::option("right", message!(choice_two_ways, right = written, lettered));
        return Err(fault.hint(message!(choice_two_ways_hint)));
    }
    Ok(Box::new(Choice { language: context.language, options, right }))
}

/// The option that a text names, by its letter or by itself.
fn find(text: &str, options: &[String]) -> Option<usize> {
    // `B) the text of B`.
    let by_both = || {
        let (letter, rest) = text.trim().split_once(' ')?;
        by_letter(letter, options.len()).filter(|&index| by_text(rest, options) == Some(index))
    };
    let by_seal = || options.iter().position(|option| seal(options, option) == text);
    by_letter(text, options.len())
        .or_else(|| by_text(text, options))
        .or_else(by_both)
        .or_else(by_seal)
}

fn by_text(text: &str, options: &[String]) -> Option<usize> {
    options.iter().position(|option| essence(option) == essence(text))
}

/// `B`, `b)` or `(b).`
fn by_letter(text: &str, count: usize) -> Option<usize> {
    let letter = text.trim().trim_start_matches('(').trim_end_matches(['.', ':', ')']);
    let letter = letter.parse::<char>().ok()?.to_ascii_uppercase();
    ('A'..='Z').take(count).position(|known| known == letter)
}

/// A text without what typing it out may change.
fn essence(text: &str) -> String {
    let text: String = tidy(text).nfc().filter(|&c| c != '`').collect();
    words::squeeze(&text).trim_end_matches('.').to_owned()
}

/// Stands for an option in a page, where a student must not be able to read which is right.
fn seal(options: &[String], option: &str) -> String {
    words::hex(&Sha256::new().chain_update(options.concat()).chain_update(option).finalize())
}

impl Question for Choice {
    /// It always has a prompt.
    fn task(&self) -> Prose {
        Prose::default()
    }

    fn form(&self) -> Prose {
        message!(choice_form).into()
    }

    fn mark(&self, answer: &str) -> Marking {
        match find(answer, &self.options) {
            Some(index) if index == self.right => Marking::correct(message!(choice_correct)),
            Some(_) => Marking::wrong(message!(choice_wrong)),
            None => Marking::unreadable(message!(choice_unreadable)),
        }
    }

    fn solution(&self) -> Solution {
        Solution {
            answer: self.options[self.right].clone(),
            working: None,
            language: self.language,
        }
    }

    fn is_alike(&self, answer: &str, expected: &str) -> bool {
        find(answer, &self.options) == find(expected, &self.options)
    }

    fn publish(&self, spec: &mut Spec) {
        // The options that are listed as wrong would leave the right one.
        for mistake in &mut spec.mistakes {
            if let Some(index) = find(&mistake.answer, &self.options) {
                mistake.answer = seal(&self.options, &self.options[index]);
            }
        }
        spec.right = Some(seal(&self.options, &self.options[self.right]));
    }
}
