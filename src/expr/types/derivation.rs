//! The checker's steps as a [`Derivation`].

use std::collections::HashMap;

use super::Subject;
use super::check::Checked;
use super::context::{ContextId, EMPTY};
use super::print::Printer;
use super::rule::Subterms;
use crate::derivation::{Context, Derivation, JUDGMENT_CHARS, Judgment, MOST_JUDGMENTS};
use crate::expr::Expr;
use crate::locale::message;
use crate::source::Span;

/// The entries kept of one context; a last one counts the rest.
const MOST_ENTRIES: usize = 40;

impl Checked<'_> {
    /// The proof tree; for an ill-typed program, the part of it up to the failure. Of a large one
    /// it keeps the judgments nearest the conclusion.
    pub(crate) fn derivation(&self) -> Derivation {
        let (mut derivation, mut printer) = (Derivation::default(), self.printer());
        let mut contexts = HashMap::new();
        let sizes = self.sizes();
        let mut chosen = Vec::from_iter(self.steps.len().checked_sub(1).map(|root| (root, None)));
        while let Some(&(index, place)) = chosen.get(derivation.judgments.len()) {
            let step = &self.steps[index];
            let failure = step.result.as_ref().err();
            let mut judgment = Judgment {
                ty: step.result.as_ref().ok().map(|&ty| printer.print(ty, JUDGMENT_CHARS)),
                context: self.context(step.context, &mut derivation, &mut contexts, &mut printer),
                subject: step.subject.print(self.language, JUDGMENT_CHARS),
                span: step.subject.span(),
                place,
                rule: step.rule.name.into(),
                ..Judgment::default()
            };
            if chosen.len() + step.premises.len() > MOST_JUDGMENTS {
                judgment.omitted = sizes[index] - 1;
            } else {
                judgment.premises = (chosen.len()..).take(step.premises.len()).collect();
                let place =
                    |&premise: &usize| (premise, self.place(premise, index, &judgment.subject));
                chosen.extend(step.premises.iter().map(place));
                let facts = step.facts.iter();
                judgment.conditions = facts.map(|fact| fact.print(&mut printer)).collect();
            }
            // A failure that is left out shows on the judgment below it.
            let hides_failure = failure.is_some() && judgment.omitted > 0;
            let at_fault = self.failure().filter(|failure| failure.step == index || hides_failure);
            judgment.mismatch = at_fault.map(|failure| failure.problem.mismatch(&mut printer));
            derivation.judgments.push(judgment);
        }
        derivation
    }

    /// For each step, the judgments in its tree.
    pub(super) fn sizes(&self) -> Vec<usize> {
        let mut sizes: Vec<usize> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            sizes.push(1 + step.premises.iter().map(|&premise| sizes[premise]).sum::<usize>());
        }
        sizes
    }

    /// Where a premise's subject stands in `text`, the subject of its conclusion.
    fn place(&self, premise: usize, conclusion: usize, text: &str) -> Option<Span> {
        let Subject::Term(part) = self.steps[premise].subject else { return None };
        match self.steps[conclusion].subject {
            Subject::Term(whole) => {
                let is_part = |term: &Expr| term.identity() == part.identity();
                whole.print_marking(self.language, JUDGMENT_CHARS, is_part).1.pop()
            }
            whole @ Subject::Program(_) => {
                let own = part.print(self.language, JUDGMENT_CHARS);
                let is_main = whole.subterm(Subterms::Body, 0)?.identity() == part.identity();
                let start = if is_main {
                    text.strip_suffix(&own)?.len()
                } else {
                    text.find(&format!(") {own} end"))? + ") ".len()
                };
                Some(Span::from(start..start + own.len()))
            }
        }
    }

    fn context(
        &self,
        id: ContextId,
        derivation: &mut Derivation,
        known: &mut HashMap<ContextId, usize>,
        printer: &mut Printer,
    ) -> Option<usize> {
        if id == EMPTY || known.contains_key(&id) {
            return known.get(&id).copied();
        }
        // This recurses twice at most: the conclusion's context is known already.
        let context = self.world.contexts.get(id);
        let outer = self.context(context.outer, derivation, known, printer);
        let mut entries: Vec<_> = (context.entries.iter().take(MOST_ENTRIES))
            .map(|(key, ty)| (key.name.to_string(), printer.print(*ty, JUDGMENT_CHARS)))
            .collect();
        let more = context.entries.len() - entries.len();
        if more > 0 {
            entries.push((message!(derivation_more_entries, count = more).to_string(), "…".into()));
        }
        derivation.contexts.push(Context { outer, entries });
        known.insert(id, derivation.contexts.len() - 1);
        known.get(&id).copied()
    }
}
