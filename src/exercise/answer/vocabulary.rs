//! The words of the answers' grammar, from the current catalogue and from the English one.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::pattern;
use super::tidy::tidy;
use crate::locale::{Catalogue, Message, message};
use crate::run::ErrorKind;

/// In a phrase, stands for a name of the program.
pub(super) const NAME_SLOT: &str = "NAME";

/// What a phrase says, or its part in an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::exercise) enum Meaning {
    /// Introduces an answer: *the result is*.
    Lead,
    /// Adds nothing to how a run ends: *an*, *it*.
    Filler,
    /// Stands between two statements: *because of*.
    Link,
    /// Stands between the items of a list.
    And,
    /// Negates or hedges.
    Doubt,
    True,
    False,
    Object,
    Reference,
    Error,
    ErrorOf(ErrorKind),
    Stuck,
    Loops,
    NoOutput,
    NoNames,
    /// Stands before or after a list of free names.
    FreeNames,
    NoType,
    /// Introduces a type.
    TypeIs,
    IntegerType,
    BooleanType,
    /// Stands before the number of a step.
    Step,
    /// Stands before the number of a rule.
    Rule,
}

impl Meaning {
    fn lists() -> Vec<(Meaning, Message)> {
        let mut lists = vec![
            (Meaning::Lead, message!(answer_words_lead)),
            (Meaning::Filler, message!(answer_words_filler)),
            (Meaning::Link, message!(answer_words_link)),
            (Meaning::And, message!(answer_words_and)),
            (Meaning::Doubt, message!(answer_words_doubt)),
            (Meaning::True, message!(answer_words_true)),
            (Meaning::False, message!(answer_words_false)),
            (Meaning::Object, message!(answer_words_object)),
            (Meaning::Reference, message!(answer_words_reference)),
            (Meaning::Error, message!(answer_words_error)),
            (Meaning::Stuck, message!(answer_words_stuck)),
            (Meaning::Loops, message!(answer_words_loops)),
            (Meaning::NoOutput, message!(answer_words_no_output)),
            (Meaning::NoNames, message!(answer_words_no_names)),
            (Meaning::FreeNames, message!(answer_words_free_names)),
            (Meaning::NoType, message!(answer_words_no_type)),
            (Meaning::TypeIs, message!(answer_words_type_is)),
            (Meaning::IntegerType, message!(answer_words_integer_type)),
            (Meaning::BooleanType, message!(answer_words_boolean_type)),
            (Meaning::Step, message!(answer_words_step)),
            (Meaning::Rule, message!(answer_words_rule)),
        ];
        lists.extend(ErrorKind::ALL.map(|kind| (Meaning::ErrorOf(kind), error_list(kind))));
        lists
    }

    /// What keys and prompts print for it, which no catalogue can take away.
    fn keywords(self) -> Vec<&'static str> {
        let fixed = [
            (Meaning::True, "true"),
            (Meaning::False, "false"),
            (Meaning::Object, "<object>"),
            (Meaning::Reference, "<ref>"),
            (Meaning::Error, "error"),
            (Meaning::Stuck, "stuck"),
            (Meaning::Loops, "loops"),
            (Meaning::Loops, "limit"),
            (Meaning::NoOutput, "nothing"),
            (Meaning::NoNames, "none"),
            (Meaning::NoType, "none"),
        ];
        let kinds = ErrorKind::ALL.map(|kind| (Meaning::ErrorOf(kind), kind.name()));
        let own = fixed.into_iter().chain(kinds).filter(|(meaning, _)| *meaning == self);
        own.map(|(_, keyword)| keyword).collect()
    }
}

fn error_list(kind: ErrorKind) -> Message {
    match kind {
        ErrorKind::Unbound => message!(answer_words_unbound),
        ErrorKind::Type => message!(answer_words_type_error),
        ErrorKind::Arity => message!(answer_words_arity),
        ErrorKind::DivisionByZero => message!(answer_words_division_by_zero),
        ErrorKind::Overflow => message!(answer_words_overflow),
        ErrorKind::Dangling => message!(answer_words_dangling),
        ErrorKind::Method => message!(answer_words_method),
        ErrorKind::Index => message!(answer_words_index),
        ErrorKind::Nil => message!(answer_words_nil),
        ErrorKind::Input => message!(answer_words_input),
    }
}

