//! The `alpha` view: whether two terms differ only in the names of their binders.

use super::Mark;
use crate::defined::{self, Difference};
use crate::expr::{self, Construct, Expr, alpha};
use crate::locale::{Argument, Message, Prose, Role, message};
use crate::source::{Language, Names, Source, Span};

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

    /// Compares two programs of a defined language; with `is_answer`, in words for a student.
    pub(crate) fn by_rules(
        language: Language,
        programs: [&defined::Program; 2],
        is_answer: bool,
    ) -> Self {
        let terms = programs.map(|program| (&program.source, program.names()));
        Self::of(language, terms, programs[0].compare(programs[1]), is_answer)
    }

    fn compare(programs: [&expr::Program; 2], is_answer: bool) -> Self {
        let [left, right] = programs.map(expr::Program::as_term);
        let compared = match alpha::compare(&left, &right) {
            Ok(pairs) => Ok(pairs
                .iter()
                .filter(|[old, new]| old.name != new.name)
                .map(|pair| pair.map(|binder| binder.span))
                .collect()),
            Err(clash) => Err(Difference {
                terms: clash.terms.map(|term| term.span),
                binders: clash.binders,
                is_label: clash.terms.into_iter().all(has_labels),
            }),
        };
        let terms = programs.map(|program| (&program.source, program.names()));
        Self::of(programs[0].language, terms, compared, is_answer)
    }

    fn of(
        language: Language,
        terms: [(&Source, Names); 2],
        compared: Result<Vec<[Span; 2]>, Difference>,
        is_answer: bool,
    ) -> Self {
        let (mut marks, sources) = ([Vec::new(), Vec::new()], [terms[0].0, terms[1].0]);
        let reason = match &compared {
            Ok(pairs) => renaming(pairs, &terms, &mut marks).into(),
            Err(clash) => difference(clash, language, sources, is_answer, &mut marks),
        };
        let [ours, theirs] = marks;
        let terms = [(sources[0].clone(), ours), (sources[1].clone(), theirs)];
        Renaming { language, equivalent: compared.is_ok(), terms, reason }
    }
}

fn difference(
    clash: &Difference,
    language: Language,
    sources: [&Source; 2],
    is_answer: bool,
    marks: &mut [Vec<Mark>; 2],
) -> Prose {
    let [(first_kind, first_code, first_place), (second_kind, second_code, second_place)] = [0, 1]
        .map(|side| {
            let (source, at, role) = (sources[side], clash.terms[side], Role::Side(side));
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
        None if clash.is_label && language.authored().is_some() => message!(defined_label_why),
        None if clash.is_label => message!(alpha_label_why),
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
    pairs: &[[Span; 2]],
    terms: &[(&Source, Names); 2],
    marks: &mut [Vec<Mark>; 2],
) -> Message {
    let spelt = |pair: &[Span; 2]| [0, 1].map(|side| terms[side].0.slice(pair[side]));
    let renamed: Vec<_> = pairs.iter().filter(|pair| spelt(pair)[0] != spelt(pair)[1]).collect();
    if renamed.is_empty() {
        return message!(alpha_same);
    }

    let mut listed = Prose::default();
    for (index, pair) in renamed.iter().take(LISTED).enumerate() {
        let role = Role::Side(index);
        for side in 0..2 {
            let binder = pair[side];
            let bound =
                terms[side].1.uses.iter().filter(|(_, by)| *by == Some(binder)).map(|&(at, _)| at);
            marks[side].extend(
                [binder].into_iter().chain(bound.take(50)).map(|span| Mark::new(span, role)),
            );
        }
        if index > 0 {
            listed = listed.then(message!(list_separator).into());
        }
        listed = listed.keyed(role, spelt(pair).join(" ↔ "));
    }
    message!(alpha_rename, pairs = listed, more = renamed.len().saturating_sub(LISTED))
}
