//! Types and derivations that students write, held to the rules that the checker runs.

mod mark;
mod read;
mod sketch;
mod written_type;

use std::collections::HashSet;

use super::store::{Shape, parts};
use super::{Rules, System, check};
use crate::expr::{Program, Type};
use crate::locale::message;
use crate::run::Given;
use crate::source::{Diagnostic, Fault};
use read::{MOST_BYTES, MOST_LINES};

pub(crate) use super::generalise::is_value;
pub(crate) use mark::{Marked, mark_derivation};
pub(crate) use sketch::{Sketch, first_line, sketch};
pub(crate) use written_type::{Scheme, read_scheme, read_type};

/// How a written type stands to a program's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    /// Up to the names of variables and the order of methods.
    Same,
    /// The program has this type too, but its own is more general.
    Instance,
    Different,
}

/// Fails if the program has no type.
pub(crate) fn compare_type(
    program: &Program,
    rules: Rules,
    given: &Given,
    written: &Type,
) -> Result<Likeness, Diagnostic> {
    let mut checked = check(program, System::of(program.language, rules), given);
    let (inferred, store) = (checked.result()?, &mut checked.world.store);
    let (mut variables, mut seen, mut pending) = (Vec::new(), HashSet::new(), vec![inferred]);
    while let Some(ty) = pending.pop().map(|ty| store.find(ty)) {
        if seen.insert(ty) {
            if matches!(store.shape(ty), Shape::Variable) {
                variables.push(ty);
            }
            pending.extend(parts(store.shape(ty)));
        }
    }
    let written = store.written(written, true);
    if store.unify(inferred, written).is_err() {
        return Ok(Likeness::Different);
    }
    let mut images = HashSet::new();
    let is_renamed = |ty| matches!(store.shape(ty), Shape::Rigid(name) if images.insert(name));
    Ok(if variables.into_iter().all(is_renamed) { Likeness::Same } else { Likeness::Instance })
}

/// The program's derivation, in the form that [`mark_derivation`] reads. Fails if there is none,
/// or if it is too long to write out.
pub(crate) fn write_derivation(
    program: &Program,
    rules: Rules,
    given: &Given,
) -> Result<String, Diagnostic> {
    let checked = check(program, System::of(program.language, rules), given);
    checked.result()?;
    let (mut text, mut printer) = (String::new(), checked.printer());
    let (mut pending, mut lines) = (vec![(checked.steps.len() - 1, 0)], 0);
    while let Some((index, depth)) = pending.pop() {
        let step = &checked.steps[index];
        let mut room = MOST_BYTES.saturating_sub(text.len());
        let mut print = |ty| {
            let printed = printer.print(ty, room);
            room = room.saturating_sub(printed.len());
            printed
        };
        let ty = step.result.as_ref().map_or(String::new(), |&ty| print(ty));
        let context = checked.world.contexts.visible(step.context).into_iter();
        let context: Vec<_> =
            context.map(|(key, ty)| format!("{} : {}", key.name, print(ty))).collect();
        let subject = step.subject.print(program.language, room);
        let judgment = format!("{} |- {subject} : {ty}", context.join(", "));
        text +=
            &format!("{}{}   [{}]\n", "  ".repeat(depth), judgment.trim_start(), step.rule.name);
        lines += 1;
        if lines > MOST_LINES || text.len() >= MOST_BYTES {
            let message = message!(derive_too_long, lines = MOST_LINES, size = MOST_BYTES >> 10);
            return Err(Diagnostic::new(Fault::Limit, program.main.span, message)
                .hint(message!(derive_too_long_hint)));
        }
        pending.extend(step.premises.iter().rev().map(|&premise| (premise, depth + 1)));
    }
    Ok(text)
}

#[cfg(test)]
mod tests;
