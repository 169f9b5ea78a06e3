//! A drawing in LaTeX's own `picture` environment. Its colours are dark enough to print in grey.

use super::palette::ink;
use super::{Drawing, Face, Group, Look, Point, Rect, Shape, Stroke, Tone, toward};
use crate::render::latex::{escape, within_line};

/// The points that a pixel takes, at which 10 pt typewriter type is as wide as the drawing's text.
const UNIT: f64 = 0.67;

/// The room on a page, in points, and the smallest scale at which text can still be read.
const PAGE: (f64, f64) = (470.0, 620.0);
const SMALLEST: f64 = 0.45;

/// `None` if the drawing is too large to be read on one page.
pub(crate) fn picture(drawing: &Drawing) -> Option<String> {
    let Drawing { width, height, .. } = *drawing;
    let scale = (PAGE.0 / UNIT / f64::from(width)).min(PAGE.1 / UNIT / f64::from(height)).min(0.9);
    if scale < SMALLEST {
        return None;
    }
    let body: String = drawing.groups.iter().map(group).collect();
    let scaled = format!(
        "\\scalebox{{{scale:.2}}}{{\\setlength{{\\unitlength}}{{{UNIT}pt}}\
         \\fontsize{{10}}{{12}}\\selectfont\\ttfamily\\frenchspacing%\n\
         \\begin{{picture}}({width},{height})(0,-{height})%\n{body}\\end{{picture}}}}"
    );
    Some(format!("\\par\\noindent{}\\par\n", within_line(&scaled)))
}

fn group(group: &Group) -> String {
    let shapes: String = group.shapes.iter().map(|one| shape(one) + "%\n").collect();
    if group.tone == Tone::Grey {
        shapes
    } else {
        format!("{{\\color[HTML]{{{}}}%\n{shapes}}}%\n", ink(group.tone))
    }
}

fn shape(shape: &Shape) -> String {
    match *shape {
        Shape::Box(rect, look) => rectangle(rect, look),
        Shape::Text((x, y), ref text, face) => {
            let style = match face {
                Face::Plain => r"\color{black}",
                Face::Strong => r"\bfseries ",
                Face::Muted => r"\color[gray]{0.3}",
            };
            put((x, y + 4), &format!("{style}{}", escape(text)))
        }
        Shape::Wire(ref points, stroke) => {
            let lines = points.array_windows().map(|&[from, to]| match stroke {
                Stroke::Thin => line(from, to, 0.5),
                Stroke::Thick => line(from, to, 1.6),
                Stroke::Dashed => dashes(from, to),
            });
            lines.collect()
        }
        Shape::Head(from, tip) => {
            let (dx, dy) = ((tip.0 - from.0).signum(), (from.1 - tip.1).signum());
            put(toward(tip, from, 7), &format!(r"\thicklines\vector({dx},{dy}){{7}}"))
        }
        Shape::Dot(at) => put(at, r"\circle*{6}"),
    }
}

fn rectangle(rect: Rect, look: Look) -> String {
    let Rect { x, width, height, .. } = rect;
    let corner = (x, rect.bottom());
    let fill = |grey: f64| {
        let rule = format!(r"\rule{{{width}\unitlength}}{{{height}\unitlength}}");
        put(corner, &format!(r"\textcolor[gray]{{{grey}}}{{{rule}}}"))
    };
    let frame = |thickness: f64| {
        put(corner, &format!(r"\linethickness{{{thickness}pt}}\framebox({width},{height}){{}}"))
    };
    match look {
        Look::Ghost => String::new(),
        Look::Bar => fill(0.93),
        Look::Glow => fill(0.84),
        Look::Outline => frame(0.5),
        Look::Cell => frame(0.3),
        Look::Ring => frame(1.6),
        Look::Pill => put(rect.centre(), &format!(r"\oval({width},{height})")),
        Look::Dashed => put(corner, &format!(r"\dashbox{{3}}({width},{height}){{}}")),
    }
}

fn line(from: Point, to: Point, thickness: f64) -> String {
    let (dx, dy) = (to.0 - from.0, from.1 - to.1);
    let line = match (dx, dy) {
        (0, 0) => return String::new(),
        (0, _) | (_, 0) => {
            format!(r"\line({},{}){{{}}}", dx.signum(), dy.signum(), (dx + dy).abs())
        }
        // `\line` knows only a few slopes.
        _ => format!(r"\qbezier(0,0)({},{})({dx},{dy})", f64::from(dx) / 2.0, f64::from(dy) / 2.0),
    };
    put(from, &format!(r"\linethickness{{{thickness}pt}}{line}"))
}

/// A broken line, which is horizontal or vertical.
fn dashes(from: Point, to: Point) -> String {
    let (dx, dy) = ((to.0 - from.0).signum(), (from.1 - to.1).signum());
    let count = ((to.0 - from.0).abs() + (to.1 - from.1).abs() + 3) / 7;
    let dash =
        format!(r"\multiput(0,0)({},{}){{{count}}}{{\line({dx},{dy}){{4}}}}", 7 * dx, 7 * dy);
    if count == 0 { String::new() } else { put(from, &format!(r"\linethickness{{0.5pt}}{dash}")) }
}

fn put((x, y): Point, what: &str) -> String {
    format!(r"\put({x},{}){{{what}}}", -y)
}
