//! A recorded proof as a [`Derivation`], ready to lay out.

use std::collections::VecDeque;

use super::lines::{self, letter};
use crate::defined::engine::{Machine, Naming, Proof, ProofId, Status, Term};
use crate::defined::rules::Premise;
use crate::defined::syntax::{Printed, Symbol, typeset, typeset_all};
use crate::derivation::{Derivation, JUDGMENT_CHARS, Judgment, MOST_JUDGMENTS, Notation, Phrase};
use crate::source::Span;
use crate::source::words::shorten;

/// The nodes printed of each term of a judgment.
const TERM_NODES: usize = JUDGMENT_CHARS / 4;
/// The goals shown on the way to a failure. Those before them are counted.
const MOST_PATH: usize = 40;

impl Proof {
    /// The input that its judgment is about.
    pub(super) fn subject(&self, machine: &Machine) -> Option<Term> {
        Some(self.terms[machine.terms.store.definition.grammar.judgments[self.judgment].subject?])
    }

    /// Where its subject was written, or else the first part of it that was.
    pub(super) fn span(&self, machine: &Machine) -> Option<Span> {
        span_of(machine, self.subject(machine)?)
    }
}

pub(super) fn span_of(machine: &Machine, term: Term) -> Option<Span> {
    let (store, term) = (&machine.terms.store, machine.terms.follow(term));
    let parts = if store.head(term).is_map() { &[] } else { store.parts(term) };
    store.span(term).or_else(|| parts.iter().find_map(|&part| store.span(part)))
}

/// The goals from the root of an attempt to the one that fails.
pub(super) fn failing_path(machine: &mut Machine, root: ProofId) -> Vec<(ProofId, Proof)> {
    let mut path = vec![(root, machine.proof(root))];
    while let Some((_, Proof { status: Status::Underived { .. }, premises, .. })) = path.last()
        && let Some(&next) = premises.last()
    {
        path.push((next, machine.proof(next)));
    }
    path
}

/// The way to a failure is always shown. Of the rest, what is nearest to the root is.
pub(super) fn derivation(
    machine: &mut Machine,
    root: ProofId,
    whole: Span,
    naming: &mut Naming,
) -> Derivation {
    let path = failing_path(machine, root);
    let skipped = path.len().saturating_sub(MOST_PATH + 1);
    let mut judgments: Vec<Judgment> = Vec::new();
    let mut subjects: Vec<(Printed, Vec<Term>)> = Vec::new();
    let mut pending: VecDeque<(ProofId, Option<usize>, usize)> = VecDeque::from([(root, None, 0)]);
    let mut promised = 1;
    while let Some((id, parent, position)) = pending.pop_front() {
        let (index, proof) = (judgments.len(), machine.proof(id));
        let (mut judgment, subject) = judgment(machine, &proof, naming);
        judgment.span =
            proof.span(machine).unwrap_or(parent.map_or(whole, |parent| judgments[parent].span));
        if let Some(parent) = parent {
            let (printed, terms) = &subjects[parent];
            let within =
                terms.iter().skip(1).position(|&term| Some(term) == proof.subject(machine));
            judgment.place = within.map(|node| printed.spans[node + 1]);
            judgments[parent].premises[position] = index;
        }
        let is_on_path = !matches!(proof.status, Status::Derived | Status::Deferred);
        let mut premises = proof.premises.to_vec();
        if index == 0 && skipped > 0 {
            let resumed = &path[skipped + 1];
            judgment.omitted = usize::try_from(proof.size.saturating_sub(resumed.1.size + 1))
                .unwrap_or(usize::MAX);
            premises = vec![resumed.0];
        } else if !is_on_path
            && (promised + premises.len() > MOST_JUDGMENTS || proof.status == Status::Deferred)
        {
            judgment.omitted = usize::try_from(proof.size - 1).unwrap_or(usize::MAX);
            premises.clear();
        }
        promised += premises.len();
        judgment.premises = vec![0; premises.len()];
        pending.extend(
            premises.into_iter().enumerate().map(|(position, id)| (id, Some(index), position)),
        );
        judgments.push(judgment);
        subjects.push(subject);
    }
    Derivation { judgments, contexts: Vec::new() }
}

/// A judgment without its place and its premises, and its subject as it prints.
fn judgment(
    machine: &Machine,
    proof: &Proof,
    naming: &mut Naming,
) -> (Judgment, (Printed, Vec<Term>)) {
    let terms = &machine.terms;
    let (definition, grammar) = (terms.store.definition, &terms.store.definition.grammar);
    let declared = &grammar.judgments[proof.judgment];
    let holes = lines::in_order(terms, proof.judgment, &proof.terms);
    let subject_hole = declared.subject.map(|subject| declared.inputs[subject]);
    let mut notation =
        Notation { fails: matches!(proof.status, Status::Failed { .. }), ..Notation::default() };
    let (mut subject, mut results, mut hole) = (Default::default(), Vec::new(), 0);
    for (at, part) in grammar.forms[declared.form].parts.iter().enumerate() {
        if part.spaced && at > 0 {
            notation.line.push(Phrase::Text(" ".into()));
        }
        let Symbol::Hole(sort) = part.symbol else {
            notation.line.push(Phrase::Text(typeset(&part.text).to_owned()));
            continue;
        };
        let (term, letter) = (holes[hole], letter(&part.text));
        let phrase = if term == Term::NONE {
            Phrase::Text("?".into())
        } else if terms.store.head(terms.follow(term)).is_map() {
            Phrase::Map { letter, entries: lines::entries(terms, terms.follow(term), sort, naming) }
        } else if subject_hole == Some(hole) {
            subject = terms.print(term, sort, naming, TERM_NODES);
            Phrase::Subject { letter }
        } else {
            let text = shorten(&terms.print(term, sort, naming, TERM_NODES).0.text, JUDGMENT_CHARS);
            Phrase::Term { letter, text: typeset_all(&text) }
        };
        if declared.outputs.contains(&hole) {
            results.push(phrase.to_string());
        }
        notation.line.push(phrase);
        hole += 1;
    }
    let rule = proof.rule.map(|rule| &definition.rules[rule]);
    if let Some(rule) = rule {
        let reached = match proof.status {
            Status::Derived | Status::Deferred => rule.premises.len(),
            Status::Underived { passed } | Status::Failed { passed } => passed + 1,
        };
        for (at, premise) in rule.premises.iter().enumerate().take(reached) {
            if let Premise::Condition(_) = premise {
                notation.conditions.push(lines::condition(
                    terms,
                    rule,
                    at,
                    &proof.terms[holes.len()..],
                    naming,
                ));
            }
        }
    }
    let judgment = Judgment {
        subject: shorten(&subject.0.text, JUDGMENT_CHARS),
        ty: matches!(proof.status, Status::Derived | Status::Deferred).then(|| results.join(", ")),
        rule: rule.map_or(String::new(), |rule| definition.written[rule.written].name.clone()),
        notation: Some(notation),
        ..Judgment::default()
    };
    (judgment, subject)
}
