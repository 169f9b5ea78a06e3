//! The `alpha` view: whether two terms differ only in the names of their binders.

use super::Mark;
use crate::expr::{self, Form, alpha};
use crate::locale::{Prose, Role};
use crate::source::{Language, Source, Span, words};

/// More renamings than this are counted, not listed.
const LISTED: usize = 8;

pub struct Renaming {
    pub language: Language,
    pub equivalent: bool,
    /// Each term with its marks.
    pub terms: [(Source, Vec<Mark>); 2],
    pub reason: Prose,
}

impl Renaming {
    /// `titles` name the two terms in a sentence, as "the first" does.
    pub fn new(programs: [&expr::Program; 2], titles: [&str; 2]) -> Self {
        let [left, right] = programs.map(expr::Program::as_term);
        let mut marks = [Vec::new(), Vec::new()];
        let compared = alpha::compare(&left, &right);
        let reason = match &compared {
            Ok(pairs) => renaming(pairs, programs, &mut marks),
            Err(clash) => {
                let mut reason = Prose::default();
                for side in 0..2 {
                    let (source, at) = (&programs[side].source, clash.terms[side].span);
                    marks[side].push(Mark::new(at, Role::Fault));
                    reason = reason
                        .text(format!("{} {} has ", ["Where", ","][side], titles[side]))
                        .code(source.excerpt(at, 40));
                    reason = match clash.binders.map(|binders| binders[side]) {
                        Some(Some(binder)) => {
                            marks[side].push(Mark::labelled(binder, Role::Side(side), "binder"));
                            reason
                                .text(" bound at ")
                                .keyed(Role::Side(side), source.position(binder))
                        }
                        Some(None) => reason.text(" free"),
                        None => reason,
                    };
                }
                reason.text(match clash.binders {
                    Some([None, None]) => ". A free name cannot be renamed.",
                    Some(_) => ". Renaming must keep each occurrence with its binder.",
                    None if clash.terms.iter().all(|term| {
                        matches!(term.form, Form::Invoke(_) | Form::Send(_) | Form::Object(_))
                    }) =>
                    {
                        ". The names of methods and of first-order functions are not renamed."
                    }
                    None => ". No renaming changes a term's shape.",
                })
            }
        };
        let [ours, theirs] = marks;
        let terms = [(programs[0].source.clone(), ours), (programs[1].source.clone(), theirs)];
        Renaming { language: programs[0].language, equivalent: compared.is_ok(), terms, reason }
    }
}

fn renaming(
    pairs: &[[&expr::Binder; 2]],
    programs: [&expr::Program; 2],
    marks: &mut [Vec<Mark>; 2],
) -> Prose {
    let renamed: Vec<_> = pairs.iter().filter(|[old, new]| old.name != new.name).collect();
    if renamed.is_empty() {
        return "They are the same term; no binder needs renaming.".into();
    }
    let names = programs.map(expr::Program::names);
    let mut reason = Prose::from("Rename ");
    for (index, pair) in renamed.iter().take(LISTED).enumerate() {
        let role = Role::Side(index);
        for side in 0..2 {
            let binder: Span = pair[side].span;
            let bound =
                names[side].uses.iter().filter(|(_, by)| *by == Some(binder)).map(|&(at, _)| at);
            marks[side].extend(
                [binder].into_iter().chain(bound.take(50)).map(|span| Mark::new(span, role)),
            );
        }
        reason = reason
            .text(if index == 0 { "" } else { ", " })
            .keyed(role, format!("{} ↔ {}", pair[0].name, pair[1].name));
    }
    match renamed.len().saturating_sub(LISTED) {
        0 => reason.text("."),
        more => reason.text(format!(", and {}.", words::count(more, "more binder"))),
    }
}
