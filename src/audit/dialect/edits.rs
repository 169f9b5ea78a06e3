//! Small changes to a program's text.

use std::cmp::Reverse;

use crate::source::Span;

/// Changes to a text, gathered from the outermost term inwards.
#[derive(Default)]
pub(super) struct Edits(Vec<(Span, String)>);

impl Edits {
    pub(super) fn replace(&mut self, span: Span, text: String) {
        self.0.push((span, text));
    }

    /// Adds text after a part.
    pub(super) fn close(&mut self, part: Span, text: String) {
        self.replace(Span { start: part.end, ..part }, text);
    }

    pub(super) fn bracket(&mut self, part: Span) {
        self.replace(Span { end: part.start, ..part }, "(".into());
        self.close(part, ")".into());
    }

    pub(super) fn apply(self, text: &str) -> String {
        // At one place, what closes an inner term comes first.
        let mut edits: Vec<_> = self.0.into_iter().enumerate().collect();
        edits.sort_by_key(|&(order, (span, _))| (span, Reverse(order)));
        let (mut edited, mut done) = (String::new(), 0);
        for (_, (span, replacement)) in edits {
            edited += &text[done..span.start as usize];
            edited += &replacement;
            done = span.end as usize;
        }
        edited + &text[done..]
    }
}
