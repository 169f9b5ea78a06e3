//! Tables as spreadsheets save them, with a column of student ids.

mod answers;
mod roster;

use std::path::Path;

use crate::files;
use crate::source::{Source, words};

pub use answers::{Submission, read_answers};
pub use roster::read_roster;

/// The headers of a column of ids, as [`plain`] gives them. An earlier group is preferred.
const ID_HEADERS: [&[&str]; 4] = [
    &["id", "studentid"],
    &["idnumber", "studentnumber", "studentno", "matricula", "numerodealuno", "sisuserid"],
    &["number", "numero", "no", "nr", "n", "username", "userid", "login", "variant", "paper"],
    &["student", "aluno", "email", "emailaddress"],
];
const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// The header is among this many rows at the top.
const TOP_ROWS: usize = 30;
/// Added as a last row. A quote that is never closed swallows it.
const END: &str = "\u{1}end";

struct Sheet {
    path: String,
    header: Vec<String>,
    id: usize,
    rows: Vec<Row>,
}

#[derive(Clone)]
struct Row {
    line: usize,
    cells: Vec<String>,
}

impl Sheet {
    fn read(path: &Path, id_column: Option<&str>) -> Result<Self, String> {
        let text =
            files::read(path, files::DATA_BYTES).map_err(|message| match path.extension() {
                Some(kind)
                    if ["xlsx", "xls", "ods"].iter().any(|it| kind == *it) && path.is_file() =>
                {
                    format!("{} is a workbook; save it as CSV", path.display())
                }
                _ => message.to_string(),
            })?;
        Self::parse(&text, path.display().to_string(), id_column)
    }

    fn parse(text: &str, path: String, id_column: Option<&str>) -> Result<Self, String> {
        let text = format!("{}\n{END}", Source::new(text).text());
        let chosen = id_column.map(plain);
        let rank = |cell: &String| match &chosen {
            Some(chosen) => (plain(cell) == *chosen).then_some(0),
            None => ID_HEADERS.iter().position(|group| group.contains(&&*plain(cell))),
        };
        // A title may hold a word such as "Student" too, but a header has more columns.
        let readings = DELIMITERS.into_iter().rev().flat_map(|delimiter| {
            let top = rows(&text, delimiter).take(TOP_ROWS).enumerate();
            top.filter_map(move |(index, row)| {
                let best = row.cells.iter().filter_map(rank).min()?;
                let width = row.cells.iter().filter(|cell| !is_blank(cell)).count();
                let merit = (width > 1, std::cmp::Reverse((best, row.line)), width);
                Some((merit, delimiter, index, best))
            })
        });
        let Some((_, delimiter, index, best)) = readings.max_by_key(|reading| reading.0) else {
            return Err(match text.lines().find(|line| !is_blank(line)).filter(|it| *it != END) {
                None => format!("{path} is empty"),
                Some(first) => format!(
                    "{path} has no header with a column `{}`; it starts with `{}`\n  = help: add a first row such as `id,name`, or name the column with `--id-column`",
                    id_column.unwrap_or("id"),
                    words::shorten(first, 60)
                ),
            });
        };
        let mut rows: Vec<_> = rows(&text, delimiter).skip(index).collect();
        if let Some(last) = rows.pop().filter(|last| last.cells != [END]) {
            return Err(format!("{path}, line {}: a quote opens and is never closed", last.line));
        }
        let header = rows.remove(0).cells;
        // A header may repeat on each page, and a pasted table may end in a Markdown fence.
        rows.retain(|row| row.cells != header && row.cells != ["```"]);
        let mut sheet = Sheet { path, header, id: 0, rows };
        sheet.id = sheet.only_column("ids", |cell| rank(cell) == Some(best))?.unwrap_or(0);
        let width = sheet.header.len();
        let is_wide = |row: &&Row| !row.cells.iter().skip(width).all(|cell| is_blank(cell));
        match sheet.rows.iter().find(is_wide) {
            Some(row) => Err(sheet.fault(
                row,
                &format!("there are more cells than the header's {width}"),
                &format!("put quotes around a cell that holds {:?}", char::from(delimiter)),
            )),
            None => Ok(sheet),
        }
    }

    /// The column that holds something, if one does. Two would leave us to guess.
    fn only_column(
        &self,
        what: &str,
        wanted: impl Fn(&String) -> bool,
    ) -> Result<Option<usize>, String> {
        let mut found = self.header.iter().enumerate().filter(|(_, cell)| wanted(cell));
        match (found.next(), found.next()) {
            (Some((_, first)), Some((_, second))) => Err(format!(
                "{}: two columns could hold the {what}, `{}` and `{}`\n  = help: rename one of them",
                self.path,
                tidy(first),
                tidy(second)
            )),
            (first, _) => Ok(first.map(|(index, _)| index)),
        }
    }

