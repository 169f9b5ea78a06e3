//! The checker's work as a proof tree, read off the typed tree.

mod contexts;
mod line;
mod rules;

use self::contexts::Contexts;
use self::line::Line;
use self::rules::{Goal, Step};
use super::Program;
use super::tree::{RoutineId, TypeId};
use crate::derivation::{Derivation, Judgment, MOST_JUDGMENTS};
use crate::locale::Prose;

/// The judgments that are kept on the way from a failure down. The rest go to their premises.
const MOST_BELOW_FAILURE: usize = MOST_JUDGMENTS / 2;

pub(crate) fn derivation(program: &Program) -> Derivation {
    let tree = &program.checked.tree;
    let failure = program.checked.failure.as_ref();

    // Every step up to the failure, breadth first, each with the index of its conclusion.
    let mut steps = vec![(0, Step::of(Goal::Routine(RoutineId::PROGRAM), tree))];
    let mut next = 0;
    while let Some((_, step)) = steps.get_mut(next) {
        let premises = std::mem::take(&mut step.premises).into_iter().map(|p| Step::of(p, tree));
        let reached = premises.filter(|p| failure.is_none_or(|(at, _)| p.span.start < at.end));
        steps.extend(reached.map(|premise| (next, premise)));
        next += 1;
    }
    let failing =
        failure.and_then(|(at, _)| steps.iter().rposition(|(_, step)| step.span.contains(*at)));
    let below = std::iter::successors(failing, |&at| (at > 0).then_some(steps[at].0));
    let failed: Vec<usize> = below.take(MOST_BELOW_FAILURE).collect();

    let mut sizes = vec![1; steps.len()];
    for at in (1..steps.len()).rev() {
        sizes[steps[at].0] += sizes[at];
    }

    let (line, mut contexts) = (Line::new(&program.source), Contexts::new(tree));
    let (root, mut room) = (failed.last().map_or(0, |&root| root), MOST_JUDGMENTS - failed.len());
    let mut judgments: Vec<Judgment> = Vec::new();
    let mut kept: Vec<Option<usize>> = vec![None; steps.len()];
    for (at, (conclusion, step)) in steps.iter().enumerate().skip(root) {
        let concluding = kept[*conclusion];
        if concluding.is_none() && at != root {
            continue;
        }
        let has_failed = failed.contains(&at);
        if !has_failed && room == 0 {
            if let Some(concluding) = concluding {
                judgments[concluding].omitted += sizes[at];
            }
            continue;
        }
        room -= usize::from(!has_failed);
        let index = judgments.len();
        kept[at] = Some(index);
        if let Some(concluding) = concluding {
            judgments[concluding].premises.push(index);
        }
        let (subject, ty) = (line.text(step.span), tree.types.show(step.ty));
        let looks_up = step.rule == rules::VAR && step.ty != TypeId::UNKNOWN;
        let mismatch = failure.filter(|_| failing == Some(at)).map(|(_, why)| why.clone());
        // A term that only has the wrong type for its place does have that type.
        let is_misplaced = mismatch.as_ref().is_some_and(|why| why.found == Prose::code_of(&ty))
            && failure.is_some_and(|(place, _)| *place == step.span)
            && at != root;
        judgments.push(Judgment {
            context: contexts.at(step.visible),
            span: step.span,
            place: concluding.and_then(|_| line.place(step.span, steps[*conclusion].1.span)),
            rule: step.rule.into(),
            conditions: looks_up.then(|| format!("Γ({subject}) = {ty}")).into_iter().collect(),
            mismatch,
            ty: (!has_failed || is_misplaced).then_some(ty),
            subject,
            ..Judgment::default()
        });
    }
    Derivation { judgments, contexts: contexts.all }
}
