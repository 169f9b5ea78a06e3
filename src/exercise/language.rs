//! The language of an exercise, among the built-in ones and those that are defined beside it.

use super::kind::{Kind, LanguageName};
use super::spec::Spec;
use crate::defined::{Languages, Mistake};
use crate::locale::{message, suggest};
use crate::source::{Diagnostic, Language};

fn faulty(field: &str, mistakes: &[Mistake]) -> Diagnostic {
    Diagnostic::option(field, mistakes[0].summary())
}

impl Spec {
    /// The language as its author wrote it. Fails at the field `language`.
    pub(crate) fn whole_language(&self) -> Result<Language, Diagnostic> {
        match &self.language {
            LanguageName::BuiltIn(language) => Ok(*language),
            LanguageName::Other(_) if !self.definition.is_empty() => {
                Language::of_files(&self.definition).map_err(|found| faulty("language", &found))
            }
            LanguageName::Other(name) => {
                self.languages.named(name).map_err(|why| Diagnostic::option("language", why))
            }
        }
    }

    /// The language as a student gets it: without the rules that are `missing`.
    pub(crate) fn student_language(&self) -> Result<Language, Diagnostic> {
        let language = self.whole_language()?;
        let Some(definition) = language.definition().filter(|_| self.kind == Kind::Define) else {
            return Ok(language);
        };
        let known = definition.rule_names();
        if let Some(name) = self.missing.iter().find(|name| !known.contains(&name.as_str())) {
            let fault = Diagnostic::option("missing", message!(defined_no_rule, name));
            return Err(fault.hint(suggest(name, &known)));
        }
        // A rule that was dropped may well be the answer.
        let cut = [self.missing.clone(), definition.dropped_rules()].concat();
        Language::of_files(&definition.files_without(&cut))
            .map_err(|found| faulty("missing", &found))
    }

    /// The defined languages of its fences. Those that a student sees show no missing rule.
    pub(crate) fn fence_languages(&self, is_for_student: bool) -> Languages {
        let mut languages = self.languages.clone();
        if is_for_student && !self.missing.is_empty() {
            for language in &mut languages.0 {
                let files = language.definition().map(|it| it.files_without(&self.missing));
                let cut = files.and_then(|files| Language::of_files(&files).ok());
                *language = cut.unwrap_or(*language);
            }
        }
        languages
    }
}
