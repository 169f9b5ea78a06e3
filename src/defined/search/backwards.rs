//! Programs that have a derivation, found by running rules with the program as an unknown.
//!
//! With typing rules they are well typed, and with big-step rules they have a value. A guess that
//! is made on the way may prove wrong later, so each program is still to be checked.

use super::grammatical::{Dice, Wanted, scope_bit};
use super::vocabulary::{POOL, Pool, Vocabulary};
use crate::defined::engine::{Mark, Term, Unifier};
use crate::defined::rules::{
    Calculation, Claim, Condition, Head, Op, Premise, RuleId, System, pattern_length,
};
use crate::defined::syntax::Sort;

/// The rules that are tried for one program, for each node that it is to have.
const FUEL_PER_NODE: usize = 12;
/// The guesses at the operands of a condition.
const GUESSES: usize = 3;
/// The rules on one path that may be larger than there is room for.
const MOST_DEBT: usize = 4;

pub(super) struct Backwards<'a, 'd> {
    pub vocabulary: &'a Vocabulary<'d>,
    pub system: &'d System,
    pub terms: &'a mut Unifier<'d>,
    pub dice: &'a mut Dice,
    /// How often each rule has been used, so that the others get their turn.
    pub uses: &'a mut [usize],
}

struct Goal {
    judgment: usize,
    inputs: Vec<Term>,
    outputs: Vec<Term>,
    size: usize,
    /// The rules below it that were larger than there was room for.
    debt: usize,
    untried: Vec<RuleId>,
    mark: Mark,
    /// The rules used before it.
    used: usize,
    current: Option<Try>,
}

struct Try {
    rule: RuleId,
    frame: usize,
    next: usize,
    /// The nodes to spare for each premise that is a judgment, last first.
    shares: Vec<usize>,
}

enum Progress {
    Asks(Goal),
    Proved,
    Failed,
}

impl Backwards<'_, '_> {
    /// A program of about this size. The first proof of each premise is kept: going back into it
    /// would seldom help, and starting again is cheap.
    pub(crate) fn program(&mut self, size: usize) -> Option<Term> {
        let goal = &self.system.goal;
        let frame = self.terms.frame(goal.slots.len());
        let program = self.terms.unknown(self.system.program_sort());
        self.terms.cells[frame] = program;
        let (mut goals, mut used) =
            (vec![self.goal(&goal.claim, &goal.slots, frame, size, 0)?], Vec::new());
        let mut fuel = FUEL_PER_NODE * (size + 2);
        while let Some(goal) = goals.last_mut() {
            if goal.current.is_none() {
                fuel = fuel.checked_sub(1)?;
                self.terms.undo(goal.mark);
                used.truncate(goal.used);
                let Some(rule) = self.choose(goal) else {
                    goals.pop();
                    goals.last_mut()?.current = None;
                    continue;
                };
                used.push(rule);
                goal.current = self.begin(goal, rule);
            }
            match self.advance(goal, used.len()).unwrap_or(Progress::Failed) {
                Progress::Asks(premise) => goals.push(premise),
                Progress::Proved => _ = goals.pop(),
                Progress::Failed => goal.current = None,
            }
        }
        let program = self.fill(program, Pool::Variables, 0)?;
        used.into_iter().for_each(|rule| self.uses[rule] += 1);
        Some(program)
    }

    fn goal(
        &mut self,
        claim: &Claim,
        slots: &[(String, usize)],
        frame: usize,
        size: usize,
        used: usize,
    ) -> Option<Goal> {
        let mut build = |pattern: &Vec<Op>| self.build(pattern, slots, frame);
        let inputs: Vec<Term> = claim.inputs.iter().map(&mut build).collect::<Option<_>>()?;
        let outputs: Vec<Term> = claim.outputs.iter().map(&mut build).collect::<Option<_>>()?;
        let inputs: Vec<Term> = inputs.into_iter().map(|input| self.terms.resolve(input)).collect();
        let definition = self.vocabulary.definition;
        let mut untried = definition.candidates(self.system)[claim.judgment].all.clone();
        untried.retain(|&rule| {
            let conclusion = &definition.rules[rule].conclusion;
            let mut pairs = conclusion
                .inputs
                .iter()
                .zip(&inputs)
                .chain(conclusion.outputs.iter().zip(&outputs));
            pairs.all(|(pattern, &term)| self.terms.may_match(pattern, self.terms.follow(term)))
        });
        Some(Goal {
            judgment: claim.judgment,
            inputs,
            outputs,
            size,
            debt: 0,
            untried,
            mark: self.terms.mark(),
            used,
            current: None,
        })
    }

    /// The nodes that a rule's conclusion has in its subject.
    fn cost(&self, judgment: usize, rule: RuleId) -> usize {
        let definition = self.vocabulary.definition;
        let subject = definition.grammar.judgments[judgment].subject;
        subject.map_or(1, |subject| definition.rules[rule].conclusion.inputs[subject].len())
    }

