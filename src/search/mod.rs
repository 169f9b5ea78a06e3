//! Small programs on demand: random ones for tests and exams, and the smallest with some property.

mod counterexample;
mod dice;
mod enumerate;
mod lesson;
mod random;
#[deny(clippy::wildcard_enum_match_arm)]
mod shrink;

use crate::expr::types::Rules;
use crate::expr::{self, Program};
use crate::run::Given;
use crate::source::{Language, Source};

pub(crate) use counterexample::{
    DEFAULT_BUDGET, Goal, MOST_BUDGET, Query, Report, Witness, promises_against, search,
};
pub(crate) use dice::Dice;
pub(crate) use shrink::shrink;
pub(crate) use shrink::simplifications;

/// The largest [`Recipe::size`] that is heeded.
pub(crate) const MOST_NODES: usize = 200;

/// What kind of program to make.
#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    /// One of the five expression languages.
    pub language: Language,
    pub style: Style,
    /// About how many nodes.
    pub size: usize,
    /// The names that may be free. With none, a program that is not `Arbitrary` is closed.
    pub given: Given,
    /// For akat.
    pub rules: Rules,
    /// Keywords and operators to steer clear of. Some may still turn up.
    pub(crate) without: Vec<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Style {
    /// Well typed, with any construct of the language. It may divide by zero, wrap or recurse far.
    Typed,
    /// Like a typed one, with slips: wrong types, wrong counts of arguments, unknown names and methods.
    Arbitrary,
    /// As a teacher would write it: a chain of declarations with shadowing and functions, small
    /// numbers, and every binding used. It is well typed (in akat, by the sound rules), and its
    /// value under static scope is an integer.
    Lesson,
}

impl Recipe {
    pub(crate) fn new(language: Language, style: Style, size: usize) -> Self {
        Self {
            language,
            style,
            size,
            given: Given::default(),
            rules: Rules::default(),
            without: Vec::new(),
        }
    }
}

/// The same recipe and seed give the same program, on every platform.
pub(crate) fn generate(recipe: &Recipe, seed: u64) -> Program {
    let mut dice = Dice::new(seed);
    let text = match recipe.style {
        Style::Lesson => lesson::program(recipe, &mut dice),
        Style::Typed | Style::Arbitrary => random::program(recipe, &mut dice),
    };
    let program = read(&text, recipe.language).and_then(|program| reprint(&program));
    program.expect("the generators write programs of their language")
}

/// The nodes of a program.
pub(crate) fn size(program: &Program) -> usize {
    let roots = program.functions.iter().map(|function| &function.code).chain([&program.main]);
    roots.map(|root| root.preorder().count()).sum()
}

fn read(text: &str, language: Language) -> Option<Program> {
    expr::parse(&Source::new(text), language).ok()
}

/// The program with its printed form as its source, if that is in its language.
fn reprint(program: &Program) -> Option<Program> {
    read(&program.print(), program.language)
}

#[cfg(test)]
mod tests;
