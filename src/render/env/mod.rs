//! The `env` view: environment diagrams.

mod grid;
mod layout;
mod page;
mod paper;
mod scene;

use super::{Figure, View, boxed};
use crate::locale::message;
use crate::source::{Language, Source};
use crate::view::env::{Diagram, build};
use crate::view::settings::Spec;

pub(crate) const VIEW: View = View {
    name: "env",
    summary: || message!(view_about_env),
    options: &[Spec {
        name: "step",
        value: Some("N|divergence"),
        help: "The step of an environment diagram to show, in place of the last",
    }],
    applies_to: |language| language != Language::Cil && language.authored().is_none(),
    build: |request| {
        let (language, source) = (request.language, request.source.clone());
        Ok(boxed(Env { diagram: build(request)?, language, source }))
    },
};

struct Env {
    diagram: Diagram,
    language: Language,
    source: Source,
}

impl Figure for Env {
    fn html(&self, _: &str) -> String {
        page::html(&self.diagram, &self.source, self.language)
    }

    fn text(&self) -> String {
        paper::text(&self.diagram, &self.source)
    }

    fn latex(&self) -> String {
        paper::latex(&self.diagram, &self.source)
    }

    fn svg(&self) -> Option<String> {
        Some(paper::svg(&self.diagram))
    }

    /// It has a listing of its own, in which the mark moves from step to step.
    fn replaces_listing(&self) -> bool {
        true
    }
}
