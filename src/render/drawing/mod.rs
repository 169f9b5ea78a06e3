//! A picture as plain shapes, which the drawn views share. All text is monospaced, so that its
//! extent is known without a font.

pub(crate) mod palette;
pub(crate) mod picture;
pub(crate) mod prose;
pub(crate) mod svg;

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::source::Span;

/// The width that a figure may take in a book's column, and on a phone or in half a column.
pub(crate) const WIDE: i32 = 760;
pub(crate) const NARROW: i32 = 390;

/// In pixels, with `y` growing downward.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Drawing {
    pub(crate) width: i32,
    pub(crate) height: i32,
    /// Later ones are drawn on top.
    pub(crate) groups: Vec<Group>,
}

/// Shapes that have one colour, and come and go together.
#[derive(Clone, PartialEq)]
pub(crate) struct Group {
    pub(crate) tone: Tone,
    pub(crate) shapes: Vec<Shape>,
    /// The steps at which it is there; `None` for always.
    pub(crate) steps: Option<Vec<Range<usize>>>,
    /// The part of the program that it stands for.
    pub(crate) span: Option<Span>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tone {
    Grey,
    Blue,
    Orange,
    Green,
    Purple,
    Teal,
    Amber,
    Red,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Shape {
    Box(Rect, Look),
    /// Starts at this point, and is centred on it vertically.
    Text(Point, String, Face),
    /// A line through these points, with rounded corners.
    Wire(Vec<Point>, Stroke),
    /// An arrowhead at the second point, on a line from the first.
    Head(Point, Point),
    Dot(Point),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Look {
    Outline,
    /// A title bar: tinted, and square below.
    Bar,
    Cell,
    Pill,
    Dashed,
    Ring,
    /// The place of something still to come.
    Ghost,
    /// A highlighter's stroke, under text.
    Glow,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Face {
    Plain,
    /// Bold, in the group's tone.
    Strong,
    Muted,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stroke {
    Thin,
    Thick,
    Dashed,
}

pub(crate) type Point = (i32, i32);

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Rect {
    pub(crate) x: i32,
    pub(crate) y: i32,
    pub(crate) width: i32,
    pub(crate) height: i32,
}

impl Drawing {
    /// Adds another drawing with its corner at `(dx, dy)`, and grows to hold it.
    pub(super) fn paste(&mut self, mut other: Drawing, (dx, dy): Point) {
        let shift = |point: &mut Point| *point = (point.0 + dx, point.1 + dy);
        for shape in other.groups.iter_mut().flat_map(|group| &mut group.shapes) {
            match shape {
                Shape::Box(rect, _) => (rect.x, rect.y) = (rect.x + dx, rect.y + dy),
                Shape::Text(at, ..) | Shape::Dot(at) => shift(at),
                Shape::Wire(points, _) => {
                    for point in points {
                        shift(point);
                    }
                }
                Shape::Head(from, tip) => {
                    shift(from);
                    shift(tip);
                }
            }
        }
        self.groups.append(&mut other.groups);
        self.width = self.width.max(dx + other.width);
        self.height = self.height.max(dy + other.height);
    }
}

impl Rect {
    pub(crate) fn right(self) -> i32 {
        self.x + self.width
    }

    pub(crate) fn bottom(self) -> i32 {
        self.y + self.height
    }

    pub(super) fn centre(self) -> Point {
        (self.x + self.width / 2, self.y + self.height / 2)
    }
}

impl Group {
    pub(crate) fn new(tone: Tone, shapes: Vec<Shape>) -> Self {
        Self { tone, shapes, steps: None, span: None }
    }

    /// The same, there only at these steps.
    pub(super) fn during(self, steps: Range<usize>) -> Self {
        Self { steps: Some(Vec::from([steps])), ..self }
    }

    /// The same, standing for a part of the program.
    pub(super) fn pointing_at(self, span: Option<Span>) -> Self {
        Self { span, ..self }
    }

    pub(super) fn is_there(&self, step: usize) -> bool {
        self.steps.as_ref().is_none_or(|steps| steps.iter().any(|range| range.contains(&step)))
    }
}

/// A wire with a head at its end.
pub(crate) fn arrow(mut points: Vec<Point>, stroke: Stroke) -> Vec<Shape> {
    points.dedup();
    let [.., from, tip] = points[..] else { return Vec::new() };
    // The line stops inside the head, or it would blunt the tip.
    points.pop();
    points.push(toward(tip, from, 5));
    vec![Shape::Wire(points, stroke), Shape::Head(from, tip)]
}

/// The point `distance` along a horizontal or vertical line.
fn toward(from: Point, to: Point, distance: i32) -> Point {
    (from.0 + (to.0 - from.0).signum() * distance, from.1 + (to.1 - from.1).signum() * distance)
}

/// The width of a text at 13 px, in the widest of the usual monospaced fonts.
pub(super) fn text_width(text: &str) -> i32 {
    (text.width() as i32 * 783 + 99) / 100
}

/// The longest start of a text that takes at most `columns`, with `…` if it was cut.
pub(crate) fn fit(text: &str, columns: usize) -> String {
    let text = text.replace(char::is_control, " ");
    if text.width() <= columns {
        return text;
    }
    let ends = text.char_indices().map(|(at, _)| at).take(4 * columns);
    let end = ends.take_while(|&at| text[..at].width() < columns).last().unwrap_or(0);
    format!("{}…", &text[..end])
}

/// Gives each interval the first lane in which it meets no other, shortest intervals first.
pub(super) fn lanes(intervals: &[(i32, i32)]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..intervals.len()).collect();
    order.sort_by_key(|&index| intervals[index].1 - intervals[index].0);
    let mut taken: Vec<Vec<(i32, i32)>> = Vec::new();
    let mut lanes = vec![0; intervals.len()];
    for index in order {
        let (low, high) = intervals[index];
        let is_free = |lane: &Vec<(i32, i32)>| lane.iter().all(|&(a, b)| b < low || high < a);
        lanes[index] = taken.iter().position(is_free).unwrap_or(taken.len());
        taken.resize(taken.len().max(lanes[index] + 1), Vec::new());
        taken[lanes[index]].push((low, high));
    }
    lanes
}
