//! Removes a `box` and an `unbox` that undo each other.

use super::assembly::{Assembly, Item, Line, Method};
use super::instruction::Op;
use super::types::Type;

/// Applies the pass to every method.
pub(crate) fn optimize(assembly: &mut Assembly) {
    let is_compiled = assembly.is_compiled;
    for method in assembly.methods_mut() {
        let mut removed = redundant(method, is_compiled).into_iter();
        method.body.retain(|_| removed.next() == Some(false));
    }
}

/// For each line, whether the pass removes it.
///
/// A pair may have comments between its halves, but no label: another path could arrive there.
/// `unbox.any` also checks what it is given, so `unbox.any; box` goes only from compiled code,
/// where that check cannot fail.
pub(crate) fn redundant(method: &Method, is_compiled: bool) -> Vec<bool> {
    // A box of a narrow type drops the high bits, which compiled code never sets.
    let is_lossless = |ty: &Type| is_compiled || ty.as_narrow().is_none();
    let mut removed = vec![false; method.body.len()];
    // The instructions kept since the last label or block edge.
    let mut kept: Vec<(usize, &Op)> = Vec::new();
    for (at, Line { item, .. }) in method.body.iter().enumerate() {
        match item {
            Item::Op(op) => kept.push((at, op)),
            Item::Comment(_) => continue,
            Item::Label(_) | Item::Try | Item::Handler(_) | Item::EndTry => kept.clear(),
        }
        let cancelled = match kept[..] {
            [.., (_, Op::Box(boxed)), (_, Op::UnboxAny(taken))]
                if boxed == taken && is_lossless(boxed) =>
            {
                2
            }
            [.., (_, Op::UnboxAny(taken)), (_, Op::Box(boxed))]
                if boxed == taken && is_compiled =>
            {
                2
            }
            [.., (_, Op::Box(boxed)), (_, Op::Unbox(taken)), (_, Op::Ldind(read))]
                if boxed == taken && *taken == read.ty() && is_lossless(boxed) =>
            {
                3
            }
            _ => 0,
        };
        for (at, _) in kept.drain(kept.len() - cancelled..) {
            removed[at] = true;
        }
    }
    removed
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cil::parse;

    fn check(text: &str, is_compiled: bool, expected: &str) {
        let mut assembly = Assembly { is_compiled, ..parse::assembly(text).unwrap() };
        optimize(&mut assembly);
        let ops = assembly.classes[0].methods[0].ops().map(Op::mnemonic);
        assert_eq!(ops.collect::<Vec<_>>().join(" "), expected, "{text}");
    }

    #[test]
    fn pairs_go_across_comments_but_not_across_labels() {
        check("nop; box int32\n// a comment\nunbox.any int32", false, "nop");
        check("nop; box int32; L: unbox.any int32", false, "nop box unbox.any");
        check("nop; box int32; unbox int32; ldind.i4", false, "nop");
        check("nop; box int32; unbox.any bool", false, "nop box unbox.any");
    }

    #[test]
    fn a_check_that_could_fail_stays() {
        check("nop; unbox.any int32; box int32", false, "nop unbox.any box");
        check("nop; box bool; unbox.any bool", false, "nop box unbox.any");
        check("nop; unbox.any int32; box int32", true, "nop");
    }
}
