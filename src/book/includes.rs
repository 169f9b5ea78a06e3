//! A chapter's includes, expanded as mdBook's `links` does, but keeping track. mdBook says neither
//! where a line came from, nor which directive was escaped, nor which include failed.

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use mdbook_preprocessor::book::Chapter;

use super::config::BookToml;
use super::markdown::{self, What};
use crate::defined::Languages;
use crate::files;
use crate::locale::{Message, message};
use crate::source::{Source, Span};

/// As in mdBook.
const INCLUDE_DEPTH: usize = 10;

/// The index of the chapter's own file.
pub(super) const CHAPTER: usize = 0;

/// A span in one of an expansion's files.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place {
    pub(super) file: usize,
    pub(super) span: Span,
}

#[derive(Default)]
pub(super) struct Expansion {
    pub(super) text: String,
    /// Each with its path from the book's folder.
    pub(super) files: Vec<(PathBuf, Source)>,
    /// The files that were to be included, whether or not they could be.
    pub(super) sought: Vec<PathBuf>,
    pub(super) escaped: Vec<Place>,
    pub(super) failed: Vec<Failed>,
    /// What a line of `text`, counted from 0, must start with to stay in the quotes and lists
    /// around its block. mdBook gives that to the first line of an include alone.
    pub(super) margins: BTreeMap<usize, String>,
    pieces: Vec<Piece>,
    lines: usize,
}

/// An include that brings in nothing.
pub(super) struct Failed {
    pub(super) place: Place,
    pub(super) message: Message,
    pub(super) is_in_block: bool,
    /// Whether mdBook leaves the directive in the chapter.
    pub(super) stays: bool,
}

/// A stretch of the expanded text, which runs up to the next.
struct Piece {
    start: usize,
    file: usize,
    /// Where it starts in its file.
    offset: usize,
}

/// Where a file is included.
#[derive(Clone, Default)]
struct Nesting {
    depth: usize,
    /// The margin of the block of ours that holds it, if one does.
    margin: Option<String>,
}

enum Link<'a> {
    Escaped,
    Include(&'a str),
    RustdocInclude(&'a str),
}

struct Expander<'a> {
    root: &'a Path,
    toml: &'a BookToml,
    languages: &'a Languages,
    done: Expansion,
}

impl Expansion {
    pub(super) fn of(
        root: &Path,
        toml: &BookToml,
        languages: &Languages,
        path: &Path,
        source: Source,
    ) -> Self {
        let mut expander = Expander { root, toml, languages, done: Expansion::default() };
        let lines = (0..source.text().lines().count()).collect();
        expander.expand(path, &source, lines, &Nesting::default());
        expander.done
    }

    /// For the files that a chapter is made from. Its margins leave defined languages out.
    pub(super) fn of_chapter(root: &Path, toml: &BookToml, chapter: &Chapter) -> Self {
        let path = toml.book.src.join(chapter.source_path.as_deref().unwrap_or(Path::new("")));
        let text = files::read(&root.join(&path), files::TEXT_BYTES).unwrap_or_default();
        Expansion::of(root, toml, &Languages::default(), &path, Source::new(&text))
    }

    /// The file of an offset in the text, and the offset there.
    pub(super) fn locate(&self, offset: usize) -> (usize, usize) {
        let piece =
            self.pieces[..self.pieces.partition_point(|piece| piece.start <= offset)].last();
        piece.map_or((CHAPTER, 0), |piece| (piece.file, piece.offset + offset - piece.start))
    }

    fn copy(&mut self, file: usize, range: Range<usize>) {
        self.pieces.push(Piece { start: self.text.len(), file, offset: range.start });
        self.text.push_str(&self.files[file].1.text()[range]);
    }

    fn end_line(&mut self, margin: Option<&String>) {
        self.text.push('\n');
        self.lines += 1;
        if let Some(margin) = margin.filter(|margin| !margin.is_empty()) {
            self.margins.insert(self.lines, margin.clone());
        }
    }
}

