//! From a place in a chapter, as we receive it, back to the file that the author edits.
//!
//! mdBook has expanded the includes by then, and says nothing of where each line came from. So
//! they are expanded again here, keeping track, and the two texts are aligned by a diff, which also
//! absorbs what other preprocessors changed.

use std::path::{Path, PathBuf};

use mdbook_preprocessor::PreprocessorContext;
use mdbook_preprocessor::book::Chapter;
use similar::{Algorithm, DiffOp, capture_diff_slices};

use crate::files;
use crate::source::{self, Diagnostic, Source, Span};

/// As in mdBook.
const INCLUDE_DEPTH: usize = 10;

pub struct Origins<'a> {
    received: &'a str,
    files: Vec<(String, Source)>,
    expanded: String,
    /// Stretches of `expanded`: where each starts, its file, and where it starts there.
    pieces: Vec<(usize, usize, usize)>,
    alignment: Vec<DiffOp>,
    /// Of `received`, and of `expanded`.
    line_starts: [Vec<u32>; 2],
}

impl<'a> Origins<'a> {
    pub fn trace(context: &PreprocessorContext, chapter: &Chapter, received: &'a str) -> Self {
        let (files, expanded, pieces, alignment, line_starts) = Default::default();
        let mut origins = Origins { received, files, expanded, pieces, alignment, line_starts };
        let name = chapter.source_path.as_deref().unwrap_or(Path::new(&chapter.name));
        let path = context.config.book.src.join(name);
        let text = files::read(&context.root.join(&path), files::TEXT_BYTES)
            .unwrap_or_else(|_| received.into());
        origins.expand(&context.root, &path, Source::new(&text), "", 0);
        let lines =
            |text: &str| text.lines().map(|line| line.replace('\u{feff}', "")).collect::<Vec<_>>();
        origins.alignment =
            capture_diff_slices(Algorithm::Myers, &lines(received), &lines(&origins.expanded));
        origins.line_starts = [received, &origins.expanded].map(source::line_starts);
        origins
    }

    /// A fault whose spans are in the received text, with an excerpt of the file that it is in.
    pub fn render(&self, mut fault: Diagnostic) -> String {
        let (file, span) = self.locate(fault.span);
        fault.span = span;
        fault.related.retain_mut(|(span, _)| {
            let (other, there) = self.locate(*span);
            *span = there;
            other == file
        });
        let (name, source) = &self.files[file];
        fault.render(source, Some(name), true)
    }

    fn locate(&self, span: Span) -> (usize, Span) {
        let (file, start) = self.locate_offset(span.start as usize);
        let (end_file, end) = self.locate_offset(span.end as usize);
        (file, Span::from(start..if end_file == file { end.max(start) } else { start }))
    }

    fn locate_offset(&self, offset: usize) -> (usize, usize) {
        let before = &self.received[..self.received.floor_char_boundary(offset)];
        let [received, expanded] = &self.line_starts;
        let line = received.partition_point(|&start| start as usize <= before.len()) - 1;
        let column = before.rsplit('\n').next().unwrap_or("").replace('\u{feff}', "").len();
        let aligned = self.alignment.iter().find(|operation| operation.old_range().contains(&line));
        let line = aligned.map_or(line, |op| {
            op.new_range().start
                + (line - op.old_range().start).min(op.new_range().len().saturating_sub(1))
        });
        let start = expanded.get(line).map_or(self.expanded.len(), |&start| start as usize);
        let offset =
            start + column.min(self.expanded[start..].split('\n').next().unwrap_or("").len());
        let piece = self.pieces[..self.pieces.partition_point(|piece| piece.0 <= offset)].last();
        piece.map_or((0, 0), |&(start, file, from)| (file, from + offset - start))
    }

    fn expand(&mut self, root: &Path, path: &Path, source: Source, selector: &str, depth: usize) {
        let file = self.files.len();
        self.files.push((tidy(path).display().to_string(), source.clone()));
        for (index, number) in select(source.text(), selector).into_iter().enumerate() {
            self.expanded.push_str(if index == 0 { "" } else { "\n" });
            let line = source.line(number + 1);
            let mut rest = source.slice(line);
            loop {
                self.pieces.push((self.expanded.len(), file, line.end as usize - rest.len()));
                let included = include(rest).filter(|_| depth < INCLUDE_DEPTH).and_then(
                    |(before, target, after)| {
                        let (name, selector) = target.split_once(':').unwrap_or((target, ""));
                        let path = path.with_file_name("").join(name);
                        Some((
                            before,
                            files::read(&root.join(&path), files::TEXT_BYTES).ok()?,
                            path,
                            selector,
                            after,
                        ))
                    },
                );
                let Some((before, text, path, selector, after)) = included else { break };
                self.expanded.push_str(before);
                self.expand(root, &path, Source::new(&text), selector, depth + 1);
                rest = after;
                if rest.is_empty() {
                    break;
                }
            }
            self.expanded.push_str(rest);
        }
    }
}

/// The text before a line's first include, that include's target, and the text after it.
fn include(line: &str) -> Option<(&str, &str, &str)> {
    line.match_indices("{{").find_map(|(at, _)| {
        let (inside, after) =
            line[at + 2..].trim_start().strip_prefix("#include")?.split_once("}}")?;
        let before = Some(&line[..at]).filter(|before| !before.ends_with('\\'))?;
        Some((before, inside.split_whitespace().next()?, after))
    })
}

/// The lines, from 0, that an include's `2`, `2:`, `:9`, `2:9` or `anchor` takes.
fn select(text: &str, selector: &str) -> Vec<usize> {
    let lines = text.lines().enumerate();
    let (first, last) = selector.split_once(':').unwrap_or((selector, selector));
    if first.is_empty() || first.parse::<usize>().is_ok() {
        let wanted = first.parse().unwrap_or(1)..=last.parse().unwrap_or(usize::MAX);
        return lines
            .map(|(number, _)| number)
            .filter(|number| wanted.contains(&(number + 1)))
            .collect();
    }
    let names = |line: &str, word: &str| {
        let name = line.split_once(word).map(|(_, name)| name.trim_start());
        name.and_then(|name| {
            name.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '-').next()
        }) == Some(first)
    };
    let inside = lines
        .skip_while(|(_, line)| !names(line, "ANCHOR:"))
        .take_while(|(_, line)| !names(line, "ANCHOR_END:"));
    inside
        .filter(|(_, line)| !line.contains("ANCHOR:") && !line.contains("ANCHOR_END:"))
        .map(|(number, _)| number)
        .collect()
}

/// `src/../part.md` as `part.md`.
fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        if part.as_os_str() == ".." && tidy.file_name().is_some() {
            tidy.pop();
        } else if part.as_os_str() != "." {
            tidy.push(part);
        }
    }
    tidy
}
