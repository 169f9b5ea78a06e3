//! The `.sem` files that define languages.

use std::path::{Path, PathBuf};

use super::{DATA_BYTES, Report, read};
use crate::defined::{Languages, Mistake};
use crate::locale::Message;
use crate::source::Language;

const EXTENSION: &str = "sem";

/// Why a file gives no language.
pub(crate) enum Undefined {
    Unreadable(Message),
    /// Each with the path of its file.
    Mistakes(Vec<(PathBuf, Mistake)>),
}

/// Whether a path is that of a definition.
pub(crate) fn is_definition(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION))
}

/// The language of a file. What it extends is sought beside it. `shown` is its path in messages.
pub(crate) fn language(path: &Path, shown: &Path) -> Result<Language, Undefined> {
    let text = read(path, DATA_BYTES).map_err(Undefined::Unreadable)?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let lookup = |name: &str| read(&sibling(path, name), DATA_BYTES).ok();
    Language::define(&name, &text, &lookup).map_err(|mistakes| {
        Undefined::Mistakes(
            mistakes
                .into_iter()
                .map(|mistake| (sibling(shown, &mistake.file.name), mistake))
                .collect(),
        )
    })
}

/// The languages of a folder, in the order of their names. There are none if it is not there.
pub(crate) fn languages(folder: &Path, shown: &Path) -> Result<Languages, Report> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    // An editor's lock or a resource fork starts with a dot.
    let names = entries.map(|entry| PathBuf::from(entry.file_name()));
    let mut names: Vec<_> = names
        .filter(|name| is_definition(name) && !name.to_string_lossy().starts_with('.'))
        .collect();
    names.sort();
    let (mut languages, mut report) = (Languages::default(), Report::default());
    for name in names {
        match language(&folder.join(&name), &shown.join(&name)) {
            Ok(language) => languages.0.push(language),
            Err(undefined) => report.merge(undefined.into()),
        }
    }
    report.or(languages)
}

/// The warnings of a defined language, whose files are in `folder`.
pub(crate) fn warnings(language: Language, folder: &Path) -> Vec<Message> {
    let warnings = language.definition().map_or(&[][..], |definition| definition.warnings());
    let path = |warning: &Mistake| folder.join(format!("{}.{EXTENSION}", warning.file.name));
    warnings
        .iter()
        .map(|warning| warning.summary_in(&path(warning).display().to_string()))
        .collect()
}

fn sibling(path: &Path, name: &str) -> PathBuf {
    if path.file_stem().is_some_and(|stem| stem == name) {
        return path.to_owned();
    }
    path.with_file_name(format!("{name}.{EXTENSION}"))
}

impl From<Undefined> for Report {
    fn from(undefined: Undefined) -> Self {
        let mut report = Report::default();
        match undefined {
            Undefined::Unreadable(message) => report.add_message(&message),
            Undefined::Mistakes(mistakes) => {
                for (path, mistake) in mistakes {
                    report.add(&mistake.diagnostic, &mistake.source(), &path);
                }
            }
        }
        report
    }
}
