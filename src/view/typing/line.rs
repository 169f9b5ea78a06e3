//! A line of a proof: code, types and the names that abbreviate them.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::source::words;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Line(pub Vec<(Kind, String)>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Plain,
    Term,
    Type,
    /// An abbreviation, such as `Γ₁`.
    Name,
}

impl Line {
    pub(crate) fn of(kind: Kind, text: &str) -> Self {
        Line::default().and(kind, text)
    }

    /// `e₁₂`.
    pub(crate) fn name(letter: char, number: usize) -> Self {
        let subscript = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
        let digits: String = number.to_string().chars().filter_map(subscript).collect();
        Line::of(Kind::Name, &format!("{letter}{digits}"))
    }

    /// Adds a stretch of text. Outside a term, `->` is set as an arrow.
    pub(crate) fn and(mut self, kind: Kind, text: &str) -> Self {
        let text = if kind == Kind::Term { text.to_owned() } else { text.replace("->", "→") };
        if !text.is_empty() {
            self.0.push((kind, text));
        }
        self
    }

    pub(crate) fn then(mut self, more: &Line) -> Self {
        self.0.extend(more.0.iter().cloned());
        self
    }

    /// In columns of a monospaced font.
    pub(crate) fn width(&self) -> usize {
        self.0.iter().map(|(_, text)| text.width()).sum()
    }

    /// At most about `width` characters, ending in `…` if some were cut.
    pub(crate) fn shorten(&self, mut width: usize) -> Self {
        let mut short = Line::default();
        for (kind, text) in &self.0 {
            let length = text.chars().count();
            if length > width {
                return short.and(*kind, &words::shorten(text, width));
            }
            short = short.and(*kind, text);
            width -= length;
        }
        short
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|(_, text)| f.write_str(text))
    }
}