    fn choose(&mut self, goal: &mut Goal) -> Option<RuleId> {
        let subject = self.vocabulary.definition.grammar.judgments[goal.judgment].subject;
        let is_open = subject.is_some_and(|subject| {
            matches!(self.terms.store.head(goal.inputs[subject]), Head::Unknown(_))
        });
        let mean = goal.untried.iter().map(|&rule| self.uses[rule]).sum::<usize>()
            / goal.untried.len().max(1)
            + 1;
        let weight = |&rule: &RuleId| match is_open {
            true => self.fit(goal, rule) * (1 + 12 * mean / (mean + 2 * self.uses[rule])),
            false => 1,
        };
        let weights: Vec<usize> = goal.untried.iter().map(weight).collect();
        Some(goal.untried.swap_remove(self.dice.weighted(&weights)?))
    }

    /// How well a rule suits the room that a goal has.
    fn fit(&self, goal: &Goal, id: RuleId) -> usize {
        let definition = self.vocabulary.definition;
        let (rule, cost) = (&definition.rules[id], self.cost(goal.judgment, id));
        if cost > goal.size {
            // A rule that may give anything, as a call's does, would only put the problem off.
            let judgment = &definition.grammar.judgments[goal.judgment];
            let due = judgment
                .outputs
                .first()
                .and_then(|&hole| definition.grammar.forms[judgment.form].holes().nth(hole));
            let gives_anything = matches!(rule.conclusion.outputs.first().map(|output| output[0]), Some(Op::Slot(_, sort)) if Some(sort) == due);
            return if gives_anything {
                usize::from(goal.debt == 0)
            } else {
                12 * usize::from(goal.debt < MOST_DEBT)
            };
        }
        let is_name = rule
            .conclusion
            .inputs
            .iter()
            .any(|input| matches!(input[..], [Op::Slot(_, Sort::NAME)]));
        match (is_name, rule.claims().next().is_none(), goal.size > 2) {
            (true, _, false) => 600,
            (true, _, true) => 40,
            (false, true, true) if cost == 1 => 6,
            (false, ..) => 100,
        }
    }

    /// Matches what a rule's conclusion takes, and what it gives where that is a pattern.
    fn begin(&mut self, goal: &Goal, id: RuleId) -> Option<Try> {
        let rule = &self.vocabulary.definition.rules[id];
        let frame = self.terms.frame(rule.slots.len());
        let pairs = rule
            .conclusion
            .inputs
            .iter()
            .zip(&goal.inputs)
            .chain(rule.conclusion.outputs.iter().zip(&goal.outputs));
        for (pattern, &term) in pairs {
            if !pattern.iter().any(|op| op.computes()) && !self.terms.matches(pattern, frame, term)
            {
                return None;
            }
        }
        let shares = self
            .dice
            .split(goal.size.saturating_sub(self.cost(goal.judgment, id)), rule.claims().count());
        Some(Try { rule: id, frame, next: 0, shares })
    }

    fn advance(&mut self, goal: &mut Goal, used: usize) -> Option<Progress> {
        let current = goal.current.as_mut()?;
        let (rule, frame) = (&self.vocabulary.definition.rules[current.rule], current.frame);
        while let Some(premise) = rule.premises.get(current.next) {
            current.next += 1;
            match premise {
                Premise::Condition(condition) => self.satisfy(condition, &rule.slots, frame)?,
                Premise::Judgment(claim) => {
                    let size = 1 + current.shares.pop().unwrap_or(0);
                    let is_over = self.cost(goal.judgment, current.rule) > goal.size;
                    let premise = self.goal(claim, &rule.slots, frame, size, used)?;
                    return Some(Progress::Asks(Goal {
                        debt: goal.debt + usize::from(is_over),
                        ..premise
                    }));
                }
            }
        }
        for (pattern, &output) in rule.conclusion.outputs.iter().zip(&goal.outputs) {
            if pattern.iter().any(|op| op.computes()) {
                let built = self.build(pattern, &rule.slots, frame)?;
                self.terms.unify(built, output).then_some(())?;
            }
        }
        Some(Progress::Proved)
    }

    /// Builds a pattern, after guessing what it computes with.
    fn build(&mut self, pattern: &[Op], slots: &[(String, usize)], frame: usize) -> Option<Term> {
        for (at, op) in pattern.iter().enumerate().filter(|(_, op)| op.computes()) {
            let first = &pattern[at + 1..][..pattern_length(&pattern[at + 1..])];
            let second = &pattern[at + 1 + first.len()..];
            let second = &second[..pattern_length(second)];
            self.guess(second, slots, frame, 0)?;
            if *op == Op::Substitute {
                let name = self.terms.build(second, frame, None)?;
                let scope = self.scope_of(name);
                self.guess(first, slots, frame, scope)?;
            }
        }
        self.terms.build(pattern, frame, None)
    }

