//! The `peephole` view: a listing with the boxes that the pass removes struck out.

use super::cil::{Place, Run, assembly, runs};
use super::{Elided, Faults, Request};
use crate::cil::peephole::redundant;
use crate::cil::{Method, Op, Optimize};
use crate::locale::{Prose, message};
use crate::source::Language;

pub(crate) struct Peephole {
    pub(crate) language: Language,
    pub(crate) summary: Prose,
    /// The listing before the pass.
    pub(crate) runs: Vec<Elided<Run>>,
}

pub(crate) fn build(request: &Request) -> Result<Peephole, Faults> {
    let before = assembly(request, Optimize::No)?;
    let removed = |method: &Method| redundant(method, before.is_compiled);
    let methods = before.methods().map(|(_, method)| method).filter(|method| method.span.is_some());
    let lines = methods.flat_map(|method| method.body.iter().zip(removed(method)));
    let (mut instructions, mut gone, mut pairs, mut boxes_left) = (0, 0, 0, 0);
    for (op, is_removed) in lines.filter_map(|(line, is_removed)| Some((line.op()?, is_removed))) {
        let is_box = matches!(op, Op::Box(_));
        instructions += 1;
        gone += usize::from(is_removed);
        pairs += usize::from(is_box && is_removed);
        boxes_left += usize::from(is_box && !is_removed);
    }
    let mut summary = Prose::from(match pairs {
        0 => message!(peephole_unchanged),
        _ => message!(peephole_removes, pairs, before = instructions, after = instructions - gone),
    });
    if pairs + boxes_left > 0 {
        summary = summary.sentence(message!(peephole_boxes_left, count = boxes_left));
    }
    let has_code = |place: &Place| match place {
        Place::Class(class) => class.methods.iter().any(|method| method.span.is_some()),
        Place::Method(_) | Place::Line(..) => true,
    };
    Ok(Peephole {
        language: request.language,
        summary,
        runs: runs(&before, &request.source, has_code, |method| Some(removed(method))),
    })
}
