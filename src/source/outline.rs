//! The shape of a program in any language: its tree, and which binder each name refers to.

use super::Span;

/// One node of a syntax tree. A tree is a list of these in preorder, so that no walk recurses.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Branch {
    pub depth: usize,
    pub label: String,
    pub span: Span,
}

/// The names of a program under static scope.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Names {
    /// Every binding occurrence, in source order.
    pub binders: Vec<Span>,
    /// Every other occurrence, in source order, with its binder unless it is free.
    pub uses: Vec<(Span, Option<Span>)>,
}
