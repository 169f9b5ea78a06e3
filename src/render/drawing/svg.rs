//! A drawing as SVG. Its styles are in `assets/figures.css`.

use std::fmt::Write;

use super::palette::{PALETTE, colour};
use super::{Drawing, Face, Group, Look, Point, Rect, Shape, Stroke, Tone, toward};
use crate::render::html::{escape, points_at};
use crate::render::measure;

/// A picture shrinks to this many hundredths of its size to fit its column, and then scrolls.
const SMALLEST: i32 = 78;

/// The pixels in a unit of that least width, as the stylesheet has it.
const WIDTH_UNIT: i32 = 5;

/// The pictures for a wide and a narrow column, of which the stylesheet shows one, at `step`.
/// What belongs to other steps is there too, hidden.
pub fn responsive(wide: &Drawing, narrow: &Drawing, step: usize, label: &str) -> String {
    if wide == narrow {
        return inline(wide, "", step, label);
    }
    inline(wide, " sem-wide", step, label) + &inline(narrow, " sem-narrow", step, label)
}

fn inline(drawing: &Drawing, class: &str, step: usize, label: &str) -> String {
    let Drawing { width, height, .. } = *drawing;
    let mut out = format!(
        r#"<svg class="sem-drawing{class} {}" viewBox="-.5 -.5 {width} {height}" width="{width}" height="{height}" role="img" aria-label="{}">"#,
        measure::width((width * SMALLEST / 100 / WIDTH_UNIT) as usize),
        escape(label)
    );
    for group in &drawing.groups {
        let mut attributes = group.span.map(points_at).unwrap_or_default();
        if let Some(steps) = &group.steps {
            let ranges = steps.iter().map(|range| match range.len() {
                1 => range.start.to_string(),
                _ => format!("{}-{}", range.start, range.end - 1),
            });
            let _ = write!(attributes, r#" data-at="{}""#, ranges.collect::<Vec<_>>().join(" "));
        }
        attributes.push_str(if group.is_there(step) { "" } else { r#" display="none""# });
        write_group(&mut out, group, &attributes);
    }
    out + "</svg>"
}

/// A file of its own, on white. It uses no CSS variable, which few SVG editors know.
pub fn standalone(drawing: &Drawing, title: &str) -> String {
    let rules = include_str!("../assets/figures.css").lines();
    let mut style: String = rules.filter(|rule| rule.starts_with(".sem-drawing")).collect();
    for (name, value) in PALETTE {
        style = style.replace(&format!("var(--sem-{name})"), value);
    }
    let (width, height) = (drawing.width + 24, drawing.height + 24);
    let mut out = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" class="sem-drawing" viewBox="-12 -12 {width} {height}" width="{width}" height="{height}" role="img">
<title>{}</title>
<style>{style}</style>
<rect x="-12" y="-12" width="{width}" height="{height}" fill="#fff"/>
"##,
        escape(title)
    );
    for group in &drawing.groups {
        write_group(&mut out, group, "");
        out.push('\n');
    }
    out + "</svg>\n"
}

fn write_group(out: &mut String, group: &Group, attributes: &str) {
    let _ = if group.tone == Tone::Grey {
        write!(out, "<g{attributes}>")
    } else {
        write!(out, r#"<g class="in-{}"{attributes}>"#, colour(group.tone))
    };
    // Wires that share a stretch make one path, or the stretch would look heavier.
    let joins =
        |a: &Shape, b: &Shape| matches!((a, b), (Shape::Wire(_, a), Shape::Wire(_, b)) if a == b);
    for shapes in group.shapes.chunk_by(joins) {
        *out += &match &shapes[0] {
            Shape::Box(rect, look) => rectangle(*rect, *look),
            Shape::Text(at, content, face) => text(*at, content, *face),
            Shape::Wire(_, stroke) => wires(shapes, *stroke),
            &Shape::Head(from, tip) => {
                let (x, y) = toward(tip, from, 8);
                let (dx, dy) = if from.0 == tip.0 { (3, 0) } else { (0, 3) };
                let corners = [tip.0, tip.1, x + dx, y + dy, x - dx, y - dy].map(|n| n.to_string());
                format!(r#"<polygon points="{}"/>"#, corners.join(" "))
            }
            Shape::Dot((x, y)) => format!(r#"<circle cx="{x}" cy="{y}" r="3"/>"#),
        };
    }
    out.push_str("</g>");
}

fn rectangle(Rect { x, y, width, height }: Rect, look: Look) -> String {
    let (class, radius) = match look {
        Look::Bar => {
            let (side, top) = (height - 5, width - 10);
            return format!(
                r#"<path class="as-bar" d="M{x} {}v-{side}q0-5 5-5h{top}q5 0 5 5v{side}z"/>"#,
                y + height
            );
        }
        Look::Outline => ("outline", 5),
        Look::Cell => ("cell", 3),
        Look::Pill => ("cell", height / 2),
        Look::Dashed => ("dashed", 4),
        Look::Ring => ("ring", 5),
        Look::Ghost => ("ghost", 5),
        Look::Glow => ("glow", 4),
    };
    format!(
        r#"<rect class="as-{class}" x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"/>"#
    )
}

fn text((x, y): Point, content: &str, face: Face) -> String {
    let class = match face {
        Face::Plain => "",
        Face::Strong => r#" class="as-strong""#,
        Face::Muted => r#" class="as-muted""#,
    };
    format!(r#"<text{class} x="{x}" y="{}">{}</text>"#, y + 4, escape(content))
}

fn wires(wires: &[Shape], stroke: Stroke) -> String {
    let class = match stroke {
        Stroke::Thin => "",
        Stroke::Thick => r#" class="as-thick""#,
        Stroke::Dashed => r#" class="as-broken""#,
    };
    format!(r#"<path{class} d="{}"/>"#, wires.iter().filter_map(path).collect::<String>())
}

fn path(wire: &Shape) -> Option<String> {
    let Shape::Wire(points, _) = wire else { return None };
    let (first, last) = (points.first()?, points.last()?);
    let length = |a: Point, b: Point| (a.0 - b.0).abs() + (a.1 - b.1).abs();
    let mut path = format!("M{} {}", first.0, first.1);
    for &[before, corner, after] in points.array_windows() {
        let radius = (length(before, corner).min(length(corner, after)) / 2).min(7);
        let (from, to) = (toward(corner, before, radius), toward(corner, after, radius));
        let _ = write!(path, "L{} {}Q{} {} {} {}", from.0, from.1, corner.0, corner.1, to.0, to.1);
    }
    Some(format!("{path}L{} {}", last.0, last.1))
}
