//! Why a table is refused.

use std::fmt;

use crate::locale::{Message, message};

/// A file that cannot be read, or that could be read in two ways.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SheetError {
    message: Message,
    hint: Option<Message>,
}

impl SheetError {
    pub(super) fn new(message: Message) -> Self {
        SheetError { message, hint: None }
    }

    pub(super) fn unreadable(path: &str, cause: Message) -> Self {
        Self::new(message!(file_cannot_read, path, cause))
    }

    pub(super) fn at_line(path: &str, line: usize, cause: Message) -> Self {
        Self::new(message!(sheet_at_line, path, line, cause))
    }

    pub(super) fn hint(self, hint: Message) -> Self {
        SheetError { hint: Some(hint), ..self }
    }
}

impl fmt::Display for SheetError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.hint {
            Some(hint) => message!(exam_with_hint, message = &self.message, hint).fmt(f),
            None => self.message.fmt(f),
        }
    }
}
