//! The semantics that a faulty interpreter may have built in place of the right one.

use crate::exercise::rivals;
use crate::program::usual_semantics;
use crate::run::{Modifier, Scope, Semantics};
use crate::source::Language;

/// A semantics, and how many mistakes lead to it from the right one.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Model {
    pub(super) semantics: Semantics,
    pub(super) mistakes: usize,
}

/// Those that are one mistake away or two, the likeliest first.
pub(super) fn models(right: Semantics, language: Language) -> Vec<Model> {
    if language.authored().is_some() {
        let others = usual_semantics(language).into_iter().filter(|&other| other != right);
        return others.map(|semantics| Model { semantics, mistakes: 1 }).collect();
    }
    let near = rivals(right, language);
    let far = near.iter().flat_map(|&rival| rivals(rival, language));
    let mut models: Vec<Model> = Vec::new();
    for (semantics, mistakes) in
        near.iter().map(|&rival| (rival, 1)).chain(far.map(|rival| (rival, 2)))
    {
        // To leave an error undefined is nothing that can be seen.
        let is_visible = semantics.has(Modifier::Unchecked) == right.has(Modifier::Unchecked);
        // Capture needs an open program, on which any leak of a name would pass for it.
        let is_distinct = semantics.scope != Scope::Naive;
        if is_visible
            && is_distinct
            && semantics != right
            && models.iter().all(|model| model.semantics != semantics)
        {
            models.push(Model { semantics, mistakes });
        }
    }
    models
}

/// The semantics that makes the mistakes of all these, if there is one.
pub(super) fn combine(
    right: Semantics,
    parts: &[Semantics],
    language: Language,
) -> Option<Semantics> {
    if language.authored().is_some() {
        return if let &[only] = parts { Some(only) } else { None };
    }
    let mut whole = right;
    for part in parts {
        if part.scope != right.scope {
            if whole.scope != right.scope && whole.scope != part.scope {
                return None;
            }
            whole = whole.under(part.scope);
        }
        for modifier in right.modifiers().filter(|&modifier| !part.has(modifier)) {
            whole = whole.without(modifier);
        }
        for modifier in part.modifiers().filter(|&modifier| !right.has(modifier)) {
            whole = whole.with(modifier);
        }
    }
    whole.applies_to(language).is_ok().then_some(whole)
}
