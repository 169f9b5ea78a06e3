//! A roster: each student's id, and perhaps a name.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use super::cell::{self, is_blank, plain};
use super::class::Name;
use super::encoding::is_misread_utf8;
use super::error::SheetError;
use super::headers::{self, CANVAS_COLUMNS, IdHeader, NameColumns};
use super::table::{Fit, Reading, Settings, Sought, Table, load};
use super::workbook::Row;
use crate::exam::MOST_PAPERS;
use crate::exam::record::Student;
use crate::files::DATA_BYTES;
use crate::locale::{Message, message};

const MOST_ID_CHARS: usize = 100;
const MOST_NAME_CHARS: usize = 200;

/// The students, in the order of the file.
pub(crate) fn read_roster(
    path: &Path,
    settings: &Settings,
) -> Result<Reading<Vec<Student>>, SheetError> {
    parse(&load(path, DATA_BYTES)?, &path.display().to_string(), settings)
}

fn parse(
    bytes: &[u8],
    path: &str,
    settings: &Settings,
) -> Result<Reading<Vec<Student>>, SheetError> {
    let named = settings.id_column.as_deref();
    let fit = |cells: &[String]| match named {
        Some(name) => cells.iter().any(|it| headers::is_named(it, name)).then_some(Fit::Whole(0)),
        None => cells.iter().filter_map(|it| IdHeader::of(it)).min().map(|it| Fit::Whole(it as _)),
    };
    let hint = message!(sheet_no_header_hint);
    let sought = Sought { fit: &fit, column: named.unwrap_or("id"), hint };
    let mut table = Table::parse(bytes, path, settings, &sought)?;

    let mut notes = Vec::new();
    let canvas = canvas_columns(&table);
    if !canvas.is_empty() {
        notes.extend(skip_canvas_rows(&mut table, &canvas));
    }
    if !(1..=MOST_PAPERS).contains(&table.rows.len()) {
        let (count, most) = (table.rows.len(), MOST_PAPERS);
        return Err(SheetError::new(message!(roster_size, path, count, most)));
    }
    let column = match named {
        Some(name) => headers::named_column(&table, name)?,
        None => id_column(&table, !canvas.is_empty())?,
    };
    if table.header.iter().filter(|header| IdHeader::of(header).is_some()).count() > 1 {
        notes.push(message!(sheet_ids_are_under, path, column = table.title(column)));
    }
    let read = [vec![column], NameColumns::of(&table).0].concat();
    for row in &table.rows {
        if read.iter().any(|&it| cell::is_uncalculated(row.cell(it))) {
            let error = table.error_at(row, message!(roster_uncalculated));
            return Err(error.hint(message!(roster_uncalculated_hint)));
        }
    }
    let students = students(&table, column, &canvas)?;
    let warnings = Vec::from_iter(table.garbled(students.iter().map(|it| &*it.name)));
    Ok(Reading { contents: students, notes, warnings })
}

/// There is no record to weigh the columns against, so their headers and their shapes decide.
fn id_column(table: &Table, is_canvas: bool) -> Result<usize, SheetError> {
    let kinds = table.header.iter().enumerate();
    let mut columns: Vec<_> = kinds.filter_map(|(at, it)| Some((IdHeader::of(it)?, at))).collect();
    columns.sort();
    let Some(&(_, first)) = columns.first() else {
        return Err(SheetError::new(message!(sheet_no_id_column, path = &table.path)));
    };
    columns.retain(|&(_, it)| headers::is_filled(table, it));
    columns.retain(|&(_, it)| !headers::counts_responses(table, it));
    let numbers_rows = |&(kind, column): &(IdHeader, usize)| {
        kind == IdHeader::Number && headers::counts_rows(table, column)
    };
    if columns.iter().any(|it| it.0 != IdHeader::Person && !numbers_rows(it)) {
        columns.retain(|it| !numbers_rows(it));
    }
    match columns[..] {
        [] if headers::counts_responses(table, first) => {
            let (path, column) = (&table.path, &table.title(first));
            let error = SheetError::new(message!(sheet_ids_may_number_rows, path, column));
            Err(error.hint(message!(sheet_confirm_id_column, column)))
        }
        [] => Ok(first),
        [(best, column), (next, other), ..] => {
            let may_number_rows = best == IdHeader::Id
                && next != IdHeader::Person
                && !is_canvas
                && headers::counts_rows(table, column);
            let is_name = |it| NameColumns::of(table).0.contains(it);
            match (best == next, is_name(&column), is_name(&other)) {
                (true, true, false) => Ok(other),
                (true, false, true) => Ok(column),
                (true, ..) => Err(headers::two_id_columns(table, column, other)),
                _ if may_number_rows => Err(headers::two_id_columns(table, column, other)),
                _ => Ok(column),
            }
        }
        [(_, column)] => Ok(column),
    }
}

/// Where the columns of Canvas's gradebook are, if this is one.
fn canvas_columns(table: &Table) -> BTreeMap<&'static str, usize> {
    let each = CANVAS_COLUMNS.iter().filter_map(|(name, all)| Some((*name, table.column(all)?)));
    let columns: BTreeMap<_, _> = each.collect();
    let has = |name| columns.contains_key(name);
    let is_canvas = has("Student") && has("ID") && columns.len() > 2;
    if is_canvas { columns } else { BTreeMap::new() }
}

