//! An audit's findings, for a terminal, a browser or a program. This file has what they all say.

pub(crate) mod html;
pub(crate) mod json;
pub(crate) mod text;

use super::Assignment;
use super::interpreter::FalseStart;
use super::investigation::MOST_FAULTS;
use super::process::Ending;
use super::reading::{Failure, Reading};
use super::trial::Prediction;
use super::verdict::{Fault, Submission, Verdict};
use crate::locale::{Argument, Message, Prose, message};
use crate::render::block::Block;
use crate::run::Semantics;
use crate::source::{Source, words};
use crate::view::settings::Settings;

/// What is shown of each stream after a false start.
const SHOWN_LINES: usize = 12;
const SHOWN_WIDTH: usize = 200;

/// The kind of a fault, as JSON names it.
fn kind(found: &Reading) -> &'static str {
    match found {
        Reading::Value(_) => "value",
        Reading::Failure(Failure::Error, _) => "error",
        Reading::Failure(Failure::Syntax, _) => "syntax",
        Reading::Failure(Failure::Crash, _) => "crash",
        Reading::Failure(Failure::NoResult, _) => "no-result",
        Reading::TimeOut => "timeout",
    }
}

fn summary(verdict: &Verdict) -> Prose {
    let (count, tried) = (verdict.faults.len(), verdict.tried);
    if verdict.false_start.is_some() {
        return message!(audit_false_start).into();
    }
    let mut summary = Prose::from(message!(audit_summary, count, tried));
    if count >= MOST_FAULTS {
        summary = summary.sentence(message!(audit_stopped_early));
    }
    if let Some(whole) = verdict.behaves_as.filter(|_| count > 1) {
        summary = summary.sentence(message!(audit_behaves_in_all, semantics = whole.phrase()));
    }
    summary
}

/// A few words, by which a class's faults are also counted.
fn title(fault: &Fault, assignment: &Assignment) -> Message {
    match fault.explained_by.first() {
        Some(semantics) => semantics.phrase_beside(assignment.dialect.semantics),
        None => message!(audit_kind, kind = Argument::Variant(kind(&fault.found))),
    }
}

/// "On this program yours gives 5 and should give 3. It behaves as dynamic scope does."
fn account(fault: &Fault, assignment: &Assignment) -> Prose {
    let mut account = Prose::from(difference(&fault.trial.expected, &fault.found));
    let phrases = |all: &[Semantics]| {
        Prose::any_of(all.iter().map(|one| one.phrase_beside(assignment.dialect.semantics).into()))
    };
    if !fault.explained_by.is_empty() {
        account =
            account.sentence(message!(audit_behaves_as, semantics = phrases(&fault.explained_by)));
    } else if !fault.resembles.is_empty() {
        account =
            account.sentence(message!(audit_resembles, semantics = phrases(&fault.resembles)));
    }
    if let Reading::Failure(_, said) = &fault.found
        && !said.is_empty()
    {
        account = account.sentence(message!(audit_it_said, said = printable(said)));
    }
    account
}

fn difference(expected: &Prediction, found: &Reading) -> Message {
    let (printed, expected) = match expected {
        Prediction::Value { printed, text } => (printed, text),
        Prediction::Error | Prediction::Endless => {
            return match found {
                Reading::Value(value) => message!(audit_missed_error, found = shown(&value.text)),
                Reading::Failure(..) | Reading::TimeOut => message!(audit_hangs_on_error),
            };
        }
    };
    match found {
        Reading::Value(value)
            if printed.is_empty() && (value.printed.is_empty() || !value.printed_alone) =>
        {
            message!(audit_wrong_value, found = shown(&value.text), expected)
        }
        Reading::Value(value) => {
            let all = |printed: &[String], last: &String| {
                shown(&[printed, std::slice::from_ref(last)].concat().join(" "))
            };
            message!(
                audit_wrong_output,
                found = all(&value.printed, &value.text),
                expected = all(printed, expected)
            )
        }
        Reading::Failure(..) | Reading::TimeOut => {
            message!(audit_no_value, kind = Argument::Variant(kind(found)), expected)
        }
    }
}

/// The fault's program, unless its figure shows the same text.
fn listing<'f>(fault: &'f Fault, figure: Option<&Figure>) -> Option<&'f str> {
    figure.is_none_or(|figure| !figure.is_as_sent).then_some(&fault.text)
}

struct Figure {
    block: Block,
    /// Whether it is in the student's own spelling, which it is if we can read that.
    is_as_sent: bool,
}

/// The right semantics beside the one that the fault is or resembles, with their first divergence.
fn figure(fault: &Fault, assignment: &Assignment) -> Option<Figure> {
    let dialect = &assignment.dialect;
    let &rival = fault.explained_by.first().or(fault.resembles.first())?;
    let ours = &fault.trial.program;
    let is_same = |theirs: &_| {
        [dialect.semantics, rival]
            .into_iter()
            .all(|one| dialect.predict(theirs, one) == dialect.predict(ours, one))
    };
    let theirs = dialect.parse(&fault.text).filter(is_same);
    let source: Source = theirs.as_ref().unwrap_or(ours).source.clone();
    let mut settings = Settings::default();
    settings.set("with", format!("{},{rival}", dialect.semantics));
    Some(Figure {
        block: Block::new(dialect.language, source, settings).ok()?,
        is_as_sent: theirs.is_some(),
    })
}

