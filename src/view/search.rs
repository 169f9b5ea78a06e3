//! The `search` view: the smallest counterexample to a claim, or word that none was found.

use super::Request;
use super::settings::Spec;
use crate::locale::Prose;
use crate::run::{ErrorKind, Scope, Semantics};
use crate::search::{DEFAULT_BUDGET, Goal, MOST_BUDGET, Query, Report, Witness};
use crate::source::{Diagnostic, Language, lex, words};

pub const OPTIONS: &[Spec] = &[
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
pub fn query(request: &Request) -> Result<Query, Diagnostic> {
    let Request { language, ref settings, ref setup, .. } = *request;
    if !language.is_expression() {
        let message = format!("the search is for the expression languages, not {language}");
        return Err(Diagnostic::option("show", message).hint("use calcf, fun, aka, akat or obj"));
    }
    let about_rules =
        language == Language::Akat && settings.get("rules").is_some() && request.with.is_none();
    let goal = settings.read("find", goal)?.unwrap_or(if about_rules {
        Goal::Unsound
    } else {
        Goal::Differ
    });
    let usual: &[Scope] =
        if goal == Goal::Differ { &[Scope::Dynamic, Scope::Static] } else { &[Scope::Static] };
    let semantics =
        request.with.clone().unwrap_or_else(|| usual.iter().copied().map(Semantics::new).collect());
    for one in &semantics {
        one.applies_to(language)
            .map_err(|reason| Diagnostic::option("with", reason).hint("name another semantics"))?;
    }
    if goal == Goal::Differ && semantics.len() < 2 {
        let fault = Diagnostic::option("with", "one semantics cannot differ from itself");
        return Err(fault.hint("name two, as in `dynamic,static`"));
    }
    let budget = settings.number("budget")?.unwrap_or(DEFAULT_BUDGET as u64);
    if !(1..=MOST_BUDGET as u64).contains(&budget) {
        let hint = format!("use 1 to {}", words::count(MOST_BUDGET, "program"));
        return Err(Diagnostic::option("budget", "this budget is out of range").hint(hint));
    }
    let tokens =
        |name| settings.read(name, |text| tokens(text, language)).map(Option::unwrap_or_default);
    Ok(Query {
        language,
        goal,
        semantics,
        rules: setup.rules,
        given: setup.given.clone(),
        values: settings.flag("values")?,
        error: settings.read("error", error_kind)?,
        using: tokens("using")?,
        without: tokens("without")?,
        budget: budget as usize,
    })
}

fn goal(name: &str) -> Result<Goal, String> {
    Goal::named(name).ok_or_else(|| {
        format!("there is no search `{name}`; {}", words::suggest(name, &Goal::NAMES))
    })
}

fn error_kind(name: &str) -> Result<ErrorKind, String> {
    ErrorKind::ALL.into_iter().find(|kind| kind.name() == name).ok_or_else(|| {
        format!(
            "there is no error `{name}`; {}",
            words::suggest(name, &ErrorKind::ALL.map(ErrorKind::name))
        )
    })
}

fn tokens(text: &str, language: Language) -> Result<Vec<String>, String> {
    let each = lex::scan(text).filter(|token| token.text != ",").map(|token| match token.kind {
        lex::Kind::Symbol | lex::Kind::Number => Ok(token.text.to_owned()),
        _ if language.keywords().contains(&token.text) => Ok(token.text.to_owned()),
        _ => Err(format!("`{}` is no operator, number or keyword of {language}; list some with commas, as in `*,fun`", token.text)),
    });
    each.collect()
}

/// What was looked for, and how far the answer can be trusted.
pub fn summary(query: &Query, report: &Report) -> Prose {
    let (language, claim) = (query.language, claim(query));
    let smaller = words::count(report.exhausted, "node");
    let Some(witness) = &report.witness else {
        let tried = words::count(report.tried, "program");
        let all = if report.exhausted > 0 {
            format!(", among them all of up to {smaller} in its vocabulary")
        } else {
            String::new()
        };
        return Prose::default().strong("No counterexample found.").text(format!(
            " The search looked for a program of {language} {claim}. It tried {tried}{all}. That is evidence, not proof."
        ));
    };
    let nodes = words::count(witness.size, "node");
    Prose::from(if witness.size <= report.exhausted + 1 {
        format!(
            "This is a program of {language} {claim}. It has {nodes}, and none in the search’s vocabulary is smaller."
        )
    } else {
        format!(
            "This is a program of {language} {claim}. It has {nodes}, the fewest that shrinking reached; none of up to {smaller} in the search’s vocabulary will do."
        )
    })
}

/// What the checker says of a witness.
pub fn verdict(witness: &Witness) -> Prose {
    match witness.program.type_of(&witness.setup) {
        Ok(ty) => format!("The checker gives it the type `{ty}`.").into(),
        Err(fault) => format!("The checker rejects it: {}.", fault.message).into(),
    }
}

fn claim(query: &Query) -> String {
    let quoted = |words: &[String], conjunction| {
        words::list(words.iter().map(|word| format!("`{word}`")), conjunction)
    };
    let names: Vec<_> = query.semantics.iter().map(Semantics::to_string).collect();
    let rules = match query.language {
        Language::Akat => format!(" by the {} rules", query.rules.name()),
        _ => String::new(),
    };
    let mut claim = match query.goal {
        Goal::Differ => format!("on which {} differ", quoted(&names, "and")),
        Goal::Unsound => {
            format!("that is well typed{rules} and fails under {}", quoted(&names, "or"))
        }
        Goal::Incomplete => {
            format!("that is rejected{rules} and runs under {}", quoted(&names, "and"))
        }
    };
    claim.extend(query.values.then_some(", with a value from each"));
    claim.extend(query.error.map(|kind| format!(", with the error `{}`", kind.name())));
    for (preposition, tokens, conjunction) in
        [("using", &query.using, "and"), ("without", &query.without, "or")]
    {
        claim.extend(
            (!tokens.is_empty())
                .then(|| format!(", {preposition} {}", quoted(tokens, conjunction))),
        );
    }
    claim
}
