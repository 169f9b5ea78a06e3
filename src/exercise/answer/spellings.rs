//! The ways to write a right answer, listed for a platform that can only compare texts.

use super::claim::Ending;
use super::reader::Reader;
use super::vocabulary::{Meaning, NAME_SLOT, without_accents};
use crate::run::ErrorKind;

/// The orders of more names than this are too many to list.
const MOST_NAMES: usize = 4;

/// Texts that the marker accepts. It also reads them quoted, spaced otherwise or inside a sentence,
/// which no list can hold.
#[derive(Debug)]
pub(crate) struct Spellings {
    /// The key comes first.
    pub texts: Vec<String>,
    /// Whether the marker may refuse one of them in another case.
    pub case_matters: bool,
}

impl Spellings {
    /// Each text, also with the characters that keyboards put in place of its own.
    pub(in crate::exercise) fn new(texts: Vec<String>, case_matters: bool) -> Self {
        let mut all = Vec::new();
        for text in texts {
            let unaccented = if case_matters { text.clone() } else { without_accents(&text) };
            let minus = text.strip_prefix('-').map(|digits| format!("−{digits}"));
            let (curly, arrow) = (text.replace('\'', "’"), text.replace("->", "→"));
            all.extend([text, unaccented, curly, arrow].into_iter().chain(minus));
        }
        let mut seen = std::collections::HashSet::new();
        all.retain(|text| {
            seen.insert(if case_matters { text.clone() } else { text.to_lowercase() })
        });
        Spellings { texts: all, case_matters }
    }
}

impl Reader {
    /// Every phrase with this meaning. Those that mention a name need one.
    pub(in crate::exercise) fn spell(&self, meaning: Meaning, name: Option<&str>) -> Vec<String> {
        let mut texts = Vec::new();
        for phrase in self.vocabulary.phrases(meaning) {
            match (phrase.written.contains(NAME_SLOT), name) {
                (true, None) => {}
                (_, name) => texts.push(phrase.written.replace(NAME_SLOT, name.unwrap_or(""))),
            }
        }
        texts
    }

    /// An integer, a boolean, `<object>` or `<ref>`, as `run` prints it.
    pub(in crate::exercise) fn spell_value(&self, value: &str) -> Vec<String> {
        let named = [Meaning::True, Meaning::False, Meaning::Object, Meaning::Reference];
        match named.into_iter().find(|&meaning| self.says(meaning, value)) {
            Some(meaning) => self.spell(meaning, None),
            None => vec![value.into(), format!("= {value}"), format!("({value})")],
        }
    }

    pub(in crate::exercise) fn spell_ending(&self, ending: &Ending) -> Vec<String> {
        match ending {
            Ending::Fails => self.spell(Meaning::Error, None),
            Ending::Error { kind, name } => self.spell_error(*kind, name.as_deref()),
            Ending::Stuck => self.spell(Meaning::Stuck, None),
            Ending::Loops => self.spell(Meaning::Loops, None),
        }
    }

    fn spell_error(&self, kind: ErrorKind, name: Option<&str>) -> Vec<String> {
        let mut texts = self.spell(Meaning::Error, None);
        // The keyword, and the first word of the current language.
        let plainest: Vec<_> = texts.iter().take(2).cloned().collect();
        for phrase in self.spell(Meaning::ErrorOf(kind), name) {
            for error in &plainest {
                texts.push(format!("{error}: {phrase}"));
                texts.push(format!("{error} ({phrase})"));
                texts.push(format!("{error} {phrase}"));
            }
            texts.push(format!("{phrase} error"));
            texts.extend(name.map(|name| format!("{phrase} {name}")));
            texts.push(phrase);
        }
        texts
    }

    /// Words in this order, with each usual separator.
    pub(in crate::exercise) fn spell_list(&self, items: &[&str]) -> Vec<String> {
        let mut texts = [", ", ",", " ", "; "].map(|separator| items.join(separator)).to_vec();
        if let [others @ .., last] = items
            && !others.is_empty()
        {
            let ands = self.spell(Meaning::And, None);
            texts.extend(ands.iter().map(|and| format!("{} {and} {last}", others.join(", "))));
        }
        texts
    }

    /// Names in every order, unless they are too many.
    pub(in crate::exercise) fn spell_names(&self, names: &[String]) -> Option<Vec<String>> {
        if names.is_empty() {
            let sets = ["{}", "{ }", "∅"].map(String::from);
            return Some(self.spell(Meaning::NoNames, None).into_iter().chain(sets).collect());
        }
        if names.len() > MOST_NAMES {
            return None;
        }
        let mut orders: Vec<Vec<&str>> = vec![Vec::new()];
        for name in names {
            let mut longer = Vec::new();
            for order in &orders {
                for at in (0..=order.len()).rev() {
                    longer.push([&order[..at], &[name.as_str()], &order[at..]].concat());
                }
            }
            orders = longer;
        }
        let mut texts = Vec::new();
        for order in orders {
            texts.extend(self.spell_list(&order));
            texts.extend([", ", ","].map(|separator| format!("{{{}}}", order.join(separator))));
        }
        Some(texts)
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use crate::exercise::{Exercise, Kind, Spec, Spellings};
    use crate::locale::Catalogue;

    fn spellings(kind: Kind, program: &str, name_error: Option<bool>) -> Option<Spellings> {
        let spec = Spec { kind, program: Some(program.into()), name_error, ..Spec::default() };
        let portuguese = Catalogue::shipped("pt".parse().unwrap(), Vec::new());
        portuguese.enter(|| Exercise::new(spec).unwrap().spellings())
    }

    #[track_caller]
    fn check(kind: Kind, program: &str, some: &[&str], case_matters: bool) {
        let found = spellings(kind, program, None).unwrap();
        assert_eq!((&*found.texts[0], found.case_matters), (some[0], case_matters));
        for text in some {
            assert!(found.texts.iter().any(|it| it == text), "{text}: {found:?}");
        }
    }

    #[test]
    fn the_key_comes_first_and_the_words_of_both_languages_follow() {
        let division =
            ["error: division-by-zero", "erro", "divisao por zero", "error (divide by 0)"];
        check(Kind::Predict, "1 / 0", &division, false);
        check(
            Kind::Predict,
            "y",
            &["error: unbound", "y is not bound", "unbound variable y"],
            false,
        );
        check(Kind::Predict, "1 < 2", &["true", "verdadeiro"], false);
        check(Kind::Predict, "1 - 2", &["-1", "−1"], false);
        check(Kind::Type, "1 + true", &["none", "não tem tipo", "type error"], false);
        check(Kind::Type, "fun n -> n < 1", &["int -> bool", "int->bool", "int → bool"], false);
        check(Kind::Free, "x + y", &["x, y", "y e x", "{y,x}"], true);
        check(Kind::Free, "1", &["none", "nenhum", "{}"], false);
    }

    #[test]
    fn what_the_marker_refuses_is_not_listed() {
        let named = spellings(Kind::Predict, "1 / 0", Some(true)).unwrap();
        assert!(!named.texts.contains(&"error".into()));
    }

    #[test]
    fn answers_that_may_be_renamed_are_not_listed() {
        assert!(spellings(Kind::Predict, "fun x -> x", None).is_none());
        assert!(spellings(Kind::Type, "fun x -> x", None).is_none());
    }
}
