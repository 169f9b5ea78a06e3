//! What a text reads as. Nothing here is shared or recursive: a tree is a list in preorder.

use super::grammar::FormId;
use super::sorts::SortId;
use crate::source::Span;

/// The root is node 0, and each node comes before its children.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Tree {
    pub nodes: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Node {
    pub kind: Kind,
    pub children: Vec<usize>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Form(FormId),
    Integer(i32),
    Name(String),
    Text(String),
    Location(u32),
    /// `'a`, without its quote.
    Unknown(String),
    /// A metavariable, in its usual spelling.
    Variable(String, SortId),
    /// A metavariable of a context.
    Context(String, usize),
    /// The `[]` of a frame.
    Hole,
    /// What is left out of a term that is too large to print.
    Omitted,
}

impl Tree {
    /// Adds the next node in preorder.
    pub(crate) fn push(&mut self, parent: Option<usize>, kind: Kind, span: Span) -> usize {
        let index = self.nodes.len();
        if let Some(parent) = parent {
            self.nodes[parent].children.push(index);
        }
        self.nodes.push(Node { kind, children: Vec::new(), span });
        index
    }

    /// The nodes of the subtree at a node.
    pub(crate) fn extent(&self, node: usize) -> std::ops::Range<usize> {
        let mut last = node;
        while let Some(&child) = self.nodes[last].children.last() {
            last = child;
        }
        node..last + 1
    }

    /// The depth of each node.
    pub(crate) fn depths(&self) -> Vec<usize> {
        let mut depths = vec![0; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            for &child in &node.children {
                depths[child] = depths[index] + 1;
            }
        }
        depths
    }
}

impl Node {
    pub(crate) fn form(&self) -> Option<FormId> {
        if let Kind::Form(form) = self.kind { Some(form) } else { None }
    }
}
