//! `[preprocessor.semantics]`: the book's settings, and its defaults for blocks.

use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use crate::files;
use crate::render::block;
use crate::run::Semantics;
use crate::source::{Diagnostic, Fault, Language, Source, Span, words};
use crate::view::Request;
use crate::view::settings::{Settings, spell};

/// The keys that mdBook itself reads in the table.
const MDBOOK_KEYS: [&str; 5] = ["command", "before", "after", "renderers", "optional"];
const BOOK_KEYS: [&str; 3] = ["exercises", "solutions", "editable"];

pub struct Config {
    /// The folder of exercises.
    pub exercises: PathBuf,
    /// Whether this is the teacher's edition.
    pub solutions: bool,
    /// Whether blocks and exercises run in the page.
    pub editable: bool,
    defaults: Settings,
    by_language: Vec<(Language, Settings)>,
}

impl Config {
    /// Fails with every fault, each at its place in book.toml.
    pub fn read(
        root: &Path,
        book: &mdbook_preprocessor::config::Config,
    ) -> Result<Self, Vec<String>> {
        let table = book.get::<Map<String, Value>>(&format!("preprocessor.{}", super::NAME));
        let mut config = Config {
            exercises: root.join("exercises"),
            solutions: false,
            editable: true,
            defaults: Settings::default(),
            by_language: Vec::new(),
        };
        let mut faults = Vec::new();
        for (key, value) in table.ok().flatten().unwrap_or_default() {
            match (&*key, &value, key.parse::<Language>()) {
                _ if MDBOOK_KEYS.contains(&&*key) => {}
                ("exercises", Value::String(folder), _) => config.exercises = root.join(folder),
                ("solutions", &Value::Bool(shown), _) => config.solutions = shown,
                ("editable", &Value::Bool(editable), _) => config.editable = editable,
                _ if BOOK_KEYS.contains(&&*key) => {
                    let wanted = if key == "exercises" {
                        "a folder's name in quotes"
                    } else {
                        "`true` or `false`"
                    };
                    faults.push(
                        Diagnostic::option(&key, format!("`{key}` cannot be {value}"))
                            .hint(format!("write {wanted}")),
                    );
                }
                (_, Value::Object(table), Ok(language)) => {
                    let mut settings = Settings::default();
                    faults.extend(
                        table
                            .iter()
                            .filter_map(|(key, value)| set(&mut settings, key, value).err()),
                    );
                    faults.extend(check(&settings, language));
                    config.by_language.push((language, settings));
                }
                _ => faults.extend(set(&mut config.defaults, &key, &value).err()),
            }
        }
        faults.extend(check(&config.defaults, Language::Calcf));
        if faults.is_empty() {
            Ok(config)
        } else {
            Err(faults.into_iter().map(|f| place(f, root)).collect())
        }
    }

    /// The defaults of a language's blocks. Of the book-wide lists, only what applies to it is kept.
    pub fn defaults(&self, language: Language) -> Settings {
        let mut settings = self.defaults.clone();
        let mut keep = |name: &str, applies: &dyn Fn(&str) -> bool| {
            let items = self.defaults.get(name).unwrap_or("").split([',', ' ']);
            match items.filter(|item| applies(item)).collect::<Vec<_>>().join(",") {
                list if list.is_empty() => settings.remove(name),
                list => settings.set(name, list),
            }
        };
        keep("with", &|item| {
            item.parse::<Semantics>().is_ok_and(|s| s.applies_to(language).is_ok())
        });
        keep("show", &|item| block::view(item).is_ok_and(|view| (view.applies_to)(language)));
        let own = self.by_language.iter().filter(|(owner, _)| *owner == language);
        own.flat_map(|(_, own)| own.iter()).for_each(|own| settings.set(&own.name, &own.value));
        settings
    }
}

fn set(settings: &mut Settings, key: &str, value: &Value) -> Result<(), Diagnostic> {
    let options = block::options();
    if !options.iter().any(|spec| spec.name == key) {
        let keys: Vec<_> =
            options.iter().map(|spec| spec.name).chain(BOOK_KEYS).chain(MDBOOK_KEYS).collect();
        return Err(Diagnostic::option(key, format!("there is no setting `{key}`"))
            .hint(words::suggest(key, &keys)));
    }
    settings.set(key, spell(value));
    Ok(())
}

/// A faulty default is reported once here, not at each block.
fn check(settings: &Settings, language: Language) -> Vec<Diagnostic> {
    let views = |list: &str| {
        list.split([',', ' '])
            .filter(|name| !name.is_empty())
            .try_for_each(|name| block::view(name).map(drop))
    };
    let running = Request::new(language, Source::new(""), settings.clone())
        .err()
        .into_iter()
        .flat_map(|faults| faults.0);
    settings.read("show", views).err().into_iter().chain(running).collect()
}

fn place(mut fault: Diagnostic, root: &Path) -> String {
    let source =
        Source::new(&files::read(&root.join("book.toml"), files::DATA_BYTES).unwrap_or_default());
    let text = source.text();
    let table = text.find(&format!("preprocessor.{}", super::NAME)).unwrap_or(0);
    if let Fault::Option(key) = &fault.fault {
        let assigns = |at: &usize| {
            text[at + key.len()..].trim_start_matches([' ', '"']).starts_with(['=', ']'])
        };
        let at = text[table..].match_indices(&**key).map(|(at, _)| table + at).find(assigns);
        fault.span = at.map_or(Span::from(table..table), |at| Span::from(at..at + key.len()));
    }
    fault.render(&source, Some("book.toml"), true)
}
