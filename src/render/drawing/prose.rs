//! Lines of text on a drawing, for the pictures that stand alone.

use super::{Drawing, Face, Group, Point, Shape, Tone, text_width};
use crate::locale::Prose;
use crate::render::text;

pub(crate) const LINE_HEIGHT: i32 = 19;

impl Drawing {
    /// Sets one line with its top left corner at a point, and grows to hold it.
    pub(crate) fn write(&mut self, (x, y): Point, line: &str, tone: Tone, face: Face) {
        let shape = Shape::Text((x, y + LINE_HEIGHT / 2), line.into(), face);
        self.groups.push(Group::new(tone, vec![shape]));
        self.width = self.width.max(x + text_width(line));
        self.height = self.height.max(y + LINE_HEIGHT);
    }

    /// Sets a paragraph about `width` wide, and returns where it ends.
    pub(crate) fn write_paragraph(
        &mut self,
        (x, mut y): Point,
        width: i32,
        words: &Prose,
        face: Face,
    ) -> i32 {
        for line in text::wrap(&text::unmarked(words), (width / 8) as usize).lines() {
            self.write((x, y), line, Tone::Grey, face);
            y += LINE_HEIGHT;
        }
        y
    }

    /// Sets a paragraph under all that is there.
    pub(crate) fn add_paragraph(&mut self, width: i32, words: &Prose, face: Face) {
        self.write_paragraph((0, self.height), width, words, face);
    }

    /// Sets drawings under all that is there, in rows of at most `width`, each row centred.
    pub(crate) fn add_rows(&mut self, width: i32, drawings: Vec<Drawing>) {
        const GAP: i32 = 36;
        let mut rows: Vec<Drawing> = Vec::new();
        for drawing in drawings {
            match rows.last_mut() {
                Some(row) if row.width + GAP + drawing.width <= width => {
                    row.paste(drawing, (row.width + GAP, 0))
                }
                Some(_) | None => rows.push(drawing),
            }
        }
        for row in rows {
            let left = (width - row.width).max(0) / 2;
            self.paste(row, (left, self.height + LINE_HEIGHT));
        }
    }
}
