//! How a run ended, with its derivation or with why it has none.

use super::derivation::{derivation, failing_path, span_of};
use super::lines::{self, brief};
use crate::defined::engine::{Ending, Machine, Naming, ProofId, Reason, Term, Trial};
use crate::defined::program::{Evaluation, Program, Value};
use crate::defined::rules::{Claim, Op, Premise, System};
use crate::defined::syntax::Sort;
use crate::derivation::Derivation;
use crate::locale::{Argument, Message, Prose, message};
use crate::run::{ErrorKind, Failure, Outcome, Run};
use crate::source::Span;

/// A run, with all that a figure shows of it.
pub(crate) struct Explanation {
    pub evaluation: Evaluation,
    /// The derivation, or the attempt that got furthest. It is empty after a limit, and for steps
    /// that end in a value.
    pub derivation: Derivation,
    /// Why each rule that fitted the last goal of the attempt failed, the furthest first.
    pub reasons: Vec<Message>,
}

/// What is known of a run's derivation, or of its attempt.
#[derive(Default)]
pub(in crate::defined) struct Evidence {
    pub proof: Option<ProofId>,
    pub reasons: Vec<Message>,
    pub naming: Naming,
}

/// Why one rule failed.
struct Told {
    passed: usize,
    message: Message,
    /// Where the premise is whose result was of no use.
    span: Option<Span>,
}

impl<'d> Program<'d> {
    pub(crate) fn explain(&self, system: &'d System, steps: u64) -> Explanation {
        let mut machine = Machine::new(self.definition, system);
        let program = machine.terms.store.load(&self.tree, true);
        if let Some(evaluation) = self.refusal(&machine, system, program) {
            return Explanation {
                evaluation,
                derivation: Derivation::default(),
                reasons: Vec::new(),
            };
        }
        machine.record(!system.steps());
        let ending = machine.run(system, program, steps);
        let (evaluation, mut evidence) = self.conclude(&mut machine, system, ending, steps);
        machine.allow(steps);
        let shown = evidence
            .proof
            .map(|root| derivation(&mut machine, root, self.span(), &mut evidence.naming));
        Explanation { evaluation, derivation: shown.unwrap_or_default(), reasons: evidence.reasons }
    }

    pub(in crate::defined) fn conclude(
        &self,
        machine: &mut Machine<'d>,
        system: &'d System,
        ending: Ending,
        steps: u64,
    ) -> (Evaluation, Evidence) {
        let (wrapped, mut evidence) = (machine.terms.wrapped, Evidence::default());
        let (outcome, value) = match ending {
            Ending::Value(term, proof) => {
                let value =
                    Value::of(&machine.terms, term, system.goal.result_sort, &mut evidence.naming);
                evidence.proof = (machine.is_recording() && !system.steps()).then_some(proof);
                (Outcome::Value(value.text.clone()), Some(value))
            }
            Ending::Limit(limit) => (Outcome::Limit(limit), None),
            Ending::Stuck(inputs) => {
                machine.record(true);
                machine.allow(steps.saturating_mul(ATTEMPT_STEPS));
                (
                    Outcome::Stuck(self.failure(
                        machine,
                        &system.goal.claim,
                        &inputs,
                        &mut evidence,
                    )),
                    None,
                )
            }
        };
        (Evaluation { run: Run { wrapped, ..outcome.into() }, value }, evidence)
    }

    fn failure(
        &self,
        machine: &mut Machine<'d>,
        goal: &Claim,
        inputs: &[Term],
        evidence: &mut Evidence,
    ) -> Failure {
        let stuck = |span, message| Failure::new(ErrorKind::Type, span, message);
        if let Ok(Some(solution)) = machine.solve(goal.judgment, inputs, &mut |_, _| true) {
            evidence.proof = Some(solution.proof);
            let found = outputs(machine, goal.judgment, &solution.outputs, &mut evidence.naming);
            return stuck(self.span(), message!(defined_unwanted_result, found));
        }
        let mut told: Vec<Told> = Vec::new();
        let root = machine
            .attempt(goal.judgment, inputs, &mut |machine, trial| told.push(tell(machine, trial)));
        told.sort_by_key(|one| std::cmp::Reverse(one.passed));
        for one in &told {
            if !evidence.reasons.contains(&one.message) {
                evidence.reasons.push(one.message.clone());
            }
        }
        evidence.proof = Some(root);
        let path = failing_path(machine, root);
        let span =
            path.iter().rev().find_map(|(_, proof)| proof.span(machine)).unwrap_or(self.span());
        let Some((_, last)) = path.last() else { return stuck(span, message!(defined_no_result)) };
        let term = about(machine, last.judgment, &last.terms, &mut Naming::default());
        match told.into_iter().next() {
            _ if machine.is_stepping(last.judgment) => {
                stuck(span, message!(defined_no_step_for, term))
            }
            Some(best) => stuck(best.span.unwrap_or(span), best.message),
            None => stuck(span, message!(defined_no_rule_fits, term)),
        }
    }
}

