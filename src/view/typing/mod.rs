//! The `type` view: the checker's verdict, its proof tree, and what really happens.

mod abbreviate;
mod failure;
mod layout;
mod line;
mod outline;
mod reality;
mod room;

use super::Request;
use crate::defined;
use crate::derivation::{Derivation, Mismatch};
use crate::expr::types::{System, check};
use crate::locale::{Message, message};
use crate::program::Body;
use crate::run::Semantics;
use crate::source::{Diagnostic, Fault, Language, Source, words};

pub(crate) use abbreviate::Definition;
pub(crate) use layout::{Cell, Content, Part, Sheet};
pub(crate) use line::{Kind, Line};
pub(crate) use outline::Outline;
pub(crate) use reality::Reality;
pub(crate) use room::{NARROW, WIDE};

/// The characters of the type in the verdict.
const VERDICT_CHARS: usize = 600;

/// The checker's verdict on a program, and its derivation.
pub(crate) struct TypeView {
    pub(crate) language: Language,
    pub(crate) source: Source,
    pub(crate) verdict: Result<String, Diagnostic>,
    pub(crate) derivation: Derivation,
    /// The rule set, where there is a choice.
    pub(crate) rules: Option<&'static str>,
    /// Set when the block also shows `compare`.
    pub(crate) reality: Option<Reality>,
    /// Set when the rules are those of a semantics, whose result is then the verdict.
    pub(crate) semantics: Option<Semantics>,
    /// Why the other rules that fitted the failing goal failed, in a defined language.
    pub(crate) reasons: Vec<Message>,
}

impl TypeView {
    /// An ill-typed program is no fault here: its tree is the point.
    pub(crate) fn new(request: &Request) -> Result<Self, Diagnostic> {
        let (program, setup) = (request.parsed()?, &request.setup);
        let mut rules = setup.rules.are_a_choice_in(program.language).then(|| setup.rules.name());
        let mut reasons = Vec::new();
        let (verdict, derivation) = match &program.body {
            Body::Defined(program) => {
                let typing = program.definition.typing(setup.typing)?;
                let explained = program.explain(typing, setup.steps);
                rules = program.definition.typings().nth(1).map(|_| typing.name.as_str());
                reasons = explained.reasons;
                (program.verdict(explained.evaluation).map(|ty| ty.text), explained.derivation)
            }
            Body::Expr(program) => {
                let checked =
                    check(program, System::of(program.language, setup.rules), &setup.given);
                (checked.verdict(), checked.derivation())
            }
            Body::Blaise(blaise) => (program.type_of(setup), blaise.derivation()),
            Body::Cil(_) => {
                return Err(Diagnostic::option("show", message!(proof_not_for_cil)));
            }
        };
        if let Err(fault @ Diagnostic { fault: Fault::Limit, .. }) = verdict {
            return Err(fault);
        }
        let mut shown = request.settings.get("show").unwrap_or("").split([',', ' ']);
        let compared =
            shown.any(|view| view.eq_ignore_ascii_case("compare")) && program.faults().is_empty();
        Ok(Self {
            language: program.language,
            source: program.source.clone(),
            reality: compared.then(|| Reality::new(program, request, verdict.is_ok())).flatten(),
            verdict: verdict.map(|ty| words::shorten(&ty, VERDICT_CHARS)),
            derivation,
            rules,
            semantics: None,
            reasons,
        })
    }

    /// The derivation of a run in a defined language, or the attempt at it.
    pub(crate) fn of_run(
        request: &Request,
        program: &defined::Program<'static>,
        semantics: Semantics,
        system: &'static defined::System,
    ) -> Self {
        let explained = program.explain(system, request.setup.steps);
        Self {
            language: request.language,
            source: program.source.clone(),
            verdict: program
                .verdict(explained.evaluation)
                .map(|value| words::shorten(&value.text, VERDICT_CHARS)),
            derivation: explained.derivation,
            rules: None,
            reality: None,
            semantics: Some(semantics),
            reasons: explained.reasons,
        }
    }

    /// The verdict in one sentence.
    pub(crate) fn headline(&self) -> Message {
        if let Some(semantics) = self.semantics {
            return match &self.verdict {
                Ok(value) => message!(defined_trace_gives, semantics, value),
                Err(fault) if self.derivation.judgments.is_empty() => {
                    message!(defined_trace_ends, semantics, cause = &fault.message)
                }
                Err(fault) => message!(
                    defined_trace_stuck,
                    semantics,
                    place = self.source.position(fault.span),
                    cause = &fault.message
                ),
            };
        }
        match (&self.verdict, self.rules) {
            (Ok(_), _) if self.language == Language::Blaise => message!(proof_well_typed),
            (Ok(ty), None) => message!(proof_has_type, ty),
            (Ok(ty), Some(rules)) => message!(proof_has_type_by, rules, ty),
            (Err(fault), rules) => {
                let (place, cause) = (self.source.position(fault.span), &fault.message);
                match rules {
                    None => message!(proof_ill_typed, place, cause),
                    Some(rules) => message!(proof_ill_typed_by, rules, place, cause),
                }
            }
        }
    }

    /// Why the judgment that fails does so.
    pub(crate) fn mismatch(&self) -> Option<&Mismatch> {
        self.derivation.judgments.iter().find_map(|judgment| judgment.mismatch.as_ref())
    }
}
