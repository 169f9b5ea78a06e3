//! Views as HTML, text, LaTeX and SVG.

#![deny(clippy::wildcard_enum_match_arm)]

mod alpha;
pub(crate) mod assets;
mod ast;
mod bindings;
pub(crate) mod block;
mod cil;
pub(crate) mod compare;
mod desugar;
pub(crate) mod diff;
mod drawing;
mod env;
mod equations;
mod figure;
mod grammar;
pub(crate) mod html;
pub(crate) mod latex;
pub(crate) mod listing;
pub(crate) mod markdown;
mod measure;
mod peephole;
mod rules;
pub(crate) mod search;
mod steps;
mod subst;
pub(crate) mod text;
mod trace;
pub(crate) mod typing;

use figure::{Figure, View, boxed};

pub use block::render;

/// Every view, in the order of the manual.
pub(crate) const VIEWS: &[View] = &[
    compare::VIEW,
    diff::VIEW,
    bindings::VIEW,
    subst::VIEW,
    alpha::VIEW,
    steps::VIEW,
    trace::VIEW,
    env::VIEW,
    ast::VIEW,
    typing::VIEW,
    equations::VIEW,
    rules::VIEW,
    grammar::VIEW,
    search::VIEW,
    desugar::VIEW,
    cil::VIEW,
    peephole::VIEW,
];

/// The form in which a block is written out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Format {
    Text,
    Html,
    Latex,
    Svg,
}
