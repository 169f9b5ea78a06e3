//! Reports for programs: our own JSON, and Gradescope's.

use serde_json::{Value, json};

use super::{account, advice, kind, summary, text, title};
use crate::audit::reading::Reading;
use crate::audit::trial::Prediction;
use crate::audit::verdict::Fault;
use crate::audit::{Assignment, Submission, Verdict};
use crate::locale::{Message, message};
use crate::run::Semantics;

pub(crate) fn verdict(verdict: &Verdict, assignment: &Assignment) -> Value {
    let faults: Vec<_> = verdict.faults.iter().map(|one| fault(one, assignment)).collect();
    let mut json =
        json!({"passed": verdict.has_passed(), "tried": verdict.tried, "faults": faults});
    if let Some(semantics) = verdict.behaves_as {
        json["behaves_as"] = json!(semantics.to_string());
    }
    if let Some(start) = &verdict.false_start {
        json["false_start"] = json!({
            "sent": start.sent,
            "stdout": start.reply.out,
            "stderr": start.reply.err,
            "advice": advice(start, assignment).to_string(),
        });
    }
    json
}

fn fault(fault: &Fault, assignment: &Assignment) -> Value {
    let names = |all: &[Semantics]| all.iter().map(Semantics::to_string).collect::<Vec<_>>();
    let (expected_output, expected) = match &fault.trial.expected {
        Prediction::Value { printed, text } => (&printed[..], text.as_str()),
        Prediction::Error | Prediction::Endless => (&[][..], "error"),
    };
    let (found_output, found) = match &fault.found {
        Reading::Value(value) => (&value.printed[..], value.text.as_str()),
        Reading::Failure(..) | Reading::TimeOut => (&[][..], kind(&fault.found)),
    };
    let mut json = json!({
        "program": fault.text,
        "expected": expected,
        "found": found,
        "explained_by": names(&fault.explained_by),
        "resembles": names(&fault.resembles),
        "kind": kind(&fault.found),
        "message": account(fault, assignment).to_string(),
    });
    if !expected_output.is_empty() {
        json["expected_output"] = json!(expected_output);
        json["found_output"] = json!(found_output);
    }
    json
}

pub(crate) fn class(class: &[Submission], assignment: &Assignment) -> Value {
    let each = class.iter().map(|submission| {
        let mut json = match &submission.verdict {
            Ok(one) => verdict(one, assignment),
            Err(cause) => {
                json!({"passed": false, "tried": 0, "faults": [], "error": cause.to_string()})
            }
        };
        json["name"] = json!(submission.name);
        json
    });
    json!({"passed": class.iter().all(Submission::has_passed), "submissions": each.collect::<Vec<_>>()})
}

/// All the points or none: how much a fault is worth is for a teacher to say.
pub(crate) fn gradescope(verdict: Result<&Verdict, &Message>, assignment: &Assignment) -> Value {
    let has_passed = verdict.is_ok_and(Verdict::has_passed);
    let score = if has_passed { assignment.points } else { 0.0 };
    let output = match verdict {
        Ok(verdict) if verdict.false_start.is_some() => text::verdict(verdict, assignment),
        Ok(verdict) => summary(verdict).to_string(),
        Err(cause) => cause.to_string(),
    };
    let name = super::heading(assignment).to_string();
    let mut tests = vec![
        json!({"name": name, "score": score, "max_score": assignment.points, "output": output}),
    ];
    let faults = verdict
        .iter()
        .filter(|verdict| verdict.false_start.is_none())
        .flat_map(|verdict| &verdict.faults);
    for (number, fault) in (1..).zip(faults) {
        let name = message!(audit_fault_heading, number, title = title(fault, assignment));
        tests.push(json!({"name": name.to_string(), "status": "failed", "output": text::fault(fault, assignment)}));
    }
    json!({"score": score, "tests": tests})
}
