//! For a goal with no derivation: the attempt that got furthest, and why each rule failed.
//!
//! The search keeps no record of its failures. This goes over the goal again, and follows the rule
//! that gets past the most premises into the first one that has no derivation at all.

use rustc_hash::FxHashSet;

use super::machine::Machine;
use super::proofs::{Proof, ProofId, Status};
use super::store::Term;
use crate::defined::rules::{Claim, Premise, RuleId};
use crate::run::Limit;

/// The rules whose failures are told.
const MOST_REASONS: usize = 12;

type Answered = Option<FxHashSet<(usize, Term)>>;

/// How far a rule gets on a goal.
pub(crate) struct Trial {
    pub rule: RuleId,
    pub frame: usize,
    /// The premises that held.
    pub passed: usize,
    pub reason: Reason,
    proofs: Vec<ProofId>,
}

pub(crate) enum Reason {
    /// The next premise, with these inputs, has no derivation.
    Underivable(Vec<Term>),
    /// It has, but with these inputs it gives outputs that the rule cannot use.
    Mismatch { inputs: Vec<Term>, outputs: Vec<Term> },
    /// The next premise is a condition that does not hold, or something cannot be built.
    Condition,
}

impl<'d> Machine<'d> {
    /// Records the attempt. `tell` sees each rule that fitted its last goal, as that rule fails.
    pub(crate) fn attempt(
        &mut self,
        judgment: usize,
        inputs: &[Term],
        tell: &mut dyn FnMut(&mut Self, &Trial),
    ) -> ProofId {
        let answered = &self.answered_on_the_way(judgment, inputs);
        let mut path: Vec<(usize, Vec<Term>, Option<Trial>)> = Vec::new();
        let (mut judgment, mut inputs) = (judgment, inputs.to_vec());
        loop {
            inputs.iter_mut().for_each(|input| *input = self.terms.resolve(*input));
            let mut ranks = Vec::new();
            let mut is_exhausted = false;
            for &rule in self.rules_for(judgment, &inputs).0 {
                let mark = self.terms.mark();
                match self.trial(rule, &inputs, answered) {
                    Ok(Some(trial)) => {
                        ranks.push(((trial.passed, self.leads_on(&trial).is_some()), rule))
                    }
                    Ok(None) => {}
                    Err(_) => is_exhausted = true,
                }
                self.terms.undo(mark);
            }
            let best = ranks.iter().rev().max_by_key(|(rank, _)| *rank).copied();
            if is_exhausted || best.is_none_or(|((_, leads_on), _)| !leads_on) {
                for &(_, rule) in ranks.iter().take(MOST_REASONS) {
                    let mark = self.terms.mark();
                    if let Ok(Some(trial)) = self.trial(rule, &inputs, answered) {
                        tell(self, &trial);
                    }
                    self.terms.undo(mark);
                }
            }
            let trial = best.and_then(|(_, rule)| self.trial(rule, &inputs, answered).ok()?);
            let next =
                trial.as_ref().filter(|_| !is_exhausted).and_then(|trial| self.leads_on(trial));
            path.push((judgment, inputs, trial));
            let Some(next) = next else { break };
            (judgment, inputs) = next;
        }
        let mut above = None;
        for (judgment, inputs, trial) in path.into_iter().rev() {
            above = Some(self.record_trial(judgment, inputs, trial, above));
        }
        above.unwrap_or_default()
    }

    /// The subjects that have an answer somewhere in the whole search for a goal, if that ends. Goals
    /// with unknowns are not kept, and this spares seeking each again at every level above it.
    fn answered_on_the_way(&mut self, judgment: usize, inputs: &[Term]) -> Answered {
        self.table.clear();
        self.answered = Some(FxHashSet::default());
        let has_ended = self.solve(judgment, inputs, &mut |_, _| false).is_ok();
        self.answered.take().filter(|_| has_ended)
    }

