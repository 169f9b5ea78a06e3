//! Sets a program in rows of a given width, so that the place of each name is known.

use std::collections::BTreeSet;

use unicode_width::UnicodeWidthStr;

use crate::render::drawing::{Face, fit, text_width};
use crate::render::listing;
use crate::source::Span;
use crate::view::bindings::Bindings;

/// The picture holds the start of a program, up to whichever of these comes first.
const MOST_NAMES: usize = 400;
const MOST_LINES: usize = 150;
const MOST_BYTES: usize = 8_000;

/// The room on each side of a name, for its box.
pub(super) const NAME_PADDING: i32 = 3;

const SPACE: i32 = 8;

/// No piece is longer than this many columns, so that any can fit in a row.
const LONGEST_PIECE: usize = 24;

/// A line of the program, or as much of one as fits.
pub(super) struct Row {
    /// The line that it starts.
    pub(super) number: Option<usize>,
    pub(super) pieces: Vec<Piece>,
}

/// A stretch of text with one colour and no space in it.
pub(super) struct Piece {
    pub(super) span: Span,
    pub(super) text: String,
    pub(super) face: Face,
    pub(super) is_name: bool,
    pub(super) x: i32,
    pub(super) width: i32,
}

/// How many bytes of the program are drawn: whole lines, if there is more than one.
pub(super) fn drawn_length(bindings: &Bindings) -> usize {
    let text = bindings.source.text().trim_end();
    let by_names =
        names(bindings).iter().nth(MOST_NAMES).map_or(text.len(), |name| name.start as usize);
    let by_lines = bindings.source.line(MOST_LINES).end as usize;
    let end = text.floor_char_boundary(by_names.min(by_lines).min(MOST_BYTES));
    if end == text.len() || end == by_lines {
        return end;
    }
    text[..end].rfind('\n').or_else(|| text[..end].rfind(' ')).unwrap_or(end)
}

fn names(bindings: &Bindings) -> BTreeSet<Span> {
    let bound = bindings.bound.iter().flat_map(|bound| bound.uses.iter().chain([&bound.binder]));
    bound.chain(bindings.free.iter().flat_map(|free| &free.uses)).copied().collect()
}

pub(super) fn typeset(bindings: &Bindings, end: usize, room: i32) -> Vec<Row> {
    let text = &bindings.source.text()[..end];
    let mut pieces = pieces(bindings, text).into_iter().peekable();
    let mut rows = Vec::new();
    for (number, line) in (1..).zip(text.split('\n')) {
        let span = bindings.source.line(number);
        let indent = &line[..line.len() - line.trim_start().len()];
        let indent = spaces(indent).min(room / 3);
        let line: Vec<_> =
            std::iter::from_fn(|| pieces.next_if(|p| p.span.start < span.end)).collect();
        let starts_word = |at: usize| at == 0 || line[at - 1].span.end != line[at].span.start;
        let mut places = Vec::new();
        let (mut row, mut x) = (0, indent);
        for (at, piece) in line.iter().enumerate() {
            let rest =
                (at + 1..line.len()).take_while(|&next| starts_word(at) && !starts_word(next));
            let word = piece.width + rest.map(|next| line[next].width).sum::<i32>();
            let hanging = indent + 2 * SPACE;
            let needed = if hanging + word <= room { word } else { piece.width };
            if at > 0 {
                x += spaces(&text[line[at - 1].span.end as usize..piece.span.start as usize]);
                if x + needed > room {
                    (row, x) = (row + 1, hanging);
                }
            }
            places.push((row, x));
            x += piece.width;
        }
        let first = rows.len();
        rows.extend(
            (0..=row).map(|row| Row { number: (row == 0).then_some(number), pieces: Vec::new() }),
        );
        for (piece, (row, x)) in line.into_iter().zip(places) {
            rows[first + row].pieces.push(Piece { x, ..piece });
        }
    }
    rows
}

fn spaces(blank: &str) -> i32 {
    blank.chars().map(|c| if c == '\t' { 4 * SPACE } else { SPACE }).sum()
}

/// Cuts the text at spaces, and wherever a colour or a name starts or ends.
fn pieces(bindings: &Bindings, text: &str) -> Vec<Piece> {
    let (names, colours) = (names(bindings), listing::colours(text, bindings.language));
    let spans = names.iter().chain(colours.iter().map(|(span, _)| span));
    let edges: BTreeSet<u32> = spans.flat_map(|span| [span.start, span.end]).collect();
    let is_named = |at: u32| {
        names
            .range(..=Span { start: at, end: u32::MAX })
            .next_back()
            .is_some_and(|name| at < name.end)
    };
    let mut spans: Vec<Span> = Vec::new();
    for (at, c) in text.char_indices().filter(|(_, c)| !c.is_whitespace()) {
        let next = Span::from(at..at + c.len_utf8());
        let joins = |last: &&mut Span| {
            let has_room =
                is_named(next.start) || text[last.to(next).range()].width() <= LONGEST_PIECE;
            last.end == next.start && !edges.contains(&next.start) && has_room
        };
        match spans.last_mut().filter(joins) {
            Some(last) => last.end = next.end,
            None => spans.push(next),
        }
    }
    let piece = |span: Span| {
        let after = colours.partition_point(|(coloured, _)| coloured.end <= span.start);
        let colour = colours.get(after).filter(|(coloured, _)| coloured.contains(span));
        let (text, is_name) = (fit(&text[span.range()], LONGEST_PIECE), names.contains(&span));
        let width = text_width(&text) + if is_name { 2 * NAME_PADDING } else { 0 };
        // Colour is kept for the names, so keywords and comments only step back.
        let face = match colour {
            Some((_, "sem-k" | "sem-c")) => Face::Muted,
            _ => Face::Plain,
        };
        Piece { span, text, face, is_name, x: 0, width }
    };
    spans.into_iter().map(piece).collect()
}
