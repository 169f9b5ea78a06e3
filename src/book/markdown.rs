//! Finding our blocks in a chapter, and putting other text in their place.

use std::borrow::Cow;
use std::ops::Range;

use mdbook_markdown::{MarkdownOptions, new_cmark_parser};
use mdbook_preprocessor::config::Config;
use pulldown_cmark::{CodeBlockKind, Event, Tag, TagEnd};

use crate::source::{Language, Source, Span};
use crate::view::settings::split_tag;

/// Something of ours in a chapter.
pub struct Found<'a> {
    pub range: Range<usize>,
    pub what: What<'a>,
}

pub enum What<'a> {
    Fence(Fence<'a>),
    /// `{{#name argument}}`, alone on its line.
    Directive {
        name: &'a str,
        argument: &'a str,
    },
}

pub struct Fence<'a> {
    pub language: Language,
    /// What follows the tag, as written, and where that starts.
    pub options: &'a str,
    pub options_start: usize,
    pub program: Source,
}

const DIRECTIVES: [&str; 3] = ["exercise", "progress", "playground"];

pub fn find<'a>(chapter: &'a str, config: &Config) -> Vec<Found<'a>> {
    let mut options = MarkdownOptions::default();
    let setting = |key: &str| config.get(&format!("output.html.{key}")).ok().flatten();
    options.definition_lists = setting("definition-lists").unwrap_or(true);
    options.admonitions = setting("admonitions").unwrap_or(true);
    let mut found: Vec<Found> = Vec::new();
    let mut code: Option<String> = None;
    for (event, range) in new_cmark_parser(chapter, &options).into_offset_iter() {
        match (event, &mut code) {
            (Event::Start(Tag::CodeBlock(kind)), _) => {
                code = Some(String::new());
                if let CodeBlockKind::Fenced(_) = kind {
                    found.extend(fence(chapter, range));
                }
            }
            (Event::Text(text), Some(code)) => code.push_str(&text),
            (Event::End(TagEnd::CodeBlock), _) => {
                let program = code.take().unwrap_or_default();
                if let Some(Found { range: ours, what: What::Fence(fence) }) = found.last_mut()
                    && range.contains(&ours.start)
                {
                    fence.program = Source::new(program.trim_end_matches(['\r', '\n']));
                }
            }
            (Event::Text(_), None) => found.extend(directive(chapter, range.start)),
            _ => {}
        }
    }
    found
}

fn fence(chapter: &str, range: Range<usize>) -> Option<Found<'_>> {
    let text = &chapter[range.clone()];
    let start = range.start + text.find(['`', '~'])?;
    let opening = chapter[start..range.end].lines().next()?;
    let (tag, options) = split_tag(opening.trim_start_matches(['`', '~']));
    let (language, options_start) = (tag.parse().ok()?, start + opening.len() - options.len());
    let fence = Fence { language, options, options_start, program: Source::new("") };
    Some(Found {
        range: start..range.start + text.trim_end_matches(['\r', '\n']).len(),
        what: What::Fence(fence),
    })
}

fn directive(chapter: &str, start: usize) -> Option<Found<'_>> {
    let line =
        chapter[start..].strip_prefix("{{").map(|_| chapter[start..].lines().next())??.trim_end();
    let inside = line.strip_prefix("{{")?.strip_suffix("}}")?.trim().strip_prefix('#')?;
    let (name, argument) = inside.split_once(char::is_whitespace).unwrap_or((inside, ""));
    let alone = line_before(chapter, start)
        .chars()
        .all(|c| !c.is_alphabetic() && !matches!(c, '\\' | '#' | '|'));
    let what = What::Directive { name, argument: argument.trim() };
    (alone && DIRECTIVES.contains(&name))
        .then_some(Found { range: start..start + line.len(), what })
}

fn line_before(chapter: &str, offset: usize) -> &str {
    chapter[..offset].rsplit('\n').next().unwrap_or("")
}

/// An included file keeps its byte-order mark, which would hide a fence or a heading on its first line.
pub fn without_marks(chapter: &str) -> Cow<'_, str> {
    if !chapter.contains('\u{feff}') {
        return chapter.into();
    }
    let lines = chapter.split_inclusive('\n').flat_map(|line| {
        let text = line.trim_start_matches([' ', '\t', '>']);
        [&line[..line.len() - text.len()], text.trim_start_matches('\u{feff}')]
    });
    lines.collect::<String>().into()
}

/// One line of HTML as a block. After a comment such a block ends with its line, so no blank line
/// is needed, and a tight list stays tight.
pub fn html_block(html: &str) -> String {
    format!("<!---->{html}")
}

/// Text in a fence, inside whatever quotes and lists hold `range`.
pub fn text_block(text: &str, chapter: &str, range: &Range<usize>) -> String {
    let last = chapter[range.clone()].rsplit_once('\n').map(|(_, last)| last);
    let closing = last.map(|last| last.trim_end().trim_end_matches(['`', '~']));
    let prefix: String =
        match closing.filter(|closing| closing.chars().all(|c| matches!(c, ' ' | '\t' | '>'))) {
            Some(closing) if closing.len() >= line_before(chapter, range.start).len().min(4) => {
                closing.into()
            }
            _ => line_before(chapter, range.start)
                .chars()
                .map(|c| if matches!(c, '>' | '\t') { c } else { ' ' })
                .collect(),
        };
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest + 1));
    let ending = if chapter[range.end..].starts_with('\r') { "\r\n" } else { "\n" };
    let lines: String =
        text.lines().chain([&*fence]).flat_map(|line| [ending, &prefix, line]).collect();
    format!("{fence}text{lines}")
}

impl Fence<'_> {
    /// Where a span of the program stands in the chapter. Quotes and lists add to the start of
    /// each line, so a place is measured from its line's end.
    pub fn locate(&self, span: Span, chapter: &str) -> Range<usize> {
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
