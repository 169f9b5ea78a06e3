//! What a kind of exercise is loaded from.

use super::question::Solution;
use super::spec::Spec;
use crate::expr;
use crate::locale::message;
use crate::program::{Program, Setup};
use crate::run::{Given, Semantics};
use crate::source::{Diagnostic, Language, Source};
use crate::view::Request;
use crate::view::settings::Settings;

/// The fields that many kinds read, understood.
#[derive(Clone)]
pub(super) struct Context {
    pub spec: Spec,
    pub language: Language,
    pub with: Option<Vec<Semantics>>,
    pub setup: Setup,
    /// Whether a person stands by to mark what the program cannot.
    pub is_on_paper: bool,
    settings: Settings,
}

impl Context {
    pub(super) fn new(spec: &Spec) -> Result<Self, Diagnostic> {
        let mut settings = spec.run_settings();
        let language = spec.student_language()?;
        for (name, value) in [("with", &spec.with), ("rules", &spec.rules)] {
            if let Some(value) = value {
                settings.set(name, value);
            }
        }
        let request = Request::new(language, Source::new(""), settings);
        let request = request.map_err(|mut faults| faults.0.swap_remove(0))?;
        for semantics in request.with.iter().flatten() {
            semantics.applies_to(language).map_err(|reason| Diagnostic::option("with", reason))?;
        }
        Ok(Context {
            spec: spec.clone(),
            language,
            with: request.with,
            setup: request.setup,
            is_on_paper: false,
            settings: request.settings,
        })
    }

    /// Whether a bare `error` is too little of an answer.
    pub(super) fn demands_error_kind(&self) -> bool {
        self.spec.name_error == Some(true)
    }

    /// A field that this kind cannot do without.
    pub(super) fn need<'a>(
        &self,
        name: &str,
        value: &'a Option<String>,
    ) -> Result<&'a str, Diagnostic> {
        value.as_deref().ok_or_else(|| {
            Diagnostic::option(
                "kind",
                message!(exercise_needs_field, kind = self.spec.kind.name(), name),
            )
            .hint(message!(exercise_needs_field_hint, name))
        })
    }

    /// The program. A fault in it keeps its span there.
    pub(super) fn program(&self) -> Result<Program, Diagnostic> {
        Program::parse(self.language, &Source::new(self.need("program", &self.spec.program)?))
    }

    pub(super) fn expression(&self) -> Result<expr::Program, Diagnostic> {
        self.expect_expressions()?;
        expr::parse(&Source::new(self.need("program", &self.spec.program)?), self.language)
    }

    /// The program of an exercise on names, in a language that has terms.
    pub(super) fn term(&self) -> Result<Program, Diagnostic> {
        if self.language.authored().is_none() {
            self.expect_expressions()?;
        }
        self.program()
    }

    pub(super) fn expect_expressions(&self) -> Result<(), Diagnostic> {
        if self.language.is_expression() {
            return Ok(());
        }
        let (kind, language) = (self.spec.kind.name(), self.language);
        Err(Diagnostic::option("language", message!(exercise_needs_expressions, kind, language)))
    }

    /// The one semantics that the exercise is about.
    pub(super) fn semantics(&self, usual: Semantics) -> Result<Semantics, Diagnostic> {
        match self.with.as_deref() {
            None => Ok(usual),
            Some(&[one]) => Ok(one),
            Some(_) => Err(Diagnostic::option("with", message!(exercise_one_semantics))
                .hint(message!(exercise_one_semantics_hint))),
        }
    }

    pub(super) fn given(&self, field: &str, text: &str) -> Result<Given, Diagnostic> {
        Given::parse(text, self.language).map_err(|refusal| Diagnostic::option(field, refusal))
    }

    /// A solution worked out by a block over `program`, with these options besides the exercise's.
    pub(super) fn solved(
        &self,
        answer: impl Into<String>,
        program: &Source,
        options: &[(&str, &str)],
    ) -> Solution {
        let mut settings = self.settings.clone();
        for (name, value) in options {
            settings.set(name, value);
        }
        let working = (!program.text().is_empty()).then(|| (program.clone(), settings));
        Solution { answer: answer.into(), working, language: self.language }
    }
}
