//! The papers that a folder already holds. They may have been handed out, so a student keeps a
//! question for as long as the exam file describes it in the same way, whatever a later release
//! would draw.

use std::collections::HashMap;

use super::draw;
use crate::exam::ExamError;
use crate::exam::plan::{Offer, Origin, Plan};
use crate::exam::record::{Question, Record, Variant};
use crate::exam::solve::solve;
use crate::exercise::Spec;

pub(super) struct Earlier<'a> {
    plan: &'a Plan,
    /// Nothing, unless it has the same seed.
    record: Option<&'a Record>,
    papers: HashMap<&'a str, &'a Variant>,
}

/// What a new record does to the papers of an old one.
#[derive(Default, PartialEq, Eq)]
pub(crate) struct Difference {
    pub(crate) added: usize,
    pub(crate) changed: usize,
    pub(crate) removed: usize,
}

impl<'a> Earlier<'a> {
    pub(super) fn new(record: Option<&'a Record>, plan: &'a Plan, seed: u64) -> Self {
        let record = record.filter(|record| record.seed == seed);
        Earlier { plan, record, papers: record.map(by_id).unwrap_or_default() }
    }

    /// A student's parts of the question at `index`.
    pub(super) fn kept_or_drawn(
        &self,
        id: &str,
        index: usize,
        draw: impl FnOnce() -> Result<Vec<Question>, ExamError>,
    ) -> Result<Vec<Question>, ExamError> {
        let old = self.papers.get(id).and_then(|paper| paper.by_number().nth(index));
        let (Some(record), Some(old)) = (self.record, old) else { return draw() };
        let item = &self.plan.items[index];
        // A corrected definition changes the answers, and not the questions.
        let solve_again = |question: &Question| {
            let mut question = question.clone();
            question.spec.languages = item.parts[0].spec.languages.clone();
            solve(&question)
        };
        let solved = || old.iter().map(solve_again).collect::<Result<Vec<_>, _>>();
        if !record.recipes.is_empty() {
            let is_same =
                record.recipes.get(index) == Some(&item.recipe) && old.len() == item.parts.len();
            return is_same.then(solved).and_then(Result::ok).map_or_else(draw, Ok);
        }
        // A record without recipes has no parts, and must be recognised by what it holds.
        let drawn = draw()?;
        let is_same = match (&item.origin, old, &drawn[..]) {
            (Origin::Generated { wanted, .. }, [old], [new]) => {
                let program = old.spec.program.as_deref().unwrap_or("");
                let has_options = item.offers[0] != Offer::Written;
                asks_alike(old, &draw::with_program(&item.parts, program)[0])
                    && old.options.is_empty() != has_options
                    && wanted.allows(new, program)
            }
            (Origin::Fixed | Origin::Template(_), [old], [new]) => {
                asks_alike(old, new) && old.options == new.options
            }
            (_, _, _) => false,
        };
        Ok(is_same.then(solved).and_then(Result::ok).unwrap_or(drawn))
    }

    /// Gives new papers the points that the kept ones have, and notes which files to leave alone.
    pub(super) fn reconcile(&self, new: &mut Record) {
        let Some(old) = self.record else { return };
        let is_kept = |paper: &&Variant| {
            self.papers.get(&*paper.student.id).is_some_and(|was| is_same_paper(was, paper))
        };
        if let Some(model) = new.variants.iter().find(is_kept).cloned() {
            for paper in &mut new.variants {
                if !self.papers.contains_key(&*paper.student.id) {
                    for (question, model) in paper.questions.iter_mut().zip(&model.questions) {
                        question.spec.points = model.spec.points;
                    }
                }
            }
        }
        if is_printed_alike(old, new) {
            let kept = new.variants.iter().filter(is_kept).map(|paper| paper.student.id.clone());
            let is_earlier =
                |id: &String| old.recipes.is_empty() || old.printed_earlier.contains(id);
            new.printed_earlier = kept.filter(is_earlier).collect();
        }
    }
}

impl Difference {
    pub(crate) fn between(old: &Record, new: &Record) -> Self {
        let (before, is_alike) = (by_id(old), is_printed_alike(old, new));
        let mut difference = Difference { removed: old.variants.len(), ..Difference::default() };
        for paper in &new.variants {
            match before.get(&*paper.student.id) {
                Some(was) => {
                    difference.removed -= 1;
                    difference.changed += usize::from(!is_alike || !is_same_paper(was, paper));
                }
                None => difference.added += 1,
            }
        }
        difference
    }
}

fn by_id(record: &Record) -> HashMap<&str, &Variant> {
    record.variants.iter().map(|paper| (&*paper.student.id, paper)).collect()
}

fn is_printed_alike(old: &Record, new: &Record) -> bool {
    old.heading == new.heading && old.materials == new.materials
}

/// Its answers are no part of it: `key` brings those up to date.
fn is_same_paper(old: &Variant, new: &Variant) -> bool {
    let handed_out = |question: &Question| Question {
        answer: String::new(),
        letter: None,
        distractors: Vec::new(),
        ..question.clone()
    };
    old.student.name == new.student.name
        && old.questions.iter().map(handed_out).eq(new.questions.iter().map(handed_out))
}

/// A record without recipes has its points rounded.
fn asks_alike(old: &Question, new: &Question) -> bool {
    let semantics =
        |it: &Question| Vec::from_iter(it.distractors.iter().map(|d| d.semantics.clone()));
    let additions =
        |it: &Question| (it.label, it.lines, it.is_blank, it.show.clone(), it.rubric.clone());
    old.spec == Spec { points: old.spec.points, ..new.spec.clone() }
        && (old.points() - new.points()).abs() <= 0.005 + f64::EPSILON * new.points()
        && semantics(old) == semantics(new)
        && additions(old) == additions(new)
}
