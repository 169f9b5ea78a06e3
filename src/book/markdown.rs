//! Finding our blocks in a chapter, and putting other text in their place.

use std::borrow::Cow;
use std::ops::Range;

use mdbook_markdown::{MarkdownOptions, new_cmark_parser};
use pulldown_cmark::{CodeBlockKind, Event, Tag, TagEnd};

use super::config::BookToml;
use crate::defined::Languages;
use crate::source::{Language, Source, Span};
use crate::view::settings::split_tag;

/// Something of ours in a chapter.
pub(super) struct Found<'a> {
    pub(super) range: Range<usize>,
    pub(super) what: What<'a>,
    /// Whether it stands in a block of the author's HTML.
    is_in_html: bool,
}

pub(super) enum What<'a> {
    Fence(Fence<'a>),
    /// `{{#name argument}}`, alone on its line.
    Directive(Directive<'a>),
    /// A directive that shares its line, and so stays text.
    StrayDirective,
    /// A fence in a block of HTML, where Markdown sees none.
    StrayFence,
}

pub(super) enum Directive<'a> {
    Exercise(&'a str),
    Progress,
    Playground,
}

pub(super) struct Fence<'a> {
    pub(super) language: Language,
    /// What follows the tag, as written, and where that starts.
    pub(super) options: &'a str,
    pub(super) options_start: usize,
    pub(super) program: Source,
    /// Otherwise it ends with its quote, its list item or the chapter.
    pub(super) is_closed: bool,
}

const FENCE_MARKS: [char; 2] = ['`', '~'];
/// What quotes and lists put at the start of their later lines.
const MARGIN: [char; 3] = [' ', '\t', '>'];

impl What<'_> {
    pub(super) fn is_stray(&self) -> bool {
        match self {
            What::Fence(_) | What::Directive(_) => false,
            What::StrayDirective | What::StrayFence => true,
        }
    }
}

pub(super) fn find<'a>(chapter: &'a str, toml: &BookToml, languages: &Languages) -> Vec<Found<'a>> {
    let mut options = MarkdownOptions::default();
    let setting = |key: &str| toml.get(&format!("output.html.{key}")).ok().flatten();
    options.definition_lists = setting("definition-lists").unwrap_or(true);
    options.admonitions = setting("admonitions").unwrap_or(true);
    let mut found: Vec<Found> = Vec::new();
    let mut code: Option<String> = None;
    for (event, range) in new_cmark_parser(chapter, &options).into_offset_iter() {
        match (event, &mut code) {
            (Event::Start(Tag::CodeBlock(kind)), _) => {
                code = Some(String::new());
                if let CodeBlockKind::Fenced(_) = kind {
                    found.extend(fence(chapter, range, languages));
                }
            }
            (Event::Text(text), Some(code)) => code.push_str(&text),
            (Event::End(TagEnd::CodeBlock), _) => {
                let program = code.take().unwrap_or_default();
                if let Some(Found { range: ours, what: What::Fence(fence), .. }) = found.last_mut()
                    && range.contains(&ours.start)
                {
                    fence.program = Source::new(program.trim_end_matches(['\r', '\n']));
                }
            }
            (Event::Text(_), None) => found.extend(in_text(chapter, range)),
            (Event::Start(Tag::HtmlBlock), _) => found.extend(in_html(chapter, range, languages)),
            _ => {}
        }
    }
    found
}

fn fence<'a>(chapter: &'a str, range: Range<usize>, languages: &Languages) -> Option<Found<'a>> {
    let text = chapter[range.clone()].trim_end_matches(['\r', '\n']);
    let start = range.start + text.find(FENCE_MARKS)?;
    let opening = chapter[start..range.end].lines().next()?;
    let info = opening.trim_start_matches(FENCE_MARKS);
    let (tag, options) = split_tag(info);
    let marks = &opening[..opening.len() - info.len()];
    let closing = text.rsplit_once('\n').map_or("", |(_, last)| last.trim_matches(MARGIN));
    let fence = Fence {
        language: languages.named(tag).ok()?,
        options,
        options_start: start + opening.len() - options.len(),
        program: Source::new(""),
        is_closed: closing.starts_with(marks) && closing.trim_matches(FENCE_MARKS).is_empty(),
    };
    let range = start..range.start + text.len();
    Some(Found { range, what: What::Fence(fence), is_in_html: false })
}

/// The directives that start in a run of text.
fn in_text(chapter: &str, text: Range<usize>) -> Vec<Found<'_>> {
    let mut found = Vec::new();
    for (range, directive) in directives(chapter, text.clone()) {
        let before = line_before(chapter, range.start);
        // The marker of a list item or of a footnote may come first.
        let is_first = range.start == text.start
            && !before.contains(|c: char| c.is_alphabetic() || matches!(c, '\\' | '#' | '|'));
        if is_first && line_after(chapter, range.end).trim().is_empty() {
            found.push(Found { range, what: What::Directive(directive), is_in_html: false });
        } else if !ends_in_verbatim(before) {
            found.push(Found { range, what: What::StrayDirective, is_in_html: false });
        }
    }
    found
}

fn in_html<'a>(chapter: &'a str, block: Range<usize>, languages: &Languages) -> Vec<Found<'a>> {
    let mut found = Vec::new();
    for (range, directive) in directives(chapter, block.clone()) {
        let is_alone = line_before(chapter, range.start).trim_matches(MARGIN).is_empty()
            && line_after(chapter, range.end).trim().is_empty();
        let what = if is_alone { What::Directive(directive) } else { What::StrayDirective };
        found.push(Found { range, what, is_in_html: true });
    }
    let mut start = block.start;
    for line in chapter[block.clone()].split_inclusive('\n') {
        let opening = line.trim_start_matches(MARGIN);
        let (tag, _) = split_tag(opening.trim_start_matches(FENCE_MARKS));
        if starts_fence(opening) && languages.named(tag).is_ok() {
            let range = start + line.len() - opening.len()..start + line.trim_end().len();
            found.push(Found { range, what: What::StrayFence, is_in_html: true });
        }
        start += line.len();
    }
    found.retain(|found| !ends_in_verbatim(&chapter[block.start..found.range.start]));
    found
}

