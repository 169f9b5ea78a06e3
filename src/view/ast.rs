//! The `ast` view: a program's syntax tree, pruned to a size that can be read.

use std::collections::VecDeque;

use super::{Elided, Faults, Request, elide};
use crate::locale::{Message, message};
use crate::source::{Branch, Span, words};

/// A tree shows about this many nodes, those nearest the root, and counts the rest.
const MOST_NODES: usize = 200;

/// A tree is shown to this depth.
const MOST_DEPTH: usize = 30;

/// A node shows this many of its children, from both ends.
const MOST_CHILDREN: usize = 24;

/// The characters of a label that are shown.
const LABEL_WIDTH: usize = 36;

/// The root is first, and a parent comes before its children.
pub struct Tree {
    pub nodes: Vec<Node>,
    /// How many nodes the program has, and how many of them are left out.
    pub size: usize,
    pub left_out: usize,
}

pub struct Node {
    pub label: Message,
    /// `None` if it stands for nodes that are left out.
    pub span: Option<Span>,
    pub children: Vec<usize>,
}

pub fn build(request: &Request) -> Result<Tree, Faults> {
    Ok(prune(&request.parsed()?.outline()))
}

fn prune(outline: &[Branch]) -> Tree {
    let ends = subtree_ends(outline);
    let mut tree = Tree { nodes: Vec::new(), size: outline.len(), left_out: 0 };
    let node = |at: usize| Node {
        label: Message::verbatim(words::shorten(&outline[at].label, LABEL_WIDTH)),
        span: Some(outline[at].span),
        children: Vec::new(),
    };
    if outline.is_empty() {
        return tree;
    }
    tree.nodes.push(node(0));
    let mut waiting = VecDeque::from([(0, 0)]);
    while let Some((parent, at)) = waiting.pop_front() {
        let within = |child: usize| (child < ends[at]).then_some(child);
        let children = std::iter::successors(within(at + 1), |&child| within(ends[child]));
        let has_room = tree.nodes.len() < MOST_NODES && outline[at].depth < MOST_DEPTH;
        let kept = elide(children, if has_room || ends[at] == at + 2 { MOST_CHILDREN } else { 0 });
        let size = |child: &Elided<usize>| match *child {
            Elided::Item(child) => ends[child] - child,
            Elided::Gap(_) => 0,
        };
        let hidden = ends[at] - at - 1 - kept.iter().map(size).sum::<usize>();
        tree.left_out += hidden;
        for child in kept {
            let number = tree.nodes.len();
            tree.nodes[parent].children.push(number);
            tree.nodes.push(match child {
                Elided::Item(child) => {
                    waiting.push_back((number, child));
                    node(child)
                }
                Elided::Gap(_) => {
                    let label = message!(ast_gap, count = hidden);
                    Node { label, span: None, children: Vec::new() }
                }
            });
        }
    }
    tree
}

/// For each node of an outline, the index just past its last descendant.
fn subtree_ends(outline: &[Branch]) -> Vec<usize> {
    let mut ends = vec![outline.len(); outline.len()];
    let mut open: Vec<usize> = Vec::new();
    for (at, branch) in outline.iter().enumerate() {
        while let Some(closed) = open.pop_if(|above| outline[*above].depth >= branch.depth) {
            ends[closed] = at;
        }
        open.push(at);
    }
    ends
}
