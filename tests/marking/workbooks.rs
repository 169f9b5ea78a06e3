//! Rosters, sheets and hand marks in `.xlsx` and `.ods`.

use std::io::{Cursor, Write};

use super::*;

/// Each worksheet's name, and its rows with `|` between cells. A cell that can be a number is one.
/// In `.xlsx`, one that starts with `ƒ` is a formula with no value.
type Worksheets<'a> = &'a [(&'a str, &'a str)];

fn zipped(files: Vec<(String, String)>) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(contents.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn xlsx(worksheets: Worksheets) -> Vec<u8> {
    let (mut files, mut listed, mut related) = (Vec::new(), String::new(), String::new());
    let schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    for ((name, rows), n) in worksheets.iter().zip(1..) {
        listed += &format!(r#"<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>"#);
        related += &format!(
            r#"<Relationship Id="r{n}" Type="{schema}/worksheet" Target="worksheets/{n}.xml"/>"#
        );
        let mut data = String::new();
        for (row, line) in rows.lines().zip(1..) {
            data += &format!(r#"<row r="{line}">"#);
            for (cell, column) in row.split('|').zip('A'..).filter(|(cell, _)| !cell.is_empty()) {
                data += &match cell.parse::<f64>() {
                    Ok(_) => format!(r#"<c r="{column}{line}"><v>{cell}</v></c>"#),
                    Err(_) if cell.starts_with('ƒ') => {
                        let formula = cell.trim_start_matches('ƒ');
                        format!(r#"<c r="{column}{line}"><f>{formula}</f><v/></c>"#)
                    }
                    Err(_) => format!(r#"<c r="{column}{line}" t="str"><v>{cell}</v></c>"#),
                };
            }
            data += "</row>";
        }
        let sheet = format!("<worksheet><sheetData>{data}</sheetData></worksheet>");
        files.push((format!("xl/worksheets/{n}.xml"), sheet));
    }
    let book = format!(r#"<workbook xmlns:r="{schema}"><sheets>{listed}</sheets></workbook>"#);
    let root = format!(
        r#"<Relationship Id="r" Type="{schema}/officeDocument" Target="xl/workbook.xml"/>"#
    );
    files.push(("xl/workbook.xml".into(), book));
    for (name, related) in [("xl/_rels/workbook.xml.rels", related), ("_rels/.rels", root)] {
        files.push((name.into(), format!("<Relationships>{related}</Relationships>")));
    }
    zipped(files)
}

fn ods(worksheets: Worksheets) -> Vec<u8> {
    let mut tables = String::new();
    for (name, rows) in worksheets {
        tables += &format!(r#"<table:table table:name="{name}">"#);
        for row in rows.lines() {
            tables += "<table:table-row>";
            for cell in row.split('|') {
                let value = match cell.parse::<f64>() {
                    Ok(_) => format!(r#"office:value-type="float" office:value="{cell}""#),
                    Err(_) => r#"office:value-type="string""#.into(),
                };
                tables += &format!(
                    "<table:table-cell {value}><text:p>{cell}</text:p></table:table-cell>"
                );
            }
            tables += "</table:table-row>";
        }
        tables += "</table:table>";
    }
    zipped(vec![
        ("mimetype".into(), "application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml".into(), "<manifest:manifest/>".into()),
        ("content.xml".into(), format!("<office:spreadsheet>{tables}</office:spreadsheet>")),
    ])
}

#[test]
fn a_workbook_serves_wherever_a_csv_does() {
    for (extension, save) in [("xlsx", xlsx as fn(Worksheets) -> Vec<u8>), ("ods", ods)] {
        let folder = set(SUMS, CLASS);
        let (file, hand) = (format!("class.{extension}"), format!("out/by-hand.{extension}"));
        let roster =
            "Class of 2026\n\n|Número|Nome\n|1|Student One\n\n|2|Student Two\n|3|Student Three";
        folder.write(&file, save(&[("Notes", "Nothing here"), ("Class", roster)]));
        assert!(exam(&folder, "out", &["--roster", &file]).ok().contains("already holds"));

        let answers = filled(&folder, "id|q1|q2\n1|<1>|y\n2|<2>|y?!\n3|1.125|y");
        folder.write(&file, save(&[("Class", roster), ("Answers", &answers)]));
        folder.write(&hand, save(&[("Marks", "id|question|answer|points\n2|2|y?!|0.25")]));
        folder.cli(&["grade", "out", &file]);
        assert_eq!(totals(&folder), ["1 marked 3", "2 marked 2.25", "3 incomplete 1"]);
        assert_eq!(columns(&folder, "by-hand.csv", &["id", "question"]), ["3 q1"]);

        folder.write(&file, save(&[("Morning", "id|q1|q2\n1|0|x"), ("Evening", &answers)]));
        let refused = folder.cli(&["grade", "out", &file]);
        assert!(
            refused.code == 2 && refused.err.contains("`Morning` or `Evening` with `--worksheet`")
        );
        folder.cli(&["grade", "out", &file, "--worksheet", "morning"]);
        assert_eq!(totals(&folder)[0], "1 marked 0");

        for (damaged, cause) in [
            (save(&[("Class", "id|name\n1|A\n\n1|B")]), "line 4: the id `1` is also on line 2"),
            (save(&[("Class", "id|name\n20260000000000001|A")]), "rounded"),
            (save(&[("Class", roster)])[..200].to_vec(), "not a workbook that can be opened"),
        ] {
            folder.write(&file, damaged);
            let ran = exam(&folder, "other", &["--roster", &file]);
            assert!(ran.code == 2 && ran.err.contains(cause), "{}", ran.err);
        }
    }
}

#[test]
fn a_formula_without_its_value_goes_to_a_person() {
    let folder = set(SUMS, CLASS);
    folder.write("answers.xlsx", xlsx(&[("Answers", "id|q1|q2\n1|ƒ23+0|y")]));
    succeeds(folder.cli(&["grade", "out", "answers.xlsx"]));
    assert_eq!(totals(&folder)[0], "1 incomplete 1");
    assert_eq!(columns(&folder, "by-hand.csv", &["answer"]), ["#FORMULA =23+0"]);

    folder.write("class.xlsx", xlsx(&[("Class", "id|name\n7|One\nƒA2+1|Two")]));
    let ran = exam(&folder, "other", &["--roster", "class.xlsx"]);
    assert!(ran.code == 2 && ran.err.contains("value was not saved"), "{}", ran.err);
}
