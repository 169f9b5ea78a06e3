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
pub mod html;
pub mod latex;
pub mod listing;
mod measure;
mod peephole;
mod rules;
pub mod search;
mod steps;
mod subst;
pub mod text;
mod trace;
pub mod typing;

use crate::source::Language;
use crate::view::settings::Spec;
use crate::view::{Faults, Mark, Request};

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

/// A row of [`VIEWS`].
pub struct View {
    pub name: &'static str,
    /// One line, for `--help`.
    pub summary: &'static str,
    /// The options that it reads besides the shared ones. Two views may share a name.
    pub options: &'static [Spec],
    pub applies_to: fn(Language) -> bool,
    pub build: fn(&Request) -> Result<Box<dyn Figure>, Faults>,
}

/// A view that is ready to be written out.
pub trait Figure {
    /// Balanced HTML with no line break inside a tag. Every id in it starts with `id`.
    fn html(&self, id: &str) -> String;

    fn text(&self) -> String;

    /// A fragment that needs only [`latex::PREAMBLE`].
    fn latex(&self) -> Option<String> {
        None
    }

    /// A standalone picture.
    fn svg(&self) -> Option<String> {
        None
    }

    /// Its gist, for a screen reader to announce.
    fn summary(&self) -> Option<String> {
        None
    }

    /// What to mark in the listing of the program that stands above a block's figures.
    fn marks(&self) -> Vec<Mark> {
        Vec::new()
    }

    /// Whether it shows the program itself, or needs none, so that the listing can be left out.
    fn replaces_listing(&self) -> bool {
        false
    }
}

/// What a view's `build` returns. A page needs only HTML, and whatever a `dyn Figure` can do would
/// be linked into the engine that readers download.
fn boxed(figure: impl Figure + 'static) -> Box<dyn Figure> {
    struct HtmlOnly<F>(F);

    impl<F: Figure> Figure for HtmlOnly<F> {
        fn html(&self, id: &str) -> String {
            self.0.html(id)
        }

        fn text(&self) -> String {
            String::new()
        }

        fn summary(&self) -> Option<String> {
            self.0.summary()
        }

        fn marks(&self) -> Vec<Mark> {
            self.0.marks()
        }

        fn replaces_listing(&self) -> bool {
            self.0.replaces_listing()
        }
    }

    if cfg!(target_arch = "wasm32") { Box::new(HtmlOnly(figure)) } else { Box::new(figure) }
}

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
