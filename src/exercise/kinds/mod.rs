//! The kinds of exercise, a file to each.

mod choice;
mod compile;
mod defined;
mod derive;
mod free;
mod open;
mod predict;
mod predict_each;
mod program;
mod reduce;
mod rename;
mod substitute;
mod typing;
mod witness;

use super::context::Context;
use super::kind::Kind;
use super::question::Question;
use crate::locale::message;
use crate::source::Diagnostic;

type Loaded = Result<Box<dyn Question>, Diagnostic>;

pub(super) fn load(context: &Context) -> Loaded {
    type Loaders = (fn(&Context) -> Loaded, fn(defined::Setting) -> Loaded);
    let by_language = |(built_in, by_rules): Loaders| match defined::Setting::of(context) {
        Some(setting) => by_rules(setting),
        None => built_in(context),
    };
    match context.spec.kind {
        Kind::Predict => match context.with.as_deref() {
            Some(several @ [_, _, ..]) => predict_each::load(context, several),
            Some(_) | None => by_language((predict::load, defined::predict::load)),
        },
        Kind::Free => free::load(context),
        Kind::Substitute => by_language((substitute::load, defined::substitute::load)),
        Kind::Rename => rename::load(context),
        Kind::Reduce => by_language((reduce::load, defined::reduce::load)),
        Kind::Type => by_language((typing::load, defined::typing::load)),
        Kind::Derive => by_language((derive::load, defined::derive::load)),
        Kind::Witness => by_language((witness::load, defined::witness::load)),
        Kind::Program => program::load(context),
        Kind::Compile => by_language((compile::load, |_| {
            Err(Diagnostic::option("language", message!(ruled_needs_built_in, kind = "compile")))
        })),
        Kind::Define => defined::Setting::of(context).map_or_else(
            || {
                let fault = Diagnostic::option("language", message!(define_needs_defined));
                Err(fault.hint(message!(define_needs_defined_hint)))
            },
            defined::define::load,
        ),
        Kind::Choice => choice::load(context),
        Kind::Open => open::load(context),
    }
}