/// What was sent and what came back, each under its label.
fn exchange(start: &FalseStart) -> Vec<(Message, String)> {
    let excerpt = |stream: &str| {
        let lines = stream
            .lines()
            .take(SHOWN_LINES)
            .map(|line| words::shorten(&printable(line), SHOWN_WIDTH));
        let more = stream.lines().nth(SHOWN_LINES).map(|_| "…".to_owned());
        lines.chain(more).collect::<Vec<_>>().join("\n")
    };
    let mut parts = vec![(message!(audit_sent, in_file = start.in_file), excerpt(&start.sent))];
    for (label, stream) in [
        (message!(audit_standard_output), &start.reply.out),
        (message!(audit_standard_error), &start.reply.err),
    ] {
        let text = if stream.trim().is_empty() {
            message!(audit_nothing).to_string()
        } else {
            excerpt(stream)
        };
        parts.push((label, text));
    }
    parts
}

/// How it ended, and which setting to change.
fn advice(start: &FalseStart, assignment: &Assignment) -> Prose {
    let ending = match start.reply.ending {
        Ending::Exited(status) => message!(audit_exited, status),
        Ending::Signalled => message!(audit_signalled),
        Ending::Stopped | Ending::TimedOut => message!(audit_was_stopped),
    };
    let has_spoken = start.reply.out.contains(|c: char| c.is_ascii_digit());
    let hint = match &start.reading {
        Reading::Failure(Failure::Syntax, _) => message!(audit_change_wrap),
        Reading::Failure(Failure::Error, _) if assignment.error.is_some() && has_spoken => {
            message!(audit_change_error)
        }
        Reading::Value(_) => message!(audit_change_result),
        Reading::Failure(Failure::NoResult, _) | Reading::TimeOut if has_spoken => {
            message!(audit_change_result)
        }
        Reading::TimeOut => message!(audit_change_timeout),
        Reading::Failure(..) => message!(audit_change_command, in_file = start.in_file),
    };
    Prose::from(ending).sentence(hint)
}

/// For each kind of fault, how many submissions have it; the commonest first.
fn tally(class: &[Submission], assignment: &Assignment) -> Vec<(String, usize)> {
    let mut tally: Vec<(String, usize)> = Vec::new();
    for title in class.iter().flat_map(|submission| titles(submission, assignment)) {
        match tally.iter_mut().find(|(known, _)| *known == title) {
            Some((_, count)) => *count += 1,
            None => tally.push((title, 1)),
        }
    }
    tally.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    tally
}

/// The kinds of fault that a submission has, each once.
fn titles(submission: &Submission, assignment: &Assignment) -> Vec<String> {
    let verdict = match &submission.verdict {
        Ok(verdict) if verdict.false_start.is_none() => verdict,
        Ok(_) | Err(_) => return vec![message!(audit_does_not_run).to_string()],
    };
    let mut titles = Vec::new();
    for title in verdict.faults.iter().map(|fault| title(fault, assignment).to_string()) {
        if !titles.contains(&title) {
            titles.push(title);
        }
    }
    titles
}

/// The headings of a class's table, and a row for each submission.
fn class_table(class: &[Submission], assignment: &Assignment) -> Vec<Vec<String>> {
    let headings = [
        message!(audit_column_submission),
        message!(audit_column_tried),
        message!(audit_column_faults),
        message!(audit_column_findings),
    ];
    let mut rows = vec![headings.map(|heading| heading.to_string()).to_vec()];
    for submission in class {
        let verdict =
            submission.verdict.as_ref().ok().filter(|verdict| verdict.false_start.is_none());
        let count = |number: fn(&Verdict) -> usize| {
            verdict.map_or("–".into(), |verdict| number(verdict).to_string())
        };
        let findings = if submission.has_passed() {
            message!(audit_passes).to_string()
        } else {
            titles(submission, assignment).join("; ")
        };
        rows.push(vec![
            printable(&submission.name),
            count(|verdict| verdict.tried),
            count(|verdict| verdict.faults.len()),
            findings,
        ]);
    }
    rows
}

fn class_summary(class: &[Submission]) -> Message {
    let passed = class.iter().filter(|submission| submission.has_passed()).count();
    message!(audit_class_summary, passed, count = class.len())
}

fn shown(value: &str) -> String {
    words::shorten(&printable(value), 60)
}

/// What an interpreter wrote must not steer the terminal that shows it.
fn printable(text: &str) -> String {
    crate::render::text::printable(&text.replace('\t', "    "))
}

fn heading(assignment: &Assignment) -> Message {
    assignment.title.as_ref().map_or_else(|| message!(audit_title), Message::verbatim)
}
