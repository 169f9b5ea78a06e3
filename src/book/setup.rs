//! Making a new book, and setting up an existing one.

use std::path::{Path, PathBuf};

use toml_edit::{Array, DocumentMut, Item, Table, TableLike, value};

use super::assets::{self, SCRIPT, STYLESHEET};
use super::config::{self, BookToml, Config, NAME};
use super::starter;
use crate::files::{self, TRANSLATIONS};
use crate::locale::{Catalogue, Message, message};

/// Each file's path in a book's folder, and its contents.
pub(crate) type BookFiles<'a> = [(&'a str, &'a [u8])];

/// What setting a book up came to.
#[derive(Default)]
pub(crate) struct Changes {
    pub(crate) written: Vec<PathBuf>,
    pub(crate) notes: Vec<Message>,
}

/// Writes a small working book, in the current catalogue's language. It overwrites nothing.
pub(crate) fn init(root: &Path) -> Result<Changes, Message> {
    let starter = starter::files();
    let starter = Vec::from_iter(starter.iter().map(|(name, text)| (*name, text.as_bytes())));
    create(root, &starter, include_str!("template/gitignore"))
}

/// Writes a copy of the course, with the source that it quotes. It overwrites nothing.
pub(crate) fn init_course(root: &Path, course: &BookFiles) -> Result<Changes, Message> {
    if course.is_empty() {
        return Err(message!(setup_course_missing));
    }
    create(root, course, include_str!("template/course-gitignore"))
}

fn create(root: &Path, book: &BookFiles, ignored: &str) -> Result<Changes, Message> {
    let book = Vec::from_iter(book.iter().map(|(name, contents)| (root.join(name), contents)));
    if let Some((path, _)) = book.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(message!(setup_exists, path = &**path));
    }
    let mut written = Vec::new();
    for (path, contents) in book {
        files::write(&path, contents)?;
        written.push(path);
    }
    let ignore = root.join(".gitignore");
    if !ignore.exists() {
        files::write(&ignore, ignored)?;
    }
    let Changes { written: mut installed, notes } = install(root)?;
    installed.retain(|path| !written.contains(path));
    written.extend(installed);
    Ok(Changes { written, notes })
}

/// Adds what book.toml lacks, keeping its comments and layout, and writes the assets, so that the
/// book builds even where it cannot be written to.
pub(crate) fn install(root: &Path) -> Result<Changes, Message> {
    let path = &*root.join("book.toml");
    if !path.exists() {
        return Err(message!(setup_no_book, path));
    }
    let original = files::read(path, files::DATA_BYTES)?;
    let edited = edit(&original).map_err(|cause| message!(setup_cannot, path, cause))?;
    let mut changes = Changes::default();
    if !edited.assets.is_empty() {
        changes = write_assets(root, &edited)?;
    }
    if edited.is_changed {
        let text = &edited.text;
        let ending = if original.contains("\r\n") { "\r\n" } else { "\n" };
        files::write(path, text.replace('\n', ending))?;
        changes.written.push(path.to_owned());
    }
    // `mdbook serve` refuses to watch a folder that is not there.
    for path in [&*root.join(edited.exercises), &*root.join(TRANSLATIONS)] {
        std::fs::create_dir_all(path).map_err(|cause| message!(file_cannot_make, path, cause))?;
    }
    Ok(changes)
}

/// A book.toml that is set up.
struct Edited {
    text: String,
    is_changed: bool,
    exercises: String,
    /// Where the stylesheet and the script are listed, if the book has an HTML edition.
    assets: Vec<String>,
}

fn write_assets(root: &Path, edited: &Edited) -> Result<Changes, Message> {
    // What is wrong with the rest of book.toml, or with a catalogue, is for a build to say.
    let mut toml: BookToml = edited.text.parse().unwrap_or_default();
    for (asset, listed) in [STYLESHEET, SCRIPT].iter().zip(&edited.assets) {
        toml.set(format!("output.html.{}", asset.key), [listed]).map_err(Message::verbatim)?;
    }
    let catalogue = config::catalogue(root, &toml).unwrap_or_else(|_| Catalogue::english());
    let is_editable = Config::new(root, &toml).is_ok_and(|config| config.editable);
    let mut refreshed = catalogue.enter(|| assets::refresh(root, &toml, is_editable));
    match refreshed.failures.pop() {
        Some(failure) => Err(failure),
        None => Ok(Changes { written: refreshed.changed, notes: refreshed.notes }),
    }
}

