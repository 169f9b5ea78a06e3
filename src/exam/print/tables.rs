//! The CSV files: a summary of the keys, and the marks.

use super::number;
use crate::exam::folder::stems;
use crate::exam::grade::Entry;
use crate::exam::record::Record;

/// A row for each question of each paper.
pub fn summary(record: &Record) -> String {
    let header =
        ["id", "name", "file", "question", "kind", "points", "option", "answer", "distractors"];
    let rows = record.variants.iter().zip(stems(record)).flat_map(|(variant, stem)| {
        (1..).zip(&variant.questions).map(move |(count, question): (usize, _)| {
            let distractors = question.distractors.iter().map(|distractor| {
                let option = question.lettered().find(|&(_, it)| it == distractor.answer);
                let letter = option.map_or(String::new(), |(letter, _)| format!(" ({letter})"));
                format!("{}{letter}: {}", distractor.semantics, distractor.answer.trim_end())
            });
            vec![
                variant.student.id.clone(),
                variant.student.name.clone(),
                stem.clone(),
                count.to_string(),
                question.spec.kind.to_string(),
                number(question.points()),
                question.letter.map_or(String::new(), String::from),
                question.answer.trim_end().into(),
                distractors.collect::<Vec<_>>().join(" / "),
            ]
        })
    });
    table([header.map(String::from).to_vec()].into_iter().chain(rows))
}

/// A row for each entry. A student who was not marked has empty cells, not zeros.
pub fn marks(record: &Record, entries: &[Entry]) -> String {
    let questions = 0..record.questions().len();
    let possible = record.variants.first().map_or(0.0, |variant| variant.points());
    let header = ["id", "name", "status"].map(String::from).into_iter();
    let header = header.chain(questions.clone().map(|index| format!("q{}", index + 1)));
    let header = header.chain(["total", "out of", "misconceptions", "note"].map(String::from));
    let rows = entries.iter().map(|entry| {
        let student = &entry.student;
        let mut row = vec![student.id.clone(), student.name.clone(), entry.status.name().into()];
        let earned = questions.clone().map(|index| entry.marks.get(index).map(|mark| mark.points));
        let numbers = earned.chain([entry.total(), Some(possible)]);
        row.extend(numbers.map(|value| value.map_or(String::new(), number)));
        let shown = entry.marks.iter().enumerate().filter_map(|(index, mark)| {
            Some(format!("q{} {}", index + 1, mark.misconception.as_ref()?))
        });
        row.extend([shown.collect::<Vec<_>>().join(" / "), entry.note.clone().unwrap_or_default()]);
        row
    });
    table([header.collect()].into_iter().chain(rows))
}

fn table(rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.iter().map(|cell| inert(cell))).expect("the rows are equally long");
    }
    let bytes = writer.into_inner().expect("a vector takes any bytes");
    // Without the mark, Excel reads accented names in the system's code page.
    let mark = if bytes.is_ascii() { "" } else { "\u{feff}" };
    format!("{mark}{}", String::from_utf8_lossy(&bytes))
}

/// Puts an apostrophe wherever a spreadsheet could start a formula. That includes after a
/// semicolon or a tab, at which it splits cells in some countries.
fn inert(cell: &str) -> String {
    if cell.starts_with('-') && cell.parse::<i32>().is_ok() {
        return cell.into();
    }
    let each = cell.split_inclusive([';', '\t']).map(|piece| {
        let is_live = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let is_live = is_live.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("{}{piece}", if is_live { "'" } else { "" })
    });
    each.collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_cell_is_a_formula() {
        let cells = ["=1+1", " @SUM(A1)", "-3", "-3+A1", "a;=b", "\t+1", "007", "'a -> 'a"];
        let inert = ["'=1+1", "' @SUM(A1)", "-3", "'-3+A1", "a;'=b", "\t'+1", "007", "'a -> 'a"];
        assert_eq!(cells.map(super::inert), inert);
    }
}
