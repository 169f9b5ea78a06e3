//! Views as HTML, text, LaTeX and SVG.

mod alpha;
pub mod assets;
mod ast;
mod bindings;
pub mod block;
mod cil;
pub mod compare;
mod desugar;
pub mod diff;
mod drawing;
mod env;
mod figure;
pub mod html;
pub mod latex;
pub mod listing;
pub(crate) mod markdown;
mod measure;
mod peephole;
mod rules;
pub mod search;
mod steps;
mod subst;
pub mod text;
mod trace;
pub mod typing;

use figure::{Figure, View, boxed};

pub use block::render;

/// Every view, in the order of the manual.
pub const VIEWS: &[View] = &[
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
    rules::VIEW,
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
