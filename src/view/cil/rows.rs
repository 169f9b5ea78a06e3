//! A listing as rows, in runs that each come from one piece of source. The runtime is left out.

use crate::cil::{Assembly, Class, Item, Line, Method, Remark, Role};
use crate::locale::message;
use crate::source::{Source, Span, words};
use crate::view::{Elided, elide};

/// The rows of a listing that are shown.
const SHOWN_ROWS: usize = 450;

/// The characters of a row, and of the source beside it.
const ROW_CHARS: usize = 200;
const EXCERPT_CHARS: usize = 28;

/// Rows that come from one piece of source.
pub(crate) struct Run {
    /// Where it comes from in a program that was compiled.
    pub(crate) span: Option<Span>,
    /// That source, shortened. For a listing written by hand, the number of the line.
    pub(crate) origin: String,
    pub(crate) part: Part,
    pub(crate) rows: Vec<Row>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    /// The declarations of a class or a method.
    Heading,
    /// The comment that quotes a statement above its code.
    Statement,
    Code,
}

#[derive(Default)]
pub(crate) struct Row {
    /// Unique among the instructions of a listing.
    pub(crate) id: String,
    pub(crate) kind: Kind,
    pub(crate) indent: usize,
    pub(crate) text: String,
    pub(crate) note: Option<String>,
    /// The height of the stack after an instruction, if a path reaches it.
    pub(crate) height: Option<u32>,
    /// Its own place, or that of its source.
    pub(crate) span: Option<Span>,
    pub(crate) is_removed: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Kind {
    #[default]
    Instruction,
    Label,
    Comment,
    /// A declaration, or the edge of a `.try`.
    Directive,
}

/// What makes one or a few rows. There are too many to write them all out before eliding.
pub(crate) enum Place<'a> {
    Class(&'a Class),
    /// With its position in [`Assembly::methods`].
    Line(usize, &'a Method, usize),
    Method(&'a Method),
}

impl Place<'_> {
    /// Whether a class is the program's, and not wholly the runtime's.
    pub(crate) fn is_shown(class: &Class) -> bool {
        class.span.is_some() || class.methods.iter().any(|method| method.span.is_some())
    }
}

/// The [`Row::id`] of a line of a method.
pub(crate) fn id(method: usize, line: usize) -> String {
    format!("{method}.{line}")
}

/// The runs of the places that `keep` accepts. `removed` flags the lines of a method.
pub(crate) fn runs(
    assembly: &Assembly,
    source: &Source,
    keep: impl Fn(&Place) -> bool,
    removed: impl Fn(&Method) -> Option<Vec<bool>>,
) -> Vec<Elided<Run>> {
    let mut runs: Vec<Elided<Run>> = Vec::new();
    let mut measures: Option<Measures> = None;
    for place in elide(places(assembly).filter(keep), SHOWN_ROWS) {
        let is_method = matches!(place, Elided::Item(Place::Method(_)));
        let (span, part, rows) = match place {
            Elided::Gap(count) => {
                runs.push(Elided::Gap(count));
                continue;
            }
            Elided::Item(Place::Class(class)) => (class.span, Part::Heading, class_rows(class)),
            Elided::Item(Place::Method(method)) => {
                (method.span, Part::Heading, method_rows(method))
            }
            Elided::Item(Place::Line(number, method, at)) => {
                measures.take_if(|known| known.number != number);
                let measures =
                    measures.get_or_insert_with(|| Measures::of(number, method, removed(method)));
                let written = (!assembly.is_compiled).then_some(source);
                let row = measures.row(&method.body[at], at, written);
                let is_statement = assembly.is_compiled && row.kind == Kind::Comment;
                (row.span, if is_statement { Part::Statement } else { Part::Code }, vec![row])
            }
        };
        let origin = match span.filter(|_| part == Part::Code) {
            Some(span) if assembly.is_compiled => excerpt(source.slice(span)),
            Some(span) => source.position(span).line.to_string(),
            None => String::new(),
        };
        let span = span.filter(|_| assembly.is_compiled);
        // A class's heading takes in that of its first method.
        let continues = |last: &Run| match last.part {
            Part::Heading => is_method,
            Part::Statement => false,
            Part::Code => (last.part, last.span, &last.origin) == (part, span, &origin),
        };
        match runs.last_mut() {
            _ if rows.is_empty() => {}
            Some(Elided::Item(last)) if continues(last) => last.rows.extend(rows),
            _ => runs.push(Elided::Item(Run { span, origin, part, rows })),
        }
    }
    runs
}

fn places(assembly: &Assembly) -> impl Iterator<Item = Place<'_>> {
    let mut count = 0;
    assembly.classes.iter().flat_map(move |class| {
        let numbered = (count..).zip(&class.methods).filter(|(_, method)| method.span.is_some());
        count += class.methods.len();
        let methods = numbered.flat_map(|(number, method)| {
            let lines = (0..method.body.len()).map(move |at| Place::Line(number, method, at));
            std::iter::once(Place::Method(method)).chain(lines)
        });
        Place::is_shown(class).then_some(Place::Class(class)).into_iter().chain(methods)
    })
}

/// The fields of a class that are listed.
const SHOWN_FIELDS: usize = 30;

fn class_rows(class: &Class) -> Vec<Row> {
    let fields = elide(&class.fields, SHOWN_FIELDS).into_iter().map(|field| match field {
        Elided::Item(field) => plain(Kind::Directive, 1, &field.to_string()),
        Elided::Gap(count) => {
            plain(Kind::Comment, 1, &format!("// {}", message!(listing_fields_left_out, count)))
        }
    });
    let header = (!class.name.is_empty()).then(|| plain(Kind::Directive, 0, &class.header()));
    comment_rows(&class.comment, 0).chain(header).chain(fields).collect()
}

fn method_rows(method: &Method) -> Vec<Row> {
    let header = (method.role != Role::BareList).then(|| method.header());
    let indent = usize::from(header.is_some());
    let directives =
        method.directives().into_iter().map(|text| plain(Kind::Directive, 2 * indent, &text));
    let header = header.map(|header| plain(Kind::Directive, 1, &header));
    comment_rows(&method.comment, 1).chain(header).chain(directives).collect()
}

fn comment_rows(comment: &Option<Remark>, indent: usize) -> impl Iterator<Item = Row> {
    let text = comment.as_ref().map(Remark::to_string).unwrap_or_default();
    let lines: Vec<String> = text.lines().take(SHOWN_FIELDS).map(str::to_owned).collect();
    lines.into_iter().map(move |line| plain(Kind::Comment, indent, &format!("// {line}")))
}

fn plain(kind: Kind, indent: usize, text: &str) -> Row {
    Row { kind, indent, text: words::shorten(text, ROW_CHARS), ..Row::default() }
}

/// What is known of each line of one method.
struct Measures {
    number: usize,
    heights: Vec<Option<u32>>,
    indents: Vec<usize>,
    removed: Option<Vec<bool>>,
}

impl Measures {
    fn of(number: usize, method: &Method, removed: Option<Vec<bool>>) -> Self {
        let heights = method.body.iter().map(|line| line.height).collect();
        Measures { number, heights, indents: method.indentation().collect(), removed }
    }

