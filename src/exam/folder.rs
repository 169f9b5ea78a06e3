//! An exam's folder: `papers/` and `keys/`, each with a file for every student and one for all.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::io::{Cursor, Read};
use std::path::Path;

use super::bank::Bank;
use super::print::{Document, IMAGES, Printer, Side, portable, signature, summary};
use super::record::{ALL, Record};
use super::{ExamError, parallel};
use crate::files::{self, Contents, Spool};
use crate::locale::{Message, message};
use crate::render::markdown::{Audience, Image, Markdown};

/// The papers that are held in memory at once.
const BATCH: usize = 64;

/// What came of writing an exam.
pub(crate) struct Written {
    /// The names of the files that changed.
    pub(crate) changed: Vec<String>,
    /// Which questions Moodle and Canvas leave to a person.
    pub(crate) notes: Vec<Message>,
}

/// Does something with a file's contents, and tells whether the file differed from them.
type Visit = fn(&Path, &mut dyn Contents) -> Result<bool, Message>;

/// One pass over the files that a record gives.
struct Pass<'a> {
    folder: &'a Path,
    record: &'a Record,
    sides: &'a [Side],
    two_sided: bool,
    visit: Visit,
}

/// Writes the papers and the keys. If `two_sided`, each paper in the file of all starts a sheet.
pub(crate) fn write_all(
    folder: &Path,
    record: &Record,
    two_sided: bool,
) -> Result<Written, ExamError> {
    let sides = &[Side::Paper, Side::Key];
    let mut written = Pass { folder, record, sides, two_sided, visit: files::write_from }.run()?;
    written.changed.extend(remove_leftovers(folder, record)?);
    Ok(written)
}

/// Writes the keys, and returns the names of the files that changed.
pub(crate) fn write_keys(folder: &Path, record: &Record) -> Result<Vec<String>, ExamError> {
    visit_keys(folder, record, files::write_from)
}

/// The key files that are missing, or are not what the record gives.
pub(crate) fn stale_keys(folder: &Path, record: &Record) -> Result<Vec<String>, ExamError> {
    visit_keys(folder, record, |path, contents| Ok(!files::holds(path, contents)))
}

fn visit_keys(folder: &Path, record: &Record, visit: Visit) -> Result<Vec<String>, ExamError> {
    Ok(Pass { folder, record, sides: &[Side::Key], two_sided: false, visit }.run()?.changed)
}

impl Pass<'_> {
    /// The files are in the exam's language, whatever the terminal's is.
    fn run(&self) -> Result<Written, ExamError> {
        self.record.catalogue().enter(|| self.visit_all())
    }

    /// The name, if the file differed.
    fn visit(&self, name: &str, contents: &mut dyn Contents) -> Result<Option<String>, Message> {
        Ok((self.visit)(&self.folder.join(name), contents)?.then(|| name.to_owned()))
    }

    fn documents(&self, stem: &str, two_sided: bool) -> Vec<Document> {
        let title = &self.record.heading.title;
        let both = |&side| Document::both(title, side, stem, two_sided && side == Side::Paper);
        self.sides.iter().flat_map(both).collect()
    }

    fn visit_all(&self) -> Result<Written, ExamError> {
        let record = self.record;
        let (stems, printer) = (record.file_stems(), Printer::new(record));
        let printed_earlier: HashSet<_> = record.printed_earlier.iter().collect();
        let visit_paper = |index: usize| {
            let (pages, mut changed) = (printer.pages(index)?, Vec::new());
            let is_earlier = printed_earlier.contains(&record.variants[index].student.id);
            for file in self.documents(&stems[index], false) {
                if !(is_earlier
                    && file.side == Side::Paper
                    && self.folder.join(&file.name).exists())
                {
                    let text = [&file.ends[0], pages.body(&file), &file.ends[1]].concat();
                    changed.extend(self.visit(&file.name, &mut Cursor::new(text))?);
                }
            }
            Ok((changed, pages))
        };

        let mut wholes = Vec::new();
        for file in self.documents(ALL, self.two_sided) {
            wholes.push((Spool::starting_with([&*file.ends[0]])?, file));
        }
        let (mut changed, mut bank) =
            (Vec::new(), Bank::new(record, portable::instructions(record)));
        let bar = parallel::bar(message!(exam_writing), record.variants.len());
        for (batch, first) in record.variants.chunks(BATCH).zip((0..).step_by(BATCH)) {
            let done = parallel::map_on(&bar, batch, |index, _| visit_paper(first + index))?;
            for ((names, pages), variant) in done.into_iter().zip(batch) {
                changed.extend(names);
                for (spool, file) in &mut wholes {
                    spool.add(pages.body(file))?;
                }
                bank.add(&variant.student.id, &pages.items);
            }
        }
        for (mut spool, file) in wholes {
            spool.add(&file.ends[1])?;
            changed.extend(self.visit(&file.name, spool.contents()?)?);
        }
        for &side in self.sides {
            for image in images(record, side) {
                let name = format!("{}/{IMAGES}/{}", side.folder(), image.file_name());
                changed.extend(self.visit(&name, &mut Cursor::new(image.bytes()))?);
            }
        }
        changed.extend(self.visit("keys/summary.csv", &mut Cursor::new(summary(record)))?);
        changed.extend(self.visit("keys/moodle.xml", &mut Cursor::new(bank.moodle()))?);
        changed.extend(self.visit("keys/qti.zip", &mut Cursor::new(bank.qti()?))?);
        Ok(Written { changed, notes: bank.notes() })
    }
}

/// The picture of a model answer must not lie among the papers.
fn images(record: &Record, side: Side) -> Vec<&Image> {
    let all = &record.materials.images;
    if side == Side::Key || all.is_empty() {
        return all.values().collect();
    }
    let mut paths = BTreeSet::from_iter(Markdown::image_paths(&record.heading.instructions));
    for question in record.variants.iter().flat_map(|variant| &variant.questions) {
        for text in question.texts().iter().filter(|text| text.audience == Audience::Student) {
            paths.extend(Markdown::image_paths(text.written));
        }
    }
    paths.iter().filter_map(|path| all.get(path)).collect()
}

/// Removes our files for students who are no longer in the record, and nothing else.
fn remove_leftovers(folder: &Path, record: &Record) -> Result<Vec<String>, Message> {
    let current: HashSet<_> = record.file_stems().into_iter().chain([ALL.into()]).collect();
    // Where names ignore case, a current file may be listed under an old spelling. Its signature
    // is then the new one, so it stays.
    let mut removed = Vec::new();
    for side in [Side::Paper, Side::Key].map(Side::folder) {
        for entry in folder.join(side).read_dir().into_iter().flatten().flatten() {
            let (path, file) = (&*entry.path(), entry.file_name().to_string_lossy().into_owned());
            let is_current = file.rsplit_once('.').is_none_or(|(stem, _)| current.contains(stem));
            let name = format!("{side}/{file}");
            if !is_current && path.is_file() && start_of(path).contains(&signature(&name)) {
                fs::remove_file(path).map_err(|cause| message!(exam_cannot_remove, path, cause))?;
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