    fn claim_after(&self, trial: &Trial) -> Option<&'d Claim> {
        match self.definition.rules[trial.rule].premises.get(trial.passed)? {
            Premise::Judgment(claim) => Some(claim),
            Premise::Condition(_) => None,
        }
    }

    /// The goal that a trial fails for want of. That a value takes no step is no fault of it.
    fn leads_on(&mut self, trial: &Trial) -> Option<(usize, Vec<Term>)> {
        let Reason::Underivable(inputs) = &trial.reason else { return None };
        let judgment = self.claim_after(trial)?.judgment;
        (!self.is_final(judgment, inputs)).then(|| (judgment, inputs.clone()))
    }

    /// Takes the first answer that suits each premise. Gives nothing if the rule does not fit.
    fn trial(
        &mut self,
        id: RuleId,
        inputs: &[Term],
        answered: &Answered,
    ) -> Result<Option<Trial>, Limit> {
        let rule = &self.definition.rules[id];
        let frame = self.terms.frame(rule.slots.len());
        let mut pairs = rule.conclusion.inputs.iter().zip(inputs);
        if !pairs.all(|(pattern, &input)| self.terms.matches(pattern, frame, input)) {
            return Ok(None);
        }
        let like = self.definition.grammar.judgments[rule.conclusion.judgment]
            .subject
            .map(|subject| inputs[subject]);
        let mut trial =
            Trial { rule: id, frame, passed: 0, reason: Reason::Condition, proofs: Vec::new() };
        for premise in &rule.premises {
            let mark = self.terms.mark();
            let claim = match premise {
                Premise::Judgment(claim) => claim,
                Premise::Condition(condition) if self.terms.holds(condition, frame) => {
                    trial.passed += 1;
                    continue;
                }
                Premise::Condition(_) => {
                    self.terms.undo(mark);
                    break;
                }
            };
            let built = claim.inputs.iter().map(|pattern| self.terms.build(pattern, frame, like));
            let Some(inputs) = built.collect::<Option<Vec<_>>>() else { break };
            let subject = self.definition.grammar.judgments[claim.judgment].subject;
            if let (Some(answered), Some(subject)) =
                (answered, subject.map(|subject| inputs[subject]))
                && !self.terms.store.node(subject).has_unknowns
                && !answered.contains(&(claim.judgment, subject))
            {
                trial.reason = Reason::Underivable(inputs);
                break;
            }
            let mut is_derivable = false;
            let suitable = self.solve(claim.judgment, &inputs, &mut |terms, outputs| {
                is_derivable = true;
                claim
                    .outputs
                    .iter()
                    .zip(outputs)
                    .all(|(pattern, &output)| terms.matches(pattern, frame, output))
            })?;
            if let Some(solution) = suitable {
                trial.proofs.push(solution.proof);
                trial.passed += 1;
                continue;
            }
            let any = if is_derivable {
                self.solve(claim.judgment, &inputs, &mut |_, _| true)?
            } else {
                None
            };
            trial.reason = match any {
                Some(solution) => {
                    trial.proofs.push(solution.proof);
                    Reason::Mismatch { inputs, outputs: solution.outputs }
                }
                None => Reason::Underivable(inputs),
            };
            break;
        }
        Ok(Some(trial))
    }

    fn record_trial(
        &mut self,
        judgment: usize,
        mut terms: Vec<Term>,
        trial: Option<Trial>,
        above: Option<ProofId>,
    ) -> ProofId {
        terms
            .extend(self.definition.grammar.judgments[judgment].outputs.iter().map(|_| Term::NONE));
        let (rule, passed) = (
            trial.as_ref().map(|trial| trial.rule),
            trial.as_ref().map_or(0, |trial| trial.passed),
        );
        let mut premises = Vec::new();
        if let Some(trial) = trial {
            terms.extend_from_slice(
                &self.terms.cells[trial.frame..][..self.definition.rules[trial.rule].slots.len()],
            );
            premises = trial.proofs;
        }
        premises.extend(above);
        let status =
            if above.is_some() { Status::Underived { passed } } else { Status::Failed { passed } };
        let proof = Proof {
            judgment,
            status,
            rule,
            terms: terms.into(),
            premises: premises.into(),
            size: 1,
        };
        self.proofs.get_or_insert_default().add(proof)
    }

    /// A recorded proof. One that was deferred is derived again, to agree with how it was used.
    pub(crate) fn proof(&mut self, id: ProofId) -> Proof {
        let proof = self.proofs.get_or_insert_default().get(id).clone();
        if proof.status != Status::Deferred {
            return proof;
        }
        let (inputs, wanted) =
            proof.terms.split_at(self.definition.grammar.judgments[proof.judgment].inputs.len());
        let found = self.seek(proof.judgment, inputs, false, &mut |terms, outputs| {
            outputs.iter().zip(wanted).all(|(&output, &wanted)| terms.unify(output, wanted))
        });
        match found {
            Ok(Some(solution)) => self.proofs.get_or_insert_default().get(solution.proof).clone(),
            Ok(None) | Err(_) => proof,
        }
    }
}
