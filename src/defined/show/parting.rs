//! The first goal on which the derivations of two semantics part.

use super::ending::{about, outputs};
use crate::defined::engine::{Ending, Machine, Naming, Proof, ProofId, Status, Stepper, Term};
use crate::defined::program::Program;
use crate::defined::rules::{System, Written};
use crate::source::Span;

/// The judgments that are gone through for a rule that the other semantics lacks.
const MOST_VISITED: usize = 200_000;

pub(crate) struct Parting<'d> {
    /// What the goal is about, and where that was written.
    pub term: String,
    pub span: Span,
    /// For semantics with a star, the step at which they part, from 1.
    pub step: Option<u64>,
    pub sides: [Side<'d>; 2],
}

/// What one semantics makes of the goal.
pub(crate) struct Side<'d> {
    /// The rule that it uses, or that it gets furthest with.
    pub rule: Option<&'d Written>,
    /// What that gives, unless it has no derivation or meets a limit.
    pub result: Option<String>,
    pub meets_limit: bool,
}

impl<'d> Program<'d> {
    /// There is none if the two run by different judgments, or if neither run ends.
    pub(crate) fn parting(&self, systems: [&'d System; 2], steps: u64) -> Option<Parting<'d>> {
        let [ours, theirs] = systems.map(|system| (system.goal.claim.judgment, system.steps()));
        if ours != theirs {
            return None;
        }
        let mut machine = Machine::new(self.definition, systems[0]);
        let program = machine.terms.store.load(&self.tree, true);
        let (mut goals, mut step) = (
            systems.map(|system| {
                machine.start(system, steps);
                machine.pose(program).1
            }),
            None,
        );
        if !same(&mut machine, &goals[0], &goals[1]) {
            return None;
        }
        if systems[0].steps() {
            let (state, count) = last_common_state(&mut machine, systems, program, steps)?;
            (goals, step) = ([state.clone(), state], Some(count));
        }
        machine.record(true);
        let roots = [0, 1].map(|side| derive(&mut machine, systems[side], &goals[side], steps));
        let mut span = self.span();
        let proofs = match roots {
            [Some(ours), Some(theirs)] => {
                descend(&mut machine, systems, [ours, theirs], steps, &mut span)?.map(Some)
            }
            [Some(root), None] => [Some(first_foreign(&mut machine, systems, root, steps)?), None],
            [None, Some(root)] => {
                [None, Some(first_foreign(&mut machine, [systems[1], systems[0]], root, steps)?)]
            }
            [None, None] => return None,
        };
        let (goal, naming) = (proofs.iter().flatten().next()?, &mut Naming::default());
        let term = about(&machine, goal.judgment, &goal.terms, naming);
        let sides = [0, 1].map(|side| {
            let written = |proof: &Proof| {
                Some(&self.definition.written[self.definition.rules[proof.rule?].written])
            };
            let Some(proof) = &proofs[side] else {
                let name = written(goal).map(|rule| &rule.name);
                let rule =
                    self.definition.rules_of(systems[side]).find(|rule| Some(&rule.name) == name);
                return Side { rule, result: None, meets_limit: true };
            };
            let result = given(&machine, proof)
                .map(|given| outputs(&machine, proof.judgment, given, naming));
            Side { rule: written(proof), result, meets_limit: false }
        });
        Some(Parting { term, span: goal.span(&machine).unwrap_or(span), step, sides })
    }
}

fn same(machine: &mut Machine, ours: &[Term], theirs: &[Term]) -> bool {
    let [ours, theirs] = [ours, theirs].map(|terms| {
        let mut terms: Vec<Term> = terms.iter().map(|&term| machine.terms.resolve(term)).collect();
        machine.terms.generalise(&mut terms);
        terms
    });
    ours.len() == theirs.len()
        && ours.iter().zip(theirs).all(|(&one, other)| machine.terms.store.equivalent(one, other))
}

/// Goes through both runs, and gives the state from which their steps differ, with its number.
fn last_common_state<'d>(
    machine: &mut Machine<'d>,
    systems: [&'d System; 2],
    program: Term,
    steps: u64,
) -> Option<(Vec<Term>, u64)> {
    let runs = systems.map(|system| {
        machine.start(system, steps);
        let mut stepper = Stepper::new(machine, program);
        let mut states = vec![stepper.state.clone()];
        loop {
            match stepper.step(machine) {
                // Unknowns do not outlive their step.
                Ok(_)
                    if stepper
                        .state
                        .iter()
                        .any(|&term| machine.terms.store.node(term).has_unknowns) =>
                {
                    return (states, true);
                }
                Ok(_) => states.push(stepper.state.clone()),
                Err(ending) => return (states, matches!(ending, Ending::Limit(_))),
            }
        }
    });
    let [(ours, _), (theirs, _)] = &runs;
    let common =
        ours.iter().zip(theirs).take_while(|(ours, theirs)| same(machine, ours, theirs)).count();
    let is_cut_off = runs.iter().any(|(states, limited)| *limited && states.len() == common);
    (!is_cut_off && common < ours.len().max(theirs.len()))
        .then(|| (ours[common - 1].clone(), common as u64))
}

/// The derivation of a system's goal, or the attempt at it. There is none after a limit.
fn derive<'d>(
    machine: &mut Machine<'d>,
    system: &'d System,
    inputs: &[Term],
    steps: u64,
) -> Option<ProofId> {
    let judgment = system.goal.claim.judgment;
    machine.start(system, steps);
    if let Some(solution) = machine.solve(judgment, inputs, &mut |_, _| true).ok()? {
        return Some(solution.proof);
    }
    machine.allow(steps);
    Some(machine.attempt(judgment, inputs, &mut |_, _| {}))
}

fn inputs<'p>(machine: &Machine, proof: &'p Proof) -> &'p [Term] {
    &proof.terms[..machine.terms.store.definition.grammar.judgments[proof.judgment].inputs.len()]
}

