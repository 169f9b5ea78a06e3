//! `expect="dynamic=1 static=10"`: the results that an author's prose relies on.

use super::{Faults, Request};
use crate::expr::{self, alpha};
use crate::program::Execution;
use crate::run::{Outcome, Semantics};
use crate::source::words::{self, squeeze};
use crate::source::{Diagnostic, Source};

enum Subject {
    /// Each semantics of the block.
    All,
    Run(Semantics),
    Type,
}

/// Checks the block's `expect`, if it has one.
pub fn check(request: &Request) -> Result<(), Faults> {
    let Some(claims) = request.settings.read("expect", claims)? else { return Ok(()) };
    let mut faults = Vec::new();
    let mut refute = |subject: &dyn ToString, wanted: &str, found: &str| {
        let (subject, found) = (subject.to_string(), words::shorten(&squeeze(found), 200));
        let message = format!("expected {subject} to give `{wanted}`, but it gives `{found}`");
        let hint = "correct the program, or `expect` and the prose that relies on it";
        faults.push(Diagnostic::option("expect", message).hint(hint));
    };
    for (subject, wanted) in claims {
        let list = match subject {
            Subject::All => request.semantics(),
            Subject::Run(semantics) => vec![semantics],
            Subject::Type => {
                let found = request.parsed()?.type_of(&request.setup).unwrap_or("none".into());
                let bare = |text: &str| text.split_whitespace().collect::<String>();
                if bare(&found) != bare(&wanted) {
                    refute(&"the type checker", &wanted, &found);
                }
                continue;
            }
        };
        for semantics in list {
            let execution = request.program()?.execute(semantics, &request.setup);
            if !holds(&wanted, &execution, request) {
                refute(&semantics, &wanted, &execution.result());
                break;
            }
        }
    }
    if faults.is_empty() { Ok(()) } else { Err(Faults(faults)) }
}

/// Checks `says`, which pins what `expect` cannot: a diagnostic, a caption, a counterexample.
pub fn check_says(words: &str, text: &str) -> Result<(), Diagnostic> {
    // A fence of backticks cannot have one among its options.
    let plain = |text: &str| squeeze(&text.replace('`', ""));
    if plain(text).contains(&plain(words)) {
        return Ok(());
    }
    let fault = Diagnostic::option("says", format!("this block does not say `{words}`"));
    Err(fault.hint("see its text form with `show`, and correct the prose that relies on it"))
}

/// A claim starts at each word of the form `subject=`, so that a value may hold spaces.
fn claims(text: &str) -> Result<Vec<(Subject, String)>, String> {
    let mut claims: Vec<(Subject, String)> = Vec::new();
    let compact = text.contains('=') && !text.contains(' ');
    for word in text.split(|c: char| c.is_whitespace() || (compact && c == ',')) {
        let subject = word.split_once('=').and_then(|(key, value)| match key {
            "type" => Some((Subject::Type, value.to_owned())),
            _ => Some((Subject::Run(key.parse().ok()?), value.to_owned())),
        });
        match (subject, claims.last_mut()) {
            (Some(claim), last) => {
                last.into_iter()
                    .for_each(|(_, value)| *value = value.trim_end_matches([',', ' ']).into());
                claims.push(claim);
            }
            (None, Some((_, value))) => value.extend([" ", word]),
            (None, None) => claims.push((Subject::All, word.into())),
        }
    }
    if text.trim().is_empty() {
        return Err(
            "`expect` is empty; write `expect=5` or `expect=\"dynamic=1 static=10\"`".into()
        );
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
    if let Some(function) = &execution.function
        && let Ok(written) = expr::parse(&Source::new(wanted), request.language)
    {
        return alpha::equivalent(function, &written.main);
    }
    (wanted == "fun" && execution.is_function()) || wanted == squeeze(&execution.result())
}
