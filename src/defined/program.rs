//! A program in a defined language, and its runs.

use super::definition::Definition;
use super::engine::{Machine, Naming, Store, Term, Unifier};
use super::limits;
use super::rules::System;
use super::syntax::{Mode, Sort, SortId, SortKind, Tree, parse, print};
use crate::locale::message;
use crate::run::{Outcome, Run};
use crate::source::limits::PRINTED_CHARS;
use crate::source::words::shorten;
use crate::source::{Diagnostic, Fault, Source, Span};

#[derive(Clone)]
pub(crate) struct Program<'d> {
    pub definition: &'d Definition,
    pub source: Source,
    pub(super) tree: Tree,
    pub(super) sort: SortId,
}

/// A term that has left its run: a result, a type, or an answer that someone gave.
#[derive(Clone, Debug)]
pub(crate) struct Value {
    pub text: String,
    pub(super) tree: Tree,
}

/// How a run ended.
#[derive(Clone, Debug)]
pub(crate) struct Evaluation {
    pub run: Run,
    pub value: Option<Value>,
}

impl Definition {
    /// The sorts that a program may be of: those that its systems take.
    pub(super) fn program_sorts(&self) -> Vec<SortId> {
        let mut sorts = Vec::new();
        for sort in self.semantics().chain(self.typings()).map(System::program_sort) {
            if !sorts.contains(&sort) {
                sorts.push(sort);
            }
        }
        if sorts.is_empty() {
            // With only a grammar, it is the first sort that holds itself.
            let grammar = &self.grammar;
            let holds_itself = |sort| {
                grammar.forms.iter().any(|form| {
                    form.sort == sort
                        && form.constructor().is_some()
                        && form.holes().any(|hole| hole == sort)
                })
            };
            let plain = (0..grammar.sorts.len())
                .filter(|&sort| grammar.sorts[sort].kind == SortKind::Plain);
            sorts.push(plain.min_by_key(|&sort| !holds_itself(sort)).unwrap_or(Sort::ANY));
        }
        sorts
    }

    pub(crate) fn parse(&self, source: &Source) -> Result<Program<'_>, Diagnostic> {
        check_size(source)?;
        let read = |sort: SortId| {
            let tree = self.read_term(source.text(), sort, Mode::Program)?;
            Ok(Program { definition: self, source: source.clone(), tree, sort })
        };
        let sorts = self.program_sorts();
        read(sorts[0])
            .or_else(|fault| sorts[1..].iter().find_map(|&sort| read(sort).ok()).ok_or(fault))
    }

    /// Reads what a system may give: a result or a type. It may hold locations and unknowns.
    pub(crate) fn parse_result(
        &self,
        system: &System,
        source: &Source,
    ) -> Result<Value, Diagnostic> {
        check_size(source)?;
        let sort = system.goal.result_sort;
        let tree =
            parse(&self.grammar, source.text(), (0..source.text().len()).into(), sort, Mode::Term)?;
        Ok(Value { text: print(&self.grammar, &tree, sort).text, tree })
    }

    /// A subset adds no syntax, so that a text may read and yet not be in its sort.
    pub(super) fn read_term(
        &self,
        text: &str,
        sort: SortId,
        mode: Mode,
    ) -> Result<Tree, Diagnostic> {
        let tree = parse(&self.grammar, text, (0..text.len()).into(), sort, mode)?;
        let mut store = Store::new(self);
        let term = store.load(&tree, false);
        if store.node(term).sorts.has(sort) {
            return Ok(tree);
        }
        let message = message!(defined_outside_sort, sort = self.grammar.sorts[sort].name());
        Err(Diagnostic::syntax(tree.nodes[0].span, message)
            .hint(message!(defined_outside_sort_hint)))
    }

    /// Whether two values differ only in the names of their binders and of their unknowns.
    pub(crate) fn equivalent(&self, one: &Value, other: &Value) -> bool {
        let mut store = Store::new(self);
        let [one, other] = [one, other].map(|value| store.load(&value.tree, false));
        store.equivalent(one, other)
    }
}

fn check_size(source: &Source) -> Result<(), Diagnostic> {
    if source.text().len() <= limits::PROGRAM_BYTES {
        return Ok(());
    }
    let message = message!(defined_program_too_large, limit = limits::PROGRAM_BYTES >> 10);
    Err(Diagnostic::new(Fault::Limit, Span::default(), message)
        .hint(message!(defined_smaller_hint)))
}

impl Value {
    pub(super) fn of(terms: &Unifier, term: Term, sort: SortId, naming: &mut Naming) -> Self {
        let (tree, _) = terms.tree(term, sort, naming, PRINTED_CHARS);
        Self {
            text: shorten(&print(&terms.store.definition.grammar, &tree, sort).text, PRINTED_CHARS),
            tree,
        }
    }
}

impl<'d> Program<'d> {
    /// On one line, with the fewest parentheses.
    pub(crate) fn print(&self) -> String {
        print(&self.definition.grammar, &self.tree, self.sort).text
    }

    pub(crate) fn size(&self) -> usize {
        self.tree.nodes.len()
    }

    pub(super) fn span(&self) -> Span {
        self.tree.nodes[0].span
    }

    /// Runs a semantics or a type system, trying at most `steps` rules.
    pub(crate) fn run(&self, system: &'d System, steps: u64) -> Evaluation {
        let mut machine = Machine::new(self.definition, system);
        let program = machine.terms.store.load(&self.tree, true);
        if let Some(refusal) = self.refusal(&machine, system, program) {
            return refusal;
        }
        let ending = machine.run(system, program, steps);
        self.conclude(&mut machine, system, ending, steps).0
    }

    /// Says so if the system takes programs of another sort.
    pub(super) fn refusal(
        &self,
        machine: &Machine,
        system: &System,
        program: Term,
    ) -> Option<Evaluation> {
        let sort = system.program_sort();
        let reason = message!(
            defined_other_sort,
            system = &system.name,
            sort = self.definition.grammar.sorts[sort].name()
        );
        let fits = machine.terms.store.node(program).sorts.has(sort);
        (!fits).then(|| Evaluation { run: Outcome::Inapplicable(reason).into(), value: None })
    }

    /// Its type, or why it has none.
    pub(crate) fn type_of(&self, typing: &'d System, steps: u64) -> Result<Value, Diagnostic> {
        self.verdict(self.run(typing, steps))
    }

    /// A run of a type system, as a type or a fault.
    pub(crate) fn verdict(&self, evaluation: Evaluation) -> Result<Value, Diagnostic> {
        let outcome = evaluation.run.outcome;
        evaluation.value.ok_or_else(|| {
            let fault =
                if matches!(outcome, Outcome::Limit(_)) { Fault::Limit } else { Fault::Type };
            let span = outcome.failure().map_or(self.span(), |failure| failure.span);
            Diagnostic::new(
                fault,
                span,
                outcome.message().unwrap_or_else(|| message!(defined_no_result)),
            )
        })
    }
}
