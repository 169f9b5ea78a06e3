//! An exam's folder: `papers/` and `keys/`, each with a file for every student and one for all.

use std::collections::HashSet;
use std::fs;
use std::io::{Cursor, Read};
use std::path::Path;

use sha2::{Digest, Sha256};

use super::bank::Bank;
use super::print::{Document, Printer, Side, portable, signature, summary};
use super::record::Record;
use super::{Trouble, parallel};
use crate::files::{self, Contents, Spool};
use crate::locale::Message;
use crate::source::words;

/// The name of the files that hold every paper.
const ALL: &str = "all";
/// The most characters of an id that go into a file name.
const STEM_CHARS: usize = 40;
/// The papers that are held in memory at once.
const BATCH: usize = 64;

/// What came of writing an exam.
pub struct Printed {
    /// The names of the files that changed.
    pub changed: Vec<String>,
    /// Which questions Moodle and Canvas leave to a person.
    pub notes: Vec<Message>,
}

/// Writes the papers and the keys.
pub fn write_all(folder: &Path, record: &Record) -> Result<Printed, Trouble> {
    let write = |name: &str, text: &mut dyn Contents| files::write_from(&folder.join(name), text);
    let mut printed = each_file(record, &[Side::Paper, Side::Key], &write)?;
    printed.changed.extend(remove_leftovers(folder, record)?);
    Ok(printed)
}

pub fn write_keys(folder: &Path, record: &Record) -> Result<Vec<String>, Trouble> {
    each_file(record, &[Side::Key], &|name, text| files::write_from(&folder.join(name), text))
        .map(|it| it.changed)
}

/// The key files that are missing, or are not what the record gives.
pub fn stale_keys(folder: &Path, record: &Record) -> Result<Vec<String>, Trouble> {
    each_file(record, &[Side::Key], &|name, text| Ok(!files::holds(&folder.join(name), text)))
        .map(|it| it.changed)
}

type Visit<'a> = dyn Fn(&str, &mut dyn Contents) -> Result<bool, Message> + Sync + 'a;

/// Hands each file's name and text to `visit`, and returns the names for which it says yes.
fn each_file(record: &Record, sides: &[Side], visit: &Visit) -> Result<Printed, Trouble> {
    let one =
        |name: &str, text: &mut dyn Contents| visit(name, text).map(|yes| yes.then(|| name.into()));
    let documents = |stem| {
        sides.iter().flat_map(move |&side| Document::both(&record.heading.title, side, stem))
    };
    let (stems, printer) = (stems(record), Printer::new(record));
    let write_paper = |index: usize| {
        let pages = printer.pages(index)?;
        let each = documents(&stems[index]).map(|file| {
            let text = [&file.ends[0], file.body(&pages), &file.ends[1]].concat();
            one(&file.name, &mut Cursor::new(text))
        });
        Ok((each.collect::<Result<Vec<_>, _>>()?, pages))
    };

    let mut wholes = Vec::new();
    for file in documents(ALL) {
        wholes.push((Spool::starting_with([&*file.ends[0]])?, file));
    }
    let (mut named, mut bank) = (Vec::new(), Bank::new(record, portable::instructions(record)));
    let bar = parallel::bar("Writing", record.variants.len());
    for (batch, first) in record.variants.chunks(BATCH).zip((0..).step_by(BATCH)) {
        let done = parallel::map_on(&bar, batch, |index, _| write_paper(first + index))?;
        for ((names, pages), variant) in done.into_iter().zip(batch) {
            named.extend(names);
            wholes.iter_mut().try_for_each(|(spool, file)| spool.add(file.body(&pages)))?;
            bank.add(&variant.student.id, &pages.items);
        }
    }
    for (mut spool, file) in wholes {
        spool.add(&file.ends[1])?;
        named.push(one(&file.name, spool.contents()?)?);
    }
    named.push(one("keys/summary.csv", &mut Cursor::new(summary(record)))?);
    named.push(one("keys/moodle.xml", &mut Cursor::new(bank.moodle()))?);
    named.push(one("keys/qti.zip", &mut Cursor::new(bank.qti()?))?);
    Ok(Printed { changed: named.into_iter().flatten().collect(), notes: bank.notes() })
}

/// Removes our files for students who are no longer in the record, and nothing else.
fn remove_leftovers(folder: &Path, record: &Record) -> Result<Vec<String>, String> {
    let current: HashSet<_> = stems(record).into_iter().chain([ALL.into()]).collect();
    // Where names ignore case, a current file may be listed under an old spelling. Its signature
    // is then the new one, so it stays.
    let mut removed = Vec::new();
    for side in [Side::Paper, Side::Key].map(Side::folder) {
        for entry in folder.join(side).read_dir().into_iter().flatten().flatten() {
            let (path, file) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
            let is_current = file.rsplit_once('.').is_none_or(|(stem, _)| current.contains(stem));
            let name = format!("{side}/{file}");
            if !is_current && path.is_file() && start_of(&path).contains(&signature(&name)) {
                fs::remove_file(&path)
                    .map_err(|error| format!("cannot remove {}: {error}", path.display()))?;
                removed.push(name);
            }
        }
    }
    Ok(removed)
}

fn start_of(path: &Path) -> String {
    let mut bytes = Vec::new();
    let _ = fs::File::open(path).and_then(|file| file.take(200).read_to_end(&mut bytes));
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Each paper's file name without its extension. An id that is not safe as one on every system, or
/// that differs from an earlier one only in case, is cleaned and gets a piece of its hash.
pub fn stems(record: &Record) -> Vec<String> {
    let devices =
        ["com", "lpt"].into_iter().flat_map(|it| (0..10).map(move |n| format!("{it}{n}")));
    let mut taken: HashSet<_> =
        [ALL, "con", "prn", "aux", "nul"].map(String::from).into_iter().chain(devices).collect();
    let each = record.variants.iter().map(|variant| {
        let id = &variant.student.id;
        let pieces = id.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        let clean = pieces.filter(|piece| !piece.is_empty()).collect::<Vec<_>>().join("-");
        let mut stem: String = clean.chars().take(STEM_CHARS).collect();
        let hash = words::hex(&Sha256::digest(id)[..4]);
        let mut is_faithful = stem == *id && !id.is_empty();
        while !(is_faithful && taken.insert(stem.to_lowercase())) {
            stem = if stem.is_empty() { hash.clone() } else { format!("{stem}-{hash}") };
            is_faithful = true;
        }
        stem
    });
    each.collect()
}
