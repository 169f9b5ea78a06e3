//! Marks on a text.

use crate::locale::{Message, Role};
use crate::source::Span;

/// A stretch of text to point at.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub(crate) span: Span,
    pub(crate) role: Role,
    /// A word or two, shown beside it.
    pub(crate) label: Option<Message>,
}

impl Mark {
    pub(crate) fn new(span: Span, role: Role) -> Self {
        Self { span, role, label: None }
    }

    pub(crate) fn labelled(span: Span, role: Role, label: Message) -> Self {
        Self { span, role, label: Some(label) }
    }
}
