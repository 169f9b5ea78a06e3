//! The `type` view: the checker's verdict, its proof tree, and what really happens.

mod abbreviate;
mod layout;
mod line;

use super::Request;
use crate::derivation::{Derivation, Mismatch};
use crate::expr::types::{System, check};
use crate::locale::Prose;
use crate::program::{Body, Execution, Program};
use crate::run::{Scope, Semantics};
use crate::search::promises_against;
use crate::source::{Diagnostic, Fault, Language, Source, words};

pub use layout::{Cell, Content, NARROW, Part, Sheet, WIDE};
pub use line::{Kind, Line};

/// The characters of the type in the verdict.
const VERDICT_CHARS: usize = 600;

pub struct TypeView {
    pub language: Language,
    pub source: Source,
    pub verdict: Result<String, Diagnostic>,
    pub derivation: Derivation,
    /// The rule set, where there is a choice.
    pub rules: Option<&'static str>,
    /// Set when the block also shows `compare`.
    pub reality: Option<Reality>,
}

/// The verdict beside the runs.
pub struct Reality {
    pub heading: &'static str,
    pub text: Prose,
    /// Whether the two point different ways.
    pub surprising: bool,
}

impl TypeView {
    /// An ill-typed program is no fault here: its tree is the point.
    pub fn new(request: &Request) -> Result<Self, Diagnostic> {
        let (program, setup) = (request.parsed()?, &request.setup);
        let (verdict, derivation) = match &program.body {
            Body::Expr(program) => {
                let checked =
                    check(program, System::of(program.language, setup.rules), &setup.given);
                (checked.verdict(), checked.derivation())
            }
            Body::Blaise(blaise) => (program.type_of(setup), blaise.derivation()),
            Body::Cil(_) => {
                return Err(Diagnostic::option("show", "CIL has no typing derivations"));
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
            reality: compared.then(|| reality(program, request, verdict.is_ok())).flatten(),
            verdict: verdict.map(|ty| words::shorten(&ty, VERDICT_CHARS)),
            derivation,
            rules: (program.language == Language::Akat).then(|| setup.rules.name()),
        })
    }

    /// The verdict in one sentence.
    pub fn headline(&self) -> Prose {
        let rules = self.rules.map_or(String::new(), |name| format!(" by the {name} rules"));
        match &self.verdict {
            Ok(_) if self.language == Language::Blaise => {
                Prose::default().strong("Well typed").text(".")
            }
            Ok(ty) => Prose::default()
                .strong("Well typed")
                .text(format!("{rules}, with the type "))
                .code(ty)
                .text("."),
            Err(fault) => {
                let at = self.source.position(fault.span);
                Prose::default()
                    .strong("Ill typed")
                    .text(format!("{rules}, at {at}: {}.", fault.message))
            }
        }
    }

    pub fn mismatch(&self) -> Option<&Mismatch> {
        self.derivation.judgments.iter().find_map(|judgment| judgment.mismatch.as_ref())
    }
}

fn reality(program: &Program, request: &Request, well_typed: bool) -> Option<Reality> {
    let runs = request.executions();
    let failed: Vec<_> = runs.iter().filter(|run| run.run.outcome.failure().is_some()).collect();
    let ran: Vec<_> = runs.iter().filter(|run| run.succeeded()).collect();
    let (heading, surprising, text) = match (well_typed, &failed[..], &ran[..]) {
        (true, [first, ..], _) => {
            let kind = first.run.outcome.failure()?.kind;
            let standard = program.execute(Semantics::new(Scope::Static), &request.setup).run;
            let moral = match standard.outcome.failure().map(|failure| failure.kind) {
                _ if !promises_against(program.language, kind) => {
                    "These types do not rule this error out."
                }
                _ if first.run.wrapped => {
                    "The run wrapped around, and the rules promise nothing then."
                }
                Some(also) if also == kind => {
                    "The rules are meant to prevent that, so they are unsound."
                }
                _ => "The rules describe static scope, and promise nothing about this semantics.",
            };
            ("Well typed, yet it fails", true, format!("{} {moral}", outcome(&failed)))
        }
        (false, _, [_, ..]) if failed.is_empty() => {
            let moral = "The rules refuse a program whose run is safe, so they are incomplete.";
            ("Rejected, yet it runs", true, format!("{} {moral}", outcome(&ran)))
        }
        (false, _, [_, ..]) => {
            ("Rejected, yet it runs", true, format!("{} {}", outcome(&ran), outcome(&failed)))
        }
        (true, [], [_, ..]) => ("Well typed, and it runs", false, outcome(&ran)),
        (false, [_, ..], []) => ("Rejected, and it fails", false, outcome(&failed)),
        (_, [], []) => return None,
    };
    Some(Reality { heading, text: text.into(), surprising })
}

/// How the first of some runs ends, and those that end alike.
fn outcome(runs: &[&Execution]) -> String {
    let alike =
        runs.iter().filter(|run| run.run.outcome.to_string() == runs[0].run.outcome.to_string());
    let names = words::list(alike.map(|run| format!("`{}`", run.semantics)), "and");
    match runs[0].run.outcome.to_string() {
        _ if runs[0].output.is_some() && runs[0].succeeded() => {
            format!("Under {names} it runs to its end.")
        }
        result if runs[0].succeeded() => {
            format!("Under {names} its value is `{}`.", words::shorten(&result, 80))
        }
        result => format!("Under {names} it ends in `{result}`."),
    }
}
