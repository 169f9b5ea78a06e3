//! Sentences with code in them, and marks on a text.

use std::fmt;

use crate::source::Span;

/// A sentence or two. Prints as plain text, with code between backticks.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(pub Vec<Inline>);

#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Text(String),
    Code(String),
    Strong(String),
    /// Words that stand for the marks of this role in the source.
    Keyed(Role, String),
}

/// A stretch of text to point at.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub span: Span,
    pub role: Role,
    /// A word or two, shown beside it.
    pub label: Option<String>,
}

/// Each role has its own colour and its own kind of line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// What the view is about: an occurrence, a redex.
    Focus,
    /// One of several parties, counted from 0.
    Side(usize),
    Fault,
}

impl Mark {
    pub fn new(span: Span, role: Role) -> Self {
        Self { span, role, label: None }
    }

    pub fn labelled(span: Span, role: Role, label: impl ToString) -> Self {
        Self { span, role, label: Some(label.to_string()) }
    }
}

impl Prose {
    /// Adds words, in which code stands between backticks.
    pub fn text(mut self, text: impl AsRef<str>) -> Self {
        let pieces = text.as_ref().split('`').enumerate().filter(|(_, piece)| !piece.is_empty());
        self.0.extend(pieces.map(|(index, piece)| match index % 2 {
            0 => Inline::Text(piece.into()),
            _ => Inline::Code(piece.into()),
        }));
        self
    }

    pub fn code(self, code: impl ToString) -> Self {
        self.push(Inline::Code(code.to_string()))
    }

    pub fn strong(self, text: impl ToString) -> Self {
        self.push(Inline::Strong(text.to_string()))
    }

    pub fn keyed(self, role: Role, text: impl ToString) -> Self {
        self.push(Inline::Keyed(role, text.to_string()))
    }

    pub fn then(mut self, more: Prose) -> Self {
        self.0.extend(more.0);
        self
    }

    fn push(mut self, inline: Inline) -> Self {
        self.0.push(inline);
        self
    }
}

impl<T: AsRef<str>> From<T> for Prose {
    fn from(text: T) -> Self {
        Prose::default().text(text)
    }
}

impl fmt::Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|inline| match inline {
            Inline::Code(code) => write!(f, "`{code}`"),
            Inline::Text(text) | Inline::Strong(text) | Inline::Keyed(_, text) => f.write_str(text),
        })
    }
}
