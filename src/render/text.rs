//! The pieces of plain text that all views share.

use tabled::builder::Builder;
use tabled::settings::Style;
use unicode_width::UnicodeWidthStr;

/// A table whose first row is its header.
pub fn table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let cell = |text: String| printable(&text.replace('\t', "    "));
    let rows = rows.into_iter().map(|row| row.into_iter().map(cell));
    format!("{}\n", Builder::from_iter(rows).build().with(Style::rounded()))
}

/// Breaks a paragraph between words, at `width` columns.
pub fn wrap(text: &str, width: usize) -> String {
    let mut lines = vec![String::new()];
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.is_empty() => line.push_str(word),
            Some(line) if line.width() + word.width() < width => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines.join("\n")
}

/// A program's output must not steer the terminal that shows a table of it.
fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() && c != '\n' { '\u{fffd}' } else { c }).collect()
}
