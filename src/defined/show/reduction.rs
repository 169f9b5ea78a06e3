//! The terms of a run by steps, each with its redex and rule.

use super::derivation::failing_path;
use crate::defined::engine::{Ending, Machine, Naming, Proof, ProofId, Stepper, Term};
use crate::defined::program::{Evaluation, Program};
use crate::defined::rules::System;
use crate::defined::syntax::{Grammar, Symbol, typeset};
use crate::source::Span;

/// The nodes printed of each term of a state.
const STATE_NODES: usize = 5_000;

const BRACKETS: [[&str; 2]; 5] = [["(", ")"], ["[", "]"], ["{", "}"], ["<", ">"], ["⟨", "⟩"]];

/// A state of a run by steps.
pub(crate) struct Moment<'d> {
    pub text: String,
    /// The part of the text that is reduced next, or that cannot be.
    pub redex: Option<Span>,
    /// The rule that reduces it.
    pub rule: Option<&'d str>,
}

impl<'d> Program<'d> {
    /// Runs a semantics with a star. Gives the wanted states, the count of all, and the end.
    pub(crate) fn reduce(
        &self,
        system: &'d System,
        steps: u64,
        wanted: impl Fn(usize) -> bool,
    ) -> (Vec<Moment<'d>>, usize, Evaluation) {
        let mut machine = Machine::new(self.definition, system);
        let program = machine.terms.store.load(&self.tree, true);
        if let Some(refusal) = self.refusal(&machine, system, program) {
            return (Vec::new(), 0, refusal);
        }
        machine.start(system, steps);
        let (mut stepper, mut moments) = (Stepper::new(&mut machine, program), Vec::new());
        let mut count = 0;
        loop {
            let state = stepper.state.clone();
            let step = stepper.step(&mut machine);
            let is_wanted = wanted(count);
            count += 1;
            match step {
                Ok(_) if is_wanted => {
                    let moment = machine.aside(system, steps, |machine| {
                        let solution =
                            machine.solve(system.goal.claim.judgment, &state, &mut |_, _| true);
                        let chain =
                            solution.ok().flatten().map(|solution| inward(machine, solution.proof));
                        moment(machine, system, &state, &chain.unwrap_or_default(), true)
                    });
                    moments.push(moment);
                }
                Ok(_) => stepper.tidy_if_large(&mut machine),
                Err(ending) => {
                    let is_stuck = matches!(ending, Ending::Stuck(_));
                    let (evaluation, evidence) = self.conclude(&mut machine, system, ending, steps);
                    let path = evidence
                        .proof
                        .filter(|_| is_stuck)
                        .map(|root| failing_path(&mut machine, root));
                    let mut chain: Vec<Proof> =
                        path.into_iter().flatten().map(|(_, proof)| proof).collect();
                    chain.retain(|proof| proof.judgment == system.goal.claim.judgment);
                    moments
                        .extend(is_wanted.then(|| moment(&machine, system, &state, &chain, false)));
                    return (moments, count, evaluation);
                }
            }
        }
    }
}

/// A step, and the steps within it from which it follows, down to the one that does the work.
pub(super) fn inward(machine: &mut Machine, root: ProofId) -> Vec<Proof> {
    let mut chain = vec![machine.proof(root)];
    while let Some(outer) = chain.last() {
        let (judgment, premises) = (outer.judgment, outer.premises.clone());
        let premises: Vec<Proof> = premises.iter().map(|&premise| machine.proof(premise)).collect();
        let grammar = &machine.terms.store.definition.grammar;
        // A step may follow from one of another judgment, as a command's does from an expression's.
        let is_step = |proof: &Proof| {
            let (declared, sorts) =
                (&grammar.judgments[proof.judgment], grammar.holes_of(proof.judgment));
            let subject = declared.subject.map(|subject| sorts[declared.inputs[subject]]);
            proof.judgment == judgment
                || (declared.outputs.iter().any(|&hole| Some(sorts[hole]) == subject)
                    && arrow(grammar, proof.judgment) == arrow(grammar, judgment))
        };
        let Some(inner) = premises.into_iter().find(is_step) else { break };
        chain.push(inner);
    }
    chain
}

