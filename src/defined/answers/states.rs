//! The states of a run by steps, as they are written down.

use super::graft;
use crate::defined::definition::Definition;
use crate::defined::engine::Store;
use crate::defined::rules::System;
use crate::defined::syntax::{Mode, Sort, Symbol, Tree, parse};
use crate::source::Diagnostic;

/// The terms that one step hands to the next.
pub(crate) struct State {
    forest: Tree,
    roots: Vec<usize>,
}

impl Definition {
    /// Reads a term; or, where a step changes several, the part of its judgment that holds them.
    pub(crate) fn read_state(&self, system: &System, text: &str) -> Result<State, Diagnostic> {
        let (grammar, judgment) = (&self.grammar, system.goal.claim.judgment);
        let declared = &grammar.judgments[judgment];
        let feeds = system.goal.feeds.iter().flatten().flatten();
        let mut fed: Vec<usize> = feeds.map(|&input| declared.inputs[input]).collect();
        fed.sort_unstable();
        let read =
            |text: &str, sort| parse(grammar, text, (0..text.len()).into(), sort, Mode::Term);
        let (first, last) = (fed[0], fed[fed.len() - 1]);
        if first == last {
            let forest = read(text, grammar.holes_of(judgment)[first])?;
            return Ok(State { forest, roots: vec![0] });
        }
        // The text takes its place in a judgment whose other holes say nothing.
        let (mut before, mut after, mut hole) = (Vec::new(), Vec::new(), 0);
        for part in &grammar.forms[declared.form].parts {
            let word = match part.hole() {
                Some(sort) if grammar.sorts[sort].as_map().is_some() => "{}",
                Some(_) => "'any",
                None => &part.text,
            };
            let is_hole = matches!(part.symbol, Symbol::Hole(_));
            if hole < first || (hole == first && !is_hole) {
                before.push(word);
            } else if hole > last {
                after.push(word);
            }
            hole += usize::from(is_hole);
        }
        // The brackets of `<e, s>` may be written or not.
        let brackets = before.last().zip(after.first());
        let inside =
            brackets.and_then(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
        let whole = |text: &str| {
            read(&format!("{} {text} {}", before.join(" "), after.join(" ")), Sort::JUDGMENT)
        };
        let tree = whole(text).or_else(|fault| inside.map_or(Err(fault), whole))?;
        let mut forest = Tree::default();
        let holes = tree.nodes[0].children.iter().take(last + 1).skip(first);
        let roots = holes.map(|&node| graft(&mut forest, &tree, node)).collect();
        Ok(State { forest, roots })
    }

    /// Whether two states differ only in the names of their binders.
    pub(crate) fn same_state(&self, one: &State, other: &State) -> bool {
        let mut store = Store::new(self);
        let [ours, theirs] = [one, other].map(|state| store.load_each(&state.forest, false));
        let mut pairs = one.roots.iter().zip(&other.roots);
        one.roots.len() == other.roots.len()
            && pairs.all(|(&one, &other)| store.equivalent(ours[one], theirs[other]))
    }
}
