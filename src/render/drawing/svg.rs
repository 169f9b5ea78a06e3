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
pub(crate) fn responsive(wide: &Drawing, narrow: &Drawing, step: usize, label: &str) -> String {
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
pub(crate) fn standalone(drawing: &Drawing, title: &str) -> String {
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

/// A group of one element is that element, and one that sets nothing is its elements alone: mdBook
/// takes its time over each.
fn write_group(out: &mut String, group: &Group, attributes: &str) {
    let tone = (group.tone != Tone::Grey).then(|| format!("in-{}", colour(group.tone)));
    // Wires that share a stretch make one path, or the stretch would look heavier.
    let joins =
        |a: &Shape, b: &Shape| matches!((a, b), (Shape::Wire(_, a), Shape::Wire(_, b)) if a == b);
    let elements: Vec<_> = group.shapes.chunk_by(joins).map(element).collect();
    if let [only] = &elements[..] {
        return only.write(out, tone.as_deref(), attributes);
    }
    let is_wrapped = tone.is_some() || !attributes.is_empty();
    if is_wrapped {
        let _ = write!(out, "<g{}{attributes}>", class(tone.as_deref()));
    }
    for element in &elements {
        element.write(out, None, "");
    }
    if is_wrapped {
        out.push_str("</g>");
    }
}

/// An attribute, unless there are no names.
fn class<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let names: Vec<_> = names.into_iter().collect();
    if names.is_empty() { String::new() } else { format!(r#" class="{}""#, names.join(" ")) }
}

struct Element {
    tag: &'static str,
    look: Option<&'static str>,
    /// Its attributes of place and size.
    geometry: String,
    text: String,
}

impl Element {
    fn new(tag: &'static str, look: Option<&'static str>, geometry: String) -> Self {
        Self { tag, look, geometry, text: String::new() }
    }

    fn write(&self, out: &mut String, tone: Option<&str>, attributes: &str) {
        let Element { tag, look, geometry, text } = self;
        let _ =
            write!(out, "<{tag}{}{attributes} {geometry}", class(look.iter().copied().chain(tone)));
        let _ = if text.is_empty() { write!(out, "/>") } else { write!(out, ">{text}</{tag}>") };
    }
}

/// One shape, or several wires.
fn element(shapes: &[Shape]) -> Element {
    match &shapes[0] {
        Shape::Box(rect, look) => rectangle(*rect, *look),
        Shape::Text(at, content, face) => text(*at, content, *face),
        Shape::Wire(_, stroke) => wires(shapes, *stroke),
        &Shape::Head(from, tip) => {
            let (x, y) = toward(tip, from, 8);
            let (dx, dy) = if from.0 == tip.0 { (3, 0) } else { (0, 3) };
            let corners = [tip.0, tip.1, x + dx, y + dy, x - dx, y - dy].map(|n| n.to_string());
            Element::new("polygon", None, format!(r#"points="{}""#, corners.join(" ")))
        }
        Shape::Dot((x, y)) => Element::new("circle", None, format!(r#"cx="{x}" cy="{y}" r="3""#)),
    }
}

fn rectangle(Rect { x, y, width, height }: Rect, look: Look) -> Element {
    let (class, radius) = match look {
        Look::Bar => {
            let (bottom, side, top) = (y + height, height - 5, width - 10);
            let path = format!(r#"d="M{x} {bottom}v-{side}q0-5 5-5h{top}q5 0 5 5v{side}z""#);
            return Element::new("path", Some("as-bar"), path);
        }
        Look::Outline => ("as-outline", 5),
        Look::Cell => ("as-cell", 3),
        Look::Pill => ("as-cell", height / 2),
        Look::Dashed => ("as-dashed", 4),
        Look::Ring => ("as-ring", 5),
        Look::Ghost => ("as-ghost", 5),
        Look::Glow => ("as-glow", 4),
    };
    let geometry = format!(r#"x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}""#);
    Element::new("rect", Some(class), geometry)
}

fn text((x, y): Point, content: &str, face: Face) -> Element {
    let look = match face {
        Face::Plain => None,
        Face::Strong => Some("as-strong"),
        Face::Muted => Some("as-muted"),
    };
    Element {
        tag: "text",
        look,
        geometry: format!(r#"x="{x}" y="{}""#, y + 4),
        text: escape(content),
    }
}

fn wires(wires: &[Shape], stroke: Stroke) -> Element {
    let look = match stroke {
        Stroke::Thin => None,
        Stroke::Thick => Some("as-thick"),
        Stroke::Dashed => Some("as-broken"),
    };
    Element::new(
        "path",
        look,
        format!(r#"d="{}""#, wires.iter().filter_map(path).collect::<String>()),
    )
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
