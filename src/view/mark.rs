//! Marks on a text.

use crate::locale::{Message, Role};
use crate::source::Span;

/// A stretch of text to point at.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub span: Span,
    pub role: Role,
    /// A word or two, shown beside it.
    pub label: Option<Message>,
}

impl Mark {
    pub fn new(span: Span, role: Role) -> Self {
        Self { span, role, label: None }
    }

    pub fn labelled(span: Span, role: Role, label: Message) -> Self {
        Self { span, role, label: Some(label) }
    }
}