    /// An instruction keeps the spelling that it has in `written`.
    fn row(&self, line: &Line, at: usize, written: Option<&Source>) -> Row {
        let (kind, spelt) = match &line.item {
            Item::Op(_) => (Kind::Instruction, written.zip(line.span)),
            Item::Label(_) => (Kind::Label, None),
            Item::Comment(_) => (Kind::Comment, None),
            Item::Try | Item::Handler(_) | Item::EndTry => (Kind::Directive, None),
        };
        let text = spelt.map_or_else(
            || line.item.to_string(),
            |(source, span)| source.slice(span).replace('\n', " "),
        );
        Row {
            id: id(self.number, at),
            note: line.note.as_ref().map(|note| words::shorten(&note.to_string(), ROW_CHARS)),
            height: self.heights.get(at).copied().flatten().filter(|_| kind == Kind::Instruction),
            span: line.span,
            is_removed: self.removed.as_ref().is_some_and(|removed| removed[at]),
            ..plain(kind, self.indents[at], &text)
        }
    }
}

/// One line. A long text loses its middle, since nested terms often start alike.
fn excerpt(text: &str) -> String {
    let spaced = |words: Vec<&str>| words.join(" ").chars().collect::<Vec<_>>();
    let start = spaced(text.split_whitespace().take(EXCERPT_CHARS).collect());
    if start.len() <= EXCERPT_CHARS {
        return String::from_iter(start);
    }
    let mut last: Vec<_> = text.split_whitespace().rev().take(EXCERPT_CHARS).collect();
    last.reverse();
    let end = spaced(last);
    let (head, tail) = (EXCERPT_CHARS * 2 / 3 - 2, end.len() - EXCERPT_CHARS / 3);
    // Cut at a space, or else at the edge of a word. One too long for either is kept or left whole.
    let head = (0..head).rfind(|&at| start[at] == ' ').or_else(|| {
        (1..=head).rev().chain(head..EXCERPT_CHARS).find(|&at| is_between_words(&start, at))
    });
    let tail = (tail + 1..end.len())
        .find(|&at| end[at - 1] == ' ')
        .or_else(|| (tail..end.len()).find(|&at| is_between_words(&end, at)));
    let start = &start[..head.unwrap_or(0)];
    let end = &end[tail.unwrap_or(end.len())..];
    format!("{} … {}", String::from_iter(start), String::from_iter(end)).trim().to_owned()
}

/// Whether a cut before the character at `at` leaves every name and number whole.
fn is_between_words(text: &[char], at: usize) -> bool {
    !text[at - 1..=at].iter().all(|&c| c.is_alphanumeric() || c == '_')
}
