//! The laws that tie the evaluators together, tried on generated programs.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::expr::reduce::Reducer;
use crate::expr::{self, alpha};
use crate::program::{Execution, Program, Setup};
use crate::run::{Given, Modifier, Outcome, Scope, Semantics};
use crate::search::{Recipe, Style, generate};
use crate::source::Language::{Aka, Akat, Calcf, Calci, Fun, Obj};
use crate::source::Source;
use crate::view::compare::Comparison;

/// A program of any dialect, well typed or not, open or closed. The names that it leaves free are
/// also names that it binds, so that capture is likely.
fn programs() -> impl Strategy<Value = (expr::Program, Setup)> {
    let languages = prop::sample::select(vec![Calcf, Calcf, Calci, Calci, Fun, Aka, Akat, Obj]);
    let styles = prop::sample::select(vec![Style::Typed, Style::Arbitrary, Style::Lesson]);
    let givens = prop::sample::select(vec!["", "x=10, y=-3, a=7, n=2"]);
    (languages, styles, givens, 3..60usize, any::<u64>()).prop_map(
        |(language, style, given, size, seed)| {
            let given = Given::parse(given, language).unwrap();
            let program = generate(
                &Recipe { given: given.clone(), ..Recipe::new(language, style, size) },
                seed,
            );
            (program, Setup { given, steps: 3_000, ..Setup::default() })
        },
    )
}

fn modified(scope: Scope, modifiers: &[Modifier], program: &expr::Program) -> Semantics {
    let add = |semantics: Semantics, &modifier| {
        Some(semantics.with(modifier))
            .filter(|with| with.applies_to(program.language).is_ok())
            .unwrap_or(semantics)
    };
    modifiers.iter().fold(Semantics::new(scope), add)
}

fn modifiers() -> impl Strategy<Value = Vec<Modifier>> {
    use Modifier::*;
    prop::sample::subsequence(
        vec![Name, Rtl, Propagate, Unchecked, Lenient, Seq, Eager, Right],
        0..=3,
    )
}

fn reduce(program: &expr::Program, semantics: Semantics, setup: &Setup) -> Execution {
    let mut reducer = Reducer::new(program, semantics, &setup.given, setup.steps);
    let run = std::iter::repeat_with(|| reducer.step()).find_map(Result::err).unwrap();
    let last = reducer.term(usize::MAX).0;
    let is_function =
        run.outcome.name() == "value" && matches!(last.unmarked().form, expr::Form::Fun(_));
    let output = Some(reducer.console.output);
    Execution { semantics, run, output, function: is_function.then_some(last), term: None }
}

fn ended(run: &Execution) -> bool {
    !matches!(run.run.outcome, Outcome::Limit(_))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1_500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn printing_round_trips((program, _) in programs()) {
        let printed = program.print();
        let reread = expr::parse(&Source::new(&printed), program.language).unwrap();
        prop_assert!(alpha::equivalent(&program.as_term(), &reread.as_term()));
        let shape = |program: &expr::Program| program.outline().into_iter().map(|b| (b.depth, b.label)).collect::<Vec<_>>();
        prop_assert_eq!(shape(&reread), shape(&program));
    }

    #[test]
    fn small_steps_substitution_and_static_scope_agree((program, setup) in programs(), modifiers in modifiers()) {
        let [subst, scoped] = [Scope::Subst, Scope::Static].map(|scope| modified(scope, &modifiers, &program));
        let runnable = Program::from(program.clone());
        let runs = [runnable.execute(scoped, &setup), runnable.execute(subst, &setup), reduce(&program, subst, &setup)];
        for other in runs[1..].iter().filter(|other| ended(other) && ended(&runs[0])) {
            prop_assert!(runs[0].agrees_with(other), "{}\n{:?}\n{:?}", program.print(), runs[0], other);
            prop_assert_eq!(runs[0].run.wrapped, other.run.wrapped);
        }
    }

    #[test]
    fn need_gives_what_name_gives_where_there_is_no_state((program, setup) in programs()) {
        if program.language.has_cells() {
            return Ok(());
        }
        let runnable = Program::from(program.clone());
        for scope in [Scope::Static, Scope::Dynamic] {
            let [name, need] = [Modifier::Name, Modifier::Need].map(|m| runnable.execute(modified(scope, &[m], &program), &setup));
            prop_assert!(!ended(&name) || name.agrees_with(&need), "{}", program.print());
        }
    }

    #[test]
    fn a_run_that_ends_is_never_proved_to_loop((program, setup) in programs(), pick in any::<prop::sample::Index>()) {
        let semantics = *pick.get(&crate::exercise::rivals(Semantics::new(Scope::Subst), program.language));
        if ended(&Program::from(program.clone()).execute(semantics, &setup)) {
            prop_assert!(!expr::eval::repeats(&program, semantics, &setup.given, 100_000), "{semantics} {}", program.print());
        }
    }

    #[test]
    fn a_function_result_parses_back((program, setup) in programs()) {
        let run = Program::from(program.clone()).execute(Semantics::new(Scope::Subst), &setup);
        // No program can name a cell that a run made.
        let holds_cell = |term: &expr::Expr| term.preorder().any(|(part, _)| matches!(part.form, expr::Form::Cell(_)));
        if let Some(function) = run.function.as_ref().filter(|function| !holds_cell(function)) {
            let reread = expr::parse(&Source::new(&run.run.outcome.to_string()), program.language).unwrap();
            prop_assert!(alpha::equivalent(function, &reread.main));
        }
    }

    #[test]
    fn every_difference_is_traced_to_a_place((program, setup) in programs(), pick in any::<prop::sample::Index>()) {
        let standard = Semantics::new(Scope::Static);
        let rivals = crate::exercise::rivals(standard, program.language);
        let comparison = Comparison::new(&program.clone().into(), &[standard, *pick.get(&rivals)], &setup);
        let [ours, theirs] = [0, 1].map(|side| &comparison.columns[side].execution);
        prop_assert_eq!(comparison.divergences.is_empty(), ours.agrees_with(theirs));
        for (_, divergence) in comparison.divergences.iter().filter(|_| ended(ours) && ended(theirs)) {
            prop_assert!(!divergence.marks.is_empty(), "{} {}: {}", theirs.semantics, program.print(), divergence.what);
        }
    }
}
