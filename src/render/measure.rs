//! Numbers for the style sheet, as classes. A Content Security Policy may forbid `style`
//! attributes, so each value that a figure can have has a rule that sets a custom property.

use std::fmt::Write;

/// The class `sem-x12` sets `--x` to 12.
struct Measure {
    letter: char,
    /// A larger value counts as this one.
    most: usize,
}

const COLUMN: Measure = Measure { letter: 'x', most: 255 };
const WIDTH: Measure = Measure { letter: 'w', most: 255 };
const ROW: Measure = Measure { letter: 'y', most: 31 };
const INDENT: Measure = Measure { letter: 'i', most: 31 };

impl Measure {
    fn class(&self, value: usize) -> String {
        format!("sem-{}{}", self.letter, value.min(self.most))
    }
}

/// The classes that set `--x`, `--w` and `--y`.
pub(super) fn place(column: usize, width: usize, row: usize) -> String {
    format!("{} {}", COLUMN.class(column), size(width, row))
}

/// The classes that set `--w` and `--y`.
pub(super) fn size(width: usize, rows: usize) -> String {
    format!("{} {}", WIDTH.class(width), ROW.class(rows))
}

/// The class that sets `--w`.
pub(super) fn width(units: usize) -> String {
    WIDTH.class(units)
}

/// The class that sets `--i`.
pub(super) fn indent(levels: usize) -> String {
    INDENT.class(levels)
}

/// The rules of all these classes.
pub(super) fn rules() -> String {
    let mut css = String::from("\n/* Numbers */\n\n");
    for measure in [COLUMN, WIDTH, ROW, INDENT] {
        for value in 0..=measure.most {
            let _ = write!(css, ".{}{{--{}:{value}}}", measure.class(value), measure.letter);
        }
        css.push('\n');
    }
    css
}
