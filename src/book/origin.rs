//! From a place in a chapter, as we receive it, back to the file that the author edits.
//!
//! mdBook has expanded the includes by then. They are expanded again, and the two texts are aligned
//! by a diff, which also absorbs what other preprocessors changed.

use std::path::Path;

use mdbook_preprocessor::book::Chapter;
use similar::{Algorithm, DiffOp, capture_diff_slices};

use super::config::BookToml;
use super::includes::{CHAPTER, Expansion, Place};
use super::markdown;
use crate::defined::Languages;
use crate::files::{self, Report};
use crate::locale::message;
use crate::source::{self, Diagnostic, Source, Span};

/// A chapter's text, and where each part of it was written. Offsets and spans are in that text.
pub(super) struct Origins {
    /// As it was received, but with no byte-order mark, and with each included program whole
    /// inside its block.
    pub(super) text: String,
    expansion: Expansion,
    lines: Vec<Line>,
}

/// A line of the text.
struct Line {
    start: usize,
    /// The bytes that were added at its start.
    margin: usize,
    /// The line of the expansion that it is, or is nearest to.
    expanded: Span,
}

impl Origins {
    pub(super) fn trace(
        root: &Path,
        toml: &BookToml,
        languages: &Languages,
        chapter: &Chapter,
    ) -> Self {
        let received = &*markdown::without_marks(&chapter.content);
        let name = chapter.source_path.as_deref().unwrap_or(Path::new(&chapter.name));
        let path = toml.book.src.join(name);
        let written = files::read(&root.join(&path), files::TEXT_BYTES);
        let source = Source::new(written.as_deref().unwrap_or(received));
        let expansion = Expansion::of(root, toml, languages, &path, source);

        let starts = source::line_starts(&expansion.text);
        let span_of = |number: usize| {
            let end = expansion.text.len() as u32;
            let start = starts.get(number).map_or(end, |&start| start);
            Span { start, end: starts.get(number + 1).map_or(end, |next| next - 1) }
        };
        let (mut text, mut lines) = (String::new(), Vec::new());
        let aligned = align(received, &expansion.text);
        for (line, (number, is_same)) in received.split_inclusive('\n').zip(aligned) {
            let margin = expansion.margins.get(&number).filter(|_| is_same).map_or("", |it| it);
            lines.push(Line { start: text.len(), margin: margin.len(), expanded: span_of(number) });
            text.extend([margin, line]);
        }
        Origins { text, expansion, lines }
    }

    /// Whether the author wrote a backslash before what is here, which mdBook has removed.
    pub(super) fn is_escaped(&self, offset: usize) -> bool {
        let Place { file, span } = self.locate((offset..offset + 1).into());
        self.expansion.escaped.iter().any(|place| place.file == file && place.span.contains(span))
    }

    pub(super) fn is_included(&self, offset: usize) -> bool {
        self.locate_offset(offset).0 != CHAPTER
    }

    /// Whether an include that failed stands here.
    pub(super) fn has_failed_include(&self, span: Span) -> bool {
        let Place { file, span } = self.locate(span);
        let mut places = self.expansion.failed.iter().map(|failed| failed.place);
        places.any(|place| place.file == file && span.contains(place.span))
    }

    /// The includes that failed in our blocks, or else anywhere.
    pub(super) fn failed_includes(&self, anywhere: bool) -> Report {
        let mut report = Report::default();
        for failed in &self.expansion.failed {
            let (path, source) = &self.expansion.files[failed.place.file];
            // Another preprocessor may have removed it, or found the file in its own way.
            let was_mended = failed.stays && !self.text.contains(source.slice(failed.place.span));
            if (anywhere || failed.is_in_block) && !was_mended {
                let fault = Diagnostic::syntax(failed.place.span, failed.message.clone());
                report.add(&fault.hint(message!(include_hint)), source, path);
            }
        }
        report
    }

    /// A fault with an excerpt of the file that it is in.
    pub(super) fn report(&self, mut fault: Diagnostic) -> Report {
        let Place { file, span } = self.locate(fault.span);
        fault.span = span;
        fault.related.retain_mut(|(span, _)| {
            let related = self.locate(*span);
            *span = related.span;
            related.file == file
        });
        let (path, source) = &self.expansion.files[file];
        Report::of(&fault, source, path)
    }

    /// Such as `src/scope.md:4:1`.
    pub(super) fn address(&self, span: Span) -> String {
        let Place { file, span } = self.locate(span);
        let (path, source) = &self.expansion.files[file];
        format!("{}:{}", path.display(), source.position(span))
    }

    fn locate(&self, span: Span) -> Place {
        let (file, start) = self.locate_offset(span.start as usize);
        let (end_file, end) = self.locate_offset(span.end as usize);
        let end = if end_file == file { end.max(start) } else { start };
        Place { file, span: Span::from(start..end) }
    }

    fn locate_offset(&self, offset: usize) -> (usize, usize) {
        let Some(line) =
            self.lines[..self.lines.partition_point(|line| line.start <= offset)].last()
        else {
            return (CHAPTER, 0);
        };
        let column = (offset - line.start).saturating_sub(line.margin);
        let expanded = line.expanded.range();
        self.expansion.locate(expanded.end.min(expanded.start + column))
    }
}

/// For each line received, the nearest line of the expansion, and whether the two are the same.
fn align(received: &str, expanded: &str) -> Vec<(usize, bool)> {
    let lines = |text: &str| Vec::from_iter(text.lines().map(|line| line.replace('\u{feff}', "")));
    let mut aligned = Vec::new();
    for operation in capture_diff_slices(Algorithm::Myers, &lines(received), &lines(expanded)) {
        let (new, is_same) = (operation.new_range(), matches!(operation, DiffOp::Equal { .. }));
        for index in 0..operation.old_range().len() {
            aligned.push((new.start + index.min(new.len().saturating_sub(1)), is_same));
        }
    }
    aligned
}
