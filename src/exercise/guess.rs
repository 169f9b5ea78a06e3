//! A reader's guess at a block that hides its results. It is marked as the answer to an exercise.

use super::{Exercise, Kind, LanguageName, Marking, Spec, Verdict};
use crate::locale::{Prose, message};
use crate::run::{Scope, Semantics};
use crate::view::Request;

/// What a reader is told of a guess.
pub(crate) struct Guess {
    pub standing: Standing,
    pub feedback: Prose,
}

/// How a guess stands to the results of its block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    /// Every semantics of the block gives it.
    Right,
    /// Some of them do, and others do not.
    Sided,
    Wrong,
    /// It cannot be read, or the block has no result to hold it to.
    Unmarked,
}

impl Guess {
    pub(crate) fn new(request: &Request, guess: &str) -> Self {
        let mut views = request.settings.get("show").unwrap_or("").split([',', ' ']);
        let shows_type = views.any(|view| view.eq_ignore_ascii_case("type"));
        let as_type = if shows_type { mark(request, Kind::Type, None, guess) } else { None };
        let as_result = Self::at_result(request, guess);
        match as_type {
            Some(marking) if marking.verdict == Verdict::Correct => Self::of(marking),
            Some(marking) if as_result.standing == Standing::Unmarked => Self::of(marking),
            Some(_) | None => as_result,
        }
    }

    fn at_result(request: &Request, guess: &str) -> Self {
        let mut markings = Vec::new();
        for semantics in request.semantics() {
            if let Some(marking) = mark(request, Kind::Predict, Some(semantics), guess) {
                markings.push((semantics, marking));
            }
        }
        let (givers, mut others): (Vec<_>, Vec<_>) =
            markings.into_iter().partition(|(_, marking)| marking.verdict == Verdict::Correct);
        let phrases = |markings: &[(Semantics, Marking)]| -> Vec<Prose> {
            markings.iter().map(|(semantics, _)| semantics.phrase().into()).collect()
        };
        if !givers.is_empty() {
            let semantics = Prose::all_of(phrases(&givers));
            if others.is_empty() {
                let feedback = message!(guess_right, semantics).into();
                return Guess { standing: Standing::Right, feedback };
            }
            let feedback =
                message!(guess_sided, semantics, others = Prose::any_of(phrases(&others))).into();
            return Guess { standing: Standing::Sided, feedback };
        }
        if others.is_empty() {
            return Guess {
                standing: Standing::Unmarked,
                feedback: message!(guess_unmarked).into(),
            };
        }
        // A misconception is told as a departure from the standard semantics.
        let standard = others.iter().position(|(it, _)| *it == Semantics::new(Scope::Static));
        let (_, marking) = others.swap_remove(standard.unwrap_or(0));
        if marking.verdict == Verdict::Wrong && marking.matches.is_empty() {
            return Guess { standing: Standing::Wrong, feedback: message!(guess_nobodys).into() };
        }
        Self::of(marking)
    }

    fn of(marking: Marking) -> Self {
        let standing = match marking.verdict {
            Verdict::Correct => Standing::Right,
            Verdict::Wrong => Standing::Wrong,
            Verdict::Unanswered | Verdict::Unreadable => Standing::Unmarked,
        };
        Guess { standing, feedback: marking.feedback }
    }
}

/// Nothing, if no such question can be asked of the block's program.
fn mark(request: &Request, kind: Kind, with: Option<Semantics>, guess: &str) -> Option<Marking> {
    let option = |name: &str| request.settings.get(name).map(str::to_owned);
    let spec = Spec {
        kind,
        language: LanguageName::BuiltIn(request.language),
        program: Some(request.source.text().to_owned()),
        with: with.map(|semantics| semantics.to_string()),
        given: option("given"),
        input: option("input"),
        rules: option("rules"),
        steps: Some(request.setup.steps),
        ..Spec::default()
    };
    Some(Exercise::new(spec).ok()?.mark(guess))
}
