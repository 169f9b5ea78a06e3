//! CSV that a spreadsheet opens rightly, and in which it runs nothing.

use crate::locale::message;

/// How cells are separated and numbers are written.
#[derive(Clone, Copy)]
pub(in crate::exam) struct Dialect {
    pub(super) delimiter: u8,
    pub(super) line_ending: &'static str,
    has_decimal_comma: bool,
}

impl Dialect {
    /// Commas and decimal points, as programs expect.
    pub(crate) const PLAIN: Self =
        Dialect { delimiter: b',', line_ending: "\n", has_decimal_comma: false };

    /// Where the current locale has a decimal comma, spreadsheets split cells at semicolons.
    pub(crate) fn of_locale() -> Self {
        if message!(number_decimal_separator).to_string() == "," {
            Dialect { delimiter: b';', has_decimal_comma: true, ..Self::PLAIN }
        } else {
            Self::PLAIN
        }
    }

    /// To two decimal places at most.
    pub(crate) fn number(self, value: f64) -> String {
        let text = rounded(value).to_string();
        if self.has_decimal_comma { text.replace('.', ",") } else { text }
    }

    /// A whole file.
    pub(crate) fn table(self, rows: impl IntoIterator<Item = Vec<String>>) -> String {
        let text = self.rows(rows);
        // Without the mark, Excel reads accented names in the system's code page.
        if text.is_ascii() && !self.has_decimal_comma { text } else { format!("\u{feff}{text}") }
    }

    /// Without a byte-order mark.
    pub(crate) fn rows(self, rows: impl IntoIterator<Item = Vec<String>>) -> String {
        let terminator = match self.line_ending.as_bytes() {
            &[byte] => csv::Terminator::Any(byte),
            _ => csv::Terminator::CRLF,
        };
        let mut builder = csv::WriterBuilder::new();
        builder.delimiter(self.delimiter).terminator(terminator).flexible(true);
        let mut writer = builder.from_writer(Vec::new());
        for row in rows {
            let cells = row.iter().map(|cell| self.inert(cell));
            writer.write_record(cells).expect("a vector takes any bytes");
        }
        String::from_utf8_lossy(&writer.into_inner().expect("a vector takes any bytes")).into()
    }

    /// Puts an apostrophe wherever a spreadsheet could start a formula. That includes after the
    /// separators of other countries, at which it would split the cell.
    fn inert(self, cell: &str) -> String {
        if cell.starts_with('-') && cell.parse::<i32>().is_ok() {
            return cell.into();
        }
        let splits = |c: char| c == ';' || c == '\t' || (c == ',' && self.delimiter != b',');
        let each = cell.split_inclusive(splits).map(|piece| {
            let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
            let is_live = start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
            format!("{}{piece}", if is_live { "'" } else { "" })
        });
        each.collect()
    }
}

/// Points as they are shown. The nudge rounds 1.005 up, which a float holds as a little less.
pub(in crate::exam) fn rounded(points: f64) -> f64 {
    (points * 100.0 + 1e-7).round() / 100.0 + 0.0
}

#[cfg(test)]
mod tests {
    use super::Dialect;

    #[test]
    fn no_cell_is_a_formula() {
        let cells = ["=1+1", " @SUM(A1)", "-3", "-3+A1", "a;=b", "\t+1", "007", "'a -> 'a"];
        let inert = ["'=1+1", "' @SUM(A1)", "-3", "'-3+A1", "a;'=b", "\t'+1", "007", "'a -> 'a"];
        assert_eq!(cells.map(|cell| Dialect::PLAIN.inert(cell)), inert);
    }
}