/// The terminals that stand just before the first output of a judgment.
fn arrow(grammar: &Grammar, judgment: usize) -> Vec<Symbol> {
    let judgment = &grammar.judgments[judgment];
    let mut between = grammar.forms[judgment.form].parts.split(|part| part.hole().is_some());
    let parts = judgment.outputs.first().and_then(|&output| between.nth(output));
    parts.unwrap_or_default().iter().map(|part| part.symbol).collect()
}

fn moment<'d>(
    machine: &Machine<'d>,
    system: &System,
    state: &[Term],
    chain: &[Proof],
    steps: bool,
) -> Moment<'d> {
    let (terms, definition) = (&machine.terms, machine.terms.store.definition);
    let declared = &definition.grammar.judgments[system.goal.claim.judgment];
    let fed: Vec<usize> =
        system.goal.feeds.iter().flatten().flatten().map(|&input| declared.inputs[input]).collect();
    let shown = fed.iter().copied().min().unwrap_or(0)..=fed.iter().copied().max().unwrap_or(0);
    let (mut text, mut redex, mut naming, mut hole) =
        (String::new(), None, Naming::default(), *shown.start());
    let parts = &definition.grammar.forms[declared.form].parts;
    let holes: Vec<usize> = (0..parts.len()).filter(|&at| parts[at].hole().is_some()).collect();
    let mut range = holes[*shown.start()]..holes[*shown.end()] + 1;
    // A state that is written `⟨c, s⟩` keeps its brackets.
    if let (Some(open), Some(close)) = (parts[..range.start].last(), parts.get(range.end))
        && BRACKETS.contains(&[&open.text, &close.text])
    {
        range = range.start - 1..range.end + 1;
    }
    for part in &parts[range] {
        if part.spaced && !text.is_empty() {
            text.push(' ');
        }
        let input = declared.inputs.iter().position(|&input| input == hole);
        match (part.hole(), input) {
            (Some(sort), Some(input)) => {
                let (printed, nodes) = terms.print(state[input], sort, &mut naming, STATE_NODES);
                if declared.subject == Some(input) {
                    let offset = text.len() as u32;
                    let found = redex_in(machine, &printed.spans, &nodes, chain);
                    redex = found
                        .map(|span| Span { start: span.start + offset, end: span.end + offset });
                }
                text += &printed.text;
            }
            _ => text += typeset(&part.text),
        }
        hole += usize::from(part.hole().is_some());
    }
    let rule = chain.last().and_then(|proof| proof.rule).filter(|_| steps);
    Moment {
        text,
        redex,
        rule: rule.map(|rule| definition.written[definition.rules[rule].written].name.as_str()),
    }
}

/// Finds each subject of the chain within the one before it.
fn redex_in(machine: &Machine, spans: &[Span], nodes: &[Term], chain: &[Proof]) -> Option<Span> {
    let mut at = 0;
    for subject in chain.iter().filter_map(|proof| proof.subject(machine)) {
        let within = |term: Term| {
            (at..nodes.len())
                .take_while(|&node| spans[at].contains(spans[node]))
                .find(|&node| nodes[node] == term)
        };
        match within(subject) {
            Some(node) => at = node,
            None => return innermost(machine, spans, nodes, chain).or(Some(spans[at])),
        }
    }
    (!chain.is_empty()).then(|| spans[at])
}

/// A configuration such as `<e, s>` is made anew round each part, and so is not in the state.
fn innermost(machine: &Machine, spans: &[Span], nodes: &[Term], chain: &[Proof]) -> Option<Span> {
    let part = *machine.terms.store.parts(chain.last()?.subject(machine)?).first()?;
    Some(spans[nodes.iter().position(|&node| node == part)?])
}
