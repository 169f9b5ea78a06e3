//! `expect="dynamic=1 static=10"`: the results that an author's prose relies on.

use super::{Faults, Request};
use crate::expr::{self, alpha};
use crate::locale::message;
use crate::program::Execution;
use crate::run::{Outcome, Semantics};
use crate::source::words::{self, squeeze};
use crate::source::{Diagnostic, Language, Refusal, Source};

enum Subject {
    /// Each semantics of the block.
    All,
    Run(Semantics),
    Type,
}

/// Checks the block's `expect`, if it has one.
pub(crate) fn check(request: &Request) -> Result<(), Faults> {
    let Some(claims) = request.settings.read("expect", |text| claims(request.language, text))?
    else {
        return Ok(());
    };
    let mut faults = Vec::new();
    let mut refute =
        |message| faults.push(Diagnostic::option("expect", message).hint(message!(expect_hint)));
    let brief = |found: &str| words::shorten(&squeeze(found), 200);
    for (subject, wanted) in claims {
        let list = match subject {
            Subject::All => request.semantics(),
            Subject::Run(semantics) => vec![semantics],
            Subject::Type => {
                let found = request.parsed()?.type_of(&request.setup).unwrap_or("none".into());
                let bare = |text: &str| text.split_whitespace().collect::<String>();
                if bare(&found) != bare(&wanted) {
                    refute(message!(expect_other_type, wanted, found = brief(&found)));
                }
                continue;
            }
        };
        for semantics in list {
            let execution = request.program()?.execute(semantics, &request.setup);
            if !holds(&wanted, &execution, request) {
                let found = brief(&execution.result());
                refute(message!(expect_other_result, semantics, wanted = &wanted, found));
                break;
            }
        }
    }
    if faults.is_empty() { Ok(()) } else { Err(Faults(faults)) }
}

/// Whether a text has the words of `says`, which pins what `expect` cannot: a diagnostic, a
/// caption, a counterexample.
pub(crate) fn says(text: &str, words: &str) -> bool {
    // A fence of backticks cannot have one among its options.
    let plain = |text: &str| squeeze(&text.replace('`', ""));
    plain(text).contains(&plain(words))
}

/// A claim starts at each word of the form `subject=`, so that a value may hold spaces.
fn claims(language: Language, text: &str) -> Result<Vec<(Subject, String)>, Refusal> {
    let mut claims: Vec<(Subject, String)> = Vec::new();
    let compact = text.contains('=') && !text.contains(' ');
    for word in text.split(|c: char| c.is_whitespace() || (compact && c == ',')) {
        let subject = word.split_once('=').and_then(|(key, value)| match key {
            "type" => Some((Subject::Type, value.to_owned())),
            _ => Some((Subject::Run(Semantics::named(language, key).ok()?), value.to_owned())),
        });
        match (subject, claims.last_mut()) {
            (Some(claim), last) => {
                if let Some((_, value)) = last {
                    *value = value.trim_end_matches([',', ' ']).into();
                }
                claims.push(claim);
            }
            (None, Some((_, value))) => value.extend([" ", word]),
            (None, None) => claims.push((Subject::All, word.into())),
        }
    }
    if text.trim().is_empty() {
        return Err(Refusal::new(message!(expect_empty), message!(expect_empty_hint)));
    }
    claims.retain(|(subject, value)| !(matches!(subject, Subject::All) && value.trim().is_empty()));
    Ok(claims.into_iter().map(|(subject, value)| (subject, squeeze(&value))).collect())
}

fn holds(wanted: &str, execution: &Execution, request: &Request) -> bool {
    if let Outcome::Error(failure) = &execution.run.outcome {
        let kind =
            wanted.strip_prefix("error").map_or(wanted, |rest| rest.trim_start_matches([':', ' ']));
        return kind.is_empty() || kind == failure.kind.name();
    }
    if let Some((definition, value)) = &execution.term
        && let Some(system) = definition.system_of(execution.semantics)
        && let Ok(written) = definition.parse_result(system, &Source::new(wanted))
    {
        return definition.equivalent(value, &written);
    }
    if let Some(function) = &execution.function
        && let Ok(written) = expr::parse(&Source::new(wanted), request.language)
    {
        return alpha::equivalent(function, &written.main);
    }
    (wanted == "fun" && execution.is_function()) || wanted == squeeze(&execution.result())
}
