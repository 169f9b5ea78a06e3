//! The `type` view: the checker's verdict, its proof tree, and what really happens.

mod abbreviate;
mod layout;
mod line;
mod reality;
mod room;

use super::Request;
use crate::derivation::{Derivation, Mismatch};
use crate::expr::types::{System, check};
use crate::locale::{Message, message};
use crate::program::Body;
use crate::source::{Diagnostic, Fault, Language, Source, words};

pub(crate) use layout::{Cell, Content, Part, Sheet};
pub(crate) use line::{Kind, Line};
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
}

impl TypeView {
    /// An ill-typed program is no fault here: its tree is the point.
    pub(crate) fn new(request: &Request) -> Result<Self, Diagnostic> {
        let (program, setup) = (request.parsed()?, &request.setup);
        let (verdict, derivation) = match &program.body {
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
            rules: setup.rules.are_a_choice_in(program.language).then(|| setup.rules.name()),
        })
    }

    /// The verdict in one sentence.
    pub(crate) fn headline(&self) -> Message {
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
