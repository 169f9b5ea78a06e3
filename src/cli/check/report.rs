//! Verdicts for a person, for a script, and for Gradescope.

use std::fmt::Write;

use serde_json::{Value, json};

use super::Checked;
use crate::book::exercises::answer_path;
use crate::exercise::present::{solution_text, statement_text};
use crate::exercise::{FORMAT, Verdict, paragraphs};

pub fn one(checked: &Checked, hints: Option<usize>) -> String {
    let Checked { at, exercise, marking } = checked;
    let title = exercise.spec.title.as_ref().map_or(String::new(), |title| format!(": {title}"));
    let mut out =
        format!("{}{title}\n\n{}\n{}\n", at.name, statement_text(exercise), verdict(checked));
    if marking.verdict == Verdict::Unanswered {
        let _ = writeln!(out, "Write it in {}.", answer_path(&at.path).display());
    }
    let all = &exercise.spec.hints;
    for (index, hint) in all.iter().take(hints.unwrap_or(0)).enumerate() {
        let text: Vec<_> = paragraphs(hint).iter().map(ToString::to_string).collect();
        let _ = writeln!(out, "\nHint {} of {}: {}", index + 1, all.len(), text.join(" "));
    }
    out.extend((all.is_empty() && hints > Some(0)).then_some("\nThis exercise has no hints.\n"));
    out
}

fn verdict(Checked { marking, .. }: &Checked) -> String {
    let credit = marking.credit().map_or(String::new(), |credit| format!(" ({credit})"));
    format!("{}{credit}: {}", marking.verdict.name(), marking.text())
}

pub fn all(checked: &[Checked]) -> String {
    let mut out = String::new();
    for one in checked {
        let _ = writeln!(out, "{:11} {}", one.marking.verdict.name(), one.at.name);
        if matches!(one.marking.verdict, Verdict::Wrong | Verdict::Unreadable) {
            out.extend(one.marking.text().lines().map(|line| format!("{:11} {line}\n", "")));
        }
    }
    format!("{out}\n{} of {} solved\n", solved(checked), checked.len())
}

fn solved(checked: &[Checked]) -> usize {
    checked.iter().filter(|one| one.marking.verdict == Verdict::Correct).count()
}

pub fn one_json(checked: &Checked, hints: Option<usize>) -> Value {
    let mut value = checked.marking.json();
    value["exercise"] = json!(checked.at.name);
    if let Some(count) = hints {
        value["hints"] = json!(checked.exercise.spec.hints.iter().take(count).collect::<Vec<_>>());
    }
    value
}

pub fn all_json(checked: &[Checked]) -> Value {
    let each: Vec<_> = checked.iter().map(|one| one_json(one, None)).collect();
    json!({"solved": solved(checked), "total": checked.len(), "exercises": each})
}

pub fn solutions(checked: &[Checked]) -> String {
    checked
        .iter()
        .map(|one| format!("{}\n\n{}\n", one.at.name, solution_text(&one.exercise)))
        .collect()
}

/// In the form of exported answers, so that `--answers` can mark them.
pub fn solutions_json(checked: &[Checked]) -> Value {
    let answers =
        checked.iter().map(|one| (one.at.name.clone(), json!(one.exercise.solution().answer)));
    json!({"format": FORMAT, "answers": Value::Object(answers.collect())})
}

pub fn broken(faults: &[String]) -> Value {
    let message = anstream::adapter::strip_str(&faults.join("\n\n")).to_string();
    json!({"error": {"kind": "exercise", "message": message}})
}

pub fn gradescope(checked: &[Checked]) -> Value {
    let test = |one: &Checked| {
        let points = one.exercise.spec.weight();
        json!({"name": one.at.name, "score": one.marking.score * points, "max_score": points, "output": verdict(one)})
    };
    json!({"tests": checked.iter().map(test).collect::<Vec<_>>()})
}
