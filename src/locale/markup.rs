//! Reads the markup of a formatted message, and puts its arguments in.
//!
//! Fluent is given a private-use character in place of each argument that is text, so that only the
//! catalogue's own words can be taken for markup.

use super::{Argument, Inline, Role, message};

/// Stand for a locale's separators, which Fluent's number formatters cannot look up.
pub(super) const GROUP_SEPARATOR: char = '\u{F0000}';
pub(super) const DECIMAL_SEPARATOR: char = '\u{F0001}';
const FIRST_PLACEHOLDER: u32 = 0xF0002;

/// What stands for the argument at this index.
pub(super) fn placeholder(index: usize) -> char {
    char::from_u32(FIRST_PLACEHOLDER + index as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Text,
    Code,
    Strong,
    Keyed(Role),
}

/// The runs of words so far, and the one in progress.
struct Runs {
    done: Vec<Inline>,
    style: Style,
    text: String,
}

pub(super) fn read(formatted: &str, arguments: &[(&str, Argument)]) -> Vec<Inline> {
    let argument = |character: char| {
        let index = u32::from(character).checked_sub(FIRST_PLACEHOLDER)?;
        arguments.get(index as usize).map(|(_, argument)| argument)
    };
    let mut runs = Runs { done: Vec::new(), style: Style::Text, text: String::new() };
    let mut characters = formatted.chars().peekable();
    while let Some(character) = characters.next() {
        match (character, runs.style, argument(character)) {
            (_, _, Some(Argument::Prose(prose))) => runs.insert(prose.inlines()),
            (_, _, Some(&Argument::Role(role))) => {
                if characters.next_if_eq(&'[').is_some() {
                    runs.start(Style::Keyed(role));
                }
            }
            (GROUP_SEPARATOR, ..) => runs.text += &message!(number_group_separator).to_string(),
            (DECIMAL_SEPARATOR, ..) => runs.text += &message!(number_decimal_separator).to_string(),
            ('`', Style::Text, _) => runs.start(Style::Code),
            ('`', Style::Code, _) | (']', Style::Keyed(_), _) => runs.start(Style::Text),
            ('*', Style::Text | Style::Strong, _) if characters.next_if_eq(&'*').is_some() => {
                runs.start(if runs.style == Style::Text { Style::Strong } else { Style::Text });
            }
            _ => runs.text.push(character),
        }
    }
    runs.start(Style::Text);
    runs.done
}

impl Runs {
    fn start(&mut self, style: Style) {
        let text = std::mem::take(&mut self.text);
        match std::mem::replace(&mut self.style, style) {
            Style::Code => self.done.push(Inline::Code(text)),
            _ if text.is_empty() => {}
            Style::Text => self.done.push(Inline::Text(text)),
            Style::Strong => self.done.push(Inline::Strong(text)),
            Style::Keyed(role) => self.done.push(Inline::Keyed(role, text)),
        }
    }

    /// Styles do not nest: an argument keeps its own only in plain text.
    fn insert(&mut self, inlines: Vec<Inline>) {
        for inline in inlines {
            if self.style == Style::Text && !matches!(inline, Inline::Text(_)) {
                self.start(Style::Text);
                self.done.push(inline);
            } else {
                self.text += inline.text();
            }
        }
    }
}
