//! All that some rules let a program do, so that a rule too many shows as well as one too few.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::defined::definition::Definition;
use crate::defined::engine::{Machine, Naming, Term, Unifier};
use crate::defined::program::{Program, Value};
use crate::defined::rules::{Goal, System};
use crate::source::Source;

/// The results and the states of one program that are looked at.
const MOST_RESULTS: usize = 8;
const MOST_STATES: usize = 200;

/// What a program gives, by any derivation and in any order of steps.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Behaviour {
    pub program: String,
    /// As they print.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub gives: Vec<String>,
    /// Whether it has no derivation, or may step to a term that has neither a step nor a result.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub stuck: bool,
    /// Whether a limit was met before all was seen.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub cut: bool,
}

impl Behaviour {
    fn add(&mut self, terms: &mut Unifier, goal: &Goal, frame: usize, outputs: &[Term]) -> bool {
        let mark = terms.mark();
        let mut pairs = goal.claim.outputs.iter().zip(outputs);
        let fits = pairs.all(|(pattern, &output)| {
            output == Term::NONE || terms.matches(pattern, frame, output)
        });
        let result = if fits { terms.build(&goal.result, frame, None) } else { None };
        if let Some(result) = result {
            let text = Value::of(terms, result, goal.result_sort, &mut Naming::default()).text;
            if !self.gives.contains(&text) {
                self.gives.push(text);
            }
        }
        terms.undo(mark);
        result.is_some()
    }
}

impl<'d> Program<'d> {
    /// It tries at most `steps` rules.
    pub(crate) fn behaviour(&self, system: &'d System, steps: u64) -> Behaviour {
        let mut seen = Behaviour { program: self.print(), ..Behaviour::default() };
        let mut machine = Machine::new(self.definition, system);
        let program = machine.terms.store.load(&self.tree, false);
        if self.refusal(&machine, system, program).is_some() {
            return Behaviour { stuck: true, ..seen };
        }
        machine.start(system, steps);
        let (goal, (frame, inputs)) = (&system.goal, machine.pose(program));
        let Some(feeds) = &goal.feeds else {
            let search = machine.solve(goal.claim.judgment, &inputs, &mut |terms, outputs| {
                seen.add(terms, goal, frame, outputs);
                seen.gives.len() == MOST_RESULTS
            });
            seen.cut = !matches!(search, Ok(None));
            seen.stuck = !seen.cut && seen.gives.is_empty();
            return seen;
        };
        let outputs = feeds.iter().map(|input| input.map_or(Term::NONE, |input| inputs[input]));
        let mut pending: Vec<Vec<Term>> = vec![outputs.collect()];
        let mut known: FxHashSet<Vec<Term>> = pending.iter().cloned().collect();
        let mut comes_back = false;
        while let Some(outputs) = pending.pop() {
            let mut state = inputs.clone();
            for (&output, input) in outputs.iter().zip(feeds) {
                if let Some(input) = *input {
                    state[input] = output;
                }
            }
            let mut next: Vec<Vec<Term>> = Vec::new();
            let search = machine.solve(goal.claim.judgment, &state, &mut |terms, found| {
                let mut found: Vec<Term> = found.iter().map(|&term| terms.resolve(term)).collect();
                terms.generalise(&mut found);
                next.push(found);
                false
            });
            if search.is_err() || known.len() > MOST_STATES || seen.gives.len() == MOST_RESULTS {
                return Behaviour { cut: true, ..seen };
            }
            if next.is_empty() {
                seen.stuck |= !seen.add(&mut machine.terms, goal, frame, &outputs);
            }
            comes_back |= next.contains(&outputs);
            pending.extend(next.into_iter().rev().filter(|state| known.insert(state.clone())));
        }
        // Steps that only go round reach no end.
        seen.cut = comes_back || (seen.gives.is_empty() && !seen.stuck);
        seen
    }
}

impl Definition {
    /// The first of `ours` that is not among `theirs`, but for the names of binders.
    pub(crate) fn first_lacking<'t>(
        &self,
        system: &System,
        ours: &'t [String],
        theirs: &[String],
    ) -> Option<&'t String> {
        let read = |text: &String| self.parse_result(system, &Source::new(text)).ok();
        let is_same = |one: &String, other: &String| {
            one == other || read(one).zip(read(other)).is_some_and(|(a, b)| self.equivalent(&a, &b))
        };
        ours.iter().find(|&one| !theirs.iter().any(|other| is_same(one, other)))
    }
}
