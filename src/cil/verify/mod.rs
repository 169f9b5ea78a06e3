//! The verifier. It follows every path through every method with the type of each value on the
//! stack, and accepts only what Mono's `peverify` accepts.

mod blocks;
mod declarations;
mod encoding;
mod flow;
mod members;
mod rules;
mod stack;

use super::assembly::{Assembly, Role};
use super::classes::Classes;
use crate::source::Diagnostic;

/// Also notes on each line what it finds there, and gives a compiled method its `.maxstack`.
pub(super) fn verify(assembly: &mut Assembly) -> Result<(), Diagnostic> {
    let classes = Classes::of(assembly)?;
    let is_compiled = assembly.is_compiled;
    let is_sketch = assembly.methods().any(|(_, method)| method.role == Role::BareList);
    for class in &mut assembly.classes {
        let id = classes.id(&class.ty(), class.span.unwrap_or_default())?;
        declarations::check(class, &classes)?;
        for method in &mut class.methods {
            let blocks = blocks::Blocks::of(method)?;
            let room = if is_compiled { None } else { encoding::check(method, &blocks)? };
            let rules = rules::Rules::new(&classes, id, method, &blocks, is_sketch);
            let findings = flow::follow(&rules, room)?;
            for (line, found) in method.body.iter_mut().zip(findings.lines) {
                (line.height, line.is_native) = (found.height, found.is_native);
            }
            if is_compiled {
                method.max_stack = Some(findings.max_stack);
            }
        }
    }
    Ok(())
}
