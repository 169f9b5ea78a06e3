//! A program on one line and without comments, from which subjects are cut.

use std::ops::Range;

use crate::derivation::JUDGMENT_CHARS;
use crate::source::lex::{self, Kind};
use crate::source::{Source, Span, words};

pub(crate) struct Line {
    text: String,
    /// Each token's place in the source, and where it starts in `text`.
    tokens: Vec<(Span, usize)>,
}

impl Line {
    pub(crate) fn new(source: &Source) -> Self {
        let mut line = Self { text: String::new(), tokens: Vec::new() };
        for token in lex::scan(source.text()).filter(|token| token.kind != Kind::Comment) {
            if line.tokens.last().is_some_and(|(last, _)| last.end < token.span.start) {
                line.text.push(' ');
            }
            line.tokens.push((token.span, line.text.len()));
            line.text += source.slice(token.span);
        }
        line
    }

    pub(crate) fn text(&self, span: Span) -> String {
        words::shorten(&self.text[self.range(span)], JUDGMENT_CHARS)
    }

    /// Where a part stands in the text of the whole, unless it is cut off there.
    pub(crate) fn place(&self, part: Span, whole: Span) -> Option<Span> {
        let (part, whole) = (self.range(part), self.range(whole));
        let place = part.start - whole.start..part.end - whole.start;
        (place.end < JUDGMENT_CHARS).then(|| place.into())
    }

    fn range(&self, span: Span) -> Range<usize> {
        let first = self.tokens.partition_point(|(token, _)| token.start < span.start);
        let after = self.tokens.partition_point(|(token, _)| token.start < span.end);
        let (last, start) = self.tokens[after - 1];
        self.tokens[first].1..start + last.range().len()
    }
}
