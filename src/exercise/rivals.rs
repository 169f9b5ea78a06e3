//! The semantics that a student may have had in mind in place of the one asked about.

use crate::locale::{Prose, Role};
use crate::program::{Execution, Program, Setup};
use crate::run::{Modifier, Scope, Semantics};
use crate::source::{Language, words};
use crate::view::divergence;

/// This semantics with a modifier less, another scope rule, or a modifier more: the likeliest first.
pub fn rivals(asked: Semantics, language: Language) -> Vec<Semantics> {
    let applies = |semantics: &Semantics| semantics.applies_to(language).is_ok();
    let asked = if asked.scope == Scope::Cil { asked.under(Scope::Static) } else { asked };
    let likeliest = [Scope::Dynamic, Scope::Static];
    let others =
        Scope::ALL.into_iter().filter(|scope| *scope != Scope::Cil && !likeliest.contains(scope));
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
pub fn explain_rival(
    program: &Program,
    setup: &Setup,
    right: &Execution,
    rival: &Execution,
) -> Prose {
    let divergence =
        divergence::explain(program, setup, [right, rival], [Role::Side(0), Role::Side(1)]);
    let result = words::shorten(&words::squeeze(&rival.result()), 60);
    let lead = match result.parse::<i32>() {
        Ok(_) => Prose::from(&result),
        Err(_) if result.is_empty() => "No output".into(),
        Err(_) => Prose::default().code(result),
    };
    let lead =
        lead.text(format!(" is what {} gives", rival.semantics.phrase_beside(right.semantics)));
    match divergence.second {
        Some(second) => lead.text(": ").then(second).text(" ").then(divergence.why),
        None => lead.text(". ").then(divergence.why),
    }
}
