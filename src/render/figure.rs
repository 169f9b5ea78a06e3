//! What every view provides.

use crate::locale::{Message, Prose};
use crate::source::Language;
use crate::view::settings::Spec;
use crate::view::{Faults, Mark, Request};

/// A row of [`VIEWS`](super::VIEWS).
pub(crate) struct View {
    pub(crate) name: &'static str,
    /// One line, for `--help` and for the page's editor.
    pub(crate) summary: fn() -> Message,
    /// The options that it reads besides the shared ones. Two views may share a name.
    pub(crate) options: &'static [Spec],
    pub(crate) applies_to: fn(Language) -> bool,
    pub(crate) build: fn(&Request) -> Result<Box<dyn Figure>, Faults>,
}

/// A view that is ready to be written out.
pub(crate) trait Figure {
    /// Balanced HTML with no line break inside a tag. Every id in it starts with `id`.
    fn html(&self, id: &str) -> String;

    /// For a terminal, and for the renderers that are not HTML.
    fn text(&self) -> String;

    /// A fragment that needs only [`PREAMBLE`](super::latex::PREAMBLE).
    fn latex(&self) -> String;

    /// A standalone picture.
    fn svg(&self) -> Option<String> {
        None
    }

    /// Its gist, for a screen reader to announce.
    fn summary(&self) -> Option<Prose> {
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
pub(crate) fn boxed(figure: impl Figure + 'static) -> Box<dyn Figure> {
    struct HtmlOnly<F>(F);

    impl<F: Figure> Figure for HtmlOnly<F> {
        fn html(&self, id: &str) -> String {
            self.0.html(id)
        }

        fn text(&self) -> String {
            String::new()
        }

        fn latex(&self) -> String {
            String::new()
        }

        fn summary(&self) -> Option<Prose> {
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

/// For a view of terms with binders: the expression languages have it, and so do defined ones.
pub(super) fn is_of_terms(language: Language) -> bool {
    language.is_expression() || language.authored().is_some()
}

/// Figures one under another.
pub(super) struct Stacked(pub Vec<Box<dyn Figure>>);

impl Figure for Stacked {
    fn html(&self, id: &str) -> String {
        self.0
            .iter()
            .enumerate()
            .map(|(index, figure)| figure.html(&format!("{id}-{index}")))
            .collect()
    }

    fn text(&self) -> String {
        self.0
            .iter()
            .map(|figure| figure.text().trim_end().to_owned() + "\n")
            .collect::<Vec<_>>()
            .join("\n")
    }

    fn latex(&self) -> String {
        self.0.iter().map(|figure| figure.latex()).collect::<Vec<_>>().join("\n")
    }

    fn svg(&self) -> Option<String> {
        if let [only] = &self.0[..] { only.svg() } else { None }
    }

    fn marks(&self) -> Vec<Mark> {
        self.0.iter().flat_map(|figure| figure.marks()).collect()
    }

    fn replaces_listing(&self) -> bool {
        self.0.first().is_some_and(|figure| figure.replaces_listing())
    }
}