    fn scope_of(&mut self, name: Term) -> u16 {
        let head = self.terms.store.head(name);
        let mut names = [Pool::Variables, Pool::Capitals]
            .into_iter()
            .flat_map(|pool| (0..POOL).map(move |index| (pool, index)));
        let found = names.find(|&(pool, index)| {
            self.vocabulary.name(&mut self.terms.store, pool, index) == head
        });
        found.map_or(0, |(pool, index)| scope_bit(pool, index))
    }

    /// Fixes each metavariable of a pattern at random, as far as it is unknown.
    fn guess(
        &mut self,
        pattern: &[Op],
        slots: &[(String, usize)],
        frame: usize,
        scope: u16,
    ) -> Option<()> {
        for op in pattern {
            if let Op::Slot(slot, _) = *op {
                let term = self.terms.build(&[*op], frame, None)?;
                self.fill(term, self.vocabulary.pool_of(&slots[slot as usize].0), scope)?;
            }
        }
        Some(())
    }

    fn satisfy(
        &mut self,
        condition: &Condition,
        slots: &[(String, usize)],
        frame: usize,
    ) -> Option<()> {
        let mark = self.terms.mark();
        for _ in 0..GUESSES {
            if self.prepare(condition, slots, frame).is_some() && self.terms.holds(condition, frame)
            {
                return Some(());
            }
            self.terms.undo(mark);
        }
        None
    }

    /// Guesses what a condition needs to know.
    fn prepare(
        &mut self,
        condition: &Condition,
        slots: &[(String, usize)],
        frame: usize,
    ) -> Option<()> {
        match condition {
            Condition::Unify(left, right) => [left, right]
                .into_iter()
                .try_for_each(|side| self.build(side, slots, frame).map(|_| ())),
            Condition::Differ(left, right) => {
                [left, right].into_iter().try_for_each(|side| self.guess(side, slots, frame, 0))
            }
            Condition::Lookup { map, key, .. } => {
                let (map, key) = (self.build(map, slots, frame)?, self.build(key, slots, frame)?);
                let known = self.terms.resolve(key);
                if !self.terms.store.node(known).has_unknowns {
                    return Some(());
                }
                let which = self.dice.below(self.terms.store.node(map).size as usize);
                let [chosen, _] = self.terms.store.entries(map).nth(which)?;
                self.terms.unify(key, chosen).then_some(())
            }
            Condition::Absent { key, .. } if matches!(key[..], [Op::Slot(_, Sort::LOCATION)]) => {
                Some(())
            }
            Condition::Absent { key, .. } => self.guess(key, slots, frame, 0),
            Condition::Compute { formula, .. } => formula.iter().try_for_each(|step| match step {
                Calculation::Operand(operand) => self.guess(operand, slots, frame, 0),
                Calculation::Negate | Calculation::Arithmetic(_) | Calculation::Compare(_) => {
                    Some(())
                }
            }),
        }
    }

    /// Solves each unknown of a term with a small random term.
    fn fill(&mut self, root: Term, pool: Pool, scope: u16) -> Option<Term> {
        let mut pending = vec![(root, pool, scope)];
        for _ in 0..4 * super::MOST_NODES {
            let Some((term, pool, scope)) = pending.pop() else {
                return Some(self.terms.resolve(root));
            };
            let term = self.terms.follow(term);
            let node = *self.terms.store.node(term);
            if let Head::Unknown(_) = node.head {
                let sort = self.vocabulary.narrowest(node.sorts);
                let pool =
                    if node.sorts.has(Sort::NAME) { pool } else { self.vocabulary.pool_in(sort) };
                let size = if self.dice.below(3) == 0 { 1 + self.dice.below(4) } else { 1 };
                let wanted = Wanted { scope, ..Wanted::new(sort, size, pool) };
                let random = self.vocabulary.random(self.terms, self.dice, wanted)?;
                self.terms.unify(term, random).then_some(())?;
            } else if node.has_unknowns {
                for at in (0..self.terms.store.parts(term).len()).rev() {
                    let pool = node
                        .head
                        .constructor()
                        .map_or(pool, |id| self.vocabulary.pool_at(id as u32, at));
                    let binders = self
                        .terms
                        .store
                        .constructor_of(term)
                        .map_or(&[][..], |constructor| &constructor.bound_by[at]);
                    let mut inner = scope;
                    for &binder in binders {
                        inner |=
                            self.scope_of(self.terms.follow(self.terms.store.parts(term)[binder]));
                    }
                    pending.push((self.terms.store.parts(term)[at], pool, inner));
                }
            }
        }
        None
    }
}
