//! Why a name or a value that has no place in a program cannot be read.

use std::fmt;

use super::Diagnostic;
use crate::locale::{Argument, Message, message};

/// What is wrong, and what to do about it. Prints as both, on one line.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Refusal {
    pub message: Message,
    pub hint: Option<Message>,
}

impl Refusal {
    pub(crate) fn new(message: Message, hint: Message) -> Self {
        Self { message, hint: Some(hint) }
    }

    /// As a fault of the option called `name`, with the hint on a line of its own.
    pub(crate) fn in_option(self, name: &str) -> Diagnostic {
        Diagnostic { hint: self.hint, ..Diagnostic::option(name, self.message) }
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, hint: None }
    }
}

impl From<Refusal> for Message {
    fn from(refusal: Refusal) -> Self {
        match refusal.hint {
            Some(hint) => message!(fault_with_hint, fault = refusal.message, hint),
            None => refusal.message,
        }
    }
}

impl From<Refusal> for Argument {
    fn from(refusal: Refusal) -> Self {
        Message::from(refusal).into()
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Message::from(self.clone()).fmt(f)
    }
}

impl std::error::Error for Refusal {}

/// For the library's `render`, whose errors are text.
impl From<Refusal> for String {
    fn from(refusal: Refusal) -> Self {
        refusal.to_string()
    }
}
