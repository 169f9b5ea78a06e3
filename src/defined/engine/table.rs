//! The answers to goals whose inputs are known.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::proofs::ProofId;
use super::store::Term;

pub(super) type GoalId = u32;
pub(super) type AnswerId = u32;

#[derive(Default)]
pub(super) struct Table {
    goals: Vec<Goal>,
    answers: Vec<Answer>,
    terms: Vec<Term>,
    index: HashTable<GoalId>,
}

pub(super) struct Goal {
    hash: u64,
    judgment: u32,
    inputs: u32,
    first: Option<AnswerId>,
    /// Whether every rule has been tried to its end, so that it has no other answers.
    pub is_complete: bool,
    /// Whether the goal in hand is above it in the derivation.
    pub is_open: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Answer {
    outputs: u32,
    next: Option<AnswerId>,
    pub proof: ProofId,
    /// Whether its proof has unknowns, whose solutions backtracking may have undone.
    pub is_volatile: bool,
}

impl Table {
    pub(crate) fn clear(&mut self) {
        self.goals.clear();
        self.answers.clear();
        self.terms.clear();
        self.index.clear();
    }

    pub(crate) fn bytes(&self) -> usize {
        let index = 2 * size_of::<GoalId>() * self.goals.len();
        size_of_val(&self.goals[..])
            + size_of_val(&self.answers[..])
            + size_of_val(&self.terms[..])
            + index
    }

    pub(crate) fn goal(&mut self, id: GoalId) -> &mut Goal {
        &mut self.goals[id as usize]
    }

    pub(crate) fn find_or_add(&mut self, judgment: usize, inputs: &[Term]) -> GoalId {
        let Self { goals, terms, index, .. } = self;
        let (judgment, hash) = (judgment as u32, FxBuildHasher.hash_one((judgment, inputs)));
        let is_it = |&id: &GoalId| {
            let goal = &goals[id as usize];
            goal.hash == hash
                && goal.judgment == judgment
                && terms[goal.inputs as usize..].starts_with(inputs)
        };
        let next = goals.len() as GoalId;
        let id = *index.entry(hash, is_it, |&id| goals[id as usize].hash).or_insert(next).get();
        if id == next {
            let start = terms.len() as u32;
            goals.push(Goal {
                hash,
                judgment,
                inputs: start,
                first: None,
                is_complete: false,
                is_open: false,
            });
            terms.extend_from_slice(inputs);
        }
        id
    }

    /// The answer that was found after another, or the first.
    pub(crate) fn after(&self, goal: GoalId, answer: Option<AnswerId>) -> Option<AnswerId> {
        match answer {
            Some(answer) => self.answers[answer as usize].next,
            None => self.goals[goal as usize].first,
        }
    }

    pub(crate) fn answer(&self, id: AnswerId, outputs: usize) -> (Answer, &[Term]) {
        let answer = self.answers[id as usize];
        (answer, &self.terms[answer.outputs as usize..][..outputs])
    }

    /// Adds an answer, unless the goal has one that is the same. Later answers have greater ids.
    pub(crate) fn add(
        &mut self,
        goal: GoalId,
        outputs: &[Term],
        proof: ProofId,
        is_volatile: bool,
        mut same: impl FnMut(Term, Term) -> bool,
    ) -> AnswerId {
        let mut last = None;
        while let Some(known) = self.after(goal, last) {
            if self.answer(known, outputs.len()).1.iter().zip(outputs).all(|(&a, &b)| same(a, b)) {
                return known;
            }
            last = Some(known);
        }
        let id = self.answers.len() as AnswerId;
        self.answers.push(Answer {
            outputs: self.terms.len() as u32,
            next: None,
            proof,
            is_volatile,
        });
        self.terms.extend_from_slice(outputs);
        match last {
            Some(last) => self.answers[last as usize].next = Some(id),
            None => self.goals[goal as usize].first = Some(id),
        }
        id
    }
}
