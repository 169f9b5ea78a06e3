//! The `steps` view: a reduction, term by term.

use std::ops::Range;

use super::Elided;
use crate::defined::{self, System};
use crate::expr::reduce::{Reducer, is_value};
use crate::expr::{self, Form};
use crate::program::Setup;
use crate::run::{Outcome, Run, Semantics};
use crate::source::{Language, Span};

/// A longer reduction keeps this many terms from its start, and half as many from its end.
const FIRST_TERMS: usize = 40;
const TERM_CHARS: usize = 220;
/// The levels of context kept around a redex.
const CONTEXT_DEPTH: usize = 40;
const STORE_CELLS: usize = 8;

/// The terms that a program reduces through, under one semantics.
pub(crate) struct Reduction {
    pub language: Language,
    pub semantics: Semantics,
    pub terms: Vec<Elided<Term>>,
    pub run: Run,
    /// What it printed.
    pub output: String,
}

/// One line of a reduction.
pub(crate) struct Term {
    /// The rule that reduces the redex; `Error` if it fails a check, and `None` if no rule applies.
    pub(crate) rule: Option<&'static str>,
    pub(crate) text: String,
    /// The part that is reduced next, or that cannot be.
    pub redex: Option<Span>,
    /// The latest locations of obj or cells of calci, with their values.
    pub store: String,
}

impl Reduction {
    pub(crate) fn new(program: &expr::Program, semantics: Semantics, setup: &Setup) -> Self {
        let start = || Reducer::new(program, semantics, &setup.given, setup.steps);
        let mut output = None;
        let reduction = Self::elided(program.language, semantics, |wanted| {
            let mut reducer = start();
            let watched = watch(&mut reducer, program.language, wanted);
            output = Some(reducer.console.output);
            watched
        });
        Self { output: output.unwrap_or_default(), ..reduction }
    }

    /// A run of a defined language's semantics with a star.
    pub(crate) fn by_rules(
        language: Language,
        program: &defined::Program<'static>,
        semantics: Semantics,
        system: &'static System,
        setup: &Setup,
    ) -> Self {
        Self::elided(language, semantics, |wanted| {
            let (moments, count, evaluation) = program.reduce(system, setup.steps, wanted);
            let terms = moments.into_iter().map(|moment| {
                let (text, redex) = window(moment.text, moment.redex.map(Span::range), false);
                Elided::Item(Term {
                    rule: moment.rule,
                    text,
                    redex: redex.map(Span::from),
                    store: String::new(),
                })
            });
            (terms.collect(), count, evaluation.run)
        })
    }

    /// `watch` runs to the end, and gives the wanted terms and the count of all.
    fn elided(
        language: Language,
        semantics: Semantics,
        mut watch: impl FnMut(&dyn Fn(usize) -> bool) -> (Vec<Elided<Term>>, usize, Run),
    ) -> Self {
        let (mut terms, count, run) = watch(&|index| index < FIRST_TERMS);
        if count > FIRST_TERMS {
            // The end of a reduction that was cut off says nothing.
            let last = if matches!(run.outcome, Outcome::Limit(_)) { 0 } else { FIRST_TERMS / 2 };
            let resume = FIRST_TERMS.max(count - last);
            if resume > FIRST_TERMS {
                terms.push(Elided::Gap(resume - FIRST_TERMS));
            }
            if last > 0 {
                terms.extend(watch(&|index| index >= resume).0);
            }
        }
        Reduction { language, semantics, terms, run, output: String::new() }
    }
}

/// Reduces to the end, and gives the wanted terms and the count of all.
fn watch(
    reducer: &mut Reducer,
    language: Language,
    wanted: impl Fn(usize) -> bool,
) -> (Vec<Elided<Term>>, usize, Run) {
    let (mut terms, mut count) = (Vec::new(), 0);
    loop {
        let shown = wanted(count).then(|| term(reducer, language));
        count += 1;
        let step = reducer.step();
        let rule = match &step {
            Ok(rule) => Some(*rule),
            Err(run) => matches!(run.outcome, Outcome::Error(_)).then_some("Error"),
        };
        terms.extend(shown.map(|term| Elided::Item(Term { rule, ..term })));
        if let Err(run) = step {
            return (terms, count, run);
        }
    }
}

fn term(reducer: &Reducer, language: Language) -> Term {
    let (whole, redex) = reducer.term(CONTEXT_DEPTH);
    let (text, marks) =
        whole.print_marking(language, 4 * TERM_CHARS, |t| t.identity() == redex.identity());
    let mark = marks.first().map(|mark| mark.range()).filter(|_| !is_value(&redex));
    let (text, mark) = window(text, mark, reducer.depth() > CONTEXT_DEPTH);
    let first = reducer.store.len().saturating_sub(STORE_CELLS);
    let cells = reducer.store.iter().enumerate().skip(first).map(|(cell, value)| {
        let location = expr::Expr::leaf(Form::Location(cell as u32), value.span);
        format!("{} = {}", location.print(language, TERM_CHARS), value.print(language, TERM_CHARS))
    });
    let store =
        (first > 0).then(|| "…".to_owned()).into_iter().chain(cells).collect::<Vec<_>>().join(", ");
    Term { rule: None, text, redex: mark.map(Span::from), store }
}

/// Cuts a long term so that its redex stays in sight. `is_cut` says that its start is missing already.
fn window(
    mut text: String,
    mut mark: Option<Range<usize>>,
    is_cut: bool,
) -> (String, Option<Range<usize>>) {
    let skipped = text.floor_char_boundary(
        mark.as_ref().map_or(0, |mark| mark.start.saturating_sub(TERM_CHARS * 2 / 3)),
    );
    if skipped > TERM_CHARS / 6 || is_cut {
        text.replace_range(..skipped, "… ");
        mark = mark.map(|mark| mark.start - skipped + "… ".len()..mark.end - skipped + "… ".len());
    }
    if let Some((end, _)) = text.char_indices().nth(TERM_CHARS) {
        text.replace_range(end.., " …");
        mark = mark.map(|mark| mark.start.min(end)..mark.end.min(end));
    }
    (text, mark)
}
