//! Divergences in what a name means: another binder, a capture, a dead frame, a stale copy.

use super::first::{first_difference, same_finding, slot};
use super::pair::{Divergence, Pair, QUOTED_CHARS, Side};
use crate::expr::Construct;
use crate::locale::{Argument, Message, Prose, Role, message};
use crate::run::{Event, Found, Scope, Shown};
use crate::source::{Language, Span};
use crate::view::Mark;

/// Two scope rules take the same steps until a name means something else.
pub(super) fn binder(pair: &Pair) -> Option<Divergence> {
    let [ours, theirs] = &pair.sides;
    let [i, j] = first_difference([&ours.events, &theirs.events])?;
    let mut divergence = match (&ours.events[i], &theirs.events[j]) {
        (Event::Lookup { at, found, .. }, Event::Lookup { at: there, found: other, .. })
            if at == there =>
        {
            write(pair, *at, [found, other]).unwrap_or_else(|| lookup(pair, *at, [found, other]))
        }
        (Event::Assign { at, found, .. }, Event::Assign { at: there, found: other, .. })
            if at == there =>
        {
            assignment(pair, *at, [found, other])?
        }
        _ => return None,
    };
    let is_capture = |(side, index): (&Side, usize)| {
        matches!(&side.events[index], Event::Lookup { at, found, .. }
            if slot(found).is_some_and(|slot| slot.binder.is_some()) && captures(pair, side, *at))
    };
    divergence.why = rules(pair, [(ours, i), (theirs, j)].into_iter().any(is_capture));
    if let Event::Lookup { at, found, .. } = &theirs.events[j] {
        divergence.second = Some(account(pair, *at, found).into());
    }
    Some(divergence)
}

/// "it takes `k` at 2:21 from the caller (declared at 3:6)."
fn account(pair: &Pair, used: Span, found: &Found) -> Message {
    let (side, at) = (&pair.sides[1], pair.quote(used, Role::Focus));
    let Some(slot) = slot(found) else { return message!(divergence_finds_nothing, at) };
    let Some(binder) = slot.binder else { return message!(divergence_takes_given, at) };
    let source = match side.semantics().scope {
        Scope::Dynamic => "caller",
        Scope::Naive if captures(pair, side, used) => "capture",
        Scope::Flat => "table",
        Scope::Snapshot => "copy",
        Scope::Subst
        | Scope::Naive
        | Scope::Static
        | Scope::Stack
        | Scope::Isolated
        | Scope::Cil => "text",
    };
    let (source, place) = (Argument::Variant(source), pair.place(binder, side.role));
    message!(divergence_takes, at, source, place)
}

/// "`k` at 2:21 is 3 under static scope (declared at 1:6) but 5 under dynamic scope (…)".
pub(super) fn lookup(pair: &Pair, at: Span, found: [&Found; 2]) -> Divergence {
    let mut marks = vec![Mark::new(at, Role::Focus)];
    let [first_value, second_value] = [0, 1].map(|side| {
        slot(found[side])
            .map_or(Prose::default(), |slot| value(pair, &pair.sides[side], &slot.value))
    });
    let [first_semantics, second_semantics] = pair.phrases();
    let quoted = pair.quote(at, Role::Focus);
    let what = match found.map(|found| slot(found).map(|slot| slot.binder)) {
        [Some(None), Some(None)] => message!(
            divergence_lookup_one_given,
            at = quoted,
            first_value,
            first_semantics,
            second_value,
            second_semantics,
        ),
        [Some(Some(binder)), Some(Some(other))] if binder == other => {
            let role = pair.sides[0].role;
            marks.push(Mark::labelled(binder, role, message!(divergence_tag_both)));
            message!(
                divergence_lookup_one_binder,
                at = quoted,
                first_value,
                first_semantics,
                second_value,
                second_semantics,
                place = pair.place(binder, role),
            )
        }
        _ => {
            let [(first_finding, first_place), (second_finding, second_place)] =
                [0, 1].map(|side| finding(pair, &pair.sides[side], at, found[side], &mut marks));
            message!(
                divergence_lookup,
                at = quoted,
                name = found.into_iter().find_map(slot).map_or("", |slot| &slot.name),
                first_finding,
                first_value,
                first_place,
                first_semantics,
                second_finding,
                second_value,
                second_place,
                second_semantics,
            )
        }
    };
    Divergence::new(what, Prose::default(), marks)
}

/// How one side's search for the name at `at` ends, and at what place, which it marks.
fn finding(
    pair: &Pair,
    side: &Side,
    at: Span,
    found: &Found,
    marks: &mut Vec<Mark>,
) -> (Argument, Prose) {
    let (finding, place) = match found {
        Found::Nothing => ("unbound", None),
        Found::Dead { span, .. } => {
            marks.push(Mark::labelled(
                first_word(pair, *span),
                side.role,
                message!(divergence_tag_popped),
            ));
            ("dangling", Some(*span))
        }
        Found::Slot { slot, .. } => {
            marks.extend(slot.binder.map(|binder| side.mark(binder)));
            match slot.binder {
                None => ("given", None),
                Some(binder) if captures(pair, side, at) => ("captured", Some(binder)),
                Some(binder) => ("declared", Some(binder)),
            }
        }
    };
    (Argument::Variant(finding), place.map_or(Prose::default(), |span| pair.place(span, side.role)))
}

