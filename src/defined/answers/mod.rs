//! What students write about a defined language, read and checked by its own rules.

mod behaviour;
mod derivation;
mod states;
mod trials;

pub(crate) use behaviour::Behaviour;
pub(crate) use derivation::{Checked, Flaw};
pub(crate) use states::State;

use super::definition::Definition;
use super::engine::{Machine, Store};
use super::program::{Program, Value};
use super::rules::{System, Written};
use super::syntax::{Kind, Sort, Tree};

impl Definition {
    /// Whether a term is of the sort that a system gives. A subset adds no syntax, so `1 + 2` reads
    /// where a value is due.
    pub(crate) fn may_give(&self, system: &System, value: &Value) -> bool {
        let (mut store, sort) = (Store::new(self), system.goal.result_sort);
        let term = store.load(&value.tree, false);
        sort == Sort::ANY || store.node(term).sorts.has(sort)
    }

    /// A line without the name of a rule at its end, as in `… [Add]`, `… (Add)` or `… by Add`, and
    /// that rule. A line that `reads` as it stands has none.
    pub(crate) fn without_rule<'a>(
        &'a self,
        line: &'a str,
        reads: impl Fn(&str) -> bool,
    ) -> (&'a str, Option<&'a Written>) {
        let named = |(open, close): (&str, &str)| {
            let (rest, name) = line.strip_suffix(close)?.rsplit_once(open)?;
            let exact = self.written.iter().find(|rule| rule.name == name.trim());
            let any_case =
                || self.written.iter().find(|rule| rule.name.eq_ignore_ascii_case(name.trim()));
            // `f (var)` may be a call, and `f (Var)` hardly.
            let rule = exact.or_else(|| any_case().filter(|_| !reads(line)))?;
            let is_apart = open.starts_with(' ') || rest.ends_with(char::is_whitespace);
            let is_plain = exact.is_some() && name.starts_with(char::is_uppercase);
            (is_apart && (is_plain || !reads(line))).then_some((rest.trim_end(), Some(rule)))
        };
        [("[", "]"), ("(", ")"), (" by ", "")].into_iter().find_map(named).unwrap_or((line, None))
    }
}

impl Value {
    /// Whether it has a name in it, and so may be a function or a few words of prose.
    pub(crate) fn has_names(&self) -> bool {
        self.tree.nodes.iter().any(|node| matches!(node.kind, Kind::Name(_)))
    }
}

impl<'d> Program<'d> {
    /// Whether some derivation gives it this result, be it the first or not.
    pub(crate) fn admits(&self, system: &'d System, result: &Value, steps: u64) -> bool {
        let mut machine = Machine::new(self.definition, system);
        let program = machine.terms.store.load(&self.tree, false);
        if self.refusal(&machine, system, program).is_some() {
            return false;
        }
        let wanted = machine.terms.store.load(&result.tree, false);
        machine.start(system, steps);
        let (goal, (frame, inputs)) = (&system.goal, machine.pose(program));
        let found = machine.solve(goal.claim.judgment, &inputs, &mut |terms, outputs| {
            let mut pairs = goal.claim.outputs.iter().zip(outputs);
            pairs.all(|(pattern, &output)| terms.matches(pattern, frame, output))
                && terms.matches(&goal.result, frame, wanted)
        });
        matches!(found, Ok(Some(_)))
    }
}

/// Copies the subtree at `node` to the end of `forest`, and gives its place there.
fn graft(forest: &mut Tree, tree: &Tree, node: usize) -> usize {
    let root = forest.nodes.len();
    for mut copy in tree.nodes[tree.extent(node)].iter().cloned() {
        for child in &mut copy.children {
            *child = *child - node + root;
        }
        forest.nodes.push(copy);
    }
    root
}
