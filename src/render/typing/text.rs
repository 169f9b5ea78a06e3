//! Proof trees in characters.

use unicode_width::UnicodeWidthStr;

use crate::locale::message;
use crate::render::text::wrap;
use crate::view::typing::{Part, Sheet, WIDE};

pub(crate) fn sheet(sheet: &Sheet) -> String {
    let parts = sheet.parts.iter().enumerate().map(|(index, part)| match index {
        0 => tree(part),
        _ => format!("{}:\n{}", Part::name(index), tree(part)),
    });
    let legend = sheet.legend.iter().map(|definition| {
        let line = wrap(&format!("{} = {}", definition.name, definition.meaning), WIDE.page - 6);
        format!("  {}\n", line.replace('\n', "\n      "))
    });
    let legend = (!sheet.legend.is_empty())
        .then(|| format!("{}\n{}", message!(proof_where), legend.collect::<String>()));
    parts.chain(legend).collect::<Vec<_>>().join("\n")
}

fn tree(part: &Part) -> String {
    // From the bottom: a line of judgments, then a line of bars. Cells come from left to right.
    let mut lines = vec![String::new(); 2 * part.root.rows];
    let mut put = |line: usize, column: usize, text: &str| {
        let line = &mut lines[line];
        *line += &" ".repeat(column.saturating_sub(line.width()));
        *line += text;
    };
    for (cell, left, row) in part.cells() {
        put(2 * row, left + cell.text.start, &cell.line().to_string());
        match cell.rule() {
            Some(rule) => put(
                2 * row + 1,
                left + cell.bar.start,
                &format!("{} {rule}", "─".repeat(cell.bar.len())),
            ),
            None if cell.above.is_empty() => {}
            None => put(2 * row + 1, left + cell.above[0].left + cell.above[0].text.start, "⋮"),
        }
    }
    lines.iter().rev().filter(|line| !line.is_empty()).map(|line| format!("{line}\n")).collect()
}
