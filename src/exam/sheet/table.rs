//! A file as a header and rows, however a spreadsheet saved it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::cell::{is_blank, plain, quoted};
use super::encoding::{self, Encoding};
use super::error::SheetError;
use super::workbook::{self, Row, Worksheet};
use crate::files::DATA_BYTES;
use crate::locale::{Message, Prose, message};
use crate::source::Source;

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// The header is among this many rows at the top.
const TOP_ROWS: usize = 30;
/// Added as a last row. A quote that is never closed swallows it.
const END: &str = "\u{1}end";

/// What the teacher has said about a table, where it could be read in two ways.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub id_column: Option<String>,
    pub encoding: Option<Encoding>,
    pub worksheet: Option<String>,
}

/// What a table holds, and what the teacher should know about how it was read.
pub(crate) struct Reading<T> {
    pub contents: T,
    pub notes: Vec<Message>,
    pub warnings: Vec<Message>,
}

/// How well a row would serve as the header. The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Whole(usize),
    /// It lacks some columns, and is taken only so that the error can say which.
    Partial,
}

/// What kind of table is sought.
pub(super) struct Sought<'a> {
    pub fit: &'a dyn Fn(&[String]) -> Option<Fit>,
    /// A column that it must have, and how to mend a file that lacks it.
    pub column: &'a str,
    pub hint: Message,
}

pub(super) struct Table {
    pub path: String,
    pub header: Vec<String>,
    pub rows: Vec<Row>,
    /// Nothing for a workbook.
    pub text_form: Option<TextForm>,
}

/// How a text file is saved.
#[derive(Clone, Copy)]
pub(super) struct TextForm {
    pub delimiter: u8,
    pub encoding: Encoding,
    pub is_encoding_guessed: bool,
    pub line_ending: &'static str,
    pub ends_its_last_line: bool,
}

/// The bytes of a table's file.
pub(super) fn load(path: &Path, most: usize) -> Result<Vec<u8>, SheetError> {
    let mut bytes = Vec::new();
    let file = File::open(path);
    let cause = match file.and_then(|it| it.take(most as u64 + 1).read_to_end(&mut bytes)) {
        Ok(length) if length > most => message!(file_too_large, mebibytes = most >> 20),
        Ok(_) => return Ok(bytes),
        Err(error) => Message::verbatim(error),
    };
    Err(SheetError::unreadable(&path.display().to_string(), cause))
}

impl Table {
    pub(crate) fn read(
        path: &Path,
        settings: &Settings,
        sought: &Sought,
    ) -> Result<Self, SheetError> {
        Self::parse(&load(path, DATA_BYTES)?, &path.display().to_string(), settings, sought)
    }

    pub(crate) fn parse(
        bytes: &[u8],
        path: &str,
        settings: &Settings,
        sought: &Sought,
    ) -> Result<Self, SheetError> {
        if workbook::is_workbook(bytes) {
            let all = workbook::read(bytes).map_err(|cause| SheetError::unreadable(path, cause))?;
            Self::from_workbook(all, path, settings, sought)
        } else {
            Self::from_text(bytes, path, settings, sought)
        }
    }

    fn from_text(
        bytes: &[u8],
        path: &str,
        settings: &Settings,
        sought: &Sought,
    ) -> Result<Self, SheetError> {
        let decoded = encoding::decode(bytes, settings.encoding)
            .map_err(|cause| SheetError::unreadable(path, cause))?;
        let text = format!("{}\n{END}", Source::new(&decoded.text).text());
        let headers = DELIMITERS.into_iter().filter_map(|delimiter| {
            let (merit, index) = find_header(text_rows(&text, delimiter), sought)?;
            Some((merit, index, delimiter))
        });
        let Some((_, index, delimiter)) = headers.min_by_key(|(merit, ..)| *merit) else {
            let first = text.lines().find(|line| !is_blank(line)).filter(|line| *line != END);
            return Err(no_header(path, first, sought));
        };
        let mut rows: Vec<_> = text_rows(&text, delimiter).skip(index).collect();
        if let Some(last) = rows.pop().filter(|last| last.cells != [END]) {
            return Err(SheetError::at_line(path, last.line, message!(sheet_unclosed_quote)));
        }
        let line_ending = ["\r\n", "\n", "\r"].into_iter().find(|it| decoded.text.ends_with(it));
        let form = TextForm {
            delimiter,
            encoding: decoded.encoding,
            is_encoding_guessed: decoded.is_guessed,
            line_ending: line_ending.unwrap_or(if decoded.text.contains("\r\n") {
                "\r\n"
            } else {
                "\n"
            }),
            ends_its_last_line: line_ending.is_some(),
        };
        let table = Self::new(path, rows, Some(form));
        let width = table.header.len();
        let is_wide = |row: &&Row| !row.cells.iter().skip(width).all(|cell| is_blank(cell));
        if let Some(row) = table.rows.iter().find(is_wide) {
            let delimiter = format!("{:?}", char::from(delimiter));
            let error = table.error_at(row, message!(sheet_wide_row, width));
            return Err(error.hint(message!(sheet_wide_row_hint, delimiter)));
        }
        Ok(table)
    }

