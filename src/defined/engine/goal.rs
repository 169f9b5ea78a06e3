//! Running a system on a program: one derivation, or one for each step.

use super::machine::Machine;
use super::proofs::ProofId;
use super::store::Term;
use super::unify::{Mark, Unifier};
use crate::defined::rules::{Goal, System};
use crate::run::Limit;

/// The nodes that a run of steps makes before it forgets those that it has left behind.
const TIDY_NODES: usize = 1 << 19;

pub(crate) enum Ending {
    /// The result, and its derivation unless it came by steps.
    Value(Term, ProofId),
    /// The inputs of the goal that has no derivation.
    Stuck(Vec<Term>),
    Limit(Limit),
}

impl Ending {
    pub(crate) fn value(&self) -> Option<Term> {
        match self {
            Ending::Value(value, _) => Some(*value),
            Ending::Stuck(_) | Ending::Limit(_) => None,
        }
    }
}

/// A run of a semantics with a star.
pub(crate) struct Stepper {
    /// The inputs of the next step.
    pub state: Vec<Term>,
    /// The outputs of the last.
    outputs: Vec<Term>,
    frame: usize,
    start: Mark,
    count: u64,
    /// The nodes at which it next tidies.
    room: usize,
    /// A state that it was in, taken at each power of two, to see if it comes back.
    seen: Vec<Term>,
}

impl<'d> Machine<'d> {
    /// The frame of the system's goal for a program, and the inputs of its judgment.
    pub(crate) fn pose(&mut self, program: Term) -> (usize, Vec<Term>) {
        let goal = &self.system.goal;
        let frame = self.terms.frame(goal.slots.len());
        self.terms.cells[frame] = program;
        let inputs = goal.claim.inputs.iter().map(|pattern| self.terms.build(pattern, frame, None));
        (frame, inputs.map(|input| input.unwrap_or(program)).collect())
    }

    /// Runs a program. A long run of steps may forget every term that was made before it, unless
    /// derivations are recorded.
    pub(crate) fn run(&mut self, system: &'d System, program: Term, steps: u64) -> Ending {
        self.start(system, steps);
        if system.steps() {
            let mut stepper = Stepper::new(self, program);
            loop {
                if let Err(ending) = stepper.step(self) {
                    return ending;
                }
                stepper.tidy_if_large(self);
            }
        }
        let (goal, (frame, inputs)) = (&system.goal, self.pose(program));
        match self.solve(goal.claim.judgment, &inputs, &mut |terms, outputs| {
            accepts(terms, goal, frame, outputs)
        }) {
            Ok(Some(solution)) => self.result(frame, solution.proof, inputs),
            Ok(None) => Ending::Stuck(inputs),
            Err(limit) => Ending::Limit(limit),
        }
    }

    fn result(&mut self, frame: usize, proof: ProofId, inputs: Vec<Term>) -> Ending {
        match self.terms.build(&self.system.goal.result, frame, None) {
            Some(result) => Ending::Value(self.terms.resolve(result), proof),
            None => Ending::Stuck(inputs),
        }
    }

    /// Whether a program is shown not to have a type, nor one that the rules relate to it. A
    /// judgment on two types that gives nothing is taken for subtyping, by which a step may
    /// narrow a type.
    pub(crate) fn lacks_type(
        &mut self,
        typing: &'d System,
        program: Term,
        ty: Term,
        steps: u64,
    ) -> bool {
        self.start(typing, steps);
        let (goal, (frame, inputs)) = (&typing.goal, self.pose(program));
        let found = self.solve(goal.claim.judgment, &inputs, &mut |terms, outputs| {
            accepts(terms, goal, frame, outputs) && terms.matches(&goal.result, frame, ty)
        });
        if !matches!(found, Ok(None)) {
            return false;
        }
        let Some(other) = self.run(typing, program, steps).value() else { return true };
        let grammar = &self.definition.grammar;
        let relates_types = |&judgment: &usize| {
            grammar.judgments[judgment].outputs.is_empty()
                && grammar.holes_of(judgment) == [goal.result_sort; 2]
        };
        let mut questions = (0..grammar.judgments.len())
            .filter(relates_types)
            .flat_map(|judgment| [(judgment, [other, ty]), (judgment, [ty, other])]);
        questions.all(|(judgment, types)| {
            matches!(self.solve(judgment, &types, &mut |_, _| true), Ok(None))
        })
    }

