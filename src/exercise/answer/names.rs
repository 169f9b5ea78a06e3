//! A list of names: `x, y and z`, `FV(e) = {x, y}`, `none`.

use super::reader::Reader;
use super::tidy::unwrapped;
use super::vocabulary::{Meaning, Word, words};
use crate::locale::{Message, message};
use crate::source::words::shorten;

const EMPTY_SETS: [&str; 9] = ["{}", "[]", "()", "∅", "Ø", "ø", "⌀", "\\emptyset", "\\{\\}"];
const PUNCTUATION: [&str; 10] = [",", ";", "&", "•", "{", "}", "[", "]", "(", ")"];

impl Reader {
    /// The names that it lists, or why it is no such list.
    pub(in crate::exercise) fn listed_names(&self, text: &str) -> Result<Vec<String>, Message> {
        let text = self.uncommented(text);
        // As in `FV(e) = {x, y}`.
        let set = text.rsplit_once('=').filter(|(left, _)| is_applied_function(left));
        let text = set.map_or(text, |(_, set)| set);
        if self.says_no_names(self.bare(text)) {
            return Ok(Vec::new());
        }
        let text = self.bare(text);
        let text = self.after(Meaning::FreeNames, text).map_or(text, |rest| self.bare(rest));
        if self.says_no_names(text) {
            return Ok(Vec::new());
        }
        let lines: Vec<_> = text.lines().map(without_bullet).collect();
        let text = lines.join(",");
        let mut words: Vec<_> = words(&text).collect();
        // As in `x and y are free`.
        let closes = |&start: &usize| {
            let rest = &words[start..];
            self.longest(&[Meaning::FreeNames], rest).is_some_and(|it| it.length == rest.len())
                && !rest.iter().all(|word| self.mentions(word.written))
        };
        if let Some(start) = (1..words.len()).find(closes) {
            words.truncate(start);
        }
        if let Some(sign) = text.chars().find(|&c| c == '-') {
            return Err(message!(free_not_a_name, text = sign));
        }
        self.list(&words)
    }

    fn says_no_names(&self, text: &str) -> bool {
        let inside =
            text.strip_prefix(['{', '(', '[']).and_then(|it| it.strip_suffix(['}', ')', ']']));
        let word = unwrapped(inside.unwrap_or(text));
        let is_empty_set =
            [text, word].iter().any(|it| EMPTY_SETS.contains(&&*it.replace(' ', "")));
        !self.mentions(word) && (is_empty_set || self.says(Meaning::NoNames, word))
    }

    fn list(&self, words: &[Word]) -> Result<Vec<String>, Message> {
        let is_punctuation = |word: &Word| PUNCTUATION.contains(&word.written);
        let has_commas = words.iter().any(|word| [",", ";"].contains(&word.written));
        let last = words.iter().rposition(|word| !is_punctuation(word));
        let mut names = Vec::new();
        for (index, word) in words.iter().enumerate().filter(|(_, word)| !is_punctuation(word)) {
            let text = shorten(word.written, 20).replace('`', "'");
            let joins = !names.is_empty() && Some(index) != last && self.is(Meaning::And, word);
            if self.mentions(word.written) {
                // A program may have a name such as `e`, which is also a conjunction.
                let is_between =
                    joins && Some(index + 1) == last && !is_punctuation(&words[index - 1]);
                match (is_between, has_commas) {
                    (true, true) => {}
                    (true, false) => return Err(message!(free_name_or_conjunction, text)),
                    (false, _) => names.push(word.written.to_owned()),
                }
            } else if joins {
                continue;
            } else if !word.written.starts_with(|c: char| c.is_alphabetic() || c == '_') {
                return Err(message!(free_not_a_name, text));
            } else if is_one_letter(word.written)
                && self.name(word).is_none()
                && !self.is(Meaning::And, word)
            {
                names.push(word.written.to_owned());
            } else {
                return Err(message!(free_foreign_word, text));
            }
        }
        if names.is_empty() { Err(message!(free_no_list)) } else { Ok(names) }
    }
}

/// `FV`, or `fv(e)`.
fn is_applied_function(text: &str) -> bool {
    let function = text.split_once('(').map_or(text, |(function, _)| function).trim();
    let is_closed = !text.contains('(') || text.trim_end().ends_with(')');
    is_closed && function.chars().count() > 1 && function.chars().all(char::is_alphabetic)
}

fn without_bullet(line: &str) -> &str {
    let line = line.trim_start();
    line.strip_prefix("- ").or_else(|| line.strip_prefix("* ")).unwrap_or(line)
}

/// Like `w` or `x1'`, which is surely meant as a name.
fn is_one_letter(word: &str) -> bool {
    word.chars().filter(|c| c.is_alphabetic()).count() == 1
}