    fn from_workbook(
        mut worksheets: Vec<Worksheet>,
        path: &str,
        settings: &Settings,
        sought: &Sought,
    ) -> Result<Self, SheetError> {
        let choose = |sheets: Vec<&Worksheet>| {
            let names = Prose::any_of(sheets.iter().map(|sheet| Prose::code_of(&sheet.name)));
            message!(sheet_choose_worksheet, names)
        };
        if let Some(name) = &settings.worksheet {
            let hint = choose(worksheets.iter().collect());
            worksheets.retain(|sheet| sheet.name.to_lowercase() == name.to_lowercase());
            if worksheets.is_empty() {
                return Err(SheetError::new(message!(sheet_no_worksheet, path, name)).hint(hint));
            }
        }
        let mut found = Vec::new();
        for sheet in &worksheets {
            if let Some((merit, index)) = find_header(sheet.rows.iter().cloned(), sought) {
                found.push((merit, index, sheet));
            }
        }
        let whole = found.iter().filter(|(merit, ..)| merit.fit != Fit::Partial);
        let whole: Vec<_> = whole.map(|&(.., sheet)| sheet).collect();
        if whole.len() > 1 {
            let error = SheetError::new(message!(sheet_several_worksheets, path));
            return Err(error.hint(choose(whole)));
        }
        match found.into_iter().min_by_key(|(merit, ..)| merit.fit) {
            Some((_, index, sheet)) => Ok(Self::new(path, sheet.rows[index..].to_vec(), None)),
            None => {
                let first = worksheets.iter().find_map(|sheet| sheet.rows.first());
                Err(no_header(path, first.map(|row| row.cells.join(",")).as_deref(), sought))
            }
        }
    }

    /// The first of the rows is the header.
    fn new(path: &str, mut rows: Vec<Row>, text_form: Option<TextForm>) -> Self {
        let header = rows.remove(0).cells;
        // A header may repeat on each page, and a pasted table may end in a Markdown fence.
        rows.retain(|row| row.cells != header && row.cells != ["```"]);
        Table { path: path.into(), header, rows, text_form }
    }

    /// The first column with one of these [`plain`] headers, in order of preference.
    pub(crate) fn column(&self, headers: &[&str]) -> Option<usize> {
        headers.iter().find_map(|name| self.header.iter().position(|cell| plain(cell) == *name))
    }

    /// A column's header, for a message.
    pub(crate) fn title(&self, column: usize) -> String {
        quoted(&self.header[column])
    }

    pub(crate) fn error_at(&self, row: &Row, cause: Message) -> SheetError {
        SheetError::at_line(&self.path, row.line, cause)
    }

    /// A warning about the first of these names that seems to be in another encoding.
    pub(crate) fn garbled<'a>(&self, names: impl IntoIterator<Item = &'a str>) -> Option<Message> {
        self.text_form.filter(|form| form.is_encoding_guessed)?;
        let name = names.into_iter().find(|name| encoding::looks_garbled(name))?;
        Some(message!(sheet_garbled_name, path = &self.path, name = quoted(name)))
    }
}

/// The least is the best. A title may hold a word such as "Student" too, but a header has more
/// columns.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    is_one_cell: bool,
    fit: Fit,
    line: usize,
    width: std::cmp::Reverse<usize>,
}

/// The best header among the first rows, and its index.
fn find_header(rows: impl Iterator<Item = Row>, sought: &Sought) -> Option<(Merit, usize)> {
    let each = rows.take(TOP_ROWS).enumerate().filter_map(|(index, row)| {
        let fit = (sought.fit)(&row.cells).filter(|_| row.cells != [END])?;
        let width = row.cells.iter().filter(|cell| !is_blank(cell)).count();
        let (is_one_cell, width) = (width == 1, std::cmp::Reverse(width));
        Some((Merit { is_one_cell, fit, line: row.line, width }, index))
    });
    each.min()
}

fn no_header(path: &str, first_line: Option<&str>, sought: &Sought) -> SheetError {
    match first_line {
        None => SheetError::new(message!(sheet_empty, path)),
        Some(first) => {
            let (column, first) = (sought.column, quoted(first));
            SheetError::new(message!(sheet_no_header, path, column, first))
                .hint(sought.hint.clone())
        }
    }
}

/// The rows that are not empty.
fn text_rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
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
