//! Generated questions. One search finds many shapes of program that take about the same work, and
//! many ways to fill each with digits and operators. Each paper draws a filling, with weights under
//! which nothing short of working it out tells the right option.

mod balance;
mod defined;
mod draft;
mod formula;
mod judge;
mod mutate;
mod search;
mod shape;
mod tree;

use serde::Deserialize;

use super::record::Question;
use crate::exercise::{Kind, Spec};
use crate::locale::message;
use crate::run::Given;
use crate::search::{Dice, Recipe, Style};
use crate::source::{Diagnostic, Language};
use defined::Herd;
use judge::Judge;
use shape::Shape;

/// The `generate` table of a question.
#[derive(Clone, Copy, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Wanted {
    /// About how many nodes the program has.
    nodes: usize,
    /// No number that arises in a run is larger.
    largest: u32,
}

impl Default for Wanted {
    fn default() -> Self {
        Wanted { nodes: 15, largest: 99 }
    }
}

const MOST_NODES: usize = 60;
/// The fillings that are tried for a paper. The first nearly always does.
const PAPER_TRIES: usize = 50;

/// All that the papers of one question draw from.
pub(super) struct Pool(Stock);

enum Stock {
    BuiltIn(Shapes),
    Defined(Herd),
}

impl Pool {
    pub(super) fn new(
        blank: &Question,
        wanted: Wanted,
        dice: &mut Dice,
    ) -> Result<Self, Diagnostic> {
        let language = blank.spec.whole_language()?;
        check(&blank.spec, language, wanted)?;
        Ok(Pool(match language.definition() {
            Some(definition) => Stock::Defined(Herd::new(blank, definition, wanted, dice)?),
            None => Stock::BuiltIn(Shapes::new(blank, language, wanted, dice)?),
        }))
    }

    /// A program for one paper.
    pub(super) fn draw(&self, dice: &mut Dice) -> String {
        match &self.0 {
            Stock::BuiltIn(shapes) => shapes.draw(dice),
            Stock::Defined(herd) => herd.draw(dice),
        }
    }
}

struct Shapes {
    blank: Question,
    wanted: Wanted,
    shapes: Vec<Shape>,
    /// Each shape and filling, with the sum of the weights up to it.
    choices: Vec<(usize, usize, f64)>,
}

impl Shapes {
    fn new(
        blank: &Question,
        language: Language,
        wanted: Wanted,
        dice: &mut Dice,
    ) -> Result<Self, Diagnostic> {
        let recipe = recipe(&blank.spec, language, wanted)?;
        let shapes = search::shapes(&recipe, &Judge::new(blank, wanted)?, dice)?;
        let (mut weights, mut sum, mut choices) =
            (balance::weights(&shapes).into_iter(), 0.0, vec![]);
        for (index, shape) in shapes.iter().enumerate() {
            for (filling, weight) in (0..shape.fillings.len()).zip(weights.by_ref()) {
                sum += weight;
                choices.push((index, filling, sum));
            }
        }
        Ok(Shapes { blank: blank.clone(), wanted, shapes, choices })
    }

    /// At worst it is one that the search has judged, as it stands.
    fn draw(&self, dice: &mut Dice) -> String {
        let judge = Judge::new(&self.blank, self.wanted).expect("it judged the pool");
        let total = self.choices.last().map_or(0.0, |&(.., sum)| sum);
        for _ in 0..PAPER_TRIES {
            let point = dice.fraction() * total;
            let at = self.choices.partition_point(|&(.., sum)| sum <= point);
            let (shape, filling, _) = self.choices[at.min(self.choices.len() - 1)];
            if let Some(program) = self.shapes[shape].program(filling, &judge, dice) {
                return program;
            }
        }
        dice.choose(&self.shapes).text.clone()
    }
}

impl Wanted {
    /// Whether this program could have been generated for a question.
    pub(super) fn allows(self, blank: &Question, program: &str) -> bool {
        Judge::new(blank, self).is_ok_and(|judge| judge.examine(program).is_ok())
    }
}

/// Whether a generated program makes a question of this kind.
pub(super) fn suits(kind: Kind) -> bool {
    match kind {
        Kind::Predict
        | Kind::Substitute
        | Kind::Rename
        | Kind::Reduce
        | Kind::Type
        | Kind::Derive
        | Kind::Compile
        | Kind::Open => true,
        // These ask for a program, would print their answer as what is given, or have it fixed.
        Kind::Witness | Kind::Program | Kind::Define | Kind::Free | Kind::Choice => false,
    }
}

fn check(spec: &Spec, language: Language, wanted: Wanted) -> Result<(), Diagnostic> {
    let refusal = |message| Diagnostic::option("generate", message);
    if !language.is_expression() && language.authored().is_none() {
        let fault = refusal(message!(generate_language, language = language.name()));
        return Err(fault.hint(message!(generate_language_hint)));
    }
    if !suits(spec.kind) {
        let fault = refusal(message!(generate_kind, kind = spec.kind.name()));
        return Err(fault.hint(message!(generate_kind_hint)));
    }
    if !(1..=MOST_NODES).contains(&wanted.nodes) {
        return Err(refusal(message!(generate_nodes, most = MOST_NODES)));
    }
    Ok(())
}

fn recipe(spec: &Spec, language: Language, wanted: Wanted) -> Result<Recipe, Diagnostic> {
    let given = Given::parse(spec.given.as_deref().unwrap_or(""), language)
        .map_err(|why| why.in_option("given"))?;
    Ok(Recipe { given, ..Recipe::new(language, Style::Lesson, wanted.nodes) })
}