    /// The first column with one of these headers, in order of preference.
    fn column(&self, headers: &[&str]) -> Option<usize> {
        headers.iter().find_map(|name| self.header.iter().position(|cell| plain(cell) == *name))
    }

    fn id_of(&self, row: &Row) -> String {
        tidy(unguarded(row.cell(self.id).trim()).trim_start_matches('\''))
    }

    fn name_of(&self, row: &Row) -> String {
        let whole = ["name", "fullname", "studentname", "nome", "nomecompleto", "student", "aluno"];
        let last = self.column(&["lastname", "surname", "familyname", "apelido", "sobrenome"]);
        let first = self.column(&["firstname", "givenname", "forename"]).or(self.column(&whole));
        let columns = match self.column(&["fullname", "nomecompleto"]) {
            Some(full) => [Some(full), None],
            None => [first, last],
        };
        let parts = columns.into_iter().flatten().filter(|&column| column != self.id);
        tidy(&parts.map(|column| row.cell(column)).collect::<Vec<_>>().join(" "))
    }

    fn fault(&self, row: &Row, message: &str, hint: &str) -> String {
        format!("{}, line {}: {message}\n  = help: {hint}", self.path, row.line)
    }
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

/// The rows that are not empty.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    let records = builder.from_reader(text.as_bytes()).into_records().flatten();
    let each = records.map(|record| {
        // A record's position is before the empty lines that precede it.
        let (line, byte) = record.position().map_or((0, 0), |at| (at.line(), at.byte()));
        let skipped = text.bytes().skip(byte as usize).take_while(|&byte| byte == b'\n').count();
        Row { line: line as usize + skipped, cells: record.iter().map(String::from).collect() }
    });
    each.filter(|row| !row.cells.iter().all(|cell| is_blank(cell)))
}

fn is_blank(cell: &str) -> bool {
    cell.chars().all(is_gap)
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || (c.is_control() && c != '\u{1}') || matches!(c, '\u{200b}' | '\u{feff}')
}

/// On one line, with single spaces.
fn tidy(cell: &str) -> String {
    cell.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// A header's letters and digits, in lower case and without Portuguese accents.
fn plain(cell: &str) -> String {
    let lower = cell.to_lowercase().replace('ú', "u").replace('í', "i").replace('ã', "a");
    lower.replace('º', "o").chars().filter(|c| c.is_alphanumeric()).collect()
}

/// Without what keeps a spreadsheet from reading a cell as a number or a formula: `="007"`, `'-3`.
fn unguarded(cell: &str) -> &str {
    let is_guarded = |c: char| c.is_ascii_digit() || "=+-@".contains(c);
    let quoted = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    quoted.or(cell.strip_prefix('\'').filter(|rest| rest.starts_with(is_guarded))).unwrap_or(cell)
}

/// The integer that a spreadsheet shows as `12.0`, `12,00`, `1,500` or `1 500`. Leading zeros stay.
pub fn integer(cell: &str) -> Option<String> {
    let narrow = |c: char| match c {
        '０'..='９' => char::from(b'0' + (c as u32 - '０' as u32) as u8),
        '−' | '－' => '-',
        _ => c,
    };
    let cell: String = cell.trim().chars().map(narrow).collect();
    let (sign, digits) = cell.split_at(usize::from(cell.starts_with('-')));
    let whole = digits.rsplit_once(['.', ',']).filter(|(_, rest)| matches!(*rest, "0" | "00"));
    let whole = whole.map_or(digits, |(whole, _)| whole);
    let groups: Vec<_> = whole.split([',', '.', ' ', '\u{a0}', '\u{202f}']).collect();
    let leads = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let is_grouped = groups.len() == 1 || (leads && groups[1..].iter().all(|it| it.len() == 3));
    let digits = groups.concat();
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_grouped && is_number).then(|| format!("{sign}{digits}"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_integer_may_be_formatted_but_a_fraction_is_none() {
        for cell in ["-1500", "-1,500.00", "-1.500,0", "−1 500", "-１５００"] {
            assert_eq!(super::integer(cell).as_deref(), Some("-1500"), "{cell}");
        }
        for cell in ["", "-", ".0", "1.5", "0.500", "1, 2", "15 00", "x"] {
            assert_eq!(super::integer(cell), None, "{cell}");
        }
    }
}
