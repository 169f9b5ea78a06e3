//! What holds of every derivation, over seeded random programs. The properties of the type systems
//! themselves are tested beside the generator, in `src/search`.

mod common;

use std::collections::BTreeSet;

use mdbook_semantics::{Format, render};

const PAGE_COLUMNS: usize = 88;

/// The text form of the `type` view of programs of 40 nodes, without the listing and the verdict.
fn derivations(style: &str) -> impl Iterator<Item = String> {
    ["calcf", "calci", "fun", "aka", "akat", "obj"].into_iter().flat_map(move |language| {
        let arguments =
            ["search", "--lang", language, "--sample", "15", "--size", "40", "--style", style];
        let programs = common::cli(&arguments).ok();
        let show =
            |program| render(&format!("{language} show=type"), program, Format::Text).unwrap();
        let trees = programs
            .lines()
            .map(|program| show(program).splitn(3, "\n\n").last().unwrap().to_owned());
        trees.collect::<Vec<_>>()
    })
}

/// The abbreviations in a text, such as `Γ₁`.
fn names(text: &str) -> BTreeSet<&str> {
    let is_subscript = |c| ('₀'..='₉').contains(&c);
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| word.ends_with(is_subscript)).collect()
}

#[test]
fn every_derivation_fits_the_page_and_defines_the_names_that_it_uses() {
    for shown in derivations("typed").chain(derivations("arbitrary")) {
        assert!(shown.lines().all(|line| line.chars().count() <= PAGE_COLUMNS), "{shown}");
        let legend = shown.split_once("\nwhere\n").map_or("", |(_, legend)| legend);
        let defined = legend.lines().filter_map(|line| Some(line.split_once(" = ")?.0));
        let parts = shown.lines().filter_map(|line| line.strip_suffix(':'));
        assert_eq!(names(&shown), defined.chain(parts).flat_map(names).collect(), "{shown}");
    }
}

#[test]
fn a_derivation_has_a_failing_judgment_exactly_when_its_conclusion_has_no_type() {
    let mut failing = 0;
    for shown in derivations("arbitrary") {
        assert_eq!(shown.contains('✗'), shown.contains(": ?"), "{shown}");
        failing += usize::from(shown.contains('✗'));
    }
    assert!(failing > 20);
}
