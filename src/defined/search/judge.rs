//! Whether a program is a counterexample.

use super::{Goal, Query};
use crate::defined::definition::Definition;
use crate::defined::engine::{Ending, Machine, Naming, Stepper, Store, Term};
use crate::defined::program::{Program, Value};
use crate::defined::rules::{Head, Op, System};
use crate::defined::syntax::Sort;
use crate::run::Limit;

/// A program that needs more steps than this is passed over.
const STEPS: u64 = 400;
/// The terms of one reduction whose types are checked.
const TYPED_STATES: usize = 40;

/// How good a counterexample is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Merit {
    /// It has a free name, or its results differ only inside functions.
    Poor,
    Good,
}

/// A step after which a term does not have the type of its program.
#[derive(Clone, Copy)]
pub(super) struct Loss<'d> {
    pub semantics: &'d System,
    /// The terms before and after it.
    pub terms: [Term; 2],
}

/// Runs a system. With a star, it also gives the first terms on the way, if they are programs.
fn run<'d>(machine: &mut Machine<'d>, system: &'d System, program: Term) -> (Ending, Vec<Term>) {
    if !machine.terms.store.node(program).sorts.has(system.program_sort()) {
        return (Ending::Limit(Limit::Steps(0)), Vec::new());
    }
    if !system.steps() {
        return (machine.run(system, program, STEPS), Vec::new());
    }
    let input =
        system.goal.claim.inputs.iter().position(|input| matches!(input[..], [Op::Slot(0, _)]));
    machine.start(system, STEPS);
    let (mut stepper, mut states) = (Stepper::new(machine, program), vec![program]);
    loop {
        match stepper.step(machine) {
            Ok(_) if states.len() < TYPED_STATES => {
                states.extend(input.map(|input| stepper.state[input]))
            }
            Ok(_) => {}
            Err(ending) => return (ending, states),
        }
    }
}

/// Whether some subterm has such a head.
fn has(store: &Store, root: Term, is_it: impl Fn(Head) -> bool) -> bool {
    let mut pending = vec![root];
    for _ in 0..10_000 {
        let Some(term) = pending.pop() else { return false };
        if is_it(store.head(term)) {
            return true;
        }
        pending.extend_from_slice(store.parts(term));
    }
    true
}

/// Whether a term has something that only a run makes.
pub(super) fn has_location(machine: &Machine, term: Term) -> bool {
    let has_locations =
        !machine.terms.store.definition.grammar.sorts[Sort::LOCATION].roots.is_empty();
    machine.terms.store.node(term).has_unknowns
        || (has_locations
            && has(&machine.terms.store, term, |head| matches!(head, Head::Location(_))))
}

impl<'d> Query<'d> {
    pub(super) fn judge(
        &self,
        machine: &mut Machine<'d>,
        program: Term,
        binds: bool,
    ) -> Option<Merit> {
        if !self.has_its_words(machine, program) {
            return None;
        }
        let mark = machine.terms.mark();
        let merit = match self.goal {
            Goal::Differ => self.differs(machine, program),
            Goal::Unsound => self.goes_wrong(machine, program).map(|_| Merit::Good),
            Goal::Incomplete => {
                let is_rejected = matches!(run(machine, self.typing?, program).0, Ending::Stuck(_));
                let mut runs = self.semantics.iter();
                (is_rejected
                    && runs.all(|system| run(machine, system, program).0.value().is_some()))
                .then_some(Merit::Good)
            }
        };
        machine.terms.undo(mark);
        merit.map(|merit| {
            if binds && !machine.terms.store.free_names(program).is_empty() {
                Merit::Poor
            } else {
                merit
            }
        })
    }

    fn has_its_words(&self, machine: &Machine, program: Term) -> bool {
        let grammar = &machine.terms.store.definition.grammar;
        let has_word = |word: &String| {
            let terminal = grammar.terminal(word);
            has(&machine.terms.store, program, |head| match head.constructor() {
                Some(id) => {
                    terminal.is_some()
                        && grammar.forms[grammar.constructors[id].forms[0]]
                            .parts
                            .iter()
                            .any(|part| part.terminal() == terminal)
                }
                None => word.parse().is_ok_and(|number| head == Head::Integer(number)),
            })
        };
        self.using.iter().all(has_word) && !self.without.iter().any(has_word)
    }

