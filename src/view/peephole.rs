//! The `peephole` view: a listing with the boxes that the pass removes struck out.

use super::cil::{Place, Run, assembly, runs};
use super::{Elided, Faults, Request};
use crate::cil::peephole::redundant;
use crate::cil::{Method, Op, Optimize};
use crate::locale::Prose;
use crate::source::Language;
use crate::source::words::{count, thousands};

pub struct Peephole {
    pub language: Language,
    pub summary: Prose,
    /// The listing before the pass.
    pub runs: Vec<Elided<Run>>,
}

pub fn build(request: &Request) -> Result<Peephole, Faults> {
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
    let change = match pairs {
        0 => "The pass finds no `box` and `unbox` that cancel, so the code is unchanged.".into(),
        _ => format!(
            "The pass removes {} of `box` and `unbox`: {} become {}.",
            count(pairs, "pair"),
            count(instructions, "instruction"),
            thousands((instructions - gone) as u64)
        ),
    };
    let rest = match (boxes_left, pairs) {
        (0, 0) => String::new(),
        (0, _) => " No box is left.".into(),
        (1, _) => " One box stays.".into(),
        _ => format!(" {} boxes stay.", thousands(boxes_left as u64)),
    };
    let has_code = |place: &Place| match place {
        Place::Class(class) => class.methods.iter().any(|method| method.span.is_some()),
        _ => true,
    };
    Ok(Peephole {
        language: request.language,
        summary: Prose::from(change + &rest),
        runs: runs(&before, &request.source, has_code, |method| Some(removed(method))),
    })
}