impl Expander<'_> {
    /// Adds these lines of a file, counted from 0.
    fn expand(&mut self, path: &Path, source: &Source, lines: Vec<usize>, nesting: &Nesting) {
        let (file, text, toml) = (self.done.files.len(), source.text(), self.toml);
        self.done.files.push((tidy(path), source.clone()));
        let languages = self.languages;
        let blocks = LazyCell::new(|| markdown::find(text, toml, languages));
        let margin_at = |offset: usize| {
            let block = blocks.iter().find(|found| found.range.contains(&offset))?;
            matches!(block.what, What::Fence(_)).then(|| markdown::margin(text, block.range.start))
        };
        for (index, number) in lines.into_iter().enumerate() {
            if index > 0 {
                self.done.end_line(nesting.margin.as_ref());
            }
            let Range { start: mut copied, end } = source.line(number + 1).range();
            while let Some((found, link)) = first_link(&text[copied..end]) {
                let range = copied + found.start..copied + found.end;
                self.done.copy(file, copied..range.start);
                copied = range.end;
                let margin = nesting.margin.clone().or_else(|| margin_at(range.start));
                let inner = Nesting { depth: nesting.depth + 1, margin };
                self.follow(&link, Place { file, span: range.into() }, path, &inner);
            }
            if copied < end || copied == source.line(number + 1).range().start {
                self.done.copy(file, copied..end);
            }
        }
    }

    fn follow(&mut self, link: &Link, place: Place, from: &Path, nesting: &Nesting) {
        let range = place.span.range();
        let (&Link::Include(target) | &Link::RustdocInclude(target)) = link else {
            self.done.escaped.push(place);
            return self.done.copy(place.file, range.start + 1..range.end);
        };
        let (name, selector) = target.split_once(':').unwrap_or((target, ""));
        let path = from.with_file_name("").join(name);
        let shown = &*tidy(&path);
        self.done.sought.push(path.clone());
        let (message, stays) = match std::fs::read_to_string(self.root.join(&path)) {
            Err(cause) => (message!(include_unreadable, path = shown, cause), true),
            Ok(_) if nesting.depth > INCLUDE_DEPTH => {
                (message!(include_too_deep, path = shown, limit = INCLUDE_DEPTH), false)
            }
            Ok(_) if matches!(link, Link::RustdocInclude(_)) => return,
            Ok(text) => {
                let source = Source::new(&text);
                match select(source.text(), selector) {
                    Some(lines) => return self.expand(&path, &source, lines, nesting),
                    None => (message!(include_no_such_part, path = shown, part = selector), false),
                }
            }
        };
        if stays {
            self.done.copy(place.file, range);
        }
        self.done.failed.push(Failed {
            place,
            message,
            is_in_block: nesting.margin.is_some(),
            stays,
        });
    }
}

/// Where the includes of a text are, but for those that a backslash escapes.
pub(super) fn find(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut passed) = (Vec::new(), 0);
    while let Some((range, link)) = first_link(&text[passed..]) {
        if !matches!(link, Link::Escaped) {
            found.push(passed + range.start..passed + range.end);
        }
        passed += range.end;
    }
    found
}

fn first_link(text: &str) -> Option<(Range<usize>, Link<'_>)> {
    for (at, _) in text.match_indices("{{") {
        let rest = &text[at + 2..];
        // An escape reaches to the last `}}` of its line.
        if text[..at].ends_with('\\')
            && rest.starts_with('#')
            && let Some(end) = rest.lines().next().and_then(|line| line.rfind("}}"))
        {
            return Some((at - 1..at + end + 4, Link::Escaped));
        }
        let Some(end) = rest.find('}').filter(|&end| rest[end..].starts_with("}}")) else {
            continue;
        };
        let mut words = rest[..end].split_whitespace();
        let link = match (words.next(), words.next()) {
            (Some("#include"), Some(target)) => Link::Include(target),
            (Some("#rustdoc_include"), Some(target)) => Link::RustdocInclude(target),
            _ => continue,
        };
        return Some((at..at + end + 4, link));
    }
    None
}

/// The lines, from 0, that an include's `2`, `2:`, `:9`, `2:9` or `anchor` takes. Nothing, if the
/// text has no such part.
fn select(text: &str, selector: &str) -> Option<Vec<usize>> {
    let mut lines = text.lines().enumerate();
    let (first, last) = selector.split_once(':').unwrap_or((selector, selector));
    if first.is_empty() || first.parse::<usize>().is_ok() {
        let wanted = first.parse().unwrap_or(1)..=last.parse().unwrap_or(usize::MAX);
        let numbers = lines.map(|(number, _)| number);
        let taken: Vec<_> = numbers.filter(|number| wanted.contains(&(number + 1))).collect();
        return (first.is_empty() || !taken.is_empty()).then_some(taken);
    }
    lines.find(|(_, line)| anchor(line, "ANCHOR:") == Some(first))?;
    let inside = lines.take_while(|(_, line)| anchor(line, "ANCHOR_END:") != Some(first));
    let is_text = |line| anchor(line, "ANCHOR:").or(anchor(line, "ANCHOR_END:")).is_none();
    Some(inside.filter(|(_, line)| is_text(line)).map(|(number, _)| number).collect())
}

/// The name that follows `word` in a line.
fn anchor<'a>(line: &'a str, word: &str) -> Option<&'a str> {
    let rest = line.split_once(word)?.1.trim_start();
    let name = rest.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '-').next()?;
    Some(name).filter(|name| !name.is_empty())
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
