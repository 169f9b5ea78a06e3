//! An option as people enter it: `B`, `b)`, `Answer: B`, `B (12)`, or its text.

use unicode_normalization::UnicodeNormalization;

use crate::exam::sheet::plain;
use crate::source::words;

/// The words that may lead up to a letter, as [`plain`] gives them.
const LEAD_WORDS: [&str; 20] = [
    "answer",
    "ans",
    "option",
    "choice",
    "letter",
    "the",
    "my",
    "is",
    "correct",
    "resposta",
    "resp",
    "opcao",
    "alinea",
    "alternativa",
    "letra",
    "hipotese",
    "minha",
    "correta",
    "certa",
    "escolha",
];
/// Letters that are words of such a lead when more follows: `A resposta é B`, `R: B`.
const LEAD_LETTERS: [&str; 3] = ["a", "e", "r"];

/// A letter, and what is written beside it.
#[derive(Debug, PartialEq)]
pub(super) struct Lettered<'a> {
    pub letter: char,
    /// Each way to read it, with and without its brackets. Empty if the letter stands alone.
    pub values: Vec<&'a str>,
}

/// The ways in which an answer names a letter, the likeliest first.
pub(super) fn lettered(written: &str) -> Vec<Lettered<'_>> {
    let text = without_lead(written.trim_matches(is_padding));
    [letter_first(text), letter_last(text)].into_iter().flatten().collect()
}

/// Whether two texts are the same but for spaces, case and the marks of code or emphasis.
pub(super) fn is_same_text(ours: &str, theirs: &str) -> bool {
    let essence = |text: &str| {
        let text: String = words::squeeze(text.trim_matches(is_padding)).nfc().collect();
        let text = text.replace('`', "").replace("**", "").replace('’', "'");
        text.trim_end_matches('.').to_lowercase()
    };
    essence(ours) == essence(theirs)
}

/// What follows `Answer:` and its like.
pub(super) fn without_lead(text: &str) -> &str {
    let (mut rest, mut after_lead) = (text, text);
    loop {
        let end = rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len());
        let (word, after) = (&rest[..end], &rest[end..]);
        let next = after.trim_start_matches([' ', '\u{a0}', ':', '.', '=']);
        let has_begun = after_lead.len() < text.len();
        let is_lead = LEAD_WORDS.contains(&&*plain(word))
            || (word.eq_ignore_ascii_case("r") && after.starts_with([':', '.']))
            || (word.to_lowercase() == "é" && has_begun);
        if next.is_empty() || !(is_lead || LEAD_LETTERS.contains(&&*plain(word))) {
            return after_lead;
        }
        if is_lead {
            after_lead = next;
        }
        rest = next;
    }
}

fn is_padding(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '"' | '“' | '”' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// `B`, `(b)`, `B) 12`, `B - 12`, `B (12)`.
fn letter_first(text: &str) -> Option<Lettered<'_>> {
    let mut rest = text.trim_start_matches(['(', '[', ' ', '*', '`', '\'']).chars();
    let letter = rest.next().filter(char::is_ascii_alphabetic)?.to_ascii_uppercase();
    if rest.as_str().starts_with(|c: char| c.is_alphanumeric() || c == '_') {
        return None;
    }
    let after =
        rest.as_str().trim_start_matches([')', ']', '.', ':', ',', '=', '*', '`', '\'', ' ']);
    // The sign of `B -3` belongs to the number.
    let dashes = ["- ", "– ", "— ", "-> ", "→"];
    let value = dashes.iter().find_map(|dash| after.strip_prefix(dash)).unwrap_or(after).trim();
    if value.is_empty() {
        return Some(Lettered { letter, values: Vec::new() });
    }
    let inside = value.trim_end_matches('.').strip_prefix(['(', '[']);
    let inside = inside.and_then(|it| it.strip_suffix([')', ']']));
    let unjoined = rest.as_str().strip_prefix(['-', '–']);
    Some(Lettered {
        letter,
        values: [Some(value), inside, unjoined].into_iter().flatten().collect(),
    })
}

/// `12 (B)`.
fn letter_last(text: &str) -> Option<Lettered<'_>> {
    let (value, letter) = text.trim_end_matches('.').strip_suffix(')')?.rsplit_once(" (")?;
    let letter = without_lead(letter).parse::<char>().ok().filter(char::is_ascii_alphabetic)?;
    Some(Lettered { letter: letter.to_ascii_uppercase(), values: vec![value.trim()] })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_letter_is_found_in_any_usual_form() {
        for written in [
            "B",
            " b) ",
            "(B).",
            "[b]",
            "Answer: B",
            "option b",
            "The answer is B.",
            "Resposta: B",
            "R: b)",
            "A resposta é a opção B",
            "Alínea b)",
            "**B**",
        ] {
            assert_eq!(lettered(written), [Lettered { letter: 'B', values: vec![] }], "{written}");
        }
        for written in ["A", "Resposta: A", "opção a)", "A resposta é A"] {
            assert_eq!(lettered(written), [Lettered { letter: 'A', values: vec![] }], "{written}");
        }
    }

    #[test]
    fn a_value_may_stand_beside_it() {
        for written in ["B (12)", "b) 12", "B: 12", "B - 12", "B-12", "Answer: B = 12", "12 (B)"] {
            let found = lettered(written).remove(0);
            assert!(found.letter == 'B' && found.values.contains(&"12"), "{written}: {found:?}");
        }
        assert_eq!(lettered("B -3"), [Lettered { letter: 'B', values: vec!["-3"] }]);
    }

    #[test]
    fn a_word_is_no_letter() {
        for written in ["12", "bool", "error: unbound", "not B", "AB", "Answer"] {
            assert_eq!(lettered(written), [], "{written}");
        }
    }
}
