//! An inference as equations: the checker keeps a journal, and unification is watched as it solves
//! the same equations again.

use super::check::{Checked, check_into};
use super::journal::{Cause, Entry, Journal};
use super::print::{Names, Printer};
use super::problem::{MESSAGE_CHARS, Problem};
use super::store::{Move, Store, TypeId, parts};
use super::{Subject, System};
use crate::expr::{Construct, Name, Program};
use crate::run::Given;
use crate::source::{Diagnostic, Fault, Language, Span};

pub(crate) use super::journal::Reason;

/// What is kept of a large inference. The equation that fails, and its last step, always are.
const MOST_UNKNOWNS: usize = 40;
const MOST_CONSTRAINTS: usize = 80;
const MOST_STEPS: usize = 160;

/// The equations of a program, up to the first that has no solution, and how they are solved.
#[derive(Default)]
pub(crate) struct Inference {
    pub(crate) unknowns: Vec<Unknown>,
    pub(crate) constraints: Vec<Constraint>,
    /// The constraints left out, which come before the last one.
    pub(crate) omitted_constraints: usize,
    pub(crate) steps: Vec<Step>,
    /// The steps left out, which come before the last one.
    pub(crate) omitted_steps: usize,
    /// The program's type before solving and after, if it has one.
    pub(crate) ty: Option<[String; 2]>,
}

/// A name whose type is to be found.
pub(crate) struct Unknown {
    pub(crate) name: Name,
    pub(crate) assumed: String,
    pub(crate) solved: String,
}

pub(crate) struct Constraint {
    pub(crate) span: Span,
    pub(crate) reason: Reason,
    pub(crate) demand: Demand,
}

pub(crate) enum Demand {
    /// Equations count from 1.
    Equation {
        number: usize,
        sides: [String; 2],
    },
    Generalised {
        name: Name,
        scheme: String,
    },
    Instantiated {
        name: Name,
        ty: String,
    },
}

/// One move of unification.
pub(crate) struct Step {
    /// The equation that it works on.
    pub(crate) number: usize,
    /// Whether it is about a part of that equation.
    pub(crate) is_part: bool,
    /// With all that is known so far put in.
    pub(crate) sides: [String; 2],
    pub(crate) action: Action,
}

pub(crate) enum Action {
    Drop,
    Split,
    Bind { variable: String, value: String },
    Clash,
    Occurs { variable: String, value: String },
}

impl Action {
    pub(crate) fn fails(&self) -> bool {
        match self {
            Action::Clash | Action::Occurs { .. } => true,
            Action::Drop | Action::Split | Action::Bind { .. } => false,
        }
    }
}

/// Fails only at a limit: an equation with no solution is worth showing.
pub(crate) fn infer(
    program: &Program,
    system: System,
    given: &Given,
) -> Result<Inference, Diagnostic> {
    let mut checked = check_into(program, system, given, Journal::open());
    let ty = match checked.result() {
        Err(fault) if fault.fault == Fault::Limit => return Err(fault),
        result => result.ok(),
    };
    let (entries, unknowns) = (entries(&mut checked), unknowns(&checked));
    let mut store = checked.world.store;
    store.unsolve();
    let mut pen = Pen { language: program.language, names: Names::default() };
    for (name, ty) in unknowns.iter().filter(|&&(_, ty)| store.was_variable(ty)) {
        pen.names.call_after(*ty, name);
    }
    let assumed: Vec<_> = unknowns.iter().map(|&(_, ty)| pen.print(&store, ty)).collect();
    let mut inference = Inference::default();
    let is_shown = |index: usize| index + 1 < MOST_CONSTRAINTS || index + 1 == entries.len();
    // Equations are shown as they were posed, so they are printed before any is solved.
    let mut posed = Vec::new();
    for (index, (_, entry)) in entries.iter().enumerate() {
        posed.push(match *entry {
            _ if !is_shown(index) => None,
            Entry::Equation { expected, found } => Some(pen.pair(&store, [found, expected])),
            Entry::Instantiated(_, ty) => Some([pen.print(&store, ty), String::new()]),
            Entry::Generalised(..) => Some(Default::default()),
        });
    }
    let unsolved = ty.map(|ty| pen.print(&store, ty));
    let mut number = 0;
    for ((Cause { span, reason }, entry), posed) in entries.into_iter().zip(posed) {
        if let Entry::Equation { expected, found } = entry {
            number += 1;
            inference.solve(number, [found, expected], &mut store, &mut pen);
        }
        let Some(sides) = posed else {
            inference.omitted_constraints += 1;
            continue;
        };
        let demand = match entry {
            Entry::Equation { .. } => Demand::Equation { number, sides },
            Entry::Instantiated(name, _) => {
                let [ty, _] = sides;
                Demand::Instantiated { name, ty }
            }
            Entry::Generalised(name, scheme) => {
                Demand::Generalised { name, scheme: pen.print(&store, scheme) }
            }
        };
        inference.constraints.push(Constraint { span, reason, demand });
    }
    for ((name, ty), assumed) in unknowns.into_iter().zip(assumed) {
        inference.unknowns.push(Unknown { name, assumed, solved: pen.print(&store, ty) });
    }
    inference.ty = unsolved.zip(ty).map(|(unsolved, ty)| [unsolved, pen.print(&store, ty)]);
    Ok(inference)
}

