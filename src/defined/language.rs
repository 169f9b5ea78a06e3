//! A definition as a [`Language`], which blocks, exercises and commands can name.

use std::sync::{Mutex, PoisonError};

use super::definition::{Definition, File, Mistake};
use super::read::gather;
use super::rules::System;
use crate::locale::{message, suggest};
use crate::run::Semantics;
use crate::source::{Authored, Declared, Diagnostic, Language, Refusal, Span};

/// A [`Language`] is copied freely, so a definition is never freed. Each text is kept once.
static KNOWN: Mutex<Vec<&'static Authored>> = Mutex::new(Vec::new());

/// The defined languages that are at hand, as in a book.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Languages(pub Vec<Language>);

impl Languages {
    /// The built-in or defined language with this name.
    pub(crate) fn named(&self, name: &str) -> Result<Language, Refusal> {
        let defined = self.0.iter().find(|language| language.name() == name);
        let defined = defined
            .or_else(|| self.0.iter().find(|language| language.name().eq_ignore_ascii_case(name)));
        defined.copied().map_or_else(|| name.parse(), Ok).map_err(|_| {
            let all: Vec<_> =
                self.0.iter().chain(&Language::ALL).map(|language| language.name()).collect();
            Refusal::new(message!(language_unknown, name), suggest(name, &all))
        })
    }
}

impl Language {
    /// The language of `name.sem`. `lookup` gives the text of a definition that it extends.
    pub(crate) fn define(
        name: &str,
        text: &str,
        lookup: &dyn Fn(&str) -> Option<String>,
    ) -> Result<Self, Vec<Mistake>> {
        let refuse = |message, hint| {
            let file = File { name: name.to_owned(), text: text.to_owned() }.into();
            Err(vec![Mistake {
                file,
                diagnostic: Diagnostic::syntax(Span::default(), message).hint(hint),
            }])
        };
        if name.parse::<Language>().is_ok() {
            return refuse(message!(defined_built_in_name, name), message!(defined_file_name_hint));
        }
        if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || "-_+.".contains(c)) {
            return refuse(message!(defined_faulty_name, name), message!(defined_file_name_hint));
        }
        let files = gather(name, text, lookup)?;
        let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let find = |all: &[&'static Authored], files: &[File]| {
            all.iter()
                .map(|&one| Language::Defined(one))
                .find(|one| one.definition().is_some_and(|one| one.files == files))
        };
        if let Some(language) = find(&known(), &files) {
            return Ok(language);
        }
        let definition = Definition::of_files(files)?;
        let mut known = known();
        Ok(find(&known, &definition.files).unwrap_or_else(|| {
            let authored = keep(definition);
            known.push(authored);
            Language::Defined(authored)
        }))
    }

    /// The language whose [files](Definition::files) these are, as a page or a record carries them.
    pub(crate) fn of_files(files: &[File]) -> Result<Self, Vec<Mistake>> {
        let lookup =
            |name: &str| files.iter().find(|file| file.name == name).map(|file| file.text.clone());
        let (name, text) = files.last().map_or(("", ""), |last| (&last.name, &last.text));
        Self::define(name, text, &lookup)
    }

    pub(crate) fn definition(self) -> Option<&'static Definition> {
        self.authored().map(Definition::of)
    }
}

fn keep(definition: Definition) -> &'static Authored {
    let definition: &'static Definition = Box::leak(Box::new(definition));
    let declared = |(rank, system): (usize, &'static System)| Declared {
        name: &system.name,
        description: system.description.as_deref(),
        rank,
    };
    Box::leak(Box::new(Authored {
        name: definition.name(),
        keywords: definition.keywords().collect(),
        semantics: definition.semantics().enumerate().map(declared).collect(),
        typings: definition.typings().enumerate().map(declared).collect(),
        definition,
    }))
}

impl Definition {
    pub(crate) fn of(authored: &'static Authored) -> &'static Self {
        authored.definition.downcast_ref().expect("only `keep` makes an `Authored`")
    }

    /// The rules that a semantics of this language stands for.
    pub(crate) fn system_of(&self, semantics: Semantics) -> Option<&System> {
        let name = semantics.declared()?.name;
        self.semantics().find(|system| system.name == name)
    }

    /// The type system that was chosen, or else the first.
    pub(crate) fn typing(&self, chosen: Option<&Declared>) -> Result<&System, Diagnostic> {
        let found =
            self.typings().find(|system| chosen.is_none_or(|chosen| chosen.name == system.name));
        found.ok_or_else(|| {
            Diagnostic::option("rules", message!(defined_without_typing, language = self.name()))
                .hint(message!(defined_without_typing_hint))
        })
    }
}
