//! The kinds of exercise, a file to each.

mod choice;
mod compile;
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
use crate::source::Diagnostic;

type Loaded = Result<Box<dyn Question>, Diagnostic>;

pub(super) fn load(context: &Context) -> Loaded {
    match context.spec.kind {
        Kind::Predict => match context.with.as_deref() {
            Some(several @ [_, _, ..]) => predict_each::load(context, several),
            Some(_) | None => predict::load(context),
        },
        Kind::Free => free::load(context),
        Kind::Substitute => substitute::load(context),
        Kind::Rename => rename::load(context),
        Kind::Reduce => reduce::load(context),
        Kind::Type => typing::load(context),
        Kind::Derive => derive::load(context),
        Kind::Witness => witness::load(context),
        Kind::Program => program::load(context),
        Kind::Compile => compile::load(context),
        Kind::Choice => choice::load(context),
        Kind::Open => open::load(context),
    }
}
