//! A block in each format.

use std::fmt::Write;

use super::{Block, CLAIMS};
use crate::locale::Role;
use crate::render::html::{self, escape};
use crate::render::{Format, latex, listing};
use crate::source::{Diagnostic, Fault};
use crate::view::Mark;

impl Block {
    /// A sentence or two for a screen reader to announce.
    pub fn summary(&self) -> String {
        let faults = self.lesson.iter().take(3).map(|fault| format!("Error: {}.", fault.message));
        let figures = self
            .figures
            .iter()
            .map(|(name, figure)| figure.summary().unwrap_or(format!("The {name} view is below.")));
        faults.chain(figures).collect::<Vec<_>>().join(" ").replace('`', "")
    }

    /// Whether it does more than show its program.
    fn runs(&self) -> bool {
        !self.figures.is_empty() || !self.lesson.is_empty()
    }

    /// LaTeX comes as a whole document. Fails if a view has no such form.
    pub fn write(&self, format: Format, id: &str) -> Result<String, Diagnostic> {
        let missing = |name: &str, form: &str| {
            Diagnostic::option("format", format!("the view `{name}` has no {form} form"))
                .hint("use `text`, `html` or `latex`")
        };
        match format {
            Format::Text => Ok(self.text()),
            Format::Html => Ok(self.html(id)),
            Format::Latex => Ok(latex::document(&self.latex())),
            Format::Svg => match &self.figures[..] {
                [(name, figure)] => figure.svg().ok_or_else(|| missing(name, "SVG")),
                _ => Err(Diagnostic::option("format", "a picture holds one view")
                    .hint("show only `env` or `ast`")),
            },
        }
    }

    /// The marks of the listing, if there is to be one.
    fn marks(&self) -> Option<Vec<Mark>> {
        let figures = || self.figures.iter().map(|(_, figure)| figure);
        let placed = self.lesson.iter().filter(|fault| !matches!(fault.fault, Fault::Option(_)));
        let lesson = placed.take(html::MOST_FAULTS).map(|fault| Mark::new(fault.span, Role::Fault));
        let marks: Vec<_> = figures().flat_map(|figure| figure.marks()).chain(lesson).collect();
        let replaced = figures().next().is_some_and(|figure| figure.replaces_listing());
        (!marks.is_empty() || !(replaced || self.is_stated)).then_some(marks)
    }

    /// What the program is given, for a reader who cannot see the fence.
    fn premises(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let set =
            |name| Some((name, self.settings.get(name).filter(|value| !value.trim().is_empty())?));
        ["given", "input"].into_iter().filter(|_| !self.is_stated).filter_map(set)
    }

    /// One line of HTML, as Markdown needs it. Its data attributes let the page run it again.
    pub fn html(&self, id: &str) -> String {
        let mut out = format!(r#"<div class="sem" id="{id}" data-language="{}""#, self.language);
        if self.runs() {
            let mut settings = self.settings.clone();
            CLAIMS.iter().for_each(|name| settings.remove(name));
            let (options, program) = (settings.to_string(), self.source.text());
            let _ = write!(
                out,
                r#" data-options="{}" data-program="{}""#,
                escape(&options),
                escape(program)
            );
        }
        out.push('>');
        if let Some(marks) = self.marks() {
            out += &listing::html(&self.source, self.language, &marks);
        }
        out.extend(self.premises().map(|(name, value)| html::premise(name, value)));
        out += &html::faults(&self.lesson, &self.source);
        for (index, (name, figure)) in self.figures.iter().enumerate() {
            let figure = figure.html(&format!("{id}-{index}"));
            let _ = write!(out, r#"<div class="sem-view sem-view-{name}">{figure}</div>"#);
        }
        html::one_line(&(out + "</div>"))
    }

    pub fn text(&self) -> String {
        // A diagnostic has its own excerpt, which is all of a one-line program.
        let repeats = self.figures.is_empty()
            && !self.lesson.is_empty()
            && !self.source.text().trim().contains('\n');
        let listing =
            self.marks().filter(|_| !repeats).map(|marks| listing::text(&self.source, &marks));
        let premises = self.premises().map(|(name, value)| format!("{name}: {value}"));
        let lesson = self.lesson.iter().map(|fault| fault.render(&self.source, None, false));
        let figures = self.figures.iter().map(|(_, figure)| figure.text());
        let parts = listing.into_iter().chain(premises).chain(lesson).chain(figures);
        parts.map(|part| part.trim_end().to_owned() + "\n").collect::<Vec<_>>().join("\n")
    }

    /// A fragment. A view with no LaTeX of its own appears in its text form.
    pub fn latex(&self) -> String {
        let listing =
            self.marks().filter(|_| !self.is_stated).map(|_| latex::verbatim(self.source.text()));
        let premises =
            self.premises().map(|(name, value)| latex::verbatim(&format!("{name}: {value}")));
        let lesson = self
            .lesson
            .iter()
            .map(|fault| latex::verbatim(&fault.render(&self.source, None, false)));
        let figures = self
            .figures
            .iter()
            .map(|(_, f)| f.latex().unwrap_or_else(|| latex::verbatim(&f.text())));
        listing
            .into_iter()
            .chain(premises)
            .chain(lesson)
            .chain(figures)
            .collect::<Vec<_>>()
            .join("\n")
    }
}
