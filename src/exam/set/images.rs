//! Takes the pictures that an exam shows into its record.

use std::collections::btree_map::Entry;

use crate::book::exercises;
use crate::exam::ExamError;
use crate::exam::plan::Plan;
use crate::exam::record::Variant;
use crate::exercise::FieldFault;
use crate::render::markdown::{Images, Markdown};

/// Their paths start from the exam's folder, or from that of an exercise which it borrows.
pub(super) fn gather(plan: &Plan, variants: &[Variant]) -> Result<Images, ExamError> {
    let mut images = Images::new();
    let mut add = |field, written: &str, folders: &[&std::path::Path]| {
        for path in Markdown::image_paths(written) {
            if let Entry::Vacant(unread) = images.entry(path) {
                let image = exercises::image(unread.key(), field, written, folders)?;
                unread.insert(image);
            }
        }
        Ok::<(), FieldFault>(())
    };
    add("instructions", &plan.heading.instructions, &[plan.file.folder()])
        .map_err(|fault| plan.file.fault_in_heading(fault))?;
    for question in variants.iter().flat_map(|variant| &variant.questions) {
        let lenders = plan.items[question.label.number - 1].lenders.iter().map(AsRef::as_ref);
        let folders: Vec<_> = [plan.file.folder()].into_iter().chain(lenders).collect();
        for text in question.texts() {
            add(text.field, text.written, &folders)
                .map_err(|fault| plan.file.fault_in(text.owner, fault))?;
        }
    }
    Ok(images)
}
