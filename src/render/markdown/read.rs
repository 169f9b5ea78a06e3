//! From CommonMark's events to our pieces.

use std::ops::Range;

use pulldown_cmark::{Alignment, CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use super::{Audience, Container, Markdown, PROGRAM_HOLE, Piece};
use crate::defined::Languages;
use crate::render::block::{self, Block};
use crate::source::{Diagnostic, Fault, Language, Source, Span};
use crate::view::settings::{Settings, split_tag};

/// The options by which an author asks for something computed.
const ASKING: [&str; 3] = ["show", "with", "fails"];

struct Reader<'a> {
    /// As the author wrote it, for the places of faults.
    written: &'a str,
    /// Without the indentation that all its lines share.
    text: &'a str,
    audience: Audience,
    program: Option<&'a str>,
    languages: &'a Languages,
    done: Markdown,
    open: Vec<Opened>,
    /// Of the table that is being read.
    alignments: Vec<Alignment>,
    in_header: bool,
    column: usize,
}

/// What the end of an open tag has to do.
enum Opened {
    Container(Container),
    /// Asterisks that multiply, and so are printed.
    Literal(&'static str),
    Ignored,
}

fn parser(text: &str) -> Parser<'_> {
    Parser::new_ext(text, Options::ENABLE_TABLES)
}

/// A string in a TOML file is often indented as a whole, which would make it code.
fn dedented(written: &str) -> String {
    textwrap::dedent(Source::new(written).text())
}

pub(super) fn image_paths(written: &str) -> Vec<String> {
    let mut paths = Vec::new();
    if written.contains("![") {
        for event in parser(&dedented(written)) {
            if let Event::Start(Tag::Image { dest_url, .. }) = event {
                paths.push(dest_url.into_string());
            }
        }
    }
    paths
}

pub(super) fn read(
    written: &str,
    audience: Audience,
    program: Option<&str>,
    languages: &Languages,
) -> Markdown {
    let text = &dedented(written);
    let mut reader = Reader {
        languages,
        written,
        text,
        audience,
        program,
        done: Markdown::default(),
        open: Vec::new(),
        alignments: Vec::new(),
        in_header: false,
        column: 0,
    };
    let mut events = parser(text).into_offset_iter();
    while let Some((event, range)) = events.next() {
        match event {
            Event::Start(Tag::CodeBlock(kind)) => {
                let code = words_until(TagEnd::CodeBlock, &mut events);
                let info = if let CodeBlockKind::Fenced(info) = &kind { info } else { "" };
                reader.fence(info, code.trim_end());
            }
            Event::Start(Tag::Image { dest_url, .. }) => {
                let description = words_until(TagEnd::Image, &mut events);
                reader.push(Piece::Image { path: dest_url.into_string(), description });
            }
            Event::Start(tag) => reader.start(tag, range),
            Event::End(_) => reader.end(),
            Event::Code(code) => reader.push(Piece::Code(code.into_string())),
            Event::Text(text)
            | Event::Html(text)
            | Event::InlineHtml(text)
            | Event::InlineMath(text)
            | Event::DisplayMath(text)
            | Event::FootnoteReference(text) => reader.words(&text),
            Event::SoftBreak => reader.words(" "),
            Event::HardBreak => reader.push(Piece::LineBreak),
            Event::Rule => reader.push(Piece::Rule),
            Event::TaskListMarker(_) => {}
        }
    }
    reader.done
}

/// The text of a code block, or the description of an image, which may hold other images.
fn words_until<'a>(
    end: TagEnd,
    events: &mut impl Iterator<Item = (Event<'a>, Range<usize>)>,
) -> String {
    let (mut words, mut depth) = (String::new(), 0);
    for (event, _) in events {
        if let Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) = &event {
            words += text;
        } else if matches!(&event, Event::Start(tag) if tag.to_end() == end) {
            depth += 1;
        } else if event == Event::SoftBreak {
            words.push(' ');
        } else if event == Event::End(end) {
            if depth == 0 {
                break;
            }
            depth -= 1;
        }
    }
    words
}