/// The name at `target` is what a `:=` of calci writes to, and it stands for cells made in two places.
fn write(pair: &Pair, target: Span, found: [&Found; 2]) -> Option<Divergence> {
    let (assignment, _) = pair.program.expression()?.main.preorder().find(|(term, _)| {
        matches!(term.construct(), Construct::Write { cell, .. } if cell.span == target)
    })?;
    let [first, second] = [0, 1].map(|side| {
        let Shown::Cell(cell) = slot(found[side])?.value else { return None };
        Some(pair.sides[side].origin(cell))
    });
    let (first, second) = first.zip(second).filter(|(first, second)| first != second)?;
    let ([ours, theirs], [first_semantics, second_semantics]) = (&pair.sides, pair.phrases());
    let what = message!(
        divergence_other_cell,
        at = pair.quote(assignment.span, Role::Focus),
        first_place = pair.place(first, ours.role),
        first_semantics,
        second_place = pair.place(second, theirs.role),
        second_semantics,
    );
    let marks =
        vec![Mark::new(assignment.span, Role::Focus), ours.mark(first), theirs.mark(second)];
    Some(Divergence::new(what, Prose::default(), marks))
}

fn assignment(pair: &Pair, at: Span, found: [&Found; 2]) -> Option<Divergence> {
    if !same_finding(found[0], found[1]) && found.iter().any(|found| slot(found).is_none()) {
        return Some(lookup(pair, at, found));
    }
    let binders = [slot(found[0])?.binder, slot(found[1])?.binder];
    let mut marks = vec![Mark::new(at, Role::Focus)];
    let [(first_origin, first_place), (second_origin, second_place)] = [0, 1].map(|index| {
        let side = &pair.sides[index];
        let Some(binder) = binders[index] else {
            return (Argument::Variant("given"), Prose::default());
        };
        marks.push(side.mark(binder));
        (Argument::Variant("declared"), pair.place(binder, side.role))
    });
    let [first_semantics, second_semantics] = pair.phrases();
    let what = message!(
        divergence_assignment,
        at = pair.quote(at, Role::Focus),
        first_origin,
        first_place,
        first_semantics,
        second_origin,
        second_place,
        second_semantics,
    );
    Some(Divergence::new(what, Prose::default(), marks))
}

/// Whether a binder that this side finds for the name at `at` has captured it: the text gives it none.
pub(super) fn captures(pair: &Pair, side: &Side, at: Span) -> bool {
    side.semantics().scope.captures() && pair.program.names().uses.contains(&(at, None))
}

/// A value of one side, as a sentence names it.
pub(crate) fn value(pair: &Pair, side: &Side, value: &Shown) -> Prose {
    let excerpt = |span: &Span| pair.source().excerpt(*span, QUOTED_CHARS);
    match value {
        Shown::Function { span, .. } => Prose::code_of(excerpt(span)),
        Shown::Delayed { span, .. } => message!(divergence_argument, code = excerpt(span)).into(),
        Shown::Object { span, .. } => {
            message!(divergence_object, place = pair.source().position(*span)).into()
        }
        Shown::Cell(cell) => {
            message!(divergence_reference, place = pair.source().position(side.origin(*cell)))
                .into()
        }
        Shown::Data(text) => Prose::code_of(text),
        Shown::Int(number) => Prose::default().strong(number),
        Shown::Bool(truth) => Prose::default().strong(truth),
    }
}

/// A `decl` is marked by its keyword, so that marks inside it stay clear. A call is marked whole.
fn first_word(pair: &Pair, span: Span) -> Span {
    let word = pair.source().slice(span).split(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    if pair.program.language.keywords().contains(&word) {
        Span { start: span.start, end: span.start + word.len() as u32 }
    } else {
        span
    }
}

/// How each side gives a name its meaning.
pub(super) fn rules(pair: &Pair, is_capture: bool) -> Prose {
    let one_copies = pair.sides.iter().any(|side| side.semantics().scope.copies_variables());
    let rule = |side: &Side| match side.semantics().scope {
        Scope::Static | Scope::Subst if one_copies => message!(divergence_rule_shared),
        Scope::Subst | Scope::Naive if !is_capture && !one_copies => {
            message!(divergence_rule_enclosed)
        }
        Scope::Subst => message!(divergence_rule_subst),
        Scope::Naive => message!(divergence_rule_naive),
        Scope::Dynamic if pair.program.language == Language::Blaise => {
            message!(divergence_rule_latest_live)
        }
        Scope::Dynamic => message!(divergence_rule_dynamic),
        Scope::Static | Scope::Cil => message!(divergence_rule_static),
        Scope::Stack => message!(divergence_rule_stack),
        Scope::Flat => message!(divergence_rule_flat),
        Scope::Isolated => message!(divergence_rule_isolated),
        Scope::Snapshot => message!(divergence_rule_snapshot),
    };
    Prose::from(rule(&pair.sides[0])).sentence(rule(&pair.sides[1]))
}
