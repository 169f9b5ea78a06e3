//! `[preprocessor.semantics]`: the book's settings, and its defaults for blocks.

use std::path::{Path, PathBuf};

use mdbook_preprocessor::errors::Error;
use serde::Serialize;
use serde_json::{Map, Value};

use crate::defined::Languages;
use crate::files::{self, Report};
use crate::locale::{Catalogue, Locale, Message, message, suggest};
use crate::render::block;
use crate::run::Semantics;
use crate::source::{Diagnostic, Fault, Language, Source, Span};
use crate::view::Request;
use crate::view::settings::{Settings, spell};

/// All of book.toml, as mdBook reads it.
pub(crate) type BookToml = mdbook_preprocessor::config::Config;

/// The usual name of our table.
pub(super) const NAME: &str = "semantics";

/// The keys that mdBook itself reads in the table.
const MDBOOK_KEYS: [&str; 5] = ["command", "before", "after", "renderers", "optional"];
/// The usual folder of definitions, inside the source folder.
const LANGUAGES: &str = "languages";
const BOOK_KEYS: [&str; 6] =
    ["exercises", "languages", "solutions", "reveal", "editable", "locale"];

pub(crate) struct Config {
    /// The folder of exercises.
    pub(crate) exercises: PathBuf,
    /// Whether this is the teacher's edition.
    pub(crate) solutions: bool,
    /// Whether a student's page may work out solutions.
    pub(crate) reveal: bool,
    /// Whether blocks and exercises run in the page.
    pub(crate) editable: bool,
    /// The languages that the book defines, and their folder as messages name it.
    pub(crate) languages: Languages,
    languages_folder: PathBuf,
    defaults: Settings,
    by_language: Vec<(Language, Settings)>,
}

impl Config {
    /// Fails with every fault, each at its place in book.toml.
    pub(crate) fn new(root: &Path, toml: &BookToml) -> Result<Self, Report> {
        let folder = languages_folder(root, toml);
        let mut config = Config {
            languages: files::languages(&root.join(&folder), &folder)?,
            languages_folder: folder,
            exercises: root.join("exercises"),
            solutions: false,
            reveal: false,
            editable: true,
            defaults: Settings::default(),
            by_language: Vec::new(),
        };
        let mut faults = Vec::new();
        for (key, value) in entries(toml) {
            if BOOK_KEYS.contains(&&*key) {
                faults.extend(config.set(root, &key, &value).err());
            } else if let (Value::Object(table), Ok(language)) =
                (&value, config.languages.named(&key))
            {
                let mut settings = Settings::default();
                for (key, value) in table {
                    faults.extend(set_default(&mut settings, key, value).err());
                }
                faults.extend(check(&settings, language));
                config.by_language.push((language, settings));
            } else if !MDBOOK_KEYS.contains(&&*key) {
                faults.extend(set_default(&mut config.defaults, &key, &value).err());
            }
        }
        faults.extend(check(&config.defaults, Language::Calcf));
        let mut report = Report::default();
        for fault in faults {
            report.merge(in_book_toml(fault, root, toml));
        }
        report.or(config)
    }

    fn set(&mut self, root: &Path, key: &str, value: &Value) -> Result<(), Diagnostic> {
        let refuse = |hint| {
            let message = message!(config_bad_value, key, value = value.to_string());
            Err(Diagnostic::option(key, message).hint(hint))
        };
        match (key, value) {
            ("exercises", Value::String(folder)) => self.exercises = root.join(folder),
            ("exercises", _) => return refuse(message!(config_write_folder)),
            ("languages", Value::String(_)) if root.join(&self.languages_folder).is_dir() => {}
            ("languages", _) => return refuse(message!(defined_folder_hint)),
            ("locale", Value::String(tag)) if tag.parse::<Locale>().is_ok() => {}
            ("locale", _) => return refuse(message!(config_write_locale)),
            ("solutions", &Value::Bool(shown)) => self.solutions = shown,
            ("reveal", &Value::Bool(allowed)) => self.reveal = allowed,
            ("editable", &Value::Bool(editable)) => self.editable = editable,
            _ => return refuse(message!(config_write_boolean)),
        }
        Ok(())
    }

    /// What is doubtful in the book's definitions.
    pub(super) fn warnings(&self) -> Vec<Message> {
        let mut all = Vec::new();
        for warning in self
            .languages
            .0
            .iter()
            .flat_map(|&language| files::warnings(language, &self.languages_folder))
        {
            // A definition repeats the warnings of those that it extends.
            if !all.contains(&warning) {
                all.push(warning);
            }
        }
        all
    }