/// Going over a failure again may take this many times the steps that the run was allowed.
const ATTEMPT_STEPS: u64 = 4;

/// What a goal is about: its subject, or all of a judgment that gives nothing.
pub(super) fn about(
    machine: &Machine,
    judgment: usize,
    inputs: &[Term],
    naming: &mut Naming,
) -> String {
    let (terms, grammar) = (&machine.terms, &machine.terms.store.definition.grammar);
    let declared = &grammar.judgments[judgment];
    match declared.subject.filter(|_| !declared.outputs.is_empty()) {
        Some(subject) => brief(
            terms,
            inputs[subject],
            grammar.holes_of(judgment)[declared.inputs[subject]],
            naming,
        ),
        None => lines::judgment(terms, judgment, &lines::in_order(terms, judgment, inputs), naming),
    }
}

pub(super) fn outputs(
    machine: &Machine,
    judgment: usize,
    outputs: &[Term],
    naming: &mut Naming,
) -> String {
    let grammar = &machine.terms.store.definition.grammar;
    let (sorts, holes) = (grammar.holes_of(judgment), &grammar.judgments[judgment].outputs);
    let each = outputs
        .iter()
        .zip(holes)
        .map(|(&output, &hole)| brief(&machine.terms, output, sorts[hole], naming));
    each.collect::<Vec<_>>().join(", ")
}

fn tell(machine: &mut Machine, trial: &Trial) -> Told {
    let definition = machine.terms.store.definition;
    let compiled = &definition.rules[trial.rule];
    let (rule, naming) = (&definition.written[compiled.written].name, &mut Naming::default());
    let mut span = None;
    let message = match (&trial.reason, compiled.premises.get(trial.passed)) {
        (Reason::Underivable(inputs), Some(Premise::Judgment(claim))) => {
            let term = about(machine, claim.judgment, inputs, naming);
            match definition.grammar.judgments[claim.judgment].outputs.is_empty() {
                true => message!(defined_premise_underivable, rule, term),
                false if machine.is_stepping(claim.judgment) => {
                    message!(defined_premise_no_step, rule, term)
                }
                false => message!(defined_premise_no_result, rule, term),
            }
        }
        (Reason::Mismatch { inputs, outputs }, Some(Premise::Judgment(claim))) => {
            let subject = definition.grammar.judgments[claim.judgment].subject;
            span = subject.and_then(|subject| span_of(machine, inputs[subject]));
            mismatch(machine, trial, claim, inputs, outputs)
        }
        (_, Some(Premise::Condition(_))) => {
            let frame = &machine.terms.cells[trial.frame..];
            let phrases = lines::condition(&machine.terms, compiled, trial.passed, frame, naming);
            message!(
                defined_condition_fails,
                rule,
                condition = phrases.iter().map(ToString::to_string).collect::<String>()
            )
        }
        _ => message!(defined_cannot_build, rule),
    };
    Told { passed: trial.passed, message, span }
}

/// Names the first output that the rule cannot use, and what it needs there.
fn mismatch(
    machine: &mut Machine,
    trial: &Trial,
    claim: &Claim,
    inputs: &[Term],
    outputs: &[Term],
) -> Message {
    let definition = machine.terms.store.definition;
    let (compiled, grammar) = (&definition.rules[trial.rule], &definition.grammar);
    let (rule, naming) = (&definition.written[compiled.written].name, &mut Naming::default());
    let terms = &mut machine.terms;
    let mut at = 0;
    while at + 1 < outputs.len() {
        let mark = terms.mark();
        if !terms.matches(&claim.outputs[at], trial.frame, outputs[at]) {
            terms.undo(mark);
            break;
        }
        at += 1;
    }
    let pattern = &claim.outputs[at];
    let is_open = |slot: usize| terms.cells[trial.frame + slot] == Term::NONE;
    let open: Vec<usize> = (0..compiled.slots.len()).filter(|&slot| is_open(slot)).collect();
    let wanted = terms.build(pattern, trial.frame, None).unwrap_or(outputs[at]);
    for &slot in &open {
        let (name, sort) = &compiled.slots[slot];
        naming.call(terms.cells[trial.frame + slot], name, *sort);
    }
    let sort = grammar.holes_of(claim.judgment)[grammar.judgments[claim.judgment].outputs[at]];
    let (needed, found) =
        (brief(terms, wanted, sort, naming), brief(terms, outputs[at], sort, naming));
    let term = about(machine, claim.judgment, inputs, naming);
    let is_itself = term == found;
    match pattern[..] {
        [Op::Slot(slot, sort)] if open.contains(&(slot as usize)) => {
            let kind = Sort::BUILTIN.get(sort).copied().unwrap_or("other");
            let kind = Argument::Variant(kind);
            let needed = message!(defined_term_of, kind, sort = grammar.sorts[sort].name());
            message!(defined_premise_mismatch, is_itself, rule, term, needed, found)
        }
        _ => message!(
            defined_premise_mismatch,
            is_itself,
            rule,
            term,
            needed = Prose::code_of(needed),
            found
        ),
    }
}