fn given<'p>(machine: &Machine, proof: &'p Proof) -> Option<&'p [Term]> {
    let judgment = &machine.terms.store.definition.grammar.judgments[proof.judgment];
    let outputs = &proof.terms[judgment.inputs.len()..][..judgment.outputs.len()];
    matches!(proof.status, Status::Derived | Status::Deferred).then_some(outputs)
}

/// Follows the first premise of which both ask the same and get different answers, and gives the
/// last goal on the way whose rules differ. So `If-True` against `If-False` leads on to the test,
/// and a premise that comes to the same is passed over, whatever its rules.
fn descend<'d>(
    machine: &mut Machine<'d>,
    systems: [&'d System; 2],
    roots: [ProofId; 2],
    steps: u64,
    span: &mut Span,
) -> Option<[Proof; 2]> {
    let fetch = |machine: &mut Machine<'d>, ids: [ProofId; 2]| {
        [0, 1].map(|side| {
            machine.start(systems[side], steps);
            machine.proof(ids[side])
        })
    };
    let mut proofs = fetch(machine, roots);
    let mut parted = None;
    loop {
        *span = proofs[0].span(machine).unwrap_or(*span);
        if proofs[0].rule != proofs[1].rule {
            parted = Some(proofs.clone());
        }
        let mut inner = None;
        for (&ours, &theirs) in proofs[0].premises.iter().zip(&proofs[1].premises) {
            let pair = fetch(machine, [ours, theirs]);
            let [asked, other] = pair.each_ref().map(|proof| inputs(machine, proof));
            if pair[0].judgment != pair[1].judgment || !same(machine, asked, other) {
                break;
            }
            let agree = match pair.each_ref().map(|proof| given(machine, proof)) {
                [Some(ours), Some(theirs)] => same(machine, ours, theirs),
                _ => false,
            };
            if !agree {
                inner = Some(pair);
                break;
            }
        }
        match inner {
            Some(pair) => proofs = pair,
            None => return parted,
        }
    }
}

/// The first judgment of a derivation whose rule the other system does not have.
fn first_foreign<'d>(
    machine: &mut Machine<'d>,
    [ours, theirs]: [&'d System; 2],
    root: ProofId,
    steps: u64,
) -> Option<Proof> {
    machine.start(ours, steps);
    let mut pending = vec![root];
    for _ in 0..MOST_VISITED {
        let proof = machine.proof(pending.pop()?);
        let written = proof.rule.map(|rule| machine.terms.store.definition.rules[rule].written);
        if written.is_some_and(|written| !theirs.written.contains(&written)) {
            return Some(proof);
        }
        pending.extend(proof.premises.iter().rev());
    }
    None
}
