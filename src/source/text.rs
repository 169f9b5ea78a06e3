//! A program's text, and places in it.

use std::cell::OnceCell;
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

use crate::locale::Argument;

/// Text with `\n` line endings and no byte-order mark. Cheap to clone.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    text: Rc<str>,
    line_starts: Rc<OnceCell<Vec<u32>>>,
}

impl Source {
    pub(crate) fn new(text: &str) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let text = if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n").into()
        } else {
            text.into()
        };
        Self { text, line_starts: Rc::default() }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// The text of a span; empty if the span belongs to another text.
    pub(crate) fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or("")
    }

    /// The text of a span on one line, cut to `width` characters.
    pub(crate) fn excerpt(&self, span: Span, width: usize) -> String {
        let words = self.slice(span).split_whitespace().take(width);
        super::words::shorten(&words.collect::<Vec<_>>().join(" "), width)
    }

    /// Where a span starts.
    pub(crate) fn position(&self, span: Span) -> Position {
        let offset = self.text.floor_char_boundary(span.start as usize);
        let line = self.line_starts().partition_point(|&start| start as usize <= offset);
        let column = self.text[self.line(line).start as usize..offset].chars().count() + 1;
        Position { line, column }
    }

    /// The span of a line, counted from 1, without its line break.
    pub(crate) fn line(&self, line: usize) -> Span {
        let (starts, end) = (self.line_starts(), self.text.len() as u32);
        let start = starts.get(line.saturating_sub(1)).map_or(end, |&start| start);
        Span { start, end: starts.get(line).map_or(end, |next| next.saturating_sub(1)) }
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| line_starts(&self.text))
    }
}

/// The offset of each line.
pub(crate) fn line_starts(text: &str) -> Vec<u32> {
    std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at as u32 + 1)).collect()
}

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The smallest span that covers both.
    pub(crate) fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub(crate) fn contains(self, other: Span) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub(crate) fn is_empty(self) -> bool {
        self.start == self.end
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Span { start: range.start as u32, end: range.end as u32 }
    }
}

/// A line and a column in characters, both from 1. Prints as `2:21`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub line: usize,
    pub column: usize,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

impl From<Position> for Argument {
    fn from(position: Position) -> Self {
        position.to_string().into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_characters_whatever_the_line_ending() {
        let source = Source::new("\u{feff}a\r\nb\rçé x");
        let x = source.text().find('x').unwrap();
        assert_eq!(source.position(Span::from(x..x + 1)).to_string(), "3:4");
        assert_eq!(source.slice(source.line(2)), "b");
    }
}