    /// The defaults of a language's blocks. Of the book-wide lists, only what applies to it is kept.
    pub(super) fn defaults(&self, language: Language) -> Settings {
        let mut settings = self.defaults.clone();
        let mut keep = |name: &str, applies: &dyn Fn(&str) -> bool| {
            let items = self.defaults.get(name).unwrap_or("").split([',', ' ']);
            let kept: Vec<_> = items.filter(|item| applies(item)).collect();
            if kept.is_empty() { settings.remove(name) } else { settings.set(name, kept.join(",")) }
        };
        keep("with", &|item| {
            Semantics::named(language, item)
                .is_ok_and(|semantics| semantics.applies_to(language).is_ok())
        });
        keep("show", &|item| block::view(item).is_ok_and(|view| (view.applies_to)(language)));
        if language.authored().is_some() {
            settings.remove("rules");
            settings.remove("given");
        }
        for (_, own) in self.by_language.iter().filter(|(owner, _)| *owner == language) {
            for setting in own.iter() {
                settings.set(&setting.name, &setting.value);
            }
        }
        settings
    }
}

/// The words of the book: those of its `locale` or else its `language`, under the teacher's own.
pub(crate) fn catalogue(root: &Path, toml: &BookToml) -> Result<Catalogue, Report> {
    let entries = entries(toml);
    let tag = entries.get("locale").and_then(Value::as_str).or(toml.book.language.as_deref());
    files::catalogue(tag.and_then(|tag| tag.parse().ok()).unwrap_or_default(), root)
}

/// Overrides a setting of ours.
pub(crate) fn set(toml: &mut BookToml, key: &str, value: impl Serialize) -> Result<(), Error> {
    let table = tables(toml).pop().unwrap_or(NAME.into());
    toml.set(format!("preprocessor.{table}.{key}"), value)
}

/// The names of the tables that run this program; the usual one, if none does.
pub(super) fn tables(toml: &BookToml) -> Vec<String> {
    let all = toml.preprocessors::<Value>().unwrap_or_default();
    let ours = all.iter().filter(|(name, table)| is_ours(name, table["command"].as_str()));
    let names: Vec<_> = ours.map(|(name, _)| name.clone()).collect();
    if names.is_empty() { vec![NAME.into()] } else { names }
}

/// Whether some table has a command, and none is known to be ours, as when a script calls us.
pub(super) fn is_table_unknown(toml: &BookToml) -> bool {
    let all = toml.preprocessors::<Value>().unwrap_or_default();
    all.values().any(|table| table["command"].is_string())
        && !all.iter().any(|(name, table)| is_ours(name, table["command"].as_str()))
}

/// A table may have any name if its command is ours. mdBook does not say which one it is running.
pub(super) fn is_ours(name: &str, command: Option<&str>) -> bool {
    let mut words = command.unwrap_or("").split([' ', '"', '\'']);
    name == NAME
        || words.any(|word| Path::new(word).file_stem() == Some(env!("CARGO_PKG_NAME").as_ref()))
}

/// The folder of the book's definitions, from its root.
pub(super) fn languages_folder(root: &Path, toml: &BookToml) -> PathBuf {
    let setting = entries(toml).get("languages").and_then(Value::as_str).map(PathBuf::from);
    let folder = toml.book.src.join(setting.as_deref().unwrap_or(Path::new(LANGUAGES)));
    setting.filter(|_| !root.join(&folder).is_dir()).unwrap_or(folder)
}

fn entries(toml: &BookToml) -> Map<String, Value> {
    let mut entries = Map::new();
    for name in tables(toml) {
        let table = toml.get::<Map<String, Value>>(&format!("preprocessor.{name}"));
        entries.extend(table.ok().flatten().unwrap_or_default());
    }
    entries
}

fn set_default(settings: &mut Settings, key: &str, value: &Value) -> Result<(), Diagnostic> {
    let options = block::options();
    if !options.iter().any(|spec| spec.name == key) {
        let keys: Vec<_> =
            options.iter().map(|spec| spec.name).chain(BOOK_KEYS).chain(MDBOOK_KEYS).collect();
        let fault = Diagnostic::option(key, message!(config_no_setting, key));
        return Err(fault.hint(suggest(key, &keys)));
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
    let mut faults = Vec::from_iter(settings.read("show", views).err());
    if let Err(more) = Request::new(language, Source::new(""), settings.clone()) {
        faults.extend(more.0);
    }
    faults
}

fn in_book_toml(mut fault: Diagnostic, root: &Path, toml: &BookToml) -> Report {
    let path = Path::new("book.toml");
    let source = Source::new(&files::read(&root.join(path), files::DATA_BYTES).unwrap_or_default());
    let text = source.text();
    let headers = tables(toml).into_iter().map(|name| format!("preprocessor.{name}"));
    let table = headers.filter_map(|header| text.find(&header)).min().unwrap_or(0);
    if let Fault::Option(key) = &fault.fault {
        let assigns = |at: &usize| {
            text[at + key.len()..].trim_start_matches([' ', '"']).starts_with(['=', ']'])
        };
        let at = text[table..].match_indices(&**key).map(|(at, _)| table + at).find(assigns);
        fault.span = at.map_or(Span::from(table..table), |at| Span::from(at..at + key.len()));
    }
    Report::of(&fault, &source, path)
}
