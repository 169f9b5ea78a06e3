//! Marks on a text.

use crate::locale::Role;
use crate::source::Span;

/// A stretch of text to point at.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub span: Span,
    pub role: Role,
    /// A word or two, shown beside it.
    pub label: Option<String>,
}

impl Mark {
    pub fn new(span: Span, role: Role) -> Self {
        Self { span, role, label: None }
    }

    pub fn labelled(span: Span, role: Role, label: impl ToString) -> Self {
        Self { span, role, label: Some(label.to_string()) }
    }
}
