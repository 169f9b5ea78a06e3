//! Finds the definitions that an exercise or an exam names.

use std::path::{Path, PathBuf};

use crate::book::config::{self, BookToml};
use crate::defined::Languages;
use crate::files::{self, Report, Undefined};
use crate::locale::message;
use crate::source::{Diagnostic, Language};

/// Why a `language` field gives no language.
pub(crate) enum Unfound {
    Field(Box<Diagnostic>),
    Definition(Report),
}

/// The language that a file in `folder` calls `name`: a built-in one, a path, or a definition.
pub(crate) fn named(name: &str, folder: &Path) -> Result<Language, Unfound> {
    let name = name.trim();
    let refusal = match name.parse::<Language>() {
        Ok(language) => return Ok(language),
        Err(refusal) => refusal,
    };
    let at_field = |fault| Unfound::Field(Box::new(fault));
    let is_path = files::is_definition(Path::new(name));
    let file = if is_path { name.to_owned() } else { format!("{name}.sem") };
    let Some(path) = find(&file, folder).or(is_path.then(|| folder.join(name))) else {
        let each = folders(folder).into_iter().filter_map(|it| files::languages(&it, &it).ok());
        let near = Languages(each.flat_map(|languages| languages.0).collect());
        return near
            .named(name)
            .map_err(|why| if near.0.is_empty() { refusal } else { why })
            .map_err(|why| at_field(Diagnostic::option("language", why)));
    };
    files::language(&path, &path).map_err(|undefined| match undefined {
        Undefined::Unreadable(cause) => {
            at_field(Diagnostic::option("language", cause).hint(message!(ruled_language_hint)))
        }
        Undefined::Mistakes(_) => Unfound::Definition(undefined.into()),
    })
}

/// The defined languages whose names follow a fence's marks anywhere in a file's `text`.
pub(crate) fn of_fences(text: &str, folder: &Path) -> Result<Languages, Report> {
    let is_name_part = |c: char| c.is_alphanumeric() || "-_+.".contains(c);
    let (mut languages, mut tags) = (Languages::default(), Vec::new());
    for (at, marks) in text.match_indices("```").chain(text.match_indices("~~~")) {
        let after = text[at + marks.len()..].trim_start_matches(['`', '~', ' ']);
        let tag = &after[..after.len() - after.trim_start_matches(is_name_part).len()];
        if tag.is_empty() || tag.parse::<Language>().is_ok() || tags.contains(&tag) {
            continue;
        }
        tags.push(tag);
        if let Some(path) = find(&format!("{tag}.sem"), folder) {
            languages.0.push(files::language(&path, &path)?);
        }
    }
    Ok(languages)
}

fn find(file: &str, folder: &Path) -> Option<PathBuf> {
    folders(folder).into_iter().map(|folder| folder.join(file)).find(|path| path.is_file())
}

/// Beside the file, in `languages/` beside it, and in the folder of the book that it is in.
fn folders(folder: &Path) -> Vec<PathBuf> {
    let mut folders = vec![folder.to_owned(), folder.join("languages")];
    let whole = Path::new(".").join(folder).canonicalize().unwrap_or_default();
    if let Some(root) = whole.ancestors().find(|root| root.join("book.toml").is_file())
        && let Ok(toml) = BookToml::from_disk(root.join("book.toml"))
    {
        folders.push(root.join(config::languages_folder(root, &toml)));
    }
    folders
}
