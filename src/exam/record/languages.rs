//! The definitions that a record holds, and the languages that they make.

use super::{Materials, Record};
use crate::defined::Languages;
use crate::locale::{Message, message};
use crate::render::markdown::{Audience, Markdown};
use crate::source::{Diagnostic, Language};

impl Materials {
    /// Keeps the files of a defined language.
    pub(in crate::exam) fn add_language(&mut self, language: Language) -> Result<(), Diagnostic> {
        for file in language.definition().into_iter().flat_map(|definition| definition.files()) {
            let kept = self.languages.entry(file.name.clone()).or_insert_with(|| file.text.clone());
            if *kept != file.text {
                let message = message!(ruled_two_definitions, name = &file.name);
                let hint = message!(ruled_two_definitions_hint);
                return Err(Diagnostic::option("language", message).hint(hint));
            }
        }
        Ok(())
    }

    /// The language of each definition, or the first mistake in one.
    pub(in crate::exam) fn defined(&self) -> Result<Languages, Message> {
        let lookup = |name: &str| self.languages.get(name).cloned();
        let (mut languages, mut faulty) = (Languages::default(), Vec::new());
        for (name, text) in &self.languages {
            match Language::define(name, text, &lookup) {
                Ok(language) => languages.0.push(language),
                Err(mistakes) => faulty.push((name, mistakes)),
            }
        }
        // A file that another extends need not make a language by itself.
        let definitions = || languages.0.iter().filter_map(|language| language.definition());
        let is_part =
            |name: &str| definitions().flat_map(|it| it.files()).any(|it| it.name == name);
        if let Some((_, mistakes)) = faulty.iter().find(|(name, _)| !is_part(name)) {
            return Err(mistakes[0].summary());
        }
        Ok(languages)
    }

    /// A text for students that belongs to no question.
    pub(in crate::exam) fn markdown(&self, text: &str) -> Markdown {
        Markdown::among(&self.defined().unwrap_or_default(), text, Audience::Student, None)
    }
}

impl Record {
    /// Gives each question the languages of the record's definitions.
    pub(super) fn share_languages(&mut self) -> Result<(), Message> {
        let languages = self.materials.defined()?;
        for question in self.variants.iter_mut().flat_map(|paper| &mut paper.questions) {
            question.spec.languages = languages.clone();
        }
        Ok(())
    }

    /// Puts the files of a language in place of those with the same names.
    pub(crate) fn correct_language(&mut self, language: Language) -> Result<(), Message> {
        if !self.materials.languages.contains_key(language.name()) {
            return Err(message!(ruled_record_lacks, name = language.name()));
        }
        for file in language.definition().into_iter().flat_map(|definition| definition.files()) {
            self.materials.languages.insert(file.name.clone(), file.text.clone());
        }
        self.share_languages()
    }
}