/// Each `{{#name argument}}` of ours that starts within a range, and has no backslash before it.
fn directives(chapter: &str, within: Range<usize>) -> Vec<(Range<usize>, Directive<'_>)> {
    let mut found = Vec::new();
    for (at, _) in chapter[within.clone()].match_indices("{{") {
        let start = within.start + at;
        let Some((inside, _)) = line_after(chapter, start + 2).split_once("}}") else { continue };
        let words = inside.trim();
        let directive = match words.split_once(char::is_whitespace).unwrap_or((words, "")) {
            ("#exercise", name) => Directive::Exercise(name.trim()),
            ("#progress", _) => Directive::Progress,
            // With a file, it is mdBook's own.
            ("#playground", "") => Directive::Playground,
            _ => continue,
        };
        if !chapter[..start].ends_with('\\') {
            found.push((start..start + inside.len() + 4, directive));
        }
    }
    found
}

/// Whether some HTML ends inside a comment, or an element whose text is shown or run as it is.
fn ends_in_verbatim(html: &str) -> bool {
    let html = html.to_ascii_lowercase();
    let is_open = |opening: &str, closing: &str| html.rfind(opening) > html.rfind(closing);
    let elements = ["pre", "code", "script", "style", "textarea"];
    is_open("<!--", "-->")
        || elements.iter().any(|name| is_open(&format!("<{name}"), &format!("</{name}")))
}

fn starts_fence(line: &str) -> bool {
    line.starts_with("```") || line.starts_with("~~~")
}

/// Whether the first fence in a text has no tag, and so may be meant to close an earlier one.
pub(super) fn next_fence_closes(text: &str) -> bool {
    let mut lines = text.lines().map(|line| line.trim_matches(MARGIN));
    lines
        .find(|line| starts_fence(line))
        .is_some_and(|line| line.trim_matches(FENCE_MARKS).is_empty())
}

/// What a later line must start with, to stay in the quotes and lists that hold `offset`.
pub(super) fn margin(chapter: &str, offset: usize) -> String {
    line_before(chapter, offset)
        .chars()
        .map(|c| if MARGIN.contains(&c) { c } else { ' ' })
        .collect()
}

fn line_after(chapter: &str, offset: usize) -> &str {
    chapter[offset..].lines().next().unwrap_or("")
}

fn line_before(chapter: &str, offset: usize) -> &str {
    chapter[..offset].rsplit('\n').next().unwrap_or("")
}

/// An included file keeps its byte-order mark, which would hide a fence or a heading on its first line.
pub(super) fn without_marks(chapter: &str) -> Cow<'_, str> {
    if !chapter.contains('\u{feff}') {
        return chapter.into();
    }
    let lines = chapter.split_inclusive('\n').flat_map(|line| {
        let text = line.trim_start_matches(MARGIN);
        [&line[..line.len() - text.len()], text.trim_start_matches('\u{feff}')]
    });
    lines.collect::<String>().into()
}

/// One line of HTML as a block. After a comment such a block ends with its line, so no blank line
/// is needed, and a tight list stays tight.
pub(super) fn html_block(html: &str) -> String {
    format!("<!---->{html}")
}

/// Text in a fence, inside whatever quotes and lists hold what it replaces.
pub(super) fn text_block(text: &str, chapter: &str, replaced: &Found) -> String {
    let range = replaced.range.clone();
    let last = chapter[range.clone()].rsplit_once('\n').map(|(_, last)| last);
    let closing = last.map(|last| last.trim_end().trim_end_matches(FENCE_MARKS));
    let least = line_before(chapter, range.start).len().min(4);
    let margin = match closing {
        Some(closing) if closing.trim_matches(MARGIN).is_empty() && closing.len() >= least => {
            closing.to_owned()
        }
        _ => margin(chapter, range.start),
    };
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest + 1));
    let opening = format!("{fence}text");
    let mut lines = vec![&*opening];
    lines.extend(text.lines());
    lines.push(&fence);
    if replaced.is_in_html {
        // Only a blank line ends a block of HTML.
        lines.insert(0, "");
        lines.push("");
    }
    let ending =
        if chapter[range.end..].trim_start_matches(' ').starts_with('\r') { "\r\n" } else { "\n" };
    lines.join(&format!("{ending}{margin}"))
}

impl Fence<'_> {
    /// Where a span of the program stands in the chapter. Quotes and lists add to the start of
    /// each line, so a place is measured from its line's end.
    pub(super) fn locate(&self, span: Span, chapter: &str) -> Range<usize> {
        let locate = |offset: u32| {
            let number = self.program.position(Span { start: offset, end: offset }).line;
            let from_end = self.program.line(number).end.saturating_sub(offset) as usize;
            let mut lines = chapter[self.options_start..].split_inclusive('\n');
            let start =
                self.options_start + lines.by_ref().take(number).map(str::len).sum::<usize>();
            start
                + lines
                    .next()
                    .unwrap_or("")
                    .trim_end_matches(['\r', '\n'])
                    .len()
                    .saturating_sub(from_end)
        };
        if self.program.text().is_empty() {
            return self.options_start..self.options_start;
        }
        locate(span.start)..locate(span.end)
    }
}
