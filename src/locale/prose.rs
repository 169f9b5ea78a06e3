//! Sentences with code and marked words in them.

use std::fmt;

use super::{Message, message};

/// Messages, code and given text, one after another. Prints as plain text, with code between
/// backticks.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Prose(Vec<Part>);

#[derive(Clone, Debug, PartialEq)]
enum Part {
    Inline(Inline),
    Message(Message),
    List(Conjunction, Vec<Prose>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Conjunction {
    And,
    Or,
}

/// A run of words that are set alike.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Inline {
    Text(String),
    Code(String),
    Strong(String),
    /// Words that stand for the marks of this role in the source.
    Keyed(Role, String),
}

/// Each role has its own colour and its own kind of line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// What the view is about: an occurrence, a redex.
    Focus,
    /// One of several parties, counted from 0.
    Side(usize),
    Fault,
}

impl Prose {
    /// Text that is not ours to translate, and has no markup.
    pub(crate) fn plain(text: impl ToString) -> Self {
        Inline::Text(text.to_string()).into()
    }

    /// Code alone.
    pub(crate) fn code_of(code: impl ToString) -> Self {
        Inline::Code(code.to_string()).into()
    }

    /// An author's text, in which code stands between backticks.
    pub(crate) fn authored(text: &str) -> Self {
        let mut prose = Prose::default();
        for (index, piece) in text.split('`').enumerate().filter(|(_, piece)| !piece.is_empty()) {
            let inline = if index % 2 == 0 { Inline::Text } else { Inline::Code };
            prose.0.push(Part::Inline(inline(piece.into())));
        }
        prose
    }

    /// `a`, `a and b`, `a, b and c`.
    pub(crate) fn all_of(items: impl IntoIterator<Item = Prose>) -> Self {
        Self(vec![Part::List(Conjunction::And, items.into_iter().collect())])
    }

    /// `a`, `a or b`, `a, b or c`.
    pub(crate) fn any_of(items: impl IntoIterator<Item = Prose>) -> Self {
        Self(vec![Part::List(Conjunction::Or, items.into_iter().collect())])
    }

    /// Adds a whole sentence, after a space if it is not the first.
    pub(crate) fn sentence(self, sentence: impl Into<Prose>) -> Self {
        let sentence = sentence.into();
        if self.is_empty() || sentence.is_empty() {
            return self.then(sentence);
        }
        self.then(Prose::plain(" ")).then(sentence)
    }

    /// Adds more, with nothing between.
    pub(crate) fn then(mut self, more: Prose) -> Self {
        self.0.extend(more.0);
        self
    }

    pub(crate) fn strong(self, text: impl ToString) -> Self {
        self.then(Inline::Strong(text.to_string()).into())
    }

    pub(crate) fn keyed(self, role: Role, text: impl ToString) -> Self {
        self.then(Inline::Keyed(role, text.to_string()).into())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Its words in the current catalogue.
    pub(crate) fn inlines(&self) -> Vec<Inline> {
        let mut inlines = Vec::new();
        for part in &self.0 {
            match part {
                Part::Inline(inline) => inlines.push(inline.clone()),
                Part::Message(message) => inlines.extend(message.inlines()),
                Part::List(conjunction, items) => inlines.extend(list(*conjunction, items)),
            }
        }
        inlines
    }
}

fn list(conjunction: Conjunction, items: &[Prose]) -> Vec<Inline> {
    let [first, middle @ .., last] = items else {
        return items.iter().flat_map(Prose::inlines).collect();
    };
    let mut others = first.clone();
    for item in middle {
        others = others.then(message!(list_separator).into()).then(item.clone());
    }
    match conjunction {
        Conjunction::And => message!(list_and, others, last = last.clone()).inlines(),
        Conjunction::Or => message!(list_or, others, last = last.clone()).inlines(),
    }
}

impl Inline {
    /// Its characters, however they are set.
    pub(crate) fn text(&self) -> &str {
        let (Inline::Text(text)
        | Inline::Code(text)
        | Inline::Strong(text)
        | Inline::Keyed(_, text)) = self;
        text
    }
}

impl From<Inline> for Prose {
    fn from(inline: Inline) -> Self {
        Self(vec![Part::Inline(inline)])
    }
}

impl From<Message> for Prose {
    fn from(message: Message) -> Self {
        Self(vec![Part::Message(message)])
    }
}

impl From<&Message> for Prose {
    fn from(message: &Message) -> Self {
        message.clone().into()
    }
}

impl fmt::Display for Inline {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Inline::Code(code) => write!(f, "`{code}`"),
            Inline::Text(text) | Inline::Strong(text) | Inline::Keyed(_, text) => f.write_str(text),
        }
    }
}

impl fmt::Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.inlines().iter().try_for_each(|inline| inline.fmt(f))
    }
}
