//! Verdicts for a person, for a script, and for Gradescope.

use std::fmt::Write;

use serde_json::{Value, json};

use super::find::Located;
use crate::book::exercises::answer_path;
use crate::exercise::present::{solution_text, statement_text};
use crate::exercise::{Exercise, FORMAT, Marking, Verdict};
use crate::locale::{Message, message};
use crate::render::markdown::Audience;

/// An exercise with the verdict on its answer.
pub(super) struct Checked {
    pub at: Located,
    pub exercise: Exercise,
    pub marking: Marking,
}

pub(super) fn one(checked: &Checked, hints: Option<usize>) -> String {
    let Checked { at, exercise, marking } = checked;
    let title = exercise.spec.title.as_ref().map_or(String::new(), |title| format!(": {title}"));
    let mut out =
        format!("{}{title}\n\n{}\n{}\n", at.name, statement_text(exercise), verdict(checked));
    if marking.verdict == Verdict::Unanswered {
        let _ = writeln!(out, "{}", message!(check_write_it_in, path = &*answer_path(&at.path)));
    }
    let all = &exercise.spec.hints;
    for (index, hint) in all.iter().take(hints.unwrap_or(0)).enumerate() {
        let hint = exercise.markdown(hint, Audience::Student).text();
        let hint = hint.trim_end();
        let _ = writeln!(
            out,
            "\n{}",
            message!(check_hint, number = index + 1, count = all.len(), hint)
        );
    }
    if all.is_empty() && hints > Some(0) {
        let _ = writeln!(out, "\n{}", message!(check_no_hints));
    }
    out
}

fn verdict(Checked { marking, .. }: &Checked) -> String {
    let (verdict, feedback) = (marking.verdict.message(), marking.text());
    match marking.credit() {
        Some(percent) => message!(check_verdict_with_credit, verdict, percent, feedback),
        None => message!(check_verdict, verdict, feedback),
    }
    .to_string()
}

pub(super) fn all(checked: &[Checked]) -> String {
    let verdicts = [Verdict::Correct, Verdict::Wrong, Verdict::Unanswered, Verdict::Unreadable];
    let widths = verdicts.map(|verdict| verdict.message().to_string().chars().count());
    let width = widths.into_iter().max().unwrap_or(0) + 1;
    let mut out = String::new();
    for one in checked {
        let _ =
            writeln!(out, "{:width$} {}", one.marking.verdict.message().to_string(), one.at.name);
        if matches!(one.marking.verdict, Verdict::Wrong | Verdict::Unreadable) {
            out.extend(one.marking.text().lines().map(|line| format!("{:width$} {line}\n", "")));
        }
    }
    format!("{out}\n{}\n", message!(check_solved, solved = solved(checked), total = checked.len()))
}

fn solved(checked: &[Checked]) -> usize {
    checked.iter().filter(|one| one.marking.verdict == Verdict::Correct).count()
}

pub(super) fn one_json(checked: &Checked, hints: Option<usize>) -> Value {
    let mut value = checked.marking.json();
    value["exercise"] = json!(checked.at.name);
    if let Some(count) = hints {
        value["hints"] = json!(checked.exercise.spec.hints.iter().take(count).collect::<Vec<_>>());
    }
    value
}

pub(super) fn all_json(checked: &[Checked]) -> Value {
    let each: Vec<_> = checked.iter().map(|one| one_json(one, None)).collect();
    json!({"solved": solved(checked), "total": checked.len(), "exercises": each})
}

pub(super) fn solutions(checked: &[Checked]) -> String {
    checked
        .iter()
        .map(|one| format!("{}\n\n{}\n", one.at.name, solution_text(&one.exercise)))
        .collect()
}

/// In the form of exported answers, so that `--answers` can mark them.
pub(super) fn solutions_json(checked: &[Checked]) -> Value {
    let answers =
        checked.iter().map(|one| (one.at.name.clone(), json!(one.exercise.solution().answer)));
    json!({"format": FORMAT, "answers": Value::Object(answers.collect())})
}

pub(super) fn broken(faults: &[String]) -> Value {
    let message = anstream::adapter::strip_str(&faults.join("\n\n")).to_string();
    json!({"error": {"kind": "exercise", "message": message}})
}

/// `problem` says why there were no answers to mark. Gradescope shows it to the student.
pub(super) fn gradescope(checked: &[Checked], problem: Option<&Message>) -> Value {
    let test = |one: &Checked| {
        let points = one.exercise.spec.weight();
        json!({"name": one.at.name, "score": one.marking.score * points, "max_score": points, "output": verdict(one)})
    };
    let mut results = json!({"tests": checked.iter().map(test).collect::<Vec<_>>()});
    if let Some(cause) = problem {
        results["output"] = json!(message!(check_nothing_marked, cause));
    }
    results
}