/// A word or a sign.
#[derive(Clone)]
pub(super) struct Word<'t> {
    pub written: &'t str,
    /// In lower case and without accents.
    pub folded: String,
    /// Where the text after it starts.
    pub end: usize,
}

/// Quotes are passed over, and so are the hyphens that join words.
pub(super) fn words(text: &str) -> impl Iterator<Item = Word<'_>> {
    let starts_word = |c: char| c.is_alphanumeric() || c == '_';
    let continues_word = move |c: char| starts_word(c) || c == '\'' || is_combining_mark(c);
    let mut end = 0;
    std::iter::from_fn(move || {
        let is_joined = text[..end].ends_with(char::is_alphabetic)
            && text[end..].strip_prefix('-').is_some_and(|rest| rest.starts_with(starts_word));
        let rest = text[end + usize::from(is_joined)..]
            .trim_start_matches(|c: char| c.is_whitespace() || "`\"“”«»".contains(c));
        let is_quoted = rest.starts_with('\'');
        let rest = rest.trim_start_matches('\'');
        let first = rest.chars().next()?;
        let length = if starts_word(first) {
            rest.find(|c| !continues_word(c)).unwrap_or(rest.len())
        } else {
            first.len_utf8()
        };
        end = text.len() - rest.len() + length;
        let written = &rest[..length];
        let written = written.strip_suffix('\'').filter(|_| is_quoted).unwrap_or(written);
        Some(Word { written, folded: without_accents(&written.to_lowercase()), end })
    })
}

pub(super) fn without_accents(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    // A struck-through sign such as `≠` would come apart too.
    let unaccented = |c: char| c.nfd().filter(move |&part| part == c || !is_combining_mark(part));
    let each = text.chars().filter(|&c| !is_combining_mark(c));
    each.map(|c| if c.is_alphabetic() { unaccented(c).collect() } else { c.to_string() }).collect()
}

pub(super) struct Phrase {
    /// As its catalogue writes it.
    pub written: String,
    /// Each folded, or else [`NAME_SLOT`].
    pub words: Vec<String>,
}

pub(super) struct Vocabulary(HashMap<Meaning, Vec<Phrase>>);

thread_local! {
    /// The vocabulary last made, with the lists that it was made from.
    static LAST: RefCell<Option<(Vec<String>, Rc<Vocabulary>)>> = const { RefCell::new(None) };
}

impl Vocabulary {
    pub(super) fn current() -> Rc<Self> {
        let lists = Meaning::lists();
        let texts = || lists.iter().map(|(_, list)| list.to_string()).collect::<Vec<_>>();
        let own = texts();
        LAST.with_borrow_mut(|last| {
            last.take_if(|(made_from, _)| *made_from != own);
            let (_, vocabulary) = last.get_or_insert_with(|| {
                let english = Catalogue::english().enter(texts);
                let each = lists.iter().zip(&own).zip(&english);
                let phrases = each.map(|(((meaning, _), own), english)| {
                    (*meaning, phrases(*meaning, own, english))
                });
                (own.clone(), Rc::new(Vocabulary(phrases.collect())))
            });
            vocabulary.clone()
        })
    }

    pub(super) fn phrases(&self, meaning: Meaning) -> &[Phrase] {
        self.0.get(&meaning).map_or(&[], Vec::as_slice)
    }
}

fn phrases(meaning: Meaning, own: &str, english: &str) -> Vec<Phrase> {
    let mut written: Vec<String> = meaning.keywords().into_iter().map(String::from).collect();
    written.extend(pattern::phrases(&tidy(own)));
    if own != english {
        written.extend(pattern::phrases(english));
    }
    let key = |word: Word| if word.written == NAME_SLOT { NAME_SLOT.into() } else { word.folded };
    let phrase = |written: String| Phrase { words: words(&written).map(key).collect(), written };
    written.into_iter().map(phrase).filter(|phrase| !phrase.words.is_empty()).collect()
}
