//! The `alpha` view: whether two terms differ only in the names of their binders.

use super::Mark;
use crate::expr::{self, Construct, Expr, alpha};
use crate::locale::{Argument, Message, Prose, Role, message};
use crate::source::{Language, Source, Span};

/// More renamings than this are counted, not listed.
const LISTED: usize = 8;

/// Two terms, with the renaming between them or the reason why there is none.
pub(crate) struct Renaming {
    pub(crate) language: Language,
    pub(crate) equivalent: bool,
    /// Each term with its marks.
    pub(crate) terms: [(Source, Vec<Mark>); 2],
    pub(crate) reason: Prose,
}

impl Renaming {
    /// Compares two terms of a figure.
    pub(crate) fn of_terms(programs: [&expr::Program; 2]) -> Self {
        Self::compare(programs, false)
    }

    /// The same, in words for the student who wrote `answer`.
    pub(crate) fn of_answer(original: &expr::Program, answer: &expr::Program) -> Self {
        Self::compare([original, answer], true)
    }

    fn compare(programs: [&expr::Program; 2], is_answer: bool) -> Self {
        let [left, right] = programs.map(expr::Program::as_term);
        let mut marks = [Vec::new(), Vec::new()];
        let compared = alpha::compare(&left, &right);
        let reason = match &compared {
            Ok(pairs) => renaming(pairs, programs, &mut marks).into(),
            Err(clash) => difference(clash, programs, is_answer, &mut marks),
        };
        let [ours, theirs] = marks;
        let terms = [(programs[0].source.clone(), ours), (programs[1].source.clone(), theirs)];
        Renaming { language: programs[0].language, equivalent: compared.is_ok(), terms, reason }
    }
}

fn difference(
    clash: &alpha::Clash,
    programs: [&expr::Program; 2],
    is_answer: bool,
    marks: &mut [Vec<Mark>; 2],
) -> Prose {
    let [(first_kind, first_code, first_place), (second_kind, second_code, second_place)] = [0, 1]
        .map(|side| {
            let (source, at, role) =
                (&programs[side].source, clash.terms[side].span, Role::Side(side));
            marks[side].push(Mark::new(at, Role::Fault));
            let (kind, place) = match clash.binders.map(|binders| binders[side]) {
                Some(Some(binder)) => {
                    marks[side].push(Mark::labelled(binder, role, message!(alpha_tag_binder)));
                    ("bound", Prose::default().keyed(role, source.position(binder)))
                }
                Some(None) => ("free", Prose::default()),
                None => ("term", Prose::default()),
            };
            (Argument::Variant(kind), source.excerpt(at, 40), place)
        });
    let what = message!(
        alpha_clash,
        is_answer,
        first_kind,
        first_code,
        first_place,
        second_kind,
        second_code,
        second_place,
    );
    Prose::from(what).sentence(match clash.binders {
        Some([None, None]) => message!(alpha_free_why),
        Some(_) => message!(alpha_binder_why),
        None if clash.terms.into_iter().all(has_labels) => message!(alpha_label_why),
        None => message!(alpha_shape_why),
    })
}

/// Whether a term has names that are not variables.
fn has_labels(term: &Expr) -> bool {
    match term.construct() {
        Construct::Invoke { .. } | Construct::Send { .. } | Construct::Object { .. } => true,
        Construct::Int(_)
        | Construct::Bool(_)
        | Construct::Name(_)
        | Construct::Binary { .. }
        | Construct::Not { .. }
        | Construct::If { .. }
        | Construct::Decl { .. }
        | Construct::DeclRec { .. }
        | Construct::Fun { .. }
        | Construct::Call { .. }
        | Construct::Try { .. }
        | Construct::Assign { .. }
        | Construct::Sequence { .. }
        | Construct::New { .. }
        | Construct::Read { .. }
        | Construct::Bang { .. }
        | Construct::Write { .. }
        | Construct::While { .. }
        | Construct::When { .. }
        | Construct::Print { .. }
        | Construct::Cell(_)
        | Construct::Location(_)
        | Construct::Instance(_)
        | Construct::Raise
        | Construct::Replaced { .. } => false,
    }
}

fn renaming(
    pairs: &[[&expr::Binder; 2]],
    programs: [&expr::Program; 2],
    marks: &mut [Vec<Mark>; 2],
) -> Message {
    let renamed: Vec<_> = pairs.iter().filter(|[old, new]| old.name != new.name).collect();
    if renamed.is_empty() {
        return message!(alpha_same);
    }
    let names = programs.map(expr::Program::names);
    let mut listed = Prose::default();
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
        if index > 0 {
            listed = listed.then(message!(list_separator).into());
        }
        listed = listed.keyed(role, format!("{} ↔ {}", pair[0].name, pair[1].name));
    }
    message!(alpha_rename, pairs = listed, more = renamed.len().saturating_sub(LISTED))
}