    fn differs(&self, machine: &mut Machine<'d>, program: Term) -> Option<Merit> {
        let mut endings = Vec::new();
        for &system in &self.semantics {
            let mut ending = run(machine, system, program).0;
            if let Ending::Value(value, _) = &mut ending {
                machine.terms.generalise(std::slice::from_mut(value));
            } else if self.values
                || (self.semantics.len() == 2 && matches!(ending, Ending::Limit(Limit::Steps(_))))
            {
                return None;
            }
            endings.push((system, ending));
        }
        let mut best = None;
        for (at, (ours, one)) in endings.iter().enumerate() {
            for (theirs, other) in &endings[..at] {
                best = best.max(match (one, other) {
                    (Ending::Value(one, _), Ending::Value(other, _)) => {
                        values_differ(machine, [ours, theirs], [*one, *other])
                    }
                    (
                        Ending::Value(..),
                        Ending::Stuck(_) | Ending::Limit(Limit::Endless | Limit::Circular),
                    )
                    | (
                        Ending::Stuck(_) | Ending::Limit(Limit::Endless | Limit::Circular),
                        Ending::Value(..),
                    ) => Some(Merit::Good),
                    (Ending::Value(..) | Ending::Stuck(_) | Ending::Limit(_), _) => None,
                });
            }
        }
        best
    }

    /// Whether it is well typed and yet stuck, or else the step that loses its type.
    pub(super) fn goes_wrong(
        &self,
        machine: &mut Machine<'d>,
        program: Term,
    ) -> Option<Option<Loss<'d>>> {
        let typing = self.typing?;
        let mut ty = run(machine, typing, program).0.value()?;
        // Its unknowns become constants, since each later term must have every instance of it.
        machine.terms.generalise(std::slice::from_mut(&mut ty));
        let mut loss = None;
        for &semantics in &self.semantics {
            let (ending, states) = run(machine, semantics, program);
            if let Ending::Stuck(_) = ending {
                return Some(None);
            }
            for pair in states.windows(2) {
                // The goal of a type system has no types for locations.
                if loss.is_some() || has_location(machine, pair[1]) {
                    break;
                }
                if machine.lacks_type(typing, pair[1], ty, STEPS) {
                    loss = Some(Loss { semantics, terms: [pair[0], pair[1]] });
                }
            }
        }
        loss.map(Some)
    }
}

/// A closure and a `fun` may be one function, so only rules of one judgment are held to those.
fn values_differ(
    machine: &mut Machine,
    systems: [&System; 2],
    [one, other]: [Term; 2],
) -> Option<Merit> {
    if machine.terms.store.equivalent(one, other) {
        return None;
    }
    let holds_code = |value: Term| holds_code(&machine.terms.store, value);
    match (holds_code(one) && holds_code(other), systems.map(|system| system.goal.claim.judgment)) {
        (false, _) => Some(Merit::Good),
        (true, [ours, theirs]) => (ours == theirs).then_some(Merit::Poor),
    }
}

/// Whether a value is or holds a function or a closure.
fn holds_code(store: &Store, value: Term) -> bool {
    let has_scope = !store.head(value).is_map() && has(store, value, Head::is_map);
    store.node(value).has_binders
        || (has_scope && !store.parts(value).iter().all(|&part| store.head(part).is_map()))
}

impl Definition {
    pub(crate) fn holds_code(&self, value: &Value) -> bool {
        let mut store = Store::new(self);
        let term = store.load(&value.tree, false);
        holds_code(&store, term)
    }

    /// Whether the results of two semantics differ; with `by_code`, even if only inside functions.
    pub(crate) fn tell_apart(
        &self,
        systems: [&System; 2],
        values: [&Value; 2],
        by_code: bool,
    ) -> bool {
        let mut machine = Machine::new(self, systems[0]);
        let terms = values.map(|value| machine.terms.store.load(&value.tree, false));
        values_differ(&mut machine, systems, terms)
            .is_some_and(|merit| by_code || merit == Merit::Good)
    }
}

impl<'d> Query<'d> {
    /// Whether a program is well typed, and one of its first steps loses its type.
    pub(crate) fn loses_type(&self, program: &Program) -> bool {
        let Some(typing) = self.typing else { return false };
        let mut machine = Machine::new(self.definition, typing);
        let term = machine.terms.store.load(&program.tree, false);
        self.goes_wrong(&mut machine, term).flatten().is_some()
    }
}

impl Loss<'_> {
    pub(crate) fn texts(&self, machine: &Machine) -> [String; 2] {
        let sort = self.semantics.program_sort();
        self.terms.map(|term| {
            machine.terms.print(term, sort, &mut Naming::default(), super::MOST_NODES).0.text
        })
    }
}
