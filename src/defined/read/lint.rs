//! Warnings: what a definition may mean, and seldom does.

use super::strays::Stray;
use crate::defined::definition::Definition;
use crate::defined::rules::{Head, Op, Purpose, System};
use crate::defined::syntax::{FormId, SortId, Sorts};
use crate::locale::{Prose, message};
use crate::source::{Diagnostic, Span};

/// The systems that are checked for alternatives that they leave out.
const MOST_SYSTEMS: usize = 64;

pub(super) fn warnings(
    definition: &Definition,
    unfixed: &[(usize, String, Span)],
    strays: &[Stray],
) -> Vec<(usize, Diagnostic)> {
    let mut warnings = Vec::new();
    for (written, name, span) in unfixed {
        if definition.semantics().any(|system| system.written.contains(written)) {
            let warning = Diagnostic::syntax(*span, message!(defined_unfixed_result, name))
                .hint(message!(defined_unfixed_result_hint, name));
            warnings.push((definition.written[*written].place.file, warning));
        }
    }
    for stray in strays {
        // A type may be left for unification to find.
        if stray.leaves_unused || !is_type(definition, stray.sort) {
            warnings.push((stray.place.file, stray_warning(stray)));
        }
    }
    let systems = &definition.systems[..definition.systems.len().min(MOST_SYSTEMS)];
    let uncovered: Vec<_> = systems.iter().map(|system| uncovered(definition, system)).collect();
    for (id, form) in definition.grammar.forms.iter().enumerate() {
        let lacking =
            systems.iter().zip(&uncovered).filter(|(_, forms)| forms.binary_search(&id).is_ok());
        let names: Vec<_> = lacking.map(|(system, _)| Prose::code_of(&system.name)).collect();
        if !names.is_empty() {
            let message =
                message!(defined_uncovered, form = form.written(), systems = Prose::any_of(names));
            let warning =
                Diagnostic::syntax(form.place.span, message).hint(message!(defined_uncovered_hint));
            warnings.push((form.place.file, warning));
        }
    }
    warnings
}

/// Whether some type system gives terms of a sort, or terms with parts of it that no program has.
fn is_type(definition: &Definition, sort: SortId) -> bool {
    let sorts = &definition.grammar.sorts;
    definition.systems.iter().filter(|system| system.purpose == Purpose::Typing).any(|system| {
        let (result, program) = (system.goal.result_sort, system.program_sort());
        sort == result
            || sorts[sort].above.has(result)
            || (sorts[result].reaches.has(sort) && !sorts[program].reaches.has(sort))
    })
}

fn stray_warning(stray: &Stray) -> Diagnostic {
    let name = &stray.name;
    let meant: Vec<_> = stray.meant.iter().map(|name| Prose::code_of(name.as_str())).collect();
    let hint = if meant.is_empty() {
        message!(defined_lone_input_hint, name)
    } else {
        message!(defined_lone_input_slip_hint, name, meant = Prose::any_of(meant))
    };
    Diagnostic::syntax(stray.place.span, message!(defined_lone_input, name)).hint(hint)
}

/// The alternatives that a program may have and that a system takes apart, but that it has no rule for.
fn uncovered(definition: &Definition, system: &System) -> Vec<FormId> {
    let grammar = &definition.grammar;
    let program = &grammar.sorts[system.program_sort()];
    let (mut examined, mut named) = (program.syntax, vec![false; grammar.constructors.len()]);
    // The sorts of which some rule takes every term as it comes.
    let mut taken = Sorts::default();
    for rule in definition.compiled(system).map(|id| &definition.rules[id]) {
        let (judgment, holes) = (
            &grammar.judgments[rule.conclusion.judgment],
            grammar.holes_of(rule.conclusion.judgment),
        );
        for (input, pattern) in rule.conclusion.inputs.iter().enumerate() {
            let is_subject = judgment.subject == Some(input);
            let due = holes[judgment.inputs[input]];
            if is_subject && !judgment.outputs.is_empty() && holes[judgment.outputs[0]] != due {
                examined |= grammar.sorts[due].syntax;
            }
            for op in pattern {
                match *op {
                    Op::Node(head, _) => {
                        head.constructor().into_iter().for_each(|id| named[id] = true)
                    }
                    Op::Slot(_, sort) => {
                        let is_narrow =
                            !grammar.sorts[due].above.has(sort) && !program.above.has(sort);
                        if (is_subject && pattern.len() == 1) || (is_narrow && system.steps()) {
                            taken |= Sorts::of(sort);
                        }
                    }
                    Op::Substitute | Op::Extend => {}
                }
            }
        }
    }
    if system.steps() && system.purpose == Purpose::Semantics {
        for op in system.goal.claim.outputs.iter().flatten() {
            match *op {
                Op::Slot(_, sort) => taken |= Sorts::of(sort),
                Op::Node(head, _) => head.constructor().into_iter().for_each(|id| named[id] = true),
                Op::Substitute | Op::Extend => {}
            }
        }
    }
    let is_uncovered = |&id: &FormId| {
        let form = &grammar.forms[id];
        form.constructor().is_some_and(|constructor| {
            let shape = Head::OTHER_SHAPES + constructor as usize;
            (examined & program.reaches).has(form.sort)
                && !named[constructor as usize]
                && !taken.iter().any(|sort| definition.may_have(sort, shape))
        })
    };
    (0..grammar.forms.len()).filter(is_uncovered).collect()
}
