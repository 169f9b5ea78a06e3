//! Where a derivation that fails has its ✗.

use crate::derivation::Derivation;

/// The judgment whose rule cannot be applied. A premise that has a type is true, even if that is not
/// the type that is wanted of it, so then the fault is with the rule below.
pub(super) fn failing_step(derivation: &Derivation) -> Option<usize> {
    let judgments = &derivation.judgments;
    let index = judgments.iter().position(|judgment| judgment.fails())?;
    let is_true = judgments[index].mismatch.is_some() && judgments[index].ty.is_some();
    let below = judgments.iter().position(|judgment| judgment.premises.contains(&index));
    Some(below.filter(|_| is_true).unwrap_or(index))
}

/// What stands beside a bar.
pub(super) fn rule_label(rule: &str, fails: bool) -> String {
    if fails { format!("{rule} ✗").trim_start().to_owned() } else { rule.to_owned() }
}
