//! One paper's version of one question.

use crate::exam::generate::Pool;
use crate::exam::plan::{ExamFile, Item, Offer, Origin};
use crate::exam::record::{Label, Question};
use crate::exam::solve::{Runs, solve};
use crate::exam::template::Holes;
use crate::exam::{ExamError, texts};
use crate::exercise::{FieldFault, Spec};
use crate::locale::message;
use crate::search::Dice;
use crate::source::{Diagnostic, Fault};

/// The fillings of a template, or the generated programs, that are tried for one paper.
const FILLINGS: usize = 400;
/// A filling that runs for more steps than this counts as [`SLOW_COST`] tries.
const QUICK_STEPS: u64 = 2_000;
const SLOW_COST: usize = 80;

/// A question, with the work that all papers share already done.
pub(super) struct Supply<'a> {
    file: &'a ExamFile,
    item: &'a Item,
    stock: Stock<'a>,
}

enum Stock<'a> {
    Fixed(Vec<Question>),
    Template(&'a Holes),
    Generated(Box<Pool>),
}

impl<'a> Supply<'a> {
    pub(super) fn new(
        file: &'a ExamFile,
        item: &'a Item,
        dice: &mut Dice,
    ) -> Result<Self, ExamError> {
        let stock = match &item.origin {
            Origin::Fixed => Stock::Fixed(
                settle_all(&item.parts).map_err(|(label, fault)| file.fault_in(label, fault))?,
            ),
            Origin::Template(holes) => Stock::Template(holes),
            &Origin::Generated { wanted, lead } => {
                let lead = &item.parts[lead];
                let pool = Pool::new(lead, wanted, dice)
                    .map_err(|fault| file.fault_in(lead.label, FieldFault::new(fault, None)))?;
                Stock::Generated(pool.into())
            }
        };
        Ok(Supply { file, item, stock })
    }

    /// Its parts, solved, and with their options in order.
    pub(super) fn draw(&self, dice: &mut Dice) -> Result<Vec<Question>, ExamError> {
        let blanks = &self.item.parts;
        let drawn = match &self.stock {
            Stock::Fixed(parts) => Ok(parts.clone()),
            Stock::Template(holes) => first_sound(true, || holes.fill(blanks, dice)),
            Stock::Generated(pool) => first_sound(false, || with_program(blanks, &pool.draw(dice))),
        };
        let mut parts = drawn.map_err(|(label, fault)| self.file.fault_in(label, fault))?;
        for (part, &offer) in parts.iter_mut().zip(&self.item.offers) {
            lay_out_options(part, offer, dice);
        }
        Ok(parts)
    }
}

/// The parts, with a generated program in each that has none.
pub(super) fn with_program(blanks: &[Question], program: &str) -> Vec<Question> {
    let mut parts = blanks.to_vec();
    for part in &mut parts {
        part.spec.program.get_or_insert_with(|| program.to_owned());
        if let Some(stem) = &mut part.stem {
            stem.program = Some(program.to_owned());
        }
    }
    parts
}

fn lay_out_options(question: &mut Question, offer: Offer, dice: &mut Dice) {
    match offer {
        Offer::Written => return,
        Offer::Distractors => {
            let wrong = question.distractors.iter().map(|distractor| &distractor.answer);
            question.options = wrong.chain([&question.answer]).cloned().collect();
            dice.shuffle(&mut question.options);
        }
        // The exercise takes the paper's order, so that a letter means the same to both.
        Offer::Choices { shuffled } => {
            question.spec.right = Some(question.answer.clone());
            if shuffled {
                dice.shuffle(&mut question.spec.choices);
            }
            question.options.clone_from(&question.spec.choices);
        }
    }
    let right = question.lettered().find(|&(_, option)| option == question.answer);
    question.letter = right.map(|(letter, _)| letter);
}

/// The first candidate whose parts are all valid, and tell their semantics apart.
fn first_sound(
    has_holes: bool,
    mut candidate: impl FnMut() -> Vec<Question>,
) -> Result<Vec<Question>, (Label, FieldFault)> {
    let (mut spent, mut tried) = (0, 0_usize);
    loop {
        let parts = candidate();
        let (label, mut fault) = match settle_all(&parts) {
            Ok(parts) => return Ok(parts),
            // No teacher means to leave a syntax error to chance.
            Err(failed) if failed.1.diagnostic.fault == Fault::Syntax => return Err(failed),
            Err(failed) => failed,
        };
        spent += if parts.iter().any(is_slow) { SLOW_COST } else { 1 };
        tried += 1;
        if spent >= FILLINGS {
            let message = &fault.diagnostic.message;
            fault.diagnostic.message = if has_holes {
                message!(holes_unsound, tried, message)
            } else {
                message!(generate_unsound, tried, message)
            };
            return Err((label, fault));
        }
    }
}

fn is_slow(question: &Question) -> bool {
    let spec = Spec { steps: Some(QUICK_STEPS), ..question.spec.clone() };
    Runs::within_limits(&Question { spec, ..question.clone() })
        .is_ok_and(|runs| runs.meets_a_limit())
}

fn settle_all(parts: &[Question]) -> Result<Vec<Question>, (Label, FieldFault)> {
    parts.iter().map(settle).collect()
}

/// Solves a question, and insists that all its answers differ and that all its figures can be drawn.
fn settle(blank: &Question) -> Result<Question, (Label, FieldFault)> {
    let here = |fault| (blank.label, FieldFault::new(fault, blank.spec.program.as_deref()));
    let mut question = solve(blank).map_err(here)?;
    question.spec.points = Some(question.points());
    if !question.distractors.is_empty()
        && let Some(clash) = Runs::new(&question).map_err(here)?.clash()
    {
        let fault = Diagnostic::option("distractors", clash.message());
        return Err(here(fault.hint(message!(exam_clash_hint))));
    }
    texts::check(&question)?;
    if question.show.is_some() {
        texts::figures(&question, &question.exercise().map_err(here)?).map_err(here)?;
    }
    Ok(question)
}