    /// Whether this is the judgment that a semantics with a star takes steps by.
    pub(crate) fn is_stepping(&self, judgment: usize) -> bool {
        self.system.steps() && self.system.goal.claim.judgment == judgment
    }

    /// Whether a semantics with a star would stop with a value at these inputs of a judgment.
    pub(super) fn is_final(&mut self, judgment: usize, state: &[Term]) -> bool {
        let goal = &self.system.goal;
        let Some(feeds) = goal.feeds.as_ref().filter(|_| judgment == goal.claim.judgment) else {
            return false;
        };
        let mut fed = goal.claim.outputs.iter().zip(feeds);
        fed.all(|(pattern, input)| {
            input.is_none_or(|input| self.terms.may_match(pattern, state[input]))
        })
    }
}

fn accepts(terms: &mut Unifier, goal: &Goal, frame: usize, outputs: &[Term]) -> bool {
    let mut pairs = goal.claim.outputs.iter().zip(outputs);
    pairs.all(|(pattern, &output)| output == Term::NONE || terms.matches(pattern, frame, output))
}

impl Stepper {
    /// The machine must have been started on the semantics.
    pub(crate) fn new(machine: &mut Machine, program: Term) -> Self {
        let (frame, state) = machine.pose(program);
        let feeds = machine.system.goal.feeds.iter().flatten();
        let outputs = feeds.map(|input| input.map_or(Term::NONE, |input| state[input])).collect();
        let (start, room) = (machine.terms.mark(), machine.terms.store.len() + TIDY_NODES);
        Self { seen: state.clone(), state, outputs, frame, start, count: 0, room }
    }

    /// Takes a step and gives its derivation, or else says how the run ends.
    pub(crate) fn step(&mut self, machine: &mut Machine) -> Result<ProofId, Ending> {
        let goal = &machine.system.goal;
        if machine.proofs.is_none() && self.is_known(machine) {
            machine.terms.undo(self.start);
        }
        let solution = match machine.solve(goal.claim.judgment, &self.state, &mut |_, _| true) {
            Ok(Some(solution)) => solution,
            Ok(None) if accepts(&mut machine.terms, goal, self.frame, &self.outputs) => {
                return Err(machine.result(self.frame, 0, self.state.clone()));
            }
            Ok(None) => return Err(Ending::Stuck(self.state.clone())),
            Err(limit) => return Err(Ending::Limit(limit)),
        };
        let store = &machine.terms.store;
        if self.count > 0
            && self.state.iter().zip(&self.seen).all(|(&now, &then)| store.same(now, then))
        {
            return Err(Ending::Limit(Limit::Endless));
        }
        if self.count.is_power_of_two() {
            self.seen.clone_from(&self.state);
        }
        self.count += 1;
        self.outputs = solution.outputs;
        for (&output, input) in self.outputs.iter().zip(goal.feeds.iter().flatten()) {
            if let Some(input) = *input {
                self.state[input] = output;
            }
        }
        Ok(solution.proof)
    }

    fn is_known(&self, machine: &Machine) -> bool {
        let mut terms = self.state.iter().chain(&self.outputs).filter(|&&term| term != Term::NONE);
        terms.all(|&term| !machine.terms.store.node(term).has_unknowns)
    }

    /// May forget every term but those of the run.
    pub(crate) fn tidy_if_large(&mut self, machine: &mut Machine) {
        if machine.terms.store.len() < self.room
            || machine.is_recording()
            || !self.is_known(machine)
        {
            return;
        }
        machine.table.clear();
        let program = machine.terms.cells[self.frame];
        let mut roots = [&[program], &self.state[..], &self.outputs].concat();
        machine.terms.store.keep_only(&mut roots);
        machine.terms.cells[self.frame] = roots[0];
        self.room = 2 * machine.terms.store.len() + TIDY_NODES;
        let (state, outputs) = roots[1..].split_at(self.state.len());
        (self.state, self.seen, self.outputs, self.count) =
            (state.to_vec(), state.to_vec(), outputs.to_vec(), 0);
    }
}
