//! The operators that take more than one type: `==`, and calci's `!`. An operand may get its type
//! anywhere in the program, so they are settled last.

use std::collections::{HashMap, HashSet};

use super::check::{Checked, Failure};
use super::journal::Reason;
use super::problem::{Bang, Fact, Problem};
use super::rules::{BANG, DEREF, NOT_TILDE};
use super::store::{Shape, TypeId};

/// The step at fault, and why.
type Refuted = (usize, Problem);

impl Checked<'_> {
    pub(super) fn settle_overloading(&mut self) {
        let mut settled = Ok(());
        if self.is_well_typed() {
            settled = self.settle_bangs().and_then(|()| self.settle_comparisons());
        }
        self.name_bangs();
        if let Err((step, problem)) = settled {
            self.fail(step, problem);
        }
    }

    /// Each step with a comparison, and the type of its operands.
    fn comparisons(&self) -> Vec<(usize, TypeId)> {
        let each = self.steps.iter().enumerate().filter_map(|(index, step)| {
            let [Fact::Comparable(ty)] = step.facts[..] else { return None };
            Some((index, ty))
        });
        each.collect()
    }

    /// An operand of `!` that nothing constrains is a reference.
    fn settle_bangs(&mut self) -> Result<(), Refuted> {
        let bangs = self.steps.iter().enumerate().filter_map(|(index, step)| {
            let [Fact::Bang(bang)] = step.facts[..] else { return None };
            Some((index, bang))
        });
        let mut open: Vec<_> = bangs.collect();
        let comparisons = self.comparisons();
        while !open.is_empty() {
            let (before, (step, first)) = (open.len(), open[0]);
            let spent = self.world.store.spend((before + comparisons.len()) as u64);
            spent.map_err(|_| (step, Problem::spent(first.operand)))?;
            open = self.decide_bangs(open, &comparisons)?;
            if open.len() == before {
                break;
            }
        }
        let store = &mut self.world.store;
        for (step, bang) in open {
            if !bang.decide(store).map_err(|problem| (step, problem))? {
                // It cannot be a reference to a type that contains it.
                let [reference, boolean] =
                    [Shape::Ref(bang.result), Shape::Bool].map(|it| store.add(it));
                store.journal.because(bang.span, Reason::Default);
                let _ = store
                    .unify(bang.operand, reference)
                    .or_else(|_| store.unify(bang.operand, boolean));
                bang.decide(store).map_err(|problem| (step, problem))?;
            }
        }
        Ok(())
    }

    /// Draws what follows from the types so far, and gives the `!`s that are still open.
    fn decide_bangs(
        &mut self,
        bangs: Vec<(usize, Bang)>,
        comparisons: &[(usize, TypeId)],
    ) -> Result<Vec<(usize, Bang)>, Refuted> {
        let store = &mut self.world.store;
        let boolean = store.add(Shape::Bool);
        let compared: HashSet<_> = comparisons.iter().map(|&(_, ty)| store.find(ty)).collect();
        let (mut open, mut results) = (Vec::new(), HashMap::new());
        for (step, bang) in bangs {
            let refuted = |problem| (step, problem);
            let operand = store.find(bang.operand);
            // No reference is compared, and none holds itself.
            if compared.contains(&operand) || operand == store.find(bang.result) {
                store.journal.because(bang.span, Reason::Bang);
                let _ = store.unify(operand, boolean);
            }
            if bang.decide(store).map_err(refuted)? {
                continue;
            }
            // Whichever `!` does, it does the same to operands of one type.
            match results.insert(operand, bang.result) {
                Some(result) => bang.give(result, store).map_err(refuted)?,
                None => open.push((step, bang)),
            }
        }
        Ok(open)
    }

    /// Operands of `==` that nothing constrains are integers.
    fn settle_comparisons(&mut self) -> Result<(), Refuted> {
        let comparisons = self.comparisons();
        let store = &mut self.world.store;
        for &(step, ty) in &comparisons {
            Problem::unless_comparable(ty, store).map_err(|problem| (step, problem))?;
        }
        let int = store.add(Shape::Int);
        for (step, ty) in comparisons {
            store.journal.because(self.steps[step].subject.span(), Reason::Default);
            // A boolean refuses, and stays what it is.
            let _ = store.unify(int, ty);
        }
        Ok(())
    }

    /// Gives each `!` the rule that its operand's type calls for.
    fn name_bangs(&mut self) {
        for step in self.steps.iter_mut().filter(|step| std::ptr::eq(step.rule, &BANG)) {
            let negates = matches!(step.facts[..], [Fact::Bang(bang)] if matches!(self.world.store.shape(bang.operand), Shape::Bool));
            step.rule = if negates { &NOT_TILDE } else { &DEREF };
            step.facts = Box::default();
        }
    }

    /// Makes a step fail after all, and each one below it.
    fn fail(&mut self, step: usize, problem: Problem) {
        self.steps[step].facts = Box::default();
        let failure = Failure { problem, step, rule: self.steps[step].rule.name };
        let mut failed = step;
        for (index, later) in self.steps.iter_mut().enumerate().skip(step) {
            if index == step || later.premises.contains(&failed) {
                (later.result, failed) = (Err(Box::new(failure.clone())), index);
            }
        }
    }
}
