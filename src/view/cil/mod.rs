//! The `cil` view: a listing beside its source, how its run ends, and that run step by step.

mod rows;

use std::borrow::Cow;

use serde::Serialize;

pub(crate) use self::rows::{Kind, Part, Place, Row, Run, runs};
use super::settings::Spec;
use super::{Elided, Faults, Request};
use crate::cil::{self, Assembly, Class, Optimize, Trace};
use crate::locale::{Prose, message};
use crate::program::{Body, Execution};
use crate::run::{Given, Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, Span, words};

/// The instructions of the longest run that a reader can step through.
const STEPPED_INSTRUCTIONS: usize = 300;

/// The characters of output, and of the runtime's text, that are shown.
const OUTPUT_CHARS: usize = 2_000;
const FOLDED_CHARS: usize = 30_000;

pub(crate) const NO_OPTIMIZE: Spec = Spec {
    name: "no-optimize",
    value: None,
    help: "Keep the box and unbox pairs in compiled code",
};

/// Compiled or written code, and its run.
pub(crate) struct Listing {
    pub(crate) language: Language,
    pub(crate) runs: Vec<Elided<Run>>,
    /// The runtime and the constructors, and their count of lines. A listing written by hand has none.
    pub(crate) folded: Option<(String, usize)>,
    pub(crate) ending: Ending,
    /// Empty unless the run is short.
    pub(crate) moments: Vec<Moment>,
}

/// How the run of a listing ends.
pub(crate) struct Ending {
    pub(crate) sentence: Prose,
    /// What the program printed, unless the sentence says it.
    pub(crate) output: Option<String>,
    pub(crate) succeeded: bool,
    /// Where it failed.
    pub(crate) fault: Option<Span>,
}

/// The machine's state before an instruction.
#[derive(Serialize)]
pub(crate) struct Moment {
    /// The [`Row::id`] of the instruction.
    pub(crate) row: String,
    /// Bottom first.
    pub(crate) stack: Vec<String>,
    /// Left out where they are those of the moment before.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) variables: Option<Vec<(String, String)>>,
    /// What the instruction prints.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub(crate) prints: String,
}

/// Whether a language has a listing.
pub(crate) fn applies_to(language: Language) -> bool {
    Semantics::new(Scope::Cil).applies_to(language).is_ok()
}

/// Whether the block wants the peephole pass.
pub(crate) fn optimization(request: &Request) -> Result<Optimize, Faults> {
    Ok(if request.settings.flag(NO_OPTIMIZE.name)? { Optimize::No } else { Optimize::Yes })
}

/// The block's program compiled or, if it is a listing, as it stands.
pub(crate) fn assembly(request: &Request, optimize: Optimize) -> Result<Cow<'_, Assembly>, Faults> {
    Ok(match &request.program()?.body {
        Body::Expr(program) => {
            Cow::Owned(cil::compile_expr(program, &request.setup.given, optimize)?)
        }
        Body::Blaise(program) => Cow::Owned(cil::compile_blaise(program, optimize)?),
        Body::Cil(assembly) => Cow::Borrowed(assembly),
        Body::Defined(_) => {
            return Err(Diagnostic::option(
                "show",
                message!(defined_needs_built_in, name = "cil", language = request.language),
            )
            .into());
        }
    })
}

pub(crate) fn build(request: &Request) -> Result<Listing, Faults> {
    let execution = request.program()?.execute(Semantics::new(Scope::Cil), &request.setup);
    let assembly = assembly(request, optimization(request)?)?;
    let runs = runs(&assembly, &request.source, |_| true, |_| None);
    let is_whole = runs.iter().all(|run| matches!(run, Elided::Item(_)));
    let is_stepped = is_whole && !matches!(execution.run.outcome, Outcome::Limit(_));
    let none = Given::default();
    let given = if assembly.is_compiled { &none } else { &request.setup.given };
    let trace = is_stepped
        .then(|| cil::trace(&assembly, given, &request.setup.input, STEPPED_INSTRUCTIONS));
    Ok(Listing {
        language: request.language,
        runs,
        folded: folded(&assembly),
        ending: ending(&execution, request),
        moments: trace.flatten().map_or(Vec::new(), moments),
    })
}

fn folded(assembly: &Assembly) -> Option<(String, usize)> {
    let hidden = assembly.classes.iter().filter_map(|class| {
        let methods: Vec<_> = class.methods.iter().filter(|m| m.span.is_none()).cloned().collect();
        let mut hidden = Class { methods, ..Class::new(class.name.clone(), class.parent.clone()) };
        if !Place::is_shown(class) {
            hidden = class.clone();
        }
        (!hidden.methods.is_empty()).then(|| hidden.to_string())
    });
    let text = hidden.collect::<Vec<_>>().join("\n");
    let lines = text.lines().count();
    (lines > 0).then(|| (words::shorten(text.trim_end(), FOLDED_CHARS), lines))
}

fn ending(execution: &Execution, request: &Request) -> Ending {
    let outcome = &execution.run.outcome;
    let mut output = execution.output.as_deref().filter(|output| !output.is_empty());
    let one_line = output.and_then(|output| output.strip_suffix('\n').or(Some(output)));
    let one_line = one_line.filter(|line| (1..=60).contains(&line.len()) && !line.contains('\n'));
    let mut sentence = Prose::from(match outcome {
        Outcome::Value(value) if request.language == Language::Cil => {
            message!(listing_leaves, value)
        }
        Outcome::Value(text) => message!(listing_prints, text),
        Outcome::Finished => match one_line {
            Some(text) => {
                output = None;
                message!(listing_prints, text)
            }
            None if output.is_some() => message!(listing_finishes),
            None => message!(listing_finishes_silently),
        },
        Outcome::Error(failure) => {
            let at = request.source.position(failure.span);
            message!(
                listing_fails,
                error = failure.kind.name(),
                line = at.line,
                column = at.column,
                cause = &failure.message
            )
        }
        Outcome::Stuck(failure) => message!(listing_stopped, cause = &failure.message),
        Outcome::Limit(limit) => message!(listing_stopped, cause = limit.message()),
        Outcome::Inapplicable(cause) => message!(listing_stopped, cause),
    });
    if execution.run.wrapped {
        sentence = sentence.sentence(message!(listing_wrapped));
    }
    Ending {
        sentence,
        output: output.map(|output| words::shorten(output, OUTPUT_CHARS)),
        succeeded: execution.succeeded(),
        fault: outcome.failure().map(|failure| failure.span),
    }
}

fn moments(Trace { moments, output }: Trace) -> Vec<Moment> {
    let written_after = moments.iter().skip(1).map(|&(_, written)| written).chain([output.len()]);
    let mut before = None;
    let each = moments.iter().zip(written_after).map(|((state, written), after)| Moment {
        row: rows::id(state.method, state.line),
        stack: state.stack.clone(),
        variables: (before.replace(&state.variables) != Some(&state.variables))
            .then(|| state.variables.clone()),
        prints: words::shorten(&output[*written..after], OUTPUT_CHARS / 10),
    });
    each.collect()
}