fn edit(original: &str) -> Result<Edited, Message> {
    // Comments at the end of the file belong to its last table. A key after them keeps them there.
    const END: &str = "end-of-the-original-text = 0\n";
    let mut plain = original.replace("\r\n", "\n");
    if !plain.is_empty() && !plain.ends_with('\n') {
        plain.push('\n');
    }
    let document = &mut (plain + END).parse::<DocumentMut>().map_err(Message::verbatim)?;
    let before = document.to_string();

    let name = &our_table(document);
    run_after_links(document, name)?;
    let setting = document.get("preprocessor").and_then(|all| all.get(name)?.get("exercises"));
    let exercises = setting.and_then(Item::as_str).unwrap_or("exercises").to_owned();
    for folder in [&exercises, TRANSLATIONS] {
        let is_it = |listed: &str| Path::new(listed.trim_start_matches("./")) == Path::new(folder);
        list(table(document, &["build"])?, "extra-watch-dirs", folder, is_it)?;
    }
    // A book that names its renderers, but not this one, is to stay without it.
    let has_html = document.get("output").and_then(Item::as_table_like).is_none_or(|all| {
        all.contains_key("html") || !all.iter().any(|(_, renderer)| renderer.is_table_like())
    });
    let mut assets = Vec::new();
    if has_html {
        let html = table(document, &["output", "html"])?;
        for asset in [STYLESHEET, SCRIPT] {
            assets.push(list(html, asset.key, asset.path, |listed| asset.is(listed))?);
        }
    }
    let after = document.to_string();
    Ok(Edited { text: after.replace(END, ""), is_changed: after != before, exercises, assets })
}

/// The name of the table that runs this program, or is to.
fn our_table(document: &DocumentMut) -> String {
    let all = document.get("preprocessor").and_then(Item::as_table_like);
    let ours = all
        .into_iter()
        .flat_map(TableLike::iter)
        .find(|(name, table)| config::is_ours(name, table.get("command").and_then(Item::as_str)));
    ours.map_or(NAME, |(name, _)| name).to_owned()
}

fn run_after_links(document: &mut DocumentMut, name: &str) -> Result<(), Message> {
    let has_defaults =
        document.get("build").and_then(|build| build.get("use-default-preprocessors")?.as_bool());
    let has_links = has_defaults != Some(false)
        || document.get("preprocessor").is_some_and(|all| all.get("links").is_some());
    let ours = table(document, &["preprocessor", name])?;
    let later = ours.get("before").and_then(Item::as_array);
    let runs_first = later.is_some_and(|all| all.iter().any(|one| one.as_str() == Some("links")));
    if has_links && !runs_first {
        list(ours, "after", "links", |listed| listed == "links")?;
    }
    Ok(())
}

fn table<'a>(
    document: &'a mut DocumentMut,
    path: &[&str],
) -> Result<&'a mut dyn TableLike, Message> {
    let mut item = document.as_item_mut();
    for key in path {
        let mut empty = Table::new();
        empty.set_implicit(true);
        let empty = if item.is_inline_table() {
            value(empty.into_inline_table())
        } else {
            Item::Table(empty)
        };
        item = item
            .as_table_like_mut()
            .ok_or(message!(setup_not_a_table, key = path.join(".")))?
            .entry(key)
            .or_insert(empty);
    }
    if let Some(table) = item.as_table_mut().filter(|table| table.is_empty()) {
        table.set_implicit(false);
    }
    item.as_table_like_mut().ok_or(message!(setup_not_a_table, key = path.join(".")))
}

/// Makes sure that a list has an entry which `counts`, and gives it.
fn list(
    table: &mut dyn TableLike,
    key: &str,
    entry: &str,
    counts: impl Fn(&str) -> bool,
) -> Result<String, Message> {
    let array = table
        .entry(key)
        .or_insert(value(Array::new()))
        .as_array_mut()
        .ok_or(message!(setup_not_a_list, key))?;
    if let Some(listed) =
        array.iter().filter_map(|item| item.as_str()).find(|listed| counts(listed))
    {
        return Ok(listed.to_owned());
    }
    // In a list with an entry to a line, the new one gets a line too, after any closing comment.
    let last =
        array.iter().last().and_then(|last| last.decor().prefix()?.as_str()?.rsplit_once('\n'));
    match last.map(|(_, indent)| indent.to_owned()) {
        Some(indent) => {
            let mut closing = array.trailing().as_str().unwrap_or("").to_owned();
            if let Some(last) = array.iter_mut().last() {
                closing.insert_str(
                    0,
                    last.decor().suffix().and_then(|text| text.as_str()).unwrap_or(""),
                );
                last.decor_mut().set_suffix("");
            }
            let (comments, end) = closing
                .rsplit_once('\n')
                .map_or((&*closing, String::new()), |(a, b)| (a, format!("\n{b}")));
            array.push_formatted(
                toml_edit::Value::from(entry).decorated(format!("{comments}\n{indent}"), ""),
            );
            array.set_trailing(end);
        }
        None => array.push(entry),
    }
    Ok(entry.to_owned())
}
