//! A `[[question]]`: its parts, and where each paper's version of them comes from.

use std::path::PathBuf;

use serde_json::Value;
use sha2::{Digest, Sha256};

use super::ExamFile;
use super::fields::{self, Fields, take};
use super::part::{self, Offer};
use crate::defined::Languages;
use crate::exam::ExamError;
use crate::exam::generate::{self, Wanted};
use crate::exam::record::{Label, Materials, Question, Stem};
use crate::exam::template::Holes;
use crate::exercise::{FieldFault, Kind};
use crate::locale::message;
use crate::source::{Diagnostic, words};

/// A question as the teacher describes it.
pub(in crate::exam) struct Item {
    /// With no answers yet. A plain question is its own only part.
    pub(in crate::exam) parts: Vec<Question>,
    /// By part.
    pub(in crate::exam) offers: Vec<Offer>,
    pub(in crate::exam) origin: Origin,
    /// A hash of its fields.
    pub(in crate::exam) recipe: String,
    /// The folders of the exercises that it borrows.
    pub(in crate::exam) lenders: Vec<PathBuf>,
}

pub(in crate::exam) enum Origin {
    Fixed,
    Template(Holes),
    /// One program serves every part that has none. It is made to suit the part at `lead`.
    Generated {
        wanted: Wanted,
        lead: usize,
    },
}

const MOST_PARTS: usize = 26;
/// Points that differ by less are the same.
const ROUNDING: f64 = 0.005;

/// The fields that only a whole question has, and those that only what takes an answer has.
const QUESTION_FIELDS: [&str; 3] = ["vary", "generate", "part"];
const ANSWER_FIELDS: [&str; 4] = ["solution", "explanation", "rubric", "right"];

impl Item {
    pub(super) fn read(
        file: &ExamFile,
        number: usize,
        fields: Fields,
        materials: &mut Materials,
    ) -> Result<Self, ExamError> {
        let label = Label { number, part: None };
        let here = |fault| file.fault_in(label, FieldFault::new(fault, None));
        let mut lenders = Vec::new();
        let mut fields = fields::with_borrowed(file, label, fields, &mut lenders, materials)?;
        if let Some(parts) = fields.remove("parts") {
            fields.insert("part".into(), parts);
        }
        let mut recipe = vec![Value::from(fields.clone())];
        let vary = take::<Fields>(&mut fields, "vary").map_err(here)?;
        let wanted = take::<Wanted>(&mut fields, "generate").map_err(here)?;
        let (parts, offers) = match take::<Vec<Fields>>(&mut fields, "part").map_err(here)? {
            Some(written) => {
                let mut whole = Vec::new();
                for (letter, own) in ('a'..).zip(written) {
                    let label = Label { number, part: Some(letter) };
                    whole.push(fields::with_borrowed(file, label, own, &mut lenders, materials)?);
                }
                recipe.extend(whole.iter().cloned().map(Value::from));
                parts(file, number, fields, whole, &materials.defined()?)?.into_iter().unzip()
            }
            None => {
                let (question, offer) =
                    part::read(label, fields, &materials.defined()?).map_err(here)?;
                (vec![question], vec![offer])
            }
        };
        let origin = origin(vary, wanted, &parts).map_err(here)?;
        let mut recipe = Value::from(recipe);
        recipe.sort_all_objects();
        let recipe = words::hex(&Sha256::digest(recipe.to_string())[..8]);
        Ok(Item { parts, offers, origin, recipe, lenders })
    }
}

