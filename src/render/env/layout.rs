//! Where each box and arrow goes. Boxes sit in a grid and arrows keep to the channels between its
//! rows and columns, so none meets a text. One layout serves every step, so nothing jumps.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::grid::{Position, fold, place_forest};
use crate::render::drawing::{Point, Rect, lanes};
use crate::view::env::{Frame, Target};

/// The height of a frame's title bar, and of a slot.
pub(super) const BAR: i32 = 22;
pub(super) const ROW: i32 = 24;

/// The distance between two arrows in a channel, and the room for a head beside a box.
const LANE: i32 = 8;
const CLEARANCE: i32 = 16;
const MARGIN: i32 = 4;

const MOST_COLUMNS: usize = 6;

/// A taller diagram is folded if there is room beside it.
pub(super) const TALL: i32 = 700;

/// The pixels of every box and arrow.
pub(super) struct Layout {
    pub(super) width: i32,
    pub(super) height: i32,
    pub(super) boxes: Vec<Rect>,
    /// From each frame to its parent.
    pub(super) links: BTreeMap<usize, Vec<Point>>,
    /// From the edge of a slot's frame to the edge of its target's.
    pub(super) pointers: BTreeMap<(Target, Target), Vec<Point>>,
}

/// What is laid out: frames, the width that each needs, and the pointers from slots.
pub(super) struct Plan<'a> {
    pub(super) frames: &'a [Frame],
    pub(super) sizes: Vec<(i32, i32)>,
    pub(super) pointers: Vec<(Target, Target)>,
}

/// The shortest layout that fits in `room`, or else the narrowest.
pub(super) fn layout(plan: &Plan, room: i32) -> Layout {
    let parents: Vec<_> = plan.frames.iter().map(|frame| frame.parent.or(frame.made_in)).collect();
    // Pointers leave a frame on its right, so that is where cells go.
    let is_cell = |at: usize| plan.frames[at].made_in.is_some();
    let best = |strips: usize| {
        let each = (1..=MOST_COLUMNS / strips)
            .map(|n| arrange(plan, &fold(&place_forest(&parents, is_cell, n), strips)));
        each.filter(|layout| layout.width <= room)
            .min_by_key(|layout| (layout.height, layout.width))
    };
    let mut chosen = best(1).unwrap_or_else(|| arrange(plan, &place_forest(&parents, is_cell, 1)));
    for strips in 2..=MOST_COLUMNS {
        if chosen.height > TALL
            && let Some(folded) = best(strips).filter(|f| f.height * 5 < chosen.height * 4)
        {
            chosen = folded;
        }
    }
    chosen
}

/// How far below the top of its frame the middle of a slot is.
pub(super) fn slot_middle(slot: usize) -> i32 {
    BAR + 3 + ROW / 2 + ROW * slot as i32
}

/// The arrows of a net share their lanes, and so merge: the links to one parent, and the pointers
/// that come in by one door of their target.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Net {
    Pointer { to: Target, door: i32 },
    Link(usize),
}

/// One coordinate of a route, on either axis.
#[derive(Clone, Copy)]
enum Coordinate {
    /// So far from the start of a frame's box.
    Start(usize, i32),
    Middle(usize),
    End(usize, i32),
    /// The net's lane in the channel before this row or column.
    Channel(usize),
}

use Coordinate::{Channel, End, Middle, Start};

struct Route {
    net: Net,
    /// Each an `x` and a `y`.
    points: Vec<[Coordinate; 2]>,
}

fn arrange(plan: &Plan, grid: &[Position]) -> Layout {
    let parents = plan.frames.iter().enumerate().filter_map(|(at, f)| Some((at, f.parent?)));
    let links: Vec<_> = parents.map(|(at, parent)| (at, link(plan, grid, at, parent))).collect();
    let pointers: Vec<_> =
        plan.pointers.iter().map(|&ends| (ends, pointer(plan, grid, ends))).collect();
    let routes: Vec<&Route> = links
        .iter()
        .map(|(_, route)| route)
        .chain(pointers.iter().map(|(_, route)| route))
        .collect();
    let places = [grid.iter().map(|s| s.1).collect(), grid.iter().map(|s| s.0).collect()];
    let (widths, heights) = plan.sizes.iter().copied().unzip();
    let [xs, ys] =
        [(0, widths), (1, heights)].map(|(axis, sizes)| Axis::new(axis, &places, sizes, &routes));
    let trace = |route: &Route| {
        route.points.iter().map(|&[x, y]| (xs.at(x, route.net), ys.at(y, route.net))).collect()
    };
    let rect = |at: usize| Rect {
        x: xs.boxes[at].0,
        y: ys.boxes[at].0,
        width: xs.boxes[at].1,
        height: ys.boxes[at].1,
    };
    Layout {
        width: xs.length,
        height: ys.length,
        boxes: (0..grid.len()).map(rect).collect(),
        links: links.iter().map(|(at, route)| (*at, trace(route))).collect(),
        pointers: pointers.iter().map(|(ends, route)| (*ends, trace(route))).collect(),
    }
}

