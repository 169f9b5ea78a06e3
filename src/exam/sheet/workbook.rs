//! The cells of `.xlsx`, `.xls` and `.ods` files, as text.

use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Sheets};

use super::cell::{UNCALCULATED, is_blank};
use crate::locale::{Message, message};

/// The most that a workbook may hold once it is unpacked.
const MOST_BYTES: u128 = 128 << 20;
/// The most cells of a worksheet, with the empty ones to the left of others.
const MOST_CELLS: usize = 4_000_000;
/// A spreadsheet keeps no more than 15 digits of a number.
const EXACT: f64 = 1e15;

/// A row of a table, with its line in the file or its number in the worksheet.
#[derive(Clone)]
pub(super) struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

pub(super) struct Worksheet {
    pub name: String,
    /// Those that are not empty.
    pub rows: Vec<Row>,
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

/// Goes by the contents, since exports are often given the wrong extension.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The visible worksheets.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Worksheet>, Message> {
    let archive = zip::ZipArchive::new(Cursor::new(bytes)).ok();
    if archive.and_then(|it| it.decompressed_size()).is_some_and(|size| size > MOST_BYTES) {
        return Err(message!(sheet_workbook_too_large));
    }
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))
        .map_err(|_| message!(sheet_not_a_workbook))?;
    let mut worksheets = Vec::new();
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible {
            let rows = rows(&mut workbook, &sheet.name)?;
            worksheets.push(Worksheet { name: sheet.name, rows });
        }
    }
    Ok(worksheets)
}

fn rows(workbook: &mut Sheets<Cursor<&[u8]>>, name: &str) -> Result<Vec<Row>, Message> {
    let mut grid = Grid::default();
    if let Sheets::Xlsx(xlsx) = workbook {
        // Cell by cell, since one stray cell far away would make a range of gigabytes.
        let mut cells = xlsx.worksheet_cells_reader(name).map_err(Message::verbatim)?;
        while let Some(cell) = cells.next_cell_with_formula().map_err(Message::verbatim)? {
            let (row, column) = cell.pos;
            let value = match (Data::from(cell.value), cell.formula) {
                (Data::Empty, Some(formula)) => Data::String(format!("{UNCALCULATED}{formula}")),
                (value, _) => value,
            };
            grid.add(row as usize, column as usize, &value)?;
        }
    } else {
        let range = workbook.worksheet_range(name).map_err(Message::verbatim)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            grid.add(top as usize + row, left as usize + column, value)?;
        }
    }
    Ok(grid.rows)
}

#[derive(Default)]
struct Grid {
    rows: Vec<Row>,
    size: usize,
}

impl Grid {
    fn add(&mut self, row: usize, column: usize, value: &Data) -> Result<(), Message> {
        let text = text(value);
        if is_blank(&text) {
            return Ok(());
        }
        if self.rows.last().is_none_or(|last| last.line != row + 1) {
            self.rows.push(Row { line: row + 1, cells: Vec::new() });
        }
        let last = self.rows.len() - 1;
        let cells = &mut self.rows[last].cells;
        // A shared string is stored once, and may be long and in every cell.
        self.size += (column + 1).saturating_sub(cells.len()) + text.len() / 32;
        if self.size > MOST_CELLS {
            return Err(message!(sheet_workbook_too_large));
        }
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
        Ok(())
    }
}

fn text(value: &Data) -> String {
    match value {
        Data::Empty => String::new(),
        Data::String(text) => text.replace("\r\n", "\n"),
        Data::DateTimeIso(text) | Data::DurationIso(text) => text.clone(),
        Data::Int(number) => number.to_string(),
        Data::Float(number) if number.abs() >= EXACT => format!("{number:E}").replace('E', "E+"),
        Data::Float(number) => float(*number),
        Data::Bool(truth) => truth.to_string(),
        // Never its serial number, which could pass for an answer or for points.
        Data::DateTime(date) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
        Data::Error(error) => error.to_string(),
    }
}

/// Three decimals get a fourth, or `1.125` would read as a thousand and more.
fn float(number: f64) -> String {
    let text = number.to_string();
    let is_like_a_group = text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    if is_like_a_group { text + "0" } else { text }
}
