//! Proof trees as drawings.

use crate::locale::{Prose, message};
use crate::render::drawing::prose::LINE_HEIGHT;
use crate::render::drawing::{Drawing, Face, Group, Look, Rect, Shape, Stroke, Tone, text_width};
use crate::view::typing::{Content, Part, Sheet};

/// From one row of judgments to the next.
const ROW: i32 = 28;

/// Adds the parts of a derivation and its legend, in a column about `width` wide.
pub(super) fn add_sheet(page: &mut Drawing, sheet: &Sheet, width: i32) {
    for (index, part) in sheet.parts.iter().enumerate() {
        let mut named = Drawing::default();
        let left = if index == 0 { 0 } else { 40 };
        named.paste(tree(part), (left, 0));
        if index > 0 {
            let name = format!("{}:", Part::name(index));
            named.write((0, named.height - LINE_HEIGHT), &name, Tone::Blue, Face::Strong);
        }
        page.add_rows(width, vec![named]);
    }
    if !sheet.legend.is_empty() {
        page.height += LINE_HEIGHT;
        page.add_paragraph(width, &message!(proof_where).into(), Face::Muted);
    }
    for definition in &sheet.legend {
        let line = Prose::plain(format!("{} = {}", definition.name, definition.meaning));
        page.write_paragraph((16, page.height), width - 16, &line, Face::Plain);
    }
}

fn tree(part: &Part) -> Drawing {
    let mut drawing = Drawing::default();
    let x = |column: usize| text_width(&" ".repeat(column));
    for (cell, left, row) in part.cells() {
        let top = ROW * (part.root.rows - row) as i32 - LINE_HEIGHT;
        let (start, text) = (x(left + cell.text.start), cell.line().to_string());
        let (tone, face) = match cell.content {
            Content::Judgment { fails: true, .. } => {
                let rect = Rect {
                    x: start - 3,
                    y: top - 1,
                    width: text_width(&text) + 6,
                    height: LINE_HEIGHT + 2,
                };
                drawing.groups.push(Group::new(Tone::Red, vec![Shape::Box(rect, Look::Cell)]));
                (Tone::Red, Face::Strong)
            }
            Content::Judgment { fails: false, .. } => (Tone::Grey, Face::Plain),
            Content::Note(_) => (Tone::Grey, Face::Muted),
            Content::Part(_) => (Tone::Blue, Face::Strong),
        };
        drawing.write((start, top), &text, tone, face);
        if let Content::Judgment { rule: Some(rule), derived, .. } = &cell.content {
            let stroke = if *derived { Stroke::Thin } else { Stroke::Dashed };
            let ends = (x(left + cell.bar.start), x(left + cell.bar.end));
            add_bar(&mut drawing, ends, top - (ROW - LINE_HEIGHT) / 2, stroke, rule);
        }
    }
    drawing
}

/// The line of an inference at the height `y`, with the rule's name at its right.
pub(crate) fn add_bar(
    drawing: &mut Drawing,
    (from, to): (i32, i32),
    y: i32,
    stroke: Stroke,
    rule: &str,
) {
    let bar = Shape::Wire(vec![(from, y), (to, y)], stroke);
    drawing.groups.push(Group::new(Tone::Grey, vec![bar]));
    drawing.write((to + 6, y - LINE_HEIGHT / 2), rule, Tone::Grey, Face::Muted);
}
