//! A tidy tree. What is too wide for its column hangs from a stem, as in an outline.

use crate::render::drawing::{Drawing, Face, Group, Look, Rect, Shape, Stroke, Tone, text_width};
use crate::view::ast::{Node, Tree};

const NODE_HEIGHT: i32 = 24;

/// From the top of a node to the top of its children.
const LEVEL: i32 = 48;

/// The least room between two nodes.
const SPACING: i32 = 10;

/// How far what hangs from a stem is set in.
const INDENT: i32 = 26;

/// The tree in a picture about `room` wide.
pub(super) fn draw(tree: &Tree, room: i32) -> Drawing {
    let mut offsets = vec![0; tree.nodes.len()];
    let mut contours = vec![Contour::new(); tree.nodes.len()];
    for at in (0..tree.nodes.len()).rev() {
        contours[at] = tidy(&tree.nodes[at], &contours, &mut offsets);
    }
    let mut sheet = Sheet { tree, offsets, contours, room, drawing: Drawing::default() };
    sheet.hang(0, 2, 2);
    sheet.drawing
}

/// The left and right edge of a subtree at each depth, from the middle of its root.
type Contour = Vec<(i32, i32)>;

/// Pushes a node's subtrees as close together as their contours allow, and centres it above them.
fn tidy(node: &Node, contours: &[Contour], offsets: &mut [i32]) -> Contour {
    let mut below = Contour::new();
    for &child in &node.children {
        let clear = below.iter().zip(&contours[child]).map(|(a, b)| a.1 + SPACING - b.0);
        let offset = clear.max().unwrap_or(0);
        offsets[child] = offset;
        for (depth, &(left, right)) in contours[child].iter().enumerate() {
            match below.get_mut(depth) {
                Some(edges) => edges.1 = right + offset,
                None => below.push((left + offset, right + offset)),
            }
        }
    }
    let middle = node.children.last().map_or(0, |&last| offsets[last] / 2);
    for &child in &node.children {
        offsets[child] -= middle;
    }
    let below = below.into_iter().map(|(left, right)| (left - middle, right - middle));
    [(-half_width(node), half_width(node))].into_iter().chain(below).collect()
}

fn half_width(node: &Node) -> i32 {
    (text_width(&node.label.to_string()) / 2 + 9).max(14)
}

struct Sheet<'a> {
    tree: &'a Tree,
    /// From the middle of each node's parent to its own.
    offsets: Vec<i32>,
    contours: Vec<Contour>,
    room: i32,
    drawing: Drawing,
}

impl Sheet<'_> {
    /// Draws a subtree right of `left` and below `top`, and returns the box of its root.
    fn hang(&mut self, at: usize, left: i32, top: i32) -> Rect {
        let (contour, node) = (&self.contours[at], &self.tree.nodes[at]);
        let (low, high) =
            contour.iter().fold((0, 0), |(l, h), edges| (edges.0.min(l), edges.1.max(h)));
        if left + high - low <= self.room {
            return self.spread(at, left - low, top);
        }
        let root = self.node(node, left + half_width(node), top);
        let stem = left + INDENT / 2;
        for &child in &node.children {
            let child = self.hang(child, left + INDENT, self.drawing.height + SPACING);
            let middle = child.centre().1;
            self.edge(vec![(stem, root.bottom()), (stem, middle), (child.x, middle)]);
        }
        root
    }

    fn spread(&mut self, at: usize, middle: i32, top: i32) -> Rect {
        let node = &self.tree.nodes[at];
        let root = self.node(node, middle, top);
        for &child in &node.children {
            let child = self.spread(child, middle + self.offsets[child], top + LEVEL);
            self.edge(vec![(middle, root.bottom()), (child.centre().0, child.y)]);
        }
        root
    }

    fn node(&mut self, node: &Node, middle: i32, top: i32) -> Rect {
        let half = half_width(node);
        let rect = Rect { x: middle - half, y: top, width: 2 * half, height: NODE_HEIGHT };
        let (tone, look, face) = match (node.span, node.children.is_empty()) {
            (None, _) => (Tone::Grey, Look::Dashed, Face::Muted),
            (_, true) => (Tone::Teal, Look::Cell, Face::Plain),
            (_, false) => (Tone::Purple, Look::Pill, Face::Strong),
        };
        let start = (middle - text_width(&node.label.to_string()) / 2, rect.centre().1);
        let shapes = vec![Shape::Box(rect, look), Shape::Text(start, node.label.to_string(), face)];
        let drawing = &mut self.drawing;
        drawing.groups.push(Group::new(tone, shapes).pointing_at(node.span));
        drawing.width = drawing.width.max(rect.right() + 2);
        drawing.height = drawing.height.max(rect.bottom() + 2);
        rect
    }

    fn edge(&mut self, points: Vec<(i32, i32)>) {
        self.drawing.groups.push(Group::new(Tone::Grey, vec![Shape::Wire(points, Stroke::Thin)]));
    }
}
