//! What a teacher should know about an exam before handing it out.

use crate::exam::ExamError;
use crate::exam::plan::{Offer, Origin, Plan};
use crate::exam::record::{Question, Record};
use crate::exam::solve::Runs;
use crate::exercise::{Kind, ending};
use crate::locale::{Message, message};
use crate::source::words;

/// An option is not said to be on every paper unless it is on this many, drawn just to see if need be.
const ENOUGH_PAPERS: usize = 30;

/// `sample` draws the parts of a question, by its index, for the paper with some count.
pub(super) fn warnings(
    plan: &Plan,
    record: &Record,
    sample: impl Fn(usize, usize) -> Result<Vec<Question>, ExamError>,
) -> Vec<Message> {
    let mut warnings = Vec::new();
    for (index, first) in record.questions().iter().enumerate() {
        let mut warn =
            |message| warnings.push(message!(exam_in_question, question = first.label, message));
        let number = first.label.number - 1;
        let (item, part) =
            (&plan.items[number], first.label.part.map_or(0, |it| ('a'..it).count()));
        let versions = record.variants.iter().map(|paper| paper.questions[index].clone());
        if item.offers[part] == Offer::Distractors && !matches!(item.origin, Origin::Fixed) {
            let more = record.variants.len()..ENOUGH_PAPERS;
            let more = more.filter_map(|count| sample(number, count).ok()?.into_iter().nth(part));
            for (option, semantics) in never_right(first, versions.chain(more)) {
                warn(message!(
                    exam_never_right,
                    option = words::shorten(option.trim_end(), 60),
                    semantics
                ));
            }
        }
        let most: f64 = first.rubric.iter().map(|criterion| criterion.points.max(0.0)).sum();
        if most > 0.0 && (most - first.points()).abs() > 0.005 {
            let [most, points] = [most, first.points()].map(|it| (it * 100.0).round() / 100.0);
            warn(message!(exam_rubric_differs, most, points));
        }
    }
    for (path, _) in record.materials.images.iter().filter(|(_, image)| !image.suits_latex()) {
        warnings.push(message!(exam_image_not_in_latex, path));
    }
    warnings.extend(doubts(record));
    warnings
}

/// The wrong options of `first` that are wrong options of every version, with their semantics.
fn never_right(first: &Question, versions: impl Iterator<Item = Question>) -> Vec<(&str, &str)> {
    let mut suspects =
        Vec::from_iter(first.distractors.iter().map(|it| (&*it.answer, &*it.semantics)));
    for version in versions {
        suspects.retain(|(option, _)| version.distractors.iter().any(|it| it.answer == *option));
        if suspects.is_empty() {
            break;
        }
    }
    suspects
}

/// For each question, the doubts about its key on the first paper that has any.
fn doubts(record: &Record) -> Vec<Message> {
    let mut warnings = Vec::new();
    for (index, first) in record.questions().iter().enumerate() {
        for (count, paper) in record.variants.iter().enumerate() {
            let (id, question) = (&paper.student.id, &paper.questions[index]);
            if count > 0 && (question.spec == first.spec || !may_be_doubtful(question)) {
                continue;
            }
            let doubts = doubts_about(question);
            for message in &doubts {
                warnings.push(message!(exam_on_paper, id, question = question.label, message));
            }
            if !doubts.is_empty() {
                break;
            }
        }
    }
    warnings
}

/// Spares solving every paper's `predict` again.
fn may_be_doubtful(question: &Question) -> bool {
    let mut answers = question.distractors.iter().map(|it| &it.answer).chain([&question.answer]);
    question.spec.kind == Kind::Compile
        || answers.any(|answer| answer.ends_with(ending::LOOPS) || answer.contains(": loops\n"))
}

fn doubts_about(question: &Question) -> Vec<Message> {
    let mut doubts = question.exercise().map(|it| it.warnings()).unwrap_or_default();
    if question.distractors.iter().any(|it| question.means_endless(&it.answer))
        && let Ok(runs) = Runs::new(question)
    {
        doubts.extend(runs.all.iter().skip(1).filter_map(ending::unproved));
    }
    doubts
}
