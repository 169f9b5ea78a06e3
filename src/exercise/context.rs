//! What a kind of exercise is loaded from.

use super::{Solution, Spec};
use crate::expr;
use crate::program::{Program, Setup};
use crate::run::{Given, Semantics};
use crate::source::{Diagnostic, Language, Source};
use crate::view::Request;
use crate::view::settings::Settings;

/// How many times its steps a run gets before it counts as endless.
const PATIENCE: u64 = 10;

/// The fields that many kinds read, understood.
#[derive(Clone)]
pub(super) struct Context {
    pub spec: Spec,
    pub language: Language,
    pub with: Option<Vec<Semantics>>,
    pub setup: Setup,
    settings: Settings,
}

impl Context {
    pub fn new(spec: &Spec) -> Result<Self, Diagnostic> {
        let mut settings = spec.run_settings();
        let language = spec.language.built_in()?;
        for (name, value) in [("with", &spec.with), ("rules", &spec.rules)] {
            value.iter().for_each(|value| settings.set(name, value));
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
            settings: request.settings,
        })
    }

    /// For a second try at a run that has used up its steps.
    pub fn patient_setup(&self) -> Setup {
        Setup { steps: self.setup.steps.saturating_mul(PATIENCE), ..self.setup.clone() }
    }

    /// A field that this kind cannot do without.
    pub fn need<'a>(&self, name: &str, value: &'a Option<String>) -> Result<&'a str, Diagnostic> {
        value.as_deref().ok_or_else(|| {
            Diagnostic::option("kind", format!("a `{}` exercise needs `{name}`", self.spec.kind))
                .hint(format!("add `{name} = \"…\"`"))
        })
    }

    /// The program. A fault in it keeps its span there.
    pub fn program(&self) -> Result<Program, Diagnostic> {
        Program::parse(self.language, &Source::new(self.need("program", &self.spec.program)?))
    }

    pub fn expression(&self) -> Result<expr::Program, Diagnostic> {
        self.expect_expressions()?;
        expr::parse(&Source::new(self.need("program", &self.spec.program)?), self.language)
    }

    pub fn expect_expressions(&self) -> Result<(), Diagnostic> {
        let message = || {
            format!(
                "a `{}` exercise is for the expression languages, not {}",
                self.spec.kind, self.language
            )
        };
        if self.language.is_expression() {
            Ok(())
        } else {
            Err(Diagnostic::option("language", message()))
        }
    }

    /// The one semantics that the exercise is about.
    pub fn semantics(&self, usual: Semantics) -> Result<Semantics, Diagnostic> {
        match self.with.as_deref() {
            None => Ok(usual),
            Some(&[one]) => Ok(one),
            Some(_) => {
                Err(Diagnostic::option("with", "this exercise is about one semantics")
                    .hint("keep one"))
            }
        }
    }

    pub fn given(&self, field: &str, text: &str) -> Result<Given, Diagnostic> {
        Given::parse(text, self.language).map_err(|message| Diagnostic::option(field, message))
    }

    /// A solution worked out by a block over `program`, with these options besides the exercise's.
    pub fn solved(
        &self,
        answer: impl Into<String>,
        program: &Source,
        options: &[(&str, &str)],
    ) -> Solution {
        let mut settings = self.settings.clone();
        options.iter().for_each(|(name, value)| settings.set(name, value));
        let working = (!program.text().is_empty()).then(|| (program.clone(), settings));
        Solution { answer: answer.into(), working, language: self.language }
    }
}
