//! Joins names to their binders. Lines run in the gaps between rows and down the indentation, so
//! none meets a text.

use std::collections::{BTreeMap, HashMap};

use super::typeset::{NAME_PADDING, Piece, Row, typeset};
use crate::render::drawing::{
    Drawing, Face, Group, Look, Rect, Shape, Stroke, Tone, arrow, lanes, text_width,
};
use crate::source::Span;
use crate::view::bindings::Bindings;

const ROW: i32 = 18;

/// The distance between two lines side by side, and between a row and the nearest line.
const LANE: i32 = 6;
const CLEARANCE: i32 = 12;

const TONES: [Tone; 5] = [Tone::Blue, Tone::Orange, Tone::Green, Tone::Purple, Tone::Teal];

/// A name in its row, and where a line meets it.
#[derive(Clone, Copy)]
struct End<'a> {
    row: usize,
    piece: &'a Piece,
    /// The gap that its line runs in: that above the row with this index.
    gap: usize,
    x: i32,
}

/// A binder, then its uses.
struct Net<'a> {
    ends: Vec<End<'a>>,
    /// Where it runs from gap to gap, if it is in more than one.
    trunk: Option<i32>,
}

/// The first `end` bytes of the program, in a picture at most about `room` wide.
pub(super) fn draw(bindings: &Bindings, end: usize, room: i32) -> Drawing {
    let first = attempt(bindings, end, room - 2 * LANE);
    // The margin that the lines need is known only once they are laid.
    match first.width - room {
        ..=0 => first,
        excess => attempt(bindings, end, (room - excess - 5 * LANE).max(250)),
    }
}

fn attempt(bindings: &Bindings, end: usize, room: i32) -> Drawing {
    let rows = typeset(bindings, end, room);
    let in_rows =
        rows.iter().enumerate().flat_map(|(at, row)| row.pieces.iter().map(move |p| (at, p)));
    let names: HashMap<Span, End> = in_rows
        .filter(|(_, piece)| piece.is_name)
        .map(|(row, piece)| {
            (piece.span, End { row, piece, gap: row, x: piece.x + piece.width / 2 })
        })
        .collect();
    let mut nets = nets(bindings, &names);
    separate_stubs(&mut nets);
    place_trunks(&mut nets, &rows);
    let (tops, tracks) = stack(&nets, rows.len());
    let mut groups = Vec::new();
    let mut joined = Vec::new();
    for (index, net) in nets.iter().enumerate() {
        let mut shapes = Vec::new();
        for (at, end) in net.ends.iter().enumerate() {
            shapes.extend(name(end, &tops, (at == 0).then_some(Look::Cell)));
            joined.push(end.piece.span);
        }
        let arrows = net.ends[1..]
            .iter()
            .map(|using| connector(net, using, &tops, |gap| tracks[&(gap, index)]));
        let (wires, heads): (Vec<_>, Vec<_>) =
            arrows.flatten().partition(|shape| matches!(shape, Shape::Wire(..)));
        shapes.extend(wires.into_iter().chain(heads.into_iter().take(1)));
        groups.push(Group::new(TONES[index % TONES.len()], shapes));
    }
    for free in &bindings.free {
        let (tone, look) =
            if free.given { (Tone::Grey, Look::Pill) } else { (Tone::Red, Look::Dashed) };
        let ends: Vec<_> = free.uses.iter().filter_map(|span| names.get(span)).collect();
        joined.extend(ends.iter().map(|end| end.piece.span));
        groups.push(Group::new(
            tone,
            ends.iter().flat_map(|end| name(end, &tops, Some(look))).collect(),
        ));
    }
    groups.retain(|group| !group.shapes.is_empty());
    let plain = rows.iter().zip(&tops).flat_map(|(row, top)| {
        let rest = row.pieces.iter().filter(|piece| !joined.contains(&piece.span));
        rest.map(move |piece| Shape::Text((piece.x, top + ROW / 2), piece.text.clone(), piece.face))
    });
    groups.push(Group::new(Tone::Grey, plain.collect()));
    let pieces = rows.iter().flat_map(|row| &row.pieces);
    let width = pieces.map(|piece| piece.x + piece.width).max().unwrap_or(0) + 2;
    let margin = -nets.iter().filter_map(|net| net.trunk).min().unwrap_or(0).min(0) + 2;
    let mut sheet = numbers(&rows, &tops);
    sheet.paste(Drawing { width, height: tops[rows.len()], groups }, (sheet.width + margin, 0));
    sheet
}

fn nets<'a>(bindings: &Bindings, names: &HashMap<Span, End<'a>>) -> Vec<Net<'a>> {
    let each = bindings.bound.iter().filter_map(|bound| {
        let mut ends = vec![*names.get(&bound.binder)?];
        ends.extend(bound.uses.iter().filter_map(|span| names.get(span)));
        // A binder that is used further down sends its line from below.
        let row = ends[0].row;
        if ends.iter().any(|end| end.row > row) {
            for end in ends.iter_mut().filter(|end| end.row == row) {
                end.gap += 1;
            }
        }
        Some(Net { ends, trunk: None })
    });
    each.collect()
}

/// A line that leaves a row downward must not run into another that leaves the next row upward.
fn separate_stubs(nets: &mut [Net]) {
    let mut falling = Vec::new();
    for (index, net) in nets.iter().enumerate() {
        falling.extend(
            net.ends.iter().filter(|end| end.gap > end.row).map(|end| (index, end.gap, end.x)),
        );
    }
    for (index, net) in nets.iter_mut().enumerate() {
        for end in net.ends.iter_mut().filter(|end| end.gap == end.row) {
            let near = falling.iter().find(|(_, gap, x)| *gap == end.gap && (x - end.x).abs() < 5);
            if let Some(&(other, _, x)) = near {
                end.x = if other == index {
                    x
                } else if end.x < x {
                    x - 5
                } else {
                    x + 5
                };
            }
        }
    }
}

