//! Finds many shapes for a question: a few by drafting, and the rest by mutating those.

use std::collections::{HashMap, HashSet};
use std::mem::{Discriminant, discriminant};

use super::judge::{Judge, Miss, Profile};
use super::shape::Shape;
use super::tree::Lines;
use super::{Wanted, draft, mutate, tree};
use crate::expr::{Construct, Form, Program};
use crate::locale::message;
use crate::search::{Dice, Recipe};
use crate::source::Diagnostic;

/// Drafting ends with this many shapes, with one that gives only numbers once it has taken long, or
/// after drafts of this many nodes in all.
const SEEDS: usize = 8;
const LONG_DRAFTING: usize = 200;
const DRAFTED_NODES: usize = 45_000;
/// Mutating ends with this many fair shapes, or after mutants of this many nodes in all.
const ENOUGH: usize = 75;
const MUTATED_NODES: usize = 200_000;
/// The mutants that are tried before the work of the question is settled.
const EXPLORED: usize = 1_000;
/// Fewer shapes than this that end alike give too little variety.
const RARE: usize = 3;
/// How much more work the hardest program may take than the easiest, in percent.
const WORK_SPREAD: usize = 15;
/// A mutant's lines may be as long as its parent's, or this.
const LINE_CHARS: usize = 56;

/// A program's tree, with its names, numbers and operators set aside.
type Skeleton = Vec<Option<Discriminant<Form>>>;

struct Search<'a> {
    judge: &'a Judge<'a>,
    found: Vec<(Shape, Program)>,
    /// Those of `found` whose right answer can have every rank.
    fair: Vec<usize>,
    /// Whether the shape that has a skeleton is fair. Only a fair one may join an unfair one.
    skeletons: HashMap<Skeleton, bool>,
    tried: HashSet<String>,
    /// The endings of all shapes, and the least work, once they are settled.
    level: Option<Profile>,
}

/// At least one shape. All end alike under each semantics, and take about the same work.
pub(super) fn shapes(
    recipe: &Recipe,
    judge: &Judge,
    dice: &mut Dice,
) -> Result<Vec<Shape>, Diagnostic> {
    let (found, fair, skeletons, tried) = Default::default();
    let mut search = Search { judge, found, fair, skeletons, tried, level: None };
    let (nodes, mut nearest) = (judge.wanted.nodes.max(15), Miss::Size);
    for count in 0..DRAFTED_NODES / nodes {
        let has_numbers =
            search.found.iter().any(|(shape, _)| !shape.profile.numeric.contains(&false));
        if search.found.len() == SEEDS || (has_numbers && count >= LONG_DRAFTING) {
            break;
        }
        if let Some(text) = draft::draft(recipe, dice)
            && let Err(miss) = search.admit(text, dice)
            && miss.nearness() > nearest.nearness()
        {
            nearest = miss;
        }
    }
    if search.found.is_empty() {
        return Err(unmet(nearest, judge.wanted, DRAFTED_NODES / nodes));
    }
    for count in 0..MUTATED_NODES / nodes {
        if count == EXPLORED {
            search.settle_level();
        }
        if count >= EXPLORED && search.fair.len() >= ENOUGH {
            break;
        }
        search.mutate(dice);
    }
    Ok(search.found.into_iter().map(|(shape, _)| shape).collect())
}