// Arrows meet the sides of a box at different heights, so that no two nets share a stretch.
const LINK_OUT: i32 = 9;
const LINK_IN: i32 = -8;
const DOORS_LEFT: &[i32] = &[16, 22];
const DOORS_RIGHT: &[i32] = &[4, 11, 18, 25, 31];
/// Where a frame's only pointer comes in.
const DOOR_LEFT: i32 = 18;
const DOOR_RIGHT: i32 = 11;

/// The height at which a pointer meets its target frame. Each has its own while there are enough,
/// in an order that keeps them from crossing.
fn door(plan: &Plan, grid: &[Position], (from, to): (Target, Target)) -> i32 {
    let (target_row, target_column) = grid[to.frame];
    let is_left = |source: &Target| target_column > grid[source.frame].1;
    let to_target = plan.pointers.iter().filter(|(_, target)| *target == to);
    let mut sources: Vec<_> =
        to_target.map(|(source, _)| *source).filter(|it| is_left(it) == is_left(&from)).collect();
    let (only, doors) =
        if is_left(&from) { (DOOR_LEFT, DOORS_LEFT) } else { (DOOR_RIGHT, DOORS_RIGHT) };
    if sources.len() == 1 {
        return only;
    }
    sources.sort_by_key(|source| {
        let row = grid[source.frame].0;
        (row >= target_row, Reverse((row, source.slot)))
    });
    let rank = sources.iter().position(|source| *source == from).unwrap_or(0);
    doors[rank * doors.len() / sources.len().max(doors.len())]
}

fn link(plan: &Plan, grid: &[Position], child: usize, parent: usize) -> Route {
    let ((row, column), (parent_row, parent_column)) = (grid[child], grid[parent]);
    let top = [[Middle(child), Start(child, 0)], [Middle(child), Channel(row)]];
    let side =
        [[Start(child, 0), Start(child, LINK_OUT)], [Channel(column), Start(child, LINK_OUT)]];
    let bottom = [[Middle(parent), Channel(parent_row + 1)], [Middle(parent), End(parent, 0)]];
    let flank =
        [[Channel(parent_column), End(parent, LINK_IN)], [Start(parent, 0), End(parent, LINK_IN)]];
    let shelf =
        (0..grid.len()).filter(|&at| grid[at].0 == row && plan.frames[at].parent == Some(parent));
    let points = if row == parent_row + 1 && column == parent_column {
        vec![top[0], bottom[1]]
    } else if row == parent_row + 1 {
        [top, bottom].concat()
    } else if row <= parent_row {
        [&side[..], &[[Channel(column), Channel(parent_row + 1)]], &bottom].concat()
    } else if column == parent_column && shelf.count() == 1 {
        [side, flank].concat()
    } else {
        [&top[..], &[[Channel(parent_column), Channel(row)]], &flank].concat()
    };
    Route { net: Net::Link(parent), points }
}

