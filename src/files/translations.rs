//! A teacher's own messages, in `.ftl` files beside a book.toml or an exam.

use std::path::{Path, PathBuf};

use super::{DATA_BYTES, Report, read};
use crate::locale::{self, Catalogue, Flaw, Locale};
use crate::source::{Diagnostic, Source};

/// The folder that may hold them, so that one entry has `mdbook serve` watch them all.
pub(crate) const TRANSLATIONS: &str = "locale";

/// What ships for a locale, under the teacher's files for it in `folder`.
pub(crate) fn catalogue(locale: Locale, folder: &Path) -> Result<Catalogue, Report> {
    let shipped = Catalogue::shipped(locale.clone(), Vec::new());
    let mut texts: Vec<String> = Vec::new();
    let mut report = Report::default();
    for name in translations(&locale, folder) {
        let source = match read(&folder.join(&name), DATA_BYTES) {
            Ok(text) => Source::new(&text),
            Err(message) => {
                shipped.enter(|| report.add_message(&message));
                continue;
            }
        };
        let mut beneath = locale.shipped();
        if locale.language() == "en" {
            beneath.push(locale::ENGLISH);
        }
        beneath.extend(texts.iter().map(String::as_str));
        for Flaw { range, message, hint } in locale::check(source.text(), &beneath) {
            let fault = Diagnostic::syntax(range.into(), message).hint(hint);
            shipped.enter(|| report.add(&fault, &source, &name));
        }
        texts.push(source.text().to_owned());
    }
    report.or(Catalogue::shipped(locale, texts))
}

/// The teacher's files for a locale, from `folder` and the most general first: `pt.ftl`, then
/// `pt-BR.ftl`.
pub(crate) fn translations(locale: &Locale, folder: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for place in ["", TRANSLATIONS] {
        for entry in Path::new(".").join(folder).join(place).read_dir().into_iter().flatten() {
            let Ok(entry) = entry else { continue };
            let name = Path::new(place).join(entry.file_name());
            match locale_of(&name) {
                Some(own) if own.to_string() == locale.language() => found.push((0, name)),
                Some(own) if own == *locale => found.push((1, name)),
                _ => {}
            }
        }
    }
    found.sort();
    found.into_iter().map(|(_, name)| name).collect()
}

/// The locale that a file such as `pt_br.ftl` is named after.
fn locale_of(path: &Path) -> Option<Locale> {
    let is_fluent = path.extension()?.eq_ignore_ascii_case("ftl");
    path.file_stem()?.to_str()?.parse().ok().filter(|_| is_fluent)
}