/// `shared` is what the parts inherit.
fn parts(
    file: &ExamFile,
    number: usize,
    mut shared: Fields,
    written: Vec<Fields>,
    languages: &Languages,
) -> Result<Vec<(Question, Offer)>, ExamError> {
    let at = |part, fault| file.fault_in(Label { number, part }, FieldFault::new(fault, None));
    let (stem, total) = stem(&mut shared, written.len()).map_err(|fault| at(None, fault))?;
    let mut parts = Vec::new();
    for (letter, own) in ('a'..='z').zip(written) {
        let label = Label { number, part: Some(letter) };
        if let Some(name) = QUESTION_FIELDS.into_iter().find(|name| own.contains_key(*name)) {
            let fault = Diagnostic::option(name, message!(exam_question_field, name));
            return Err(at(label.part, fault.hint(message!(exam_question_field_hint))));
        }
        let mut fields = shared.clone();
        let kind = fields::kind(&own).map_err(|fault| at(label.part, fault))?;
        if kind.is_some_and(|kind| kind != Kind::Predict) {
            fields.remove("distractors");
            fields.remove("options");
        }
        fields.extend(own);
        let (question, offer) =
            part::read(label, fields, languages).map_err(|fault| at(label.part, fault))?;
        parts.push((Question { stem: Some(stem.clone()), ..question }, offer));
    }
    share_points(total, &mut parts).map_err(|fault| at(None, fault))?;
    Ok(parts)
}

/// Takes what the parts do not inherit: what stands above them, and the points of all together.
fn stem(fields: &mut Fields, parts: usize) -> Result<(Stem, Option<f64>), Diagnostic> {
    if !(1..=MOST_PARTS).contains(&parts) {
        return Err(Diagnostic::option("part", message!(exam_part_count, most = MOST_PARTS)));
    }
    if let Some(name) = ANSWER_FIELDS.into_iter().find(|name| fields.contains_key(*name)) {
        let fault = Diagnostic::option(name, message!(exam_part_field, name));
        return Err(fault.hint(message!(exam_part_field_hint)));
    }
    let stem = Stem {
        title: take(fields, "title")?,
        prompt: take(fields, "prompt")?,
        program: fields.get("program").and_then(Value::as_str).map(String::from),
    };
    Ok((stem, take(fields, "points")?))
}

/// The parts without points share what the others leave of the question's, or else get one each.
fn share_points(total: Option<f64>, parts: &mut [(Question, Offer)]) -> Result<(), Diagnostic> {
    let Some(total) = total else { return Ok(()) };
    part::check_points(total)?;
    let sum: f64 = parts.iter().filter_map(|(part, _)| part.spec.points).sum();
    let sharing = parts.iter().filter(|(part, _)| part.spec.points.is_none()).count();
    if total - sum < -ROUNDING || (sharing == 0 && total - sum > ROUNDING) {
        let message = message!(exam_points_differ, total, sum = (sum * 100.0).round() / 100.0);
        return Err(Diagnostic::option("points", message).hint(message!(exam_points_differ_hint)));
    }
    for (part, _) in parts {
        part.spec.points.get_or_insert((total - sum).max(0.0) / sharing.max(1) as f64);
    }
    Ok(())
}

fn origin(
    vary: Option<Fields>,
    wanted: Option<Wanted>,
    parts: &[Question],
) -> Result<Origin, Diagnostic> {
    let refuse = |field, message, hint| Err(Diagnostic::option(field, message).hint(hint));
    let wanted = match (vary, wanted) {
        (None, None) => return Ok(Origin::Fixed),
        (Some(vary), None) => return Ok(Origin::Template(Holes::new(&vary, parts)?)),
        (Some(_), Some(_)) => {
            return refuse(
                "vary",
                message!(generate_with_holes),
                message!(generate_with_holes_hint),
            );
        }
        (None, Some(wanted)) => wanted,
    };
    let open = parts.iter().enumerate().filter(|(_, part)| part.spec.program.is_none());
    let fitness = |part: &Question| {
        (
            part.distractors.is_empty(),
            !generate::suits(part.spec.kind),
            part.spec.kind != Kind::Predict,
        )
    };
    let Some((lead, part)) = open.min_by_key(|(_, part)| fitness(part)) else {
        let hint = message!(generate_with_program_hint);
        return refuse("generate", message!(generate_with_program), hint);
    };
    if part.spec.kind == Kind::Predict
        && part.distractors.is_empty()
        && !part::asks_several(&part.spec)
    {
        return refuse(
            "generate",
            message!(generate_no_rivals),
            message!(exam_name_distractors_hint),
        );
    }
    Ok(Origin::Generated { wanted, lead })
}