/// Drops the rows about assignments, and the student with which a teacher tries the course.
fn skip_canvas_rows(table: &mut Table, columns: &BTreeMap<&str, usize>) -> Vec<Message> {
    let tests = ["Test Student", "Aluno Teste", "Testar Aluno", "Estudante Teste"].map(Name::new);
    let mut notes = Vec::new();
    table.rows.retain(|row| {
        let cell = |name| columns.get(name).map_or("", |&column| row.cell(column));
        let is_heading = ["", "pointspossible", "pontospossiveis"];
        if is_blank(cell("ID")) && is_heading.contains(&&*plain(cell("Student"))) {
            return false;
        }
        let is_test = is_blank(cell("SIS User ID")) && tests.contains(&Name::new(cell("Student")));
        if is_test {
            notes.push(message!(roster_test_student, path = &table.path, line = row.line));
        }
        !is_test
    });
    notes
}

fn students(
    table: &Table,
    column: usize,
    canvas: &BTreeMap<&str, usize>,
) -> Result<Vec<Student>, SheetError> {
    let names = NameColumns::of(table);
    let (mut students, mut lines) = (Vec::new(), HashMap::new());
    for row in &table.rows {
        let (id, name) = (cell::id(row.cell(column)), names.name(row, column));
        if let Some((cause, hint)) = flaw(table, row, &id, &name) {
            return Err(table.error_at(row, cause).hint(hint));
        }
        if let Some(first) = lines.insert(id.clone(), row.line) {
            let error = table.error_at(row, message!(roster_repeated_id, id, first));
            return Err(error.hint(message!(sheet_keep_one_row)));
        }
        let kept = canvas.iter().map(|(&name, &it)| (name.to_owned(), cell::id(row.cell(it))));
        students.push(Student { id, name, roster: kept.collect() });
    }
    Ok(students)
}

/// What is wrong with a row, and how to mend it.
fn flaw(table: &Table, row: &Row, id: &str, name: &str) -> Option<(Message, Message)> {
    if id.is_empty() {
        return Some((message!(roster_no_id), message!(roster_no_id_hint)));
    }
    if id.chars().count() > MOST_ID_CHARS || name.chars().count() > MOST_NAME_CHARS {
        let hint = message!(roster_too_long_hint, id = MOST_ID_CHARS, name = MOST_NAME_CHARS);
        return Some((message!(roster_too_long), hint));
    }
    if cell::is_rounded(id) {
        return Some((message!(sheet_rounded_id, id), message!(sheet_rounded_id_hint)));
    }
    if let Some(text) = [id, name].into_iter().find(|text| is_misread_utf8(text)) {
        return Some((message!(roster_misread, text), message!(roster_misread_hint)));
    }
    let is_alone = table.text_form.is_some() && table.header.len() > 1 && row.cells.len() == 1;
    if is_alone && id.contains([',', ';', '|', ' ']) {
        return Some((message!(roster_not_an_id, id), message!(roster_not_an_id_hint)));
    }
    if plain(id.split([' ', ':']).next().unwrap_or("")) == "total" {
        return Some((message!(roster_total, id), message!(roster_total_hint)));
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, String> {
        let all = parse(text.as_bytes(), "class.csv", &Settings::default());
        let all = all.map_err(|error| error.to_string())?.contents;
        Ok(all.iter().map(|it| format!("{}={}", it.id, it.name)).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn every_layout_gives_the_same_students() {
        for text in [
            "id,name\n007,\"A, B\"\n8,Ç",
            "sep=;\r\nNAME;Student ID\r\nA, B;007\r\n;\r\nÇ;8\r\n",
            "Student\n\nClass of 2026, evening\n\tNúmero\tNome\n\t007\tA, B\n\n\t8\tÇ\n",
            "No.,ID,First name,Last name\r1,=\"007\",\"A,\",B\r2, 8 ,Ç,\r",
            "id,name\n'007,\"A,\nB\"\nid,name\n8,Ç,,\n",
            "N.º;Username;Nome\n1;007;A, B\n2;8;Ç",
            "ID,Start time,Name,What is your student number?\n1,9:00,\"A, B\",007\n2,9:01,Ç,8",
            "Nome,Apelido,Número de identificação (ID),Endereço de e-mail\n\"A,\",B,007,a@b\nÇ,,8,c@d",
            "Student,ID,SIS User ID,Section,Quiz\n,,,,Manual Posting\n  Points Possible,,,,10\n\
             \"A, B\",007,61,T,\nÇ,8,62,T,\n\"Student, Test\",9,,T,",
        ] {
            assert_eq!(read(text).as_deref(), Ok("007=A, B 8=Ç"), "{text}");
        }
    }

    #[test]
    fn an_ambiguous_roster_is_refused_with_the_cause() {
        for (text, cause) in [
            ("\n", "is empty"),
            ("1,A\n2,B", "no header"),
            ("id,name", "lists 0 students"),
            ("id,ID\n1,2", "two columns could hold the ids"),
            ("ID,Student number\n1,61\n2,62", "--id-column \"Student number\""),
            ("ID,Start time,Name\n1,9:00,A", "may only number the rows"),
            ("id,name\n1,A\n\n\n1,B", "line 5: the id `1` is also on line 2"),
            ("id,name\n1,A, B", "line 2: there are more cells"),
            ("id,name\n1,\"A\n2,B", "line 2: a quote opens"),
            ("id,name\n,A", "has no id"),
            ("id,name\n1,A\n2;B", "does not look like an id"),
            ("id,name\n1,A\nTotal,1", "looks like a total"),
            ("id;name\n2,02E+11;A", "rounded"),
            ("id,name\n1,JOÃO\n2,JoÃ£o", "line 3: `JoÃ£o` is UTF-8 read as"),
        ] {
            let message = read(text).unwrap_err();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
