//! Making a new book, and setting up an existing one.

use std::path::{Path, PathBuf};

use toml_edit::{Array, DocumentMut, Item, Table, TableLike, value};

use super::{NAME, SCRIPT, STYLESHEET};
use crate::files;

const TEMPLATE: &[(&str, &str)] = &[
    ("book.toml", include_str!("template/book.toml")),
    ("src/SUMMARY.md", include_str!("template/SUMMARY.md")),
    ("src/scope.md", include_str!("template/scope.md")),
    ("src/playground.md", include_str!("template/playground.md")),
    ("src/progress.md", include_str!("template/progress.md")),
    ("exercises/scope/shadowing.toml", include_str!("template/shadowing.toml")),
];

/// Writes a small working book, and gives the files written. It overwrites nothing.
pub fn init(root: &Path) -> Result<Vec<PathBuf>, String> {
    let paths: Vec<_> = TEMPLATE.iter().map(|(name, _)| root.join(name)).collect();
    if let Some(taken) = paths.iter().find(|path| path.exists()) {
        let taken = taken.display();
        return Err(format!(
            "{taken} already exists; choose a new folder, or use `install` to set up that book"
        ));
    }
    for (path, (_, text)) in paths.iter().zip(TEMPLATE) {
        files::write(path, text)?;
    }
    let ignore = root.join(".gitignore");
    if !ignore.exists() {
        files::write(&ignore, include_str!("template/gitignore"))?;
    }
    let installed = install(root)?.into_iter().filter(|path| !paths.contains(path));
    Ok(paths.clone().into_iter().chain(installed).collect())
}

/// Adds what book.toml lacks, keeping its comments and layout, and gives the files that changed.
pub fn install(root: &Path) -> Result<Vec<PathBuf>, String> {
    let path = root.join("book.toml");
    if !path.exists() {
        return Err(format!("there is no {}; use `init` to make a new book", path.display()));
    }
    let original = files::read(&path, files::DATA_BYTES)?;
    // Comments at the end of the file belong to its last table. A key after them keeps them there.
    const END: &str = "end-of-the-original-text = 0\n";
    let plain = original.replace("\r\n", "\n");
    let plain = format!(
        "{plain}{}{END}",
        if plain.is_empty() || plain.ends_with('\n') { "" } else { "\n" }
    );
    let unusable = |cause: String| format!("cannot set up {}: {cause}", path.display());
    let mut document: DocumentMut =
        plain.parse().map_err(|error: toml_edit::TomlError| unusable(error.to_string()))?;
    let before = document.to_string();
    let assets = configure(&mut document).map_err(unusable)?;
    let mut changed = Vec::new();
    for (asset, listed) in [STYLESHEET, SCRIPT].iter().zip(assets) {
        let listed = root.join(listed);
        changed.extend(asset.write(&listed)?.then_some(listed));
    }
    let after = document.to_string();
    if after != before {
        let after = after.replace(END, "");
        files::write(
            &path,
            if original.contains("\r\n") { after.replace('\n', "\r\n") } else { after },
        )?;
        changed.push(path);
    }
    // `mdbook serve` refuses to watch a folder that is not there.
    let exercises = root.join(exercise_folder(&document));
    std::fs::create_dir_all(&exercises)
        .map_err(|error| format!("cannot make {}: {error}", exercises.display()))?;
    Ok(changed)
}

/// Gives the paths at which the stylesheet and the script are listed.
fn configure(document: &mut DocumentMut) -> Result<Vec<String>, String> {
    let exercises = exercise_folder(document);
    let links =
        document.get("build").and_then(|build| build.get("use-default-preprocessors")?.as_bool());
    let has_links = links != Some(false)
        || document.get("preprocessor").is_some_and(|p| p.get("links").is_some());
    let ours = table(document, &["preprocessor", NAME])?;
    let earlier = ours.get("before").and_then(Item::as_array);
    if has_links
        && !earlier.is_some_and(|names| names.iter().any(|name| name.as_str() == Some("links")))
    {
        list(ours, "after", "links", |listed| listed == "links")?;
    }
    let watched =
        |listed: &str| Path::new(listed.trim_start_matches("./")) == Path::new(&exercises);
    list(table(document, &["build"])?, "extra-watch-dirs", &exercises, watched)?;
    // A book that names its renderers, but not this one, is to stay without it.
    if document.get("output").and_then(Item::as_table_like).is_some_and(|all| {
        all.iter().any(|(_, renderer)| renderer.is_table_like()) && !all.contains_key("html")
    }) {
        return Ok(Vec::new());
    }
    let html = table(document, &["output", "html"])?;
    [STYLESHEET, SCRIPT]
        .iter()
        .map(|asset| list(html, asset.key, asset.path, |listed| asset.is(listed)))
        .collect()
}

fn exercise_folder(document: &DocumentMut) -> String {
    let folder =
        document.get("preprocessor").and_then(|all| all.get(NAME)?.get("exercises")?.as_str());
    folder.unwrap_or("exercises").to_owned()
}

fn table<'a>(
    document: &'a mut DocumentMut,
    path: &[&str],
) -> Result<&'a mut dyn TableLike, String> {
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
            .ok_or(format!("`{}` is not a table", path.join(".")))?
            .entry(key)
            .or_insert(empty);
    }
    if let Some(table) = item.as_table_mut().filter(|table| table.is_empty()) {
        table.set_implicit(false);
    }
    item.as_table_like_mut().ok_or(format!("`{}` is not a table", path.join(".")))
}

/// Makes sure that a list has an entry which `counts`, and gives it.
fn list(
    table: &mut dyn TableLike,
    key: &str,
    entry: &str,
    counts: impl Fn(&str) -> bool,
) -> Result<String, String> {
    let array = table
        .entry(key)
        .or_insert(value(Array::new()))
        .as_array_mut()
        .ok_or(format!("`{key}` is not a list"))?;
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