impl Search<'_> {
    fn mutate(&mut self, dice: &mut Dice) {
        let parent = if !self.fair.is_empty() && dice.chance(80) {
            dice.pick(&self.fair)
        } else {
            dice.below(self.found.len())
        };
        let (shape, program) = &self.found[parent];
        let mutant = mutate::mutant(program, dice);
        // Printing and parsing it would cost more than all of this.
        if self.judge.glance_at(&mutant).is_err()
            || is_pointless(&mutant)
            || self.has_fair_twin(&mutant)
        {
            return;
        }
        let text = Lines::of(&mutant).text();
        let width = |text: &str| text.lines().map(str::len).max().unwrap_or(0);
        if width(&text) <= width(&shape.text).max(LINE_CHARS) {
            // Most mutants are useless, and why does not matter.
            let _ = self.admit(text, dice);
        }
    }

    fn has_fair_twin(&self, program: &Program) -> bool {
        self.skeletons.get(&skeleton(program)) == Some(&true)
    }

    fn admit(&mut self, text: String, dice: &mut Dice) -> Result<(), Miss> {
        if !self.tried.insert(text.clone()) {
            return Ok(());
        }
        let program = self.judge.read(&text)?;
        if self.has_fair_twin(&program) {
            return Err(Miss::Untidy);
        }
        let suits = |profile: &Profile| self.level.as_ref().is_none_or(|it| is_level(it, profile));
        let shape = Shape::new(&program, self.judge, &suits, dice)?;
        let skeleton = skeleton(&program);
        if shape.is_fair() || !self.skeletons.contains_key(&skeleton) {
            self.add(shape, program, skeleton);
        }
        Ok(())
    }

    fn add(&mut self, shape: Shape, program: Program, skeleton: Skeleton) {
        if shape.is_fair() {
            self.fair.push(self.found.len());
        }
        self.skeletons.insert(skeleton, shape.is_fair());
        self.found.push((shape, program));
    }

    /// Keeps the largest group that ends alike and takes about the same work. A number is a
    /// likelier distractor than an error, so the most numbers win, unless that is rare.
    fn settle_level(&mut self) {
        let all = || self.found.iter().map(|(shape, _)| shape);
        let merit = |least: &&Profile| {
            let alike = all().filter(|shape| shape.profile.numeric == least.numeric).count();
            let numbers = least.numeric.iter().filter(|&&is_number| is_number).count();
            let group = || all().filter(|shape| is_level(least, &shape.profile));
            (
                alike >= RARE,
                numbers,
                group().filter(|shape| shape.is_fair()).count(),
                group().count(),
            )
        };
        let Some(level) = all().map(|shape| &shape.profile).max_by_key(merit).cloned() else {
            return;
        };
        (self.fair, self.skeletons) = Default::default();
        for (shape, program) in std::mem::take(&mut self.found) {
            if is_level(&level, &shape.profile) {
                let skeleton = skeleton(&program);
                self.add(shape, program, skeleton);
            }
        }
        self.level = Some(level);
    }
}

fn is_level(least: &Profile, profile: &Profile) -> bool {
    let most = least.work + least.work * WORK_SPREAD / 100;
    profile.numeric == least.numeric && (least.work..=most).contains(&profile.work)
}

fn skeleton(program: &Program) -> Skeleton {
    let nodes = tree::nodes(program).into_iter();
    nodes.map(|term| (!term.is_leaf()).then(|| discriminant(&term.form))).collect()
}

/// Such as `decl x = 2 in x`, `fun x -> x` or `decl x = y in …`.
fn is_pointless(program: &Program) -> bool {
    tree::nodes(program).into_iter().any(|term| {
        if let Construct::Decl { values, body, .. } = term.construct() {
            body.is_leaf() || values.iter().any(|value| value.as_name().is_some())
        } else if let Construct::Fun { body, .. } = term.construct() {
            body.is_leaf()
        } else {
            false
        }
    })
}

/// Names the constraint that stopped the drafts which came nearest.
fn unmet(nearest: Miss, Wanted { nodes, largest }: Wanted, drafts: usize) -> Diagnostic {
    match nearest {
        Miss::Size | Miss::Untidy => {
            Diagnostic::option("generate", message!(generate_untidy, nodes))
                .hint(message!(generate_untidy_hint))
        }
        Miss::Invalid { field, message } => {
            Diagnostic::option(&field, message!(generate_invalid, drafts, nodes, message))
                .hint(message!(generate_invalid_hint))
        }
        Miss::Clash(clash) => {
            let message = message!(generate_clash, drafts, nodes, message = clash.message());
            Diagnostic::option("distractors", message).hint(message!(generate_clash_hint))
        }
        Miss::Numbers => {
            Diagnostic::option("generate", message!(generate_numbers, drafts, nodes, largest))
                .hint(message!(generate_numbers_hint))
        }
    }
}
