//! The `ast` view: a program's syntax tree, pruned to a size that can be read.

use std::collections::VecDeque;

use super::constructors::{self, Constructor};
use super::settings::Spec;
use super::{Elided, Faults, Request, elide};
use crate::locale::{Message, Prose, message, suggest};
use crate::source::{Branch, Diagnostic, Refusal, Span, words};

/// A tree shows about this many nodes, those nearest the root, and counts the rest.
const MOST_NODES: usize = 200;

/// A tree is shown to this depth.
const MOST_DEPTH: usize = 30;

/// A node shows this many of its children, from both ends.
const MOST_CHILDREN: usize = 24;

/// The characters of a label that are shown.
const LABEL_WIDTH: usize = 36;

/// The characters of a constructor's atom that are shown.
const ATOM_WIDTH: usize = 400;

pub(crate) const NOTATION: Spec = Spec {
    name: "notation",
    value: Some("tree|constructors"),
    help: "For ast: draw the tree, or write it as in add(num(1), id(x))",
};

/// The root is first, and a parent comes before its children.
pub(crate) struct Tree {
    pub(crate) nodes: Vec<Node>,
    /// How many nodes the program has, and how many of them are left out.
    pub(crate) size: usize,
    pub(crate) left_out: usize,
    /// Whether it is written in constructor notation, and not drawn.
    pub(crate) is_written: bool,
}

pub(crate) struct Node {
    pub(crate) label: Message,
    /// `None` if it stands for nodes that are left out.
    pub(crate) span: Option<Span>,
    /// In constructor notation, the argument that comes before its children.
    pub(crate) atom: Option<String>,
    pub(crate) children: Vec<usize>,
}

pub(crate) fn build(request: &Request) -> Result<Tree, Faults> {
    let program = request.parsed()?;
    if !request.settings.read(NOTATION.name, is_constructors)?.unwrap_or(false) {
        return Ok(prune(&program.outline(), &[]));
    }
    let Some(program) = program.expression() else {
        let fault = Diagnostic::option(
            NOTATION.name,
            message!(ast_no_constructors, language = request.language),
        );
        return Err(fault
            .hint(message!(option_write_hint, name = NOTATION.name, example = "tree"))
            .into());
    };
    let (outline, constructors) = constructors::outline(program);
    Ok(prune(&outline, &constructors))
}

fn is_constructors(name: &str) -> Result<bool, Refusal> {
    match name {
        "tree" => Ok(false),
        "constructors" => Ok(true),
        _ => Err(Refusal::new(
            message!(ast_unknown_notation, name),
            suggest(name, &["tree", "constructors"]),
        )),
    }
}

impl Tree {
    /// A sentence on the nodes that are left out, if any are.
    pub(crate) fn omission(&self) -> Option<Prose> {
        (self.left_out > 0)
            .then(|| message!(ast_left_out, count = self.size, hidden = self.left_out).into())
    }
}

/// `constructors` has one for each branch, or none at all.
fn prune(outline: &[Branch], constructors: &[Constructor]) -> Tree {
    let ends = subtree_ends(outline);
    let mut tree = Tree {
        nodes: Vec::new(),
        size: outline.len(),
        left_out: 0,
        is_written: !constructors.is_empty(),
    };
    let node = |at: usize| Node {
        label: Message::verbatim(words::shorten(&outline[at].label, LABEL_WIDTH)),
        span: Some(outline[at].span),
        atom: constructors
            .get(at)
            .and_then(|constructor| constructor.atom.as_ref())
            .map(|atom| words::shorten(atom, ATOM_WIDTH)),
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
                    Node { label, span: None, atom: None, children: Vec::new() }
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
