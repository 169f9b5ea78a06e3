//! A block in each format.

use std::fmt::Write;

use super::{Block, CLAIMS};
use crate::locale::{Message, Prose, Role, message};
use crate::render::html::{self, escape};
use crate::render::{Format, latex, listing, text};
use crate::source::{Diagnostic, Fault};
use crate::view::Mark;

impl Block {
    /// A sentence or two for a screen reader to announce.
    pub(crate) fn summary(&self) -> String {
        let mut summary = Prose::default();
        for fault in self.lesson.iter().take(3) {
            summary = summary.sentence(message!(block_fault_summary, message = &fault.message));
        }
        for &(name, ref figure) in &self.figures {
            summary = summary.sentence(
                figure.summary().unwrap_or_else(|| message!(block_view_summary, name).into()),
            );
        }
        text::unmarked(&summary)
    }

    /// Whether it does more than show its program.
    fn runs(&self) -> bool {
        !self.figures.is_empty() || !self.lesson.is_empty()
    }

    /// LaTeX comes as a whole document. Fails if a view has no such form.
    pub(crate) fn write(&self, format: Format, id: &str) -> Result<String, Diagnostic> {
        let missing = |name: &str| {
            Diagnostic::option("format", message!(block_no_svg, name))
                .hint(message!(block_no_svg_hint))
        };
        match format {
            Format::Text => Ok(self.text()),
            Format::Html => Ok(self.html(id)),
            Format::Latex => Ok(latex::document(&self.latex())),
            Format::Svg => match &self.figures[..] {
                [(name, figure)] => figure.svg().ok_or_else(|| missing(name)),
                _ => Err(Diagnostic::option("format", message!(block_many_pictures))
                    .hint(message!(block_many_pictures_hint))),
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
    fn premises(&self) -> Vec<(Message, &str)> {
        let mut premises = Vec::new();
        for (option, label) in [("given", message!(block_given)), ("input", message!(block_input))]
        {
            if let Some(value) = self.settings.get(option)
                && !value.trim().is_empty()
                && !self.is_stated
            {
                premises.push((label, value));
            }
        }
        premises
    }

    /// The same, each as a line of text.
    fn premise_lines(&self) -> impl Iterator<Item = String> {
        self.premises()
            .into_iter()
            .map(|(label, value)| message!(block_labelled, label, value).to_string())
    }

    /// One line of HTML, as Markdown needs it. Its data attributes let the page run it again.
    pub(crate) fn html(&self, id: &str) -> String {
        let mut out = format!(r#"<div class="sem" id="{id}" data-language="{}""#, self.language);
        if self.runs() {
            let mut settings = self.settings.clone();
            for claim in CLAIMS {
                settings.remove(claim);
            }
            let (options, program) = (settings.to_string(), self.source.text());
            let _ = write!(
                out,
                r#" data-options="{}" data-program="{}""#,
                escape(&options),
                escape(program)
            );
        }
        out.push('>');
        let listing = |marks: &[Mark]| listing::html(&self.source, self.language, marks);
        let (marks, is_hidden) = (self.marks(), self.is_hidden());
        match &marks {
            Some(marks) if !is_hidden || marks.is_empty() => out += &listing(marks),
            None if !is_hidden => {}
            // Marks give the answer away, so a plain listing stands in until it is shown.
            Some(_) | None => {
                let _ = write!(out, r#"<div class="sem-until-shown">{}</div>"#, listing(&[]));
                if let Some(marks) = &marks {
                    let _ = write!(out, r#"<div class="sem-once-shown">{}</div>"#, listing(marks));
                }
            }
        }
        out.extend(self.premises().into_iter().map(|(name, value)| html::premise(name, value)));
        let results = self.results_html(id);
        if is_hidden {
            let label = html::plain(message!(page_reveal));
            let _ = write!(
                out,
                r#"<details class="sem-reveal"><summary>{label}</summary>{results}</details>"#
            );
        } else {
            out += &results;
        }
        html::one_line(&(out + "</div>"))
    }

    /// Whether what is computed waits for the reader of a page.
    fn is_hidden(&self) -> bool {
        self.runs() && self.settings.flag("hide").unwrap_or(false)
    }

    /// All that is computed: the faults, and then each figure.
    fn results_html(&self, id: &str) -> String {
        let mut out = html::faults(&self.lesson, &self.source);
        for (index, (name, figure)) in self.figures.iter().enumerate() {
            let figure = figure.html(&format!("{id}-{index}"));
            let _ = write!(out, r#"<div class="sem-view sem-view-{name}">{figure}</div>"#);
        }
        out
    }

    /// The block as a terminal shows it.
    pub(crate) fn text(&self) -> String {
        // A diagnostic has its own excerpt, which is all of a one-line program.
        let repeats = self.figures.is_empty()
            && !self.lesson.is_empty()
            && !self.source.text().trim().contains('\n');
        let listing =
            self.marks().filter(|_| !repeats).map(|marks| listing::text(&self.source, &marks));
        let premises = self.premise_lines();
        let lesson = self.lesson.iter().map(|fault| fault.render(&self.source, None, false));
        let figures = self.figures.iter().map(|(_, figure)| figure.text());
        let parts = listing.into_iter().chain(premises).chain(lesson).chain(figures);
        parts.map(|part| part.trim_end().to_owned() + "\n").collect::<Vec<_>>().join("\n")
    }

    /// A fragment of a document.
    pub(crate) fn latex(&self) -> String {
        let listing = self
            .marks()
            .filter(|_| !self.is_stated)
            .map(|marks| listing::latex(&self.source, &marks));
        let premises = self.premise_lines().map(|line| latex::verbatim(&line));
        let lesson = self
            .lesson
            .iter()
            .map(|fault| latex::verbatim(&fault.render(&self.source, None, false)));
        let figures = self.figures.iter().map(|(_, figure)| figure.latex());
        listing
            .into_iter()
            .chain(premises)
            .chain(lesson)
            .chain(figures)
            .collect::<Vec<_>>()
            .join("\n")
    }
}
