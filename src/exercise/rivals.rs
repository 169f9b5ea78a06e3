//! The semantics that a student may have had in mind in place of the one asked about.

use super::ending;
use crate::locale::{Prose, Role, message};
use crate::program::{Execution, Program, Setup, usual_semantics};
use crate::run::{Modifier, Scope, Semantics};
use crate::source::{Language, words};
use crate::view::divergence;

/// This semantics with a modifier less, another scope rule, or a modifier more: the likeliest first.
pub(crate) fn rivals(asked: Semantics, language: Language) -> Vec<Semantics> {
    if language.authored().is_some() {
        return usual_semantics(language).into_iter().filter(|rival| *rival != asked).collect();
    }
    let applies = |semantics: &Semantics| semantics.applies_to(language).is_ok();
    let asked = if asked.scope.is_compiled() { asked.under(Scope::Static) } else { asked };
    let likeliest = [Scope::Dynamic, Scope::Static];
    let others =
        Scope::ALL.into_iter().filter(|scope| !scope.is_compiled() && !likeliest.contains(scope));
    let scopes: Vec<_> = likeliest.into_iter().chain(others).collect();
    let fewer = asked.modifiers().map(|modifier| asked.without(modifier));
    let more = Modifier::ALL.into_iter().map(|modifier| match modifier {
        Modifier::Name | Modifier::Need => {
            asked.without(Modifier::Name).without(Modifier::Need).with(modifier)
        }
        _ => asked.with(modifier),
    });
    let rescoped = scopes.iter().map(|&scope| asked.under(scope));
    let bare = scopes
        .iter()
        .filter(|&&scope| !applies(&asked.under(scope)))
        .map(|&scope| Semantics::new(scope));
    fewer
        .chain(rescoped)
        .chain(more)
        .chain(bare)
        .filter(|rival| applies(rival) && *rival != asked)
        .collect()
}

/// "38 is what dynamic scope gives: it takes `k` from…", without a word of the right result.
pub(crate) fn explain_rival(
    program: &Program,
    setup: &Setup,
    right: &Execution,
    rival: &Execution,
) -> Prose {
    let divergence =
        divergence::explain(program, setup, [right, rival], [Role::Side(0), Role::Side(1)]);
    let result = words::shorten(&words::squeeze(&ending::result(rival)), 60);
    let semantics = rival.semantics.phrase_beside(right.semantics);
    let is_empty = result.is_empty();
    let result =
        if result.parse::<i32>().is_ok() { Prose::plain(result) } else { Prose::code_of(result) };
    if let Some(declared) = rival.semantics.declared() {
        // The author has described the semantics, and perhaps the rule at which it parts.
        let own = declared.description.map(Prose::authored);
        let of_rule = divergence.second.filter(|it| Some(it) != own.as_ref());
        let lead = Prose::from(message!(rival_gives, result, semantics));
        return own.into_iter().chain(of_rule).fold(lead, Prose::sentence);
    }
    let lead = match (divergence.second, is_empty) {
        (Some(cause), false) => message!(rival_gives_because, result, semantics, cause),
        (Some(cause), true) => message!(rival_prints_nothing_because, semantics, cause),
        (None, false) => message!(rival_gives, result, semantics),
        (None, true) => message!(rival_prints_nothing, semantics),
    };
    Prose::from(lead).sentence(divergence.why)
}
