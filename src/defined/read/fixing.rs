//! Follows a rule from its conclusion's inputs down its premises, to see what is fixed at each line.

use rustc_hash::FxHashSet;

use super::compile::{Statement, action_of, judgment_of};
use crate::defined::syntax::{Action, Grammar, Kind, Sort, Tree};
use crate::locale::{Message, message};
use crate::source::{Diagnostic, Span};

pub(super) struct Fixing<'a> {
    grammar: &'a Grammar,
    fixed: FxHashSet<String>,
    /// The two sides of each unification of which neither was fixed.
    equations: Vec<[Vec<String>; 2]>,
    pub faults: Vec<Diagnostic>,
}

/// The metavariables under a node.
fn variables(tree: &Tree, node: usize) -> impl Iterator<Item = (&str, Span)> {
    tree.nodes[tree.extent(node)].iter().filter_map(|node| match &node.kind {
        Kind::Variable(name, _) | Kind::Context(name, _) => Some((name.as_str(), node.span)),
        _ => None,
    })
}

impl<'a> Fixing<'a> {
    pub(crate) fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, fixed: FxHashSet::default(), equations: Vec::new(), faults: Vec::new() }
    }

    /// The nodes that a judgment takes, and those that it gives.
    pub(crate) fn sides(&self, tree: &Tree) -> [Vec<usize>; 2] {
        let judgment = &self.grammar.judgments[judgment_of(self.grammar, tree).unwrap_or_default()];
        let nodes =
            |holes: &Vec<usize>| holes.iter().map(|&hole| tree.nodes[0].children[hole]).collect();
        [&judgment.inputs, &judgment.outputs].map(nodes)
    }

    pub(crate) fn fix(&mut self, name: &str) {
        self.fixed.insert(name.to_owned());
        let is_fixed = |side: &Vec<String>, fixed: &FxHashSet<String>| {
            side.iter().all(|name| fixed.contains(name))
        };
        while let Some(at) = self
            .equations
            .iter()
            .position(|sides| sides.iter().any(|side| is_fixed(side, &self.fixed)))
        {
            self.fixed.extend(self.equations.swap_remove(at).into_iter().flatten());
        }
    }

    fn fix_all(&mut self, tree: &Tree, node: usize) {
        for (name, _) in variables(tree, node) {
            self.fix(name);
        }
    }

    pub(crate) fn unfixed(&self, tree: &Tree, node: usize) -> Vec<(String, Span)> {
        let unfixed = variables(tree, node).filter(|(name, _)| !self.fixed.contains(*name));
        unfixed.map(|(name, span)| (name.to_owned(), span)).collect()
    }

    /// Checks a term that is matched.
    pub(crate) fn matched(&mut self, tree: &Tree, node: usize) {
        for at in tree.extent(node) {
            let (message, hint) = match action_of(self.grammar, tree, at) {
                Some(Action::Substitute) => (
                    message!(defined_matched_substitution),
                    message!(defined_matched_substitution_hint),
                ),
                Some(Action::Extend | Action::SingleEntry) => {
                    (message!(defined_matched_map), message!(defined_matched_map_hint))
                }
                _ => continue,
            };
            self.faults.push(Diagnostic::syntax(tree.nodes[at].span, message).hint(hint));
            break;
        }
        self.fix_all(tree, node);
    }

    /// Checks a term that is built. What it computes from must be fixed.
    pub(crate) fn built(&mut self, tree: &Tree, node: usize) {
        let mut checked = 0..0;
        for at in tree.extent(node) {
            if checked.contains(&at) {
                continue;
            }
            let children = &tree.nodes[at].children;
            match action_of(self.grammar, tree, at) {
                Some(Action::Substitute) => {
                    self.require(tree, at, |name| message!(defined_unfixed_substitution, name));
                    checked = tree.extent(at);
                }
                Some(Action::Extend | Action::SingleEntry) => {
                    // The value may be an unknown, as a parameter's type is.
                    for &part in &children[..children.len() - 1] {
                        if tree.nodes[part].children.is_empty() {
                            self.require(tree, part, |name| message!(defined_unfixed_map, name));
                        }
                    }
                }
                _ => {}
            }
        }
    }

    pub(crate) fn require(&mut self, tree: &Tree, node: usize, message: impl Fn(&str) -> Message) {
        for (name, span) in self.unfixed(tree, node) {
            if !self.fixed.contains(&name) {
                let hint = message!(defined_unfixed_hint, name = &name);
                self.faults.push(Diagnostic::syntax(span, message(&name)).hint(hint));
                self.fix(&name);
            }
        }
    }

    fn needed(&mut self, tree: &Tree, node: usize) {
        self.require(tree, node, |name| message!(defined_unfixed_condition, name));
    }

    pub(crate) fn premise(&mut self, statement: &Statement) {
        let tree = match statement {
            Statement::Tree(tree) => tree,
            Statement::Formula(formula) => {
                for operand in formula.operands() {
                    self.needed(operand, 0);
                }
                return formula.target.iter().for_each(|target| self.fix_all(target, 0));
            }
        };
        let parts = &tree.nodes[0].children;
        match action_of(self.grammar, tree, 0) {
            Some(Action::Unify) => {
                self.built(tree, 0);
                let names = |node| variables(tree, node).map(|(name, _)| name.to_owned()).collect();
                self.equations.push([names(parts[0]), names(parts[1])]);
                self.fix("");
            }
            Some(Action::Differ | Action::Present) => self.needed(tree, 0),
            Some(Action::Lookup) => {
                self.needed(tree, parts[0]);
                self.needed(tree, parts[1]);
                self.matched(tree, parts[2]);
            }
            Some(Action::Absent) => {
                if let Kind::Variable(name, Sort::LOCATION) = &tree.nodes[parts[0]].kind {
                    self.fix(name);
                }
                self.needed(tree, 0);
            }
            _ => {
                let [inputs, outputs] = self.sides(tree);
                inputs.iter().for_each(|&input| self.built(tree, input));
                outputs.iter().for_each(|&output| self.matched(tree, output));
                self.fix_all(tree, 0);
            }
        }
    }
}