fn pointer(plan: &Plan, grid: &[Position], (from, to): (Target, Target)) -> Route {
    let ((_, column), (target_row, target_column)) = (grid[from.frame], grid[to.frame]);
    let out = Start(from.frame, from.slot.map_or(0, slot_middle));
    let (channel, edge, height) = match to.slot {
        // A name stands left of its cell, and the cell's own pointer may leave on the right.
        Some(slot) => {
            let points = plan.pointers.iter().any(|(source, _)| *source == to);
            (target_column + 1, End(to.frame, 0), slot_middle(slot) - if points { 6 } else { 0 })
        }
        None if target_column > column => {
            (target_column, Start(to.frame, 0), door(plan, grid, (from, to)))
        }
        None => (target_column + 1, End(to.frame, 0), door(plan, grid, (from, to))),
    };
    let mut points = vec![[End(from.frame, 0), out], [Channel(column + 1), out]];
    if channel != column + 1 {
        let crossing = Channel(target_row + usize::from(grid[from.frame].0 > target_row));
        points.extend([[Channel(column + 1), crossing], [Channel(channel), crossing]]);
    }
    points.extend([Channel(channel), edge].map(|x| [x, Start(to.frame, height)]));
    // Of two nets that are equally long, the first takes the inner lane.
    let door = if grid[from.frame].0 >= target_row { -height } else { height };
    Route { net: Net::Pointer { to, door }, points }
}

/// The pixels of the boxes and lanes coordinate one axis.
struct Axis {
    /// The start and size of each box.
    boxes: Vec<(i32, i32)>,
    lanes: BTreeMap<(usize, Net), i32>,
    length: i32,
}

impl Axis {
    /// `places` has each frame's column, and each frame's row.
    fn new(axis: usize, places: &[Vec<usize>; 2], sizes: Vec<i32>, routes: &[&Route]) -> Self {
        let count = places[axis].iter().map(|place| place + 1).max().unwrap_or(0);
        let reaches = reaches(axis, &places[1 - axis], routes);
        let mut this = Axis { boxes: vec![(0, 0); sizes.len()], lanes: BTreeMap::new(), length: 0 };
        for channel in 0..=count {
            let start = this.length;
            let mut next = start + if channel == 0 { MARGIN } else { CLEARANCE + 1 };
            // Pointers run nearest the boxes that they leave, and links nearest the children.
            for is_link in [false, true] {
                let here = |(at, net): &(usize, Net)| {
                    *at == channel && matches!(net, Net::Link(_)) == is_link
                };
                let (keys, intervals): (Vec<_>, Vec<_>) =
                    reaches.iter().filter(|(key, _)| here(key)).map(|(k, v)| (*k, *v)).unzip();
                let lanes = lanes(&intervals);
                let used = lanes.iter().map(|lane| lane + 1).max().unwrap_or(0);
                for (key, lane) in keys.into_iter().zip(lanes) {
                    let lane = if is_link { used - 1 - lane } else { lane };
                    this.lanes.insert(key, next + LANE * lane as i32);
                }
                next += LANE * used as i32;
            }
            let is_empty = !reaches.keys().any(|(at, _)| *at == channel);
            this.length = match (channel, is_empty) {
                (_, true) if channel == 0 || channel == count => start + MARGIN,
                (_, true) => start + CLEARANCE + LANE,
                _ if channel == count => next - LANE + MARGIN,
                _ => next - LANE + if axis == 0 { CLEARANCE } else { CLEARANCE - 3 },
            };
            let members = || (0..sizes.len()).filter(|&at| places[axis][at] == channel);
            let largest = members().map(|at| sizes[at]).max().unwrap_or(0);
            for at in members() {
                // The frames of a column are equally wide.
                this.boxes[at] = (this.length, if axis == 0 { largest } else { sizes[at] });
            }
            this.length += largest;
        }
        this
    }

    fn at(&self, coordinate: Coordinate, net: Net) -> i32 {
        match coordinate {
            Start(frame, offset) => self.boxes[frame].0 + offset,
            Middle(frame) => self.boxes[frame].0 + self.boxes[frame].1 / 2,
            End(frame, offset) => self.boxes[frame].0 + self.boxes[frame].1 + offset,
            Channel(channel) => self.lanes[&(channel, net)],
        }
    }
}

/// How far each net runs in each channel of an axis, counting channels and boxes alike.
fn reaches(axis: usize, across: &[usize], routes: &[&Route]) -> BTreeMap<(usize, Net), (i32, i32)> {
    let mut reaches = BTreeMap::new();
    for route in routes {
        for point in &route.points {
            let Channel(channel) = point[axis] else { continue };
            let at = match point[1 - axis] {
                Channel(other) => 2 * other,
                Start(frame, _) | Middle(frame) | End(frame, _) => 2 * across[frame] + 1,
            } as i32;
            let (low, high) = reaches.entry((channel, route.net)).or_insert((at, at));
            (*low, *high) = (at.min(*low), at.max(*high));
        }
    }
    reaches
}
