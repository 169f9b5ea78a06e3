//! The search for a derivation: rules in order, premises from the top, with backtracking.
//!
//! A goal is sought from its inputs alone, and each answer is then matched against what the rule
//! that asked needs. So rules that share a premise share its answers, through the [`Table`].

use rustc_hash::FxHashSet;

use super::proofs::{Proof, ProofId, ProofList, Proofs, Status};
use super::store::Term;
use super::table::{AnswerId, GoalId, Table};
use super::unify::{Mark, Unifier};
use crate::defined::definition::Definition;
use crate::defined::limits::DERIVATION_DEPTH;
use crate::defined::rules::{Candidates, Premise, Rule, RuleId, System};
use crate::run::Limit;
use crate::source::limits::RUN_BYTES;

/// The nodes that may be visited for each step allowed.
const WORK_PER_STEP: u64 = 100;
/// The nodes that may be visited however few steps are allowed.
const FREE_WORK: u64 = 200_000;

pub(crate) struct Machine<'d> {
    pub terms: Unifier<'d>,
    /// Set if derivations are recorded.
    pub(super) proofs: Option<Proofs>,
    pub(super) definition: &'d Definition,
    pub(super) system: &'d System,
    candidates: &'d [Candidates],
    pub(super) table: Table,
    calls: Vec<Call<'d>>,
    uses: Vec<Use>,
    choices: Vec<Choice>,
    /// Each change of a goal's `is_open`, in order.
    toggled: Vec<GoalId>,
    outputs: Vec<Term>,
    /// While it is set, it gathers the judgment and subject of each goal that gets an answer.
    pub(super) answered: Option<FxHashSet<(usize, Term)>>,
    steps: u64,
    most_steps: u64,
    most_work: u64,
}

/// A goal in progress.
#[derive(Clone, Copy)]
struct Call<'d> {
    judgment: u32,
    /// The cells of its inputs.
    inputs: u32,
    rules: &'d [RuleId],
    /// The premise that asked for it, unless it is the root.
    asker: Option<Position>,
    depth: u32,
    goal: Option<GoalId>,
    /// The last answer that it has handed over.
    answered: Option<AnswerId>,
    guesses: u64,
}

/// A rule that is being tried on a call.
#[derive(Clone, Copy)]
struct Use {
    call: u32,
    rule: u32,
    frame: u32,
}

/// A premise of a use, and the proofs of those before it.
#[derive(Clone, Copy)]
struct Position {
    of: u32,
    premise: u32,
    proofs: ProofList,
}

/// Something left to try, and the moment to go back to for it.
struct Choice {
    task: Retry,
    call: u32,
    mark: Mark,
    uses: u32,
    toggled: u32,
}

#[derive(Clone, Copy, PartialEq)]
enum Retry {
    Rules(u32),
    Answers,
    /// All the rules of the call have been tried.
    Complete,
}

enum Task {
    Answers(u32),
    Rules(u32, u32),
    Premise(Position),
    /// Hand the outputs, with their proof, to whatever asked for a call.
    Deliver(Option<Position>, ProofId),
    Backtrack,
}

pub(crate) struct Solution {
    pub outputs: Vec<Term>,
    /// Meaningless unless derivations are recorded.
    pub proof: ProofId,
}

impl<'d> Machine<'d> {
    pub(crate) fn new(definition: &'d Definition, system: &'d System) -> Self {
        Self {
            terms: Unifier::new(definition),
            proofs: None,
            definition,
            system,
            candidates: definition.candidates(system),
            table: Table::default(),
            calls: Vec::new(),
            uses: Vec::new(),
            choices: Vec::new(),
            toggled: Vec::new(),
            outputs: Vec::new(),
            answered: None,
            steps: 0,
            most_steps: 0,
            most_work: 0,
        }
    }

    /// Starts or stops recording derivations. The answers kept so far have the wrong ones.
    pub(crate) fn record(&mut self, records: bool) {
        if records != self.is_recording() {
            self.proofs = records.then(Proofs::default);
            self.table.clear();
        }
    }

    /// Does some recorded work with steps and answers of its own, and leaves the run as it was.
    pub(crate) fn aside<T>(
        &mut self,
        system: &'d System,
        steps: u64,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let (table, proofs) =
            (std::mem::take(&mut self.table), self.proofs.replace(Proofs::default()));
        let (ours, wrapped) = (self.system, self.terms.wrapped);
        let counts = (self.steps, self.most_steps, self.most_work, self.terms.store.work);
        self.start(system, steps);
        let result = work(self);
        self.start(ours, steps);
        (self.table, self.proofs, self.terms.wrapped) = (table, proofs, wrapped);
        (self.steps, self.most_steps, self.most_work, self.terms.store.work) = counts;
        result
    }

    pub(crate) fn is_recording(&self) -> bool {
        self.proofs.is_some()
    }

