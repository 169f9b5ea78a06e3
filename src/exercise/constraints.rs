//! What `using` and `without` ask of an answer.

use super::answer;
use super::spec::Spec;
use crate::defined::typeset_all;
use crate::expr::{self, Construct, Expr};
use crate::locale::{Message, message};
use crate::source::{Language, Source, limits, spelling};

/// The first word that the answer lacks, or has and must not.
pub(super) fn broken(spec: &Spec, language: Language, answer: &str) -> Option<Message> {
    if let Some(word) = spec.using.iter().find(|word| !has(answer, word, language)) {
        return Some(message!(marking_must_use, word));
    }
    let word = spec.without.iter().find(|word| has(answer, word, language))?;
    Some(message!(marking_must_do_without, word))
}

/// A word that an expression has only for show: with its opening declarations and statements
/// struck out where nothing depends on them, it lacks the word and still `solves` the exercise.
pub(super) fn idle(
    spec: &Spec,
    language: Language,
    answer: &str,
    solves: impl Fn(&str) -> bool,
) -> Option<Message> {
    // Each is tried by marking, which may be slow.
    const MOST_STRUCK: usize = 8;
    if spec.using.is_empty() || spec.wanted_type.is_some() || !language.is_expression() {
        return None;
    }
    let mut program = expr::parse(&Source::new(answer.trim().trim_matches('`')), language).ok()?;
    for _ in 0..MOST_STRUCK {
        program.main = without_opening(&program.main)?.clone();
        let simpler = program.print();
        if simpler.len() >= limits::PRINTED_CHARS {
            return None;
        }
        if let Some(word) = spec.using.iter().find(|word| !has(&simpler, word, language)) {
            return solves(&simpler).then(|| message!(marking_idle_word, word));
        }
    }
    None
}

fn without_opening(term: &Expr) -> Option<&Expr> {
    let construct = term.construct();
    if let Construct::Sequence { second, .. } = construct {
        return Some(second);
    }
    let (Construct::Decl { binders, body, .. } | Construct::DeclRec { binders, body, .. }) =
        construct
    else {
        return None;
    };
    binders.iter().all(|binder| !body.free().contains(&binder.name)).then_some(body)
}

fn has(answer: &str, word: &str, language: Language) -> bool {
    if language.authored().is_some() {
        // Its words are the author's terminals, each with one spelling.
        let outline = answer::program(answer, language).map_or(Vec::new(), |it| it.outline());
        let mut words = outline.iter().flat_map(|branch| branch.label.split(' '));
        return words.any(|own| typeset_all(own) == typeset_all(word.trim()));
    }
    spelling::has(answer, word, || Some(answer::program(answer, language).ok()?.outline()))
}
