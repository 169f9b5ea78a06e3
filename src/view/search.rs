//! The `search` view: the smallest counterexample to a claim, or word that none was found.

use super::Request;
use super::defined::require_semantics;
use super::settings::Spec;
use crate::defined;
use crate::locale::{Argument, Message, Prose, message, suggest};
use crate::run::{ErrorKind, Scope, Semantics};
use crate::search::{DEFAULT_BUDGET, Goal, MOST_BUDGET, Query, Report, Witness};
use crate::source::{Diagnostic, Language, Refusal, lex};

pub(crate) const OPTIONS: &[Spec] = &[
    Spec {
        name: "find",
        value: Some("differ|unsound|incomplete"),
        help: "Search for a program on which semantics differ, that is well typed and fails, or that is rejected and runs",
    },
    Spec {
        name: "values",
        value: None,
        help: "Search among programs whose runs all end in values",
    },
    Spec { name: "error", value: Some("KIND"), help: "Search for a run that ends in this error" },
    Spec {
        name: "using",
        value: Some("TOKEN,…"),
        help: "Search among programs with these operators or keywords",
    },
    Spec {
        name: "without",
        value: Some("TOKEN,…"),
        help: "Search among programs without these operators or keywords",
    },
    Spec { name: "budget", value: Some("N"), help: "How many programs a search may try" },
];

/// The search that a block's options ask for.
pub(crate) fn query(request: &Request) -> Result<Query, Diagnostic> {
    let Request { language, ref settings, ref setup, .. } = *request;
    let definition = language.definition();
    if !language.is_expression() && definition.is_none() {
        let languages = Language::ALL.into_iter().filter(|language| language.is_expression());
        let hint = message!(use_one_of, choices = Prose::any_of(languages.map(Prose::plain)));
        return Err(
            Diagnostic::option("show", message!(finding_needs_expressions, language)).hint(hint)
        );
    }
    let about_rules = setup.rules.are_a_choice_in(language)
        && settings.get("rules").is_some()
        && request.with.is_none();
    // One semantics cannot differ from itself.
    let is_alone = definition.is_some() && request.with.is_none() && request.semantics().len() == 1;
    let about_rules = about_rules || is_alone || setup.typing.is_some();
    let goal = settings.read("find", goal)?.unwrap_or(if about_rules {
        Goal::Unsound
    } else {
        Goal::Differ
    });
    let usual: &[Scope] =
        if goal == Goal::Differ { &[Scope::Dynamic, Scope::Static] } else { &[Scope::Static] };
    let mut semantics =
        request.with.clone().unwrap_or_else(|| usual.iter().copied().map(Semantics::new).collect());
    let mut usual_budget = DEFAULT_BUDGET;
    if let Some(definition) = definition {
        require_semantics(definition)?;
        if goal != Goal::Differ {
            definition.typing(setup.typing)?;
        }
        if settings.get("error").is_some() {
            return Err(Diagnostic::option("error", message!(defined_no_errors))
                .hint(message!(defined_no_errors_hint)));
        }
        (semantics, usual_budget) = (request.semantics(), defined::search::DEFAULT_BUDGET);
        // A type system promises nothing of a variant.
        if goal != Goal::Differ && request.with.is_none() {
            semantics.retain(|&one| {
                definition.system_of(one).is_some_and(|system| system.like.is_none())
            });
        }
    }
    for one in &semantics {
        one.applies_to(language).map_err(|reason| {
            Diagnostic::option("with", reason).hint(message!(finding_other_semantics_hint))
        })?;
    }
    if goal == Goal::Differ && semantics.len() < 2 {
        let fault = Diagnostic::option("with", message!(finding_needs_two));
        return Err(fault.hint(message!(finding_needs_two_hint)));
    }
    let budget = settings.number("budget")?.unwrap_or(usual_budget as u64);
    if !(1..=MOST_BUDGET as u64).contains(&budget) {
        let hint = message!(finding_bad_budget_hint, limit = MOST_BUDGET);
        return Err(Diagnostic::option("budget", message!(finding_bad_budget)).hint(hint));
    }
    let tokens =
        |name| settings.read(name, |text| tokens(text, language)).map(Option::unwrap_or_default);
    Ok(Query {
        language,
        goal,
        semantics,
        rules: setup.rules,
        typing: setup.typing,
        given: setup.given.clone(),
        values: settings.flag("values")?,
        error: settings.read("error", error_kind)?,
        using: tokens("using")?,
        without: tokens("without")?,
        budget: budget as usize,
    })
}

