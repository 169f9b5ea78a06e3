use super::*;
use crate::defined::search::{Generator, Goal, Query, Report};

pub(super) fn search<'d>(
    definition: &'d Definition,
    goal: Goal,
    systems: &[&str],
    budget: usize,
) -> Report<'d> {
    let systems = systems.iter().map(|name| definition.system(name).unwrap());
    let (semantics, typings): (Vec<_>, Vec<_>) =
        systems.partition(|system| system.purpose == crate::defined::Purpose::Semantics);
    let (typing, using, without) = (typings.first().copied(), Vec::new(), Vec::new());
    Query { definition, goal, semantics, typing, values: false, using, without, budget }.search()
}

#[test]
fn planted_slips_have_small_witnesses() {
    let mut all = String::new();
    for (name, goal, systems) in [
        ("tally", Goal::Differ, ["lexical", "fluid"]),
        ("tally", Goal::Unsound, ["stepwise", "hasty"]),
        ("tally", Goal::Unsound, ["fluid", "plain"]),
        ("tally", Goal::Incomplete, ["lexical", "plain"]),
        ("lists", Goal::Unsound, ["unfinished", "plain"]),
        ("loops", Goal::Differ, ["natural", "once"]),
        ("boxes", Goal::Differ, ["heap", "leaky"]),
        ("records", Goal::Unsound, ["steps", "nameless"]),
    ] {
        let definition = language(name);
        let report = search(&definition, goal, &systems, 4_000);
        let witness = report.witness.map(|program| program.print());
        all += &format!("{name} {goal:?} {systems:?}: {}\n", witness.as_deref().unwrap_or("none"));
    }
    insta::assert_snapshot!(all);
}

#[test]
fn right_rules_have_no_witness() {
    for (name, goal, systems) in [
        ("tally", Goal::Differ, ["lexical", "stepwise"]),
        ("tally", Goal::Unsound, ["stepwise", "plain"]),
        ("records", Goal::Unsound, ["steps", "algorithmic"]),
    ] {
        let definition = language(name);
        let witness = search(&definition, goal, &systems, 700).witness;
        assert_eq!(witness.map(|program| program.print()), None, "{name} {systems:?}");
    }
}

#[test]
fn typing_rules_run_backwards_give_well_typed_programs_with_every_rule() {
    for (name, least) in [("lists", 180), ("records", 100)] {
        let definition = language(name);
        let typing = definition.typings().next().unwrap();
        let mut generator = Generator::new(&definition, typing, 1);
        let programs = (0..200).filter_map(|_| generator.generate(Some(typing), 14));
        let explained: Vec<_> = programs
            .map(|program| program.explain(typing, 10_000))
            .filter(|one| one.evaluation.value.is_some())
            .collect();
        assert!(explained.len() >= least, "{name}: {}", explained.len());
        let used: Vec<_> = explained
            .iter()
            .flat_map(|one| &one.derivation.judgments)
            .map(|judgment| &judgment.rule)
            .collect();
        for rule in definition.rules_of(typing).filter(|rule| rule.name.starts_with('T')) {
            assert!(used.contains(&&rule.name), "{name}: {}", rule.name);
        }
    }
}
