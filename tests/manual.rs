//! The examples in README.md and docs/ work, and the links there lead somewhere.

mod common;

use std::fs;
use std::path::PathBuf;

use common::{Ran, Scratch, files_under, repository};

fn pages() -> Vec<(PathBuf, String)> {
    let paths = [repository().join("README.md")]
        .into_iter()
        .chain(files_under(&repository().join("docs"), "md"));
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn fenced<'a>(page: &'a str, opening: &str) -> Vec<&'a str> {
    let closing = format!("\n{}\n", opening.trim_end_matches(char::is_alphabetic));
    page.split(&format!("\n{opening}\n"))
        .skip(1)
        .map(|rest| rest.split(&closing).next().unwrap())
        .collect()
}

/// A command is one line, or all the lines of its here-document.
#[cfg(unix)]
fn command_and_output(example: &str) -> (&str, &str) {
    let (first, rest) = example.split_once('\n').unwrap_or((example, ""));
    if first.ends_with("<<'EOF'") { (example, "") } else { (first, rest) }
}

/// Each line under a command is in its output, up to any `…`. One with no such lines must succeed.
#[cfg(unix)]
#[test]
fn commands_print_what_the_manual_says() {
    let mut count = 0;
    for (path, page) in pages() {
        let folder = Scratch::course();
        let session = format!("\n{}", fenced(&page, "```console").join("\n"));
        for example in session.split("\n$ ").skip(1) {
            let (command, shown) = command_and_output(example);
            let ran = Ran::from(
                common::outside("sh")
                    .args(["-c", command])
                    .current_dir(folder.path())
                    .output()
                    .unwrap(),
            );
            let printed = format!("{}{}", ran.out, ran.err);
            let holds =
                shown.lines().all(|line| printed.contains(line.split('…').next().unwrap().trim()));
            assert!(
                holds && (ran.code == 0 || (ran.code == 1 && !shown.is_empty())),
                "{}: {command}\n{printed}",
                path.display()
            );
            count += 1;
        }
    }
    assert!(count > 15);
}

#[test]
fn chapters_settings_and_exercises_build() {
    let pages = pages();
    let all =
        |opening| pages.iter().flat_map(|(_, page)| fenced(page, opening)).collect::<Vec<_>>();
    let book = Scratch::book(&all("````markdown").join("\n\n"));
    for path in files_under(&repository().join("book/languages"), "sem") {
        let name = path.file_name().unwrap().to_str().unwrap();
        book.write(&format!("src/languages/{name}"), fs::read(&path).unwrap());
    }
    let tables = all("```toml");
    let exercises: Vec<_> = tables.iter().filter(|table| table.starts_with("kind")).collect();
    exercises
        .iter()
        .enumerate()
        .for_each(|(index, table)| book.write(&format!("exercises/{index}.toml"), table));
    assert_eq!(book.cli(&["check", "--json"]).json()["total"], exercises.len());
    let settings: Vec<_> =
        tables.iter().filter(|table| table.starts_with("[preprocessor")).collect();
    assert!(!settings.is_empty());
    for table in settings {
        book.write("book.toml", table);
        book.cli(&["build"]).ok();
    }
}

#[test]
fn imports_point_up_the_table_of_modules() {
    let page = fs::read_to_string(repository().join("docs/architecture.md")).unwrap();
    let table = page.split("\n## ").next().unwrap();
    let modules: Vec<_> =
        table.lines().filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect();
    let source = repository().join("src");
    for path in files_under(&source, "rs") {
        let owner = path
            .strip_prefix(&source)
            .unwrap()
            .iter()
            .next()
            .unwrap()
            .to_str()
            .unwrap()
            .trim_end_matches(".rs");
        if ["lib", "main", "properties"].contains(&owner)
            || path.to_string_lossy().ends_with("tests.rs")
        {
            continue;
        }
        let rank = modules
            .iter()
            .position(|module| *module == owner)
            .unwrap_or_else(|| panic!("{owner} is not listed"));
        let text = fs::read_to_string(&path).unwrap();
        for later in &modules[rank + 1..] {
            let imports = [format!("crate::{later}::"), format!("crate::{later};")];
            assert!(
                !imports.iter().any(|import| text.contains(import)),
                "{} imports {later}",
                path.display()
            );
        }
    }
}

#[test]
fn links_lead_to_files() {
    for (path, page) in pages() {
        let targets = page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| target.ends_with(".md") || target.ends_with(".png")) {
            assert!(path.with_file_name(target).exists(), "{}: {target}", path.display());
        }
    }
}
