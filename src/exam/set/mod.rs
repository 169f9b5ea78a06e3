//! Sets an exam: from a plan and a seed, each student's questions.

mod draw;
mod earlier;
mod images;
mod late;
mod review;

use sha2::{Digest, Sha256};

use super::plan::Plan;
use super::record::{Materials, Record, Student, Variant};
use super::{ExamError, parallel};
use crate::exercise::FieldFault;
use crate::locale::{Message, message};
use crate::search::Dice;
use draw::Supply;
use earlier::Earlier;

pub(crate) use earlier::Difference;

/// The record, and warnings for the teacher. A student who has a paper of this exam in the
/// `earlier` record keeps it.
pub(crate) fn set(
    plan: &Plan,
    seed: u64,
    students: &[Student],
    earlier: Option<&Record>,
) -> Result<(Record, Vec<Message>), ExamError> {
    let instructions = &plan.heading.instructions;
    if let Some(fault) = plan.materials.markdown(instructions).fault() {
        let fault = FieldFault::in_text(fault.clone(), "instructions", instructions);
        return Err(plan.file.fault_in_heading(fault));
    }
    let supplies = parallel::map(message!(exam_preparing), &plan.items, |index, _| {
        Supply::new(&plan.file, &plan.items[index], &mut dice(seed, "", index))
    })?;
    let (old, earlier) = (earlier, Earlier::new(earlier, plan, seed));
    let paper = |student: &Student| -> Result<Variant, ExamError> {
        let mut questions = Vec::new();
        for (index, supply) in supplies.iter().enumerate() {
            let draw = || supply.draw(&mut dice(seed, &student.id, index));
            questions.extend(earlier.kept_or_drawn(&student.id, index, draw)?);
        }
        Ok(Variant { student: student.clone(), questions })
    };
    let mut variants = Vec::new();
    if let [first, others @ ..] = students {
        variants.push(paper(first)?);
        Record::check_room(&variants[0], students.len())?;
        variants.extend(parallel::map(message!(exam_setting), others, |_, it| paper(it))?);
    }
    let images = images::gather(plan, &variants)?;
    let mut record = Record {
        heading: plan.heading.clone(),
        seed,
        materials: Materials { images, ..plan.materials.clone() },
        recipes: plan.items.iter().map(|item| item.recipe.clone()).collect(),
        variants,
        ..Record::default()
    };
    earlier.reconcile(&mut record);
    record.format = record.needed_format();
    // No student has an id with a line break in it.
    let sample =
        |index: usize, count| supplies[index].draw(&mut dice(seed, &format!("\n{count}"), index));
    let mut warnings = review::warnings(plan, &record, sample);
    let draw = |id: &str, index: usize| supplies[index].draw(&mut dice(seed, id, index));
    warnings.extend(late::warnings(plan, old, &record, draw));
    Ok((record, warnings))
}

/// The dice of one question on one paper. Those with an empty `id` serve every paper.
fn dice(seed: u64, id: &str, question: usize) -> Dice {
    let digest = Sha256::new()
        .chain_update(seed.to_le_bytes())
        .chain_update((question as u64).to_le_bytes())
        .chain_update(id)
        .finalize();
    Dice::from_digest(digest.into())
}

#[cfg(test)]
mod tests;
