//! Something to say, before it is put into words.

use std::fmt;
use std::sync::Arc;

use super::{Catalogue, Inline, Prose, Role, markup};

/// Makes a [`Message`]: `message!(unbound_name, name = name)`, or `message!(unbound_name, name)`.
macro_rules! message {
    ($id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        let $crate::locale::signatures::$id { $($name: (),)* } =
            $crate::locale::signatures::$id { $($name: (),)* };
        $crate::locale::Message::new(
            stringify!($id),
            vec![$((stringify!($name), $crate::locale::message!(@value $name $($value)?))),*],
        )
    }};
    (@value $name:ident) => { $crate::locale::Argument::from($name) };
    (@value $name:ident $value:expr) => { $crate::locale::Argument::from($value) };
}
pub(crate) use message;

/// An entry of the catalogues, with its arguments. Cheap to clone. It prints as plain text, with
/// code between backticks.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Message(Arc<Content>);

#[derive(Debug, PartialEq)]
enum Content {
    Entry { id: &'static str, arguments: Vec<(&'static str, Argument)> },
    Verbatim(String),
}

/// A value for a message to mention, or to choose its wording by.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Argument {
    Number(f64),
    /// The key of a selector's variant.
    Variant(&'static str),
    /// The role of the bracketed words that follow it.
    Role(Role),
    /// Text as it stands, code, a list, or another whole message.
    Prose(Prose),
}

impl Message {
    /// For `message!`, which checks what it is given.
    pub(crate) fn new(id: &'static str, arguments: Vec<(&'static str, Argument)>) -> Self {
        Self(Arc::new(Content::Entry { id, arguments }))
    }

    /// Words that are not ours to translate: an author's, a library's or the system's.
    pub(crate) fn verbatim(text: impl ToString) -> Self {
        Self(Arc::new(Content::Verbatim(text.to_string())))
    }

    /// Its words in the current catalogue.
    pub(crate) fn inlines(&self) -> Vec<Inline> {
        match &*self.0 {
            Content::Entry { id, arguments } => {
                markup::read(&Catalogue::current().format(id, arguments), arguments)
            }
            Content::Verbatim(text) => vec![Inline::Text(text.clone())],
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.inlines().iter().try_for_each(|inline| inline.fmt(f))
    }
}

impl serde::Serialize for Message {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl From<&Message> for Message {
    fn from(message: &Message) -> Self {
        message.clone()
    }
}

/// Above this a float no longer holds every integer.
const EXACT: f64 = 9e15;

macro_rules! number_arguments {
    ($($number:ty),*) => {$(
        impl From<$number> for Argument {
            fn from(number: $number) -> Self {
                let float = number as f64;
                if float.abs() < EXACT { Self::Number(float) } else { number.to_string().into() }
            }
        }
    )*};
}
number_arguments!(u8, u16, u32, u64, usize, i32, i64, f64);

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Prose(Prose::plain(text))
    }
}

impl From<&String> for Argument {
    fn from(text: &String) -> Self {
        Self::Prose(Prose::plain(text))
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Prose(Prose::plain(text))
    }
}

impl From<char> for Argument {
    fn from(character: char) -> Self {
        Self::Prose(Prose::plain(character))
    }
}

/// The variant `yes` or `no`.
impl From<bool> for Argument {
    fn from(holds: bool) -> Self {
        Self::Variant(if holds { "yes" } else { "no" })
    }
}

impl From<Role> for Argument {
    fn from(role: Role) -> Self {
        Self::Role(role)
    }
}

impl From<Prose> for Argument {
    fn from(prose: Prose) -> Self {
        Self::Prose(prose)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Prose(message.into())
    }
}

impl From<&Message> for Argument {
    fn from(message: &Message) -> Self {
        message.clone().into()
    }
}

/// The candidate that `word` is most likely a slip for.
pub(crate) fn closest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let word = word.to_lowercase();
    let length = word.chars().count();
    candidates
        .into_iter()
        .filter(|candidate| length < 64 && candidate.chars().count().abs_diff(length) <= 2)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= length / 3)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// A hint for an unknown word: the likely slip, or else all the choices.
pub(crate) fn suggest(word: &str, choices: &[&str]) -> Message {
    match closest(word, choices.iter().copied()) {
        Some(choice) => message!(did_you_mean, choice),
        None => message!(use_one_of, choices = Prose::any_of(choices.iter().map(Prose::code_of))),
    }
}
