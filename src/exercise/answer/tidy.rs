//! The one place that undoes what keyboards, word processors and pasting do to an answer.

use unicode_normalization::{UnicodeNormalization, is_nfc, is_nfd};

use crate::defined::Definition;
use crate::source::lex::{self, Kind};

/// The text with no invisible characters, and with plain primes, dashes, spaces and arrows.
pub(in crate::exercise) fn tidy(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\n' | '\t' => plain.push(character),
            '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            _ if character.is_whitespace() => plain.push(' '),
            _ if is_invisible(character) => {}
            '’' | '‘' | '‛' | '′' | '‵' | '´' | 'ʹ' | 'ʼ' | 'ˈ' | '\u{374}' => {
                plain.push('\'')
            }
            '″' | 'ʺ' => plain.push_str("''"),
            '‴' => plain.push_str("'''"),
            '−' | '–' | '—' | '‐' | '‑' | '‒' | '﹣' => plain.push('-'),
            // The last is what Word makes of `-->`.
            '⟶' | '➔' | '➝' | '➞' | '➜' | '↦' | '⟼' | '⇝' | '🡪' | '\u{f0e0}' => {
                plain.push('→')
            }
            '⟹' => plain.push('⇒'),
            '÷' | '∕' | '⁄' => plain.push('/'),
            '⋅' | '∙' | '✕' => plain.push('*'),
            '⩽' => plain.push('≤'),
            '⩾' => plain.push('≥'),
            '∧' => plain.push_str("&&"),
            '∨' => plain.push_str("||"),
            '¬' => plain.push('!'),
            '！'..='～' => plain.extend(char::from_u32(u32::from(character) - FULL_WIDTH_OFFSET)),
            _ => plain.push(character),
        }
    }
    plain
}

/// From an ASCII character to the one that an East Asian keyboard types for it.
const FULL_WIDTH_OFFSET: u32 = 0xFEE0;

/// Soft hyphens, marks of direction, joiners, variation selectors and their like.
fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{1a}'
            | '\u{ad}'
            | '\u{34f}'
            | '\u{61c}'
            | '\u{180e}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}'
            | '\u{fe00}'..='\u{fe0f}'
            | '\u{feff}'
            | '\u{fffc}'
    )
}

/// As [`tidy`], but a string stays as it is, since the program prints it.
pub(in crate::exercise) fn tidy_program(text: &str) -> String {
    let (mut plain, mut done) = (String::new(), 0);
    for string in lex::scan(text).filter(|token| token.kind == Kind::Text) {
        let range = string.span.range();
        plain += &tidy(&text[done..range.start]);
        plain += string.text;
        done = range.end;
    }
    plain + &tidy(&text[done..])
}

/// As [`tidy_program`], for a defined language: a sign that its `definition` has, or that its own
/// reader knows, stays as it is.
pub(in crate::exercise) fn tidy_defined(text: &str, definition: &Definition) -> String {
    let signs = definition.files().iter().flat_map(|file| file.text.lines());
    let signs = signs.flat_map(|line| line.split("//").next().unwrap_or("").chars());
    let own: Vec<char> = signs.filter(|c| !c.is_ascii() && !c.is_whitespace()).collect();
    let (mut plain, mut is_quoted) = (String::new(), false);
    for character in text.chars() {
        is_quoted = character != '\n' && (is_quoted != (character == '"'));
        if is_quoted || "⟶⟹↦".contains(character) || own.contains(&character) {
            plain.push(character);
        } else {
            plain += &tidy(character.encode_utf8(&mut [0; 4]));
        }
    }
    plain
}

/// An answer without the Markdown fence that it may have been pasted with.
pub(in crate::exercise) fn unfenced(text: &str) -> &str {
    let inside =
        text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    inside.map_or(text, |(_, inside)| inside)
}

/// An answer without the quotes or emphasis around it, and without its full stop.
pub(super) fn unwrapped(mut text: &str) -> &str {
    const PAIRS: [(&str, &str); 3] = [("'", "'"), ("**", "**"), ("$", "$")];
    let is_padding = |c: char| c.is_whitespace() || "`\"“”„«»".contains(c);
    let ends_sentence = |c: char| is_padding(c) || ".;!".contains(c);
    loop {
        text = text.trim_start_matches(is_padding).trim_end_matches(ends_sentence);
        let inside = |(open, close): (&str, &str)| text.strip_prefix(open)?.strip_suffix(close);
        match PAIRS.into_iter().find_map(inside) {
            Some(inside) => text = inside,
            None => return text,
        }
    }
}

/// Terms are compared with the exercise's, so their accents must be encoded as its are.
pub(in crate::exercise) fn with_accents_as_in(program: &str, answer: &str) -> String {
    match (is_nfc(program), is_nfd(program)) {
        (true, _) => answer.nfc().collect(),
        (false, true) => answer.nfd().collect(),
        (false, false) => answer.to_owned(),
    }
}
