//! Divergences in what a name means: another binder, a capture, a dead frame, a stale copy.

use super::first::{first_difference, same_finding};
use super::{Divergence, Pair, QUOTED_CHARS, Side};
use crate::locale::{Prose, Role};
use crate::run::{Event, Found, Scope, Shown, Slot};
use crate::source::{Language, Span};
use crate::view::Mark;

/// Two scope rules take the same steps until a name means something else.
pub fn binder(pair: &Pair) -> Option<Divergence> {
    let [ours, theirs] = &pair.sides;
    let [i, j] = first_difference([&ours.events, &theirs.events])?;
    let mut divergence = match (&ours.events[i], &theirs.events[j]) {
        (Event::Lookup { at, found, .. }, Event::Lookup { at: there, found: other, .. })
            if at == there =>
        {
            lookup(pair, *at, [found, other])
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
        divergence.second = Some(account(pair, *at, found));
    }
    Some(divergence)
}

/// "it takes `k` at 2:21 from the caller (declared at 3:6)."
fn account(pair: &Pair, at: Span, found: &Found) -> Prose {
    let (side, name) = (&pair.sides[1], pair.quote(at, Role::Focus));
    let Some(slot) = slot(found) else {
        return Prose::from("it finds no live binding for ").then(name).text(".");
    };
    let source = match side.semantics().scope {
        _ if slot.binder.is_none() => "outside the program",
        Scope::Dynamic => "a caller",
        _ if slot.binder.is_some() && captures(pair, side, at) => "a binder that captures it",
        Scope::Flat => "the latest binding made anywhere",
        Scope::Snapshot => "the object's copy",
        _ => "the text around it",
    };
    Prose::from("it takes ")
        .then(name)
        .text(format!(" from {source} ("))
        .then(origin(pair, side, slot, false))
        .text(").")
}

/// "`k` at 2:21 is 3 under static scope (declared at 1:6) but 5 under dynamic scope (…)".
pub fn lookup(pair: &Pair, at: Span, found: [&Found; 2]) -> Divergence {
    let mut marks = vec![Mark::new(at, Role::Focus)];
    let binders = found.map(|found| slot(found).map(|slot| slot.binder));
    let one_binder = binders[0].is_some() && binders[0] == binders[1];
    let mut what = pair.quote(at, Role::Focus).text(" is ");
    for (index, side) in pair.sides.iter().enumerate() {
        what = what.text(if index == 0 { "" } else { " but " });
        what = match found[index] {
            Found::Nothing => what.text("unbound").then(side.under()),
            Found::Dead { span, .. } => {
                let opening = first_word(pair, *span);
                marks.push(Mark::labelled(opening, side.role, "popped"));
                let place = pair.source().position(*span);
                let frame =
                    Prose::from(" (the search meets the frame made at ").keyed(side.role, place);
                what.text("dangling")
                    .then(side.under())
                    .then(frame)
                    .text(", which has been popped)")
            }
            Found::Slot { slot, .. } => {
                let value = what.then(value(pair, &slot.value)).then(side.under());
                if one_binder {
                    value
                } else {
                    marks.extend(slot.binder.map(|binder| side.mark(binder)));
                    value
                        .text(" (")
                        .then(origin(pair, side, slot, captures(pair, side, at)))
                        .text(")")
                }
            }
        };
    }
    if one_binder && let Some(binder) = binders[0].flatten() {
        marks.push(Mark::labelled(binder, pair.sides[0].role, "both"));
        what = what
            .text(" (both declared at ")
            .keyed(pair.sides[0].role, pair.source().position(binder))
            .text(")");
    }
    Divergence { what: what.text("."), marks, ..Divergence::default() }
}

fn assignment(pair: &Pair, at: Span, found: [&Found; 2]) -> Option<Divergence> {
    if !same_finding(found[0], found[1]) && found.iter().any(|found| slot(found).is_none()) {
        return Some(lookup(pair, at, found));
    }
    let mut marks = vec![Mark::new(at, Role::Focus)];
    let mut what = Prose::from("The assignment to ")
        .then(pair.quote(at, Role::Focus))
        .text(" changes the variable ");
    for (index, side) in pair.sides.iter().enumerate() {
        let slot = slot(found[index])?;
        marks.extend(slot.binder.map(|binder| side.mark(binder)));
        what = what.text(if index == 0 { "" } else { " but the one " });
        what = what.then(origin(pair, side, slot, false)).then(side.under());
    }
    Some(Divergence { what: what.text("."), marks, ..Divergence::default() })
}

pub fn slot(found: &Found) -> Option<&Slot> {
    if let Found::Slot { slot, .. } = found { Some(slot) } else { None }
}

/// Whether a binder that this side finds for the name at `at` has captured it: the text gives it none.
pub fn captures(pair: &Pair, side: &Side, at: Span) -> bool {
    side.semantics().scope == Scope::Naive && pair.program.names().uses.contains(&(at, None))
}

fn origin(pair: &Pair, side: &Side, slot: &Slot, is_captured: bool) -> Prose {
    let Some(binder) = slot.binder else { return "given".into() };
    let words = match is_captured {
        true => format!("captured by the `{}` declared at ", slot.name),
        false => "declared at ".into(),
    };
    Prose::from(words).keyed(side.role, pair.source().position(binder))
}

fn value(pair: &Pair, value: &Shown) -> Prose {
    let (source, words) = (pair.source(), Prose::default());
    match value {
        Shown::Function { span, .. } => words.code(source.excerpt(*span, QUOTED_CHARS)),
        Shown::Delayed { span, .. } => {
            words.text("the argument ").code(source.excerpt(*span, QUOTED_CHARS))
        }
        Shown::Object { span, .. } => {
            words.text(format!("the object made at {}", source.position(*span)))
        }
        Shown::Data(text) => words.code(text),
        Shown::Int(number) => words.strong(number),
        Shown::Bool(truth) => words.strong(truth),
    }
}

/// A `decl` is marked by its keyword, so that marks inside it stay clear. A call is marked whole.
fn first_word(pair: &Pair, span: Span) -> Span {
    let word = pair.source().slice(span).split(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    match pair.program.language.keywords().contains(&word) {
        true => Span { start: span.start, end: span.start + word.len() as u32 },
        false => span,
    }
}

/// How each side gives a name its meaning.
pub fn rules(pair: &Pair, is_capture: bool) -> Prose {
    let rule = |side: &Side| match side.semantics().scope {
        Scope::Subst => "Substitution renames a binder before it can capture a name.",
        Scope::Naive => {
            "Naive substitution renames nothing, so a free name that it carries under a binder is captured."
        }
        Scope::Dynamic if pair.program.language == Language::Blaise => {
            "Dynamic scope takes the latest binding that is still live."
        }
        Scope::Dynamic => "Dynamic scope looks where the code was called from.",
        Scope::Static | Scope::Cil => "Static scope looks where the code was written.",
        Scope::Stack => {
            "An ordinary stack pops a frame when its declaration or call ends, even if a closure still needs it."
        }
        Scope::Flat => "One flat table keeps the latest value of each name, and restores nothing.",
        Scope::Isolated => "An isolated body sees nothing that was declared outside it.",
        Scope::Snapshot => {
            "A snapshot is copied when the object is made, so the copy and the variable go their own ways."
        }
    };
    let against = |scope| pair.sides.iter().any(|side| side.semantics().scope == scope);
    let each = pair.sides.iter().map(|side| match side.semantics().scope {
        Scope::Subst | Scope::Naive if !is_capture && !against(Scope::Snapshot) => {
            "Substitution replaces a name only in the text that its binder encloses."
        }
        Scope::Static | Scope::Subst if against(Scope::Snapshot) => {
            "An object shares the variables around it."
        }
        _ => rule(side),
    });
    each.collect::<Vec<_>>().join(" ").into()
}
