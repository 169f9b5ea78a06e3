//! The `compare` view: a result for each semantics, and where they first part.

use std::collections::BTreeSet;

use super::diff::Diff;
use super::divergence::{self, Divergence};
use super::{Elided, Mark, elide, sides};
use crate::expr::reduce::is_value;
use crate::locale::{Message, Role};
use crate::program::{Execution, Program, Setup};
use crate::run::{Detail, Semantics};
use crate::source::{Language, Source, Span};

/// More explanations than this would bury the first.
const MOST_DIVERGENCES: usize = 4;
const MOST_COUNTED: usize = 24;

/// The runs of one program, side by side.
pub(crate) struct Comparison {
    pub(crate) language: Language,
    pub(crate) source: Source,
    pub(crate) columns: Vec<Column>,
    /// Each with the semantics that parts from the standard one.
    pub(crate) divergences: Vec<(Semantics, Divergence)>,
    /// The first two outputs that differ, if they have several lines.
    pub(crate) outputs: Option<Diff>,
    /// How often each argument was evaluated, column by column, if that was asked for.
    pub(crate) counts: Vec<Elided<(Span, Vec<String>)>>,
}

/// One run.
pub(crate) struct Column {
    pub(crate) execution: Execution,
    /// Columns that agree are on one side; one that does not apply is on none.
    pub(crate) side: Option<usize>,
}

impl Comparison {
    /// Runs the program under each semantics.
    pub(crate) fn new(program: &Program, semantics: &[Semantics], setup: &Setup) -> Self {
        let executions = semantics.iter().map(|&one| program.execute(one, setup));
        Self::of_runs(program, executions.collect(), setup)
    }

    /// Compares runs of the program that have been made already.
    pub(crate) fn of_runs(program: &Program, executions: Vec<Execution>, setup: &Setup) -> Self {
        let order = sides::standard_first(&executions);
        let sides = sides::by_agreement(&executions);
        let columns: Vec<_> = executions
            .into_iter()
            .zip(sides)
            .map(|(execution, side)| Column { execution, side })
            .collect();
        let mut divergences: Vec<(Semantics, Divergence)> = Vec::new();
        for other in
            order.iter().map(|&index| &columns[index]).filter(|column| column.side > Some(0))
        {
            let standards =
                order.iter().map(|&index| &columns[index]).filter(|column| column.side == Some(0));
            let nearest = standards.min_by_key(|column| {
                (
                    !shares_judgment(program, [column, other]),
                    distance(column.execution.semantics, other.execution.semantics),
                )
            });
            if let Some(standard) = nearest.filter(|_| divergences.len() < MOST_DIVERGENCES) {
                let pair = [standard, other];
                let found = divergence::explain(
                    program,
                    setup,
                    pair.map(|c| &c.execution),
                    pair.map(Column::role),
                );
                if !divergences.iter().any(|(_, known)| known.has_the_cause_of(&found)) {
                    divergences.push((other.execution.semantics, found));
                }
            }
        }
        let leader = |side| {
            order.iter().map(|&index| &columns[index]).find(|column| column.side == Some(side))
        };
        let outputs = leader(0).zip(leader(1)).and_then(|pair| output_diff(pair.into()));
        let (language, source) = (program.language, program.source.clone());
        Comparison { language, source, columns, divergences, outputs, counts: Vec::new() }
    }

    /// Fills in [`Self::counts`].
    pub(crate) fn count_arguments(&mut self, program: &Program, setup: &Setup) {
        let tally = |column: &Column| {
            let (_, recording) = program.record(column.execution.semantics, setup, Detail::Names);
            (divergence::arguments(&recording.events), if recording.is_full() { "≥ " } else { "" })
        };
        let tallies: Vec<_> = self.columns.iter().map(tally).collect();
        let mut arguments: BTreeSet<Span> =
            tallies.iter().flat_map(|(tally, _)| tally.keys().copied()).collect();
        // A literal or a `fun` takes no work, so its count is only noise beside those that do.
        let nodes = program.expression().into_iter().flat_map(|program| program.main.preorder());
        let values: BTreeSet<Span> =
            nodes.filter(|(node, _)| is_value(node)).map(|(node, _)| node.span).collect();
        if !arguments.is_subset(&values) {
            arguments = &arguments - &values;
        }
        let rows = arguments.into_iter().map(|span| {
            let counts = tallies.iter().map(|(tally, bound)| match tally.get(&span) {
                Some(argument) => format!("{bound}{}", argument.evaluated),
                None => "–".into(),
            });
            (span, counts.collect())
        });
        self.counts = elide(rows, MOST_COUNTED);
    }

    /// The places of the divergences; or, if all agree on failing, the place of the failure.
    pub(crate) fn marks(&self) -> Vec<Mark> {
        if !self.divergences.is_empty() {
            return self
                .divergences
                .iter()
                .flat_map(|(_, divergence)| divergence.marks.clone())
                .collect();
        }
        let failure = self.columns.iter().find_map(|column| column.execution.run.outcome.failure());
        failure.map(|failure| Mark::new(failure.span, Role::Fault)).into_iter().collect()
    }
}

impl Column {
    /// Its colour.
    pub(crate) fn role(&self) -> Role {
        Role::Side(self.side.unwrap_or(0))
    }
}

fn output_diff(columns: [&Column; 2]) -> Option<Diff> {
    let [ours, theirs] = columns.map(|column| column.execution.output.as_deref().unwrap_or(""));
    let long = [ours, theirs].iter().any(|output| output.trim_end().contains('\n'));
    let titles = columns.map(|column| Message::verbatim(column.execution.semantics));
    (long && ours != theirs).then(|| Diff::of_texts(titles, [ours, theirs]))
}

/// `naive` is best explained against `subst`, and the other rules against `static`.
fn distance(standard: Semantics, other: Semantics) -> (bool, usize, bool, bool) {
    let lacking =
        |a: Semantics, b: Semantics| a.modifiers().filter(|&modifier| !b.has(modifier)).count();
    let (scope, its) = (standard.scope, other.scope);
    let modifiers = lacking(standard, other) + lacking(other, standard);
    (scope.is_compiled(), modifiers, scope != its, scope.substitutes() != its.substitutes())
}

/// Only rules of one judgment can be seen to part.
fn shares_judgment(program: &Program, columns: [&Column; 2]) -> bool {
    let systems =
        columns.map(|column| program.language.definition()?.system_of(column.execution.semantics));
    if let [Some(ours), Some(theirs)] = systems { ours.shares_judgment(theirs) } else { true }
}
