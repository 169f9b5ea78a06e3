//! A late student's paper is drawn from the exam file, which lacks the corrections in the record.

use std::collections::HashSet;

use crate::exam::ExamError;
use crate::exam::plan::{Origin, Plan};
use crate::exam::record::{Question, Record, fields};
use crate::locale::{Message, message};

/// A warning for each question that `new` keeps as it was corrected, if it also adds a paper.
pub(super) fn warnings(
    plan: &Plan,
    old: Option<&Record>,
    new: &Record,
    draw: impl Fn(&str, usize) -> Result<Vec<Question>, ExamError>,
) -> Vec<Message> {
    let papers = old.into_iter().filter(|old| old.seed == new.seed).flat_map(|old| &old.variants);
    let earlier: HashSet<_> = papers.map(|paper| &paper.student.id).collect();
    let (kept, late): (Vec<_>, Vec<_>) =
        new.variants.iter().partition(|paper| earlier.contains(&paper.student.id));
    let Some(first_late) = late.first() else { return Vec::new() };
    let mut warnings = Vec::new();
    for (index, item) in plan.items.iter().enumerate() {
        let is_generated = matches!(item.origin, Origin::Generated { .. });
        let corrected = kept.iter().find_map(|paper| {
            let drawn = draw(&paper.student.id, index).ok()?;
            let mut parts = paper.by_number().nth(index)?.iter().zip(&drawn);
            let (part, _) = parts.find(|(kept, drawn)| is_corrected(kept, drawn, is_generated))?;
            Some((&paper.student.id, part.label))
        });
        if let Some((id, question)) = corrected {
            let (count, late) = (late.len(), &first_late.student.id);
            warnings.push(message!(exam_late_uncorrected, question, id, count, late));
        }
    }
    warnings
}

/// New papers take the points of the kept ones, and a generated program belongs to one paper.
fn is_corrected(kept: &Question, drawn: &Question, is_generated: bool) -> bool {
    let asked = |question: &Question| {
        let mut fields = fields(&question.spec);
        fields.remove("points");
        let mut stem = question.stem.clone().unwrap_or_default();
        if is_generated {
            fields.remove("program");
            stem.program = None;
        }
        (fields, stem, question.rubric.clone())
    };
    asked(kept) != asked(drawn)
}
