//! The files of marks in an exam's folder. A hash of each is kept, by which the next run knows
//! whether somebody has edited it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::grade::Entry;
use super::{feedback, gradebook, report, table};
use crate::exam::record::Record;
use crate::exam::{ExamError, parallel};
use crate::files;
use crate::locale::{Message, message};
use crate::source::words;

const HASHES: &str = ".grade.json";
const MARKS: &str = "marks.csv";
const REPORT: &str = "report.html";
const FEEDBACK: &str = "feedback";
const GRADEBOOK: &str = "gradebook";

/// Where the files are.
pub(crate) struct Written {
    pub marks: PathBuf,
    pub report: PathBuf,
    pub feedback: PathBuf,
    pub gradebook: PathBuf,
}

impl Written {
    pub(crate) fn in_folder(folder: &Path) -> Self {
        let [marks, report, feedback, gradebook] =
            [MARKS, REPORT, FEEDBACK, GRADEBOOK].map(|name| folder.join(name));
        Written { marks, report, feedback, gradebook }
    }
}

/// Writes every file, and tells `warn` of each edited one that it has first copied.
pub(crate) fn write_all(
    folder: &Path,
    record: &Record,
    entries: &[Entry],
    remarks: &[Message],
    warn: &dyn Fn(Message),
) -> Result<(), ExamError> {
    let counted: Vec<_> = entries.iter().filter(|entry| entry.counts).collect();
    let sheets = parallel::map(message!(feedback_progress), &counted, |_, entry| {
        feedback::sheet(record, entry)
    })?;
    let mut keeper = Keeper::open(folder, warn);
    let write = |keeper: &mut Keeper| {
        keeper.write(MARKS, &table::marks(record, entries))?;
        keeper.write(REPORT, &report::report(record, entries, remarks))?;
        keeper.write(&format!("{GRADEBOOK}/moodle.csv"), &gradebook::moodle(record, entries))?;
        keeper.write(&format!("{GRADEBOOK}/canvas.csv"), &gradebook::canvas(record, entries))?;
        let stems = record.file_stems();
        for (paper, sheet) in counted.iter().filter_map(|entry| entry.paper).zip(&sheets) {
            let name = format!("{FEEDBACK}/{}.html", stems[paper]);
            keeper.write(&name, &feedback::page(record, sheet))?;
        }
        keeper.write(&format!("{FEEDBACK}/all.html"), &feedback::page(record, &sheets.concat()))?;
        keeper.remove_leftovers()
    };
    let outcome = write(&mut keeper);
    keeper.close()?;
    Ok(outcome?)
}

/// Writes files without losing what somebody typed into them.
struct Keeper<'a> {
    folder: &'a Path,
    /// The hash of each file, as earlier runs wrote it and as this one has.
    before: BTreeMap<String, String>,
    written: BTreeMap<String, String>,
    warn: &'a dyn Fn(Message),
}

impl<'a> Keeper<'a> {
    /// If the hashes are lost, every file is taken to have been edited.
    fn open(folder: &'a Path, warn: &'a dyn Fn(Message)) -> Self {
        let text = files::read(&folder.join(HASHES), files::DATA_BYTES).unwrap_or_default();
        let before = serde_json::from_str(&text).unwrap_or_default();
        Keeper { folder, before, written: BTreeMap::new(), warn }
    }

    fn write(&mut self, name: &str, text: &str) -> Result<(), Message> {
        let path = &*self.folder.join(name);
        if path.is_file() {
            let old = fs::read(path).map_err(|cause| message!(file_cannot_read, path, cause))?;
            let known = self.before.get(name);
            // Release 0.1.0 kept no hashes, and nobody edits a report.
            let is_ours = known.map_or(name == REPORT, |known| *known == hash(&old));
            if !is_ours && old != text.as_bytes() {
                let copy = &*keep_copy(path, &old)?;
                (self.warn)(message!(marks_copy_kept, is_sure = known.is_some(), path, copy));
            }
        }
        files::write(path, text)?;
        self.written.insert(name.into(), hash(text.as_bytes()));
        Ok(())
    }

    /// Removes the sheets, if unedited, of students who are no longer marked.
    fn remove_leftovers(&mut self) -> Result<(), Message> {
        for entry in self.folder.join(FEEDBACK).read_dir().into_iter().flatten().flatten() {
            let (path, name) =
                (&*entry.path(), format!("{FEEDBACK}/{}", entry.file_name().display()));
            let known = self.before.get(&name).filter(|_| !self.written.contains_key(&name));
            if known.is_some_and(|known| fs::read(path).is_ok_and(|old| hash(&old) == *known)) {
                fs::remove_file(path).map_err(|cause| message!(file_cannot_write, path, cause))?;
                self.before.remove(&name);
            }
        }
        Ok(())
    }

    fn close(mut self) -> Result<(), Message> {
        self.before.append(&mut self.written);
        let text = serde_json::to_string_pretty(&self.before).map_err(Message::verbatim)?;
        files::write(&self.folder.join(HASHES), text + "\n").map(drop)
    }
}

fn hash(bytes: &[u8]) -> String {
    words::hex(&Sha256::digest(bytes))
}

/// Copies `marks.csv` to `marks.edited-1.csv`, or to the next number that is free.
fn keep_copy(path: &Path, bytes: &[u8]) -> Result<PathBuf, Message> {
    let extension = path.extension().unwrap_or_default().display();
    let mut number = 1;
    loop {
        let copy = path.with_extension(format!("edited-{number}.{extension}"));
        if !copy.exists() || fs::read(&copy).is_ok_and(|kept| kept == bytes) {
            return files::write(&copy, bytes).map(|_| copy);
        }
        number += 1;
    }
}