impl Reader<'_> {
    fn push(&mut self, piece: Piece) {
        self.done.pieces.push(piece);
    }

    fn words(&mut self, words: &str) {
        let words = words.replace('\n', " ");
        match self.done.pieces.last_mut() {
            Some(Piece::Text(text)) => *text += &words,
            _ => self.push(Piece::Text(words)),
        }
    }

    fn start(&mut self, tag: Tag, range: Range<usize>) {
        let opened = self.opened(tag, range);
        match &opened {
            Opened::Container(container) => self.push(Piece::Open(container.clone())),
            Opened::Literal(asterisks) => self.words(asterisks),
            Opened::Ignored => {}
        }
        self.open.push(opened);
    }

    fn end(&mut self) {
        match self.open.pop() {
            Some(Opened::Container(container)) => self.push(Piece::Close(container)),
            Some(Opened::Literal(asterisks)) => self.words(asterisks),
            Some(Opened::Ignored) | None => {}
        }
    }

    fn opened(&mut self, tag: Tag, range: Range<usize>) -> Opened {
        Opened::Container(match tag {
            Tag::Emphasis if self.multiplies(range.start) => return Opened::Literal("*"),
            Tag::Strong if self.multiplies(range.start) => return Opened::Literal("**"),
            Tag::Emphasis => Container::Emphasis,
            Tag::Strong => Container::Strong,
            Tag::Paragraph | Tag::HtmlBlock => Container::Paragraph,
            Tag::Heading { .. } => Container::Heading,
            Tag::BlockQuote(_) => Container::Quote,
            Tag::List(first) => Container::List(first),
            Tag::Item => Container::Item,
            Tag::Table(alignments) => {
                self.alignments.clone_from(&alignments);
                Container::Table(alignments)
            }
            Tag::TableHead | Tag::TableRow => {
                (self.in_header, self.column) = (tag == Tag::TableHead, 0);
                Container::Row { is_header: self.in_header }
            }
            Tag::TableCell => {
                let column = self.column;
                self.column += 1;
                let alignment = self.alignments.get(column).copied().unwrap_or(Alignment::None);
                Container::Cell { is_header: self.in_header, column, alignment }
            }
            Tag::Link { dest_url, .. } if is_harmless(&dest_url) => {
                Container::Link(dest_url.into_string())
            }
            Tag::Link { .. }
            | Tag::Image { .. }
            | Tag::CodeBlock(_)
            | Tag::FootnoteDefinition(_)
            | Tag::DefinitionList
            | Tag::DefinitionListTitle
            | Tag::DefinitionListDefinition
            | Tag::Strikethrough
            | Tag::Superscript
            | Tag::Subscript
            | Tag::MetadataBlock(_) => return Opened::Ignored,
        })
    }

    /// CommonMark would print `2*3*4` as 234.
    fn multiplies(&self, at: usize) -> bool {
        let (before, after) = self.text.split_at(at);
        after.starts_with('*') && before.ends_with(|c: char| c.is_alphanumeric() || c == ')')
    }

    fn fence(&mut self, info: &str, written: &str) {
        let code = match self.program {
            Some(program) => written.replace(PROGRAM_HOLE, program.trim_end()),
            None => written.to_owned(),
        };
        let (tag, options) = split_tag(info);
        let Ok(language) = self.languages.named(tag) else {
            return self.push(Piece::Preformatted(code));
        };
        match self.block(language, options, &code) {
            Ok(block) => self.push(Piece::Block(block.into())),
            Err(fault) => {
                let fault = self.placed(fault, info, &code);
                self.done.faults.push(fault);
                self.push(Piece::Preformatted(code));
            }
        }
    }

    fn block(&self, language: Language, options: &str, code: &str) -> Result<Block, Diagnostic> {
        let build = |options: &str| {
            Block::from_fence(language, options, Source::new(code), &Settings::default())
                .map_err(|mut faults| faults.0.swap_remove(0))
        };
        let (mut settings, _) = Settings::parse(options, &block::options());
        let is_asked = ASKING.iter().any(|name| settings.get(name).is_some());
        if is_asked || self.audience == Audience::Teacher {
            return build(options);
        }
        // What the author claims of it, or has misspelt, is checked all the same.
        if !options.trim().is_empty() {
            build(options)?;
        }
        for claim in block::CLAIMS {
            settings.remove(claim);
        }
        settings.set("ignore", true);
        build(&settings.to_string())
    }

    /// Moves a block's fault to its program in the text, or else to the line of its options.
    fn placed(&self, mut fault: Diagnostic, info: &str, code: &str) -> Diagnostic {
        let in_program = !matches!(fault.fault, Fault::Option(_)) && !code.is_empty();
        fault.related.clear();
        fault.span = match self.written.find(code).filter(|_| in_program) {
            Some(at) => Span::from(at + fault.span.start as usize..at + fault.span.end as usize),
            None => {
                let fences =
                    ["```", "~~~"].map(|fence| self.written.find(&format!("{fence}{info}")));
                let at = fences.into_iter().flatten().next();
                at.map_or(Span::default(), |at| Span::from(at + 3..at + 3 + info.len()))
            }
        };
        fault
    }
}

/// Whether following a link runs nothing.
fn is_harmless(address: &str) -> bool {
    let scheme = address.split_once(':').map(|(scheme, _)| scheme.to_ascii_lowercase());
    scheme.is_none_or(|scheme| ["http", "https", "mailto"].contains(&&*scheme))
}
