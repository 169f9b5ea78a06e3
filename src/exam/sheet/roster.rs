//! A roster: each student's id, and perhaps a name.

use std::collections::HashMap;
use std::path::Path;

use super::{Sheet, plain};
use crate::exam::{MOST_PAPERS, Student};
use crate::source::words;

const MOST_ID_CHARS: usize = 100;
const MOST_NAME_CHARS: usize = 200;

pub fn read_roster(path: &Path, id_column: Option<&str>) -> Result<Vec<Student>, String> {
    students(&Sheet::read(path, id_column)?)
}

fn students(sheet: &Sheet) -> Result<Vec<Student>, String> {
    if !(1..=MOST_PAPERS).contains(&sheet.rows.len()) {
        let (count, most) = (words::count(sheet.rows.len(), "student"), MOST_PAPERS as u64);
        let most = words::thousands(most);
        return Err(format!("{} lists {count}; an exam has from 1 to {most}", sheet.path));
    }
    let (mut students, mut lines) = (Vec::new(), HashMap::new());
    for row in &sheet.rows {
        let (id, name) = (sheet.id_of(row), sheet.name_of(row));
        let refuse = |message: String, hint: &str| Err(sheet.fault(row, &message, hint));
        if id.is_empty() {
            return refuse("this row has no id".into(), "add it, or remove the row");
        }
        if id.chars().count() > MOST_ID_CHARS || name.chars().count() > MOST_NAME_CHARS {
            let hint =
                format!("an id has {MOST_ID_CHARS} characters at most, a name {MOST_NAME_CHARS}");
            return refuse("this id or name is too long".into(), &hint);
        }
        if is_rounded(&id) {
            let hint = "format the column as text, enter the ids again, and save";
            return refuse(format!("a spreadsheet has rounded the id `{id}`"), hint);
        }
        if let Some(garbled) = [&id, &name].into_iter().find(|text| is_garbled(text)) {
            let hint = "the file mixes encodings; correct the name, and save it as UTF-8";
            return refuse(format!("`{garbled}` is UTF-8 read as Windows-1252"), hint);
        }
        let is_alone = sheet.header.len() > 1 && row.cells.len() == 1;
        if is_alone && id.contains([',', ';', '|', ' ']) {
            let hint = "separate its cells as in the header, or remove the row";
            return refuse(format!("`{id}` does not look like an id"), hint);
        }
        if plain(id.split([' ', ':']).next().unwrap_or("")) == "total" {
            return refuse(format!("`{id}` looks like a total, not a student"), "remove the row");
        }
        if let Some(first) = lines.insert(id.clone(), row.line) {
            return refuse(
                format!("the id `{id}` is also on line {first}"),
                "keep one of the rows",
            );
        }
        students.push(Student { id, name, ..Student::default() });
    }
    Ok(students)
}

/// Such as `JoÃ£o`.
fn is_garbled(text: &str) -> bool {
    let (bytes, _, is_lossy) = encoding_rs::WINDOWS_1252.encode(text);
    text.contains(['Ã', 'Â']) && !is_lossy && str::from_utf8(&bytes).is_ok()
}

/// Such as `2.02E+11`.
fn is_rounded(id: &str) -> bool {
    id.to_uppercase().contains("E+") && id.replace(',', ".").parse::<f64>().is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, String> {
        let all = students(&Sheet::parse(text, "class.csv".into(), None)?)?;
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