/// Puts each trunk as far right as the rows that it passes and the shorter trunks allow.
fn place_trunks(nets: &mut [Net], rows: &[Row]) {
    let reach = |net: &Net| {
        let gaps = net.ends.iter().map(|end| end.gap);
        (gaps.clone().min().unwrap_or(0), gaps.max().unwrap_or(0))
    };
    let mut order: Vec<_> = nets.iter_mut().map(|net| (reach(net), net)).collect();
    order.sort_by_key(|((low, high), _)| high - low);
    let mut placed: Vec<(usize, usize, i32)> = Vec::new();
    for ((low, high), net) in order.into_iter().filter(|((low, high), _)| low < high) {
        // It also keeps clear of the lines that rise and fall from names into its gaps.
        let around = &rows[low.saturating_sub(1)..rows.len().min(high + 1)];

        let passed = rows[low..high].iter().filter_map(|row| row.pieces.first()).map(|p| p.x).min();
        let leftmost = net.ends.iter().map(|end| end.x - 4).min();
        let mut x = passed.into_iter().chain(leftmost).min().unwrap_or(0) - 8;
        let stubs: Vec<_> =
            around.iter().flat_map(|row| &row.pieces).filter(|p| p.is_name).collect();
        let is_taken = |x: i32| {
            placed.iter().any(|&(a, b, other)| a <= high && low <= b && (other - x).abs() < LANE)
                || stubs.iter().any(|name| (name.x + name.width / 2 - x).abs() < LANE + 3)
        };
        while is_taken(x) {
            x -= 1;
        }
        placed.push((low, high, x));
        net.trunk = Some(x);
    }
}

/// The top of each row and the foot of the picture, and the height of each net's line in each gap.
fn stack(nets: &[Net], rows: usize) -> (Vec<i32>, BTreeMap<(usize, usize), i32>) {
    let mut reaches: BTreeMap<(usize, usize), (i32, i32)> = BTreeMap::new();
    for (index, net) in nets.iter().enumerate().filter(|(_, net)| net.ends.len() > 1) {
        for end in &net.ends {
            let start = net.trunk.unwrap_or(end.x);
            let (low, high) = reaches.entry((end.gap, index)).or_insert((start - 3, start + 3));
            (*low, *high) = ((end.x - 3).min(*low), (end.x + 3).max(*high));
        }
    }
    let (mut tops, mut tracks, mut y) = (Vec::new(), BTreeMap::new(), 0);
    for gap in 0..=rows {
        let mut next = y + if gap == 0 { 2 } else { CLEARANCE };
        let (start, falls) =
            (next, |index: usize| nets[index].ends[0].gap == gap && nets[index].ends[0].row < gap);
        // Lines from the row above run nearest to it, and short lines nearest to their row.
        for from_above in [true, false] {
            let here =
                reaches.range((gap, 0)..(gap + 1, 0)).filter(|(key, _)| falls(key.1) == from_above);
            let (keys, intervals): (Vec<_>, Vec<_>) =
                here.map(|(key, reach)| (*key, *reach)).unzip();
            let lanes = lanes(&intervals);
            let used = lanes.iter().map(|lane| lane + 1).max().unwrap_or(0);
            let height =
                |lane: usize| next + LANE * if from_above { lane } else { used - 1 - lane } as i32;
            tracks.extend(keys.into_iter().zip(lanes.into_iter().map(height)));
            next += LANE * used as i32;
        }
        y = if next == start { y + 4 } else { next - LANE + CLEARANCE };
        tops.push(y);
        y += ROW;
    }
    (tops, tracks)
}

/// A name in its group's colour: in a box, or else bare.
fn name(end: &End, tops: &[i32], look: Option<Look>) -> Vec<Shape> {
    let rect = Rect { x: end.piece.x, y: tops[end.row], width: end.piece.width, height: ROW };
    let text =
        Shape::Text((rect.x + NAME_PADDING, rect.centre().1), end.piece.text.clone(), Face::Strong);
    look.map(|look| Shape::Box(rect, look)).into_iter().chain([text]).collect()
}

/// The arrow from a use to its binder.
fn connector(net: &Net, using: &End, tops: &[i32], track: impl Fn(usize) -> i32) -> Vec<Shape> {
    let binder = &net.ends[0];
    let edge = |end: &End| (end.x, tops[end.row] + if end.gap > end.row { ROW } else { 0 });
    let mut points = vec![edge(using), (using.x, track(using.gap))];
    if let Some(trunk) = net.trunk.filter(|_| using.gap != binder.gap) {
        points.extend([(trunk, track(using.gap)), (trunk, track(binder.gap))]);
    }
    points.extend([(binder.x, track(binder.gap)), edge(binder)]);
    arrow(points, Stroke::Thin)
}

/// The line numbers, if there are several lines.
fn numbers(rows: &[Row], tops: &[i32]) -> Drawing {
    let last = rows.iter().filter_map(|row| row.number).max().unwrap_or(0);
    if last < 2 {
        return Drawing::default();
    }
    let right = text_width(&last.to_string());
    let shapes = rows.iter().zip(tops).filter_map(|(row, top)| {
        let number = row.number?.to_string();
        Some(Shape::Text((right - text_width(&number), top + ROW / 2), number, Face::Muted))
    });
    Drawing { width: right + 12, height: 0, groups: vec![Group::new(Tone::Grey, shapes.collect())] }
}