    /// Turns to the rules of a system, with no answers kept and a new allowance of steps.
    pub(crate) fn start(&mut self, system: &'d System, steps: u64) {
        (self.system, self.candidates) = (system, self.definition.candidates(system));
        self.table.clear();
        self.terms.wrapped = false;
        self.allow(steps);
    }

    pub(crate) fn allow(&mut self, steps: u64) {
        (self.steps, self.most_steps) = (0, steps);
        let work = steps.saturating_mul(WORK_PER_STEP).saturating_add(FREE_WORK);
        self.most_work = self.terms.store.work.saturating_add(work);
    }

    /// The first derivation whose outputs are accepted. What it fixes stays fixed.
    pub(crate) fn solve(
        &mut self,
        judgment: usize,
        inputs: &[Term],
        accept: &mut dyn FnMut(&mut Unifier<'d>, &[Term]) -> bool,
    ) -> Result<Option<Solution>, Limit> {
        self.seek(judgment, inputs, true, accept)
    }

    pub(super) fn seek(
        &mut self,
        judgment: usize,
        inputs: &[Term],
        uses_table: bool,
        accept: &mut dyn FnMut(&mut Unifier<'d>, &[Term]) -> bool,
    ) -> Result<Option<Solution>, Limit> {
        self.calls.clear();
        self.uses.clear();
        self.choices.clear();
        self.toggled.clear();
        let (mark, start) = (self.terms.mark(), self.terms.cells.len());
        self.terms.cells.extend_from_slice(inputs);
        let first = self.call(judgment, start, None, 0, uses_table);
        let found = self.search(first, accept);
        if found.is_err() {
            self.table.clear();
        }
        if !matches!(found, Ok(Some(_))) {
            self.terms.undo(mark);
        }
        found
    }

    fn search(
        &mut self,
        mut task: Task,
        accept: &mut dyn FnMut(&mut Unifier<'d>, &[Term]) -> bool,
    ) -> Result<Option<Solution>, Limit> {
        loop {
            task = match task {
                Task::Answers(call) => self.next_answer(call)?,
                Task::Rules(call, from) => self.next_rule(call, from as usize)?,
                Task::Premise(position) => self.premise(position)?,
                Task::Deliver(Some(asker), proof) => self.deliver(asker, proof),
                Task::Deliver(None, proof) if accept(&mut self.terms, &self.outputs) => {
                    return Ok(Some(Solution { outputs: self.outputs.clone(), proof }));
                }
                Task::Deliver(None, _) => Task::Backtrack,
                Task::Backtrack => match self.choices.pop() {
                    Some(choice) => self.retry(choice),
                    None => return self.check_limits().map(|()| None),
                },
            }
        }
    }

    /// The rules that may fit a goal, and whether any of them leads to another.
    pub(super) fn rules_for(&self, judgment: usize, inputs: &[Term]) -> (&'d [RuleId], bool) {
        let candidates = &self.candidates[judgment];
        let subject = self.definition.grammar.judgments[judgment].subject;
        let shape = subject.and_then(|subject| self.terms.store.head(inputs[subject]).shape());
        match shape.and_then(|shape| candidates.by_shape.get(shape)) {
            Some(shape) => (&shape.rules, shape.recurs),
            None => (&candidates.all, true),
        }
    }

    /// Starts on the goal whose inputs are the cells from `inputs` on.
    fn call(
        &mut self,
        judgment: usize,
        inputs: usize,
        asker: Option<Position>,
        depth: u32,
        uses_table: bool,
    ) -> Task {
        let mut is_known = true;
        let end = self.terms.cells.len();
        for cell in inputs..end {
            let term = self.terms.resolve(self.terms.cells[cell]);
            is_known &= !self.terms.store.node(term).has_unknowns;
            self.terms.cells[cell] = term;
        }
        let (rules, recurs) = self.rules_for(judgment, &self.terms.cells[inputs..]);
        let is_kept = is_known && recurs && uses_table;
        let goal = is_kept.then(|| self.table.find_or_add(judgment, &self.terms.cells[inputs..]));
        let (id, guesses) = (self.calls.len() as u32, self.terms.guesses);
        let (judgment, inputs) = (judgment as u32, inputs as u32);
        self.calls.push(Call {
            judgment,
            inputs,
            rules,
            asker,
            depth,
            goal,
            answered: None,
            guesses,
        });
        if is_kept { Task::Answers(id) } else { Task::Rules(id, 0) }
    }

    /// Hands over the next answer that is known, or else sets the rules to find more.
    fn next_answer(&mut self, id: u32) -> Result<Task, Limit> {
        let call = self.calls[id as usize];
        let Some(goal) = call.goal else { return Ok(Task::Rules(id, 0)) };
        let is_complete = self.table.goal(goal).is_complete;
        let Some(next) = self.table.after(goal, call.answered) else {
            if is_complete {
                return Ok(Task::Backtrack);
            } else if self.table.goal(goal).is_open {
                return Err(Limit::Circular);
            }
            self.offer(Retry::Complete, id);
            self.toggle(goal);
            return Ok(Task::Rules(id, 0));
        };
        self.terms.store.work += 1;
        self.check_limits()?;
        self.calls[id as usize].answered = Some(next);
        if !is_complete || self.table.after(goal, Some(next)).is_some() {
            self.offer(Retry::Answers, id);
        }
        let count = self.definition.grammar.judgments[call.judgment as usize].outputs.len();
        let (answer, outputs) = self.table.answer(next, count);
        self.outputs.clear();
        self.outputs.extend_from_slice(outputs);
        self.terms.instantiate(&mut self.outputs);
        let mut proof = answer.proof;
        if let Some(proofs) = self.proofs.as_ref().filter(|_| answer.is_volatile) {
            let size = proofs.get(proof).size;
            proof = self.note(&call, Status::Deferred, None, size, None);
        }
        Ok(Task::Deliver(call.asker, proof))
    }

    fn next_rule(&mut self, id: u32, from: usize) -> Result<Task, Limit> {
        let call = self.calls[id as usize];
        let Some(at) = self.fitting(&call, from) else { return Ok(Task::Backtrack) };
        if let Some(next) = self.fitting(&call, at + 1) {
            self.offer(Retry::Rules(next as u32), id);
        }
        self.steps += 1;
        self.check_limits()?;
        let rule = &self.definition.rules[call.rules[at]];
        let frame = self.terms.frame(rule.slots.len());
        for (pattern, cell) in rule.conclusion.inputs.iter().zip(call.inputs as usize..) {
            if !self.terms.matches(pattern, frame, self.terms.cells[cell]) {
                return Ok(Task::Backtrack);
            }
        }
        self.uses.push(Use { call: id, rule: call.rules[at] as u32, frame: frame as u32 });
        Ok(Task::Premise(Position { of: self.uses.len() as u32 - 1, premise: 0, proofs: None }))
    }

    /// The place of the next rule whose conclusion may match.
    fn fitting(&mut self, call: &Call, from: usize) -> Option<usize> {
        let (definition, terms) = (self.definition, &mut self.terms);
        (from..call.rules.len()).find(|&at| {
            terms.store.work += 1;
            let mut inputs = definition.rules[call.rules[at]]
                .conclusion
                .inputs
                .iter()
                .zip(call.inputs as usize..);
            inputs.all(|(pattern, cell)| terms.may_match(pattern, terms.cells[cell]))
        })
    }

    #[inline]
    fn check_limits(&self) -> Result<(), Limit> {
        let control = size_of_val(&self.calls[..])
            + size_of_val(&self.uses[..])
            + size_of_val(&self.choices[..]);
        let proofs = self.proofs.as_ref().map_or(0, Proofs::bytes);
        if self.terms.bytes() + self.table.bytes() + control + proofs > RUN_BYTES {
            Err(Limit::Memory)
        } else if self.steps > self.most_steps || self.terms.store.work > self.most_work {
            Err(Limit::Steps(self.most_steps))
        } else {
            Ok(())
        }
    }

    fn premise(&mut self, mut position: Position) -> Result<Task, Limit> {
        let used = self.uses[position.of as usize];
        let (rule, frame) = (&self.definition.rules[used.rule as usize], used.frame as usize);
        let call = self.calls[used.call as usize];
        let subject = self.definition.grammar.judgments[call.judgment as usize].subject;
        let like = subject.map(|subject| self.terms.cells[call.inputs as usize + subject]);
        loop {
            match rule.premises.get(position.premise as usize) {
                Some(Premise::Condition(condition)) if self.terms.holds(condition, frame) => {
                    position.premise += 1
                }
                Some(Premise::Condition(_)) => return Ok(Task::Backtrack),
                Some(Premise::Judgment(_)) if call.depth + 1 >= DERIVATION_DEPTH => {
                    return Err(Limit::Depth(DERIVATION_DEPTH));
                }
                Some(Premise::Judgment(claim)) => {
                    let inputs = self.terms.frame(claim.inputs.len());
                    for (pattern, cell) in claim.inputs.iter().zip(inputs..) {
                        let Some(term) = self.terms.build(pattern, frame, like) else {
                            return Ok(Task::Backtrack);
                        };
                        self.terms.cells[cell] = term;
                    }
                    let inputs = self.last_cells(inputs, claim.inputs.len());
                    return Ok(self.call(
                        claim.judgment,
                        inputs,
                        Some(position),
                        call.depth + 1,
                        true,
                    ));
                }
                None => return Ok(self.conclude(used, rule, position.proofs, like)),
            }
        }
    }

    /// Moves some cells to the end of the row, if building has put unknowns after them.
    fn last_cells(&mut self, start: usize, count: usize) -> usize {
        let end = self.terms.cells.len();
        if end == start + count {
            return start;
        }
        self.terms.cells.extend_from_within(start..start + count);
        end
    }

    fn conclude(
        &mut self,
        used: Use,
        rule: &Rule,
        premises: ProofList,
        like: Option<Term>,
    ) -> Task {
        self.outputs.clear();
        for pattern in &rule.conclusion.outputs {
            let Some(term) = self.terms.build(pattern, used.frame as usize, like) else {
                return Task::Backtrack;
            };
            self.outputs.push(self.terms.resolve(term));
        }
        let call = self.calls[used.call as usize];
        if let (Some(answered), Some(subject)) = (&mut self.answered, like) {
            answered.insert((call.judgment as usize, subject));
        }
        let proof = self.note(&call, Status::Derived, Some(used), 1, premises);
        let Some(goal) = call.goal else { return Task::Deliver(call.asker, proof) };
        let is_volatile = self.terms.guesses != call.guesses;
        let mut general = Vec::new();
        if is_volatile {
            general.clone_from(&self.outputs);
            self.terms.generalise(&mut general);
        }
        let store = &mut self.terms.store;
        let kept = if is_volatile { &general } else { &self.outputs };
        let answer = self.table.add(goal, kept, proof, is_volatile, |one, other| {
            store.work += 1;
            store.same(one, other)
        });
        if Some(answer) <= call.answered {
            return Task::Backtrack;
        }
        self.calls[used.call as usize].answered = Some(answer);
        self.toggle(goal);
        // With nothing else to try, the goal is complete, and what it took can be freed.
        if let Some(start) =
            self.choices.pop_if(|last| last.task == Retry::Complete && last.call == used.call)
        {
            self.table.goal(goal).is_complete = true;
            self.calls.truncate(used.call as usize);
            self.uses.truncate(start.uses as usize);
            self.toggled.truncate(start.toggled as usize);
            if !is_volatile {
                self.terms.release(start.mark);
            }
        }
        Task::Deliver(call.asker, proof)
    }

    fn deliver(&mut self, asker: Position, proof: ProofId) -> Task {
        let used = self.uses[asker.of as usize];
        if let Premise::Judgment(claim) =
            &self.definition.rules[used.rule as usize].premises[asker.premise as usize]
        {
            for (pattern, &output) in claim.outputs.iter().zip(&self.outputs) {
                if !self.terms.matches(pattern, used.frame as usize, output) {
                    return Task::Backtrack;
                }
            }
        }
        let proofs = self.proofs.as_mut().and_then(|proofs| proofs.link(asker.proofs, proof));
        Task::Premise(Position { premise: asker.premise + 1, proofs, ..asker })
    }

    fn note(
        &mut self,
        call: &Call,
        status: Status,
        used: Option<Use>,
        size: u64,
        premises: ProofList,
    ) -> ProofId {
        let Some(proofs) = &mut self.proofs else { return 0 };
        let (judgment, cells) = (call.judgment as usize, &self.terms.cells);
        let inputs = &cells[call.inputs as usize..]
            [..self.definition.grammar.judgments[judgment].inputs.len()];
        let rule = used.map(|used| used.rule as RuleId);
        let slots = rule.map_or(0, |rule| self.definition.rules[rule].slots.len());
        let frame = &cells[used.map_or(0, |used| used.frame as usize)..][..slots];
        let terms = [inputs, &self.outputs, frame].concat().into();
        proofs.add(Proof { judgment, status, rule, terms, premises: proofs.unlink(premises), size })
    }

    fn toggle(&mut self, goal: GoalId) {
        self.table.goal(goal).is_open ^= true;
        self.toggled.push(goal);
    }

    fn offer(&mut self, task: Retry, call: u32) {
        let (uses, toggled) = (self.uses.len() as u32, self.toggled.len() as u32);
        self.choices.push(Choice { task, call, mark: self.terms.mark(), uses, toggled });
    }

    fn retry(&mut self, choice: Choice) -> Task {
        self.terms.undo(choice.mark);
        self.calls.truncate(choice.call as usize + 1);
        self.uses.truncate(choice.uses as usize);
        for goal in self.toggled.drain(choice.toggled as usize..) {
            self.table.goal(goal).is_open ^= true;
        }
        match (choice.task, self.calls[choice.call as usize].goal) {
            (Retry::Rules(from), _) => Task::Rules(choice.call, from),
            (Retry::Answers, _) => Task::Answers(choice.call),
            (Retry::Complete, goal) => {
                goal.into_iter().for_each(|goal| self.table.goal(goal).is_complete = true);
                Task::Backtrack
            }
        }
    }
}