impl Inference {
    fn solve(
        &mut self,
        number: usize,
        [left, right]: [TypeId; 2],
        store: &mut Store,
        pen: &mut Pen,
    ) {
        let mut is_part = false;
        // Only the last equation can fail, and its last step tells how.
        let _ = store.unify_watched(left, right, |store, pair, action| {
            let is_part = std::mem::replace(&mut is_part, true);
            let fails = matches!(action, Move::Clash | Move::Occurs { .. });
            if self.steps.len() >= MOST_STEPS && !fails {
                self.omitted_steps += 1;
                return;
            }
            let sides = pen.pair(store, pair);
            let action = match action {
                Move::Drop => Action::Drop,
                Move::Split => Action::Split,
                Move::Clash => Action::Clash,
                Move::Bind { variable, value } => {
                    let [variable, value] = pen.pair(store, [variable, value]);
                    Action::Bind { variable, value }
                }
                Move::Occurs { variable, value } => {
                    let [variable, value] = pen.pair(store, [variable, value]);
                    Action::Occurs { variable, value }
                }
            };
            self.steps.push(Step { number, is_part, sides, action });
        });
    }
}

/// The journal without equations such as `int = int`, and with the one that failed.
fn entries(checked: &mut Checked) -> Vec<(Cause, Entry)> {
    let mut entries = checked.world.store.journal.take();
    entries.retain(|(_, entry)| match entry {
        Entry::Equation { expected, found } => expected != found,
        Entry::Generalised(..) | Entry::Instantiated(..) => true,
    });
    if let Some(failure) = checked.failure()
        && let Problem::Mismatch { expected, found, .. } = failure.problem
    {
        let span = checked.steps[failure.step].subject.span();
        let cause = Cause { span, reason: Reason::Rule(failure.rule) };
        entries.push((cause, Entry::Equation { expected, found }));
    }
    entries
}

/// The parameters and recursive functions that have no annotation, in the order of the text.
fn unknowns(checked: &Checked) -> Vec<(Name, TypeId)> {
    let (store, mut found) = (&checked.world.store, Vec::new());
    for step in &checked.steps {
        match step.subject {
            Subject::Term(term) => {
                if matches!(term.construct(), Construct::Decl { .. }) {
                    continue;
                }
                for (binder, &ty) in term.form.binders().iter().zip(&step.each) {
                    let ty = ty.filter(|&ty| store.was_variable(ty));
                    found.extend(ty.map(|ty| (binder.span.start, binder.name.clone(), ty)));
                }
            }
            Subject::Program(program) => {
                for (function, &signature) in program.functions.iter().zip(&step.signatures) {
                    let label = &function.label;
                    found.push((label.span.start, label.name.clone(), signature));
                    let binders = function.code.form.binders().iter();
                    for (binder, ty) in binders.zip(parts(store.shape(signature))) {
                        found.push((binder.span.start, binder.name.clone(), ty));
                    }
                }
            }
        }
    }
    found.sort();
    found.into_iter().take(MOST_UNKNOWNS).map(|(_, name, ty)| (name, ty)).collect()
}

/// Prints the types of a store that changes in between, with one name for each variable.
struct Pen {
    language: Language,
    names: Names,
}

impl Pen {
    fn print(&mut self, store: &Store, ty: TypeId) -> String {
        let names = std::mem::take(&mut self.names);
        let mut printer = Printer { store, language: self.language, names };
        let printed = printer.print(ty, MESSAGE_CHARS);
        self.names = printer.names;
        printed
    }

    fn pair(&mut self, store: &Store, types: [TypeId; 2]) -> [String; 2] {
        types.map(|ty| self.print(store, ty))
    }
}