fn goal(name: &str) -> Result<Goal, Refusal> {
    Goal::named(name).ok_or_else(|| {
        Refusal::new(message!(finding_unknown_goal, name), suggest(name, &Goal::NAMES))
    })
}

fn error_kind(name: &str) -> Result<ErrorKind, Refusal> {
    ErrorKind::ALL.into_iter().find(|kind| kind.name() == name).ok_or_else(|| {
        let hint = suggest(name, &ErrorKind::ALL.map(ErrorKind::name));
        Refusal::new(message!(finding_unknown_error, name), hint)
    })
}

fn tokens(text: &str, language: Language) -> Result<Vec<String>, Refusal> {
    let mut tokens = Vec::new();
    if let Some(definition) = language.definition() {
        for token in text.split([',', ' ']).filter(|token| !token.is_empty()) {
            if !definition.has_terminal(token) && token.parse::<i32>().is_err() {
                return Err(Refusal::new(
                    message!(finding_unknown_token, token, language),
                    message!(finding_unknown_token_hint),
                ));
            }
            tokens.push(token.to_owned());
        }
        return Ok(tokens);
    }
    for token in lex::scan(text).filter(|token| token.text != ",") {
        let is_operator_or_number = matches!(token.kind, lex::Kind::Symbol | lex::Kind::Number);
        if !is_operator_or_number && !language.keywords().contains(&token.text) {
            let message = message!(finding_unknown_token, token = token.text, language);
            return Err(Refusal::new(message, message!(finding_unknown_token_hint)));
        }
        tokens.push(token.text.to_owned());
    }
    Ok(tokens)
}

/// What was looked for, and how far the answer can be trusted.
pub(crate) fn summary(query: &Query, report: &Report) -> Prose {
    let (claim, size) = (claim(query, report.witness.is_some()), report.exhausted);
    match report.witness.as_ref().map(|witness| witness.size) {
        None => Prose::from(message!(finding_none))
            .sentence(claim)
            .sentence(message!(finding_tried, tried = report.tried, size))
            .sentence(message!(finding_no_proof)),
        Some(count) if count <= size + 1 => {
            Prose::from(claim).sentence(message!(finding_smallest, count))
        }
        Some(count) => Prose::from(claim).sentence(message!(finding_shrunk, count, size)),
    }
}

/// What the checker says of a witness.
pub(crate) fn verdict(witness: &Witness) -> Prose {
    match witness.program.type_of(&witness.setup) {
        Ok(ty) => witness.loss.iter().fold(message!(finding_typed, ty).into(), Prose::sentence),
        Err(fault) => message!(finding_rejected, cause = fault.message).into(),
    }
}

/// The sentence that says what kind of program was sought.
fn claim(query: &Query, is_found: bool) -> Message {
    let names = query.semantics.iter().map(Prose::code_of);
    let typings = query.language.authored().map_or(&[][..], |authored| &authored.typings);
    let has_rule_sets = query.rules.are_a_choice_in(query.language) || typings.len() > 1;
    let (goal, semantics) = match query.goal {
        Goal::Differ => ("differ", Prose::all_of(names)),
        Goal::Unsound if has_rule_sets => ("unsound_by", Prose::any_of(names)),
        Goal::Unsound => ("unsound", Prose::any_of(names)),
        Goal::Incomplete if has_rule_sets => ("incomplete_by", Prose::all_of(names)),
        Goal::Incomplete => ("incomplete", Prose::all_of(names)),
    };
    message!(
        finding_claim,
        is_found,
        language = query.language,
        goal = Argument::Variant(goal),
        rules = query.typing.or(typings.first()).map_or(query.rules.name(), |typing| typing.name),
        semantics,
        conditions = conditions(query),
    )
}

/// What narrows the search, each item after a comma.
fn conditions(query: &Query) -> Prose {
    let mut items = Vec::new();
    if query.values {
        items.push(message!(finding_with_values));
    }
    if let Some(kind) = query.error {
        items.push(message!(finding_with_error, error = kind.name()));
    }
    if !query.using.is_empty() {
        items.push(message!(
            finding_using,
            tokens = Prose::all_of(query.using.iter().map(Prose::code_of))
        ));
    }
    if !query.without.is_empty() {
        items.push(message!(
            finding_without,
            tokens = Prose::any_of(query.without.iter().map(Prose::code_of))
        ));
    }
    let mut list = Prose::default();
    for item in items {
        list = list.then(message!(list_separator).into()).then(item.into());
    }
    list
}
