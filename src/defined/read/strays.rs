//! Metavariables that a premise takes and that occur nowhere else in their rule. Such a one is an
//! unknown, which fits anything, so that the premise checks nothing.

use rustc_hash::{FxHashMap, FxHashSet};

use super::compile::{Statement, judgment_of};
use crate::defined::syntax::{Grammar, Kind, Place, SortId, Tree};

/// The most metavariables that a hint offers.
const MOST_SUGGESTIONS: usize = 3;

pub(super) struct Stray {
    pub name: String,
    pub sort: SortId,
    pub place: Place,
    /// The metavariables of its sort that it may be a slip for.
    pub meant: Vec<String>,
    /// Whether those are used nowhere, which makes a slip all but certain.
    pub leaves_unused: bool,
}

/// The metavariables under a node, each with its sort and its own node.
fn variables(tree: &Tree, root: usize) -> impl Iterator<Item = (&str, SortId, usize)> {
    tree.extent(root).filter_map(move |node| {
        let Kind::Variable(name, sort) = &tree.nodes[node].kind else { return None };
        Some((name.as_str(), *sort, node))
    })
}

/// The metavariables in the inputs of a judgment. A condition has none.
fn taken<'t>(grammar: &Grammar, tree: &'t Tree) -> Vec<(&'t str, SortId, usize)> {
    let Some(judgment) = judgment_of(grammar, tree) else { return Vec::new() };
    let holes = grammar.judgments[judgment].inputs.iter();
    holes.flat_map(|&hole| variables(tree, tree.nodes[0].children[hole])).collect()
}

fn trees(statement: &Statement) -> Vec<&Tree> {
    match statement {
        Statement::Tree(tree) => vec![tree],
        Statement::Formula(formula) => formula.operands().chain(&formula.target).collect(),
    }
}

pub(super) fn strays(
    grammar: &Grammar,
    file: usize,
    premises: &[Statement],
    conclusion: &Tree,
) -> Vec<Stray> {
    let lines: Vec<&Tree> = premises.iter().flat_map(trees).collect();
    let mut counts = FxHashMap::<&str, usize>::default();
    for tree in lines.iter().copied().chain([conclusion]) {
        for (name, ..) in variables(tree, 0) {
            *counts.entry(name).or_default() += 1;
        }
    }
    // By sort, what the conclusion takes and the lines so far have named: the unused, and the rest.
    let mut known = FxHashMap::<(SortId, bool), Vec<String>>::default();
    let (mut seen, mut strays) = (FxHashSet::default(), Vec::new());
    let mut named = taken(grammar, conclusion);
    for tree in lines {
        for (name, sort, _) in named {
            if seen.insert(name) {
                let names = known.entry((sort, counts[name] == 1)).or_default();
                if names.len() < MOST_SUGGESTIONS {
                    names.push(name.to_owned());
                }
            }
        }
        for (name, sort, node) in taken(grammar, tree) {
            if counts[name] == 1 {
                seen.insert(name);
                let unused = known.get(&(sort, true));
                strays.push(Stray {
                    name: name.to_owned(),
                    sort,
                    place: Place { file, span: tree.nodes[node].span },
                    meant: unused.or(known.get(&(sort, false))).cloned().unwrap_or_default(),
                    leaves_unused: unused.is_some(),
                });
            }
        }
        named = variables(tree, 0).collect();
    }
    strays
}
